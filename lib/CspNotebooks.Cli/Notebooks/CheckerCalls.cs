using System.Reflection;
using System.Text.RegularExpressions;
using CspNotebooks.Exercises;

namespace CspNotebooks.Cli;

/// <summary>Finds the calls of the course's checkers in a cell, which need not compile.</summary>
internal static partial class CheckerCalls
{
    /// <summary>From a name such as StartExercises.Ages to the exercise's id.</summary>
    private static readonly Dictionary<string, string> Ids = ExerciseProperties().ToDictionary(NameOf, IdOf);

    /// <summary>Comments and strings are matched too, so that a call inside one is passed over.</summary>
    [GeneratedRegex(
        """"
            //.* | /\*[\s\S]*?\*/ | """[\s\S]*?""" | @"(""|[^"])*" | "(\\.|[^"\\\n])*" | '(\\.|[^'\\\n])'
            | \b(?<type>\w+) \s*\.\s* (?<exercise>\w+) \s*\.\s* Check\b
            """",
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Call { get; }

    /// <summary>The ids of their exercises.</summary>
    public static IEnumerable<string> In(string code)
    {
        var names = Call.Matches(code).Select(call => $"{call.Groups["type"]}.{call.Groups["exercise"]}");
        return names.Where(Ids.ContainsKey).Select(name => Ids[name]).Distinct();
    }

    private static IEnumerable<PropertyInfo> ExerciseProperties()
    {
        Type[] types = typeof(Verdict).Assembly.GetExportedTypes();
        var properties = types.SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Static));
        return properties.Where(property => property.PropertyType.Name == typeof(Exercise<>).Name);
    }

    private static string NameOf(PropertyInfo exercise) => $"{exercise.DeclaringType!.Name}.{exercise.Name}";

    private static string IdOf(PropertyInfo exercise) =>
        $"{exercise.PropertyType.GetProperty(nameof(Exercise<>.Id))!.GetValue(exercise.GetValue(null))}";
}
