using System.Text.RegularExpressions;
using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

public class PracticeTests
{
    private static readonly Dictionary<string, Func<long, PracticeExercise>> Generators = typeof(Practice)
        .GetMethods()
        .Where(method => method.IsStatic)
        .ToDictionary(method => method.Name, method => method.CreateDelegate<Func<long, PracticeExercise>>());

    public static TheoryData<string> Topics => [.. Generators.Keys];

    private static IEnumerable<int> Seeds => Enumerable.Range(-2, 24);

    [Theory]
    [MemberData(nameof(Topics))]
    public void A_seed_gives_its_own_small_exercise_which_only_its_answer_passes(string topic)
    {
        PracticeExercise[] drawn = [.. Seeds.Select(seed => Generators[topic](seed))];
        Assert.Equal(drawn.Length, drawn.DistinctBy(exercise => $"{exercise}").Count());
        Assert.Equal($"{drawn[0]}", $"{Generators[topic](Seeds.First())}");
        foreach (PracticeExercise exercise in drawn)
        {
            Assert.InRange(Problem.Parse(exercise.Model).Variables.Count, 2, 6);
            Assert.InRange($"{exercise.Solution}".Split('\n').Length, 4, 60);
            Assert.Contains("<li>", exercise.Solution.ToHtml());
            Assert.Equal(Outcome.NotAttempted, exercise.Check("").Outcome);
            Assert.Equal(Outcome.Passed, exercise.Check(exercise.Answer).Outcome);

            var wrong = drawn.Select(other => other.Answer).Where(answer => answer != exercise.Answer).Take(3);
            Assert.All(wrong, answer => Assert.NotEqual(Outcome.Passed, exercise.Check(answer).Outcome));
        }
    }

    [Theory]
    [MemberData(nameof(Topics))]
    public void What_a_drill_prints_can_be_typed_back(string topic)
    {
        foreach (PracticeExercise exercise in Seeds.Take(6).Select(seed => Generators[topic](seed)))
        {
            string withBraces = exercise.Answer.Replace("::", "∈").Replace('[', '{').Replace(']', '}');
            string[] forms = [$"{exercise.Solution}", withBraces, exercise.Answer.ToLowerInvariant()];
            Assert.All(forms, answer => Assert.Equal(Outcome.Passed, exercise.Check(answer).Outcome));
            Assert.Equal(Outcome.Unreadable, exercise.Check("no idea?").Outcome);

            string example = $"{exercise}".Split("like this: ")[1];
            Assert.NotEqual(Outcome.Unreadable, exercise.Check(example).Outcome);
        }
    }

    [Theory]
    [InlineData("F is a dead end with conflict set {A, B}, so the search goes back to B.", "jumps to B")]
    [InlineData("F: A", "that F = 1 clashes with?")]
    [InlineData("F: B", "that F = 2 clashes with?")]
    [InlineData("F: A, B, C", "C is not in the set")]
    [InlineData("E: A", "it still finds a value, 2")]
    public void A_dead_end_is_judged_without_giving_it_away(string answer, string message) =>
        Assert.Contains(message, Practice.Backjumping(1).Check(answer).Message);

    [Theory]
    [InlineData("D C A\n1 3 1\n1 4 1\n2 4 1\n1 4 2\n2 4 2", "says all that B meant")]
    [InlineData("1 3 1 1 4 1 1 4 2 2 4 1 2 4 2", "says all that B meant")]
    [InlineData("(1, 3, 1), (1, 4, 1), (1, 4, 2)", "one with A = 2 is missing")]
    [InlineData("(1, 3), (1, 4), (2, 4)", "Each row has 3 values")]
    public void A_table_is_read_by_its_rows_and_its_heading(string answer, string message) =>
        Assert.Contains(message, Practice.Elimination(1).Check(answer).Message);

    [Theory]
    [InlineData(nameof(Practice.ForwardChecking), false)]
    [InlineData(nameof(Practice.LookAhead), false)]
    [InlineData(nameof(Practice.ArcConsistency), false)]
    [InlineData(nameof(Practice.CompulsoryParts), false)]
    [InlineData(nameof(Practice.Element), false)]
    [InlineData(nameof(Practice.AllDifferent), true)]
    public void The_answer_prunes_two_domains_and_keeps_every_solution(string topic, bool keepsNothingElse)
    {
        foreach (PracticeExercise exercise in Seeds.Select(seed => Generators[topic](seed)))
        {
            string assigned = string.Join('\n', Regex.Matches($"{exercise}", @"(?<=after |then )\w = \d"));
            Problem problem = Problem.Parse($"{exercise.Model}\n{assigned}");
            Problem left = Problem.Parse(exercise.Answer);
            Solution[] solutions = [.. new GenerateAndTest().Enumerate(problem)];
            Assert.True(left.Variables.Count(x => x.Domain.Size < problem[x.Name].Domain.Size) >= 2);
            foreach (Variable x in left.Variables)
            {
                HashSet<Value> used = [.. solutions.Select(solution => solution[x.Name])];
                Assert.Subset(x.Domain.ToHashSet(), used);
                Assert.True(!keepsNothingElse || used.Count == x.Domain.Size);
            }
        }
    }

    [Fact]
    public void The_eliminated_table_is_what_the_variables_constraints_allow()
    {
        foreach (PracticeExercise exercise in Seeds.Select(seed => Practice.Elimination(seed)))
        {
            string gone = Regex.Match($"{exercise}", @"Eliminate (\w)").Groups[1].Value;
            string declarations = exercise.Model.Split('\n')[0];
            Problem part = Problem.Parse($"{declarations}\n{RulesOn(exercise, gone)}");
            Variable[] kept = [.. part.Variables.Where(x => x.Name != gone)];
            var rows = new GenerateAndTest().Enumerate(part).Select(Row).Distinct().Order(StringComparer.Ordinal);
            Assert.Equal(string.Join(", ", rows), exercise.Answer);

            string Row(Solution solution) => $"({string.Join(", ", kept.Select(x => solution[x]))})";
        }
    }

    [Fact]
    public void The_dead_end_blames_the_oldest_clash_of_each_value()
    {
        foreach (PracticeExercise exercise in Seeds.Select(seed => Practice.Backjumping(seed)))
        {
            Assert.Equal(FirstDeadEnd(exercise), exercise.Answer);
        }
    }

    [Fact]
    public void The_move_is_the_one_that_a_recount_of_every_successor_gives()
    {
        foreach (int seed in Seeds.Take(10))
        {
            PracticeExercise exercise = Practice.LocalSearch(seed);
            string position = Regex.Match($"{exercise}", @"stands at (.*?)\.").Groups[1].Value;
            string[] start = position.Split(", ");
            string[] rules = exercise.Model.Split('\n')[1].Split(", ");
            char busiest = "ABCDE".MaxBy(x => Broken(start).Count(rule => rule.Contains(x)));
            string movable = int.IsEvenInteger(seed) ? $"{busiest}" : "ABCDE";
            var moves = movable.SelectMany(x => "123".Select(value => $"{x} = {value}")).Except(start);

            Assert.Equal(moves.MinBy(move => Broken(After(move)).Count()), exercise.Answer);
            Assert.Single(moves, move => exercise.Check(move).Outcome == Outcome.Passed);

            string[] After(string move) => [.. start.Where(held => held[0] != move[0]), move];

            IEnumerable<string> Broken(string[] values)
            {
                string domains = string.Join('\n', values.Select(held => $"{held[0]} :: [{held[^1]}]"));
                Result Test(string rule) => new GenerateAndTest().Find(Problem.Parse($"{domains}\n{rule}"));
                return rules.Where(rule => Test(rule).Solution is null);
            }
        }
    }

    /// <summary>Gives each variable its first value that clashes with no earlier one, until one has none.</summary>
    private static string FirstDeadEnd(PracticeExercise exercise)
    {
        Problem problem = Problem.Parse(exercise.Model);
        List<Value> values = [];
        foreach (Variable x in problem.Variables)
        {
            Value[] free = [.. x.Domain.Where(value => Culprit(x, value) is null)];
            if (free is [])
            {
                var culprits = x.Domain.Select(value => Culprit(x, value).Name).Distinct().Order();
                return $"{x}: {string.Join(", ", culprits)}";
            }

            values.Add(free[0]);
        }

        return "no dead end";

        Variable Culprit(Variable x, Value value) =>
            problem.Variables.Take(x.Index).FirstOrDefault(y => Clash(x, value, y));

        bool Clash(Variable x, Value value, Variable y)
        {
            string pair = $"{x} :: [{value}], {y} :: [{values[y.Index]}]\n{RulesOn(exercise, x.Name, y.Name)}";
            return new GenerateAndTest().Find(Problem.Parse(pair)).Solution is null;
        }
    }

    /// <summary>The rules of an exercise that have all of these variables.</summary>
    private static string RulesOn(PracticeExercise exercise, params string[] names)
    {
        string[] rules = exercise.Model.Split('\n')[1].Split(", ");
        return string.Join('\n', rules.Where(rule => names.All(rule.Contains)));
    }
}
