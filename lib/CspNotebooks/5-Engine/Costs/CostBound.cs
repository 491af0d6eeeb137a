using static CspNotebooks.SoftTable;

namespace CspNotebooks;

/// <summary>
/// A lower bound by soft arc consistency (Larrosa and Schiex, 2003). Costs move from tables to values, and from values
/// to the floor, in ways that change no solution's total. So every solution pays the floor, and a value goes if its own
/// cost on top of that is too much.
/// </summary>
internal sealed class CostBound(Problem problem, SoftConsistency level)
    : Propagator(
        "cost bound",
        IndicesOf(problem.Costs.SelectMany(cost => cost.Scope)),
        Wake.Domain,
        Effort.Quadratic,
        idempotent: true
    )
{
    private const int WidestDomain = 100_000;
    private const int MostPairs = 1_000_000;
    private const int MostTuples = 20_000;
    private const int MostInAll = 50_000_000;

    /// <summary>For each variable, null unless it is in some table.</summary>
    private readonly Priced?[] priced = new Priced?[problem.Variables.Count];

    /// <summary>Costs too large for a table. They give only their own least.</summary>
    private readonly List<Cost> opaque = [];
    private readonly Queue<Priced> shrunk = new();
    private readonly PriorityQueue<Priced, int> dearer = new();
    private readonly List<(int Value, double Gain)> gains = [];
    private Priced[] allPriced = [];
    private int floorCell;

    /// <summary>The bound after the latest run.</summary>
    public double Least { get; private set; } = double.NegativeInfinity;

    /// <summary>Less than this is rounding, and is not moved.</summary>
    public double Negligible { get; private set; }

    private Cells<double> Reals => Domains.Reals;

    private double Best => Store.Run.Incumbent!.Cost;

    internal override void Propagate()
    {
        shrunk.Clear();
        foreach (var x in allPriced)
        {
            NoticeChange(x);
        }

        do
        {
            while (shrunk.TryDequeue(out var x))
            {
                Revise(x);
            }

            while (dearer.TryDequeue(out var x, out _))
            {
                PassOn(x);
            }

            Prune();
        } while (shrunk.Count > 0 && !HasFailed);
    }

    public int Degree(int x) => priced.ElementAtOrDefault(x)?.Tables.Count ?? 0;

    public bool Prices(int x) => x < priced.Length && priced[x] is not null;

    /// <summary>What a value of a priced variable adds to the bound.</summary>
    public double CostOf(int x, int value) => Reals[priced[x]!.ValueCells + value];

    /// <summary>A cell for each value. Adding a value to the result gives that value's cell.</summary>
    public int NewValueCells(Variable x) => Reals.Add(new double[(int)SizeOf(x)]) - (int)x.Low;

    internal override void Prepare()
    {
        Suspects = [];
        floorCell = Reals.Add(0);
        double room = MostInAll;
        foreach (var same in problem.Addends.GroupBy(cost => string.Join(' ', IndicesOf(cost.Scope).Order())))
        {
            Variable[] scope = [.. same.First().Scope.OrderBy(x => x.Index)];
            bool isNarrow = scope is not [] && scope.All(x => SizeOf(x) <= WidestDomain);
            bool fits = SizeOf(scope) <= Math.Min(room, scope.Length > 2 ? MostTuples : MostPairs);
            if (level != SoftConsistency.None && isNarrow && fits)
            {
                room -= SizeOf(scope);
                Tabulate(scope, [.. same]);
            }
            else
            {
                opaque.AddRange(same);
            }
        }

        allPriced = [.. Variables.Select(x => priced[x]).OfType<Priced>()];
    }

    private void Tabulate(Variable[] scope, Cost[] addends)
    {
        SoftTable table = new(this, scope);
        Reals[floorCell] += table.Fill(addends);
        Negligible = Math.Clamp(1e-12 * table.Costs.Max(cost => Math.Abs(Finite(cost))), Negligible, 0.5);
        foreach (var x in scope)
        {
            var own = priced[x.Index] ??= new(x.Index, NewValueCells(x), Cells.Add(-1));
            if (scope.Length > 1)
            {
                own.Tables.Add(table);
                continue;
            }

            foreach (int value in x.Domain.Codes)
            {
                Reals[own.ValueCells + value] += table.CostOf(value);
            }
        }
    }

    private void NoticeChange(Priced x)
    {
        if (Cells[x.SizeCell] != Size(x.Index))
        {
            Cells[x.SizeCell] = Size(x.Index);
            shrunk.Enqueue(x);
        }
    }

    /// <summary>
    /// A domain has shrunk, so its own least cost and those of its neighbours' values may have risen.
    /// </summary>
    private void Revise(Priced x)
    {
        Gather(x);
        foreach (var table in x.Tables)
        {
            for (int position = 0; position < table.Scope.Length; position++)
            {
                int y = table.Scope[position];
                if (y != x.Index && (level >= SoftConsistency.Arc || AreFixedBut(y, table.Scope)))
                {
                    Project(table, position);
                }
            }
        }
    }

    private bool AreFixedBut(int y, int[] scope)
    {
        foreach (int x in scope)
        {
            if (x != y && !IsFixed(x))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Moves onto each value of one variable the least that a table can cost with it.</summary>
    private void Project(SoftTable table, int position)
    {
        gains.Clear();
        foreach (int value in Values(table.Scope[position]))
        {
            double least = table.LeastWith(position, value);
            if (least > Negligible)
            {
                gains.Add((value, least));
            }
        }

        TakeGains(table, position);
    }

    private void TakeGains(SoftTable table, int position)
    {
        foreach (var (value, gain) in gains)
        {
            Move(table, position, value, gain);
        }

        if (gains.Count > 0)
        {
            Suspects = table.Scope;
            Gather(priced[table.Scope[position]]!);
        }
    }

    /// <summary>From a table to one value or, if negative, back.</summary>
    private void Move(SoftTable table, int position, int value, double amount)
    {
        Reals[priced[table.Scope[position]]!.ValueCells + value] += amount;
        table.NoteMove(position, value, amount);
    }

    /// <summary>Moves the cost of a variable's cheapest value from all its values to the floor.</summary>
    private void Gather(Priced x)
    {
        double least = double.PositiveInfinity;
        foreach (int value in Values(x.Index))
        {
            least = Math.Min(least, Reals[x.ValueCells + value]);
        }

        if (least != 0)
        {
            Reals[floorCell] += least;
            foreach (int value in Values(x.Index))
            {
                Reals[x.ValueCells + value] -= Finite(least);
            }
        }

        // The latest variable goes first, so that costs cross the whole order in one sweep.
        if (level == SoftConsistency.Directional && !x.IsDearer)
        {
            x.IsDearer = true;
            dearer.Enqueue(x, -x.Index);
        }
    }

    /// <summary>
    /// Pushes just enough of a variable's costs back into its binary tables for the earlier variable of each to take
    /// them up.
    /// </summary>
    private void PassOn(Priced later)
    {
        later.IsDearer = false;
        foreach (var table in later.Tables)
        {
            if (table.Scope is not [_, int second] || second != later.Index)
            {
                continue;
            }

            FindGains(table, later);
            if (gains.Count == 0)
            {
                continue;
            }

            foreach (int b in Values(second))
            {
                double needed = 0;
                foreach (var (a, gain) in gains)
                {
                    needed = Math.Max(needed, gain - table.Left(a, b));
                }

                Move(table, 1, b, -needed);
            }

            TakeGains(table, 0);
        }
    }

    /// <summary>
    /// For each value of the earlier variable, the least that the table and the later one cost together.
    /// </summary>
    private void FindGains(SoftTable table, Priced later)
    {
        Spend(4);
        gains.Clear();
        foreach (int a in Values(table.Scope[0]))
        {
            double least = double.PositiveInfinity;
            foreach (int b in Values(later.Index))
            {
                least = Math.Min(least, table.Left(a, b) + Reals[later.ValueCells + b]);
                if (least <= Negligible)
                {
                    break;
                }
            }

            if (Finite(least) > Negligible)
            {
                gains.Add((a, least));
            }
        }
    }

    private void Prune()
    {
        double best = Best;
        Least = Bound();
        if (Least >= best)
        {
            Blame(Least);
            Fail();
        }

        foreach (var x in allPriced)
        {
            if (HasFailed)
            {
                return;
            }

            foreach (int value in Values(x.Index))
            {
                double bound = Least + Reals[x.ValueCells + value];
                if (bound >= best)
                {
                    Blame(bound);
                    Remove(x.Index, value);
                }
            }

            NoticeChange(x);
        }
    }

    private double Bound()
    {
        // Once every cost is decided, the sum is taken afresh: rounding must not let the best solution beat itself.
        if (CountOpen() == 0)
        {
            return problem.Sign * problem.Objective(CurrentBox().Lows);
        }

        double bound = Reals[floorCell];
        var box = opaque is [] ? Store.Box : CurrentBox();
        for (int i = 0; i < opaque.Count && bound < double.PositiveInfinity; i++)
        {
            double least = opaque[i].Least(box);
            bound = double.IsPositiveInfinity(least) ? least : bound + least;
        }

        return bound;
    }

    /// <summary>Names the bound as the cause of what follows.</summary>
    private void Blame(double bound)
    {
        if (Store.Observer is not null)
        {
            string cause = double.IsInfinity(bound)
                ? "the need for a finite cost"
                : $"{CostLimit.Name(problem, Best)} (bound {Prose.Real(problem.Sign * bound)})";
            Constraint = new Predicate([], cause, _ => false);
        }
    }

    /// <summary>A variable with a cost for each value, and the size that its domain had when last looked at.</summary>
    private sealed record Priced(int Index, int ValueCells, int SizeCell)
    {
        public readonly List<SoftTable> Tables = [];
        public bool IsDearer;
    }
}
