namespace CspNotebooks.Tests;

/// <summary>What notebook 04 says of problems and seeds that it does not show.</summary>
public class SmarterSearchClaimTests
{
    private static readonly Backtracking Forward = new() { Inference = Inference.ForwardChecking };

    [Fact]
    public void The_declared_order_stays_far_behind_while_the_best_three_change_places()
    {
        VariableOrder[] best =
        [
            VariableOrder.MinimumRemainingValues,
            VariableOrder.MrvThenDegree,
            VariableOrder.DomOverWdeg,
        ];
        HashSet<int> winners = [];
        for (int seed = 1; seed <= 8; seed++)
        {
            Problem tangle = Problems.RandomColouring(40, 96, 3, seed);
            long[] nodes = [.. best.Select(order => Nodes(Forward with { VariableOrder = order }, tangle))];
            winners.Add(Array.IndexOf(nodes, nodes.Min()));
            Assert.True(TakesMore(Forward, tangle, than: 10 * nodes.Max()));
        }

        Assert.Equal(best.Length, winners.Count);
    }

    [Fact]
    public void Dynamic_backtracking_mostly_beats_CBJ_just_where_there_is_a_solution()
    {
        var graphs = Enumerable.Range(1, 30).Select(seed => Problems.RandomColouring(28, 56, 3, seed));
        var byColourable = graphs.ToLookup(graph => new AutoSolver().Find(graph).Solution is not null, Wins);

        Assert.True(byColourable[true].Count(wins => wins) > 2 * byColourable[true].Count(wins => !wins));
        Assert.True(byColourable[false].Count(wins => !wins) > 2 * byColourable[false].Count(wins => wins));

        static bool Wins(Problem graph) =>
            !TakesMore(new DynamicBacktracking(), graph, than: Nodes(new ConflictDirectedBackjumping(), graph) - 1);
    }

    [Fact]
    public void On_the_crossword_IF_and_FUN_outlast_NUL_only_without_LA()
    {
        string[] words = "IN IF NUL NUT FUN TO NO LA AS GO IT DO AT IS NAG TAD SAG".Split(' ');
        var keeper = new DynamicBacktracking { VariableOrder = VariableOrder.Fixed("1A", "2D", "1D", "3A", "5A") };

        Assert.Equal(["2D"], TakenBack(words.Except(["LA"])));
        Assert.Equal(["5A", "3A", "1D", "2D"], TakenBack(words).Distinct());

        IEnumerable<string> TakenBack(IEnumerable<string> list)
        {
            SearchTrace trace = keeper.Trace(Problems.CrosswordByWords("..#/.../#..", list));
            return trace.Events.OfType<Jumped>().Select(jump => jump.To.Name);
        }
    }

    private static long Nodes(CompleteSolver solver, Problem problem) => solver.Find(problem).Statistics.Nodes;

    private static bool TakesMore(CompleteSolver solver, Problem problem, long than) =>
        (solver with { Budget = new Budget { Nodes = than } }).Find(problem).StoppedBy is not null;
}
