namespace CspNotebooks;

/// <summary>
/// Looks for a tuple that one constraint allows. It is a small search of its own, over a box of ranges,
/// which it cuts in two until the constraint can rule the box out or the box is one tuple.
/// </summary>
internal sealed class SupportSearch(SearchState state)
{
    /// <summary>A range with more values than this is halved; a smaller one gives up its values one at a time.</summary>
    public const int ManyValues = 32;

    private readonly Box box = new(state.Problem.Variables.Count);
    private readonly Stack<(int Variable, Interval Whole, Interval? Other)> cuts = new();

    public bool Has(ConstraintArc arc, int value) => Find(arc, new Interval(value, value), highest: false, holes: true);

    /// <summary>The least or the greatest value of the arc's variable that has a support, or <see cref="DomainStore.None"/>.</summary>
    /// <param name="arc">The variable and the constraint.</param>
    /// <param name="highest">Whether the greatest is wanted.</param>
    /// <param name="holes">Whether the other variables' holes count. If not, any integer between their ends will do.</param>
    public int Extreme(ConstraintArc arc, bool highest, bool holes) =>
        Find(arc, new Interval(state.Domains.Min(arc.Variable.Index), state.Domains.Max(arc.Variable.Index)), highest, holes) ? box.Lows[arc.Variable.Index] : DomainStore.None;

    private bool Find(ConstraintArc arc, Interval own, bool highest, bool holes)
    {
        foreach (Variable variable in arc.Constraint.Variables)
        {
            Set(variable.Index, new Interval(state.Domains.Min(variable.Index), state.Domains.Max(variable.Index)));
        }

        Set(arc.Variable.Index, own);
        cuts.Clear();
        while (true)
        {
            state.Run.CountChecks(1);
            state.Run.Spend(arc.Siblings.Length);
            Variable? open = Open(arc);
            if (open is null ? arc.Constraint.Holds(box.Lows) : arc.Constraint.MayHold(box))
            {
                if (open is null)
                {
                    return true;
                }

                // Symbols have no integers in between.
                bool mine = open.Equals(arc.Variable);
                Cut(open.Index, upperFirst: mine && highest, holes || mine || open.Kind == ValueKind.Symbol);
            }
            else if (!TryOtherPart())
            {
                return false;
            }
        }
    }

    /// <summary>The variable to cut next: the arc's own, so that its values are met in order, then the one with the fewest values.</summary>
    private Variable? Open(ConstraintArc arc)
    {
        if (box.Lows[arc.Variable.Index] < box.Highs[arc.Variable.Index])
        {
            return arc.Variable;
        }

        Variable? open = null;
        foreach (Variable variable in arc.Constraint.Variables)
        {
            if (box.Lows[variable.Index] < box.Highs[variable.Index] && (open is null || state.Domains.Size(variable.Index) < state.Domains.Size(open.Index)))
            {
                open = variable;
            }
        }

        return open;
    }

    private void Cut(int x, bool upperFirst, bool holes)
    {
        var whole = new Interval(box.Lows[x], box.Highs[x]);
        int middle = whole.Size > ManyValues ? (int)(((long)whole.Low + whole.High) >> 1) : upperFirst ? whole.High - 1 : whole.Low;
        Interval lower = whole with { High = holes ? state.Domains.AtMost(x, middle) : middle };
        Interval upper = whole with { Low = holes ? state.Domains.AtLeast(x, middle + 1) : middle + 1 };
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

    private void Set(int x, Interval range) => (box.Lows[x], box.Highs[x]) = range;
}
