using System.Diagnostics;
using System.Text.Json.Nodes;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>One kernel with the library loaded, for the tests that leave it alive.</summary>
public sealed class RunningKernel : IDisposable
{
    private readonly Scratch course = Scratch.WithCourse();

    public RunningKernel()
    {
        Client = new JupyterClient(course.At("notebooks"));
        Assert.StartsWith("Ready.", Client.Run("#!import setup.dib").Shown);
        Client.Run("var kept = 41;");
    }

    internal JupyterClient Client { get; }

    public void Dispose()
    {
        Client.Dispose();
        course.Dispose();
    }
}

/// <summary>
/// <c>csp kernel</c> against Jupyter's messaging specification, and against what real front ends send.
/// </summary>
[Collection(Kernels.Name)]
public class JupyterProtocolTests(RunningKernel kernel) : IClassFixture<RunningKernel>
{
    private readonly JupyterClient client = kernel.Client;

    [Theory]
    [InlineData("shell")]
    [InlineData("control")]
    public void The_kernel_describes_itself(string channel)
    {
        Exchange info = client.Ask("kernel_info_request", [], channel);
        Assert.Equal(("kernel_info_reply", "ok", "5.4"), (info.Type, info.Status, $"{info.Reply["protocol_version"]}"));

        // VS Code takes the cells' language from this name, and JupyterLab their colouring from the type.
        Assert.Equal(
            ("csharp", "text/x-csharp"),
            ($"{info.Reply["language_info"]["name"]}", $"{info.Reply["language_info"]["mimetype"]}")
        );
        Assert.Equal("ping", client.Heartbeat("ping"));
    }

    [Fact]
    public void A_cell_shows_its_outputs_in_order_and_is_counted()
    {
        int count = (int)client.Run("").Reply["execution_count"] + 1;
        Exchange cell = client.Run(
            "Console.Write(\"è😀\"); Console.Error.Write(\"!\"); Problems.Abc().Display(); Problems.Queens(4)"
        );
        Assert.Equal(
            ["execute_input", "stream", "stream", "display_data", "execute_result"],
            cell.Published.Select(one => one.Type)
        );
        Assert.Equal(
            ["stdout è😀", "stderr !"],
            cell.Published[1..3].Select(one => $"{one.Content["name"]} {one.Content["text"]}")
        );
        Assert.Equal(
            [count, count, count],
            new[] { cell.Published[0].Content, cell.Published[4].Content, cell.Reply }.Select(one =>
                (int)one["execution_count"]
            )
        );
        Assert.Equal(
            ["text/html", "text/plain"],
            cell.Published[4].Content["data"].AsObject().Select(form => form.Key)
        );

        Exchange silent = client.Ask(
            "execute_request",
            new()
            {
                ["code"] = "Console.Write(1); var quiet = Problems.Abc();",
                ["silent"] = true,
                ["user_expressions"] = new JsonObject { ["good"] = "quiet.Name", ["bad"] = "nothing" },
            }
        );
        Assert.Equal((0, count), (silent.Published.Count, (int)silent.Reply["execution_count"]));
        Assert.Equal("A < B < C", $"{silent.Reply["user_expressions"]["good"]["data"]["text/plain"]}");
        Assert.Equal("error", $"{silent.Reply["user_expressions"]["bad"]["status"]}");
    }

    [Fact]
    public void Half_an_emoji_in_a_cell_does_no_harm()
    {
        string[] frames = client.RawFrames(
            "execute_request",
            """{"code": "Console.Write(@\"\ud83d \ud83d\ude00 \\ud83d \" + '\\ud83d');"}"""
        );
        client.SendFrames(frames);
        Assert.Equal("\uFFFD 😀 \\ud83d \uFFFD", client.Await($"{JsonNode.Parse(frames[2])["msg_id"]}").Shown);
    }

    [Fact]
    public void Json_is_sent_as_an_object() =>
        Assert.Equal(
            1,
            (int)
                client.Run("\"{\\\"a\\\": 1}\".DisplayAs(\"application/json\");").Published[1].Content["data"][
                    "application/json"
                ]["a"]
        );

    [Theory]
    [InlineData(true, "aborted")]
    [InlineData(false, "ok")]
    public void An_error_ends_run_all_if_the_front_end_asks(bool stopOnError, string next)
    {
        string first = client.Send(
            "execute_request",
            new() { ["code"] = "await Task.Delay(500); int.Parse(\"x\")", ["stop_on_error"] = stopOnError }
        );
        string second = client.Send("execute_request", new() { ["code"] = "1" });
        Exchange failed = client.Await(first);
        Assert.Equal(("error", "error"), (failed.Status, failed.Published[^1].Type));
        Assert.Contains("FormatException", $"{failed.Reply["evalue"]}");
        Assert.Contains("FormatException", $"{failed.Reply["traceback"][0]}");
        Assert.Equal(next, client.Await(second).Status);
        Assert.Equal("ok", client.Run("1").Status);
    }

    [Theory]
    [InlineData("new Backtracking { Budget = Budget.Unlimited }.Count(Problems.Queens(30))")]
    [InlineData("while (true) { }")]
    [InlineData("while (true) Console.WriteLine(kept);")]
    [InlineData("PropagationExercises.Cascade.Check((_, _) => { while (true) { } })")]
    public void Stop_ends_a_cell_and_keeps_the_variables(string code)
    {
        Exchange stopped = client.Interrupt($"var before = kept + 1; Console.Write(\"on\"); {code}");
        Assert.Equal(("error", "Stopped. Your variables are kept."), (stopped.Status, $"{stopped.Reply["evalue"]}"));
        Assert.Equal("41 42", client.Run("Console.Write($\"{kept} {before}\");").Shown);
    }

    [Theory]
    [InlineData("Problems.Que|", 9, "Queens QueensAllDifferent QueensOnSquares")]
    [InlineData("var face = \"😀\";\r\nproblems(Problems.queensa|)", 35, "QueensAllDifferent")]
    [InlineData("kep| + 1", 0, "kept")]
    [InlineData("#!imp|", 0, "#!import")]
    public void Completion_is_narrowed_by_what_was_typed(string marked, int start, string matches)
    {
        JsonObject request = At(marked);
        JsonNode reply = client.Ask("complete_request", request).Reply;
        Assert.Equal(matches, string.Join(' ', reply["matches"].AsArray()));
        Assert.Equal((start, (int)request["cursor_pos"]), ((int)reply["cursor_start"], (int)reply["cursor_end"]));
    }

    [Theory]
    [InlineData("Problems.Que|ens(8)", "row of the queen")]
    [InlineData("Problems.Queens|", "row of the queen")]
    [InlineData("Problems.Queens(|", "row of the queen")]
    [InlineData("Problems.Queens(8|)", "row of the queen")]
    [InlineData("new Budget|()", "How much a run may spend")]
    [InlineData("Budget.Default.Ti|me", "How long the run may take")]
    [InlineData("new AutoSolver().Name|", "What views and charts call")]
    [InlineData("  |  ", null)]
    public void Inspection_shows_the_documentation(string marked, string words)
    {
        JsonNode reply = client.Ask("inspect_request", At(marked)).Reply;
        Assert.Equal(words is not null, (bool)reply["found"]);
        Assert.Contains(words ?? "", $"{reply["data"]["text/plain"]}");
    }

    /// <summary>
    /// The Jupyter extension sends the cell's first letters, as many as the cursor's column, and then the name.
    /// </summary>
    [Fact]
    public void VS_Code_gets_the_documentation_of_a_completion_on_any_line()
    {
        client.Ask("complete_request", At("var size = 8;\nProblems.Qu|"));
        Assert.Contains("row of the queen", $"{client.Ask("inspect_request", At("var size = Queens|")).Reply["data"]}");
    }

    [Theory]
    [InlineData("1 + 1", "complete")]
    [InlineData("if (kept > 0) {\n", "incomplete")]
    [InlineData("1 +* )", "invalid")]
    public void A_console_learns_whether_code_is_complete(string code, string status) =>
        Assert.Equal(status, client.Ask("is_complete_request", new() { ["code"] = code }).Status);

    [Fact]
    public void Progress_updates_in_place_and_ends_with_its_count()
    {
        List<Received> shown = client
            .Run(
                """
                var slow = new Backtracking { Observer = _ => System.Threading.Thread.Sleep(15) };
                var runs = Experiment.Run(Problems.Abc(), 40, [slow], threads: 1);
                """
            )
            .Published[1..];
        Assert.Equal(["display_data", "update_display_data"], shown.Select(one => one.Type).Distinct());
        Assert.Single(shown, one => one.Type == "display_data");
        Assert.Single(shown.DistinctBy(one => $"{one.Content["transient"]["display_id"]}"));
        Assert.Equal("Runs done: 40 of 40.", $"{shown[^1].Content["data"]["text/plain"]}");
    }

    [Fact]
    public void A_cell_can_ask_for_input_where_the_front_end_allows_it()
    {
        const string code = "await Microsoft.DotNet.Interactive.Kernel.GetInputAsync(\"Name?\")";
        string cell = client.Send("execute_request", new() { ["code"] = code, ["allow_stdin"] = true });
        Received question = client.Receive("stdin");
        Assert.Equal(
            ("input_request", cell, "Name?"),
            (question.Type, question.Parent, $"{question.Content["prompt"]}")
        );
        client.Send("input_reply", new() { ["value"] = "Ada" }, "stdin");
        Assert.Equal("Ada", client.Await(cell).Shown);
        Assert.Equal("error", client.Ask("execute_request", new() { ["code"] = code, ["allow_stdin"] = false }).Status);
    }

    [Fact]
    public void What_it_does_not_offer_is_answered_as_empty_or_passed_over()
    {
        client.Send("unheard_of_request", []);
        client.Send("comm_open", new() { ["comm_id"] = "one", ["target_name"] = "jupyter.widget.control" });
        Received closed = Enumerable
            .Repeat("iopub", 1000)
            .Select(client.Receive)
            .First(one => one.Type == "comm_close");
        Assert.Equal("one", $"{closed.Content["comm_id"]}");
        Assert.Empty(client.Ask("comm_info_request", []).Reply["comms"].AsObject());
        Assert.Empty(
            client.Ask("history_request", new() { ["hist_access_type"] = "tail", ["n"] = 1 }).Reply["history"].AsArray()
        );
    }

    [Fact]
    public void A_message_that_is_forged_damaged_or_repeated_is_dropped()
    {
        client.Run("var calls = 0;");
        string[] genuine = client.Frames("execute_request", new() { ["code"] = "calls += 1;" });
        client.SendFrames(genuine);
        client.Await($"{JsonNode.Parse(genuine[2])["msg_id"]}");

        client.SendFrames(genuine);
        client.SendFrames(client.Frames("execute_request", new() { ["code"] = "calls += 10;" }, signingKey: "another"));
        client.SendFrames([genuine[0], "", .. genuine[2..]]);
        client.SendFrames([.. genuine[..^1], "{\"code\": \"calls += 100;\"}"]);
        client.SendFrames(genuine[..3]);
        client.SendFrames(client.Frames("shutdown_request", [], signingKey: "another"), "control");
        Assert.Equal("1", client.Run("Console.Write(calls);").Shown);
    }

    [Fact]
    public void It_listens_only_where_the_connection_file_says()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "This reads /proc.");
        string[] sockets =
        [
            .. Family(client.Process.Id)
                .SelectMany(id => Directory.GetFiles($"/proc/{id}/fd"))
                .Select(descriptor => new FileInfo(descriptor).LinkTarget),
        ];
        IEnumerable<string> listening = Directory
            .GetFiles("/proc/net", "tcp*")
            .SelectMany(File.ReadLines)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(row => row[3] == "0A" && sockets.Contains($"socket:[{row[9]}]"))
            .Select(row => row[1]);
        Assert.Equal(2, Family(client.Process.Id).Count());
        Assert.Equal(client.Ports.Select(port => $"0100007F:{port:X4}").Order(), listening.Order());
    }

    [Fact]
    public void Outside_a_course_a_kernel_that_dies_says_why_and_a_shutdown_leaves_nothing_running()
    {
        using var folder = new Scratch();
        using var bare = new JupyterClient(folder.Folder);
        Assert.Contains("exited with code 3", bare.Run("Environment.Exit(3);").Shown);
        string overflow = bare.Run("int Deep(int n) => 1 + Deep(n + 1); Deep(0)").Shown;
        Assert.Matches(@"stack overflowed in .*Deep[\s\S]*run the cells again from the first", overflow);

        using var child = Process.GetProcessById(
            int.Parse(bare.Run("Console.Write(Environment.ProcessId);").Shown, provider: null)
        );
        Exchange end = bare.Ask("shutdown_request", new() { ["restart"] = true }, "control");
        Assert.Equal(("ok", true), (end.Status, (bool)end.Reply["restart"]));
        Assert.True(bare.Process.WaitForExit(TimeSpan.FromMinutes(1)));
        Assert.Equal((0, true), (bare.Process.ExitCode, child.HasExited));
    }

    [Theory]
    [InlineData("{\n\"ip\": ", "line 2")]
    [InlineData("{}", "has no 'key'")]
    [InlineData("""{"key": "", "ip": "127.0.0.1"}""", "has no 'shell_port'")]
    [InlineData("""{"key": "", "ip": "", "shell_port": 1}""", "The ip is empty")]
    [InlineData("""{"key": "", "ip": "127.0.0.1", "shell_port": 70000}""", "from 1 to 65535")]
    [InlineData("""{"key": "k", "signature_scheme": "hmac-md5"}""", "hmac-md5")]
    [InlineData("""{"key": "k", "transport": "ipc"}""", "Use tcp")]
    public async Task A_bad_connection_file_is_refused_with_its_cause(string text, string cause)
    {
        using var scratch = new Scratch();
        Csp run = await Shell.Run(
            scratch.Folder,
            DotNet.Path,
            [typeof(Course).Assembly.Location, "kernel", scratch.Write("connection.json", text)]
        );
        Assert.Equal(2, run.ExitCode);
        Assert.Contains(cause, run.Error);
    }

    /// <summary>A request for the place of the bar, which is counted in code points.</summary>
    private static JsonObject At(string marked) =>
        new() { ["code"] = marked.Replace("|", ""), ["cursor_pos"] = marked.Split('|')[0].EnumerateRunes().Count() };

    private static IEnumerable<int> Family(int parent) =>
        Process
            .GetProcessesByName("dotnet")
            .Select(process => process.Id)
            .Where(id =>
                id == parent
                || (
                    File.Exists($"/proc/{id}/status")
                    && File.ReadLines($"/proc/{id}/status").Contains($"PPid:\t{parent}")
                )
            );
}
