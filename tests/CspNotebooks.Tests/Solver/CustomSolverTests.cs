namespace CspNotebooks.Tests;

/// <summary>Solvers that are written against the public surface alone, as in a cell.</summary>
public class CustomSolverTests
{
    private static readonly Problem Queens = Problems.Queens(6);

    [Fact]
    public void Every_task_agrees_with_enumeration()
    {
        foreach (RandomModel model in RandomModel.Mixed(general: 60, binary: 20))
        {
            var solver = new Pruner();
            model.AssertSame(model.Listed.Order(), solver.Listed(model.Problem).Order(), solver);
            Assert.Equal(model.Solutions.Count(), solver.Count(model.Problem).Count);
            Assert.Equal(model.Solutions.Any(), solver.Exists(model.Problem).Holds);

            Problem ranked = model.Problem.Copy();
            ranked.Maximize(ranked.Variables[0]);
            double? best = model.Solutions.Max(world => (int?)world[0]);
            Assert.Equal(best, solver.Best(ranked).Objective);
            var tightening = new TighterBounds { Solver = solver };
            Assert.Equal(best, tightening.Best(ranked).Objective);
            Assert.Equal(model.Solutions.Count(world => world[0] >= 1), solver.CountWithin(ranked, 1).Count);
        }
    }

    [Fact]
    public void It_is_counted_and_narrated_as_forward_checking_is()
    {
        Problem map = Problems.FiveRegions("red", "green", "blue");
        SearchTrace ours = new Backtracking { Inference = Inference.ForwardChecking }.TraceAll(map);
        SearchTrace theirs = new Pruner().TraceAll(map);
        Assert.Equal(ours.Result.Statistics.Timeless(), theirs.Result.Statistics.Timeless());
        Assert.Equal(Steps(ours), Steps(theirs));
        Assert.StartsWith("Pruner: 15 nodes", $"{Show.Tree(theirs)}");

        static string[] Steps(SearchTrace trace) => $"{Show.Of(trace)}".Split('\n')[1..];
    }

    [Fact]
    public void The_trail_falls_back_to_its_marks()
    {
        string told = $"{Show.Trail(new Pruner().Trace(Problems.Queens(4)))}";
        Assert.Contains("Mark the trail at length 9, and try X2 = 3: it loses 4.", told);
        Assert.Contains("Take back X1 = 1: undo to mark 0, which puts back 9 values.", told);
        Expect.Refusal("only assign, prune and back up", () => Show.Trail(new DomainSplitting().Trace(Queens)));
    }

    [Fact]
    public void The_search_goes_only_as_far_as_it_is_read_and_then_unwinds()
    {
        int handedIn = 0;
        bool unwound = false;
        var solver = new Scripted(run =>
        {
            try
            {
                foreach (int value in run.Values(run.Problem["A"]))
                {
                    handedIn++;
                    run.Found(_ => value);
                }
            }
            finally
            {
                unwound = true;
            }
        });
        Assert.Equal(3, solver.Enumerate(Problem.Parse("A :: 1..9")).Take(3).Count());
        Assert.Equal((3, true), (handedIn, unwound));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_stopped_run_is_unknown_even_if_the_search_hides_the_stop(bool hides)
    {
        var solver = new Pruner { HidesStop = hides };
        AssertStopped(StopReason.Nodes, (solver with { Budget = new Budget { Nodes = 5 } }).Count(Queens));
        AssertStopped(StopReason.Time, (solver with { Budget = Budget.Seconds(0) }).Find(Queens));
        AssertStopped(StopReason.Cancelled, solver.Find(Queens, new CancellationToken(canceled: true)));
        AssertStopped(StopReason.TraceLimit, solver.Trace(Queens, limit: 10).Result);

        static void AssertStopped(StopReason reason, Result result) =>
            Assert.Equal((Status.Unknown, reason, null), (result.Status, result.StoppedBy, result.Count));
    }

    [Fact]
    public void The_stop_button_of_the_cell_that_reads_on_ends_the_search()
    {
        using var solutions = new Pruner().Enumerate(Queens).GetEnumerator();
        Assert.True(solutions.MoveNext());
        Budget.HostCancellation = new CancellationToken(canceled: true);
        Assert.Equal(StopReason.Cancelled, Assert.Throws<SearchStoppedException>(() => solutions.MoveNext()).Reason);
    }

    [Fact]
    public void A_mistake_of_the_search_is_an_error_that_names_it()
    {
        Problem problem = Problem.Parse("A, B :: 1..2, A < B");
        Variable a = problem["A"];
        Refused("with A = 1 and B = 1, but that breaks A < B", run => run.Found(_ => 1));
        Refused("7 is not a value of A", run => run.Found(_ => 7));
        Refused("nothing is assigned", run => run.Unassigned(a));
        Refused("A = 1 is still in force", run => Array.ForEach([1, 2], value => run.Assigned(a, value)));
        Refused("belongs to another problem", run => run.Values(Queens["X1"]));
        Assert.Throws<FormatException>(() => new Scripted(_ => throw new FormatException()).Find(problem));

        void Refused(string words, Action<SearchRun> search) =>
            Expect.Refusal(words, () => new Scripted(search).Find(problem));
    }

    [Fact]
    public void A_recursion_may_go_deep_and_an_endless_one_is_an_error()
    {
        var problem = new Problem();
        Variable[] x = [.. Enumerable.Range(0, 10_000).Select(i => problem.Variable($"X{i}", 1, 1))];
        Assert.Equal(1, new Scripted(run => Descend(run, 0)).Count(problem).Count);
        Expect.Refusal("the stack is full", () => new Scripted(Endless).Find(problem));

        void Descend(SearchRun run, int depth)
        {
            if (depth == x.Length)
            {
                run.Found(_ => 1);
                return;
            }

            run.Assigned(x[depth], 1);
            Descend(run, depth + 1);
            run.Unassigned(x[depth]);
        }

        void Endless(SearchRun run)
        {
            run.Assigned(x[0], 1);
            run.Unassigned(x[0]);
            Endless(run);
            run.Failed();
        }
    }

    [Fact]
    public void An_experiment_depends_on_the_seeds_alone()
    {
        long[] alone = Nodes(threads: 1);
        Assert.Equal(alone, Nodes(threads: 4));
        Assert.True(alone.Distinct().Count() > 1);

        static long[] Nodes(int threads)
        {
            RunTimeDistribution runs = Experiment.Run(Queens, 12, [new Pruner()], threads);
            return [.. runs.Samples[0].Trials.Select(trial => trial.Statistics.Nodes)];
        }
    }

    [Theory]
    [InlineData("alldifferent([A, B, C])", true)]
    [InlineData("alldifferent([A, B + 1, C])", false)]
    [InlineData("alldifferent([A, B, A])", false)]
    [InlineData("alldifferent([A, B, 2])", false)]
    [InlineData("A + B != C", false)]
    public void Only_an_alldifferent_of_plain_variables_is_taken_for_one(string rule, bool isOne) =>
        Assert.Equal(isOne, SearchRun.IsAllDifferent(Problem.Parse($"A, B, C :: 1..3\n{rule}").Constraints[0]));

    private sealed record Scripted(Action<SearchRun> Script) : CustomSolver
    {
        protected override void Search(SearchRun run) => Script(run);
    }

    /// <summary>Forward checking on copies of the domains. What is not on a pair is tested at the leaves.</summary>
    private sealed record Pruner : CustomSolver
    {
        public bool HidesStop { get; init; }

        protected override void Search(SearchRun run)
        {
            try
            {
                Extend(run, [.. run.Problem.Variables.Select(run.Values)], depth: 0);
            }
            catch (SearchStoppedException) when (HidesStop) { }
        }

        private static bool Prune(SearchRun run, int[][] domains, Variable x, int value)
        {
            foreach (Variable y in run.Neighbours(x).Where(y => y.Index > x.Index))
            {
                domains[y.Index] = Array.FindAll(domains[y.Index], other => Stays(y, other));
                if (domains[y.Index] is [])
                {
                    return false;
                }
            }

            return true;

            bool Stays(Variable y, int other)
            {
                bool stays = run.Allows(y, other, x, value);
                if (!stays)
                {
                    run.Pruned(y, other);
                }

                return stays;
            }
        }

        private void Extend(SearchRun run, int[][] domains, int depth)
        {
            if (depth == domains.Length)
            {
                if (run.Constraints.All(constraint => run.Allows(constraint, y => domains[y.Index][0])))
                {
                    run.Found(y => domains[y.Index][0]);
                }

                return;
            }

            Variable x = run.Problem.Variables[depth];
            int[] values = [.. domains[depth]];
            if (Seed != 0)
            {
                run.Random.Shuffle<int>(values);
            }

            foreach (int value in values)
            {
                int[][] below = [.. domains];
                below[depth] = [value];
                run.Assigned(x, value);
                if (Prune(run, below, x, value))
                {
                    Extend(run, below, depth + 1);
                }
                else
                {
                    run.Failed();
                }

                run.Unassigned(x);
            }

            run.Exhausted(x);
        }
    }
}
