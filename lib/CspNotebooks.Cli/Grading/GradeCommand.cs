using System.CommandLine;
using CspNotebooks.Interactive;

namespace CspNotebooks.Cli;

internal sealed class GradeCommand : Command
{
    private readonly Argument<string[]> inputs = new("NOTEBOOK|DIR")
    {
        Description = "Handed-in notebooks, or folders to search for them.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> csv = new("--csv")
    {
        Description = "Also write a row for each student and exercise.",
        HelpName = "FILE",
    };
    private readonly Option<bool> json = new("--json")
    {
        Description = "Print one JSON object for each notebook, not a table.",
    };
    private readonly Option<int> seconds = new("--time-limit")
    {
        Description = "For one cell. A notebook has ten times as long.",
        HelpName = "SECONDS",
        DefaultValueFactory = _ => 30,
    };
    private readonly Option<int> megabytes = new("--memory-limit")
    {
        Description = "For one notebook.",
        HelpName = "MB",
        DefaultValueFactory = _ => 2048,
    };

    public GradeCommand()
        : base("grade", "Runs students' notebooks, with your rights, and reports each exercise.")
    {
        Add(inputs);
        Add(csv);
        Add(json);
        Add(seconds);
        Add(megabytes);
        SetAction(Run);
    }

    private async Task Run(ParseResult parsed, CancellationToken cancellation)
    {
        CheckOptions(parsed);
        TextWriter progress = parsed.InvocationConfiguration.Error;
        var course = Course.Find();
        HandIn[] handIns = HandIn.Find(parsed.GetValue(inputs) ?? []);

        var cellLimit = TimeSpan.FromSeconds(parsed.GetValue(seconds));
        string kernelPath = course.KernelPath(progress);
        var kernels = new GradingKernel.Settings(course, kernelPath, cellLimit, parsed.GetValue(megabytes));
        var grader = new Grader(kernels);
        await GradingKernel.Prepare(kernels, cancellation);
        Grade[] grades = await GradeAll(grader, handIns, progress, cancellation);

        string report = parsed.GetValue(json) ? GradeReport.AsJson(grades) : GradeReport.AsTables(grades);
        await parsed.InvocationConfiguration.Output.WriteLineAsync(report);
        if (parsed.GetValue(csv) is { } file)
        {
            // Without the byte-order mark, Excel garbles accents in names.
            SafeFile.Write(file, "\uFEFF" + GradeReport.AsCsv(grades));
        }
    }

    private void CheckOptions(ParseResult parsed)
    {
        if (parsed.GetValue(seconds) is < 1 or > 86_400 || parsed.GetValue(megabytes) < 512)
        {
            throw new ModelException(
                "--time-limit goes from 1 to 86,400 seconds, and --memory-limit starts at 512 MB."
            );
        }

        if (parsed.GetValue(csv) is { } path && !MayWrite(path))
        {
            throw new ModelException(
                $"--csv needs the name of a file to write, and '{path}' is empty, a folder or a notebook."
            );
        }
    }

    private static bool MayWrite(string path) =>
        path != "" && !Directory.Exists(path) && !path.EndsWith(".ipynb", StringComparison.OrdinalIgnoreCase);

    private static async Task<Grade[]> GradeAll(
        Grader grader,
        HandIn[] handIns,
        TextWriter progress,
        CancellationToken cancellation
    )
    {
        var grades = new Grade[handIns.Length];
        int done = 0;
        await Parallel.ForAsync(0, handIns.Length, KernelProcess.SideBySide(cancellation), GradeOne);
        return grades;

        async ValueTask GradeOne(int i, CancellationToken stop)
        {
            grades[i] = await grader.Grade(handIns[i], stop);
            int number = Interlocked.Increment(ref done);
            string file = GradeReport.Printable(handIns[i].File);
            await progress.WriteLineAsync($"Graded {number} of {handIns.Length}: {file}");
        }
    }
}
