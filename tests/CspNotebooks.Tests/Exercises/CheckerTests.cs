using System.Reflection;
using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

/// <summary>What each checker says of its samples. The notebooks' own runs cover the reference answers.</summary>
public class CheckerTests
{
    private static readonly Dictionary<string, Samples> All = typeof(Samples)
        .Assembly.GetTypes()
        .Where(type => type.Name.EndsWith(nameof(Samples), StringComparison.Ordinal))
        .SelectMany(type => (IEnumerable<Samples>)type.GetMethod("All")?.Invoke(null, []) ?? [])
        .ToDictionary(samples => samples.Id);

    public static TheoryData<string> Ids => [.. All.Keys];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Each_sample_gets_its_verdict_and_is_told_why(string id)
    {
        List<string> surprises = [];
        foreach (SampleAnswer sample in All[id].List)
        {
            Verdict verdict = sample.Check();
            if (verdict.Outcome != sample.Outcome || !verdict.Message.Contains(sample.Says))
            {
                surprises.Add($"Expected {sample.Outcome}, '{sample.Says}'. Got: {verdict}");
            }
        }

        Assert.True(surprises is [], string.Join("\n", surprises));
    }

    [Fact]
    public void Every_exercise_has_two_wrong_answers_and_a_right_one_unlike_its_reference()
    {
        var properties = typeof(Verdict).Assembly.GetExportedTypes().SelectMany(type => type.GetProperties());
        PropertyInfo[] exercises = [.. properties.Where(one => one.PropertyType.Name == typeof(Exercise<>).Name)];
        string[] ids = [.. exercises.Select(one => (string)((dynamic)one.GetValue(null)).Id)];
        Assert.Equal(ids.Order(), All.Keys.Order());

        foreach (var (id, samples) in All)
        {
            string reference = File.ReadAllText(Repository.At("notebooks", "solutions", $"{id}.csx"));
            var wrong = samples.List.Where(sample => sample.Outcome == Outcome.Failed && sample.Says != "");
            var right = samples.List.Where(sample => sample.Outcome == Outcome.Passed);
            Assert.True(wrong.Count() >= 2, $"{id} lacks two wrong answers.");
            Assert.True(right.Any(sample => !sample.IsIn(reference)), $"{id} lacks a right answer of its own.");
        }
    }

    [Fact]
    public void A_part_of_a_solver_runs_just_while_its_latest_check_has_passed()
    {
        int calls = 0;
        Assert.Equal(Outcome.Passed, OwnSolverExercises.Hall.Check(Counted).Outcome);
        Assert.Equal((1, "Your parts: Hall sets. Supplied parts: none."), UseThePart());

        OwnSolverExercises.Hall.Check((_, _) => false);
        Assert.Equal((0, "Your parts: none. Supplied parts: Hall sets."), UseThePart());

        bool Counted(IDomains domains, Variable[] xs)
        {
            calls++;
            return Supplied.PruneByHall(domains, xs);
        }

        (int Calls, string Whose) UseThePart()
        {
            calls = 0;
            var bench = new Bench(Problem.Parse("A :: 1..1, B :: 1..2"));
            Assert.True(Parts.PruneByHall(bench.Domains, bench.Variables));
            Assert.Equal("A ∈ {1}, B ∈ {2}", $"{bench}");
            return (calls, $"{Parts.Whose(5)}");
        }
    }

    [Fact]
    public void An_answer_that_is_not_understood_has_its_own_badge_and_no_hints()
    {
        Verdict verdict = ConsistencyExercises.Gac.Check("X != 2");
        Assert.StartsWith("Exercise gac-domains: not understood. '!' has no meaning here.", $"{verdict}");
        Assert.Contains("? Not understood", verdict.ToHtml());
        Assert.DoesNotContain("Hint 1", verdict.ToHtml());
    }

    [Fact]
    public void A_search_that_takes_too_long_is_not_blamed_on_a_loop()
    {
        var exercise = new Exercise<Problem>("slow", model => $"{new GenerateAndTest().Count(model)}")
        {
            TimeLimit = TimeSpan.FromMilliseconds(200),
        };
        string message = exercise.Check(Problems.Queens(30)).Message;
        Assert.StartsWith("The solver was still searching your model", message);
        Assert.DoesNotContain("loop", message);
    }

    [Fact]
    public void An_endless_loop_gives_a_message()
    {
        var exercise = new Exercise<Func<int>>("loop", answer => $"{Trials.Call("nothing", answer)}")
        {
            TimeLimit = TimeSpan.FromMilliseconds(200),
        };
        Assert.Contains("loop that never ends", exercise.Check(Spin).Message);
        try
        {
            throw new InvalidOperationException();
        }
        catch (InvalidOperationException)
        {
            Assert.Contains("loop that never ends", exercise.Check(Spin).Message);
        }

        static int Spin()
        {
            int turns = 1;
            while (turns % 2 != 0)
            {
                turns += 2;
            }

            return turns;
        }
    }
}
