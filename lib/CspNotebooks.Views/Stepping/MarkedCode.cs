namespace CspNotebooks.Views;

/// <summary>The pseudocode in a stepper, and which of its lines each event comes from.</summary>
/// <param name="Name">The pseudocode's name.</param>
/// <param name="LabelsOf">The labels of the lines that a step goes through, in order.</param>
internal sealed record MarkedCode(string Name, Func<Replay, IEnumerable<string>> LabelsOf)
{
    public static MarkedCode? Of(SearchTrace trace) =>
        trace.Solver is Backtracking && !trace.Result.Optimized ? new("backtracking", Backtrack) : null;

    public static MarkedCode? Of(Inference level)
    {
        if (level == Inference.ArcConsistency)
        {
            return new("ac-3", ReviseArcs);
        }

        return level == Inference.GeneralizedArcConsistency ? new("gac", ReviseArcs) : null;
    }

    /// <summary>The lines of "local-search" that one event goes through.</summary>
    public static string[] LabelsOfWalk(SearchEvent happened, bool solves)
    {
        string[] labels = happened switch
        {
            Began => ["start"],
            Stepped { Accepted: true } => ["choose", "accept", "move"],
            Stepped => ["choose", "accept"],
            _ => ["choose"],
        };
        return solves ? [.. labels, "found"] : labels;
    }

    /// <summary>Puts the pseudocode before a stepper's panels, in one row with them.</summary>
    public static Markup Beside(Markup pseudocode, Markup panels) =>
        $"""<div class="panels with-code"><div>{pseudocode}</div>{panels}</div>""";

    public Markup Draw(Film film, Replay now, Markup panels)
    {
        Markup pseudocode = Pseudocode.Named(Name).Draw(film, () => [.. LabelsOf(now)]);
        return Beside(pseudocode, panels);
    }

    private static IEnumerable<string> Backtrack(Replay now)
    {
        SearchEvent? previous = null;
        foreach (SearchEvent happened in now.Step)
        {
            yield return happened switch
            {
                Assigned => "assign",
                Unassigned => "undo",
                Exhausted => "back",
                SolutionFound => "found",
                _ when now.Nodes == 0 => "start",
                Failed { Violated: not null } when previous is Assigned => "test",
                _ => "infer",
            };
            previous = happened;
        }
    }

    private static IEnumerable<string> ReviseArcs(Replay now)
    {
        bool isRevision = now.Main is ArcRevised;
        return now.Step.SelectMany(Labels);

        string[] Labels(SearchEvent happened) =>
            happened switch
            {
                ArcRevised => ["take", "revise"],
                ArcQueued => [isRevision ? "requeue" : "start"],
                Pruned or Narrowed when isRevision => ["remove"],
                Failed { Emptied: not null } => ["fail"],
                Assigned => ["start"],
                _ => [],
            };
    }
}
