using BenchmarkDotNet.Attributes;

namespace CspNotebooks.Benchmarks;

/// <summary>The same experiment on one thread and on two.</summary>
public class Cores
{
    private readonly Problem graph = Problems.RandomColouring(100, 230, 3, seed: 1);

    private readonly LocalSearch solver = new()
    {
        Moves = MoveRule.Annealing(Cooling.Constant(0.25)),
        Budget = new Budget { Steps = 50_000 },
    };

    [Benchmark(Baseline = true)]
    public RunTimeDistribution OneThread() => Experiment.Run(graph, 60, [solver], threads: 1);

    [Benchmark]
    public RunTimeDistribution TwoThreads() => Experiment.Run(graph, 60, [solver], threads: 2);
}
