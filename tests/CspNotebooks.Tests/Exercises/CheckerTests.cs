using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

/// <summary>Wrong answers, and what the student is told. The notebooks' own runs cover the right ones.</summary>
public class CheckerTests
{
    private const string Sisters = "Ada, Bea, Cleo :: 1..12, Ada = 2 * Bea, Cleo = Ada - 3";

    private static readonly Dictionary<string, Func<Verdict>> Wrong = new()
    {
        ["breaks this rule: the ages add up to 22"] = () => StartExercises.Ages.Check(Problem.Parse(Sisters)),
        ["your model rejects it, because of Ada + Bea + Cleo = 23"] = () =>
            StartExercises.Ages.Check(Problem.Parse($"{Sisters}, Ada + Bea + Cleo = 23")),
        ["needs variables named Ada"] = () => StartExercises.Ages.Check(Problems.Abc()),
        ["You added the sizes"] = () => ModellingExercises.Worlds.Check(14),
        ["number of models"] = () => ModellingExercises.Worlds.Check(114),
        ["(2, 2, 4) does not satisfy"] = () =>
            ModellingExercises.Extension.Check([
                [2, 2, 4],
            ]),
        ["Look again at A = 2"] = () =>
            ModellingExercises.Extension.Check([
                [1, 2, 3],
                [1, 3, 4],
                [1, 4, 5],
            ]),
        ["Attacks(1, 2, 2, 1) gave false, but those squares share a diagonal"] = () =>
            ModellingExercises.Attacks.Check((c, r, d, s) => c == d || r == s || c - d == r - s),
        ["no two talks share a slot"] = () =>
            ModellingExercises.Talks.Check(
                Problem.Parse("Logic, Games, Robots, Vision, Ethics :: 1..5, Logic < Games")
            ),
        ["each number is used once"] = () =>
            ModellingExercises.MagicSquare.Check(Problem.Parse("A, B, C, D, E, F, G, H, I :: 1..9, E = 5")),
        ["with a switch that is ok"] = () => ModellingExercises.Diagnosis.Check("Position1 = up, Lit1 = false"),
        ["You cannot see Switch1"] = () => ModellingExercises.Diagnosis.Check("Switch1 = broken"),
        ["number of leaves"] = () => DecisionTreeExercises.Nodes.Check(24),
        ["right up to node 2, B = 1. That one breaks A > B, and B has more values"] = () =>
            DecisionTreeExercises.Walk.Check("A=1, B=1, A=2"),
        ["of the 120 orders take fewer"] = () => DecisionTreeExercises.BestOrder.Check("A B C D E"),
        ["The solutions are right, but"] = () =>
            DecisionTreeExercises.SmallConstraints.Check(
                Problem.Parse("A, B, C, D, E :: 1..6, (A < B) + (B < C) + (C < D) + (D < E) = 4")
            ),
        ["0 constraints with assigned variables"] = () =>
            DecisionTreeExercises.MostConnected.Check(state => state.Unassigned.First()),
        ["from the middle"] = () => DecisionTreeExercises.MiddleFirst.Check((state, x) => state.Values(x)),
        ["You kept blue for X4, but X4 ≠ blue rules it out"] = () =>
            PropagationExercises.ForwardCheck.Check("X3, X4, X5 :: [green, blue]"),
        ["You removed green from X3, but this level keeps it"] = () =>
            PropagationExercises.ForwardCheck.Check("X3, X5 :: [blue], X4 :: [green]"),
        ["You kept 2 for B, but no value that D has"] = () =>
            PropagationExercises.PartialLookAhead.Check("B :: 2..4, C :: 1..4, D :: 1..5"),
        ["a weaker one fails too"] = () => PropagationExercises.WeakestLevel.Check(Inference.ArcConsistency),
        ["but no value of"] = () => PropagationExercises.Revise.Check((_, _) => false),
        ["your code threw IndexOutOfRangeException"] = () =>
            PropagationExercises.Revise.Check((_, _) => Array.Empty<bool>()[0]),
        ["you returned true, but a domain becomes empty"] = () =>
            PropagationExercises.Cascade.Check(Inference.ForwardChecking.Infer),
        ["at least ten times"] = () => PropagationExercises.MacWins.Check(Problems.Queens(6)),
        ["but SA has 2 values and degree 4"] = () => SmarterSearchExercises.VariablePicks.Check("Q SA"),
        ["rules out"] = () => SmarterSearchExercises.LeastConstraining.Check((state, x) => state.Values(x)),
        ["D is not in the set"] = () => SmarterSearchExercises.ConflictSet.Check("A B C D"),
        ["Backjumping must take"] = () => SmarterSearchExercises.CbjWins.Check(Problems.Australia()),
        ["this solution has both"] = () => SmarterSearchExercises.NoGood.Check("WA = red, Q = red"),
        ["Leaf number 6 is 1100, from round 2"] = () => SmarterSearchExercises.DiscrepancyRank.Check(6),
        ["C shares only B < C"] = () => ConsistencyExercises.NextArcs.Check("A C D E"),
        ["back into the to-do set"] = () => ConsistencyExercises.FewestRevisions.Check(["A: A < B", "B: B < C"]),
        ["You kept 5 for Z, but no values of the other variables"] = () =>
            ConsistencyExercises.Gac.Check("X :: [1, 3, 5], Y :: [1, 3], Z :: 4..8"),
        ["You removed 3 from Z"] = () =>
            ConsistencyExercises.Bounds.Check("X :: [1, 3, 5], Y :: [1, 3], Z :: [4, 6, 8]"),
        ["true, but no tuple"] = () => ConsistencyExercises.Supported.Check((_, _, _, _) => true),
        ["does refute"] = () => ConsistencyExercises.FoolsPath.Check(Problem.Load(Repository.Data("triangle.csp"))),
        ["still has a cycle"] = () => ConsistencyExercises.Cutset.Check("v5"),
        ["2 variables are enough"] = () => ConsistencyExercises.Cutset.Check("v5 v1 v2"),
        ["With A = 3 and C = 1, no value of B"] = () =>
            EliminationExercises.NewTable.Check([
                [3, 1],
            ]),
        ["the join is"] = () => EliminationExercises.Join.Check((left, _) => left),
        ["SA's degree"] = () => EliminationExercises.Width.Check(5),
        ["Width 3 is possible"] = () =>
            EliminationExercises.NarrowOrder.Check(string.Join(' ', Enumerable.Range(1, 12).Select(i => $"v{i}"))),
        ["not yet joined"] = () => EliminationExercises.Fill.Check((graph, x) => graph.Neighbours(x).Count),
        ["finds width 7"] = () =>
            EliminationExercises.NarrowModel.Check(
                Problem.Parse("A, B, C, D, E, F, G, H :: 0..1, A + B + C + D + E + F + G + H = 4")
            ),
        ["A Hall set has just as many"] = () => GlobalConstraintExercises.HallSet.Check("A B"),
        ["You kept 1 for C"] = () =>
            GlobalConstraintExercises.AllDifferent.Check("A :: [1], B, D, F :: [3, 5, 6], C :: [1, 2, 4], E :: [2, 4]"),
        ["You kept 2 for I"] = () => GlobalConstraintExercises.Element.Check("I, V :: 2..4"),
        ["bounds consistency leads to"] = () =>
            GlobalConstraintExercises.Sum.Check((store, x, y, z) => store.SetMin(z, store.Min(x) + store.Min(y))),
        ["GAC leads to"] = () => GlobalConstraintExercises.Square.Check((_, _, _) => true),
        ["one or two days are late"] = () =>
            GlobalConstraintExercises.Rota.Check(
                Problem.Parse(
                    "Mon, Tue :: [early], Wed, Thu, Fri :: [early, late, off], Wed = off, Thu = off, Fri = off"
                )
            ),
        ["You kept 3 for A"] = () => SchedulingExercises.Constructive.Check("A :: 0..9, B :: 4..5"),
        ["your propagator leads to a failure"] = () => SchedulingExercises.NoOverlap.Check((_, _, _) => false),
        ["You kept 3 for Start2"] = () => SchedulingExercises.CompulsoryParts.Check("Start1 :: 11..12, Start2 :: 1..9"),
        ["P cannot start at 6"] = () => SchedulingExercises.EarliestStart.Check(6),
        ["breaks this rule"] = () =>
            SchedulingExercises.Kitchen.Check(Problem.Parse("Chop, Soup, Roast, Tart :: 0..7, Chop < Soup")),
        ["but so is less"] = () => SchedulingExercises.Breaker.Check(12),
        ["Use != constraints only"] = () => SmarterSearchExercises.CbjWins.Check(Problems.Abc()),
        ["are all neighbours of each other"] = () =>
            ConsistencyExercises.FoolsPath.Check(Problem.Parse("A, B, C, D :: 1..3, alldifferent([A, B, C, D])")),
        ["Another reaches"] = () => LocalSearchExercises.BestMove.Check("C = 2"),
        ["has fewer conflicts"] = () =>
            LocalSearchExercises.MinConflicts.Check(walk => new Move(walk.Conflicted[0], 1)),
        ["so it must be higher"] = () => LocalSearchExercises.Temperature.Check(1),
        ["0 of 30 runs"] = () => LocalSearchExercises.Schedule.Check(_ => 5),
        ["succeed with probability 0.672"] = () => LocalSearchExercises.Tries.Check(5),
        ["steps on average, counting"] = () => LocalSearchExercises.Cutoff.Check(1),
        ["the beam has three"] = () => PopulationExercises.Successors.Check(15),
        ["That is its weight"] = () => PopulationExercises.Selection.Check(0.37),
        ["That is a parent"] = () => PopulationExercises.Child.Check([1, 4, 2, 3, 3]),
        ["one unbroken stretch"] = () =>
            PopulationExercises.TwoPoint.Check((n, _) => Enumerable.Range(0, n).Select(i => i % 2 == 0)),
        ["A cut after B parts"] = () => PopulationExercises.GeneOrder.Check("A B C D E F"),
        ["costs less than 5"] = () => OptimizationExercises.Minimum.Check([5, 1, 1]),
        ["before Y is assigned"] = () => OptimizationExercises.NodeBound.Check(0),
        ["is better"] = () =>
            OptimizationExercises.Tighten.Check((problem, _) => new AutoSolver().Find(problem).Solution),
        ["a world that breaks a rule"] = () => OptimizationExercises.HighCost.Check(1),
        ["but in your model it costs"] = () =>
            OptimizationExercises.Meetings.Check(
                Problem.Parse(
                    "Budget, Hiring, Review :: 9..12, alldifferent([Budget, Hiring, Review]), minimize Review"
                )
            ),
        ["goes uphill"] = () => GradientExercises.TwoSteps.Check([8, 11]),
        ["With that step: Diverged"] = () => GradientExercises.CriticalStep.Check(1),
        ["your derivative by y"] = () =>
            GradientExercises.ByHand.Check(p => [(2 * (p[0] - (2 * p[1]))) + Math.Sin(p[1]), 0]),
        ["you reach (4)"] = () => GradientExercises.Descend.Check((_, point, _, _) => point),
        ["below a millionth"] = () => GradientExercises.Valley.Check(new GradientDescent { Step = 0.001 }),
        ["The best that your model does"] = () => GradientExercises.Model.Check((w, x) => (w[0] * x) + w[1]),
        ["median of the solved runs alone"] = () => PerformanceExercises.Median.Check(30),
        ["That is √n"] = () => PerformanceExercises.Runs.Check(50),
        ["Luby(2) gave 2"] = () => PerformanceExercises.Luby.Check(i => i),
        ["pairs that are allowed"] = () => PerformanceExercises.Threshold.Check(0.57),
        ["Try more edges"] = () =>
            PerformanceExercises.HardColourings.Check(seed => Problems.RandomColouring(60, 60, 3, seed)),
        ["15 are needed"] = () => PopulationExercises.Tuning.Check(new GeneticAlgorithm { Mutations = 0, Size = 4 }),
    };

    public static TheoryData<string> Reasons => [.. Wrong.Keys];

    [Theory]
    [MemberData(nameof(Reasons))]
    public void A_wrong_answer_is_told_why(string reason)
    {
        Verdict verdict = Wrong[reason]();
        Assert.Equal(Outcome.Failed, verdict.Outcome);
        Assert.True(verdict.Message.Contains(reason), verdict.Message);
    }

    [Fact]
    public void A_model_with_helper_variables_passes() =>
        Assert.Equal(
            Outcome.Passed,
            StartExercises
                .Ages.Check(Problem.Parse($"Two :: 1..30, {Sisters}, Two = Ada + Bea, Two + Cleo = 22"))
                .Outcome
        );

    [Fact]
    public void An_endless_loop_gives_a_message()
    {
        var exercise = new Exercise<Func<int>>("loop", answer => $"{Trials.Call("nothing", answer)}")
        {
            TimeLimit = TimeSpan.FromMilliseconds(200),
        };
        Assert.Contains("loop that never ends", exercise.Check(Spin).Message);
        try
        {
            throw new InvalidOperationException();
        }
        catch (InvalidOperationException)
        {
            Assert.Contains("loop that never ends", exercise.Check(Spin).Message);
        }

        static int Spin()
        {
            int turns = 1;
            while (turns % 2 != 0)
            {
                turns += 2;
            }

            return turns;
        }
    }
}
