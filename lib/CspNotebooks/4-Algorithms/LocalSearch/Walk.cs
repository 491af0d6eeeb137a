namespace CspNotebooks;

/// <summary>A new value for one variable. Values are integers here, as in <see cref="SearchState"/>.</summary>
/// <param name="Variable">The variable that changes.</param>
/// <param name="Value">Its new value.</param>
public readonly record struct Move(Variable Variable, int Value);

/// <summary>
/// Where a local search stands: a value for every variable, and the constraints that they break. A move updates the
/// conflicts of its own constraints alone. alldifferent counts as its pairs.
/// </summary>
public sealed partial class Walk
{
    private readonly Dictionary<Type, object> shared = [];

    /// <summary>The problem that is being solved.</summary>
    public Problem Problem => Run.Problem;

    /// <summary>Draw from this alone, and a run depends on nothing but its seed.</summary>
    public SeededRandom Random => Run.Random;

    /// <summary>How many constraints are broken.</summary>
    public long Conflicts { get; private set; }

    /// <summary>The steps since the last start or restart.</summary>
    public long Step { get; internal set; }

    /// <summary>The variables that are in some broken constraint, or in a cost that is above its least, in no particular order.</summary>
    public IReadOnlyList<Variable> Conflicted => conflictedVariables;

    internal Run Run { get; }

    internal int[] World { get; }

    /// <summary>How often the whole assignment has been replaced. What a rule has worked out is stale once this changes.</summary>
    internal long Starts { get; set; }

    /// <summary>How many moves have been made.</summary>
    internal long Moves { get; private set; }

    /// <summary>The latest move's variable, and the value that it had.</summary>
    internal Move Undo { get; private set; }

    /// <summary>The variables whose number of conflicts the latest move changed.</summary>
    internal List<int> Touched { get; } = [];

    /// <summary>What the rule would like an observer to know of a move that it proposed and turned down, or accepted.</summary>
    internal (Move Move, double Temperature)? Proposal { get; set; }

    public int ValueOf(Variable variable) => World[Owned(variable)];

    /// <summary>How many broken constraints a variable is in.</summary>
    public int ConflictsOf(Variable variable) => conflictsOf[Owned(variable)];

    /// <summary>A variable's whole domain, in the order written.</summary>
    public IEnumerable<int> Values(Variable variable) => Problem.Variables[Owned(variable)].Domain.Codes;

    /// <summary>By how much a move would change the conflicts, each counted with its weight. Negative is better.</summary>
    public double Delta(Variable variable, int value) => Delta(Checked(new Move(variable, value)).Variable.Index, value);

    /// <summary>Any value of a variable but its current one, if it has another.</summary>
    public int RandomValue(Variable variable)
    {
        Domain domain = variable.Domain;
        int drawn = domain.Size < 2 ? domain.Min : domain.At(Random.Next(domain.Size - 1));
        return drawn >= ValueOf(variable) && domain.Size > 1 ? domain.After(drawn) : drawn;
    }

    /// <summary>A value with the least <see cref="Delta(Variable, int)"/>, drawn at random among equals. It may be the current one.</summary>
    public int BestValue(Variable variable) => BestValue(variable, int.MinValue, int.MaxValue, mayStay: true).Value;

    internal (int Value, double Delta) BestValue(Variable variable, long low, long high, bool mayStay)
    {
        int x = Owned(variable);
        var best = new Least<int>(Random, World[x]);
        foreach (Interval interval in variable.Domain.Ascending)
        {
            for (long value = Math.Max(low, interval.Low); value <= Math.Min(high, interval.High); value++)
            {
                if (mayStay || value != World[x])
                {
                    best.Offer((int)value, Delta(x, (int)value));
                }
            }
        }

        return (best.Item, best.Score);
    }

    internal Move Checked(Move move) => move.Variable is not null && Problem.Variables[Owned(move.Variable)].Domain.Has(move.Value)
        ? move
        : throw new ModelException(move.Variable is null ? "A move needs a variable." : $"{move.Value} is not a value of {move.Variable}, whose domain is {move.Variable.Domain}.");

    /// <summary>What a rule keeps for the whole of one run. A rule serves many runs at once, so it cannot hold that itself.</summary>
    internal T Shared<T>(Func<Walk, T> create)
        where T : notnull => (T)(shared.GetValueOrDefault(typeof(T)) ?? (shared[typeof(T)] = create(this)));

    private int Owned(Variable variable)
    {
        if (!Problem.Owns(variable))
        {
            Problem.CheckOwned(variable);
        }

        return variable.Index;
    }
}

/// <summary>Keeps the item with the least score of those offered, each of several equals being as likely.</summary>
internal struct Least<T>(SeededRandom random, T fallback)
{
    private int ties;

    public T Item { get; private set; } = fallback;

    public double Score { get; private set; } = double.PositiveInfinity;

    public void Offer(T item, double score)
    {
        if (score < Score || (score == Score && random.Next(++ties) == 0))
        {
            (Item, Score, ties) = (item, score, score < Score ? 1 : ties);
        }
    }
}
