namespace CspNotebooks;

/// <summary>Assignments that cannot be extended to one more variable or, with no such variable, a value that breaks a unary constraint.</summary>
internal sealed record DeadEnd(Variable[] Scope, int[] Values, Variable? Stuck);

/// <summary>Finds and forbids the dead ends that k-consistency is about. alldifferent counts as its pairs.</summary>
internal sealed class DeadEnds
{
    private readonly IReadOnlyList<Variable> variables;
    private readonly List<Constraint>[] on;
    private readonly Dictionary<string, Forbidden> added = [];
    private readonly bool[] assigned;
    private readonly int[] world;

    public DeadEnds(Run run)
    {
        (Run, variables) = (run, run.Problem.Variables);
        (on, assigned, world) = ([.. variables.Select(_ => new List<Constraint>())], new bool[variables.Count], new int[variables.Count]);
        foreach (Constraint constraint in run.Problem.Requirements.SelectMany(constraint => constraint.Parts))
        {
            Array.ForEach(constraint.Variables, variable => on[variable.Index].Add(constraint));
        }
    }

    public Run Run { get; }

    public IEnumerable<DeadEnd> Of(int k) => k == 1
        ? variables.SelectMany(x => x.Domain.Codes.Where(value => !Fits(x, value)).Select(value => new DeadEnd([x], [value], null)))
        : Extend([], k - 1);

    public DeadEnd Forbid(DeadEnd deadEnd)
    {
        string key = string.Join(' ', deadEnd.Scope.Select(variable => variable.Index));
        if (!added.TryGetValue(key, out Forbidden? forbidden))
        {
            added[key] = forbidden = new Forbidden(deadEnd.Scope);
            Array.ForEach(deadEnd.Scope, variable => on[variable.Index].Add(forbidden));
        }

        forbidden.Rows.Add(deadEnd.Values);
        return deadEnd;
    }

    /// <summary>The problem with all that was forbidden.</summary>
    public Problem Tightened(bool narrowDomains)
    {
        Problem problem = Run.Problem.Copy();
        foreach (Forbidden forbidden in added.Values)
        {
            problem.Require(forbidden);
        }

        return narrowDomains ? problem.WithDomains(x => x.Domain.Without(Interval.Join(x.Domain.Codes.Where(value => !Fits(x, value)).Order().Select(value => new Interval(value, value))))) : problem;
    }

    /// <summary>Walks the consistent assignments of so many variables. The depth is k, which is small.</summary>
    private IEnumerable<DeadEnd> Extend(Variable[] chosen, int size)
    {
        if (chosen.Length == size)
        {
            Variable? stuck = variables.FirstOrDefault(x => !assigned[x.Index] && !x.Domain.Codes.Any(value => Fits(x, value)));
            return stuck is null ? [] : [new DeadEnd(chosen, [.. chosen.Select(x => world[x.Index])], stuck)];
        }

        return variables.Skip(chosen is [] ? 0 : chosen[^1].Index + 1).SelectMany(x => x.Domain.Codes.Where(value => Fits(x, value)).SelectMany(_ => Below(x)));

        IEnumerable<DeadEnd> Below(Variable x)
        {
            assigned[x.Index] = true;
            foreach (DeadEnd deadEnd in Extend([.. chosen, x], size))
            {
                yield return deadEnd;
            }

            assigned[x.Index] = false;
        }
    }

    private bool Fits(Variable x, int value)
    {
        world[x.Index] = value;
        Run.Spend(on[x.Index].Count + 1);
        return on[x.Index].TrueForAll(constraint => Array.Exists(constraint.Variables, other => !other.Equals(x) && !assigned[other.Index]) || constraint.Holds(world));
    }

    private sealed class Forbidden(Variable[] scope) : Constraint(scope)
    {
        public SortedSet<int[]> Rows { get; } = new(Comparer<int[]>.Create((a, b) => a.SequenceCompareTo(b)));

        public override string ToString() => $"{Tuple(Variables)} is not {Prose.List(Rows.Select(row => Tuple(row.Select((code, i) => Variables[i].ValueOf(code)))), "or", most: 6)}";

        internal override bool Holds(int[] world) => !Rows.Contains(Array.ConvertAll(Variables, variable => world[variable.Index]));

        private static string Tuple<T>(IEnumerable<T> items) => items.Count() == 1 ? $"{items.First()}" : $"({string.Join(", ", items)})";
    }
}
