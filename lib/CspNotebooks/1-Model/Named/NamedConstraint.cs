namespace CspNotebooks;

/// <summary>A constraint by name over a list of terms. An argument that divides by zero makes it false.</summary>
internal abstract class NamedConstraint(Term[] terms) : Constraint(Term.VariablesIn(terms))
{
    [ThreadStatic]
    private static long[]? scratch;

    public Term[] Terms { get; } = terms;

    public static string List<T>(IEnumerable<T> items) => $"[{string.Join(", ", items)}]";

    public static void CheckSameLength(string name, params (string Role, int Length)[] lists)
    {
        if (lists.DistinctBy(list => list.Length).Count() > 1)
        {
            throw new ModelException($"{name} needs lists of one length, but got {Prose.List(lists.Select(list => $"{list.Length} {list.Role}"))}.");
        }
    }

    /// <summary>The terms' values, in a buffer that this thread's next call overwrites; empty if one is undefined.</summary>
    public static Span<long> Evaluate(Term[] terms, int[] world)
    {
        if (scratch is null || scratch.Length < terms.Length)
        {
            scratch = new long[terms.Length];
        }

        Span<long> values = scratch.AsSpan(0, terms.Length);
        for (int i = 0; i < terms.Length; i++)
        {
            values[i] = terms[i].Evaluate(world);
        }

        return values.Contains(Term.Undefined) ? [] : values;
    }

    internal sealed override bool Holds(int[] world) => Evaluate(Terms, world) is var values && values.Length == Terms.Length && Test(values);

    /// <summary>The plain tuple test. It may reorder the values.</summary>
    protected abstract bool Test(Span<long> values);
}
