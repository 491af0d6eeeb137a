namespace CspNotebooks;

/// <summary>What makes one solution better than another.</summary>
public enum Goal
{
    /// <summary>Nothing does: any solution will do.</summary>
    Satisfy,
    Minimize,
    Maximize,
}

/// <summary>One addend of a problem's objective: an expression, or a soft constraint as a table or a function.</summary>
public abstract class Cost
{
    private protected Cost(Variable[] scope) => Variables = scope;

    /// <summary>The variables on which the cost depends.</summary>
    public IReadOnlyList<Variable> Scope => Variables;

    internal Variable[] Variables { get; }

    /// <summary>An infinite cost forbids a tuple, as a hard constraint would.</summary>
    internal abstract bool MayBeInfinite { get; }

    internal virtual bool RunsUserCode => false;

    /// <summary>Every finite cost lies between these two, unless they are only those of a sample.</summary>
    internal abstract (double Least, double Most, bool Sampled) Range { get; }

    /// <summary>The pointwise sum of two soft constraints.</summary>
    public static CostTable operator +(Cost left, Cost right) => left.ToTable() + right.ToTable();

    /// <summary>The cost of every tuple of the scope.</summary>
    public CostTable ToTable() => Worlds.Count(Variables) is var size && size > Relation.DefaultMostRows
        ? throw new ModelException($"{Prose.Shorten($"{this}", 80)} has {Prose.Number(size)} tuples; a table is built from at most {Prose.Number(Relation.DefaultMostRows)}.")
        : new CostTable(Relation.Of($"{this}", this, Worlds.Over(Variables, NewWorld())));

    internal abstract double Evaluate(int[] world);

    /// <summary>No tuple in a box costs less than this.</summary>
    internal abstract double Least(Box box);

    private protected int[] NewWorld() => new int[Variables.Select(variable => variable.Index + 1).DefaultIfEmpty().Max()];
}
