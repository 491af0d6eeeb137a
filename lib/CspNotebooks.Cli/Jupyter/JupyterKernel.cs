using System.Diagnostics;
using System.Text.Json.Nodes;

namespace CspNotebooks.Cli;

/// <summary>
/// Answers the requests of Jupyter's messaging protocol. .NET Interactive, a child process, runs the cells.
/// </summary>
internal sealed class JupyterKernel : IDisposable
{
    private readonly CancellationTokenSource shutdown = new();
    private readonly HashSet<Message> abandoned = [];
    private readonly Queue<Message> waiting = [];
    private readonly Channels channels;
    private readonly Backend backend;
    private readonly CodeHelp help;
    private volatile Execution? running;
    private int executionCount;

    public JupyterKernel(Channels channels)
    {
        this.channels = channels;
        backend = new Backend((type, command) => running?.ActAsEditor(type, command) ?? Execution.Refuse(type));
        help = new CodeHelp(backend);
    }

    /// <summary>Runs until a front end asks it to shut down, or Jupyter itself has gone.</summary>
    public async Task Serve(CancellationToken cancellation)
    {
        using CancellationTokenRegistration link = cancellation.Register(shutdown.Cancel);
        Announce("starting", cause: null);
        Task ended = await Task.WhenAny(ServeShell(), ServeControl(), WatchJupyter());
        if (!shutdown.IsCancellationRequested)
        {
            await ended;
        }
    }

    public void Dispose()
    {
        backend.Dispose();
        shutdown.Dispose();
    }

    private static JsonObject Info() =>
        new()
        {
            ["protocol_version"] = Wire.ProtocolVersion,
            ["implementation"] = "csp",
            ["implementation_version"] = typeof(JupyterKernel).Assembly.GetName().Version?.ToString(3),
            ["language_info"] = new JsonObject
            {
                ["name"] = "csharp",
                ["version"] = "14.0",
                ["mimetype"] = "text/x-csharp",
                ["file_extension"] = ".cs",
                ["pygments_lexer"] = "csharp",
                ["codemirror_mode"] = "text/x-csharp",
            },
            ["banner"] = "C# for CspNotebooks, run by .NET Interactive.",
            ["debugger"] = false,
            ["help_links"] = new JsonArray(),
        };

    private async Task ServeShell()
    {
        while (true)
        {
            Message request = waiting.Count > 0 ? waiting.Dequeue() : await channels.Shell.ReadAsync(shutdown.Token);
            await Handle(request);
            bool ranACell = request.Type == "execute_request" && executionCount > 0;
            if (ranACell && await StaysIdle())
            {
                await help.WarmUp();
            }
        }
    }

    private async Task<bool> StaysIdle()
    {
        if (waiting.Count > 0)
        {
            return false;
        }

        Task pause = Task.Delay(TimeSpan.FromMilliseconds(300));
        Task nextRequest = channels.Shell.WaitToReadAsync().AsTask();
        return await Task.WhenAny(nextRequest, pause) == pause;
    }

    /// <summary>
    /// The control channel is served apart, so that Stop does not wait for the cell that it should stop.
    /// </summary>
    private async Task ServeControl()
    {
        await foreach (Message request in channels.Control.ReadAllAsync(shutdown.Token))
        {
            await Handle(request);
        }
    }

    /// <summary>
    /// A Jupyter that crashes shuts no kernel down. On Windows the variable holds a handle, not an id.
    /// </summary>
    private async Task WatchJupyter()
    {
        string? parent = OperatingSystem.IsWindows() ? null : Environment.GetEnvironmentVariable("JPY_PARENT_PID");
        using Process? jupyter = int.TryParse(parent, out int id) ? Find(id) : null;
        while (jupyter?.HasExited != true)
        {
            await Task.Delay(TimeSpan.FromSeconds(1), shutdown.Token);
        }

        static Process? Find(int id)
        {
            try
            {
                return Process.GetProcessById(id);
            }
            catch (ArgumentException)
            {
                return null;
            }
        }
    }

    private async Task Handle(Message request)
    {
        Announce("busy", request);
        JsonObject? reply = await Answer(request);
        if (reply is not null)
        {
            reply.TryAdd("status", "ok");
            channels.Reply(request, reply);
        }

        Announce("idle", request);
        if (request.Type == "shutdown_request")
        {
            await shutdown.CancelAsync();
        }
    }

    /// <summary>The reply's content. The protocol asks for none to a message that a kernel does not know.</summary>
    private async Task<JsonObject?> Answer(Message request)
    {
        switch (request.Type)
        {
            case "kernel_info_request":
                return Info();
            case "execute_request" when request.Channel == "shell":
                return await Execute(request);
            case "complete_request":
                return await help.Complete(Cursor.Of(request));
            case "inspect_request":
                return await help.Inspect(Cursor.Of(request));
            case "is_complete_request":
                return await help.IsComplete(request.Code);
            case "history_request":
                return new JsonObject { ["history"] = new JsonArray() };
            case "comm_info_request":
                return new JsonObject { ["comms"] = new JsonObject() };
            case "comm_open":
                // There are no widgets here, and the protocol wants an unknown target closed at once.
                string comm = $"{request.Content["comm_id"]}";
                channels.Publish("comm_close", request, new() { ["comm_id"] = comm, ["data"] = new JsonObject() });
                return null;
            case "interrupt_request":
                running?.Stop();
                return [];
            case "shutdown_request":
                return new JsonObject { ["restart"] = request.Flag("restart", otherwise: false) };
            default:
                return null;
        }
    }

    private async Task<JsonObject> Execute(Message request)
    {
        bool wasAbandoned = abandoned.Remove(request);
        if (wasAbandoned)
        {
            return new JsonObject { ["status"] = "aborted", ["execution_count"] = executionCount };
        }

        bool silent = request.Flag("silent", otherwise: false);
        if (!silent && request.Flag("store_history", otherwise: true))
        {
            executionCount++;
        }

        running = new Execution(request, executionCount, channels, backend);
        JsonObject reply = await running.Run();
        running = null;
        if ($"{reply["status"]}" == "error" && !silent && request.Flag("stop_on_error", otherwise: true))
        {
            AbandonQueuedCells();
        }

        return reply;
    }

    /// <summary>Run All ends at the first cell that fails or is stopped.</summary>
    private void AbandonQueuedCells()
    {
        while (channels.Shell.TryRead(out Message? queued))
        {
            waiting.Enqueue(queued);
        }

        abandoned.UnionWith(waiting.Where(queued => queued.Type == "execute_request"));
    }

    private void Announce(string state, Message? cause) =>
        channels.Publish("status", cause, new JsonObject { ["execution_state"] = state });
}
