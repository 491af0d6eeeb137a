namespace CspNotebooks;

/// <summary>
/// How a local search picks its next move. Take a ready rule, or write your own with <see cref="From"/>.
/// </summary>
public sealed class MoveRule
{
    private MoveRule(string name, Func<Walk, Move?> choose)
    {
        Name = name;
        Choose = choose;
    }

    /// <summary>
    /// Any variable that is in a conflict takes a value with the fewest conflicts, which may be the one that it has
    /// (Minton, 1992).
    /// </summary>
    public static MoveRule MinConflicts { get; } = new("min-conflicts", ConflictMoves.MinConflicts);

    /// <summary>
    /// Best improvement, where each constraint that is broken in a local minimum gains weight, until the minimum is
    /// none (Morris, 1993).
    /// </summary>
    public static MoveRule WeightedConflicts { get; } = new("weighted conflicts", GreedyMoves.Breakout);

    /// <summary>What views and charts call it.</summary>
    public string Name { get; }

    internal Func<Walk, Move?> Choose { get; }

    internal bool IsBuiltIn { get; private init; } = true;

    /// <summary>A random move.</summary>
    /// <param name="byPair">
    /// Draws among all pairs of a variable and a value, which favours large domains. Otherwise, a variable and then a
    /// value.
    /// </param>
    public static MoveRule RandomWalk(bool byPair = false) =>
        byPair
            ? new("random walk by pairs", walk => RandomMoves.AnyPair(walk))
            : new("random walk", walk => RandomMoves.AnyVariable(walk));

    /// <summary>Greedy descent: the best of all moves, even if it is for the worse.</summary>
    /// <param name="queue">
    /// Keeps the moves in a priority queue. Otherwise, every move is scored again at every step.
    /// </param>
    public static MoveRule BestImprovement(bool queue = true) =>
        queue
            ? new("best improvement", walk => walk.Shared(walk => new MoveQueue(walk)).Best())
            : new("naive best improvement", GreedyMoves.Naive);

    /// <summary>The variable in the most conflicts takes its best other value, or a random one.</summary>
    public static MoveRule TwoStage(bool bestValue = true) =>
        new(bestValue ? "two-stage" : "two-stage, random value", walk => ConflictMoves.TwoStage(walk, bestValue));

    /// <summary>Any variable that is in a conflict takes its best other value, or a random one.</summary>
    /// <param name="byConflict">
    /// Draws a conflict and then one of its variables, which favours those in many. Otherwise, all are as likely.
    /// </param>
    /// <param name="bestValue">Whether the value is the best, or random.</param>
    public static MoveRule AnyConflict(bool byConflict = false, bool bestValue = true) =>
        new($"any-conflict{(byConflict ? " by conflict" : "")}{(bestValue ? "" : ", random value")}", walk =>
            ConflictMoves.AnyConflict(walk, byConflict, bestValue)
        );

    /// <summary>
    /// For large domains: any variable that is in a conflict takes the best value within a distance of its own, or a
    /// random one there.
    /// </summary>
    public static MoveRule Nearby(int distance, bool bestValue = true) =>
        distance < 1
            ? throw new ModelException("The distance must be at least 1.")
            : new($"{(bestValue ? "best" : "random")} within {distance}", walk =>
                ConflictMoves.Nearby(walk, distance, bestValue)
            );

    /// <summary>
    /// The best move of a variable that is in a conflict and has not changed in the last <paramref name="tenure"/>
    /// steps.
    /// </summary>
    public static MoveRule Tabu(int tenure) =>
        tenure < 0
            ? throw new ModelException("The tenure cannot be negative.")
            : new($"tabu {tenure}", walk => walk.Shared(walk => new Tabu(walk)).Choose(tenure));

    /// <summary>
    /// Simulated annealing: a random move, which is accepted if it is no worse, and otherwise with a chance that falls
    /// with the temperature.
    /// </summary>
    public static MoveRule Annealing(Cooling cooling) =>
        new($"annealing, {cooling}", walk => SimulatedAnnealing.Choose(walk, cooling));

    /// <summary>These moves, in turn. After the last, the search gives up.</summary>
    public static MoveRule Given(params IReadOnlyList<(string Variable, Value Value)> moves)
    {
        return new("given moves", Next);

        Move? Next(Walk walk)
        {
            if (walk.Step >= moves.Count)
            {
                throw new SearchStoppedException(StopReason.Steps);
            }

            var (name, value) = moves[(int)walk.Step];
            return new(walk.Problem[name], walk.Problem[name].CodeOf(value));
        }
    }

    /// <summary>Your own rule: a function that returns a move, or null to stay put for a step.</summary>
    public static MoveRule From(Func<Walk, Move?> choose, string name = "your moves") =>
        new(name, choose) { IsBuiltIn = false };

    /// <summary>This rule, except that each step is another rule's with some probability.</summary>
    public MoveRule MixedWith(MoveRule other, double probability)
    {
        if (probability is not (>= 0 and <= 1))
        {
            throw new ModelException("A probability must be from 0 to 1.");
        }

        string name = $"{Name} with {Prose.Real(100 * probability)}% {other.Name}";
        return new(name, walk => walk.Random.NextDouble() < probability ? other.Choose(walk) : Choose(walk))
        {
            IsBuiltIn = IsBuiltIn && other.IsBuiltIn,
        };
    }

    public override string ToString() => Name;
}
