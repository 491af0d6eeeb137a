namespace CspNotebooks;

/// <summary>
/// CBJ (Prosser, 1993): the variable jumped to inherits the dead end's conflict set, so it can jump in its turn.
/// </summary>
public record ConflictDirectedBackjumping : LookBackSearch
{
    /// <summary>
    /// Runs over forward checking. Whoever pruned a variable is then to blame when that variable runs out.
    /// </summary>
    public bool ForwardChecking { get; init; }

    private protected override string Method =>
        ForwardChecking ? "forward checking with CBJ" : "conflict-directed backjumping";

    private protected sealed override Inference Level => ForwardChecking ? Inference.ForwardChecking : Inference.None;

    private protected override Variable? Culprit(ConflictSets conflicts, Variable deadEnd)
    {
        var culprit = conflicts[deadEnd].MostRecent;
        if (culprit is not null)
        {
            // conf(Xi) ← conf(Xi) ∪ conf(Xj) − {Xi}
            conflicts[culprit].UnionWith(conflicts[deadEnd]);
        }

        return culprit;
    }
}
