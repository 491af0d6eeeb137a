using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>The rows of a relation or of a cost.</summary>
internal static class RelationView
{
    private const int MostRows = 60;
    private const int RowsInColumn = 15;
    private const int LargestTabulated = 10_000;

    public static View Of(Relation relation)
    {
        var possible = Worlds.Count(relation.Scope);
        string name = Prose.Shorten(relation.Name, 120);
        string size = $"{Prose.Count(relation.Count, "row")} of {Prose.Number(possible)} possible";
        bool forbidsSome = relation.Costs is not null && relation.Count < possible;
        string note = Figure.Lines(
            Figure.Cut(relation.Count, MostRows, "row"),
            forbidsSome ? "The other tuples have an infinite cost." : null
        );
        var rows = Rows(relation).Take(MostRows);
        var columns = rows.Chunk(RowsInColumn).DefaultIfEmpty([]).Select(part => Figure.Table(Header(relation), part));
        return new View(
            () => Join(Figure.Heading(name, size), Figure.Row(columns), Figure.Note(note)),
            () => Figure.Lines($"{name}: {size}", Figure.TextTable(Header(relation), rows), note)
        );
    }

    public static View Of(Cost cost) =>
        Worlds.Count(cost.Scope) <= LargestTabulated ? Of(cost.ToTable().Relation) : Show.Of($"{cost}");

    public static IEnumerable<object> Header(Relation relation) =>
        relation.Costs is null ? relation.Scope : [.. relation.Scope, "cost"];

    public static IEnumerable<IEnumerable<object>> Rows(Relation relation)
    {
        var rows = relation.Rows.Select(row => row.Cast<object>());
        return relation.Costs is { } costs ? rows.Select((row, i) => row.Append(Prose.Real(costs[i]))) : rows;
    }
}
