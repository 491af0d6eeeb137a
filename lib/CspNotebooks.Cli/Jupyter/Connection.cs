using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CspNotebooks.Formats;

namespace CspNotebooks.Cli;

/// <summary>Jupyter's connection file: where the kernel is to listen, and how messages are signed.</summary>
internal sealed class Connection
{
    private readonly JsonObject json;
    private readonly string path;
    private readonly byte[] key;
    private readonly HashAlgorithmName hash;

    private Connection(JsonObject json, string path)
    {
        this.json = json;
        this.path = path;
        key = Encoding.UTF8.GetBytes(Setting("key"));
        hash = $"{json["signature_scheme"] ?? "hmac-sha256"}" switch
        {
            "hmac-sha256" or "" => HashAlgorithmName.SHA256,
            "hmac-sha384" => HashAlgorithmName.SHA384,
            "hmac-sha512" => HashAlgorithmName.SHA512,
            var other => throw Fault($"The signature_scheme '{other}' is not known. Use hmac-sha256."),
        };

        // NetMQ only imitates ipc, with a TCP port that nobody asked for.
        string transport = $"{json["transport"] ?? "tcp"}";
        if (transport != "tcp")
        {
            throw Fault($"The transport '{transport}' is not supported. Use tcp.");
        }
    }

    public static Connection Read(string path)
    {
        try
        {
            return Json.Parse(TextFile.Clean(TextFile.Read(path))) is JsonObject json
                ? new Connection(json, path)
                : throw new InputException("This is not a connection file: it holds no JSON object.", file: path);
        }
        catch (JsonException error)
        {
            int? line = (int?)error.LineNumber + 1;
            throw new InputException("This is not a connection file: its JSON is broken here.", line, file: path);
        }
    }

    /// <summary>The address of a channel, such as "shell".</summary>
    public string Address(string channel)
    {
        string host = Setting("ip");
        if (string.IsNullOrWhiteSpace(host))
        {
            throw Fault("The ip is empty. For this machine alone, it is 127.0.0.1.");
        }

        string port = Setting($"{channel}_port");
        if (!ushort.TryParse(port, out ushort number) || number == 0)
        {
            throw Fault($"The {channel}_port must be from 1 to 65535, and is '{port}'.");
        }

        bool bareVersion6 = host.Contains(':') && !host.StartsWith('[');
        return bareVersion6 ? $"tcp://[{host}]:{number}" : $"tcp://{host}:{number}";
    }

    /// <summary>A message's signature, in hexadecimal. An empty key turns signing off.</summary>
    public byte[] Sign(IEnumerable<byte[]> parts)
    {
        if (key is [])
        {
            return [];
        }

        using var digest = IncrementalHash.CreateHMAC(hash, key);
        foreach (byte[] part in parts)
        {
            digest.AppendData(part);
        }

        return Encoding.ASCII.GetBytes(Convert.ToHexStringLower(digest.GetHashAndReset()));
    }

    private string Setting(string name) =>
        json[name] is JsonValue value ? $"{value}" : throw Fault($"This connection file has no '{name}'.");

    private InputException Fault(string cause) => new(cause, file: path);
}
