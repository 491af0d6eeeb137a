using static System.StringComparison;

namespace CspNotebooks.Formats;

/// <summary>
/// PSPLIB's single-mode projects: tasks with successors, durations and needs, on renewable resources.
/// s2 is the start of job 2.
/// </summary>
internal static class ProjectReader
{
    private const string Precedences = "PRECEDENCE RELATIONS";

    public static Problem Read(Source source)
    {
        FileLine[] lines = [.. TextFile.Lines(source.Text)];
        NumberLine[] links = Section(lines, Precedences);
        NumberLine[] requests = Section(lines, "REQUESTS/DURATIONS");
        NumberLine limits = Section(lines, "RESOURCEAVAILABILITIES")[0];
        source.WarnIfCut(limits.Line);
        CheckRenewable(lines);
        CheckLinks(links);
        CheckRequests(requests, limits.Numbers.Length);
        if (requests.Length != links.Length)
        {
            string cause = $"There are {links.Length} jobs with successors, but {requests.Length} with durations.";
            throw requests[^1].Mistake(cause);
        }

        int[] durations = [.. requests.Select(request => request.Numbers[2])];
        int[][] needs = [.. requests.Select(request => request.Numbers[3..])];
        int[][] successors = [.. links.Select(link => link.Numbers[3..])];
        return Build(source.Name, durations, needs, successors, limits.Numbers);
    }

    public static bool Recognises(string text) => Unspaced(text).Contains(Unspaced(Precedences), OrdinalIgnoreCase);

    private static string Unspaced(string text) => text.Replace(" ", "").Replace("\t", "");

    /// <summary>The rows of numbers under a title and its column heads, up to the next rule of stars.</summary>
    private static NumberLine[] Section(FileLine[] lines, string title)
    {
        NumberLine[] rows = lines
            .SkipWhile(line => !Unspaced(line.Text).StartsWith(Unspaced(title), OrdinalIgnoreCase))
            .Skip(1)
            .TakeWhile(line => line.Text[0] != '*')
            .SkipWhile(line => !char.IsAsciiDigit(line.Text[0]))
            .Select(line => NumberLine.Expect(line, $"a row of {title}"))
            .ToArray();
        if (rows is [])
        {
            throw new InputException($"The section {title} is missing or empty. The file may be cut short.");
        }

        return rows;
    }

    private static void CheckRenewable(FileLine[] lines)
    {
        foreach (var (line, text) in lines)
        {
            bool otherKind =
                text.Contains("nonrenewable", OrdinalIgnoreCase) || text.Contains("doubly", OrdinalIgnoreCase);
            if (otherKind && text.AsSpan().ContainsAnyInRange('1', '9'))
            {
                throw new InputException("Only renewable resources are supported.", line);
            }
        }
    }

    private static void CheckLinks(NumberLine[] links)
    {
        foreach (var (i, link) in links.Index())
        {
            if (link.Numbers is [_, > 1, ..])
            {
                throw link.Mistake("This job has several modes; only single-mode projects are supported.");
            }

            bool isSound =
                link.Numbers is [var job, 1, var count, .. var successors]
                && job == i + 1
                && count == successors.Length
                && successors.All(next => next >= 1 && next <= links.Length);
            if (!isSound)
            {
                throw link.Mistake(
                    $"Expected job {i + 1}, its 1 mode, a count of successors, "
                        + $"and that many jobs from 1 to {links.Length}."
                );
            }
        }
    }

    private static void CheckRequests(NumberLine[] requests, int resources)
    {
        foreach (var (i, request) in requests.Index())
        {
            int[] numbers = request.Numbers;
            if (numbers.Length != 3 + resources || numbers[0] != i + 1 || numbers.Any(number => number < 0))
            {
                throw request.Mistake(
                    $"Expected job {i + 1}, its mode, its duration "
                        + $"and its need of each of {Prose.Count(resources, "resource")}, none negative."
                );
            }
        }
    }

    private static Problem Build(string name, int[] durations, int[][] needs, int[][] successors, int[] limits)
    {
        var problem = new Problem(name);
        int horizon = Problems.Horizon(durations);
        Variable[] starts =
        [
            .. durations.Select((duration, i) => problem.Variable($"s{i + 1}", 0, horizon - duration)),
        ];
        for (int job = 0; job < starts.Length; job++)
        {
            foreach (int next in successors[job])
            {
                problem.Require(starts[job] + durations[job] <= starts[next - 1]);
            }
        }

        foreach (var (resource, limit) in limits.Index())
        {
            int[] users = [.. Enumerable.Range(0, starts.Length).Where(job => needs[job][resource] > 0)];
            Term[] OfUsers(Func<int, Term> term) => [.. users.Select(term)];

            Term[] theirStarts = OfUsers(job => starts[job]);
            Term[] theirDurations = OfUsers(job => durations[job]);
            Term[] theirNeeds = OfUsers(job => needs[job][resource]);
            problem.Require(Constraints.Cumulative(theirStarts, theirDurations, theirNeeds, limit));
        }

        problem.Minimize(Term.Max(starts.Select((start, job) => start + durations[job])));
        return problem;
    }
}
