using System.Collections.Concurrent;
using System.Text.Json.Nodes;

namespace CspNotebooks.Cli;

/// <summary>Tab and Shift+Tab: Jupyter's questions about code, put to .NET Interactive's language service.</summary>
internal sealed class CodeHelp(Backend backend)
{
    private const int MostOverloads = 6;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private KernelProcess? warm;
    private Offer? lastOffer;

    /// <summary>
    /// The first completion takes seconds, and JupyterLab waits for one, so it is asked for beforehand.
    /// </summary>
    public async Task WarmUp()
    {
        if (backend.Alive is { } kernel && kernel != warm)
        {
            warm = kernel;
            foreach (string code in (string[])["Sys", "System.Math.Abs"])
            {
                await Complete(Cursor.AtEnd(code));
                await Inspect(Cursor.AtEnd(code));
            }
        }
    }

    public async Task<JsonObject> Complete(Cursor cursor)
    {
        JsonObject? found = await Ask("RequestCompletions", cursor.ToCommand(), "CompletionsProduced");
        Cursor token = cursor.Back(letter => !char.IsWhiteSpace(letter));
        bool magic = cursor.Code.AsSpan(token.At, cursor.At - token.At) is ['#', '!', ..] or ['-', '-', ..];
        Cursor start = magic ? token : cursor.WordStart;
        string typed = cursor.Code[start.At..cursor.At];

        Completion[] matches = Matching(typed, Json.Objects(found?["completions"]).Select(Completion.Of));
        string[] names = [.. matches.Select(match => match.Name)];
        lastOffer = new Offer(cursor, start, names);
        IEnumerable<JsonNode> kinds = matches.Select(match => new JsonObject
        {
            ["text"] = match.Name,
            ["type"] = JupyterKind(match.Kind),
            ["start"] = start.CodePoints,
            ["end"] = cursor.CodePoints,
        });
        return new JsonObject
        {
            ["matches"] = Json.Strings(names),
            ["cursor_start"] = start.CodePoints,
            ["cursor_end"] = cursor.CodePoints,
            ["metadata"] = new JsonObject { ["_jupyter_types_experimental"] = new JsonArray([.. kinds]) },
        };
    }

    /// <summary>The name at or before the cursor; or else the call whose arguments are being written.</summary>
    public async Task<JsonObject> Inspect(Cursor cursor)
    {
        cursor = lastOffer?.Repair(cursor) ?? cursor;
        Cursor beforePunctuation = cursor.Back(letter => letter is '(' or ')' or '{' or ' ' or ';');
        string? text = await Hover(cursor.WordStart);
        text ??= await Signatures(cursor);
        text ??= await Hover(beforePunctuation.WordStart);
        return new JsonObject
        {
            ["found"] = text is not null,
            ["data"] = text is null ? [] : new JsonObject { ["text/plain"] = text },
            ["metadata"] = new JsonObject(),
        };
    }

    /// <summary>Whether a console should run what was typed, or wait for another line.</summary>
    public async Task<JsonObject> IsComplete(string code)
    {
        if (await Started() is null)
        {
            return new JsonObject { ["status"] = "unknown" };
        }

        JsonObject command = Cursor.AtEnd(code.TrimEnd()).ToCommand();
        command.Remove("linePosition", out JsonNode? end);

        JsonObject? found = await Ask("RequestDiagnostics", command, "DiagnosticsProduced");
        List<JsonObject> errors = [.. Json.Objects(found?["diagnostics"]).Where(IsSyntaxError)];
        if (errors is [])
        {
            return new JsonObject { ["status"] = "complete" };
        }

        // An error at the very end asks for more.
        return errors.All(error => JsonNode.DeepEquals(error["linePositionSpan"]?["start"], end))
            ? new JsonObject { ["status"] = "incomplete", ["indent"] = "" }
            : new JsonObject { ["status"] = "invalid" };
    }

    /// <summary>Each name once, and first those that also match in case.</summary>
    private static Completion[] Matching(string typed, IEnumerable<Completion> offered)
    {
        var matches = offered.Where(one => one.Name.StartsWith(typed, StringComparison.OrdinalIgnoreCase));
        var distinct = matches.DistinctBy(one => one.Name);
        return [.. distinct.OrderBy(one => !one.Name.StartsWith(typed, StringComparison.Ordinal))];
    }

    /// <summary>The compiler's errors of syntax are numbered from CS1000.</summary>
    private static bool IsSyntaxError(JsonObject diagnostic) =>
        $"{diagnostic["severity"]}" == "error" && $"{diagnostic["code"]}".StartsWith("CS1", StringComparison.Ordinal);

    /// <summary>Front ends choose an icon by Python's names for things.</summary>
    private static string JupyterKind(string kind) =>
        kind switch
        {
            "Method" or "ExtensionMethod" or "Delegate" => "function",
            "Class" or "Structure" or "Interface" or "Enum" => "class",
            "Property" or "Event" => "property",
            "Namespace" => "module",
            "Keyword" => "keyword",
            _ => "instance",
        };

    private async Task<string?> Hover(Cursor cursor)
    {
        if (!cursor.IsOnName)
        {
            return null;
        }

        // It comes as a signature, and then the documentation as a Markdown quotation.
        JsonObject? found = await Ask("RequestHoverText", cursor.ToCommand(), "HoverTextProduced");
        string text = $"{Json.Objects(found?["content"]).FirstOrDefault()?["value"]}";
        return text == "" ? null : text.Replace("\r\n> ", "\n\n").ReplaceLineEndings("\n");
    }

    private async Task<string?> Signatures(Cursor cursor)
    {
        JsonObject? found = await Ask("RequestSignatureHelp", cursor.ToCommand(), "SignatureHelpProduced");
        int active = (int?)found?["activeSignatureIndex"] ?? 0;
        var activeFirst = Json.Objects(found?["signatures"]).Index().OrderBy(overload => overload.Index != active);
        string[] overloads = [.. activeFirst.Select(overload => Describe(overload.Item))];
        string more = overloads.Length > MostOverloads ? $"\n\nAnd {overloads.Length - MostOverloads} more." : "";
        string shown = string.Join("\n\n", overloads.Take(MostOverloads)).ReplaceLineEndings("\n");
        return overloads is [] ? null : shown + more;

        static string Describe(JsonObject one) => $"{one["label"]}\n{one["documentation"]?["value"]}".TrimEnd();
    }

    private async Task<KernelProcess?> Started()
    {
        try
        {
            await backend.Get();
            return backend.Alive;
        }
        catch (ModelException)
        {
            // The next cell that is run says why.
            return null;
        }
    }

    /// <summary>The event that answers a question, or null if none comes.</summary>
    private async Task<JsonObject?> Ask(string type, JsonObject command, string answerKind)
    {
        var events = new ConcurrentQueue<KernelEvent>();
        if (await Started() is { } kernel)
        {
            await Task.WhenAny(kernel.Send(type, command, events.Enqueue), Task.Delay(Patience));
        }

        return events.LastOrDefault(happened => happened.Kind == answerKind)?.Body;
    }

    private sealed record Completion(string Name, string Kind)
    {
        /// <summary>Its text to insert is a snippet with places such as $1, which only VS Code understands.</summary>
        public static Completion Of(JsonObject item) =>
            new($"{item["filterText"] ?? item["displayText"]}", $"{item["kind"]}");
    }

    /// <summary>The names that were offered at a cursor, to replace what was typed from a start.</summary>
    private sealed record Offer(Cursor Cursor, Cursor Start, string[] Names)
    {
        /// <summary>
        /// To document a name in its list, VS Code's Jupyter extension appends it to as many letters of the cell as the
        /// cursor's column. That is the wrong text but on a first line with nothing typed, so this gives the right one.
        /// </summary>
        public Cursor? Repair(Cursor asked)
        {
            string kept = Cursor.Code[..Cursor.Column];
            string? name = Array.Find(Names, name => asked.Code == kept + name);
            return name is null ? null : Cursor.AtEnd(Cursor.Code[..Start.At] + name);
        }
    }
}
