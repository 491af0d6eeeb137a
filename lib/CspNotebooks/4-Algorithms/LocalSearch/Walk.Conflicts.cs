namespace CspNotebooks;

// Keeping the conflicts up to date. A constraint is tested again when one of its variables moves; an alldifferent has counters instead.
public sealed partial class Walk
{
    private const int ManyValues = 1000, Samples = 200;

    private readonly Constraint[] tested;
    private readonly double[] weights, penalties;
    private readonly IndexedSet broken, conflicted;
    private readonly Incidence<int> testsOn;
    private readonly Incidence<(AllDifferentCounter Counter, int Term)> countersOn;
    private readonly AllDifferentCounter[] counters;
    private readonly int[] conflictsOf, unplaced;
    private readonly List<Variable> conflictedVariables = [];
    private readonly bool[] placed;

    internal Walk(Run run, Func<Constraint, double>? weightOf)
    {
        int n = run.Problem.Variables.Count;
        (Run, World, conflictsOf, placed, conflicted) = (run, new int[n], new int[n], new bool[n], new IndexedSet(n));
        Cost[] costs = run.Incumbent is null ? [] : [.. run.Problem.Addends];
        hardWeight = 1 + costs.Sum(cost => cost.Range.Most - cost.Range.Least);
        leastCost = costs.Sum(cost => cost.Variables is [] ? cost.Evaluate(World) : cost.Range.Least);
        Rules = [.. run.Problem.Requirements, .. costs.Where(cost => cost.Variables is not []).Select(cost => new Priced(cost))];
        WeightOf = constraint => constraint is Priced ? 1 : (weightOf?.Invoke(constraint) ?? 1) is > 0 and < double.PositiveInfinity and var weight ? hardWeight * weight : throw new ModelException($"The weight of {constraint} must be a positive number.");
        var all = Rules.Select(constraint => (Constraint: constraint, Counter: AllDifferentCounter.For(constraint, WeightOf(constraint)))).ToArray();
        var parts = all.Where(one => one.Counter is null).SelectMany(one => one.Constraint.Parts.Select(part => (Part: part, Weight: WeightOf(one.Constraint)))).ToArray();
        (tested, weights, broken) = ([.. parts.Select(one => one.Part)], [.. parts.Select(one => one.Weight)], new IndexedSet(parts.Length));
        (counters, unplaced) = ([.. all.Select(one => one.Counter).OfType<AllDifferentCounter>().OrderBy(counter => counter.Span)], [.. tested.Select(part => part.Variables.Length)]);
        penalties = new double[tested.Length];
        testsOn = new(n, tested.SelectMany((part, c) => part.Variables.Select(x => (x.Index, c))));
        countersOn = new(n, counters.SelectMany(counter => counter.Variables.Select((x, term) => (x, (counter, term)))));
    }

    /// <summary>The constraints and, when optimizing, the costs.</summary>
    internal Constraint[] Rules { get; }

    internal Func<Constraint, double> WeightOf { get; }

    /// <summary>False if no assignment could ever do: a domain is empty, or a constraint on no variable is false.</summary>
    internal bool IsViable => Problem.Variables.All(variable => variable.Domain.Size > 0) && tested.All(part => part.Variables.Length > 0 || part.Holds(World));

    internal void Make(Move move)
    {
        Touched.Clear();
        (Undo, Moves) = (move with { Value = World[move.Variable.Index] }, Moves + 1);
        Set(move.Variable.Index, move.Value);
    }

    /// <summary>Gives a variable a value, whether it had one or not.</summary>
    internal void Set(int x, int value)
    {
        foreach (var (counter, term) in countersOn[x])
        {
            Conflicts -= placed[x] ? counter.Leave(term, World[x], this) : 0;
            Conflicts += counter.Enter(term, value, this);
        }

        World[x] = value;
        foreach (int c in testsOn[x])
        {
            if ((unplaced[c] -= placed[x] ? 0 : 1) == 0)
            {
                Retest(c);
            }
        }

        placed[x] = true;
        Run.Spend(1);
    }

    /// <summary>Takes every value away, for a fresh start.</summary>
    internal void Clear()
    {
        Array.ForEach(counters, static counter => counter.Clear());
        Array.Clear(conflictsOf);
        Array.Clear(placed);
        broken.Clear();
        conflicted.Clear();
        conflictedVariables.Clear();
        Array.Clear(penalties);
        (Conflicts, unsettledCosts, excess) = (0, 0, 0);
        for (int c = 0; c < tested.Length; c++)
        {
            unplaced[c] = tested[c].Variables.Length;
        }
    }

    /// <summary>For a variable with no value yet, only constraints whose other variables have theirs count.</summary>
    internal double Delta(int x, int value)
    {
        int current = World[x];
        double delta = 0;
        if (value == current && placed[x])
        {
            return 0;
        }

        foreach (var (counter, term) in countersOn[x])
        {
            delta += counter.Weight * (counter.Holders(term, value) - (placed[x] ? counter.Holders(term, current) - 1 : 0));
        }

        World[x] = value;
        foreach (int c in testsOn[x])
        {
            delta += unplaced[c] > (placed[x] ? 0 : 1) ? 0 : weights[c] * (Penalty(c) - penalties[c]);
        }

        World[x] = current;
        Run.CountChecks(countersOn[x].Length);
        return delta;
    }

    /// <summary>
    /// A value with few conflicts, for a greedy start. Trying a million values for each of a million variables would never end,
    /// so a large domain is sampled: from the values that its tightest alldifferent has not used yet, if it is in one.
    /// </summary>
    internal int GoodValue(Variable variable)
    {
        if (variable.Domain.Size <= ManyValues)
        {
            return BestValue(variable);
        }

        var best = new Least<int>(Random, variable.Domain.Min);
        for (int i = 0; i < Samples && best.Score > 0; i++)
        {
            int value = countersOn[variable.Index] is [var (counter, term), ..] && counter.Unused(term, Random) is long unused && unused == (int)unused && variable.Domain.Has((int)unused)
                ? (int)unused
                : variable.Domain.At(Random.Next(variable.Domain.Size));
            best.Offer(value, Delta(variable.Index, value));
        }

        return best.Item;
    }

    /// <summary>Draws a broken constraint, and then one of its variables.</summary>
    internal Variable VariableOfAnyConflict()
    {
        long drawn = Random.Next(Conflicts + unsettledCosts);
        if (drawn < broken.Count)
        {
            Variable[] scope = tested[broken[(int)drawn]].Variables;
            return scope[Random.Next(scope.Length)];
        }

        drawn -= broken.Count;
        int i = 0;
        for (; drawn >= counters[i].Conflicts; i++)
        {
            drawn -= counters[i].Conflicts;
        }

        return Problem.Variables[counters[i].VariableOfAnyClash(this)];
    }

    /// <summary>Makes each broken constraint count for more from now on.</summary>
    internal void RaiseWeights()
    {
        for (int i = 0; i < broken.Count; i++)
        {
            weights[broken[i]] += tested[broken[i]] is Priced ? 1 : hardWeight;
        }

        foreach (AllDifferentCounter counter in counters)
        {
            counter.Weight += counter.Conflicts > 0 ? hardWeight : 0;
        }
    }

    /// <summary>Which term of an alldifferent a variable is, or -1.</summary>
    internal int TermIn(AllDifferentCounter counter, int x)
    {
        foreach (var (own, term) in countersOn[x])
        {
            if (own == counter)
            {
                return term;
            }
        }

        return -1;
    }

    internal void Blame(int x, int change)
    {
        Touched.Add(x);
        if ((conflictsOf[x] += change) > 0 != conflicted.Contains(x))
        {
            // The list mirrors the set, which fills a gap with its last member.
            int at = conflicted.PositionOf(x);
            if (conflicted.Toggle(x))
            {
                conflictedVariables.Add(Problem.Variables[x]);
                return;
            }

            conflictedVariables[at] = conflictedVariables[^1];
            conflictedVariables.RemoveAt(conflictedVariables.Count - 1);
        }
    }

    private void Retest(int c)
    {
        var (penalty, cost) = (Penalty(c), tested[c] as Priced);
        (excess, penalties[c]) = (cost is null ? excess : excess + penalty - penalties[c], penalty);

        // A cost whose least is not known can always hope for less.
        if ((penalty > 0 || cost?.Range.Sampled == true) != broken.Contains(c))
        {
            int change = broken.Toggle(c) ? 1 : -1;
            (Conflicts, unsettledCosts) = cost is null ? (Conflicts + change, unsettledCosts) : (Conflicts, unsettledCosts + change);
            foreach (Variable variable in tested[c].Variables)
            {
                Blame(variable.Index, change);
            }
        }
    }

    private double Penalty(int c)
    {
        Run.CountChecks(1);
        return tested[c].Penalty(World);
    }
}
