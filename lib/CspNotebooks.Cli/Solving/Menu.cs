namespace CspNotebooks.Cli;

/// <summary>Things that an option chooses by name.</summary>
internal sealed class Menu<T>(string noun) : Dictionary<string, T>
{
    public string Names => string.Join(", ", Keys);

    public T Choose(string name) =>
        TryGetValue(name, out T? chosen) ? chosen : throw Catalogue.NoSuch(noun, name, [.. Keys]);

    public T? ChooseIfNamed(string? name) => name is null ? default : Choose(name);
}
