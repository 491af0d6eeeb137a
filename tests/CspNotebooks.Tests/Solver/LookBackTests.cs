using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

public class LookBackTests
{
    /// <summary>
    /// Large enough for long jumps, learning and forgetting. Plain backtracking, which is tested against enumeration,
    /// is the judge.
    /// </summary>
    private static readonly Problem[] Larger =
    [
        .. Enumerable.Range(0, 25).Select(seed => Problems.RandomColouring(11, 17 + (seed % 6), 3, seed)),
        .. Enumerable.Range(0, 40).Select(seed => Draw.ThreeSat(variables: 12, clauses: 42, seed)),
    ];

    private static readonly Backtracking Forward = new() { Inference = Inference.ForwardChecking };

    public static TheoryData<string> Algorithms => [.. Catalogue.Algorithms.Keys.Except(["generate-and-test"])];

    [Theory]
    [MemberData(nameof(Algorithms))]
    public void On_larger_problems_each_solution_comes_once(string algorithm)
    {
        VariableOrder[] variables = [.. Catalogue.VariableOrders.Values];
        ValueOrder[] values = [.. Catalogue.ValueOrders.Values];
        Assert.All(Larger, Check);

        void Check(Problem problem, int i)
        {
            VariableOrder variableOrder = variables[i % variables.Length];
            ValueOrder valueOrder = values[i / 6 % values.Length];
            CompleteSolver solver = Catalogue.Algorithms[algorithm](variableOrder, valueOrder) with { Seed = i };
            Assert.Equal(new Backtracking().Listed(problem).Order(), solver.Listed(problem).Order());
        }
    }

    [Theory]
    [InlineData(false, 10_000)]
    [InlineData(true, 10_000)]
    [InlineData(false, 2)]
    public void Every_learnt_no_good_is_true(bool forwardChecking, int capacity)
    {
        int learnt = 0;
        int used = 0;
        foreach (var (seed, problem) in Larger.Concat(RandomModel.Many(400).Select(model => model.Problem)).Index())
        {
            Solution[] all = [.. new Backtracking().Enumerate(problem)];
            var solver = new NoGoodLearning
            {
                ForwardChecking = forwardChecking,
                Capacity = capacity,
                VariableOrder = seed % 2 == 0 ? VariableOrder.Input : VariableOrder.Random,
                Observer = Check,
            };
            Assert.Equal(all.Length, solver.Count(problem).Count);

            void Check(SearchEvent happened)
            {
                if (happened is Failed { Violated: NoGood })
                {
                    used++;
                }
                else if (happened is Learnt(var noGood))
                {
                    learnt++;
                    Assert.DoesNotContain(all, solution => !noGood.Allows([.. noGood.Scope.Select(x => solution[x])]));
                }
            }
        }

        Assert.True(learnt > 1000 && used > 100, $"{learnt} learnt, {used} used");
    }

    [Fact]
    public void The_store_forgets_its_oldest()
    {
        Problem problem = Problems.Abc();
        int[] values = [1, 2, 3];
        var store = new NoGoodStore(capacity: 2);
        foreach (int value in values)
        {
            store.Add(new NoGood([problem["A"]], [value]));
        }

        Assert.Equal([false, true, true], values.Select(IsRemembered));

        bool IsRemembered(int value)
        {
            SearchState state = Exercises.Trials.Start(problem);
            state.Assign(problem["A"], value);
            return store.Violated(state, problem["A"]) is not null;
        }
    }

    [Fact]
    public void Each_refinement_visits_no_more_nodes_than_the_last()
    {
        CompleteSolver[] solvers = [new Backtracking(), new Backjumping(), new ConflictDirectedBackjumping()];
        foreach (Problem problem in Larger)
        {
            long[] nodes = [.. solvers.Select(solver => solver.Count(problem).Statistics.Nodes)];
            Assert.Equal(nodes.OrderDescending(), nodes);
        }
    }

    [Fact]
    public void Dynamic_backtracking_keeps_the_assignments_in_between()
    {
        Problem problem = Problem.Parse("A, B, C, D, Z :: 1..2, Z < A");
        Assert.Equal("A=1 B=1 C=1 D=1 Z=1 Z=2 A=2 Z=1", Visited(new DynamicBacktracking(), problem));
    }

    [Fact]
    public void LDS_visits_leaves_by_their_discrepancies_shallow_ones_first()
    {
        var leaves = new LimitedDiscrepancySearch().Enumerate(Problem.Parse("A, B, C :: 0..1"));
        Assert.Equal("000 100 010 001 110 101 011 111".Split(' '), leaves.Select(leaf => string.Concat(leaf.World)));
    }

    [Fact]
    public void LDS_refuses_an_order_that_changes_its_mind()
    {
        int calls = 0;
        var solver = new LimitedDiscrepancySearch { VariableOrder = VariableOrder.From(Fickle) };
        Expect.Refusal("two different answers", () => solver.Count(Problems.Abc()));

        Variable Fickle(SearchState state)
        {
            calls++;
            return calls % 2 == 1 ? state.Unassigned.First() : state.Unassigned.Last();
        }
    }

    [Fact]
    public void The_heuristics_choose_as_the_lectures_do()
    {
        Backtracking mrv = Forward with { VariableOrder = VariableOrder.MinimumRemainingValues };
        Problem queens = Problems.Queens(8);
        queens.Require(queens["X1"] == 1);
        queens.Require(queens["X2"] == 3);
        queens.Require(queens["X3"] == 5);
        Assert.StartsWith("X1=1 X2=3 X3=5 X6=4 X8=7 X4=8", Visited(mrv, queens));

        Backtracking degree = Forward with { VariableOrder = VariableOrder.MrvThenDegree };
        Assert.StartsWith("SA=red", Visited(degree, Problems.Australia()));

        Backtracking leastConstraining = Forward with { ValueOrder = ValueOrder.LeastConstraining };
        Problem map = Problems.Australia("red", "blue", "green");
        map.Require(map["WA"] == "red");
        map.Require(map["NT"] == "green");
        Assert.StartsWith("WA=red NT=green Q=red", Visited(leastConstraining, map));

        // With no inference, MRV still counts only the values that agree with the assignments.
        var mrvAlone = new Backtracking { VariableOrder = VariableOrder.MinimumRemainingValues };
        Assert.StartsWith("A=1 C=", Visited(mrvAlone, Problem.Parse("A :: [1], B, C :: 1..3, C = A + 2")));
    }

    [Fact]
    public void Dom_wdeg_finds_the_hard_part_that_MRV_leaves_for_last()
    {
        var easy = Enumerable.Range(0, 14).Select(i => $"E{i}");
        Problem hidden = Problem.Parse(
            $"""
            {string.Join(", ", easy)} :: 1..2
            A, B, C, D :: 1..3
            alldifferent([A, B, C, D])
            {string.Join(" + ", easy)} > 0
            """
        );
        long Nodes(VariableOrder order) => (Forward with { VariableOrder = order }).Find(hidden).Statistics.Nodes;
        Assert.True(100 * Nodes(VariableOrder.DomOverWdeg) < Nodes(VariableOrder.MinimumRemainingValues));
    }

    private static string Visited(CompleteSolver solver, Problem problem)
    {
        var nodes = solver.Trace(problem).Events.OfType<Assigned>();
        return string.Join(' ', nodes.Select(node => $"{node.Variable}={node.Value}"));
    }
}
