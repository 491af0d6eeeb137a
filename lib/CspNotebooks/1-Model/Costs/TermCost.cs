namespace CspNotebooks;

/// <summary>An expression as a cost. Where it divides by zero, it is infinite.</summary>
internal sealed class TermCost(Term term) : Cost(Term.VariablesIn(term.AsNumber()))
{
    public Term Term { get; } =
        term.Magnitude <= 1L << 53
            ? term
            : throw new ModelException(
                "This objective could pass 2⁵³ (about 9 × 10¹⁵), so comparing two solutions would not be exact."
            );

    internal override bool MayBeInfinite => Term.MayBeUndefined;

    internal override (double Least, double Most, bool Sampled) Range => (Term.Low, Term.High, false);

    /// <summary>
    /// A sum as its addends. Each has a smaller scope than the whole, which is what bounds and elimination live on.
    /// </summary>
    public static IEnumerable<Cost> Split(Term term, bool negated)
    {
        if (term is Addition && term.Operands.All(part => part.Magnitude <= 1L << 40))
        {
            return term.Operands.SelectMany(part => Split(part, negated));
        }

        return term is Negative ? Split(term.Operands[0], !negated) : [new TermCost(negated ? -term : term)];
    }

    public override string ToString() => $"{Term}";

    internal override double Evaluate(int[] world)
    {
        long value = Term.Evaluate(world);
        return value == Term.Undefined ? double.PositiveInfinity : value;
    }

    internal override double Least(Box box) => box.Range(Term).Low;
}
