namespace CspNotebooks;

/// <summary>
/// Tries the values of a cycle cutset, and solves the tree that each choice leaves with no backtracking.
/// A problem that is a tree already has an empty cutset, and so never fails below the root.
/// </summary>
public sealed record CutsetConditioning : CompleteSolver
{
    /// <summary>
    /// The names of the variables to condition on. With none given, <see cref="ConstraintGraph.CycleCutset"/> finds
    /// some.
    /// </summary>
    public IReadOnlyList<string>? Cutset { get; init; }

    /// <summary>The order in which values are tried.</summary>
    public ValueOrder ValueOrder { get; init; } = ValueOrder.Input;

    /// <inheritdoc/>
    public override string Name => Cutset is [] ? "tree solver" : "cutset conditioning";

    internal override IEnumerable<int[]> Search(Run run)
    {
        var graph = new ConstraintGraph(run.Problem);
        Variable[] cutset = [.. Cutset?.Distinct().Select(name => run.Problem[name]) ?? graph.CycleCutset()];
        OrderedDictionary<Variable, Variable?> parentOf = [];
        foreach (var step in graph.Walk(without: cutset))
        {
            parentOf[step.Variable] = step.Parent;
        }

        RefuseCycles(graph, cutset, parentOf);
        Variable[] order = [.. cutset, .. parentOf.Keys];
        return new Backtracking
        {
            VariableOrder = VariableOrder.BuiltIn("static order", state => order[state.Depth]),
            ValueOrder = ValueOrder,
            Inference = new Directional(cutset.Length, parentOf),
        }.Search(run);
    }

    /// <summary>In a forest, every edge joins a variable to its parent.</summary>
    private static void RefuseCycles(
        ConstraintGraph graph,
        Variable[] cutset,
        OrderedDictionary<Variable, Variable?> parentOf
    )
    {
        foreach (var (x, parent) in parentOf)
        {
            foreach (var y in graph.Neighbours(x).Where(parentOf.ContainsKey))
            {
                if (!y.Equals(parent) && !x.Equals(parentOf[y]))
                {
                    string names = cutset is [] ? "any cutset" : Prose.List<Variable>(cutset);
                    throw new ModelException($"Without {names}, the graph still has a cycle, through {x} and {y}.");
                }
            }
        }
    }

    private sealed class Directional(int cutsetSize, OrderedDictionary<Variable, Variable?> parentOf) : ForwardChecking
    {
        public override bool Start(SearchState state) => base.Start(state) && MakeTreeConsistent(state);

        public override bool Infer(SearchState state, Variable assigned) =>
            base.Infer(state, assigned) && MakeTreeConsistent(state);

        /// <summary>
        /// Once the cutset is assigned: from the leaves up, each parent keeps only values that its child can follow.
        /// Going down again then meets no dead end.
        /// </summary>
        private bool MakeTreeConsistent(SearchState state)
        {
            if (state.Depth != cutsetSize)
            {
                return true;
            }

            foreach (var (child, parent) in parentOf.Reverse())
            {
                foreach (var arc in state.ArcsInto(child))
                {
                    if (arc.From.Equals(parent) && Revise(state, arc) && state.Size(arc.From) == 0)
                    {
                        return false;
                    }
                }
            }

            return true;
        }
    }
}
