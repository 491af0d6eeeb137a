using System.Globalization;
using System.Text.RegularExpressions;
using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

/// <summary>The drills on heuristics and on path consistency, worked out again by enumeration.</summary>
public class ChoiceAndPathDrillTests
{
    private static IEnumerable<int> Seeds => Enumerable.Range(0, 12);

    [Fact]
    public void The_next_assignment_follows_MRV_then_the_degree_then_LCV()
    {
        foreach (PracticeExercise exercise in Seeds.Select(seed => Practice.Heuristics(seed)))
        {
            Problem problem = Problem.Parse(exercise.Model);
            Variable a = problem["A"];
            string digit = Regex.Match($"{exercise}", @"assigned A = (\d)").Groups[1].Value;
            Value assigned = int.Parse(digit, CultureInfo.InvariantCulture);
            Variable[] open = [.. problem.Variables.Skip(1)];

            Variable next = open.MinBy(x => (Left(x).Count(), -Degree(x)));
            Value gentlest = Left(next).MinBy(value => Lost(next, value));

            Assert.Equal($"{next} = {gentlest}", exercise.Answer);
            Assert.NotEqual(open.MinBy(x => Left(x).Count()), next);
            Assert.NotEqual(Left(next).First(), gentlest);

            IEnumerable<Value> Left(Variable x) => x.Domain.Where(value => Agree(a, assigned, x, value));

            int Degree(Variable x) => open.Except([x]).Sum(y => Between(x, y).Count());

            int Lost(Variable x, Value value) =>
                open.Except([x]).Sum(y => Left(y).Count(other => !Agree(x, value, y, other)));

            IEnumerable<Constraint> Between(Variable x, Variable y) =>
                problem.Constraints.Where(one => one.Scope.Contains(x) && one.Scope.Contains(y));

            bool Agree(Variable x, Value value, Variable y, Value other) =>
                Between(x, y).All(one => one.Scope[0].Equals(x) ? one.Allows(value, other) : one.Allows(other, value));
        }
    }

    [Fact]
    public void The_pairs_are_those_of_the_solutions_and_those_that_path_consistency_leaves()
    {
        foreach (PracticeExercise exercise in Seeds.Select(seed => Practice.PathConsistency(seed)))
        {
            Problem problem = Problem.Parse(exercise.Model);
            var solved = new GenerateAndTest().Enumerate(problem).Select(one => (one["A"], one["C"]));
            Assert.Equal(Listed(solved), exercise.Answer);

            Propagation left = Inference.PathConsistency.Propagate(problem);
            var removed = left.Events.OfType<PairRemoved>().Where(one => $"{one.First}{one.Second}" == "AC");
            var pairs = left["A"].SelectMany(_ => left["C"], (a, c) => (a, c));
            Assert.Equal(
                Listed(pairs.Except(removed.Select(one => (one.FirstValue, one.SecondValue)))),
                exercise.Answer
            );
        }

        static string Listed(IEnumerable<(Value, Value)> pairs) =>
            string.Join(", ", pairs.Select(pair => $"{pair}").Distinct().Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("A = 1", "has its value already")]
    [InlineData("D = 1", "4 values left, and another variable has fewer")]
    [InlineData("B = 1", "2 constraints with unassigned variables")]
    [InlineData("F = 2", "forward checking has removed 2")]
    [InlineData("F = 1", "takes 8 values")]
    public void A_wrong_assignment_is_told_which_rule_it_breaks(string answer, string message) =>
        Assert.Contains(message, Practice.Heuristics(1).Check(answer).Message);

    [Theory]
    [InlineData("(4, 4)", "No value of B")]
    [InlineData("(1, 1)", "No value of D")]
    [InlineData("(0, 1)", "no pair of values from 1 to 4")]
    [InlineData("(1, 2), (1, 3)", "one with A = 2 is missing")]
    public void A_wrong_pair_is_told_which_path_removes_it(string answer, string message) =>
        Assert.Contains(message, Practice.PathConsistency(1).Check(answer).Message);
}
