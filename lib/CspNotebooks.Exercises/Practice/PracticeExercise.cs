using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>An exercise for pencil and paper, drawn from a seed. At the end of a cell it shows its question.</summary>
public sealed class PracticeExercise : View
{
    private readonly Exercise<string> exercise;

    internal PracticeExercise(string topic, long seed, Drill drill)
        : base(() => DrawQuestion(topic, seed, drill), () => TellQuestion(topic, seed, drill))
    {
        Model = drill.Model;
        Answer = drill.Answer;
        Solution = new View(() => DrawSolution(drill), () => TellSolution(drill));
        exercise = new Exercise<string>(Title(topic, seed), drill.Check, drill.Hint) { IsPractice = true };
    }

    /// <summary>The problem, in the .csp notation.</summary>
    public string Model { get; }

    /// <summary>The worked solution, step by step.</summary>
    public View Solution { get; }

    internal string Answer { get; }

    /// <summary>
    /// Judges an answer, and says why a wrong one is wrong. It does not count towards a notebook's progress.
    /// </summary>
    public Verdict Check(string? answer) => exercise.Check(answer);

    private static string Title(string topic, long seed) => $"{topic}, seed {Prose.Plain(seed)}";

    private static Markup DrawQuestion(string topic, long seed, Drill drill)
    {
        Markup heading = Figure.Heading($"Practice: {topic}", $"seed {Prose.Plain(seed)}");
        Markup question = $"<p>{drill.Question} Write your answer like this: <code>{drill.Example}</code></p>";
        return $"{heading}<pre>{drill.Model}</pre>{question}";
    }

    private static string TellQuestion(string topic, long seed, Drill drill) =>
        $"Practice: {Title(topic, seed)}\n{drill.Model}\n{drill.Question} Write your answer like this: {drill.Example}";

    private static Markup DrawSolution(Drill drill)
    {
        IEnumerable<Markup> steps = drill.Steps.Select(step => Markup.Html($"<li>{step}</li>"));
        Markup answer = $"<p>The answer: <code>{drill.Answer}</code></p>";
        return $"{Figure.Heading("Worked solution")}<ol>{steps}</ol>{answer}{drill.Picture.Draw()}";
    }

    private static string TellSolution(Drill drill) =>
        Figure.Lines([.. drill.Steps.Select((step, i) => $"{i + 1}. {step}"), $"The answer: {drill.Answer}"]);
}
