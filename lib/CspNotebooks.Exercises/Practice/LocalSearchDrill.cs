using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>Asks for one move of best improvement, or of two-stage choice.</summary>
internal static class LocalSearchDrill
{
    public static Drill? Attempt(SeededRandom random, bool twoStage)
    {
        string model = RandomModels.Network(random, variables: 5, values: 3, constraints: 7);
        Problem problem = Problem.Parse(model);
        Value[] start = [.. RandomModels.Numbers(random, count: 5, low: 1, high: 3).Select(number => (Value)number)];
        Walk walk = Walks.From(problem, start);
        if (Least(problem.Variables, x => -walk.ConflictsOf(x)) is not [var busiest])
        {
            return null;
        }

        Move[] all = Walks.Moves(walk);
        Move[] ofBusiest = [.. all.Where(move => move.Variable.Equals(busiest))];
        if (Best(walk, all) is not [var greedy] || Best(walk, ofBusiest) is not [var staged])
        {
            return null;
        }

        if (greedy.Variable.Equals(busiest))
        {
            return null;
        }

        Move right = twoStage ? staged : greedy;
        string rule = twoStage ? "two-stage choice make, with the best other value" : "best improvement make";
        var replay = new LocalSearch
        {
            From = StartRule.Values(start),
            Moves = MoveRule.Given((right.Variable.Name, right.Value)),
        };
        return new Drill(
            Model: model,
            Question: $"A local search stands at {Walks.Position(walk)}. Which move does {rule}?",
            Example: "C = 1",
            Hint: "List the broken constraints first. A move can mend some of them, and break others that hold now.",
            Answer: Walks.Text(right),
            Check: answer => Check(Walks.ReadMove(answer, problem), right, walk, twoStage),
            Steps: twoStage ? TwoStageSteps(walk, ofBusiest) : GreedySteps(walk, all, busiest),
            Picture: Show.Of(replay.Trace(problem, limit: 1))
        );
    }

    private static Move[] Best(Walk walk, Move[] moves) => Least(moves, move => Walks.After(walk, move));

    private static T[] Least<T>(IReadOnlyList<T> items, Func<T, long> score)
    {
        long least = items.Min(score);
        return [.. items.Where(item => score(item) == least)];
    }

    private static string Check(Move given, Move right, Walk walk, bool twoStage)
    {
        Variable x = given.Variable;
        Unless(given.Value != walk.ValueOf(x), $"{x} is {given.Value} already. A move changes the value.");
        Unless(
            !twoStage || x.Equals(right.Variable),
            $"Two-stage choice picks the variable first. {x} is in {Conflicts(walk.ConflictsOf(x))}, "
                + "and another is in more."
        );

        string leaves = $"{Walks.Text(given)} leaves {Conflicts(Walks.After(walk, given))}";
        string rival = twoStage ? $"other value of {x}" : "other move";
        Unless(given.Equals(right), $"{leaves}, and some {rival} leaves fewer.");
        return $"{leaves}, and no other move that the rule looks at does as well.";
    }

    private static string[] GreedySteps(Walk walk, Move[] moves, Variable busiest)
    {
        var byVariable = moves.GroupBy(move => move.Variable);
        return
        [
            Broken(walk),
            .. byVariable.Select(ofOne => $"{Prose.List(ofOne.Select(move => Outcome(walk, move)))}."),
            $"Take the move that leaves the fewest. It does not move {busiest}, though that is in the most conflicts.",
        ];
    }

    private static string[] TwoStageSteps(Walk walk, Move[] moves)
    {
        var counts = walk.Problem.Variables.Select(x => $"{x} is in {walk.ConflictsOf(x)}");
        return
        [
            Broken(walk),
            $"Of those, {Prose.List(counts)}. So the first stage picks {moves[0].Variable}.",
            $"{Prose.List(moves.Select(move => Outcome(walk, move)))}.",
            "The second stage takes the better of these, though a move of another variable would leave fewer.",
        ];
    }

    private static string Broken(Walk walk)
    {
        var broken = walk.Problem.Constraints.Where(constraint => !constraint.Holds(walk.World));
        return $"The start has {Conflicts(walk.Conflicts)}: {Prose.List(broken)}.";
    }

    private static string Outcome(Walk walk, Move move) => $"{Walks.Text(move)} leaves {Walks.After(walk, move)}";

    private static string Conflicts(long count) => Prose.Count(count, "conflict");
}
