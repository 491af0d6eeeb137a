using CspNotebooks.Cli;

namespace CspNotebooks.Tests;

/// <summary>
/// This build's packages, in a local feed. Their version is new, so that no cache can stand in for them.
/// </summary>
public sealed class Feed : IAsyncLifetime
{
    private readonly Scratch scratch = new();

    public string Folder => scratch.Folder;

    public string Version { get; } = $"0.0.0-test{DateTime.UtcNow.Ticks}";

    public async ValueTask InitializeAsync()
    {
        string configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;
        string[] pack = ["pack", "--no-build", "--disable-build-servers", "-c", configuration];
        await Shell.Succeed(DotNet.Path, [.. pack, "-o", Folder, $"-p:PackageVersion={Version}"]);
    }

    public ValueTask DisposeAsync()
    {
        string[] packages = Directory.GetDirectories(Repository.Packages, "cspnotebooks*");
        foreach (string unpacked in packages.SelectMany(package => Directory.GetDirectories(package, Version)))
        {
            Directory.Delete(unpacked, recursive: true);
        }

        scratch.Dispose();
        return ValueTask.CompletedTask;
    }
}
