using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CspNotebooks.Tests;

/// <summary>The solver's folders form a one-way order, as docs/architecture.md draws it.</summary>
public class LayerTests
{
    /// <summary>A part may name only itself and the parts before it.</summary>
    private static readonly string[] Order =
    [
        "1-Model/",
        "2-Runs/",
        "3-State/",
        "4-Algorithms/Consistency/",
        "4-Algorithms/Search/",
        "4-Algorithms/Elimination/",
        "4-Algorithms/Optimization/",
        "4-Algorithms/LocalSearch/",
        "4-Algorithms/Gradient/",
        "5-Engine/",
        "6-ReadyMade/Crosswords/",
        "6-ReadyMade/AutoSolver.cs",
        "6-ReadyMade/Problems/",
        "6-ReadyMade/Experiments/",
    ];

    /// <summary>The one exception: released members of early layers that lead to later ones.</summary>
    private const string EntryPoints = "EntryPoints.cs";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    [Fact]
    public void No_part_of_the_solver_names_a_later_one()
    {
        string solver = Repository.At("lib/CspNotebooks");
        var files = Directory
            .EnumerateFiles(solver, "*.cs", SearchOption.AllDirectories)
            .Select(file => Path.GetRelativePath(solver, file).Replace('\\', '/'))
            .Where(file => !file.StartsWith("obj/", StringComparison.Ordinal))
            .ToDictionary(file => file, file => File.ReadAllText(Path.Combine(solver, file)));

        Assert.Equal([EntryPoints, "Usings.cs"], files.Keys.Where(file => RankOf(file) < 0).Order());
        List<string> wrongWay = ReferencesAgainstTheOrder(files);
        Assert.True(wrongWay is [], string.Join("\n", wrongWay));
    }

    [Theory]
    [InlineData("Late late;", "Late")]
    [InlineData("int Twice() => 1.Twice();", "Twice")]
    [InlineData("object Make() => Entry.Make().Size;", "Size")]
    public void A_reference_against_the_order_is_found(string member, string named)
    {
        Dictionary<string, string> files = new()
        {
            ["1-Model/Early.cs"] = $"class Early {{ {member} }}",
            ["5-Engine/Late.cs"] = "class Late : Early { public int Size; }",
            ["5-Engine/Numbers.cs"] = "static class Numbers { public static int Twice(this int n) => 2 * n; }",
            [EntryPoints] = "static class Entry { public static Late Make() => new(); }",
        };

        string found = Assert.Single(ReferencesAgainstTheOrder(files));
        Assert.StartsWith($"1-Model/Early.cs names {named}, of 5-Engine/", found);
    }

    private static List<string> ReferencesAgainstTheOrder(Dictionary<string, string> files)
    {
        CSharpCompilation compilation = Compile(files);
        List<string> wrongWay = [];
        foreach (SyntaxTree tree in compilation.SyntaxTrees.Where(tree => RankOf(tree.FilePath) >= 0))
        {
            SemanticModel meanings = compilation.GetSemanticModel(tree);
            foreach (SimpleNameSyntax name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
            {
                ISymbol symbol = meanings.GetSymbolInfo(name).Symbol;
                if (symbol is null or INamespaceSymbol)
                {
                    continue;
                }

                string home = symbol.Locations.Select(place => place.SourceTree?.FilePath).MaxBy(RankOf);
                if (RankOf(home) > RankOf(tree.FilePath))
                {
                    wrongWay.Add($"{tree.FilePath} names {symbol.Name}, of {home}");
                }
            }
        }

        return [.. wrongWay.Distinct()];
    }

    private static CSharpCompilation Compile(Dictionary<string, string> files)
    {
        var language = new CSharpParseOptions(LanguageVersion.Preview);
        var trees = files
            .Append(new("", ImplicitUsings))
            .Select(file => CSharpSyntaxTree.ParseText(file.Value, language, file.Key));
        var framework = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => Path.GetDirectoryName(path) == Path.GetDirectoryName(typeof(object).Assembly.Location))
            .Select(path => MetadataReference.CreateFromFile(path));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true);
        var compilation = CSharpCompilation.Create("Solver", trees, framework, options);

        // A name that does not resolve would hide a reference.
        Assert.DoesNotContain(compilation.GetDiagnostics(), problem => problem.Severity == DiagnosticSeverity.Error);
        return compilation;
    }

    private static int RankOf(string file) =>
        Array.FindIndex(Order, part => file is not null && file.StartsWith(part, StringComparison.Ordinal));
}
