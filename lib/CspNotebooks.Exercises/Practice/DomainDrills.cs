using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.RandomModels;

namespace CspNotebooks.Exercises;

/// <summary>
/// The topics that ask which domains are left. Each method draws one problem, and gives null unless it has the catch
/// that <see cref="Practice"/> promises.
/// </summary>
internal static class DomainDrills
{
    public static Drill? ForwardChecking(SeededRandom random)
    {
        string model = Network(random, variables: 5, values: 4, constraints: 6);
        (string, Value)[] steps = [("A", 1 + random.Next(4)), ("B", 1 + random.Next(4))];
        Propagation left = Inference.ForwardChecking.Propagate(Problem.Parse(model), steps);
        bool bothPrune = left.Events.OfType<Pruned>().DistinctBy(one => one.Against).Count() == 2;
        if (left.Failed || Shrunk(left) < 3 || !bothPrune || !PrunesMore(Inference.ArcConsistency, left, steps))
        {
            return null;
        }

        return AskForDomains(
            model,
            left,
            question: "Which domains does forward checking leave",
            hint: "Only constraints with an assigned variable prune. A domain of one value is not an assignment."
        );
    }

    public static Drill? LookAhead(SeededRandom random, bool partial)
    {
        var (below, level, above) = partial
            ? (Inference.ForwardChecking, Inference.PartialLookAhead, Inference.FullLookAhead)
            : (Inference.PartialLookAhead, Inference.FullLookAhead, Inference.ArcConsistency);
        string model = Network(random, variables: 4, values: 5, constraints: 4);
        (string, Value)[] steps = [("A", 1 + random.Next(5))];
        Propagation left = level.Propagate(Problem.Parse(model), steps);
        if (left.Failed || Shrunk(left) < 2)
        {
            return null;
        }

        Propagation leftBelow = below.Propagate(left.Problem, steps);
        if (!PrunesMore(level, leftBelow, steps) || !PrunesMore(above, left, steps))
        {
            return null;
        }

        string others = partial ? "each later one" : "every other one";
        return AskForDomains(
            model,
            left,
            question: $"Which domains does {(partial ? "partial" : "full")} look-ahead leave",
            hint: $"Forward check first. Then take the unassigned variables once, in order, each against {others}."
        );
    }

    public static Drill? ArcConsistency(SeededRandom random, bool binary)
    {
        string[] sum = Shuffled(random, Names(4));
        string network = Network(random, variables: 4, values: 5, constraints: binary ? 4 : 2);
        string model = binary ? network : $"{network}\n{sum[0]} + {sum[1]} = {sum[2]}";
        Inference level = binary ? Inference.ArcConsistency : Inference.GeneralizedArcConsistency;
        Propagation left = level.Propagate(Problem.Parse(model));
        int revisions = left.Events.OfType<ArcRevised>().Count();
        if (left.Failed || revisions > 16 || Shrunk(left) < 3 || !PrunesOnALaterTest(left))
        {
            return null;
        }

        return AskForDomains(
            model,
            left,
            question: $"Which domains does {(binary ? "AC-3" : "GAC")} leave",
            hint: "When a domain shrinks, the arcs that relied on it must be tested again."
        );
    }

    public static Drill? AllDifferent(SeededRandom random)
    {
        string[] names = Names(5);
        var declarations = names.Select(name => Declaration(random, name, values: 2 + random.Next(3), highest: 6));
        string model = $"{string.Join('\n', declarations)}\nalldifferent({List(names)})";
        Propagation left = Inference.GeneralizedArcConsistency.Propagate(Problem.Parse(model));
        if (left.Failed || Shrunk(left) < 2)
        {
            return null;
        }

        string[] steps = OnPaper.HallSets(left.Problem);
        if (steps.Length is < 3 or > 4)
        {
            return null;
        }

        Drill drill = AskForDomains(
            model,
            left,
            question: "Which domains does GAC on alldifferent leave",
            hint: "Look for k variables that have only k values between them, and then look again."
        );
        return drill with { Steps = steps, Picture = Show.Stepper(Inference.Engine.Propagate(left.Problem)) };
    }

    public static Drill? Element(SeededRandom random)
    {
        string index = Declaration(random, "I", values: 5, highest: 6);
        string value = Declaration(random, "V", values: 6, highest: 8);
        int[] items = Numbers(random, count: 6, low: 1, high: 8);
        string elementAlone = $"{index}\n{value}\nelement(I, {List(items)}, V)";
        string model = $"{elementAlone}\n{Pick(random, "I > V", "I < V", "I + V <= 8", "I + V >= 9")}";

        Propagation first = Inference.GeneralizedArcConsistency.Propagate(Problem.Parse(elementAlone));
        Propagation left = Inference.GeneralizedArcConsistency.Propagate(Problem.Parse(model));
        bool LosesMore(string name) => left[name].Size < first[name].Size;
        if (left.Failed || Shrunk(first) != 2 || left["I"].Size < 2 || !LosesMore("I") || !LosesMore("V"))
        {
            return null;
        }

        return AskForDomains(
            model,
            left,
            question: "The list is counted from 1. Which domains does GAC leave",
            hint: "Keep a position if V can take its item, and a value if a position has it. "
                + "Then take the other constraint, and repeat."
        );
    }

    public static Drill? CompulsoryParts(SeededRandom random)
    {
        string[] names = Names(3);
        int limit = 2 + random.Next(2);
        int[] durations = Numbers(random, names.Length, low: 2, high: 5);
        int[] needs = Numbers(random, names.Length, low: 1, high: limit);
        int[] earliest = Numbers(random, names.Length, low: 0, high: 5);
        int[] slack = Numbers(random, names.Length, low: 1, high: 6);
        var windows = names.Select((name, i) => $"{name} :: {earliest[i]}..{earliest[i] + slack[i]}");
        string cumulative = $"cumulative({List(names)}, {List(durations)}, {List(needs)}, {limit})";
        string model = $"{string.Join('\n', windows)}\n{cumulative}";

        var partsAlone = new PropagationEngine { EdgeFinding = false, Precedences = false };
        Propagation left = partsAlone.Propagate(Problem.Parse(model));
        if (left.Failed || Shrunk(left) < 2)
        {
            return null;
        }

        // Textbooks differ on whether a start inside a window goes, so such problems are left out.
        var (steps, starts) = OnPaper.CompulsoryParts(left.Problem, durations, needs, limit);
        bool AgreesWithPaper(Variable task) => left[task].Size == starts[task.Index].Count;
        bool HasNoHole(Variable task) => left[task].Size == left[task].Max - left[task].Min + 1;
        if (steps.Length > 5 || !left.Problem.Variables.All(task => AgreesWithPaper(task) && HasNoHole(task)))
        {
            return null;
        }

        Drill drill = AskForDomains(
            model,
            left,
            question: "The lists are starts, durations and needs, and then comes the limit. "
                + "Which starts do compulsory parts alone leave",
            hint: "A task surely runs from its latest start to its earliest end. "
                + "A task that is pushed may get such a part too."
        );
        return drill with { Steps = steps };
    }

    public static Drill AskForDomains(string model, Propagation left, string question, string hint)
    {
        var assignments = left.Assignments.Select(step => $"{step.Variable} = {step.Value}");
        string after = left.Assignments is [] ? "" : $" after {string.Join(" and then ", assignments)}";
        Variable[] open = [.. Predictions.Unassigned(left)];
        return new Drill(
            Model: model,
            Question: $"{question}{after}?",
            Example: string.Join(", ", open.Select(x => $"{x} :: {List(x.Domain.Take(2))}")),
            Hint: hint,
            Answer: string.Join(", ", open.Select(x => $"{x} :: {List(left[x])}")),
            Check: answer => Predictions.Domains(answer, left),
            Steps: [.. StepperView.Sentences(left.Problem, left.Events)],
            Picture: Show.Stepper(left)
        );
    }

    /// <summary>How many of the unassigned variables have lost a value.</summary>
    private static int Shrunk(Propagation left) =>
        Predictions.Unassigned(left).Count(x => left[x].Size < x.Domain.Size);

    private static bool PrunesMore(Inference stronger, Propagation left, (string, Value)[] steps)
    {
        Propagation more = stronger.Propagate(left.Problem, steps);
        return more.Failed || left.Problem.Variables.Any(x => more[x].Size < left[x].Size);
    }

    private static bool PrunesOnALaterTest(Propagation left)
    {
        HashSet<ArcRevised> tested = [];
        foreach (var (current, next) in left.Events.Zip(left.Events.Skip(1)))
        {
            if (current is ArcRevised test)
            {
                if (tested.Contains(test) && next is Pruned)
                {
                    return true;
                }

                tested.Add(test);
            }
        }

        return false;
    }
}
