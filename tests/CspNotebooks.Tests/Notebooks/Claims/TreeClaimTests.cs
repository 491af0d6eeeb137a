using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

/// <summary>What notebooks 01 to 03 claim beyond the outputs that they show.</summary>
public class TreeClaimTests
{
    private static readonly Backtracking Forward = new() { Inference = Inference.ForwardChecking };
    private static readonly Backtracking Mac = new() { Inference = Inference.ArcConsistency };

    [Fact]
    public void Carries_help_only_if_they_are_assigned_with_their_columns()
    {
        Problem withCarries = Problems.Cryptarithm("TWO + TWO = FOUR", carries: true);
        long oneEquation = Nodes(new Backtracking(), Problems.Cryptarithm("TWO + TWO = FOUR"));

        Assert.True(50 * Nodes(new Backtracking(), withCarries) < oneEquation);
        Assert.True(Nodes(InOrder("T", "W", "O", "F", "U", "R"), withCarries) > oneEquation);
    }

    [Fact]
    public void The_crossword_by_words_has_the_shape_of_the_dual_of_that_by_letters()
    {
        string[] words = "AS FUN GO IT NAG NO IN TAD TO IF SAG DO LA AT NUT IS NUL".Split(' ');
        Problem byWords = Problems.CrosswordByWords("..#/.../#..", words, repeats: true);
        Problem dual = BinaryEncoding.Dual(Problems.CrosswordByLetters("..#/.../#..", words, repeats: true));

        Assert.Equal(byWords.WorldCount, dual.WorldCount);
        Assert.Equal(byWords.Constraints.Count, dual.Constraints.Count);
        Assert.Equal(Forward.Count(byWords).Count, Forward.Count(dual).Count);
    }

    [Fact]
    public void Backtracking_places_a_seventh_queen_where_forward_checking_stops_at_the_sixth()
    {
        string[] plain = Paths(new Backtracking { Budget = new Budget { Nodes = 60 } });
        string[] forward = Paths(Forward with { Budget = new Budget { Nodes = 7 } });

        Assert.Equal(35, Array.IndexOf(plain, "1353"));
        Assert.Equal("13572468", plain[^1]);
        Assert.Equal(["1", "13", "135", "1352", "1357", "13572", "135724"], forward);
    }

    [Fact]
    public void No_static_order_of_A_B_C_takes_under_44_nodes()
    {
        var orders = Combinations.Orders(Problems.Abc().Variables);
        var solvers = orders.Select(order => InOrder([.. order.Select(x => x.Name)]));

        Assert.Equal(44, solvers.Min(solver => Nodes(solver, Problems.Abc())));
    }

    [Fact]
    public void The_most_connected_variable_is_the_same_in_every_branch()
    {
        static int Links(SearchState state, Variable x) =>
            state.Problem.Constraints.Count(c => c.Scope.Contains(x) && c.Scope.Any(state.IsAssigned));

        foreach (RandomModel model in RandomModel.Mixed(general: 30, binary: 30))
        {
            Dictionary<int, Variable> chosenAtDepth = [];
            new Backtracking { VariableOrder = VariableOrder.From(Choose) }.Count(model.Problem);

            Variable Choose(SearchState state)
            {
                Variable chosen = state.Unassigned.MaxBy(x => Links(state, x))!;
                Assert.Equal(chosenAtDepth.GetOrAdd(state.Depth, _ => chosen), chosen);
                return chosen;
            }
        }
    }

    [Fact]
    public void Under_a_static_order_a_stronger_level_visits_no_more_nodes()
    {
        Inference[] levels = [Inference.None, .. Compare.LookingAhead];
        foreach (RandomModel model in RandomModel.Many(100, binary: true))
        {
            long[] nodes = [.. levels.Select(level => Nodes(new Backtracking { Inference = level }, model.Problem))];

            Assert.Equal(nodes.OrderDescending(), nodes);
        }
    }

    [Fact]
    public void On_the_Sudoku_the_variable_order_decides_which_level_makes_fewer_checks()
    {
        Problem sudoku = Problem.Load(Repository.At("data", "sudoku.txt"));
        long Checks(Backtracking solver, VariableOrder order) =>
            (solver with { VariableOrder = order }).Count(sudoku).Statistics.Checks;

        VariableOrder fewestFirst = VariableOrder.MinimumRemainingValues;
        Assert.True(Checks(Mac, VariableOrder.Input) < Checks(Forward, VariableOrder.Input));
        Assert.True(Checks(Forward, fewestFirst) < Checks(Mac, fewestFirst));
    }

    [Theory]
    [InlineData("NT", "full look-ahead")]
    [InlineData("V", "MAC")]
    public void The_weakest_level_that_settles_the_mainland_depends_on_the_second_region(string region, string weakest)
    {
        string[] mainland = ["WA", "NT", "Q", "NSW", "V", "SA"];
        var levels = Compare.Levels(Problems.Australia(), ("SA", "red"), (region, "green")).Levels;

        Propagation settled = levels.First(left => mainland.All(name => left[name].Size == 1));
        Assert.Equal(weakest, settled.Level.Name);
    }

    [Theory]
    [InlineData(5, "full look-ahead")]
    [InlineData(6, "MAC")]
    [InlineData(7, "full look-ahead")]
    [InlineData(8, "MAC")]
    public void Each_third_queen_after_1_and_3_is_refuted(int row, string weakest)
    {
        var levels = Compare.Levels(Problems.Queens(8), ("X1", 1), ("X2", 3), ("X3", row)).Levels;

        Assert.Equal(weakest, levels.First(left => left.Failed).Level.Name);
        Assert.True(levels[^1].Failed);
    }

    private static Backtracking InOrder(params string[] names) => new() { VariableOrder = VariableOrder.Fixed(names) };

    private static long Nodes(Backtracking solver, Problem problem) => solver.Count(problem).Statistics.Nodes;

    /// <summary>For each node of a search for eight queens, the rows from the root down to it.</summary>
    private static string[] Paths(Backtracking solver)
    {
        List<string> paths = [];
        string path = "";
        foreach (var (column, row) in solver.Trace(Problems.Queens(8)).Events.OfType<Assigned>())
        {
            path = $"{path[..column.Index]}{row}";
            paths.Add(path);
        }

        return [.. paths];
    }
}
