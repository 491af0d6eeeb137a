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
