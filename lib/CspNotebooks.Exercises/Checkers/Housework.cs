using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>
/// Judges a model of the housekeeper's morning, which has too many plans to list. For each rule, a search looks for a
/// plan of the model that breaks it. Then the model must accept right plans with every gap between every two chores.
/// </summary>
internal static class Housework
{
    private const int Deadline = 200;
    private const int MostWatts = 3000;
    private const int Heating = 5;
    private const int ShortestRise = 60;
    private const int LongestRise = 120;

    /// <summary>All times in the story are multiples of this, so its extreme plans are too.</summary>
    private const int Grain = 5;

    private static readonly AutoSolver Impatient = new() { Budget = new Budget { Nodes = 1000 } };

    private static readonly Chore Wash = new("Wash", Minutes: 45, Watts: 1700);
    private static readonly Chore Dry = new("Dry", Minutes: 60, Watts: 1000);
    private static readonly Chore Iron = new("Iron", Minutes: 60, Watts: 2000, NeedsHer: true);
    private static readonly Chore Dishes = new("Dishes", Minutes: 40, Watts: 1800);
    private static readonly Chore Dough = new("Dough", Minutes: 15, NeedsHer: true);
    private static readonly Chore Bake = new("Bake", Minutes: 15, Watts: 2000, Before: Heating);
    private static readonly Chore Clean = new("Clean", Minutes: 120, NeedsHer: true);
    private static readonly Chore[] Chores = [Wash, Dry, Iron, Dishes, Dough, Bake, Clean];

    public static string Check(Problem answer)
    {
        Models.CheckAttempted(answer);
        var match = new ModelMatch(answer, CoarseStory());
        bool isProved = RefuseBrokenRules(match);
        int[][] plans = [.. WithEveryGap(match.Story.Solutions)];
        foreach (int[] plan in plans)
        {
            string? objection = match.Objection(plan);
            Unless(
                objection is null,
                $"{match.Story.Describe(plan)} keeps every rule, but your model rejects it, because of {objection}."
            );
        }

        if (!isProved)
        {
            RefuseNearMisses(match, plans);
            return "Your model was too slow to search, so it was tried on right plans and on plans that miss by a "
                + "minute. It judges them all rightly. With cumulative, the solver could search it.";
        }

        return $"No plan of your model breaks a rule, and it accepts all {plans.Length} right plans that were tried, "
            + $"such as {match.Story.Describe(plans[0])}.";
    }

    private static IEnumerable<(string Words, Term Condition)> Rules(IReadOnlyList<Variable> starts)
    {
        yield return ("the laundry is washed before it is dried", End(Wash) <= Start(Dry));
        yield return ("the laundry is dried before it is ironed", End(Dry) <= Start(Iron));
        yield return ("once made, the dough rises for at least an hour", End(Dough) + ShortestRise <= Start(Bake));
        yield return ("once made, the dough rises for at most two hours", Start(Bake) <= End(Dough) + LongestRise);

        // Any three of these chores that draw too much include two that do.
        foreach (var (one, other) in Combinations.Pairs(Chores))
        {
            Term apart = End(one) + other.Before <= Start(other) | End(other) + one.Before <= Start(one);
            string both = $"{one.Name} and {other.Name}";
            if (one.NeedsHer && other.NeedsHer)
            {
                yield return ($"she cannot do {both} at the same time", apart);
            }
            else if (one.Watts + other.Watts > MostWatts)
            {
                string heating = one == Bake || other == Bake ? ", also while the oven heats up" : "";
                yield return ($"{both} together draw more than the meter allows{heating}", apart);
            }
        }

        foreach (Chore chore in Chores)
        {
            Term inTime = Start(chore) >= 0 & End(chore) <= Deadline;
            yield return ($"{chore.Name} lies within the {Deadline} minutes", inTime);
        }

        Term Start(Chore chore) => starts[Chores.IndexOf(chore)];

        Term End(Chore chore) => Start(chore) + chore.Minutes;
    }

    /// <summary>The story, with only the starts that are multiples of the grain.</summary>
    private static Story CoarseStory()
    {
        var times = Enumerable.Range(0, (Deadline / Grain) + 1).Select(step => step * Grain);
        string declarations = $"{Prose.Commas(Chores.Select(chore => chore.Name))} :: [{Prose.Commas(times)}]";
        var rules = Rules(Models.Read(declarations).Variables);
        return new Story(declarations, [.. rules.Select(rule => (rule.Words, $"{rule.Condition}"))]);
    }

    /// <summary>False if a search was given up, so that a rule may be broken after all.</summary>
    private static bool RefuseBrokenRules(ModelMatch match)
    {
        bool searchedAll = true;
        foreach (var (words, condition) in Rules(match.Variables))
        {
            Problem breaking = Models.With(match.Answer, match.Answer.Requirements);
            breaking.Require(!condition);
            Result search = Impatient.Find(breaking);
            if (search.Solution is { } plan)
            {
                string starts = Prose.Commas(match.Variables.Select(start => $"{start} = {plan[start]}"));
                throw new WrongAnswerException(ModelMatch.Allows(starts, words));
            }

            searchedAll &= search.StoppedBy is null;
        }

        return searchedAll;
    }

    /// <summary>The plans that are the first to have some start, or some gap between two starts.</summary>
    private static IEnumerable<int[]> WithEveryGap(int[][] plans)
    {
        HashSet<(int Chore, int Other, int Gap)> seen = [];
        foreach (int[] plan in plans)
        {
            int before = seen.Count;
            for (int chore = 0; chore < plan.Length; chore++)
            {
                seen.Add((chore, chore, plan[chore]));
                for (int other = 0; other < chore; other++)
                {
                    seen.Add((chore, other, plan[chore] - plan[other]));
                }
            }

            if (seen.Count > before)
            {
                yield return plan;
            }
        }
    }

    private static void RefuseNearMisses(ModelMatch match, int[][] plans)
    {
        foreach (int[] plan in plans.SelectMany(OffByAMinute))
        {
            if (match.Story.BrokenRule(plan) is { } rule && match.Objection(plan) is null)
            {
                throw new WrongAnswerException(ModelMatch.Allows(match.Story.Describe(plan), rule));
            }
        }
    }

    private static IEnumerable<int[]> OffByAMinute(int[] plan)
    {
        for (int chore = 0; chore < plan.Length; chore++)
        {
            yield return [.. plan[..chore], plan[chore] - 1, .. plan[(chore + 1)..]];
            yield return [.. plan[..chore], plan[chore] + 1, .. plan[(chore + 1)..]];
        }
    }

    /// <summary>A chore draws its power from some minutes before its start.</summary>
    private sealed record Chore(string Name, int Minutes, int Watts = 0, bool NeedsHer = false, int Before = 0);
}
