namespace CspNotebooks;

/// <summary>
/// The base of a complete search of your own. Derive a record from it and write <see cref="Search(SearchRun)"/>, with
/// ordinary loops and recursion. Every task follows from that, as do budgets, traces, comparisons and experiments.
/// </summary>
public abstract record CustomSolver : CompleteSolver
{
    /// <summary>What views and charts call this algorithm. By default, the name of its type.</summary>
    public override string Name => GetType().Name;

    internal sealed override IEnumerable<int[]> Search(Run run) =>
        SearchThread.SolutionsOf(found => new SearchRun(run, found).Perform(Search));

    /// <summary>Counts on the search's own thread: a pause at each solution would cost more than finding it.</summary>
    internal sealed override BigInteger CountSolutions(Run run)
    {
        long count = 0;
        var neverPausing = SearchThread.SolutionsOf(_ => new SearchRun(run, Note).Perform(Search));
        _ = run.Watch(neverPausing).Any();
        return count;

        void Note(int[] world)
        {
            run.Observer?.Invoke(new SolutionFound(new(run.Problem, world)));
            count++;
        }
    }

    /// <summary>
    /// Meets every solution once, and hands it to <see cref="SearchRun.Found"/>. When the caller has enough or the
    /// budget runs out, a call of <paramref name="run"/> throws, which ends the search. Several runs may go on at once,
    /// so keep their state out of the solver's fields.
    /// </summary>
    /// <param name="run">The problem, in which no domain is empty, and the place to report to.</param>
    protected abstract void Search(SearchRun run);
}
