namespace CspNotebooks;

/// <summary>
/// A weighted sum is at most, equal to, or different from a number. ≤ and ≠ reach GAC. An equation makes each end of a domain
/// feasible with real values between the others' ends.
/// </summary>
internal class Linear : Propagator
{
    private const int FewTerms = 4;

    /// <summary>In a long sum, the terms that have their value gather at the end, and are added up only once.</summary>
    private readonly (int Variable, long Weight)[] terms;
    private int openCell = -1;

    protected Linear(int[] variables, long[] weights, Comparator relation, long total)
        : base("linear", variables, Wake.Bounds, variables.Length <= 3 ? Effort.Constant : Effort.Linear)
    {
        (terms, Weights, Relation, Total, Idempotent) = ([.. variables.Zip(weights)], weights, relation, total, true);
    }

    public Comparator Relation { get; }

    public long[] Weights { get; }

    public long Total { get; }

    /// <param name="variables">Each once.</param>
    /// <param name="weights">None is 0, and no sum can pass 62 bits.</param>
    /// <param name="relation">AtMost, Equal or Different.</param>
    /// <param name="total">The right-hand side.</param>
    public static Linear Of(int[] variables, long[] weights, Comparator relation, long total) => (relation, weights) switch
    {
        (Comparator.AtMost, [1, -1]) => new Gap(variables[0], -total, variables[1]),
        (Comparator.AtMost, [-1, 1]) => new Gap(variables[1], -total, variables[0]),
        (Comparator.Equal, [1 or -1, 1 or -1]) => new OneToOne(variables, weights, total),
        (Comparator.Equal, [1 or -1, 1 or -1, 1 or -1]) when weights.Sum() is (1 or -1) and var sign && Array.IndexOf(weights, -sign) is var odd =>
            new Plus(variables[(odd + 1) % 3], variables[(odd + 2) % 3], variables[odd], sign * total),
        _ => new Linear(variables, weights, relation, total),
    };

    public Linear Negated() => Relation == Comparator.AtMost
        ? Of(Variables, [.. Weights.Select(weight => -weight)], Comparator.AtMost, -Total - 1)
        : Of(Variables, Weights, Relation == Comparator.Equal ? Comparator.Different : Comparator.Equal, Total);

    /// <summary>Whether the comparison surely holds or surely fails, or null. Exact once at most one variable is open.</summary>
    public virtual bool? Verdict(Store store)
    {
        Sum(store, out long low, out long high, out long widest, out int open);
        if (Relation == Comparator.AtMost)
        {
            return high <= Total ? true : low > Total ? false : null;
        }

        bool canMeet = low <= Total && Total <= high && (low == high || high - low > widest || (Completion(store, open, low) is var (x, value) && store.Contains(x, value)));
        return !canMeet ? Relation == Comparator.Different : low == high ? Relation == Comparator.Equal : null;
    }

    internal override Wake WakesOn(int position) => Relation switch
    {
        Comparator.AtMost => Weights[position] > 0 ? Wake.Min : Wake.Max,
        Comparator.Different when Variables.Length > 1 => Wake.Assignment,
        _ => Wake.Bounds,
    };

    internal override void Attach(Store store)
    {
        if (terms.Length > FewTerms)
        {
            // The cell after it holds the sum of the closed terms.
            openCell = store.Domains.NewCell(terms.Length);
            store.Domains.NewCell(0);
        }
    }

    internal override bool Propagate(Store store)
    {
        for (bool again = true; again;)
        {
            Sum(store, out long low, out long high, out long widest, out int open);
            if (Relation == Comparator.Different)
            {
                return low == high ? low != Total : high - low > widest || ((Completion(store, open, low) is not var (x, value) || store.Remove(x, value)) && store.Retire());
            }

            // Each term may rise above its least by the slack that the others leave, and no more. An equation also limits its fall.
            long rise = Total - low, fall = Relation == Comparator.Equal ? high - Total : long.MaxValue;
            if (rise < 0 || fall < 0 || widest <= Math.Min(rise, fall))
            {
                return rise >= 0 && fall >= 0 && (high > Total || store.Retire());
            }

            again = false;
            foreach (var (x, weight) in terms.AsSpan(0, open))
            {
                long size = Math.Abs(weight), min = store.Min(x), max = store.Max(x), span = size * (max - min), up = weight > 0 ? rise : fall, down = weight > 0 ? fall : rise;
                if (span > up || span > down)
                {
                    long from = span <= down ? min : max - (size == 1 ? down : down / size), to = span <= up ? max : min + (size == 1 ? up : up / size);
                    if (!store.Narrow(x, from, to))
                    {
                        return false;
                    }

                    // Only a hole or a remainder can make an equation's other terms lose more.
                    again |= Relation == Comparator.Equal && (size != 1 || store.Min(x) != from || store.Max(x) != to);
                }
            }

            store.Run.Spend(open);
        }

        return true;
    }

    /// <summary>The least and the greatest sum, the most that one term can vary, and how many terms may still be open.</summary>
    [MethodImpl(DomainStore.Inline)]
    private void Sum(Store store, out long low, out long high, out long widest, out int open)
    {
        ReadOnlySpan<DomainStore.Slot> domains = store.Domains.Slots;
        Span<(int Variable, long Weight)> all = terms;
        long closed = openCell < 0 ? 0 : store.Domains.Cell(openCell + 1), least = 0, spread = 0, most = 0;
        int count = openCell < 0 ? all.Length : (int)store.Domains.Cell(openCell);
        for (int i = count - 1; i >= 0; i--)
        {
            var (x, weight) = all[i];
            long atMin = weight * domains[x].Min, change = (weight * domains[x].Max) - atMin, sign = change >> 63, span = (change ^ sign) - sign;
            if (openCell >= 0 && change == 0)
            {
                count--;
                (all[i], all[count], closed) = (all[count], all[i], closed + atMin);
                continue;
            }

            // Signs and maxima are taken without branches, which a processor could not predict here.
            (least, spread, most) = (least + atMin + (change & sign), spread + span, most - ((most - span) & ((most - span) >> 63)));
        }

        if (openCell >= 0)
        {
            store.Domains.SetCell(openCell, count);
            store.Domains.SetCell(openCell + 1, closed);
        }

        (low, high, widest, open) = (closed + least, closed + least + spread, most, count);
    }

    /// <summary>The last open variable, and the value with which it would make the sum equal the total, if that is a whole number.</summary>
    private (int Variable, long Value)? Completion(Store store, int open, long low)
    {
        while (store.IsFixed(terms[open - 1].Variable))
        {
            open--;
        }

        var (x, weight) = terms[open - 1];
        long rest = Total - low + (weight * (weight > 0 ? store.Min(x) : store.Max(x)));
        return rest % weight == 0 ? (x, rest / weight) : null;
    }
}
