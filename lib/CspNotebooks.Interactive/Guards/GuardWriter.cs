using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace CspNotebooks.Interactive;

/// <summary>
/// Writes calls of <see cref="Exercises.CellGuard"/> into code that compiles: one at each turn of a loop and at the
/// start of each function. Nothing else about the code's meaning changes.
/// </summary>
internal sealed class GuardWriter
{
    private const string Guard = "global::CspNotebooks.Exercises.CellGuard";

    /// <summary>Cells are compiled without inlining, so the usual case reads a field and calls nothing.</summary>
    private const string CheckStop = $"if ({Guard}.Alarm) {Guard}.CheckStop();";

    private readonly Edits edits = new();
    private readonly SemanticModel model;
    private readonly Calls calls;

    private GuardWriter(SemanticModel model)
    {
        this.model = model;
        calls = new Calls(model);
    }

    /// <summary>A look at the syntax alone, which spares most cells the compiler's analysis.</summary>
    public static bool MayNeedGuards(SyntaxNode cell) => cell.DescendantNodes().Any(MayNeedGuard);

    public static string Write(SemanticModel model)
    {
        var writer = new GuardWriter(model);
        foreach (SyntaxNode node in model.SyntaxTree.GetRoot().DescendantNodes(node => !writer.IsExpressionTree(node)))
        {
            writer.Visit(node);
        }

        return writer.edits.ApplyTo(model.SyntaxTree.GetText());
    }

    private static bool MayNeedGuard(SyntaxNode node) =>
        node switch
        {
            WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax => true,
            GotoStatementSyntax or QueryExpressionSyntax => true,
            AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax => true,
            BaseMethodDeclarationSyntax or BasePropertyDeclarationSyntax or TypeDeclarationSyntax => true,
            AwaitExpressionSyntax or IdentifierNameSyntax { Identifier.Text: "Sleep" } => true,
            _ => false,
        };

    private static bool IsFunction(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax or BlockSyntax or ArrowExpressionClauseSyntax;

    private static bool QuotesCode(AttributeData attribute) =>
        attribute.AttributeClass?.Name == "CallerArgumentExpressionAttribute";

    private static string Quote(string text) => SymbolDisplay.FormatLiteral(text, quote: true);

    private static string Enter(SyntaxNode function) => $"{Guard}.Enter({Quote(Functions.NameOf(function))})";

    private void Visit(SyntaxNode node)
    {
        switch (node)
        {
            case WhileStatementSyntax loop:
                CheckBefore(loop.Statement);
                break;
            case DoStatementSyntax loop:
                CheckBefore(loop.Statement);
                break;
            case ForStatementSyntax loop:
                CheckBefore(loop.Statement);
                break;
            case CommonForEachStatementSyntax loop:
                CheckBefore(loop.Statement);
                break;
            case GotoStatementSyntax jump:
                CheckBefore(jump);
                break;
            case BlockSyntax body when Functions.IsBody(body):
                edits.Append(body.OpenBraceToken, Entry(body));
                break;
            case ArrowExpressionClauseSyntax arrow:
                GuardArrow(arrow);
                break;
            case LambdaExpressionSyntax { ExpressionBody: { } body } when !IsExpressionTree(node):
                MakeBlock(body, model.GetSymbolInfo(node).Symbol, opening: "{", closing: "; }");
                break;
            case WhereClauseSyntax clause:
                edits.Wrap(clause.Condition.Span, $"({Enter(clause)} ? (", ") : throw null)");
                break;
            case CatchClauseSyntax handler:
                LetGuardsPass(handler);
                break;
            case AwaitExpressionSyntax waiting when IsTask(model.GetTypeInfo(waiting.Expression).Type):
                edits.Wrap(waiting.Expression.Span, $" {Guard}.Stoppable(", ")");
                break;
            case InvocationExpressionSyntax call when IsSleep(call):
                edits.Replace(call.Expression, $"{Guard}.Sleep");
                break;
            case BaseObjectCreationExpressionSyntax creation when RunsBeforeAnyBody(creation):
                edits.Wrap(creation.Span, $"({Enter(creation)} ? ", " : throw null)");
                break;
            case ArgumentListSyntax arguments:
                KeepArgumentTexts(arguments);
                break;
        }
    }

    private void CheckBefore(StatementSyntax statement) => edits.Wrap(statement.Span, $"{{ {CheckStop} ", " }");

    private string Entry(SyntaxNode body) => calls.MayRecurse(body) ? $" {Enter(body)}; " : $" {CheckStop} ";

    private void GuardArrow(ArrowExpressionClauseSyntax arrow)
    {
        SyntaxNode owner = arrow.Parent!;
        bool isGetter = owner is BasePropertyDeclarationSyntax;
        edits.Replace(arrow.ArrowToken, "");
        edits.Append(owner.GetLastToken(), isGetter ? " } }" : " }");
        MakeBlock(arrow.Expression, model.GetDeclaredSymbol(owner), isGetter ? "{ get {" : "{", closing: "");
    }

    private void MakeBlock(ExpressionSyntax body, ISymbol? function, string opening, string closing)
    {
        bool returns = body is not ThrowExpressionSyntax && Functions.HasResult(function);
        string keyword = returns ? "return " : "";
        edits.Wrap(body.Span, opening + Entry(body.Parent!) + keyword, closing);
    }

    /// <summary>
    /// A handler of all exceptions would swallow a guard's, and at the end of the stack has no room to run.
    /// </summary>
    private void LetGuardsPass(CatchClauseSyntax handler)
    {
        CatchDeclarationSyntax? declaration = handler.Declaration;
        if (declaration is not null && model.GetTypeInfo(declaration.Type).Type?.ToString() != "System.Exception")
        {
            return;
        }

        string name = declaration?.Identifier.Text is { Length: > 0 } given ? given : $"__caught{handler.SpanStart}";
        string test = $"{Guard}.MayCatch({name})";
        string filter = handler.Filter is null ? $" when ({test})" : "";
        if (declaration is null)
        {
            edits.Append(handler.CatchKeyword, $" (global::System.Exception {name}){filter}");
        }
        else
        {
            edits.Wrap(declaration.Type.Span, "", declaration.Identifier.Text == "" ? $" {name}" : "");
            edits.Append(declaration.CloseParenToken, filter);
        }

        if (handler.Filter is not null)
        {
            edits.Wrap(handler.Filter.FilterExpression.Span, $"{test} && (", ")");
        }
    }

    /// <summary>
    /// The compiler hands some methods the text of an argument, and so a constraint is named after its lambda. That
    /// must be the text as it was written.
    /// </summary>
    private void KeepArgumentTexts(ArgumentListSyntax list)
    {
        IEnumerable<IArgumentOperation> arguments = model.GetOperation(list.Parent!) switch
        {
            IInvocationOperation call => call.Arguments,
            IObjectCreationOperation creation => creation.Arguments,
            _ => [],
        };
        foreach (IArgumentOperation argument in arguments.Where(one => one.ArgumentKind == ArgumentKind.DefaultValue))
        {
            bool quotesCode = argument.Parameter!.GetAttributes().Any(QuotesCode);
            IOperation value = argument.Value is IConversionOperation conversion ? conversion.Operand : argument.Value;
            if (quotesCode && value.ConstantValue.Value is string text)
            {
                string comma = list.Arguments.Count == 0 ? "" : ", ";
                edits.Wrap(list.CloseParenToken.Span, $"{comma}@{argument.Parameter.Name}: {Quote(text)}", "");
            }
        }
    }

    /// <summary>
    /// As in <c>class Node { Node next = new(); }</c>, which recurses without reaching a constructor's body.
    /// </summary>
    private bool RunsBeforeAnyBody(BaseObjectCreationExpressionSyntax creation)
    {
        var place = creation.Ancestors().FirstOrDefault(node => node is TypeDeclarationSyntax || IsFunction(node));
        return place is TypeDeclarationSyntax
            && model.GetTypeInfo(creation).Type is { IsReferenceType: true, DeclaringSyntaxReferences.Length: > 0 };
    }

    /// <summary>Such code is data for a library to read, and cannot hold statements.</summary>
    private bool IsExpressionTree(SyntaxNode node) =>
        node switch
        {
            LambdaExpressionSyntax => model.GetTypeInfo(node).ConvertedType is { TypeKind: TypeKind.Class } type
                && type.Name.EndsWith("Expression", StringComparison.Ordinal),
            QueryExpressionSyntax query => model.GetTypeInfo(query.FromClause.Expression).Type is { } source
                && source.AllInterfaces.Any(face => face.Name == "IQueryable"),
            _ => false,
        };

    private bool IsSleep(InvocationExpressionSyntax call) =>
        model.GetSymbolInfo(call).Symbol is { Name: "Sleep" } method
        && method.ContainingType.ToString() == "System.Threading.Thread";

    private static bool IsTask(ITypeSymbol? type) =>
        type is { Name: "Task" } && type.ContainingNamespace.ToString() == "System.Threading.Tasks";
}
