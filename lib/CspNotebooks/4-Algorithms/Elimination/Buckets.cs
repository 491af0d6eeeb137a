namespace CspNotebooks;

/// <summary>
/// Elimination for costs that never builds a sum: it writes each minimum straight into a flat array. That leaves nothing to show,
/// but it reaches tables fifty times as large as <see cref="VariableElimination"/> does, so <see cref="AutoSolver"/> uses it.
/// </summary>
internal sealed class Buckets
{
    private const double MostCosts = 50_000_000, MostTabulated = 2_000_000;
    private const int WidestScope = 64;

    private readonly Run run;
    private readonly EliminationStep[] steps;
    private readonly int[] turn, position;
    private readonly int[][] values;

    /// <summary>For each step, the tables in which its variable is the first to go.</summary>
    private readonly List<Table>[] buckets;

    private Buckets(Run run, EliminationStep[] steps)
    {
        (this.run, this.steps, turn, position) = (run, steps, new int[steps.Length], new int[steps.Length]);
        (values, buckets) = ([.. run.Problem.Variables.Select(x => x.Domain.Codes.ToArray())], [.. steps.Select(_ => new List<Table>())]);
        Array.ForEach([.. steps.Index()], step => turn[step.Item.Variable.Index] = step.Index);
    }

    /// <summary>A best solution, or none if there is none; null if the tables would be too large.</summary>
    public static int[][]? Solve(Run run)
    {
        Constraint[] parts = [.. run.Problem.Constraints.SelectMany(constraint => constraint.Parts)];
        Cost[] costs = [.. run.Problem.Addends];
        Variable[][] scopes = [.. parts.Select(part => part.Variables), .. costs.Select(cost => cost.Variables), .. run.Problem.Variables.Select(x => new[] { x })];
        if (scopes.Any(scope => scope.Length > WidestScope) || scopes.Sum(Size) > MostTabulated)
        {
            return null;
        }

        double room = MostCosts;
        EliminationStep[] steps = [.. EliminationOrder.MinFill.Steps(run, new ConstraintGraph(run.Problem, scopes)).TakeWhile(step => step.Neighbours.Count <= WidestScope && (room -= Size(step.Neighbours)) >= 0)];
        if (steps.Length < run.Problem.Variables.Count)
        {
            return null;
        }

        var problem = new Buckets(run, steps);
        Array.ForEach(parts, part => problem.Tabulate(part.Variables, world => part.Holds(world) ? 0 : double.PositiveInfinity));
        Array.ForEach(costs, cost => problem.Tabulate(cost.Variables, cost.Evaluate));
        Array.ForEach(steps, problem.Eliminate);
        int[] best = problem.Assign();
        return run.Problem.Requirements.All(constraint => constraint.Holds(best)) ? [best] : [];
    }

    private static double Size(IEnumerable<Variable> scope) => scope.Aggregate(1.0, (rows, x) => rows * x.Domain.Size);

    /// <summary>The variable that goes first comes last, so that its values lie side by side.</summary>
    private Variable[] Sorted(IEnumerable<Variable> scope) => [.. scope.OrderByDescending(x => turn[x.Index])];

    private void Tabulate(Variable[] scope, Func<int[], double> cost)
    {
        run.Spend((int)Size(scope));
        Add(Sorted(scope), [.. Worlds.Over(Sorted(scope), position).Select(cost)]);
    }

    private void Add(Variable[] scope, double[] costs) => (scope is [.., var first] ? buckets[turn[first.Index]] : null)?.Add(new Table([.. scope.Select(x => x.Index)], costs));

    /// <summary>Walks the neighbours' values as a tree. Each table is added at the depth where its row is known, for all values of the variable at once.</summary>
    private void Eliminate(EliminationStep step)
    {
        Variable[] scope = Sorted(step.Neighbours);
        int[] depths = [.. scope.Select(x => x.Index)];
        double[] least = new double[(int)Size(scope)];
        double[][] sums = [.. Enumerable.Range(0, scope.Length + 2).Select(_ => new double[step.Variable.Domain.Size])];
        var known = buckets[turn[step.Variable.Index]].ToLookup(table => table.Scope is [.., var last, _] ? 1 + Array.IndexOf(depths, last) : 0);
        Table[][] due = [.. Enumerable.Range(0, scope.Length + 1).Select(depth => known[depth].ToArray())];
        Fill(0, least);
        Add(scope, least);

        void Fill(int depth, Span<double> block)
        {
            double cheapest = Sum(sums[depth], due[depth], sums[depth + 1], out _);
            if (depth == scope.Length || double.IsPositiveInfinity(cheapest))
            {
                block.Fill(cheapest);
                return;
            }

            int x = depths[depth], part = block.Length / values[x].Length;
            for (position[x] = 0; position[x] < values[x].Length; position[x]++)
            {
                Fill(depth + 1, block.Slice(position[x] * part, part));
            }
        }
    }

    /// <summary>Adds some tables' current rows to the sums for a variable's values, and gives the least.</summary>
    private double Sum(double[] before, Table[] tables, double[] after, out int cheapest)
    {
        before.AsSpan().CopyTo(after);
        foreach (var (scope, costs) in tables)
        {
            int row = 0;
            for (int i = 0; i < scope.Length - 1; i++)
            {
                row = (row + position[scope[i]]) * values[scope[i + 1]].Length;
            }

            for (int value = 0; value < after.Length; value++)
            {
                after[value] += costs[row + value];
            }
        }

        cheapest = 0;
        for (int value = 1; value < after.Length; value++)
        {
            cheapest = after[value] < after[cheapest] ? value : cheapest;
        }

        run.Spend(1);
        return after[cheapest];
    }

    /// <summary>Last eliminated first, each variable takes the value that gave its minimum.</summary>
    private int[] Assign()
    {
        foreach (int x in Enumerable.Reverse(steps).Select(step => step.Variable.Index))
        {
            Sum(new double[values[x].Length], [.. buckets[turn[x]]], new double[values[x].Length], out position[x]);
        }

        return [.. position.Select((at, x) => values[x][at])];
    }

    private sealed record Table(int[] Scope, double[] Costs);
}
