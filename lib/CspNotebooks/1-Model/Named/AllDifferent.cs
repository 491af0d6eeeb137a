namespace CspNotebooks;

/// <summary>No two terms are equal.</summary>
internal sealed class AllDifferent(Term[] terms) : NamedConstraint(terms)
{
    private const int MostTerms = 2000;

    /// <summary>How hard the model asks the engine to reason about this one.</summary>
    public AllDifferentStrength? Strength { get; init; }

    internal override IEnumerable<Constraint> Parts =>
        Terms.Length < 2 ? [this]
        : Terms.Length > MostTerms ? throw new ModelException($"Search takes alldifferent as its pairs, which limits it to {Prose.Number(MostTerms)} terms; this one has {Prose.Number(Terms.Length)}.")
        : Terms.SelectMany((first, i) => Terms.Skip(i + 1).Select(second => new Formula(new Relational(Comparator.Different, [first, second]))));

    public override string ToString() => $"alldifferent({List(Terms)})";

    /// <summary>The terms that are down to one value must differ.</summary>
    internal override bool MayHold(Box box)
    {
        Span<long> decided = Terms.Length <= MostTerms ? stackalloc long[Terms.Length] : new long[Terms.Length];
        int count = 0;
        foreach (Term term in Terms)
        {
            var (low, high) = box.Range(term);
            decided[count] = low;
            count += low == high ? 1 : 0;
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
        for (int i = 0, run = 0; i < values.Length; i++)
        {
            run = i > 0 && values[i] == values[i - 1] ? run + 1 : 1;
            if (run > capacity)
            {
                return false;
            }
        }

        return true;
    }

    public override string ToString() => $"alldifferent({List(Terms[..^1])}, {Terms[^1]})";

    protected override bool Test(Span<long> values) => Fits(values[..^1], values[^1]);
}
