using AngleSharp.Html.Parser;
using Microsoft.Playwright;
using static CspNotebooks.Tests.Gallery;

namespace CspNotebooks.Tests;

/// <summary>The page propagates by itself, so it is held against the library.</summary>
[Collection(nameof(Gallery))]
public class PickValuesTests(Gallery gallery)
{
    private const string Act = """
        (view, selector) => view.querySelector(selector).dispatchEvent(new MouseEvent('click', { bubbles: true }))
        """;

    /// <summary>The table of domains, row by row, with the line that says which levels fail.</summary>
    private const string ReadDomains = """
        view => [...view.querySelectorAll('.levels td')].map(cell => cell.textContent).join('|')
        """;

    [Fact]
    public async Task After_any_clicks_each_level_leaves_what_the_library_leaves_and_for_its_reasons()
    {
        Problem[] problems =
        [
            Problems.Queens(6),
            Problems.Queens(8),
            Problems.QueensAllDifferent(7),
            Problems.Australia(),
            Problems.Chain(),
            Problems.Circuit(),
            .. RandomModel.Mixed(general: 120, binary: 40).Select(model => model.Problem).Where(HasChoices),
        ];
        Session[] sessions = [.. problems.Select((problem, seed) => new Session(problem, new Random(seed)))];
        await gallery.ShowMany(sessions.Select(session => session.View));

        string[][] seen = await gallery.Play(sessions.Select(session => session.Clicks), Act, ReadDomains);
        Assert.All(sessions.Zip(seen), pair => Assert.Equal(pair.First.Domains, pair.Second));

        const string explain = """
            view => [...view.querySelectorAll('.choice')].map(choice => {
              choice.dispatchEvent(new Event('pointerenter'));
              return `${choice.dataset.s}/${choice.textContent}: ${view.querySelector('.explanation').textContent}`;
            }).join('\n')
            """;
        string[][] told = await gallery.Play(sessions.Select(_ => Array.Empty<string>()), Act, explain);
        Assert.All(sessions.Zip(told), pair => ExpectExplained(pair.First, pair.Second[0].Split('\n')));
        await gallery.ExpectQuiet();

        static bool HasChoices(Problem problem) => !Inference.None.Propagate(problem).Failed;
    }

    [Fact]
    public async Task The_mouse_and_the_keyboard_work_each_copy_on_its_own()
    {
        const string name = "<img src=x>";
        var named = new Problem(name);
        named.Require(named.Variable(name, ["</script>", "b"]) != named.Variable("Y", ["</script>", "b"]));
        View queens = Show.PickValues(Problems.Queens(4));
        View map = Show.PickValues(Problems.Australia(), ("WA", "red"));
        await gallery.ShowOutputs([queens, queens, map, Show.PickValues(named)]);

        ILocator board = gallery.View(0);
        await board.GetByLabel("X1 = 1").ClickAsync();
        await ExpectSaid(board, "X1 = 1. Forward checking removes 6 values. Partial look-ahead also rules out X2 = 3");
        await ExpectSaid(board, "No solution lies this way.");
        await board.GetByLabel("X2 = 2").ClickAsync();
        await ExpectSaid(board, "X2 = 2 is ruled out: it cannot go with X1 = 1 (X1 ≠ X2 - 1).");
        await gallery.Press("ArrowDown", "Enter");
        await ExpectSaid(board, "X2 = 3. Forward checking wipes out the domain of X3.");
        await gallery.Press("Backspace", "Backspace", "d", "d", "ArrowLeft", "ArrowUp", "Space");
        await gallery.Press("ArrowRight", "ArrowDown", "ArrowDown", "ArrowDown", "Enter");
        await board.GetByLabel("X3 = 1").ClickAsync();
        await board.GetByLabel("X4 = 3").ClickAsync();
        await ExpectSaid(board, "X4 = 3. Every variable has a value and every constraint holds: a solution.");
        await Assertions.Expect(board.Locator(".queen:visible")).ToHaveCountAsync(4);
        await Assertions.Expect(gallery.View(1).Locator(".queen:visible")).ToHaveCountAsync(0);

        ILocator australia = gallery.View(2);
        await australia.GetByLabel("Q = green").ClickAsync();
        await ExpectSaid(australia, "wipe");
        await australia.GetByText("Undo", new() { Exact = true }).ClickAsync();
        await gallery.Press("Enter", "Enter");
        await ExpectSaid(australia, "Took back WA = red. Nothing is assigned.");
        await australia.GetByText("Reset").ClickAsync();
        await Assertions.Expect(australia.Locator(".region[data-s~=red]")).ToHaveCountAsync(1);

        await gallery.View(3).Locator(".choice").First.ClickAsync();
        await gallery.Press("ArrowDown", "ArrowRight", "Enter");
        await Assertions.Expect(gallery.View(3).Locator(".tally")).ToHaveTextAsync($"{name} = </script>, Y = b");
        await Assertions.Expect(gallery.Page.Locator("img")).ToHaveCountAsync(0);
        await gallery.ExpectQuiet();
    }

    [Fact]
    public async Task With_scripts_off_both_views_are_stills_of_their_start()
    {
        View values = Show.PickValues(Problems.Queens(8), ("X1", 1), ("X2", 3), ("X3", 5));
        await gallery.ShowOutputs([values, Show.PickArcs(Problems.Abc())], scripts: false);
        Assert.Equal(3, await gallery.Page.Locator(".queen:visible").CountAsync());
        Assert.Equal(0, await gallery.Page.Locator("button:visible").CountAsync());
        Assert.Equal("(A, B)\n(B, A)\n(B, C)\n(C, B)", await gallery.Page.Locator(".waiting").InnerTextAsync());
    }

    [Fact]
    public void A_problem_that_the_page_cannot_hold_is_refused()
    {
        Expect.Refusal("X1 has 21 values, and the limit is 20", () => Show.PickValues(Problems.Queens(21)));
        Expect.Refusal("117,912 tuples", () => Show.PickValues(Problems.Queens(17)));
        Expect.Refusal("150 variables", () => Show.PickValues(Problems.QueensAllDifferent(150)));
        Expect.Refusal("no value to pick", () => Show.PickValues(Problem.Parse("A :: []")));
        Expect.Refusal("assigned twice", () => Show.PickValues(Problems.Abc(), ("A", 1), ("A", 2)));
    }

    [Fact]
    public void Only_an_output_that_takes_clicks_carries_the_script_for_it()
    {
        Assert.DoesNotContain("readProblem", Show.Of(new Backtracking().Trace(Problems.Abc())).ToHtml());
        Assert.DoesNotContain("ArcRun", Show.PickValues(Problems.Abc()).ToHtml());
    }

    /// <summary>Each value looks as the still draws it, and is explained by each level's own event.</summary>
    private static void ExpectExplained(Session session, string[] lines)
    {
        string still = Assets.Without(Show.PickValues(session.Problem, session.Assignments).ToHtml());
        var choices = new HtmlParser().ParseDocument(still).QuerySelectorAll(".choice");
        Assert.Equal(choices.Length, lines.Length);
        Assert.All(choices.Zip(lines), pair =>
            Assert.StartsWith($"{pair.First.GetAttribute("data-s")}/{pair.First.TextContent}: ", pair.Second)
        );

        var events = Compare.Levels(session.Problem, session.Assignments).Levels.SelectMany(level => level.Events);
        foreach (Pruned lost in events.OfType<Pruned>().Where(lost => !session.IsAssigned(lost.Variable)))
        {
            string line = lines.First(line => line.Contains($": {lost.Variable} = {lost.Value}. "));
            Assert.All(lost.Causes, cause => Assert.Contains(Prose.Shorten($"{cause}", 60), line));
        }
    }

    /// <summary>Seeded clicks on one problem, with the domains that the library has after each.</summary>
    private sealed class Session
    {
        private readonly (string, Value)[] given;

        public Session(Problem problem, Random random)
        {
            Problem = problem;

            // A given value may be one that no click could assign.
            given = random.Assignments(problem);
            Assignments = [.. given];
            View = Show.PickValues(problem, given);
            Domains.Add(Table());
            for (int click = 0; click < 4 * problem.Variables.Count; click++)
            {
                Clicks.Add(Click(random));
                Domains.Add(Table());
            }
        }

        public Problem Problem { get; }

        public View View { get; }

        public List<(string Variable, Value Value)> Assignments { get; private set; }

        /// <summary>What is clicked, as selectors.</summary>
        public List<string> Clicks { get; } = [];

        public List<string> Domains { get; } = [];

        public bool IsAssigned(Variable x) => Assignments.Exists(step => step.Variable == x.Name);

        private string Click(Random random)
        {
            if (random.Next(30) == 0)
            {
                Assignments = [.. given];
                return ".reset";
            }

            Propagation forward = Inference.ForwardChecking.Propagate(Problem, Assignments);
            if (random.Next(forward.Failed ? 2 : 8) == 0)
            {
                Assignments = [.. Assignments.SkipLast(1)];
                return ".undo";
            }

            Variable x = random.Shuffled(Problem.Variables)[0];
            bool anyValue = forward.Failed || random.Next(6) == 0;
            Value value = random.Shuffled(anyValue ? x.Domain : forward[x])[0];
            if (!forward.Failed && !IsAssigned(x) && forward[x].Contains(value))
            {
                Assignments.Add((x.Name, value));
            }

            return $"[data-c='{x.Index} {x.Domain.ToList().IndexOf(value)}']";
        }

        private string Table()
        {
            var levels = Compare.Levels(Problem, Assignments).Levels;
            var cells = Problem.Variables.SelectMany(x => levels.Select(level => Cell(x, level[x])));
            return string.Join('|', [.. cells, "", .. levels.Select(level => level.Failed ? "✗ fails" : "")]);

            static string Cell(Variable x, Domain left) =>
                left.Size == 0 ? "∅" : string.Join(' ', x.Domain.Where(left.Contains).Select(v => Palette.Brief(x, v)));
        }
    }
}
