using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>Checks a student's filter for alldifferent against enumeration, on small domains.</summary>
internal static class AllDifferentTrials
{
    private const string HallAdvice =
        "The set holds the variables whose domains lie within D(x), and only those outside it lose values.";

    private const string MatchingAdvice =
        "A value goes only if the others cannot all be placed. Each of them starts with a new set seen.";

    public static string CheckHall(Func<IDomains, Variable[], bool> answer)
    {
        TryAll(answer, (bench, _) => UnusedHallSet(bench), HallAdvice);
        return $"It loses no solution, and uses every Hall set that is one variable's domain. {Bench.Alone}";
    }

    public static string CheckMatching(Func<IDomains, Variable[], bool> answer)
    {
        TryAll(answer, UselessValue, MatchingAdvice);
        return $"It keeps just the values that are in a solution: that is GAC. {Bench.Alone}";
    }

    /// <param name="answer">The student's filter.</param>
    /// <param name="overlooked">From what is left and the solutions, what should have gone, if anything.</param>
    /// <param name="whatMayGo">The rule, for an answer that prunes too much.</param>
    private static void TryAll(
        Func<IDomains, Variable[], bool> answer,
        Func<Bench, int[][], string?> overlooked,
        string whatMayGo
    )
    {
        foreach (Problem problem in Problems())
        {
            var bench = new Bench(problem);
            string input = $"{bench}";
            var worlds = Worlds.Over(bench.Variables, new int[bench.Variables.Length]);
            int[][] solutions = [.. worlds.Where(AreDifferent).Select(world => world.ToArray())];
            bool said = RunUntilQuiet(answer, bench, input);

            string outcome = said ? $"you leave {bench}" : "you return false";
            if (solutions.FirstOrDefault(world => !said || !IsLeft(bench, world)) is { } lost)
            {
                throw new WrongAnswerException(
                    $"With {input}, {outcome}. That prunes too much: it loses {new Solution(problem, lost)}. "
                        + whatMayGo
                );
            }

            string? missed = said ? overlooked(bench, solutions) : null;
            Unless(missed is null, $"With {input}, {outcome} and return true. That prunes too little: {missed}.");
        }
    }

    private static bool AreDifferent(int[] world) => world.Distinct().Count() == world.Length;

    private static bool IsLeft(Bench bench, int[] world) =>
        bench.Variables.All(x => bench.Domains.Contains(x, world[x.Index]));

    /// <summary>As the fixpoint would: a filter that has pruned is run again.</summary>
    private static bool RunUntilQuiet(Func<IDomains, Variable[], bool> answer, Bench bench, string input)
    {
        string before;
        do
        {
            before = $"{bench}";
            if (!Trials.Call(input, () => answer(bench.Domains, [.. bench.Variables])))
            {
                return false;
            }

            bench.CheckNoneEmpty(input);
        } while ($"{bench}" != before);

        return true;
    }

    private static string? UnusedHallSet(Bench bench)
    {
        foreach (int[] values in bench.Variables.Select(bench.Domains.Values))
        {
            Variable[] inside = Supplied.Inside(bench.Domains, bench.Variables, values);
            string have = $"{Prose.List(inside)} {(inside.Length == 1 ? "has" : "have")} only {Prose.List(values)}";
            if (inside.Length > values.Length)
            {
                return $"{have}, which is too few, so that is a failure";
            }

            var rivals = bench.Variables.Except(inside).Where(y => bench.Domains.Values(y).Intersect(values).Any());
            if (inside.Length == values.Length && rivals.FirstOrDefault() is { } rival)
            {
                return $"{have}, so {rival} cannot take {Prose.List(values, "or")}";
            }
        }

        return null;
    }

    private static string? UselessValue(Bench bench, int[][] solutions)
    {
        if (solutions is [])
        {
            return "there is no solution";
        }

        foreach (Variable x in bench.Variables)
        {
            foreach (int value in bench.Domains.Values(x).Except(solutions.Select(world => world[x.Index])))
            {
                return $"no solution has {x} = {value}";
            }
        }

        return null;
    }

    /// <summary>Seeded domains, smallest first. Some have a value to spare, and some have none.</summary>
    private static IEnumerable<Problem> Problems()
    {
        var random = new SeededRandom(1);
        List<Problem> problems = [];
        for (int variables = 2; variables <= 6; variables++)
        {
            for (int trial = 0; trial < 120; trial++)
            {
                var problem = new Problem();
                foreach (string name in RandomModels.Names(variables))
                {
                    int[] values = RandomModels.Shuffled(random, Enumerable.Range(1, variables + (trial % 2)));
                    problem.Variable(name, values.Take(1 + random.Next(4)).Order());
                }

                problems.Add(problem);
            }
        }

        return problems.OrderBy(problem => (problem.Variables.Count, problem.WorldCount));
    }
}
