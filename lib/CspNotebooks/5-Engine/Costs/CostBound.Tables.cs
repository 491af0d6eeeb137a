namespace CspNotebooks;

// Where the costs are kept. A table is never written to: what has moved out of it is noted for each value, in cells that backtracking restores.
internal sealed partial class CostBound : Propagator
{
    private const int WidestDomain = 100_000, MostPairs = 1_000_000, MostTuples = 20_000, MostInAll = 50_000_000, Unpriced = int.MinValue;

    private readonly Run run;
    private readonly Box box;
    private readonly SoftConsistency level;
    private readonly List<Table>[] tablesOn;
    private readonly List<Table> tables = [];

    /// <summary>Costs too large for a table. They give only their own least.</summary>
    private readonly List<Cost> opaque = [];
    private readonly int[] valueCells, sizeCells;
    private readonly Queue<int> changed = new();
    private readonly PriorityQueue<int, int> dearer = new();
    private readonly bool[] isDearer;
    private readonly List<(int Value, double Gain)> gains = [];
    private DomainStore domains = null!;
    private int[] priced = [];
    private int floorCell;
    private Table? suspect;

    /// <summary>Less than this is rounding, and is not moved.</summary>
    private double negligible;

    public CostBound(Run run, Box box, SoftConsistency level)
        : base("cost bound", [.. run.Problem.Costs.SelectMany(cost => cost.Scope).Select(variable => variable.Index).Distinct()], Wake.Domain, Effort.Quadratic)
    {
        int n = run.Problem.Variables.Count;
        (this.run, this.box, this.level, Idempotent) = (run, box, level, true);
        (tablesOn, valueCells, sizeCells, isDearer) = ([.. Enumerable.Range(0, n).Select(_ => new List<Table>())], [.. Enumerable.Repeat(Unpriced, n)], new int[n], new bool[n]);
    }

    /// <summary>The bound after the latest run.</summary>
    public double Least { get; private set; } = double.NegativeInfinity;

    internal override int[] Suspects => suspect?.Scope ?? [];

    public bool Prices(int x) => x < valueCells.Length && valueCells[x] != Unpriced;

    public int Degree(int x) => Prices(x) ? tablesOn[x].Count : 0;

    /// <summary>What a value of a priced variable adds to the bound.</summary>
    public double CostOf(int x, int value) => Read(valueCells[x] + value);

    internal override void Attach(Store store)
    {
        (domains, floorCell) = (store.Domains, store.Domains.NewCell(0));
        double room = MostInAll;
        foreach (var same in run.Problem.Addends.GroupBy(cost => string.Join(' ', cost.Scope.Select(x => x.Index).Order())))
        {
            Variable[] scope = [.. same.First().Scope.OrderBy(x => x.Index)];
            double size = scope.Aggregate(1.0, (product, x) => product * Span(x));
            if (level == SoftConsistency.None || scope is [] || scope.Any(x => Span(x) > WidestDomain) || size > Math.Min(room, scope.Length > 2 ? MostTuples : MostPairs))
            {
                opaque.AddRange(same);
                continue;
            }

            room -= size;
            Tabulate(scope, [.. same], (int)size);
        }

        priced = [.. Variables.Where(Prices)];
        negligible = Math.Min(0.5, 1e-12 * tables.SelectMany(table => table.Costs).Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max());
    }

    private static long Span(Variable x) => x.High - x.Low + 1;

    /// <summary>The least cost of a table moves to the floor at once, so that what stays is never negative.</summary>
    private void Tabulate(Variable[] scope, Cost[] costs, int size)
    {
        foreach (Variable x in scope.Where(x => !Prices(x.Index)))
        {
            (sizeCells[x.Index], valueCells[x.Index]) = (domains.NewCell(-1), NewCells(x));
        }

        int[] strides = [.. scope.Select((_, i) => (int)scope[(i + 1)..].Aggregate(1L, (product, x) => product * Span(x)))];
        var table = new Table([.. scope.Select(x => x.Index)], strides, -scope.Zip(strides, (x, stride) => x.Low * stride).Sum(), [.. scope.Select(NewCells)], [.. Enumerable.Repeat(double.PositiveInfinity, size)]);
        foreach (int[] world in Worlds.Over(scope, box.Lows))
        {
            run.Spend(costs.Length);
            table.Costs[table.Origin + scope.Select((x, i) => (long)world[x.Index] * strides[i]).Sum()] = costs.Sum(cost => cost.Evaluate(world));
        }

        double least = table.Costs.Min();
        Add(floorCell, least);
        foreach (ref double cost in table.Costs.AsSpan())
        {
            cost -= double.IsFinite(least) ? least : 0;
        }

        tables.Add(table);
        foreach (int value in scope is [var only] ? only.Domain.Codes : [])
        {
            Add(valueCells[scope[0].Index] + value, table.Costs[table.Origin + value]);
        }

        Array.ForEach(scope.Length > 1 ? scope : [], x => tablesOn[x.Index].Add(table));
    }

    /// <summary>A cell for each value. Adding a value to the result gives that value's cell.</summary>
    private int NewCells(Variable x) => Enumerable.Range(0, (int)Span(x)).Select(_ => domains.NewCell(0)).ToArray()[0] - (int)x.Low;

    private RemainingValues Values(int x) => new(domains, x);

    private double Read(int cell) => BitConverter.Int64BitsToDouble(domains.Cell(cell));

    private void Add(int cell, double amount) => domains.SetCell(cell, BitConverter.DoubleToInt64Bits(Read(cell) + amount));

    /// <summary>From a table to one value or, if negative, back. An infinite cost dooms its value, so the table need not note it.</summary>
    private void Move(Table table, int position, int value, double amount)
    {
        Add(valueCells[table.Scope[position]] + value, amount);
        Add(table.MovedCells[position] + value, double.IsFinite(amount) ? amount : 0);
    }

    /// <summary>What is left of a pair's cost in a binary table.</summary>
    private double Left(Table table, int a, int b) => table.Costs[table.Origin + ((long)a * table.Strides[0]) + b] - Read(table.MovedCells[0] + a) - Read(table.MovedCells[1] + b);

    private double LeastWith(Table table, int position, int value)
    {
        run.Spend(table.Scope.Length);
        return LeastFrom(table, position == 0 ? 1 : 0, position, table.Origin + ((long)value * table.Strides[position]), Read(table.MovedCells[position] + value));
    }

    /// <summary>Tries the tuples from one position on, until one has nothing left. It recurses once for each variable of the table.</summary>
    private double LeastFrom(Table table, int position, int given, long row, double moved)
    {
        double least = double.PositiveInfinity;
        int next = position + 1 == given ? position + 2 : position + 1;
        for (RemainingValues values = Values(table.Scope[position]); least > negligible && values.MoveNext();)
        {
            var (at, gone) = (row + ((long)values.Current * table.Strides[position]), moved + Read(table.MovedCells[position] + values.Current));
            least = Math.Min(least, next == table.Scope.Length ? table.Costs[at] - gone : LeastFrom(table, next, given, at, gone));
        }

        return least;
    }

    private bool OthersAreFixed(Table table, int position)
    {
        int i = 0;
        while (i < table.Scope.Length && (i == position || domains.Size(table.Scope[i]) == 1))
        {
            i++;
        }

        return i == table.Scope.Length;
    }

    /// <summary>Once every cost is decided, the sum is taken afresh: rounding must not let the best solution beat itself.</summary>
    private double Bound()
    {
        bool complete = true;
        foreach (int x in Variables)
        {
            (box.Lows[x], box.Highs[x], complete) = (domains.Min(x), domains.Max(x), complete && domains.Size(x) == 1);
        }

        double bound = complete ? run.Problem.Sign * run.Problem.Objective(box.Lows) : Read(floorCell);
        for (int i = 0; i < opaque.Count && !complete && bound < double.PositiveInfinity; i++)
        {
            bound = opaque[i].Least(box) is var least && double.IsPositiveInfinity(least) ? least : bound + least;
        }

        return bound;
    }

    private void NoticeChange(int x)
    {
        if (Prices(x) && domains.Cell(sizeCells[x]) != domains.Size(x))
        {
            domains.SetCell(sizeCells[x], domains.Size(x));
            changed.Enqueue(x);
        }
    }

    /// <summary>The latest variable goes first, so that costs cross the whole order in one sweep.</summary>
    private void NoticeRise(int x)
    {
        if (level == SoftConsistency.Directional && !isDearer[x])
        {
            isDearer[x] = true;
            dearer.Enqueue(x, -x);
        }
    }

    private void Forget() => changed.Clear();

    /// <summary>Names the bound as the cause of what follows. Always true.</summary>
    private bool Explain(Store store, double bound)
    {
        Constraint = store.Observer is null ? null : new Predicate([], double.IsInfinity(bound) ? "the need for a finite cost"
            : $"{CostLimit.Name(run.Problem, run.Incumbent!.Cost)} (bound {Prose.Real(run.Problem.Sign * bound)})", _ => false);
        return true;
    }

    /// <summary>The costs of all tuples of some variables, in the order of their declaration. A tuple's place is the origin plus its values times the strides.</summary>
    private sealed record Table(int[] Scope, int[] Strides, long Origin, int[] MovedCells, double[] Costs);
}
