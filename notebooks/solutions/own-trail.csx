class MyDomains : IDomains
{
    private readonly SearchRun run;
    private readonly SortedSet<int>[] left;   // By each variable's Index.
    private readonly Stack<(Variable, int)> trail = new();

    public MyDomains(SearchRun run)
    {
        this.run = run;
        left = run.Problem.Variables.Select(x => new SortedSet<int>(run.Values(x))).ToArray();
    }

    public int Size(Variable x) => left[x.Index].Count;
    public bool Contains(Variable x, int value) => left[x.Index].Contains(value);
    public int[] Values(Variable x) => left[x.Index].ToArray();

    public void Remove(Variable x, int value)
    {
        if (left[x.Index].Remove(value))
        {
            trail.Push((x, value));
            run.Pruned(x, value);
        }
    }

    public int Mark() => trail.Count;

    public void Undo(int mark)
    {
        while (trail.Count > mark)
        {
            var (x, value) = trail.Pop();
            left[x.Index].Add(value);
        }
    }
}

OwnSolverExercises.Trail.Check(run => new MyDomains(run))
