namespace CspNotebooks.Views;

/// <summary>Saved notebooks may ask for a file or a method that the solver no longer has.</summary>
internal static class FormerNames
{
    /// <summary>
    /// What to show when a name is not found. <c>["File:Method"]</c> lists methods, in the same form.
    /// <c>["File"]</c> lists files, which are also searched for any method that has no row of its own.
    /// </summary>
    public static readonly Dictionary<string, string[]> Successors = new()
    {
        ["Backtracking:Advance"] = ["Backtracking:Backtrack"],
        ["GeneralizedArcConsistency:Process"] = ["GeneralizedArcConsistency:Revise"],
    };
}
