namespace CspNotebooks;

/// <summary>A search of tours starts, or starts again, from this order of the cities.</summary>
internal sealed record TourBegan(int[] Order) : SearchEvent;

/// <summary>A move between two cities has made this order.</summary>
internal sealed record TourChanged(int[] Order, TourMove Move, int First, int Last) : SearchEvent;

/// <summary>The tour that a search stands on. It counts and reports what is done with it.</summary>
internal sealed class Tour
{
    private readonly Run run;
    private readonly Cities cities;
    private readonly int[] order;

    public Tour(Run run, IReadOnlyList<int>? first)
    {
        this.run = run;
        cities = CitiesOf(run.Problem);
        order = [.. first ?? Enumerable.Range(0, cities.Count)];
        cities.CheckTour(order);
        if (first is null)
        {
            run.Random.Shuffle<int>(order);
        }

        run.Observer?.Invoke(new TourBegan([.. order]));
    }

    public int Count => order.Length;

    public int Restarts { get; private set; }

    /// <summary>Between the cities at two positions. The positions go round: −1 is the last.</summary>
    [MethodImpl(Inline)]
    public int Distance(int i, int j) => cities.Distance(At(i), At(j));

    public int Change(TourMove move, int i, int j)
    {
        run.CountChecks(1);
        return move.Change(this, i, j);
    }

    public void Make(TourMove move, int i, int j)
    {
        run.CountStep();
        move.Make(order, i, j);
        run.Observer?.Invoke(new TourChanged([.. order], move, First: order[j], Last: order[i]));
    }

    public void Restart()
    {
        run.CountStep();
        Restarts++;
        run.Random.Shuffle<int>(order);
        run.Observer?.Invoke(new TourBegan([.. order]));
    }

    /// <summary>The tour as values of the problem's variables.</summary>
    public int[] Successors() => Cities.Successors(order);

    /// <summary>The moves know of distances alone, so they would ignore whatever was added to the problem.</summary>
    private static Cities CitiesOf(Problem problem)
    {
        if (problem.Scene is not TourScene(var cities))
        {
            throw new ModelException("Swaps and 2-opt need a tour: a problem that Problems.Tour has made.");
        }

        bool isAsMade =
            problem.Constraints is [Circuit]
            && problem.Variables.Count == cities.Count
            && problem.Costs.Count == cities.Count;
        return isAsMade
            ? cities
            : throw new ModelException(
                "Swaps and 2-opt know of distances alone, and this tour has been changed since Problems.Tour made it. "
                    + "LargeNeighbourhoodSearch takes any constraints and costs."
            );
    }

    [MethodImpl(Inline)]
    private int At(int position)
    {
        if (position < 0)
        {
            return order[^1];
        }

        return position == Count ? order[0] : order[position];
    }
}
