global using static CspNotebooks.Inlining;

namespace CspNotebooks;

internal static class Inlining
{
    /// <summary>For the small steps that every propagator takes, many millions of times a second.</summary>
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}
