namespace CspNotebooks;

/// <summary>xs comes no later in a dictionary than ys. GAC, if no variable is in it twice.</summary>
internal sealed class Lexicographic(int[] xs, int[] ys)
    : Propagator("lexicographic", [.. xs, .. ys], effort: Effort.Linear)
{
    internal override void Propagate()
    {
        // Only the first position that is not yet a tie can be pruned.
        int length = Math.Min(xs.Length, ys.Length);
        while (Settled < length && IsFixed(xs[Settled]) && Range(xs[Settled]) == Range(ys[Settled]))
        {
            Settled++;
        }

        if (Settled == length)
        {
            Fail(when: xs.Length > ys.Length);
            return;
        }

        int x = xs[Settled];
        int y = ys[Settled];
        if (Max(x) < Min(y))
        {
            Retire();
            return;
        }

        // It must be strictly less if a tie there would lose further on.
        int decider = Settled + 1;
        while (decider < length && Min(xs[decider]) == Max(ys[decider]))
        {
            decider++;
        }

        bool tieLoses = decider < length ? Min(xs[decider]) > Max(ys[decider]) : xs.Length > ys.Length;
        long gap = tieLoses ? 1 : 0;
        SetMax(x, Max(y) - gap);
        SetMin(y, Min(x) + gap);
    }
}
