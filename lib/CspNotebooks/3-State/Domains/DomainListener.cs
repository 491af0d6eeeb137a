namespace CspNotebooks;

/// <summary>
/// Hears of every change that leaves a domain some value. A class is cheaper to call than an interface.
/// </summary>
internal abstract class DomainListener
{
    /// <summary>The bit of <see cref="Wake.Domain"/> that every change has. It is left out of what is heard.</summary>
    public const Wake AnyValue = Wake.Domain & ~Wake.Bounds;

    public abstract void Changed(int variable, Wake change);
}
