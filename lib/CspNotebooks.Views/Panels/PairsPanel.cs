using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>
/// For path consistency: a matrix for every two variables, with the pairs of values that are still allowed.
/// </summary>
internal sealed class PairsPanel(Film film, Replay now)
{
    private const string Legend =
        "✓ is an allowed pair, and · one that a constraint forbids. "
        + "✗ was removed, for lack of a value in the variable named.";

    private readonly Constraint[] parts = [.. now.Problem.Requirements.SelectMany(constraint => constraint.Parts)];

    public static bool Suits(Problem problem) =>
        problem.Variables.Count is >= 2 and <= 6 && problem.Variables.All(variable => variable.Domain.Size <= 8);

    public Markup Draw()
    {
        var variables = now.Problem.Variables;
        var matrices = variables.SelectMany(x => variables.Skip(x.Index + 1), Matrix);
        return Join(Figure.Row(matrices), Figure.Note(Legend));
    }

    private Markup Matrix(Variable x, Variable y)
    {
        Markup head = $"""<tr><th class="soft">{x} \ {y}</th>{Each(y.Domain, b => $"<th>{b}</th>")}</tr>""";
        return $"""<table class="pairs"><thead>{head}</thead><tbody>{Each(x.Domain, Row)}</tbody></table>""";

        Markup Row(Value a)
        {
            Markup cells = Each(y.Domain, b => film.Text("td", Empty, () => Cell(x, a, y, b)));
            return $"<tr><th>{a}</th>{cells}</tr>";
        }
    }

    private Look Cell(Variable x, Value a, Variable y, Value b)
    {
        if (now.Pairs.TryGetValue((x, a, y, b), out var removed))
        {
            string state = removed.Step == now.StepNumber ? "gone fresh" : "gone";
            return new Look(state, $"✗ {Prose.Shorten(removed.Event.Via.Name, 6)}");
        }

        if (parts.Any(Forbids))
        {
            return new Look("", "·");
        }

        return IsLeft(x, a) && IsLeft(y, b)
            ? new Look("left", "✓")
            : new Look("", "–", "One of the two values is gone.");

        bool Forbids(Constraint part)
        {
            Value[] known = [.. part.Scope.Select(ValueOf).OfType<Value>()];
            return known.Length == part.Scope.Count && !part.Allows(known);
        }

        Value? ValueOf(Variable variable) =>
            variable switch
            {
                _ when variable.Equals(x) => a,
                _ when variable.Equals(y) => b,
                _ => now.ValueOf(variable),
            };
    }

    private bool IsLeft(Variable variable, Value value) =>
        now.RemovalOf(variable, value) is null && !now.IsSetAside(variable, value);
}
