namespace CspNotebooks;

/// <summary>GAC by hand: you pick each arc from the to-do set. At the end of a cell it shows the steps so far.</summary>
public sealed class ConstraintNetwork
{
    private readonly GeneralizedArcConsistency gac = new();
    private readonly List<SearchEvent> events = [];
    private readonly SearchState state;

    /// <summary>Starts GAC by hand on a problem: you pick each arc from the to-do set.</summary>
    public ConstraintNetwork(Problem problem)
    {
        state = new SearchState(new Run(problem, null, events.Add, 0, default) { TracesArcs = true });
        Failed = !state.IsViable() && !state.Fail();
        state.ToDo.All.ForEach(state.ToDo.Add);
    }

    /// <summary>The problem whose network this is.</summary>
    public Problem Problem => state.Problem;

    /// <summary>The arcs that may be inconsistent, oldest first. None are left once a domain is empty.</summary>
    public IReadOnlyList<ConstraintArc> ToDo => Failed ? [] : [.. state.ToDo.Waiting];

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
        ConstraintArc[] own = [.. state.ToDo.All.Where(arc => arc.Variable.Equals(Problem[variable])).OrderBy(arc => !arc.Queued)];
        return Revise(Array.Find(own, arc => Typed($"{arc.Constraint}") == Typed(constraint))
            ?? throw new ModelException($"{Problem[variable]} has no constraint '{constraint}'. Its arcs are {Prose.List<ConstraintArc>(own)}."));

        static string Typed(string text) => text.Replace(" ", "").Replace("≠", "!=").Replace("≤", "<=").Replace("≥", ">=").Replace("==", "=");
    }

    /// <summary>Takes an arc out of the to-do set and makes it consistent.</summary>
    /// <exception cref="SearchStoppedException">The budget ran out. The arc is then back in the set.</exception>
    public ConstraintNetwork Revise(ConstraintArc arc)
    {
        if (!ToDo.Contains(arc))
        {
            throw new ModelException($"{arc} is not in the to-do set, which {(ToDo.Count == 0 ? "is empty" : $"holds {Prose.List(ToDo)}")}.");
        }

        state.ToDo.Take(arc);
        state.Run.Resume();
        Failed = !state.Run.Attempt(arc, arc => gac.Process(state, state.ToDo, arc) || state.Fail()) && state.Run.StoppedBy is null;
        if (state.Run.StoppedBy is { } reason)
        {
            state.ToDo.Add(arc);
            state.ToDo.AddAround(arc.Variable, arc.Constraint);
            throw new SearchStoppedException(reason);
        }

        Revisions++;
        return this;
    }

    /// <summary>Revises arcs until none is left to do: the oldest each time, or the one that your function picks.</summary>
    public ConstraintNetwork Finish(Func<IReadOnlyList<ConstraintArc>, ConstraintArc>? pick = null)
    {
        while (ToDo is [var oldest, ..] waiting)
        {
            Revise(pick is null ? oldest : pick(waiting));
        }

        return this;
    }

    public override string ToString() => string.Join(", ", Problem.Variables.Select(variable => $"{variable} ∈ {this[variable.Name]}"));
}
