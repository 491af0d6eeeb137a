namespace CspNotebooks.Benchmarks;

internal static class Turns
{
    /// <summary>Runs two rivals in turns, so that a slow spell of the machine hits both.</summary>
    public static (List<T> First, List<T> Second) Take<T>(int rounds, Func<T> first, Func<T> second)
    {
        List<T> firsts = [];
        List<T> seconds = [];
        for (int round = 0; round < rounds; round++)
        {
            firsts.Add(first());
            seconds.Add(second());
        }

        return (firsts, seconds);
    }
}
