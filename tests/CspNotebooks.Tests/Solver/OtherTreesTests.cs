namespace CspNotebooks.Tests;

/// <summary>The second forms of discrepancy search and of domain splitting.</summary>
public class OtherTreesTests
{
    private static readonly LimitedDiscrepancySearch AtMost = new() { AtMost = true };
    private static readonly DomainSplitting EachValue = new() { EachValue = true };

    [Fact]
    public void Both_find_each_solution_once()
    {
        CompleteSolver[] solvers = [AtMost, EachValue, EachValue with { ValueOrder = ValueOrder.Random }];
        foreach (RandomModel model in RandomModel.Mixed(general: 150, binary: 50))
        {
            foreach (CompleteSolver solver in solvers)
            {
                model.AssertSame(model.Listed.Order(), solver.Listed(model.Problem).Order(), solver.Name);
            }
        }
    }

    [Fact]
    public void Both_versions_of_LDS_meet_the_solutions_in_the_same_order()
    {
        foreach (RandomModel model in RandomModel.Mixed(general: 50, binary: 50))
        {
            model.AssertSame(new LimitedDiscrepancySearch().Listed(model.Problem), AtMost.Listed(model.Problem), "LDS");
        }
    }

    [Theory]
    [InlineData(true, new[] { 1, 4, 7, 8 })]
    [InlineData(false, new[] { 1, 3, 3, 1 })]
    public void Only_rounds_of_at_most_k_repeat_leaves(bool atMost, int[] expected)
    {
        SearchTrace trace = (AtMost with { AtMost = atMost }).TraceAll(Problem.Parse("A, B, C :: 0..1"));
        List<int> leaves = [];
        foreach (SearchEvent happened in trace.Events)
        {
            if (happened is RoundStarted)
            {
                leaves.Add(0);
            }
            else if (happened is Assigned { Variable.Name: "C" })
            {
                leaves[^1]++;
            }
        }

        Assert.Equal(expected, leaves);
        Assert.Contains(atMost ? "at most 2 times" : "exactly 2 times", $"{Views.Show.Of(trace)}");
    }

    [Fact]
    public void Splitting_by_values_makes_one_case_for_each()
    {
        var splits = EachValue.TraceAll(Problem.Parse("A :: [1, 2, 4, 7]")).Events.OfType<Split>();
        Assert.Equal(["{1}", "{2}", "{4}", "{7}"], splits.Select(split => $"{split.Kept}"));
    }
}
