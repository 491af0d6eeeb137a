using static CspNotebooks.Cooling;
using static CspNotebooks.MoveRule;
using static CspNotebooks.Problems;

namespace CspNotebooks;

/// <summary>
/// The course's plots. Every budget is in nodes or steps, never in time, so no count depends on the machine.
/// </summary>
internal static class Studies
{
    private static readonly Backtracking Randomized = new()
    {
        Inference = Inference.ForwardChecking,
        VariableOrder = VariableOrder.MinimumRemainingValues,
        ValueOrder = ValueOrder.Random,
    };

    private static readonly int[] BoardSizes = [30, 100, 300, 1000, 3000, 10_000, 100_000, 1_000_000];

    /// <summary>Each has a name, a title, its numbers of seeds when quick and when full, and its cases.</summary>
    public static IReadOnlyList<Study> All { get; } =
    [
        new("queens-work", "Counting the solutions of n queens", (1, 1), QueensWork)
        {
            XAxis = "n",
            Measures = ["checks", "nodes"],
        },
        new("local-search", "Local searches", (30, 500), LocalSearches),
        new("annealing", "Annealing schedules", (30, 300), Schedules),
        new("populations", "Populations", (10, 100), Populations),
        new("restarts", "Restarts against a heavy tail", (100, 1000), HeavyTail),
        new("latin-peak", "Completing random Latin squares", (15, 100), LatinPeak)
        {
            XAxis = "cells given (%)",
            Measures = ["failures", "soluble"],
        },
        new("binary-peak", "Random binary problems", (20, 200), BinaryPeak)
        {
            XAxis = "pairs of values forbidden (%)",
            Measures = ["checks", "soluble"],
        },
        new("elimination-width", "Counting a grid's colourings by elimination", (1, 1), Widths)
        {
            XAxis = "width",
            Measures = ["checks"],
        },
        new("soft-bounds", "Lower bounds on random costs", (5, 30), SoftBounds) { XAxis = "variables" },
        new("min-conflicts", "Min-conflicts on n queens", (5, 5), ManyQueens)
        {
            XAxis = "n",
            LogX = true,
            Measures = ["steps"],
            OneAtATime = true,
        },
    ];

    private static IEnumerable<Case> QueensWork(bool full) =>
        from solver in new Solver[] { new Backtracking(), new Backjumping(), new ConflictDirectedBackjumping() }.Concat(
            Compare.LookingAhead.Select(level => new Backtracking { Inference = level })
        )
        from n in Enumerable.Range(4, full ? 10 : 6)
        select new Case(solver, n, $"{n} queens", _ => Queens(n)) { Counts = true };

    private static IEnumerable<Case> LocalSearches(bool full) =>
        OnAGraph(
            full,
            10_000,
            By(BestImprovement()),
            By(BestImprovement()) with
            {
                Restarts = RestartRule.Every(200),
            },
            By(AnyConflict(byConflict: true)),
            By(MinConflicts.MixedWith(AnyConflict(bestValue: false), 0.05)),
            By(Tabu(5)),
            By(WeightedConflicts)
        );

    private static IEnumerable<Case> Schedules(bool full)
    {
        Cooling[] schedules =
        [
            Geometric(10, 0.99),
            Geometric(3, full ? 0.99997 : 0.9997),
            Linear(0.5, full ? 200_000 : 20_000),
            Constant(0.2),
            Constant(0.5),
        ];
        return OnAGraph(full, 20_000, schedules.Select(Annealing).Select(By));
    }

    private static IEnumerable<Case> Populations(bool full) =>
        OnAGraph(
            full,
            150,
            new BeamSearch { Size = 1 },
            new BeamSearch { Size = 8 },
            new StochasticBeamSearch { Size = 8, Temperature = Constant(0.25) },
            new GeneticAlgorithm()
        );

    private static IEnumerable<Case> HeavyTail(bool full)
    {
        var restarting = new RandomRestarts { Solver = Randomized, Cutoff = attempt => 300 + 10L * attempt };
        string square = "Latin square of order 14 with 30% given, drawn by seed 2";
        return from solver in new Solver[] { Randomized, restarting }
            select new Case(solver, 0, square, _ => RandomLatinSquare(14, 0.3, seed: 2))
            {
                Nodes = full ? 2_000_000 : 30_000,
            };
    }

    private static IEnumerable<Case> LatinPeak(bool full) =>
        from strength in new[] { AllDifferentStrength.Pairs, AllDifferentStrength.Matching }
        from percent in (int[])[10, 20, 30, 35, 40, 45, 50, 60, 70]
        let solver = new AutoSolver { Engine = new() { AllDifferent = strength } }
        let order = full ? 24 : 14
        select new Case(solver, percent, $"order {order}", seed => RandomLatinSquare(order, percent / 100.0, seed))
        {
            Nodes = full ? 100_000 : 5000,
        };

    private static IEnumerable<Case> BinaryPeak(bool full) =>
        from level in new[] { Inference.ForwardChecking, Inference.ArcConsistency }
        from percent in Enumerable.Sequence(10, 65, 5)
        let n = full ? 25 : 15
        let values = full ? 10 : 7
        select new Case(
            Randomized with
            {
                Inference = level,
                ValueOrder = ValueOrder.Input,
            },
            percent,
            $"{n} variables, {values} values, half of all pairs constrained",
            seed => RandomBinary(n, values, 0.5, percent / 100.0, seed)
        )
        {
            Nodes = 1_000_000,
        };

    private static IEnumerable<Case> Widths(bool full) =>
        from rows in (int[])[20, 80]
        from width in Enumerable.Range(1, full ? 11 : 7)
        let solver = new VariableElimination { Order = EliminationOrder.Input }
        select new Case(solver, width, "3 colours", _ => GridColouring(rows, width, 3))
        {
            Series = $"{rows} rows",
            Counts = true,
        };

    private static IEnumerable<Case> SoftBounds(bool full) =>
        from level in Enum.GetValues<SoftConsistency>()
        from n in Enumerable.Sequence(6, full ? 20 : 12, 2)
        select new Case(new BranchAndBound { Bound = level }, n, "3 values, twice as many tables as variables", seed =>
            RandomCosts(n, 3, 2 * n, seed)
        )
        {
            Series = $"{level}".ToLowerInvariant(),
        };

    private static IEnumerable<Case> ManyQueens(bool full) =>
        from start in new[] { StartRule.Random, StartRule.Greedy }
        let sizes = (start == StartRule.Greedy ? 6 : 4) + (full ? 2 : 0)
        from n in BoardSizes[..sizes]
        select new Case(new LocalSearch { From = start }, n, $"{n} queens", _ => QueensAllDifferent(n))
        {
            Series = $"{start}",
            Steps = 20_000,
        };

    private static LocalSearch By(MoveRule moves) => new() { Moves = moves };

    private static IEnumerable<Case> OnAGraph(bool full, long steps, params IEnumerable<Solver> solvers)
    {
        int n = full ? 120 : 60;
        string graph = $"3 colours, {n} vertices, {2 * n} edges, drawn by seed 1";
        return from solver in solvers
            select new Case(solver, 0, graph, _ => RandomColouring(n, 2 * n, 3, seed: 1))
            {
                Steps = full ? 10 * steps : steps,
            };
    }
}
