namespace CspNotebooks;

/// <summary>Variables with their domains, constraints and costs. Every algorithm takes one, and none changes it.</summary>
/// <param name="name">A title for views.</param>
public sealed partial class Problem(string name = "Problem")
{
    private readonly List<Variable> variables = [];
    private readonly List<Constraint> constraints = [];
    private readonly List<Cost> costs = [];
    private Dictionary<string, Variable>? byName;

    /// <summary>A title for views.</summary>
    public string Name { get; } = name;

    /// <summary>In the order of their declaration.</summary>
    public IReadOnlyList<Variable> Variables => variables;

    /// <summary>The hard constraints, in the order in which they were required.</summary>
    public IReadOnlyList<Constraint> Constraints => constraints;

    /// <summary>The addends of the objective.</summary>
    public IReadOnlyList<Cost> Costs => costs;

    /// <summary>Whether any solution will do, or the least or the greatest is wanted.</summary>
    public Goal Goal { get; private set; }

    /// <summary>How many total assignments there are: the product of the domains' sizes.</summary>
    public BigInteger WorldCount => Worlds.Count(variables);

    /// <summary>The board, map or grid that views draw, if there is one.</summary>
    internal Scene? Scene { get; set; }

    internal Symbols Symbols { get; private init; } = new();

    /// <summary>All that a solution must satisfy: the constraints, and that no cost is infinite.</summary>
    internal IEnumerable<Constraint> Requirements => constraints.Concat(costs
        .Where(cost => cost.MayBeInfinite)
        .Select(cost => new Predicate(cost.Scope, $"{cost} is finite", world => double.IsFinite(cost.Evaluate(world)), cost.RunsUserCode)));

    /// <summary>Made when first needed: every run copies its problem, and few look a name up.</summary>
    private Dictionary<string, Variable> ByName => byName ??= variables.ToDictionary(variable => variable.Name);

    /// <summary>The variable with this name.</summary>
    public Variable this[string name] =>
        Find(name) ?? throw new ModelException($"There is no variable '{name}'.{Spelling.DidYouMean(name, ByName.Keys)}");

    /// <summary>Declares a variable over the integers from <paramref name="low"/> to <paramref name="high"/>, both included.</summary>
    public Variable<int> Variable(string name, int low, int high) => Declare<int>(name, ValueKind.Integer, [new(low, high)]);

    /// <summary>Declares a variable over some integers, which are tried in the order given.</summary>
    public Variable<int> Variable(string name, IEnumerable<int> values) =>
        Declare<int>(name, ValueKind.Integer, values.Select(value => new Interval(value, value)));

    /// <summary>Declares a variable over some symbols, which are tried in the order given.</summary>
    public Variable<string> Variable(string name, IEnumerable<string> symbols) =>
        Declare<string>(name, ValueKind.Symbol, symbols.Select(Symbols.Add).Select(code => new Interval(code, code)));

    /// <summary>Declares a variable that is false or true.</summary>
    public Variable<bool> Boolean(string name) => Declare<bool>(name, ValueKind.Boolean, [new(0, 1)]);

    /// <summary>The variable with this name, with the type of its values: <c>int</c>, <c>bool</c> or <c>string</c>.</summary>
    public Variable<T> Get<T>(string name) =>
        this[name] as Variable<T> ?? throw new ModelException($"{name} ranges over {this[name].Domain}, and those are not of type {typeof(T).Name}.");

    /// <summary>A problem with the same variables, constraints and costs. Adding to one leaves the other as it was.</summary>
    public Problem Copy(string? name = null)
    {
        var copy = new Problem(name ?? Name) { Symbols = Symbols, Scene = Scene, Goal = Goal, Ceiling = Ceiling };
        copy.variables.AddRange(variables);
        copy.constraints.AddRange(constraints);
        copy.costs.AddRange(costs);
        return copy;
    }

    public override string ToString() => $"{Name}: {Prose.Count(variables.Count, "variable")}, {Prose.Count(constraints.Count, "constraint")}";

    /// <summary>The same constraints over new variables with smaller domains. Costs are left behind, but what they forbid stays forbidden.</summary>
    internal Problem WithDomains(Func<Variable, Domain> domainOf)
    {
        var smaller = new Problem(Name) { Symbols = Symbols };
        variables.ForEach(variable => smaller.Add(variable.With(domainOf(variable))));
        smaller.constraints.AddRange(Requirements.Select(constraint => new Borrowed(constraint, smaller.variables)));
        return smaller;
    }

    internal Variable? Find(string name) => ByName.GetValueOrDefault(name);

    internal Variable<T> Declare<T>(string name, ValueKind kind, IEnumerable<Interval> values)
    {
        if (string.IsNullOrWhiteSpace(name))
        {
            throw new ModelException("A variable needs a name.");
        }

        if (ByName.ContainsKey(name))
        {
            throw new ModelException($"{name} is declared twice.");
        }

        // A million variables over one range share one domain.
        Interval[] written = [.. values];
        Domain domain = variables is [.., { Domain: var last }] && last.Kind == kind && last.Written.AsSpan().SequenceEqual(written) ? last : new Domain(kind, written, Symbols);
        var variable = new Variable<T>(name, variables.Count, domain);
        Add(variable);
        return variable;
    }

    /// <summary>Algorithms find a variable by its index, so one from another problem would silently stand for the wrong one.</summary>
    internal void CheckOwned(params IEnumerable<Variable> scope)
    {
        foreach (Variable variable in scope)
        {
            if (!Owns(variable))
            {
                throw new ModelException($"{variable} belongs to another problem. If you ran a cell again, run the ones after it again too.");
            }
        }
    }

    internal bool Owns(Variable variable) => variable.Index < variables.Count && ReferenceEquals(variables[variable.Index], variable);

    private void Add(Variable variable)
    {
        ByName.Add(variable.Name, variable);
        variables.Add(variable);
    }
}
