namespace CspNotebooks.Views;

/// <summary>A value that is gone.</summary>
/// <param name="Event">Why it went.</param>
/// <param name="ByAssignment">
/// Whether an assigned variable ruled it out, rather than a look at an unassigned one.
/// </param>
/// <param name="Step">When it went.</param>
internal sealed record Removal(Pruned Event, bool ByAssignment, int Step);

/// <summary>The assignments and domains at one moment of a run, rebuilt from its events alone.</summary>
internal sealed class Replay(Problem problem)
{
    private readonly Value?[] values = new Value?[problem.Variables.Count];
    private readonly Dictionary<Value, Removal>?[] removals = new Dictionary<Value, Removal>?[problem.Variables.Count];
    private readonly Domain[] narrowed = [.. problem.Variables.Select(variable => variable.Domain)];

    /// <summary>The decisions in force, oldest first, each with how to undo what happened under it.</summary>
    private readonly List<(Variable Variable, string Text, Stack<Action> Undo)> path = [];

    public Problem Problem => problem;

    /// <summary>The events of the latest step.</summary>
    public IReadOnlyList<SearchEvent> Step { get; private set; } = [];

    /// <summary>The event that the latest step is about.</summary>
    public SearchEvent? Main { get; private set; }

    public int StepNumber { get; private set; }

    /// <summary>The newest decision in force.</summary>
    public (Variable Variable, string Text)? Latest => path.Count > 0 ? (path[^1].Variable, path[^1].Text) : null;

    /// <summary>The decisions that the latest step took back, in that order.</summary>
    public List<(Variable Variable, string Text)> TakenBack { get; } = [];

    /// <summary>Why the current node fails, if it does.</summary>
    public Failed? Failure { get; private set; }

    public Dictionary<Variable, IReadOnlyList<Variable>> ConflictSets { get; } = [];

    public List<Constraint> NoGoods { get; } = [];

    /// <summary>The arcs waiting to be revised, oldest first.</summary>
    public List<ConstraintArc> ToDo { get; } = [];

    /// <summary>How many arcs have been revised.</summary>
    public int Revisions { get; private set; }

    /// <summary>The pairs that path consistency removed, with the step at which each went.</summary>
    public Dictionary<(Variable, Value, Variable, Value), (PairRemoved Event, int Step)> Pairs { get; } = [];

    /// <summary>The propagators in the queue.</summary>
    public List<Woken> Awake { get; } = [];

    /// <summary>The propagator that ran last.</summary>
    public Propagator? Running { get; private set; }

    public Dictionary<Constraint, Matched> Matchings { get; } = [];

    /// <summary>The latest state of each element's linked list, by its items.</summary>
    public Dictionary<long[], ItemsLinked> Links { get; } = [];

    public List<Eliminated> Eliminations { get; } = [];

    public int Nodes { get; private set; }

    public int Failures { get; private set; }

    public int Solutions { get; private set; }

    public static Replay After(Problem problem, IEnumerable<SearchEvent> events)
    {
        var replay = new Replay(problem);
        replay.Play([.. Steps.WithoutArcs(events)]);
        replay.Play([]);
        return replay;
    }

    public static Replay Of(Solution solution)
    {
        var assignments = solution.Problem.Variables.Select(variable => new Assigned(variable, solution[variable]));
        return After(solution.Problem, assignments);
    }

    public Value? ValueOf(Variable variable) => values[variable.Index];

    public Removal? RemovalOf(Variable variable, Value value) => removals[variable.Index]?.GetValueOrDefault(value);

    /// <summary>Whether a value is outside the part of its domain that the search is in.</summary>
    public bool IsSetAside(Variable variable, Value value) =>
        ValueOf(variable) is { } chosen ? chosen != value : !narrowed[variable.Index].Contains(value);

    /// <summary>The declared values that have not been pruned or split off.</summary>
    public Domain Left(Variable variable)
    {
        var pruned = removals[variable.Index]?.Keys.Select(variable.CodeOf) ?? [];
        var gaps = Interval.Join(pruned.Order().Select(code => new Interval(code, code)));
        return narrowed[variable.Index].Without(gaps);
    }

    /// <summary>"failed" for a variable to blame, "active" for the one that the step is about, or nothing.</summary>
    public string RoleOf(Variable variable)
    {
        bool isDeadEnd = variable.Equals(Failure?.Emptied) || variable.Equals((Main as Jumped)?.From);
        if (isDeadEnd || Failure?.Violated?.Scope.Contains(variable) == true)
        {
            return "failed";
        }

        return variable.Equals(Steps.Subject(Main)) ? "active" : "";
    }

    public void Play(IReadOnlyList<SearchEvent> step)
    {
        // A dead end keeps its conflict set on show for the step in which it is left.
        if (Main is Jumped or Exhausted)
        {
            foreach (Variable left in ConflictSets.Keys.Where(variable => ValueOf(variable) is null).ToList())
            {
                ConflictSets.Remove(left);
            }
        }

        Step = step;
        Main = Steps.Main(step);
        TakenBack.Clear();
        StepNumber++;
        foreach (SearchEvent happened in step)
        {
            Apply(happened);
            Note(happened);
        }
    }

    private void Apply(SearchEvent happened)
    {
        switch (happened)
        {
            case Assigned(var variable, var value):
                Decide(variable, $"{variable} = {value}");
                Set(variable, value);
                break;
            case Split(var variable, var kept):
                Decide(variable, $"{variable} ∈ {kept}");
                Narrow(variable, kept);
                break;
            case Branched(var variable, var condition):
                Decide(variable, $"{condition}");
                break;
            case SolutionFound(var solution):
                // Propagation may have settled variables that were never assigned.
                foreach (Variable settled in problem.Variables.Where(variable => ValueOf(variable) is null))
                {
                    Set(settled, solution[settled]);
                }

                break;
            case Narrowed(var variable, var left, _):
                Narrow(variable, left);
                break;
            case Pruned pruned:
                Remove(pruned);
                break;
            case Restarted:
                while (Latest is { } latest)
                {
                    TakeBack(latest.Variable);
                }

                break;
            case Unassigned(var variable):
                TakeBack(variable);
                break;
        }
    }

    /// <summary>Keeps what no backtracking undoes.</summary>
    private void Note(SearchEvent happened)
    {
        switch (happened)
        {
            case Failed failed:
                Failure = failed;
                Failures++;
                break;
            case SolutionFound:
                Solutions++;
                break;
            case Blamed(var variable, var set):
                ConflictSets[variable] = set;
                break;
            case Jumped jump:
                ConflictSets[jump.From] = jump.ConflictSet;
                break;
            case Learnt(var noGood):
                NoGoods.Add(noGood);
                break;
            case ArcQueued(var arc):
                ToDo.Add(arc);
                break;
            case ArcRevised(var arc):
                ToDo.Remove(arc);
                Revisions++;
                break;
            case PairRemoved pair:
                Pairs[(pair.First, pair.FirstValue, pair.Second, pair.SecondValue)] = (pair, StepNumber);
                break;
            case Woken woken:
                Awake.Add(woken);
                break;
            case Ran(var propagator):
                Running = propagator;
                Awake.RemoveAll(woken => woken.Propagator == propagator);
                break;
            case Matched matched when Running?.Constraint is { } constraint:
                Matchings[constraint] = matched;
                break;
            case ItemsLinked links:
                Links[links.Items] = links;
                break;
            case Eliminated eliminated:
                Eliminations.Add(eliminated);
                break;
        }
    }

    private void Decide(Variable variable, string text)
    {
        path.Add((variable, text, []));
        Nodes++;
    }

    private void TakeBack(Variable variable)
    {
        int level = path.FindLastIndex(level => level.Variable.Equals(variable));
        foreach (Action undo in path[level].Undo)
        {
            undo();
        }

        TakenBack.Add((variable, path[level].Text));
        path.RemoveAt(level);
        Failure = null;
    }

    private void Set(Variable variable, Value value)
    {
        values[variable.Index] = value;
        OnUndo(() => values[variable.Index] = null);
    }

    private void Remove(Pruned pruned)
    {
        int x = pruned.Variable.Index;
        bool byAssignment = pruned.Against is { } other && ValueOf(other) is not null;
        var gone = removals[x] ?? [];
        removals[x] = gone;
        gone[pruned.Value] = new Removal(pruned, byAssignment, StepNumber);
        OnUndo(() => gone.Remove(pruned.Value));
    }

    private void Narrow(Variable variable, Domain left)
    {
        Domain before = narrowed[variable.Index];
        narrowed[variable.Index] = left;
        OnUndo(() => narrowed[variable.Index] = before);
    }

    private void OnUndo(Action undo) => path.LastOrDefault().Undo?.Push(undo);
}
