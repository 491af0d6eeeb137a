namespace CspNotebooks;

/// <summary>
/// Keeps the best few of all the successors of all its assignments. With a size of 1, it is best improvement.
/// </summary>
public record BeamSearch() : PopulationSearch(10)
{
    private const long MostSuccessors = 20_000_000;

    /// <inheritdoc/>
    public override string Name => $"beam of {Size}";

    private protected sealed override List<Individual> Next(Walk walk, List<Individual> population)
    {
        CheckRoom(walk);
        List<Successor> successors = [];
        foreach (var parent in population)
        {
            AddSuccessors(walk, parent, successors);
        }

        if (successors is [])
        {
            return population;
        }

        var selected = Select(walk, successors).Take(Size);
        return [.. selected.Select(genes => Evaluate(walk, genes))];
    }

    /// <summary>
    /// The best first, with ties drawn by lot. Two parents can have the same successor, which is kept once.
    /// </summary>
    private protected virtual IEnumerable<int[]> Select(Walk walk, List<Successor> successors)
    {
        var queue = new PriorityQueue<Successor, (double Cost, ulong Lot)>(successors.Count);
        foreach (var successor in successors)
        {
            queue.Enqueue(successor, (successor.Cost, walk.Random.NextBits()));
        }

        HashSet<string> seen = [];
        while (queue.Count > 0)
        {
            int[] genes = queue.Dequeue().Genes();
            if (seen.Add(string.Join(' ', genes)))
            {
                yield return genes;
            }
        }
    }

    private static void AddSuccessors(Walk walk, Individual parent, List<Successor> successors)
    {
        Evaluate(walk, parent.Genes);
        foreach (var variable in walk.Problem.Variables)
        {
            foreach (int value in variable.Domain.Codes)
            {
                if (value != parent.Genes[variable.Index])
                {
                    double cost = parent.Cost + walk.Scores.Delta(variable, value);
                    successors.Add(new(parent, variable.Index, value, cost));
                }
            }
        }
    }

    private void CheckRoom(Walk walk)
    {
        long count = Size * walk.Problem.Variables.Sum(variable => variable.Domain.Size);
        if (count > MostSuccessors)
        {
            throw new ModelException(
                $"Each generation would have about {Prose.Number(count)} successors, "
                    + $"and the limit is {Prose.Number(MostSuccessors)}."
            );
        }
    }

    /// <summary>A parent with one value changed. Few are selected, so the genes are copied only then.</summary>
    private protected readonly record struct Successor(Individual Parent, int Index, int Value, double Cost)
    {
        public int[] Genes() => [.. Parent.Genes[..Index], Value, .. Parent.Genes[(Index + 1)..]];
    }
}
