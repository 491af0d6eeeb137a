using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 15.</summary>
public static class BetterModelExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress =>
        Scoreboard.Of(
            RoundTable.Id,
            Trucks.Id,
            Squares.Id,
            Reversal.Id,
            TwoOpt.Id,
            ShopNeighbourhood.Id,
            ColouringProject.Id,
            JobShopProject.Id,
            TourProject.Id
        );

    /// <summary>Exercise 1 of notebook 15. Pass your answer to its Check.</summary>
    public static Exercise<Action<Problem, Variable[]>> RoundTable { get; } =
        new(
            "round-table",
            Remodelling.CheckRoundTable,
            hints:
            [
                "Take the two symmetries one at a time. Any seating can be turned until guest 0 is on chair 0.",
                "That leaves each seating with its mirror image. The mirror exchanges guest 0's two neighbours.",
                "Those neighbours are guest[1] and guest[^1]. Require that one of them is the smaller.",
            ]
        );

    /// <summary>Exercise 2 of notebook 15. Pass your answer to its Check.</summary>
    public static Exercise<Func<Variable[], int[], Term>> Trucks { get; } =
        new(
            "implied-loads",
            Remodelling.CheckTrucks,
            hints:
            [
                "Each constraint sees one truck. What is true of the three together, wherever the crates go?",
                "Every crate is on exactly one truck. Term.Sum(load) adds variables, and weights.Sum() numbers.",
            ]
        );

    /// <summary>Exercise 3 of notebook 15. Pass your answer to its Check.</summary>
    public static Exercise<Action<Problem, Variable[], Variable[,]>> Squares { get; } =
        new(
            "channel-squares",
            Remodelling.CheckSquares,
            hints:
            [
                "Write one constraint for each square, in two loops from 0 to row.Length - 1.",
                "The square in row r and column c is 1 exactly when row[c] is r. Use Iff, as Channel does.",
            ]
        );

    /// <summary>Exercise 4 of notebook 15. Pass your answer to its Check.</summary>
    public static Exercise<double?> Reversal { get; } =
        new(
            "two-opt-change",
            Improvements.CheckReversal,
            hints:
            [
                "Write the new order down. Which pairs of cities are no longer neighbours, and which are now?",
                "The edges inside the stretch are only walked the other way. Two edges go, and two come.",
            ]
        );

    /// <summary>Exercise 5 of notebook 15. Pass your answer to its Check.</summary>
    public static Exercise<Func<Cities, int[], int[]>> TwoOpt { get; } =
        new(
            "two-opt",
            Improvements.CheckTwoOpt,
            hints:
            [
                "Try each i from 1 and each j above i. Position 0 can stay put: the rest of the tour can turn instead.",
                "The edges that go are tour[i - 1] to tour[i], and tour[j] to tour[(j + 1) % tour.Length].",
                "One pass is not enough: a move can make an earlier one pay. Repeat until a pass changes nothing.",
                "If it never ends, it makes moves that do not shorten the tour. Ask for a change below 0, pass "
                    + "cities and not positions to Distance, and reverse j - i + 1 items.",
            ]
        )
        {
            LibraryVersion = new(
                [new(typeof(Solver))],
                OwnWork: [new(typeof(Cities), nameof(Cities.Distance))],
                "Try the moves yourself, with cities.Distance."
            ),
        };

    /// <summary>Exercise 6 of notebook 15. Pass your answer to its Check.</summary>
    public static Exercise<Neighbourhood> ShopNeighbourhood { get; } =
        new(
            "shop-neighbourhood",
            Improvements.CheckNeighbourhood,
            hints:
            [
                "A few tasks leave no room for anything better. The engine is strong on schedules, so it can take "
                    + "most of them, though not quite all.",
                "Try sizes from 10 to 100 in steps of 10, and see where the makespans stop falling.",
            ]
        );

    /// <summary>Exercise 7 of notebook 15. Pass a solution for each of <see cref="Challenges.Graphs"/>.</summary>
    public static Exercise<IReadOnlyList<object?>> ColouringProject { get; } =
        new(
            "project-colouring",
            answers => Challenges.Judge(Challenges.Graphs, answers),
            hints:
            [
                "The greatest colour is a poor guide: most changes leave it as it is. Ask graph.Model(k) for any "
                    + "colouring with k colours, and lower k while that succeeds.",
                "Nobody asks for a proof, so local search will do, and there symmetry breaking only hurts.",
                "Try new LocalSearch { Moves = MoveRule.Tabu(10), Budget = new Budget { Steps = 20_000 } }"
                    + ".Find(graph.Model(graph.Pass)). For fewer colours, vary the tenure, the seed and the steps.",
            ]
        );

    /// <summary>Exercise 8 of notebook 15. Pass a solution for each of <see cref="Challenges.Shops"/>.</summary>
    public static Exercise<IReadOnlyList<object?>> JobShopProject { get; } =
        new(
            "project-job-shop",
            answers => Challenges.Judge(Challenges.Shops, answers),
            hints:
            [
                "AutoSolver is hard to beat on small shops. On a large one, its first solutions are far from good.",
                "Start large neighbourhood search with From = shop.BaselineSolution(), and free a window of time.",
                "A round spends a node on each operation for every schedule that it finds. So raise NodesPerRound to "
                    + "several thousand, give a Budget, and set Target to the threshold that you aim at.",
            ]
        );

    /// <summary>Exercise 9 of notebook 15. Pass a solution for each of <see cref="Challenges.Tours"/>.</summary>
    public static Exercise<IReadOnlyList<object?>> TourProject { get; } =
        new(
            "project-tour",
            answers => Challenges.Judge(Challenges.Tours, answers),
            hints:
            [
                "One descent from a random tour is a matter of luck. Give TourSearch some Restarts, or a better start: "
                    + "From = map.Cities.TourOf(map.BaselineSolution()).",
                "Large neighbourhood search can go on From the best of those, freeing a region at a time.",
                "A restart forgets everything. Instead cut your best tour into four parts A B C D, descend From "
                    + "A C B D, and keep the result if it is shorter. Repeat that a thousand times.",
            ]
        );
}
