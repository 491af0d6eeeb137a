using static CspNotebooks.TermFacts;

namespace CspNotebooks;

/// <summary>
/// A condition at the top is required. One inside another gets a literal that is true exactly when it is: it is
/// reified.
/// </summary>
internal abstract class ConditionCompiler(Run run, PropagationEngine settings) : NumberCompiler(run)
{
    private const int MostSides = 8;
    private const int WidestForOrders = 16;

    private readonly Dictionary<Term, Literal> literals = [];

    protected PropagationEngine Settings => settings;

    /// <summary>Requires a condition to be true, or to be false.</summary>
    protected void Require(Term condition, bool truth = true)
    {
        var operands = condition.Operands;
        switch (condition)
        {
            case Negation:
                Require(operands[0], !truth);
                break;
            case Junction junction when junction.IsOr != truth:
                Array.ForEach(operands, operand => Require(operand, truth));
                break;
            case Junction when truth && AsOrder(operands) is var (inOrder, reversed):
                AddOrder(inOrder, reversed);
                AddConstructive(operands, WidestForOrders);
                break;
            case Junction:
                AddClause(LiteralsOf(operands, truth));
                AddConstructive(truth ? operands : [], long.MaxValue);
                break;
            case Implication { BothWays: false }:
                Require(!operands[0] | operands[1], truth);
                break;
            case Implication:
                RequireEquivalence(operands[0], operands[1], truth);
                break;
            case Relational { MayDivideByZero: false }:
                AddLinear(truth ? LinearOf(condition) : LinearOf(condition).Negated());
                break;
            default:
                AddClause(LiteralOf(condition).Is(truth));
                break;
        }
    }

    protected override Literal LiteralOf(Term condition) =>
        literals.GetOrAdd(condition, term => Translate(term, term.Operands));

    private Literal Translate(Term condition, Term[] operands) =>
        condition switch
        {
            Negation => !LiteralOf(operands[0]),
            // "And" is "or" with every literal negated.
            Junction { IsOr: bool isOr } => Any(LiteralsOf(operands, isOr)).Is(isOr),
            Implication { BothWays: false } => Any([!LiteralOf(operands[0]), LiteralOf(operands[1])]),
            Implication => Reify(new Relational(Comparator.Equal, operands)),
            // Division is made total, and the comparison is true only if no divisor is 0 as well.
            Relational { MayDivideByZero: true } => !Any([
                !Reify(condition),
                .. LiteralsOf(Definedness(operands), false),
            ]),
            Relational => Reify(condition),
            _ => Literal.True(VariableOf(condition)),
        };

    private Literal[] LiteralsOf(IEnumerable<Term> conditions, bool truth) =>
        [.. conditions.Select(condition => LiteralOf(condition).Is(truth))];

    private Literal NewLiteral() => Literal.True(NewVariable(0, 1));

    private Literal Reify(Term comparison)
    {
        var linear = LinearOf(comparison);
        if (linear.Terms is [(int x, (1 or -1) and long sign)] && Math.Abs(linear.Total) < Domain.Limit)
        {
            int value = (int)(linear.Total * sign);
            if (linear.Relation == Comparator.AtMost)
            {
                return sign > 0 ? Literal.AtMost(x, value) : !Literal.AtMost(x, value - 1);
            }

            return Literal.Equal(x, value).Is(linear.Relation == Comparator.Equal);
        }

        var truth = NewLiteral();
        Add(new Reified(truth, linear));
        return truth;
    }

    /// <summary>A literal, given or new, that is true exactly when one of some others is.</summary>
    private Literal Any(Literal[] sides, Literal? given = null)
    {
        var any = given ?? NewLiteral();
        AddClause([!any, .. sides]);
        Array.ForEach(sides, side => AddClause(!side, any));
        return any;
    }

    /// <summary>Where it can, the flag serves as the condition's literal, so that none is made for it.</summary>
    private void RequireEquivalence(Term condition, Term flag, bool truth)
    {
        if (truth && condition is Relational { MayDivideByZero: false } && Term.VariablesIn(condition).Length > 1)
        {
            Add(new Reified(LiteralOf(flag), LinearOf(condition)));
        }
        else if (condition is Junction { IsOr: bool isOr })
        {
            var any = LiteralOf(flag).Is(truth == isOr);
            Any(LiteralsOf(condition.Operands, isOr), any);
        }
        else
        {
            Literal a = LiteralOf(condition);
            Literal b = LiteralOf(flag).Is(truth);
            AddClause(!a, b);
            AddClause(a, !b);
        }
    }

    /// <summary>Recognizes "one ends before the other starts, or the other way round".</summary>
    private (Lag, Lag)? AsOrder(Term[] sides)
    {
        bool areLinear = settings.Precedences && sides.Length == 2 && sides.All(IsLinearComparison);
        if (!areLinear || LinearOf(sides[0]) is not Gap { Lag: var a } || LinearOf(sides[1]) is not Gap { Lag: var b })
        {
            return null;
        }

        return a.Before == b.After && a.After == b.Before && a.Gap + b.Gap > 0 ? (a, b) : null;
    }

    private void AddConstructive(Term[] sides, long widest)
    {
        Term[][] parts = [.. sides.Select(side => side is Junction { IsOr: false } ? side.Operands : [side])];
        bool isWanted = settings.ConstructiveDisjunction && sides.Length is > 1 and <= MostSides;
        if (!isWanted || !parts.All(side => side.All(IsLinearComparison)))
        {
            return;
        }

        var shared = parts.Select(Term.VariablesIn).Aggregate((all, own) => [.. all.Intersect(own)]);
        if (shared is not [] && shared.All(x => x.High - x.Low < widest))
        {
            Add(new ConstructiveDisjunction([.. parts.Select(side => Array.ConvertAll(side, LinearOf))], shared));
        }
    }
}
