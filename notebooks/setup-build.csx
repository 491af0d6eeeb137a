// Run by setup.dib when the library has to be built.
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Events;
using Microsoft.DotNet.Interactive.Formatting;

{
    string build = (string)AppContext.GetData("CspNotebooks.Wanted"), builds = System.IO.Path.GetDirectoryName(build);
    System.IO.Directory.CreateDirectory(builds);
    var cell = KernelInvocationContext.Current;
    var stop = cell.CancellationToken;
    var clock = System.Diagnostics.Stopwatch.StartNew();

    // Display() and Update() give their events different ids in this kernel, so an update would never show.
    // csp build leaves a line with such an id out of the site.
    string id = $"progress-{Guid.NewGuid()}";
    FormattedValue[] Plain(string text) => [new FormattedValue("text/plain", text)];
    void Progress(string text) => cell.Publish(new DisplayedValueUpdated(text, id, cell.Command, Plain(text)));
    const string Opening = "Preparing the library. This happens once, and again when lib/ changes.";
    cell.Publish(new DisplayedValueProduced("", cell.Command, Plain(Opening), id));

    // Two notebooks may be opened at once: one builds, and the other waits for it.
    System.IO.FileStream turn = null;
    while (turn == null)
    {
        try
        {
            turn = System.IO.File.Open(builds + "/lock", System.IO.FileMode.OpenOrCreate, System.IO.FileAccess.Write, System.IO.FileShare.None);
        }
        catch (System.IO.IOException) when (clock.Elapsed.TotalMinutes < 15)
        {
            Progress($"Another notebook is building the library ({clock.Elapsed.TotalSeconds:0} s).");
            await System.Threading.Tasks.Task.Delay(1000, stop);
        }
    }

    using (turn)
    {
        if (!System.IO.File.Exists(build + "/complete"))
        {
            // MSBuild splits a property at a comma or a semicolon, so paths are given from the working folder.
            var start = new System.Diagnostics.ProcessStartInfo("dotnet", new[]
            {
                "publish", "lib/CspNotebooks.Interactive", "-c", "Release", "--nologo", "--disable-build-servers", "-tl:off",
                "-p:NotebookBuild=" + System.IO.Path.GetFileName(build),
            })
            { WorkingDirectory = System.IO.Path.GetDirectoryName(builds), RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };
            start.Environment["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
            start.StandardOutputEncoding = System.Text.Encoding.UTF8;
            using var dotnet = System.Diagnostics.Process.Start(start);
            var log = new System.Collections.Concurrent.ConcurrentQueue<string>();
            dotnet.OutputDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
            dotnet.ErrorDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
            dotnet.BeginOutputReadLine();
            dotnet.BeginErrorReadLine();
            using (stop.Register(() => dotnet.Kill(entireProcessTree: true)))
            {
                while (!dotnet.WaitForExit(1000))
                {
                    string done = string.Join(", ", log.Where(line => line.Contains(" -> ")).Select(line => line.Trim().Split(' ')[0]).Distinct());
                    Progress($"Preparing the library ({clock.Elapsed.TotalSeconds:0} s).{(done == "" ? "" : $" Done: {done}.")}");
                }

                dotnet.WaitForExit();
            }

            if (dotnet.ExitCode != 0)
            {
                string[] errors = log.Where(line => line.Contains("error")).Distinct().Take(20).ToArray();
                AppContext.SetData("CspNotebooks.Errors", string.Join("\n", errors.Length > 0 ? errors : log));
            }
            else
            {
                System.IO.File.WriteAllText(build + "/complete", "");
            }
        }

        foreach (string old in System.IO.Directory.GetDirectories(builds).Where(old => old != build && System.IO.File.Exists(old + "/complete")))
        {
            try
            {
                System.IO.File.Open(old + "/complete", System.IO.FileMode.Open, System.IO.FileAccess.Write, System.IO.FileShare.None).Dispose();
                System.IO.File.Delete(old + "/complete");
                System.IO.Directory.Delete(old, recursive: true);
            }
            catch (Exception error) when (error is System.IO.IOException or UnauthorizedAccessException)
            {
                // A running kernel holds that build. A later one will clear it away.
            }
        }
    }

    Progress(System.IO.File.Exists(build + "/complete") ? "The library is built." : "The build failed.");
}
