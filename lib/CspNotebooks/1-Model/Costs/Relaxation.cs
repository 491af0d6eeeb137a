namespace CspNotebooks;

/// <summary>Builds the problem that <see cref="Problem.Relax"/> describes.</summary>
internal static class Relaxation
{
    public static Problem Of(Problem problem, Func<Constraint, double>? breaking, Func<Variable, double>? leavingOut)
    {
        leavingOut ??= _ => double.PositiveInfinity;
        double[] prices = [.. problem.Variables.Select(leavingOut).Select(Cost.Checked)];
        bool anyOptional = prices.Any(double.IsFinite);
        var variables = problem.Variables.Select(x => IsOptional(x) ? x.With(x.Domain.WithBlank()) : x);
        var relaxed = problem.Over(variables, $"{problem.Name}, relaxed");
        relaxed.Goal = Goal.Minimize;
        relaxed.Scene = anyOptional ? null : problem.Scene;

        foreach (var x in relaxed.Variables.Where(IsOptional))
        {
            var assigned = new Predicate([x], "", world => world[x.Index] != x.Domain.Blank, userCode: false);
            relaxed.Add(FunctionCost.OfBreaking(assigned, prices[x.Index], $"without {x}"));
        }

        foreach (var rule in problem.Constraints)
        {
            foreach (var part in anyOptional ? rule.Parts.Select(Lenient) : [rule])
            {
                if (breaking is null)
                {
                    relaxed.Require(part);
                }
                else
                {
                    relaxed.Prefer(part, breaking(rule));
                }
            }
        }

        foreach (var cost in problem.Addends)
        {
            relaxed.Add(anyOptional ? Waived(cost) : cost);
        }

        return relaxed;

        bool IsOptional(Variable x) => double.IsFinite(prices[x.Index]);

        bool AnyLeftOut(Variable[] scope, int[] world)
        {
            foreach (var x in scope)
            {
                if (IsOptional(x) && world[x.Index] == x.Domain.Blank)
                {
                    return true;
                }
            }

            return false;
        }

        Constraint Lenient(Constraint rule)
        {
            var scope = relaxed.Counterparts(rule.Scope);
            bool Holds(int[] world) => AnyLeftOut(scope, world) || rule.Holds(world);
            return new Predicate(scope, $"{rule}", Holds, rule.RunsUserCode);
        }

        FunctionCost Waived(Cost cost)
        {
            var scope = relaxed.Counterparts(cost.Scope);
            double CostIn(int[] world) => AnyLeftOut(scope, world) ? 0 : cost.Evaluate(world);
            return new(scope, $"{cost}", CostIn) { RunsUserCode = cost.RunsUserCode };
        }
    }
}
