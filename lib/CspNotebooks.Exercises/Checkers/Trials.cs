using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>
/// Inputs for a student's function, smallest first, so that the first one to fail is easy to follow by hand.
/// </summary>
internal static class Trials
{
    private static readonly Func<Term, Term, Term>[] Relations =
    [
        (x, y) => x < y,
        (x, y) => x != y,
        (x, y) => x > y,
        (x, y) => x == y,
        (x, y) => x + y == 4,
        (x, y) => x + 1 != y,
        (x, y) => x <= y,
    ];

    /// <summary>Seeded problems with binary constraints over variables A, B, C and so on.</summary>
    public static IEnumerable<Problem> BinaryProblems(int mostVariables = 5)
    {
        var random = new SeededRandom(1);
        for (int variables = 2; variables <= mostVariables; variables++)
        {
            for (int trial = 0; trial < 45; trial++)
            {
                yield return BinaryProblem(random, variables, mostValues: 2 + (trial / 15));
            }
        }
    }

    public static SearchState Start(Problem problem) => new(new Run(problem, Budget.Unlimited, null, 0, default));

    /// <summary>Backtracking whose only limit is the exercise's own.</summary>
    public static Backtracking Solver(Inference inference) =>
        new() { Inference = inference, Budget = Budget.Unlimited };

    /// <summary>A state in a sentence: its assignments, the other domains, and the constraints.</summary>
    public static string Describe(SearchState state)
    {
        var constraints = state.Problem.Constraints;
        string rules = constraints.Count == 0 ? "no constraint" : Prose.List(constraints, most: 15);
        return $"{Domains(state)}, under {rules}";
    }

    public static string Domains(SearchState state) =>
        string.Join(", ", state.Problem.Variables.Select(variable => Domain(state, variable)));

    public static string Domain(SearchState state, Variable variable) =>
        state.IsAssigned(variable)
            ? $"{variable} = {variable.ValueOf(state.ValueOf(variable))}"
            : $"{variable} ∈ {state.Domains.Snapshot(variable)}";

    /// <summary>Runs a student's code, and names the input if it throws.</summary>
    public static T Call<T>(string input, Func<T> code)
    {
        try
        {
            return code();
        }
        catch (RecursionException error)
        {
            throw new WrongAnswerException($"{error.Message} It happened with {input}.");
        }
        catch (Exception error) when (!EndsTheCheck(error))
        {
            throw new WrongAnswerException($"With {input}, your code threw {error.GetType().Name}: {error.Message}");
        }

        static bool EndsTheCheck(Exception error) =>
            error is NotImplementedException or SearchStoppedException or ThreadAbortException or WrongAnswerException;
    }

    /// <summary>
    /// Checks a propagator in the real engine, on small ranges: it must leave just what a level of consistency leaves.
    /// </summary>
    public static void Propagator(
        string[] names,
        Func<Variable[], Term> meaning,
        Inference level,
        Func<Store, Variable[], bool> answer
    )
    {
        var random = new SeededRandom(2);
        for (int trial = 0; trial < 300; trial++)
        {
            Problem plain = Ranges(random, names, mostValues: 3 + (trial / 50));
            Problem yours = plain.Copy();
            Variable[] x = [.. plain.Variables];
            string input = string.Join(", ", x.Select(variable => $"{variable} ∈ {variable.Domain}"));
            plain.Require(meaning(x));
            yours.Require(
                Constraints.Propagated(meaning(x), Wake.Domain, store => Call(input, () => answer(store, x)))
            );

            string got = WhatIsLeft(Inference.Engine, yours);
            string wanted = WhatIsLeft(level, plain);
            Unless(got == wanted, $"From {input}, your propagator leads to {got}; {level.Name} leads to {wanted}.");
        }
    }

    /// <summary>Checks a variable order in the real solver: at each node, its choice must have the least key.</summary>
    public static void VariableOrder(
        Func<SearchState, Variable> answer,
        Inference inference,
        Func<SearchState, Variable, int> key,
        Func<int, string> words
    )
    {
        Backtracking solver = Solver(inference) with { VariableOrder = CspNotebooks.VariableOrder.From(Watched) };
        foreach (Problem problem in BinaryProblems())
        {
            solver.Find(problem);
        }

        Variable Watched(SearchState state)
        {
            int Key(Variable variable) => key(state, variable);

            Variable? chosen = Call(Describe(state), () => answer(state));
            if (chosen is null || state.IsAssigned(chosen))
            {
                string name = chosen?.Name ?? "null";
                throw new WrongAnswerException(
                    $"With {Describe(state)}, you returned {name}, which is not one of state.Unassigned."
                );
            }

            Variable best = state.Unassigned.MinBy(Key)!;
            if (Key(chosen) != Key(best))
            {
                throw new WrongAnswerException(
                    $"With {Describe(state)}, you chose {chosen}, which has {words(Key(chosen))}; "
                        + $"but {best} has {words(Key(best))}."
                );
            }

            return chosen;
        }
    }

    /// <summary>Checks a value order in the real solver: at each node, its values must come by rising key.</summary>
    public static void ValueOrder(
        Func<SearchState, Variable, IEnumerable<int>> answer,
        Inference inference,
        Func<SearchState, Variable, int, double> key,
        Func<double, string> words
    )
    {
        Backtracking solver = Solver(inference) with { ValueOrder = CspNotebooks.ValueOrder.From(Watched) };
        foreach (Problem problem in BinaryProblems().Append(Problems.Queens(5)).Append(Problems.Queens(6)))
        {
            solver.Find(problem);
        }

        IEnumerable<int> Watched(SearchState state, Variable variable)
        {
            double Key(int value) => key(state, variable, value);

            int[] values = Call(Describe(state), () => answer(state, variable).Take(100).ToArray());
            string given = $"With {Describe(state)}, you ordered {variable} as {string.Join(", ", values)}";
            bool hasEachOnce = values.Order().SequenceEqual(state.Values(variable));
            Unless(hasEachOnce, $"{given}. Return each of its remaining values exactly once.");
            foreach (var (first, second) in values.Zip(values.Skip(1)))
            {
                if (Key(first) > Key(second))
                {
                    throw new WrongAnswerException(
                        $"{given}. But {first} {words(Key(first))}, and {second} {words(Key(second))}."
                    );
                }
            }

            return values;
        }
    }

    private static Problem BinaryProblem(SeededRandom random, int variables, int mostValues)
    {
        var problem = new Problem("Trial");
        for (int i = 0; i < variables; i++)
        {
            int values = 2 + random.Next(mostValues - 1);
            problem.Variable($"{(char)('A' + i)}", 1, values);
        }

        foreach (var (a, b) in Combinations.Pairs(problem.Variables))
        {
            // Three pairs in five get a constraint, and a lone pair always does.
            if (variables == 2 || random.Next(5) < 3)
            {
                var relation = Relations[random.Next(Relations.Length)];
                problem.Require(relation(a, b));
            }
        }

        return problem;
    }

    /// <summary>Variables with no constraints, each with a range that starts between −2 and 4.</summary>
    private static Problem Ranges(SeededRandom random, string[] names, int mostValues)
    {
        var problem = new Problem();
        foreach (string name in names)
        {
            int low = random.Next(7) - 2;
            int values = 2 + random.Next(mostValues - 1);
            problem.Variable(name, low, low + values - 1);
        }

        return problem;
    }

    private static string WhatIsLeft(Inference level, Problem problem)
    {
        Propagation left = level.Propagate(problem, [], Budget.Unlimited);
        if (left.StoppedBy is { } reason)
        {
            throw new SearchStoppedException(reason);
        }

        return left.Failed ? "a failure" : $"{left}";
    }
}
