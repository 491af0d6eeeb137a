namespace CspNotebooks;

/// <summary>
/// A function from some real numbers to one, with a way to get its gradient: automatically, by finite differences, or
/// by hand.
/// </summary>
public sealed record SmoothFunction
{
    private const int MostDimensions = 1_000_000;

    private readonly Func<double[], double> value;

    private SmoothFunction(string name, int dimensions, Func<double[], double> value, Func<double[], double[]> gradient)
    {
        if (dimensions is < 1 or > MostDimensions)
        {
            throw new ModelException($"A function needs from 1 to {Prose.Number(MostDimensions)} variables.");
        }

        Name = name;
        Dimensions = dimensions;
        this.value = value;
        Slopes = gradient;
    }

    /// <summary>A title for charts.</summary>
    public string Name { get; init; }

    /// <summary>How many variables it has.</summary>
    public int Dimensions { get; }

    /// <summary>The points and the model, if this is the error of a fit.</summary>
    internal ((double X, double Y)[] Points, Func<Dual[], double, Dual> Model)? Fitting { get; private init; }

    private Func<double[], double[]> Slopes { get; init; }

    /// <summary>
    /// A function of one variable, differentiated automatically. Write <c>Dual.Sin</c> where you would write
    /// <c>Math.Sin</c>.
    /// </summary>
    public static SmoothFunction Of(Func<Dual, Dual> h, [CallerArgumentExpression(nameof(h))] string name = "") =>
        Of(1, x => h(x[0]), name);

    /// <summary>A function of two variables, differentiated automatically.</summary>
    public static SmoothFunction Of(Func<Dual, Dual, Dual> h, [CallerArgumentExpression(nameof(h))] string name = "") =>
        Of(2, x => h(x[0], x[1]), name);

    /// <summary>
    /// A function of many variables, differentiated automatically. A gradient takes one pass for each variable.
    /// </summary>
    public static SmoothFunction Of(
        int dimensions,
        Func<Dual[], Dual> h,
        [CallerArgumentExpression(nameof(h))] string name = ""
    )
    {
        return new(name, dimensions, point => At(point, varying: -1).Value, Gradient);

        double[] Gradient(double[] point) => [.. point.Select((_, i) => At(point, varying: i).Slope)];

        Dual At(double[] point, int varying) => h([.. point.Select((x, i) => new Dual(x, i == varying ? 1 : 0))]);
    }

    /// <summary>A function on plain numbers, differentiated by finite differences.</summary>
    public static SmoothFunction OfNumbers(
        int dimensions,
        Func<double[], double> h,
        [CallerArgumentExpression(nameof(h))] string name = ""
    ) => new SmoothFunction(name, dimensions, point => h([.. point]), point => point).ByDifferences();

    /// <summary>The mean squared error of a model on some points, as a function of the model's parameters.</summary>
    /// <param name="points">What to fit.</param>
    /// <param name="parameters">How many the model has.</param>
    /// <param name="model">From the parameters and an x to a y, as in <c>(w, x) => w[0] * x + w[1]</c>.</param>
    public static SmoothFunction ErrorOfFit(
        IEnumerable<(double X, double Y)> points,
        int parameters,
        Func<Dual[], double, Dual> model
    )
    {
        var all = points.ToArray();
        if (all is [])
        {
            throw new ModelException("A fit needs at least one point.");
        }

        return Of(parameters, Error, "mean squared error") with
        {
            Fitting = (all, model),
        };

        Dual Error(Dual[] w) => Dual.Sum(all.Select(point => Dual.Pow(model(w, point.X) - point.Y, 2))) / all.Length;
    }

    public double Value(params double[] point) => value(Checked(point));

    /// <summary>The partial derivative by each variable.</summary>
    public double[] Gradient(params double[] point)
    {
        var slopes = Slopes([.. Checked(point)]);
        return slopes?.Length == Dimensions
            ? slopes
            : throw new ModelException(
                $"The gradient must have {Prose.Count(Dimensions, "number")}, one for each variable."
            );
    }

    /// <summary>
    /// The same function, with each derivative estimated as (h(x + ε) − h(x − ε)) / 2ε or, one-sided, as (h(x + ε) −
    /// h(x)) / ε. ε grows with x, beyond 1.
    /// </summary>
    public SmoothFunction ByDifferences(double epsilon = 1e-6, bool oneSided = false)
    {
        return epsilon > 0
            ? WithGradient(point => [.. point.Select((_, i) => Slope(point, i))])
            : throw new ModelException("ε must be above 0.");

        double Slope(double[] point, int i)
        {
            double ahead = epsilon * Math.Max(1, Math.Abs(point[i]));
            double back = oneSided ? 0 : ahead;
            return (Shifted(ahead) - Shifted(-back)) / (ahead + back);

            double Shifted(double by) => value([.. point[..i], point[i] + by, .. point[(i + 1)..]]);
        }
    }

    /// <summary>The same function, with a gradient that you worked out.</summary>
    public SmoothFunction WithGradient(Func<double[], double[]> gradient) => this with { Slopes = gradient };

    public override string ToString() => Name;

    private double[] Checked(double[] point) =>
        point.Length == Dimensions
            ? point
            : throw new ModelException(
                $"The function has {Prose.Count(Dimensions, "variable")}, "
                    + $"but the point has {Prose.Count(point.Length, "number")}."
            );
}
