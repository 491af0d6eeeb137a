namespace CspNotebooks;

/// <summary>A cost for every tuple of a scope, the last variable changing fastest. No tuple is stored.</summary>
internal sealed record FlatTable(Variable[] Scope, double[] Costs);

/// <summary>
/// Elimination's tables as flat arrays of costs. A join is only a list of tables, which the projection adds up as it
/// goes. That leaves nothing to show, but it reaches tables fifty times as large as relations do.
/// </summary>
internal sealed class FlatTables(Run run, Factor[] factors, EliminationStep[] steps)
    : Tables<FlatTable[]>(run, factors, _ => steps)
{
    private const double MostCosts = 50_000_000;
    private const double MostTabulated = 2_000_000;
    private const int WidestScope = 64;

    private readonly Dictionary<Variable, int> turns = steps
        .Index()
        .ToDictionary(step => step.Item.Variable, step => step.Index);

    /// <summary>For each variable, the position of its current value in its domain.</summary>
    private readonly int[] position = new int[steps.Length];

    /// <summary>The tables for a min-fill order, or null if they would be too large.</summary>
    public static FlatTables? For(Run run)
    {
        var factors = Factor.AllOf(run.Problem, optimizing: true);
        var scopes = factors.Select(factor => factor.Scope);
        if (scopes.Sum(Size) + run.Problem.Variables.Sum(x => x.Domain.Size) > MostTabulated)
        {
            return null;
        }

        List<EliminationStep> steps = [];
        double costs = 0;
        foreach (var step in EliminationOrder.MinFill.Steps(run, new(run.Problem, scopes)))
        {
            steps.Add(step);
            costs += Size(step.Neighbours);
            if (costs > MostCosts)
            {
                return null;
            }
        }

        return new(run, factors, [.. steps]);
    }

    public override FlatTable[] Join(List<FlatTable[]> tables) => [.. tables.SelectMany(addends => addends)];

    /// <summary>
    /// Walks the neighbours' values as a tree. Each table is added at the depth where its row is known, for all values
    /// of the variable at once.
    /// </summary>
    public override FlatTable[] ProjectAway(Variable variable, FlatTable[] joined)
    {
        var scope = Sorted(Current.Neighbours);
        var known = joined.ToLookup(table => table.Scope is [.., var last, _] ? 1 + scope.IndexOf(last) : 0);
        var depths = Enumerable.Range(0, scope.Length + 1);
        var levels = depths.Select(depth => (known[depth].ToArray(), Zeros(variable))).ToArray();
        var least = new double[(int)Size(scope)];
        Fill(0, Zeros(variable), least);
        AnyIsEmpty = !least.Any(double.IsFinite);
        return [new(scope, least)];

        void Fill(int depth, double[] above, Span<double> block)
        {
            var (due, sums) = levels[depth];
            above.AsSpan().CopyTo(sums);
            double cheapest = sums[AddRows(due, sums)];
            if (depth == scope.Length || double.IsInfinity(cheapest))
            {
                block.Fill(cheapest);
                return;
            }

            int values = (int)scope[depth].Domain.Size;
            int part = block.Length / values;
            for (int value = 0; value < values; value++)
            {
                position[scope[depth].Index] = value;
                Fill(depth + 1, sums, block.Slice(value * part, part));
            }
        }
    }

    public override void Add(FlatTable[] table) => Enter(table[0].Scope, () => table);

    /// <summary>On the way back, a variable takes only the value that gave its minimum.</summary>
    public override void Keep(Variable variable, FlatTable[] joined)
    {
        ExtendBy(variable, Cheapest());

        IEnumerable<int> Cheapest()
        {
            position[variable.Index] = AddRows(joined, Zeros(variable));
            yield return variable.Domain.Codes.ElementAt(position[variable.Index]);
        }
    }

    protected override FlatTable[] Tabulate(Factor factor)
    {
        var scope = Sorted(factor.Scope);
        Run.Spend((int)Size(scope));
        return [new(scope, [.. Worlds.Over(scope, position).Select(factor.Cost)])];
    }

    private static double Size(IReadOnlyList<Variable> scope) =>
        scope.Count > WidestScope ? double.PositiveInfinity : EliminationOrder.Rows(scope);

    private static double[] Zeros(Variable variable) => new double[variable.Domain.Size];

    /// <summary>The variable that goes first comes last, so that its values lie side by side.</summary>
    private Variable[] Sorted(IEnumerable<Variable> scope) => [.. scope.OrderByDescending(x => turns[x])];

    /// <summary>
    /// Adds some tables' current rows to the sums for a variable's values, and gives the position of the least.
    /// </summary>
    private int AddRows(FlatTable[] tables, double[] sums)
    {
        Run.Spend(1);
        foreach (var (scope, costs) in tables)
        {
            long row = 0;
            for (int i = 1; i < scope.Length; i++)
            {
                row = (row + position[scope[i - 1].Index]) * scope[i].Domain.Size;
            }

            for (int value = 0; value < sums.Length; value++)
            {
                sums[value] += costs[row + value];
            }
        }

        int cheapest = 0;
        for (int value = 1; value < sums.Length; value++)
        {
            cheapest = sums[value] < sums[cheapest] ? value : cheapest;
        }

        return cheapest;
    }
}
