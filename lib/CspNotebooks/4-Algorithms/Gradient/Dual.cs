namespace CspNotebooks;

/// <summary>
/// A number with its derivative. Each operation applies the rule of calculus for it, so computing a function also
/// differentiates it, exactly: automatic differentiation, in forward mode. A plain number is a constant, with slope 0.
/// </summary>
/// <param name="Value">The number.</param>
/// <param name="Slope">Its derivative.</param>
public readonly record struct Dual(double Value, double Slope)
{
    public static implicit operator Dual(double constant) => new(constant, 0);

    public static Dual operator +(Dual a, Dual b) => new(a.Value + b.Value, a.Slope + b.Slope);

    public static Dual operator -(Dual a, Dual b) => new(a.Value - b.Value, a.Slope - b.Slope);

    public static Dual operator -(Dual a) => new(-a.Value, -a.Slope);

    public static Dual operator *(Dual a, Dual b) => new(a.Value * b.Value, a.Slope * b.Value + a.Value * b.Slope);

    public static Dual operator /(Dual a, Dual b) =>
        new(a.Value / b.Value, (a.Slope - a.Value / b.Value * b.Slope) / b.Value);

    public static bool operator <(Dual a, Dual b) => a.Value < b.Value;

    public static bool operator >(Dual a, Dual b) => a.Value > b.Value;

    public static bool operator <=(Dual a, Dual b) => a.Value <= b.Value;

    public static bool operator >=(Dual a, Dual b) => a.Value >= b.Value;

    public static Dual Sin(Dual x) => Chain(x, Math.Sin(x.Value), Math.Cos(x.Value));

    public static Dual Cos(Dual x) => Chain(x, Math.Cos(x.Value), -Math.Sin(x.Value));

    public static Dual Exp(Dual x) => Chain(x, Math.Exp(x.Value), Math.Exp(x.Value));

    public static Dual Log(Dual x) => Chain(x, Math.Log(x.Value), 1 / x.Value);

    public static Dual Sqrt(Dual x) => Chain(x, Math.Sqrt(x.Value), 0.5 / Math.Sqrt(x.Value));

    public static Dual Tanh(Dual x) => Chain(x, Math.Tanh(x.Value), 1 - Math.Pow(Math.Tanh(x.Value), 2));

    public static Dual Pow(Dual x, double power) =>
        Chain(x, Math.Pow(x.Value, power), power == 0 ? 0 : power * Math.Pow(x.Value, power - 1));

    /// <summary>At 0, where it has no derivative, the slope is taken as 0.</summary>
    public static Dual Abs(Dual x) => Chain(x, Math.Abs(x.Value), double.IsNaN(x.Value) ? 0 : Math.Sign(x.Value));

    public static Dual Sum(IEnumerable<Dual> terms) => terms.Aggregate(default(Dual), (sum, term) => sum + term);

    public override string ToString() => $"{Prose.Rounded(Value)}, with slope {Prose.Rounded(Slope)}";

    /// <summary>
    /// The chain rule. What does not depend on the variable has slope 0, even where the outer function is infinitely
    /// steep.
    /// </summary>
    private static Dual Chain(Dual inner, double value, double slope) =>
        new(value, inner.Slope == 0 ? 0 : slope * inner.Slope);
}
