using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// The world that a local search is in. Each value shows how many conflicts its variable would be in with it.
/// </summary>
internal sealed class WalkPanels
{
    private const int MostVariables = 20;
    private const int MostValues = 20;
    private const int MostBroken = 10;

    private readonly Film film;
    private readonly Problem problem;
    private readonly Replay now;
    private readonly int[] world;
    private readonly Constraint[] parts;
    private readonly ILookup<Variable, Constraint> partsOn;

    public WalkPanels(Film film, Problem problem)
    {
        this.film = film;
        this.problem = problem;
        now = new Replay(problem);
        world = new int[problem.Variables.Count];
        ShowsCounts = world.Length <= MostVariables && problem.Variables.All(x => x.Domain.Size <= MostValues);
        parts = ShowsCounts ? [.. problem.Requirements.SelectMany(constraint => constraint.Parts)] : [];
        var uses = parts.SelectMany(part => part.Scope, (part, variable) => (Variable: variable, Part: part));
        partsOn = uses.ToLookup(use => use.Variable, use => use.Part);
    }

    /// <summary>Whether the problem is small enough for a number on each value.</summary>
    public bool ShowsCounts { get; }

    public Markup Draw()
    {
        if (ShowsCounts && problem.Scene is BoardScene board)
        {
            return Figure.Row(new BoardPanel(film, now, board).DrawCounts(Count), Broken());
        }

        Markup? picture = problem.Scene is null or GanttScene ? null : Pictures.Draw(film, now, prunes: false);
        return ShowsCounts
            ? Figure.Row(picture, Table(), Broken())
            : Figure.Row(picture ?? DomainTable.Draw(film, now));
    }

    public void Play(SearchEvent happened)
    {
        Assigned[] changes = happened switch
        {
            Began(var values, _) => [.. problem.Variables.Zip(values, (x, value) => new Assigned(x, value))],
            Stepped { Accepted: true } step => [new Assigned(step.Variable, step.To)],
            _ => [],
        };
        now.Play(changes);
        foreach (var (variable, value) in changes)
        {
            world[variable.Index] = variable.CodeOf(value);
        }
    }

    private int Conflicts(Variable variable) => partsOn[variable].Count(part => !part.Holds(world));

    private Look Count(Variable variable, Value value)
    {
        int own = world[variable.Index];
        int present = Conflicts(variable);
        if (variable.CodeOf(value) == own)
        {
            return new Look(present > 0 ? "chosen clash" : "chosen", $"{present}");
        }

        world[variable.Index] = variable.CodeOf(value);
        int count = Conflicts(variable);
        world[variable.Index] = own;
        return new Look(count < present ? "left better" : "left", $"{count}");
    }

    private Markup Table() =>
        Figure.Scrolling($"""<table class="domains counts"><tbody>{Each(problem.Variables, Row)}</tbody></table>""");

    private Markup Row(Variable variable)
    {
        Markup content = $"<th>{variable}</th>{Each(variable.Domain, Cell)}";
        return film.Element("tr", Empty, () => new Look(now.RoleOf(variable)), content);

        Markup Cell(Value value) =>
            film.Element("td", Empty, () => Count(variable, value), $"<span>{value}</span>", "data-cause");
    }

    private Markup Broken()
    {
        Markup list = film.Text("p", $"""class="lines" """, () => new Look("", BrokenLines()));
        return $"<p><b>Broken</b></p>{list}";
    }

    private string BrokenLines()
    {
        Constraint[] broken = [.. parts.Where(part => !part.Holds(world)).Take(MostBroken + 1)];
        var names = broken.Take(MostBroken).Select(part => Prose.Shorten($"{part}", 40)).DefaultIfEmpty("nothing");
        return Figure.Lines([.. names, broken.Length > MostBroken ? "and more" : null]);
    }
}
