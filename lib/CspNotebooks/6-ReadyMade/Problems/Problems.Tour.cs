namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>The shortest round trip through some cities. next3 is the city that follows city 3.</summary>
    public static Problem Tour(Cities cities)
    {
        var problem = new Problem($"Tour of {cities}") { Scene = new TourScene(cities) };
        int[] all = [.. Enumerable.Range(0, cities.Count)];
        foreach (int city in all)
        {
            var next = problem.Variable(Cities.NameOfNext(city), all.Where(other => other != city));
            problem.Add(
                new FunctionCost([next], $"distance({city}, {next})", world => cities.Distance(city, world[city]))
            );
        }

        problem.Require(Constraints.Circuit(problem.Variables, first: 0));
        return problem;
    }
}
