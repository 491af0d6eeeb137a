using CspNotebooks.Views;
using static CspNotebooks.Exercises.OwnSolverExercises;

namespace CspNotebooks.Exercises;

/// <summary>
/// The parts of the solver of notebook 14. Each method calls your version if its latest check passed, and otherwise a
/// supplied one. So a solver that is built from them always works, and follows your edits.
/// </summary>
public static class Parts
{
    /// <summary>Exercise 1: new domains for a run.</summary>
    public static IDomains NewDomains(SearchRun run) => Trail.Accepted?.Invoke(run) ?? new SuppliedDomains(run);

    /// <summary>Exercise 2: reports every solution below the current node.</summary>
    public static void Backtrack(
        SearchRun run,
        IDomains domains,
        Func<Variable?> choose,
        Func<Variable[], bool> propagate
    ) => (OwnSolverExercises.Backtrack.Accepted ?? Supplied.Backtrack)(run, domains, choose, propagate);

    /// <summary>Exercise 3: restores arc consistency after some domains have changed. False for a failure.</summary>
    public static bool Ac3(SearchRun run, IDomains domains, Variable[] changed) =>
        (OwnSolverExercises.Ac3.Accepted ?? Supplied.Ac3)(run, domains, changed);

    /// <summary>Exercise 4: runs filters until none has anything left to prune. False for a failure.</summary>
    public static bool Fixpoint(IDomains domains, Dictionary<Variable, List<Filter>> watchers, Variable[] changed) =>
        (OwnSolverExercises.Fixpoint.Accepted ?? Supplied.Fixpoint)(domains, watchers, changed);

    /// <summary>Exercise 5: prunes for alldifferent by easy Hall sets. False for a failure.</summary>
    public static bool PruneByHall(IDomains domains, Variable[] xs) =>
        (Hall.Accepted ?? Supplied.PruneByHall)(domains, xs);

    /// <summary>Exercise 6: prunes for alldifferent all that can be pruned. False for a failure.</summary>
    public static bool PruneByMatching(IDomains domains, Variable[] xs) =>
        (Matching.Accepted ?? Supplied.PruneByMatching)(domains, xs);

    /// <summary>
    /// Prunes for any constraint by trying its tuples, once at most 1,000 are left. False for a failure. This part is
    /// always supplied.
    /// </summary>
    public static bool PruneByTuples(SearchRun run, IDomains domains, Constraint constraint) =>
        Supplied.PruneByTuples(run, domains, constraint);

    /// <summary>Says, for some exercises from 1 to 6, whether your part or the supplied one runs.</summary>
    public static View Whose(params int[] exercises)
    {
        (string Name, object? Yours)[] parts =
        [
            ("domains", Trail.Accepted),
            ("backtracking", OwnSolverExercises.Backtrack.Accepted),
            ("AC-3", OwnSolverExercises.Ac3.Accepted),
            ("fixpoint", OwnSolverExercises.Fixpoint.Accepted),
            ("Hall sets", Hall.Accepted),
            ("matching", Matching.Accepted),
        ];
        if (exercises is [] || exercises.Any(number => number < 1 || number > parts.Length))
        {
            throw new ModelException($"Name some exercises from 1 to {parts.Length}, as in Parts.Whose(1, 2).");
        }

        var asked = exercises.Select(number => parts[number - 1]).ToLookup(part => part.Yours is not null);
        string text = $"Your parts: {Names(asked[true])}. Supplied parts: {Names(asked[false])}.";
        return new View(() => $"<p>{text}</p>", () => text);
    }

    private static string Names(IEnumerable<(string Name, object?)> parts) =>
        parts.Any() ? Prose.List(parts.Select(part => part.Name)) : "none";
}
