namespace CspNotebooks.Interactive;

/// <summary>
/// One editor's user data, where Polyglot Notebooks installs its own kernel. It looks for its tool manifest in
/// .config/, but has the SDK write it, and SDK 10 puts it one folder up. So its second start tries to write the
/// manifest again, and fails for good.
/// </summary>
/// <param name="UserData">The editor's folder that holds User/.</param>
internal sealed record EditorFolder(string UserData)
{
    public const string Polyglot = "ms-dotnettools.dotnet-interactive-vscode";

    private static readonly string[] Editors =
    [
        "Code",
        "Code - Insiders",
        "Code - OSS",
        "VSCodium",
        "VSCodium - Insiders",
    ];
    private static readonly string[] Servers = [".vscode-server", ".vscode-server-insiders", ".vscodium-server"];

    public string Storage => Path.Combine(UserData, "User", "globalStorage", Polyglot);

    public string Manifest => Path.Combine(Storage, ".config", "dotnet-tools.json");

    public string StrayManifest => Path.Combine(Storage, "dotnet-tools.json");

    public bool FailsAtNextStart => File.Exists(StrayManifest) && !File.Exists(Manifest);

    /// <summary>The folder of each editor that this user has started.</summary>
    public static IEnumerable<EditorFolder> All()
    {
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        return UsualPlaces(ThisSystem(), home, Environment.GetEnvironmentVariable)
            .Distinct()
            .Where(folder => Directory.Exists(Path.Combine(folder, "User")))
            .Select(folder => new EditorFolder(folder));
    }

    /// <summary>Where the editors keep their user data, unless they are told otherwise.</summary>
    public static IEnumerable<string> UsualPlaces(string system, string home, Func<string, string?> variable)
    {
        string settings = system switch
        {
            "windows" => Setting("APPDATA", "AppData", "Roaming"),
            "macos" => Path.Combine(home, "Library", "Application Support"),
            _ => Setting("XDG_CONFIG_HOME", ".config"),
        };
        string codeServer =
            system == "windows"
                ? Path.Combine(Setting("LOCALAPPDATA", "AppData", "Local"), "code-server", "Data")
                : Path.Combine(Setting("XDG_DATA_HOME", ".local", "share"), "code-server");
        string flatpak = Path.Combine(home, ".var", "app");
        string[] portable = variable("VSCODE_PORTABLE") is { Length: > 0 } own ? [Path.Combine(own, "user-data")] : [];
        return
        [
            .. Editors.Select(editor => Path.Combine(settings, editor)),
            .. Servers.Select(server => Path.Combine(home, server, "data")),
            codeServer,
            Path.Combine(flatpak, "com.visualstudio.code", "config", "Code"),
            Path.Combine(flatpak, "com.vscodium.codium", "config", "VSCodium"),
            .. portable,
        ];

        string Setting(string name, params string[] otherwise) =>
            variable(name) is { Length: > 0 } given ? given : Path.Combine([home, .. otherwise]);
    }

    /// <summary>
    /// The folder of the editor which started this kernel, wherever its user data lies. The extension runs
    /// 'dotnet tool run' in its folder, and Linux shows a parent's working folder.
    /// </summary>
    public static EditorFolder? OfThisKernel()
    {
        try
        {
            string? parent = File.ReadLines("/proc/self/status")
                .FirstOrDefault(line => line.StartsWith("PPid:", StringComparison.Ordinal));
            string? folder = new DirectoryInfo($"/proc/{parent?["PPid:".Length..].Trim()}/cwd").LinkTarget;
            return Path.GetFileName(folder) == Polyglot ? new(Path.GetFullPath("../../..", folder!)) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static string ThisSystem()
    {
        if (OperatingSystem.IsWindows())
        {
            return "windows";
        }

        return OperatingSystem.IsMacOS() ? "macos" : "linux";
    }
}
