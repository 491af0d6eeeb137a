namespace CspNotebooks.Exercises;

/// <summary>
/// Fresh exercises for the exam. A seed gives the same one on every machine. Problems are drawn until one is small
/// enough for paper, and has the catch that its topic is about.
/// </summary>
public static class Practice
{
    private const int MostAttempts = 100_000;

    /// <summary>Two assignments, each of which prunes, and after which arc consistency would prune more.</summary>
    public static PracticeExercise ForwardChecking(long seed) =>
        Draw("forward checking", seed, DomainDrills.ForwardChecking);

    /// <summary>
    /// Partial look-ahead for an odd seed, and full for an even one. It prunes more than the level below, and less than
    /// the level above.
    /// </summary>
    public static PracticeExercise LookAhead(long seed) =>
        Draw("look-ahead", seed, random => DomainDrills.LookAhead(random, partial: long.IsOddInteger(seed)));

    /// <summary>
    /// AC-3 for an odd seed; GAC, with a sum of three variables, for an even one. Some arc prunes only when it is
    /// tested again.
    /// </summary>
    public static PracticeExercise ArcConsistency(long seed) =>
        Draw("arc consistency", seed, random => DomainDrills.ArcConsistency(random, binary: long.IsOddInteger(seed)));

    /// <summary>Each of two paths removes a pair that the other allows, and arc consistency would not.</summary>
    public static PracticeExercise PathConsistency(long seed) => Draw("path consistency", seed, PathDrill.Attempt);

    /// <summary>MRV ties, the degree decides, and the least constraining value is not the smallest.</summary>
    public static PracticeExercise Heuristics(long seed) => Draw("MRV, degree and LCV", seed, HeuristicsDrill.Attempt);

    /// <summary>A Hall set of two or three variables prunes, where the constraints ≠ on pairs do nothing.</summary>
    public static PracticeExercise AllDifferent(long seed) => Draw("alldifferent", seed, DomainDrills.AllDifferent);

    /// <summary>A second constraint wakes element again, and both variables lose more.</summary>
    public static PracticeExercise Element(long seed) => Draw("element", seed, DomainDrills.Element);

    /// <summary>Three tasks on one resource. Two of them are pushed.</summary>
    public static PracticeExercise CompulsoryParts(long seed) =>
        Draw("compulsory parts", seed, DomainDrills.CompulsoryParts);

    /// <summary>
    /// Four tasks on one machine, with no compulsory part. One must follow a set of the others. Its new start comes
    /// from the whole set for an odd seed, and from a smaller subset for an even one.
    /// </summary>
    public static PracticeExercise EdgeFinding(long seed) =>
        Draw("edge finding", seed, random => EdgeFindingDrill.Attempt(random, bySubset: long.IsEvenInteger(seed)));

    /// <summary>
    /// The first dead end blames several variables, but not all that constrain it, and the search jumps over at least
    /// one.
    /// </summary>
    public static PracticeExercise Backjumping(long seed) => Draw("backjumping", seed, BackjumpingDrill.Attempt);

    /// <summary>The variable is in three constraints, and its new table says more than the other domains do.</summary>
    public static PracticeExercise Elimination(long seed) => Draw("elimination", seed, EliminationDrill.Attempt);

    /// <summary>
    /// One move of best improvement for an odd seed, and of two-stage choice for an even one. The two rules move
    /// different variables.
    /// </summary>
    public static PracticeExercise LocalSearch(long seed) =>
        Draw("local search", seed, random => LocalSearchDrill.Attempt(random, twoStage: long.IsEvenInteger(seed)));

    /// <summary>Three branches, of which one is kept and one has a bound that equals the best cost so far.</summary>
    public static PracticeExercise BranchAndBound(long seed) =>
        Draw("branch and bound", seed, BranchAndBoundDrill.Attempt);

    /// <summary>Each attempt draws one problem, and gives null if that makes no good exercise.</summary>
    private static PracticeExercise Draw(string topic, long seed, Func<SeededRandom, Drill?> attempt)
    {
        var random = new SeededRandom(seed);
        IEnumerable<Drill?> attempts = Enumerable.Range(0, MostAttempts).Select(_ => attempt(random));
        return new PracticeExercise(topic, seed, attempts.OfType<Drill>().First());
    }
}
