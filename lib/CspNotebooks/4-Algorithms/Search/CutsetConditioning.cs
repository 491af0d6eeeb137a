namespace CspNotebooks;

/// <summary>
/// Tries the values of a cycle cutset, and solves the tree that each choice leaves with no backtracking.
/// A problem that is a tree already has an empty cutset, and so never fails below the root.
/// </summary>
public sealed record CutsetConditioning : CompleteSolver
{
    /// <summary>The names of the variables to condition on. With none given, <see cref="ConstraintGraph.CycleCutset"/> finds some.</summary>
    public IReadOnlyList<string>? Cutset { get; init; }

    /// <summary>The order in which values are tried.</summary>
    public ValueOrder ValueOrder { get; init; } = ValueOrder.Input;

    /// <inheritdoc/>
    public override string Name => Cutset is [] ? "tree solver" : "cutset conditioning";

    internal override IEnumerable<int[]> Search(Run run)
    {
        var graph = new ConstraintGraph(run.Problem);
        Variable[] cutset = [.. Cutset?.Distinct().Select(name => run.Problem[name]) ?? graph.CycleCutset()];
        var tree = graph.Walk(without: cutset);
        var parent = tree.ToDictionary(step => step.Variable, step => step.Parent);
        foreach (var (x, y) in tree.SelectMany(step => graph.Neighbours(step.Variable).Where(parent.ContainsKey).Select(other => (step.Variable, other))))
        {
            if (!y.Equals(parent[x]) && !x.Equals(parent[y]))
            {
                throw new ModelException($"Without {(cutset is [] ? "any cutset" : Prose.List<Variable>(cutset))}, the graph still has a cycle, through {x} and {y}.");
            }
        }

        Variable[] order = [.. cutset, .. tree.Select(step => step.Variable)];
        return new Backtracking { VariableOrder = VariableOrder.Static(order), ValueOrder = ValueOrder, Inference = new Directional(cutset.Length, order, parent) }.Search(run);
    }

    private sealed class Directional(int cutsetSize, Variable[] order, Dictionary<Variable, Variable?> parent) : ForwardChecking
    {
        public override bool Start(SearchState state) => base.Start(state) && (cutsetSize > 0 || MakeTreeConsistent(state));

        public override bool Infer(SearchState state, Variable assigned) => base.Infer(state, assigned) && (state.Depth != cutsetSize || MakeTreeConsistent(state));

        /// <summary>From the leaves up, each parent keeps only values that its child can follow. Going down again then meets no dead end.</summary>
        private bool MakeTreeConsistent(SearchState state)
        {
            for (int i = order.Length - 1; i >= cutsetSize; i--)
            {
                foreach (Arc arc in state.ArcsInto(order[i]))
                {
                    if (arc.From.Equals(parent[order[i]]) && Revise(state, arc) && state.Size(arc.From) == 0)
                    {
                        return false;
                    }
                }
            }

            return true;
        }
    }
}
