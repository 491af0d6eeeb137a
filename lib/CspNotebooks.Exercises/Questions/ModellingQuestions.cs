using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 01.</summary>
internal static class ModellingQuestions
{
    private const string Sum = "TWO + TWO = FOUR";

    public static Question[] All =>
        [
            new(
                "missing-edge",
                "Two variables have no edge between them in the constraint graph. What follows, and why?",
                Answer: "Only that no constraint has both in its scope. Others may still tie them together.",
                Reason: "Influence runs along paths. Only with no path between them are they sure to be independent.",
                [
                    new(
                        "They are independent: if each has some value in a solution, some solution has both values.",
                        NotIndependent
                    ),
                    new(
                        "They can take the same value in some solution, since only an edge could keep them apart.",
                        NeverEqual
                    ),
                ]
            ),
            new(
                "negate-the-statement",
                "To test whether a statement holds in all models, the solver searches with its negation added. Why?",
                Answer: "Any solution is then a counterexample, and the statement holds just if there is none.",
                Reason: "So a yes takes a search to the end, while one counterexample is enough for a no.",
                [
                    new(
                        "It is only faster. Finding a solution with the statement itself added would prove the same.",
                        OneModelIsNotAll
                    ),
                    new(
                        "Either the statement or its negation holds in all models, so testing one settles both.",
                        NeitherHolds
                    ),
                    new(
                        "If the negation has no solution then the statement has one, so this also finds a model.",
                        NoModelAtAll
                    ),
                ]
            ),
            new(
                "why-carries-help",
                "Why does backtracking need so many fewer nodes for the model with carries?",
                Answer: "A column's equation can be tested after a few choices, so a bad start is dropped early.",
                Reason: "The single equation waits for every letter, so it can reject nothing but leaves.",
                [
                    new(
                        "It has fewer worlds, and the fewer worlds there are, the less there is to search.",
                        MoreWorlds
                    ),
                    new(
                        "It has more constraints, and every further constraint cuts some nodes from the tree.",
                        LateConstraint
                    ),
                ]
            ),
        ];

    private static Counterexample NotIndependent()
    {
        Problem abc = Problems.Abc();
        Solution[] solutions = [.. new Backtracking().Enumerate(abc)];
        bool eachOccurs = solutions.Any(one => one["A"] == 2) && solutions.Any(one => one["C"] == 3);
        bool bothOccur = solutions.Any(one => one["A"] == 2 && one["C"] == 3);
        const string reply =
            "In A < B < C no edge joins A and C. One solution has A = 2 and another has C = 3, "
            + "but none has both: B would have no room.";
        return new(reply, Show.SideBySide(Show.Graph(abc), solutions), Refutes: eachOccurs && !bothOccur);
    }

    private static Counterexample NeverEqual()
    {
        Problem map = Problems.Australia();
        bool hasEdge = map.Constraints.Any(border =>
            border.Scope.Contains(map["NT"]) && border.Scope.Contains(map["V"])
        );
        Answer differ = Models.Judge.TrueInAllModels(map, map["NT"] != map["V"]);
        const string reply =
            "NT and V do not touch, yet three colours never let them match. "
            + "SA takes one colour, and the regions along its border must alternate the other two.";
        Result example = Models.Judge.Find(map);
        return new(reply, example, Refutes: !hasEdge && differ.Holds == true);
    }

    private static Counterexample OneModelIsNotAll()
    {
        Problem abc = Problems.Abc();
        Result all = new Backtracking().All(abc);
        int holding = new Backtracking().Enumerate(abc).Count(one => one["A"] == 1);
        string reply =
            $"Add A = 1 to A < B < C, and there is a solution. But A = 1 holds in only {holding} of the {all.Count} "
            + "models: a solution shows that a statement is possible, not that it is certain.";
        return new(reply, all, Refutes: holding > 0 && holding < all.Count);
    }

    private static Counterexample NeitherHolds()
    {
        Problem abc = Problems.Abc();
        Answer statement = Models.Judge.TrueInAllModels(abc, abc["B"] == 2);
        Answer negation = Models.Judge.TrueInAllModels(abc, abc["B"] != 2);
        const string reply = "In A < B < C, some models have B = 2 and others do not. So both get a no.";
        bool neither = statement.Holds == false && negation.Holds == false;
        return new(reply, Show.SideBySide(statement, negation), Refutes: neither);
    }

    private static Counterexample NoModelAtAll()
    {
        Problem map = Problems.Australia("red", "green");
        Answer always = Models.Judge.TrueInAllModels(map, map["T"] == "red");
        Answer exists = Models.Judge.Exists(map);
        const string reply =
            "With two colours Australia has no model. Then nothing has a counterexample, "
            + "so every statement holds in all models, and in none.";
        return new(reply, Show.SideBySide(always, exists), Refutes: always.Holds == true && exists.Holds == false);
    }

    private static Counterexample MoreWorlds()
    {
        Problem plain = Problems.Cryptarithm(Sum);
        Problem withCarries = Problems.Cryptarithm(Sum, carries: true);
        string reply =
            $"It has more: {Prose.Number(withCarries.WorldCount)} against {Prose.Number(plain.WorldCount)}, "
            + "since each carry doubles them. What counts is how few of them the search has to reach.";
        return new(reply, withCarries, Refutes: withCarries.WorldCount > plain.WorldCount);
    }

    private static Counterexample LateConstraint()
    {
        const string oneEquation = "A, B, C :: 1..4\nA + B + C = 6";
        Result before = new Backtracking().Count(Problem.Parse(oneEquation));
        Result after = new Backtracking().Count(Problem.Parse($"{oneEquation}\nA + B = C"));
        string reply =
            $"Over 1..4, A + B + C = 6 takes {before.Statistics.Nodes} nodes. Add A + B = C: solutions go, but no node "
            + "does, because that constraint too can be tested only at the leaves.";
        bool sameTree = after.Statistics.Nodes == before.Statistics.Nodes;
        return new(reply, Show.SideBySide(before, after), Refutes: sameTree && after.Count < before.Count);
    }
}
