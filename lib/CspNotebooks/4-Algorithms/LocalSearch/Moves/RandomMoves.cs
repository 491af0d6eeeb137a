namespace CspNotebooks;

/// <summary>Moves that are drawn blindly.</summary>
internal static class RandomMoves
{
    public static Move AnyVariable(Walk walk)
    {
        Variable variable = walk.Problem.Variables[walk.Random.Next(walk.Problem.Variables.Count)];
        return new Move(variable, walk.RandomValue(variable));
    }

    public static Move AnyPair(Walk walk)
    {
        // How many moves the variables up to each one have between them.
        long[] upTo = walk.Shared(static walk => walk.Problem.Variables.Aggregate(new List<long>(), Accumulate).ToArray());
        long drawn = walk.Random.Next(upTo[^1]);
        Variable variable = walk.Problem.Variables[Math.Min(upTo.Length - 1, ~upTo.AsSpan().BinarySearch(new Above(drawn)))];
        return new Move(variable, walk.RandomValue(variable));

        static List<long> Accumulate(List<long> sums, Variable next)
        {
            sums.Add(sums.LastOrDefault() + next.Domain.Size - 1);
            return sums;
        }
    }

    public static Move? Anneal(Walk walk, Cooling cooling)
    {
        Move move = AnyVariable(walk);
        double delta = walk.Delta(move.Variable, move.Value), temperature = cooling.At(walk.Step);
        walk.Proposal = (move, temperature);
        return walk.Random.NextDouble() < Cooling.Acceptance(delta, temperature) ? move : null;
    }

    /// <summary>Never equal, so a search for it ends at the first sum that is greater.</summary>
    private readonly struct Above(long drawn) : IComparable<long>
    {
        public int CompareTo(long sum) => drawn < sum ? -1 : 1;
    }
}
