namespace CspNotebooks.Cli;

/// <summary>The command's names for the library's algorithms, orders and levels.</summary>
internal static class Catalogue
{
    private const int TabuTenure = 5;
    private const int AnnealingSteps = 300;

    /// <summary>Makes an algorithm with the orders that were asked for, if any.</summary>
    public delegate CompleteSolver WithOrders(VariableOrder? variables, ValueOrder? values);

    public static Menu<WithOrders> Algorithms { get; } =
        new("algorithm")
        {
            ["auto"] = Auto,
            ["generate-and-test"] = Ordered(new GenerateAndTest()),
            ["backtracking"] = Ordered(new Backtracking()),
            ["fc"] = Ordered(new Backtracking { Inference = Inference.ForwardChecking }),
            ["pla"] = Ordered(new Backtracking { Inference = Inference.PartialLookAhead }),
            ["fla"] = Ordered(new Backtracking { Inference = Inference.FullLookAhead }),
            ["mac"] = Ordered(new Backtracking { Inference = Inference.ArcConsistency }),
            ["backjumping"] = Ordered(new Backjumping()),
            ["cbj"] = Ordered(new ConflictDirectedBackjumping()),
            ["fc-cbj"] = Ordered(new ConflictDirectedBackjumping { ForwardChecking = true }),
            ["nogoods"] = Ordered(new NoGoodLearning()),
            ["fc-nogoods"] = Ordered(new NoGoodLearning { ForwardChecking = true }),
            ["dynamic-backtracking"] = Ordered(new DynamicBacktracking()),
            ["lds"] = Ordered(new LimitedDiscrepancySearch()),
            ["domain-splitting"] = Ordered(new DomainSplitting()),
            ["branch-and-bound"] = Ordered(new BranchAndBound()),
            ["tighter-bounds"] = (variables, values) => new TighterBounds { Solver = OnEngine(variables, values) },
            ["components"] = Ordered(new ByComponents()),
            ["cutset"] = (_, values) => new CutsetConditioning { ValueOrder = values ?? ValueOrder.Input },
            ["elimination"] = (variables, _) => Eliminating(variables),
            ["elimination-ac"] = (variables, _) => Eliminating(variables) with { Consistency = true },
        };

    /// <summary>The command goes on until it succeeds, so each of these restarts, with ever longer walks.</summary>
    public static Menu<LocalSolver> LocalSearches { get; } =
        new("algorithm")
        {
            ["random-sampling"] = new LocalSearch { Restarts = RestartRule.AtOnce },
            ["random-walk"] = Restarting(MoveRule.RandomWalk()),
            ["greedy"] = Restarting(MoveRule.BestImprovement(), stepsPerVariable: 1),
            ["weighted-conflicts"] = Restarting(MoveRule.WeightedConflicts),
            ["tabu"] = Restarting(MoveRule.Tabu(TabuTenure), stepsPerVariable: 10),
            ["two-stage"] = Restarting(MoveRule.TwoStage().MixedWith(MoveRule.AnyConflict(), 0.5)),
            ["any-conflict"] = Restarting(MoveRule.AnyConflict(byConflict: true)),
            ["min-conflicts"] = MinConflicts(),
            ["annealing"] = Annealing(),
            ["beam"] = new BeamSearch { RestartAfter = 100 },
            ["stochastic-beam"] = new StochasticBeamSearch { RestartAfter = 1000 },
            ["genetic"] = new GeneticAlgorithm { RestartAfter = 1000 },
        };

    public static Menu<VariableOrder> VariableOrders { get; } =
        new("variable order")
        {
            ["input"] = VariableOrder.Input,
            ["mrv"] = VariableOrder.MinimumRemainingValues,
            ["degree"] = VariableOrder.Degree,
            ["mrv-degree"] = VariableOrder.MrvThenDegree,
            ["dom-wdeg"] = VariableOrder.DomOverWdeg,
            ["random"] = VariableOrder.Random,
        };

    public static Menu<ValueOrder> ValueOrders { get; } =
        new("value order")
        {
            ["input"] = ValueOrder.Input,
            ["lcv"] = ValueOrder.LeastConstraining,
            ["random"] = ValueOrder.Random,
        };

    public static Menu<EliminationOrder> EliminationOrders { get; } =
        new("elimination order")
        {
            ["input"] = EliminationOrder.Input,
            ["min-factor"] = EliminationOrder.MinFactor,
            ["min-fill"] = EliminationOrder.MinFill,
        };

    public static Menu<Inference> Levels { get; } =
        new("level")
        {
            ["node"] = Inference.NodeConsistency,
            ["fc"] = Inference.ForwardChecking,
            ["pla"] = Inference.PartialLookAhead,
            ["fla"] = Inference.FullLookAhead,
            ["ac3"] = Inference.ArcConsistency,
            ["gac"] = Inference.GeneralizedArcConsistency,
            ["bounds"] = Inference.BoundsConsistency,
            ["path"] = Inference.PathConsistency,
            ["engine"] = Inference.Engine,
        };

    public static Solver Choose(string name, VariableOrder? variables, ValueOrder? values)
    {
        if (LocalSearches.TryGetValue(name, out LocalSolver? local))
        {
            return local;
        }

        return Algorithms.TryGetValue(name, out WithOrders? complete)
            ? complete(variables, values)
            : throw NoSuch("algorithm", name, [.. Algorithms.Keys, .. LocalSearches.Keys]);
    }

    public static ModelException NoSuch(string noun, string name, string[] choices)
    {
        string hint = Spelling.DidYouMean(name, choices);
        return new ModelException($"There is no {noun} '{name}'.{hint} The choices are {string.Join(", ", choices)}.");
    }

    private static WithOrders Ordered(TreeSearch search) =>
        (variables, values) =>
            search with
            {
                VariableOrder = variables ?? search.VariableOrder,
                ValueOrder = values ?? search.ValueOrder,
            };

    /// <summary>auto makes its own orders, so one that is asked for gets a plain search on the engine.</summary>
    private static CompleteSolver Auto(VariableOrder? variables, ValueOrder? values) =>
        variables is null && values is null
            ? new AutoSolver()
            : OnEngine(variables ?? VariableOrder.MinimumRemainingValues, values);

    private static CompleteSolver OnEngine(VariableOrder? variables, ValueOrder? values) =>
        Ordered(new Backtracking { Inference = Inference.Engine })(variables, values);

    private static VariableElimination Eliminating(VariableOrder? variables) =>
        new() { Order = variables == VariableOrder.Input ? EliminationOrder.Input : EliminationOrder.MinFill };

    private static LocalSearch Restarting(MoveRule moves, double stepsPerVariable = 100) =>
        new() { Moves = moves, Restarts = RestartRule.Growing(stepsPerVariable) };

    private static LocalSearch MinConflicts()
    {
        MoveRule withNoise = MoveRule.MinConflicts.MixedWith(MoveRule.AnyConflict(bestValue: false), 0.02);
        return Restarting(withNoise) with { From = StartRule.Greedy };
    }

    private static LocalSearch Annealing()
    {
        MoveRule moves = MoveRule.From(walk => SimulatedAnnealing.Choose(walk, walk.Shared(Reheating)), "annealing");
        return Restarting(moves, stepsPerVariable: AnnealingSteps);
    }

    /// <summary>Cools from 0.7 to 0.1 in the course of each walk, however long that is.</summary>
    private static Cooling Reheating(Walk walk) =>
        Cooling.From(step => 0.7 * Math.Pow(1 / 7.0, step / RestartRule.GrowingLength(walk, AnnealingSteps)));
}
