using System.Collections.Concurrent;
using System.CommandLine;
using CspNotebooks.Formats;
using Spectre.Console;

namespace CspNotebooks.Cli;

internal sealed class BuildCommand : Command
{
    private readonly Argument<string[]> names = new("NOTEBOOK")
    {
        Description = "A path, or the start of a course notebook's name, such as 03. By default, all of the course.",
    };
    private readonly Option<string> folder = new("--out")
    {
        Description = "Where to write the site. By default, site/ in the course folder.",
        HelpName = "DIR",
    };
    private readonly Option<bool> solutions = new("--solutions")
    {
        Description = "Run each exercise with its reference answer.",
    };

    public BuildCommand()
        : base("build", "Runs the notebooks in the real kernel, and writes a course site that works offline.")
    {
        Add(names);
        Add(folder);
        Add(solutions);
        SetAction(Run);
    }

    private async Task<int> Run(ParseResult parsed, CancellationToken cancellation)
    {
        TextWriter output = parsed.InvocationConfiguration.Output;
        var course = Course.Find();
        Notebook[] notebooks = Load(course, parsed.GetValue(names) ?? []);
        bool solved = parsed.GetValue(solutions);
        if (solved)
        {
            foreach (Notebook notebook in notebooks)
            {
                notebook.UseSolutions(notebook.Folder, course.NotebookFolder);
            }
        }

        var site = new Site(parsed.GetValue(folder) ?? Path.Combine(course.Root, "site"), course, notebooks);
        var runner = new NotebookRunner(course, course.KernelPath(output), exercisesMustPass: solved);
        string[] failures = await Bars(output).StartAsync(bars => Build(notebooks, runner, site, bars, cancellation));
        foreach (string failure in failures)
        {
            await parsed.InvocationConfiguration.Error.WriteLineAsync($"csp: {failure}");
        }

        string index = site.WriteIndex();
        if (failures.Length > 0)
        {
            await output.WriteLineAsync($"{Prose.Count(failures.Length, "notebook")} failed.");
            return Program.NotebookFailed;
        }

        await output.WriteLineAsync($"Built {Prose.Count(notebooks.Length, "notebook")}. Open {index}");
        return Program.Answered;
    }

    private static Notebook[] Load(Course course, string[] names)
    {
        IEnumerable<string> paths = names is [] ? course.Notebooks : names.Select(name => Locate(course, name));
        return [.. paths.DistinctBy(Path.GetFullPath).Select(Notebook.Load)];
    }

    private static string Locate(Course course, string name)
    {
        bool isPath = File.Exists(name) || Path.GetFileName(name) != name;
        if (isPath)
        {
            return name;
        }

        bool IsMeant(string path) => Path.GetFileName(path).StartsWith(name, StringComparison.OrdinalIgnoreCase);
        if (course.Notebooks.Where(IsMeant).ToArray() is [var only])
        {
            return only;
        }

        string known = Prose.List(course.Notebooks.Select(Path.GetFileNameWithoutExtension), most: 20);
        string cause = $"This names no file, and no one notebook of the course. The course has {known}.";
        throw new InputException(cause, file: name);
    }

    private static Progress Bars(TextWriter output)
    {
        var screen = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(output) });
        var bar = new ProgressBarColumn { Width = 20 };
        var label = new TaskDescriptionColumn { Alignment = Justify.Left };
        return screen.Progress().Columns(bar, new PercentageColumn(), label);
    }

    /// <summary>Runs each notebook and writes its page. Gives the reasons why some failed.</summary>
    private static async Task<string[]> Build(
        Notebook[] notebooks,
        NotebookRunner runner,
        Site site,
        ProgressContext bars,
        CancellationToken cancellation
    )
    {
        var failures = new ConcurrentBag<string>();
        await Parallel.ForEachAsync(notebooks, KernelProcess.SideBySide(cancellation), BuildOne);
        return [.. failures.Order(StringComparer.Ordinal)];

        async ValueTask BuildOne(Notebook notebook, CancellationToken stop)
        {
            int codeCells = notebook.Cells.Count(cell => cell.IsCode);
            ProgressTask bar = bars.AddTask(notebook.Name.EscapeMarkup(), maxValue: codeCells);
            string? failure = await runner.Run(notebook, (done, news) => Advance(bar, notebook, done, news), stop);
            bar.StopTask();
            site.Write(notebook);
            if (failure is not null)
            {
                failures.Add(failure);
            }
        }
    }

    private static void Advance(ProgressTask bar, Notebook notebook, int cellsDone, string news)
    {
        string firstSentence = Prose.Shorten(news.Split('.')[0], 50);
        bar.Value = cellsDone;
        bar.Description = $"{notebook.Name} {firstSentence}".TrimEnd().EscapeMarkup();
    }
}
