namespace CspNotebooks;

/// <summary>What makes one solution better than another.</summary>
public enum Goal
{
    /// <summary>Nothing does: any solution will do.</summary>
    Satisfy,
    Minimize,
    Maximize,
}

/// <summary>
/// One addend of a problem's objective: an expression, or a soft constraint as a table or a function.
/// </summary>
public abstract class Cost
{
    private protected Cost(Variable[] scope) => Variables = scope;

    /// <summary>The variables on which the cost depends.</summary>
    public IReadOnlyList<Variable> Scope => Variables;

    internal Variable[] Variables { get; }

    internal bool RunsUserCode { get; init; }

    internal abstract bool MayBeInfinite { get; }

    /// <summary>An infinite cost forbids a tuple, as this hard constraint does.</summary>
    internal Predicate Finiteness =>
        new(Scope, $"{this} is finite", world => double.IsFinite(Evaluate(world)), RunsUserCode);

    /// <summary>Every finite cost lies between these two, unless they are only those of a sample.</summary>
    internal abstract (double Least, double Most, bool Sampled) Range { get; }

    /// <summary>By how much two finite costs can differ.</summary>
    internal double Spread =>
        Range.Sampled
            ? throw new ModelException(
                $"{Prose.Shorten($"{this}", 60)} has too many tuples to find its greatest cost. "
                    + "Choose the weight yourself."
            )
            : Range.Most - Range.Least;

    /// <summary>The pointwise sum of two soft constraints.</summary>
    public static CostTable operator +(Cost left, Cost right) => left.ToTable() + right.ToTable();

    /// <summary>The cost of every tuple of the scope.</summary>
    public CostTable ToTable() =>
        new(Relation.Of($"{this}", this, Worlds.ToTabulate(this, Variables, Relation.DefaultMostRows, "tuples")));

    internal static double Checked(double cost) =>
        cost > double.NegativeInfinity
            ? cost
            : throw new ModelException($"A cost must be a real number or positive infinity, not {Prose.Real(cost)}.");

    internal abstract double Evaluate(int[] world);

    /// <summary>No tuple in a box costs less than this.</summary>
    internal abstract double Least(Box box);
}
