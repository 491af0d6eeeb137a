namespace CspNotebooks;

/// <summary>
/// In which order to try a variable's values. Pick a ready order, or write your own with <see cref="From"/>.
/// </summary>
public abstract class ValueOrder
{
    /// <summary>The order in which the domain was written.</summary>
    public static ValueOrder Input { get; } = BuiltIn("input order", ValueHeuristics.AsWritten);

    /// <summary>LCV: first the value that takes the fewest values from the unassigned neighbours.</summary>
    public static ValueOrder LeastConstraining { get; } = BuiltIn("LCV", ValueHeuristics.LeastConstraining);

    /// <summary>Shuffled by the solver's seed.</summary>
    public static ValueOrder Random { get; } = BuiltIn("random values", ValueHeuristics.Shuffled);

    /// <summary>
    /// When optimizing with soft consistency, first the value that adds least to the bound. Otherwise, as written.
    /// </summary>
    public static ValueOrder CheapestFirst { get; } = BuiltIn("cheapest first", ValueHeuristics.CheapestFirst);

    /// <summary>What views and charts call it.</summary>
    public virtual string Name => GetType().Name;

    internal bool IsBuiltIn { get; private init; }

    /// <summary>Your own order: a function that returns <c>state.Values(variable)</c> rearranged.</summary>
    public static ValueOrder From(
        Func<SearchState, Variable, IEnumerable<int>> order,
        string name = "your value order"
    ) => new Lambda(name, order);

    /// <summary>Each of <c>state.Values(variable)</c> exactly once.</summary>
    public abstract IEnumerable<int> Order(SearchState state, Variable variable);

    public override string ToString() => Name;

    internal static ValueOrder BuiltIn(string name, Func<SearchState, Variable, IEnumerable<int>> order) =>
        new Lambda(name, order) { IsBuiltIn = true };

    /// <summary>An order that drops or repeats a value would make the search miscount without a word.</summary>
    internal IEnumerable<int> OrderChecked(SearchState state, Variable variable)
    {
        var order = Order(state, variable) ?? throw new ModelException("The value order returned null.");
        return IsBuiltIn ? order : Checked(order, state, variable);
    }

    private static List<int> Checked(IEnumerable<int> order, SearchState state, Variable variable)
    {
        List<int> values = [];
        HashSet<int> seen = [];
        foreach (int value in order)
        {
            state.Run.Spend(1);
            if (!seen.Add(value))
            {
                throw new ModelException($"The value order gave {value} for {variable} twice.");
            }

            if (!state.Domains.Contains(variable.Index, value))
            {
                throw new ModelException(
                    $"The value order gave {value} for {variable}, which is not among its remaining values."
                );
            }

            values.Add(value);
        }

        if (values.Count < state.Size(variable))
        {
            var missing = variable.ValueOf(state.Values(variable).Except(values).First());
            throw new ModelException(
                $"The value order left out {missing} for {variable}. It must return every remaining value."
            );
        }

        return values;
    }

    private sealed class Lambda(string name, Func<SearchState, Variable, IEnumerable<int>> order) : ValueOrder
    {
        public override string Name => name;

        public override IEnumerable<int> Order(SearchState state, Variable variable) => order(state, variable);
    }
}
