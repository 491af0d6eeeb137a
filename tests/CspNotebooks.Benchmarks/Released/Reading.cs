namespace CspNotebooks.Benchmarks;

/// <summary>What one run took, and in words what it found and counted, which no build may change.</summary>
internal sealed record Reading(double Figure, string Outcome);
