namespace CspNotebooks;

/// <summary>The path from the root of the search tree: at each level a variable, and the values that it has yet to try.</summary>
internal sealed class Choices(SearchState state, ValueOrder order)
{
    private readonly Level[] levels = new Level[state.Remaining];

    /// <summary>The candidates of all open levels, end to end. As intervals, a billion values take no room.</summary>
    private readonly List<Interval> candidates = [];
    private readonly int depthAtRoot = state.Depth;

    /// <summary>How many levels are open.</summary>
    public int Count { get; private set; }

    public Variable Deepest => levels[Count - 1].Variable;

    public Variable this[int level] => levels[level].Variable;

    /// <summary>Starts a new level for an unassigned variable.</summary>
    public void Open(Variable variable)
    {
        int first = candidates.Count;
        order.AddCandidates(state, variable, candidates);
        levels[Count++] = new Level(variable, first) { Current = first, From = int.MinValue };
    }

    /// <summary>Takes back the deepest assignment and gives the next value to try, there or further up; null at the end.</summary>
    public (Variable Variable, int Value)? Next()
    {
        while (Count > 0)
        {
            Variable variable = Deepest;
            if (NextValue() is int value)
            {
                return (variable, value);
            }

            Close();
            state.Run.Observer?.Invoke(new Exhausted(variable));
        }

        return null;
    }

    /// <summary>Takes back the deepest level's assignment and gives that level's next value, or null.</summary>
    public int? NextValue()
    {
        TakeBack();
        ref Level level = ref levels[Count - 1];
        for (; level.Current < candidates.Count; level.Current++, level.From = int.MinValue)
        {
            Interval interval = candidates[level.Current];
            int value = state.Domains.AtLeast(level.Variable.Index, Math.Max(level.From, interval.Low));
            if (value <= interval.High)
            {
                level.From = value + 1;
                return value;
            }
        }

        return null;
    }

    /// <summary>Leaves the deepest level, whatever values it had left.</summary>
    public void Close()
    {
        TakeBack();
        int first = levels[--Count].First;
        candidates.RemoveRange(first, candidates.Count - first);
    }

    private void TakeBack()
    {
        if (state.Depth - depthAtRoot == Count)
        {
            state.Unassign(Deepest);
        }
    }

    private record struct Level(Variable Variable, int First)
    {
        /// <summary>The interval being tried.</summary>
        public int Current { get; set; }

        /// <summary>The least value of that interval that has not been tried.</summary>
        public int From { get; set; }
    }
}
