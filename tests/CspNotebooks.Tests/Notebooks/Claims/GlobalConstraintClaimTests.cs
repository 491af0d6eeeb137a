using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

/// <summary>What notebooks 06 and 07 claim beyond the outputs that they show.</summary>
public class GlobalConstraintClaimTests
{
    [Fact]
    public void On_other_Latin_squares_too_pairs_have_a_peak_that_matching_removes()
    {
        double peak = MeanFailures(AllDifferentStrength.Pairs, filled: 0.4);

        Assert.True(peak > 3 * MeanFailures(AllDifferentStrength.Pairs, filled: 0.2));
        Assert.Equal(1, MeanFailures(AllDifferentStrength.Pairs, filled: 0.7));
        Assert.InRange(MeanFailures(AllDifferentStrength.Matching, filled: 0.4), 0, 1);
    }

    [Fact]
    public void The_ready_made_housekeeper_is_the_exercise_seen_from_the_ovens_switch()
    {
        Problem morning = Problems.Housekeeper();
        morning.Require(morning.Variable("Bake", 0, 200) == morning["Oven"] + 5);

        Assert.Equal(Outcome.Passed, SchedulingExercises.Housekeeper.Check(morning).Outcome);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void On_other_job_shops_too_orders_and_edge_finding_fail_less(int seed)
    {
        var dice = new Random(seed);
        (int, int)[] Job() =>
            [.. Enumerable.Range(0, 6).OrderBy(_ => dice.Next()).Select(machine => (machine, dice.Next(1, 50)))];
        Problem shop = Problems.JobShop([.. Enumerable.Range(0, 6).Select(_ => Job())]);
        var partsAlone = new PropagationEngine { EdgeFinding = false, Precedences = false };

        Result strong = new AutoSolver().Best(shop);
        Result weak = new AutoSolver { Engine = partsAlone }.Best(shop);

        Assert.Equal($"{strong}", $"{weak}");
        Assert.True(3 * strong.Statistics.Failures < weak.Statistics.Failures);
    }

    private static double MeanFailures(AllDifferentStrength strength, double filled)
    {
        var solver = new AutoSolver { Engine = new PropagationEngine { AllDifferent = strength } };
        var squares = Enumerable.Range(21, 20).Select(seed => Problems.RandomLatinSquare(12, filled, seed));
        return squares.Average(square => solver.Find(square).Statistics.Failures);
    }
}
