namespace CspNotebooks.Exercises;

/// <summary>Inputs for a student's function, smallest first, so that the first one to fail is easy to follow by hand.</summary>
internal static class Trials
{
    private static readonly Func<Term, Term, Term>[] Relations =
        [(x, y) => x < y, (x, y) => x != y, (x, y) => x > y, (x, y) => x == y, (x, y) => x + y == 4, (x, y) => x + 1 != y, (x, y) => x <= y];

    /// <summary>Seeded problems with binary constraints over variables A, B, C and so on.</summary>
    public static IEnumerable<Problem> BinaryProblems(int mostVariables = 5)
    {
        var random = new SeededRandom(1);
        for (int n = 2; n <= mostVariables; n++)
        {
            for (int trial = 0; trial < 45; trial++)
            {
                var problem = new Problem("Trial");
                Variable[] x = [.. Enumerable.Range(0, n).Select(i => problem.Variable($"{(char)('A' + i)}", 1, 2 + (int)random.Next(1 + (trial / 15))))];
                foreach (var (a, b) in x.SelectMany(a => x.Skip(a.Index + 1).Select(b => (a, b))).Where(_ => n == 2 || random.Next(5) < 3))
                {
                    problem.Require(Relations[random.Next(Relations.Length)](a, b));
                }

                yield return problem;
            }
        }
    }

    public static SearchState Start(Problem problem) => new(new Run(problem, Budget.Unlimited, null, 0, default));

    /// <summary>A state in a sentence: its assignments, the other domains, and the constraints.</summary>
    public static string Describe(SearchState state) =>
        $"{Domains(state)}, under {(state.Problem.Constraints.Count == 0 ? "no constraint" : Prose.List(state.Problem.Constraints, most: 15))}";

    public static string Domains(SearchState state) => string.Join(", ", state.Problem.Variables.Select(variable =>
        state.IsAssigned(variable) ? $"{variable} = {variable.ValueOf(state.ValueOf(variable))}" : $"{variable} ∈ {state.Domains.Snapshot(variable)}"));

    /// <summary>Runs a student's code, and names the input if it throws.</summary>
    public static T Call<T>(string input, Func<T> code)
    {
        try
        {
            return code();
        }
        catch (Exception error) when (error
            is not (NotImplementedException or SearchStoppedException or ThreadAbortException or WrongAnswerException))
        {
            throw new WrongAnswerException(error is RecursionException
                ? $"{error.Message} It happened with {input}."
                : $"With {input}, your code threw {error.GetType().Name}: {error.Message}");
        }
    }

    /// <summary>Checks a propagator in the real engine, on small ranges: it must leave just what a level of consistency leaves.</summary>
    public static void Propagator(string[] names, Func<Variable[], Term> meaning, Inference level, Func<Store, Variable[], bool> answer)
    {
        var random = new SeededRandom(2);
        for (int trial = 0; trial < 300; trial++)
        {
            var plain = new Problem();
            Variable[] x = [.. names.Select(name => (Name: name, Low: (int)random.Next(7) - 2)).Select(one => plain.Variable(one.Name, one.Low, one.Low + 1 + (int)random.Next(2 + (trial / 50))))];
            Problem yours = plain.Copy();
            plain.Require(meaning(x));
            string input = string.Join(", ", x.Select(variable => $"{variable} ∈ {variable.Domain}"));
            yours.Require(Constraints.Propagated(meaning(x), Wake.Domain, store => Call(input, () => answer(store, x))));
            string got = Outcome(Inference.Engine.Propagate(yours, [], Budget.Unlimited)), wanted = Outcome(level.Propagate(plain, [], Budget.Unlimited));
            WrongAnswerException.Unless(got == wanted, $"From {input}, your propagator leads to {got}; {level.Name} leads to {wanted}.");
        }

        static string Outcome(Propagation left) => left.StoppedBy is { } reason ? throw new SearchStoppedException(reason) : left.Failed ? "a failure" : $"{left}";
    }

    /// <summary>Checks a variable order in the real solver: at each node, its choice must have the least key.</summary>
    public static void VariableOrder<TKey>(Func<SearchState, Variable> answer, Inference inference, Func<SearchState, Variable, TKey> key, Func<TKey, string> words)
        where TKey : IComparable<TKey>
    {
        var solver = new Backtracking { Inference = inference, VariableOrder = CspNotebooks.VariableOrder.From(Watched), Budget = Budget.Unlimited };
        foreach (Problem problem in BinaryProblems())
        {
            solver.Find(problem);
        }

        Variable Watched(SearchState state)
        {
            Variable? chosen = Call(Describe(state), () => answer(state));
            Variable best = state.Unassigned.MinBy(variable => key(state, variable))!;
            return chosen is null || state.IsAssigned(chosen) ? throw new WrongAnswerException($"With {Describe(state)}, you returned {chosen?.Name ?? "null"}, which is not one of state.Unassigned.")
                : key(state, chosen).CompareTo(key(state, best)) == 0 ? chosen
                : throw new WrongAnswerException($"With {Describe(state)}, you chose {chosen}, which has {words(key(state, chosen))}; but {best} has {words(key(state, best))}.");
        }
    }

    /// <summary>Checks a value order in the real solver: at each node, its values must come by rising key.</summary>
    public static void ValueOrder(Func<SearchState, Variable, IEnumerable<int>> answer, Inference inference, Func<SearchState, Variable, int, double> key, Func<double, string> words)
    {
        var solver = new Backtracking { Inference = inference, ValueOrder = CspNotebooks.ValueOrder.From(Watched), Budget = Budget.Unlimited };
        foreach (Problem problem in BinaryProblems().Append(Problems.Queens(5)).Append(Problems.Queens(6)))
        {
            solver.Find(problem);
        }

        IEnumerable<int> Watched(SearchState state, Variable variable)
        {
            int[] values = Call(Describe(state), () => answer(state, variable).Take(100).ToArray());
            string input = $"With {Describe(state)}, you ordered {variable} as {string.Join(", ", values)}";
            WrongAnswerException.Unless(values.Order().SequenceEqual(state.Values(variable)), $"{input}. Return each of its remaining values exactly once.");
            foreach (var (first, second) in values.Zip(values.Skip(1)).Where(pair => key(state, variable, pair.First) > key(state, variable, pair.Second)))
            {
                throw new WrongAnswerException($"{input}. But {first} {words(key(state, variable, first))}, and {second} {words(key(state, variable, second))}.");
            }

            return values;
        }
    }
}
