namespace CspNotebooks.Formats;

/// <summary>
/// OR-Library's job shop: any lines of description, the numbers of jobs and machines, then a line of machines and
/// durations for each job.
/// </summary>
internal static class JobShopReader
{
    public static IEnumerable<Problem> Read(Source source)
    {
        FileLine[] lines = TextFile.Uncommented(source.Text, "#");
        List<Problem> problems = [];
        for (int at = 0; at < lines.Length; at++)
        {
            if (NumberLine.Read(lines[at]) is not { } header)
            {
                continue;
            }

            if (header.Numbers is not [> 0 and var jobs, > 0 and var machines])
            {
                throw problems is []
                    ? header.Mistake("Expected the numbers of jobs and of machines, as in '6 6'.")
                    : header.Mistake("There are more jobs than the header says.");
            }

            IEnumerable<FileLine> below = lines.Skip(at + 1).Take(jobs);
            NumberLine[] rows = [.. below.Select(line => NumberLine.Expect(line, "a job's machines and durations"))];
            if (rows.Length < jobs)
            {
                string promised = Prose.Count(jobs, "job");
                throw header.Mistake($"The header says {promised}, but the file ends after {rows.Length}.");
            }

            // Machines count from 0, or in some files from 1.
            int first = rows.Any(row => row.Numbers.Chunk(2).Any(step => step[0] == 0)) ? 0 : 1;
            problems.Add(Problems.JobShop([.. rows.Select(row => Job(row, first, machines))]).Copy(source.Name));
            source.WarnIfCut(rows[^1].Line);
            at += jobs;
        }

        if (problems is [])
        {
            throw new InputException("There is no line with the numbers of jobs and of machines, as in '6 6'.");
        }

        return problems;
    }

    /// <summary>A header, and under it a job with a step for each machine.</summary>
    public static bool Recognises(string text)
    {
        NumberLine[] top = [.. TextFile.Uncommented(text, "#").Select(NumberLine.Read).OfType<NumberLine>().Take(2)];
        return top is [{ Numbers: [> 0, > 0 and var machines] }, var job] && job.Numbers.Length == 2L * machines;
    }

    private static (int, int)[] Job(NumberLine row, int first, int machines)
    {
        if (row.Numbers.Length != 2L * machines)
        {
            throw row.Mistake(
                $"A job needs a machine and a duration for each of {Prose.Count(machines, "machine")}, "
                    + $"but this line has {Prose.Count(row.Numbers.Length, "number")}."
            );
        }

        (int, int)[] steps = [.. row.Numbers.Chunk(2).Select(pair => (pair[0], pair[1]))];
        foreach (var (machine, duration) in steps)
        {
            if (machine < first || machine - first >= machines)
            {
                throw row.Mistake($"There is no machine {machine}: they run from {first} to {first + machines - 1}.");
            }

            if (duration < 0)
            {
                throw row.Mistake("A duration cannot be negative.");
            }
        }

        return steps;
    }
}
