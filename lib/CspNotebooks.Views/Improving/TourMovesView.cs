namespace CspNotebooks.Views;

/// <summary>Swaps or 2-opt moves, step by step: the edges that go, and those that come.</summary>
internal static class TourMovesView
{
    private const string Legend = "Dashed edges go, and thick ones come. The move is between the two filled cities.";

    /// <summary>Null if the trace is of another search.</summary>
    public static View? Of(WalkTrace trace)
    {
        if (trace is not { Events: [TourBegan, ..], Result.Problem.Scene: TourScene(var cities) })
        {
            return null;
        }

        var panel = new TourPanel(cities);
        return Reel.Of(trace.Result, Shots(trace, cities), (film, now) => panel.Draw(film, now), Legend);
    }

    private static IEnumerable<Shot<TourLook>> Shots(WalkTrace trace, Cities cities)
    {
        int[] tour = [];
        foreach (SearchEvent happened in trace.Events)
        {
            if (happened is TourChanged change)
            {
                yield return Move(cities, tour, change);
                tour = change.Order;
            }
            else if (happened is TourBegan(var order))
            {
                string start = tour is [] ? "Start" : "No move shortens that tour. Start again";
                yield return new($"{start} from a tour of length {cities.Length(order)}.", "", new(Road.Along(order)));
                tour = order;
            }
        }

        yield return new(
            $"The search ends on a tour of length {cities.Length(tour)}.",
            "solved",
            new(Road.Along(tour))
        );
    }

    private static Shot<TourLook> Move(Cities cities, int[] before, TourChanged change)
    {
        var changing = TourLook.Changing(Road.Along(before), Road.Along(change.Order));
        string move =
            change.Move == TourMove.Swap
                ? $"Cities {change.First} and {change.Last} change places"
                : $"The stretch from city {change.First} to city {change.Last} is reversed";
        string sentence =
            $"{move}: {Priced(changing.Going)} go, and {Priced(changing.Coming)} come. "
            + $"The length falls to {cities.Length(change.Order)}.";
        return new(sentence, "", changing with { Marked = [change.First, change.Last] });

        string Priced(Road[] roads) =>
            $"{Prose.List(roads)} ({roads.Sum(road => cities.Distance(road.Low, road.High))} in all)";
    }
}
