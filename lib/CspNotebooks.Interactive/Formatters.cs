using CspNotebooks.Views;
using Microsoft.DotNet.Interactive.Formatting;

namespace CspNotebooks.Interactive;

/// <summary>Has the kernel show the library's types through their views.</summary>
internal static class Formatters
{
    private const string Html = HtmlFormatter.MimeType;
    private const string PlainText = PlainTextFormatter.MimeType;

    /// <summary>Things that read best as their own text, where the kernel would dump their properties.</summary>
    private static readonly Type[] Texts =
    [
        typeof(Value),
        typeof(Term),
        typeof(Statistics),
        typeof(Solver),
        typeof(Inference),
        typeof(VariableOrder),
        typeof(ValueOrder),
        typeof(Arc),
        typeof(SearchEvent),
        typeof(Formats.ProblemFile),
        typeof(System.Numerics.BigInteger),
        typeof(ConstraintArc),
        typeof(ConstraintGraph),
        typeof(ConsistencyTest),
        typeof(EliminationOrder),
        typeof(WordIndex),
        typeof(Propagator),
        typeof(MoveRule),
        typeof(RestartRule),
        typeof(StartRule),
        typeof(Cooling),
        typeof(Crossover),
        typeof(Sample),
        typeof(Study),
        typeof(Dual),
        typeof(SmoothFunction),
        typeof(StepRule),
        typeof(GradientDescent),
    ];

    public static void Register()
    {
        foreach (Type type in Texts.Concat(Show.Types))
        {
            Register(type);
        }
    }

    public static void Register(Type type)
    {
        Formatter.SetPreferredMimeTypesFor(type, Html, PlainText);
        Formatter.Register(type, (thing, writer) => writer.Write(Show.Of(thing).ToHtml()), Html);
        Formatter.Register(type, (thing, writer) => writer.Write(Show.Of(thing).ToString()), PlainText);
    }
}
