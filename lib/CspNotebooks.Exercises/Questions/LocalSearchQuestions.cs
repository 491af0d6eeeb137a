using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 09.</summary>
internal static class LocalSearchQuestions
{
    private const string Path = "X, Y, Z :: 1..3\nX != Y\nY != Z";

    public static Question[] All =>
        [
            new(
                "stuck-search",
                "Greedy descent has one conflict left, and no move lowers that. What does it tell you?",
                Answer: "Only that no solution is one move away. There may be one far off, or none at all.",
                Reason: "It has seen the successors and nothing else. That is why it ends in \"unknown\".",
                [
                    new("That there is no solution, since one conflict is the least that it can reach.", HasASolution),
                    new("That a solution is two or three moves away, since so little is left to mend.", IsFarAway),
                    new("That it needs more steps, since it moves even when no successor is better.", GoesToAndFro),
                ]
            ),
            new(
                "scores-after-a-move",
                "A move's score is the change in conflicts that it would make. X has just moved. "
                    + "Whose moves may now have other scores?",
                Answer: "Those of X, and of every variable that shares a constraint with X.",
                Reason: "A score depends on the constraints of its own variable, and so on its neighbours' values.",
                [
                    new(
                        "Those of X, and of the variables in a constraint that the move mended or broke.",
                        ReachesQuietNeighbours
                    ),
                    new("Those of every variable, whenever the total of conflicts has changed.", StopsAtNeighbours),
                ]
            ),
            new(
                "why-cool",
                "Why does annealing start warm and end cold, and not keep to one of the two?",
                Answer: "Warmth gets it out of local minima, and cold keeps it in a deep one.",
                Reason: "So the steps that count most are at the temperatures in between, where it can do both.",
                [
                    new("Only to make it stop. Kept hot it never gets stuck, so it solves more runs.", StaysHigh),
                    new("Only for speed. Kept cold it still makes level moves, and those get it out.", StaysTrapped),
                    new("To change the rule. Once it is cold, each step takes the best of all moves.", TakesAnyGain),
                ]
            ),
        ];

    /// <summary>A search that starts in a local minimum of the delivery robot.</summary>
    private static LocalSearch Trapped(MoveRule moves) =>
        new() { From = StartRule.Values(2, 4, 3, 2, 1), Moves = moves };

    private static MoveRule AnnealingAt(double temperature) => MoveRule.Annealing(Cooling.Constant(temperature));

    private static Counterexample HasASolution()
    {
        Problem robot = Problems.DeliveryRobot();
        Result stuck = Trapped(MoveRule.BestImprovement()).Trace(robot, limit: 20).Result;
        Result found = new Backtracking().Find(robot);
        string reply = "The robot's search above is stuck at one conflict, and yet backtracking finds this solution.";
        return new(reply, found, Refutes: stuck.Solution is null && found.Solution is not null);
    }

    private static Counterexample IsFarAway()
    {
        Problem chain = Problem.Parse("A, B, C, D, E, F :: 1..2\nA = 1, A = B, B = C, C = D, D = E, E = F");
        Walk walk = Walks.From(chain, 2, 2, 2, 2, 2, 2);
        Result all = new Backtracking().All(chain);
        int distance = all.Solutions.Min(solution => chain.Variables.Count(x => solution[x] != 2));
        bool isMinimum = Walks.Moves(walk).All(move => Walks.After(walk, move) >= walk.Conflicts);
        string reply =
            "Six variables in a chain must be equal, and the first must be 1. With all of them at 2 there is one "
            + $"conflict, and no move lowers it. The only solution is {distance} moves away.";
        return new(reply, all, Refutes: walk.Conflicts == 1 && isMinimum && distance > 3);
    }

    private static Counterexample GoesToAndFro()
    {
        WalkTrace trace = Trapped(MoveRule.BestImprovement()).Trace(Problems.DeliveryRobot(), limit: 1000);
        Stepped[] steps = [.. trace.Events.OfType<Stepped>()];
        Variable[] moved = [.. steps.Select(step => step.Variable).Distinct()];
        string reply =
            $"Give the robot's search a thousand steps, and only {Prose.List(moved)} ever moves. "
            + "Each of its two positions is the other's one best successor.";
        var counts = steps.CountBy(step => $"{step.Variable} = {step.To}");
        var table = Figures.Table(
            ["Move", "Times made"],
            [.. counts.Select(one => new object[] { one.Key, one.Value })]
        );
        return new(reply, table, Refutes: moved.Length == 1 && trace.Result.Solution is null);
    }

    private static Counterexample ReachesQuietNeighbours()
    {
        var (table, changed) = Rescore([1, 3, 1], [2, 3, 1]);
        string reply =
            "Take X ≠ Y and Y ≠ Z, with X = 1, Y = 3 and Z = 1. Moving X to 2 mends nothing and breaks nothing, "
            + "and yet Y's scores change. Lecture D's rule for what to rescore is too narrow here.";
        return new(reply, table, Refutes: changed.Contains("Y"));
    }

    private static Counterexample StopsAtNeighbours()
    {
        var (table, changed) = Rescore([3, 3, 1], [2, 3, 1]);
        string reply =
            "Take X ≠ Y and Y ≠ Z, with X = 3, Y = 3 and Z = 1. Moving X to 2 ends a conflict. Z shares no constraint "
            + "with X, and its scores stay: a score is a difference, so the total drops out of it.";
        return new(reply, table, Refutes: !changed.Contains("Z"));
    }

    /// <summary>The scores of Y's and Z's moves before and after a move of X, and whose scores differ.</summary>
    private static (View Table, HashSet<string> Changed) Rescore(Value[] from, Value[] to)
    {
        Problem path = Problem.Parse(Path);
        Walk before = Walks.From(path, from);
        Walk after = Walks.From(path, to);
        List<object[]> rows = [];
        HashSet<string> changed = [];
        foreach (Move move in Walks.Moves(before).Where(move => move.Variable.Name != "X"))
        {
            double old = before.Delta(move.Variable, move.Value);
            double fresh = after.Delta(move.Variable, move.Value);
            rows.Add([Walks.Text(move), Prose.Real(old), Prose.Real(fresh)]);
            if (old != fresh)
            {
                changed.Add(move.Variable.Name);
            }
        }

        return (Figures.Table(["Move", "Score before", "Score after"], rows), changed);
    }

    private static Counterexample StaysHigh()
    {
        Problem graph = Problems.RandomColouring(20, 30, 3, seed: 1);
        int Solved(MoveRule moves) => Figures.Solved(graph, new LocalSearch { Moves = moves }, runs: 10, steps: 1000);

        int hot = Solved(AnnealingAt(3));
        int cooled = Solved(MoveRule.Annealing(Cooling.Geometric(3, 0.995)));
        string reply =
            "Colour a graph of 20 vertices, with a thousand steps for each run. The hot search is never stuck, but it "
            + "gives up its gains as fast as it makes them.";
        var table = Figures.Table(
            ["Temperature", "Solved of 10"],
            [
                ["3 throughout", hot],
                ["from 3, cooled", cooled],
            ]
        );
        return new(reply, table, Refutes: hot < cooled);
    }

    private static Counterexample StaysTrapped()
    {
        Problem robot = Problems.DeliveryRobot();
        int frozen = Figures.Solved(robot, Trapped(AnnealingAt(0)), runs: 10, steps: 1000);
        int warm = Figures.Solved(robot, Trapped(AnnealingAt(0.6)), runs: 10, steps: 1000);
        string reply =
            "Start in the robot's local minimum, 2, 4, 3, 2, 1, with a thousand steps for each run. Its one level move "
            + "leads to a twin and back again. Every way out is uphill.";
        var table = Figures.Table(
            ["Temperature", "Solved of 10"],
            [
                ["0", frozen],
                ["0.6", warm],
            ]
        );
        return new(reply, table, Refutes: frozen == 0 && warm > 0);
    }

    private static Counterexample TakesAnyGain()
    {
        Problem robot = Problems.DeliveryRobot();
        Value[] start = [2, 2, 3, 2, 1];
        Walk walk = Walks.From(robot, start);
        long best = Walks.Moves(walk).Min(move => Walks.After(walk, move));
        var frozen = new LocalSearch { From = StartRule.Values(start), Moves = AnnealingAt(0) };

        List<object[]> rows = [];
        long most = 0;
        for (int seed = 1; seed <= 5; seed++)
        {
            var steps = (frozen with { Seed = seed }).Trace(robot, limit: 50).Events.OfType<Stepped>();
            Stepped first = steps.First(step => step.Accepted);
            rows.Add([seed, $"{first.Variable} = {first.To}", first.Conflicts]);
            most = Math.Max(most, first.Conflicts);
        }

        string reply =
            $"From the robot's 2, 2, 3, 2, 1, the best move leaves {Prose.Count(best, "conflict")}. At temperature 0, "
            + "annealing still draws one move blindly, and makes it if it is no worse.";
        return new(reply, Figures.Table(["Seed", "First move made", "Conflicts left"], rows), Refutes: most > best);
    }
}
