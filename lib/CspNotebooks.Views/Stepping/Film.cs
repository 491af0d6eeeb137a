using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>How an element looks in one frame.</summary>
/// <param name="State">Words for the style sheet, in the attribute data-s.</param>
/// <param name="Text">The element's text, or the value of the attribute that it animates.</param>
/// <param name="Tip">What hovering shows.</param>
internal readonly record struct Look(string State, string Text = "", string Tip = "");

/// <summary>
/// Records how some elements change from frame to frame. Each is written as it looks in the last frame, with its
/// changes in an attribute. So a still picture is a film of one frame, and one small script plays every stepper.
/// </summary>
internal sealed class Film
{
    private readonly List<(Func<Look> Look, List<(int Frame, Look Look)> Changes)> tracks = [];

    public int Frames { get; private set; }

    public static Markup Still(Func<Film, Markup> draw)
    {
        var film = new Film();
        Markup picture = draw(film);
        film.Shoot();
        return picture;
    }

    /// <summary>An element whose text changes.</summary>
    public Markup Text(string tag, Markup attributes, Func<Look> look) =>
        Track(look, (last, live) => $"<{tag} {attributes}{live}>{last.Text}</{tag}>");

    /// <summary>An element with fixed content. Its state changes, and with it one attribute, if one is named.</summary>
    public Markup Element(string tag, Markup attributes, Func<Look> look, Markup? content = null, string animates = "")
    {
        return Track(look, Write);

        Markup Write(Look last, Markup live)
        {
            Markup animated = When(animates != "", $" {animates}=\"{last.Text}\"");
            return $"""<{tag} {attributes}{live} data-a="{animates}"{animated}>{content}</{tag}>""";
        }
    }

    public void Shoot()
    {
        foreach (var (look, changes) in tracks)
        {
            Look now = look();
            if (changes.Count == 0 || changes[^1].Look != now)
            {
                changes.Add((Frames, now));
            }
        }

        Frames++;
    }

    /// <summary>
    /// The distinct looks, then frame and look in turn: a search comes back to the same few looks again and again.
    /// </summary>
    private static string Timeline(List<(int Frame, Look Look)> changes)
    {
        Look[] looks = [.. changes.Select(change => change.Look).Distinct()];
        var numberOf = looks.Index().ToDictionary(look => look.Item, look => look.Index);
        var table = looks.Select(look => new[] { look.State, look.Text, look.Tip });
        var cues = changes.SelectMany(change => new[] { change.Frame, numberOf[change.Look] });
        return Json.Of(new object[] { table, cues });
    }

    private Markup Track(Func<Look> look, Func<Look, Markup, Markup> write)
    {
        List<(int Frame, Look Look)> changes = [];
        tracks.Add((look, changes));
        return Later(() =>
        {
            Look last = changes[^1].Look;
            Markup timeline = changes.Count > 1 ? Html($" data-t=\"{Timeline(changes)}\"") : Empty;
            Markup tip = When(last.Tip != "", $" title=\"{last.Tip}\"");
            return write(last, $" data-s=\"{last.State}\"{tip}{timeline}");
        });
    }
}
