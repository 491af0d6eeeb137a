namespace CspNotebooks.Exercises;

/// <summary>The domains that the checkers use, and that stand in for a student's.</summary>
internal sealed class SuppliedDomains(SearchRun run) : IDomains
{
    private readonly List<int>[] ascending = [.. run.Problem.Variables.Select(x => run.Values(x).Order().ToList())];
    private readonly Stack<(List<int> Domain, int Place, int Value)> trail = [];

    public int Size(Variable x) => ascending[x.Index].Count;

    public bool Contains(Variable x, int value) => ascending[x.Index].BinarySearch(value) >= 0;

    public int[] Values(Variable x) => [.. ascending[x.Index]];

    public void Remove(Variable x, int value)
    {
        List<int> domain = ascending[x.Index];
        int place = domain.BinarySearch(value);
        if (place >= 0)
        {
            domain.RemoveAt(place);
            trail.Push((domain, place, value));
            run.Pruned(x, value);
        }
    }

    public int Mark() => trail.Count;

    public void Undo(int mark)
    {
        while (trail.Count > mark)
        {
            var (domain, place, value) = trail.Pop();
            domain.Insert(place, value);
        }
    }
}
