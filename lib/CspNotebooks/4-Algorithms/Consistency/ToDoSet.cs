namespace CspNotebooks;

/// <summary>A variable and one constraint on it. It is consistent when each value of the variable is in some tuple that the constraint allows.</summary>
public sealed class ConstraintArc
{
    internal ConstraintArc(Variable variable, Constraint constraint) => (Variable, Constraint) = (variable, constraint);

    /// <summary>The variable that testing this arc may prune.</summary>
    public Variable Variable { get; }

    /// <summary>The constraint within which support is sought.</summary>
    public Constraint Constraint { get; }

    /// <summary>All arcs of the same constraint, this one included.</summary>
    internal ConstraintArc[] Siblings { get; set; } = [];

    internal bool Queued { get; set; }

    public override string ToString() => $"⟨{Variable}, {Prose.Shorten($"{Constraint}", 60)}⟩";
}

/// <summary>The arcs that may be inconsistent, oldest first. One statement of the problem is one constraint here.</summary>
internal sealed class ToDoSet
{
    private readonly SearchState state;
    private readonly Queue<ConstraintArc> queue = new();
    private readonly List<ConstraintArc>[] arcsOf;

    public ToDoSet(SearchState state)
    {
        this.state = state;
        arcsOf = [.. state.Problem.Variables.Select(_ => new List<ConstraintArc>())];
        foreach (Constraint constraint in state.Problem.Requirements)
        {
            ConstraintArc[] arcs = [.. constraint.Variables.Select(variable => new ConstraintArc(variable, constraint))];
            foreach (ConstraintArc arc in arcs)
            {
                arc.Siblings = arcs;
                arcsOf[arc.Variable.Index].Add(arc);
                All.Add(arc);
            }
        }

        Supports = new SupportSearch(state);
    }

    public List<ConstraintArc> All { get; } = [];

    public SupportSearch Supports { get; }

    public IEnumerable<ConstraintArc> Waiting => queue;

    public List<ConstraintArc> ArcsOf(Variable variable) => arcsOf[variable.Index];

    public void Add(ConstraintArc arc)
    {
        if (!arc.Queued && !state.IsAssigned(arc.Variable))
        {
            arc.Queued = true;
            queue.Enqueue(arc);
            state.ArcObserver?.Invoke(new ArcQueued(arc));
        }
    }

    /// <summary>Adds each ⟨Z, c′⟩ where c′ is on the changed variable and on Z, and is not the constraint that changed it.</summary>
    public void AddAround(Variable changed, Constraint? except)
    {
        foreach (ConstraintArc own in arcsOf[changed.Index])
        {
            foreach (ConstraintArc other in own.Constraint == except ? [] : own.Siblings)
            {
                if (other != own)
                {
                    Add(other);
                }
            }
        }
    }

    public ConstraintArc? Take()
    {
        queue.TryDequeue(out ConstraintArc? arc);
        arc?.Queued = false;
        return arc;
    }

    /// <summary>Takes an arc out of its turn.</summary>
    public void Take(ConstraintArc chosen)
    {
        for (int left = queue.Count; left > 0; left--)
        {
            if (queue.Dequeue() is var arc && arc != chosen)
            {
                queue.Enqueue(arc);
            }
        }

        chosen.Queued = false;
    }

    public void Clear()
    {
        while (Take() is not null)
        {
        }
    }
}
