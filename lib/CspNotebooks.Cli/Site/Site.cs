using CspNotebooks.Interactive;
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
        this.folder = Path.GetFullPath(Folders.CheckOut(folder));
        CheckNames(building);
        CheckNoSourceIsLost(building);

        var all = building.Concat(BuiltEarlier(course, building));
        contents = [.. all.OrderBy(notebook => notebook.Name, StringComparer.Ordinal)];
        Save(StyleSheet, Assets.Read("site.css", typeof(Site).Assembly) + Assets.Style);
        Save("assets/views.js", Assets.Script);
        Save(Assets.PlotlyFile, Assets.Plotly);
    }

    public void Write(Notebook notebook)
    {
        int at = Array.IndexOf(contents, notebook);
        Notebook? previous = contents.ElementAtOrDefault(at - 1);
        Notebook? next = contents.ElementAtOrDefault(at + 1);
        Save($"{notebook.Name}.ipynb", notebook.ToJson());
        Save($"{notebook.Name}.html", Pages.Lesson(notebook, previous, next));
    }

    /// <summary>Writes the index, and gives its path.</summary>
    public string WriteIndex()
    {
        Save("index.html", Pages.Index(contents));
        return At("index.html");
    }

    private static void CheckNames(Notebook[] building)
    {
        var pages = building.Select(notebook => notebook.Name).Append("index");
        foreach (var (name, count) in pages.CountBy(name => name, StringComparer.OrdinalIgnoreCase))
        {
            if (count > 1)
            {
                throw new ModelException($"Two pages would be called {name}.html. Rename that notebook.");
            }
        }
    }

    private void CheckNoSourceIsLost(Notebook[] building)
    {
        bool folderIsOurs = File.Exists(At(StyleSheet));
        foreach (Notebook notebook in building)
        {
            string copy = At($"{notebook.Name}.ipynb");
            if (File.Exists(copy) && (!folderIsOurs || AreOneFile(copy, Path.GetFullPath(notebook.Path))))
            {
                throw new ModelException(
                    $"The site would overwrite {copy}, which is a source notebook and not a built copy. "
                        + "Choose another folder with --out."
                );
            }
        }
    }

    private static bool AreOneFile(string path, string other) =>
        FollowLinks(path).Equals(FollowLinks(other), StringComparison.OrdinalIgnoreCase);

    private static string FollowLinks(string path)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var entry = new FileInfo(Path.Combine(FollowLinks(parent), Path.GetFileName(path)));
        FileSystemInfo? target = entry.LinkTarget is null ? null : entry.ResolveLinkTarget(returnFinalTarget: true);
        return target is null ? entry.FullName : FollowLinks(target.FullName);
    }

    /// <summary>Building one notebook again keeps the others of the course in the index.</summary>
    private IEnumerable<Notebook> BuiltEarlier(Course course, Notebook[] building)
    {
        foreach (string path in course.Notebooks)
        {
            bool hasPage = File.Exists(At($"{Path.GetFileNameWithoutExtension(path)}.html"));
            bool isBuiltAgain = building.Any(notebook => Path.GetFileName(path) == $"{notebook.Name}.ipynb");
            if (hasPage && !isBuiltAgain)
            {
                yield return Notebook.Load(path);
            }
        }
    }

    private string At(string name) => Path.Combine(folder, name);

    private void Save(string name, string text) => SafeFile.Write(At(name), text);
}
