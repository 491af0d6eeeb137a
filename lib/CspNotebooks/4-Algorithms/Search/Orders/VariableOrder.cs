namespace CspNotebooks;

/// <summary>Which variable to assign next. Pick a ready order, or write your own with <see cref="From"/>.</summary>
public abstract class VariableOrder
{
    /// <summary>The order of declaration.</summary>
    public static VariableOrder Input { get; } = BuiltIn("input order", VariableHeuristics.First);

    /// <summary>
    /// MRV, or first-fail: the variable with the fewest values that agree with the assignments, the earliest among
    /// equals.
    /// </summary>
    public static VariableOrder MinimumRemainingValues { get; } =
        BuiltIn("MRV", VariableHeuristics.MinimumRemainingValues);

    /// <summary>The variable in the most constraints with other unassigned variables.</summary>
    public static VariableOrder Degree { get; } = BuiltIn("degree", VariableHeuristics.Degree);

    /// <summary>MRV, with the degree to break its ties.</summary>
    public static VariableOrder MrvThenDegree { get; } = BuiltIn("MRV and degree", VariableHeuristics.MrvThenDegree);

    /// <summary>
    /// The least ratio of values left to weighted degree, where each failure adds 1 to the weight of the constraints
    /// behind it.
    /// </summary>
    public static VariableOrder DomOverWdeg { get; } = BuiltIn("dom/wdeg", VariableHeuristics.DomOverWdeg);

    /// <summary>Any unassigned variable, drawn by the solver's seed.</summary>
    public static VariableOrder Random { get; } = BuiltIn("random variables", VariableHeuristics.Any);

    /// <summary>What views and charts call it.</summary>
    public virtual string Name => GetType().Name;

    internal bool IsBuiltIn { get; private init; }

    /// <summary>A static order: these variables first, then any others as declared.</summary>
    public static VariableOrder Fixed(params IEnumerable<string> names)
    {
        string[] order = Solver.EachOnce(names);
        return BuiltIn(Prose.Shorten($"order {string.Join(" ", order)}", 40), FirstOpen);

        Variable FirstOpen(SearchState state)
        {
            var listed = order.Select(name => state.Problem[name]);
            return listed.FirstOrDefault(variable => IsOpen(state, variable)) ?? VariableHeuristics.First(state);
        }
    }

    /// <summary>Your own order: a function that returns one of <c>state.Unassigned</c>.</summary>
    public static VariableOrder From(Func<SearchState, Variable> select, string name = "your variable order") =>
        new Lambda(name, select);

    /// <summary>Chooses one of <c>state.Unassigned</c>, which is never empty.</summary>
    public abstract Variable Select(SearchState state);

    public override string ToString() => Name;

    internal static VariableOrder BuiltIn(string name, Func<SearchState, Variable> select) =>
        new Lambda(name, select) { IsBuiltIn = true };

    internal Variable SelectChecked(SearchState state)
    {
        const string Rule = "It must return one of state.Unassigned.";
        var chosen = Select(state) ?? throw new ModelException($"The variable order returned null. {Rule}");
        if (!IsOpen(state, chosen))
        {
            string fault = state.IsAssigned(chosen) ? "already assigned" : "in another component";
            throw new ModelException($"The variable order chose {chosen}, which is {fault}. {Rule}");
        }

        return chosen;
    }

    private static bool IsOpen(SearchState state, Variable variable) =>
        !state.IsAssigned(variable) && state.Assignment.IsInFocus(variable);

    private sealed class Lambda(string name, Func<SearchState, Variable> select) : VariableOrder
    {
        public override string Name => name;

        public override Variable Select(SearchState state) => select(state);
    }
}
