namespace CspNotebooks;

/// <summary>How hard alldifferent reasons.</summary>
public enum AllDifferentStrength
{
    /// <summary>A value that one variable has taken leaves the others.</summary>
    Pairs,

    /// <summary>Hall intervals: bounds consistency.</summary>
    Bounds,

    /// <summary>Régin's matching: generalized arc consistency.</summary>
    Matching,
}

/// <summary>No two terms are equal.</summary>
internal sealed class AllDifferent(Term[] terms) : NamedConstraint(terms)
{
    private const int MostTerms = 2000;

    /// <summary>How hard the model asks the engine to reason about this one.</summary>
    public AllDifferentStrength? Strength { get; init; }

    internal override IEnumerable<Constraint> Parts =>
        Terms.Length switch
        {
            < 2 => [this],
            > MostTerms => throw new ModelException(
                $"Search takes alldifferent as its pairs, which limits it to {Prose.Number(MostTerms)} terms; "
                    + $"this one has {Prose.Number(Terms.Length)}."
            ),
            _ => Terms.Pairs().Select(pair => new Formula(new Relational(Comparator.Different, [pair.A, pair.B]))),
        };

    public override string ToString() => $"alldifferent({List(Terms)})";

    /// <summary>The terms that are down to one value must differ.</summary>
    internal override bool MayHold(Box box)
    {
        var decided = Scratch(Terms.Length);
        int count = 0;
        foreach (var term in Terms)
        {
            var (low, high) = box.Range(term);
            if (low == high)
            {
                decided[count++] = low;
            }
        }

        return Test(decided[..count]);
    }

    protected override bool Test(Span<long> values) => SharedCapacity.Fits(values, 1);
}

/// <summary>No value is taken by more terms than the capacity, which is the last term.</summary>
internal sealed class SharedCapacity(Term[] terms) : NamedConstraint(terms)
{
    public static bool Fits(Span<long> values, long capacity)
    {
        values.Sort();
        int equal = 0;
        for (int i = 0; i < values.Length; i++)
        {
            equal = i > 0 && values[i] == values[i - 1] ? equal + 1 : 1;
            if (equal > capacity)
            {
                return false;
            }
        }

        return true;
    }

    public override string ToString() => $"alldifferent({List(Terms[..^1])}, {Terms[^1]})";

    protected override bool Test(Span<long> values) => Fits(values[..^1], values[^1]);
}
