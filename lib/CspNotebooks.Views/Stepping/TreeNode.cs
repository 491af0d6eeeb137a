namespace CspNotebooks.Views;

/// <summary>A decision or, at the root, none. Times are frames of the stepper.</summary>
internal sealed class TreeNode(TreeNode? parent, SearchEvent? decision, int index, int born)
{
    public TreeNode? Parent => parent;

    /// <summary>An assignment, a split, or the start of a round.</summary>
    public SearchEvent? Decision => decision;

    public Assigned? Assignment => decision as Assigned;

    public Variable? Variable =>
        Assignment?.Variable ?? (decision as Split)?.Variable ?? (decision as Branched)?.Variable;

    public int Index => index;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    public int Born => born;

    /// <summary>Whether this only repeats an assignment that dynamic backtracking kept.</summary>
    public bool Kept { get; init; }

    /// <summary>When the decision was taken back, if it was.</summary>
    public int? Left { get; set; }

    public List<TreeNode> Children { get; } = [];

    /// <summary>The failure or the solution met here, and when.</summary>
    public (SearchEvent Event, int Frame)? Outcome { get; set; }

    /// <summary>Where the search jumped to from here, and when.</summary>
    public (TreeNode Target, int Frame)? Jump { get; set; }

    public int Descendants { get; set; }

    public bool LeadsToSolution { get; set; }

    /// <summary>A subtree that was searched to its end in vain.</summary>
    public bool IsFailedSubtree => Left is not null && Children.Count > 0 && !LeadsToSolution;

    public string Verdict =>
        Outcome?.Event switch
        {
            SolutionFound({ Objective: double objective }) => $"a solution, with objective {Prose.Real(objective)}",
            SolutionFound => "a solution",
            Failed { Violated: { } broken } => $"breaks {Prose.Shorten($"{broken}", 90)}",
            Failed { Emptied: { } emptied } => $"leaves {emptied} no value",
            Failed => "fails",
            _ => "",
        };

    public override string ToString()
    {
        string text = decision switch
        {
            Assigned(var variable, var value) => $"{variable} = {value}{(Kept ? " (kept)" : "")}",
            Split(var variable, var kept) => $"{variable} ∈ {kept}",
            Branched(_, var condition) => $"{condition}",
            RoundStarted(var count) { AtMost: true } => $"at most {Discrepancies(count)}",
            RoundStarted(var count) => Discrepancies(count),
            _ => "Nothing assigned",
        };
        string verdict = Outcome is null ? "" : $": {Verdict}";
        string jump = Jump is var (target, _) ? $", then a jump to {target.Variable}" : "";
        return text + verdict + jump;
    }

    private static string Discrepancies(int count) => count == 1 ? "1 discrepancy" : $"{count} discrepancies";
}
