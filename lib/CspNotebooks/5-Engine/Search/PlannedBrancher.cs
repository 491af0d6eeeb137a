namespace CspNotebooks;

/// <summary>Picks each decision as a plan says. Among equals, the earliest variable goes first.</summary>
internal sealed class PlannedBrancher(Store store, SearchPlan plan, double[] weights)
{
    private readonly double[] degrees = [.. weights];

    /// <summary>For each phase, how many of its first variables are known to have their values.</summary>
    private readonly int[] doneCells = [.. plan.Phases.Select(_ => store.Domains.NewCell(0))];

    /// <summary>The next decision, or null once the plan's variables all have one value.</summary>
    public Literal? Next()
    {
        for (int i = 0; i < doneCells.Length; i++)
        {
            int[] variables = plan.Phases[i].Variables;
            int first = (int)store.Domains.Cell(doneCells[i]);
            while (first < variables.Length && store.IsFixed(variables[first]))
            {
                first++;
            }

            store.Domains.SetCell(doneCells[i], first);
            if (first < variables.Length)
            {
                return Decision(Choose(variables.AsSpan(first), plan.Phases[i].Variable), plan.Phases[i].Value);
            }
        }

        return null;
    }

    private int Choose(ReadOnlySpan<int> variables, VariableChoice choice)
    {
        var (chosen, least) = (variables[0], double.PositiveInfinity);
        foreach (int x in choice == VariableChoice.InputOrder ? [] : variables)
        {
            if (store.Size(x) is > 1 and var size && (choice == VariableChoice.FirstFail ? size : Score(x, choice)) is var score && score < least)
            {
                (chosen, least) = (x, score);
            }
        }

        return chosen;
    }

    private double Score(int x, VariableChoice choice) => choice switch
    {
        VariableChoice.AntiFirstFail => -store.Size(x),
        VariableChoice.Smallest => store.Min(x),
        VariableChoice.Largest => -store.Max(x),
        VariableChoice.Occurrence => -degrees[x],
        VariableChoice.MostConstrained => store.Size(x) + (0.5 / degrees[x]),
        VariableChoice.MaxRegret => (double)store.Min(x) - store.Domains.AtLeast(x, store.Min(x) + 1),
        _ => store.Size(x) / weights[x],
    };

    private Literal Decision(int x, ValueChoice choice)
    {
        int min = store.Min(x), max = store.Max(x), middle = (int)(((long)min + max) >> 1);
        return choice switch
        {
            ValueChoice.IndomainMin => Literal.Equal(x, min),
            ValueChoice.IndomainMax => Literal.Equal(x, max),
            ValueChoice.IndomainMiddle => Literal.Equal(x, (store.Domains.AtMost(x, middle), store.Domains.AtLeast(x, middle + 1)) is var (below, above) && (long)below + above >= (long)min + max ? below : store.Domains.AtLeast(x, middle + 1)),
            ValueChoice.IndomainMedian or ValueChoice.OutdomainMedian => Literal.Equal(x, At(x, (store.Size(x) - 1) / 2)) with { Inside = choice == ValueChoice.IndomainMedian },
            ValueChoice.IndomainRandom or ValueChoice.OutdomainRandom => Literal.Equal(x, At(x, store.Run.Random.Next(store.Size(x)))) with { Inside = choice == ValueChoice.IndomainRandom },
            ValueChoice.IndomainSplitRandom => Literal.AtMost(x, middle) with { Inside = store.Run.Random.Next(2) == 0 },
            ValueChoice.IndomainReverseSplit => !Literal.AtMost(x, middle),
            ValueChoice.IndomainInterval when store.Size(x) <= (long)max - min => Literal.AtMost(x, store.Values(x).First(value => !store.Contains(x, value + 1L))),
            ValueChoice.OutdomainMin => !Literal.Equal(x, min),
            ValueChoice.OutdomainMax => !Literal.Equal(x, max),
            _ => Literal.AtMost(x, middle),
        };
    }

    private int At(int x, long position) => store.Size(x) > (long)store.Max(x) - store.Min(x) ? (int)(store.Min(x) + position) : store.Values(x).ElementAt((int)Math.Min(position, int.MaxValue));
}
