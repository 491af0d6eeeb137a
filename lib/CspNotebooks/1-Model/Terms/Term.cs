namespace CspNotebooks;

/// <summary>
/// An expression over variables, such as <c>a + 2 * b</c>, or a condition, such as <c>a &lt; b</c>.
/// Join conditions with <c>&amp;</c>, <c>|</c> and <c>!</c>. A condition used as a number is 1 or 0.
/// </summary>
public abstract partial class Term
{
    /// <summary>What dividing by zero gives. It spreads upwards and makes the nearest comparison false.</summary>
    internal const long Undefined = long.MinValue;

    /// <summary>Evaluation recurses, and a stack overflow would end the student's kernel.</summary>
    private const int MaxDepth = 500;

    private readonly int depth;

    private protected Term(ValueKind kind, Int128 low, Int128 high, Term[] operands)
    {
        // Bounds are checked once, here, so that evaluation is exact with no overflow test.
        if (low < -long.MaxValue || high > long.MaxValue)
        {
            throw new ModelException("This arithmetic could pass 64 bits (about 9.2 × 10¹⁸), so it would not be exact. Use smaller domains or numbers.");
        }

        (Kind, Low, High, Operands) = (kind, (long)low, (long)high, operands);
        foreach (Term operand in operands)
        {
            depth = Math.Max(depth, operand.depth + 1);
        }

        if (depth > MaxDepth)
        {
            throw new ModelException($"This expression nests more than {MaxDepth} levels deep. Split it into several constraints.");
        }
    }

    internal ValueKind Kind { get; }

    internal long Low { get; }

    internal long High { get; }

    internal Term[] Operands { get; }

    internal virtual Precedence Precedence => Precedence.Atom;

    internal virtual bool MayBeUndefined => Kind == ValueKind.Integer && Operands.Any(operand => operand.MayBeUndefined);

    /// <summary>Terms are equal only to themselves: <c>==</c> builds a condition.</summary>
    public sealed override bool Equals(object? obj) => ReferenceEquals(this, obj);

    public sealed override int GetHashCode() => base.GetHashCode();

    /// <summary>The value in a world, which gives each variable's value by its index.</summary>
    internal abstract long Evaluate(int[] world);

    /// <summary>The variables in some terms, each once, in order of appearance.</summary>
    internal static Variable[] VariablesIn(params IEnumerable<Term> terms)
    {
        var found = new List<Variable>();
        var seen = new HashSet<Term>();
        foreach (Term term in terms)
        {
            Visit(term);
        }

        return [.. found];

        void Visit(Term term)
        {
            if (term is Variable variable && seen.Add(term))
            {
                found.Add(variable);
            }
            else if (term.Operands.Length > 0 && (term.depth == 1 || seen.Add(term)))
            {
                foreach (Term operand in term.Operands)
                {
                    Visit(operand);
                }
            }
        }
    }

    /// <summary>Readies terms for comparing with each other: all numbers, or all symbols of one problem.</summary>
    internal static Term[] Alike(params IEnumerable<Term> terms)
    {
        Term[] all = [.. terms];
        if (Array.Find(all, term => term.Kind == ValueKind.Symbol) is not { } symbolic)
        {
            return all;
        }

        if (Array.Find(all, term => term.Kind != ValueKind.Symbol && term is not Variable { Domain.Size: 0 }) is { } numeric)
        {
            throw new ModelException($"{symbolic} is symbolic and {numeric} is a number, so they cannot be compared.");
        }

        Symbols? known = all.OfType<Variable>().FirstOrDefault()?.Domain.Symbols;
        var own = new Symbols();
        return [.. all.Select(term => term is Constant { Symbol: { } name } ? new Constant(known?.CodeOf(name) ?? own.Add(name), name) : term)];
    }

    internal Term AsNumber() => Kind != ValueKind.Symbol
        ? this
        : throw new ModelException($"{this} is symbolic: symbols can be equal or different, but have no order and no arithmetic.");

    internal Term AsCondition() =>
        Kind == ValueKind.Boolean || this is Variable { Domain.Size: 0 } ? this
        : Kind == ValueKind.Symbol || Low < 0 || High > 1
            ? throw new ModelException($"{Prose.Shorten($"{this}", 80)} is not a condition: only a comparison or a 0/1 variable can be true or false.")
        : MayBeUndefined ? this == 1 : this;

    /// <summary>This term as an operand, in brackets if it binds more loosely than <paramref name="least"/>.</summary>
    internal string Within(Precedence least) => Precedence < least ? $"({this})" : $"{this}";
}

/// <summary>How tightly an operator binds, loosest first.</summary>
internal enum Precedence
{
    Iff,
    Implies,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Minus,
    Atom,
}
