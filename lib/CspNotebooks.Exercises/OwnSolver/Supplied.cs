using System.Diagnostics.CodeAnalysis;

namespace CspNotebooks.Exercises;

/// <summary>
/// The parts that stand in for a student's. They work in the order of the notebook's pseudocode, so that its cells draw
/// the same pictures before and after the exercises are solved.
/// </summary>
internal static class Supplied
{
    private const int MostTuples = 1000;

    public static void Backtrack(
        SearchRun run,
        IDomains domains,
        Func<Variable?> choose,
        Func<Variable[], bool> propagate
    )
    {
        if (choose() is not { } x)
        {
            run.Found(y => domains.Values(y)[0]);
            return;
        }

        int mark = domains.Mark();
        foreach (int value in domains.Values(x))
        {
            run.Assigned(x, value);
            RemoveWhere(domains, x, other => other != value);
            if (propagate([x]))
            {
                Backtrack(run, domains, choose, propagate);
            }
            else
            {
                run.Failed();
            }

            domains.Undo(mark);
            run.Unassigned(x);
        }

        run.Exhausted(x);
    }

    public static bool Ac3(SearchRun run, IDomains domains, Variable[] changed)
    {
        var arcs = new WaitingLine<(Variable From, Variable To)>();
        arcs.Add(changed.SelectMany(y => run.Neighbours(y).Select(x => (x, y))));
        while (arcs.TryTake(out var arc))
        {
            var (x, y) = arc;
            int[] partners = domains.Values(y);
            if (!RemoveWhere(domains, x, a => !partners.Any(b => run.Allows(x, a, y, b))))
            {
                continue;
            }

            if (domains.Size(x) == 0)
            {
                return false;
            }

            arcs.Add(run.Neighbours(x).Where(z => !z.Equals(y)).Select(z => (z, x)));
        }

        return true;
    }

    public static bool Fixpoint(IDomains domains, Dictionary<Variable, List<Filter>> watchers, Variable[] changed)
    {
        var awake = new WaitingLine<Filter>();
        awake.Add(changed.SelectMany(x => watchers[x]));
        while (awake.TryTake(out Filter? filter))
        {
            int[] sizes = Array.ConvertAll(filter.Scope, domains.Size);
            if (!filter.Run())
            {
                return false;
            }

            var shrunk = filter.Scope.Where((x, i) => domains.Size(x) < sizes[i]);
            awake.Add(shrunk.SelectMany(x => watchers[x]));
        }

        return true;
    }

    public static bool PruneByHall(IDomains domains, Variable[] xs)
    {
        foreach (Variable x in xs)
        {
            int[] values = domains.Values(x);
            Variable[] inside = Inside(domains, xs, values);
            if (inside.Length > values.Length)
            {
                return false;
            }

            if (inside.Length == values.Length)
            {
                foreach (Variable outsider in xs.Except(inside))
                {
                    RemoveWhere(domains, outsider, value => values.Contains(value));
                }
            }
        }

        return true;
    }

    /// <summary>The variables that have none but these values left.</summary>
    public static Variable[] Inside(IDomains domains, Variable[] xs, int[] values) =>
        Array.FindAll(xs, y => domains.Values(y).All(value => values.Contains(value)));

    public static bool PruneByMatching(IDomains domains, Variable[] xs)
    {
        foreach (Variable x in xs)
        {
            RemoveWhere(domains, x, value => !OthersFit(x, value));
            if (domains.Size(x) == 0)
            {
                return false;
            }
        }

        return true;

        bool OthersFit(Variable x, int taken)
        {
            Dictionary<int, Variable> owners = [];
            return xs.All(y => y.Equals(x) || Place(y, owners, seen: [taken]));
        }

        bool Place(Variable y, Dictionary<int, Variable> owners, HashSet<int> seen)
        {
            foreach (int value in domains.Values(y).Where(seen.Add))
            {
                if (!owners.TryGetValue(value, out Variable? owner) || Place(owner, owners, seen))
                {
                    owners[value] = y;
                    return true;
                }
            }

            return false;
        }
    }

    public static bool PruneByTuples(SearchRun run, IDomains domains, Constraint constraint)
    {
        IReadOnlyList<Variable> scope = constraint.Scope;
        if (scope.Aggregate(1.0, (tuples, x) => tuples * domains.Size(x)) > MostTuples)
        {
            return true;
        }

        foreach (Variable x in scope)
        {
            RemoveWhere(domains, x, value => !HasSupport(run, domains, constraint, x, value));
            if (domains.Size(x) == 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether some values that the other variables have left satisfy a constraint with x = value.</summary>
    public static bool HasSupport(SearchRun run, IDomains domains, Constraint constraint, Variable x, int value)
    {
        Variable[] others = [.. constraint.Scope.Where(y => !y.Equals(x))];
        Dictionary<Variable, int> tuple = new() { [x] = value };
        return CanFill(0);

        bool CanFill(int place)
        {
            if (place == others.Length)
            {
                return run.Allows(constraint, y => tuple[y]);
            }

            foreach (int candidate in domains.Values(others[place]))
            {
                tuple[others[place]] = candidate;
                if (CanFill(place + 1))
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>True if anything went.</summary>
    public static bool RemoveWhere(IDomains domains, Variable x, Func<int, bool> mustGo)
    {
        int size = domains.Size(x);
        foreach (int value in domains.Values(x).Where(mustGo))
        {
            domains.Remove(x, value);
        }

        return domains.Size(x) < size;
    }

    /// <summary>A queue that holds nothing twice.</summary>
    private sealed class WaitingLine<T>
    {
        private readonly Queue<T> queue = [];
        private readonly HashSet<T> members = [];

        public void Add(IEnumerable<T> items)
        {
            foreach (T item in items.Where(members.Add))
            {
                queue.Enqueue(item);
            }
        }

        public bool TryTake([MaybeNullWhen(false)] out T item) => queue.TryDequeue(out item) && members.Remove(item);
    }
}
