namespace CspNotebooks;

/// <summary>
/// An assignment, with its conflicts kept up to date. A constraint is tested again when one of its variables moves; an
/// alldifferent has a counter instead. A cost is treated as a constraint that is broken while it is above its least,
/// by the amount that it is above.
/// </summary>
internal sealed class Scorer
{
    private readonly Run run;

    /// <summary>The price of a conflict: more than all costs together can vary.</summary>
    private readonly double hardWeight;
    private readonly double leastCost;
    private readonly bool[] placed;
    private readonly Test[] tests;
    private readonly IndexedSet<int> broken;
    private readonly Incidence<int> testsOn;

    /// <summary>The tightest first.</summary>
    private readonly AllDifferentCounter[] counters;
    private readonly Incidence<(int Counter, int Term)> countersOn;

    public Scorer(Run run, Func<Constraint, double>? weightOf)
    {
        this.run = run;
        int size = run.Problem.Variables.Count;
        World = new int[size];
        placed = new bool[size];
        Culprits = new(size, run.Random);

        Cost[] costs = run.Incumbent is null ? [] : [.. run.Problem.Addends];
        hardWeight = 1 + costs.Sum(cost => cost.Range.Most - cost.Range.Least);
        leastCost = costs.Sum(cost => cost.Variables is [] ? cost.Evaluate(World) : cost.Range.Least);
        var prices = from cost in costs where cost.Variables is not [] select (new Priced(cost) as Constraint, 1.0);
        Rules = [.. run.Problem.Requirements.Select(Weigh), .. prices];

        List<Test> tested = [];
        List<AllDifferentCounter> counted = [];
        foreach (var (constraint, weight) in Rules)
        {
            if (constraint is AllDifferent all && AllDifferentCounter.CanCount(all))
            {
                counted.Add(new(all, Culprits, run.Random) { Weight = weight });
            }
            else
            {
                tested.AddRange(constraint.Parts.Select(part => new Test(part, weight)));
            }
        }

        tests = [.. tested];
        testsOn = new(size, tests.SelectMany((test, c) => test.Part.Variables.Select(x => (x.Index, c))));
        broken = new(tests.Length, c => c, run.Random);
        counters = [.. counted.OrderBy(counter => counter.Span)];
        var terms = counters.SelectMany((counter, c) => counter.Scope.Select((x, term) => (x.Index, (c, term))));
        countersOn = new(size, terms);

        (Constraint, double) Weigh(Constraint constraint)
        {
            double weight = weightOf?.Invoke(constraint) ?? 1;
            return weight > 0 && double.IsFinite(weight)
                ? (constraint, hardWeight * weight)
                : throw new ModelException($"The weight of {constraint} must be a positive number.");
        }
    }

    public int[] World { get; }

    public Culprits Culprits { get; }

    /// <summary>The constraints and, when optimizing, the costs.</summary>
    public (Constraint Constraint, double Weight)[] Rules { get; }

    public long Conflicts { get; private set; }

    /// <summary>How many costs could still be less.</summary>
    public int UnsettledCosts { get; private set; }

    /// <summary>How far the costs are above their least.</summary>
    public double Excess { get; private set; }

    public double Cost => Math.Round(leastCost + Excess + hardWeight * Conflicts, 9);

    /// <summary>
    /// False if no assignment could ever do: a domain is empty, or a constraint on no variable is false.
    /// </summary>
    public bool IsViable =>
        run.Problem.Variables.All(variable => variable.Domain.Size > 0)
        && tests.All(test => test.Part.Variables is not [] || test.Part.Holds(World));

    public bool HasNoValue(Variable variable) => !placed[variable.Index];

    /// <summary>Gives a variable a value, whether it had one or not.</summary>
    public void Set(Variable variable, int value)
    {
        int x = variable.Index;
        foreach (var (c, term) in countersOn[x])
        {
            var counter = counters[c];
            Conflicts -= counter.Conflicts;
            if (placed[x])
            {
                counter.Leave(term, World[x]);
            }

            counter.Enter(term, value);
            Conflicts += counter.Conflicts;
        }

        World[x] = value;
        foreach (int c in testsOn[x])
        {
            if (!placed[x])
            {
                tests[c].Unplaced--;
            }

            if (tests[c].Unplaced == 0)
            {
                Retest(c);
            }
        }

        placed[x] = true;
        run.Spend(1);
    }

    /// <summary>Takes every value away, for a fresh start.</summary>
    public void Clear()
    {
        Array.ForEach(counters, counter => counter.Clear());

        foreach (ref var test in tests.AsSpan())
        {
            test = new(test.Part, test.Weight);
        }

        Array.Clear(placed);
        Array.Clear(Culprits.Conflicts);
        Culprits.Members.Clear();
        broken.Members.Clear();
        Conflicts = 0;
        UnsettledCosts = 0;
        Excess = 0;
    }

    /// <summary>For a variable with no value yet, only constraints whose other variables have theirs count.</summary>
    public double Delta(Variable variable, int value)
    {
        int x = variable.Index;
        int current = World[x];
        bool hasValue = placed[x];
        if (value == current && hasValue)
        {
            return 0;
        }

        double delta = 0;
        var counted = countersOn[x];
        foreach (var (c, term) in counted)
        {
            var counter = counters[c];
            int ended = hasValue ? counter.Holders(term, current) - 1 : 0;
            delta += counter.Weight * (counter.Holders(term, value) - ended);
        }

        World[x] = value;
        int mostUnplaced = hasValue ? 0 : 1;
        foreach (int c in testsOn[x])
        {
            ref var test = ref tests[c];
            if (test.Unplaced <= mostUnplaced)
            {
                delta += test.Weight * (Penalty(test.Part) - test.Penalty);
            }
        }

        World[x] = current;
        run.CountChecks(counted.Length);
        return delta;
    }

    /// <summary>Draws a value that the variable's tightest alldifferent has not used, or fails to.</summary>
    public int? AnyUnusedValue(Variable variable)
    {
        int? drawn = countersOn[variable.Index] is [var (c, term), ..] ? counters[c].AnyUnused(term) : null;
        return drawn is int value && variable.Domain.Has(value) ? value : null;
    }

    /// <summary>Draws a broken constraint, and then one of its variables.</summary>
    public Variable VariableOfAnyConflict()
    {
        long drawn = run.Random.Next(Conflicts + UnsettledCosts);
        if (drawn < broken.Members.Count)
        {
            var scope = tests[broken.Members[(int)drawn]].Part.Variables;
            return scope[run.Random.Next(scope.Length)];
        }

        int clashing = 0;
        drawn -= broken.Members.Count;
        while (drawn >= counters[clashing].Conflicts)
        {
            drawn -= counters[clashing].Conflicts;
            clashing++;
        }

        // For each clashing pair to be as likely, a variable is drawn, and kept in proportion to its clashes.
        while (true)
        {
            var variable = Culprits.Draw();
            foreach (var (c, term) in countersOn[variable.Index])
            {
                if (c == clashing && counters[c].WinsLot(term, World[variable.Index], run.Random))
                {
                    return variable;
                }
            }
        }
    }

    /// <summary>Makes each broken constraint count for more from now on.</summary>
    public void RaiseWeights()
    {
        foreach (int c in broken.Members)
        {
            tests[c].Weight += tests[c].Part is Priced ? 1 : hardWeight;
        }

        foreach (var counter in counters.Where(counter => counter.Conflicts > 0))
        {
            counter.Weight += hardWeight;
        }
    }

    private void Retest(int c)
    {
        ref var test = ref tests[c];
        double penalty = Penalty(test.Part);
        var cost = test.Part as Priced;
        if (cost is not null)
        {
            Excess = Excess + penalty - test.Penalty;
        }

        test.Penalty = penalty;

        // A cost whose least is not known can always hope for less.
        bool isBroken = penalty > 0 || cost?.Range.Sampled == true;
        if (isBroken == test.IsBroken)
        {
            return;
        }

        test.IsBroken = isBroken;
        broken.Set(c, isBroken);
        int change = isBroken ? 1 : -1;
        if (cost is null)
        {
            Conflicts += change;
        }
        else
        {
            UnsettledCosts += change;
        }

        foreach (var variable in test.Part.Variables)
        {
            Culprits.Blame(variable, change);
        }
    }

    private double Penalty(Constraint part)
    {
        run.CountChecks(1);
        return part.Penalty(World);
    }

    /// <summary>A constraint, its penalty when last tested, and how many of its variables have no value yet.</summary>
    private record struct Test(Constraint Part, double Weight)
    {
        public double Penalty;
        public bool IsBroken;
        public int Unplaced = Part.Variables.Length;
    }

    /// <summary>
    /// A cost, as a constraint that always holds but has a price. That an infinite cost is forbidden is another
    /// constraint.
    /// </summary>
    private sealed class Priced(Cost cost) : Constraint(cost.Variables)
    {
        public (double Least, double Most, bool Sampled) Range { get; } = cost.Range;

        internal override bool Holds(int[] world) => true;

        internal override double Penalty(int[] world) =>
            Math.Min(cost.Evaluate(world), Range.Sampled ? 1e12 : Range.Most) - Range.Least;
    }
}
