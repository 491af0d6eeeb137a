using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 10.</summary>
internal static class PopulationQuestions
{
    public static Question[] All =>
        [
            new(
                "beam-or-many-searches",
                "How does a beam of ten differ from ten greedy descents that run side by side?",
                Answer: "Its effort moves to the most promising individuals, and the other lines die out.",
                Reason: "That is its strength and its weakness: it soon has all its eggs in one basket.",
                [
                    new("Only in bookkeeping, since each individual gives way to its own best successor.", Collapses),
                    new("It needs a tenth of the steps of one descent, since it makes ten moves in each.", SavesFew),
                ]
            ),
            new(
                "boltzmann-differences",
                "Two individuals have 1 and 2 conflicts. Ten conflicts are added to each, and the temperature stays. "
                    + "What happens to their chances in the lottery?",
                Answer: "Nothing, since only the difference between their conflicts counts.",
                Reason: "Both weights are multiplied by the same factor, which cancels when you divide by their sum.",
                [
                    new("They become nearly equal, since 11 and 12 differ by less than a tenth.", StayApart),
                    new("Both become tiny, since the weight falls steeply with every conflict.", StayLarge),
                ]
            ),
            new(
                "what-crossover-gives",
                "What can you rely on a crossover to give?",
                Answer: "Children in which each variable has a value from one of the parents.",
                Reason: "So a value that the whole population has lost can come back by mutation alone.",
                [
                    new("At least one child that is no worse than the worse of its two parents.", BothAreWorse),
                    new("Any assignment at all, sooner or later, even with no mutation.", LosesValues),
                ]
            ),
        ];

    private static Counterexample Collapses()
    {
        const int queens = 20;
        Evolution run = new BeamSearch { Size = 10, Seed = 1 }.Evolve(Problems.QueensAllDifferent(queens), limit: 1);
        double fall = run.Generations[0].Diversity - run.Generations[1].Diversity;
        const double twoMoves = 2.0 / queens;
        string reply =
            $"If each of two individuals moved one of its {queens} queens, they could come to agree on two more at "
            + $"most, so the diversity would fall by {Prose.Real(twoMoves)} at most. In the beam's first step it "
            + $"falls by {Hundredths(fall)}: most individuals leave no successor.";
        object[][] rows = [.. run.Generations.Select(one => new object[] { one.Number, Hundredths(one.Diversity) })];
        return new(reply, Figures.Table(["Generation", "Diversity"], rows), Refutes: fall > twoMoves);
    }

    private static Counterexample SavesFew()
    {
        Problem queens = Problems.QueensAllDifferent(12);
        long? Median(int size) => Figures.Runs(queens, new BeamSearch { Size = size }, runs: 9, steps: 100).MedianSteps;

        long? narrow = Median(1);
        long? wide = Median(10);
        string reply =
            "The ten moves are made in ten different assignments, and do not add up. Each individual is still one "
            + "move from its parent. Here is the median of nine runs on twelve queens.";
        var table = Figures.Table(
            ["Beam", "Steps"],
            [
                ["of 1", $"{narrow}"],
                ["of 10", $"{wide}"],
            ]
        );
        return new(reply, table, Refutes: 10 * wide > 2 * narrow);
    }

    private static Counterexample StayApart()
    {
        string reply = "At temperature 1, the better one is drawn e times as often as the other, in both cases.";
        return new(reply, Lotteries(), Refutes: Math.Abs(Share(11, 12) - Share(1, 2)) < 0.01 && Share(11, 12) > 0.7);
    }

    private static Counterexample StayLarge()
    {
        string reply = "The weights do become tiny. But somebody wins each draw, so the chances still add up to 1.";
        return new(reply, Lotteries(), Refutes: Share(11, 12) > 0.5);
    }

    private static View Lotteries()
    {
        static object[] Row(int better, int worse)
        {
            string weights = $"{Weight(better)} and {Weight(worse)}";
            double share = Share(better, worse);
            return [$"{better} and {worse}", weights, $"{Hundredths(share)} and {Hundredths(1 - share)}"];
        }

        static string Weight(int conflicts) => Prose.Scientific(Cooling.Acceptance(conflicts, 1));

        return Figures.Table(["Conflicts", "Weights", "Chances"], [Row(1, 2), Row(11, 12)]);
    }

    /// <summary>The chance of the first of two individuals, at temperature 1.</summary>
    private static double Share(int first, int second)
    {
        double weight = Cooling.Acceptance(first, 1);
        return weight / (weight + Cooling.Acceptance(second, 1));
    }

    private static Counterexample BothAreWorse()
    {
        Family family = Crossover.At(2).Breed(Problems.QueensAllDifferent(4), [2, 4, 1, 3], [3, 1, 4, 2]);
        string reply =
            "Cross the two solutions of four queens in the middle. Each half was right only beside its own other "
            + "half, so both children have conflicts.";
        return new(reply, family, Refutes: family.Conflicts is [0, 0, > 0, > 0]);
    }

    private static Counterexample LosesValues()
    {
        Problem problem = Problem.Parse("A, B, C :: 1..50\nA = 7, B = 7, C = 7");
        var barren = new GeneticAlgorithm { Size = 40, Mutations = 0 };
        int without = Figures.Solved(problem, barren, runs: 10, steps: 100);
        int mutated = Figures.Solved(problem, barren with { Mutations = 0.5 }, runs: 10, steps: 100);
        string reply =
            "Three variables have 50 values each, and all must be 7. Of 40 random individuals, often none has A = 7, "
            + "and then no crossover can make one. A value that was there can die out, too.";
        var table = Figures.Table(
            ["Breeding", "Solved of 10"],
            [
                ["crossover alone", without],
                ["with mutation", mutated],
            ]
        );
        return new(reply, table, Refutes: without < 5 && without < mutated);
    }

    private static string Hundredths(double number) => Prose.Real(Math.Round(number, 2));
}
