namespace CspNotebooks;

/// <summary>Chooses the variables that a round of large neighbourhood search frees.</summary>
public sealed class Neighbourhood
{
    private readonly string name;
    private readonly Func<Solution, SeededRandom, IEnumerable<Variable>> choose;

    private Neighbourhood(string name, Func<Solution, SeededRandom, IEnumerable<Variable>> choose)
    {
        this.name = name;
        this.choose = choose;
    }

    /// <summary>So many variables, drawn at random.</summary>
    public static Neighbourhood Random(int size) =>
        new($"{Checked(size)} at random", (solution, random) => Shuffled(solution, random).Take(size));

    /// <summary>
    /// So many variables whose values come one after another, from a random one on. In a schedule, that is a stretch of
    /// time.
    /// </summary>
    public static Neighbourhood Window(int size) =>
        new($"a window of {Checked(size)}", (solution, random) => InWindow(solution, random, size));

    /// <summary>In a tour, the successors of so many cities: the nearest to a random one.</summary>
    public static Neighbourhood Region(int size) =>
        new($"a region of {Checked(size)}", (solution, random) => InRegion(solution, random, size));

    /// <summary>Your own choice, given the current solution and the run's random numbers.</summary>
    public static Neighbourhood From(
        Func<Solution, SeededRandom, IEnumerable<Variable>> choose,
        string name = "your neighbourhood"
    ) => new(name, choose);

    public override string ToString() => name;

    internal Variable[] Choose(Solution solution, SeededRandom random)
    {
        var chosen = choose(solution, random) ?? throw new ModelException("The neighbourhood returned null.");
        Variable[] freed = [.. chosen.Distinct()];
        solution.Problem.CheckOwned(freed);
        return [.. freed.OrderBy(x => x.Index)];
    }

    private static string Checked(int size) =>
        size > 0 ? Prose.Plain(size) : throw new ModelException("A neighbourhood must free at least one variable.");

    private static Variable[] Shuffled(Solution solution, SeededRandom random)
    {
        Variable[] all = [.. solution.Problem.Variables];
        random.Shuffle<Variable>(all);
        return all;
    }

    private static IEnumerable<Variable> InWindow(Solution solution, SeededRandom random, int size)
    {
        // The shuffle breaks ties.
        Variable[] byValue = [.. Shuffled(solution, random).OrderBy(x => solution.World[x.Index])];
        int lastStart = Math.Max(0, byValue.Length - size);

        // A window that sticks out is pushed back in, or the first and the last variables would seldom be freed.
        int middle = random.Next(byValue.Length);
        int start = Math.Clamp(middle - (size / 2), 0, lastStart);
        return byValue.Skip(start).Take(size);
    }

    private static IEnumerable<Variable> InRegion(Solution solution, SeededRandom random, int size)
    {
        if (solution.Problem.Scene is not TourScene(var cities))
        {
            throw new ModelException("A region needs a map: a problem that Problems.Tour has made.");
        }

        int centre = random.Next(cities.Count);
        var nearest = Enumerable.Range(0, cities.Count).OrderBy(city => cities.Distance(centre, city));
        return nearest.Take(size).Select(city => solution.Problem.Variables[city]);
    }
}
