namespace CspNotebooks;

/// <summary>MiniZinc's ways to pick a variable, by its names.</summary>
internal enum VariableChoice
{
    InputOrder,
    FirstFail,
    AntiFirstFail,
    Smallest,
    Largest,
    Occurrence,
    MostConstrained,
    MaxRegret,
    DomWDeg,
}

/// <summary>
/// MiniZinc's ways to branch on a variable, by its names. Those that first exclude a value come last.
/// </summary>
internal enum ValueChoice
{
    IndomainMin,
    IndomainMax,
    IndomainMiddle,
    IndomainMedian,
    IndomainRandom,
    IndomainSplit,
    IndomainSplitRandom,
    IndomainReverseSplit,
    IndomainInterval,
    OutdomainMin,
    OutdomainMax,
    OutdomainMedian,
    OutdomainRandom,
}

/// <summary>Some variables, by index, and how to search them.</summary>
internal sealed record SearchPhase(int[] Variables, VariableChoice Variable, ValueChoice Value);

/// <summary>A search that the model prescribes: its phases in turn.</summary>
internal sealed record SearchPlan(SearchPhase[] Phases, bool Restarts);
