namespace CspNotebooks;

/// <summary>A condition on some variables. It knows its scope and how to test a tuple.</summary>
public abstract class Constraint
{
    private protected Constraint(Variable[] scope) => Variables = scope;

    /// <summary>The variables involved, each once. Their number is the constraint's arity.</summary>
    public IReadOnlyList<Variable> Scope => Variables;

    internal Variable[] Variables { get; }

    /// <summary>What search checks in this constraint's place: alldifferent counts as its pairs.</summary>
    internal virtual IEnumerable<Constraint> Parts => [this];

    /// <summary>A student's code may be slow or count its own calls, so its answers are never cached.</summary>
    internal virtual bool RunsUserCode => false;

    /// <summary>Tests one value for each variable of the scope, in the scope's order.</summary>
    public bool Allows(params IReadOnlyList<Value> tuple)
    {
        if (tuple.Count != Variables.Length)
        {
            throw new ModelException($"{this} is on {Prose.List(Scope)}, so it needs {Prose.Count(Variables.Length, "value")}, not {tuple.Count}.");
        }

        int[] world = NewWorld();
        foreach (var (variable, value) in Variables.Zip(tuple))
        {
            world[variable.Index] = variable.CodeOf(value);
        }

        return Holds(world);
    }

    /// <summary>The constraint in extension: the table of the tuples that it allows.</summary>
    public Relation ToRelation() => Relation.Of(ToString() ?? "", Variables, Tuples(allowed: true));

    /// <summary>Tests the scope's values in a world, which gives each variable's value by its index.</summary>
    internal abstract bool Holds(int[] world);

    /// <summary>What local search pays for this constraint in a world, before any weight.</summary>
    internal virtual double Penalty(int[] world) => Holds(world) ? 0 : 1;

    /// <summary>False only if no tuple in a box of ranges is allowed. It saves a search for support from trying them all.</summary>
    internal virtual bool MayHold(Box box) => true;

    /// <summary>The allowed tuples, or the forbidden ones, in the order of the domains.</summary>
    internal IEnumerable<int[]> Tuples(bool allowed)
    {
        const int most = 10_000_000;
        if (Worlds.Count(Variables) > most)
        {
            throw new ModelException($"{Prose.Shorten($"{this}", 80)} has {Prose.Number(Worlds.Count(Variables))} tuples to test; a table is built from at most {Prose.Number(most)}.");
        }

        return Worlds.Over(Variables, NewWorld())
            .Where(world => Holds(world) == allowed)
            .Select(world => Array.ConvertAll(Variables, variable => world[variable.Index]));
    }

    private int[] NewWorld() => new int[Variables.Select(variable => variable.Index + 1).DefaultIfEmpty().Max()];
}

/// <summary>A constraint written with operators.</summary>
internal sealed class Formula(Term condition, string? name = null) : Constraint(Term.VariablesIn(condition))
{
    public Term Condition { get; } = condition.AsCondition();

    public override string ToString() => name ?? $"{Condition}";

    internal override bool Holds(int[] world) => Condition.Evaluate(world) != 0;

    internal override bool MayHold(Box box) => box.Range(Condition).High > 0;
}

/// <summary>A constraint given by any C# function.</summary>
internal sealed class Predicate(IEnumerable<Variable> scope, string name, Func<int[], bool> test, bool userCode = true) : Constraint([.. scope.Distinct()])
{
    internal override bool RunsUserCode => userCode;

    public override string ToString() => name;

    internal override bool Holds(int[] world) => test(world);
}

/// <summary>Several constraints written as one statement.</summary>
internal sealed class Conjunction(Constraint[] members) : Constraint([.. members.SelectMany(member => member.Variables).Distinct()])
{
    public Constraint[] Members => members;

    internal override IEnumerable<Constraint> Parts => members.SelectMany(member => member.Parts);

    public override string ToString() =>
        string.Join(" and ", members.Select(member => member is Formula { Condition.Precedence: < Precedence.And } ? $"({member})" : $"{member}"));

    internal override bool MayHold(Box box) => members.All(member => member.MayHold(box));

    internal override bool Holds(int[] world)
    {
        foreach (Constraint member in members)
        {
            if (!member.Holds(world))
            {
                return false;
            }
        }

        return true;
    }
}

/// <summary>A constraint of another problem, whose variables have the same positions as those of this one.</summary>
internal sealed class Borrowed(Constraint original, IReadOnlyList<Variable> variables) : Constraint([.. original.Variables.Select(variable => variables[variable.Index])])
{
    internal override IEnumerable<Constraint> Parts => original.Parts.Select(part => part == original ? this : new Borrowed(part, variables));

    internal override bool RunsUserCode => original.RunsUserCode;

    public override string ToString() => $"{original}";

    internal override bool Holds(int[] world) => original.Holds(world);

    internal override bool MayHold(Box box) => original.MayHold(box);
}
