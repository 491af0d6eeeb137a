using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 14. An answer that passes becomes one of the <see cref="Parts"/>.</summary>
public static class OwnSolverExercises
{
    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(Trail.Id, Backtrack.Id, Ac3.Id, Fixpoint.Id, Hall.Id, Matching.Id);

    /// <summary>Exercise 1 of notebook 14. Pass your answer to its Check.</summary>
    public static Exercise<Func<SearchRun, IDomains>> Trail { get; } =
        new(
            "own-trail",
            TrailTrials.Check,
            hints:
            [
                "left[x.Index] is the set of x. Its Remove returns whether the value was there, and Add puts one back.",
                "trail.Push((x, value)) records a removal, and var (x, value) = trail.Pop(); takes the latest off.",
                "A mark is trail.Count. Undo needs a while loop: many values may have gone since the mark, or none.",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfASolversPart,
        };

    /// <summary>Exercise 2 of notebook 14. Pass your answer to its Check.</summary>
    public static Exercise<Action<SearchRun, IDomains, Func<Variable?>, Func<Variable[], bool>>> Backtrack { get; } =
        new(
            "own-backtrack",
            BacktrackTrial.Check,
            hints:
            [
                "Begin with Variable x = choose(); and if (x is null), report the solution and return. "
                    + "That is run.Found(y => domains.Values(y)[0]): x has no part in it.",
                "The loop over the values has a second loop inside it, which removes every other value of x.",
                "Undo and run.Unassigned stand after the if and its else, so that they follow a failure and a search "
                    + "alike. Nothing in the loop returns.",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfASolversPart,
        };

    /// <summary>Exercise 3 of notebook 14. Pass your answer to its Check.</summary>
    public static Exercise<Func<SearchRun, IDomains, Variable[], bool>> Ac3 { get; } =
        new(
            "own-ac3",
            Ac3Trials.Check,
            hints:
            [
                "Write Revise as a function of its own, above Ac3. A value a of x has a support if "
                    + "domains.Values(y).Any(b => run.Allows(x, a, y, b)).",
                "var queue = new Queue<(Variable, Variable)>(); then queue.Enqueue((x, y)); and "
                    + "var (x, y) = queue.Dequeue();",
                "The variable that has changed always stands second in the arcs that you queue: it is the first that "
                    + "may lose values.",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfASolversPart,
        };

    /// <summary>Exercise 4 of notebook 14. Pass your answer to its Check.</summary>
    public static Exercise<Func<IDomains, Dictionary<Variable, List<Filter>>, Variable[], bool>> Fixpoint { get; } =
        new(
            "own-fixpoint",
            FixpointTrial.Check,
            hints:
            [
                "Keep a Queue<Filter>. Write Wake(x) as a local function: it enqueues each of watchers[x] that the "
                    + "queue does not contain.",
                "Before the run, note int[] sizes = filter.Scope.Select(domains.Size).ToArray(); afterwards, compare "
                    + "domains.Size(filter.Scope[i]) with sizes[i]. Without ToArray, they would be read after the run.",
                "The filter that has just run is a watcher too. It has left the queue, so Wake puts it back.",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfASolversPart,
        };

    /// <summary>Exercise 5 of notebook 14. Pass your answer to its Check.</summary>
    public static Exercise<Func<IDomains, Variable[], bool>> Hall { get; } =
        new(
            "own-hall",
            AllDifferentTrials.CheckHall,
            hints:
            [
                "The domain of y lies within that of x if domains.Values(y).All(b => domains.Contains(x, b)).",
                "Collect those variables in a List<Variable> before you remove anything. x itself is one of them.",
                "Remove from each variable that the list does not contain. Remove ignores a value that is not there.",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfASolversPart,
        };

    /// <summary>Exercise 6 of notebook 14. Pass your answer to its Check.</summary>
    public static Exercise<Func<IDomains, Variable[], bool>> Matching { get; } =
        new(
            "own-matching",
            AllDifferentTrials.CheckMatching,
            hints:
            [
                "owner is a Dictionary<int, Variable>, and seen a HashSet<int>, whose Add returns false for a value "
                    + "that it has already.",
                "Make a new owner for each value that you test, and a new seen for each variable that you place.",
                "The recursive call of Place gets the same seen. That keeps it from going round in circles.",
            ]
        )
        {
            LibraryVersion = LibraryVersion.OfASolversPart,
        };
}
