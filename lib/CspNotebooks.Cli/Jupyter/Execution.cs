using System.Text.Json.Nodes;

namespace CspNotebooks.Cli;

/// <summary>One execute_request: it runs the cell, and passes on what the cell shows and asks.</summary>
internal sealed class Execution(Message request, int count, Channels channels, Backend backend)
{
    private const string Stopped = "Stopped. Your variables are kept.";
    private const string Stuck =
        "This cell, or an earlier one, is busy in code that Stop cannot reach. Wait for it, or restart the kernel.";
    private const string Replaced =
        "A new kernel has taken its place, without your variables: run the cells again from the first.";

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(4);

    private readonly TaskCompletionSource stop = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly HashSet<string> displayIds = [];
    private readonly bool silent = request.Flag("silent", otherwise: false);
    private CellOutput? firstError;
    private volatile bool ended;

    public static Task<KernelEvent?> Refuse(string what) =>
        Task.FromResult<KernelEvent?>(CommandFailed($"This notebook's host cannot do {what}."));

    public void Stop() => stop.TrySetResult();

    /// <summary>Gives the reply's content.</summary>
    public async Task<JsonObject> Run()
    {
        Publish("execute_input", new JsonObject { ["code"] = request.Code, ["execution_count"] = count });
        string? failure = string.IsNullOrWhiteSpace(request.Code) ? null : await Submit(request.Code, Show);
        if (failure is not null)
        {
            Show(CellOutput.Error(failure));
        }

        JsonObject reply = firstError is null ? await Success() : Failure(firstError);
        reply["execution_count"] = count;
        ended = true;
        return reply;
    }

    /// <summary>
    /// Does for .NET Interactive what Polyglot Notebooks does: it asks for input, and runs JavaScript.
    /// </summary>
    public Task<KernelEvent?> ActAsEditor(string type, JsonObject command)
    {
        if (type == "RequestInput" && request.Flag("allow_stdin", otherwise: true))
        {
            return Ask($"{command["prompt"]}", password: (bool?)command["isPassword"] == true);
        }

        if (type == "SubmitCode")
        {
            string script = $"<script>(async () => {{\n{command["code"]}\n}})();</script>";
            Show(CellOutput.Display("display_data", new JsonObject { ["text/html"] = script }, id: null));
            return Task.FromResult<KernelEvent?>(null);
        }

        return Refuse(type);
    }

    private static KernelEvent CommandFailed(string message) =>
        new("CommandFailed", new JsonObject { ["message"] = message });

    private static JsonObject Failure(CellOutput error)
    {
        var reply = (JsonObject)error.Content.DeepClone();
        reply["status"] = "error";
        return reply;
    }

    private async Task<JsonObject> Success()
    {
        var values = new JsonObject();
        foreach (var (name, expression) in request.Content["user_expressions"] as JsonObject ?? [])
        {
            List<CellOutput> outputs = [];
            string? failure = await Submit($"{expression}", outputs.Add);
            CellOutput value = outputs.Find(output => output.Type == "execute_result")
                ?? CellOutput.Display("execute_result", [], id: null);
            value.Content["status"] = "ok";
            values[name] = failure is null ? value.Content : Failure(CellOutput.Error(failure));
        }

        return new JsonObject
        {
            ["status"] = "ok",
            ["payload"] = new JsonArray(),
            ["user_expressions"] = values,
        };
    }

    /// <summary>Runs some code, and gives the reason if it fails.</summary>
    private async Task<string?> Submit(string code, Action<CellOutput> show)
    {
        KernelProcess kernel;
        try
        {
            kernel = await backend.Get();
        }
        catch (ModelException error)
        {
            return $"The kernel cannot start. {error.Message}";
        }

        if (kernel.HasEnded)
        {
            backend.Restart();
            return $"The kernel ended before this cell. {await kernel.Ending}\n{Replaced}";
        }

        Task<string?> outcome = kernel.Submit(code, "csharp", PassOn);
        await Task.WhenAny(outcome, stop.Task);
        string? failure = outcome.IsCompleted ? await outcome : await Interrupt(kernel, outcome);
        if (kernel.HasEnded)
        {
            backend.Restart();
            return $"{await kernel.EndedInCell()}\n{Replaced}";
        }

        return failure;

        void PassOn(KernelEvent happened)
        {
            if (!ended && CellOutput.Of(happened) is { } output)
            {
                show(output);
            }
        }
    }

    private static async Task<string?> Interrupt(KernelProcess kernel, Task<string?> outcome)
    {
        // A Cancel that overtakes its cell is lost, so it is repeated.
        Task giveUp = Task.Delay(Patience);
        while (!outcome.IsCompleted && !giveUp.IsCompleted)
        {
            kernel.Cancel();
            await Task.WhenAny(outcome, Task.Delay(250));
        }

        if (outcome.IsCompleted && await outcome is null)
        {
            return null;
        }

        // .NET Interactive reports a cancellation at once. Only its next answer shows that the cell has really ended.
        Task probe = kernel.Submit(";", "csharp", _ => { });
        return await Task.WhenAny(probe, giveUp) == probe ? Stopped : Stuck;
    }

    private async Task<KernelEvent?> Ask(string prompt, bool password)
    {
        while (channels.Stdin.TryRead(out _))
        {
            // An answer to a question that was stopped is no answer to this one.
        }

        channels.Prompt(request, new JsonObject { ["prompt"] = prompt, ["password"] = password });
        await Task.WhenAny(channels.Stdin.WaitToReadAsync().AsTask(), stop.Task);
        return channels.Stdin.TryRead(out Message? answer)
            ? new KernelEvent("InputProduced", new JsonObject { ["value"] = $"{answer.Content["value"]}" })
            : CommandFailed(Stopped);
    }

    private void Show(CellOutput output)
    {
        string type = output.Type;
        if (type == "error")
        {
            firstError ??= output;
        }
        else if (type == "execute_result")
        {
            output.Content["execution_count"] = count;
        }
        else if (output.DisplayId is { } id)
        {
            output.Content["transient"] = new JsonObject { ["display_id"] = id };
            bool isNew = displayIds.Add(id);
            type = isNew ? type : "update_display_data";
        }

        Publish(type, output.Content);
    }

    private void Publish(string type, JsonObject content)
    {
        if (!silent)
        {
            channels.Publish(type, request, content);
        }
    }
}
