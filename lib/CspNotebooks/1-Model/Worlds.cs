namespace CspNotebooks;

/// <summary>The total assignments of some variables.</summary>
internal static class Worlds
{
    public static BigInteger Count(IEnumerable<Variable> variables) => variables
        .CountBy(variable => variable.Domain.Size)
        .Aggregate(BigInteger.One, (product, sizes) => product * BigInteger.Pow(sizes.Key, sizes.Value));

    /// <summary>Writes each assignment into <paramref name="world"/> in turn, the last variable changing fastest.</summary>
    public static IEnumerable<int[]> Over(IReadOnlyList<Variable> variables, int[] world, IEnumerable<Domain>? domains = null)
    {
        int[][] values = [.. (domains ?? variables.Select(variable => variable.Domain)).Select(domain => domain.Codes.ToArray())];
        var position = new int[values.Length];
        for (bool more = values.All(domain => domain.Length > 0); more;)
        {
            for (int i = 0; i < values.Length; i++)
            {
                world[variables[i].Index] = values[i][position[i]];
            }

            yield return world;
            int turning = values.Length - 1;
            while (turning >= 0 && ++position[turning] == values[turning].Length)
            {
                position[turning--] = 0;
            }

            more = turning >= 0;
        }
    }
}
