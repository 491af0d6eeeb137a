namespace CspNotebooks;

/// <summary>Only a propagator that is asleep can be woken.</summary>
[Flags]
internal enum Standing : byte
{
    Asleep,
    Queued,
    Retired,
}

/// <summary>The standing of each propagator. Backtracking calls back those that have retired.</summary>
internal sealed class Standings
{
    private Trail<int> retired = new();

    public Standing[] Flags { get; set; } = [];

    public int Mark => retired.Count;

    [MethodImpl(Inline)]
    public void Retire(int propagator)
    {
        retired.Push(propagator);
        Flags[propagator] |= Standing.Retired;
    }

    public void Undo(int mark)
    {
        foreach (int propagator in retired.CutTo(mark))
        {
            Flags[propagator] &= ~Standing.Retired;
        }
    }
}
