using BenchmarkDotNet.Attributes;

namespace CspNotebooks.Benchmarks;

/// <summary>
/// The same task on a problem and on one ten times as large. Growth in line with the size gives ratios of 10.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class Scaling
{
    private static readonly Dictionary<string, Work> Tasks = new()
    {
        ["elimination, path"] = new(length => Problems.GridColouring(1, length, 3), 1000, CountByElimination),
        ["auto, rising chain"] = new(Chain, 5000, FindByAuto),
        ["auto, sparse graph"] = new(SparseGraph, 2000, FindByAuto),
        ["auto, queens"] = new(Problems.QueensAllDifferent, 30, FindByAuto),
        ["tabu, sparse graph"] = new(SparseGraph, 500, FindByTabu),
    };

    private Problem usual;
    private Problem larger;

    public static IEnumerable<string> Names => Tasks.Keys;

    [ParamsSource(nameof(Names))]
    public string Task { get; set; }

    [GlobalSetup]
    public void Build()
    {
        Work work = Tasks[Task];
        usual = work.ProblemOfSize(work.Size);
        larger = work.ProblemOfSize(10 * work.Size);
    }

    [Benchmark(Baseline = true)]
    public Result Once() => Tasks[Task].Solve(usual);

    [Benchmark]
    public Result TenTimes() => Tasks[Task].Solve(larger);

    private static Result CountByElimination(Problem problem) => new VariableElimination().Count(problem);

    private static Result FindByAuto(Problem problem) => new AutoSolver().Find(problem);

    private static Result FindByTabu(Problem problem) => new LocalSearch { Moves = MoveRule.Tabu(5) }.Solve(problem);

    private static Problem SparseGraph(int vertices) => Problems.RandomColouring(vertices, 2 * vertices, 4);

    private static Problem Chain(int length)
    {
        var chain = new Problem();
        Variable[] x = [.. Enumerable.Range(0, length).Select(i => chain.Variable($"X{i}", 1, 1_000_000_000))];
        for (int i = 1; i < length; i++)
        {
            chain.Require(x[i - 1] < x[i]);
        }

        return chain;
    }

    private sealed record Work(Func<int, Problem> ProblemOfSize, int Size, Func<Problem, Result> Solve);
}
