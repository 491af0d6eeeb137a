namespace CspNotebooks;

/// <summary>Elimination's tables as the lecture draws them: a row for each tuple that is allowed.</summary>
internal sealed class RelationTables : Tables<Relation>
{
    /// <summary>About 800 MB.</summary>
    private const long MostCells = 200_000_000;

    private readonly int mostRows;

    /// <summary>The domains, if they are kept arc consistent.</summary>
    private readonly SearchState? state;

    /// <summary>If costs count, only totals below this do.</summary>
    private readonly double? limit;

    /// <summary>With no negative cost, a row that has reached the limit can never get back under it.</summary>
    private readonly bool costsOnlyRise;

    /// <summary>The join of the tables that have no variable left.</summary>
    private Relation total;

    /// <summary>What went into the latest join.</summary>
    private List<Relation> operands = [];

    /// <summary>The rows of the latest join that gave the minima.</summary>
    private List<int> cheapest = [];
    private long keptCells;

    public RelationTables(Run run, VariableElimination settings, double? limit = null, bool counting = false)
        : base(run, Factor.AllOf(run.Problem, limit.HasValue), graph => settings.Order.Steps(run, graph))
    {
        this.limit = limit;
        mostRows = settings.MostRows;

        state = settings.Consistency ? new(run) : null;
        costsOnlyRise =
            limit < double.PositiveInfinity && run.Problem.Addends.All(cost => cost.Range is (>= 0, _, false));
        total = new("", [], count: 1) { Ways = counting ? [1] : null, Costs = limit is null ? null : [Constant] };
        FailUnless(!AnyIsEmpty && (state is null || state.IsViable() && Inference.ArcConsistency.Start(state)));
    }

    public override bool HasSolution => !AnyIsEmpty && Ways > 0;

    /// <summary>At the end, the number of solutions.</summary>
    public BigInteger Ways =>
        total
            .RowNumbers.Where(row => !(total.Costs?[row] >= limit))
            .Aggregate(BigInteger.Zero, (sum, row) => sum + (total.Ways?[row] ?? 1));

    /// <summary>
    /// Joins next whichever table adds the fewest variables, so that rows are filtered before they are multiplied.
    /// </summary>
    public override Relation Join(List<Relation> tables)
    {
        operands = tables;
        var waiting = tables[1..];
        var joined = tables[0];
        while (waiting.Take(100).MinBy(table => table.Scope.Except(joined.Scope).Count()) is { } next)
        {
            waiting.Remove(next);
            joined = Join(joined, next, rows => CheckSize(rows));
        }

        return joined;
    }

    public override Relation ProjectAway(Variable variable, Relation joined)
    {
        var projected = joined
            .Project([.. joined.Scope.Except([variable])], out cheapest, Tick)
            .Named($"from {variable}");
        Run.Observer?.Invoke(new Eliminated(variable, operands, joined, projected));
        return projected;
    }

    public override void Add(Relation table)
    {
        Enter(table.Variables, () => state is null ? table : Alive(table, state));
        if (table.Variables is [])
        {
            total = Join(total, table, checkSize: null).Project([], out _, Tick);
        }

        FailUnless(table.Count > 0 && total.Count > 0 && (state is null || RemoveUnsupported(table, state)));
    }

    /// <summary>A count needs no way back, and a best solution needs only the rows that gave the minima.</summary>
    public override void Keep(Variable variable, Relation joined)
    {
        if (total.Ways is not null)
        {
            return;
        }

        var kept = joined.Costs is null ? joined : joined.Take(cheapest, joined.Variables);
        keptCells += kept.Count * (kept.Scope.Count + 8L);
        if (keptCells > MostCells)
        {
            throw new SearchStoppedException(StopReason.Memory);
        }

        Variable[] others = [.. kept.Scope.Except([variable])];
        int[] positions = [.. others.Select(other => other.Index)];
        int column = kept.Variables.IndexOf(variable);
        Relation.RowIndex? index = null;
        ExtendBy(variable, Values());

        IEnumerable<int> Values()
        {
            index ??= new(kept, others, Tick);
            foreach (int row in index.Matching(World, 0, positions).ToArray())
            {
                int value = kept.Row(row)[column];
                Run.CountNode();
                Run.Observer?.Invoke(new Assigned(variable, variable.ValueOf(value)));
                yield return value;
                Run.Observer?.Invoke(new Unassigned(variable));
            }
        }
    }

    protected override Relation Tabulate(Factor factor)
    {
        Domain[] domains = [.. factor.Scope.Select(x => state?.Domains.Snapshot(x) ?? x.Domain)];
        CheckSize(domains.Aggregate(BigInteger.One, (rows, domain) => rows * domain.Size));
        string name = Run.Observer is null ? "" : $"{factor.Source}";
        var table = Relation.Tabulate(name, factor.Scope, Worlds.Over(factor.Scope, World, domains), Check);
        table.Costs = factor.Source is Cost ? table.Costs : null;
        table.Ways = total.Ways is null ? null : [.. Enumerable.Repeat(BigInteger.One, table.Count)];
        return Affordable(table);

        double Check(int[] world)
        {
            Run.CountChecks(1);
            return factor.Cost(world);
        }
    }

    /// <summary>The rows whose values are all still in their domains.</summary>
    private static Relation Alive(Relation table, SearchState state) =>
        table.Where(row =>
            table.Variables.Index().All(x => state.Domains.Contains(x.Item.Index, table.Row(row)[x.Index]))
        );

    /// <summary>
    /// A value that is in no row of a new table is in no solution, and arc consistency follows that up. False if that
    /// empties a domain.
    /// </summary>
    private static bool RemoveUnsupported(Relation table, SearchState state)
    {
        foreach (var (column, variable) in table.Variables.Index())
        {
            var supported = table.RowNumbers.Select(row => table.Row(row)[column]);
            List<int> unsupported = [.. state.Values(variable).Except(supported)];
            unsupported.ForEach(value => state.Remove(variable, value));
            if (
                unsupported is not []
                && (state.Size(variable) == 0 || !Inference.ArcConsistency.Infer(state, variable))
            )
            {
                return false;
            }
        }

        return true;
    }

    private Relation Join(Relation left, Relation right, Action<long>? checkSize)
    {
        var joined = left.Join(right, checkSize, Tick).Named("join");
        Run.CountChecks(joined.Count);
        return Affordable(joined);
    }

    private Relation Affordable(Relation table) =>
        costsOnlyRise && table.Costs is { } costs ? table.Where(row => costs[row] < limit) : table;

    private void CheckSize(BigInteger rows)
    {
        int width = Current.Neighbours.Count;
        long most = Math.Min(mostRows, MostCells / (width + 1));
        if (rows > most)
        {
            throw new ModelException(
                $"Eliminating {Current.Variable} has width {width}, and needs a table of {Prose.Number(rows)} rows; "
                    + $"the limit is {Prose.Number(most)}. Try another order, or search instead."
            );
        }
    }

    private void FailUnless(bool viable)
    {
        if (!viable)
        {
            AnyIsEmpty = true;
            Run.CountFailure();
            Run.Observer?.Invoke(new Failed(null, null));
        }
    }

    private void Tick() => Run.Spend(1);
}
