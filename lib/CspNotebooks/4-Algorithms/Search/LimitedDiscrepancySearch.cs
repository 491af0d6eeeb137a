namespace CspNotebooks;

/// <summary>
/// LDS (Harvey and Ginsberg, 1995). A discrepancy is any value but the value order's first. Round k visits the leaves
/// with exactly k of them (Korf, 1996), shallow discrepancies first, since a heuristic errs most where it knows least.
/// </summary>
public sealed record LimitedDiscrepancySearch : TreeSearch
{
    /// <summary>What is deduced after each assignment. By default, forward checking.</summary>
    public Inference Inference { get; init; } = Inference.ForwardChecking;

    private protected override string Method => Inference == Inference.ForwardChecking ? "LDS" : $"LDS with {Inference.Name}";

    private protected override Inference Level => Inference;

    internal override IEnumerable<int[]> Search(SearchState state)
    {
        var round = new Round(state, this);
        for (int discrepancies = 0; discrepancies == 0 || round.WasCutShort; discrepancies++)
        {
            state.Run.Observer?.Invoke(new RoundStarted(discrepancies));
            foreach (int[] world in round.Probe(discrepancies))
            {
                yield return world;
            }
        }
    }

    private sealed class Round(SearchState state, LimitedDiscrepancySearch solver)
    {
        private readonly Choices choices = new(state, solver.ValueOrder);

        /// <summary>For each level, the heuristic's value while it waits for its turn, and the discrepancies still to be spent below.</summary>
        private readonly (int? Preferred, int ToSpend)[] levels = new (int?, int)[state.Remaining + 1];
        private readonly ulong[] seeds = new ulong[state.Remaining + 1];

        /// <summary>Whether this round passed over a value for lack of a discrepancy, so that another round is needed.</summary>
        public bool WasCutShort { get; private set; }

        public IEnumerable<int[]> Probe(int discrepancies)
        {
            (levels[0].ToSpend, seeds[0], WasCutShort, state.LearnsWeights) = (discrepancies, (ulong)solver.Seed, false, false);
            do
            {
                if (!state.IsComplete)
                {
                    Open();
                }
                else if (levels[state.Depth].ToSpend == 0)
                {
                    yield return state.World;
                }
            }
            while (Advance());
        }

        private bool Advance()
        {
            while (choices.Count > 0)
            {
                var (variable, depth) = (choices.Deepest, choices.Count - 1);
                var (preferred, toSpend) = levels[depth];
                int? other = choices.NextValue();
                WasCutShort |= other is not null && toSpend == 0;

                // Discrepancies go first. The preferred value comes last, if enough variables remain to spend them below.
                bool strays = other is not null && toSpend > 0;
                if ((strays ? other : toSpend < state.Remaining ? preferred : null) is not int value)
                {
                    choices.Close();
                    continue;
                }

                (levels[depth].Preferred, levels[depth + 1].ToSpend) = strays ? (preferred, toSpend - 1) : (null, toSpend);
                seeds[depth + 1] = SeededRandom.Mix(seeds[depth] + (uint)value);
                if (solver.Inference.Try(state, variable, value))
                {
                    return true;
                }
            }

            return false;
        }

        /// <summary>Rounds share out one tree, so a node must choose the same in each: random orders are seeded by the path, and weights stand still.</summary>
        private void Open()
        {
            var first = OpenOnce();
            if (state.Run.RunsUserCode && !(solver.VariableOrder.IsBuiltIn && solver.ValueOrder.IsBuiltIn))
            {
                choices.Close();
                if (OpenOnce() != first)
                {
                    throw new ModelException("Your order gave two different answers in the same state. LDS walks the tree several times, so it would miss or repeat solutions.");
                }
            }
        }

        private (int Variable, int? Value) OpenOnce()
        {
            state.Run.Random.Restart(seeds[state.Depth]);
            choices.Open(solver.VariableOrder.SelectChecked(state));
            return (choices.Deepest.Index, levels[state.Depth].Preferred = choices.NextValue());
        }
    }
}
