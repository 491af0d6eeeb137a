namespace CspNotebooks.Benchmarks;

/// <summary>
/// One solver's run of one model. Its answer is the number of solutions, or the optimum; null if the time ran out.
/// </summary>
internal sealed record Lap(long? Answer, double Seconds, long Nodes)
{
    public const int SecondsAllowed = 20;

    public override string ToString() => $"{(Answer is null ? "over " : "")}{Seconds:0.00} s, {Nodes:N0}";
}
