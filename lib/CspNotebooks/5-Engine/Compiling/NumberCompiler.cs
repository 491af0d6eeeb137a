using static CspNotebooks.Comparator;
using static CspNotebooks.TermFacts;

namespace CspNotebooks;

/// <summary>
/// A number becomes a weighted sum of variables. Whatever is not linear gets a variable of its own, with a propagator.
/// </summary>
internal abstract class NumberCompiler(Run run) : ModelBuilder(run)
{
    private readonly Dictionary<Term, int> variables = [];

    /// <summary>A condition may stand inside a number, and counts as 0 or 1 there.</summary>
    protected abstract Literal LiteralOf(Term condition);

    protected int[] VariablesOf(IEnumerable<Term> terms) => [.. terms.Select(VariableOf)];

    protected int VariableOf(Term term) =>
        term switch
        {
            Variable variable => variable.Index,
            Constant => ConstantOf(term.Low),
            _ => variables.GetOrAdd(term, NewVariableFor),
        };

    protected Shifted ShiftedOf(Term term) =>
        Sum([term], 1) is ([(int x, 1)], long offset) ? new(x, offset) : new(VariableOf(term));

    /// <summary>A comparison as a sum that is ≤, = or ≠ a number, in lowest terms.</summary>
    protected Linear LinearOf(Term comparison)
    {
        var comparator = ((Relational)comparison).Comparator;
        var relation = comparator is Equal or Different ? comparator : AtMost;
        var (terms, constant) = Sum(comparison.Operands, comparator is Greater or AtLeast ? -1 : 1);
        long total = -constant - (comparator is Less or Greater ? 1 : 0);

        // 2X + 2Y = 1 has no solution, which bounds alone would take very long to find.
        long divisor = Math.Max(
            1,
            terms.Aggregate(0L, (common, term) => (long)BigInteger.GreatestCommonDivisor(common, term.Weight))
        );
        var (quotient, remainder) = Math.DivRem(total, divisor);
        if (remainder != 0 && relation != AtMost)
        {
            return Linear.Of([], relation, 1);
        }

        Weighted[] reduced = [.. terms.Select(term => term with { Weight = term.Weight / divisor })];
        return Linear.Of(reduced, relation, remainder < 0 ? quotient - 1 : quotient);
    }

    /// <summary>Makes a variable equal a number. Where that divides by zero, it is 0.</summary>
    protected void Define(Term term, int result)
    {
        var operands = term.Operands;
        if (term is Absolute)
        {
            Add(new AbsoluteValue(VariableOf(operands[0]), result));
        }
        else if (term is Extreme extreme)
        {
            Add(new Maximum(extreme.Largest ? 1 : -1, [.. operands.Select(ShiftedOf)], new(result)));
        }
        else if (term is Arithmetic arithmetic && !IsMultiple(term))
        {
            Add(new Product(arithmetic.Operation, VariableOf(operands[0]), VariableOf(operands[1]), result));
        }
        else
        {
            AddLinear(LinearOf(new Relational(Equal, [term, model.Variables[result]])));
        }
    }

    private int NewVariableFor(Term term)
    {
        if (term.Kind == ValueKind.Boolean)
        {
            return IndicatorOf(LiteralOf(term));
        }

        int result = NewVariable(Low(term), High(term));
        Define(term, result);
        return result;
    }

    /// <summary>One term or the difference of two, times a sign, as weighted variables and a constant.</summary>
    private (Weighted[] Terms, long Constant) Sum(Term[] sides, long sign)
    {
        OrderedDictionary<int, long> weights = [];
        long constant = 0;
        foreach (var side in sides)
        {
            Collect(side, sign);
            sign = -sign;
        }

        return ([.. weights.Where(one => one.Value != 0).Select(one => new Weighted(one.Key, one.Value))], constant);

        void Collect(Term term, long weight)
        {
            if (term is Constant)
            {
                constant += weight * term.Low;
            }
            else if (term is Addition or Negative)
            {
                foreach (var operand in term.Operands)
                {
                    Collect(operand, term is Negative ? -weight : weight);
                }
            }
            else if (IsMultiple(term) && term.Operands is [var a, var b])
            {
                var (factor, rest) = a is Constant ? (a, b) : (b, a);
                Collect(rest, weight * factor.Low);
            }
            else
            {
                int x = VariableOf(term);
                weights[x] = weights.GetValueOrDefault(x) + weight;
            }
        }
    }
}
