using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using NetMQ;
using NetMQ.Sockets;

namespace CspNotebooks.Cli;

/// <summary>
/// Jupyter's five sockets. One thread owns them and never waits for a cell, so the heart always beats.
/// </summary>
internal sealed class Channels : IDisposable
{
    private readonly Dictionary<string, NetMQSocket> sockets = new()
    {
        ["shell"] = new RouterSocket(),
        ["control"] = new RouterSocket(),
        ["stdin"] = new RouterSocket(),
        ["iopub"] = new PublisherSocket(),
        ["hb"] = new RouterSocket(),
    };

    private readonly Dictionary<string, Channel<Message>> inboxes = [];
    private readonly NetMQQueue<(string Channel, byte[][] Frames)> outbox = new();
    private readonly NetMQPoller poller = [];
    private readonly Wire wire;
    private readonly TextWriter log;
    private readonly Lock sending = new();
    private bool closed;

    public Channels(Connection connection, TextWriter log)
    {
        this.log = log;
        wire = new Wire(connection);
        try
        {
            Bind(connection);
        }
        catch (ModelException)
        {
            Dispose();
            throw;
        }

        foreach (string channel in (string[])["shell", "control", "stdin"])
        {
            inboxes[channel] = Channel.CreateUnbounded<Message>();
            sockets[channel].ReceiveReady += (_, ready) => Receive(channel, ready.Socket.ReceiveMultipartBytes());
            poller.Add(sockets[channel]);
        }

        NetMQSocket heart = sockets["hb"];
        heart.ReceiveReady += (_, _) => heart.SendMultipartBytes(heart.ReceiveMultipartBytes());
        outbox.ReceiveReady += (_, _) => Flush();
        poller.Add(heart);
        poller.Add(outbox);
        poller.RunAsync("Jupyter's sockets", isBackgroundThread: true);
    }

    public ChannelReader<Message> Shell => inboxes["shell"];

    public ChannelReader<Message> Control => inboxes["control"];

    public ChannelReader<Message> Stdin => inboxes["stdin"];

    /// <summary>Answers an X_request with an X_reply, where it came in.</summary>
    public void Reply(Message request, JsonObject content) =>
        Send(request.Channel, request.Sender, request.Type.Replace("_request", "_reply"), request, content);

    /// <summary>Tells every front end.</summary>
    public void Publish(string type, Message? cause, JsonObject content) =>
        Send("iopub", [Encoding.UTF8.GetBytes(type)], type, cause, content);

    /// <summary>Asks the front end that sent a cell for a line of input.</summary>
    public void Prompt(Message cell, JsonObject content) => Send("stdin", cell.Sender, "input_request", cell, content);

    public void Dispose()
    {
        lock (sending)
        {
            closed = true;
        }

        poller.Dispose();
        Flush();
        outbox.Dispose();
        foreach (NetMQSocket socket in sockets.Values)
        {
            socket.Dispose();
        }

        // This waits for the last replies to leave, but no longer than the sockets linger.
        NetMQConfig.Cleanup(block: true);
    }

    private void Bind(Connection connection)
    {
        var addresses = sockets.Keys.ToDictionary(channel => channel, connection.Address);
        foreach (var (channel, socket) in sockets)
        {
            // With a limit, a slow front end would silently lose outputs.
            socket.Options.SendHighWatermark = 0;
            socket.Options.Linger = TimeSpan.FromSeconds(1);
            socket.Options.IPv4Only = !addresses[channel].Contains('[');

            // A front end that reconnects keeps its name.
            if (socket is RouterSocket)
            {
                socket.Options.RouterHandover = true;
            }

            try
            {
                socket.Bind(addresses[channel]);
            }
            catch (Exception error) when (error is NetMQException or SocketException or ArgumentException)
            {
                throw new ModelException(
                    $"The {channel} channel cannot listen on {addresses[channel]}: {error.Message}"
                );
            }
        }
    }

    private void Receive(string channel, List<byte[]> frames)
    {
        try
        {
            inboxes[channel].Writer.TryWrite(wire.Decode(channel, frames));
        }
        catch (InvalidDataException fault)
        {
            log.WriteLine($"csp: A message on the {channel} channel was dropped, because {fault.Message}.");
        }
    }

    private void Send(string channel, byte[][] route, string type, Message? parent, JsonObject content)
    {
        lock (sending)
        {
            if (!closed)
            {
                outbox.Enqueue((channel, wire.Encode(route, type, parent, content)));
            }
        }
    }

    private void Flush()
    {
        while (outbox.TryDequeue(out var message, TimeSpan.Zero))
        {
            sockets[message.Channel].SendMultipartBytes(message.Frames);
        }
    }
}
