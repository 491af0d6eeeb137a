using BenchmarkDotNet.Attributes;

namespace CspNotebooks.Benchmarks;

/// <summary>
/// One search, stopped after few nodes and after a hundred times as many. The difference is what the nodes allocate.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class Allocation
{
    private static readonly Problem Queens = Problems.Queens(14);

    private static readonly CompleteSolver InformedBackjumping = new ConflictDirectedBackjumping
    {
        ForwardChecking = true,
        VariableOrder = VariableOrder.DomOverWdeg,
        ValueOrder = ValueOrder.LeastConstraining,
    };

    private static readonly Dictionary<string, (CompleteSolver Solver, Problem Problem)> Searches = new()
    {
        ["generate-and-test"] = (new GenerateAndTest(), Queens),
        ["backtracking"] = (new Backtracking(), Queens),
        ["fc"] = (new Backtracking { Inference = Inference.ForwardChecking }, Queens),
        ["pla"] = (new Backtracking { Inference = Inference.PartialLookAhead }, Queens),
        ["fla"] = (new Backtracking { Inference = Inference.FullLookAhead }, Queens),
        ["mac"] = (new Backtracking { Inference = Inference.ArcConsistency }, Queens),
        ["cbj"] = (new ConflictDirectedBackjumping(), Queens),
        ["fc-cbj, dom/wdeg, LCV"] = (InformedBackjumping, Queens),
        ["lds"] = (new LimitedDiscrepancySearch(), Queens),
        ["auto"] = (new AutoSolver(), Problems.QueensAllDifferent(13)),
        ["mac, n-ary"] = (new Backtracking { Inference = Inference.ArcConsistency }, Problems.QueensOnSquares(9)),
    };

    public static IEnumerable<string> Names => Searches.Keys;

    [ParamsSource(nameof(Names))]
    public string Search { get; set; }

    [Benchmark(Baseline = true)]
    public long Nodes2000() => Count(2000);

    [Benchmark]
    public long Nodes200000() => Count(200_000);

    private long Count(long nodes)
    {
        var (solver, problem) = Searches[Search];
        CompleteSolver limited = solver with { Budget = new Budget { Nodes = nodes } };
        if (limited.Count(problem).Statistics.Nodes != nodes)
        {
            throw new InvalidOperationException("The search ended before its budget did, so the sizes do not compare.");
        }

        return nodes;
    }
}
