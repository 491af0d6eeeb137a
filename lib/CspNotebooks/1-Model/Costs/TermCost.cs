namespace CspNotebooks;

/// <summary>An expression as a cost. Where it divides by zero, it is infinite.</summary>
internal sealed class TermCost : Cost
{
    public TermCost(Term term)
        : base(Term.VariablesIn(term.AsNumber()))
    {
        Term = Math.Max(term.High, -term.Low) <= 1L << 53 ? term
            : throw new ModelException("This objective could pass 2⁵³ (about 9 × 10¹⁵), so comparing two solutions would not be exact.");
    }

    public Term Term { get; }

    internal override bool MayBeInfinite => Term.MayBeUndefined;

    internal override (double Least, double Most, bool Sampled) Range => (Term.Low, Term.High, false);

    /// <summary>A sum as its addends. Each has a smaller scope than the whole, which is what bounds and elimination live on.</summary>
    public static IEnumerable<Cost> Split(Term term, bool negated) => term switch
    {
        Addition when term.Operands.All(part => Math.Max(part.High, -part.Low) <= 1L << 40) => term.Operands.SelectMany(part => Split(part, negated)),
        Negative => Split(term.Operands[0], !negated),
        _ => [new TermCost(negated ? -term : term)],
    };

    public override string ToString() => $"{Term}";

    internal override double Evaluate(int[] world) => Term.Evaluate(world) is var value and not Term.Undefined ? value : double.PositiveInfinity;

    internal override double Least(Box box) => box.Range(Term).Low;
}
