namespace CspNotebooks;

/// <summary>An annealing schedule: the temperature at each step, or at each generation.</summary>
public sealed class Cooling
{
    private readonly string name;
    private readonly Func<long, double> temperature;

    private Cooling(string name, Func<long, double> temperature)
    {
        this.name = name;
        this.temperature = temperature;
    }

    /// <summary>Multiplies the temperature by a factor at each step.</summary>
    public static Cooling Geometric(double start = 10, double factor = 0.99) =>
        new($"T = {Prose.Real(start)} × {Prose.Real(factor)}ⁿ", step => start * Math.Pow(factor, step));

    /// <summary>Falls evenly to 0 over so many steps, and stays there.</summary>
    public static Cooling Linear(double start, long steps) =>
        new($"T from {Prose.Real(start)} to 0 in {Prose.Number(steps)}", step =>
            step >= steps ? 0 : start * (steps - step) / steps
        );

    public static Cooling Constant(double temperature) => new($"T = {Prose.Real(temperature)}", _ => temperature);

    /// <summary>
    /// Your own schedule, from the step to the temperature. Steps count from 0, and again after a restart.
    /// </summary>
    public static Cooling From(Func<long, double> temperature, string name = "your schedule") => new(name, temperature);

    /// <summary>
    /// The chance of accepting a move that is worse by <paramref name="delta"/>: the Boltzmann factor, or 1 if it is no
    /// worse.
    /// </summary>
    public static double Acceptance(double delta, double temperature) =>
        delta <= 0 ? 1 : Math.Exp(-delta / temperature);

    public double At(long step)
    {
        // −0 passes the test, and dividing by it would accept every move.
        double value = temperature(step);
        return value >= 0
            ? Math.Abs(value)
            : throw new ModelException(
                $"The temperature at step {Prose.Number(step)} is {Prose.Real(value)}. "
                    + "It must be a number, and not below 0."
            );
    }

    public override string ToString() => name;
}
