using static CspNotebooks.ValueChoice;
using static CspNotebooks.VariableChoice;

namespace CspNotebooks;

/// <summary>Picks each decision as a plan says. Among equals, the earliest variable goes first.</summary>
internal sealed class PlannedBrancher(DomainStore domains, SeededRandom random, SearchPhase[] phases, double[] weights)
{
    private readonly double[] degrees = [.. weights];

    /// <summary>A cell for each phase: how many of its first variables are known to have their values.</summary>
    private readonly int doneCell = domains.Cells.Add(new long[phases.Length]);

    /// <summary>The next decision, or null once the plan's variables all have one value.</summary>
    public Literal? Next()
    {
        for (int i = 0; i < phases.Length; i++)
        {
            var (variables, variableChoice, valueChoice) = phases[i];
            int done = (int)domains.Cells[doneCell + i];
            while (done < variables.Length && domains.IsFixed(variables[done]))
            {
                done++;
            }

            domains.Cells[doneCell + i] = done;
            if (done < variables.Length)
            {
                int x = variableChoice == InputOrder ? variables[done] : Choose(variables.AsSpan(done), variableChoice);
                return Decision(x, valueChoice);
            }
        }

        return null;
    }

    private int Choose(ReadOnlySpan<int> variables, VariableChoice choice)
    {
        int chosen = variables[0];
        double least = double.PositiveInfinity;
        foreach (int x in variables)
        {
            long size = domains.Size(x);
            if (size > 1)
            {
                double score = choice == FirstFail ? size : Score(x, size, choice);
                if (score < least)
                {
                    chosen = x;
                    least = score;
                }
            }
        }

        return chosen;
    }

    private double Score(int x, long size, VariableChoice choice) =>
        choice switch
        {
            AntiFirstFail => -size,
            Smallest => domains.Min(x),
            Largest => -domains.Max(x),
            Occurrence => -degrees[x],
            MostConstrained => size + (0.5 / degrees[x]),
            MaxRegret => (double)domains.Min(x) - domains.AtLeast(x, domains.Min(x) + 1),
            _ => size / weights[x],
        };

    private Literal Decision(int x, ValueChoice choice)
    {
        var lowerHalf = Literal.LowerHalf(x, domains);
        int? value = choice switch
        {
            IndomainMin or OutdomainMin => domains.Min(x),
            IndomainMax or OutdomainMax => domains.Max(x),
            IndomainMiddle => NearestToMiddle(x, lowerHalf.High),
            IndomainMedian or OutdomainMedian => At(x, (domains.Size(x) - 1) / 2),
            IndomainRandom or OutdomainRandom => At(x, random.Next(domains.Size(x))),
            _ => null,
        };
        return choice switch
        {
            _ when value is int chosen => Literal.Equal(x, chosen).Is(choice < OutdomainMin),
            IndomainSplitRandom => lowerHalf.Is(random.Next(2) == 0),
            IndomainReverseSplit => !lowerHalf,
            IndomainInterval when domains.Slots[x].HasHoles => Literal.AtMost(x, EndOfFirstInterval(x)),
            _ => lowerHalf,
        };
    }

    private int NearestToMiddle(int x, int middle)
    {
        int below = domains.AtMost(x, middle);
        int above = domains.AtLeast(x, middle + 1);
        return (long)below + above >= (long)domains.Min(x) + domains.Max(x) ? below : above;
    }

    private int EndOfFirstInterval(int x) => domains.Values(x).First(value => !domains.Contains(x, value + 1L));

    private int At(int x, long position) =>
        domains.Slots[x].HasHoles
            ? domains.Values(x).ElementAt((int)Math.Min(position, int.MaxValue))
            : (int)(domains.Min(x) + position);
}
