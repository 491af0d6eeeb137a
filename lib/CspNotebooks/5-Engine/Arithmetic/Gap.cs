namespace CspNotebooks;

/// <summary>Before + Gap ≤ After.</summary>
internal readonly record struct Lag(int Before, long Gap, int After);

/// <summary>first + gap ≤ second, the commonest sum of all. GAC.</summary>
internal sealed class Gap(int first, long gap, int second)
    : Linear([new(first, 1), new(second, -1)], Comparator.AtMost, -gap)
{
    public Lag Lag => new(first, gap, second);

    public override bool? Verdict() => VerdictOfAtMost((long)Min(first) - Max(second), (long)Max(first) - Min(second));

    internal override void Propagate()
    {
        SetMax(first, Max(second) - gap);
        SetMin(second, Min(first) + gap);
        Retire(when: Max(first) + gap <= Min(second));
    }
}
