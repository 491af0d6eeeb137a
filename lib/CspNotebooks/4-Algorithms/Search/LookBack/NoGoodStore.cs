namespace CspNotebooks;

/// <summary>Assignments that no solution has all together.</summary>
internal sealed class NoGood(Variable[] scope, int[] values) : Constraint(scope)
{
    /// <summary>The position of the assignment under which the store files it.</summary>
    public int Watched { get; set; } = scope.Length - 1;

    public (int Variable, int Value) Key => (Variables[Watched].Index, values[Watched]);

    public override string ToString()
    {
        var assignments = Variables.Zip(values, (x, code) => $"{x} = {x.ValueOf(code)}");
        return $"not ({string.Join(" and ", assignments)})";
    }

    /// <summary>The position of the last of its assignments that is not in force, or -1.</summary>
    public int LastOpen(SearchState state)
    {
        int i = values.Length - 1;
        while (i >= 0 && state.IsAssigned(Variables[i]) && state.World[Variables[i].Index] == values[i])
        {
            i--;
        }

        return i;
    }

    internal override bool Holds(int[] world) => !Variables.Select(x => world[x.Index]).SequenceEqual(values);
}

/// <summary>
/// The newest no-goods. Each is filed under one of its assignments that is not in force, and is looked at only when
/// that one is made. Backtracking takes assignments away, so it needs no upkeep.
/// </summary>
internal sealed class NoGoodStore(int capacity)
{
    private readonly Queue<NoGood> oldestFirst = new();
    private readonly Dictionary<(int, int), List<NoGood>> watching = [];

    public int Count => oldestFirst.Count;

    /// <summary>Adds a no-good whose last assignment is about to be taken back.</summary>
    public void Add(NoGood noGood)
    {
        if (oldestFirst.Count == capacity)
        {
            var oldest = oldestFirst.Dequeue();
            watching[oldest.Key].Remove(oldest);
        }

        oldestFirst.Enqueue(noGood);
        File(noGood);
    }

    /// <summary>A no-good that the newest assignment completes, or null.</summary>
    public NoGood? Violated(SearchState state, Variable assigned)
    {
        var suspects = watching.GetValueOrDefault((assigned.Index, state.World[assigned.Index]));
        while (suspects is [.., var noGood])
        {
            state.Run.CountChecks(1);
            int open = noGood.LastOpen(state);
            if (open < 0)
            {
                return noGood;
            }

            suspects.RemoveLast();
            noGood.Watched = open;
            File(noGood);
        }

        return null;
    }

    private void File(NoGood noGood) => watching.GetOrAdd(noGood.Key, _ => []).Add(noGood);
}
