namespace CspNotebooks;

/// <summary>
/// One run of a <see cref="CustomSolver"/>: the search asks it about the problem, and tells it what it does. It counts,
/// watches the budget and sends the events; the domains are the search's own business. Values are integers here, and
/// <c>variable.ValueOf(value)</c> tells which symbol or boolean one stands for.
/// </summary>
public sealed class SearchRun
{
    private const int MostValues = 10_000_000;

    private readonly Run run;
    private readonly Action<int[]> found;
    private readonly Variable[] variables;
    private readonly Constraint[] requirements;
    private readonly int[] scratch;
    private readonly int?[] assigned;
    private readonly Stack<Variable> path = [];

    /// <summary>Null if nobody listens.</summary>
    private readonly Reasons? reasons;

    /// <summary>Kept, so that a search that catches its stop cannot pass for finished.</summary>
    private SearchStoppedException? stop;

    internal SearchRun(Run run, Action<int[]> found)
    {
        this.run = run;
        this.found = found;
        run.RunsUserCode = true;
        Problem = run.Problem;
        requirements = [.. Problem.Requirements];
        variables = [.. Problem.Variables];
        scratch = new int[variables.Length];
        assigned = new int?[variables.Length];
        reasons = run.Observer is null ? null : new Reasons();
    }

    /// <summary>The problem to solve.</summary>
    public Problem Problem { get; }

    /// <summary>All that a solution must satisfy: the problem's constraints, and that no cost is infinite.</summary>
    public IReadOnlyList<Constraint> Constraints => requirements;

    /// <summary>Random numbers from the solver's seed.</summary>
    public SeededRandom Random => run.Random;

    private PairConstraints Pairs => field ??= new PairConstraints(Problem);

    // What a search may ask.

    /// <summary>A new array of a variable's declared values, in the order written.</summary>
    public int[] Values(Variable x)
    {
        CheckOwned(x);
        return x.Domain.Size <= MostValues
            ? [.. x.Domain.Codes]
            : throw new ModelException($"{x} has {Prose.Number(x.Domain.Size)} values, which are too many to list.");
    }

    /// <summary>
    /// The variables with which a variable shares a constraint on just the two. An alldifferent counts as its pairs.
    /// </summary>
    public IReadOnlyList<Variable> Neighbours(Variable x)
    {
        CheckOwned(x);
        return Pairs.Neighbours(x);
    }

    /// <summary>Whether a constraint is an alldifferent whose terms are just the variables of its scope.</summary>
    public static bool IsAllDifferent(Constraint constraint) =>
        constraint is AllDifferent { Terms: var terms }
        && terms.Length == constraint.Scope.Count
        && terms.All(term => term is Variable);

    /// <summary>One check: do <c>x = a</c> and <c>y = b</c> satisfy all constraints on just these two?</summary>
    public bool Allows(Variable x, int a, Variable y, int b)
    {
        Write(scratch, x, a);
        Write(scratch, y, b);
        CountCheck();
        Constraint[] constraints = Pairs.Between(x, y);
        Constraint? broken = FirstBroken(constraints, scratch);
        reasons?.Checked(constraints, broken);
        return broken is null;
    }

    /// <summary>One check: does a constraint hold if each variable of its scope has the value given for it?</summary>
    public bool Allows(Constraint constraint, Func<Variable, int> valueOf)
    {
        foreach (Variable x in constraint.Variables)
        {
            Write(scratch, x, valueOf(x));
        }

        CountCheck();
        bool holds = constraint.Holds(scratch);
        reasons?.Checked(constraint, mayBeBroken: !holds);
        return holds;
    }

    // What a search tells.

    /// <summary>Tells that a constraint's propagator is about to run. That counts as one check.</summary>
    public void Propagating(Constraint constraint)
    {
        Problem.CheckOwned(constraint.Scope);
        CountCheck();
        reasons?.Checked(constraint, mayBeBroken: true);
    }

    /// <summary>Tells that a value is tried: one node. It changes no domain.</summary>
    public void Assigned(Variable x, int value)
    {
        CheckDeclared(x, value);
        Stoppable(run, static run => run.CountNode());
        if (assigned[x.Index] is int earlier)
        {
            throw new ModelException(
                $"{x} = {x.ValueOf(earlier)} is still in force. Call Unassigned before {x} takes another value."
            );
        }

        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new ModelException($"The search is {Prose.Count(path.Count, "level")} deep, and the stack is full.");
        }

        reasons?.MoveTo(path.Count);
        assigned[x.Index] = value;
        path.Push(x);
        Send(reasons is null ? null : new Assigned(x, x.ValueOf(value)));
    }

    /// <summary>Tells that the latest assignment is taken back, and with it all that was pruned since.</summary>
    public void Unassigned(Variable x)
    {
        // A finally block may call this on the way out of a stopped search.
        if (stop is not null)
        {
            return;
        }

        if (!path.TryPeek(out Variable? latest) || !latest.Equals(x))
        {
            string instead = latest is null ? "nothing is assigned" : $"the latest assignment is that of {latest}";
            throw new ModelException($"Unassigned was called for {x}, but {instead}.");
        }

        path.Pop();
        assigned[x.Index] = null;
        reasons?.MoveTo(path.Count);
        Send(reasons is null ? null : new Unassigned(x));
    }

    /// <summary>
    /// Tells that a value has left a domain. Views give the latest check as the reason, if it was on this variable.
    /// They pass over the values that an assigned variable did not take.
    /// </summary>
    public void Pruned(Variable x, int value)
    {
        CheckDeclared(x, value);
        int? taken = assigned[x.Index];
        if (taken is null || taken == value)
        {
            Send(reasons?.Removal(x, value, path.Count, isAssigned: taken is not null));
        }
    }

    /// <summary>Tells that the current node, or the problem itself before any node, leads to no solution.</summary>
    public void Failed()
    {
        run.CountFailure();
        Send(reasons?.Failure());
    }

    /// <summary>Tells that a variable has no more values to try. Only the stepper needs to know.</summary>
    public void Exhausted(Variable x)
    {
        CheckOwned(x);
        Send(reasons is null ? null : new Exhausted(x));
    }

    /// <summary>Hands in a solution, as the value of each variable. It returns only if more are wanted.</summary>
    /// <exception cref="ModelException">The values are no solution.</exception>
    public void Found(Func<Variable, int> valueOf)
    {
        var world = new int[variables.Length];
        foreach (Variable x in variables)
        {
            Write(world, x, valueOf(x));
        }

        if (FirstBroken(requirements, world) is { } broken)
        {
            string values = Prose.List(broken.Scope.Select(x => $"{x} = {x.ValueOf(world[x.Index])}"));
            throw new ModelException($"The search reported a solution with {values}, but that breaks {broken}.");
        }

        Stoppable(run, static run => run.Spend(1));
        Stoppable(world, found);
    }

    /// <summary>Runs a search, unless a domain is empty or a constraint on no variable is false.</summary>
    internal void Perform(Action<SearchRun> search)
    {
        Variable? empty = Array.Find(variables, x => x.Domain.Size == 0);
        Constraint[] constants = Array.FindAll(requirements, constraint => constraint.Scope.Count == 0);
        Constraint? broken = FirstBroken(constants, scratch);
        if (empty is not null || broken is not null)
        {
            run.CountFailure();
            Send(new Failed(broken, empty));
            return;
        }

        search(this);

        // A search that was stopped has proved nothing, even if it has caught the exception and returned.
        Stoppable(run, static run => run.Spend(1));
    }

    private static Constraint? FirstBroken(Constraint[] constraints, int[] world)
    {
        foreach (Constraint constraint in constraints)
        {
            if (!constraint.Holds(world))
            {
                return constraint;
            }
        }

        return null;
    }

    private void CountCheck() => Stoppable(run, static run => run.CountCheck(work: 1));

    private void Send(SearchEvent? happened)
    {
        if (happened is not null && run.Observer is { } observer)
        {
            Stoppable(happened, observer);
        }
    }

    /// <summary>Does something that may stop the run. Once it is stopped, it stays so.</summary>
    private void Stoppable<T>(T argument, Action<T> action)
    {
        if (stop is not null)
        {
            throw new SearchStoppedException(stop.Reason);
        }

        try
        {
            action(argument);
        }
        catch (SearchStoppedException thrown)
        {
            stop = thrown;
            throw;
        }
    }

    private void Write(int[] world, Variable x, int value)
    {
        CheckDeclared(x, value);
        world[x.Index] = value;
    }

    private void CheckDeclared(Variable x, int value)
    {
        CheckOwned(x);
        if (!x.Domain.Has(value))
        {
            throw new ModelException($"{value} is not a value of {x}, whose domain is {x.Domain}.");
        }
    }

    private void CheckOwned(Variable x)
    {
        int index = x.Given().Index;
        if (index >= variables.Length || !ReferenceEquals(variables[index], x))
        {
            Problem.CheckOwned(x);
        }
    }
}
