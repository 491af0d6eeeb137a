namespace CspNotebooks;

/// <summary>
/// Gaschnig's backjumping (1979): when every value of a variable clashes with the past, go back to the most recent
/// culprit.
/// </summary>
public sealed record Backjumping : LookBackSearch
{
    private protected override string Method => "backjumping";

    // If some value did fit, the failure lies deeper and its causes were not kept: only one step back is safe.
    private protected override Variable? Culprit(ConflictSets conflicts, Variable deadEnd) =>
        conflicts[deadEnd].HadConsistentValue ? conflicts.Previous : conflicts[deadEnd].MostRecent;
}
