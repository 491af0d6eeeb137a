namespace CspNotebooks;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood, 2014): unlike <see cref="Random"/>, its stream is the same on every .NET.
/// </summary>
public sealed class SeededRandom(long seed)
{
    private const ulong Step = 0x9E3779B97F4A7C15;

    private ulong state = (ulong)seed;

    /// <summary>A number from 0 up to, but not including, <paramref name="bound"/>.</summary>
    public long Next(long bound) => (long)Math.BigMul(NextBits(), (ulong)bound, out _);

    /// <inheritdoc cref="Next(long)"/>
    public int Next(int bound) => (int)Next((long)bound);

    /// <summary>A number from 0 up to, but not including, 1.</summary>
    public double NextDouble() => (NextBits() >> 11) * (1.0 / (1UL << 53));

    public void Shuffle<T>(Span<T> items)
    {
        for (int i = items.Length - 1; i > 0; i--)
        {
            int j = Next(i + 1);
            (items[i], items[j]) = (items[j], items[i]);
        }
    }

    internal ulong NextBits()
    {
        ulong bits = Mix(state);
        state += Step;
        return bits;
    }

    internal void Restart(ulong newSeed) => state = newSeed;

    /// <summary>Scrambles a number: the first draw that it gives as a seed.</summary>
    internal static ulong Mix(ulong z)
    {
        z += Step;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
