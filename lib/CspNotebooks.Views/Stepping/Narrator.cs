namespace CspNotebooks.Views;

/// <summary>Says in one sentence what the latest step did, and why.</summary>
internal static class Narrator
{
    public static string Start =>
        "Nothing has happened yet. Step forward with ›, or click here and use the arrow keys.";

    public static string Tell(Replay now) =>
        now.Main switch
        {
            Failed { Violated: { } broken } when now.Step.OfType<Assigned>().Any() => Breaks(now, broken),
            Assigned(var variable, _) when now.Eliminations.Count > 0 => ReadsBack(now, variable),
            Woken or Ran or Reasoning => EngineNarrator.Tell(now),
            Restarted => "The search starts again from the root, and keeps what it has learnt.",
            Assigned or Split or Branched => $"{Try(now)}{Queued(now)}.",
            Pruned when now.Step[^1] is ArcQueued => $"{Losses(now)}. {FirstArcs(now)}",
            Pruned or Narrowed => $"{Losses(now)}.",
            Failed failed => Failure(now, failed),
            Exhausted exhausted => DeadEnd(now, exhausted),
            SolutionFound(var solution) => Solved(now, solution),
            Jumped jump => Jump(now, jump),
            Learnt(var noGood) => $"The search learns {Name(noGood)}.",
            RoundStarted(0) => "The first round follows the heuristic all the way.",
            RoundStarted(var count) { AtMost: true } =>
                $"Start again, for the paths that go against the heuristic at most {Prose.Count(count, "time")}.",
            RoundStarted(var count) =>
                $"Start again, for the paths that go against the heuristic exactly {Prose.Count(count, "time")}.",
            ArcQueued => FirstArcs(now),
            ArcRevised(var arc) => Revision(now, arc),
            PairRemoved pair => PairsLost(now, pair),
            Eliminated { Joined.Costs: not null } gone => Minimized(gone),
            Eliminated gone => Projected(gone),
            _ => Start,
        };

    /// <summary>Why one value is gone, for a tip.</summary>
    public static string Why(Removal removal)
    {
        Pruned lost = removal.Event;
        string reason = lost switch
        {
            { Against: { } other, Causes: [] } => $" because it is in no pair with {other}",
            { Against: { } other } when removal.ByAssignment => $" to the value of {other}: {Causes(lost)}",
            { Against: { } other } => $" for lack of support in {other}: {Causes(lost)}",
            { Causes: [] } => "",
            _ => $" to {Causes(lost)}",
        };
        return $"{lost.Variable} lost {lost.Value}{reason}";
    }

    private static string Try(Replay now) =>
        now.TakenBack is []
            ? $"Try {now.Latest?.Text}"
            : $"Take back {now.TakenBack[^1].Text} and try {now.Latest?.Text}";

    private static string Breaks(Replay now, Constraint broken) =>
        $"{Try(now)}: that breaks {(broken is NoGood ? "the no-good " : "")}{Name(broken)}.";

    private static string Solved(Replay now, Solution solution) =>
        solution.Objective is double objective
            ? $"Every variable has a value: this is a solution with objective {Prose.Real(objective)}."
            : $"Every variable has a value and every constraint holds: this is solution {Prose.Number(now.Solutions)}.";

    private static string FirstArcs(Replay now)
    {
        string arcs = Prose.Count(now.ToDo.Count, "arc");
        return $"The {ArcWords.Holder(now.ToDo)} starts with {arcs}, since any of them may be inconsistent.";
    }

    private static string Revision(Replay now, ConstraintArc arc) =>
        now.Step.Count == 1
            ? $"{ArcWords.Name(arc)} is consistent, so nothing goes{Done(now, arc)}."
            : $"{ArcWords.Name(arc)} is inconsistent: {Losses(now)}{Queued(now)}{Done(now, arc)}.";

    private static string Queued(Replay now)
    {
        ConstraintArc[] arcs = [.. now.Step.OfType<ArcQueued>().Select(queued => queued.Arc)];
        string names = Prose.List(arcs.Select(ArcWords.Name), most: 3);
        return arcs switch
        {
            [] => "",
            [{ To: null }, ..] => $"; so {names} must be tested again",
            [_] => $"; so {names} joins the queue",
            _ => $"; so {names} join the queue",
        };
    }

    private static string Done(Replay now, ConstraintArc arc) =>
        now.ToDo is [] && now.Left(arc.Variable).Size > 0 ? $"; the {ArcWords.Holder(arc)} is empty" : "";

    private static string Losses(Replay now)
    {
        if (now.Step.OfType<Narrowed>().LastOrDefault() is var (variable, _, cause))
        {
            return $"{variable} keeps only {Left(now, variable)}{(cause is null ? "" : $", because of {Name(cause)}")}";
        }

        Pruned[] lost = [.. now.Step.OfType<Pruned>()];
        if (lost is [])
        {
            return "the test was stopped";
        }

        Variable[] losers = [.. lost.Select(one => one.Variable).Distinct()];
        string values = Prose.List(lost.Select(one => one.Value).Distinct());
        string causes = Causes(lost);
        string why = lost[0] switch
        {
            { Against: { } other, Causes: [] } => $", for lack of any allowed pair with {other}",
            { Against: { } other } when now.ValueOf(other) is { } value =>
                $", which cannot go with {other} = {value} ({causes})",
            { Against: { } other } when now.Main is ArcRevised => Unsupported(other),
            { Against: { } other } => $"{Unsupported(other)} ({causes})",
            { Causes: [] } => now.Latest is { } latest ? $" after {latest.Text}" : "",
            { Causes: [{ Scope.Count: > 2 } large] } =>
                $", with which no values of {Prose.List(large.Scope.Except(losers))} satisfy {causes}",
            _ => $", which {causes} forbids",
        };
        return $"{Prose.List(losers)} {(losers.Length == 1 ? "loses" : "lose")} {values}{why}";

        string Unsupported(Variable other) => $", which no value of {other} in {Left(now, other)} supports";
    }

    private static string PairsLost(Replay now, PairRemoved pair)
    {
        var pairs = now.Step.OfType<PairRemoved>().Select(one => $"({one.FirstValue}, {one.SecondValue})");
        string reason = $"no value of {pair.Via} goes with both halves";
        return $"{pair.First} and {pair.Second} lose {Prose.List(pairs)}, because {reason}.";
    }

    private static string Failure(Replay now, Failed failed)
    {
        string cause = failed switch
        {
            { Violated: { } broken } => $"{Name(broken)} is broken",
            { Emptied: { } emptied } when now.ValueOf(emptied) is { } value => $"{emptied} had already lost {value}",
            { Emptied: { } emptied } => $"{emptied} has no value left",
            _ => now.Latest is null ? "Nothing is left that the constraints allow" : "The inference reports a failure",
        };
        string sought = now.Solutions > 0 ? "better solution" : "solution";
        return now.Latest is { } latest ? $"{cause}, so {latest.Text} fails." : $"{cause}, so there is no {sought}.";
    }

    private static string DeadEnd(Replay now, Exhausted exhausted)
    {
        Variable variable = exhausted.Variable;
        if (exhausted.Hopeless is { } bound)
        {
            return $"No value that {variable} has left can meet {Name(bound)}, so the search goes back.";
        }

        return now.Latest is { } above && !above.Variable.Equals(variable)
            ? $"{variable} has no more values to try, so the search goes back to {above.Variable}."
            : $"{variable} has no more values to try, and there is nothing to go back to.";
    }

    private static string Jump(Replay now, Jumped jump)
    {
        string start = $"{jump.From} is a dead end with conflict set {{{string.Join(", ", jump.ConflictSet)}}}";
        if (jump.To is null)
        {
            return $"{start}: no assignment is to blame, so the search is over.";
        }

        if (jump.KeepsAssignments)
        {
            return $"{start}, so the search takes back {jump.To} alone, and keeps every other assignment.";
        }

        Learnt? lesson = now.Step.OfType<Learnt>().FirstOrDefault();
        string learns = lesson is null ? "" : $" learns {Name(lesson.NoGood)} and";
        Variable[] skipped = [.. now.TakenBack.Select(decision => decision.Variable).Where(x => !x.Equals(jump.From))];
        string goes = skipped is [] ? "goes back" : $"jumps over {Prose.List(skipped)}";
        return $"{start}, so the search{learns} {goes} to {jump.To}.";
    }

    private static string Projected(Eliminated gone)
    {
        string join = gone.Tables.Count == 1 ? "its one table has" : $"joining its {gone.Tables.Count} tables gives";
        Relation left = gone.Projected;
        string rest =
            left.Scope.Count == 0
                ? "no other variable depends on it"
                : $"projecting it away leaves {Prose.Count(left.Count, "row")} on {Prose.List(left.Scope)}";
        return $"Eliminate {gone.Variable}: {join} {Prose.Count(gone.Joined.Count, "row")}, and {rest}.";
    }

    private static string Minimized(Eliminated gone)
    {
        string sum = gone.Tables.Count == 1 ? "take its one table" : $"add up its {gone.Tables.Count} tables";
        string kept = gone.Projected is { Scope.Count: 0, Costs: [var least] }
            ? $"the least cost, which is {Prose.Real(least)}"
            : $"the least cost for each value of {Prose.List(gone.Projected.Scope)}";
        return $"Eliminate {gone.Variable}: {sum}, and keep {kept}.";
    }

    /// <summary>After the eliminations, each variable takes its value from the table that was made for it.</summary>
    private static string ReadsBack(Replay now, Variable variable)
    {
        bool hasCosts = now.Eliminations.Exists(step => step.Joined.Costs is not null);
        string table = hasCosts ? "sum that is cheapest of those that agree" : "join that agrees";
        return $"{Try(now)}, from a row of {variable}'s {table} with the values so far.";
    }

    private static string Left(Replay now, Variable variable) => Prose.Shorten($"{now.Left(variable)}", 60);

    private static string Causes(params Pruned[] lost) =>
        Prose.List(lost.SelectMany(one => one.Causes).Distinct().Select(Name), most: 3);

    private static string Name(Constraint constraint) => Prose.Shorten($"{constraint}", 90);
}
