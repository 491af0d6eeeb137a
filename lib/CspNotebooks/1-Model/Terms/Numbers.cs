namespace CspNotebooks;

internal sealed class Constant : Term
{
    public Constant(long number, string? symbol = null)
        : base(symbol is null ? ValueKind.Integer : ValueKind.Symbol, number, number, []) => Symbol = symbol;

    public Constant(bool truth)
        : base(ValueKind.Boolean, truth ? 1 : 0, truth ? 1 : 0, [])
    {
    }

    public string? Symbol { get; }

    public override string ToString() => Symbol ?? (Kind == ValueKind.Boolean ? (Low == 1 ? "true" : "false") : Prose.Plain(Low));

    internal override long Evaluate(int[] world) => Low;
}

/// <summary>A sum, kept flat: adding a thousand terms one at a time does not nest a thousand deep.</summary>
internal sealed class Addition(Term[] terms, Int128 low, Int128 high) : Term(ValueKind.Integer, low, high, terms)
{
    internal override Precedence Precedence => Precedence.Sum;

    public static Term Of(IEnumerable<Term> terms)
    {
        Term[] flat = [.. terms.SelectMany(term => term is Addition ? term.Operands : [term.AsNumber()])];
        Int128 low = 0, high = 0;
        foreach (Term term in flat)
        {
            (low, high) = (low + term.Low, high + term.High);
        }

        return flat.Length == 0 ? new Constant(0) : new Addition(flat, low, high);
    }

    public override string ToString() => Operands[0].Within(Precedence.Sum) + string.Concat(Operands.Skip(1).Select(term => term switch
    {
        Negative => $" - {term.Operands[0].Within(Precedence.Product)}",
        Constant { Low: < 0 } => $" - {Prose.Plain(-term.Low)}",
        _ => $" + {term.Within(Precedence.Sum)}",
    }));

    internal override long Evaluate(int[] world)
    {
        // A partial sum may wrap around; the whole is known to fit, so it comes back exact.
        long sum = 0;
        foreach (Term term in Operands)
        {
            long value = term.Evaluate(world);
            if (value == Undefined)
            {
                return Undefined;
            }

            sum += value;
        }

        return sum;
    }
}

internal sealed class Negative(Term term) : Term(ValueKind.Integer, -term.High, -term.Low, [term])
{
    internal override Precedence Precedence => Precedence.Minus;

    public override string ToString() => $"-{Operands[0].Within(Precedence.Atom)}";

    // Negating Undefined, the least long, gives Undefined again.
    internal override long Evaluate(int[] world) => -Operands[0].Evaluate(world);
}

internal sealed class Absolute(Term term) : Term(ValueKind.Integer, 0, Math.Max(term.High, -term.Low), [term])
{
    public override string ToString() => $"abs({Operands[0]})";

    internal override long Evaluate(int[] world) => Operands[0].Evaluate(world) is var value && value < 0 ? -value : value;
}

internal sealed class Extreme(bool largest, Term[] terms) : Term(
    ValueKind.Integer,
    largest ? terms.Max(term => term.Low) : terms.Min(term => term.Low),
    largest ? terms.Max(term => term.High) : terms.Min(term => term.High),
    terms)
{
    public bool Largest => largest;

    public static Term Of(bool largest, IEnumerable<Term> terms) =>
        terms.Select(term => term.AsNumber()).ToArray() is { Length: > 0 } numbers
            ? new Extreme(largest, numbers)
            : throw new ModelException($"An empty list has no {(largest ? "maximum" : "minimum")}.");

    public override string ToString() => $"{(largest ? "max" : "min")}({string.Join<Term>(", ", Operands)})";

    internal override long Evaluate(int[] world)
    {
        long best = largest ? long.MinValue : long.MaxValue;
        foreach (Term term in Operands)
        {
            long value = term.Evaluate(world);
            if (value == Undefined)
            {
                return Undefined;
            }

            best = largest ? Math.Max(best, value) : Math.Min(best, value);
        }

        return best;
    }
}

internal enum Operation
{
    Times,
    Div,
    Mod,
}

internal sealed class Arithmetic(Operation operation, Term[] pair, Int128 low, Int128 high) : Term(ValueKind.Integer, low, high, pair)
{
    internal override Precedence Precedence => Precedence.Product;

    internal override bool MayBeUndefined =>
        (operation != Operation.Times && Operands[1] is { Low: <= 0, High: >= 0 }) || base.MayBeUndefined;

    public Operation Operation => operation;

    public static Term Of(Operation operation, Term left, Term right)
    {
        var (low, high) = Range(operation, (left.Low, left.High), (right.Low, right.High));
        return new Arithmetic(operation, [left.AsNumber(), right.AsNumber()], low, high);
    }

    /// <summary>A range that holds every defined result, for operands in two ranges.</summary>
    public static (Int128 Low, Int128 High) Range(Operation operation, (long Low, long High) left, (long Low, long High) right)
    {
        if (operation == Operation.Mod)
        {
            long remainder = Math.Max(0, Math.Max(right.High, -right.Low) - 1);
            return left.Low == left.High && right.Low == right.High && right.Low != 0
                ? (left.Low % right.Low, left.Low % right.Low)
                : (Math.Clamp(left.Low, -remainder, 0), Math.Clamp(left.High, 0, remainder));
        }

        // The extremes lie at the corners or, for a quotient, where the divisor is nearest to 0.
        Int128 low = Int128.MaxValue, high = Int128.MinValue;
        foreach (long by in (ReadOnlySpan<long>)[right.Low, right.High, -1, 1])
        {
            if (by >= right.Low && by <= right.High && (by != 0 || operation == Operation.Times))
            {
                var (a, b) = operation == Operation.Times ? ((Int128)left.Low * by, (Int128)left.High * by) : (left.Low / by, left.High / by);
                (low, high) = (Int128.Min(low, Int128.Min(a, b)), Int128.Max(high, Int128.Max(a, b)));
            }
        }

        return low > high ? (0, 0) : (low, high);
    }

    public override string ToString() =>
        $"{Operands[0].Within(Precedence.Product)} {operation switch { Operation.Times => "*", Operation.Div => "div", _ => "mod" }} {Operands[1].Within(Precedence.Minus)}";

    internal override long Evaluate(int[] world)
    {
        long left = Operands[0].Evaluate(world), right = Operands[1].Evaluate(world);
        return left == Undefined || right == Undefined ? Undefined
            : operation == Operation.Times ? left * right
            : right == 0 ? Undefined
            : operation == Operation.Div ? left / right : left % right;
    }
}
