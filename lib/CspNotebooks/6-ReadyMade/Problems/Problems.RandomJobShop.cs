namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>A job shop drawn by a seed: each job visits each machine once, for a time from 1 to 99.</summary>
    public static Problem RandomJobShop(int jobs, int machines, long seed = 0)
    {
        CheckSize("a random job shop", Math.Min(jobs, machines), most: 1000);
        CheckSize("a random job shop", Math.Max(jobs, machines), most: 1000);
        var random = new SeededRandom(seed);
        List<(int Machine, int Duration)[]> rows = [];
        while (rows.Count < jobs)
        {
            int[] route = [.. Enumerable.Range(1, machines)];
            random.Shuffle<int>(route);
            rows.Add([.. route.Select(machine => (machine, 1 + random.Next(99)))]);
        }

        return JobShop(rows).Copy($"Random shop of {jobs} jobs on {machines} machines");
    }
}
