namespace CspNotebooks.Tests;

/// <summary>A random model with random costs, and each solution's cost worked out without the library.</summary>
internal sealed class PricedModel
{
    private const double Inf = double.PositiveInfinity;

    private readonly RandomModel model;
    private readonly int seed;
    private readonly Random random;
    private readonly Variable<int>[] x;
    private readonly List<Func<int[], double>> parts = [];

    public PricedModel(RandomModel model, int seed)
    {
        this.model = model;
        this.seed = seed;
        random = new Random(seed);
        Problem = model.Problem.Copy();
        x = [.. Problem.Variables.Cast<Variable<int>>()];
        if (seed % 3 == 0)
        {
            AddObjective(maximize: seed % 2 == 0);
        }

        int tables = seed % 6 == 0 ? 0 : random.Next(1, 7);
        for (int left = tables; left > 0; left--)
        {
            AddCostTable(asFunction: left % 2 == 0);
        }

        Costs = [.. model.Solutions.Select(world => parts.Sum(part => part(world))).Where(double.IsFinite)];
    }

    public Problem Problem { get; }

    /// <summary>One for each solution. What is to be maximized counts as its negative.</summary>
    public double[] Costs { get; }

    /// <summary>A finished run must have the optimum, and no run may ever have claimed more than is true.</summary>
    public void Check(Result result)
    {
        double sign = Problem.Sign;
        double least = Costs.DefaultIfEmpty(Inf).Min();
        string story = $"on\nseed {seed}\n{model.Text}";
        if (result.Status is Status.Optimal or Status.Unsatisfiable)
        {
            bool isRight = result.Objective is double found ? Math.Abs((sign * found) - least) < 1e-9 : least == Inf;
            Assert.True(isRight, $"{result.Algorithm}: {result}, not {least}, {story}");
        }
        else
        {
            Assert.NotNull(result.StoppedBy);
        }

        foreach (var moment in result.History)
        {
            bool passes = sign * moment.Bound > least + 1e-9 || sign * moment.Objective < least - 1e-9;
            Assert.False(passes, $"{moment} passes {least} {story}");
        }

        Assert.All(result.Solutions, solution => Assert.True(Problem.IsSatisfiedBy(solution)));
    }

    private void AddObjective(bool maximize)
    {
        int middle = x.Length / 2;
        Term term = (x[0] * x[^1]) - (2 * x[middle]) + (3 / x[0]);
        if (maximize)
        {
            Problem.Maximize(term);
        }
        else
        {
            Problem.Minimize(term);
        }

        parts.Add(w => w[0] == 0 ? Inf : Problem.Sign * ((w[0] * w[^1]) - (2 * w[middle]) + (3 / w[0])));
    }

    /// <summary>Its scope may name a variable twice. A tuple that it leaves out costs nothing.</summary>
    private void AddCostTable(bool asFunction)
    {
        Variable<int>[] scope = Draw.Many(random.Next(1, 4), () => random.Pick(x));
        List<(int[] Tuple, double Cost)> rows = [];
        foreach (int[] tuple in RandomModel.Product(scope.Select(variable => model.Domains[variable.Index])))
        {
            if (random.Next(4) > 0)
            {
                rows.Add((tuple, DrawCost()));
            }
        }

        if (asFunction)
        {
            Problem.Cost(scope, tuple => CostOf(tuple));
        }
        else
        {
            Problem.Cost(scope, rows.Select(row => (Values(row.Tuple), row.Cost)));
        }

        parts.Add(w => CostOf(scope.Select(variable => w[variable.Index])));

        double CostOf(IEnumerable<int> tuple) => rows.Find(row => row.Tuple.SequenceEqual(tuple)).Cost;

        static IReadOnlyList<Value> Values(int[] tuple) => [.. tuple.Select(value => (Value)value)];
    }

    private double DrawCost()
    {
        double divisor = seed % 2 == 0 ? 1 : 10;
        return random.Next(12) == 0 ? Inf : random.Next(-30, 60) / divisor;
    }
}
