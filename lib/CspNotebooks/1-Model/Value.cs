namespace CspNotebooks;

/// <summary>What a domain holds.</summary>
public enum ValueKind
{
    Integer,
    Boolean,
    Symbol,
}

/// <summary>
/// An integer, a truth value or a symbol. Write <c>3</c>, <c>true</c> or <c>"red"</c> wherever one is asked for.
/// </summary>
public readonly record struct Value
{
    /// <summary>What sort of value it is.</summary>
    public ValueKind Kind { get; private init; }

    internal int Number { get; private init; }

    internal string? Symbol { get; private init; }

    public static implicit operator Value(int number) => new() { Number = number };

    public static implicit operator Value(bool truth) => new() { Kind = ValueKind.Boolean, Number = truth ? 1 : 0 };

    public static implicit operator Value(string symbol) =>
        new() { Kind = ValueKind.Symbol, Symbol = symbol ?? throw new ArgumentNullException(nameof(symbol)) };

    public static explicit operator int(Value value) =>
        value.Symbol is null ? value.Number : throw new ModelException($"'{value}' is a symbol, not a number.");

    public static explicit operator bool(Value value) => (int)value != 0;

    public override string ToString() =>
        Kind switch
        {
            ValueKind.Boolean => Number == 1 ? "true" : "false",
            _ => Symbol ?? Prose.Plain(Number),
        };
}
