using System.Collections;

namespace CspNotebooks;

/// <summary>The values that a variable may take, in the order written. Ranges are kept as their two ends.</summary>
public sealed class Domain : IEnumerable<Value>
{
    /// <summary>One short of <c>int</c>'s limit, so that "the next value" never wraps around.</summary>
    internal const int Limit = int.MaxValue - 1;

    private const string Unassigned = "unassigned";

    internal Domain(ValueKind kind, IEnumerable<Interval> intervals, Symbols symbols)
    {
        Interval[] given = [.. intervals.Where(interval => interval.Size > 0)];
        if (given.Any(interval => interval.Low < -Limit || interval.High > Limit))
        {
            throw new ModelException($"A domain's values must lie between -{Prose.Number(Limit)} and {Prose.Number(Limit)}.");
        }

        (Kind, Symbols) = (kind, symbols);
        Ascending = Interval.Join(given.OrderBy(interval => interval.Low));
        Size = Ascending.Sum(interval => interval.Size);
        Written = Interval.Join(given.Sum(interval => interval.Size) == Size ? given : WithoutRepeats(given));
    }

    /// <summary>What sort of values it holds.</summary>
    public ValueKind Kind { get; }

    /// <summary>How many values there are.</summary>
    public long Size { get; }

    internal Interval[] Written { get; }

    internal Interval[] Ascending { get; }

    internal Symbols Symbols { get; }

    /// <summary>The code that stands for "unassigned", in a relaxed problem.</summary>
    internal int? Blank { get; private init; }

    internal int Min => Size == 0 ? 0 : Ascending[0].Low;

    internal int Max => Size == 0 ? 0 : Ascending[^1].High;

    /// <summary>The values as algorithms see them, in the order written.</summary>
    internal IEnumerable<int> Codes
    {
        get
        {
            foreach (Interval interval in Written)
            {
                for (int code = interval.Low; code <= interval.High; code++)
                {
                    yield return code;
                }
            }
        }
    }

    public bool Contains(Value value) => Encode(value) is int code && Has(code);

    public IEnumerator<Value> GetEnumerator() => Codes.Select(Decode).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override string ToString() => ToString(most: 40);

    /// <summary>The values and ranges, cut after so many.</summary>
    internal string ToString(int most)
    {
        var parts = Written.SelectMany(Describe).Take(most + 1).ToList();
        return $"{{{string.Join(", ", parts.Take(most))}{(parts.Count > most ? $", … {Prose.Number(Size)} in all" : "")}}}";
    }

    /// <summary>The value at a position, counting upwards from 0.</summary>
    internal int At(long position)
    {
        int i = 0;
        for (; position >= Ascending[i].Size; i++)
        {
            position -= Ascending[i].Size;
        }

        return (int)(Ascending[i].Low + position);
    }

    /// <summary>The next value above one that is not the greatest.</summary>
    internal int After(int code) => Math.Max(code + 1, Ascending[Interval.Locate(Ascending, code + 1)].Low);

    /// <summary>This domain less some ascending intervals.</summary>
    internal Domain Without(Interval[] gone) => gone is [] ? this : new Domain(Kind, Written.SelectMany(interval => interval.Except(gone)), Symbols) { Blank = Blank };

    /// <summary>This domain and the value "unassigned", which lies apart from the others so that no range takes it in.</summary>
    internal Domain WithBlank() => Blank is null && (Kind == ValueKind.Symbol ? Symbols.Add(Unassigned) : (int)Math.Min(int.MaxValue, Max + 2L)) is var blank
        ? new Domain(Kind, [.. Written, new(blank, blank)], Symbols) { Blank = blank }
        : this;

    internal bool Has(int code) => Interval.Locate(Ascending, code) is var at && at < Ascending.Length && Ascending[at].Low <= code;

    internal int? Encode(Value value) => Blank is not null && value.Symbol == Unassigned ? Blank :
        (value.Kind == ValueKind.Symbol) != (Kind == ValueKind.Symbol) ? null : value.Symbol is null ? value.Number : Symbols.Find(value.Symbol);

    internal Value Decode(int code) => Kind switch
    {
        _ when code == Blank => Unassigned,
        ValueKind.Symbol => Symbols.Names[code],
        ValueKind.Boolean => code != 0,
        _ => code,
    };

    private static List<Interval> WithoutRepeats(Interval[] given)
    {
        List<Interval> fresh = [];
        Interval[] seen = [];
        foreach (Interval interval in given.Distinct())
        {
            fresh.AddRange(interval.Except(seen));
            int at = Interval.Locate(seen, interval.Low);
            at += at < seen.Length && seen[at].Low < interval.Low ? 1 : 0;
            seen = Interval.Join([.. seen[..at], interval, .. seen[at..]]);
        }

        return fresh;
    }

    private IEnumerable<string> Describe(Interval interval) =>
        Kind == ValueKind.Integer && interval.Size > 4
            ? [$"{Decode(interval.Low)}..{Decode(interval.High)}"]
            : Enumerable.Range(interval.Low, (int)interval.Size).Select(code => Decode(code).ToString());
}
