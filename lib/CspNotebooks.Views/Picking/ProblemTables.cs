using System.Numerics;

namespace CspNotebooks.Views;

/// <summary>
/// A problem in extension, so that a script can propagate with no kernel. There a value goes by its position in the
/// domain, and a constraint is a string with a digit for each tuple: 1 if it is allowed.
/// </summary>
internal static class ProblemTables
{
    private const int MostTuples = 100_000;

    /// <summary>Why a problem is too large for a view, or null.</summary>
    public static string? Excess(Problem problem, IEnumerable<Constraint> constraints, int variables, int values)
    {
        if (problem.Variables.Count > variables)
        {
            return $"it has {Prose.Count(problem.Variables.Count, "variable")}, and the limit is {variables}";
        }

        if (problem.Variables.FirstOrDefault(x => x.Domain.Size > values) is { } wide)
        {
            return $"{wide} has {Prose.Count(wide.Domain.Size, "value")}, and the limit is {values}";
        }

        BigInteger tuples = 0;
        foreach (Constraint constraint in constraints)
        {
            tuples += Worlds.Count(constraint.Scope);
        }

        string count = Prose.Count(tuples, "tuple");
        return tuples > MostTuples ? $"it has {count} to test, and the limit is {Prose.Number(MostTuples)}" : null;
    }

    /// <summary>What readProblem takes, in picking.js. Constraints with equal tables share one.</summary>
    public static string Write(Problem problem, IEnumerable<Constraint> constraints)
    {
        List<string> tables = [];
        List<object[]> rules = [];
        foreach (Constraint constraint in constraints)
        {
            string table = Table(constraint);
            if (!tables.Contains(table))
            {
                tables.Add(table);
            }

            var scope = constraint.Scope.Select(x => x.Index);
            rules.Add([Prose.Shorten($"{constraint}", 60), scope, tables.IndexOf(table)]);
        }

        var variables = problem.Variables.Select(x => new object[] { x.Name, x.Domain.Select(value => $"{value}") });
        return Json.Of(new object[] { variables, rules, tables });
    }

    /// <summary>A variable and a value as the script names them.</summary>
    public static int[] Positions(Variable variable, Value value) =>
        [variable.Index, variable.Domain.TakeWhile(other => other != value).Count()];

    private static string Table(Constraint constraint)
    {
        var worlds = Worlds.Over(constraint.Scope, Worlds.For(constraint.Scope));
        return string.Concat(worlds.Select(world => constraint.Holds(world) ? '1' : '0'));
    }
}
