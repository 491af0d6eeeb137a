using System.CommandLine;

namespace CspNotebooks.Cli;

internal static class KernelCommand
{
    public static Command Create()
    {
        Argument<string> file = new("CONNECTION_FILE") { Description = "The ports and the key, from Jupyter." };
        var command = new Command("kernel", "Is the C# kernel that Jupyter starts. See 'csp install jupyter'.")
        {
            file,
        };

        // Some front ends add arguments of their own to a kernel's command line.
        command.TreatUnmatchedTokensAsErrors = false;
        command.SetAction(async (parsed, cancellation) =>
        {
            var connection = Connection.Read(parsed.GetRequiredValue(file));
            using var channels = new Channels(connection, parsed.InvocationConfiguration.Error);
            using var kernel = new JupyterKernel(channels);
            await kernel.Serve(cancellation);
        });
        return command;
    }
}
