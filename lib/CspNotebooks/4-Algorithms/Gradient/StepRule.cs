namespace CspNotebooks;

/// <summary>How gradient descent chooses η, the factor from the gradient to the step.</summary>
public sealed class StepRule
{
    private const int Halvings = 20;
    private const int MostTries = 200;

    private readonly string name;
    private readonly Func<long, Func<double, bool>, double> size;

    private StepRule(string name, Func<long, Func<double, bool>, double> size)
    {
        this.name = name;
        this.size = size;
    }

    /// <summary>Goes as far as the function keeps falling, which it finds by binary search.</summary>
    public static StepRule Search { get; } = new("η by search", (_, stillFalls) => Bisect(stillFalls));

    /// <summary>A plain number is a fixed step.</summary>
    public static implicit operator StepRule(double size) => Fixed(size);

    public static StepRule Fixed(double size) => From(_ => size, $"η = {Prose.Real(size)}");

    /// <summary>η = start / (1 + rate × step).</summary>
    public static StepRule Decaying(double start, double rate) =>
        From(step => start / (1 + rate * step), $"η = {Prose.Real(start)} / (1 + {Prose.Real(rate)} n)");

    /// <summary>Your own: from the number of the step, counted from 0, to η.</summary>
    public static StepRule From(Func<long, double> size, string name = "your steps") =>
        new(name, (step, _) => size(step));

    public override string ToString() => name;

    /// <param name="step">From 0.</param>
    /// <param name="stillFalls">
    /// Whether, at some η, the function is no higher than at the start and still goes down.
    /// </param>
    internal double Size(long step, Func<double, bool> stillFalls)
    {
        double eta = size(step, stillFalls);
        return eta >= 0 && double.IsFinite(eta)
            ? eta
            : throw new ModelException(
                $"η at step {Prose.Number(step)} is {Prose.Real(eta)}. It must be a number, and not below 0."
            );
    }

    private static double Bisect(Func<double, bool> stillFalls)
    {
        // First a near end that falls and a far end, twice as far, that does not.
        double near = 1;
        for (int tries = 0; tries < MostTries && !stillFalls(near); tries++)
        {
            near /= 2;
        }

        for (int tries = 0; tries < MostTries && stillFalls(2 * near); tries++)
        {
            near *= 2;
        }

        double far = 2 * near;
        for (int i = 0; i < Halvings; i++)
        {
            double middle = (near + far) / 2;
            if (stillFalls(middle))
            {
                near = middle;
            }
            else
            {
                far = middle;
            }
        }

        return near;
    }
}
