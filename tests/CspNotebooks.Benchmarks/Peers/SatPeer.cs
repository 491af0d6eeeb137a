using CspNotebooks.Formats;
using Google.OrTools.Sat;

namespace CspNotebooks.Benchmarks;

/// <summary>
/// A FlatZinc model under CP-SAT, with one worker and its own search: it learns clauses, and a fixed search would only
/// hold it back.
/// </summary>
internal sealed class SatPeer(FlatZincParser file)
{
    private readonly Dictionary<Unknown, IntVar> variables = [];
    private readonly CpModel model = new();

    public Lap Solve()
    {
        foreach (Unknown unknown in file.Unknowns)
        {
            variables[unknown] = Declare(unknown);
        }

        foreach (Application rule in file.Constraints)
        {
            Post(rule);
        }

        if (file.Solve.Name == "minimize")
        {
            model.Minimize(One(file.Solve.Arguments[0]));
        }
        else if (file.Solve.Name == "maximize")
        {
            model.Maximize(One(file.Solve.Arguments[0]));
        }

        bool counts = file.Solve.Name == "satisfy";
        string limits = $"num_workers:1 max_time_in_seconds:{Lap.SecondsAllowed}";
        var solver = new CpSolver { StringParameters = counts ? $"{limits} enumerate_all_solutions:true" : limits };
        using var counter = new Counter();
        CpSolverStatus status = solver.Solve(model, counter);
        long? answer = null;
        if (status is CpSolverStatus.Optimal or CpSolverStatus.Infeasible)
        {
            answer = counts ? counter.Count : (long)solver.ObjectiveValue;
        }

        return new Lap(answer, solver.WallTime(), solver.NumBranches());
    }

    private static long[] Numbers(object array) => [.. ((object[])array).Cast<long>()];

    private IntVar Declare(Unknown unknown)
    {
        if (unknown.IsBoolean)
        {
            return model.NewBoolVar("");
        }

        long[] ends = [.. unknown.Domain.SelectMany(range => new long[] { range.Low, range.High })];
        return model.NewIntVarFromDomain(Google.OrTools.Util.Domain.FromFlatIntervals(ends), "");
    }

    private IntVar One(object item) =>
        item switch
        {
            Unknown unknown => variables[unknown],
            bool truth => Constant(truth),
            _ => model.NewConstant((long)item),
        };

    private BoolVar Constant(bool truth)
    {
        BoolVar constant = model.NewBoolVar("");
        model.Add(constant == (truth ? 1 : 0));
        return constant;
    }

    private IntVar[] Many(object array) => [.. ((object[])array).Select(One)];

    private void Reify(object flag, BoundedLinearExpression holds, BoundedLinearExpression fails)
    {
        model.Add(holds).OnlyEnforceIf((BoolVar)One(flag));
        model.Add(fails).OnlyEnforceIf(((BoolVar)One(flag)).Not());
    }

    private void Post(Application rule)
    {
        object[] a = rule.Arguments;
        LinearExpr Sum() => LinearExpr.WeightedSum(Many(a[1]), Numbers(a[0]));

        Action post = rule.Name switch
        {
            "int_lin_eq" => () => model.Add(Sum() == (long)a[2]),
            "int_lin_le" => () => model.Add(Sum() <= (long)a[2]),
            "int_lin_ne" => () => model.Add(Sum() != (long)a[2]),
            "int_lin_le_reif" => () => Reify(a[3], Sum() <= (long)a[2], Sum() > (long)a[2]),
            "int_eq_reif" => () => Reify(a[2], One(a[0]) == One(a[1]), One(a[0]) != One(a[1])),
            "bool2int" => () => model.Add(One(a[0]) == One(a[1])),
            "int_abs" => () => model.AddAbsEquality(One(a[1]), One(a[0])),
            "array_int_maximum" => () => model.AddMaxEquality(One(a[0]), Many(a[1])),
            "array_bool_or" => () => model.AddMaxEquality(One(a[1]), Many(a[0])),
            "array_bool_and" => () => model.AddMinEquality(One(a[1]), Many(a[0])),
            "array_int_element" or "array_var_int_element" => () =>
                model.AddElement(One(a[0]) - 1, Many(a[1]), One(a[2])),
            "fzn_all_different_int" => () => model.AddAllDifferent(Many(a[0])),
            "fzn_lex_lesseq_bool" => () => model.Add(Binary(a[0]) <= Binary(a[1])),
            "fzn_disjunctive" => () => model.AddNoOverlap(Tasks(a[0], a[1])),
            "fzn_cumulative" => () => model.AddCumulative((long)a[3]).AddDemands(Tasks(a[0], a[1]), Numbers(a[2])),
            "csp_table" => () => Table(Many(a[0]), Numbers(a[1])),
            _ => throw new NotSupportedException(rule.Name),
        };
        post();
    }

    private IntervalVar[] Tasks(object starts, object durations)
    {
        IntervalVar Task(IntVar start, long duration) => model.NewFixedSizeIntervalVar(start, duration, "");

        return [.. Many(starts).Zip(Numbers(durations), Task)];
    }

    /// <summary>The number that these bits spell, the highest first.</summary>
    private LinearExpr Binary(object array)
    {
        IntVar[] bits = Many(array);
        var weights = Enumerable.Range(0, bits.Length).Select(place => 1L << place);
        return LinearExpr.WeightedSum(bits.Reverse(), weights);
    }

    private void Table(IntVar[] scope, long[] cells)
    {
        var table = model.AddAllowedAssignments(scope);
        foreach (long[] row in cells.Chunk(scope.Length))
        {
            table.AddTuple(row);
        }
    }

    private sealed class Counter : CpSolverSolutionCallback
    {
        public long Count { get; private set; }

        public override void OnSolutionCallback() => Count++;
    }
}
