using CspNotebooks.Views;

namespace CspNotebooks.Cli;

/// <summary>The folder that <c>csp build</c> writes.</summary>
internal sealed class Site
{
    /// <summary>Marks a folder as ours, so that its notebooks are known to be copies that may be replaced.</summary>
    private const string StyleSheet = "assets/course.css";

    private readonly string folder;
    private readonly Notebook[] contents;

    public Site(string folder, Course course, Notebook[] building)
    {
        this.folder = Path.GetFullPath(folder.Length > 0 ? folder : throw new ModelException("--out needs a folder."));
        Check(building);

        // Building one notebook again keeps the others of the course in the index.
        IEnumerable<Notebook> earlier = course.Notebooks
            .Where(path => File.Exists(At($"{Path.GetFileNameWithoutExtension(path)}.html")) && !building.Any(notebook => Path.GetFileName(path) == $"{notebook.Name}.ipynb"))
            .Select(Notebook.Load);
        contents = [.. building.Concat(earlier).OrderBy(notebook => notebook.Name, StringComparer.Ordinal)];
        Save(StyleSheet, Assets.Read("site.css", typeof(Site).Assembly) + Assets.Style);
        Save("assets/views.js", Assets.Script);
        Save(Assets.PlotlyFile, Assets.Plotly);
    }

    public void Write(Notebook notebook)
    {
        int at = Array.IndexOf(contents, notebook);
        Save($"{notebook.Name}.ipynb", notebook.ToJson());
        Save($"{notebook.Name}.html", Pages.Lesson(notebook, contents.ElementAtOrDefault(at - 1), contents.ElementAtOrDefault(at + 1)));
    }

    /// <summary>Writes the index, and gives its path.</summary>
    public string WriteIndex()
    {
        Save("index.html", Pages.Index(contents));
        return At("index.html");
    }

    /// <summary>A path with its links followed: two spellings may be one file.</summary>
    private static string Real(string path) => Path.GetDirectoryName(path) is { } parent
        ? new FileInfo(Path.Combine(Real(parent), Path.GetFileName(path))) is var entry && entry.LinkTarget is not null && entry.ResolveLinkTarget(true) is { } target ? Real(target.FullName) : entry.FullName
        : path;

    private void Check(Notebook[] building)
    {
        if (building.Select(notebook => notebook.Name).Append("index").CountBy(name => name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new ModelException($"Two pages would be called {twice}.html. Rename that notebook.");
        }

        foreach (Notebook notebook in building)
        {
            string copy = At($"{notebook.Name}.ipynb");
            if (File.Exists(copy) && (!File.Exists(At(StyleSheet)) || Real(copy).Equals(Real(Path.GetFullPath(notebook.Path)), StringComparison.OrdinalIgnoreCase)))
            {
                throw new ModelException($"The site would overwrite {copy}, which is a source notebook and not a built copy. Choose another folder with --out.");
            }
        }
    }

    private string At(string name) => Path.Combine(folder, name);

    private void Save(string name, string text) => SafeFile.Write(At(name), text);
}
