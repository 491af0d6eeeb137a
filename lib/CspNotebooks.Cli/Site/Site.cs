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
    private readonly (string Name, string Text)[] guides;
    private readonly Dictionary<string, string> sources = SourceFile.All();

    public Site(string folder, Course course, Notebook[] building)
    {
        this.folder = Path.GetFullPath(Folders.CheckOut(folder));
        CheckNames(building);
        CheckNoSourceIsLost(building);

        var all = building.Concat(BuiltEarlier(course, building));
        contents = [.. all.OrderBy(notebook => notebook.Name, StringComparer.Ordinal)];
        Save(StyleSheet, Assets.Read("site.css", typeof(Site).Assembly) + Assets.AllStyles);
        Save("assets/views.js", Assets.AllScripts);
        Save(Assets.PlotlyFile, Assets.Plotly);
        foreach (var (name, content) in Formulas.Files)
        {
            SafeFile.Write(At(name), content);
        }

        guides = [.. GuidesOf(course)];
        foreach (var (name, text) in guides)
        {
            Save(SiteLinks.GuidePage(name), Pages.Guide(text));
        }
    }

    public void Write(Notebook notebook)
    {
        int at = Array.IndexOf(contents, notebook);
        Notebook? previous = contents.ElementAtOrDefault(at - 1);
        Notebook? next = contents.ElementAtOrDefault(at + 1);
        Save($"{notebook.Name}.ipynb", notebook.ToJson());
        string page = Pages.Lesson(notebook, previous, next);
        foreach (string path in SiteLinks.SourcesIn(page).Where(sources.ContainsKey).ToList())
        {
            Save(SiteLinks.SourcePage(path), Pages.Source(path, sources[path]));
            page = SiteLinks.WithSourcePage(page, path);
        }

        Save($"{notebook.Name}.html", page);
    }

    /// <summary>Writes the index, and gives its path.</summary>
    public string WriteIndex()
    {
        Save("index.html", Pages.Index(contents, guides));
        return At("index.html");
    }

    /// <summary>A course folder may lack some.</summary>
    private static IEnumerable<(string Name, string Text)> GuidesOf(Course course)
    {
        foreach (string name in SiteLinks.Guides)
        {
            string path = Path.Combine(course.Root, "docs", $"{name}.md");
            if (File.Exists(path))
            {
                yield return (name, File.ReadAllText(path));
            }
        }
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
