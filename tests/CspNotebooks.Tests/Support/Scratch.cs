namespace CspNotebooks.Tests;

/// <summary>A temporary folder. Its name has a space and an accent, as a student's may.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("csp test é ").FullName;

    /// <summary>A folder from <c>csp new</c>.</summary>
    public static Scratch WithCourse(params string[] options)
    {
        var scratch = new Scratch();
        Csp run = Csp.Run(["new", scratch.Folder, .. options]).GetAwaiter().GetResult();
        Assert.Equal(0, run.ExitCode);
        return scratch;
    }

    /// <summary>An environment in which a program sees none of the user's own editors and settings.</summary>
    public (string, string)[] AsHome() =>
        [
            ("HOME", Folder),
            ("XDG_CONFIG_HOME", ""),
            ("XDG_DATA_HOME", ""),
            ("JUPYTER_DATA_DIR", ""),
            ("VSCODE_PORTABLE", ""),
            ("NUGET_PACKAGES", Repository.Packages),
        ];

    public string At(string name) => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(name)));
        File.WriteAllText(At(name), text);
        return At(name);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
