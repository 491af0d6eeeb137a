namespace CspNotebooks.Cli;

/// <summary>
/// .NET compiles the engine when it first runs. A toy problem makes it do so on a spare core, while the real one is
/// still being read.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Solve) { IsBackground = true }.Start();
        }
    }

    private static void Solve()
    {
        Problem toy = Toy();
        var run = new Run(toy, Budget.Unlimited, null, 0, default);
        run.Incumbent = new Incumbent(run);

        int[] variables = [.. toy.Variables.Select(variable => variable.Index)];
        var plan = new SearchPlan([new(variables, VariableChoice.FirstFail, ValueChoice.IndomainMax)], Restarts: false);
        var search = new EngineSearch(run, PropagationEngine.ForPlannedSearch, optimizing: true, plan);
        foreach (int[] world in search.Solutions())
        {
            run.Incumbent.Offer(world);
        }
    }

    /// <summary>It has one of each of the commonest constraints.</summary>
    private static Problem Toy()
    {
        var toy = new Problem();
        Variable[] x = [.. Enumerable.Range(0, 6).Select(i => toy.Variable($"X{i}", 0, 9))];
        Term either = x[0] < x[5] | x[1] > 2;
        Term threes = Term.Sum(x.Select(one => one == 3));
        toy.Require(Constraints.AllDifferent(x));
        toy.Require(x[0] + x[1] == x[2] & x[3] != x[4] & either & Term.Sum(x) <= 30 & threes <= 1);
        toy.Minimize(x[2]);
        return toy;
    }
}
