namespace CspNotebooks;

/// <summary>A new value for one variable. Values are integers here, as in <see cref="SearchState"/>.</summary>
/// <param name="Variable">The variable that changes.</param>
/// <param name="Value">Its new value.</param>
public readonly record struct Move(Variable Variable, int Value);

/// <summary>
/// Where a local search stands: a value for every variable, and the constraints that they break. A move updates the
/// conflicts of its own constraints alone. alldifferent counts as its pairs.
/// </summary>
public sealed class Walk
{
    private readonly Dictionary<Type, object> shared = [];

    internal Walk(Run run, Func<Constraint, double>? weightOf)
    {
        Run = run;
        Scores = new(run, weightOf);
        Stopping = new(run);
    }

    /// <summary>The problem that is being solved.</summary>
    public Problem Problem => Run.Problem;

    /// <summary>Draw from this alone, and a run depends on nothing but its seed.</summary>
    public SeededRandom Random => Run.Random;

    /// <summary>How many constraints are broken.</summary>
    public long Conflicts => Scores.Conflicts;

    /// <summary>
    /// What the search tries to lower: the conflicts or, with an objective, the cost plus a high price for each
    /// conflict.
    /// </summary>
    public double Evaluation => Run.Incumbent is null ? Conflicts : Scores.Cost;

    /// <summary>The steps since the last start or restart.</summary>
    public long Step { get; internal set; }

    /// <summary>
    /// The variables that are in some broken constraint, or in a cost that is above its least, in no particular order.
    /// </summary>
    public IReadOnlyList<Variable> Conflicted => Scores.Culprits.Members;

    internal Run Run { get; }

    internal Scorer Scores { get; }

    internal StoppingRule Stopping { get; init; }

    internal int[] World => Scores.World;

    internal bool IsViable => Scores.IsViable;

    /// <summary>Whether the search may end with this assignment.</summary>
    internal bool IsDone { get; private set; }

    internal long Tries { get; private set; }

    /// <summary>
    /// Grows by 1 with a move, and by 2 with a start. What a rule has worked out can catch up if it is only 1 behind.
    /// </summary>
    internal long Version { get; private set; }

    /// <summary>The latest move's variable.</summary>
    internal int Moved { get; private set; }

    /// <summary>What an observer should know of a move that annealing proposed, and accepted or turned down.</summary>
    internal (Move Move, double Temperature)? Proposal { get; set; }

    public int ValueOf(Variable variable) => World[IndexOf(variable)];

    /// <summary>How many broken constraints a variable is in.</summary>
    public int ConflictsOf(Variable variable) => Scores.Culprits.Conflicts[IndexOf(variable)];

    /// <summary>A variable's whole domain, in the order written.</summary>
    public IEnumerable<int> Values(Variable variable) => Problem.Variables[IndexOf(variable)].Domain.Codes;

    /// <summary>
    /// By how much a move would change the conflicts, each counted with its weight. Negative is better.
    /// </summary>
    public double Delta(Variable variable, int value) => Scores.Delta(Checked(new(variable, value)).Variable, value);

    /// <summary>Any value of a variable but its current one, if it has another.</summary>
    public int RandomValue(Variable variable)
    {
        int current = ValueOf(variable);
        var domain = variable.Domain;
        if (domain.Size < 2)
        {
            return domain.Min;
        }

        int drawn = domain.At(Random.Next(domain.Size - 1));
        return drawn < current ? drawn : domain.After(drawn);
    }

    /// <summary>
    /// A value with the least <see cref="Delta"/>, drawn at random among equals. It may be the current one.
    /// </summary>
    public int BestValue(Variable variable) => BestMoveOf(variable, mayStay: true).Value;

    /// <summary>The best move of one variable, to a value within some distance. If it has none, it stays.</summary>
    internal Move BestMoveOf(Variable variable, bool mayStay = false, long distance = uint.MaxValue)
    {
        var best = new BestMove(this);
        best.OfferValues(variable, mayStay, distance);
        return best.Move ?? new(variable, ValueOf(variable));
    }

    /// <summary>Any value of a variable, which may be its current one.</summary>
    internal int AnyValue(Variable variable) => variable.Domain.At(Random.Next(variable.Domain.Size));

    /// <summary>Begins a try, from the values that have just been set.</summary>
    internal void Begin()
    {
        Scores.Culprits.Touched.Clear();
        Step = 0;
        Tries++;
        Version += 2;
        var values = Problem.Variables.Select(variable => variable.ValueOf(World[variable.Index]));
        Run.Observer?.Invoke(new Began([.. values], Conflicts) { Evaluation = Evaluation });
        IsDone = Stopping.Offer(Scores);
    }

    /// <summary>Takes one step: makes the chosen move or, with none, stays put.</summary>
    internal void Take(Move? chosen)
    {
        if ((chosen ?? Proposal?.Move) is { } move)
        {
            var (variable, value) = Checked(move);
            int old = World[variable.Index];
            double delta = Run.Observer is null ? 0 : Scores.Delta(variable, value);
            if (chosen.HasValue)
            {
                Make(move);
            }

            Run.Observer?.Invoke(
                new Stepped(
                    variable,
                    variable.ValueOf(old),
                    variable.ValueOf(value),
                    chosen.HasValue,
                    delta,
                    Conflicts,
                    Proposal?.Temperature
                )
                {
                    Evaluation = Evaluation,
                }
            );
        }
        else
        {
            Run.Observer?.Invoke(new Stayed(Conflicts) { Evaluation = Evaluation });
        }

        Step++;
        Proposal = null;
        IsDone = Stopping.Offer(Scores);
    }

    internal void Make(Move move)
    {
        Scores.Culprits.Touched.Clear();
        Moved = move.Variable.Index;
        Version++;
        Scores.Set(move.Variable, move.Value);
    }

    internal Move Checked(Move move)
    {
        var variable = move.Variable ?? throw new ModelException("A move needs a variable.");
        return Problem.Variables[IndexOf(variable)].Domain.Has(move.Value)
            ? move
            : throw new ModelException(
                $"{move.Value} is not a value of {variable}, whose domain is {variable.Domain}."
            );
    }

    /// <summary>
    /// What a rule keeps for the whole of one run. A rule serves many runs at once, so it cannot hold that itself.
    /// </summary>
    internal T Shared<T>(Func<Walk, T> create)
        where T : notnull
    {
        if (!shared.TryGetValue(typeof(T), out var kept))
        {
            kept = create(this);
            shared[typeof(T)] = kept;
        }

        return (T)kept;
    }

    private int IndexOf(Variable variable)
    {
        if (!Problem.Owns(variable))
        {
            Problem.CheckOwned(variable);
        }

        return variable.Index;
    }
}
