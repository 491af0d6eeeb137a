using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace CspNotebooks.Interactive;

/// <summary>What the guards need to know of a student's methods, properties and lambdas.</summary>
internal static class Functions
{
    public static bool IsBody(BlockSyntax block) => block.Parent
        is BaseMethodDeclarationSyntax or LocalFunctionStatementSyntax
        or AccessorDeclarationSyntax or AnonymousFunctionExpressionSyntax;

    /// <summary>Whether an expression that is its whole body must be returned.</summary>
    public static bool HasResult(ISymbol? function) => function switch
    {
        IMethodSymbol { IsAsync: true } method => method.ReturnType is INamedTypeSymbol { IsGenericType: true },
        IMethodSymbol method => !method.ReturnsVoid,
        _ => true,
    };

    /// <summary>What a message calls the function around some code.</summary>
    public static string NameOf(SyntaxNode code) => code.AncestorsAndSelf().Select(node => node switch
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
    }).FirstOrDefault(name => name is not null) ?? "A function";

    /// <summary>Whether some code may run more of the student's code. Only what plainly does not is let off.</summary>
    public static bool MayCallBack(IOperation? code) => code is null || !code.DescendantsAndSelf().All(IsPlain);

    private static bool IsPlain(IOperation step) => step switch
    {
        IBinaryOperation binary => binary.OperatorMethod is null && IsPrimitive(binary.LeftOperand, binary.RightOperand),
        ICompoundAssignmentOperation assignment => IsPrimitive(assignment.Target, assignment.Value),
        IUnaryOperation unary => IsPrimitive(unary.Operand),
        IIncrementOrDecrementOperation count => IsPrimitive(count.Target),
        IConversionOperation conversion => IsPrimitive(conversion, conversion.Operand),
        IInvocationOperation call => call.TargetMethod.ContainingType.ToString() == "System.Math",
        IPropertyReferenceOperation property =>
            property.Property.ContainingType.OriginalDefinition.ToString()
                is "System.Array" or "string" or "System.Collections.Generic.List<T>",
        IForEachLoopOperation => false,
        _ => step is IBlockOperation or IReturnOperation or IExpressionStatementOperation or IConditionalOperation
            or ILoopOperation or IBranchOperation or ILiteralOperation or ILocalReferenceOperation
            or IParameterReferenceOperation or IFieldReferenceOperation or IInstanceReferenceOperation
            or IArrayElementReferenceOperation or ISimpleAssignmentOperation or IArgumentOperation
            or IVariableDeclarationGroupOperation or IVariableDeclarationOperation or IVariableDeclaratorOperation
            or IVariableInitializerOperation or IAnonymousFunctionOperation,
    };

    private static bool IsPrimitive(params IOperation[] values) => values.All(value =>
        value.Type?.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String);
}
