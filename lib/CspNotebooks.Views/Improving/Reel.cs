namespace CspNotebooks.Views;

/// <summary>One frame of a stepper: its sentence, the sentence's mood, and what is drawn.</summary>
internal sealed record Shot<T>(string Sentence, string Mood, T Look);

/// <summary>The stepper of a search that goes from solution to solution.</summary>
internal static class Reel
{
    private const int MostShots = 600;
    private const int MostLines = 60;

    /// <param name="result">How the search ended.</param>
    /// <param name="all">Its frames. There is at least one.</param>
    /// <param name="panel">Draws whichever frame is being shot.</param>
    /// <param name="legend">How to read the panel.</param>
    public static View Of<T>(Result result, IEnumerable<Shot<T>> all, Func<Film, Func<T>, Markup> panel, string legend)
    {
        Shot<T>[] shots = [.. all];
        string summary = ResultView.Summary(result);
        string? ending =
            result.StoppedBy == StopReason.Steps
                ? "The search is stopped here. Trace takes a limit of steps, for a longer one."
                : ResultView.Stopped(result.StoppedBy);
        return new View(Draw, Tell);

        Markup Draw()
        {
            var film = new Film();
            Markup picture = panel(film, () => Now().Look);
            Markup sentence = StepperView.Sentence(film, () => new Look(Now().Mood, Now().Sentence));
            while (film.Frames < Math.Min(shots.Length, MostShots))
            {
                film.Shoot();
            }

            Markup heading = Figure.Heading($"{result.Problem.Name}: {result.Algorithm}", summary);
            string note = Figure.Lines(legend, Figure.Cut(shots.Length, MostShots, "step"), ending);
            return StepperView.Frame(film, heading, sentence, Markup.Join(picture, Figure.Note(note)));

            Shot<T> Now() => shots[film.Frames];
        }

        string Tell()
        {
            var sentences = shots.Take(MostLines).Select(shot => shot.Sentence);
            string? cut = Figure.Cut(shots.Length, MostLines, "step");
            return Figure.Lines([$"{result.Algorithm}: {summary}", .. sentences, cut, ending]);
        }
    }
}
