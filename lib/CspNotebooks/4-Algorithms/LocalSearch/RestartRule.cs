namespace CspNotebooks;

/// <summary>When a local search gives up its walk and starts again. A restart counts as one step.</summary>
public sealed class RestartRule
{
    private readonly Func<Walk, bool> isDue;

    private RestartRule(string name, Func<Walk, bool> isDue, double share = 1) =>
        (Name, this.isDue, Share) = (name, isDue, share is > 0 and <= 1 ? share : throw new ModelException("The share of variables to restart must be above 0, and at most 1."));

    /// <summary>The search keeps to its first try.</summary>
    public static RestartRule Never { get; } = new("", _ => false);

    /// <summary>Random sampling: no walk at all, only fresh assignments.</summary>
    public static RestartRule AtOnce { get; } = new("restart at once", _ => true);

    internal string Name { get; }

    internal double Share { get; }

    /// <param name="steps">How many steps each walk gets.</param>
    /// <param name="share">The share of the variables that get new values. Below 1, it is a partial restart.</param>
    public static RestartRule Every(long steps, double share = 1) => steps < 0
        ? throw new ModelException("The steps between restarts cannot be negative.")
        : new($"{(share < 1 ? $"{Prose.Real(100 * share)}% " : "")}restart after {Prose.Number(steps)}", walk => walk.Step >= steps, share);

    /// <summary>Each walk is half as long again as the last, starting from so many steps for each variable. So no length has to be guessed.</summary>
    public static RestartRule Growing(double stepsPerVariable = 100) =>
        new("growing restarts", walk => walk.Step >= GrowingLength(walk, stepsPerVariable));

    /// <summary>Your own rule: true to restart.</summary>
    public static RestartRule From(Func<Walk, bool> isDue, double share = 1, string name = "your restarts") => new(name, isDue, share);

    public override string ToString() => Name == "" ? "no restarts" : Name;

    internal static double GrowingLength(Walk walk, double stepsPerVariable) => stepsPerVariable * (walk.Problem.Variables.Count + 10) * Math.Pow(1.5, walk.Starts - 1);

    internal bool IsDue(Walk walk) => isDue(walk);
}
