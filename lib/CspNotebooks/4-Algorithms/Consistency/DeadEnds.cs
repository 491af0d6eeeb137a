namespace CspNotebooks;

/// <summary>
/// Assignments that cannot be extended to one more variable or, with no such variable, a value that breaks a unary
/// constraint.
/// </summary>
internal sealed record DeadEnd(Variable[] Scope, int[] Values, Variable? Stuck);

/// <summary>Finds and forbids the dead ends that k-consistency is about. alldifferent counts as its pairs.</summary>
internal sealed class DeadEnds(Run run)
{
    private readonly IReadOnlyList<Variable> variables = run.Problem.Variables;
    private readonly List<Constraint>[] constraintsOn = ConstraintsOn(run.Problem);
    private readonly Dictionary<string, Forbidden> added = [];
    private readonly int[] world = new int[run.Problem.Variables.Count];

    public IEnumerable<DeadEnd> Of(int k) =>
        k > 1 ? Extend([], k - 1) : variables.SelectMany(Misfits, (x, value) => new DeadEnd([x], [value], null));

    public void Forbid(DeadEnd deadEnd)
    {
        string scope = string.Join(' ', deadEnd.Scope.Select(x => x.Index));
        if (added.TryAdd(scope, new(deadEnd.Scope)))
        {
            Array.ForEach(deadEnd.Scope, x => constraintsOn[x.Index].Add(added[scope]));
        }

        added[scope].Rows.Add(deadEnd.Values);
    }

    /// <summary>The problem with all that was forbidden.</summary>
    public Problem Tightened(bool narrowDomains)
    {
        var problem = run.Problem.Copy();
        foreach (var forbidden in added.Values)
        {
            problem.Require(forbidden);
        }

        return narrowDomains ? problem.WithDomains(WithoutMisfits) : problem;

        Domain WithoutMisfits(Variable x) =>
            x.Domain.Without(Interval.Join(Misfits(x).Order().Select(value => new Interval(value, value))));
    }

    private static List<Constraint>[] ConstraintsOn(Problem problem)
    {
        var lists = problem.ListForEachVariable<Constraint>();
        foreach (var part in problem.Requirements.SelectMany(constraint => constraint.Parts))
        {
            Array.ForEach(part.Variables, x => lists[x.Index].Add(part));
        }

        return lists;
    }

    /// <summary>Walks the consistent assignments of so many variables. The depth is k, which is small.</summary>
    private IEnumerable<DeadEnd> Extend(Variable[] chosen, int size)
    {
        if (chosen.Length < size)
        {
            var later = variables.Skip(chosen is [.., var last] ? last.Index + 1 : 0);
            return later.SelectMany(x => Fitting(x, chosen).SelectMany(_ => Extend([.. chosen, x], size)));
        }

        var stuck = variables.FirstOrDefault(x => !chosen.Contains(x) && !Fitting(x, chosen).Any());
        return stuck is null ? [] : [new(chosen, [.. chosen.Select(x => world[x.Index])], stuck)];
    }

    private IEnumerable<int> Misfits(Variable x) => x.Domain.Codes.Where(value => !Fits(x, value, []));

    /// <summary>Each value stays in the world until the next is asked for.</summary>
    private IEnumerable<int> Fitting(Variable x, Variable[] chosen) =>
        x.Domain.Codes.Where(value => Fits(x, value, chosen));

    private bool Fits(Variable x, int value, Variable[] chosen)
    {
        world[x.Index] = value;
        run.Spend(constraintsOn[x.Index].Count + 1);
        Predicate<Variable> isOpen = other => !other.Equals(x) && !chosen.Contains(other);
        return constraintsOn[x.Index].All(part => Array.Exists(part.Variables, isOpen) || part.Holds(world));
    }

    private sealed class Forbidden(Variable[] scope) : Constraint(scope)
    {
        public SortedSet<int[]> Rows { get; } = new(Comparer<int[]>.Create((a, b) => a.SequenceCompareTo(b)));

        public override string ToString()
        {
            var tuples = Rows.Select(row => Tuple(Variables.Zip(row, (x, code) => x.ValueOf(code))));
            return $"{Tuple(Variables)} is not {Prose.List(tuples, "or", most: 6)}";
        }

        internal override bool Holds(int[] world) => !Rows.Contains(Array.ConvertAll(Variables, x => world[x.Index]));

        private string Tuple<T>(IEnumerable<T> items) =>
            Variables is [_] ? $"{items.First()}" : $"({Prose.Commas(items)})";
    }
}
