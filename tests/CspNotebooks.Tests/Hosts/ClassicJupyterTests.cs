using System.Diagnostics;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>
/// nbconvert and the classic Notebook, with the kernel that <c>csp install jupyter</c> registers, under the Italian
/// culture.
/// </summary>
[Collection(Kernels.Name)]
public sealed class ClassicJupyterTests : IDisposable
{
    private const string Name = "00-start-here.ipynb";

    private readonly Scratch home = new();

    /// <summary>
    /// Inside the checkout, so that setup.dib finds the library, but apart from the sources, which Jupyter would save
    /// over.
    /// </summary>
    private readonly string folder = Directory
        .CreateDirectory(Repository.At(".build", $"jupyter-{Path.GetRandomFileName()}"))
        .FullName;

    [Fact]
    public async Task A_notebook_runs_under_nbconvert()
    {
        string notebook = Path.Combine(folder, Name);
        string[] arguments = ["--to", "notebook", "--execute", "--inplace", notebook];
        await Shell.Succeed(Repository.Program("jupyter-nbconvert"), arguments, await Prepare());
        var outputs = Notebook.Load(notebook).Cells.SelectMany(cell => cell.Outputs).ToArray();
        Assert.Contains("Exercise ages: not attempted.", outputs.Shown());
        Assert.Contains("data-start=\"stepper\"", outputs.Shown("text/html"));
        Assert.Contains("data-start=\"plot\"", outputs.Shown("text/html"));
    }

    [Fact]
    public async Task In_a_live_page_with_no_network_the_stepper_steps_and_charts_draw()
    {
        string program = Repository.Program("jupyter-notebook");
        string token = Guid.NewGuid().ToString("N");
        int port = JupyterClient.FreePorts(1)[0];
        string[] arguments =
        [
            "--no-browser",
            "--allow-root",
            "--ip=127.0.0.1",
            $"--port={port}",
            "--port-retries=0",
            $"--NotebookApp.token={token}",
            $"--notebook-dir={folder}",
        ];
        using Process server = Shell.Start(program, arguments, await Prepare());
        try
        {
            await Shell.AwaitLine(server, "is running at");
            await using Chromium browser = await Chromium.Open(
                $"http://127.0.0.1:{port}/notebooks/{Name}?token={token}"
            );
            await browser.Page.WaitForFunctionAsync(
                "() => window.Jupyter?.notebook?.kernel?.info_reply?.status === 'ok'"
            );
            await browser.Page.EvaluateAsync("Jupyter.notebook.execute_all_cells()");
            await browser.Page.Locator(".verdict").WaitForAsync();
            await browser.StepTheQueens();
            await browser.ExpectChartsDrawn();
            Assert.Equal(3, await browser.Page.Locator(".js-plotly-plot").CountAsync());
            const string requireWorks =
                "new Promise(done => requirejs(['base/js/namespace'], it => done(it === Jupyter)))";
            Assert.True(await browser.Page.EvaluateAsync<bool>(requireWorks));
            Assert.DoesNotContain(browser.Complaints, one => one.StartsWith("asked for", StringComparison.Ordinal));
            Assert.DoesNotContain(browser.Complaints, one => one.StartsWith("Error: <", StringComparison.Ordinal));
        }
        finally
        {
            server.Kill(entireProcessTree: true);
            await server.WaitForExitAsync();
        }
    }

    public void Dispose()
    {
        home.Dispose();
        Directory.Delete(folder, recursive: true);
    }

    private async Task<(string, string)[]> Prepare()
    {
        Array.ForEach([Name, "setup.dib"], file =>
            File.Copy(Repository.At("notebooks", file), Path.Combine(folder, file))
        );
        Assert.Equal(0, (await Csp.Run("install", "jupyter", "--prefix", home.Folder)).ExitCode);
        return
        [
            ("JUPYTER_DATA_DIR", home.At("share/jupyter")),
            ("JUPYTER_CONFIG_DIR", home.At("config")),
            ("LANG", BuiltCourse.Italian),
            ("LC_ALL", BuiltCourse.Italian),
        ];
    }
}
