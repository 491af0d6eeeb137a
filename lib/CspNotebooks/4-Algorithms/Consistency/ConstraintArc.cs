namespace CspNotebooks;

/// <summary>
/// A variable and one constraint on it. It is consistent when each value of the variable is in some tuple that the
/// constraint allows.
/// </summary>
public sealed class ConstraintArc
{
    internal ConstraintArc(Variable variable, Constraint constraint)
    {
        Variable = variable;
        Constraint = constraint;
    }

    /// <summary>The variable that testing this arc may prune.</summary>
    public Variable Variable { get; }

    /// <summary>The constraint within which support is sought.</summary>
    public Constraint Constraint { get; }

    /// <summary>In AC-3, the variable at the other end. Null in GAC, whose arcs end at a constraint.</summary>
    internal Variable? To { get; init; }

    /// <summary>All arcs of the same constraint, this one included.</summary>
    internal List<ConstraintArc> Siblings { get; init; } = [];

    internal bool Queued { get; set; }

    public override string ToString() => $"⟨{Variable}, {Prose.Shorten($"{Constraint}", 60)}⟩";
}

/// <summary>An arc joins the to-do set.</summary>
/// <param name="Arc">The arc that must be tested.</param>
public sealed record ArcQueued(ConstraintArc Arc) : SearchEvent;

/// <summary>An arc leaves the to-do set and is tested. What it removes follows.</summary>
/// <param name="Arc">The arc that is tested.</param>
public sealed record ArcRevised(ConstraintArc Arc) : SearchEvent;
