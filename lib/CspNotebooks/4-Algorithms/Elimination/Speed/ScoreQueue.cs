namespace CspNotebooks;

/// <summary>
/// The variables that are still to be eliminated, by their scores. Among equals, the earliest declared comes first.
/// </summary>
internal sealed class ScoreQueue
{
    private readonly Run run;
    private readonly Func<Variable, double> score;
    private readonly PriorityQueue<Variable, (double Score, int Index)> queue = new();

    /// <summary>Each variable's latest score, or null once it is taken.</summary>
    private readonly double?[] scores;

    public ScoreQueue(Run run, Func<Variable, double> score)
    {
        this.run = run;
        this.score = score;
        scores = new double?[run.Problem.Variables.Count];
        Rescore(run.Problem.Variables);
    }

    public IEnumerable<Variable> All => run.Problem.Variables.Where(x => scores[x.Index].HasValue);

    /// <summary>Null if no variable is left.</summary>
    public Variable? TakeLeast()
    {
        while (queue.TryDequeue(out var next, out var priority))
        {
            // The queue also holds scores that are out of date.
            if (scores[next.Index].Equals(priority.Score))
            {
                scores[next.Index] = null;
                return next;
            }
        }

        return null;
    }

    public void Rescore(IEnumerable<Variable> changed)
    {
        foreach (var x in changed)
        {
            run.Spend(64);
            double value = score(x);
            scores[x.Index] = value;
            queue.Enqueue(x, (value, x.Index));
        }
    }
}
