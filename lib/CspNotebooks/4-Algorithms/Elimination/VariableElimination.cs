namespace CspNotebooks;

/// <summary>Removes one variable at a time, leaving a table of what it allows its neighbours. Then it builds solutions backwards, with no dead end.</summary>
public sealed record VariableElimination : CompleteSolver
{
    /// <summary>Which variable is eliminated next. By default, by min-fill.</summary>
    public EliminationOrder Order { get; init; } = EliminationOrder.MinFill;

    /// <summary>Keeps the tables arc consistent with each other, which makes later ones smaller.</summary>
    public bool Consistency { get; init; }

    /// <summary>A table that would have more rows is refused, with a <see cref="ModelException"/>, before it is built.</summary>
    public int MostRows { get; init; } = Relation.DefaultMostRows;

    /// <inheritdoc/>
    public override string Name => $"elimination, {Order.Name}{(Consistency ? ", with consistency" : "")}";

    /// <summary>Each row carries the number of ways to complete it: a join multiplies those, and a projection adds them.</summary>
    internal override BigInteger CountSolutions(Run run) => Tally(run, new Tables(run, this, counting: true));

    internal override BigInteger CountBelow(Run run, double limit) => Tally(run, new Tables(run, this, counting: true, limit));

    internal override IEnumerable<int[]> Search(Run run) => Solve(run, new Tables(run, this, counting: false));

    /// <summary>Each row carries a cost: a join adds those, and a projection keeps the least.</summary>
    internal override IEnumerable<int[]> Improvements(Run run) => Solve(run, new Tables(run, this, counting: false, run.Incumbent!.Cost)).Take(1);

    private BigInteger Tally(Run run, Tables tables)
    {
        foreach (var _ in Eliminate(run, tables))
        {
        }

        return tables.Ways;
    }

    private IEnumerable<int[]> Solve(Run run, Tables tables)
    {
        var joins = Eliminate(run, tables).Select(tables.Keep).ToList();
        return tables.Ways.IsZero ? [] : Extend(run, [.. Enumerable.Reverse(joins)]);
    }

    private IEnumerable<(Variable Variable, Relation Joined)> Eliminate(Run run, Tables tables)
    {
        foreach (var (variable, neighbours, _) in Order.Steps(run, tables.Graph).TakeWhile(_ => !tables.Failed))
        {
            Relation[] mentioning = tables.TakeAllOn(variable, width: neighbours.Count);
            Relation joined = tables.Join(mentioning, variable, width: neighbours.Count);
            Relation projected = joined.Project([.. joined.Scope.Except([variable])], run, out List<int> cheapest)
                .Named($"from {variable}");
            run.Observer?.Invoke(new Eliminated(variable, mentioning, joined, projected));
            tables.Add(projected);

            // A best solution needs only the rows that gave the minima.
            yield return (variable, joined is { Costs: not null, Ways: null }
                ? joined.Where(cheapest.ToHashSet().Contains)
                : joined);
        }

        if (tables.Failed)
        {
            run.CountFailure();
            run.Observer?.Invoke(new Failed(null, null));
        }
    }

    /// <summary>Gives values to the variables, last eliminated first. Each takes them from the rows of its join that agree with the values so far.</summary>
    private static IEnumerable<int[]> Extend(Run run, (Variable Variable, Relation Joined)[] levels)
    {
        int[] world = new int[levels.Length], tried = new int[levels.Length];
        Extension[] extensions = [.. levels.Select(level => new Extension(level.Variable, level.Joined, run))];
        for (int depth = 0; depth >= 0;)
        {
            if (depth == levels.Length)
            {
                yield return world;
            }
            else if (extensions[depth].Value(world, tried[depth]++) is int value)
            {
                run.CountNode();
                world[levels[depth].Variable.Index] = value;
                run.Observer?.Invoke(new Assigned(levels[depth].Variable, levels[depth].Variable.ValueOf(value)));
                depth++;
                continue;
            }
            else
            {
                tried[depth] = 0;
            }

            if (--depth >= 0)
            {
                run.Observer?.Invoke(new Unassigned(levels[depth].Variable));
            }
        }
    }

    private sealed class Extension(Variable variable, Relation joined, Run run)
    {
        private readonly Relation.RowIndex rows = new(joined, [.. joined.Scope.Except([variable])], run);
        private readonly int[] others = [.. joined.Scope.Except([variable]).Select(other => other.Index)];
        private readonly int column = Array.IndexOf(joined.Variables, variable);

        public int? Value(int[] world, int position) => rows.Matching(world, 0, others) is var matching && position < matching.Length ? joined.Row(matching[position])[column] : null;
    }
}
