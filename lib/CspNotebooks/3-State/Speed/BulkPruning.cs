namespace CspNotebooks;

/// <summary>Removes many values at once. A trace still lists them one by one, unless they are too many.</summary>
internal static class BulkPruning
{
    private const int MostValuesToList = 200;

    extension(SearchState state)
    {
        /// <summary>Removes the values outside a range.</summary>
        public void Narrow(Variable variable, int low, int high, Constraint cause)
        {
            foreach (int value in state.ValuesToList(variable))
            {
                if (value < low || value > high)
                {
                    state.Remove(variable, value, cause);
                }
            }

            long before = state.Size(variable);
            state.Domains.Narrow(variable.Index, low, high);
            if (state.Size(variable) < before)
            {
                state.ReportNarrowed(variable, cause);
            }
        }

        /// <summary>Keeps the values of <c>arc.From</c> whose bits are set. True if any went.</summary>
        public bool KeepBits(Arc arc, ReadOnlySpan<ulong> kept)
        {
            var variable = arc.From;
            long before = state.Size(variable);
            foreach (int value in state.ValuesToList(variable))
            {
                int bit = value - variable.Domain.Min;
                if ((kept[bit / 64] >> bit & 1) == 0)
                {
                    state.Remove(arc, value);
                }
            }

            if (state.Domains.KeepBits(variable.Index, kept))
            {
                state.ReportNarrowed(variable, arc.Members[0]);
                if (state.Size(variable) == 0)
                {
                    state.Network.Penalize(arc);
                }
            }

            return state.Size(variable) < before;
        }

        private int[] ValuesToList(Variable variable) =>
            state.Run.Observer is null || state.Size(variable) > MostValuesToList ? [] : [.. state.Values(variable)];

        private void ReportNarrowed(Variable variable, Constraint cause)
        {
            state.Run.Observer?.Invoke(new Narrowed(variable, state.Domains.Snapshot(variable), cause));
            if (state.Size(variable) == 0)
            {
                state.Blame = (null, variable);
            }
        }
    }
}
