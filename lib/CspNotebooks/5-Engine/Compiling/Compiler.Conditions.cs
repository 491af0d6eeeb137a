namespace CspNotebooks;

// A condition at the top is posted. One inside another gets a literal that is true exactly when it is: it is reified.
internal sealed partial class Compiler
{
    private const int MostSides = 8;

    private readonly Dictionary<Term, Literal> literals = [];

    private void Post(Term condition, bool truth)
    {
        switch (condition)
        {
            case Negation:
                Post(condition.Operands[0], !truth);
                break;
            case Junction junction when junction.IsOr != truth:
                Array.ForEach(junction.Operands, operand => Post(operand, truth));
                break;
            case Junction when truth && PostAsPrecedence(condition.Operands):
                PostConstructive(condition.Operands, smallOnly: true);
                break;
            case Junction:
                Add([.. condition.Operands.Select(operand => truth ? LiteralOf(operand) : !LiteralOf(operand))]);
                PostConstructive(truth ? condition.Operands : [], smallOnly: false);
                break;
            case Implication { BothWays: false, Operands: [var premise, var consequence] }:
                Post(!premise | consequence, truth);
                break;
            case Implication { Operands: [Relational { MayDivideByZero: false } compared, var flag] } when truth && Term.VariablesIn(compared).Length > 1:
                Add(new Reified(LiteralOf(flag), LinearOf(compared), LinearOf(compared).Negated()));
                break;
            case Implication { Operands: [Junction junction, var flag] }:
                // The flag itself is the connective's literal, so none is made for it.
                Literal output = truth == junction.IsOr ? LiteralOf(flag) : !LiteralOf(flag);
                Any([.. junction.Operands.Select(operand => junction.IsOr ? LiteralOf(operand) : !LiteralOf(operand))], output);
                break;
            case Implication { Operands: [var left, var right] }:
                Equate(LiteralOf(left), truth ? LiteralOf(right) : !LiteralOf(right));
                break;
            case Relational { MayDivideByZero: false } comparison:
                PostLinear(truth ? LinearOf(comparison) : LinearOf(comparison).Negated());
                break;
            default:
                Add([truth ? LiteralOf(condition) : !LiteralOf(condition)]);
                break;
        }
    }

    private Literal LiteralOf(Term condition) => literals.TryGetValue(condition, out Literal known) ? known : literals[condition] = condition switch
    {
        Negation => !LiteralOf(condition.Operands[0]),
        Junction { IsOr: true } => Any([.. condition.Operands.Select(LiteralOf)]),
        Junction => !Any([.. condition.Operands.Select(operand => !LiteralOf(operand))]),
        Implication { BothWays: false, Operands: [var premise, var consequence] } => Any([!LiteralOf(premise), LiteralOf(consequence)]),
        Implication => Reify(new Relational(Comparator.Equal, condition.Operands)),

        // Division is made total, and the comparison is true only if no divisor is 0 as well.
        Relational { MayDivideByZero: true } comparison => !Any([!Reify(comparison), .. comparison.Operands.SelectMany(Divisors).Select(divisor => !LiteralOf(divisor != 0))]),
        Relational comparison => Reify(comparison),
        _ => !Literal.AtMost(VariableOf(condition), 0),
    };

    private Literal Reify(Relational comparison)
    {
        var (terms, relation, total) = Normalize(comparison);
        if (terms is [(var x, 1 or -1)] && Math.Abs(total) < Domain.Limit)
        {
            int value = (int)(total * terms[0].Weight);
            return relation != Comparator.AtMost ? Literal.Equal(x, value) with { Inside = relation == Comparator.Equal }
                : terms[0].Weight > 0 ? Literal.AtMost(x, value) : !Literal.AtMost(x, value - 1);
        }

        Literal truth = NewLiteral();
        Linear holds = LinearOf(comparison);
        Add(new Reified(truth, holds, holds.Negated()));
        return truth;
    }

    private Literal Any(Literal[] sides, Literal? output = null)
    {
        Literal any = output ?? NewLiteral();
        Add([!any, .. sides]);
        Array.ForEach(sides, side => Add([!side, any]));
        return any;
    }

    private void Equate(Literal a, Literal b)
    {
        Add([!a, b]);
        Add([a, !b]);
    }

    private Literal NewLiteral() => !Literal.AtMost(NewVariable(0, 1), 0);

    /// <summary>Recognizes "one ends before the other starts, or the other way round".</summary>
    private bool PostAsPrecedence(Term[] sides)
    {
        if (settings.Precedences && sides is [Relational a, Relational b] && IsLinear(a) && IsLinear(b)
            && (LinearOf(a), LinearOf(b)) is (Gap { Parts: var one }, Gap { Parts: var other }) && (one.First, one.Second) == (other.Second, other.First) && one.Gap + other.Gap > 0)
        {
            PostPrecedence(one.First, one.Gap, one.Second, other.Gap);
            return true;
        }

        return false;
    }

    private void PostConstructive(Term[] sides, bool smallOnly)
    {
        Term[][] parts = [.. sides.Select(side => side is Junction { IsOr: false } ? side.Operands : [side])];
        if (settings.ConstructiveDisjunction && parts.Length is > 1 and <= MostSides && parts.All(side => side.All(part => part is Relational && IsLinear(part))))
        {
            Variable[] shared = [.. sides.Select(side => Term.VariablesIn(side).AsEnumerable()).Aggregate((all, own) => all.Intersect(own))];
            if (shared.Length > 0 && !(smallOnly && shared.Any(variable => variable.High - variable.Low >= 16)))
            {
                Add(new ConstructiveDisjunction([.. parts.Select(side => side.Select(part => LinearOf((Relational)part)).ToArray<Propagator>())], [.. shared.Select(variable => variable.Index)]));
            }
        }
    }
}
