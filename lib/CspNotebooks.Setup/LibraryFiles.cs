using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;

/// <summary>Where a course's library lies, as source and compiled.</summary>
internal sealed class LibraryFiles(string root)
{
    private readonly string lib = Path.Combine(root, "lib");

    /// <summary>A clone has the library's source. A folder from csp new has it compiled.</summary>
    public bool HasSource => Directory.Exists(Path.Combine(lib, "CspNotebooks.Interactive"));

    /// <summary>The library of the course that a folder lies in.</summary>
    public static LibraryFiles Around(string start)
    {
        for (var folder = new DirectoryInfo(start); folder is not null; folder = folder.Parent)
        {
            var library = new LibraryFiles(folder.FullName);
            if (library.HasSource || File.Exists(Path.Combine(library.lib, "CspNotebooks.Interactive.dll")))
            {
                return library;
            }
        }

        throw new DirectoryNotFoundException(
            "The library is missing: keep this notebook inside the course folder, which holds lib/ and notebooks/."
        );
    }

    /// <summary>A build is whole once it has this file, and in use while a kernel holds the file open.</summary>
    public static string Seal(string build) => Path.Combine(build, "complete");

    /// <summary>Dot files are not the library's: macOS leaves .DS_Store and ._NAME about.</summary>
    public static bool IsVisible(string path) => !Path.GetFileName(path).StartsWith('.');

    /// <summary>
    /// The folder for the DLLs. Each version of the source gets its own, so a new build never touches files that a
    /// running kernel holds.
    /// </summary>
    public string CompiledFolder() => HasSource ? Path.Combine(root, ".build", Fingerprint()) : lib;

    private static void AddSources(string folder, List<string> sources)
    {
        sources.AddRange(Directory.GetFiles(folder).Where(IsVisible));
        foreach (string inner in Directory.GetDirectories(folder).Where(IsVisible))
        {
            if (Path.GetFileName(inner) is not ("bin" or "obj" or "CspNotebooks.Cli"))
            {
                AddSources(inner, sources);
            }
        }
    }

    private string Fingerprint()
    {
        var sources = new List<string>(Directory.GetFiles(root, "Directory.*.props"));
        AddSources(lib, sources);
        sources.Sort(StringComparer.Ordinal);

        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (string source in sources)
        {
            hash.AppendData(Encoding.UTF8.GetBytes(source.Substring(root.Length)));
            hash.AppendData(File.ReadAllBytes(source));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset(), 0, 8);
    }
}
