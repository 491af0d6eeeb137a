namespace CspNotebooks;

/// <summary>
/// Where a search stands: what is assigned, and what is left in each domain. Heuristics and inferences get one.
/// Values are integers here; for symbols and booleans, <c>variable.ValueOf(value)</c> tells what one stands for.
/// </summary>
public sealed class SearchState
{
    // This class is the face of four parts, each with one job. It guards them against a caller's mistakes, and each
    // of its operations sends the event that describes it, so that no algorithm has to.
    private const int MostValuesToTest = 20_000;

    private readonly Variable[] variables;
    private readonly Dictionary<Type, object> shared = [];

    internal SearchState(Run run)
    {
        Run = run;
        variables = [.. Problem.Variables];
        Domains = new(variables);
        Network = new(run);
        Assignment = new(variables, Domains, Network);
        Checks = new(run, Domains, Network, Assignment);
    }

    /// <summary>The problem that is being solved.</summary>
    public Problem Problem => Run.Problem;

    /// <summary>How many variables are assigned.</summary>
    public int Depth => Assignment.Depth;

    /// <summary>Whether every variable has a value.</summary>
    public bool IsComplete => Assignment.Remaining == 0;

    /// <summary>
    /// The variables with no value yet, in the order of their declaration. One value left is not an assignment.
    /// </summary>
    public UnassignedVariables Unassigned => Assignment.Unassigned;

    internal Run Run { get; }
    internal DomainStore Domains { get; }
    internal Network Network { get; }
    internal Assignment Assignment { get; }
    internal Checks Checks { get; }
    internal int[] World => Assignment.World;

    /// <summary>Whether inference has removed every value that clashes with an assignment.</summary>
    internal bool Filtered { get; set; }

    /// <summary>What each value of a variable adds to the lower bound, where the inference keeps one.</summary>
    internal Func<Variable, Func<int, double>?>? Prices { get; set; }

    /// <summary>Why the current node fails, where that is known.</summary>
    internal (Constraint? Violated, Variable? Emptied) Blame { get; set; }

    public bool IsAssigned(Variable variable) => Assignment.Depths[IndexOf(variable)] >= 0;

    /// <summary>The value of an assigned variable.</summary>
    public int ValueOf(Variable variable) =>
        IsAssigned(variable)
            ? World[variable.Index]
            : throw new ModelException($"{variable} has no value yet. Ask IsAssigned first.");

    /// <summary>How many values are left in a domain.</summary>
    public long Size(Variable variable) => Domains.Size(IndexOf(variable));

    /// <summary>The values left in a domain, ascending. You may remove values while you loop over them.</summary>
    public RemainingValues Values(Variable variable) => Domains.Values(IndexOf(variable));

    /// <summary>The arcs from a variable to its unassigned neighbours.</summary>
    public LiveArcs ArcsFrom(Variable variable) => Arcs(variable, reversed: false);

    /// <summary>
    /// The arcs from its unassigned neighbours to a variable: those that may lose support when its domain shrinks.
    /// </summary>
    public LiveArcs ArcsInto(Variable variable) => Arcs(variable, reversed: true);

    /// <summary>
    /// How many constraints a variable shares with other unassigned variables. alldifferent counts as its pairs.
    /// </summary>
    public long Degree(Variable variable) => Network.Degree(variable, ArcsFrom(variable), weighted: false);

    /// <summary>
    /// One check: do <c>arc.From = value</c> and <c>arc.To = other</c> satisfy all constraints of the arc?
    /// </summary>
    public bool Allows(Arc arc, int value, int other)
    {
        CheckDeclared(arc.From, value);
        CheckDeclared(arc.To, other);
        return Checks.Allows(arc, value, other);
    }

    /// <summary>Whether some value left for <c>arc.To</c> goes with <c>arc.From = value</c>.</summary>
    public bool HasSupport(Arc arc, int value)
    {
        if (value < arc.From.Low || value > arc.From.High)
        {
            CheckDeclared(arc.From, value);
        }

        return Checks.HasSupport(arc, value);
    }

    /// <summary>
    /// How many of an unassigned variable's values agree with the assignments. Where inference prunes, that is all that
    /// are left.
    /// </summary>
    public long LegalValues(Variable variable)
    {
        long legal = Size(variable);
        if (Filtered || legal > MostValuesToTest || IsAssigned(variable))
        {
            return legal;
        }

        foreach (int value in Values(variable))
        {
            if (Checks.ViolatedAlone(variable, value) is not null || Checks.FirstClash(variable, value) is not null)
            {
                legal--;
            }
        }

        return legal;
    }

    /// <summary>
    /// Removes a value from the domain of <c>arc.From</c>, because <c>arc.To</c> has no support for it. Backtracking
    /// restores it.
    /// </summary>
    public void Remove(Arc arc, int value)
    {
        if (Prune(arc.From, value))
        {
            Run.Observer?.Invoke(new Pruned(arc.From, arc.From.ValueOf(value), arc.To, Checks.Causes(arc, value)));
            if (Domains.Size(arc.From.Index) == 0)
            {
                Network.Penalize(arc);
            }
        }
    }

    /// <summary>
    /// Removes a value from an unassigned variable's domain. Views name <paramref name="cause"/> as the reason.
    /// </summary>
    public void Remove(Variable variable, int value, Constraint? cause = null)
    {
        Variable? against = null;
        if (cause?.Variables is [var first, var second])
        {
            against = first.Equals(variable) ? second : first;
        }

        Remove(variable, value, against, cause);
    }

    internal void Remove(Variable variable, int value, Variable? against, Constraint? cause)
    {
        if (Prune(variable, value))
        {
            Run.Observer?.Invoke(new Pruned(variable, variable.ValueOf(value), against, cause is null ? [] : [cause]));
        }
    }

    /// <summary>Tries a value: one node of the search tree.</summary>
    internal void Assign(Variable variable, int value)
    {
        Run.CountNode();
        Blame = default;

        // The event goes first, because the change wakes propagators, which send events of their own.
        Run.Observer?.Invoke(new Assigned(variable, variable.ValueOf(value)));
        Assignment.Push(variable, value);
    }

    /// <summary>Takes back the latest assignment, and all pruning since.</summary>
    internal void Unassign(Variable variable)
    {
        Assignment.PopTo(Depth - 1);
        Run.Observer?.Invoke(new Unassigned(variable));
    }

    /// <summary>Gives up a variable that has no value left to try: the pseudocode's "return failure".</summary>
    internal void BackUp(Variable variable, Constraint? hopeless = null) =>
        Run.Observer?.Invoke(new Exhausted(variable) { Hopeless = hopeless });

    /// <summary>Whether a variable's new value agrees with the earlier assignments. If not, the node fails.</summary>
    internal bool IsConsistent(Variable variable)
    {
        if (Filtered)
        {
            return true;
        }

        int value = World[variable.Index];
        var violated = Checks.ViolatedAlone(variable, value);
        if (violated is null)
        {
            if (Checks.FirstClash(variable, value) is not { } arc)
            {
                return true;
            }

            // Without an observer only the scope matters, and binary members all have the same.
            bool anyWillDo = Run.Observer is null && arc.Members.Count == arc.BinaryMembers;
            violated = anyWillDo ? arc.Members[0] : arc.Violated(World);
            Network.Penalize(arc);
        }

        Blame = (violated, null);
        Fail();
        return false;
    }

    /// <summary>False if search need not start: a domain is empty, or a constraint on no variable is false.</summary>
    internal bool IsViable()
    {
        Blame = (Checks.FirstViolated(Network.Constant), Array.Find(variables, variable => Size(variable) == 0));
        return Blame is (null, null);
    }

    /// <summary>Counts a failure of the current node, and tells the observer why.</summary>
    internal void Fail()
    {
        Run.CountFailure();
        Run.Observer?.Invoke(new Failed(Blame.Violated, Blame.Emptied));
    }

    /// <summary>Passes on whether the current node can go on, and fails it if not.</summary>
    internal bool FailUnless(bool viable)
    {
        if (!viable)
        {
            Fail();
        }

        return viable;
    }

    /// <summary>
    /// What an inference or an order keeps for the whole of one search. They serve many searches, so they cannot hold
    /// it themselves.
    /// </summary>
    internal T Shared<T>(Func<SearchState, T> create)
        where T : notnull
    {
        if (!shared.TryGetValue(typeof(T), out object? kept))
        {
            kept = create(this);
            shared[typeof(T)] = kept;
        }

        return (T)kept;
    }

    internal int IndexOf(Variable variable)
    {
        int index = variable.Index;
        if (index >= variables.Length || !ReferenceEquals(variables[index], variable))
        {
            Problem.CheckOwned(variable);
        }

        return index;
    }

    private static void CheckDeclared(Variable variable, int value)
    {
        if (!variable.Domain.Has(value))
        {
            throw new ModelException(
                $"{value} is not a value of {variable}. An arc takes a value of From first, then one of To."
            );
        }
    }

    private LiveArcs Arcs(Variable variable, bool reversed) =>
        new(Network.ArcsFrom(variables[IndexOf(variable)]), Assignment.Depths, reversed);

    /// <summary>Removes a value. False if it had gone already.</summary>
    private bool Prune(Variable variable, int value)
    {
        if (IsAssigned(variable))
        {
            throw new ModelException(
                $"{variable} is assigned, so its value cannot be removed. Prune unassigned variables only."
            );
        }

        if (!Domains.Contains(variable.Index, value))
        {
            return false;
        }

        Domains.Remove(variable.Index, value);
        if (Domains.Size(variable.Index) == 0)
        {
            Blame = (null, variable);
        }

        return true;
    }
}
