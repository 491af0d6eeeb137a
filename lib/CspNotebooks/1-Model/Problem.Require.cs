namespace CspNotebooks;

public sealed partial class Problem
{
    /// <summary>Adds a constraint written with operators, such as <c>a + 1 &lt; b</c>.</summary>
    public Constraint Require(Term condition) => Require(new Formula(condition));

    /// <summary>Adds a constraint by name, such as <c>AllDifferent(a, b, c)</c>.</summary>
    public Constraint Require(Constraint constraint)
    {
        CheckOwned(constraint.Variables);
        constraints.Add(constraint);
        return constraint;
    }

    /// <summary>Adds any C# test of one variable's value. Views show its source text, or <paramref name="name"/>.</summary>
    public Constraint Require<T>(Variable<T> x, Func<T, bool> test, [CallerArgumentExpression(nameof(test))] string name = "") =>
        Require([x], name, world => test(x.Read(world)));

    /// <summary>Adds any C# test of two variables' values.</summary>
    public Constraint Require<T1, T2>(Variable<T1> x, Variable<T2> y, Func<T1, T2, bool> test, [CallerArgumentExpression(nameof(test))] string name = "") =>
        Require([x, y], name, world => test(x.Read(world), y.Read(world)));

    /// <summary>Adds any C# test of three variables' values.</summary>
    public Constraint Require<T1, T2, T3>(
        Variable<T1> x, Variable<T2> y, Variable<T3> z, Func<T1, T2, T3, bool> test, [CallerArgumentExpression(nameof(test))] string name = "") =>
        Require([x, y, z], name, world => test(x.Read(world), y.Read(world), z.Read(world)));

    /// <summary>Adds any C# test of many variables' values. The array that it gets is reused: do not keep it.</summary>
    public Constraint Require<T>(IEnumerable<Variable<T>> scope, Func<T[], bool> test, [CallerArgumentExpression(nameof(test))] string name = "")
    {
        Variable<T>[] all = [.. scope];
        T[]? spare = null;
        return Require(all, name, world =>
        {
            // Taking the array keeps two searches on two threads from sharing it.
            T[] tuple = Interlocked.Exchange(ref spare, null) ?? new T[all.Length];
            for (int i = 0; i < all.Length; i++)
            {
                tuple[i] = all[i].Read(world);
            }

            bool holds = test(tuple);
            spare = tuple;
            return holds;
        });
    }

    private Constraint Require(Variable[] scope, string name, Func<int[], bool> test) =>
        Require(new Predicate(scope, $"{(name.Length == 0 ? "test" : name)} on {string.Join<Variable>(", ", scope)}", test));
}
