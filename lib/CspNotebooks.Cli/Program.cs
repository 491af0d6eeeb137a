using System.CommandLine;
using System.Globalization;
using System.Text;

namespace CspNotebooks.Cli;

/// <summary>
/// The <c>csp</c> command. It exits with 0 when it answered, 1 when a notebook failed or could not run, and 2 on bad
/// input or usage.
/// </summary>
internal static class Program
{
    public const int Answered = 0;
    public const int NotebookFailed = 1;
    public const int BadInput = 2;

    public static async Task<int> Run(string[] arguments, TextWriter output, TextWriter error)
    {
        // Numbers and usage messages are the same in every country.
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;

        var noResponseFiles = new ParserConfiguration { ResponseFileTokenReplacer = null };
        ParseResult parsed = Commands().Parse(arguments is [] ? ["--help"] : arguments, noResponseFiles);
        if (parsed.Errors is [.., var last])
        {
            return await Refuse($"{last.Message}{Suggestion(parsed)} See '{HelpCommand(parsed)}'.");
        }

        var console = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,
        };
        try
        {
            return await parsed.InvokeAsync(console);
        }
        catch (OperationCanceledException)
        {
            return await Refuse("Stopped.");
        }
        catch (Exception failure) when (failure is ModelException or IOException or UnauthorizedAccessException)
        {
            return await Refuse(failure.Message);
        }

        async Task<int> Refuse(string reason)
        {
            await error.WriteLineAsync($"csp: {reason}");
            return BadInput;
        }
    }

    private static Task<int> Main(string[] arguments)
    {
        if (arguments is ["flatzinc", ..])
        {
            WarmUp.Start();
        }

        Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return Run(arguments, Console.Out, Console.Error);
    }

    private static RootCommand Commands() =>
        new("A course kit on constraint satisfaction: builds the course site, and solves problems.")
        {
            new BuildCommand(),
            new SolveCommand(),
            new PropagateCommand(),
            new ExperimentCommand(),
            new GradeCommand(),
            new NewCommand(),
            new InstallCommand(),
            new DoctorCommand(),
            new FlatZincCommand(),
            new KernelCommand(),
        };

    private static string HelpCommand(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        return command is RootCommand ? "csp --help" : $"csp {command.Name} --help";
    }

    private static string Suggestion(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        var options = command.Options.Select(option => option.Name);
        var subcommands = command.Subcommands.Select(inner => inner.Name);
        string[] known = [.. options, .. subcommands];

        var unknown = parsed.Tokens.Select(token => token.Value).Where(word => !known.Contains(word));
        return unknown.Select(word => Spelling.DidYouMean(word, known)).FirstOrDefault(hint => hint != "", "");
    }
}
