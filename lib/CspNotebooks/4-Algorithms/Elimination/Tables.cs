namespace CspNotebooks;

/// <summary>
/// The constraints of the problem that is left, during variable elimination. One becomes a table only when it is
/// needed. How a table is stored, joined and projected is for a subclass to say.
/// </summary>
internal abstract class Tables<TTable>
{
    private readonly IEnumerator<EliminationStep> steps;

    /// <summary>How to get each table, or null once it is taken.</summary>
    private readonly List<Func<TTable>?> tables = [];

    /// <summary>For each variable, the positions of the tables that mention it.</summary>
    private readonly List<int>[] on;

    protected Tables(Run run, Factor[] factors, Func<ConstraintGraph, IEnumerable<EliminationStep>> order)
    {
        Run = run;
        steps = order(new(run.Problem, factors.Select(factor => factor.Scope))).GetEnumerator();
        on = run.Problem.ListForEachVariable<int>();
        World = new int[on.Length];
        WayBack = [Found(World)];
        Constant = factors.Where(factor => factor.Scope is []).Sum(factor => factor.Cost(World));
        AnyIsEmpty = double.IsInfinity(Constant);
        Array.ForEach(factors, factor => Enter(factor.Scope, () => Tabulate(factor)));
    }

    /// <summary>Known at the end.</summary>
    public virtual bool HasSolution => !AnyIsEmpty;

    /// <summary>The search that gives values to the eliminated variables. It meets no dead end.</summary>
    public IEnumerable<Step> WayBack { get; private set; }

    protected Run Run { get; }

    protected int[] World { get; }

    /// <summary>The cost of the constraints that are on no variable.</summary>
    protected double Constant { get; }

    /// <summary>Whether it is clear by now that there is no solution.</summary>
    protected bool AnyIsEmpty { get; set; }

    protected EliminationStep Current => steps.Current;

    /// <summary>The next variable to eliminate, or null if none is left or a table is empty.</summary>
    public Variable? SelectVariable() => !AnyIsEmpty && steps.MoveNext() ? Current.Variable : null;

    /// <summary>
    /// Takes out every constraint on a variable, as tables. A variable that has none gets its domain.
    /// </summary>
    public List<TTable> TakeAllOn(Variable variable)
    {
        List<TTable> taken = [];
        foreach (int position in on[variable.Index])
        {
            if (tables[position] is { } table)
            {
                taken.Add(table());
                tables[position] = null;
            }
        }

        return taken is [] ? [Tabulate(new([variable], $"domain of {variable}", _ => 0))] : taken;
    }

    public abstract TTable Join(List<TTable> tables);

    public abstract TTable ProjectAway(Variable variable, TTable joined);

    public abstract void Add(TTable table);

    /// <summary>Keeps a join, in which the way back finds the variable's values.</summary>
    public abstract void Keep(Variable variable, TTable joined);

    protected abstract TTable Tabulate(Factor factor);

    protected void Enter(Variable[] scope, Func<TTable> table)
    {
        Array.ForEach(scope, variable => on[variable.Index].Add(tables.Count));
        tables.Add(table);
    }

    /// <summary>
    /// Puts a variable first on the way back. Its values are read anew whenever its neighbours have theirs.
    /// </summary>
    protected void ExtendBy(Variable variable, IEnumerable<int> values)
    {
        WayBack = Extend(WayBack);

        IEnumerable<Step> Extend(IEnumerable<Step> rest)
        {
            foreach (int value in values)
            {
                World[variable.Index] = value;
                yield return Recurse(rest);
            }
        }
    }
}
