namespace CspNotebooks.Views;

/// <summary>The solver's own source, as it was compiled.</summary>
internal static class SourceView
{
    public static View Of(string file, string[] methods) => Of(file, methods, FormerNames.Successors);

    public static View Of(string file, string[] methods, Dictionary<string, string[]> successors)
    {
        Excerpt[] excerpts = Find(file, methods, successors);
        return new View(() => Draw(excerpts), () => Text(excerpts));
    }

    public static Excerpt[] Find(string file, string[] methods) => Find(file, methods, FormerNames.Successors);

    public static string Text(Excerpt[] excerpts) => string.Join("\n\n", excerpts.Select(excerpt => excerpt.Code));

    public static Markup Draw(Excerpt[] excerpts)
    {
        var paths = excerpts.SelectMany(excerpt => SourceFile.PathsOf(excerpt.File)).Distinct();
        Markup links = Markup.Each(paths, (path, place) => $"{(place > 0 ? ", " : "")}{Link(path)}");
        Markup heading =
            $"""<p class="heading"><b>{links}</b> <span class="soft">from the library's source</span></p>""";
        return $"{heading}{Highlighter.Draw(Text(excerpts))}";
    }

    /// <summary>From the folder of the notebooks, in a clone and in a course folder alike.</summary>
    private static Markup Link(string path) => $"""<a href="../{path}" title="{path}">{Path.GetFileName(path)}</a>""";

    private static Excerpt[] Find(string file, string[] methods, Dictionary<string, string[]> successors)
    {
        string name = file.EndsWith(".cs", StringComparison.Ordinal) ? file[..^3] : file;
        IEnumerable<Excerpt> found = methods is []
            ? Files(name, successors).Select(source => source.Whole)
            : methods.SelectMany(method => Overloads(name, method, successors));
        return [.. found.Distinct()];
    }

    /// <summary>The file of this name, or else those that replace it.</summary>
    private static SourceFile[] Files(string name, Dictionary<string, string[]> successors)
    {
        if (SourceFile.Find(name) is { } file)
        {
            return [file];
        }

        return successors.TryGetValue(name, out string[]? names) ? [.. names.Select(Existing)] : throw NoFile(name);
    }

    /// <summary>The methods of this name, or else those that replace them.</summary>
    private static Excerpt[] Overloads(string file, string method, Dictionary<string, string[]> successors)
    {
        Excerpt[] overloads = [.. SourceFile.Find(file)?.Overloads(method) ?? []];
        if (overloads is [] && successors.TryGetValue($"{file}:{method}", out string[]? methods))
        {
            overloads = [.. methods.SelectMany(Successor)];
        }

        if (overloads is [] && successors.TryGetValue(file, out string[]? files))
        {
            overloads = [.. files.SelectMany(name => Existing(name).Overloads(method))];
        }

        if (overloads is [] && FormerNames.WasReleased(file, method))
        {
            // Its work is now spread over other methods, so the reader gets the whole file.
            overloads = [.. Files(file, successors).Select(source => source.Whole)];
        }

        if (overloads is [])
        {
            var present = Files(file, successors).SelectMany(source => source.MethodNames).Distinct();
            throw new ModelException($"{file}.cs has no method {method}. It has {Prose.List(present, most: 20)}.");
        }

        return overloads;
    }

    private static IEnumerable<Excerpt> Successor(string fileAndMethod)
    {
        string[] parts = fileAndMethod.Split(':');
        return Existing(parts[0]).Overloads(parts[1]);
    }

    private static SourceFile Existing(string name) => SourceFile.Find(name) ?? throw NoFile(name);

    private static ModelException NoFile(string name) =>
        new($"The solver has no file {name}.cs.{Spelling.DidYouMean(name, SourceFile.Names)}");
}
