namespace CspNotebooks.Formats;

/// <summary>
/// MiniZinc names every subexpression. One that is only another variable in disguise needs no domain of its own.
/// </summary>
internal sealed class Disguises
{
    private const int LongestChain = 20;

    private readonly Dictionary<Unknown, Disguise> disguises = [];

    /// <param name="rules">All the constraints.</param>
    /// <param name="needed">What must stay a variable.</param>
    public Disguises(List<Application> rules, HashSet<object> needed)
    {
        foreach (Application rule in rules)
        {
            if (Disguise.In(rule) is not { } disguise || needed.Contains(disguise.Defined) || !Fits(disguise))
            {
                OtherRules.Add(rule);
                continue;
            }

            disguises.Add(disguise.Defined, disguise);

            // An integer that stands behind another stays, so no later disguise can make a chain longer without end.
            needed.UnionWith(disguise.Sources.Where(source => !source.IsBoolean || rule.Name != "bool2int"));
        }
    }

    /// <summary>The constraints that no disguise has replaced.</summary>
    public List<Application> OtherRules { get; } = [];

    public bool Contains(Unknown x) => disguises.ContainsKey(x);

    /// <summary>Each disguise once, after those of its sources.</summary>
    public IEnumerable<Disguise> SourcesFirst()
    {
        IEnumerable<Unknown> ordered = disguises.Keys.SelectMany(x => Behind([x]).Reverse());
        return ordered.Where(Contains).Distinct().Select(x => disguises[x]);
    }

    /// <summary>Whether it is its variable's first disguise, and makes neither a cycle nor a long chain.</summary>
    private bool Fits(Disguise disguise)
    {
        Unknown[] chain = [.. Behind(disguise.Sources).Take(LongestChain)];
        return !Contains(disguise.Defined) && chain.Length < LongestChain && !chain.Contains(disguise.Defined);
    }

    /// <summary>Some variables, each followed by all that it stands for.</summary>
    private IEnumerable<Unknown> Behind(Unknown[] variables) =>
        variables.SelectMany(x => Behind(disguises.GetValueOrDefault(x)?.Sources ?? []).Prepend(x));
}
