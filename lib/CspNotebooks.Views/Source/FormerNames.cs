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
        ["AllDifferentStrength"] = ["AllDifferent"],
        ["Backtracking:Advance"] = ["Backtracking:Backtrack"],
        ["BlamedPath"] = ["ConflictSets"],
        ["Buckets"] = ["FlatTables"],
        ["Choices"] = ["Recursion"],
        ["Compiler.Conditions"] = ["ConditionCompiler"],
        ["Compiler.Numbers"] = ["NumberCompiler", "TermFacts"],
        ["Compiler.Shared"] = ["ModelBuilder"],
        ["CostBound.Tables"] = ["CostBound", "SoftTable"],
        ["DomainStore.Changes"] = ["DomainStore"],
        ["DomainStore.Trail"] = ["DomainStore", "Trail", "Cells"],
        ["EdgeFinding.Sets"] = ["EdgeFinding"],
        ["GeneralizedArcConsistency:Process"] = ["GeneralizedArcConsistency:Revise"],
        ["GreedyMoves:Tabu"] = ["Tabu:Choose"],
        ["IndexedHeap"] = ["Tournament"],
        ["LeastConstrainingValue"] = ["ValueHeuristics"],
        ["LocalSearch:Step"] = ["LocalSearch:Search"],
        ["LookBackSearch:Advance"] = ["LookBackSearch:Backjump"],
        ["Problem.Costs"] = ["Problem"],
        ["Problem.Require"] = ["Problem"],
        ["Problems.Scheduling"] = ["Problems.LatinSquare"],
        ["RandomMoves:Anneal"] = ["SimulatedAnnealing:Choose"],
        ["Relation.Algebra"] = ["Relation"],
        ["SearchState.Checks"] = ["Checks", "SearchState"],
        ["SearchState.Path"] = ["SearchState", "Assignment"],
        ["SearchState.Pruning"] = ["SearchState", "BulkPruning"],
        ["Study.All"] = ["Studies"],
        ["TableCost"] = ["CostTable"],
        ["Term.Operators"] = ["Term"],
        ["ValueFlow.Repair"] = ["ValueFlow"],
        ["Walk.Conflicts"] = ["Scorer"],
        ["Walk.Costs"] = ["Scorer"],
    };

    /// <summary>Each released file with its methods. The asset has a line for a file: its name, then theirs.</summary>
    public static Dictionary<string, string[]> Released =>
        field ??= Assets
            .Read("released-source.txt")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' '))
            .ToDictionary(names => names[0], names => names[1..]);

    public static bool WasReleased(string file, string method) =>
        Released.TryGetValue(file, out string[]? methods) && methods.Contains(method);
}
