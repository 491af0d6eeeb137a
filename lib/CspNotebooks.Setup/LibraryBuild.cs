using System;
using System.Collections.Concurrent;
using System.Collections.Generic;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Text;
using System.Threading;

/// <summary>Builds a clone's library into one folder of its .build/, and clears the others away.</summary>
internal sealed class LibraryBuild(string folder, Action<string> progress, CancellationToken stop)
{
    private const string SetupFile = "CspNotebooks.Setup.dll";
    private const int MostErrors = 20;
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(15);
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(1);

    private readonly string builds = Path.GetDirectoryName(folder)!;
    private readonly Stopwatch clock = Stopwatch.StartNew();

    private bool IsBuilt => File.Exists(LibraryFiles.Seal(folder));

    /// <exception cref="InvalidOperationException">It did not build. The message has the compiler's errors.</exception>
    public void Run()
    {
        Directory.CreateDirectory(builds);
        progress("Preparing the library. This happens once, and again when lib/ changes.");

        using FileStream turn = WaitForTurn();
        string[] log = IsBuilt ? [] : Publish();
        ClearOldBuilds();

        progress(IsBuilt ? "The library is built." : "The build failed.");
        if (!IsBuilt)
        {
            throw new InvalidOperationException($"The library did not build:\n{Errors(log)}");
        }
    }

    /// <summary>The errors in a build's log, or all of it if it names none.</summary>
    public static string Errors(string[] log)
    {
        string[] errors = [.. log.Where(line => line.Contains("error")).Distinct().Take(MostErrors)];
        return string.Join("\n", errors.Length > 0 ? errors : log);
    }

    /// <summary>Names the projects that a log reports as done, in lines such as "Project -> its DLL".</summary>
    public static string Done(IEnumerable<string> log)
    {
        var projects = log.Where(line => line.Contains(" -> ")).Select(line => line.Trim().Split(' ')[0]);
        string names = string.Join(", ", projects.Distinct());
        return names == "" ? "" : $" Done: {names}.";
    }

    /// <summary>Two notebooks may be opened at once: one builds, and the other waits for it.</summary>
    private FileStream WaitForTurn()
    {
        while (true)
        {
            try
            {
                return File.Open(Path.Combine(builds, "lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (clock.Elapsed < LongestWait)
            {
                progress($"Another notebook is building the library ({clock.Elapsed.TotalSeconds:0} s).");
                stop.WaitHandle.WaitOne(Tick);
                stop.ThrowIfCancellationRequested();
            }
        }
    }

    /// <summary>Runs dotnet publish, seals the folder if that succeeds, and gives what it printed.</summary>
    private string[] Publish()
    {
        var log = new ConcurrentQueue<string>();
        using Process dotnet = Process.Start(PublishCommand())!;
        dotnet.OutputDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        dotnet.ErrorDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        dotnet.BeginOutputReadLine();
        dotnet.BeginErrorReadLine();
        using (stop.Register(() => dotnet.Kill(entireProcessTree: true)))
        {
            while (!dotnet.WaitForExit(Tick))
            {
                progress($"Preparing the library ({clock.Elapsed.TotalSeconds:0} s).{Done(log)}");
            }

            // Only a wait with no limit also waits for the last lines of the log.
            dotnet.WaitForExit();
        }

        if (dotnet.ExitCode == 0)
        {
            KeepSetup();
            File.WriteAllText(LibraryFiles.Seal(folder), "");
        }

        return [.. log];
    }

    /// <summary>Leaves this code, compiled, where setup.dib looks for it. Another kernel may be looking now.</summary>
    private void KeepSetup()
    {
        string draft = Path.Combine(builds, "draft");
        File.Copy(Path.Combine(folder, SetupFile), draft, overwrite: true);
        File.Move(draft, Path.Combine(builds, SetupFile), overwrite: true);
    }

    private ProcessStartInfo PublishCommand()
    {
        // MSBuild splits a property at a comma or a semicolon, so paths are given from the working folder.
        string arguments =
            "publish lib/CspNotebooks.Interactive -c Release --nologo --disable-build-servers -tl:off "
            + $"-p:NotebookBuild={Path.GetFileName(folder)}";
        return new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = Path.GetDirectoryName(builds),
            Environment = { ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1" },
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
    }

    private void ClearOldBuilds()
    {
        foreach (string old in Directory.GetDirectories(builds))
        {
            string seal = LibraryFiles.Seal(old);
            if (old == folder || !File.Exists(seal))
            {
                continue;
            }

            try
            {
                File.Open(seal, FileMode.Open, FileAccess.Write, FileShare.None).Dispose();
                File.Delete(seal);
                Directory.Delete(old, recursive: true);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // A running kernel holds that build. A later one will clear it away.
            }
        }
    }
}
