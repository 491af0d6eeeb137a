namespace CspNotebooks;

/// <summary>A way to make one tour from another, given two positions in it.</summary>
public abstract class TourMove
{
    private protected TourMove() { }

    /// <summary>The two cities change places. Up to four edges go, and as many come.</summary>
    public static TourMove Swap { get; } = new SwapMove();

    /// <summary>The stretch from one city to the other is reversed. Two edges go, and two come (Croes, 1958).</summary>
    public static TourMove TwoOpt { get; } = new TwoOptMove();

    /// <summary>What the move at positions i &lt; j would add to the length. It looks at a few edges only.</summary>
    internal abstract int Change(Tour tour, int i, int j);

    internal abstract void Make(int[] order, int i, int j);

    private sealed class TwoOptMove : TourMove
    {
        public override string ToString() => "2-opt";

        internal override int Change(Tour tour, int i, int j)
        {
            // Reversing all of it only turns the tour round.
            if (j - i == tour.Count - 1)
            {
                return 0;
            }

            int going = tour.Distance(i - 1, i) + tour.Distance(j, j + 1);
            int coming = tour.Distance(i - 1, j) + tour.Distance(i, j + 1);
            return coming - going;
        }

        internal override void Make(int[] order, int i, int j) => Array.Reverse(order, i, j - i + 1);
    }

    private sealed class SwapMove : TourMove
    {
        public override string ToString() => "swaps";

        internal override int Change(Tour tour, int i, int j)
        {
            int going = Around(tour, place: i, city: i) + Around(tour, place: j, city: j);
            int coming = Around(tour, place: i, city: j) + Around(tour, place: j, city: i);

            // The edge between neighbours stays, but was counted as going from both of its ends.
            bool areNeighbours = j - i == 1 || j - i == tour.Count - 1;
            int staying = areNeighbours ? 2 * tour.Distance(i, j) : 0;
            return coming - going + staying;
        }

        internal override void Make(int[] order, int i, int j) => (order[i], order[j]) = (order[j], order[i]);

        /// <summary>The two edges that the city at one position would have at another.</summary>
        private static int Around(Tour tour, int place, int city) =>
            tour.Distance(place - 1, city) + tour.Distance(city, place + 1);
    }
}
