namespace CspNotebooks.Views;

/// <summary>Groups events into the steps that a lecturer would take at the blackboard.</summary>
internal static class Steps
{
    public static List<List<SearchEvent>> Of(IEnumerable<SearchEvent> events)
    {
        List<List<SearchEvent>> steps = [];
        SearchEvent? main = null;
        foreach (SearchEvent next in events)
        {
            if (steps.Count == 0 || !Continues(main, steps[^1][^1], next))
            {
                steps.Add([]);
                main = null;
            }

            steps[^1].Add(next);
            if (Leads(next))
            {
                main = next;
            }
        }

        // A trace that was cut may end in the middle of a step.
        return steps.Count > 0 && steps[^1].TrueForAll(happened => happened is Unassigned) ? steps[..^1] : steps;
    }

    /// <summary>The event that a step is about.</summary>
    public static SearchEvent? Main(IReadOnlyList<SearchEvent> step) =>
        step.LastOrDefault(Leads)
        ?? step.LastOrDefault(happened => happened is not (Blamed or ArcQueued or Woken))
        ?? (step is [.., var last] ? last : null);

    /// <summary>The variable that an event is about.</summary>
    public static Variable? Subject(SearchEvent? happened) =>
        happened switch
        {
            Assigned e => e.Variable,
            Pruned e => e.Variable,
            Narrowed e => e.Variable,
            Split e => e.Variable,
            Branched e => e.Variable,
            Exhausted e => e.Variable,
            Jumped e => e.To,
            ArcRevised e => e.Arc.Variable,
            _ => null,
        };

    /// <summary>The events less those that only say whose turn it is.</summary>
    public static IEnumerable<SearchEvent> WithoutArcs(IEnumerable<SearchEvent> events) =>
        events.Where(happened => happened is not (ArcQueued or ArcRevised or Woken or Ran));

    /// <summary>Whether an event gives the reason for those that follow it.</summary>
    private static bool Leads(SearchEvent happened) => happened is Jumped or ArcRevised or Ran or Reasoning;

    private static bool Continues(SearchEvent? main, SearchEvent last, SearchEvent next) =>
        (main, last, next) switch
        {
            (_, _, Blamed or ArcQueued or Woken) or (Ran, Ran, Reasoning) => true,
            (ArcRevised or Ran or Reasoning, _, _) => next is Pruned or Narrowed,
            (Jumped { KeepsAssignments: true }, _, _) => last is Jumped && next is Unassigned,
            (Jumped, _, _) => last is not Blamed && next is Unassigned,
            (_, Unassigned or Learnt, _) => true,
            (_, Assigned, Failed { Violated: not null }) => true,
            (_, Pruned first, Pruned second) => HaveOneCause(first, second),
            (_, PairRemoved first, PairRemoved second) => Triple(first) == Triple(second),
            _ => false,
        };

    private static bool HaveOneCause(Pruned first, Pruned second)
    {
        bool sameVariable = first.Variable.Equals(second.Variable);
        if (first is { Causes: [], Against: null } && second is { Causes: [], Against: null })
        {
            return sameVariable || first.Value == second.Value;
        }

        return sameVariable && Equals(first.Against, second.Against);
    }

    private static (int, int, int) Triple(PairRemoved pair) => (pair.First.Index, pair.Second.Index, pair.Via.Index);
}
