using System.CommandLine;
using System.Globalization;
using System.Text;

namespace CspNotebooks.Cli;

/// <summary>The <c>csp</c> command. It exits with 0 when it answered, 1 when a notebook failed or could not run, and 2 on bad input or usage.</summary>
internal static class Program
{
    public const int Answered = 0, NotebookFailed = 1, BadInput = 2;

    public static async Task<int> Run(string[] arguments, TextWriter output, TextWriter error)
    {
        // Numbers and usage messages are the same in every country.
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
        var root = new RootCommand("A course kit on constraint satisfaction: builds the course site, and solves problems.")
        {
            BuildCommand.Create(), SolveCommand.Create(), PropagateCommand.Create(), ExperimentCommand.Create(), GradeCommand.Create(),
            NewCommand.Create(), InstallCommand.Create(), DoctorCommand.Create(), FlatZincCommand.Create(),
            KernelCommand.Create(),
        };
        ParseResult parsed = root.Parse(arguments is [] ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            return parsed.Errors is [.., var last]
                ? throw new ModelException($"{last.Message}{Suggestion(parsed)} See 'csp {(parsed.CommandResult.Command == root ? "" : $"{parsed.CommandResult.Command.Name} ")}--help'.")
                : await parsed.InvokeAsync(new InvocationConfiguration { Output = output, Error = error, EnableDefaultExceptionHandler = false });
        }
        catch (Exception failure) when (failure is ModelException or IOException or UnauthorizedAccessException or OperationCanceledException)
        {
            await error.WriteLineAsync($"csp: {(failure is OperationCanceledException ? "Stopped." : failure.Message)}");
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

    private static string Suggestion(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        string[] known = [.. command.Options.Select(option => option.Name), .. command.Subcommands.Select(inner => inner.Name)];
        return parsed.Tokens.Where(token => !known.Contains(token.Value)).Select(token => Spelling.DidYouMean(token.Value, known)).FirstOrDefault(hint => hint != "") ?? "";
    }
}
