namespace CspNotebooks;

/// <summary>
/// Two ways to restate any problem with constraints on at most two variables. Both turn a constraint into a variable
/// whose values are the tuples that it allows. The solutions correspond one to one; an objective is left behind.
/// </summary>
public static class BinaryEncoding
{
    /// <summary>
    /// A variable for the constraints on each scope. Two whose scopes overlap must agree on the variables they share.
    /// </summary>
    public static Problem Dual(Problem problem)
    {
        var dual = new Problem($"{problem.Name}, dual");
        List<TupleVariable> declared = [];
        foreach (var (scope, constraints) in ByScope(problem))
        {
            declared.Add(new TupleVariable(dual, scope, constraints));
        }

        // A variable in no constraint would be lost.
        var covered = declared.SelectMany(one => one.Scope).ToHashSet();
        foreach (var free in problem.Variables.Except(covered))
        {
            declared.Add(new TupleVariable(dual, [free], []));
        }

        foreach (var (first, second) in declared.Pairs())
        {
            Variable[] shared = [.. first.Scope.Intersect(second.Scope)];
            if (shared is not [])
            {
                bool Agree(int[] world) => shared.All(x => first.CodeOf(x, world) == second.CodeOf(x, world));
                RequireAgreement(dual, first.Variable, second.Variable, shared, Agree);
            }
        }

        return dual;
    }

    /// <summary>
    /// The problem's own variables and small constraints stay. Each larger scope gets a hidden variable, which must
    /// agree with each variable in it.
    /// </summary>
    public static Problem Hidden(Problem problem)
    {
        var binary = problem.Over(problem.Variables, $"{problem.Name}, with hidden variables");
        foreach (var (scope, constraints) in ByScope(problem))
        {
            if (scope.Length <= 2)
            {
                constraints.ForEach(constraint => binary.Require(constraint));
                continue;
            }

            var hidden = new TupleVariable(binary, scope, constraints);
            foreach (var x in scope)
            {
                RequireAgreement(binary, hidden.Variable, x, [x], world => hidden.CodeOf(x, world) == world[x.Index]);
            }
        }

        return binary;
    }

    /// <summary>The constraints, grouped by their scopes. An alldifferent counts as its pairs.</summary>
    private static IEnumerable<(Variable[] Scope, List<Constraint> Constraints)> ByScope(Problem problem)
    {
        static Variable[] ScopeOf(Constraint constraint) => [.. constraint.Scope.OrderBy(x => x.Index)];

        var parts = problem.Requirements.SelectMany(rule => rule.Parts);
        foreach (var group in parts.GroupBy(part => Prose.Commas(ScopeOf(part))))
        {
            yield return (ScopeOf(group.First()), [.. group]);
        }
    }

    private static void RequireAgreement(
        Problem problem,
        Variable first,
        Variable second,
        Variable[] shared,
        Func<int[], bool> agree
    )
    {
        string name = $"{first} and {second} agree on {Prose.List(shared)}";
        problem.Require(new Predicate([first, second], name, agree, userCode: false));
    }

    /// <summary>A variable such as (A, B, C), whose values are symbols such as (1, 2, 3).</summary>
    private sealed class TupleVariable
    {
        private const int MostTuplesToTest = 1_000_000;

        private readonly Dictionary<int, int[]> tupleOfCode;

        public TupleVariable(Problem problem, Variable[] scope, List<Constraint> constraints)
        {
            Scope = scope;
            string name = $"({Prose.Commas(scope)})";
            List<int[]> tuples = [];
            foreach (int[] world in Worlds.ToTabulate(name, scope, MostTuplesToTest, "tuples to test"))
            {
                if (constraints.TrueForAll(constraint => constraint.Holds(world)))
                {
                    tuples.Add(Array.ConvertAll(scope, x => world[x.Index]));
                }
            }

            Variable = problem.Variable(name, tuples.Select(Symbol));
            tupleOfCode = tuples.ToDictionary(tuple => problem.Symbols.CodeOf(Symbol(tuple)));
        }

        public Variable[] Scope { get; }

        public Variable Variable { get; }

        /// <summary>What the tuple that this variable has in a world gives one variable of its scope.</summary>
        public int CodeOf(Variable member, int[] world)
        {
            int[] tuple = tupleOfCode[world[Variable.Index]];
            return tuple[Array.IndexOf(Scope, member)];
        }

        private string Symbol(int[] tuple) => $"({Prose.Commas(Scope.Zip(tuple, (x, code) => x.ValueOf(code)))})";
    }
}
