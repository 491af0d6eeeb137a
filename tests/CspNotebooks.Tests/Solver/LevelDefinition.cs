namespace CspNotebooks.Tests;

/// <summary>The levels of propagation, written again over plain sets.</summary>
internal sealed class LevelDefinition(RandomModel model)
{
    private readonly List<int>[] domains = [.. model.Domains.Select(domain => domain.ToList())];
    private readonly Constraint[] parts = [.. model.Problem.Constraints.SelectMany(constraint => constraint.Parts)];
    private readonly int[] world = new int[model.Domains.Length];
    private readonly SortedSet<int> free = [.. Enumerable.Range(0, model.Domains.Length)];

    private bool IsWipedOut => domains.Any(domain => domain.Count == 0);

    /// <summary>The domains after these assignments, or null for a failure.</summary>
    public List<int>[] Leaves(string level, (int X, int Value)[] steps)
    {
        if (!AllHold(On()))
        {
            return null;
        }

        if (level is "gac" or "bounds")
        {
            foreach (var (x, value) in steps)
            {
                domains[x].RemoveAll(other => other != value);
            }

            UntilNothingGoes(() => ReviseEachConstraint(endsOnly: level == "bounds"));
        }
        else
        {
            AssignInTurn(level, steps);
        }

        return IsWipedOut ? null : domains;
    }

    private static void UntilNothingGoes(Func<int> remove)
    {
        int removed;
        do
        {
            removed = remove();
        } while (removed > 0);
    }

    private void AssignInTurn(string level, (int X, int Value)[] steps)
    {
        ForwardCheck();
        if (steps is [] || level is "ac3" or "path")
        {
            LookAhead(level);
        }

        foreach (var (x, value) in steps.TakeWhile(_ => !IsWipedOut))
        {
            domains[x].RemoveAll(other => other != value);
            world[x] = value;
            free.Remove(x);
            if (level != "node")
            {
                ForwardCheck();
                LookAhead(level);
            }
        }
    }

    private void ForwardCheck()
    {
        foreach (int x in free)
        {
            domains[x].RemoveAll(value => !Allows(x, value));
        }
    }

    private void LookAhead(string level)
    {
        switch (level)
        {
            case "pla":
                ReviseArcs((x, y) => x < y);
                break;
            case "fla":
                ReviseArcs((x, y) => x != y);
                break;
            case "ac3":
                UntilNothingGoes(() => ReviseArcs((x, y) => x != y));
                break;
            case "path":
                var pairs = AllowedPairs();
                UntilNothingGoes(() => RevisePaths(pairs));
                break;
        }
    }

    private int ReviseArcs(Func<int, int, bool> isArc)
    {
        int removed = 0;
        foreach (int x in free)
        {
            foreach (int y in free.Where(y => isArc(x, y)))
            {
                removed += domains[x].RemoveAll(a => !domains[y].Any(b => Allows(x, a, y, b)));
            }
        }

        return removed;
    }

    private HashSet<(int X, int A, int Y, int B)> AllowedPairs() =>
        [
            .. from x in free
            from y in free
            from a in domains[x]
            from b in domains[y]
            where x != y && Allows(x, a, y, b)
            select (x, a, y, b),
        ];

    /// <summary>Removes each pair that a third variable cannot extend, and each value left unpaired.</summary>
    private int RevisePaths(HashSet<(int X, int A, int Y, int B)> pairs)
    {
        int removed = pairs.RemoveWhere(pair => !free.All(z => z == pair.X || z == pair.Y || Extends(pair, z)));
        foreach (int x in free)
        {
            removed += domains[x].RemoveAll(a => !free.All(y => y == x || IsPaired(x, a, y)));
        }

        return removed;

        bool IsPaired(int x, int a, int y) => domains[y].Any(b => pairs.Contains((x, a, y, b)));

        bool Extends((int X, int A, int Y, int B) pair, int z) =>
            domains[z].Any(c => pairs.Contains((pair.X, pair.A, z, c)) && pairs.Contains((pair.Y, pair.B, z, c)));
    }

    private int ReviseEachConstraint(bool endsOnly)
    {
        int removed = 0;
        foreach (Constraint constraint in model.Problem.Constraints)
        {
            foreach (int x in constraint.Scope.Select(variable => variable.Index).TakeWhile(_ => !IsWipedOut))
            {
                int[] tested = endsOnly ? [domains[x].Min(), domains[x].Max()] : [.. domains[x]];
                int[] unsupported = [.. tested.Where(value => !IsSupported(constraint, x, value, endsOnly))];
                removed += domains[x].RemoveAll(unsupported.Contains);
            }
        }

        return removed;
    }

    private bool IsSupported(Constraint constraint, int x, int value, bool endsOnly)
    {
        return RandomModel.Product(domains.Select(Candidates)).Any(constraint.Holds);

        IEnumerable<int> Candidates(List<int> domain, int y)
        {
            if (y == x)
            {
                return [value];
            }

            if (!constraint.Scope.Any(variable => variable.Index == y))
            {
                return [0];
            }

            return endsOnly ? Enumerable.Sequence(domain.Min(), domain.Max(), 1) : domain;
        }
    }

    private bool Allows(int x, int value)
    {
        world[x] = value;
        return AllHold(On(x));
    }

    private bool Allows(int x, int a, int y, int b)
    {
        world[x] = a;
        world[y] = b;
        return AllHold(On(x, y));
    }

    private bool AllHold(IEnumerable<Constraint> constraints) => constraints.All(constraint => constraint.Holds(world));

    /// <summary>The constraints whose unassigned variables are exactly these.</summary>
    private IEnumerable<Constraint> On(params int[] variables) =>
        parts.Where(part => part.Scope.Select(x => x.Index).Where(free.Contains).ToHashSet().SetEquals(variables));
}
