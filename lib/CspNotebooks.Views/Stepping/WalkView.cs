using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>A local search, step by step.</summary>
internal static class WalkView
{
    private const int MostSteps = 2000;
    private const int MostLines = 60;

    private const string Legend =
        "Each small number is the conflicts that the variable would be in with that value; "
        + "it is underlined where that is fewer than now. ";

    public static View Of(WalkTrace trace)
    {
        if (trace.Events is [])
        {
            return ResultView.Of(trace.Result);
        }

        string title = $"{trace.Result.Algorithm}: {ResultView.Summary(trace.Result)}";
        string[] sentences = [.. trace.Events.Take(MostSteps).Select(Sentence)];
        string? cut = Figure.Cut(trace.Events.Count, MostLines, "step");
        return new View(
            () => Draw(trace, sentences),
            () => Figure.Lines([title, .. sentences.Take(MostLines), cut, Ending(trace.Result)])
        );

        string Sentence(SearchEvent happened, int position)
        {
            string cost = trace.Result.Optimized ? $" The cost is {Prose.Real(((WalkEvent)happened).Evaluation)}." : "";
            return Tell(happened, position) + cost;
        }
    }

    private static Markup Draw(WalkTrace trace, string[] sentences)
    {
        Result result = trace.Result;
        var film = new Film();
        var panels = new WalkPanels(film, result.Problem);
        Markup pseudocode = Pseudocode.Named("local-search").Draw(film, Labels);
        Markup content = MarkedCode.Beside(pseudocode, panels.Draw());
        Markup sentence = StepperView.Sentence(film, () => new Look(Mood(), sentences[film.Frames]));
        foreach (SearchEvent happened in trace.Events.Take(MostSteps))
        {
            panels.Play(happened);
            film.Shoot();
        }

        Markup heading = Figure.Heading($"{result.Problem.Name}: {result.Algorithm}", ResultView.Summary(result));
        string legend = panels.ShowsCounts ? Legend : "";
        string note = Figure.Lines(Figure.Cut(trace.Events.Count, MostSteps, "step"), Ending(result));
        return StepperView.Frame(film, heading, sentence, Join(content, Figure.Note(legend + note)));

        bool Solves() => film.Frames == trace.Events.Count - 1 && result.Solution is not null;

        string Mood() => Solves() ? "solved" : "";

        string[] Labels() => MarkedCode.LabelsOfWalk(trace.Events[film.Frames], Solves() && !result.Optimized);
    }

    private static string? Ending(Result result)
    {
        if (result.StoppedBy != StopReason.Steps)
        {
            return ResultView.Stopped(result.StoppedBy);
        }

        string unsolved = result.Solution is null ? ", with no solution" : "";
        return $"The walk ends here{unsolved}. Trace takes a limit of steps, for a longer one.";
    }

    private static string Tell(SearchEvent happened, int position) =>
        happened switch
        {
            Began(var values, var conflicts) =>
                $"{(position == 0 ? "Start" : "Restart")} from {World(values)}, {With(conflicts)}.",
            Stepped step => Tell(step),
            _ => "The rule has no move to make in this step.",
        };

    private static string Tell(Stepped step)
    {
        if (!step.Accepted)
        {
            string offer = $"{step.Variable} = {step.To}";
            return $"{offer} would be worse by {Number(step.Delta)}, and is turned down{Chance(step)}.";
        }

        if (step.From == step.To)
        {
            return $"{step.Variable} stays at {step.To}, {With(step.Conflicts)}.";
        }

        string effect = step.Delta switch
        {
            0 => "no better and no worse",
            < 0 => $"better by {Number(-step.Delta)}",
            _ => $"worse by {Number(step.Delta)}",
        };
        string move = $"{step.Variable} moves from {step.From} to {step.To}";
        return $"{move}, which is {effect}{Chance(step)}, {With(step.Conflicts)}.";
    }

    private static string World(IEnumerable<Value> values) => Prose.Shorten(string.Join(", ", values.Take(60)), 100);

    private static string With(long conflicts) =>
        conflicts == 0 ? "with no conflict: a solution" : $"with {Prose.Count(conflicts, "conflict")}";

    private static string Chance(Stepped step)
    {
        if (step is not { Temperature: double heat, Delta: > 0 })
        {
            return "";
        }

        double percent = 100 * Cooling.Acceptance(step.Delta, heat);
        return $" (its chance at T = {Number(heat)} was {Number(percent)}%)";
    }
}
