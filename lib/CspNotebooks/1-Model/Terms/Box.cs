using static CspNotebooks.Comparator;

namespace CspNotebooks;

/// <summary>
/// A range of values for each variable, by its index. Interval arithmetic over it can rule out many tuples in one test.
/// </summary>
internal sealed class Box(int variables)
{
    public int[] Lows { get; } = new int[variables];

    public int[] Highs { get; } = new int[variables];

    /// <summary>
    /// A range that holds every value that a term takes in this box. A condition that is surely false gives (0, 0).
    /// </summary>
    public (long Low, long High) Range(Term term)
    {
        if (term.Operands is [])
        {
            return term is Variable x ? (Lows[x.Index], Highs[x.Index]) : (term.Low, term.High);
        }

        var (low, high) = Range(term.Operands[0]);
        foreach (var operand in term.Operands.AsSpan(1))
        {
            // "And" is the least of some conditions, and "or" the greatest.
            var next = Range(operand);
            (low, high) = term switch
            {
                Addition => (low + next.Low, high + next.High),
                Relational relational => Compare(relational.Comparator, (low, high), next),
                Implication implication => Compare(implication.BothWays ? Equal : AtMost, (low, high), next),
                Arithmetic arithmetic => Clamp(Arithmetic.Range(arithmetic.Operation, (low, high), next), term),
                Junction { IsOr: true } or Extreme { Largest: true } => (
                    Math.Max(low, next.Low),
                    Math.Max(high, next.High)
                ),
                _ => (Math.Min(low, next.Low), Math.Min(high, next.High)),
            };
        }

        return term switch
        {
            Negative => (-high, -low),
            Absolute => (Math.Max(0, Math.Max(low, -high)), Math.Max(high, -low)),
            Negation => (1 - high, 1 - low),
            Relational { MayDivideByZero: true } => (0, high),
            _ => (low, high),
        };
    }

    private static (long, long) Clamp((Int128 Low, Int128 High) wide, Term term) =>
        ((long)Int128.Clamp(wide.Low, term.Low, term.High), (long)Int128.Clamp(wide.High, term.Low, term.High));

    private static (long, long) Compare(Comparator comparator, (long Low, long High) a, (long Low, long High) b)
    {
        bool meet = a.Low <= b.High && b.Low <= a.High;
        bool same = a.Low == a.High && a == b;
        var (surely, possibly) = comparator switch
        {
            Equal => (same, meet),
            Different => (!meet, !same),
            Less => (a.High < b.Low, a.Low < b.High),
            AtMost => (a.High <= b.Low, a.Low <= b.High),
            Greater => (a.Low > b.High, a.High > b.Low),
            _ => (a.Low >= b.High, a.High >= b.Low),
        };
        return (surely ? 1 : 0, possibly ? 1 : 0);
    }
}
