namespace CspNotebooks;

/// <summary>What the compiler asks about a term before it chooses propagators for it.</summary>
internal static class TermFacts
{
    private const double LargestSum = 1e18;

    /// <summary>Whether variables can hold each part of a term that needs one, and no sum in it can overflow.</summary>
    public static bool Fits(Term term) => Magnitude(term) < LargestSum;

    /// <summary>Whether a variable can hold the term itself, too.</summary>
    public static bool Holdable(Term term) => Fits(term) && IsSmall(term);

    public static bool IsSmall(Term term) => term.Low >= -Domain.Limit && term.High <= Domain.Limit;

    public static bool IsPlain(Term term) => term is Variable or Constant;

    public static bool IsMultiple(Term term) =>
        term is Arithmetic { Operation: Operation.Times, Operands: [Constant, _] or [_, Constant] };

    /// <summary>Whether it is a weighted sum, or a comparison of two.</summary>
    public static bool IsLinear(Term term)
    {
        bool isStep = IsPlain(term) || IsMultiple(term) || term is Relational or Addition or Negative;
        return isStep && term.Operands.All(part => part is not Relational && IsLinear(part));
    }

    public static bool IsLinearComparison(Term term) => term is Relational && IsLinear(term);

    /// <summary>
    /// Whether it is one step that has a propagator of its own, on arguments that variables can hold.
    /// </summary>
    public static bool IsFunction(Term term) =>
        term is Absolute or Extreme or Arithmetic
        && !IsLinear(term)
        && term.Operands.All(operand => Holdable(operand) && !operand.MayBeUndefined);

    /// <summary>
    /// What must hold for some numbers to be defined: no divisor is 0. A condition is always defined.
    /// </summary>
    public static IEnumerable<Term> Definedness(Term[] terms) =>
        terms.Where(term => term.MayBeUndefined).SelectMany(Definedness);

    // Where a term is undefined, its variable takes a value that the term's own range may lack.
    public static long Low(Term term) => term.MayBeUndefined ? -High(term) : term.Low;

    public static long High(Term term) => term.MayBeUndefined ? (long)Math.Min(Reach(term), Domain.Limit) : term.High;

    /// <summary>The least value of any of some terms, and how many values lie from there to the greatest.</summary>
    public static (int Least, long Values) SpanOf(Term[] terms) =>
        terms is [] ? (0, 0) : ((int)terms.Min(Low), terms.Max(High) - terms.Min(Low) + 1);

    private static IEnumerable<Term> Definedness(Term term)
    {
        var inner = Definedness(term.Operands);
        return term is Arithmetic { Operation: not Operation.Times } ? inner.Append(term.Operands[1] != 0) : inner;
    }

    /// <summary>How far from 0 it can get, if dividing by 0 gives 0.</summary>
    private static double Reach(Term term) =>
        term switch
        {
            { MayBeUndefined: false } => Math.Max(-term.Low, term.High),
            Arithmetic { Operation: Operation.Times, Operands: [var a, var b] } => Reach(a) * Reach(b),
            Arithmetic => Reach(term.Operands[0]),
            _ => term.Operands.Sum(Reach),
        };

    /// <summary>A bound on any partial sum within a term, or infinity where a part could not be held.</summary>
    private static double Magnitude(Term term)
    {
        double own = Math.Max(1, Math.Max(-term.Low, term.High));
        return term switch
        {
            Variable or Constant => own,
            Addition or Negative => term.Operands.Sum(Magnitude),
            { Operands: [var a, var b] } when IsMultiple(term) => Magnitude(a) * Magnitude(b),
            { Kind: ValueKind.Boolean } => term.Operands.Sum(Magnitude) < LargestSum ? 1 : double.PositiveInfinity,
            _ => IsSmall(term) && term.Operands.All(Holdable) ? own : double.PositiveInfinity,
        };
    }
}
