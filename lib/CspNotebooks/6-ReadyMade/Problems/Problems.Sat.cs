namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>Clauses over the 0/1 variables x1, x2, …. In a clause, 3 means x3 and -3 means not x3.</summary>
    public static Problem Sat(int variables, IEnumerable<IEnumerable<int>> clauses)
    {
        var problem = new Problem("SAT");
        var x = problem.Numbered("x", variables, 0, 1);
        return problem.SubjectTo(clauses.Select(clause => Term.Any(clause.Select(Literal))));

        Term Literal(int literal)
        {
            if (literal == 0 || literal < -variables || literal > variables)
            {
                throw new ModelException(
                    $"The literal {Prose.Plain(literal)} names no variable: they run from 1 to {variables}."
                );
            }

            return literal > 0 ? x[literal - 1] : !x[-literal - 1];
        }
    }

    /// <summary>
    /// Any problem as clauses, with one boolean "X=v" for each value. The solutions correspond one to one.
    /// </summary>
    public static Problem AsSat(Problem problem)
    {
        if (problem.Variables.FirstOrDefault(x => x.Domain.Size > 1000) is { } wide)
        {
            throw new ModelException(
                $"{wide} has {Prose.Number(wide.Domain.Size)} values. "
                    + "This encoding has a clause for each pair of them, so it takes at most 1,000."
            );
        }

        var sat = new Problem($"{problem.Name}, as SAT");
        Dictionary<(Variable, int), Term> takes = [];
        foreach (var x in problem.Variables)
        {
            foreach (int code in x.Domain.Codes)
            {
                takes[(x, code)] = sat.Boolean($"{x}={x.ValueOf(code)}");
            }

            // A variable takes some value, and no two.
            Term[] values = [.. x.Domain.Codes.Select(code => takes[(x, code)])];
            sat.SubjectTo([Term.Any(values), .. values.Pairs().Select(pair => !pair.A | !pair.B)]);
        }

        return sat.SubjectTo(
            from part in problem.Requirements.SelectMany(rule => rule.Parts)
            from forbidden in part.Tuples(allowed: false)
            select Term.Any(part.Scope.Zip(forbidden, (x, code) => !takes[(x, code)]))
        );
    }
}
