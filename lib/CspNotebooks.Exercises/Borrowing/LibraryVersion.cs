using System.Reflection;

namespace CspNotebooks.Exercises;

/// <summary>The library's own version of what an exercise asks to have written.</summary>
/// <param name="Shortcuts">The methods that would do the student's work.</param>
/// <param name="OwnWork">
/// The methods that doing the work takes. An answer that calls one may call a shortcut too, say to compare results.
/// </param>
/// <param name="Instead">What to do, as a sentence.</param>
internal sealed record LibraryVersion(Call[] Shortcuts, Call[] OwnWork, string Instead)
{
    private static readonly Call[] Propagating =
    [
        new(typeof(Inference)),
        new(typeof(ConstraintNetwork)),
        new(typeof(KConsistency)),
        new(typeof(Solver)),
    ];

    private static readonly Call[] TestingTuples =
    [
        new(typeof(SearchState), nameof(SearchState.Allows)),
        new(typeof(Constraint), nameof(Constraint.Allows)),
    ];

    private static readonly Call HasSupport = new(typeof(SearchState), nameof(SearchState.HasSupport));
    private static readonly Call Gradient = new(typeof(SmoothFunction), nameof(SmoothFunction.Gradient));

    public static LibraryVersion OfAttacks { get; } =
        new([new(typeof(Problems))], OwnWork: [], "Compare the columns and the rows yourself.");

    public static LibraryVersion OfRevise { get; } =
        new([HasSupport, .. Propagating], TestingTuples, "Look for a support yourself, with state.Allows.");

    public static LibraryVersion OfSupported { get; } =
        new([HasSupport, .. Propagating], TestingTuples, "Try the tuples yourself, with c.Allows.");

    public static LibraryVersion OfLeastConstraining { get; } =
        new([new(typeof(ValueOrder))], TestingTuples, "Count what each value rules out yourself, with state.Allows.");

    public static LibraryVersion OfAPropagator { get; } =
        new(Propagating, OwnWork: [], "Work out from the store's domains what must go.");

    public static LibraryVersion OfASolversPart { get; } =
        new([new(typeof(Parts)), .. Propagating], OwnWork: [], "Write this part yourself, from its pseudocode.");

    public static LibraryVersion OfJoin { get; } =
        new(
            [new(typeof(Relation), nameof(Relation.Join)), new(typeof(Solver))],
            OwnWork: [],
            "Pair the rows yourself."
        );

    public static LibraryVersion OfMinFill { get; } =
        new(
            [new(typeof(EliminationOrder))],
            OwnWork: [new(typeof(ConstraintGraph), nameof(ConstraintGraph.AreNeighbours))],
            "Count the pairs yourself, with graph.AreNeighbours."
        );

    public static LibraryVersion OfCooling { get; } =
        new([new(typeof(Cooling), nameof(Cooling.At))], OwnWork: [], "Write a formula of the step yourself.");

    public static LibraryVersion OfTighterBounds { get; } =
        new(
            [
                new(typeof(CompleteSolver), nameof(CompleteSolver.Best)),
                new(typeof(CompleteSolver), nameof(CompleteSolver.All)),
                new(typeof(CompleteSolver), nameof(CompleteSolver.Enumerate)),
                new(typeof(Problem), nameof(Problem.Minimize)),
                new(typeof(Problem), nameof(Problem.Maximize)),
            ],
            OwnWork: [new(typeof(Problem), nameof(Problem.Require))],
            "Write the loop: Find a solution, and Require a better one."
        );

    public static LibraryVersion OfDescent { get; } =
        new([new(typeof(GradientDescent), nameof(GradientDescent.Run))], [Gradient], "Take the steps yourself.");

    public static LibraryVersion OfGradient { get; } =
        new(
            [Gradient, new(typeof(Dual), $"get_{nameof(Dual.Slope)}")],
            OwnWork: [new(typeof(Math), nameof(Math.Cos)), new(typeof(double), nameof(double.Cos))],
            "Differentiate on paper, and write the two formulas."
        );

    /// <summary>Ends the check if the answer leaves its work to the library.</summary>
    public void Refuse(Delegate answer)
    {
        MethodBase[] called = Reach.Of(answer);
        Call? shortcut = Shortcuts.FirstOrDefault(call => called.Any(call.Matches));
        if (shortcut is not null && !OwnWork.Any(call => called.Any(call.Matches)))
        {
            throw new WrongAnswerException(
                $"The results are right, but they are the library's: your answer leaves the work to {shortcut}. "
                    + Instead
            );
        }
    }
}

/// <summary>A method of a type or of its subtypes. With no name, any of their methods.</summary>
internal sealed record Call(Type Type, string? Name = null)
{
    public bool Matches(MethodBase method) =>
        Type.IsAssignableFrom(method.DeclaringType) && (Name is null || Name == method.Name);

    public override string ToString() => Name is null ? $"its {Type.Name}" : $"{Type.Name}.{Name.Replace("get_", "")}";
}
