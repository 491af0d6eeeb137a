namespace CspNotebooks.Views;

/// <summary>What terms can still be, at the moment that a replay has reached.</summary>
internal sealed class Clock(Replay now)
{
    private static readonly (long, long) Never = (1, 0);

    private readonly Box box = new(now.Problem.Variables.Count);
    private readonly Dictionary<Term, (long, long)> known = [];
    private int step = -1;

    public (long Low, long High) Range(Term term)
    {
        if (step != now.StepNumber)
        {
            known.Clear();
            step = now.StepNumber;
        }

        if (!known.TryGetValue(term, out var range))
        {
            range = WorkOut(term);
            known[term] = range;
        }

        return range;
    }

    /// <summary>When a task may run: from its earliest start to its latest end.</summary>
    public (long From, long To) Window(Term start, Term duration)
    {
        var (earliest, latest) = Range(start);
        return earliest <= latest ? (earliest, latest + Range(duration).High) : Never;
    }

    /// <summary>When a task must run: from its latest start to its earliest end.</summary>
    public (long From, long To) Sure(Term start, Term duration)
    {
        var (earliest, latest) = Range(start);
        return earliest <= latest ? (latest, Math.Max(latest, earliest + Range(duration).Low)) : (0, 0);
    }

    private (long, long) WorkOut(Term term)
    {
        foreach (Variable x in Term.VariablesIn(term))
        {
            Domain left = now.Left(x);
            if (left.Size == 0)
            {
                return Never;
            }

            int? chosen = now.ValueOf(x)?.Number;
            box.Lows[x.Index] = chosen ?? left.Min;
            box.Highs[x.Index] = chosen ?? left.Max;
        }

        return box.Range(term);
    }
}
