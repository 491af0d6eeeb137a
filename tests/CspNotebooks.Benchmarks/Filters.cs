namespace CspNotebooks.Benchmarks;

/// <summary>
/// The words that end a command line. Each chooses the cases whose names hold it, and none chooses all.
/// </summary>
internal sealed class Filters(string[] words)
{
    public bool Choose(string name) => words is [] || words.Any(name.Contains);
}
