namespace CspNotebooks;

/// <summary>Makes the problem of one round: what is not freed stays as it is in a solution.</summary>
internal static class Keeping
{
    /// <summary>
    /// A variable keeps its value. A task may keep only its order among the others, for a schedule cannot get shorter
    /// unless the later tasks slide forward.
    /// </summary>
    public static Problem AllBut(Variable[] freed, Solution solution, bool keepsOrder)
    {
        Problem part = solution.Problem.Copy();
        HashSet<Variable> kept = [.. part.Variables.Except(freed)];
        Cumulative[] resources = keepsOrder ? [.. part.Constraints.OfType<Cumulative>()] : [];
        foreach (var resource in resources)
        {
            KeepOrder(part, resource, kept, solution);
        }

        foreach (var x in part.Variables.Except(freed).Except(StartsIn(resources)))
        {
            part.Require(x == Term.Of(solution[x]));
        }

        return part;
    }

    /// <summary>The variables that say when a task starts.</summary>
    public static IEnumerable<Variable> StartsIn(IEnumerable<Cumulative> resources) =>
        resources.SelectMany(resource => resource.Tasks).Select(task => task.Start).OfType<Variable>();

    private static void KeepOrder(Problem part, Cumulative resource, HashSet<Variable> kept, Solution solution)
    {
        Placed[] tasks =
        [
            .. from task in resource.Tasks
            where task.Start is Variable start && kept.Contains(start)
            select new Placed(task.Start, task.Duration, solution),
        ];
        foreach (var task in tasks)
        {
            Placed[] earlier = Array.FindAll(tasks, other => other.To <= task.From);
            long lastStart = earlier.Select(other => other.From).DefaultIfEmpty().Max();

            // One that ends before another of them starts is held back by that one already.
            foreach (var other in earlier.Where(other => other.To > lastStart || other.From == lastStart))
            {
                part.Require(other.Start + other.Duration <= task.Start);
            }
        }
    }

    /// <summary>A task, and when it runs in a solution.</summary>
    private sealed class Placed(Term start, Term duration, Solution solution)
    {
        public Term Start => start;

        public Term Duration => duration;

        public long From { get; } = start.Evaluate(solution.World);

        public long To { get; } = start.Evaluate(solution.World) + duration.Evaluate(solution.World);
    }
}
