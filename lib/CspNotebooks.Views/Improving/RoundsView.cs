namespace CspNotebooks.Views;

/// <summary>A moment of a round: a solution with some variables freed, or what came of that.</summary>
/// <param name="Before">The solution that the round began with.</param>
/// <param name="Freed">The variables that it freed.</param>
/// <param name="After">The solution that it ended with, or null while they are free.</param>
internal sealed record RoundLook(Solution Before, Variable[] Freed, Solution? After)
{
    public Solution Shown => After ?? Before;
}

/// <summary>Large neighbourhood search in two steps a round: what is freed, and what the engine finds.</summary>
internal static class RoundsView
{
    /// <summary>Null if the trace is of another search.</summary>
    public static View? Of(WalkTrace trace)
    {
        if (trace.Events is not [SolutionFound(var first), ..])
        {
            return null;
        }

        RoundEnded[] rounds = [.. trace.Events.OfType<RoundEnded>()];
        var panel = new RoundPanel([first, .. rounds.Select(round => round.After)]);
        return Reel.Of(trace.Result, Shots(first, rounds), panel.Draw, panel.Legend);
    }

    private static IEnumerable<Shot<RoundLook>> Shots(Solution current, RoundEnded[] rounds)
    {
        string worth = current.Objective is null ? "" : $", with objective {Objective(current)}";
        yield return new($"Start from a first solution{worth}.", "", new(current, [], current));
        foreach (var (i, round) in rounds.Index())
        {
            string freed = round.Freed is [] ? "nothing" : Prose.List(round.Freed, most: 5);
            int kept = current.Problem.Variables.Count - round.Freed.Length;
            string frees = $"Round {i + 1} frees {freed}, and keeps {Prose.Count(kept, "variable")}.";
            yield return new(frees, "", new(current, round.Freed, After: null));

            string mood = round.After.Objective == current.Objective ? "failed" : "solved";
            yield return new($"Round {i + 1} {Outcome(current, round)}", mood, new(current, round.Freed, round.After));
            current = round.After;
        }
    }

    private static string Outcome(Solution before, RoundEnded round)
    {
        string nodes = Prose.Count(round.Nodes, "node");
        if (round.After.Objective != before.Objective)
        {
            return $"improves the objective from {Objective(before)} to {Objective(round.After)}, in {nodes}.";
        }

        string cause = round.SawAll ? "it proves that there is nothing better here" : "it has run out";
        bool hasMoved = !round.After.World.SequenceEqual(before.World);
        string sideways = hasMoved ? " The search moves to a solution that is just as good." : "";
        return $"stays at {Objective(before)}: after {nodes}, {cause}.{sideways}";
    }

    private static string Objective(Solution solution) => Prose.Real(solution.Objective ?? 0);
}
