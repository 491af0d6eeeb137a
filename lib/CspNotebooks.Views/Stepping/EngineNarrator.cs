namespace CspNotebooks.Views;

/// <summary>Says what a propagator saw, and what it did about it.</summary>
internal static class EngineNarrator
{
    private const int MostListed = 5;

    public static string Tell(Replay now)
    {
        string losses = Losses(now);
        string so = losses == "" ? ", so the constraint fails" : $", so {losses}";
        string sentence = now.Main switch
        {
            Woken => $"At the start, {Prose.Count(now.Awake.Count, "propagator")} must run",
            Ran(var propagator) when losses == "" => $"{propagator} runs, and removes nothing",
            Ran(var propagator) => $"{propagator} runs: {losses}",
            Matched matched => Tell(matched, isFlow: now.Running?.Name == "flow"),
            HallSet hall => Tell(hall, fails: losses == "") + so,
            ItemsLinked links => Tell(links, losses),
            CompulsoryPart part => Tell(part) + so,
            EdgeFound edge => Tell(edge) + so,
            SidesTried sides => Tell(sides) + so,
            _ => "",
        };
        return $"{sentence}{Wakes(now)}.";
    }

    private static string Tell(Matched matched, bool isFlow)
    {
        string pairs = Prose.List(matched.Pairs.Select(pair => $"{pair.Variable} = {pair.Value}"));
        return $"{(isFlow ? "A flow" : "A matching")} shows one way to satisfy the constraint: {pairs}";
    }

    private static string Tell(HallSet hall, bool fails)
    {
        if (hall.Variables is [])
        {
            return "A value that must be taken cannot spare its variables";
        }

        string need = hall.Variables.Count == 1 ? "needs" : "need";
        string room = fails ? "more room than there is" : "all the room there";
        return $"{Prose.List(hall.Variables)} can take only {Prose.List(hall.Values, "or")}, and {need} {room}";
    }

    private static string Tell(ItemsLinked links, string losses)
    {
        if (links.Unlinked is int position)
        {
            // A position that the index still had is among the losses.
            string item = LinkedListPanel.Item(links, position);
            return losses == ""
                ? $"{links.Index} cannot be {position}, so item {position}, which is {item}, is unlinked"
                : $"{links.Value} cannot be {item}, so item {position} is unlinked, and {losses}";
        }

        var items = links.Linked.Select(linked => LinkedListPanel.Item(links, linked));
        string outcome = losses == "" ? $"and {links.Value} has no other value" : $"so {losses}";
        return $"The links by value lead through {Prose.List(items, most: links.Items.Length)}, {outcome}";
    }

    private static string Tell(CompulsoryPart part)
    {
        string stretch = $"From {Prose.Plain(part.From)} to {Prose.Plain(part.To)}";
        string load = $"{stretch}, {Prose.List(part.Starts)} must be running, with a need of {Prose.Plain(part.Need)}";
        return part.Pushed is { } pushed ? $"{load}; {pushed} has no room there" : load;
    }

    private static string Tell(EdgeFound edge)
    {
        string tasks = Prose.List(edge.Set.Append(edge.Task).OfType<Variable>());
        string stretch = $"from {Prose.Plain(edge.From)} to {Prose.Plain(edge.To)}";
        string overload = $"{tasks} take {Prose.Plain(edge.Work)} in all, more than fits {stretch}";
        string side = edge.After ? "after" : "before";
        return edge.Task is { } task ? $"{overload}; {task} must come {side} {Prose.List(edge.Set)}" : overload;
    }

    private static string Tell(SidesTried sides)
    {
        var (variable, left) = sides;
        var domains = left.Select(domain => Prose.Shorten($"{domain}", 40));
        return $"The sides would leave {variable} {Prose.List(domains, "or")}";
    }

    private static string Losses(Replay now)
    {
        var byVariable = now.Step.Where(happened => happened is Pruned or Narrowed).GroupBy(Loser);
        return string.Join("; ", byVariable.Select(losses => Loss(now, losses.Key, [.. losses])));
    }

    private static Variable Loser(SearchEvent loss) =>
        loss is Pruned pruned ? pruned.Variable : ((Narrowed)loss).Variable;

    private static string Loss(Replay now, Variable variable, SearchEvent[] losses)
    {
        if (losses.Length > MostListed || losses.Any(loss => loss is Narrowed))
        {
            return $"{variable} keeps only {Prose.Shorten($"{now.Left(variable)}", 50)}";
        }

        return $"{variable} loses {Prose.List(losses.Cast<Pruned>().Select(pruned => pruned.Value))}";
    }

    private static string Wakes(Replay now)
    {
        var others = now.Step.OfType<Woken>().Where(woken => woken.By is not null && woken.Propagator != now.Running);
        string[] names = [.. others.Select(woken => $"{woken.Propagator}").Distinct()];
        return names is [] || now.Main is Woken ? "" : $"; that wakes {Prose.List(names, most: 3)}";
    }
}
