namespace CspNotebooks;

/// <summary>An operator applied to some terms. It is written with no more brackets than it needs.</summary>
internal abstract class Compound(Int128 low, Int128 high, Term[] operands, ValueKind kind = ValueKind.Integer)
    : Term(kind, low, high, operands)
{
    // How tightly each operator binds.
    private const int Arrow = 0;
    private const int Or = 1;
    private const int And = 2;
    private const int Not = 3;
    private const int Comparison = 4;
    private const int Plus = 5;
    private const int Times = 6;
    private const int Minus = 7;
    private const int Atom = 8;

    private static readonly string[] Operations = ["*", "div", "mod"];

    public override string ToString() => Write(this, Arrow);

    /// <summary>A term as an operand, in brackets if it binds more loosely than <paramref name="least"/>.</summary>
    private static string Write(Term term, int least)
    {
        var operands = term.Operands;
        var (binding, text) = term switch
        {
            Implication arrow => (Arrow, Join(arrow.BothWays ? " ↔ " : " → ", Or)),
            Junction { IsOr: true } => (Or, Join(" or ", Not)),
            Junction => (And, Join(" and ", Not)),
            Negation => (Not, $"not {Write(operands[0], Atom)}"),
            Relational { Comparator: var sign } => (Comparison, Join($" {"=≠<≤>≥"[(int)sign]} ", Plus)),
            Addition => (Plus, Write(operands[0], Plus) + string.Concat(operands.Skip(1).Select(Addend))),
            Arithmetic { Operation: var sign } => (
                Times,
                $"{Write(operands[0], Times)} {Operations[(int)sign]} {Write(operands[1], Minus)}"
            ),
            Negative => (Minus, $"-{Write(operands[0], Atom)}"),
            Absolute => (Atom, $"abs({operands[0]})"),
            Extreme extreme => (Atom, $"{(extreme.Largest ? "max" : "min")}({Prose.Commas(operands)})"),
            _ => (Atom, $"{term}"),
        };
        return binding < least ? $"({text})" : text;

        string Join(string sign, int level) => string.Join(sign, operands.Select(operand => Write(operand, level)));
    }

    private static string Addend(Term term) =>
        term switch
        {
            Negative => $" - {Write(term.Operands[0], Times)}",
            Constant { Low: < 0 } => $" - {-term}",
            _ => $" + {Write(term, Plus)}",
        };
}
