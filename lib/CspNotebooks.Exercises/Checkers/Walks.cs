namespace CspNotebooks.Exercises;

/// <summary>Positions of a local search, and the moves from them.</summary>
internal static class Walks
{
    /// <summary>A walk that stands on these values.</summary>
    public static Walk From(Problem problem, params Value[] values)
    {
        var walk = new Walk(new Run(problem, Budget.Unlimited, null, 0, default), null);
        StartRule.Values(values).Begin(walk);
        return walk;
    }

    /// <summary>Every move, by variable and then by value.</summary>
    public static Move[] Moves(Walk walk) =>
        [
            .. from x in walk.Problem.Variables
            from value in walk.Values(x)
            where value != walk.ValueOf(x)
            select new Move(x, value),
        ];

    /// <summary>The conflicts that a move would leave.</summary>
    public static long After(Walk walk, Move move) => walk.Conflicts + (long)walk.Delta(move.Variable, move.Value);

    public static Move ReadMove(string answer, Problem problem) =>
        ValueReader.Assignments(answer, problem) is [var move]
            ? new Move(move.Variable, move.Variable.CodeOf(move.Value))
            : throw new UnreadableAnswerException("A move gives one variable one new value, as in C = 1.");

    public static string Text(Move move) => $"{move.Variable} = {move.Value}";

    public static string Position(Walk walk) =>
        Prose.Commas(walk.Problem.Variables.Select(x => $"{x} = {walk.ValueOf(x)}"));
}
