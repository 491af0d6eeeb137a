namespace CspNotebooks;

/// <summary>The path of a look-back search, with a conflict set at each level.</summary>
internal sealed class BlamedPath(SearchState state, ValueOrder order, Inference inference, NoGoodStore? noGoods)
{
    private readonly Choices choices = new(state, order);
    private readonly ConflictSet[] conflicts = [.. state.Problem.Variables.Select(_ => new ConflictSet())];
    private readonly bool[] hadConsistentValue = new bool[state.Remaining];

    /// <summary>Under forward checking, for each variable, the levels that pruned it; and for each level, what it added to those lists.</summary>
    private readonly List<int>[] prunedBy = [.. state.Problem.Variables.Select(_ => new List<int>())];
    private readonly Stack<(int Level, int Variable)> prunings = new();
    private readonly long[] sizes = new long[state.Remaining];

    public int Count => choices.Count;

    /// <summary>How many levels, from the top, have had a solution below them.</summary>
    public int SolvedLevels { get; set; }

    public ConflictSet Conflicts(int level) => conflicts[level];

    public bool HadConsistentValue(int level) => hadConsistentValue[level];

    public void Open(Variable variable)
    {
        int level = Count;
        choices.Open(variable);
        (hadConsistentValue[level], SolvedLevels) = (false, Math.Min(SolvedLevels, level));

        // The values that forward checking took are failures of this variable too.
        conflicts[level].Levels.Clear();
        conflicts[level].AddAbove(level, prunedBy[variable.Index]);
    }

    /// <summary>Tries the deepest level's remaining values until one does not fail.</summary>
    public bool TryValues()
    {
        var (variable, level) = (choices.Deepest, Count - 1);
        while (choices.NextValue() is int value)
        {
            state.Assign(variable, value);
            ForgetPruningsFrom(level);
            if ((inference.Filters || state.IsConsistent(variable)) && AvoidsNoGoods(variable) && LooksAhead(variable, level))
            {
                return hadConsistentValue[level] = true;
            }

            foreach (Variable culprit in state.Blame.Violated?.Variables ?? [])
            {
                if (state.DepthOf(culprit) < level)
                {
                    conflicts[level].Add(state.DepthOf(culprit));
                }
            }

            if (state.Blame.Emptied is { } emptied)
            {
                conflicts[level].AddAbove(level, prunedBy[emptied.Index]);
            }

            state.Fail();
            state.Run.Observer?.Invoke(new Blamed(variable, Named(conflicts[level])));
        }

        return false;
    }

    public void StepBack()
    {
        Variable done = choices.Deepest;
        choices.Close();
        state.Run.Observer?.Invoke(new Exhausted(done));
    }

    public void JumpTo(int level)
    {
        if (level < Count - 2 || conflicts[Count - 1].Deepest == level)
        {
            state.Run.Observer?.Invoke(new Jumped(choices.Deepest, level < 0 ? null : choices[level], Named(conflicts[Count - 1])));
        }
        else
        {
            state.Run.Observer?.Invoke(new Exhausted(choices.Deepest));
        }

        while (Count > level + 1)
        {
            choices.Close();
        }

        if (level >= 0)
        {
            state.Run.Observer?.Invoke(new Blamed(choices[level], Named(conflicts[level])));
        }
    }

    public void Learn(ConflictSet set)
    {
        Variable[] scope = Named(set);
        var noGood = new NoGood(scope, [.. scope.Select(state.ValueOf)]);
        noGoods?.Add(noGood);
        state.Run.Observer?.Invoke(new Learnt(noGood));
    }

    private Variable[] Named(ConflictSet set) => [.. set.Levels.Select(level => choices[level])];

    private bool AvoidsNoGoods(Variable variable) => (state.Blame = (noGoods?.Violated(state, variable), null)).Violated is null;

    /// <summary>Runs the inference, and notes who is behind each domain that it shrinks.</summary>
    private bool LooksAhead(Variable variable, int level)
    {
        if (!inference.Filters)
        {
            return true;
        }

        foreach (Arc arc in state.ArcsInto(variable))
        {
            sizes[arc.From.Index] = state.Size(arc.From);
        }

        bool viable = inference.Infer(state, variable);
        foreach (Arc arc in state.ArcsInto(variable))
        {
            for (int i = 0; i < arc.Members.Count && state.Size(arc.From) < sizes[arc.From.Index]; i++)
            {
                foreach (Variable culprit in arc.Members[i].Variables)
                {
                    if (state.IsAssigned(culprit))
                    {
                        prunedBy[arc.From.Index].Add(state.DepthOf(culprit));
                        prunings.Push((level, arc.From.Index));
                    }
                }
            }
        }

        return viable;
    }

    private void ForgetPruningsFrom(int level)
    {
        while (prunings.TryPeek(out var last) && last.Level >= level)
        {
            prunedBy[last.Variable].RemoveAt(prunedBy[prunings.Pop().Variable].Count - 1);
        }
    }
}
