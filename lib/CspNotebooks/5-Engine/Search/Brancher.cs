namespace CspNotebooks;

/// <summary>
/// Picks each decision. The order of two tasks is decided before any variable, the variable that failed last comes first, and
/// otherwise dom/wdeg chooses. The value is the best solution's, where that is still possible.
/// </summary>
internal sealed class Brancher
{
    /// <summary>Only so many open variables are compared, which keeps a node's cost from growing with a huge problem.</summary>
    private const int Window = 1000, HugeWindow = 16, Huge = 10_000, WideDomain = 1000;

    private readonly Engine engine;
    private readonly Store store;
    private readonly double[] weights;
    private readonly TaskOrder?[] orders;

    /// <summary>The orders of tasks, the problem's variables, and the engine's other ones. In each, the open ones are kept at the front.</summary>
    private readonly (int[] Variables, int OpenCell)[] groups;
    private readonly bool bisectsTimes, learns;
    private readonly PlannedBrancher? planned;
    private int[]? best;
    private int lastConflict = -1;

    public Brancher(Engine engine, SearchPlan? plan)
    {
        (this.engine, store) = (engine, engine.Store);
        (weights, orders) = ([.. store.Variables.Select(x => 1.0 + (engine.Model.CostBound?.Degree(x.Index) ?? 0))], new TaskOrder?[store.Variables.Count]);
        foreach (Propagator propagator in engine.Model.Propagators.Concat(engine.Model.Clauses))
        {
            Array.ForEach(propagator.Variables, x => weights[x] += propagator.Statements);
            if (propagator is TaskOrder order)
            {
                orders[order.Choice] = order;
            }
        }

        var kinds = Enumerable.Range(0, weights.Length).Reverse().ToLookup(x => orders[x] is not null ? 0 : x < store.Run.Problem.Variables.Count ? 1 : 2);
        groups = [.. Enumerable.Range(0, 3).Select(kind => (kinds[kind].ToArray(), store.Domains.NewCell(kinds[kind].Count())))];
        planned = plan is null ? null : new PlannedBrancher(store, plan, weights);
        learns = plan?.Phases.Any(phase => phase.Variable == VariableChoice.DomWDeg) != false;
        bisectsTimes = engine.Model.Propagators.Exists(propagator => propagator is CompulsoryParts);
    }

    /// <summary>The next decision, or null if every variable has one value.</summary>
    public Literal? Next()
    {
        if (planned?.Next() is { } prescribed)
        {
            return prescribed;
        }

        if (lastConflict >= 0 && !store.IsFixed(lastConflict))
        {
            return Decision(lastConflict);
        }

        lastConflict = -1;
        foreach (var (variables, openCell) in groups)
        {
            if (Choose(variables, openCell) is >= 0 and var x)
            {
                return Decision(x);
            }
        }

        return null;
    }

    /// <summary>Adds weight to the variables of the propagator that failed. A large one shares it out, since few of them are to blame.</summary>
    public void Failed(int decided)
    {
        if (!learns)
        {
            return;
        }

        lastConflict = lastConflict < 0 && decided != engine.Model.Objective ? decided : lastConflict;
        int[] involved = engine.Culprit?.Suspects ?? [];
        foreach (int x in involved)
        {
            weights[x] += involved.Length <= 4 ? 1 : 4.0 / involved.Length;
        }

        if (store.Emptied >= 0 && store.Size(store.Emptied) == 0)
        {
            weights[store.Emptied]++;
        }
    }

    /// <summary>Notes the current solution as the one to search near.</summary>
    public void Remember() => (best, lastConflict) = ([.. Enumerable.Range(0, weights.Length).Select(store.Min)], -1);

    /// <summary>A decision in the problem's own terms, for a trace.</summary>
    public Term Condition(Literal literal)
    {
        Variable x = store.Variables[literal.Variable];
        return orders[literal.Variable] is { } order ? order.Condition(store, inOrder: !literal.Inside)
            : literal.Low == literal.High ? (literal.Inside ? x == Term.Of(x.ValueOf(literal.Low)) : x != Term.Of(x.ValueOf(literal.Low)))
            : new Relational(literal.Inside ? Comparator.AtMost : Comparator.Greater, [x.Index == engine.Model.Objective ? new Constant(0, "cost") : x, literal.High]);
    }

    private int Choose(int[] variables, int openCell)
    {
        int open = (int)store.Domains.Cell(openCell), chosen = -1;
        double least = double.PositiveInfinity;
        for (int i = open - 1, seen = 0; i >= 0 && seen < (variables.Length > Huge ? HugeWindow : Window); i--)
        {
            int x = variables[i];
            if (store.IsFixed(x))
            {
                open--;
                (variables[i], variables[open]) = (variables[open], x);
                continue;
            }

            double score = (orders[x] is { } order ? store.Size(order.First) + store.Size(order.Second) : store.Size(x)) / weights[x];
            (least, chosen) = score < least || (score == least && x < chosen) ? (score, x) : (least, chosen);
            seen++;
        }

        store.Domains.SetCell(openCell, open);
        return chosen;
    }

    private int Cheapest(int x, int preferred)
    {
        if (engine.Model.CostBound is { } costs && costs.Prices(x))
        {
            foreach (int value in store.Values(x))
            {
                preferred = costs.CostOf(x, value) < costs.CostOf(x, preferred) ? value : preferred;
            }
        }

        return preferred;
    }

    private Literal Decision(int x)
    {
        int min = store.Min(x), middle = (int)(((long)min + store.Max(x)) >> 1);
        if (orders[x] is { } order)
        {
            return Literal.AtMost(x, 0) with { Inside = best is null ? order.Slack(store, inOrder: true) < order.Slack(store, inOrder: false) : best[x] == 0 };
        }

        if (engine.Model.Times.Contains(x))
        {
            return Literal.AtMost(x, bisectsTimes || lastConflict == x ? middle : min);
        }

        // A wide domain is halved once a value has failed: refuting its values one by one would never end.
        int preferred = Cheapest(x, best is not null && store.Contains(x, best[x]) ? best[x] : min);
        return store.Size(x) > WideDomain && lastConflict == x ? Literal.AtMost(x, middle) with { Inside = preferred <= middle } : Literal.Equal(x, preferred);
    }
}
