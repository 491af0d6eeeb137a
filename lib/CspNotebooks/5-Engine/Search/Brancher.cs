namespace CspNotebooks;

/// <summary>
/// Picks each decision. The order of two tasks is decided before any variable, the variable that failed last comes
/// first, and otherwise dom/wdeg chooses. The value is the best solution's, where that is still possible.
/// </summary>
internal sealed class Brancher
{
    public const int None = -1;

    /// <summary>Only so many open variables are compared, so that a node costs no more in a huge problem.</summary>
    private const int Window = 1000;
    private const int HugeWindow = 16;
    private const int Huge = 10_000;
    private const int WideDomain = 1000;

    private readonly Engine engine;
    private readonly CompiledModel model;
    private readonly DomainStore domains;
    private readonly double[] weights;
    private readonly TaskOrder?[] orders;

    /// <summary>
    /// The orders of tasks, the problem's variables, and the engine's other ones. In each, the open ones are in front.
    /// </summary>
    private readonly (int[] Variables, int OpenCell)[] groups;
    private readonly bool bisectsTimes;
    private readonly bool learns;
    private readonly PlannedBrancher? planned;
    private int[]? best;
    private int lastConflict = None;

    public Brancher(Engine engine, SearchPlan? plan)
    {
        this.engine = engine;
        model = engine.Model;
        domains = engine.Store.Domains;
        weights = [.. model.Variables.Select(x => 1.0 + (model.CostBound?.Degree(x.Index) ?? 0))];
        orders = new TaskOrder?[weights.Length];
        foreach (var propagator in model.Propagators.Concat(model.Clauses))
        {
            Weigh(propagator.Variables, propagator.Statements);
            if (propagator is TaskOrder order)
            {
                orders[order.Choice] = order;
            }
        }

        var ranked = Enumerable.Range(0, weights.Length).Reverse().GroupBy(Rank).OrderBy(group => group.Key);
        groups = [.. ranked.Select(group => (group.ToArray(), domains.Cells.Add(group.Count())))];
        planned = plan is null ? null : new(domains, engine.Store.Run.Random, plan.Phases, weights);
        learns = plan?.Phases.Any(phase => phase.Variable == VariableChoice.DomWDeg) != false;
        bisectsTimes = model.Propagators.Exists(propagator => propagator is CompulsoryParts);

        (bool, bool) Rank(int x) => (orders[x] is null, engine.Store.Named(x) is null);
    }

    public Engine Engine => engine;

    /// <summary>The next decision, or null if every variable has one value.</summary>
    public Literal? Next()
    {
        if (planned?.Next() is { } prescribed)
        {
            return prescribed;
        }

        if (lastConflict != None && !domains.IsFixed(lastConflict))
        {
            return Decision(lastConflict);
        }

        lastConflict = None;
        foreach (var (variables, openCell) in groups)
        {
            int x = Choose(variables, openCell);
            if (x != None)
            {
                return Decision(x);
            }
        }

        return null;
    }

    /// <summary>
    /// Adds weight to the variables of the propagator that failed. A large one shares it out, since few are to blame.
    /// </summary>
    public void Failed(int decided)
    {
        if (!learns)
        {
            return;
        }

        if (lastConflict == None && decided != model.Objective)
        {
            lastConflict = decided;
        }

        int[] suspects = engine.Culprit?.Suspects ?? [];
        Weigh(suspects, Math.Min(1, 4.0 / suspects.Length));
        if (engine.Store.Emptied is int emptied)
        {
            weights[emptied]++;
        }
    }

    /// <summary>Notes the current solution as the one to search near.</summary>
    public void Remember()
    {
        best = [.. model.Variables.Select(x => domains.Min(x.Index))];
        lastConflict = None;
    }

    /// <summary>A decision in the problem's own terms, for a trace.</summary>
    public Term Condition(Literal literal)
    {
        var x = model.Variables[literal.Variable];
        if (orders[x.Index] is { } order)
        {
            return order.Condition(isInOrder: !literal.Inside);
        }

        if (literal.IsValue)
        {
            var value = Term.Of(x.ValueOf(literal.Low));
            return literal.Inside ? x == value : x != value;
        }

        Term bounded = x.Index == model.Objective ? new Constant(0, "cost") : x;
        return new Relational(literal.Inside ? Comparator.AtMost : Comparator.Greater, [bounded, literal.High]);
    }

    private void Weigh(int[] variables, double weight)
    {
        foreach (int x in variables)
        {
            weights[x] += weight;
        }
    }

    private int Choose(int[] variables, int openCell)
    {
        int open = (int)domains.Cells[openCell];
        int toCompare = variables.Length > Huge ? HugeWindow : Window;
        int chosen = None;
        double least = double.PositiveInfinity;
        for (int i = open - 1; i >= 0 && toCompare > 0; i--)
        {
            int x = variables[i];
            if (domains.IsFixed(x))
            {
                SparseSet.Close(variables, i, ref open);
                continue;
            }

            double score = (orders[x]?.Starts ?? domains.Size(x)) / weights[x];
            if (score < least || (score == least && x < chosen))
            {
                chosen = x;
                least = score;
            }

            toCompare--;
        }

        domains.Cells[openCell] = open;
        return chosen;
    }

    private Literal Decision(int x)
    {
        if (orders[x] is { } order)
        {
            return Literal.AtMost(x, 0).Is(best is null ? order.IsRoomierReversed : best[x] == 0);
        }

        var lowerHalf = Literal.LowerHalf(x, domains);
        if (model.Times.Contains(x))
        {
            return bisectsTimes || lastConflict == x ? lowerHalf : Literal.AtMost(x, domains.Min(x));
        }

        int preferred = best is not null && domains.Contains(x, best[x]) ? best[x] : domains.Min(x);
        if (model.CostBound is { } costs && costs.Prices(x))
        {
            foreach (int value in domains.Values(x))
            {
                if (costs.CostOf(x, value) < costs.CostOf(x, preferred))
                {
                    preferred = value;
                }
            }
        }

        // A wide domain is halved once a value has failed: refuting its values one by one would never end.
        bool halves = domains.Size(x) > WideDomain && lastConflict == x;
        return halves ? lowerHalf.Is(preferred <= lowerHalf.High) : Literal.Equal(x, preferred);
    }
}
