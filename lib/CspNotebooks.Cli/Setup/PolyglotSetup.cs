using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using CspNotebooks.Interactive;

namespace CspNotebooks.Cli;

/// <summary>Puts a tool manifest where Polyglot Notebooks looks for one. <see cref="EditorFolder"/> says why.</summary>
internal static class PolyglotSetup
{
    private const string EmptyManifest = """
        {
          "version": 1,
          "isRoot": true,
          "tools": {}
        }

        """;

    public static Option<string> UserDataOption() =>
        new("--prefix")
        {
            Description = "The editor's user-data folder, which holds User/. By default, that of each editor found.",
            HelpName = "DIR",
        };

    public static EditorFolder[] Find(string? userData)
    {
        if (userData is null)
        {
            return [.. EditorFolder.All()];
        }

        if (userData == "" || File.Exists(userData) || Directory.Exists(Path.Combine(userData, "globalStorage")))
        {
            throw new ModelException(
                $"--prefix needs the folder that holds the editor's User/, and '{userData}' is not it."
            );
        }

        return [new EditorFolder(Path.GetFullPath(userData))];
    }

    public static void Mend(string? userData, TextWriter output)
    {
        EditorFolder[] editors = Find(userData);
        if (editors is [])
        {
            throw new ModelException(
                "No VS Code, Insiders, VSCodium or code-server was found. Start the editor once and run this again, "
                    + "or name its user-data folder with --prefix DIR."
            );
        }

        foreach (EditorFolder editor in editors)
        {
            output.WriteLine($"{editor.UserData}: {Mend(editor, output)}");
        }
    }

    public static bool IsManifest(string path)
    {
        try
        {
            JsonDocumentOptions lenient = new()
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            };
            return JsonNode.Parse(File.ReadAllText(path), documentOptions: lenient) is JsonObject;
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or JsonException)
        {
            return false;
        }
    }

    private static string Mend(EditorFolder editor, TextWriter output)
    {
        if (IsManifest(editor.Manifest))
        {
            return "Polyglot Notebooks has its manifest already, so nothing was changed.";
        }

        if (IsManifest(editor.StrayManifest))
        {
            // This one names the kernel that the extension has installed, so it need not download another.
            InstallCommand.Install(editor.Manifest, File.ReadAllText(editor.StrayManifest), output);
            File.Delete(editor.StrayManifest);
            return "Polyglot Notebooks is mended. If its kernel picker is empty now, restart the editor.";
        }

        bool known = Directory.Exists(Path.Combine(editor.UserData, "User"));
        InstallCommand.Install(editor.Manifest, EmptyManifest, output);
        return known
            ? "Polyglot Notebooks is prepared, and will start every time."
            : "Polyglot Notebooks is prepared. No editor has used this folder yet, so check that it is the right one.";
    }
}
