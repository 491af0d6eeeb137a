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
    public bool Allows(params IReadOnlyList<Value> tuple) => Holds(Worlds.Of(this, Scope, tuple));

    /// <summary>The constraint in extension: the table of the tuples that it allows.</summary>
    public Relation ToRelation() => Relation.Of($"{this}", Variables, Tuples(allowed: true));

    /// <summary>Tests the scope's values in a world, which gives each variable's value by its index.</summary>
    internal abstract bool Holds(int[] world);

    /// <summary>What local search pays for this constraint in a world, before any weight.</summary>
    internal virtual double Penalty(int[] world) => Holds(world) ? 0 : 1;

    /// <summary>
    /// False only if no tuple in a box of ranges is allowed. It saves a search for support from trying them all.
    /// </summary>
    internal virtual bool MayHold(Box box) => true;

    /// <summary>The allowed tuples, or the forbidden ones, in the order of the domains.</summary>
    internal IEnumerable<int[]> Tuples(bool allowed) =>
        Worlds
            .ToTabulate(this, Variables, most: 10_000_000, "tuples to test")
            .Where(world => Holds(world) == allowed)
            .Select(world => Array.ConvertAll(Variables, x => world[x.Index]));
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
internal sealed class Predicate(IEnumerable<Variable> scope, string name, Func<int[], bool> test, bool userCode = true)
    : Constraint([.. scope.Distinct()])
{
    /// <summary>A test that can rule out a whole box.</summary>
    public Func<Box, bool>? BoxTest { get; init; }

    internal override bool RunsUserCode => userCode;

    public override string ToString() => name;

    internal override bool Holds(int[] world) => test(world);

    internal override bool MayHold(Box box) => BoxTest?.Invoke(box) ?? true;
}
