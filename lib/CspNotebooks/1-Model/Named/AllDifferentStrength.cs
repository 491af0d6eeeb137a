namespace CspNotebooks;

/// <summary>How hard alldifferent reasons.</summary>
public enum AllDifferentStrength
{
    /// <summary>A value that one variable has taken leaves the others.</summary>
    Pairs,

    /// <summary>Hall intervals: bounds consistency.</summary>
    Bounds,

    /// <summary>Régin's matching: generalized arc consistency.</summary>
    Matching,
}
