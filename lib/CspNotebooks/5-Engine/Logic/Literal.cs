namespace CspNotebooks;

/// <summary>
/// A statement about one variable that a domain can make true or false:
/// "it has this value" or "it is at most this", or the opposite.
/// </summary>
internal readonly record struct Literal(int Variable, int Low, int High, bool Inside = true)
{
    /// <summary>Whether it speaks of one value, and not of a bound.</summary>
    public bool IsValue => Low == High;

    /// <summary>The kind of change that can make it false.</summary>
    public Wake FallsOn =>
        (IsValue, Inside) switch
        {
            (true, true) => Wake.Domain,
            (true, false) => Wake.Assignment,
            (false, true) => Wake.Min,
            (false, false) => Wake.Max,
        };

    public static Literal Equal(int variable, int value) => new(variable, value, value);

    public static Literal AtMost(int variable, int value) => new(variable, int.MinValue, value);

    /// <summary>That a 0/1 variable is 1.</summary>
    public static Literal True(int variable) => !AtMost(variable, 0);

    [MethodImpl(Inline)]
    public static Literal LowerHalf(int x, DomainStore domains) =>
        AtMost(x, (int)(((long)domains.Min(x) + domains.Max(x)) >> 1));

    public static Literal operator !(Literal literal) => literal.Is(false);

    /// <summary>The statement that this one is true, or that it is false.</summary>
    [MethodImpl(Inline)]
    public Literal Is(bool truth) => new(Variable, Low, High, Inside == truth);

    [MethodImpl(Inline)]
    public bool IsTrue(DomainStore domains) => Inside ? AllWithin(domains) : NoneWithin(domains);

    [MethodImpl(Inline)]
    public bool IsFalse(DomainStore domains) => Inside ? NoneWithin(domains) : AllWithin(domains);

    /// <summary>Null while it is neither true nor false.</summary>
    [MethodImpl(Inline)]
    public bool? Verdict(DomainStore domains)
    {
        if (NoneWithin(domains))
        {
            return !Inside;
        }

        return AllWithin(domains) ? Inside : null;
    }

    public void MakeTrue(Store store)
    {
        if (Inside)
        {
            store.Narrow(Variable, Low, High);
        }
        else if (!IsValue)
        {
            store.Narrow(Variable, High + 1L, long.MaxValue);
        }
        else if (store.Domains.Contains(Variable, Low))
        {
            store.Remove(Variable, Low);
        }
    }

    [MethodImpl(Inline)]
    private bool AllWithin(DomainStore domains) => domains.Max(Variable) <= High && domains.Min(Variable) >= Low;

    [MethodImpl(Inline)]
    private bool NoneWithin(DomainStore domains) =>
        IsValue ? !domains.Contains(Variable, Low) : domains.Min(Variable) > High;
}
