using CspNotebooks.Cli;
using CspNotebooks.Interactive;

namespace CspNotebooks.Tests;

/// <summary>What <c>csp install</c> and <c>csp doctor</c> do in editors' folders, under a home of their own.</summary>
public sealed class EditorSetupTests : IDisposable
{
    private const string Storage = "User/globalStorage/ms-dotnettools.dotnet-interactive-vscode";
    private const string Installed =
        """{"version": 1, "isRoot": true, "tools": {"microsoft.dotnet-interactive": {"version": "1.0.1", "commands": ["x"]}}}""";

    private readonly Scratch home = new();

    [Fact]
    public async Task After_the_first_start_the_doctor_sees_the_fault_and_install_mends_every_editor()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "These are Linux's folders.");
        Assert.Contains("No VS Code", (await Tool("install", "vscode")).Error);
        string[] editors =
        [
            ".config/Code",
            ".config/Code - Insiders",
            ".config/VSCodium",
            ".local/share/code-server",
            ".vscode-server/data",
        ];
        Array.ForEach(editors, editor => home.Write($"{editor}/{Storage}/dotnet-tools.json", Installed));
        Csp ill = await Tool("doctor");
        Assert.Equal(
            (1, editors.Length),
            (
                ill.ExitCode,
                ill.Output.Split('\n')
                    .Count(line =>
                        line.StartsWith("MISSING", StringComparison.Ordinal)
                        && line.EndsWith("'csp install vscode'", StringComparison.Ordinal)
                    )
            )
        );

        Assert.Equal(0, (await Tool("install", "vscode")).ExitCode);
        Assert.All(editors, editor =>
            Assert.Equal(Installed, File.ReadAllText(home.At($"{editor}/{Storage}/.config/dotnet-tools.json")))
        );
        Assert.Equal(0, (await Tool("doctor")).ExitCode);
    }

    [Fact]
    public async Task Before_the_first_start_it_writes_a_manifest_that_the_SDK_takes()
    {
        Assert.Equal(0, (await Csp.Run("install", "vscode", "--prefix", home.Folder)).ExitCode);
        Csp listed = await Shell.Run(home.At(Storage), DotNet.Path, ["tool", "list", "--local"]);
        Assert.Equal((0, ""), (listed.ExitCode, listed.Error));
        Assert.Equal(
            [home.At($"{Storage}/.config/dotnet-tools.json")],
            Directory.GetFiles(home.Folder, "*", SearchOption.AllDirectories)
        );
    }

    [Theory]
    [InlineData(Installed, "{\"mine\": 1}")]
    [InlineData("{ broken", Installed)]
    [InlineData(null, "{ broken")]
    public async Task Nothing_that_is_there_is_lost(string manifest, string stray)
    {
        home.Write($"{Storage}/dotnet-tools.json", stray);
        home.Write("User/settings.json", "// mine");
        if (manifest is not null)
        {
            home.Write($"{Storage}/.config/dotnet-tools.json", manifest);
        }

        string[] before = Contents();
        await Csp.Run("install", "vscode", "--prefix", home.Folder);
        string[] after = Contents();
        Assert.Empty(before.Except(after));
        Assert.True(PolyglotSetup.IsManifest(new EditorFolder(home.Folder).Manifest));

        Assert.Contains("nothing was changed", (await Csp.Run("install", "vscode", "--prefix", home.Folder)).Output);
        Assert.Equal(after, Contents());
        Assert.Contains(
            "holds the editor's User/",
            (await Csp.Run("install", "vscode", "--prefix", home.At("User"))).Error
        );

        string[] Contents() =>
            [.. Directory.GetFiles(home.Folder, "*", SearchOption.AllDirectories).Order().Select(File.ReadAllText)];
    }

    [Theory]
    [InlineData("macos", "~/Library/Application Support/Code - Insiders", "~/.local/share/code-server")]
    [InlineData("windows", "APPDATA/VSCodium", "LOCALAPPDATA/code-server/Data")]
    public void Other_systems_have_their_own_folders(string system, string editor, string server)
    {
        IEnumerable<string> places = EditorFolder.UsualPlaces(system, "~", name =>
            name.EndsWith("APPDATA", StringComparison.Ordinal) ? name : null
        );
        Assert.Superset(
            new HashSet<string> { editor, server },
            places.Select(place => place.Replace('\\', '/')).ToHashSet()
        );
    }

    [Fact]
    public async Task Installing_the_kernel_turns_on_completion_in_VS_Code()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "These are Linux's folders.");
        string settings = home.Write(".config/Code/User/settings.json", "{ \"mine\": 1 }");
        Directory.CreateDirectory(home.At(".vscode/extensions/ms-toolsai.jupyter-2026.1.0"));
        Assert.Contains("optional  Its completion of C#", (await Tool("doctor")).Output);
        Assert.Equal(0, (await Tool("install", "jupyter")).ExitCode);
        Assert.Equal("{ \"mine\": 1 }", File.ReadAllText($"{settings}.1.bak"));
        Assert.Matches(@"ok +Its completion of C#[\s\S]*ok +The kernel, registered", (await Tool("doctor")).Output);
    }

    [Theory]
    [InlineData("", "{\n    LINE\n}\n")]
    [InlineData(
        "// è {\n{ // mine\n \"a\": { \"b\": [1,], },\n}",
        "// è {\n{\n    LINE, // mine\n \"a\": { \"b\": [1,], },\n}"
    )]
    [InlineData("{ \"NAME\": { \"r\": [] } }", "{ \"NAME\": { \"csharp\": [\".\"], \"r\": [] } }")]
    [InlineData("{ \"NAME\": { \"c#\": [] } }", "{ \"NAME\": { \"c#\": [] } }")]
    [InlineData("{ \"NAME\": 3 }", null)]
    [InlineData("{ \"a\": ", null)]
    public void The_setting_is_added_to_what_is_there(string before, string after)
    {
        static string Spell(string text) =>
            text?.Replace("LINE", CompletionSetting.Line).Replace("NAME", "jupyter.completionTriggerCharacters");
        Assert.Equal(Spell(after), CompletionSetting.Add(Spell(before)));
    }

    /// <summary>The runtime that runs the tests, under the name of the next one and with no other beside it.</summary>
    [Fact]
    public async Task With_only_a_newer_dotnet_the_tool_starts_and_says_what_is_missing()
    {
        Copy(Path.Combine(DotNet.Root, "host"), "dotnet/host");
        Copy(
            System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory(),
            "dotnet/shared/Microsoft.NETCore.App/11.0.0"
        );
        string dotnet = home.At($"dotnet/{Path.GetFileName(DotNet.Path)}");
        File.Copy(DotNet.Path, dotnet);

        Csp doctor = await Shell.Run(Repository.Course.Root, dotnet, [typeof(Course).Assembly.Location, "doctor"]);
        Assert.Equal(1, doctor.ExitCode);
        Assert.StartsWith(
            "MISSING   The .NET 10 SDK: install the .NET 10 SDK from https://dotnet.microsoft.com/download/dotnet/10.0",
            doctor.Output
        );
        Csp build = await Shell.Run(
            Repository.Course.Root,
            dotnet,
            [typeof(Course).Assembly.Location, "build", "00", "--out", home.At("site")]
        );
        Assert.Equal((2, true), (build.ExitCode, build.Error.Contains("download/dotnet/10.0")));

        void Copy(string from, string to)
        {
            foreach (string file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
            {
                File.Copy(file, home.Write($"{to}/{Path.GetRelativePath(from, file)}", ""), overwrite: true);
            }
        }
    }

    public void Dispose() => home.Dispose();

    private Task<Csp> Tool(params string[] arguments) =>
        Shell.Run(Repository.Course.Root, DotNet.Path, [typeof(Course).Assembly.Location, .. arguments], home.AsHome());
}
