namespace CspNotebooks;

/// <summary>
/// Best improvement on the order of the cities, for <c>Problems.Tour</c>. A step makes one move, and a check works out
/// what one move would change.
/// </summary>
public sealed record TourSearch : ImprovingSolver
{
    /// <summary>How a tour may change. By default, by 2-opt.</summary>
    public TourMove Move { get; init; } = TourMove.TwoOpt;

    /// <summary>How often it starts again from a random tour, once no move helps. By default, never.</summary>
    public int Restarts { get; init; }

    /// <summary>The first tour, as the cities in their order. By default, a random one.</summary>
    public IReadOnlyList<int>? From { get; init; }

    /// <inheritdoc/>
    public override string Name => Restarts > 0 ? $"{Move}, with restarts" : $"{Move}";

    private protected override IEnumerable<int[]> Improve(Run run)
    {
        var tour = new Tour(run, From);
        while (true)
        {
            yield return tour.Successors();
            if (BestMove(tour) is var (i, j))
            {
                tour.Make(Move, i, j);
            }
            else if (tour.Restarts < Restarts)
            {
                tour.Restart();
            }
            else
            {
                yield break;
            }
        }
    }

    /// <summary>The two positions whose move shortens the tour most, or null in a local optimum.</summary>
    private (int I, int J)? BestMove(Tour tour)
    {
        (int, int)? best = null;
        int bestChange = 0;
        for (int i = 0; i < tour.Count; i++)
        {
            for (int j = i + 1; j < tour.Count; j++)
            {
                int change = tour.Change(Move, i, j);
                if (change < bestChange)
                {
                    best = (i, j);
                    bestChange = change;
                }
            }
        }

        return best;
    }
}
