namespace CspNotebooks;

/// <summary>Keeps the move with the least delta of those offered, each of several equals being as likely.</summary>
internal struct BestMove(Walk walk)
{
    private int ties;

    public Move? Move { get; private set; }

    public double Delta { get; private set; } = double.PositiveInfinity;

    [MethodImpl(Inline)]
    public void Offer(Move move, double delta)
    {
        if (delta < Delta)
        {
            Move = move;
            Delta = delta;
            ties = 1;
        }
        else if (delta == Delta)
        {
            ties++;
            if (walk.Random.Next(ties) == 0 && double.IsFinite(delta))
            {
                Move = move;
            }
        }
    }

    /// <summary>Offers a variable's values within some distance of its own, and that one only if it may stay.</summary>
    public void OfferValues(Variable variable, bool mayStay = false, long distance = uint.MaxValue)
    {
        int current = walk.ValueOf(variable);
        foreach (var interval in variable.Domain.Ascending)
        {
            long last = Math.Min(current + distance, interval.High);
            for (int value = (int)Math.Max(current - distance, interval.Low); value <= last; value++)
            {
                if (mayStay || value != current)
                {
                    Offer(new(variable, value), walk.Scores.Delta(variable, value));
                }
            }
        }
    }
}
