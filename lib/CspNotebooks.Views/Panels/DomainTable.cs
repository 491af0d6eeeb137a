using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// A row for each variable, with its values: the chosen one boxed, and the pruned ones struck, with their cause.
/// </summary>
internal sealed class DomainTable
{
    private const int MostRows = 40;
    private const int MostCells = 20;

    private readonly Film film;
    private readonly Replay now;
    private readonly Func<Variable, Domain> left;

    private DomainTable(Film film, Replay now, Func<Variable, Domain> left)
    {
        this.film = film;
        this.now = now;
        this.left = left;
    }

    /// <param name="film">The film to shoot it in.</param>
    /// <param name="now">The moment to show.</param>
    /// <param name="left">
    /// What a domain that is too wide for cells still holds, where that is known better than from events.
    /// </param>
    /// <param name="conflictSets">Whether to add a column of conflict sets.</param>
    public static Markup Draw(Film film, Replay now, Func<Variable, Domain>? left = null, bool conflictSets = false)
    {
        var table = new DomainTable(film, now, left ?? now.Left);
        Variable[] variables = [.. now.Problem.Variables.Take(MostRows)];
        Value[]? columns = SharedColumns(variables);
        Markup caption = When(conflictSets, $"<caption>with conflict sets</caption>");
        Markup rows = Each(variables, variable => table.Row(variable, columns, conflictSets));
        return Join(
            Figure.Scrolling($"""<table class="domains">{caption}<tbody>{rows}</tbody></table>"""),
            Figure.Note(Figure.Cut(now.Problem.Variables.Count, MostRows, "variable"))
        );
    }

    /// <summary>
    /// Equal values stand in one column, unless the domains have so little in common that most cells would be empty.
    /// </summary>
    private static Value[]? SharedColumns(Variable[] variables)
    {
        Domain[] domains = [.. variables.Select(variable => variable.Domain)];
        Value[] values = [.. domains.Where(domain => domain.Size <= MostCells).SelectMany(domain => domain).Distinct()];
        long largest = domains.Select(domain => domain.Size).DefaultIfEmpty().Max();
        if (values.Length > Math.Min(MostCells, 2 * largest))
        {
            return null;
        }

        bool areNumbers = values.All(value => value.Kind == ValueKind.Integer);
        return areNumbers ? [.. values.OrderBy(value => value.Number)] : values;
    }

    private Markup Row(Variable variable, Value[]? columns, bool conflictSets)
    {
        Markup cells = variable.Domain.Size is 0 or > MostCells
            ? WideCell(variable)
            : Each(columns ?? [.. variable.Domain], value => Cell(variable, value));
        Markup blame = conflictSets ? film.Text("td", $"""class="blame" """, () => ConflictSet(variable)) : Empty;
        Markup content = $"""<th scope="row">{variable}</th>{cells}{blame}""";
        return film.Element("tr", Empty, () => new Look(now.RoleOf(variable)), content);
    }

    private Look ConflictSet(Variable variable) =>
        new("", now.ConflictSets.TryGetValue(variable, out var set) ? $"{{{string.Join(", ", set)}}}" : "");

    private Markup WideCell(Variable variable)
    {
        return film.Text("td", $"""class="wide" colspan="{MostCells}" """, () => new Look("", Text()));

        string Text() => now.ValueOf(variable) is { } value ? $"= {value}" : $"{left(variable)}";
    }

    private Markup Cell(Variable variable, Value value)
    {
        if (!variable.Domain.Contains(value))
        {
            return $"<td></td>";
        }

        // The tip is worded once for each removal, not once for each frame.
        Removal? told = null;
        string tip = "";
        Markup content = $"""<span data-s="{Palette.Of(value)}">{value}</span>""";
        return film.Element("td", Empty, LookNow, content, animates: "data-cause");

        Look LookNow()
        {
            if (now.RemovalOf(variable, value) is not { } removal)
            {
                return new Look(StateOfKept(variable, value));
            }

            if (!ReferenceEquals(told, removal))
            {
                told = removal;
                tip = Narrator.Why(removal);
            }

            bool isUnary = removal.Event.Causes is [{ Scope.Count: 1 }, ..];
            string cause = removal.Event.Against?.Name ?? (isUnary ? "unary" : "");
            return new Look(Pictures.StateOf(removal, now), Prose.Shorten(cause, 8), tip);
        }
    }

    private string StateOfKept(Variable variable, Value value)
    {
        if (now.IsSetAside(variable, value))
        {
            return "unused";
        }

        return now.ValueOf(variable) is null ? "left" : "chosen";
    }
}
