using System.Reflection;
using System.Text;
using CspNotebooks.Views;

namespace CspNotebooks.Cli;

/// <summary>A course folder's files, by their paths in it: those that this program carries, and its library.</summary>
internal static class CourseFiles
{
    public static IEnumerable<(string Name, byte[] Content)> All(bool withSolutions)
    {
        var files = Carried.Under("course/").Concat(Texts()).Concat(Library());
        return withSolutions ? files : files.Where(file => !IsSolution(file.Name));
    }

    private static bool IsSolution(string name) => name.StartsWith("notebooks/solutions/", StringComparison.Ordinal);

    /// <summary>plotly.js, and the solver's source to read, where a clone has it.</summary>
    private static IEnumerable<(string Name, byte[] Content)> Texts() =>
        SourceFile
            .All()
            .Append(new($"notebooks/{Assets.PlotlyFile}", Assets.Plotly))
            .Select(file => (file.Key, Encoding.UTF8.GetBytes(file.Value)));

    /// <summary>The assemblies, with the help that an editor shows.</summary>
    private static IEnumerable<(string Name, byte[] Content)> Library()
    {
        var files = NeededAssemblies().SelectMany(name => new[] { $"{name}.dll", $"{name}.xml" });
        return files.Where(IsHere).Select(file => ($"lib/{file}", File.ReadAllBytes(Here(file))));
    }

    /// <summary>The notebooks' assemblies and all that they need, but for .NET's own and the kernel's.</summary>
    private static List<string> NeededAssemblies()
    {
        List<string> needed = ["CspNotebooks.Interactive", "CspNotebooks.Setup", "Plotly.NET.CSharp"];
        for (int i = 0; i < needed.Count; i++)
        {
            AssemblyName[] references = Assembly.LoadFrom(Here($"{needed[i]}.dll")).GetReferencedAssemblies();
            var ours = references.Select(reference => reference.Name!).Where(name => IsHere($"{name}.dll"));
            needed.AddRange([.. ours.Except(needed)]);
        }

        return needed;
    }

    private static string Here(string file) => Path.Combine(AppContext.BaseDirectory, file);

    private static bool IsHere(string file) => File.Exists(Here(file));
}
