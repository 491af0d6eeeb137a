namespace CspNotebooks;

/// <summary>
/// The arcs that may be inconsistent, oldest first. One statement of the problem is one constraint here.
/// </summary>
internal sealed class ToDoSet
{
    private readonly SearchState state;
    private readonly List<ConstraintArc>[] arcsOf;

    private ToDoSet(SearchState state)
    {
        this.state = state;
        arcsOf = state.Problem.ListForEachVariable<ConstraintArc>();
        foreach (var constraint in state.Problem.Requirements)
        {
            List<ConstraintArc> siblings = [];
            foreach (var variable in constraint.Variables)
            {
                var arc = new ConstraintArc(variable, constraint) { Siblings = siblings };
                siblings.Add(arc);
                ArcsOf(variable).Add(arc);
                All.Add(arc);
            }
        }
    }

    /// <summary>Every arc of the network, waiting or not.</summary>
    public List<ConstraintArc> All { get; } = [];

    public Queue<ConstraintArc> Waiting { get; private set; } = new();

    public bool IsEmpty => Waiting.Count == 0;

    /// <summary>One set serves a whole search.</summary>
    public static ToDoSet Of(SearchState state) => state.Shared(static state => new ToDoSet(state));

    public static ToDoSet OfAllArcs(SearchState state)
    {
        var toDo = Of(state);
        toDo.Add(toDo.All);
        return toDo;
    }

    /// <summary>The arcs that a smaller domain may have made inconsistent.</summary>
    public static ToDoSet Around(SearchState state, Variable changed)
    {
        // A node that failed may have left arcs behind.
        var toDo = Of(state);
        while (toDo.Waiting.TryDequeue(out var arc))
        {
            arc.Queued = false;
        }

        toDo.AddAround(changed, except: null);
        return toDo;
    }

    public List<ConstraintArc> ArcsOf(Variable variable) => arcsOf[variable.Index];

    public void Add(List<ConstraintArc> arcs, ConstraintArc? except = null)
    {
        foreach (var arc in arcs)
        {
            if (arc != except && !arc.Queued && !state.IsAssigned(arc.Variable))
            {
                arc.Queued = true;
                Waiting.Enqueue(arc);
                state.Run.ArcObserver?.Invoke(new ArcQueued(arc));
            }
        }
    }

    /// <summary>
    /// Adds each ⟨Z, c′⟩ where c′ is on the changed variable and on Z, and is not the constraint that changed it.
    /// </summary>
    public void AddAround(Variable changed, Constraint? except)
    {
        foreach (var own in ArcsOf(changed))
        {
            if (own.Constraint != except)
            {
                Add(own.Siblings, except: own);
            }
        }
    }

    /// <summary>Takes the oldest arc, unless another is chosen.</summary>
    public ConstraintArc SelectAndRemove(ConstraintArc? chosen = null)
    {
        if (chosen is not null)
        {
            Waiting = new(Waiting.Except([chosen]));
        }

        chosen ??= Waiting.Dequeue();
        chosen.Queued = false;
        state.Run.ArcObserver?.Invoke(new ArcRevised(chosen));
        return chosen;
    }
}
