using CspNotebooks.Formats;
using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>Asks for the next assignment: the variable by MRV and degree, and its value by LCV.</summary>
internal static class HeuristicsDrill
{
    private const int Values = 4;

    public static Drill? Attempt(SeededRandom random)
    {
        string model = RandomModels.Network(random, variables: 6, Values, constraints: 8);
        Problem problem = Problem.Parse(model);
        int first = 1 + random.Next(Values);
        SearchState state = Trials.Start(problem);
        state.Filtered = true;
        if (!Inference.ForwardChecking.Try(state, problem["A"], first))
        {
            return null;
        }

        Variable best = VariableOrder.MrvThenDegree.Select(state);
        Variable[] tied = [.. state.Unassigned.Where(x => state.Size(x) == state.Size(best))];
        int[] values = [.. ValueOrder.LeastConstraining.Order(state, best)];
        if (!NeedsBothRules(state, best, tied) || !HasOneBestValue(state, best, values))
        {
            return null;
        }

        var sizes = state.Unassigned.Select(x => $"{x} has {state.Size(x)}");
        var degrees = tied.Select(x => $"{x} has {state.Degree(x)}");
        var losses = values.Order().Select(value => $"{best} = {value} takes {RuledOut(state, best, value)}");
        return new Drill(
            Model: model,
            Question: $"The search has assigned A = {first}, with forward checking. Which assignment does it try next, "
                + "if it picks the variable by MRV, breaks a tie by the degree, and picks the value by LCV?",
            Example: "B = 1",
            Hint: "Prune A's neighbours first. The degree and LCV both look only at unassigned neighbours.",
            Answer: $"{best} = {values[0]}",
            Check: answer => Check(ValueReader.Assignments(answer, problem), state, best, values[0]),
            Steps:
            [
                $"Forward checking leaves {Trials.Domains(state)}.",
                $"MRV counts the values: {Prose.List(sizes)}. So {Prose.List(tied)} tie.",
                $"The degree counts constraints with unassigned variables: {Prose.List(degrees)}. So {best} is next.",
                $"LCV counts the values that its unassigned neighbours would lose: {Prose.List(losses)}.",
            ],
            Picture: Show.SideBySide(
                Inference.ForwardChecking.Propagate(problem, ("A", first)),
                Show.Graph(problem, best)
            )
        );
    }

    /// <summary>MRV alone would take an earlier variable, and the degree alone might take a larger domain.</summary>
    private static bool NeedsBothRules(SearchState state, Variable best, Variable[] tied)
    {
        Variable[] asBusy = [.. state.Unassigned.Where(x => !x.Equals(best) && state.Degree(x) >= state.Degree(best))];
        return !best.Equals(tied[0]) && asBusy is not [] && !asBusy.Intersect(tied).Any();
    }

    /// <summary>The values are in LCV's order.</summary>
    private static bool HasOneBestValue(SearchState state, Variable x, int[] values) =>
        values is [int best, int second, ..]
        && best != values.Min()
        && RuledOut(state, x, best) < RuledOut(state, x, second);

    private static long RuledOut(SearchState state, Variable x, int value) =>
        state.ArcsFrom(x).Sum(arc => state.Checks.CountClashes(arc, value));

    private static string Check((Variable, Value)[] given, SearchState state, Variable best, int bestValue)
    {
        if (given is not [var (x, chosen)])
        {
            throw new UnreadableAnswerException("Give one assignment, as in B = 1.");
        }

        Unless(!state.IsAssigned(x), $"{x} has its value already.");
        Unless(
            state.Size(x) == state.Size(best),
            $"{x} has {Prose.Count(state.Size(x), "value")} left, and another variable has fewer."
        );
        Unless(
            x.Equals(best),
            $"{x} is among those with the fewest values. It has {Prose.Count(state.Degree(x), "constraint")} "
                + "with unassigned variables, and another of them has more."
        );

        int value = x.CodeOf(chosen);
        Unless(state.Values(x).Contains(value), $"{x} is the variable, but forward checking has removed {chosen}.");
        string lost = $"takes {Prose.Count(RuledOut(state, x, value), "value")} from its unassigned neighbours";
        Unless(value == bestValue, $"{x} is the variable, but {chosen} {lost}, and another value takes fewer.");
        return $"The degree breaks MRV's tie, and {x} = {chosen} {lost}, which is the fewest.";
    }
}
