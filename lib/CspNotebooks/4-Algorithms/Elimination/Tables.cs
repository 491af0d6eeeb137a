namespace CspNotebooks;

/// <summary>The constraints of the problem that is left, during variable elimination. One becomes a table only when it is needed.</summary>
internal sealed class Tables
{
    /// <summary>About 800 MB.</summary>
    private const long MostCells = 200_000_000;

    private readonly Run run;
    private readonly VariableElimination settings;
    private readonly bool counting;
    private readonly List<Entry>[] on;
    private readonly SearchState? state;
    private readonly int[] world;

    /// <summary>If costs count, only totals below this do.</summary>
    private readonly double? limit;

    /// <summary>With no negative cost, a row that has reached the limit can never get back under it.</summary>
    private readonly bool costsOnlyRise;
    private long keptCells;

    /// <summary>The join of the tables that have no variable left.</summary>
    private Relation total;

    public Tables(Run run, VariableElimination settings, bool counting, double? limit = null)
    {
        (this.run, this.settings, this.counting, this.limit) = (run, settings, counting, limit);
        (on, world) = ([.. run.Problem.Variables.Select(_ => new List<Entry>())], new int[run.Problem.Variables.Count]);
        Cost[] costs = limit is null ? [] : [.. run.Problem.Addends];
        Constraint[] parts = [.. (limit is null ? run.Problem.Requirements : run.Problem.Constraints).SelectMany(constraint => constraint.Parts)];
        Entry[] entries = [.. parts.Select(part => new Entry(part.Variables) { Constraint = part }), .. costs.Select(cost => new Entry(cost.Variables) { Cost = cost })];
        Graph = new ConstraintGraph(run.Problem, entries.Select(entry => entry.Scope));
        Array.ForEach(entries, Enter);
        costsOnlyRise = costs.All(cost => cost.Range is ( >= 0, _, false));
        state = settings.Consistency ? new SearchState(run) : null;
        bool viable = parts.All(part => part.Variables.Length > 0 || part.Holds(world)) && (state is null || (state.IsViable() && Inference.ArcConsistency.Start(state)));
        double constant = costs.Where(cost => cost.Variables is []).Sum(cost => cost.Evaluate(world));
        total = new Relation("", [], [], 1, counting ? [1] : null, limit is null ? null : [constant]).Where(_ => viable && double.IsFinite(constant));
    }

    public ConstraintGraph Graph { get; }

    /// <summary>Whether it is clear by now that there is no solution.</summary>
    public bool Failed => total.Count == 0;

    /// <summary>At the end, the number of solutions.</summary>
    public BigInteger Ways => Enumerable.Range(0, total.Count).Where(row => !(total.Costs?[row] >= limit)).Aggregate(BigInteger.Zero, (sum, row) => sum + (total.Ways?[row] ?? 1));

    /// <summary>Takes out every constraint on a variable, as tables. A variable that has none gets its domain.</summary>
    public Relation[] TakeAllOn(Variable variable, int width)
    {
        Entry[] entries = [.. on[variable.Index].Where(entry => !entry.Taken)];
        Relation[] tables = [.. entries.Select(entry => entry.Table is { } table ? Alive(table) : Tabulate(entry, variable, width))];
        foreach (Entry entry in entries)
        {
            (entry.Taken, entry.Table) = (true, null);
        }

        return tables is [] ? [Tabulate(new Entry([variable]) { Constraint = new Predicate([variable], $"domain of {variable}", _ => true) }, variable, width)] : tables;
    }

    /// <summary>Joins next whichever table adds the fewest variables, so that rows are filtered before they are multiplied.</summary>
    public Relation Join(Relation[] tables, Variable variable, int width)
    {
        List<Relation> waiting = [.. tables[1..]];
        Relation joined = tables[0];
        while (waiting.Take(100).MinBy(table => table.Scope.Except(joined.Scope).Count()) is { } next)
        {
            waiting.Remove(next);
            joined = Affordable(joined.Join(next, run, rows => Objection(rows, variable, width)).Named("join"));
        }

        return joined;
    }

    public void Add(Relation table)
    {
        Enter(new Entry(table.Variables) { Table = table });
        total = table.Count == 0 || (state is not null && !RemoveUnsupported(state, table)) ? total.Where(_ => false)
            : table.Scope.Count == 0 ? Affordable(total.Join(table, run, _ => null).Project([], run))
            : total;
    }

    /// <summary>Notes that a join is kept for building solutions.</summary>
    public (Variable Variable, Relation Joined) Keep((Variable Variable, Relation Joined) step) =>
        (keptCells += (long)step.Joined.Count * (step.Joined.Scope.Count + 8)) <= MostCells ? step : throw new SearchStoppedException(StopReason.Memory);

    /// <summary>A value that is in no row of a new table is in no solution, and arc consistency follows that up.</summary>
    private static bool RemoveUnsupported(SearchState state, Relation table)
    {
        foreach (var (column, variable) in table.Variables.Index())
        {
            long before = state.Size(variable);
            HashSet<int> present = [.. Enumerable.Range(0, table.Count).Select(row => table.Row(row)[column])];
            foreach (int value in state.Values(variable).Where(value => !present.Contains(value)))
            {
                state.Remove(variable, value);
            }

            if (state.Size(variable) == 0 || (state.Size(variable) < before && !Inference.ArcConsistency.Infer(state, variable)))
            {
                return false;
            }
        }

        return true;
    }

    private void Enter(Entry entry) => Array.ForEach(entry.Scope, variable => on[variable.Index].Add(entry));

    private Relation Affordable(Relation table) => costsOnlyRise && table.Costs is { } costs && limit < double.PositiveInfinity ? table.Where(row => costs[row] < limit) : table;

    private string? Objection(BigInteger rows, Variable variable, int width) => rows <= settings.MostRows && rows * (width + 1) <= MostCells ? null
        : $"Eliminating {variable} has width {width}, and needs a table of {Prose.Number(rows)} rows; the limit is {Prose.Number(Math.Min(settings.MostRows, MostCells / (width + 1)))}. Try another order, or search instead.";

    private Relation Alive(Relation table) =>
        state is null ? table : table.Where(row => table.Variables.Index().All(column => state.Domains.Contains(column.Item.Index, table.Row(row)[column.Index])));

    private Relation Tabulate(Entry entry, Variable variable, int width)
    {
        Variable[] scope = entry.Scope;
        Domain[] domains = [.. scope.Select(x => state?.Domains.Snapshot(x) ?? x.Domain)];
        if (Objection(domains.Aggregate(BigInteger.One, (rows, domain) => rows * domain.Size), variable, width) is { } reason)
        {
            throw new ModelException(reason);
        }

        string name = run.Observer is null ? "" : $"{entry.Cost ?? (object?)entry.Constraint}";
        IEnumerable<int[]> allowed = Worlds.Over(scope, world, domains).Where(Holds);
        Relation table = entry.Cost is { } cost ? Affordable(Relation.Of(name, cost, allowed)) : Relation.Of(name, scope, allowed.Select(_ => Array.ConvertAll(scope, x => world[x.Index])));
        return counting ? table.Counting() : table;

        bool Holds(int[] tuple)
        {
            run.CountChecks(1);
            return entry.Constraint?.Holds(tuple) != false;
        }
    }

    /// <summary>A hard constraint, a soft one, or a table that an elimination left.</summary>
    private sealed class Entry(Variable[] scope)
    {
        public Variable[] Scope => scope;

        public Constraint? Constraint { get; init; }

        public Cost? Cost { get; init; }

        public Relation? Table { get; set; }

        public bool Taken { get; set; }
    }
}
