using System.Globalization;
using Plotly.NET;

namespace CspNotebooks.Views;

/// <summary>
/// Views to ask for by name. In a notebook, whatever ends a cell gets the view of <see cref="Of"/> by itself.
/// </summary>
public static class Show
{
    private static readonly (Type Type, Func<object, View> View)[] Defaults =
    [
        For<View>(view => view),
        For<Problem>(ProblemView.Of),
        For<Variable>(variable => ProblemView.Of(variable.Domain, $"{variable} ∈ ")),
        For<Domain>(domain => ProblemView.Of(domain, "")),
        For<Constraint>(ProblemView.Of),
        For<Relation>(RelationView.Of),
        For<Cost>(RelationView.Of),
        For<CostTable>(table => RelationView.Of(table.Relation)),
        For<Solution>(ResultView.Of),
        For<IEnumerable<Solution>>(ResultView.Of),
        For<Result>(ResultView.Of),
        For<Answer>(ResultView.Of),
        For<SearchTrace>(StepperView.Of),
        For<Propagation>(PropagationView.Of),
        For<ConstraintNetwork>(StepperView.Of),
        For<EliminationPlan>(EliminationView.Of),
        For<LevelComparison>(PropagationView.Of),
        For<Comparison>(ComparisonView.Of),
        For<Growth>(ComparisonView.Of),
        For<WalkTrace>(trace => TourMovesView.Of(trace) ?? RoundsView.Of(trace) ?? WalkView.Of(trace)),
        For<Family>(FamilyView.Of),
        For<WalkCurves>(CurvesView.Of),
        For<Evolution>(CurvesView.Of),
        For<RunTimeDistribution>(DistributionView.Of),
        For<StudyResult>(StudyView.Of),
        For<Descent>(DescentView.Of),
        For<GenericChart>(ChartView.Of),
    ];

    internal static IEnumerable<Type> Types => Defaults.Select(entry => entry.Type);

    /// <summary>
    /// The usual view of a problem, a result, a trace, a chart and so on. Anything else shows as its text.
    /// </summary>
    public static View Of(object? thing)
    {
        foreach (var (type, view) in Defaults)
        {
            if (type.IsInstanceOfType(thing))
            {
                return view(thing);
            }
        }

        return new View(() => $"<pre>{thing}</pre>", () => Convert.ToString(thing, CultureInfo.InvariantCulture) ?? "");
    }

    /// <summary>Several things next to each other, as far as the page is wide.</summary>
    public static View SideBySide(params object?[] things)
    {
        View[] views = [.. things.Select(Of)];
        return new View(
            () => Figure.Row(views.Select(view => view.Draw())),
            () => string.Join("\n\n", views.Select(view => view.ToString()))
        );
    }

    /// <summary>
    /// The constraint graph. A constraint on three or more variables is a square joined to its scope.
    /// </summary>
    /// <param name="problem">The problem to draw.</param>
    /// <param name="marked">Variables that should stand out, such as a cutset.</param>
    public static View Graph(Problem problem, params IEnumerable<Variable> marked) =>
        GraphView.Of(problem.Copy(), [.. marked]);

    /// <summary>How a word index finds the words that fit a pattern such as "N.T".</summary>
    public static View Lookup(WordIndex index, string pattern) => WordIndexView.Of(index, pattern);

    /// <summary>Pieces in a box. Each is placed by its lower left corner.</summary>
    public static View Box(int width, int height, IEnumerable<(int X, int Y, int Width, int Height)> pieces) =>
        BoxView.Of(width, height, [.. pieces]);

    /// <summary>The finished search tree of a trace.</summary>
    public static View Tree(SearchTrace trace) => StepperView.Tree(trace);

    /// <summary>A backtracking search, one step at a time, with the trail that undoes its removals.</summary>
    public static View Trail(SearchTrace trace) => TrailView.Of(trace);

    /// <summary>
    /// A propagation, one step at a time: on the network for AC-3, GAC and bounds, with pair matrices for path
    /// consistency, and with each propagator's reasoning for the engine.
    /// </summary>
    public static View Stepper(Propagation propagation) => StepperView.Of(propagation);

    /// <summary>
    /// A board, a map or a table in which you click a value, and see what forward checking, both look-aheads and MAC
    /// prune. It starts after some assignments, as in <c>Show.PickValues(queens, ("X1", 1))</c>, and needs no kernel.
    /// </summary>
    /// <exception cref="ModelException">The problem is too large for the page to hold its tables.</exception>
    public static View PickValues(Problem problem, params IEnumerable<(string Variable, Value Value)> assignments) =>
        ValuePicker.Of(problem, assignments);

    /// <summary>
    /// The constraint network, in which you click the next arc to revise: AC-3 for a binary problem, and otherwise GAC.
    /// An assignment leaves its variable one value, and every arc starts in the queue. It needs no kernel.
    /// </summary>
    /// <exception cref="ModelException">The network has no arc, or is too large to draw.</exception>
    public static View PickArcs(Problem problem, params IEnumerable<(string Variable, Value Value)> assignments) =>
        ArcPicker.Of(problem, assignments);

    /// <summary>
    /// How the best solution and the bound of some optimizations approach each other, by nodes or steps.
    /// </summary>
    public static View Bounds(params IReadOnlyList<Result> results) =>
        BoundsView.Of(Compare.NotEmpty(results), byTime: false);

    /// <summary>How the best solution and the bound of some optimizations approach each other, by seconds.</summary>
    public static View BoundsByTime(params IReadOnlyList<Result> results) =>
        BoundsView.Of(Compare.NotEmpty(results), byTime: true);

    /// <summary>A tour on its map, given as the cities in their order.</summary>
    public static View Tour(Cities cities, IEnumerable<int> tour) => TourPanel.Of(cities, [.. tour]);

    /// <summary>The path of a descent in two variables, on a surface that you can turn.</summary>
    public static View Surface(Descent descent) => DescentView.Surface(descent);

    /// <summary>Descents of one function, one at a time, under a slider.</summary>
    public static View Slider(params IEnumerable<Descent> descents) =>
        DescentView.Slider(Compare.NotEmpty([.. descents]));

    /// <summary>The function's value at each step, for some descents.</summary>
    public static View Losses(params IEnumerable<Descent> descents) =>
        DescentView.Losses(Compare.NotEmpty([.. descents]));

    /// <summary>
    /// One of the solver's source files, or some of its methods, as in <c>Show.Source("ForwardChecking", "Revise")</c>.
    /// </summary>
    public static View Source(string file, params string[] methods) => SourceView.Of(file, methods);

    /// <summary>An algorithm's pseudocode beside the methods that run, as in <c>Show.Algorithm("ac-3")</c>.</summary>
    public static View Algorithm(string name) => AlgorithmView.Of(name);

    private static (Type, Func<object, View>) For<T>(Func<T, View> view) => (typeof(T), thing => view((T)thing));
}
