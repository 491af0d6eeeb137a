namespace CspNotebooks;

/// <summary>A statement about one variable that a domain can make true or false: "it has this value" or "it is at most this", or the opposite.</summary>
internal readonly record struct Literal(int Variable, int Low, int High, bool Inside = true)
{
    /// <summary>The kind of change that can make it false.</summary>
    public Wake FallsOn => Low == High ? (Inside ? Wake.Domain : Wake.Assignment) : Inside ? Wake.Min : Wake.Max;

    public static Literal Equal(int variable, int value) => new(variable, value, value);

    public static Literal AtMost(int variable, int value) => new(variable, int.MinValue, value);

    public static Literal operator !(Literal literal) => literal with { Inside = !literal.Inside };

    [MethodImpl(DomainStore.Inline)]
    public bool IsTrue(Store store) => Inside ? AllWithin(store) : NoneWithin(store);

    [MethodImpl(DomainStore.Inline)]
    public bool IsFalse(Store store) => Inside ? NoneWithin(store) : AllWithin(store);

    /// <summary>Null while it is neither true nor false.</summary>
    [MethodImpl(DomainStore.Inline)]
    public bool? Verdict(Store store) => NoneWithin(store) ? !Inside : AllWithin(store) ? Inside : null;

    public bool MakeTrue(Store store) => Inside ? store.Narrow(Variable, Low, High) : Low == High ? store.Remove(Variable, Low) : store.SetMin(Variable, High + 1L);

    [MethodImpl(DomainStore.Inline)]
    private bool AllWithin(Store store) => store.Max(Variable) <= High && store.Min(Variable) >= Low;

    [MethodImpl(DomainStore.Inline)]
    private bool NoneWithin(Store store) => Low == High ? !store.Contains(Variable, Low) : store.Min(Variable) > High;
}
