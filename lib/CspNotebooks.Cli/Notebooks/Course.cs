namespace CspNotebooks.Cli;

/// <summary>The folder that holds notebooks/ and the pinned kernel's manifest.</summary>
internal sealed class Course(string root)
{
    /// <summary>What each notebook runs first.</summary>
    public const string FirstCell = "#!import setup.dib";

    private const string NoCourse =
        "There is no course here: run this from the folder that holds notebooks/setup.dib, "
        + "or write one with 'csp new DIR'.";

    public string Root => root;

    public string NotebookFolder => Path.Combine(root, "notebooks");

    public IEnumerable<string> Notebooks => Folders.Files(NotebookFolder, "*.ipynb");

    public KernelTool Kernel => new(File.Exists(Manifest) ? File.ReadAllText(Manifest) : "");

    private string Manifest => Path.Combine(root, ".config", "dotnet-tools.json");

    public static Course Find() => Nearest() ?? throw new ModelException(NoCourse);

    /// <summary>The course around the working folder, or else the one that this program was built in.</summary>
    public static Course? Nearest()
    {
        foreach (string start in new[] { Environment.CurrentDirectory, AppContext.BaseDirectory })
        {
            for (var folder = new DirectoryInfo(start); folder is not null; folder = folder.Parent)
            {
                if (File.Exists(Path.Combine(folder.FullName, "notebooks", "setup.dib")))
                {
                    return new Course(Path.TrimEndingDirectorySeparator(folder.FullName));
                }
            }
        }

        return null;
    }

    /// <summary>The pinned kernel's DLL, restored first if need be.</summary>
    public string KernelPath(TextWriter progress)
    {
        if (Kernel.Version is null)
        {
            throw new ModelException(
                $"{Manifest} is missing, or does not name {KernelTool.Package}. 'csp doctor' says how to mend it."
            );
        }

        return Kernel.Restore(root, progress);
    }
}
