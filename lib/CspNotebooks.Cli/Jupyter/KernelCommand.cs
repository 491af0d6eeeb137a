using System.CommandLine;

namespace CspNotebooks.Cli;

internal sealed class KernelCommand : Command
{
    private readonly Argument<string> file = new("CONNECTION_FILE")
    {
        Description = "The ports and the key, from Jupyter.",
    };

    public KernelCommand()
        : base("kernel", "Is the C# kernel that Jupyter starts. See 'csp install jupyter'.")
    {
        Add(file);
        SetAction(Run);

        // Some front ends add arguments of their own to a kernel's command line.
        TreatUnmatchedTokensAsErrors = false;
    }

    private async Task Run(ParseResult parsed, CancellationToken cancellation)
    {
        var connection = Connection.Read(parsed.GetRequiredValue(file));
        using var channels = new Channels(connection, parsed.InvocationConfiguration.Error);
        using var kernel = new JupyterKernel(channels);
        await kernel.Serve(cancellation);
    }
}
