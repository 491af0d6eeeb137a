using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

/// <summary>What notebook 14 says of the solvers that it builds, here built from the supplied parts.</summary>
public class OwnSolverClaims
{
    private const string Puzzle = ".379...6....7.........4......6...5.2..2.9.7...75....3....6....84..1.52..15.......";

    private static readonly Assembled Mac = new((run, domains) => changed => Supplied.Ac3(run, domains, changed));

    [Fact]
    public void The_engine_meets_each_solution_once_with_either_filter()
    {
        foreach (RandomModel model in RandomModel.Many(120))
        {
            model.AssertSame(model.Listed.Order(), Engine(Supplied.PruneByHall).Listed(model.Problem).Order(), "Hall");
        }

        Problem square = Problems.RandomLatinSquare(order: 4, filled: 0);
        Assert.Equal(576, Engine(Supplied.PruneByHall).Count(square).Count);
        Assert.Equal(576, Engine(Supplied.PruneByMatching).Count(square).Count);
    }

    [Fact]
    public void Its_MAC_fails_as_often_as_ours_in_no_more_nodes()
    {
        var ours = new Backtracking
        {
            Inference = Inference.ArcConsistency,
            VariableOrder = VariableOrder.MinimumRemainingValues,
        };
        foreach (int seed in Enumerable.Range(1, 30))
        {
            Problem problem = Problems.RandomBinary(variables: 8, values: 4, density: 0.7, tightness: 0.3, seed);
            Result expected = ours.Count(problem);
            Result actual = Mac.Count(problem);
            Assert.Equal((expected.Count, expected.Statistics.Failures), (actual.Count, actual.Statistics.Failures));
            Assert.InRange(actual.Statistics.Nodes, 0, expected.Statistics.Nodes);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20)]
    [InlineData(40)]
    public void Hall_sets_save_most_of_the_nodes_and_matching_few_more(int lastSkipped)
    {
        long pairs = MedianNodes(Mac with { Budget = new Budget { Nodes = 100 } });
        long hall = MedianNodes(Engine(Supplied.PruneByHall));
        long matching = MedianNodes(Engine(Supplied.PruneByMatching));
        Assert.True(pairs > 4 * hall && Math.Abs(hall - matching) < 8, $"{pairs}, {hall} and {matching} nodes");

        long MedianNodes(Assembled solver)
        {
            var results = Enumerable.Range(lastSkipped + 1, 9).Select(seed => Solve(solver with { Seed = seed }));
            return results.Select(result => result.Statistics.Nodes).Order().ElementAt(4);
        }

        static Result Solve(Assembled solver) => solver.Find(Problems.Sudoku(Puzzle));
    }

    private static Assembled Engine(Func<IDomains, Variable[], bool> forAllDifferent) =>
        new(
            (run, domains) =>
            {
                Filter[] filters = [.. run.Constraints.Select(rule => new Filter(run, rule, () => Prune(rule)))];
                var watchers = run.Problem.Variables.ToDictionary(x => x, Watching);
                return changed => Supplied.Fixpoint(domains, watchers, changed);

                List<Filter> Watching(Variable x) => [.. filters.Where(filter => filter.Scope.Contains(x))];

                bool Prune(Constraint rule) =>
                    SearchRun.IsAllDifferent(rule)
                        ? forAllDifferent(domains, [.. rule.Scope])
                        : Supplied.PruneByTuples(run, domains, rule);
            }
        );

    private sealed record Assembled(Func<SearchRun, IDomains, Func<Variable[], bool>> Propagation) : CustomSolver
    {
        protected override void Search(SearchRun run)
        {
            Variable[] order = [.. run.Problem.Variables];
            if (Seed != 0)
            {
                run.Random.Shuffle<Variable>(order);
            }

            var domains = new SuppliedDomains(run);
            Func<Variable[], bool> propagate = Propagation(run, domains);
            if (!propagate(order))
            {
                run.Failed();
                return;
            }

            Supplied.Backtrack(
                run,
                domains,
                () => order.Where(x => domains.Size(x) > 1).MinBy(domains.Size),
                propagate
            );
        }
    }
}
