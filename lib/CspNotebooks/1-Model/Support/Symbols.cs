namespace CspNotebooks;

/// <summary>
/// Numbers a problem's symbols, so that algorithms see only integers and "red" is the same in every domain.
/// </summary>
internal sealed class Symbols
{
    private readonly Dictionary<string, int> codes = [];

    public List<string> Names { get; } = [];

    public int Add(string name)
    {
        if (codes.TryAdd(name, Names.Count))
        {
            Names.Add(name);
        }

        return codes[name];
    }

    public int? Find(string name) => codes.TryGetValue(name, out int code) ? code : null;

    public int CodeOf(string name) =>
        Find(name)
        ?? throw new ModelException($"'{name}' is in no variable's domain.{Spelling.DidYouMean(name, Names)}");
}
