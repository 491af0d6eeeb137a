namespace CspNotebooks;

/// <summary>
/// Where a search stands: what is assigned, and what is left in each domain. Heuristics and inferences get one.
/// Values are integers here; for symbols and booleans, <c>variable.ValueOf(value)</c> tells what one stands for.
/// </summary>
public sealed partial class SearchState
{
    private readonly Variable[] variables;

    /// <summary>For each variable its position on the path from the root, or -1 while it is unassigned.</summary>
    private readonly int[] depthOf;
    private readonly Mark[] marks;
    private readonly Variable[] path;
    private readonly bool[] inFocus;
    private readonly Dictionary<Type, object> shared = [];

    /// <summary>The unassigned variables as a ring, whose head is the slot after the last variable.</summary>
    private readonly int[] next;
    private readonly int[] previous;

    internal SearchState(Run run)
    {
        Run = run;
        variables = [.. run.Problem.Variables];
        int n = variables.Length;
        (Domains, Network) = (new DomainStore(variables), new Network(run));
        supports = new SupportCache(variables, Network, Domains);
        (World, marks, depthOf) = (new int[n], new Mark[n], [.. Enumerable.Repeat(-1, n)]);
        next = [.. Enumerable.Range(1, n), 0];
        previous = [n, .. Enumerable.Range(0, n)];
        (path, inFocus, Remaining) = (new Variable[n], [.. Enumerable.Repeat(true, n)], n);
    }

    /// <summary>The problem that is being solved.</summary>
    public Problem Problem => Run.Problem;

    /// <summary>How many variables are assigned.</summary>
    public int Depth { get; private set; }

    /// <summary>Whether every variable has a value.</summary>
    public bool IsComplete => Remaining == 0;

    /// <summary>The variables with no value yet, in the order of their declaration. One value left is not an assignment.</summary>
    public UnassignedVariables Unassigned => new(variables, next);

    internal Run Run { get; }

    internal DomainStore Domains { get; }

    internal Network Network { get; }

    /// <summary>The assigned values by variable. Checks also write their trial values here.</summary>
    internal int[] World { get; }

    /// <summary>The arcs waiting to be revised.</summary>
    internal Queue<Arc> Queue { get; } = new();

    /// <summary>How many variables <see cref="Unassigned"/> holds.</summary>
    internal int Remaining { get; private set; }

    /// <summary>Whether inference has removed every value that clashes with an assignment.</summary>
    internal bool Filtered { get; set; }

    /// <summary>Whether failures add to the weights that dom/wdeg reads.</summary>
    internal bool LearnsWeights { get; set; }

    /// <summary>What each value of a variable adds to the lower bound, where the inference keeps one.</summary>
    internal Func<Variable, Func<int, double>?>? Prices { get; set; }

    internal ToDoSet ToDo => field ??= new ToDoSet(this);

    internal Action<SearchEvent>? ArcObserver => Run.TracesArcs ? Run.Observer : null;

    /// <summary>Why the current node fails, where that is known.</summary>
    internal (Constraint? Violated, Variable? Emptied) Blame { get; set; }

    public bool IsAssigned(Variable variable) => depthOf[IndexOf(variable)] >= 0;

    /// <summary>The value of an assigned variable.</summary>
    public int ValueOf(Variable variable) =>
        IsAssigned(variable) ? World[variable.Index] : throw new ModelException($"{variable} has no value yet. Ask IsAssigned first.");

    /// <summary>How many values are left in a domain.</summary>
    public long Size(Variable variable) => Domains.Size(IndexOf(variable));

    /// <summary>The values left in a domain, ascending. You may remove values while you loop over them.</summary>
    public RemainingValues Values(Variable variable) => new(Domains, IndexOf(variable));

    /// <summary>The arcs from a variable to its unassigned neighbours.</summary>
    public LiveArcs ArcsFrom(Variable variable) => new(Network.ArcsFrom(variables[IndexOf(variable)]), depthOf, reversed: false);

    /// <summary>The arcs from its unassigned neighbours to a variable: those that may lose support when its domain shrinks.</summary>
    public LiveArcs ArcsInto(Variable variable) => new(Network.ArcsFrom(variables[IndexOf(variable)]), depthOf, reversed: true);

    /// <summary>How many constraints a variable shares with other unassigned variables. alldifferent counts as its pairs.</summary>
    public long Degree(Variable variable) => Degree(variables[IndexOf(variable)], weighted: false);

    internal long Degree(Variable variable, bool weighted)
    {
        long degree = Network.LargeDegree(variable, weighted);
        foreach (Arc arc in ArcsFrom(variable))
        {
            degree += arc.BinaryMembers + (weighted ? arc.Failures + arc.Reverse.Failures : 0);
        }

        return degree;
    }

    internal int DepthOf(Variable variable) => depthOf[variable.Index];

    internal bool IsOpen(Variable variable) => !IsAssigned(variable) && inFocus[variable.Index];

    /// <summary>What an inference or an order keeps for the whole of one search. They serve many searches, so they cannot hold it themselves.</summary>
    internal T Shared<T>(Func<SearchState, T> create)
        where T : notnull => (T)(shared.GetValueOrDefault(typeof(T)) ?? (shared[typeof(T)] = create(this)));

    private int IndexOf(Variable variable)
    {
        int index = variable.Index;
        if (index >= variables.Length || !ReferenceEquals(variables[index], variable))
        {
            Problem.CheckOwned(variable);
        }

        return index;
    }
}
