namespace CspNotebooks;

/// <summary>
/// A long weighted sum of 0/1 variables and one other is at most, or equal to, a number. It prunes as <see cref="Linear"/> does, but it
/// never adds its terms up: each 0/1 variable reports its value once, through its <see cref="Tally"/>, so an assignment costs constant time.
/// </summary>
internal sealed class BooleanSum : Propagator
{
    /// <summary>Heaviest first.</summary>
    private readonly (int Variable, long Weight)[] terms;
    private readonly (int Variable, long Weight) other;
    private readonly Linear whole;

    /// <summary>Three cells: the least and the greatest that the 0/1 terms can add up to, and how many of the heaviest have been dealt with.</summary>
    private int cell;

    public BooleanSum(Linear whole, (int Variable, long Weight)[] terms, (int Variable, long Weight) other)
        : base("linear", [other.Variable], Wake.Bounds, Effort.Constant)
    {
        (this.whole, this.terms, this.other) = (whole, [.. terms.OrderByDescending(term => Math.Abs(term.Weight))], other);
    }

    internal override int[] Suspects => whole.Variables;

    internal override void Attach(Store store)
    {
        cell = store.Domains.NewCell(terms.Sum(term => Math.Min(0, term.Weight)));
        store.Domains.NewCell(terms.Sum(term => Math.Max(0, term.Weight)));
        store.Domains.NewCell(0);
    }

    /// <summary>A term that takes its greater value raises the least sum, and one that takes its lesser lowers the greatest.</summary>
    public bool Count(Store store, long weight, bool isOne)
    {
        bool raises = isOne == weight > 0;
        if (!raises && whole.Relation != Comparator.Equal)
        {
            return true;
        }

        store.Domains.SetCell(raises ? cell : cell + 1, raises ? store.Domains.Cell(cell) + Math.Abs(weight) : store.Domains.Cell(cell + 1) - Math.Abs(weight));
        return Propagate(store);
    }

    internal override bool Propagate(Store store)
    {
        long rise, fall;
        while (true)
        {
            long a = other.Weight * store.Min(other.Variable), b = other.Weight * store.Max(other.Variable), size = Math.Abs(other.Weight);
            (rise, fall) = (whole.Total - store.Domains.Cell(cell) - Math.Min(a, b), whole.Relation == Comparator.Equal ? store.Domains.Cell(cell + 1) + Math.Max(a, b) - whole.Total : long.MaxValue / 2);
            if (Math.Abs(a - b) <= Math.Min(rise, fall))
            {
                break;
            }

            var (up, down) = other.Weight > 0 ? (rise, fall) : (fall, rise);
            if (rise < 0 || fall < 0 || !store.Narrow(other.Variable, store.Max(other.Variable) - (size == 1 ? down : down / size), store.Min(other.Variable) + (size == 1 ? up : up / size)))
            {
                return false;
            }
        }

        // A term that is heavier than the slack has no choice.
        int done = (int)store.Domains.Cell(cell + 2);
        for (; done < terms.Length && Math.Abs(terms[done].Weight) > Math.Min(rise, fall); done++)
        {
            var (x, weight) = terms[done];
            if (!store.IsFixed(x) && !store.Fix(x, Math.Abs(weight) > rise == weight < 0 ? 1 : 0))
            {
                return false;
            }
        }

        store.Domains.SetCell(cell + 2, done);
        return true;
    }
}

/// <summary>Tells each sum that a 0/1 variable is in of its value.</summary>
internal sealed class Tally(int x, (BooleanSum Sum, long Weight)[] shares) : Propagator("linear", [x], Wake.Assignment, Effort.Constant)
{
    private int last;

    internal override int Statements => shares.Length;

    internal override int[] Suspects => shares[last].Sum.Suspects;

    internal override bool Propagate(Store store)
    {
        // The first propagation may run a propagator twice, and a value must count once.
        if ((store.Domains.Flags[Id] & DomainStore.Retired) != 0)
        {
            return true;
        }

        bool isOne = store.Min(x) == 1;
        for (last = 0; last < shares.Length; last++)
        {
            if (store.Observer is not null)
            {
                Constraint = shares[last].Sum.Constraint;
            }

            if (!shares[last].Sum.Count(store, shares[last].Weight, isOne))
            {
                return false;
            }
        }

        return store.Retire();
    }
}
