namespace CspNotebooks.Views;

/// <summary>AC-3 has a queue of arcs (X, Y), and GAC a to-do set of arcs ⟨X, c⟩.</summary>
internal static class ArcWords
{
    public static string Name(ConstraintArc arc) => arc.To is { } other ? $"({arc.Variable}, {other})" : $"{arc}";

    /// <summary>Where some arcs of one run wait.</summary>
    public static string Holder(params IEnumerable<ConstraintArc> arcs) =>
        arcs.First().To is null ? "to-do set" : "queue";
}
