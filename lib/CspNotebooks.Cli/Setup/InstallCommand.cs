using System.CommandLine;
using CspNotebooks.Interactive;

namespace CspNotebooks.Cli;

internal sealed class InstallCommand : Command
{
    private readonly Option<string> jupyterPrefix = new("--prefix")
    {
        Description = "Install under DIR/share/jupyter, not for the current user.",
        HelpName = "DIR",
    };
    private readonly Option<string> miniZincPrefix = new("--prefix")
    {
        Description = "Install as DIR/csp.msc, not for the current user.",
        HelpName = "DIR",
    };
    private readonly Option<string> userData = PolyglotSetup.UserDataOption();

    public InstallCommand()
        : base("install", "Registers this kit with another program.")
    {
        Offer("jupyter", "Registers the C# kernel with Jupyter and VS Code.", jupyterPrefix, JupyterSetup.Install);
        Offer("vscode", "Keeps Polyglot Notebooks from failing at its second start.", userData, PolyglotSetup.Mend);
        Offer("minizinc", "Registers the solver with MiniZinc, as csp.", miniZincPrefix, MiniZincSetup.Install);
    }

    /// <summary>A different file that is already there is kept beside the new one.</summary>
    public static void Install(string path, string text, TextWriter output)
    {
        if (File.Exists(path) && File.ReadAllText(path) != text)
        {
            string backup = SafeFile.BackUp(path);
            output.WriteLine($"The file that was there is kept as {backup}.");
        }

        SafeFile.Write(path, text);
    }

    private void Offer(string program, string description, Option<string> prefix, Action<string?, TextWriter> install)
    {
        var command = new Command(program, description) { prefix };
        command.SetAction(parsed => install(parsed.GetValue(prefix), parsed.InvocationConfiguration.Output));
        Add(command);
    }
}
