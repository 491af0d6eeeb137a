using System.Text.Json.Nodes;

namespace CspNotebooks.Cli;

/// <summary>The solver's configuration for MiniZinc, and its library: the globals that it takes whole, and that MiniZinc must not decompose.</summary>
internal static class MiniZincSetup
{
    private const string RuntimeFile = "csp.runtime.json";
    private const string Ints = "array[int] of var int", Bools = "array[int] of var bool", Constants = "array[int] of int";

    private static readonly Dictionary<string, string> Library = new()
    {
        ["fzn_all_different_int"] = $"predicate fzn_all_different_int({Ints}: x);",
        ["fzn_circuit"] = $"predicate csp_circuit({Ints}: x, int: first);\npredicate fzn_circuit({Ints}: x) = if length(x) = 0 then true else length(x) > 1 /\\ csp_circuit(x, min(index_set(x))) endif;",
        ["fzn_cumulative"] = $"predicate fzn_cumulative({Ints}: s, {Ints}: d, {Ints}: r, var int: b);",
        ["fzn_disjunctive"] = $"predicate fzn_disjunctive({Ints}: s, {Ints}: d);",
        ["fzn_disjunctive_strict"] = $"""
            include "fzn_disjunctive.mzn";
            % A task of duration 0 may not lie inside another either, which the solver's own constraint allows.
            predicate fzn_disjunctive_strict({Ints}: s, {Ints}: d) = fzn_disjunctive(s, d) /\
                forall(i, j in index_set(s) where i < j /\ min(lb(d[i]), lb(d[j])) <= 0)(s[i] + d[i] <= s[j] \/ s[j] + d[j] <= s[i]);
            """,
        ["fzn_global_cardinality_low_up"] = $"predicate fzn_global_cardinality_low_up({Ints}: x, {Constants}: cover, {Constants}: lbound, {Constants}: ubound);",
        ["fzn_lex_lesseq_int"] = $"predicate fzn_lex_lesseq_int({Ints}: x, {Ints}: y);",
        ["fzn_lex_lesseq_bool"] = $"predicate fzn_lex_lesseq_bool({Bools}: x, {Bools}: y);",
        ["fzn_lex_less_int"] = $"include \"fzn_lex_lesseq_int.mzn\";\npredicate fzn_lex_less_int({Ints}: x, {Ints}: y) = {Strictly("int", "1", "0")};",
        ["fzn_lex_less_bool"] = $"include \"fzn_lex_lesseq_bool.mzn\";\npredicate fzn_lex_less_bool({Bools}: x, {Bools}: y) = {Strictly("bool", "true", "false")};",
        ["fzn_sort"] = $"predicate fzn_sort({Ints}: x, {Ints}: y);",
        ["fzn_table_int"] = $"predicate csp_table({Ints}: x, {Constants}: t);\npredicate fzn_table_int({Ints}: x, array[int, int] of int: t) = csp_table(x, array1d(t));",
        ["fzn_table_bool"] = $"include \"fzn_table_int.mzn\";\npredicate fzn_table_bool({Bools}: x, array[int, int] of bool: t) = csp_table([bool2int(b) | b in x], [bool2int(b) | b in t]);",
        ["redefinitions-2.0"] = $"""
            predicate bool_clause_reif({Bools}: as, {Bools}: bs, var bool: b);
            predicate array_int_maximum(var int: m, {Ints}: x);
            predicate array_int_minimum(var int: m, {Ints}: x);
            predicate array_float_maximum(var float: m, array[int] of var float: x);
            predicate array_float_minimum(var float: m, array[int] of var float: x);
            """,
    };

    /// <summary>Where MiniZinc looks for a user's own solvers.</summary>
    public static string UserFolder => OperatingSystem.IsWindows()
        ? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "MiniZinc", "solvers")
        : Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".minizinc", "solvers");

    /// <summary>Each file's path within a folder of solvers, and its text.</summary>
    public static IEnumerable<(string Path, string Text)> Files(string folder) =>
        [.. Library.Select(file => (Path.Combine("csp-library", $"{file.Key}.mzn"), file.Value + "\n")), (RuntimeFile, Runtime()), ("csp.msc", Configuration(folder))];

    /// <summary>A search would spend its first second in code that tiered compilation has not optimized yet. The other commands start sooner with it.</summary>
    private static string Runtime() => new JsonObject
    {
        ["runtimeOptions"] = new JsonObject
        {
            ["framework"] = new JsonObject { ["name"] = "Microsoft.NETCore.App", ["version"] = $"{Environment.Version.Major}.0.0" },
            ["configProperties"] = new JsonObject { ["System.Runtime.TieredCompilation"] = false, ["System.Globalization.Invariant"] = true },
        },
    }.ToJsonString(InstallCommand.Layout) + "\n";

    private static string Configuration(string folder) => new JsonObject
    {
        ["id"] = "csp",
        ["name"] = "CspNotebooks",
        ["version"] = typeof(MiniZincSetup).Assembly.GetName().Version?.ToString(3),
        ["executable"] = new JsonArray(DotNet.Path, "exec", "--runtimeconfig", Path.Combine(folder, RuntimeFile), typeof(MiniZincSetup).Assembly.Location, "flatzinc"),
        ["mznlib"] = "csp-library",
        ["tags"] = new JsonArray("cp", "int"),
        ["stdFlags"] = new JsonArray("-a", "-n", "-s", "-t", "-f", "-r"),
        ["supportsFzn"] = true,
        ["needsSolns2Out"] = true,
    }.ToJsonString(InstallCommand.Layout) + "\n";

    /// <summary>Of two lists of one length, a last pair that goes the wrong way rules out a tie. Lists of different lengths never tie.</summary>
    private static string Strictly(string type, string high, string low) =>
        $"if length(x) = length(y) then fzn_lex_lesseq_{type}(array1d(x) ++ [{high}], array1d(y) ++ [{low}]) else fzn_lex_lesseq_{type}(x, y) endif";
}
