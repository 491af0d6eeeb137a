namespace CspNotebooks;

public sealed partial class Problem
{
    /// <summary>Only solutions that cost less than this count when optimizing.</summary>
    internal double Ceiling { get; set; } = double.PositiveInfinity;

    /// <summary>Algorithms always minimize: the objective times this.</summary>
    internal double Sign => Goal == Goal.Maximize ? -1 : 1;

    /// <summary>What to minimize, in the smallest parts that it adds up from.</summary>
    internal IEnumerable<Cost> Addends => costs.SelectMany(cost => cost is TermCost { Term: var term } ? TermCost.Split(term, Goal == Goal.Maximize) : [cost]);

    /// <summary>Adds an expression to the sum that the best solution makes least.</summary>
    public void Minimize(Term objective) => Add(new TermCost(objective));

    /// <summary>Asks for the solution that makes an expression greatest.</summary>
    public void Maximize(Term objective) => Add(new TermCost(objective), Goal.Maximize);

    /// <summary>Adds a soft constraint to the sum to minimize. Tuples not listed cost <paramref name="otherwise"/>; an infinite cost forbids its tuple.</summary>
    public Cost Cost(IEnumerable<Term> columns, IEnumerable<(IReadOnlyList<Value> Tuple, double Cost)> rows, double otherwise = 0) => Add(TableCost.Of([.. columns], [.. rows], otherwise));

    /// <summary>Gives each value of a variable a cost: any real number, or infinity.</summary>
    public Cost Cost<T>(Variable<T> x, Func<T, double> cost, [CallerArgumentExpression(nameof(cost))] string name = "") => Cost([x], name, world => cost(x.Read(world)));

    /// <summary>Adds a soft constraint on two variables, as a function.</summary>
    public Cost Cost<T1, T2>(Variable<T1> x, Variable<T2> y, Func<T1, T2, double> cost, [CallerArgumentExpression(nameof(cost))] string name = "") =>
        Cost([x, y], name, world => cost(x.Read(world), y.Read(world)));

    /// <summary>Adds a soft constraint on many variables, as a function.</summary>
    public Cost Cost<T>(IEnumerable<Variable<T>> scope, Func<T[], double> cost, [CallerArgumentExpression(nameof(cost))] string name = "")
    {
        Variable<T>[] all = [.. scope];
        return Cost(all, name, world => cost(Array.ConvertAll(all, x => x.Read(world))));
    }

    /// <summary>Adds a condition that may be broken, at the price of <paramref name="weight"/>.</summary>
    public Cost Prefer(Term condition, double weight = 1) => Prefer(new Formula(condition), weight);

    /// <inheritdoc cref="Prefer(Term, double)"/>
    public Cost Prefer(Constraint constraint, double weight = 1) => Add(
        new FunctionCost(constraint.Scope, $"{Prose.Real(weight)} unless {constraint}", world => constraint.Holds(world) ? 0 : weight, [0, FunctionCost.Checked(weight)]) { IsUsers = constraint.RunsUserCode });

    /// <summary>A weight that outweighs all the costs together: they cannot differ by as much between any two worlds.</summary>
    public double HighCost() => 1 + Addends.Sum(cost => cost.Range is (var least, var most, false) ? most - least
        : throw new ModelException($"{Prose.Shorten($"{cost}", 60)} has too many tuples to find its greatest cost. Choose the weight yourself."));

    /// <summary>A problem in which rules may be broken, at a price. A maximized objective becomes its negative, to minimize.</summary>
    /// <param name="constraints">What breaking each constraint costs; infinity keeps it. With none, all stay hard.</param>
    /// <param name="unassigned">
    /// What leaving each variable out costs; infinity forbids it. Such a variable gains the value "unassigned", with which its constraints
    /// hold and its costs are 0; an alldifferent counts as its pairs. Add no more constraints on it afterwards.
    /// </param>
    public Problem Relax(Func<Constraint, double>? constraints = null, Func<Variable, double>? unassigned = null)
    {
        double[] prices = [.. variables.Select(x => FunctionCost.Checked(unassigned?.Invoke(x) ?? double.PositiveInfinity))];
        bool optional = prices.Any(double.IsFinite);
        var relaxed = new Problem($"{Name}, relaxed") { Symbols = Symbols, Scene = optional ? null : Scene, Goal = Goal.Minimize };
        variables.ForEach(x => relaxed.Add(double.IsFinite(prices[x.Index]) ? x.With(x.Domain.WithBlank()) : x));
        foreach (Variable x in relaxed.variables.Where(x => double.IsFinite(prices[x.Index])))
        {
            double price = prices[x.Index];
            relaxed.Add(new FunctionCost([x], $"{Prose.Real(price)} without {x}", world => world[x.Index] == x.Domain.Blank ? price : 0, [0, price]));
        }

        foreach (var (rule, part) in this.constraints.SelectMany(rule => (optional ? rule.Parts : [rule]).Select(part => (rule, part))))
        {
            Variable[] scope = Own(part.Variables);
            Constraint lenient = optional ? new Predicate(scope, $"{part}", world => AnyBlank(scope, world) || part.Holds(world), part.RunsUserCode) : part;
            _ = constraints is null ? relaxed.Require(lenient) : (object)relaxed.Prefer(lenient, constraints(rule));
        }

        foreach (Cost cost in Addends)
        {
            Variable[] scope = Own(cost.Variables);
            relaxed.Add(optional ? new FunctionCost(scope, $"{cost}", world => AnyBlank(scope, world) ? 0 : cost.Evaluate(world)) { IsUsers = cost.RunsUserCode } : cost);
        }

        return relaxed;

        Variable[] Own(Variable[] scope) => Array.ConvertAll(scope, x => relaxed.variables[x.Index]);

        bool AnyBlank(Variable[] scope, int[] world) => Array.Exists(scope, x => double.IsFinite(prices[x.Index]) && world[x.Index] == x.Domain.Blank);
    }

    internal double Objective(int[] world)
    {
        double sum = 0;
        foreach (Cost cost in costs)
        {
            sum += cost.Evaluate(world);
        }

        return sum;
    }

    internal Cost Add(Cost cost, Goal goal = Goal.Minimize)
    {
        CheckOwned(cost.Scope);
        if (Goal == Goal.Maximize || (Goal == Goal.Minimize && goal == Goal.Maximize))
        {
            throw new ModelException("maximize cannot stand beside a cost or another objective: costs are added and minimized. Minimize the negated expression instead.");
        }

        costs.Add(cost);
        Goal = goal;
        return cost;
    }

    private Cost Cost(Variable[] scope, string name, Func<int[], double> cost) =>
        Add(new FunctionCost(scope, $"{(name.Length == 0 ? "cost" : name)} on {string.Join<Variable>(", ", scope)}", cost) { IsUsers = true });
}
