using System.Text.RegularExpressions;
using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

public class BranchAndBoundPracticeTests
{
    [Fact]
    public void The_bounds_and_cuts_are_those_of_the_definition()
    {
        foreach (int seed in Enumerable.Range(-2, 24))
        {
            PracticeExercise exercise = Practice.BranchAndBound(seed);
            Problem problem = Problem.Parse(exercise.Model);
            Solution[] worlds = [.. new GenerateAndTest().Enumerate(problem)];
            Assert.Contains($"best solution costs {BestBefore(1)}.", $"{exercise}");
            Assert.Equal(BestBefore(1), BestBefore(3));
            Assert.Equal($"{Branch(1)}, {Branch(2)}, {Branch(3)}", exercise.Answer);

            double? BestBefore(int b) =>
                worlds.Where(world => world["A"] == 1 || world["B"].Number < b).Min(world => world.Objective);

            string Branch(int b)
            {
                Solution[] below = [.. worlds.Where(world => world["A"] == 2 && world["B"] == b)];
                double bound = problem.Costs.Sum(cost => below.Min(world => cost.Evaluate(world.World)));
                return bound < BestBefore(b) ? $"{bound} keep" : $"{bound} cut";
            }
        }
    }

    [Theory]
    [InlineData("cut", "keep", "A tie is no improvement")]
    [InlineData("keep", "cut", "could lose a better solution")]
    [InlineData(@"^\d+", "99", "99 is too high")]
    [InlineData(@"^\d+", "-1", "Add up all four tables")]
    [InlineData(" (keep|cut)", "", "then keep or cut")]
    [InlineData(@"(\d+) keep", "bound $1: not cut", "only says that it might")]
    [InlineData(@"(\d+) cut", "$1 (Cut)", "only says that it might")]
    public void A_changed_answer_is_told_what_it_gets_wrong(string pattern, string replacement, string message)
    {
        PracticeExercise exercise = Practice.BranchAndBound(1);

        Assert.Contains(message, exercise.Check(Regex.Replace(exercise.Answer, pattern, replacement)).Message);
    }

    [Fact]
    public void A_bound_without_the_untouched_table_is_told_so()
    {
        PracticeExercise exercise = Practice.BranchAndBound(1);
        double least = Problem.Parse(exercise.Model).Costs[^1].ToTable().Rows.Min(row => row.Cost);
        string answer = Regex.Replace(exercise.Answer, @"\d+", bound => $"{NumberReader.Number(bound.Value) - least}");

        Assert.Contains("C and D counts too", exercise.Check(answer).Message);
    }
}
