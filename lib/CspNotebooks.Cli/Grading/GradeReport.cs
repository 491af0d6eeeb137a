using System.Text.Json.Nodes;
using CspNotebooks.Formats;
using CspNotebooks.Views;

namespace CspNotebooks.Cli;

/// <summary>The three forms in which grades are written.</summary>
internal static class GradeReport
{
    private const string Legend = "✓ passed   ✗ failed   · not attempted";

    public static string AsJson(Grade[] grades) => string.Join("\n", grades.Select(JsonLine));

    public static string AsCsv(Grade[] grades) =>
        Csv.Write(["student", "file", "exercise", "result", "notes"], grades.SelectMany(CsvRows));

    /// <summary>One table for each notebook of the course, and then the notes.</summary>
    public static string AsTables(Grade[] grades)
    {
        var tables = grades.Where(grade => grade.Exercises is not []).GroupBy(NumberedExercises).Select(Table);
        var notes = grades.SelectMany(grade => grade.Notes.Select(note => Printable($"{grade.Student}: {note}")));
        return string.Join("\n\n", [.. tables, Figure.Lines([Legend, .. notes])]);
    }

    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    private static string JsonLine(Grade grade)
    {
        var exercises = grade.Exercises.Select(one => new JsonObject { ["id"] = one.Id, ["result"] = one.Result });
        var json = new JsonObject
        {
            ["file"] = grade.File,
            ["student"] = grade.Student,
            ["exercises"] = new JsonArray([.. exercises]),
            ["notes"] = Json.Strings(grade.Notes),
        };
        return json.ToJsonString();
    }

    /// <summary>A notebook with no exercise has one row all the same, for its notes.</summary>
    private static IEnumerable<string[]> CsvRows(Grade grade)
    {
        string notes = string.Join(" ", grade.Notes);
        foreach (Score score in grade.Exercises.DefaultIfEmpty(new Score("", "")))
        {
            string[] row = [grade.Student, grade.File, score.Id, score.Result, notes];
            yield return [.. row.Select(Csv.AsText)];
        }
    }

    private static string NumberedExercises(Grade grade) =>
        string.Join(", ", grade.Exercises.Select((one, i) => $"{i + 1} {one.Id}"));

    private static string Table(IGrouping<string, Grade> lesson)
    {
        var numbers = lesson.First().Exercises.Select((_, i) => $"{i + 1}");
        string table = Figure.TextTable(["student", .. numbers, "passed"], lesson.Select(TableRow));
        return $"Exercises: {lesson.Key}\n{table}";
    }

    private static string[] TableRow(Grade grade)
    {
        int passed = grade.Exercises.Count(one => one.Result == Score.Passed);
        return [Printable(grade.Student), .. grade.Exercises.Select(Sign), $"{passed} of {grade.Exercises.Length}"];
    }

    private static string Sign(Score score) =>
        score.Result switch
        {
            Score.Passed => "✓",
            Score.Failed => "✗",
            _ => "·",
        };
}
