namespace CspNotebooks.Tests;

public class NeighbourhoodTests
{
    private static readonly PricedModel[] Cases =
    [
        .. RandomModel.Mixed(general: 150, binary: 80).Select((model, seed) => new PricedModel(model, seed)),
    ];

    [Theory]
    [InlineData(1, 1000)]
    [InlineData(2, 1000)]
    [InlineData(6, 2)]
    public void It_never_claims_more_than_enumeration_shows(int size, int nodesPerRound)
    {
        foreach (var (seed, one) in Cases.Index())
        {
            var search = new LargeNeighbourhoodSearch
            {
                Neighbourhood = seed % 2 == 0 ? Neighbourhood.Random(size) : Neighbourhood.Window(size),
                NodesPerRound = nodesPerRound,
                Budget = new Budget { Steps = 8 },
                Seed = seed,
            };
            Result result = search.Solve(one.Problem);

            one.Check(result);
            Assert.Equal(one.Costs is [], result.Status == Status.Unsatisfiable);
            if (result.Solution is { } solution)
            {
                one.Check((search with { From = solution }).Solve(one.Problem));
            }
        }
    }

    [Fact]
    public void A_round_that_frees_everything_proves_the_optimum()
    {
        foreach (PricedModel one in Cases)
        {
            Result result = new LargeNeighbourhoodSearch { NodesPerRound = long.MaxValue }.Solve(one.Problem);

            one.Check(result);
            Assert.Null(result.StoppedBy);
        }
    }

    [Fact]
    public void A_round_finds_the_best_solution_that_differs_in_the_freed_variables_alone()
    {
        var search = new LargeNeighbourhoodSearch { Neighbourhood = Neighbourhood.Random(3) };
        for (int seed = 0; seed < 20; seed++)
        {
            Problem problem = Problems.RandomCosts(variables: 6, values: 3, pairs: 9, seed);
            Solution[] all = [.. new GenerateAndTest().Enumerate(problem)];
            WalkTrace trace = (search with { Seed = seed }).Trace(problem, limit: 4);
            Solution before = ((SolutionFound)trace.Events[0]).Solution;
            foreach (RoundEnded round in trace.Events.Skip(1))
            {
                Variable[] kept = [.. problem.Variables.Except(round.Freed)];
                var near = all.Where(other => kept.All(x => other[x] == before[x]));

                Assert.Equal(near.Min(other => other.Objective), round.After.Objective);
                Assert.All(kept, x => Assert.Equal(before[x], round.After[x]));
                before = round.After;
            }
        }
    }

    [Fact]
    public void Keeping_the_order_keeps_just_the_schedules_in_which_no_kept_task_overtakes()
    {
        int[] durations = [1, 2, 1, 2];
        var problem = new Problem();
        Variable<int>[] starts = [.. durations.Select((_, i) => problem.Variable($"S{i}", 0, 4))];
        problem.Require(Constraints.Cumulative(starts, [1, 2, 1, 2], [1, 1, 2, 1], limit: 2));
        Solution[] all = [.. new GenerateAndTest().Enumerate(problem)];
        foreach (Solution current in all.Where((_, i) => i % 7 == 0))
        {
            var pairs = from a in Enumerable.Range(1, 3) from b in Enumerable.Range(1, 3) select (a, b);
            var inOrder = pairs.Where(pair => Precedes(current, pair)).ToList();
            int expected = all.Count(other => inOrder.All(pair => Precedes(other, pair)));

            Assert.Equal(
                expected,
                new AutoSolver().Count(Keeping.AllBut([starts[0]], current, keepsOrder: true)).Count
            );
        }

        bool Precedes(Solution schedule, (int A, int B) pair) =>
            schedule[starts[pair.A]] + durations[pair.A] <= schedule[starts[pair.B]];
    }

    [Fact]
    public void A_run_ends_by_its_budget_its_token_or_its_patience()
    {
        Problem problem = Problems.Tour(Cities.Random(12));
        var search = new LargeNeighbourhoodSearch { Neighbourhood = Neighbourhood.Region(1) };
        Result spent = (search with { Budget = new Budget { Nodes = 60 } }).Solve(problem);
        Result patient = search.Solve(problem);

        Assert.Equal(
            (Status.Satisfiable, StopReason.Nodes, 60),
            (spent.Status, spent.StoppedBy, spent.Statistics.Nodes)
        );
        Assert.Equal((Status.Satisfiable, null, 100), (patient.Status, patient.StoppedBy, patient.Statistics.Steps));
        Assert.Equal(Status.Unknown, search.Solve(problem, new CancellationToken(true)).Status);
        Assert.Contains("100 steps", Show.Bounds(spent, patient).ToString());
        Assert.All(Compare.Finding(problem, search, new TourSearch()).Results, one => Assert.NotNull(one.Solution));
    }

    [Fact]
    public void A_wrong_setting_is_refused()
    {
        Problem shop = Problems.RandomJobShop(2, 2);
        Solution first = new AutoSolver().Find(shop).Solution;
        var search = new LargeNeighbourhoodSearch { From = first };
        Problem stricter = shop.Copy();
        stricter.Require(shop["j1o1"] != Term.Of(first["j1o1"]));

        Expect.Refusal("to start from breaks", () => search.Solve(stricter));
        Expect.Refusal("at least one node", () => (search with { NodesPerRound = 0 }).Solve(shop));
        Expect.Refusal("at least one variable", () => Neighbourhood.Window(0));
        Expect.Refusal("needs a map", () =>
            new LargeNeighbourhoodSearch { Neighbourhood = Neighbourhood.Region(2) }.Solve(Problems.RandomJobShop(5, 5))
        );
    }

    [Fact]
    public void The_stepper_has_two_frames_a_round_on_any_problem()
    {
        Problem[] problems =
        [
            Problems.Tour(Cities.Random(12)),
            Problems.RandomJobShop(5, 5),
            Problems.RandomCosts(variables: 12, values: 4, pairs: 40),
        ];
        var search = new LargeNeighbourhoodSearch { Neighbourhood = Neighbourhood.Random(4) };
        foreach (Problem problem in problems)
        {
            View view = Show.Of(search.Trace(problem, limit: 3));

            Assert.Contains("data-frames=\"7\"", view.ToHtml());
            Assert.Contains($"and keeps {problem.Variables.Count - 4} variables", view.ToString());
        }
    }
}
