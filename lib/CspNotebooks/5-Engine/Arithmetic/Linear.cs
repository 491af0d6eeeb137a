using static CspNotebooks.Comparator;

namespace CspNotebooks;

/// <summary>A term of a sum: a variable times a number other than 0.</summary>
internal readonly record struct Weighted(int Variable, long Weight)
{
    public long Size => Math.Abs(Weight);

    /// <summary>
    /// The values with which it rises above its least, and falls below its greatest, by at most so much.
    /// </summary>
    [MethodImpl(Inline)]
    public (long From, long To) Allowed(DomainStore domains, long rise, long fall)
    {
        long min = domains.Min(Variable);
        long max = domains.Max(Variable);
        var (up, down) = Weight > 0 ? (rise, fall) : (fall, rise);

        // Division is slow, and most weights are 1 or -1.
        if (Size != 1)
        {
            up /= Size;
            down /= Size;
        }

        return (Math.Max(min, max - down), Math.Min(max, min + up));
    }
}

/// <summary>
/// A weighted sum is at most, equal to, or different from a number. ≤ and ≠ reach GAC.
/// An equation makes each end of a domain feasible with real values between the others' ends.
/// </summary>
/// <param name="terms">Each variable once. No sum can pass 62 bits.</param>
/// <param name="relation">AtMost, Equal or Different.</param>
/// <param name="total">The right-hand side.</param>
internal class Linear(Weighted[] terms, Comparator relation, long total)
    : Propagator(
        "linear",
        Array.ConvertAll(terms, term => term.Variable),
        effort: terms.Length <= 3 ? Effort.Constant : Effort.Linear,
        idempotent: true
    )
{
    private const int FewTerms = 4;

    /// <summary>
    /// In a long sum, the terms that have their value gather at the end, and are added up only once.
    /// This cell holds how many are open, and the next one the sum of the others.
    /// </summary>
    private int openCell = -1;

    /// <summary>In the order of the variables, until it first runs.</summary>
    public Weighted[] Terms => terms;

    public Comparator Relation => relation;

    public long Total => total;

    /// <summary>The commonest short sums have faster propagators of their own.</summary>
    public static Linear Of(Weighted[] terms, Comparator relation, long total) =>
        (relation, terms) switch
        {
            (AtMost, [(var x, 1), (var y, -1)]) => new Gap(x, -total, y),
            (AtMost, [(var x, -1), (var y, 1)]) => new Gap(y, -total, x),
            (Equal, [{ Size: 1 }, { Size: 1 }]) => new OneToOne(terms, total),
            (Equal, [{ Size: 1 }, { Size: 1 }, { Size: 1 }]) when Plus.From(terms, total) is { } plus => plus,
            _ => new Linear(terms, relation, total),
        };

    public Linear Negated() =>
        relation == AtMost
            ? Of([.. terms.Select(term => term with { Weight = -term.Weight })], AtMost, -total - 1)
            : Of([.. terms], relation == Equal ? Different : Equal, total);

    /// <summary>
    /// Each term may rise above its least by the slack that the least sum leaves, and no more.
    /// An equation also limits its fall.
    /// </summary>
    [MethodImpl(Inline)]
    public (long Rise, long Fall) Slack(long low, long high) =>
        (total - low, relation == Equal ? high - total : long.MaxValue / 2);

    /// <summary>Whether it surely holds or surely fails, or null. Exact once at most one variable is open.</summary>
    public virtual bool? Verdict()
    {
        var (low, high, widest, open) = Sum();
        if (relation == AtMost)
        {
            return VerdictOfAtMost(low, high);
        }

        if (low == high || total < low || high < total)
        {
            return (low == total) == (relation == Equal);
        }

        bool canMeet = high - low > widest || (Completion(open, low) is (int x, long value) && Contains(x, value));
        return canMeet ? null : relation == Different;
    }

    internal override Wake WakesOn(int position) =>
        relation switch
        {
            AtMost => terms[position].Weight > 0 ? Wake.Min : Wake.Max,
            Different when terms.Length > 1 => Wake.Assignment,
            _ => Wake.Bounds,
        };

    internal override void Prepare() => openCell = terms.Length > FewTerms ? Cells.Add(terms.Length, 0) : -1;

    internal override void Propagate()
    {
        bool again = true;
        while (again && !HasFailed)
        {
            var (low, high, widest, open) = Sum();
            if (relation == Different)
            {
                AvoidTotal(low, high, widest, open);
                return;
            }

            var (rise, fall) = Slack(low, high);
            long slack = Math.Min(rise, fall);
            if (slack < 0 || widest <= slack)
            {
                Fail(when: slack < 0);
                Retire(when: high <= total);
                return;
            }

            again = false;
            foreach (var term in terms.AsSpan(0, open))
            {
                int x = term.Variable;
                if (term.Size * Domains.Slots[x].Width > slack)
                {
                    var (from, to) = term.Allowed(Domains, rise, fall);
                    Narrow(x, from, to);

                    // Only a hole or a remainder can make an equation's other terms lose more.
                    again |= relation == Equal && (term.Size != 1 || Range(x) != (from, to));
                }
            }

            Spend(open);
        }
    }

    [MethodImpl(Inline)]
    protected bool? VerdictOfAtMost(long low, long high) => high <= total || low > total ? high <= total : null;

    /// <summary>Only the last open variable can lose a value, and it has another.</summary>
    private void AvoidTotal(long low, long high, long widest, int open)
    {
        if (low == high)
        {
            Fail(when: low == total);
        }
        else if (high - low == widest)
        {
            if (Completion(open, low) is (int last, long value))
            {
                Remove(last, value);
            }

            Retire();
        }
    }

    /// <summary>The least and the greatest sum, the most that one term can vary, and how many may be open.</summary>
    [MethodImpl(Inline)]
    private (long Low, long High, long Widest, int Open) Sum()
    {
        var domains = Domains.Slots;
        Span<Weighted> all = terms;
        bool isLong = openCell >= 0;
        int open = isLong ? (int)Cells[openCell] : all.Length;
        long closed = isLong ? Cells[openCell + 1] : 0;
        long least = 0;
        long spread = 0;
        long widest = 0;
        for (int i = open - 1; i >= 0; i--)
        {
            var (x, weight) = all[i];
            long atMin = weight * domains[x].Min;
            long change = (weight * domains[x].Max) - atMin;
            if (isLong && change == 0)
            {
                SparseSet.Close(all, i, ref open);
                closed += atMin;
                continue;
            }

            // Signs and maxima are taken without branches, which a processor could not predict here.
            long fall = NegativePart(change);
            long span = change - (2 * fall);
            least += atMin + fall;
            spread += span;
            widest -= NegativePart(widest - span);
        }

        if (isLong)
        {
            Cells[openCell] = open;
            Cells[openCell + 1] = closed;
        }

        return (closed + least, closed + least + spread, widest, open);

        static long NegativePart(long number) => number & (number >> 63);
    }

    /// <summary>The last open variable, and the whole number, if any, with which it makes the sum the total.</summary>
    private (int, long)? Completion(int open, long low)
    {
        while (IsFixed(terms[open - 1].Variable))
        {
            open--;
        }

        var (x, weight) = terms[open - 1];
        long rest = total - low + (weight * (weight > 0 ? Min(x) : Max(x)));
        return rest % weight == 0 ? (x, rest / weight) : null;
    }
}
