using System.Text.Json;
using System.Text.Json.Nodes;
using CspNotebooks.Views;

namespace CspNotebooks.Cli;

/// <summary>The version of .NET Interactive that a tool manifest pins, and where NuGet keeps it.</summary>
internal sealed class KernelTool(string manifest)
{
    public const string Package = "microsoft.dotnet-interactive";

    /// <summary>The course's version or, outside a course, the one that this program was released with.</summary>
    public static KernelTool ForWorkingFolder =>
        Course.Nearest()?.Kernel is { Version: not null } pinned
            ? pinned
            : new(Assets.Read("course/.config/dotnet-tools.json", typeof(KernelTool).Assembly));

    /// <summary>Null if the manifest is broken, or does not name the kernel.</summary>
    public string? Version
    {
        get
        {
            try
            {
                return (string?)JsonNode.Parse(manifest)?["tools"]?[Package]?["version"];
            }
            catch (Exception error) when (error is JsonException or InvalidOperationException)
            {
                return null;
            }
        }
    }

    /// <summary>The kernel's DLL, if it is in NuGet's usual folder.</summary>
    public string? Restored
    {
        get
        {
            string? given = Environment.GetEnvironmentVariable("NUGET_PACKAGES");
            return Under(given ?? Path.Combine(Folders.Home, ".nuget", "packages"));
        }
    }

    /// <summary>The kernel's DLL, restored first if need be. Started directly, it is one process.</summary>
    /// <param name="folder">Whose NuGet settings count.</param>
    /// <param name="progress">Hears of a download.</param>
    public string Restore(string folder, TextWriter progress)
    {
        if (!DotNet.CanRunKernel)
        {
            throw new ModelException(
                $"The notebooks' kernel needs .NET 10, which {DotNet.Root} does not have. "
                    + $"Install the .NET 10 SDK from {DotNet.Download}; it can stand beside a newer one."
            );
        }

        if (Restored is { } known)
        {
            return known;
        }

        progress.WriteLine("Restoring the .NET Interactive kernel.");
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("csp");
        try
        {
            string copy = Path.Combine(scratch.FullName, "dotnet-tools.json");
            File.WriteAllText(copy, manifest);
            DotNet.Run(folder, "tool", "restore", "--tool-manifest", copy);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }

        string listing = DotNet.Run(folder, "nuget", "locals", "global-packages", "--list");
        string packages = listing.Split("global-packages:")[^1].Trim();
        string missing = $"'dotnet tool restore' ran, but {Package} {Version} is not in NuGet's package folder.";
        return Under(packages) ?? throw new ModelException(missing);
    }

    private string? Under(string packages)
    {
        string folder = Path.Combine(packages, Package, Version ?? "", "tools", "net10.0", "any");
        string path = Path.Combine(folder, "Microsoft.DotNet.Interactive.App.dll");
        return File.Exists(path) ? path : null;
    }
}
