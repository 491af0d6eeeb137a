using AngleSharp.Dom;
using AngleSharp.Html.Parser;

namespace CspNotebooks.Tests;

public class ViewTests
{
    private static readonly Backtracking Forward = new() { Inference = Inference.ForwardChecking };

    [Theory]
    [InlineData("<script>")]
    [InlineData("a\"b")]
    [InlineData("'><img x>")]
    [InlineData("&lt;")]
    public void A_hostile_name_shows_as_text_in_every_view(string name)
    {
        object[] things = [.. Everything(name)];
        var typesWithNames = Show.Types.Where(type => type != typeof(Plotly.NET.GenericChart));
        Assert.All(typesWithNames, type => Assert.Contains(things, type.IsInstanceOfType));
        foreach (var (thing, tame) in things.Zip(Everything(new string('t', name.Length))))
        {
            IDocument page = Page(thing);
            Assert.Contains(name, page.Body.TextContent);
            Assert.Contains(name, Show.Of(thing).ToString());
            Assert.Equal(Page(tame).All.Select(Shape), page.All.Select(Shape));
        }

        static string Shape(IElement element) =>
            $"{element.LocalName} {string.Join(' ', element.Attributes.Select(attribute => attribute.Name))}";
    }

    [Fact]
    public void A_struck_value_names_its_cause()
    {
        IDocument page = Page(Inference.FullLookAhead.Propagate(Problems.Chain(), ("X0", 0)));
        var struck = page.QuerySelectorAll("td[data-s~=gone]").Select(Describe);
        Assert.Equal(["X1 3 X2", "X2 1 X1", "X2 3 X3", "X3 1 X2", "X3 2 X2"], struck);

        static string Describe(IElement cell) =>
            $"{cell.ParentElement.FirstElementChild.TextContent} {cell.TextContent} {cell.GetAttribute("data-cause")}";
    }

    [Fact]
    public void The_replay_of_events_holds_the_domains_that_the_search_had()
    {
        foreach (RandomModel model in RandomModel.Many(200))
        {
            var replay = new Replay(model.Problem);
            var search = new Backtracking
            {
                Inference = Inference.ArcConsistency,
                VariableOrder = VariableOrder.From(Compare),
                Observer = happened => replay.Play([happened]),
            };
            search.Count(model.Problem);

            Variable Compare(SearchState state)
            {
                var held = state.Unassigned.Select(x => $"{state.Domains.Snapshot(x)}");
                model.AssertSame(held, state.Unassigned.Select(x => $"{replay.Left(x)}"), "replay");
                return state.Unassigned.Last();
            }
        }
    }

    [Fact]
    public void A_long_trace_is_cut_and_folded_and_says_so()
    {
        string text = Page(new Backtracking().TraceAll(Problems.Queens(8))).Body.TextContent;
        Assert.Contains("The trace is cut here", text);
        Assert.Contains("failed subtrees are folded", text);
    }

    [Fact]
    public void Empty_and_huge_problems_have_small_views()
    {
        Problem[] problems =
        [
            new Problem(),
            Problem.Parse("A :: [], B :: 1..2, A < B"),
            Problem.Parse("X, Y :: 1..1000000000, X != Y"),
            Problems.QueensAllDifferent(150),
            Problems.Sat(
                3000,
                [
                    [1, 2],
                ]
            ),
        ];
        var brief = Forward with { Budget = Budget.Seconds(0.2) };
        foreach (View view in problems.SelectMany(Things).Select(Show.Of))
        {
            Assert.InRange(view.ToHtml().Length + view.ToString().Length, 1, 1_000_000);
        }

        object[] Things(Problem problem) =>
            [
                problem,
                Show.Graph(problem),
                brief.Find(problem),
                new Backtracking().Trace(problem, limit: 500),
                Inference.NodeConsistency.Propagate(problem),
            ];
    }

    [Fact]
    public void Source_comes_from_the_library()
    {
        string shown = Show.Source("ForwardChecking", "Revise").ToString();
        string file = File.ReadAllText(Repository.At("lib/CspNotebooks/4-Algorithms/Consistency/ForwardChecking.cs"));
        Assert.EndsWith("return revised;\n}", shown);
        Assert.Contains(shown.Replace(" ", ""), file.Replace(" ", ""));
        Expect.Refusal("Did you mean 'LookAhead'?", () => Show.Source("Lookahed"));
    }

    private static IDocument Page(object thing) =>
        new HtmlParser().ParseDocument(Assets.Without(Show.Of(thing).ToHtml()));

    private static IEnumerable<object> Everything(string name)
    {
        var problem = new Problem(name);
        var x = problem.Variable(name, [name, "other"]);
        var y = problem.Variable("Y", [name, "other"]);
        var z = problem.Variable("Z", [name, "other"]);
        Constraint different = problem.Require(x != y);
        problem.Require(x, y, z, (a, b, c) => b == c, name);
        var named = new Backtracking { Inference = Inference.From((_, _) => true, name) };
        Problem shifts = problem.Copy();
        var plan = new Problem(name);
        Variable[] starts = [plan.Variable(name, 0, 9), plan.Variable("B", 1, 2), plan.Variable("C", 0, 9)];
        shifts.Require(Constraints.Gcc([x, y, z], [name], [2], [2]));
        plan.Require(Constraints.Cumulative(starts, [3, 3, 3], [2, 2, 2], 3));
        Problem priced = problem.Copy();
        priced.Cost(x, value => value.Length, name);
        Problem map = Problems.FourRegions(name, "b", "c");
        Propagation propagation = Inference.ArcConsistency.Propagate(problem, (name, name));
        return
        [
            problem,
            x,
            x.Domain,
            different,
            different.ToRelation(),
            Show.Graph(problem),
            Forward.Find(problem).Solution,
            Forward.Enumerate(problem),
            Forward.All(problem),
            Forward.TrueInAllModels(problem, x == name),
            Forward.TraceAll(problem),
            Show.Tree(named.TraceAll(problem)),
            propagation,
            Show.Stepper(propagation),
            Compare.Levels(problem, (name, name)),
            Show.PickValues(problem, (name, name)),
            Show.PickValues(map, ("X1", name)),
            Show.PickArcs(problem, (name, name)),
            Compare.Counting(problem, named),
            Compare.Growth(Problems.Queens, [4], named),
            map,
            Forward.Find(map),
            Forward.Trace(map),
            new ConstraintNetwork(problem).Finish(),
            EliminationOrder.MinFill.Plan(problem),
            new VariableElimination().Trace(problem),
            new DomainSplitting().TraceAll(problem),
            new NoGoodLearning().TraceAll(problem),
            Show.Stepper(Inference.PathConsistency.Propagate(problem, (name, name))),
            Show.Stepper(Inference.Engine.Propagate(shifts)),
            Show.Stepper(new PropagationEngine { Precedences = false }.Propagate(plan)),
            plan,
            new AutoSolver().Trace(plan),
            new LocalSearch
            {
                From = StartRule.Values(name, name, "other"),
                Moves = MoveRule.Given((name, "other"), ("Z", name)),
            }.Trace(problem),
            Crossover.Uniform.Breed(problem, [name, name, name], [name, name, name]),
            new LocalSearch
            {
                Moves = MoveRule.From(_ => null, name),
                Budget = new Budget { Steps = 5 },
            }.Curves(Problems.Queens(3)),
            Experiment.Run(problem, 3, named),
            new GeneticAlgorithm { Crossover = Crossover.From((n, _) => new bool[n], name) }.Evolve(problem),
            priced.Costs[0],
            priced.Costs[0] + priced.Costs[0],
            new VariableElimination().TraceBest(priced),
            new TighterBounds().TraceBest(priced),
            Show.Bounds(named.Best(priced)),
            new GradientDescent { Step = StepRule.From(_ => 0.1, name) }.Run(SmoothFunction.Of(v => v * v, name), 1),
            new StudyResult(Study.Named("latin-peak"), [new(name, 1, "", 1, Status.Unknown, new())]),
            Show.SideBySide(name, problem),
            new Exercises.Exercise<string>("id", answer => throw new InvalidOperationException(answer), name).Check(
                name
            ),
        ];
    }
}
