namespace CspNotebooks.Views;

/// <summary>The trail of a search at one moment, rebuilt from its events.</summary>
internal sealed class TrailReplay(Problem problem)
{
    private readonly Stack<(int Length, string Decision)> marks = [];

    /// <summary>What the latest step took off the trail, oldest first.</summary>
    private List<string> popped = [];

    /// <summary>How long the trail was before the latest step.</summary>
    private int before;

    public Replay Domains { get; } = new(problem);

    /// <summary>The removals in force, oldest first.</summary>
    public List<string> Entries { get; } = [];

    public string Sentence { get; private set; } = Narrator.Start;

    /// <summary>The stepper's steps, but with each undo as a step of its own.</summary>
    public static List<List<SearchEvent>> StepsOf(SearchTrace trace)
    {
        if (!trace.Events.All(e => e is Assigned or Pruned or Failed or Unassigned or Exhausted or SolutionFound))
        {
            throw new ModelException(
                $"The trail is drawn for searches that only assign, prune and back up; {trace.Result.Algorithm} does "
                    + "more. Try Backtracking, with forward checking or arc consistency."
            );
        }

        List<List<SearchEvent>> steps = [];
        foreach (List<SearchEvent> step in Steps.Of(trace.Events))
        {
            int undos = step.TakeWhile(happened => happened is Unassigned).Count();
            steps.AddRange(step[..undos].Select(undo => new List<SearchEvent> { undo }));
            steps.Add(step[undos..]);
        }

        return steps;
    }

    public void Play(List<SearchEvent> step)
    {
        before = Entries.Count;
        popped = [];
        string? told = step[0] switch
        {
            Assigned assigned => Assign(assigned),
            Unassigned => Undo(),
            _ => null,
        };
        Entries.AddRange(step.OfType<Pruned>().Select(pruned => Entry(pruned.Variable, pruned.Value)));
        Domains.Play(step);
        bool failsAtOnce = step is [Assigned, Failed];
        Sentence = told is null ? Narrator.Tell(Domains) : told + (failsAtOnce ? " That breaks a constraint." : "");
    }

    public Look LookAt(int place)
    {
        if (place < Entries.Count)
        {
            return new Look(place >= before ? "pushed" : "kept", Entries[place]);
        }

        int above = place - Entries.Count;
        return above < popped.Count ? new Look("popped", popped[above]) : new Look("");
    }

    /// <summary>The label of the marks that were taken when the trail had some length.</summary>
    public string MarkAt(int length)
    {
        string[] decisions = [.. marks.Where(mark => mark.Length == length).Select(mark => mark.Decision).Reverse()];
        return decisions is [] ? "" : Prose.Shorten($"mark {length}, for {Prose.Commas(decisions)}", 30);
    }

    private static string Entry(Variable variable, Value value) => Prose.Shorten($"{variable} lost {value}", 16);

    private string Assign(Assigned assigned)
    {
        var (variable, value) = assigned;
        Value[] others = [.. Domains.Left(variable).Where(other => other != value)];
        marks.Push((before, $"{variable} = {value}"));
        Entries.AddRange(others.Select(other => Entry(variable, other)));
        string removed = others is [] ? "it has no other value to lose" : $"it loses {Prose.List(others)}";
        return $"Mark the trail at length {before}, and try {variable} = {value}: {removed}.";
    }

    private string Undo()
    {
        var (length, decision) = marks.Pop();
        popped = Entries[length..];
        Entries.RemoveRange(length, popped.Count);
        return $"Take back {decision}: undo to mark {length}, which puts back {Prose.Count(popped.Count, "value")}.";
    }
}
