using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace CspNotebooks.Interactive;

/// <summary>What the guards need to know of a student's methods, properties and lambdas.</summary>
internal static class Functions
{
    public static bool IsBody(BlockSyntax block) =>
        block.Parent
            is BaseMethodDeclarationSyntax
                or LocalFunctionStatementSyntax
                or AccessorDeclarationSyntax
                or AnonymousFunctionExpressionSyntax;

    /// <summary>Whether an expression that is its whole body must be returned.</summary>
    public static bool HasResult(ISymbol? function) =>
        function switch
        {
            IMethodSymbol { IsAsync: true } method => method.ReturnType is INamedTypeSymbol { IsGenericType: true },
            IMethodSymbol method => !method.ReturnsVoid,
            _ => true,
        };

    /// <summary>What a message calls the function around some code.</summary>
    public static string NameOf(SyntaxNode code) =>
        code.AncestorsAndSelf().Select(OwnName).FirstOrDefault(name => name is not null) ?? "A function";

    private static string? OwnName(SyntaxNode node) =>
        node switch
        {
            MethodDeclarationSyntax method => method.Identifier.Text,
            LocalFunctionStatementSyntax method => method.Identifier.Text,
            PropertyDeclarationSyntax { Initializer: null } property => property.Identifier.Text,
            IndexerDeclarationSyntax => "The indexer",
            OperatorDeclarationSyntax or ConversionOperatorDeclarationSyntax => "The operator",
            TypeDeclarationSyntax type => $"The constructor of {type.Identifier.Text}",
            AnonymousFunctionExpressionSyntax lambda => lambda.Parent switch
            {
                EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable } => variable.Identifier.Text,
                AssignmentExpressionSyntax { Left: IdentifierNameSyntax variable } => variable.Identifier.Text,
                _ => $"The lambda on line {lambda.GetLocation().GetLineSpan().StartLinePosition.Line + 1}",
            },
            _ => null,
        };
}
