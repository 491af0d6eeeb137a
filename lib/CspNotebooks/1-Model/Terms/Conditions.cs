namespace CspNotebooks;

internal enum Comparator
{
    Equal,
    Different,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

internal sealed class Relational(Comparator comparator, Term[] pair) : Term(ValueKind.Boolean, 0, 1, pair)
{
    public Comparator Comparator => comparator;

    public bool MayDivideByZero { get; } = pair[0].MayBeUndefined || pair[1].MayBeUndefined;

    internal override Precedence Precedence => Precedence.Comparison;

    public override string ToString() =>
        $"{Operands[0].Within(Precedence.Sum)} {"=≠<≤>≥"[(int)comparator]} {Operands[1].Within(Precedence.Sum)}";

    internal override long Evaluate(int[] world)
    {
        long left = Operands[0].Evaluate(world), right = Operands[1].Evaluate(world);
        bool holds = comparator switch
        {
            Comparator.Equal => left == right,
            Comparator.Different => left != right,
            Comparator.Less => left < right,
            Comparator.AtMost => left <= right,
            Comparator.Greater => left > right,
            _ => left >= right,
        };
        return holds && left != Undefined && right != Undefined ? 1 : 0;
    }
}

internal sealed class Negation(Term condition) : Term(ValueKind.Boolean, 0, 1, [condition])
{
    internal override Precedence Precedence => Precedence.Not;

    public override string ToString() => $"not {Operands[0].Within(Precedence.Atom)}";

    internal override long Evaluate(int[] world) => 1 - Operands[0].Evaluate(world);
}

/// <summary>A conjunction or a disjunction, kept flat as a sum is.</summary>
internal sealed class Junction(bool isOr, Term[] conditions) : Term(ValueKind.Boolean, 0, 1, conditions)
{
    public bool IsOr => isOr;

    internal override Precedence Precedence => isOr ? Precedence.Or : Precedence.And;

    public static Term Of(bool isOr, IEnumerable<Term> conditions)
    {
        Term[] flat = [.. conditions.SelectMany(term => term is Junction same && same.IsOr == isOr ? term.Operands : [term.AsCondition()])];
        return flat.Length == 0 ? new Constant(!isOr) : flat.Length == 1 ? flat[0] : new Junction(isOr, flat);
    }

    public override string ToString() => string.Join(isOr ? " or " : " and ", Operands.Select(term => term.Within(Precedence.Not)));

    internal override long Evaluate(int[] world)
    {
        long decisive = isOr ? 1 : 0;
        foreach (Term condition in Operands)
        {
            if (condition.Evaluate(world) == decisive)
            {
                return decisive;
            }
        }

        return 1 - decisive;
    }
}

internal sealed class Implication(bool bothWays, Term premise, Term consequence) : Term(ValueKind.Boolean, 0, 1, [premise, consequence])
{
    public bool BothWays => bothWays;

    internal override Precedence Precedence => bothWays ? Precedence.Iff : Precedence.Implies;

    public override string ToString() => $"{Operands[0].Within(Precedence.Or)} {(bothWays ? "↔" : "→")} {Operands[1].Within(Precedence.Or)}";

    internal override long Evaluate(int[] world)
    {
        long left = Operands[0].Evaluate(world), right = Operands[1].Evaluate(world);
        return (bothWays ? left == right : left <= right) ? 1 : 0;
    }
}
