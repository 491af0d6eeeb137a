namespace CspNotebooks;

/// <summary>
/// A long weighted sum of 0/1 variables and one other is at most, or equal to, a number. It prunes as
/// <see cref="Linear"/> does, but it never adds its terms up: each 0/1 variable reports its value once, through its
/// <see cref="Tally"/>, so an assignment costs constant time.
/// </summary>
internal sealed class BooleanSum(Linear whole, IEnumerable<Weighted> booleans, Weighted other)
    : Propagator("linear", [other.Variable])
{
    private readonly Weighted[] heaviestFirst = [.. booleans.OrderByDescending(term => term.Size)];

    /// <summary>The least and the greatest that the 0/1 terms can add up to.</summary>
    private int leastCell;
    private int greatestCell;

    internal override void Prepare()
    {
        Suspects = whole.Variables;
        leastCell = Cells.Add(heaviestFirst.Sum(term => Math.Min(0, term.Weight)));
        greatestCell = Cells.Add(heaviestFirst.Sum(term => Math.Max(0, term.Weight)));
    }

    /// <summary>A term's greater value raises the least sum, and its lesser value lowers the greatest.</summary>
    public void Count(long weight, bool isOne)
    {
        bool raises = isOne == (weight > 0);
        if (raises || whole.Relation == Comparator.Equal)
        {
            Cells[raises ? leastCell : greatestCell] += isOne ? weight : -weight;
            Propagate();
        }
    }

    internal override void Propagate()
    {
        while (!HasFailed)
        {
            long a = other.Weight * Min(other.Variable);
            long b = other.Weight * Max(other.Variable);
            var (rise, fall) = whole.Slack(Cells[leastCell] + Math.Min(a, b), Cells[greatestCell] + Math.Max(a, b));
            long slack = Math.Min(rise, fall);
            if (Math.Abs(a - b) <= slack)
            {
                FixHeavierThan(slack, rise);
                return;
            }

            Fail(when: slack < 0);
            var (from, to) = other.Allowed(Domains, rise, fall);
            Narrow(other.Variable, from, to);
        }
    }

    /// <summary>A term that is heavier than the slack has no choice.</summary>
    [MethodImpl(Inline)]
    private void FixHeavierThan(long slack, long rise)
    {
        int next = Settled;
        while (next < heaviestFirst.Length && heaviestFirst[next].Size > slack)
        {
            var (x, weight) = heaviestFirst[next];
            if (!IsFixed(x))
            {
                bool staysLow = Math.Abs(weight) > rise;
                Fix(x, staysLow == (weight < 0) ? 1 : 0);
            }

            next++;
        }

        Settled = next;
    }
}

/// <summary>Tells each sum that a 0/1 variable is in of its value.</summary>
internal sealed class Tally(int x, (BooleanSum Sum, long Weight)[] shares) : Propagator("linear", [x], Wake.Assignment)
{
    internal override int Statements => shares.Length;

    internal override void Propagate()
    {
        // The first propagation may run a propagator twice, and a value must count once.
        if (Domains.Standings.Flags[Id] >= Standing.Retired)
        {
            return;
        }

        bool isOne = Min(x) == 1;
        foreach (var (sum, weight) in shares)
        {
            WorkFor(sum.Constraint);
            sum.Count(weight, isOne);
            if (HasFailed)
            {
                Suspects = sum.Suspects;
                return;
            }
        }

        Retire();
    }
}
