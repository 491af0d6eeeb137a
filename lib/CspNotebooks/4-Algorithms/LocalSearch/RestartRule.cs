namespace CspNotebooks;

/// <summary>When a local search gives up its walk and starts again. A restart counts as one step.</summary>
public sealed class RestartRule
{
    private readonly Func<Walk, bool> isDue;

    private RestartRule(string name, Func<Walk, bool> isDue, double share = 1)
    {
        Name = name;
        this.isDue = isDue;
        Share = share is > 0 and <= 1
            ? share
            : throw new ModelException("The share of variables to restart must be above 0, and at most 1.");
    }

    /// <summary>The search keeps to its first try.</summary>
    public static RestartRule Never { get; } = new("", _ => false);

    /// <summary>Random sampling: no walk at all, only fresh assignments.</summary>
    public static RestartRule AtOnce { get; } = new("restart at once", _ => true);

    internal string Name { get; }

    internal double Share { get; }

    /// <param name="steps">How many steps each walk gets.</param>
    /// <param name="share">The share of the variables that get new values. Below 1, it is a partial restart.</param>
    public static RestartRule Every(long steps, double share = 1)
    {
        string partly = share < 1 ? $"{Prose.Real(100 * share)}% " : "";
        return new($"{partly}restart after {Prose.Number(CheckedLength(steps))}", walk => walk.Step >= steps, share);
    }

    /// <summary>
    /// Each walk is half as long again as the last, starting from so many steps for each variable. So no length has to
    /// be guessed.
    /// </summary>
    public static RestartRule Growing(double stepsPerVariable = 100) =>
        new("growing restarts", walk => walk.Step >= GrowingLength(walk, stepsPerVariable));

    /// <summary>Your own rule: true to restart.</summary>
    public static RestartRule From(Func<Walk, bool> isDue, double share = 1, string name = "your restarts") =>
        new(name, isDue, share);

    public override string ToString() => Name == "" ? "no restarts" : Name;

    internal static long CheckedLength(long steps) =>
        steps >= 0 ? steps : throw new ModelException("The steps between restarts cannot be negative.");

    internal static double GrowingLength(Walk walk, double stepsPerVariable) =>
        stepsPerVariable * (walk.World.Length + 10) * Math.Pow(1.5, walk.Tries - 1);

    /// <summary>Whether the next step is a restart and not a move. Either way, the budget pays for it.</summary>
    internal bool StopsWalk(Walk walk)
    {
        walk.Run.CountStep();
        return isDue(walk);
    }
}
