using System.Diagnostics;
using System.Text.Json.Nodes;
using CspNotebooks.Cli;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace CspNotebooks.Tests;

/// <summary>A student's hour in a real JupyterLab, in Chromium with no network, under the Italian culture.</summary>
[Collection(Kernels.Name)]
public sealed class JupyterLabTests : IDisposable
{
    private const string Name = "notebooks/00-start-here.ipynb";
    private const string Open = "jupyterapp.shell.currentWidget";

    private readonly Scratch course = Scratch.WithCourse();
    private readonly Scratch home = new();
    private Process server;
    private Chromium browser;

    private IPage Page => browser.Page;

    [Fact]
    public async Task A_notebook_runs_draws_stops_and_helps()
    {
        // The kernel writes plotly.js again where it is missing, as it is in a clone.
        Directory.Delete(course.At("notebooks/assets"), recursive: true);
        await using Chromium opened = browser = await Chromium.Open(await StartServer(), height: 5000);
        await AwaitKernel();
        await Command("notebook:run-all-cells");
        await Page.GetByText("Your progress").WaitForAsync();
        await browser.StepTheQueens();
        string light = await ExpectLiveCharts();

        await Page.EvaluateAsync("jupyterapp.commands.execute('apputils:change-theme', { theme: 'JupyterLab Dark' })");
        await Page.WaitForFunctionAsync(
            "light => getComputedStyle(document.querySelector('.csp .chart')).color !== light",
            light
        );
        await ExpectLiveCharts();

        await Page.EvaluateAsync($"{Open}.content.activeCellIndex = 1");
        await Command("notebook:clear-cell-output");
        await Expect(Page.GetByText("Ready. A search")).ToHaveCountAsync(0);
        await ExpectLiveCharts();
        await Command("docmanager:save");
        Assert.InRange(new FileInfo(course.At(Name)).Length, 50_000, 400_000);

        await Page.ReloadAsync();
        await AwaitKernel();
        await ExpectLiveCharts();
        await browser.StepTheQueens();

        await StopsAndKeepsVariables("new Backtracking { Budget = Budget.Unlimited }.Count(Problems.Queens(30))");
        await StopsAndKeepsVariables("while (true) { }");
        await Expect(await Run("int Deep(int n) => 1 + Deep(n + 1); Deep(0)")).ToContainTextAsync("Deep calls itself");
        await Expect(await Run("Console.Write($\"{problem.Name} {0.07}\");"))
            .ToContainTextAsync("Three rising numbers 0.07");

        await NamesSlips();
        await CompletesAndDocuments();

        // JupyterLab 4.6's own debugger throws this after each cell, while nothing is being debugged.
        Assert.DoesNotContain(browser.Complaints, complaint => !complaint.Contains("No active debugger session"));

        await Command("docmanager:save");
        Assert.Equal(["ages"], Notebook.Load(course.At(Name)).Cells.Select(cell => cell.Tag).OfType<string>());
    }

    [Fact]
    public async Task In_a_notebook_that_is_not_trusted_a_chart_is_a_still()
    {
        var chart = Show.Of(Compare.Counting(Problems.Abc(), new Backtracking()));
        JsonNode notebook = JsonNode.Parse(File.ReadAllText(course.At(Name)));
        notebook["cells"][1]["outputs"] = new JsonArray(
            new JsonObject
            {
                ["output_type"] = "display_data",
                ["data"] = new JsonObject { ["text/html"] = chart.ToHtml(), ["text/plain"] = $"{chart}" },
                ["metadata"] = new JsonObject(),
            }
        );
        course.Write(Name, notebook.ToJsonString());

        await using Chromium opened = browser = await Chromium.Open(await StartServer());
        ILocator still = Page.GetByAltText("Chart: A < B < C");
        await still.WaitForAsync();
        Assert.Equal(720, await still.EvaluateAsync<int>("image => image.decode().then(() => image.naturalWidth)"));
        Assert.False(await Page.EvaluateAsync<bool>("'cspPlots' in window"));
    }

    [Fact]
    public async Task A_topic_of_a_lecture_opens_its_notebook_at_its_section()
    {
        await using Chromium opened = browser = await Chromium.Open(await StartServer());

        await Page.Locator("a:text-is('this page')").ClickAsync();
        await Page.WaitForFunctionAsync($"() => {Open}.context?.path === 'docs/lectures.md'");
        await Command("fileeditor:markdown-preview");

        // In a narrow pane, JupyterLab misjudges the heights of the cells, and stops up to a screen short.
        await Page.EvaluateAsync(
            "[...jupyterapp.shell.widgets('main')]"
                + ".filter(tab => !tab.content?.hasClass('jp-MarkdownViewer')).forEach(tab => tab.dispose())"
        );
        await Page.Locator(".jp-MarkdownViewer a:text-is('04 › Which value? Fail last')").First.ClickAsync();

        ILocator section = Page.Locator(".jp-Notebook h2:has-text('Which value? Fail last')");
        await Expect(section).ToBeInViewportAsync(new() { Timeout = 30_000 });
    }

    public void Dispose()
    {
        server?.Kill(entireProcessTree: true);
        server?.WaitForExit();
        server?.Dispose();
        course.Dispose();
        home.Dispose();
    }

    /// <summary>Gives the notebook's address.</summary>
    private async Task<string> StartServer()
    {
        string program = Repository.Program("jupyter-lab");
        Assert.Equal(0, (await Csp.Run("install", "jupyter", "--prefix", home.Folder)).ExitCode);
        home.Write(
            "settings/@jupyterlab/apputils-extension/notification.jupyterlab-settings",
            """{"fetchNews": "false"}"""
        );
        (int port, string token) = (JupyterClient.FreePorts(1)[0], Guid.NewGuid().ToString("N"));
        server = Shell.Start(
            program,
            [
                "--no-browser",
                "--allow-root",
                "--ip=127.0.0.1",
                $"--port={port}",
                "--port-retries=0",
                $"--IdentityProvider.token={token}",
                $"--ServerApp.root_dir={course.Folder}",
                "--expose-app-in-browser",
                "--LabApp.extension_manager=readonly",
                "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
            ],
            ("JUPYTER_DATA_DIR", home.At("share/jupyter")),
            ("JUPYTER_CONFIG_DIR", home.At("config")),
            ("JUPYTERLAB_SETTINGS_DIR", home.At("settings")),
            ("LC_ALL", BuiltCourse.Italian)
        );
        await Shell.AwaitLine(server, "is running at");
        return $"http://127.0.0.1:{port}/lab/tree/{Name}?token={token}";
    }

    private Task<IJSHandle> AwaitKernel() =>
        Page.WaitForFunctionAsync(
            $"() => window.{Open.Replace(".", "?.")}?.sessionContext?.session?.kernel?.status === 'idle'"
        );

    private Task<System.Text.Json.JsonElement?> Command(string id) =>
        Page.EvaluateAsync($"jupyterapp.commands.execute('{id}').then(() => null)");

    /// <summary>All three are drawn by plotly.js, in the colour of the page's text, which is returned.</summary>
    private async Task<string> ExpectLiveCharts()
    {
        await Page.WaitForFunctionAsync(
            """
            () => {
              const rgb = colour => `${colour?.match(/\d+/g)?.slice(0, 3)}`;
              return [...document.querySelectorAll('.js-plotly-plot')]
                .filter(chart => rgb(chart.querySelector('.gtitle')?.style.fill) === rgb(getComputedStyle(chart).color)).length === 3;
            }
            """
        );
        await browser.ExpectChartsDrawn();
        return await Page.Locator(".csp .chart").First.EvaluateAsync<string>("chart => getComputedStyle(chart).color");
    }

    /// <summary>Types into a new last cell.</summary>
    private async Task<ILocator> Write(string code)
    {
        int cells = await Page.EvaluateAsync<int>($"{Open}.content.widgets.length");
        await Page.EvaluateAsync($"{Open}.content.activeCellIndex = {cells - 1}");
        await Command("notebook:insert-cell-below");
        ILocator cell = Page.Locator($".jp-Cell[data-windowed-list-index='{cells}']");
        await cell.Locator(".cm-content").ClickAsync();
        await Page.Keyboard.InsertTextAsync(code);
        return cell;
    }

    /// <summary>Gives the cell's output, once it has some.</summary>
    private async Task<ILocator> Run(string code)
    {
        ILocator output = (await Write(code)).Locator(".jp-OutputArea");
        await Page.Keyboard.PressAsync("Control+Enter");
        await output.Locator(".jp-OutputArea-output").First.WaitForAsync();
        return output;
    }

    private async Task StopsAndKeepsVariables(string code)
    {
        ILocator output = await Run($"Console.Write(\"on\"); {code}");
        await Page.Locator("[data-command='notebook:interrupt-kernel']").First.ClickAsync();
        await output.GetByText("Stopped. Your variables are kept.").WaitForAsync();
        await Expect(await Run("problem.Name")).ToContainTextAsync("Three rising numbers");
    }

    private async Task NamesSlips()
    {
        ILocator refused = await Run("""problem.Require(problem["A"] < problem["B"] < 3);""");
        await Expect(refused).ToContainTextAsync("""Write `problem["A"] < problem["B"] & problem["B"] < 3`""");
        ILocator warned = await Run("""new Problem().Variable("E", 5, 1)""");
        await Expect(warned).ToContainTextAsync("Warning: line 1: E goes from 5 up to 1");
    }

    private async Task CompletesAndDocuments()
    {
        ILocator cell = await Write("Problems.Que");
        ILocator choices = Page.Locator(".jp-Completer-item:visible .jp-Completer-match");

        // JupyterLab drops an answer that takes over a second, as one may on a busy machine.
        for (int tries = 0; tries < 20 && await choices.CountAsync() == 0; tries++)
        {
            await Page.Keyboard.PressAsync("Tab");
            await Page.WaitForTimeoutAsync(1500);
        }

        await Expect(choices).ToHaveTextAsync(["Queens", "QueensAllDifferent", "QueensOnSquares"]);
        await choices.Nth(1).ClickAsync();
        await Expect(cell.Locator(".cm-content")).ToHaveTextAsync("Problems.QueensAllDifferent");

        await Write("new Budget");
        await Page.Keyboard.PressAsync("Shift+Tab");
        await Page.Locator(".jp-Tooltip").GetByText("How much a run may spend").WaitForAsync();
    }
}
