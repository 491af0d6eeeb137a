using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using CspNotebooks.Cli;
using CspNotebooks.Exercises;

namespace CspNotebooks.Tests;

/// <summary>The way from a lecture to the notebooks and back, and what each notebook must hold.</summary>
public class LectureMapTests
{
    private static readonly string Map = Repository.At("docs", "lectures.md");

    /// <summary>The topics of each lecture, as the places that they link to.</summary>
    private static readonly Dictionary<string, (string File, string Anchor)[]> Topics = File.ReadAllText(Map)
        .Split("\n## Lecture ")[1..]
        .ToDictionary(part => part[..1], part => Headings.Links(part, Map).ToArray());

    public static TheoryData<string> Names => [.. BuiltCourse.Names];

    [Fact]
    public void Each_lecture_has_ten_topics_and_the_README_leads_to_them()
    {
        string readme = File.ReadAllText(Repository.At("README.md"));

        Assert.Equal(["A", "B", "C", "D", "E"], Topics.Keys);
        foreach (var (letter, topics) in Topics)
        {
            Assert.Contains($"(docs/lectures.md#lecture-{letter.ToLowerInvariant()})", readme);
            Assert.InRange(topics.Length, 10, int.MaxValue);
            Assert.All(topics, topic => Assert.Contains(topic.Anchor, Headings.Anchors(topic.File)));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_link_leads_to_a_file_and_to_one_heading(string name)
    {
        Headings.AssertLinksLeadSomewhere(PathOf(name));
        Assert.Distinct(Headings.Anchors(PathOf(name)));

        var cells = JsonNode.Parse(File.ReadAllText(PathOf(name)))["cells"].AsArray();
        var sections = cells.Where(cell => $"{cell["source"][0]}".StartsWith("##", StringComparison.Ordinal));
        Assert.Equal(Headings.Anchors(PathOf(name)).Skip(1), sections.Select(cell => $"cell-id={cell["id"]}"));
        Assert.Distinct(cells.Select(cell => $"{cell["id"]}"));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_section_names_the_lectures_whose_topics_link_to_it(string name)
    {
        string path = PathOf(name);
        string[] sections = name == "00-start-here" ? [] : Headings.Prose(path).Split("\n## ")[1..];
        foreach (string section in sections)
        {
            string[] paragraphs = section.Split("\n\n");
            var named = Regex.Matches(paragraphs[1], @"\[([A-E])\]").Select(letter => letter.Groups[1].Value);
            var headings = Regex.Matches($"## {section}", "(?m)^#+ (.*)$").Select(one => one.Groups[1].Value);
            bool sumsUp = Regex.IsMatch(section, "^(What to remember|Practise for the exam)");
            var anchors = sumsUp
                ? Headings.Anchors(path)
                : headings.Select(heading => $"cell-id={Headings.Simplified(heading)}");
            var linking = Topics.Keys.Where(letter => anchors.Any(anchor => Topics[letter].Contains((path, anchor))));

            Assert.Matches(@"^\*(With lectures? .*|Beyond the lectures\.)\*$", paragraphs[1]);
            Assert.Equal($"{paragraphs[0]}: {string.Concat(linking)}", $"{paragraphs[0]}: {string.Concat(named)}");
        }

        Assert.DoesNotMatch(@"\b[Tt]he lecture\b", Headings.Prose(path));
    }

    [Fact]
    public void Each_question_is_asked_once_and_each_notebook_asks_some()
    {
        string[][] asked = [.. BuiltCourse.Names.Select(name => Arguments(name, "Why.Ask"))];

        Assert.All(asked, ids => Assert.InRange(ids.Length, 2, 5));
        Assert.Equal(Why.All.Select(question => question.Id).Order(), asked.SelectMany(ids => ids).Order());
    }

    [Fact]
    public void Each_pseudocode_is_shown_in_a_notebook()
    {
        var shown = BuiltCourse.Names.SelectMany(name => Arguments(name, "Show.Algorithm"));

        Assert.Equal(Pseudocode.Names, shown.Distinct().Order(StringComparer.Ordinal));
    }

    private static string PathOf(string name) => Repository.At("notebooks", $"{name}.ipynb");

    private static string[] Arguments(string name, string method)
    {
        var code = Notebook.Load(PathOf(name)).Cells.Where(cell => cell.IsCode);
        var calls = code.SelectMany(cell => Regex.Matches(cell.Source, $@"{Regex.Escape(method)}\(""(.*?)""\)"));
        return [.. calls.Select(call => call.Groups[1].Value)];
    }
}
