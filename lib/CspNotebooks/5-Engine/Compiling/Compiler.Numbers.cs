namespace CspNotebooks;

// A number becomes a weighted sum of variables. Whatever is not linear gets a variable of its own, with a propagator.
internal sealed partial class Compiler
{
    private const double LargestSum = 1e18;

    private readonly Dictionary<Term, int> variables = [];
    private readonly Dictionary<long, int> constants = [];

    /// <summary>Whether every part of a term that needs a variable has values that one can hold, and no sum in it can overflow.</summary>
    private static bool Fits(Term term) => Magnitude(term) < LargestSum;

    private static bool Holdable(Term term) => Fits(term) && IsSmall(term);

    private static bool IsSmall(Term term) => term.Low >= -Domain.Limit && term.High <= Domain.Limit;

    /// <summary>A bound on any partial sum within a term, or infinity where a part could not be held.</summary>
    private static double Magnitude(Term term) => term switch
    {
        Variable or Constant => Math.Max(1, Math.Max(Math.Abs((double)term.Low), Math.Abs((double)term.High))),
        Addition or Negative => term.Operands.Sum(Magnitude),
        Arithmetic { Operation: Operation.Times, Operands: [var a, var b] } when a is Constant || b is Constant => Magnitude(a) * Magnitude(b),
        { Kind: ValueKind.Boolean } => term.Operands.Sum(Magnitude) < LargestSum ? 1 : double.PositiveInfinity,
        _ => IsSmall(term) && term.Operands.All(Holdable) ? Math.Max(1, Math.Max(-term.Low, term.High)) : double.PositiveInfinity,
    };

    private static bool IsLinear(Term term) => term is Variable or Constant
        || (term is Relational ? term.Operands.All(side => side is not Relational && IsLinear(side))
            : term is Addition or Negative or Arithmetic { Operation: Operation.Times, Operands: [Constant, _] or [_, Constant] } && term.Operands.All(part => part is not Relational && IsLinear(part)));

    /// <summary>The divisors that must not be 0 for a number to be defined. A condition inside it is always defined.</summary>
    private static IEnumerable<Term> Divisors(Term term) => !term.MayBeUndefined ? []
        : term.Operands.SelectMany(Divisors).Concat(term is Arithmetic { Operation: not Operation.Times } ? [term.Operands[1]] : []);

    // Where a term is undefined, its variable takes a value that the term's own range may lack.
    private static long Low(Term term) => term.MayBeUndefined ? Total(term).Low : term.Low;

    private static long High(Term term) => term.MayBeUndefined ? Total(term).High : term.High;

    private static (long Low, long High) Total(Term term)
    {
        double reach = Reach(term);
        return (-(long)Math.Min(reach, Domain.Limit), (long)Math.Min(reach, Domain.Limit));

        static double Reach(Term term) => !term.MayBeUndefined ? Math.Max(-term.Low, term.High) : term switch
        {
            Arithmetic { Operation: Operation.Times } => Reach(term.Operands[0]) * Reach(term.Operands[1]),
            Arithmetic => Reach(term.Operands[0]),
            _ => term.Operands.Sum(Reach),
        };
    }

    private Linear LinearOf(Relational comparison)
    {
        var (terms, relation, total) = Normalize(comparison);
        return Linear.Of([.. terms.Select(term => term.Variable)], [.. terms.Select(term => term.Weight)], relation, total);
    }

    /// <summary>A comparison as a sum that is ≤, = or ≠ a number, in lowest terms.</summary>
    private ((int Variable, long Weight)[] Terms, Comparator Relation, long Total) Normalize(Relational comparison)
    {
        long sign = comparison.Comparator is Comparator.Greater or Comparator.AtLeast ? -1 : 1;
        var (terms, constant) = Sum((comparison.Operands[0], sign), (comparison.Operands[1], -sign));
        long total = -constant - (comparison.Comparator is Comparator.Less or Comparator.Greater ? 1 : 0);
        Comparator relation = comparison.Comparator is Comparator.Equal or Comparator.Different ? comparison.Comparator : Comparator.AtMost;

        // 2X + 2Y = 1 has no solution, which bounds alone would take very long to find.
        long divisor = Math.Max(1, terms.Aggregate(0L, (common, term) => (long)System.Numerics.BigInteger.GreatestCommonDivisor(common, term.Weight)));
        return total % divisor != 0 && relation != Comparator.AtMost
            ? ([], relation, 1)
            : ([.. terms.Select(term => (term.Variable, term.Weight / divisor))], relation, (total / divisor) - (total % divisor < 0 ? 1 : 0));
    }

    private ((int Variable, long Weight)[] Terms, long Constant) Sum(params ReadOnlySpan<(Term Term, long Weight)> parts)
    {
        var weights = new OrderedDictionary<int, long>();
        long constant = 0;
        foreach (var (term, weight) in parts)
        {
            Collect(term, weight);
        }

        return ([.. weights.Where(pair => pair.Value != 0).Select(pair => (pair.Key, pair.Value))], constant);

        void Collect(Term term, long weight)
        {
            switch (term)
            {
                case Constant:
                    constant += weight * term.Low;
                    break;
                case Addition or Negative:
                    Array.ForEach(term.Operands, operand => Collect(operand, term is Negative ? -weight : weight));
                    break;
                case Arithmetic { Operation: Operation.Times, Operands: [var a, var b] } when a is Constant || b is Constant:
                    Collect(a is Constant ? b : a, weight * (a is Constant ? a : b).Low);
                    break;
                default:
                    int x = VariableOf(term);
                    weights[x] = weights.GetValueOrDefault(x) + weight;
                    break;
            }
        }
    }

    /// <summary>A term as a variable plus a constant.</summary>
    private (int Variable, long Offset) Shifted(Term term) => Sum((term, 1)) is ([(var x, 1)], var offset) ? (x, offset) : (VariableOf(term), 0);

    private int[] VariablesOf(IEnumerable<Term> terms) => [.. terms.Select(VariableOf)];

    private int VariableOf(Term term) => term switch
    {
        Variable variable => variable.Index,
        Constant => constants.TryGetValue(term.Low, out int known) ? known : constants[term.Low] = NewVariable(term.Low, term.Low),
        _ => variables.TryGetValue(term, out int known) ? known : variables[term] = Define(term),
    };

    private int Define(Term term)
    {
        if (term.Kind == ValueKind.Boolean)
        {
            Literal truth = LiteralOf(term);
            return truth == !Literal.AtMost(truth.Variable, 0) && model.Variables[truth.Variable] is { Low: >= 0, High: <= 1 } ? truth.Variable : IndicatorOf(truth);
        }

        return Define(term, NewVariable(Low(term), High(term)));
    }

    /// <summary>Whether a term is one step that has a propagator of its own, on arguments that variables can hold.</summary>
    private static bool IsFunction(Term term) => term is Absolute or Extreme or Arithmetic && !IsLinear(term) && term.Operands.All(operand => Holdable(operand) && !operand.MayBeUndefined);

    /// <summary>Makes a variable equal a number. Where that divides by zero, it is 0.</summary>
    private int Define(Term term, int result)
    {
        switch (term)
        {
            case Absolute:
                Add(new AbsoluteValue(VariableOf(term.Operands[0]), result));
                break;
            case Extreme extreme:
                (int Variable, long Offset)[] items = [.. term.Operands.Select(Shifted)];
                Add(new Maximum(extreme.Largest ? 1 : -1, [.. items.Select(item => item.Variable)], [.. items.Select(item => item.Offset)], result));
                break;
            case Arithmetic { Operands: [var a, var b] } arithmetic when arithmetic.Operation != Operation.Times || (a is not Constant && b is not Constant):
                Add(new Product(arithmetic.Operation, VariableOf(a), VariableOf(b), result));
                break;
            default:
                PostLinear(LinearOf(new Relational(Comparator.Equal, [term, model.Variables[result]])));
                break;
        }

        return result;
    }

    private int NewVariable(long low, long high)
    {
        int index = model.Variables.Count;
        model.Variables.Add(new Variable<int>($"#{index}", index, new Domain(ValueKind.Integer, [new((int)low, (int)high)], run.Problem.Symbols)));
        return index;
    }
}
