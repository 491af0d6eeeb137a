namespace CspNotebooks;

/// <summary>Assignments that no solution has all together.</summary>
internal sealed class NoGood(Variable[] scope, int[] values) : Constraint(scope)
{
    public int[] Values => values;

    /// <summary>The position of the assignment under which the store files it.</summary>
    public int Watched { get; set; } = scope.Length - 1;

    public (int Variable, int Value) Key => (Variables[Watched].Index, values[Watched]);

    public override string ToString() => $"not ({string.Join(" and ", Variables.Select((variable, i) => $"{variable} = {variable.ValueOf(values[i])}"))})";

    internal override bool Holds(int[] world) => !Variables.Select(variable => world[variable.Index]).SequenceEqual(values);
}

/// <summary>
/// The newest no-goods. Each is filed under one of its assignments that is not in force, and is looked at only when that one
/// is made. Backtracking takes assignments away, so it needs no upkeep.
/// </summary>
internal sealed class NoGoodStore(int capacity)
{
    private readonly Queue<NoGood> oldestFirst = new();
    private readonly Dictionary<(int, int), List<NoGood>> watching = [];

    public int Count => oldestFirst.Count;

    /// <summary>Adds a no-good whose last assignment is about to be taken back.</summary>
    public void Add(NoGood noGood)
    {
        if (oldestFirst.Count == capacity && oldestFirst.Dequeue() is var oldest)
        {
            watching[oldest.Key].Remove(oldest);
        }

        oldestFirst.Enqueue(noGood);
        File(noGood);
    }

    /// <summary>A no-good that the newest assignment completes, or null.</summary>
    public NoGood? Violated(SearchState state, Variable assigned)
    {
        List<NoGood>? suspects = watching.GetValueOrDefault((assigned.Index, state.World[assigned.Index]));
        while (suspects is [.., var noGood])
        {
            state.Run.CountChecks(1);
            int open = noGood.Values.Length - 1;
            while (open >= 0 && state.IsAssigned(noGood.Variables[open]) && state.World[noGood.Variables[open].Index] == noGood.Values[open])
            {
                open--;
            }

            if (open < 0)
            {
                return noGood;
            }

            suspects.RemoveAt(suspects.Count - 1);
            noGood.Watched = open;
            File(noGood);
        }

        return null;
    }

    private void File(NoGood noGood) => (watching.GetValueOrDefault(noGood.Key) ?? (watching[noGood.Key] = [])).Add(noGood);
}
