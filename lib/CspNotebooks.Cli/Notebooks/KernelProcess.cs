using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CspNotebooks.Cli;

/// <summary>Something that .NET Interactive reports while it carries out a command.</summary>
internal sealed record KernelEvent(string Kind, JsonObject Body);

/// <summary>
/// The real .NET Interactive kernel, over the stdio protocol that Polyglot Notebooks uses: one JSON command a line in,
/// one event a line out. Started so, it opens no port.
/// </summary>
internal sealed class KernelProcess : IDisposable
{
    private readonly ConcurrentDictionary<string, Pending> pending = [];
    private readonly Queue<string> unwritten = [];
    private readonly Lock writing = new();
    private readonly Process process;
    private readonly Editor? editor;
    private int commands;
    private volatile bool isReady;

    /// <summary>A kernel that nobody sits in front of.</summary>
    public KernelProcess(string kernelPath, string workingFolder, params IEnumerable<(string, string)> environment)
        : this(kernelPath, workingFolder, editor: null, [("CSP_UNATTENDED", "1"), .. environment]) { }

    /// <summary>A kernel that may ask an editor for things, such as a line of input.</summary>
    public KernelProcess(string kernelPath, string workingFolder, Editor? editor, (string, string)[] environment)
    {
        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        string[] mode = editor is null ? ["stdio"] : ["[vscode]", "stdio"];
        var start = new ProcessStartInfo(DotNet.Path, [kernelPath, .. mode, "--working-dir", workingFolder])
        {
            WorkingDirectory = workingFolder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            CreateNoWindow = true,
        };
        start.Environment["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1";
        start.Environment["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1";
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        this.editor = editor;
        process = Process.Start(start)!;
        Ending = Listen();
    }

    /// <summary>
    /// Carries out a command that the kernel sends to its editor, and gives the event to answer with.
    /// </summary>
    public delegate Task<KernelEvent?> Editor(string type, JsonObject command);

    /// <summary>Without, a cell's run has only its error, so that endless printing fills no memory here.</summary>
    public bool KeepsOutputs { get; init; } = true;

    public bool HasEnded => Ending.IsCompleted;

    /// <summary>Why the kernel ended, once it has.</summary>
    public Task<string> Ending { get; }

    /// <summary>The memory that the kernel holds now.</summary>
    public long Megabytes
    {
        get
        {
            try
            {
                process.Refresh();
                return process.WorkingSet64 >> 20;
            }
            catch (InvalidOperationException)
            {
                return 0;
            }
        }
    }

    /// <summary>For a parallel loop that starts a kernel in each turn.</summary>
    public static ParallelOptions SideBySide(CancellationToken cancellation) =>
        new() { MaxDegreeOfParallelism = Math.Min(4, Environment.ProcessorCount), CancellationToken = cancellation };

    /// <summary>Runs one cell to its end.</summary>
    public async Task<CellRun> Run(
        string code,
        string language = "csharp",
        Action<string>? onDisplay = null,
        CancellationToken cancellation = default
    )
    {
        var run = new CellRun();
        string? failure = await Submit(code, language, Take).WaitAsync(cancellation);
        return failure is null ? run : run.Fail(failure);

        void Take(KernelEvent happened)
        {
            if (!KeepsOutputs && happened.Kind != "ErrorProduced")
            {
                return;
            }

            string? shown = run.Add(happened);
            if (shown is not null)
            {
                onDisplay?.Invoke(shown);
            }
        }
    }

    /// <summary>Sends a cell. The result is why it failed, or null.</summary>
    public Task<string?> Submit(string code, string language, Action<KernelEvent> onEvent) =>
        Send("SubmitCode", new JsonObject { ["code"] = code, ["targetKernelName"] = language }, onEvent);

    /// <summary>Sends any command. The result is why it failed, or null.</summary>
    public async Task<string?> Send(string type, JsonObject command, Action<KernelEvent> onEvent)
    {
        // The kernel takes a token that starts with another for its child, so all have one length.
        int number = Interlocked.Increment(ref commands);
        string token = $"c{number:D9}";
        var sent = new Pending(onEvent, new(TaskCreationOptions.RunContinuationsAsynchronously));
        pending[token] = sent;
        var envelope = new JsonObject
        {
            ["token"] = token,
            ["commandType"] = type,
            ["command"] = command,
        };
        Write(envelope);
        await Task.WhenAny((Task)sent.Outcome.Task, Ending);
        pending.TryRemove(token, out _);
        return sent.Outcome.Task.IsCompleted ? await sent.Outcome.Task : await EndedInCell();
    }

    /// <summary>The error of a cell under which the kernel has ended.</summary>
    public async Task<string> EndedInCell() => $"The kernel ended while it ran this cell. {await Ending}";

    /// <summary>The stop button.</summary>
    public void Cancel() => _ = Send("Cancel", [], _ => { });

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        _ = Ending.ContinueWith(_ => process.Dispose(), TaskScheduler.Default);
    }

    /// <summary>A cell can write to the kernel's own standard output, so a line may be anything.</summary>
    private static JsonObject? Parse(string line)
    {
        try
        {
            int start = line.IndexOf("{\"event\":", StringComparison.Ordinal);
            string json = start > 0 ? line[start..] : line;
            return json.StartsWith("{\"", StringComparison.Ordinal) ? Json.Parse(json) as JsonObject : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private async Task<string> Listen()
    {
        Task<string> errors = process.StandardError.ReadToEndAsync();
        Task reading = Task.Run(ReadEvents);
        await process.WaitForExitAsync();

        // A program that a cell started may outlive the kernel, and keep its pipes open.
        await Task.WhenAny(Task.WhenAll(reading, errors), Task.Delay(TimeSpan.FromSeconds(2)));
        return Obituary.Of(process.ExitCode, errors.IsCompletedSuccessfully ? await errors : "");
    }

    private async Task ReadEvents()
    {
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            JsonObject? message = Parse(line);
            if ($"{message?["eventType"]}" == "KernelReady")
            {
                isReady = true;
                Flush();
            }
            else if (message?["event"] is JsonObject body)
            {
                string cause = $"{(message["command"] as JsonObject)?["token"]}";
                Deliver(cause, new KernelEvent($"{message["eventType"]}", body));
            }
            else if (message?["commandType"] is not null && editor is not null)
            {
                _ = Answer(message, editor);
            }
        }
    }

    private void Deliver(string cause, KernelEvent happened)
    {
        // What a cell sets off, such as the cells of an import, has the cell's token with a suffix.
        string token = cause.Split('.')[0];
        if (!pending.TryGetValue(token, out Pending? sent) || sent.Outcome.Task.IsCompleted)
        {
            return;
        }

        if (cause == token && happened.Kind is "CommandSucceeded" or "CommandFailed")
        {
            sent.Outcome.SetResult(happened.Kind == "CommandFailed" ? $"{happened.Body["message"]}" : null);
        }
        else
        {
            sent.OnEvent(happened);
        }
    }

    private async Task Answer(JsonObject envelope, Editor carryOut)
    {
        KernelEvent? answer = await carryOut($"{envelope["commandType"]}", envelope["command"] as JsonObject ?? []);
        if (answer is not null)
        {
            Report(answer);
        }

        if (answer?.Kind != "CommandFailed")
        {
            Report(new KernelEvent("CommandSucceeded", []));
        }

        void Report(KernelEvent happened)
        {
            var report = new JsonObject
            {
                ["eventType"] = happened.Kind,
                ["event"] = happened.Body,
                ["command"] = envelope.DeepClone(),
                ["routingSlip"] = new JsonArray(),
            };
            Write(report);
        }
    }

    private void Write(JsonObject message)
    {
        lock (writing)
        {
            unwritten.Enqueue(message.ToJsonString());
        }

        Flush();
    }

    /// <summary>A kernel with an editor reads before it listens, and would lose what came before it is ready.</summary>
    private void Flush()
    {
        try
        {
            lock (writing)
            {
                while (isReady && unwritten.TryDequeue(out string? line))
                {
                    process.StandardInput.WriteLine(line);
                    process.StandardInput.Flush();
                }
            }
        }
        catch (Exception error) when (error is IOException or InvalidOperationException)
        {
            // The kernel has ended, which whoever waits for its answer is about to find.
        }
    }

    private sealed record Pending(Action<KernelEvent> OnEvent, TaskCompletionSource<string?> Outcome);
}
