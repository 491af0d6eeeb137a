using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>The code that setup.dib runs. <see cref="KernelTests"/> has a clone's real builds.</summary>
[Collection(Kernels.Name)]
public sealed class SetupTests : IDisposable
{
    private const string Missing = "The library is missing: keep this notebook inside the course folder";

    private readonly Scratch course = new();

    [Fact]
    public void A_compiled_library_is_found_from_any_folder_below_the_course()
    {
        course.Write("lib/CspNotebooks.Interactive.dll", "");

        var library = LibraryFiles.Around(course.At("notebooks/mine/week 3"));

        Assert.False(library.HasSource);
        Assert.Equal(course.At("lib"), library.CompiledFolder());
    }

    [Fact]
    public void Outside_a_course_the_library_is_missing()
    {
        var error = Assert.Throws<DirectoryNotFoundException>(() => LibraryFiles.Around(course.Folder));
        Assert.StartsWith(Missing, error.Message);
    }

    [Theory]
    [InlineData("lib/CspNotebooks.Interactive/Host.cs", true)]
    [InlineData("lib/CspNotebooks/Search/New.cs", true)]
    [InlineData("lib/CspNotebooks.Setup/CourseSetup.cs", true)]
    [InlineData("Directory.Packages.props", true)]
    [InlineData("lib/CspNotebooks/.DS_Store", false)]
    [InlineData("lib/.vs/state", false)]
    [InlineData("lib/CspNotebooks/bin/CspNotebooks.dll", false)]
    [InlineData("lib/CspNotebooks/obj/project.assets.json", false)]
    [InlineData("lib/CspNotebooks.Cli/Program.cs", false)]
    [InlineData("notebooks/mine.ipynb", false)]
    public void Only_a_change_to_the_librarys_source_needs_a_new_build(string file, bool counts)
    {
        string before = Build();
        course.Write(file, "changed");
        Assert.Equal(counts, before != LibraryFiles.Around(course.Folder).CompiledFolder());
    }

    [Fact]
    public void A_build_clears_away_the_others_but_for_those_in_use_or_unfinished()
    {
        string build = Build();
        course.Write(LibraryFiles.Seal(build), "");
        course.Write(".build/unused/complete", "");
        course.Write(".build/unfinished/CspNotebooks.dll", "");
        using FileStream held = File.OpenRead(course.Write(".build/held/complete", ""));

        new LibraryBuild(build, _ => { }, CancellationToken.None).Run();

        string[] expected = [Path.GetFileName(build), "held", "unfinished"];
        var left = Directory.GetDirectories(course.At(".build")).Select(folder => new DirectoryInfo(folder).Name);
        Assert.Equal(expected, left.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_notebook_waits_for_anothers_build_and_does_not_repeat_it()
    {
        string build = Build();
        using FileStream turn = TakeTurn();
        List<string> progress = [];

        new LibraryBuild(build, FinishOtherBuild, CancellationToken.None).Run();

        Assert.StartsWith("Another notebook is building the library", progress[1]);
        Assert.Equal("The library is built.", progress[^1]);

        void FinishOtherBuild(string news)
        {
            progress.Add(news);
            if (progress.Count == 2)
            {
                course.Write(LibraryFiles.Seal(build), "");
                turn.Dispose();
            }
        }
    }

    [Fact]
    public void Stop_ends_the_wait_for_another_build()
    {
        var build = new LibraryBuild(Build(), _ => { }, new CancellationToken(canceled: true));
        using FileStream turn = TakeTurn();
        Assert.Throws<OperationCanceledException>(build.Run);
    }

    [Fact]
    public void A_failed_build_shows_each_error_once_or_else_its_whole_log()
    {
        const string error = "A.cs(1,1): error CS1002: ; expected";
        Assert.Equal(error, LibraryBuild.Errors(["Restored.", error, error]));
        Assert.Equal("Restored.\nKilled.", LibraryBuild.Errors(["Restored.", "Killed."]));
    }

    [Fact]
    public void Progress_names_each_project_that_is_done_once()
    {
        Assert.Equal("", LibraryBuild.Done(["Restored."]));
        Assert.Equal(" Done: A, B.", LibraryBuild.Done(["  A -> A.dll", "  B -> B.dll", "  B -> .build/"]));
    }

    [Fact]
    public async Task The_first_cell_says_when_it_is_outside_a_course()
    {
        File.Copy(Repository.At("notebooks/setup.dib"), course.At("setup.dib"));
        using KernelProcess kernel = TestKernel.Start(course.Folder);

        CellRun run = await kernel.Run(TestKernel.Setup);

        Assert.StartsWith(Missing, run.Error);
    }

    [Fact]
    public async Task The_first_cell_runs_below_the_notebooks_and_takes_none_of_a_students_names()
    {
        using Scratch written = Scratch.WithCourse();
        written.Write("notebooks/mine/setup.dib", File.ReadAllText(written.At("notebooks/setup.dib")));
        using KernelProcess kernel = TestKernel.Start(written.At("notebooks/mine"));
        await kernel.Succeed("int setup = 1; record Task(int Length); record File(int Column);");

        Assert.StartsWith("Ready.", await kernel.Succeed(TestKernel.Setup));
        Assert.StartsWith("Ready.", await kernel.Succeed(TestKernel.Setup));
        Assert.Equal("1", await kernel.Succeed("Console.Write(setup);"));
    }

    public void Dispose() => course.Dispose();

    /// <summary>Makes the course a clone, and gives the folder that its build would have.</summary>
    private string Build()
    {
        course.Write("lib/CspNotebooks.Interactive/Host.cs", "");
        return LibraryFiles.Around(course.Folder).CompiledFolder();
    }

    private FileStream TakeTurn() =>
        File.Open(course.Write(".build/lock", ""), FileMode.Open, FileAccess.Write, FileShare.None);
}
