namespace CspNotebooks;

/// <summary>A range of values for each variable, by its index. Interval arithmetic over it can rule out many tuples in one test.</summary>
internal sealed class Box(int variables)
{
    public int[] Lows { get; } = new int[variables];

    public int[] Highs { get; } = new int[variables];

    /// <summary>A range that holds every value that a term takes in this box. A condition that is surely false gives (0, 0).</summary>
    public (long Low, long High) Range(Term term)
    {
        Term[] operands = term.Operands;
        switch (term)
        {
            case Variable variable:
                return (Lows[variable.Index], Highs[variable.Index]);
            case Addition or Junction or Extreme:
                return Fold(term);
            case Negative:
                return Range(operands[0]) is var negated ? (-negated.High, -negated.Low) : default;
            case Absolute:
                return Range(operands[0]) is var signed ? (Math.Max(0, Math.Max(signed.Low, -signed.High)), Math.Max(signed.High, -signed.Low)) : default;
            case Negation:
                return Range(operands[0]) is var denied ? (1 - denied.High, 1 - denied.Low) : default;
            case Arithmetic arithmetic:
                return Arithmetic.Range(arithmetic.Operation, Range(operands[0]), Range(operands[1])) is var wide
                    ? ((long)Int128.Clamp(wide.Low, term.Low, term.High), (long)Int128.Clamp(wide.High, term.Low, term.High))
                    : default;
            case Relational relational:
                var (low, high) = Compare(relational.Comparator, Range(operands[0]), Range(operands[1]));
                return (relational.MayDivideByZero ? 0 : low, high);
            case Implication implication:
                return Compare(implication.BothWays ? Comparator.Equal : Comparator.AtMost, Range(operands[0]), Range(operands[1]));
            default:
                return (term.Low, term.High);
        }
    }

    private static (long Low, long High) Compare(Comparator comparator, (long Low, long High) a, (long Low, long High) b)
    {
        bool meet = a.Low <= b.High && b.Low <= a.High, same = a.Low == a.High && a == b;
        var (surely, possibly) = comparator switch
        {
            Comparator.Equal => (same, meet),
            Comparator.Different => (!meet, !same),
            Comparator.Less => (a.High < b.Low, a.Low < b.High),
            Comparator.AtMost => (a.High <= b.Low, a.Low <= b.High),
            Comparator.Greater => (a.Low > b.High, a.High > b.Low),
            _ => (a.Low >= b.High, a.High >= b.Low),
        };
        return (surely ? 1 : 0, possibly ? 1 : 0);
    }

    /// <summary>A sum, or a least or greatest: "and" is the least of some conditions, and "or" the greatest.</summary>
    private (long Low, long High) Fold(Term term)
    {
        var (low, high) = Range(term.Operands[0]);
        foreach (Term operand in term.Operands.AsSpan(1))
        {
            var next = Range(operand);
            (low, high) = term is Addition ? (low + next.Low, high + next.High)
                : term is Junction { IsOr: true } or Extreme { Largest: true } ? (Math.Max(low, next.Low), Math.Max(high, next.High))
                : (Math.Min(low, next.Low), Math.Min(high, next.High));
        }

        return (low, high);
    }
}
