namespace CspNotebooks;

/// <summary>
/// Lists a node's branches in discrepancy search. Every round does so at each node, and an iterator would allocate.
/// </summary>
internal struct Branches(
    LimitedDiscrepancySearch.Rounds rounds,
    IEnumerator<int> values,
    int discrepancies,
    bool takesPreferred
)
{
    private int? preferred = values.MoveNext() ? values.Current : null;

    public (int Value, int Spent) Current { get; private set; }

    public readonly Branches GetEnumerator() => this;

    public bool MoveNext()
    {
        if (preferred is null)
        {
            return false;
        }

        bool hasOther = values.MoveNext();
        if (hasOther && discrepancies > 0)
        {
            Current = (values.Current, 1);
            return true;
        }

        rounds.NeedAnother |= hasOther;
        Current = (preferred.Value, 0);
        preferred = null;
        return takesPreferred;
    }
}
