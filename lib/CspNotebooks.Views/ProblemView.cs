using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>A problem, a domain or a constraint.</summary>
internal static class ProblemView
{
    private const int MostLines = 14;
    private const int MostValues = 30;

    /// <summary>A longer domain is cut short when it is written, so equal texts do not mean equal values.</summary>
    private const int LongestCompared = 40;

    public static View Of(Problem given)
    {
        Problem problem = given.Copy();
        string size = string.Join(
            ", ",
            Prose.Count(problem.Variables.Count, "variable"),
            Prose.Count(problem.Constraints.Count, "constraint"),
            Prose.Count(problem.WorldCount, "world")
        );
        var domains = Domains(problem);
        string[] rules = [.. problem.Constraints.Take(MostLines).Select(rule => Prose.Shorten($"{rule}", 160))];
        string? goal = GoalOf(problem);
        string? fewerDomains = Figure.Cut(domains.Length, MostLines, "domain");
        string? fewerRules = Figure.Cut(problem.Constraints.Count, MostLines, "constraint");
        return new View(Draw, Tell);

        Markup Draw()
        {
            Markup? picture = problem.Scene is GanttScene ? null : Pictures.Still(new Replay(problem), zoom: 0.8);
            var rows = domains.Take(MostLines).Select(row => new object[] { row.Names, Values(row.Domain) });
            Markup variables = Join(Figure.Table(["Variables", "Domain"], rows, "list"), Figure.Note(fewerDomains));
            Markup constraints = Join(
                Figure.Table(["Constraints"], rules.Select(rule => new[] { rule }), "list"),
                Figure.Note(fewerRules),
                When(goal is not null, $"<p><b>{goal}</b></p>")
            );
            return Join(Figure.Heading(problem.Name, size), Figure.Row(picture, variables, constraints));
        }

        string Tell()
        {
            var variables = domains.Take(MostLines).Select(row => $"{row.Names} ∈ {row.Domain}");
            return Figure.Lines([$"{problem.Name}: {size}", .. variables, fewerDomains, .. rules, fewerRules, goal]);
        }
    }

    public static View Of(Domain domain, string prefix)
    {
        string size = Prose.Count(domain.Size, "value");
        return new View(
            () => $"""<p>{prefix}{Values(domain)} <span class="soft">{size}</span></p>""",
            () => $"{prefix}{domain}, {size}"
        );
    }

    public static View Of(Constraint constraint)
    {
        string text = Prose.Shorten($"{constraint}", 400);
        string names = Prose.List(constraint.Scope, most: 20).Replace(" and ", ", ");
        string scope = $"scope {{{names}}}, arity {constraint.Scope.Count}";
        return new View(() => Figure.Heading(text, scope), () => $"{text}: {scope}");
    }

    public static Markup Chip(Value value) => $"""<span class="value" data-s="{Palette.Of(value)}">{value}</span>""";

    /// <summary>Variables with one domain share a row. A puzzle's givens are left to its picture.</summary>
    private static (string Names, Domain Domain)[] Domains(Problem problem)
    {
        bool hasGivens = problem.Scene is GridScene { Style: GridStyle.Sudoku or GridStyle.Latin };
        var shown = problem.Variables.Where(variable => !hasGivens || variable.Domain.Size != 1);
        return [.. shown.GroupBy(Key, (_, same) => (Prose.List(same, most: 9), same.First().Domain))];

        static string Key(Variable x) => x.Domain.Size > LongestCompared ? $"{x.Domain}{x.Index}" : $"{x.Domain}";
    }

    private static string? GoalOf(Problem problem)
    {
        string sum = string.Join(" + ", problem.Costs.Take(MostLines));
        return problem.Goal == Goal.Satisfy ? null : Prose.Shorten($"{problem.Goal} {sum}", 240);
    }

    private static Markup Values(Domain domain) =>
        domain.Size is 0 or > MostValues ? Html($"{domain.ToString()}") : Each(domain, value => $"{Chip(value)} ");
}
