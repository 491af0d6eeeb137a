namespace CspNotebooks;

/// <summary>
/// GAC by hand: you pick each arc from the to-do set. At the end of a cell it shows the steps so far.
/// </summary>
public sealed class ConstraintNetwork
{
    private readonly GeneralizedArcConsistency gac = new();
    private readonly List<SearchEvent> events = [];
    private readonly SearchState state;
    private readonly ToDoSet toDo;

    /// <summary>Starts GAC by hand on a problem: you pick each arc from the to-do set.</summary>
    public ConstraintNetwork(Problem problem)
    {
        state = new(new(problem, null, events.Add, 0, default) { TracesArcs = true });
        Failed = !state.FailUnless(state.IsViable());
        toDo = ToDoSet.OfAllArcs(state);
    }

    /// <summary>The problem whose network this is.</summary>
    public Problem Problem => state.Problem;

    /// <summary>The arcs that may be inconsistent, oldest first. None are left once a domain is empty.</summary>
    public IReadOnlyList<ConstraintArc> ToDo => Failed ? [] : [.. toDo.Waiting];

    /// <summary>Whether a domain is empty.</summary>
    public bool Failed { get; private set; }

    /// <summary>How many arcs have been revised.</summary>
    public int Revisions { get; private set; }

    /// <summary>All that has happened on the network so far.</summary>
    public IReadOnlyList<SearchEvent> Events => events;

    /// <summary>What is left of the domain of the variable with this name.</summary>
    public Domain this[string name] => state.Domains.Snapshot(Problem[name]);

    /// <summary>Revises an arc that is named as it prints, as in <c>Revise("A", "A &lt; B")</c>.</summary>
    public ConstraintNetwork Revise(string variable, string constraint)
    {
        var x = Problem[variable];
        var waitingFirst = toDo.ArcsOf(x).OrderBy(arc => !arc.Queued).ToList();
        var named = waitingFirst.Find(arc => AsTyped($"{arc.Constraint}") == AsTyped(constraint));
        if (named is null)
        {
            throw new ModelException($"{x} has no constraint '{constraint}'. Its arcs are {Prose.List(waitingFirst)}.");
        }

        return Revise(named);

        static string AsTyped(string text) =>
            text.Replace(" ", "").Replace("≠", "!=").Replace("≤", "<=").Replace("≥", ">=").Replace("==", "=");
    }

    /// <summary>Takes an arc out of the to-do set and makes it consistent.</summary>
    /// <exception cref="SearchStoppedException">The budget ran out. The arc is then back in the set.</exception>
    public ConstraintNetwork Revise(ConstraintArc arc)
    {
        if (!ToDo.Contains(arc))
        {
            string contents = ToDo is [] ? "is empty" : $"holds {Prose.List(ToDo)}";
            throw new ModelException($"{arc} is not in the to-do set, which {contents}.");
        }

        toDo.SelectAndRemove(arc);
        state.Run.Resume();
        bool revised = state.Run.Attempt(() => gac.Revise(state, arc));
        if (state.Run.StoppedBy is { } reason)
        {
            toDo.Add([arc]);
            gac.Requeue(toDo, arc);
            throw new SearchStoppedException(reason);
        }

        Revisions++;
        Failed = !state.FailUnless(state.Size(arc.Variable) > 0);
        if (revised && !Failed)
        {
            gac.Requeue(toDo, arc);
        }

        return this;
    }

    /// <summary>
    /// Revises arcs until none is left to do: the oldest each time, or the one that your function picks.
    /// </summary>
    public ConstraintNetwork Finish(Func<IReadOnlyList<ConstraintArc>, ConstraintArc>? pick = null)
    {
        while (ToDo is [var oldest, ..] waiting)
        {
            Revise(pick is null ? oldest : pick(waiting));
        }

        return this;
    }

    public override string ToString() => Prose.Commas(Problem.Variables.Select(x => $"{x} ∈ {this[x.Name]}"));
}
