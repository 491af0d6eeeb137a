using static CspNotebooks.DescentOutcome;

namespace CspNotebooks;

/// <summary>Local search over real numbers: each step goes against the gradient, in proportion to it.</summary>
public sealed record GradientDescent
{
    /// <summary>η: a number, or a <see cref="StepRule"/>.</summary>
    public StepRule Step { get; init; } = 0.1;

    /// <summary>The share of each step that is added to the next, from 0 up to 1.</summary>
    public double Momentum { get; init; }

    /// <summary>Goes up instead, to a maximum.</summary>
    public bool Ascent { get; init; }

    /// <summary>
    /// It has converged when the gradient, and the step that momentum would add, are no longer than this.
    /// </summary>
    public double Tolerance { get; init; } = 1e-6;

    /// <summary>
    /// Adds a random step of up to this size to each variable. It shrinks to nothing over the first
    /// <see cref="RandomSteps"/> steps.
    /// </summary>
    public double Noise { get; init; }

    /// <summary>For how many steps at the start the noise is added.</summary>
    public int RandomSteps { get; init; } = 200;

    /// <summary>How often to start again from a random point. The best of all tries is the result.</summary>
    public int Restarts { get; init; }

    /// <summary>Where each variable is drawn from at a restart.</summary>
    public (double Low, double High) Region { get; init; } = (-10, 10);

    /// <summary>Fixes the random choices: the same seed gives the same descent.</summary>
    public long Seed { get; init; }

    /// <summary>Its steps are for each try, and are 20,000 unless given. Its time is for all tries.</summary>
    public Budget? Budget { get; init; }

    /// <summary>What results and charts call these settings.</summary>
    public string Name
    {
        get
        {
            string?[] parts =
            [
                Ascent ? "ascent" : null,
                $"{Step}",
                Momentum > 0 ? $"momentum {Prose.Real(Momentum)}" : null,
                Noise > 0 ? "random steps" : null,
                Restarts > 0 ? Prose.Count(Restarts, "restart") : null,
            ];
            return Prose.Commas(parts.OfType<string>());
        }
    }

    internal double Sign => Ascent ? -1 : 1;

    private DescentOutcome Descend(Run run, Descent descent)
    {
        var h = descent.Function;
        double[] point = [.. descent.Point];
        var step = new double[point.Length];
        while (true)
        {
            var gradient = h.Gradient(point);
            if (descent.Verdict(gradient, step) is { } outcome)
            {
                return outcome;
            }

            run.CountStep();
            double eta = Step.Size(descent.Steps, size => StillFalls(h, point, gradient, size));

            // Sign is −1 for an ascent. With no momentum and no noise, the new point is point − η × gradient.
            step = Momentum * step - Sign * eta * gradient;
            point = point + step + descent.Noise * Draw(run, point, -1, 1);
            descent.MoveTo(point);
        }
    }

    /// <summary>Descends from a point, given as one number for each variable.</summary>
    public Descent Run(SmoothFunction function, params double[] start) => Run(function, start, default);

    /// <inheritdoc cref="Run(SmoothFunction, double[])"/>
    public Descent Run(SmoothFunction function, IReadOnlyList<double> start, CancellationToken cancellation)
    {
        if (
            Momentum is not (>= 0 and < 1)
            || Restarts is < 0 or > 100_000
            || Noise is not >= 0
            || Tolerance is not >= 0
        )
        {
            throw new ModelException(
                "Momentum must be from 0 up to 1, restarts from 0 to 100,000, "
                    + "and neither noise nor tolerance below 0."
            );
        }

        var budget = (Budget ?? Budget.Default) with { Steps = null };
        var run = new Run(new(), budget, null, Seed, cancellation) { RunsUserCode = true };
        double[] point = [.. start];
        List<Descent> tries = [];
        while (tries.Count <= Restarts && run.StoppedBy is null)
        {
            var descent = new Descent(this, function, point);
            tries.Add(descent);
            descent.Outcome = run.Attempt(() => Descend(run, descent));
            point = Draw(run, point, Region.Low, Region.High);
        }

        var best = tries.MinBy(one => (one.Outcome is Diverged or NotANumber, Sign * one.Value))!;
        best.Tries = tries;
        best.StoppedBy = run.StoppedBy;
        return best;
    }

    public override string ToString() => Name;

    /// <summary>A random number for each coordinate of a point.</summary>
    private static double[] Draw(Run run, double[] point, double low, double high) =>
        [.. point.Select(_ => low + (high - low) * run.Random.NextDouble())];

    /// <summary>Whether, at some η, the function is no higher than at the point, and still goes down.</summary>
    private bool StillFalls(SmoothFunction h, double[] point, double[] gradient, double eta)
    {
        var there = point - Sign * eta * gradient;
        double before = Sign * h.Value(point);
        bool noHigher = Sign * h.Value(there) <= before + 1e-14 * Math.Abs(before);
        return noHigher && h.Gradient(there).Dot(gradient) > 0;
    }
}
