namespace CspNotebooks.Tests;

/// <summary>What notebook 05 says of problems and levels that it does not show.</summary>
public class ConsistencyClaimTests
{
    [Theory]
    [InlineData(10, 5)]
    [InlineData(20, 7)]
    [InlineData(40, 8)]
    public void Halves_win_on_the_sum_and_single_values_on_the_queens(int half, int queens)
    {
        Problem sum = Problem.Parse($"X, Y :: 1..{(2 * half) - 1}, X + Y = {2 * half}, X = Y");
        Problem board = Problems.Queens(queens);

        Assert.Equal(2, Nodes(sum, eachValue: false));
        Assert.Equal((2 * half) - 1, Nodes(sum, eachValue: true));
        Assert.True(Nodes(board, eachValue: true) < Nodes(board, eachValue: false));

        static long Nodes(Problem problem, bool eachValue) =>
            new DomainSplitting { EachValue = eachValue }
                .Count(problem)
                .Statistics.Nodes;
    }

    [Fact]
    public void Path_consistency_removes_no_pair_of_the_four_regions_or_of_three_with_three_colours()
    {
        Problem[] maps = [Problems.FourRegions(), Problem.Parse("A, B, C :: 1..3, A != B, B != C, A != C")];
        Assert.All(maps, map => Assert.Empty(Inference.PathConsistency.Propagate(map).Events.OfType<PairRemoved>()));
    }

    [Fact]
    public void Five_revisions_refute_Australia_with_WA_red_and_Q_green()
    {
        Problem map = Problems.Australia();
        map.Require(map["WA"] == "red");
        map.Require(map["Q"] == "green");
        var network = new ConstraintNetwork(map).Revise("WA", "WA = red").Revise("Q", "Q = green");

        network.Revise("NT", "WA != NT").Revise("NT", "NT != Q").Revise("SA", "WA != SA").Revise("SA", "SA != Q");
        Assert.False(network.Failed);
        Assert.True(network.Revise("SA", "NT != SA").Failed);
    }

    [Fact]
    public void On_the_chain_arc_and_path_consistency_leave_the_same_domains()
    {
        Problem chain = Problems.Abc();
        Assert.Equal($"{Inference.ArcConsistency.Propagate(chain)}", $"{Inference.PathConsistency.Propagate(chain)}");
    }
}
