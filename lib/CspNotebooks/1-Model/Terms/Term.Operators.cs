namespace CspNotebooks;

public abstract partial class Term
{
    public static implicit operator Term(int number) => new Constant(number);

    public static implicit operator Term(long number) => new Constant(number);

    public static implicit operator Term(string symbol) => new Constant(0, symbol ?? throw new ArgumentNullException(nameof(symbol)));

    public static implicit operator Term(bool truth) => new Constant(truth);

    public static Term operator +(Term left, Term right) => Addition.Of([left, right]);

    public static Term operator -(Term left, Term right) => Addition.Of([left, -right]);

    public static Term operator -(Term term) =>
        term.AsNumber() is Constant constant ? new Constant(-constant.Low) : new Negative(term);

    public static Term operator *(Term left, Term right) => Arithmetic.Of(Operation.Times, left, right);

    /// <summary>Truncates, as C# does. Dividing by zero makes the nearest comparison false.</summary>
    public static Term operator /(Term left, Term right) => Arithmetic.Of(Operation.Div, left, right);

    public static Term operator %(Term left, Term right) => Arithmetic.Of(Operation.Mod, left, right);

    public static Term operator ==(Term left, Term right) => new Relational(Comparator.Equal, Alike(left, right));

    public static Term operator !=(Term left, Term right) => new Relational(Comparator.Different, Alike(left, right));

    public static Term operator <(Term left, Term right) => new Relational(Comparator.Less, [left.AsNumber(), right.AsNumber()]);

    public static Term operator <=(Term left, Term right) => new Relational(Comparator.AtMost, [left.AsNumber(), right.AsNumber()]);

    public static Term operator >(Term left, Term right) => new Relational(Comparator.Greater, [left.AsNumber(), right.AsNumber()]);

    public static Term operator >=(Term left, Term right) => new Relational(Comparator.AtLeast, [left.AsNumber(), right.AsNumber()]);

    public static Term operator &(Term left, Term right) => All(left, right);

    public static Term operator |(Term left, Term right) => Any(left, right);

    public static Term operator !(Term condition) => new Negation(condition.AsCondition());

    /// <summary>The sum of some terms. Summing conditions counts the true ones.</summary>
    public static Term Sum(params IEnumerable<Term> terms) => Addition.Of(terms);

    public static Term Abs(Term term) => new Absolute(term.AsNumber());

    public static Term Min(params IEnumerable<Term> terms) => Extreme.Of(largest: false, terms);

    public static Term Max(params IEnumerable<Term> terms) => Extreme.Of(largest: true, terms);

    /// <summary>True when every condition is.</summary>
    public static Term All(params IEnumerable<Term> conditions) => Junction.Of(isOr: false, conditions);

    /// <summary>True when at least one condition is.</summary>
    public static Term Any(params IEnumerable<Term> conditions) => Junction.Of(isOr: true, conditions);

    /// <summary>True unless this condition holds and <paramref name="consequence"/> does not.</summary>
    public Term Implies(Term consequence) => new Implication(bothWays: false, AsCondition(), consequence.AsCondition());

    /// <summary>True when both conditions hold or neither does.</summary>
    public Term Iff(Term other) => new Implication(bothWays: true, AsCondition(), other.AsCondition());

    internal static Term Of(Value value) =>
        value.Symbol is { } symbol ? symbol : value.Kind == ValueKind.Boolean ? new Constant(value.Number == 1) : new Constant(value.Number);
}
