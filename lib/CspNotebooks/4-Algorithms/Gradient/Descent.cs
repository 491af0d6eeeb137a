namespace CspNotebooks;

/// <summary>How a gradient descent ended.</summary>
public enum DescentOutcome
{
    /// <summary>The time ran out, or the run was cancelled.</summary>
    Stopped,

    /// <summary>The gradient is flat. That is usually a local optimum, but a saddle is flat too.</summary>
    Converged,

    /// <summary>The numbers became infinite, or were still growing ever faster, away from the start, when the steps ran out.</summary>
    Diverged,
    OutOfSteps,

    /// <summary>The function or its gradient gave NaN, as the logarithm of a negative number does.</summary>
    NotANumber,
}

/// <summary>Where a descent stood after some steps, and the function's value there.</summary>
/// <param name="Step">How many steps had been taken.</param>
/// <param name="Point">The coordinates.</param>
/// <param name="Value">The function's value there.</param>
public sealed record Waypoint(long Step, IReadOnlyList<double> Point, double Value);

/// <summary>The course and the result of a gradient descent.</summary>
public sealed class Descent
{
    private const int KeptInFull = 300, Evidence = 10;
    private const double Astronomical = 1e150;

    private readonly List<Waypoint> path = [];
    private Waypoint last;
    private Waypoint? beforeLast;
    private double stride;
    private int widening;

    internal Descent(GradientDescent algorithm, SmoothFunction function, double[] start)
    {
        (Algorithm, Function, last) = (algorithm, function, new Waypoint(0, start, function.Value(start)));
        Tries = [this];
    }

    /// <summary>The settings with which it ran.</summary>
    public GradientDescent Algorithm { get; }

    /// <summary>The function that was minimized.</summary>
    public SmoothFunction Function { get; }

    /// <summary>How the descent ended.</summary>
    public DescentOutcome Outcome { get; internal set; }

    /// <summary>Where it ended.</summary>
    public IReadOnlyList<double> Point => last.Point;

    /// <summary>The function's value at the last point.</summary>
    public double Value => last.Value;

    /// <summary>How many steps it took.</summary>
    public long Steps => last.Step;

    /// <summary>Whether it did not converge, and its last step undid the one before.</summary>
    public bool Oscillates { get => field && Outcome == DescentOutcome.OutOfSteps; private set; }

    /// <summary>The first 300 steps, then ever fewer, and the last.</summary>
    public IReadOnlyList<Waypoint> Path => [.. path, last];

    /// <summary>All tries, if there were restarts. This one is the best of them.</summary>
    public IReadOnlyList<Descent> Tries { get; internal set; }

    internal StopReason? StoppedBy { get; set; }

    internal bool IsRunningAway => widening >= Math.Clamp(Steps - 1, 2, Evidence) && (Algorithm.Ascent ? Value < path[0].Value : Value > path[0].Value);

    public override string ToString() => Outcome switch
    {
        DescentOutcome.Converged => "Converged",
        DescentOutcome.Diverged => "Diverged",
        DescentOutcome.OutOfSteps => Oscillates ? "Oscillating, and out of steps" : "Out of steps",
        DescentOutcome.NotANumber => "Not a number",
        _ => "Stopped",
    } + $" after {Prose.Count(Steps, "step")}, at ({string.Join(", ", Point.Take(8).Select(Prose.Rounded))}{(Point.Count > 8 ? ", …" : "")}), with value {Prose.Rounded(Value)}";

    internal void MoveTo(double[] point)
    {
        // Steps are kept about one in a hundred apart, so a million of them leave some thousand waypoints.
        if (last.Step < KeptInFull || last.Step > 1.01 * path[^1].Step)
        {
            path.Add(last);
        }

        double length = Distance(point, last.Point);
        Oscillates = beforeLast is not null && Distance(point, beforeLast.Point) < 1e-9 * length;
        (widening, stride) = (length > stride * (1 + 1e-9) ? widening + 1 : 0, length);
        (beforeLast, last) = (last, new Waypoint(last.Step + 1, point, Function.Value(point)));
    }

    /// <summary>NaN that comes from an overflow is divergence, and not a fault of the function.</summary>
    internal DescentOutcome? Trouble(double[] gradient) =>
        Point.Concat(gradient).Append(Value).Any(x => Math.Abs(x) > Astronomical) && !(double.IsNaN(Value) && Point.All(x => Math.Abs(x) < 1e6)) ? DescentOutcome.Diverged
        : gradient.Append(Value).Any(double.IsNaN) ? DescentOutcome.NotANumber
        : null;

    private static double Distance(IReadOnlyList<double> a, IReadOnlyList<double> b) => Math.Sqrt(a.Zip(b, (x, y) => (x - y) * (x - y)).Sum());
}
