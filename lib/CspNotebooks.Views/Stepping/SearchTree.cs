namespace CspNotebooks.Views;

/// <summary>The tree that a trace walked.</summary>
internal sealed class SearchTree
{
    private TreeNode at = new(null, null, 0, 0);

    public SearchTree(IEnumerable<List<SearchEvent>> steps)
    {
        Nodes = [at];
        foreach (var (before, step) in steps.Index())
        {
            step.ForEach(happened => Follow(happened, frame: before + 1));
        }

        foreach (TreeNode node in Enumerable.Reverse(Nodes))
        {
            node.Parent?.Descendants += node.Descendants + 1;
            node.Parent?.LeadsToSolution |= node.LeadsToSolution;
        }
    }

    /// <summary>In the order of their visit, from the root.</summary>
    public List<TreeNode> Nodes { get; }

    /// <summary>The nodes that cost the search something.</summary>
    public int Tried => Nodes.Count(node => node.Variable is not null && !node.Kept);

    public int Leaves => Nodes.Count(node => node.Children.Count == 0);

    public int Solutions => Nodes.Count(node => node.Outcome?.Event is SolutionFound);

    public string Outline(int most)
    {
        var lines = Nodes.Skip(1).Take(most).Select(node => $"{new string(' ', 2 * (node.Depth - 1))}{node}");
        return Figure.Lines([.. lines, Figure.Cut(Nodes.Count - 1, most, "node")]);
    }

    private void Follow(SearchEvent happened, int frame)
    {
        switch (happened)
        {
            case Assigned or Split or Branched:
                Grow(happened, frame);
                break;
            case RoundStarted:
                at.Left = at.Parent is null ? null : frame;
                at = Nodes[0];
                Grow(happened, frame);
                break;
            case Restarted:
                Path().SkipLast(1).ToList().ForEach(node => node.Left = frame);
                at = Nodes[0];
                break;
            case Unassigned(var variable):
                TakeBack(variable, frame);
                break;
            case Jumped { To: { } to } when !to.Equals(at.Variable):
                TreeNode deadEnd = at.Children.LastOrDefault() ?? at;
                deadEnd.Jump = (Path().First(node => to.Equals(node.Variable)), frame);
                break;
            case Failed or SolutionFound:
                at.Outcome = (happened, frame);
                at.LeadsToSolution = happened is SolutionFound;
                break;
        }
    }

    private IEnumerable<TreeNode> Path()
    {
        for (TreeNode? node = at; node is not null; node = node.Parent)
        {
            yield return node;
        }
    }

    private void Grow(SearchEvent? decision, int frame, bool kept = false)
    {
        var child = new TreeNode(at, decision, Nodes.Count, frame) { Kept = kept };
        at.Children.Add(child);
        Nodes.Add(child);
        at = child;
    }

    /// <summary>
    /// Assignments below the one taken back stay in force, so they are drawn again on a branch without it.
    /// </summary>
    private void TakeBack(Variable variable, int frame)
    {
        List<TreeNode> later = [.. Path().TakeWhile(node => !variable.Equals(node.Variable))];
        TreeNode gone = later is [.., var last] ? last.Parent! : at;
        later.ForEach(node => node.Left = frame);
        gone.Left = frame;
        at = gone.Parent!;
        foreach (TreeNode node in Enumerable.Reverse(later))
        {
            Grow(node.Decision, frame, kept: true);
        }
    }
}
