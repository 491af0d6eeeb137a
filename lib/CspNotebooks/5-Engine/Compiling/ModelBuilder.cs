namespace CspNotebooks;

/// <summary>
/// The lowest layer of the compiler: it collects variables, propagators and clauses. Small constraints come by the
/// thousand, so those on one variable share a propagator, and a change to it wakes one agent and not hundreds.
/// </summary>
internal abstract class ModelBuilder(Run run)
{
    protected const int MostListedValues = 4096;
    private const int ShortestTally = 5;
    private const int FewIndicators = 4;

    protected readonly CompiledModel model = new(run.Problem);

    /// <summary>The statement that new propagators work for.</summary>
    protected Constraint? current;

    private readonly Dictionary<long, int> constants = [];
    private readonly HashSet<(Lag, Lag)> ordered = [];
    private readonly List<(int X, (int, long, Constraint?) Rule)> disequalities = [];
    private readonly List<(int X, (BooleanSum, long) Share)> shares = [];
    private readonly List<Indication> indications = [];

    protected Run Run => run;

    protected int NewVariable(long low, long high)
    {
        int index = model.Variables.Count;
        Domain domain = new(ValueKind.Integer, [new((int)low, (int)high)], run.Problem.Symbols);
        model.Variables.Add(new Variable<int>($"#{index}", index, domain));
        return index;
    }

    protected int ConstantOf(long value) => constants.GetOrAdd(value, _ => NewVariable(value, value));

    /// <summary>A 0/1 variable that is 1 exactly when a literal is true.</summary>
    protected int IndicatorOf(Literal truth)
    {
        if (truth == Literal.True(truth.Variable) && model.Variables[truth.Variable] is { Low: >= 0, High: <= 1 })
        {
            return truth.Variable;
        }

        int flag = NewVariable(0, 1);
        indications.Add(new(truth, flag, current));
        Add(new Indicator(flag, truth));
        return flag;
    }

    protected void Add(Propagator propagator)
    {
        propagator.Constraint = current;
        model.Propagators.Add(propagator);
    }

    protected void AddClause(params Literal[] literals) =>
        model.Clauses.Add(new([.. literals.Distinct()]) { Constraint = current });

    /// <summary>One of two lags holds.</summary>
    protected void AddOrder(Lag inOrder, Lag reversed)
    {
        if (ordered.Add((inOrder, reversed)))
        {
            model.Times.UnionWith([inOrder.Before, inOrder.After]);
            Add(new TaskOrder(NewVariable(0, 1), inOrder, reversed));
        }
    }

    protected void AddLinear(Linear linear)
    {
        // Nothing is shared where each constraint is to be shown as an agent.
        bool mayShare = !run.TracesArcs;
        bool differs = linear.Relation == Comparator.Different;
        var terms = linear.Terms;
        if (mayShare && differs && terms is [(int x, 1 or -1) first, (int y, long weight)] && weight == -first.Weight)
        {
            disequalities.Add((x, (y, weight * linear.Total, current)));
            disequalities.Add((y, (x, -weight * linear.Total, current)));
        }
        else if (mayShare && !differs && terms.Length >= ShortestTally && terms.Count(IsBoolean) >= terms.Length - 1)
        {
            var other = terms.FirstOrDefault(term => !IsBoolean(term), new(ConstantOf(0), 1));
            BooleanSum sum = new(linear, terms.Where(IsBoolean), other);
            shares.AddRange(terms.Where(IsBoolean).Select(term => (term.Variable, (sum, term.Weight))));
            Add(sum);
        }
        else
        {
            Add(linear);
        }
    }

    protected void AddShared()
    {
        current = null;
        foreach (var rules in disequalities.GroupBy(one => one.X, one => one.Rule))
        {
            Add(new Disequalities(rules.Key, [.. rules]));
        }

        foreach (var own in shares.GroupBy(one => one.X, one => one.Share))
        {
            Add(new Tally(own.Key, [.. own]));
        }

        foreach (var entries in indications.GroupBy(entry => entry.Test.Variable))
        {
            current = entries.First().Cause;
            Add(IndicatorsOf(model.Variables[entries.Key], [.. entries]));
        }
    }

    private bool IsBoolean(Weighted term) => model.Variables[term.Variable] is { Low: 0, High: 1 };

    private Propagator IndicatorsOf(Variable x, Indication[] entries)
    {
        bool namesValues = entries.All(entry =>
            entry.Test is { Inside: true, IsValue: true, Low: int value } && value >= x.Low && value <= x.High
        );
        if (!namesValues || x.High - x.Low >= MostListedValues || entries.Length <= FewIndicators || run.TracesArcs)
        {
            return new Indicators(x.Index, entries);
        }

        var flags = entries.ToLookup(entry => (long)entry.Test.Low, entry => entry.Flag);
        var values = Enumerable.Sequence(x.Low, x.High, 1);
        return new ValueIndicators(x.Index, [.. values.Select(value => flags[value].ToArray())]);
    }
}
