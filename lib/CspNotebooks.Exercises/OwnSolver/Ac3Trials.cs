using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>Checks a student's AC-3: what it leaves, and that it looks only where something has changed.</summary>
internal static class Ac3Trials
{
    public static string Check(Func<SearchRun, IDomains, Variable[], bool> answer)
    {
        foreach (Problem problem in Bench.Problems(ternary: false))
        {
            var starts = Bench.Starts(problem, root => Supplied.Ac3(root.Run, root.Domains, root.Variables));
            foreach (var (bench, changed) in starts)
            {
                Try(answer, bench, changed);
            }
        }

        CheckLocal(answer);
        return $"It reaches arc consistency on every trial, and leaves alone what no change can reach. {Bench.Alone}";
    }

    private static void Try(Func<SearchRun, IDomains, Variable[], bool> answer, Bench yours, Variable[] changed)
    {
        string input = $"{yours}, under {yours.Rules}, and changed = [{Prose.Commas(changed)}]";
        Bench right = yours.Copy();
        bool isViable = Supplied.Ac3(right.Run, right.Domains, changed);
        var domains = new MeteredDomains(
            yours.Domains,
            $"With {input}, your loop does not end. Take each arc out of the queue, and add arcs only after a revision "
                + "that has removed a value."
        );
        bool said = Trials.Call(input, () => answer(yours.Run, domains, [.. changed]));
        if (!said)
        {
            Unless(!isViable, $"With {input}, you returned false. But {right} is arc consistent.");
            return;
        }

        yours.CheckNoneEmpty(input);
        if (isViable && right.ValueMissingFrom(yours) is var (loser, lost))
        {
            throw new WrongAnswerException(
                $"With {input}, you removed {lost} from {loser}. That is too much: {right} is arc consistent."
            );
        }

        foreach (Variable x in yours.Variables)
        {
            foreach (Variable y in yours.Run.Neighbours(x))
            {
                CheckArc(yours, x, y, input);
            }
        }
    }

    private static void CheckArc(Bench yours, Variable x, Variable y, string input)
    {
        foreach (int a in yours.Domains.Values(x))
        {
            if (!yours.Domains.Values(y).Any(b => yours.Run.Allows(x, a, y, b)))
            {
                throw new WrongAnswerException(
                    $"With {input}, you stopped at {yours}. But {x} = {a} has no support in {y}: "
                        + $"the arc ({x}, {y}) must be revised after the last change to {y}."
                );
            }
        }
    }

    /// <summary>In a chain of ≠ over three values, an assignment prunes only the next link.</summary>
    private static void CheckLocal(Func<SearchRun, IDomains, Variable[], bool> answer)
    {
        var chain = new Problem();
        Variable<int>[] x = [.. "ABCDE".Select(name => chain.Variable($"{name}", 1, 3))];
        bool looksFar = false;
        chain.Require(x[0] != x[1]);
        chain.Require(x[1] != x[2]);
        chain.Require(x[2] != x[3]);
        chain.Require(x[3], x[4], Differ, "D ≠ E");

        var bench = new Bench(chain);
        Supplied.RemoveWhere(bench.Domains, x[0], value => value != 1);
        string input = $"{bench}, under A ≠ B, B ≠ C, C ≠ D and D ≠ E, and changed = [A]";
        Trials.Call(input, () => answer(bench.Run, bench.Domains, [x[0]]));
        Unless(
            !looksFar,
            $"With {input}, you checked D against E, though neither has lost a value. "
                + "Queue only the arcs into a variable that has changed."
        );

        bool Differ(int d, int e)
        {
            looksFar = true;
            return d != e;
        }
    }
}
