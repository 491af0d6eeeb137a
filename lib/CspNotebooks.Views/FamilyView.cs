using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>A crossover: two parents and their two children, with where each value comes from.</summary>
internal static class FamilyView
{
    private static readonly string[] Names = ["parent 1", "parent 2", "child 1", "child 2"];

    public static View Of(Family family)
    {
        object[] header = ["", .. family.Problem.Variables, "conflicts"];
        var conflicts = family.Conflicts;
        string summary =
            $"The parents have {conflicts[0]} and {conflicts[1]} conflicts, "
            + $"and the children {conflicts[2]} and {conflicts[3]}.";
        Markup legend = Figure.Note("Values in brackets come from parent 2.");
        return new View(
            () => Join(Figure.Table(header, Rows(family, Painted)), legend),
            () => Figure.Lines(Figure.TextTable(header, Rows(family, (value, _) => value)), summary)
        );
    }

    private static IEnumerable<object[]> Rows(Family family, Func<Value, bool, object> cell)
    {
        foreach (var (member, genes) in family.Members.Index())
        {
            var cells = family.Problem.Variables.Select(x =>
                cell(x.ValueOf(genes[x.Index]), IsFromSecond(family, member, x))
            );
            yield return [Names[member], .. cells, family.Conflicts[member]];
        }
    }

    /// <summary>Each child takes after the parent of its number, except where the crossover swaps.</summary>
    private static bool IsFromSecond(Family family, int member, Variable variable)
    {
        bool isSecond = member % 2 == 1;
        bool isSwapped = member > 1 && family.Swapped[variable.Index];
        return isSecond != isSwapped;
    }

    private static Markup Painted(Value value, bool fromSecond) =>
        fromSecond
            ? Html($"""<span data-s="paint orange">[{value}]</span>""")
            : Html($"""<span data-s="paint blue">{value}</span>""");
}
