namespace CspNotebooks;

/// <summary>What a domain holds.</summary>
public enum ValueKind
{
    Integer,
    Boolean,
    Symbol,
}

/// <summary>An integer, a truth value or a symbol. Write <c>3</c>, <c>true</c> or <c>"red"</c> wherever one is asked for.</summary>
public readonly record struct Value
{
    private Value(ValueKind kind, int number, string? symbol) => (Kind, Number, Symbol) = (kind, number, symbol);

    /// <summary>What sort of value it is.</summary>
    public ValueKind Kind { get; }

    internal int Number { get; }

    internal string? Symbol { get; }

    public static implicit operator Value(int number) => new(ValueKind.Integer, number, null);

    public static implicit operator Value(bool truth) => new(ValueKind.Boolean, truth ? 1 : 0, null);

    public static implicit operator Value(string symbol) => new(ValueKind.Symbol, 0, symbol ?? throw new ArgumentNullException(nameof(symbol)));

    public static explicit operator int(Value value) =>
        value.Symbol is null ? value.Number : throw new ModelException($"'{value}' is a symbol, not a number.");

    public static explicit operator bool(Value value) => (int)value != 0;

    public override string ToString() => Symbol ?? (Kind == ValueKind.Boolean ? (Number == 1 ? "true" : "false") : Prose.Plain(Number));
}
