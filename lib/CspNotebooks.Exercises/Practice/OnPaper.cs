namespace CspNotebooks.Exercises;

/// <summary>
/// Worked solutions for global constraints. The solver uses a matching and a sweep. On paper one uses these slower
/// methods, so the worked solutions do too.
/// </summary>
internal static class OnPaper
{
    /// <summary>Prunes an alldifferent over all the variables, always with the smallest Hall set that helps.</summary>
    public static string[] HallSets(Problem problem)
    {
        List<int>[] left = DomainsOf(problem);
        Variable[][] sets = [.. Combinations.Subsets(problem.Variables)];
        List<string> steps = [];
        while (sets.FirstOrDefault(IsHallSetThatPrunes) is { } hall)
        {
            int[] values = ValuesOf(hall);
            Variable[] rivals = RivalsOf(hall);
            foreach (Variable rival in rivals)
            {
                left[rival.Index].RemoveAll(values.Contains);
            }

            string usedUp = hall is [var only]
                ? $"{only} has only {values[0]}"
                : $"{Prose.List(hall)} have only {Prose.List(values)} between them";
            var domains = rivals.Select(rival => $"{rival} :: {RandomModels.List(left[rival.Index])}");
            steps.Add($"{usedUp}, which no other variable can then take. That leaves {Prose.List(domains)}.");
        }

        return [.. steps, "No other Hall set prunes anything, so every value that is left is in a solution."];

        int[] ValuesOf(Variable[] set) => [.. set.SelectMany(x => left[x.Index]).Distinct().Order()];

        // The other variables that still have one of the set's values.
        Variable[] RivalsOf(Variable[] set) =>
            [.. problem.Variables.Except(set).Where(x => left[x.Index].Intersect(ValuesOf(set)).Any())];

        bool IsHallSetThatPrunes(Variable[] set) => ValuesOf(set).Length == set.Length && RivalsOf(set) is not [];
    }

    /// <summary>Prunes a cumulative, one task at a time. Each variable of the problem is the start of a task.</summary>
    public static (string[] Steps, List<int>[] Starts) CompulsoryParts(
        Problem problem,
        int[] durations,
        int[] needs,
        int limit
    )
    {
        List<int>[] starts = DomainsOf(problem);
        List<string> steps = [];
        while (starts.All(some => some.Count > 0) && problem.Variables.FirstOrDefault(LosesAStart) is { } task)
        {
            int[] lost = LostStarts(task);
            steps.Add(Explain(task, lost));
            starts[task.Index].RemoveAll(lost.Contains);
        }

        return ([.. steps, "Every start that is left now fits beside the other tasks' compulsory parts."], starts);

        int LatestStart(Variable task) => starts[task.Index][^1];

        int EarliestEnd(Variable task) => starts[task.Index][0] + durations[task.Index];

        IEnumerable<Variable> OthersSurelyRunning(Variable task, int time) =>
            problem.Variables.Except([task]).Where(other => LatestStart(other) <= time && time < EarliestEnd(other));

        bool HasNoRoom(Variable task, int time) =>
            OthersSurelyRunning(task, time).Sum(other => needs[other.Index]) + needs[task.Index] > limit;

        IEnumerable<int> ClashingTimes(Variable task, int start) =>
            Enumerable.Range(start, durations[task.Index]).Where(time => HasNoRoom(task, time));

        int[] LostStarts(Variable task) => [.. starts[task.Index].Where(start => ClashingTimes(task, start).Any())];

        bool LosesAStart(Variable task) => LostStarts(task) is not [];

        string Part(Variable task) =>
            $"{task} surely uses {needs[task.Index]} from time {LatestStart(task)} until {EarliestEnd(task)}";

        string Explain(Variable task, int[] lost)
        {
            var times = lost.SelectMany(start => ClashingTimes(task, start));
            var inTheWay = times.SelectMany(time => OthersSurelyRunning(task, time)).Distinct();
            return $"{Prose.List(inTheWay.Select(Part))}. "
                + $"{task} needs {needs[task.Index]} of the {limit}, and lasts {durations[task.Index]}, "
                + $"so it loses {(lost.Length == 1 ? "the start" : "the starts")} {Prose.List(lost)}.";
        }
    }

    /// <summary>For each variable, a list of its values to cross out from.</summary>
    private static List<int>[] DomainsOf(Problem problem) =>
        [.. problem.Variables.Select(x => x.Domain.Select(value => (int)value).ToList())];
}
