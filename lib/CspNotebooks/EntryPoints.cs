namespace CspNotebooks;

// Public members of the lower layers that lead into the engine. This is the one file that may name a later layer.
public abstract partial class Inference
{
    /// <summary>A propagator for each constraint: what <see cref="AutoSolver"/> deduces at every node.</summary>
    public static PropagationEngine Engine { get; } = new();

    /// <summary>The engine, which also fails a node whose lower bound has reached the best cost so far.</summary>
    internal static Inference Bounding(SoftConsistency costs = SoftConsistency.Directional) =>
        new PropagationEngine { Costs = costs, Optimizes = true };
}

public static partial class Constraints
{
    /// <summary>
    /// A condition with a propagator of your own, which the engine runs whenever a variable in it changes as
    /// <paramref name="wake"/> says.
    /// </summary>
    /// <param name="condition">What the constraint means. It is tested once all its variables have values.</param>
    /// <param name="wake">The changes that matter to your propagator.</param>
    /// <param name="propagate">
    /// Removes values that are in no solution of the condition, and returns false if none is left.
    /// </param>
    public static Constraint Propagated(Term condition, Wake wake, Func<Store, bool> propagate) =>
        Propagated(new Formula(condition), wake, propagate);

    /// <inheritdoc cref="Propagated(Term, Wake, Func{Store, bool})"/>
    public static Constraint Propagated(Constraint condition, Wake wake, Func<Store, bool> propagate) =>
        new Propagated(condition, wake, propagate);
}
