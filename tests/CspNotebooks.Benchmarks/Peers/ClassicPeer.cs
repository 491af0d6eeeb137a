using System.Diagnostics;
using CspNotebooks.Formats;
using Google.OrTools.ConstraintSolver;
using OrConstraint = Google.OrTools.ConstraintSolver.Constraint;
using OrSolver = Google.OrTools.ConstraintSolver.Solver;

namespace CspNotebooks.Benchmarks;

/// <summary>
/// A FlatZinc model under OR-Tools' CP solver, with its own search. It knows only the constraints that the benchmark's
/// models use.
/// </summary>
internal sealed class ClassicPeer(FlatZincParser file) : IDisposable
{
    private readonly Dictionary<Unknown, IntVar> variables = [];
    private readonly OrSolver solver = new("peer");

    public Lap Solve()
    {
        foreach (Unknown unknown in file.Unknowns)
        {
            variables[unknown] = Declare(unknown);
        }

        foreach (Application rule in file.Constraints)
        {
            solver.Add(Translate(rule));
        }

        DecisionBuilder plan = Plan(file.Solve.Annotations[0].Arguments);
        IntVar objective = file.Solve.Arguments is [var goal] ? One(goal) : null;
        List<SearchMonitor> monitors = [solver.MakeTimeLimit(1000 * Lap.SecondsAllowed)];
        if (objective is not null)
        {
            monitors.Add(solver.MakeOptimize(file.Solve.Name == "maximize", objective, 1));
        }

        var clock = Stopwatch.StartNew();
        long answer = 0;
        solver.NewSearch(plan, monitors.ToArray());
        while (solver.NextSolution())
        {
            answer = objective is null ? answer + 1 : objective.Value();
        }

        solver.EndSearch();
        double seconds = clock.Elapsed.TotalSeconds;
        bool finished = seconds < 0.99 * Lap.SecondsAllowed;
        return new Lap(finished ? answer : null, seconds, solver.Branches());
    }

    public void Dispose() => solver.Dispose();

    private static long[] Numbers(object array) => [.. ((object[])array).Cast<long>()];

    private IntVar Declare(Unknown unknown)
    {
        if (unknown.IsBoolean)
        {
            return solver.MakeBoolVar();
        }

        if (unknown.Domain is [var range])
        {
            return solver.MakeIntVar(range.Low, range.High);
        }

        int[] values = [.. unknown.Domain.SelectMany(part => Enumerable.Range(part.Low, (int)part.Size))];
        return solver.MakeIntVar(values);
    }

    /// <summary>The model's search, and then whatever variables it has left open.</summary>
    private DecisionBuilder Plan(object[] search)
    {
        int variableOrder = ((Application)search[1]).Name switch
        {
            "first_fail" => OrSolver.CHOOSE_MIN_SIZE,
            "smallest" => OrSolver.CHOOSE_LOWEST_MIN,
            _ => OrSolver.CHOOSE_FIRST_UNBOUND,
        };
        int valueOrder = ((Application)search[2]).Name switch
        {
            "indomain_max" => OrSolver.ASSIGN_MAX_VALUE,
            "indomain_split" => OrSolver.SPLIT_LOWER_HALF,
            _ => OrSolver.ASSIGN_MIN_VALUE,
        };
        return solver.Compose(
            solver.MakePhase(Many(search[0]), variableOrder, valueOrder),
            solver.MakePhase(variables.Values.ToArray(), OrSolver.CHOOSE_FIRST_UNBOUND, OrSolver.ASSIGN_MIN_VALUE)
        );
    }

    private IntVar One(object item) =>
        item switch
        {
            Unknown unknown => variables[unknown],
            bool truth => solver.MakeIntConst(truth ? 1 : 0),
            _ => solver.MakeIntConst((long)item),
        };

    private IntVar[] Many(object array) => [.. ((object[])array).Select(One)];

    private OrConstraint Translate(Application rule)
    {
        object[] a = rule.Arguments;
        IntExpr Sum() => solver.MakeScalProd(Many(a[1]), Numbers(a[0]));
        IntVar IndexFromZero() => (One(a[0]) - 1).Var();

        return rule.Name switch
        {
            "int_lin_eq" => solver.MakeScalProdEquality(Many(a[1]), Numbers(a[0]), (long)a[2]),
            "int_lin_le" => solver.MakeScalProdLessOrEqual(Many(a[1]), Numbers(a[0]), (long)a[2]),
            "int_lin_ne" when Numbers(a[0]) is [1, -1] && a[2] is 0L => Differ(Many(a[1])),
            "int_lin_ne" => solver.MakeNonEquality(Sum(), (long)a[2]),
            "int_lin_le_reif" => solver.MakeIsLessOrEqualCstCt(Sum(), (long)a[2], One(a[3])),
            "int_eq_reif" => solver.MakeIsEqualCt(One(a[0]), One(a[1]), One(a[2])),
            "bool2int" => solver.MakeEquality(One(a[0]), One(a[1])),
            "int_abs" => solver.MakeAbsEquality(One(a[0]), One(a[1])),
            "array_int_maximum" => solver.MakeMaxEquality(Many(a[1]), One(a[0])),
            "array_bool_or" => solver.MakeMaxEquality(Many(a[0]), One(a[1])),
            "array_bool_and" => solver.MakeMinEquality(Many(a[0]), One(a[1])),
            "array_int_element" => solver.MakeElementEquality(Numbers(a[1]), IndexFromZero(), One(a[2])),
            "array_var_int_element" => solver.MakeElementEquality(Many(a[1]), IndexFromZero(), One(a[2])),
            "fzn_all_different_int" => solver.MakeAllDifferent(Many(a[0])),
            "fzn_lex_lesseq_bool" => solver.MakeLexicalLessOrEqual(Many(a[0]), Many(a[1])),
            "fzn_disjunctive" => solver.MakeDisjunctiveConstraint(Tasks(a[0], a[1]), "machine"),
            "fzn_cumulative" => solver.MakeCumulative(Tasks(a[0], a[1]), Numbers(a[2]), (long)a[3], "resource"),
            "csp_table" => Table(Many(a[0]), Numbers(a[1])),
            _ => throw new NotSupportedException(rule.Name),
        };
    }

    private OrConstraint Differ(IntVar[] pair) => solver.MakeNonEquality(pair[0], pair[1]);

    private IntervalVar[] Tasks(object starts, object durations)
    {
        IntervalVar Task(IntVar start, long duration) => solver.MakeFixedDurationIntervalVar(start, duration, "task");

        return [.. Many(starts).Zip(Numbers(durations), Task)];
    }

    private OrConstraint Table(IntVar[] scope, long[] cells)
    {
        var rows = new IntTupleSet(scope.Length);
        foreach (long[] row in cells.Chunk(scope.Length))
        {
            rows.Insert(row);
        }

        return solver.MakeAllowedAssignments(scope, rows);
    }
}
