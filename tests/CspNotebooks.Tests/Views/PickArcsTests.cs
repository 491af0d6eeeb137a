using Microsoft.Playwright;

namespace CspNotebooks.Tests;

/// <summary>The page revises arcs by itself, so it is held against the library.</summary>
public class PickArcsTests
{
    /// <summary>Goes to a frame, presses a button, or clicks an arc: in the drawing by its number, or in the list.</summary>
    private const string Act = """
        (view, action) => {
          const [kind, what] = action.split(' ');
          if (kind === 'frame') {
            const slider = view.querySelector('input[type=range]');
            slider.value = what;
            return slider.dispatchEvent(new Event('input'));
          }
          const selector = { line: '.arc', entry: '.queue button' }[kind] ?? `.${kind}`;
          view.querySelectorAll(selector)[what ?? 0].dispatchEvent(new MouseEvent('click', { bubbles: true }));
        }
        """;

    /// <summary>The values that the drawing has left, then the list of waiting arcs.</summary>
    private const string Read = """
        view => {
          const texts = (within, selector) => [...within.querySelectorAll(selector)].map(one => one.textContent);
          const domains = [...view.querySelectorAll('.variable')].map(x => texts(x, '.member[data-s=""] text').join(' '));
          return `${domains.join('|')} / ${texts(view, '.queue button').join('; ')}`;
        }
        """;

    private static readonly Problem[] Examples =
    [
        Problems.Abc(),
        Problems.Australia(),
        Problems.DeliveryRobot(),
        Problems.Queens(4),
        .. RandomModel.Mixed(general: 70, binary: 25).Select(model => model.Problem),
    ];

    [Fact]
    public async Task Arcs_picked_in_any_order_do_what_they_do_in_a_constraint_network()
    {
        Problem[] problems = [.. Examples.Where(problem => !IsBinary(problem) && HasArcs(problem, []))];
        Script[] scripts = [.. problems.Select((problem, seed) => AtRandom(problem, new Random(seed)))];
        await using Gallery gallery = await Gallery.OfSite(problems.Select(problem => Show.PickArcs(problem)));
        await Play(gallery, scripts);

        var tallies = await gallery.Page.Locator(".tally").AllTextContentsAsync();
        Assert.All(problems.Zip(scripts, tallies), all => ExpectTally(all.First, all.Second, all.Third));

        static void ExpectTally(Problem problem, Script script, string tally)
        {
            int oldestFirst = new ConstraintNetwork(problem).Finish().Revisions;
            string yours = Prose.Count(script.Revisions, "revision");
            Assert.Equal($"You took {yours}. Oldest arc first, the algorithm takes {oldestFirst}.", tally);
        }
    }

    [Fact]
    public async Task The_mouse_and_the_keyboard_revise_undo_and_reset()
    {
        View australia = Show.PickArcs(Problems.Australia(), ("WA", "red"), ("Q", "green"));
        await using Gallery gallery = await Gallery.Open(australia.ToPage());
        ILocator view = gallery.View(0);
        await ClickLine(view, "(NT, WA)");
        await ExpectSaid(view, "(NT, WA) is inconsistent: NT loses red, which no value of WA in {red} supports.");
        await ClickLine(view, "(NT, WA)");
        await ExpectSaid(view, "(NT, WA) is not in the queue");

        await ClickEntries(view, "(SA, NT)", "(NT, Q)");
        await ExpectSaid(view, "(SA, NT) goes back in. (WA, NT) is waiting already.");
        await Assertions.Expect(view.Locator(".queue button").Last).ToHaveTextAsync("(SA, NT)");
        await gallery.Press("ArrowDown", "Enter");
        await ExpectSaid(view, "(WA, SA) is consistent, so nothing goes.");
        await gallery.Press("Backspace");
        await ClickEntries(view, "(SA, WA)", "(SA, Q)", "(SA, NT)");
        await ExpectSaid(view, "SA has no value left, so there is no solution. You took 6 revisions.");
        await view.GetByText("Reset").ClickAsync();
        await Assertions.Expect(view.Locator(".queue button")).ToHaveCountAsync(18);
        await Assertions.Expect(view.Locator(".member[data-s~=gone]")).ToHaveCountAsync(0);
        await gallery.ExpectQuiet();
    }

    [Fact]
    public void A_network_that_cannot_be_drawn_is_refused()
    {
        Expect.Refusal("56 arcs, and the limit is 48", () => Show.PickArcs(Problems.Queens(8)));
        Expect.Refusal("A has 11 values", () => Show.PickArcs(Problem.Parse("A, B :: 1..11, A < B")));
        Expect.Refusal("no arc to pick", () => Show.PickArcs(Problem.Parse("A, B :: 1..3")));
    }

    private static bool IsBinary(Problem problem) => problem.Requirements.All(rule => rule.Scope.Count <= 2);

    private static bool HasArcs(Problem problem, (string, Value)[] assignments) =>
        Inference.GeneralizedArcConsistency.Propagate(problem, assignments).Events is [ArcQueued, ..];

    private static async Task Play(Gallery gallery, Script[] scripts)
    {
        string[][] seen = await gallery.Play(scripts.Select(script => script.Actions), Act, Read);
        Assert.All(scripts.Zip(seen), pair => Assert.Equal(pair.First.States, pair.Second));
        await gallery.ExpectQuiet();
    }

    /// <summary>Clicks, with an undo now and then, until nothing is left to do.</summary>
    private static Script AtRandom(Problem problem, Random random)
    {
        List<int> picks = [];
        var script = new Script([], [State(Network())]);
        while (Network() is { ToDo: [_, ..] waiting } network)
        {
            if (random.Next(5) == 0)
            {
                picks = [.. picks.SkipLast(1)];
                script.Actions.Add("undo");
            }
            else
            {
                picks.Add(random.Next(waiting.Count));
                int line = Array.IndexOf(NetworkPanel.ArcsIn(network.Events), waiting[picks[^1]]);
                script.Actions.Add(random.Next(2) == 0 ? $"line {line}" : $"entry {picks[^1]}");
            }

            script.States.Add(State(Network()));
        }

        return script with { Revisions = picks.Count };

        ConstraintNetwork Network()
        {
            var network = new ConstraintNetwork(problem);
            picks.ForEach(pick => network.Revise(network.ToDo[pick]));
            return network;
        }
    }

    private static string State(ConstraintNetwork network) => State(network.Problem, network.Events);

    /// <summary>What <see cref="Read"/> should give after some of the library's events.</summary>
    private static string State(Problem problem, IEnumerable<SearchEvent> events)
    {
        var now = new Replay(problem);
        now.Play([.. events]);
        string waiting = string.Join("; ", now.ToDo.Select(ArcWords.Name));
        return $"{string.Join('|', problem.Variables.Select(Left))} / {waiting}";

        string Left(Variable x)
        {
            var left = x.Domain.Where(value => now.RemovalOf(x, value) is null && !now.IsSetAside(x, value));
            return string.Join(' ', left.Select(value => Palette.Brief(x, value)));
        }
    }

    private static Task ExpectSaid(ILocator view, string words) =>
        Assertions.Expect(view.Locator(".sentence")).ToContainTextAsync(words);

    private static Task ClickLine(ILocator view, string arc) =>
        view.Locator(".arc", new() { HasText = arc }).Locator("polygon").ClickAsync();

    private static async Task ClickEntries(ILocator view, params string[] arcs)
    {
        foreach (string arc in arcs)
        {
            await view.Locator(".queue").GetByText(arc).ClickAsync();
        }
    }

    /// <summary>What is done in one view, and its state before the first action and after each.</summary>
    private sealed record Script(List<string> Actions, List<string> States, int Revisions = 0);
}
