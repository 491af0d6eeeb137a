namespace CspNotebooks;

/// <summary>The total assignments of some variables. A world is an array of codes, by each variable's index.</summary>
internal static class Worlds
{
    /// <summary>A world with room for some variables.</summary>
    public static int[] For(IEnumerable<Variable> scope) =>
        new int[scope.Select(x => x.Index + 1).DefaultIfEmpty().Max()];

    public static BigInteger Count(IEnumerable<Variable> variables) =>
        variables
            .CountBy(x => x.Domain.Size)
            .Aggregate(BigInteger.One, (product, sizes) => product * BigInteger.Pow(sizes.Key, sizes.Value));

    /// <summary>
    /// Writes each assignment into <paramref name="world"/> in turn, the last variable changing fastest.
    /// </summary>
    public static IEnumerable<int[]> Over(
        IReadOnlyList<Variable> variables,
        int[] world,
        IEnumerable<Domain>? domains = null
    )
    {
        domains ??= variables.Select(x => x.Domain);
        int[][] values = [.. domains.Select(domain => domain.Codes.ToArray())];
        var position = new int[values.Length];
        bool more = values.All(codes => codes.Length > 0);
        while (more)
        {
            for (int i = 0; i < values.Length; i++)
            {
                world[variables[i].Index] = values[i][position[i]];
            }

            yield return world;

            // As in an odometer, the wheels at their last value go back to the first, and the next wheel turns.
            more = false;
            for (int wheel = values.Length - 1; wheel >= 0 && !more; wheel--)
            {
                more = position[wheel] + 1 < values[wheel].Length;
                position[wheel] = more ? position[wheel] + 1 : 0;
            }
        }
    }

    /// <summary>Some assignments drawn at random, always the same ones.</summary>
    public static IEnumerable<int[]> Sample(Variable[] scope, int count)
    {
        var random = new SeededRandom(0);
        var world = For(scope);
        for (int i = 0; i < count; i++)
        {
            foreach (var x in scope)
            {
                world[x.Index] = x.Domain.At(random.Next(x.Domain.Size));
            }

            yield return world;
        }
    }

    /// <summary>Every assignment of the scope of a constraint or a cost, unless its table would be too large.</summary>
    public static IEnumerable<int[]> ToTabulate(object owner, Variable[] scope, int most, string tuples) =>
        Count(scope) <= most
            ? Over(scope, For(scope))
            : throw new ModelException(
                $"{Prose.Shorten($"{owner}", 80)} has {Prose.Number(Count(scope))} {tuples}; "
                    + $"a table is built from at most {Prose.Number(most)}."
            );

    /// <summary>A world with one value for each variable of the scope of a constraint or a table.</summary>
    public static int[] Of(object owner, IReadOnlyList<Variable> scope, IReadOnlyList<Value> tuple)
    {
        if (tuple.Count != scope.Count)
        {
            var needed = Prose.Count(scope.Count, "value");
            throw new ModelException($"{owner} is on {Prose.List(scope)}, so it needs {needed}, not {tuple.Count}.");
        }

        var world = For(scope);
        foreach (var (x, value) in scope.Zip(tuple))
        {
            world[x.Index] = x.CodeOf(value);
        }

        return world;
    }

    /// <summary>Each item with each later one.</summary>
    public static IEnumerable<(T A, T B)> Pairs<T>(this IReadOnlyList<T> items)
    {
        for (int i = 0; i < items.Count; i++)
        {
            for (int j = i + 1; j < items.Count; j++)
            {
                yield return (items[i], items[j]);
            }
        }
    }
}
