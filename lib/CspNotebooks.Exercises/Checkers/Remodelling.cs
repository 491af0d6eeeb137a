using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>Judges what a student adds to a model: symmetry breaking, a redundant constraint, a channel.</summary>
internal static class Remodelling
{
    private const int Crates = 10;
    private const int TruckCount = 3;

    /// <summary>Of the seatings that are one another's turns and mirror images, exactly one must stay.</summary>
    public static string CheckRoundTable(Action<Problem, Variable[]> answer)
    {
        const int mostGuests = 6;
        for (int guests = 3; guests <= mostGuests; guests++)
        {
            var table = new Problem("Round table");
            Variable[] guest = Declare(table, "guest", guests, low: 0, high: guests - 1);
            table.Require(Constraints.AllDifferent(guest));
            Apply($"{guests} guests", table, () => answer(table, guest));

            Dictionary<string, string> kept = [];
            foreach (Solution solution in Models.Judge.Enumerate(table))
            {
                int[] seating = [.. guest.Select(chair => solution[chair].Number)];
                string written = $"[{Prose.Commas(seating)}]";
                string twin = kept.GetValueOrDefault(Canonical(seating), written);
                Unless(twin == written, $"You keep both {twin} and {written}, in which all have the same neighbours.");
                kept[Canonical(seating)] = written;
            }

            foreach (int[] seating in Combinations.Orders([.. Enumerable.Range(0, guests)]))
            {
                Unless(
                    kept.ContainsKey(Canonical(seating)),
                    $"You lose [{Prose.Commas(seating)}] with all its turns and mirror images. One must stay."
                );
            }
        }

        return "One seating of each kind stays. With n guests, that is one seating in 2n.";
    }

    /// <summary>The constraint must lose no solution, and save a quarter of the nodes.</summary>
    public static string CheckTrucks(Func<Variable[], int[], Term> answer)
    {
        var solver = Trials.Solver(Inference.Engine);
        long before = 0;
        long after = 0;
        for (int seed = 1; seed <= 9; seed++)
        {
            var random = new SeededRandom(seed);
            int[] weights = [.. Enumerable.Range(0, Crates).Select(_ => 10 + random.Next(40)).OrderDescending()];
            string input = $"the weights {Prose.Commas(weights)}";
            var (problem, load) = Trucks(weights);
            Result plain = solver.All(problem);
            Term? implied = Trials.Call(input, () => answer([.. load], [.. weights]));
            Unless(implied is not null, "You returned null. Return a condition on the loads.");
            problem.Require(implied);
            if (plain.Solutions.FirstOrDefault(solution => solution.Evaluate(implied) == 0) is { } lost)
            {
                string loads = Prose.List(load.Select(x => lost[x]));
                throw new WrongAnswerException(
                    $"With {input}, the loads {loads} are possible, and break {implied}. "
                        + "A redundant constraint holds in every solution."
                );
            }

            before += plain.Statistics.Nodes;
            after += solver.Count(problem).Statistics.Nodes;
        }

        string nodes = $"{Prose.Count(after, "node")} with it, and {Prose.Number(before)} without";
        Unless(4 * after <= 3 * before, $"It is true, but tells the solver too little: the searches take {nodes}.");
        return $"It loses no solution, and the searches take {nodes}.";
    }

    /// <summary>Each choice of rows must go with its own board of squares, and with no other.</summary>
    public static string CheckSquares(Action<Problem, Variable[], Variable[,]> answer)
    {
        for (int n = 2; n <= 4; n++)
        {
            var board = new Problem("Two views");
            Variable[] row = Declare(board, "row", n, low: 0, high: n - 1);
            var square = new Variable[n, n];
            for (int i = 0; i < n * n; i++)
            {
                square[i / n, i % n] = board.Variable($"square[{i / n}, {i % n}]", 0, 1);
            }

            Apply($"a board of {n} × {n}", board, () => answer(board, row, square));
            HashSet<string> placements = [];
            foreach (Solution solution in Models.Judge.Enumerate(board))
            {
                CheckAgree(solution, row, square);
                placements.Add(Prose.Commas(row.Select(x => solution[x])));
            }

            foreach (int[] world in Worlds.Over(row, Worlds.For(row)))
            {
                string rows = Prose.Commas(world.Take(n));
                Unless(
                    placements.Contains(rows),
                    $"No squares go with row = [{rows}]. A channel only translates: it forbids no choice of rows."
                );
            }
        }

        return "Each choice of rows has exactly its own squares, so a rule can now be stated in either view.";
    }

    private static void CheckAgree(Solution solution, Variable[] row, Variable[,] square)
    {
        foreach (var (column, queen) in row.Index())
        {
            for (int r = 0; r < row.Length; r++)
            {
                Variable place = square[r, column];
                bool agrees = (solution[queen] == r) == (solution[place] == 1);
                Unless(
                    agrees,
                    $"You allow {queen} = {solution[queen]} together with {place} = {solution[place]}. "
                        + "In row[c] the index is a column, while square[r, c] has the row first."
                );
            }
        }
    }

    /// <summary>Runs a function that should add constraints. One that adds none is not attempted.</summary>
    private static void Apply(string input, Problem problem, Action add)
    {
        int before = problem.Constraints.Count;
        bool hasAdded = Trials.Call(input, () =>
        {
            add();
            return problem.Constraints.Count > before;
        });
        Unless(hasAdded, $"With {input}, you added no constraint. Call problem.Require, on the problem that you get.");
    }

    /// <summary>The same text for all the turns and mirror images of a seating.</summary>
    private static string Canonical(int[] seating)
    {
        int host = seating.IndexOf(0);
        int[] others = [.. seating[(host + 1)..], .. seating[..host]];
        return Prose.Commas(others[0] < others[^1] ? others : Enumerable.Reverse(others));
    }

    private static (Problem Problem, Variable[] Load) Trucks(int[] weights)
    {
        var problem = new Problem("Trucks");
        int capacity = (weights.Sum() + TruckCount - 1) / TruckCount;
        Variable[] truck = Declare(problem, "truck", weights.Length, low: 0, high: TruckCount - 1);
        Variable[] load = Declare(problem, "load", TruckCount, low: 0, high: capacity);
        foreach (var (t, carried) in load.Index())
        {
            problem.Require(carried == Term.Sum(weights.Select((weight, crate) => weight * (truck[crate] == t))));
        }

        return (problem, load);
    }

    private static Variable[] Declare(Problem problem, string name, int count, int low, int high) =>
        [.. Enumerable.Range(0, count).Select(i => problem.Variable($"{name}[{i}]", low, high))];
}
