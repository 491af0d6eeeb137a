using static CspNotebooks.Views.Markup;

namespace CspNotebooks.Views;

/// <summary>A search's domains beside its trail: the stack of removals that backtracking undoes.</summary>
internal static class TrailView
{
    private const int MostSteps = 500;
    private const int MostSlots = 24;
    private const int MostLines = 60;
    private const int SlotHeight = 25;
    private const int SlotWidth = 110;
    private const int Width = 350;

    public static View Of(SearchTrace trace)
    {
        Problem problem = trace.Problem;
        var all = TrailReplay.StepsOf(trace);
        var steps = all.Take(MostSteps).ToList();
        string title = $"{problem.Name}: the trail of {trace.Result.Algorithm}";
        return new View(Draw, Tell);

        Markup Draw()
        {
            int longest = Playing(new TrailReplay(problem)).Select(now => now.Entries.Count).DefaultIfEmpty().Max();
            var film = new Film();
            var now = new TrailReplay(problem);
            Markup domains = Join(Figure.Heading("Domains"), DomainTable.Draw(film, now.Domains));
            Markup stack = Join(Figure.Heading("Trail"), Stack(film, now, Math.Clamp(longest, 1, MostSlots)));
            Markup sentence = StepperView.Sentence(film, () => new Look("", now.Sentence));
            film.Shoot();
            foreach (TrailReplay _ in Playing(now))
            {
                film.Shoot();
            }

            string note = Figure.Lines(
                Figure.Cut(all.Count, MostSteps, "step"),
                Figure.Cut(longest, MostSlots, "place")
            );
            Markup content = Join(Figure.Row(domains, stack), Figure.Note(note));
            return StepperView.Frame(film, Figure.Heading(title), sentence, content);
        }

        string Tell()
        {
            var lines = Playing(new TrailReplay(problem)).Select((now, i) => $"{i + 1}. {now.Sentence}");
            return Figure.Lines([title, .. lines.Take(MostLines), Figure.Cut(all.Count, MostLines, "step")]);
        }

        IEnumerable<TrailReplay> Playing(TrailReplay now)
        {
            foreach (List<SearchEvent> step in steps)
            {
                now.Play(step);
                yield return now;
            }
        }
    }

    /// <summary>The trail grows upwards. A mark is a line under the first entry that was pushed after it.</summary>
    private static Markup Stack(Film film, TrailReplay now, int slots)
    {
        double Bottom(int place) => (slots - place + 0.5) * SlotHeight;

        Markup entries = Each(Enumerable.Range(0, slots), i => Figure.At(26, Bottom(i), Slot(film, now, i)));
        Markup marks = Each(Enumerable.Range(0, slots + 1), i => Figure.At(26, Bottom(i), Mark(film, now, i)));
        return Figure.Svg("trail", "The trail", Width, (slots + 1) * SlotHeight, Join(entries, marks));
    }

    private static Markup Slot(Film film, TrailReplay now, int place)
    {
        const int middle = -SlotHeight / 2;
        Markup box = $"""class="entry" y="{3 - SlotHeight}" width="{SlotWidth}" height="{SlotHeight - 6}" rx="3" """;
        return Join(
            $"""<text class="axis" x="-13" y="{middle}">{place}</text>""",
            film.Element("rect", box, () => now.LookAt(place) with { Text = "" }),
            film.Text("text", $"""x="{SlotWidth / 2}" y="{middle}" """, () => now.LookAt(place))
        );
    }

    private static Markup Mark(Film film, TrailReplay now, int place)
    {
        Markup line = $"""class="level" d="M-4 0H{SlotWidth + 18}" """;
        return Join(
            film.Element("path", line, () => new Look(now.MarkAt(place) == "" ? "hidden" : "")),
            film.Text("text", $"""class="level" x="{SlotWidth + 24}" """, () => new Look("", now.MarkAt(place)))
        );
    }
}
