namespace CspNotebooks;

/// <summary>Moves that are drawn blindly.</summary>
internal static class RandomMoves
{
    public static Move AnyVariable(Walk walk) => Change(walk, walk.Random.Next(walk.World.Length));

    /// <summary>Each variable is as likely as it has other values.</summary>
    public static Move AnyPair(Walk walk)
    {
        var wheel = walk.Shared(walk => new Roulette(walk.Problem.Variables.Select(x => x.Domain.Size - 1.0)));
        return Change(walk, wheel.At(walk.Random.Next((long)wheel.Total) + 0.5));
    }

    private static Move Change(Walk walk, int x)
    {
        var variable = walk.Problem.Variables[x];
        return new(variable, walk.RandomValue(variable));
    }
}
