namespace CspNotebooks;

/// <summary>A conflict set for each variable, kept up to date as a look-back search tries values.</summary>
internal sealed class ConflictSets(SearchState state, NoGoodStore? noGoods)
{
    private readonly ConflictSet[] sets =
    [
        .. state.Problem.Variables.Select(x => new ConflictSet(x, state.Assignment)),
    ];

    /// <summary>Under forward checking, for each variable, those whose values pruned it.</summary>
    private readonly List<Variable>[] prunedBy = state.Problem.ListForEachVariable<Variable>();

    /// <summary>At which depth each of those lists grew, so that backtracking can shorten it again.</summary>
    private readonly Stack<(int Depth, List<Variable> Pruners)> prunings = new();

    /// <summary>How many variables, from the root down, have had a solution below them.</summary>
    public int SolvedDepth { get; private set; }

    /// <summary>The variable that was assigned last.</summary>
    public Variable? Previous => state.Assignment.Latest;

    public ConflictSet this[Variable variable] => sets[variable.Index];

    /// <summary>The values that forward checking took from a variable are its first failures.</summary>
    public void Start(Variable variable)
    {
        SolvedDepth = Math.Min(SolvedDepth, state.Depth);
        this[variable].Clear();
        prunedBy[variable.Index].ForEach(this[variable].Add);
    }

    /// <summary>Whether a variable's new value can stay. If not, those who rule it out join its conflict set.</summary>
    public bool BlameUnlessConsistent(Variable variable)
    {
        var conflictSet = this[variable];
        if (state.IsConsistent(variable) && state.FailUnless(AvoidsNoGoods(variable) && CheckForward(variable)))
        {
            conflictSet.HadConsistentValue = true;
            SolvedDepth = state.IsComplete ? state.Depth : SolvedDepth;
            return true;
        }

        foreach (var culprit in state.Blame.Violated?.Variables ?? [])
        {
            conflictSet.Add(culprit);
        }

        if (state.Blame.Emptied is { } emptied)
        {
            prunedBy[emptied.Index].ForEach(conflictSet.Add);
        }

        Report(variable);
        return false;
    }

    public void Report(Variable variable) => state.Run.Observer?.Invoke(new Blamed(variable, this[variable].Culprits));

    /// <summary>Stores the values of some variables as a no-good.</summary>
    public void Learn(Variable[] culprits)
    {
        var noGood = new NoGood(culprits, Array.ConvertAll(culprits, state.ValueOf));
        noGoods?.Add(noGood);
        state.Run.Observer?.Invoke(new Learnt(noGood));
    }

    private bool AvoidsNoGoods(Variable assigned)
    {
        state.Blame = (noGoods?.Violated(state, assigned), null);
        return state.Blame.Violated is null;
    }

    /// <summary>
    /// Forward checking, if the search has it, with a note of who is behind each domain that shrinks.
    /// </summary>
    private bool CheckForward(Variable assigned)
    {
        if (!state.Filtered)
        {
            return true;
        }

        while (prunings.Count > 0 && prunings.Peek().Depth >= state.Depth)
        {
            prunings.Pop().Pruners.RemoveLast();
        }

        foreach (var arc in state.ArcsInto(assigned))
        {
            if (ForwardChecking.Revise(state, arc))
            {
                NotePruners(arc);
            }

            if (state.Size(arc.From) == 0)
            {
                return false;
            }
        }

        return true;
    }

    private void NotePruners(Arc arc)
    {
        var pruners = prunedBy[arc.From.Index];
        foreach (var constraint in arc.Members)
        {
            foreach (var variable in constraint.Variables)
            {
                if (state.IsAssigned(variable))
                {
                    pruners.Add(variable);
                    prunings.Push((state.Depth, pruners));
                }
            }
        }
    }
}
