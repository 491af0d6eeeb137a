using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using CspNotebooks.Cli;
using NetMQ;
using NetMQ.Sockets;

namespace CspNotebooks.Tests;

/// <summary>
/// A front end for <c>csp kernel</c>, written from Jupyter's messaging specification and not from its code.
/// </summary>
internal sealed class JupyterClient : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);
    private static readonly string[] Channels = ["shell", "control", "stdin", "iopub", "hb"];

    private readonly Scratch scratch = new();
    private readonly string key = Guid.NewGuid().ToString();
    private readonly Dictionary<string, NetMQSocket> sockets = [];

    public JupyterClient(string folder)
    {
        var connection = new JsonObject
        {
            ["ip"] = "127.0.0.1",
            ["transport"] = "tcp",
            ["key"] = key,
            ["signature_scheme"] = "hmac-sha256",
        };
        Ports = FreePorts(Channels.Length);
        foreach (var (channel, port) in Channels.Zip(Ports))
        {
            connection[$"{channel}_port"] = port;
            sockets[channel] = channel switch
            {
                "iopub" => new SubscriberSocket(),
                "hb" => new RequestSocket(),
                _ => new DealerSocket(),
            };
            sockets[channel].Options.Identity = "front end"u8.ToArray();
            sockets[channel].Options.Linger = TimeSpan.Zero;
            sockets[channel].Connect($"tcp://127.0.0.1:{port}");
        }

        ((SubscriberSocket)sockets["iopub"]).SubscribeToAnyTopic();
        string file = scratch.Write("connection.json", connection.ToJsonString());
        Process = Shell.Start(
            folder,
            DotNet.Path,
            [typeof(Course).Assembly.Location, "kernel", file],
            scratch.AsHome()
        );

        // A subscriber hears nothing until it has joined.
        do
        {
            Send("kernel_info_request", []);
            Receive("shell");
        } while (sockets["iopub"].Poll(PollEvents.PollIn, TimeSpan.FromMilliseconds(200)) == PollEvents.None);
    }

    public Process Process { get; }

    public int[] Ports { get; }

    public static int[] FreePorts(int count)
    {
        TcpListener[] listeners = [.. Enumerable.Range(0, count).Select(_ => new TcpListener(IPAddress.Loopback, 0))];
        Array.ForEach(listeners, listener => listener.Start());
        int[] ports = [.. listeners.Select(listener => ((IPEndPoint)listener.LocalEndpoint).Port)];
        Array.ForEach(listeners, listener => listener.Dispose());
        return ports;
    }

    public string[] Frames(string type, JsonObject content, string signingKey = null) =>
        RawFrames(type, content.ToJsonString(), signingKey);

    public string[] RawFrames(string type, string content, string signingKey = null)
    {
        var header = new JsonObject
        {
            ["msg_id"] = $"{Guid.NewGuid()}",
            ["session"] = "s",
            ["username"] = "u",
            ["msg_type"] = type,
            ["version"] = "5.3",
        };
        string[] parts = [header.ToJsonString(), "{}", "{}", content];
        return ["<IDS|MSG>", Sign(signingKey ?? key, parts), .. parts];
    }

    public void SendFrames(string[] frames, string channel = "shell") =>
        sockets[channel].SendMultipartBytes(frames.Select(Encoding.UTF8.GetBytes));

    /// <summary>Gives the message's id.</summary>
    public string Send(string type, JsonObject content, string channel = "shell")
    {
        string[] frames = Frames(type, content);
        SendFrames(frames, channel);
        return $"{JsonNode.Parse(frames[2])["msg_id"]}";
    }

    public Received Receive(string channel)
    {
        List<string> frames = null;
        Assert.True(
            sockets[channel].TryReceiveMultipartStrings(Patience, Encoding.UTF8, ref frames),
            $"Nothing came on {channel}."
        );
        string[] signed = [.. frames.SkipWhile(frame => frame != "<IDS|MSG>").Skip(1)];
        Assert.Equal(Sign(key, signed[1..5]), signed[0]);
        JsonObject header = JsonNode.Parse(signed[1]).AsObject();
        Assert.Equal(
            ["date", "msg_id", "msg_type", "session", "username", "version"],
            header.Select(field => field.Key).Order()
        );
        return new Received(
            $"{header["msg_type"]}",
            $"{JsonNode.Parse(signed[2])["msg_id"]}",
            JsonNode.Parse(signed[4])
        );
    }

    /// <summary>All that a request causes. It must come between a busy and an idle.</summary>
    public Exchange Await(string id, string channel = "shell", Action<Received> onOutput = null)
    {
        List<Received> heard = [];
        while (heard is not [.., { State: "idle" }])
        {
            if (Receive("iopub") is var message && message.Parent == id)
            {
                heard.Add(message);
                onOutput?.Invoke(message);
            }
        }

        Assert.Equal("busy", heard[0].State);
        Received reply = Receive(channel);
        Assert.Equal(id, reply.Parent);
        return new Exchange(reply.Type, reply.Content, heard[1..^1]);
    }

    public Exchange Ask(string type, JsonObject content, string channel = "shell") =>
        Await(Send(type, content, channel), channel);

    public Exchange Run(string code) => Ask("execute_request", new() { ["code"] = code });

    /// <summary>Runs a cell, and presses Stop as soon as it prints.</summary>
    public Exchange Interrupt(string code)
    {
        string interrupt = null;
        Exchange cell = Await(Send("execute_request", new() { ["code"] = code }), onOutput: output =>
            interrupt ??= output.Type == "stream" ? Send("interrupt_request", [], "control") : null
        );
        Received reply = Receive("control");
        Assert.Equal(("interrupt_reply", interrupt, "ok"), (reply.Type, reply.Parent, $"{reply.Content["status"]}"));
        return cell;
    }

    public string Heartbeat(string ping)
    {
        sockets["hb"].SendFrame(ping);
        return sockets["hb"].TryReceiveFrameString(Patience, out string pong) ? pong : null;
    }

    public void Dispose()
    {
        Process.Kill(entireProcessTree: true);
        Process.WaitForExit();
        Process.Dispose();
        sockets.Values.ToList().ForEach(socket => socket.Dispose());
        scratch.Dispose();
    }

    private static string Sign(string key, string[] parts) =>
        Convert.ToHexStringLower(
            HMACSHA256.HashData(Encoding.UTF8.GetBytes(key), Encoding.UTF8.GetBytes(string.Concat(parts)))
        );
}

internal sealed record Received(string Type, string Parent, JsonNode Content)
{
    public string State => (string)Content["execution_state"];
}

internal sealed record Exchange(string Type, JsonNode Reply, List<Received> Published)
{
    public string Status => $"{Reply["status"]}";

    public string Shown =>
        string.Concat(
            Published.Select(one => one.Content["text"] ?? one.Content["data"]?["text/plain"] ?? one.Content["evalue"])
        );
}
