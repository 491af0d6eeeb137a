namespace CspNotebooks;

/// <summary>A constraint by name over a list of terms. An argument that divides by zero makes it false.</summary>
internal abstract class NamedConstraint(Term[] terms) : Constraint(Term.VariablesIn(terms))
{
    [ThreadStatic]
    private static long[]? scratch;

    public Term[] Terms => terms;

    public static string List(IEnumerable<Term> terms) => $"[{Prose.Commas(terms)}]";

    public static void CheckSameLength(string name, params (string Role, int Length)[] lists)
    {
        if (lists.Any(list => list.Length != lists[0].Length))
        {
            var got = lists.Select(list => $"{list.Length} {list.Role}");
            throw new ModelException($"{name} needs lists of one length, but got {Prose.List(got)}.");
        }
    }

    /// <summary>The terms' values, in the scratch buffer; empty if one is undefined.</summary>
    public static Span<long> Evaluate(Term[] terms, int[] world)
    {
        var values = Scratch(terms.Length);
        for (int i = 0; i < terms.Length; i++)
        {
            values[i] = terms[i].Evaluate(world);
        }

        return values.Contains(Term.Undefined) ? [] : values;
    }

    internal sealed override bool Holds(int[] world)
    {
        var values = Evaluate(terms, world);
        return values.Length == terms.Length && Test(values);
    }

    /// <summary>A buffer that this thread's next call overwrites.</summary>
    protected static Span<long> Scratch(int length)
    {
        if (scratch is null || scratch.Length < length)
        {
            scratch = new long[length];
        }

        return scratch.AsSpan(0, length);
    }

    /// <summary>The plain tuple test. It may reorder the values.</summary>
    protected abstract bool Test(Span<long> values);
}
