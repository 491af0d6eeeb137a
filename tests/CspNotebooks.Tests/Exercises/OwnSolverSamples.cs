using CspNotebooks.Exercises;
using Watchers = System.Collections.Generic.Dictionary<
    CspNotebooks.Variable,
    System.Collections.Generic.List<CspNotebooks.Exercises.Filter>
>;

namespace CspNotebooks.Tests;

/// <summary>Answers for notebook 14. Each part is written once, with a switch for each classic bug.</summary>
internal static class OwnSolverSamples
{
    private enum Bug
    {
        None,
        TrailsAbsentValue,
        PopsOnce,
        TellsNobody,
        Copies,
        NoUndoAfterFailure,
        MarksLate,
        StopsAtFirst,
        IgnoresFailure,
        KeepsOtherValues,
        NeverExhausted,
        NoRequeue,
        AlwaysRequeues,
        WrongDirection,
        StartsWithAll,
        SkipsItself,
        QueuesTwice,
        SinglesOnly,
        PrunesInside,
    }

    public static IEnumerable<Samples> All()
    {
        yield return Samples
            .For(OwnSolverExercises.Trail)
            .Right(run => new Flags(run, Bug.None))
            .Wrong(run => new Flags(run, Bug.TrailsAbsentValue), "Remove(A, 1); m1 = Mark(); Remove(A, 1); Undo(m1)")
            .Wrong(run => new Flags(run, Bug.PopsOnce), "m1 = Mark(); Remove(A, 1); Remove(A, 2); Undo(m1), you have")
            .Wrong(run => new Flags(run, Bug.TellsNobody), "called run.Pruned 0 times")
            .Wrong(run => new Flags(run, Bug.Copies), "So you copy domains")
            .Wrong(Parts.NewDomains, Samples.LeftToLibrary);

        yield return Samples
            .For(OwnSolverExercises.Backtrack)
            .Right(Search(Bug.None))
            .Wrong(Search(Bug.NoUndoAfterFailure), "failed, undo to a mark")
            .Wrong(Search(Bug.MarksLate), "taken before its first removal")
            .Wrong(Search(Bug.StopsAtFirst), "never reported the solution")
            .Wrong(Search(Bug.IgnoresFailure), "but you went deeper")
            .Wrong(Search(Bug.KeepsOtherValues), "remove all the others")
            .Wrong(Search(Bug.TellsNobody), "called run.Failed 0 times")
            .Wrong(Search(Bug.NeverExhausted), "did not call run.Exhausted")
            .Wrong(Parts.Backtrack, Samples.LeftToLibrary);

        yield return Samples
            .For(OwnSolverExercises.Ac3)
            .Right(Ac3(Bug.None))
            .Wrong(Ac3(Bug.NoRequeue), "has no support")
            .Wrong(Ac3(Bug.AlwaysRequeues), "your loop does not end")
            .Wrong(Ac3(Bug.WrongDirection), "must be revised after the last change")
            .Wrong(Ac3(Bug.IgnoresFailure), "and returned true")
            .Wrong(Ac3(Bug.StartsWithAll), "you checked D against E")
            .Wrong((_, _, _) => false, "you returned false")
            .Wrong((run, domains, changed) => Parts.Ac3(run, domains, changed), Samples.LeftToLibrary);

        yield return Samples
            .For(OwnSolverExercises.Fixpoint)
            .Right(Fixpoint(Bug.None))
            .Wrong(Fixpoint(Bug.NoRequeue), "before the fixpoint")
            .Wrong(Fixpoint(Bug.SkipsItself), "itself")
            .Wrong(Fixpoint(Bug.QueuesTwice), "queue no filter twice")
            .Wrong(Fixpoint(Bug.IgnoresFailure), "The last one returned false")
            .Wrong(Parts.Fixpoint, Samples.LeftToLibrary);

        yield return Samples
            .For(OwnSolverExercises.Hall)
            .Right(Subsets(Bug.None))
            .Wrong(Subsets(Bug.SinglesOnly), "prunes too little")
            .Wrong(Subsets(Bug.PrunesInside), "emptied the domain")
            .Wrong(Subsets(Bug.IgnoresFailure), "which is too few")
            .Wrong((_, _) => false, "prunes too much")
            .Wrong(Parts.PruneByMatching, Samples.LeftToLibrary);

        yield return Samples
            .For(OwnSolverExercises.Matching)
            .Right(Subsets(Bug.None))
            .Wrong(Supplied.PruneByHall, "prunes too little")
            .Wrong((_, _) => false, "prunes too much")
            .Wrong(Parts.PruneByMatching, Samples.LeftToLibrary);
    }

    /// <summary>It tries the values downwards.</summary>
    private static Action<SearchRun, IDomains, Func<Variable>, Func<Variable[], bool>> Search(Bug bug)
    {
        return Backtrack;

        void Backtrack(SearchRun run, IDomains domains, Func<Variable> choose, Func<Variable[], bool> propagate)
        {
            if (choose() is not { } x)
            {
                run.Found(y => domains.Values(y).Single());
                return;
            }

            foreach (int value in domains.Values(x).OrderDescending())
            {
                run.Assigned(x, value);
                int early = domains.Mark();
                Supplied.RemoveWhere(domains, x, other => other != value && bug != Bug.KeepsOtherValues);
                int mark = bug == Bug.MarksLate ? domains.Mark() : early;
                bool holds = propagate([x]) || bug == Bug.IgnoresFailure;
                if (holds)
                {
                    Backtrack(run, domains, choose, propagate);
                }
                else if (bug != Bug.TellsNobody)
                {
                    run.Failed();
                }

                run.Unassigned(x);
                if (holds || bug != Bug.NoUndoAfterFailure)
                {
                    domains.Undo(mark);
                }

                if (holds && bug == Bug.StopsAtFirst)
                {
                    return;
                }
            }

            if (bug != Bug.NeverExhausted)
            {
                run.Exhausted(x);
            }
        }
    }

    /// <summary>It keeps a stack, which may hold an arc twice.</summary>
    private static Func<SearchRun, IDomains, Variable[], bool> Ac3(Bug bug) =>
        (run, domains, changed) =>
        {
            IEnumerable<Variable> start = bug == Bug.StartsWithAll ? run.Problem.Variables : changed;
            Stack<(Variable, Variable)> arcs = new(start.SelectMany(y => run.Neighbours(y).Select(x => (x, y))));
            while (arcs.Count > 0)
            {
                var (x, y) = arcs.Pop();
                bool shrank = Supplied.RemoveWhere(domains, x, a =>
                    !domains.Values(y).Any(b => run.Allows(x, a, y, b))
                );
                if (domains.Size(x) == 0 && bug != Bug.IgnoresFailure)
                {
                    return false;
                }

                bool requeues = bug == Bug.AlwaysRequeues || (shrank && bug != Bug.NoRequeue);
                foreach (Variable z in requeues ? run.Neighbours(x) : [])
                {
                    arcs.Push(bug == Bug.WrongDirection ? (x, z) : (z, x));
                }
            }

            return true;
        };

    /// <summary>It runs the newest filter first.</summary>
    private static Func<IDomains, Watchers, Variable[], bool> Fixpoint(Bug bug) =>
        (domains, watchers, changed) =>
        {
            var first = changed.SelectMany(x => watchers[x]);
            Stack<Filter> awake = new(bug == Bug.QueuesTwice ? first : first.Distinct());
            while (awake.TryPop(out Filter filter))
            {
                var sizes = filter.Scope.ToDictionary(x => x, domains.Size);
                if (!filter.Run() && bug != Bug.IgnoresFailure)
                {
                    return false;
                }

                var shrunk = filter.Scope.Where(x => domains.Size(x) < sizes[x] && bug != Bug.NoRequeue);
                var woken = shrunk.SelectMany(x => watchers[x]).Except(awake).ToList();
                woken.RemoveAll(other => other == filter && bug == Bug.SkipsItself);
                woken.ForEach(awake.Push);
            }

            return true;
        };

    /// <summary>It tries every set of variables, so by Hall's theorem it reaches GAC.</summary>
    private static Func<IDomains, Variable[], bool> Subsets(Bug bug) =>
        (domains, xs) =>
        {
            foreach (Variable[] set in Combinations.Subsets(xs).Where(set => set.Length < 2 || bug != Bug.SinglesOnly))
            {
                HashSet<int> values = [.. set.SelectMany(domains.Values)];
                if (values.Count < set.Length && bug != Bug.IgnoresFailure && bug != Bug.PrunesInside)
                {
                    return false;
                }

                var losers = bug == Bug.PrunesInside ? xs : xs.Except(set);
                foreach (Variable y in values.Count == set.Length ? losers : [])
                {
                    Supplied.RemoveWhere(domains, y, value => values.Contains(value) && MayGo(y));
                }
            }

            return bug != Bug.SinglesOnly || xs.All(x => domains.Size(x) > 0);

            bool MayGo(Variable y) => domains.Size(y) > 1 || bug != Bug.IgnoresFailure;
        };

    /// <summary>Domains as the set of the values that have gone.</summary>
    private sealed class Flags(SearchRun run, Bug bug) : IDomains
    {
        private readonly HashSet<(Variable, int)> gone = [];
        private readonly Stack<(Variable, int)> trail = [];
        private readonly List<int[][]> copies = [];

        public int Size(Variable x) => Values(x).Length;

        public bool Contains(Variable x, int value) => !gone.Contains((x, value));

        public int[] Values(Variable x) => [.. run.Values(x).Where(value => Contains(x, value))];

        public void Remove(Variable x, int value)
        {
            bool isNew = gone.Add((x, value));
            if (isNew || bug == Bug.TrailsAbsentValue)
            {
                trail.Push((x, value));
            }

            if (isNew && bug != Bug.TellsNobody)
            {
                run.Pruned(x, value);
            }
        }

        public int Mark()
        {
            if (bug == Bug.Copies)
            {
                copies.Add([.. run.Problem.Variables.Select(Values)]);
            }

            return trail.Count;
        }

        public void Undo(int mark)
        {
            int end = bug == Bug.PopsOnce ? Math.Max(mark, trail.Count - 1) : mark;
            while (trail.Count > end)
            {
                gone.Remove(trail.Pop());
            }
        }
    }
}
