namespace CspNotebooks;

/// <summary>Which variable to assign next. Pick a ready order, or write your own with <see cref="From"/>.</summary>
public abstract class VariableOrder
{
    /// <summary>The order of declaration.</summary>
    public static VariableOrder Input { get; } = new Lambda("input order", VariableHeuristics.First, builtIn: true);

    /// <summary>MRV, or first-fail: the variable with the fewest values that agree with the assignments, the earliest among equals.</summary>
    public static VariableOrder MinimumRemainingValues { get; } = new Lambda("MRV", VariableHeuristics.MinimumRemainingValues, builtIn: true);

    /// <summary>The variable in the most constraints with other unassigned variables.</summary>
    public static VariableOrder Degree { get; } = new Lambda("degree", VariableHeuristics.Degree, builtIn: true);

    /// <summary>MRV, with the degree to break its ties.</summary>
    public static VariableOrder MrvThenDegree { get; } = new Lambda("MRV and degree", VariableHeuristics.MrvThenDegree, builtIn: true);

    /// <summary>The least ratio of values left to weighted degree, where each failure adds 1 to the weight of the constraints behind it.</summary>
    public static VariableOrder DomOverWdeg { get; } = new Lambda("dom/wdeg", VariableHeuristics.DomOverWdeg, builtIn: true);

    /// <summary>Any unassigned variable, drawn by the solver's seed.</summary>
    public static VariableOrder Random { get; } = new Lambda("random variables", VariableHeuristics.Any, builtIn: true);

    /// <summary>What views and charts call it.</summary>
    public virtual string Name => GetType().Name;

    internal virtual bool IsBuiltIn => false;

    /// <summary>A static order: these variables first, then any others as declared.</summary>
    public static VariableOrder Fixed(params IEnumerable<string> names)
    {
        string[] order = Solver.EachOnce(names);
        return new Lambda(Prose.Shorten($"order {string.Join(" ", order)}", 40), FirstOpen, builtIn: true);

        Variable FirstOpen(SearchState state)
        {
            foreach (string name in order)
            {
                if (state.IsOpen(state.Problem[name]))
                {
                    return state.Problem[name];
                }
            }

            return VariableHeuristics.First(state);
        }
    }

    /// <summary>Your own order: a function that returns one of <c>state.Unassigned</c>.</summary>
    public static VariableOrder From(Func<SearchState, Variable> select, string name = "your variable order") => new Lambda(name, select, builtIn: false);

    /// <summary>Chooses one of <c>state.Unassigned</c>, which is never empty.</summary>
    public abstract Variable Select(SearchState state);

    public override string ToString() => Name;

    internal Variable SelectChecked(SearchState state)
    {
        Variable? chosen = Select(state);
        return chosen is null ? throw new ModelException("The variable order returned null. It must return one of state.Unassigned.")
            : !state.IsOpen(chosen) ? throw new ModelException($"The variable order chose {chosen}, which is {(state.IsAssigned(chosen) ? "already assigned" : "in another component")}. It must return one of state.Unassigned.")
            : chosen;
    }

    /// <summary>One variable for each depth.</summary>
    internal static VariableOrder Static(Variable[] order) => new Lambda("static order", state => order[state.Depth], builtIn: true);

    private sealed class Lambda(string name, Func<SearchState, Variable> select, bool builtIn) : VariableOrder
    {
        public override string Name => name;

        internal override bool IsBuiltIn => builtIn;

        public override Variable Select(SearchState state) => select(state);
    }
}
