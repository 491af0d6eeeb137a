using System.Numerics;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>Stronger consistency, components, trees and elimination.</summary>
public class StructureTests
{
    private static readonly RandomModel[] Models = [.. RandomModel.Mixed(general: 250, binary: 150)];

    [Fact]
    public void Search_over_any_level_gives_the_solutions()
    {
        foreach (RandomModel model in Models)
        {
            foreach (Inference level in Catalogue.Levels.Values)
            {
                model.AssertSame(model.Listed, new Backtracking { Inference = level }.Listed(model.Problem), level);
            }
        }
    }

    [Fact]
    public void GAC_ends_in_the_same_domains_whichever_arcs_are_picked()
    {
        foreach (var (seed, model) in Models.Index())
        {
            var random = new Random(seed);
            Propagation expected = Inference.GeneralizedArcConsistency.Propagate(model.Problem);
            var network = new ConstraintNetwork(model.Problem).Finish(toDo => toDo[random.Next(toDo.Count)]);
            model.AssertSame(Left(expected), network.Failed ? "failed" : $"{network}", "picked arcs");

            Propagation paths = Inference.PathConsistency.Propagate(model.Problem);
            Assert.Contains("stepper", Show.Of(network).ToHtml() + Show.Stepper(paths).ToHtml());
        }
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void K_consistency_is_tested_by_its_definition_and_enforced_without_losing_solutions(int k)
    {
        foreach (RandomModel model in Models)
        {
            var verdict = KConsistency.Test(model.Problem, k);
            model.AssertSame($"{IsConsistent(model.Problem, k)}", $"{verdict.Holds}", $"{k}-consistency");
            Enforce(model, strong: false);
            Enforce(model, strong: true);
        }

        void Enforce(RandomModel model, bool strong)
        {
            Problem enforced = KConsistency.Enforce(model.Problem, k, strong);
            model.AssertSame(model.Listed, new Backtracking().Listed(enforced), $"enforcing {k}");
            Assert.True(KConsistency.Test(enforced, k, strong).Holds, model.Text);
            for (int size = strong ? 2 : k; size <= k; size++)
            {
                Assert.True(IsConsistent(enforced, size), model.Text);
            }
        }
    }

    [Fact]
    public void On_binary_problems_strong_2_and_3_consistency_leave_what_arc_and_path_consistency_leave()
    {
        foreach (RandomModel model in RandomModel.Many(300, binary: true))
        {
            Agree(model, 2, Inference.ArcConsistency);
            Agree(model, 3, Inference.PathConsistency);
        }

        static void Agree(RandomModel model, int k, Inference level)
        {
            Propagation got = Inference.NodeConsistency.Propagate(KConsistency.Enforce(model.Problem, k, strong: true));
            model.AssertSame(Left(level.Propagate(model.Problem)), Left(got), level);
        }
    }

    [Fact]
    public void Bounds_consistency_narrows_a_billion_values_in_few_checks()
    {
        Problem problem = Problem.Parse("X, Y :: 1..1000000000, X + Y = 1999999999");
        Propagation left = Inference.BoundsConsistency.Propagate(problem);
        Assert.Equal("X ∈ {999999999, 1000000000}, Y ∈ {999999999, 1000000000}", $"{left}");
        Assert.InRange(left.Statistics.Checks, 1, 2000);
    }

    [Fact]
    public void The_domain_store_agrees_with_a_plain_set_at_every_width() =>
        Assert.All([10, 64, 65, 300, 9000], CompareStoreWithSet);

    [Fact]
    public void The_counts_of_components_multiply()
    {
        var pairs = Enumerable.Range(0, 100).Select(i => ((2 * i) + 1, (2 * i) + 2));
        Result result = new ByComponents().Count(Problems.GraphColouring(200, pairs, 3));
        Assert.Equal(BigInteger.Pow(6, 100), result.Count);
        Assert.Equal(100 * 9, result.Statistics.Nodes);
    }

    [Fact]
    public void A_tree_is_solved_with_no_failure_and_a_cycle_is_refused()
    {
        var solver = new CutsetConditioning { Cutset = [] };
        RandomModel[] trees = [.. RandomModel.Many(600, binary: true).Where(IsSolvableTree)];
        Assert.NotEmpty(trees);
        Assert.All(trees, model => Assert.Equal(0, solver.Count(model.Problem).Statistics.Failures));
        Expect.Refusal("still has a cycle", () => solver.Find(Problems.Australia()));
        Assert.Equal("SA", Assert.Single(new ConstraintGraph(Problems.Australia()).CycleCutset()).Name);

        static bool IsSolvableTree(RandomModel model) =>
            new ConstraintGraph(model.Problem).CycleCutset() is [] && model.Solutions.Any();
    }

    [Fact]
    public void Elimination_counts_and_lists_under_every_order()
    {
        foreach (var (seed, model) in Models.Index())
        {
            var random = new Random(seed);
            string[] solutions = [.. model.Listed.Order()];
            var shuffled = EliminationOrder.Fixed(random.Shuffled(model.Problem.Variables.Select(x => x.Name)));
            foreach (EliminationOrder order in Catalogue.EliminationOrders.Values.Append(shuffled))
            {
                var solver = new VariableElimination { Order = order, Consistency = random.Next(2) == 0 };
                model.AssertSame($"{solutions.Length}", $"{solver.Count(model.Problem).Count}", solver);
                model.AssertSame(solutions, solver.Listed(model.Problem).Order(), solver);
            }
        }
    }

    [Fact]
    public void The_greedy_orders_take_a_best_variable_at_every_step()
    {
        var byDegree = EliminationOrder.From((graph, x) => graph.Neighbours(x).Count);
        var byFill = EliminationOrder.From(MissingEdges);
        for (int seed = 0; seed < 40; seed++)
        {
            Problem problem = Problems.RandomColouring(14, 24, 3, seed);
            Assert.Equal(Steps(byDegree, problem), Steps(EliminationOrder.MinFactor, problem));
            Assert.Equal(Steps(byFill, problem), Steps(EliminationOrder.MinFill, problem));
        }

        static string Steps(EliminationOrder order, Problem problem) =>
            string.Join(' ', order.Plan(problem).Steps.Select(step => step.Variable));

        static double MissingEdges(ConstraintGraph graph, Variable x)
        {
            var neighbours = graph.Neighbours(x);
            return neighbours.Sum(a => neighbours.Count(b => a.Index != b.Index && !graph.AreNeighbours(a, b)));
        }
    }

    [Fact]
    public void A_path_of_1000_vertices_has_its_colourings_counted_in_linear_work()
    {
        Result path = new VariableElimination().Count(Problems.GridColouring(1, 1000, 3));
        Result twiceAsLong = new VariableElimination().Count(Problems.GridColouring(1, 2000, 3));
        Assert.Equal(3 * BigInteger.Pow(2, 999), path.Count);
        Assert.InRange((double)twiceAsLong.Statistics.Checks / path.Statistics.Checks, 1.99, 2.01);

        Problem[] problems = [Problems.GridColouring(1, 9, 3), Problems.Australia(), Problems.Queens(5)];
        Assert.Equal([1, 2, 4], problems.Select(problem => EliminationOrder.MinFill.Plan(problem).Width));
    }

    [Fact]
    public async Task A_table_too_large_is_refused_by_variable_and_width()
    {
        var cramped = new VariableElimination { MostRows = 100 };
        var error = Assert.Throws<ModelException>(() => cramped.Count(Problems.Queens(6)));
        Assert.Matches("Eliminating X1 has width 5.*the limit is 100", error.Message);

        Csp run = await Csp.Run("solve", Repository.TestData("wide.csp"), "--algorithm", "elimination");
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("Eliminating X has width 1", run.Error);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_letter_index_prunes_as_plain_MAC_does_and_its_orders_lose_nothing(bool repeats)
    {
        var plain = new Backtracking { Inference = Inference.ArcConsistency };
        var indexed = new Backtracking { Inference = Crossword.IndexedArcConsistency };
        Assert.All(Enumerable.Range(0, 30), Check);

        void Check(int seed)
        {
            var random = new Random(seed);
            bool isLarge = seed >= 28;
            string letters = isLarge ? "ABCDEFGHIJKLMNOPQRSTUVW" : "ABCD";
            string Word() => new(random.GetItems<char>(letters, random.Next(2, 4)));
            string[] words = Draw.Many(isLarge ? 400 : 30, Word);
            Problem grid = Problems.CrosswordByWords(seed % 2 == 0 ? "..#/.../#.." : "A../.#./...", words, repeats);

            // The index takes a crossing and "no word twice" one after the other, where plain MAC takes them together
            // and may prune more.
            if (repeats)
            {
                Assert.Equal(plain.Count(grid).Statistics.Nodes, indexed.Count(grid).Statistics.Nodes);
            }

            string[] fillings = [.. plain.Listed(grid).Order()];
            Assert.Equal(fillings, new AutoSolver().Listed(grid).Order());
            Assert.Equal(fillings, (indexed with { ValueOrder = Crossword.LeastConstraining() }).Listed(grid).Order());
            Assert.Equal(fillings, (indexed with { ValueOrder = Crossword.CommonLetters }).Listed(grid).Order());
        }
    }

    private static string Left(Propagation propagation) => propagation.Failed ? "failed" : $"{propagation}";

    /// <summary>Every consistent assignment of k - 1 variables must extend to any other variable.</summary>
    private static bool IsConsistent(Problem problem, int k)
    {
        const int unassigned = 99;
        Constraint[] parts = [.. problem.Constraints.SelectMany(one => one.Parts).Where(part => part.Scope.Count > 0)];
        var worlds = RandomModel.Product(problem.Variables.Select(x => x.Domain.Codes.Append(unassigned)));
        var assignments = worlds.Where(world =>
            world.Length - world.Count(unassigned) == k - 1 && BreaksNothing(world)
        );
        return assignments.All(world => problem.Variables.All(x => world[x.Index] != unassigned || Extends(world, x)));

        bool BreaksNothing(int[] world) =>
            parts.All(part => part.Scope.Any(x => world[x.Index] == unassigned) || part.Holds(world));

        bool Extends(int[] world, Variable x) =>
            x.Domain.Codes.Any(value => BreaksNothing([.. world[..x.Index], value, .. world[(x.Index + 1)..]]));
    }

    /// <summary>Makes the same random changes to a store of one variable and to a set.</summary>
    private static void CompareStoreWithSet(int span)
    {
        const int least = -3;
        var random = new Random(span);
        SortedSet<int> set = [least, least + span - 1, .. Enumerable.Range(least, span).Where(_ => random.Next(4) > 0)];
        var store = new DomainStore([new Problem().Variable("X", set)]);
        var saved = new Stack<(Mark, SortedSet<int>)>();
        for (int step = 0; step < 3000; step++)
        {
            int a = random.Next(-6, span);
            int b = random.Next(a, span + 3);
            switch (NextChange())
            {
                case Change.Undo:
                    (Mark mark, set) = saved.Pop();
                    store.Undo(mark);
                    break;
                case Change.Save:
                    saved.Push((store.Mark(), [.. set]));
                    break;
                case Change.Narrow:
                    store.Narrow(0, a, b);
                    set.RemoveWhere(value => value < a || value > b);
                    break;
                case Change.KeepBits when span <= 300:
                    ulong[] bits = Draw.Many(5, () => (ulong)(random.NextInt64() | random.NextInt64()));
                    int removed = set.RemoveWhere(value => !HasBit(bits, value - least));
                    Assert.Equal(removed > 0, store.KeepBits(0, bits));
                    break;
                default:
                    int gone = set.ElementAt(random.Next(set.Count));
                    store.Remove(0, gone);
                    set.Remove(gone);
                    break;
            }

            Assert.Equal(set.Count, (int)store.Size(0));
            Assert.Equal(set.Contains(a), store.Contains(0, a));
            Assert.Equal(set.FirstOrDefault(value => value >= a, DomainStore.None), store.AtLeast(0, a));
            Assert.Equal(set.LastOrDefault(value => value <= a, DomainStore.NoneBelow), store.AtMost(0, a));
        }

        Change NextChange()
        {
            if (set.Count == 0)
            {
                return Change.Undo;
            }

            return saved.Count == 0 ? Change.Save : (Change)random.Next(8);
        }

        static bool HasBit(ulong[] bits, int i) => ((bits[i / 64] >> (i % 64)) & 1) == 1;
    }

    /// <summary>Any higher number stands for the removal of one value.</summary>
    private enum Change
    {
        Undo,
        Save,
        Narrow,
        KeepBits,
    }
}
