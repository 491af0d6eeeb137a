using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 06.</summary>
internal static class GlobalConstraintQuestions
{
    private const string Crowded = "A :: [1, 2], B :: [2, 3], C :: [1, 3], D :: 1..4";
    private const string AsOne = $"{Crowded}, alldifferent([A, B, C, D])";
    private const string AsPairs = $"{Crowded}, A != B, A != C, A != D, B != C, B != D, C != D";
    private const string Lookup = "I :: 1..5, V :: [2, 3, 4, 6], element(I, [6, 2, 3, 4, 3], V)";

    public static Question[] All =>
        [
            new(
                "quiescence",
                "The engine reaches quiescence, and no domain is empty. What do you know?",
                Answer: "Only that no propagator can remove anything by itself. A search may still fail.",
                Reason: "Each propagator sees one constraint. What follows only from several at once can stay hidden.",
                [
                    new("That there is a solution, since every constraint can still be satisfied.", QuietButUnsolvable),
                    new("That if there is a solution at all, then each value left is part of one.", QuietWithDeadValue),
                    new("That each propagator has run just once, since a second run finds nothing new.", RunsAgain),
                ]
            ),
            new(
                "alldifferent-sees-more",
                "Why can alldifferent remove values that arc consistency on its ≠ constraints keeps?",
                Answer: "It counts the values that several variables have between them, which no pair can.",
                Reason: "To one ≠, every value has a support while the other side has two. Only sets run short.",
                [
                    new("It is a stricter rule, so some solutions of the ≠ constraints break it.", SameSolutions),
                    new(
                        "It only gets there sooner: with enough rounds, the pairs would remove them too.",
                        PairsNeverDo
                    ),
                    new(
                        "It notices variables whose domains are identical, and only those can use values up.",
                        UnlikeDomains
                    ),
                ]
            ),
            new(
                "element-loses-a-position",
                "element(I, list, V) is at quiescence. Then I loses a position. When does V lose the item there?",
                Answer: "When no other position that I still has holds the same item.",
                Reason: "A value of V needs just one support, and each position that holds it is one.",
                [
                    new(
                        "Always, since each position stands for one value of V, and each value for one position.",
                        HeldTwice
                    ),
                    new("Only once I is down to one position, since until then the item is not known.", PrunesEarly),
                    new("Only if the item is the least or the greatest value, since V cannot have holes.", MakesAHole),
                ]
            ),
        ];

    private static Propagation Propagate(string model) => Inference.Engine.Propagate(Problem.Parse(model));

    private static Counterexample QuietButUnsolvable()
    {
        Propagation left = Propagate("X, Y, Z :: 1..2, X != Y, Y != Z, X != Z");
        Result count = Models.Judge.Count(left.Problem);
        string reply = "Take X ≠ Y, Y ≠ Z and X ≠ Z, on two values. Each can be satisfied, but not all three at once.";
        return new(reply, Show.SideBySide(left, count), Refutes: !left.Failed && count.Count == 0);
    }

    private static Counterexample QuietWithDeadValue()
    {
        Propagation left = Propagate("X, Y :: 1..2, Z :: 1..3, X != Y, Y != Z, X != Z");
        Result all = Models.Judge.All(left.Problem);
        string reply = "X, Y and Z must differ in pairs. Z keeps 1 and 2, although it is 3 in every solution.";
        bool isAlwaysThree = all.Count > 0 && all.Solutions.All(solution => solution["Z"] == 3);
        return new(reply, Show.SideBySide(left, all), Refutes: left["Z"].Size == 3 && isAlwaysThree);
    }

    private static Counterexample RunsAgain()
    {
        Propagation left = Propagate("X, Y, Z :: 1..4, X < Y, Y < Z");
        int runs = left.Events.OfType<Ran>().Count();
        string reply = $"X < Y and Y < Z take {runs} runs. When the second lowers Y, the first has more to remove.";
        return new(reply, Show.Stepper(left), Refutes: !left.Failed && runs > left.Problem.Constraints.Count);
    }

    private static Counterexample SameSolutions()
    {
        Result one = Models.Judge.All(Problem.Parse(AsOne));
        Result pairs = Models.Judge.All(Problem.Parse(AsPairs));
        string reply = $"With {Crowded}, both have these {one.Count} solutions. Only the pruning differs.";
        bool areSame = one.Solutions.Select(x => $"{x}").ToHashSet().SetEquals(pairs.Solutions.Select(x => $"{x}"));
        return new(reply, one, Refutes: one.Count > 0 && areSame);
    }

    private static Counterexample PairsNeverDo()
    {
        Propagation pairs = Inference.ArcConsistency.Propagate(Problem.Parse(AsPairs));
        Propagation one = Propagate(AsOne);
        string reply = "Here a whole round over the pairs removes nothing, so every further round would be the same.";
        bool pairsAreIdle = !pairs.Events.OfType<Pruned>().Any();
        return new(reply, Show.SideBySide(pairs, one), Refutes: pairsAreIdle && one["D"].Size == 1);
    }

    private static Counterexample UnlikeDomains()
    {
        Propagation left = Propagate(AsOne);
        string reply = "No two of A, B and C have the same domain. Still they have only three values between them.";
        return new(reply, left, Refutes: left["D"].Size == 1);
    }

    private static Counterexample HeldTwice()
    {
        Propagation left = Propagate($"{Lookup}, I != 3");
        string reply = "In [6, 2, 3, 4, 3], I loses position 3. V keeps the 3, which is also at position 5.";
        return new(reply, left, Refutes: left["V"].Contains(3));
    }

    private static Counterexample PrunesEarly()
    {
        Propagation left = Propagate($"{Lookup}, I != 1");
        string reply = "In [6, 2, 3, 4, 3], I loses position 1 and keeps the others. V loses the 6 at once.";
        return new(reply, left, Refutes: left["I"].Size > 1 && !left["V"].Contains(6));
    }

    private static Counterexample MakesAHole()
    {
        Propagation left = Propagate($"{Lookup}, I != 4");
        string reply = "In [6, 2, 3, 4, 3], I loses position 4. V loses the 4, from between its 3 and its 6.";
        return new(reply, left, Refutes: !left["V"].Contains(4) && left["V"].Min < 4 && left["V"].Max > 4);
    }
}
