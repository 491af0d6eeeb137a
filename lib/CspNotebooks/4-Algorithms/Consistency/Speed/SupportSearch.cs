namespace CspNotebooks;

/// <summary>
/// Looks for a tuple that one constraint allows. It is a small search of its own, over a box of ranges,
/// which it cuts in two until the constraint can rule the box out or the box is one tuple.
/// </summary>
internal sealed class SupportSearch(SearchState state)
{
    /// <summary>
    /// A range with more values than this is halved; a smaller one gives up its values one at a time.
    /// </summary>
    public const int ManyValues = 32;

    private readonly DomainStore domains = state.Domains;
    private readonly Box box = new(state.World.Length);
    private readonly Stack<(int Variable, Interval Whole, Interval? Other)> cuts = new();

    public static SupportSearch Of(SearchState state) => state.Shared(static state => new SupportSearch(state));

    public bool Has(ConstraintArc arc, int value) => Find(arc, new(value, value), highest: false, holes: true);

    /// <summary>Moves both ends of a domain inwards to the nearest supported values.</summary>
    /// <param name="arc">The variable and the constraint.</param>
    /// <param name="holes">
    /// Whether the other variables' holes count. If not, any integer between their ends will do.
    /// </param>
    public void TrimEnds(ConstraintArc arc, bool holes)
    {
        int x = arc.Variable.Index;
        int low = DomainStore.None;
        int high = DomainStore.NoneBelow;
        if (Find(arc, Ends(x), highest: false, holes))
        {
            low = box.Lows[x];
            Find(arc, Ends(x), highest: true, holes);
            high = box.Lows[x];
        }

        state.Narrow(arc.Variable, low, high, arc.Constraint);
    }

    /// <summary>
    /// Leaves in the box the tuple with the least, or the greatest, value of the arc's variable in a range.
    /// </summary>
    private bool Find(ConstraintArc arc, Interval own, bool highest, bool holes)
    {
        foreach (var variable in arc.Constraint.Variables)
        {
            Set(variable.Index, Ends(variable.Index));
        }

        Set(arc.Variable.Index, own);
        cuts.Clear();
        while (true)
        {
            state.Run.CountCheck(work: arc.Siblings.Count);
            var open = NextToCut(arc);
            if (open is null && arc.Constraint.Holds(box.Lows))
            {
                return true;
            }

            if (open is not null && arc.Constraint.MayHold(box))
            {
                // Symbols have no integers in between.
                bool isOwn = open.Equals(arc.Variable);
                Cut(open.Index, upperFirst: isOwn && highest, holes || isOwn || open.Kind == ValueKind.Symbol);
            }
            else if (!TryOtherPart())
            {
                return false;
            }
        }
    }

    /// <summary>
    /// The arc's own variable, so that its values are met in order, then the one with the fewest values.
    /// </summary>
    private Variable? NextToCut(ConstraintArc arc)
    {
        if (IsOpen(arc.Variable))
        {
            return arc.Variable;
        }

        Variable? best = null;
        foreach (var variable in arc.Constraint.Variables)
        {
            if (IsOpen(variable) && (best is null || domains.Size(variable.Index) < domains.Size(best.Index)))
            {
                best = variable;
            }
        }

        return best;
    }

    private void Cut(int x, bool upperFirst, bool holes)
    {
        var whole = new Interval(box.Lows[x], box.Highs[x]);
        int middle = upperFirst ? whole.High - 1 : whole.Low;
        if (whole.Size > ManyValues)
        {
            middle = (int)(((long)whole.Low + whole.High) >> 1);
        }

        var lower = whole with { High = holes ? domains.AtMost(x, middle) : middle };
        var upper = whole with { Low = holes ? domains.AtLeast(x, middle + 1) : middle + 1 };
        cuts.Push((x, whole, upperFirst ? lower : upper));
        Set(x, upperFirst ? upper : lower);
    }

    private bool TryOtherPart()
    {
        while (cuts.TryPop(out var cut))
        {
            Set(cut.Variable, cut.Other ?? cut.Whole);
            if (cut.Other is not null)
            {
                cuts.Push(cut with { Other = null });
                return true;
            }
        }

        return false;
    }

    private bool IsOpen(Variable x) => box.Lows[x.Index] < box.Highs[x.Index];

    private Interval Ends(int x) => new(domains.Min(x), domains.Max(x));

    private void Set(int x, Interval range) => (box.Lows[x], box.Highs[x]) = range;
}
