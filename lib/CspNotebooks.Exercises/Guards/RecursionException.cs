using System.Diagnostics;
using System.Reflection;
using System.Text.RegularExpressions;

namespace CspNotebooks.Exercises;

/// <summary>Thrown in place of a stack overflow, which nothing could catch.</summary>
internal sealed partial class RecursionException(string message) : ModelException(message)
{
    /// <summary>How many of the innermost calls are looked at.</summary>
    private const int Sample = 400;

    /// <summary>How often a function must be among those calls to count as recursing.</summary>
    private const int Often = 4;

    /// <summary>Thousands of equal lines would say nothing.</summary>
    public override string StackTrace => "";

    /// <summary>
    /// The compiler calls a local function &lt;Outer&gt;g__Name|0, and an iterator's class &lt;Name&gt;d__0.
    /// </summary>
    [GeneratedRegex(@"g__(?<name>\w+)\||^<(?<name>\w+)>d__|^(?!get_Item|set_Item|op_)(?:[gs]et_)?(?<name>\w+)$")]
    private static partial Regex WrittenName { get; }

    /// <param name="last">
    /// The function that found the stack full. It may be a mere helper of the one that recurses.
    /// </param>
    public static RecursionException In(string last)
    {
        var methods = new StackTrace().GetFrames().Take(Sample).Select(frame => frame.GetMethod());
        MethodBase[] calls = [.. methods.OfType<MethodBase>().Where(IsInACell)];
        var frequent = calls.CountBy(call => call).Where(count => count.Value >= Often);
        MethodBase[] recurring = [.. frequent.Select(count => count.Key)];
        string[] names = [.. recurring.Select(NameOf).OfType<string>().Distinct().Order(StringComparer.Ordinal)];
        string culprit = names switch
        {
            [] when calls is [var innermost, ..] && !recurring.Contains(innermost) => "A lambda calls itself",
            [] => $"{last} calls itself",
            [var only] => $"{only} calls itself",
            _ => $"{Prose.List(names)} call each other",
        };
        return new RecursionException(
            $"{culprit} so deeply that the stack is full: this is most likely an endless recursion. "
                + "Check that there is a case with no further call, and that each call comes nearer to it."
        );
    }

    /// <summary>The assembly of a cell has its number in its name, after a #.</summary>
    private static bool IsInACell(MethodBase method) => method.Module.Assembly.GetName().Name?.Contains('#') == true;

    /// <summary>Null for a lambda, a constructor and the like.</summary>
    private static string? NameOf(MethodBase method)
    {
        string compiled =
            method.Name == "MoveNext" && method.DeclaringType is { Name: ['<', ..] } machine
                ? machine.Name
                : method.Name;
        Match match = WrittenName.Match(compiled);
        return match.Success ? match.Groups["name"].Value : null;
    }
}
