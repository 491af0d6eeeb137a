namespace CspNotebooks;

/// <summary>How hard a search works for its lower bound on soft constraints.</summary>
public enum SoftConsistency
{
    /// <summary>Each soft constraint is taken at its own least. No value is pruned.</summary>
    None,

    /// <summary>
    /// Soft node consistency (NC*): a constraint with one open variable left becomes costs of that variable's values,
    /// whose least joins the bound.
    /// </summary>
    Node,

    /// <summary>
    /// Soft arc consistency (AC*): whatever a constraint must cost with a value moves onto that value.
    /// </summary>
    Arc,

    /// <summary>
    /// Full directional arc consistency (FDAC*): costs also flow through binary constraints towards earlier variables,
    /// where they can meet.
    /// </summary>
    Directional,
}
