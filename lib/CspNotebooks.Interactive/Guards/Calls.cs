using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace CspNotebooks.Interactive;

/// <summary>
/// Finds the functions that cannot recurse. They are spared the look at the stack, which keeps loops fast.
/// </summary>
internal sealed class Calls(SemanticModel model)
{
    private static readonly string[] PlainTypes = ["System.Array", "string", "System.Collections.Generic.List<T>"];

    private readonly Dictionary<SyntaxNode, bool> known = [];

    /// <summary>False only if all that the body does is plain, and all that it calls is so too.</summary>
    public bool MayRecurse(SyntaxNode body)
    {
        if (known.TryGetValue(body, out bool mayRecurse))
        {
            return mayRecurse;
        }

        // A body that is met again while it is being looked at is on a cycle.
        known[body] = true;
        bool isPlain = model.GetOperation(body) is { } steps && steps.DescendantsAndSelf().All(IsPlain);
        known[body] = !isPlain;
        return !isPlain;
    }

    private static bool ArePrimitive(params IOperation[] values) =>
        values.All(value => value.Type?.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String);

    private static bool IsPlain(INamedTypeSymbol type) => PlainTypes.Contains($"{type.OriginalDefinition}");

    private bool IsPlain(IOperation step) =>
        step switch
        {
            IBinaryOperation binary => ArePrimitive(binary.LeftOperand, binary.RightOperand),
            ICompoundAssignmentOperation assignment => ArePrimitive(assignment.Target, assignment.Value),
            IUnaryOperation unary => ArePrimitive(unary.Operand),
            IIncrementOrDecrementOperation count => ArePrimitive(count.Target),
            IConversionOperation conversion => ArePrimitive(conversion, conversion.Operand),
            IInvocationOperation call => IsPlain(call.TargetMethod, call.IsVirtual),
            IPropertyReferenceOperation read => IsPlain(read.Property.ContainingType),
            IForEachLoopOperation => false,
            _ => step
                is IBlockOperation
                    or IReturnOperation
                    or IExpressionStatementOperation
                    or IConditionalOperation
                    or ILoopOperation
                    or IBranchOperation
                    or ILiteralOperation
                    or ILocalReferenceOperation
                    or IParameterReferenceOperation
                    or IFieldReferenceOperation
                    or IInstanceReferenceOperation
                    or IArrayElementReferenceOperation
                    or ISimpleAssignmentOperation
                    or IArgumentOperation
                    or IVariableDeclarationGroupOperation
                    or IVariableDeclarationOperation
                    or IVariableDeclaratorOperation
                    or IVariableInitializerOperation
                    or IAnonymousFunctionOperation,
        };

    private bool IsPlain(IMethodSymbol callee, bool isVirtual)
    {
        SyntaxNode? body = callee.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            MethodDeclarationSyntax method => (SyntaxNode?)method.Body ?? method.ExpressionBody,
            LocalFunctionStatementSyntax method => (SyntaxNode?)method.Body ?? method.ExpressionBody,
            _ => null,
        };
        if (body is null || isVirtual)
        {
            return $"{callee.ContainingType}" == "System.Math";
        }

        return body.SyntaxTree == model.SyntaxTree && !MayRecurse(body);
    }
}
