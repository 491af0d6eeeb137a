namespace CspNotebooks;

/// <summary>
/// Which variable to eliminate next. It depends on the constraint graph alone, so its cost is known before any table is
/// built.
/// </summary>
public sealed class EliminationOrder
{
    /// <summary>
    /// No table on more variables could be built, so such a variable is put last without being scored.
    /// </summary>
    private const int Hopeless = 100;

    private readonly Func<Problem, Func<ConstraintGraph, Variable, double>> scoring;

    private EliminationOrder(string name, Func<Problem, Func<ConstraintGraph, Variable, double>> scoring)
    {
        Name = name;
        this.scoring = scoring;
    }

    /// <summary>The order of declaration.</summary>
    public static EliminationOrder Input { get; } = new("input order", _ => (_, _) => 0);

    /// <summary>The variable whose elimination leaves the smallest table.</summary>
    public static EliminationOrder MinFactor { get; } = Local("min-factor", (graph, x) => Rows(graph.Neighbours(x)));

    /// <summary>The variable whose elimination adds the fewest edges to the graph.</summary>
    public static EliminationOrder MinFill { get; } = Local("min-fill", Fill);

    /// <summary>What results and charts call this order.</summary>
    public string Name { get; }

    /// <summary>Whether a score may depend on more than a variable's neighbours and the edges among them.</summary>
    private bool RescoresAll { get; init; }

    /// <summary>These variables first, then any others as declared.</summary>
    public static EliminationOrder Fixed(params IEnumerable<string> names)
    {
        string[] order = Solver.EachOnce(names);
        return new(Prose.Shorten($"order {string.Join(" ", order)}", 40), problem =>
        {
            var position = order.Index().ToDictionary(name => problem[name.Item], name => name.Index);
            return (_, x) => position.GetValueOrDefault(x, order.Length);
        });
    }

    /// <summary>
    /// Your own order: the variable with the least score goes next, the earliest declared among equals.
    /// </summary>
    public static EliminationOrder From(Func<ConstraintGraph, Variable, double> score, string name = "your order") =>
        new(name, _ => score) { RescoresAll = true };

    /// <summary>What eliminating in this order does to a problem's graph.</summary>
    public EliminationPlan Plan(Problem problem)
    {
        var run = new Run(problem, null, null, 0, default);
        return new(run.Problem, Name, run.Finish(() => Steps(run, ConstraintGraph.WithCosts(run.Problem)).ToList()));
    }

    public override string ToString() => Name;

    /// <summary>The size of a table on some variables.</summary>
    internal static double Rows(IEnumerable<Variable> scope) => scope.Aggregate(1.0, (rows, x) => rows * x.Domain.Size);

    /// <summary>
    /// The steps, one at a time. Only scores that a step can change are worked out again, so a long thin graph takes
    /// linear time.
    /// </summary>
    internal IEnumerable<EliminationStep> Steps(Run run, ConstraintGraph graph)
    {
        var score = scoring(run.Problem);
        var left = new ScoreQueue(run, x => score(graph, x));
        while (left.TakeLeast() is { } next)
        {
            Variable[] neighbours = ConstraintGraph.InOrder(graph.Neighbours(next));
            run.Spend(1 + neighbours.Length * neighbours.Length);
            List<(Variable A, Variable B)> fill = graph.Eliminate(next);
            yield return new(next, neighbours, fill);

            var nearFill = fill.Select(edge => edge.A).Distinct().SelectMany(graph.Neighbours);
            left.Rescore(RescoresAll ? left.All : neighbours.Union(nearFill));
        }
    }

    /// <summary>How many pairs of a variable's neighbours are not yet neighbours of each other.</summary>
    private static double Fill(ConstraintGraph graph, Variable x) =>
        graph.Neighbours(x).Sum(a => graph.Neighbours(x).Count(b => a.Index < b.Index && !graph.AreNeighbours(a, b)));

    private static EliminationOrder Local(string name, Func<ConstraintGraph, Variable, double> score)
    {
        return new(name, _ => Score);

        double Score(ConstraintGraph graph, Variable x)
        {
            int degree = graph.Neighbours(x).Count;
            return degree > Hopeless ? 1e200 * degree : score(graph, x);
        }
    }
}
