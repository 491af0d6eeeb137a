namespace CspNotebooks;

/// <summary>
/// LDS. A discrepancy is any value but the value order's first. Round k visits the leaves with at most k of them
/// (Harvey and Ginsberg, 1995) or, by default, with exactly k (Korf, 1996). Shallow discrepancies come first, since a
/// heuristic errs most where it knows least.
/// </summary>
public sealed record LimitedDiscrepancySearch : TreeSearch
{
    /// <summary>What is deduced after each assignment. By default, forward checking.</summary>
    public Inference Inference { get; init; } = Inference.ForwardChecking;

    /// <summary>
    /// Harvey and Ginsberg's rounds, which visit the leaves of all earlier rounds again. A solution is still reported
    /// only once.
    /// </summary>
    public bool AtMost { get; init; }

    private protected override string Method =>
        Inference == Inference.ForwardChecking ? Version : $"{Version} with {Inference.Name}";

    private protected override Inference Level => Inference;

    private string Version => AtMost ? "LDS (at most k)" : "LDS";

    internal override IEnumerable<Step> Search(SearchState state)
    {
        // Rounds share out one tree, so a node must choose the same in each: weights stand still.
        state.Network.LearnsWeights = false;
        var rounds = new Rounds(state, this);
        for (int discrepancies = 0; rounds.NeedAnother; discrepancies++)
        {
            rounds.NeedAnother = false;
            state.Run.Observer?.Invoke(new RoundStarted(discrepancies) { AtMost = AtMost });
            yield return Recurse(Probe(state, rounds, discrepancies));
        }
    }

    /// <summary>Visits the leaves below a node that take so many more discrepancies.</summary>
    private IEnumerable<Step> Probe(SearchState state, Rounds rounds, int discrepancies)
    {
        if (state.IsComplete)
        {
            // With some left over, this leaf belongs to an earlier round.
            if (discrepancies == 0)
            {
                yield return Found(state.World);
            }

            yield break;
        }

        var (variable, values) = rounds.AskHeuristic();
        foreach (var (value, spent) in rounds.Branches(values, discrepancies))
        {
            state.Assign(variable, value);
            if (state.IsConsistent(variable) && Infer(state, variable))
            {
                yield return Recurse(Probe(state, rounds, discrepancies - spent));
            }

            state.Unassign(variable);
        }
    }

    internal sealed class Rounds(SearchState state, LimitedDiscrepancySearch solver)
    {
        private readonly ulong[] seeds = new ulong[state.Assignment.Remaining];

        /// <summary>Whether the last round passed over a value for lack of a discrepancy.</summary>
        public bool NeedAnother { get; set; } = true;

        /// <summary>
        /// Each value with the discrepancies that it spends: 1 for the others, and then 0 for the preferred.
        /// </summary>
        public Branches Branches(IEnumerable<int> values, int discrepancies)
        {
            // Korf's saving: skip the preferred value if too few variables remain to spend the discrepancies.
            bool takesPreferred = solver.AtMost || discrepancies < state.Assignment.Remaining;
            return new(this, values.GetEnumerator(), discrepancies, takesPreferred);
        }

        /// <summary>
        /// A student's own orders are asked twice, to see that they would choose the same in every round.
        /// </summary>
        public (Variable Variable, IEnumerable<int> Values) AskHeuristic()
        {
            var choice = AskOnce();
            if (!solver.HasBuiltInOrders)
            {
                var (variable, values) = AskOnce();
                if (!variable.Equals(choice.Variable) || !values.Take(1).SequenceEqual(choice.Values.Take(1)))
                {
                    throw new ModelException(
                        "Your order gave two different answers in the same state. "
                            + "LDS walks the tree several times, so it would miss or repeat solutions."
                    );
                }
            }

            return choice;
        }

        /// <summary>Random orders are seeded by the path, so that they too choose the same in every round.</summary>
        private (Variable Variable, IEnumerable<int> Values) AskOnce()
        {
            seeds[state.Depth] = state.Assignment.Latest is { } parent
                ? SeededRandom.Mix(seeds[state.Depth - 1] + (uint)state.ValueOf(parent))
                : (ulong)solver.Seed;
            state.Run.Random.Restart(seeds[state.Depth]);
            var variable = solver.SelectUnassignedVariable(state);
            return (variable, solver.OrderDomainValues(state, variable));
        }
    }
}
