namespace CspNotebooks;

/// <summary>The changes to a domain that can wake a propagator.</summary>
[Flags]
public enum Wake
{
    /// <summary>One value is left.</summary>
    Assignment = 1,

    /// <summary>The least value went.</summary>
    Min = 2,

    /// <summary>The greatest value went.</summary>
    Max = 4,

    Bounds = Min | Max,

    /// <summary>Any value went.</summary>
    Domain = Bounds | 8,
}
