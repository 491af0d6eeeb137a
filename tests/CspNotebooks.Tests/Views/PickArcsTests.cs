using Microsoft.Playwright;
using static CspNotebooks.Tests.Gallery;

namespace CspNotebooks.Tests;

/// <summary>The page revises arcs by itself, so it is held against the library.</summary>
[Collection(nameof(Gallery))]
public class PickArcsTests(Gallery gallery)
{
    /// <summary>Goes to a frame, presses a button, or clicks an arc in the drawing or in the list.</summary>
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
          const left = variable => texts(variable, '.member[data-s=""] text').join(' ');
          const domains = [...view.querySelectorAll('.variable')].map(left);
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
        Problem[] problems = [.. Examples.Where(problem => !WaitingArcs.IsBinary(problem) && HasArcs(problem))];
        Script[] scripts = [.. problems.Select((problem, seed) => AtRandom(problem, new Random(seed)))];
        await gallery.ShowMany(problems.Select(problem => Show.PickArcs(problem)));
        await Play(scripts);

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
    public async Task From_any_frame_of_a_stepper_the_oldest_arcs_lead_through_the_same_frames()
    {
        var random = new Random(1);
        List<Propagation> runs = [];
        foreach (Problem problem in Examples.Where(problem => HasArcs(problem)))
        {
            bool isBinary = WaitingArcs.IsBinary(problem);
            Inference level = isBinary ? Inference.ArcConsistency : Inference.GeneralizedArcConsistency;
            runs.Add(level.Propagate(problem, random.Assignments(problem)));
        }

        runs.RemoveAll(run => !run.Events.OfType<ArcRevised>().Any());
        await gallery.ShowMany(runs.Select(Show.Stepper));
        await Play([.. runs.Select(run => TakingOver(run, random))]);
    }

    [Fact]
    public async Task Arcs_of_a_binary_problem_picked_in_any_order_end_as_AC_3_ends()
    {
        var random = new Random(2);
        List<(View View, Propagation Run)> cases = [];
        foreach (Problem problem in Examples.Where(problem => WaitingArcs.IsBinary(problem) && HasPairs(problem)))
        {
            var assignments = random.Assignments(problem);
            if (!Inference.NodeConsistency.Propagate(problem, assignments).Failed)
            {
                Propagation run = Inference.ArcConsistency.Propagate(problem, assignments);
                cases.Add((Show.PickArcs(problem, assignments), run));
            }
        }

        await gallery.ShowMany(cases.Select(one => one.View));
        const string finish = """
            (view, seed) => {
              const waiting = view.querySelector('.queue').children;
              for (let n = +seed; waiting.length > 0 && !view.querySelector('[data-s=failed]'); n = n * 17 % 1009) {
                waiting[n % waiting.length].firstChild.click();
              }
            }
            """;
        string[][] seen = await gallery.Play(cases.Select((_, i) => new[] { $"{i + 1}" }), finish, Read);
        var sentences = await gallery.Page.Locator(".sentence").AllTextContentsAsync();
        foreach (var ((view, run), states, sentence) in cases.Zip(seen, sentences))
        {
            Assert.Equal(run.Failed, sentence.Contains("no solution"));
            Assert.True(run.Failed || State(run.Problem, run.Events) == states[1], states[1]);

            // The view's text has the library's count, and its sentence the script's.
            string revisions = view.ToString().Split(' ')[^2];
            Assert.EndsWith($"the algorithm takes {revisions}.", sentence);
        }

        static bool HasPairs(Problem problem) =>
            Inference.ArcConsistency.Propagate(problem).Events.OfType<ArcQueued>().Any();
    }

    [Fact]
    public async Task In_a_stepper_the_student_takes_over_and_hands_back()
    {
        Propagation run = Inference.ArcConsistency.Propagate(Problems.Australia(), ("WA", "red"), ("Q", "green"));
        View network = Show.Of(new ConstraintNetwork(Problems.Abc()).Revise("A", "A < B"));
        await gallery.ShowOutputs([Show.Stepper(run), network]);
        ILocator stepper = gallery.View(0);
        await stepper.Locator("input").FillAsync("19");
        await ClickLine(stepper, "(SA, WA)");
        await ExpectSaid(stepper, "The queue is empty: step forward to the next assignment.");
        await gallery.Press("d", "ArrowRight");
        await ExpectSaid(stepper, "Try WA = red; so (NT, WA) and (SA, WA) join the queue.");
        string frame = await stepper.Locator(".network").InnerHTMLAsync();
        await ClickLine(stepper, "(SA, WA)");
        await ExpectSaid(stepper, "SA loses red");
        await ExpectSaid(stepper, "(NT, SA), (Q, SA), (NSW, SA) and (V, SA) go back in.");
        await gallery.Press("x", "ArrowRight", "Enter");
        await ExpectSaid(stepper, "(NT, SA) is consistent");
        await gallery.Press("Backspace", "Backspace");
        await ExpectSaid(stepper, "Try WA = red");
        Assert.Equal(frame, (await stepper.Locator(".network").InnerHTMLAsync()).Replace("arc pointed", "arc"));
        await ClickEntries(stepper, "(SA, WA)");
        await stepper.GetByLabel("Forward").ClickAsync();
        await ExpectSaid(stepper, "(NT, WA) is inconsistent");
        await Assertions.Expect(stepper.Locator(".member[data-s~=gone]")).ToHaveCountAsync(1);

        await gallery.View(1).GetByLabel("Last step").ClickAsync();
        await ClickEntries(gallery.View(1), "⟨B, B < C⟩", "⟨B, A < B⟩", "⟨C, B < C⟩", "⟨A, A < B⟩");
        await ExpectSaid(gallery.View(1), "The to-do set is empty: every arc is consistent. You took 4 revisions");
        await gallery.ExpectQuiet();
    }

    [Fact]
    public void A_stepper_says_why_it_takes_no_arcs_and_calls_no_function_again()
    {
        int calls = 0;
        Problem problem = Problem.Parse("A, B :: 1..3");
        problem.Require(problem["A"], problem["B"], (int a, int b) => ++calls > 0 && a < b);
        Propagation run = Inference.ArcConsistency.Propagate(problem);
        calls = 0;
        Assert.Contains("only Show.PickArcs turns into a table", Show.Stepper(run).ToHtml());
        Assert.Equal(0, calls);

        run = Inference.ArcConsistency.Propagate(Problem.Parse("A, B, C :: 1..3, A < B, A + B = C"), ("A", 1));
        Assert.Contains("come only with an assignment", Show.Stepper(run).ToHtml());
        Assert.DoesNotContain("data-plan", Show.Stepper(Inference.BoundsConsistency.Propagate(problem)).ToHtml());
    }

    [Fact]
    public async Task The_mouse_and_the_keyboard_revise_undo_and_reset()
    {
        View australia = Show.PickArcs(Problems.Australia(), ("WA", "red"), ("Q", "green"));
        await gallery.Show(australia.ToPage());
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
        await ExpectSaid(view, "so there is no solution with WA = red and Q = green. You took 6 revisions.");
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
        Expect.Refusal("fails before any arc", () => Show.PickArcs(Problems.DeliveryRobot(), ("B", 3)));
        Expect.Refusal("no arc to pick", () => Show.PickArcs(Problem.Parse("A, B :: 1..3")));
    }

    private static bool HasArcs(Problem problem) =>
        Inference.GeneralizedArcConsistency.Propagate(problem).Events is [ArcQueued, ..];

    private async Task Play(Script[] scripts)
    {
        string[][] seen = await gallery.Play(scripts.Select(script => script.Actions), Act, Read);
        Assert.All(scripts.Zip(seen), pair => Assert.Equal(pair.First.States, pair.Second.Skip(1)));
        await gallery.ExpectQuiet();
    }

    /// <summary>Clicks, with an undo now and then, until nothing is left to do.</summary>
    private static Script AtRandom(Problem problem, Random random)
    {
        List<int> picks = [];
        var script = new Script(["reset"], [State(Network())]);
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

        return script with
        {
            Revisions = picks.Count,
        };

        ConstraintNetwork Network()
        {
            var network = new ConstraintNetwork(problem);
            picks.ForEach(pick => network.Revise(network.ToDo[pick]));
            return network;
        }
    }

    /// <summary>Looks at a frame, clicks the oldest arc until the run is over, and goes back to that frame.</summary>
    private static Script TakingOver(Propagation run, Random random)
    {
        var steps = Steps.Of(run.Events);
        int[] revisions = [.. Enumerable.Range(0, steps.Count).Where(step => steps[step][0] is ArcRevised)];
        int first = random.Next(revisions.Length);
        int frame = revisions[first];
        var script = new Script([$"frame {frame}"], [After(frame)]);

        // The assignments that follow a revision are made with it.
        foreach (int next in revisions.Skip(first + 1).Append(steps.Count))
        {
            script.Actions.Add("entry 0");
            script.States.Add(After(next));
        }

        script.Actions.AddRange($"frame {steps.Count}", $"frame {frame}");
        script.States.AddRange(After(steps.Count), After(frame));
        return script;

        string After(int count) => State(run.Problem, steps.Take(count).SelectMany(step => step));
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

    private static Task ClickLine(ILocator view, string arc) =>
        view.Locator(".arc", new() { HasText = arc }).Locator("polygon").ClickAsync();

    private static async Task ClickEntries(ILocator view, params string[] arcs)
    {
        foreach (string arc in arcs)
        {
            await view.Locator(".queue").GetByText(arc).ClickAsync();
        }
    }

    /// <summary>What is done in one view, and its state after each action.</summary>
    private sealed record Script(List<string> Actions, List<string> States, int Revisions = 0);
}
