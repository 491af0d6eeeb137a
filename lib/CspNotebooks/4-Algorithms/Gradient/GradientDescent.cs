namespace CspNotebooks;

/// <summary>Local search over real numbers: each step goes against the gradient, in proportion to it.</summary>
public sealed record GradientDescent
{
    private const long DefaultSteps = 20_000;

    /// <summary>η: a number, or a <see cref="StepRule"/>.</summary>
    public StepRule Step { get; init; } = 0.1;

    /// <summary>The share of each step that is added to the next, from 0 up to 1.</summary>
    public double Momentum { get; init; }

    /// <summary>Goes up instead, to a maximum.</summary>
    public bool Ascent { get; init; }

    /// <summary>It has converged when the gradient, and the step that momentum would add, are no longer than this.</summary>
    public double Tolerance { get; init; } = 1e-6;

    /// <summary>Adds a random step of up to this size to each variable. It shrinks to nothing over the first <see cref="RandomSteps"/> steps.</summary>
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
    public string Name => string.Join(", ", new[]
    {
        Ascent ? "ascent" : null, $"{Step}", Momentum > 0 ? $"momentum {Prose.Real(Momentum)}" : null, Noise > 0 ? "random steps" : null, Restarts > 0 ? Prose.Count(Restarts, "restart") : null,
    }.OfType<string>());

    private double Sign => Ascent ? -1 : 1;

    /// <summary>Descends from a point, given as one number for each variable.</summary>
    public Descent Run(SmoothFunction function, params double[] start) => Run(function, start, default);

    /// <inheritdoc cref="Run(SmoothFunction, double[])"/>
    public Descent Run(SmoothFunction function, IReadOnlyList<double> start, CancellationToken cancellation)
    {
        if (Momentum is not (>= 0 and < 1) || Restarts is < 0 or > 100_000 || Noise is not >= 0 || Tolerance is not >= 0)
        {
            throw new ModelException("Momentum must be from 0 up to 1, restarts from 0 to 100,000, and neither noise nor tolerance below 0.");
        }

        Budget budget = Budget ?? Budget.Default;
        var run = new Run(new Problem(), budget with { Steps = null }, null, Seed, cancellation) { RunsUserCode = true };
        List<Descent> tries = [];
        for (double[] from = function.Checked([.. start]); tries.Count <= Restarts && run.StoppedBy is null; from = [.. from.Select(_ => Region.Low + ((Region.High - Region.Low) * run.Random.NextDouble()))])
        {
            tries.Add(new Descent(this, function, from));
            run.Attempt(tries[^1], descent => (descent.Outcome = Descend(run, descent, budget.Steps ?? DefaultSteps)) != DescentOutcome.Stopped);
        }

        Descent best = tries.MinBy(one => (one.Outcome is DescentOutcome.Diverged or DescentOutcome.NotANumber, Sign * one.Value))!;
        (best.Tries, best.StoppedBy) = (tries, run.StoppedBy);
        return best;
    }

    public override string ToString() => Name;

    private static double Length(double[] vector) => Math.Sqrt(vector.Sum(x => x * x));

    private static double[] Along(double[] from, double amount, double[] direction) => [.. from.Zip(direction, (x, d) => x + (amount * d))];

    private DescentOutcome Descend(Run run, Descent descent, long steps)
    {
        var (h, point, velocity) = (descent.Function, descent.Point.ToArray(), new double[descent.Point.Count]);
        while (true)
        {
            double[] gradient = h.Gradient(point);
            double noise = Noise * Math.Max(0, 1 - (descent.Steps / Math.Max(1.0, RandomSteps)));
            if (descent.Trouble(gradient) is { } trouble)
            {
                return trouble;
            }

            if (Length(gradient) <= Tolerance && Momentum * Length(velocity) <= Tolerance && noise == 0)
            {
                return DescentOutcome.Converged;
            }

            if (descent.Steps >= steps)
            {
                return descent.IsRunningAway ? DescentOutcome.Diverged : DescentOutcome.OutOfSteps;
            }

            run.CountStep();
            double eta = Step.Size(descent.Steps, size => StillFalls(h, point, gradient, size));
            velocity = Along([.. velocity.Select(v => Momentum * v)], -Sign * eta, gradient);
            point = [.. point.Zip(velocity, (x, v) => x + v + (noise * ((2 * run.Random.NextDouble()) - 1)))];
            descent.MoveTo(point);
        }
    }

    private bool StillFalls(SmoothFunction h, double[] point, double[] gradient, double eta)
    {
        double[] there = Along(point, -Sign * eta, gradient);
        double before = Sign * h.Value(point);
        return Sign * h.Value(there) <= before + (1e-14 * Math.Abs(before)) && h.Gradient(there).Zip(gradient, (a, b) => a * b).Sum() > 0;
    }
}
