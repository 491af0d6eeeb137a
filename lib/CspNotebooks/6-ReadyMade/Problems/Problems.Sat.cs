namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>Clauses over the 0/1 variables x1, x2, …. In a clause, 3 means x3 and -3 means not x3.</summary>
    public static Problem Sat(int variables, IEnumerable<IEnumerable<int>> clauses)
    {
        var problem = new Problem("SAT");
        Variable[] x = [.. Enumerable.Range(1, variables).Select(i => problem.Variable($"x{i}", 0, 1))];
        foreach (IEnumerable<int> clause in clauses)
        {
            problem.Require(Term.Any(clause.Select(literal =>
                literal == 0 || literal < -variables || literal > variables
                    ? throw new ModelException($"The literal {Prose.Plain(literal)} names no variable: they run from 1 to {variables}.")
                    : literal > 0 ? x[literal - 1] : !x[-literal - 1])));
        }

        return problem;
    }

    /// <summary>Any problem as clauses, with one boolean "X=v" for each value. The solutions correspond one to one.</summary>
    public static Problem AsSat(Problem problem)
    {
        if (problem.Variables.FirstOrDefault(variable => variable.Domain.Size > 1000) is { } wide)
        {
            throw new ModelException($"{wide} has {Prose.Number(wide.Domain.Size)} values. This encoding has a clause for each pair of them, so it takes at most 1,000.");
        }

        var sat = new Problem($"{problem.Name}, as SAT");
        var takes = problem.Variables.ToDictionary(x => x, x => x.Domain.Codes.ToDictionary(code => code, code => sat.Boolean($"{x}={x.ValueOf(code)}")));
        foreach (Term[] values in takes.Values.Select(byValue => byValue.Values.ToArray<Term>()))
        {
            // A variable takes some value, and no two.
            sat.Require(Term.Any(values));
            foreach (Term clause in values.SelectMany((one, i) => values.Skip(i + 1).Select(other => !one | !other)))
            {
                sat.Require(clause);
            }
        }

        foreach (Constraint constraint in problem.Requirements.SelectMany(constraint => constraint.Parts))
        {
            foreach (int[] forbidden in constraint.Tuples(allowed: false))
            {
                sat.Require(Term.Any(constraint.Scope.Select((x, i) => !takes[x][forbidden[i]])));
            }
        }

        return sat;
    }
}
