using System.Collections.Concurrent;
using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>
/// Tests that start kernels run alone: on a crowded machine, a notebook's time budget would change its outputs.
/// </summary>
[CollectionDefinition(Name, DisableParallelization = true)]
public sealed class Kernels : ICollectionFixture<BuiltCourse>
{
    public const string Name = "Kernels";
}

/// <summary>The course, built by the real command, once for each way that a test asks for.</summary>
public sealed class BuiltCourse : IDisposable
{
    public const string English = "en_US.UTF-8";
    public const string Italian = "it_IT.UTF-8";

    private readonly Scratch scratch = new();
    private readonly ConcurrentDictionary<(bool, string), Task<string>> sites = [];

    public static IEnumerable<string> Names => Repository.Course.Notebooks.Select(Path.GetFileNameWithoutExtension);

    /// <summary>The site's folder.</summary>
    public Task<string> Site(bool solutions, string locale) =>
        sites.GetOrAdd((solutions, locale), _ => Build(solutions, locale));

    public void Dispose() => scratch.Dispose();

    internal async Task<Notebook> Executed(string name, bool solutions, string locale)
    {
        string site = await Site(solutions, locale);
        return Notebook.Load(Path.Combine(site, $"{name}.ipynb"));
    }

    private async Task<string> Build(bool solutions, string locale)
    {
        string folder = scratch.At($"{solutions}-{locale}");
        string[] options = solutions ? ["--solutions"] : [];
        await Shell.Succeed(DotNet.Path, [Csp.Assembly, "build", "--out", folder, .. options], ("LC_ALL", locale));
        return folder;
    }
}
