namespace CspNotebooks;

/// <summary>Some steps in a row, summed up.</summary>
/// <param name="FirstStep">The first of them. The start is step 0.</param>
/// <param name="Fewest">The fewest conflicts after any of them or, when optimizing, the least cost.</param>
/// <param name="Most">The most.</param>
/// <param name="Temperature">The temperature at the last of them, when annealing.</param>
/// <param name="Worse">How many proposed a move for the worse.</param>
/// <param name="WorseAccepted">How many of those moves were made.</param>
public readonly record struct Stretch(
    long FirstStep,
    double Fewest,
    double Most,
    double? Temperature,
    long Worse,
    long WorseAccepted
)
{
    internal Stretch Then(Stretch next) =>
        new(
            FirstStep,
            Math.Min(Fewest, next.Fewest),
            Math.Max(Most, next.Most),
            next.Temperature ?? Temperature,
            Worse + next.Worse,
            WorseAccepted + next.WorseAccepted
        );
}

/// <summary>
/// The course of one local search. A long run is thinned by merging steps into stretches, which keeps every extreme.
/// </summary>
public sealed class WalkCurves
{
    private const int MostStretches = 800;

    private List<Stretch> stretches = [];
    private long steps;
    private long length = 1;

    internal WalkCurves(Func<Action<SearchEvent>, Result> run) => Result = run(Note);

    /// <summary>How the run ended.</summary>
    public Result Result { get; }

    /// <summary>The run's course, a stretch of steps at a time.</summary>
    public IReadOnlyList<Stretch> Stretches => stretches;

    public override string ToString() => $"{Result.Algorithm}: {Result} after {Result.Statistics}";

    private void Note(SearchEvent happened)
    {
        var step = happened as Stepped;
        double evaluation = ((WalkEvent)happened).Evaluation;
        int worse = step?.Delta > 0 ? 1 : 0;
        var one = new Stretch(
            steps,
            evaluation,
            evaluation,
            step?.Temperature,
            worse,
            step?.Accepted == true ? worse : 0
        );
        steps++;
        if (one.FirstStep % length != 0)
        {
            stretches[^1] = stretches[^1].Then(one);
            return;
        }

        if (stretches.Count == MostStretches)
        {
            stretches = [.. stretches.Chunk(2).Select(two => two[0].Then(two[1]))];
            length *= 2;
        }

        stretches.Add(one);
    }
}
