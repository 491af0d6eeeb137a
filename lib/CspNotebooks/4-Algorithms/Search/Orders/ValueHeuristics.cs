namespace CspNotebooks;

/// <summary>The ready value orders. Among equals, each keeps the order in which the domain was written.</summary>
internal static class ValueHeuristics
{
    /// <summary>Beyond this many values, scoring them would cost more than any order saves.</summary>
    private const int MostValuesToScore = 20_000;
    private const int MostValuesToShuffle = 65_536;

    public static IEnumerable<int> AsWritten(SearchState state, Variable variable) =>
        ValuesWithin(variable.Domain.Written, state.Domains, state.IndexOf(variable));

    /// <summary>LCV: first the value that takes the fewest values from the unassigned neighbours.</summary>
    public static IEnumerable<int> LeastConstraining(SearchState state, Variable variable)
    {
        var values = AsWritten(state, variable);
        return state.Size(variable) > MostValuesToScore ? values : [.. values.OrderBy(RuledOut)];

        long RuledOut(int value)
        {
            long lost = 0;
            foreach (var arc in state.ArcsFrom(variable))
            {
                lost += state.Size(arc.To) > MostValuesToScore ? 0 : state.Checks.CountClashes(arc, value);
            }

            return lost;
        }
    }

    public static IEnumerable<int> CheapestFirst(SearchState state, Variable variable)
    {
        var values = AsWritten(state, variable);
        return state.Prices?.Invoke(variable) is { } price ? values.OrderBy(price) : values;
    }

    public static IEnumerable<int> Shuffled(SearchState state, Variable variable)
    {
        if (state.Size(variable) <= MostValuesToShuffle)
        {
            int[] values = [.. state.Values(variable)];
            state.Run.Random.Shuffle(values.AsSpan());
            return values;
        }

        // Too many to shuffle: start at a random value and wrap around.
        var domain = variable.Domain;
        int start = (int)(domain.Min + state.Run.Random.Next((long)domain.Max - domain.Min + 1));
        return ValuesWithin([new(start, domain.Max), new(domain.Min, start - 1)], state.Domains, variable.Index);
    }

    /// <summary>One at a time, so that a billion values take no room.</summary>
    private static IEnumerable<int> ValuesWithin(Interval[] intervals, DomainStore domains, int variable)
    {
        foreach (var (low, high) in intervals)
        {
            int value = domains.AtLeast(variable, low);
            while (value <= high)
            {
                yield return value;
                value = domains.AtLeast(variable, value + 1);
            }
        }
    }
}
