namespace CspNotebooks;

/// <summary>Chooses propagators for each constraint. This part handles the constraints by name; the others, conditions and numbers.</summary>
internal sealed partial class Compiler(Run run, PropagationEngine settings)
{
    private const int MostTuples = 4096, MostFlowValues = 4096, MostMatchingEdges = 40_000, MostPairedTasks = 150;

    private readonly CompiledModel model = new(run.Problem);
    private readonly Box box = new(run.Problem.Variables.Count);
    private readonly HashSet<(int, long, int, long)> ordered = [];
    private readonly bool hasEmptyDomain = run.Problem.Variables.Any(variable => variable.Domain.Size == 0);
    private Constraint? current;

    public CompiledModel Compile(bool optimizing)
    {
        foreach (Constraint constraint in run.Problem.Requirements.TakeWhile(_ => !hasEmptyDomain))
        {
            Post(current = constraint);
        }

        current = null;
        if (optimizing && !hasEmptyDomain)
        {
            Term? sum = run.Problem.Costs is [TermCost only] ? only.Term : run.Problem.Costs.All(cost => cost is TermCost { Term: var term } && Fits(term)) ? Term.Sum(run.Problem.Costs.Select(cost => ((TermCost)cost).Term)) : null;
            if (sum is not null && Fits(sum) && IsSmall(sum))
            {
                model.Objective = VariableOf(run.Problem.Goal == Goal.Maximize ? -sum : sum);
            }
            else
            {
                Add(model.CostBound = new CostBound(run, box, settings.Costs));
            }
        }

        PostShared();
        return model;
    }

    private void Post(Constraint constraint)
    {
        run.Spend(16);
        switch (constraint)
        {
            case Conjunction conjunction:
                Array.ForEach(conjunction.Members, Post);
                break;
            case Propagated own:
                Add(own.Create(box));
                break;
            case Formula { Condition: Relational { Comparator: Comparator.Equal, Operands: [var term, Variable or Constant] sides } } when IsFunction(term) && IsSmall(sides[1]) && !IsTinyPair(constraint):
                Divisors(term).ToList().ForEach(divisor => Post(divisor != 0, truth: true));
                Define(term, VariableOf(sides[1]));
                break;
            case Formula { Condition: var condition } when Fits(condition) && !(condition is Relational && !IsLinear(condition) && IsTinyPair(constraint)):
                Post(condition, truth: true);
                break;
            case Table table when table.Columns.All(Holdable):
                PostTable(table);
                break;
            case NamedConstraint named when named.Terms.All(Holdable):
                named.Terms.SelectMany(Divisors).ToList().ForEach(divisor => Post(divisor != 0, truth: true));
                PostNamed(named, named.Terms);
                break;
            default:
                Add(IsTiny(constraint) ? new CompactTable([.. constraint.Variables.Select(x => x.Index)], [.. constraint.Tuples(allowed: true)]) : new TupleTest(constraint, box));
                break;
        }
    }

    private bool IsTiny(Constraint constraint) => settings.Tabulates && constraint.Scope.Count is > 0 and <= 12 && Worlds.Count(constraint.Scope) <= MostTuples;

    private bool IsTinyPair(Constraint constraint) => constraint.Scope.Count == 2 && IsTiny(constraint);

    private void PostNamed(NamedConstraint constraint, Term[] terms)
    {
        switch (constraint)
        {
            case AllDifferent different:
                PostAllDifferent(terms, different.Strength ?? settings.AllDifferent);
                break;
            case SharedCapacity when terms[^1] is Constant capacity && Span(terms[..^1]) is (var least, <= MostFlowValues and var values):
                Add(new ValueFlow("flow", VariablesOf(terms[..^1]), least, new int[values], [.. Enumerable.Repeat((int)Math.Max(0, capacity.Low), (int)values)]));
                break;
            case SharedCapacity:
                Array.ForEach(terms[..^1], term => Post(Times(term, terms[..^1]) <= terms[^1], truth: true));
                break;
            case GlobalCardinality gcc:
                PostGcc(gcc);
                break;
            case Element:
                PostElement(terms[0], terms[1..^1], VariableOf(terms[^1]));
                break;
            case Cumulative cumulative:
                PostCumulative(cumulative);
                break;
            case LexicoLe lexico:
                Add(new Lexicographic(VariablesOf(terms[..lexico.FirstLength]), VariablesOf(terms[lexico.FirstLength..])));
                break;
            case Circuit circuit when terms is not []:
                PostAllDifferent(terms, settings.AllDifferent);
                Add(new NoSubtour(VariablesOf(terms), circuit.First));
                break;
            case Sorted:
                Add(new Sortedness(VariablesOf(terms[..(terms.Length / 2)]), VariablesOf(terms[(terms.Length / 2)..])));
                break;
            default:
                Add(new TupleTest(constraint, box));
                break;
        }
    }

    private void PostAllDifferent(Term[] terms, AllDifferentStrength? wanted)
    {
        var (least, values) = Span(terms);
        bool plain = terms.All(term => term is Variable or Constant);
        AllDifferentStrength strength = wanted ?? (!plain || terms.Length < 3 ? AllDifferentStrength.Pairs
            : values <= MostFlowValues && terms.Sum(term => (term as Variable)?.Domain.Size ?? 1) <= MostMatchingEdges ? AllDifferentStrength.Matching
            : terms.Length <= MostPairedTasks ? AllDifferentStrength.Bounds : AllDifferentStrength.Pairs);
        (int Variable, long Offset)[] shifted = [.. terms.Select(Shifted)];
        if (shifted.Distinct().Count() < shifted.Length)
        {
            Add([]);
        }

        // The pairs are cheap, and spare the dearer propagators most of their runs.
        var (all, offsets) = (shifted.Select(term => term.Variable).ToArray(), shifted.Select(term => term.Offset).ToArray());
        for (int own = 0; own < all.Length && settings.AllDifferent != AllDifferentStrength.Bounds; own++)
        {
            Add(new AllDifferentPairs(all, offsets, own));
        }

        if (strength != AllDifferentStrength.Pairs)
        {
            Propagator dear = strength == AllDifferentStrength.Matching && values <= 16 * MostFlowValues
                ? new ValueFlow("matching", VariablesOf(terms), least, new int[values], [.. Enumerable.Repeat(1, (int)values)])
                : new AllDifferentBounds(VariablesOf(terms));
            Add(wanted is null && settings.Planned ? new Occasional(dear) : dear);
        }
    }

    /// <summary>An index made of a row and a column becomes a table, through which a hole in one domain reaches the others. A sum would move only their ends.</summary>
    private void PostElement(Term index, Term[] list, int value)
    {
        bool numbers = list.All(item => item is Constant);
        if (list is [] || Term.VariablesIn(index) is not [var row, var column] || Worlds.Count([row, column]) > MostTuples || row.Index == value || column.Index == value)
        {
            Add(numbers ? new ElementOfNumbers(VariableOf(index), [.. list.Select(item => item.Low)], value) : new ElementOfVariables(VariableOf(index), VariablesOf(list), value));
            return;
        }

        int third = numbers ? value : NewVariable(1, list.Length);
        Add(new CompactTable([row.Index, column.Index, third], [..
            from world in Worlds.Over([row, column], box.Lows)
            let at = index.Evaluate(world)
            where at >= 1 && at <= list.Length
            select new[] { world[row.Index], world[column.Index], (int)(numbers ? list[at - 1].Low : at) }]));
        if (!numbers)
        {
            Add(new ElementOfVariables(third, VariablesOf(list), value));
        }
    }

    private void PostGcc(GlobalCardinality gcc)
    {
        var (least, values) = Span(gcc.Counted);
        bool byFlow = values <= MostFlowValues && gcc.Limits.All(limit => limit is (Constant, Constant, Constant));
        int[] lows = new int[byFlow ? values : 0], highs = [.. lows.Select(_ => gcc.Counted.Length)];
        foreach (var (value, low, high) in gcc.Limits)
        {
            if (byFlow && value.Low - least is >= 0 and var v && v < values && high.Low >= 0)
            {
                (lows[v], highs[v]) = ((int)Math.Max(lows[v], low.Low), (int)Math.Min(highs[v], high.Low));
            }
            else
            {
                Term times = Times(value, gcc.Counted);
                Post(low <= times & times <= high, truth: true);
            }
        }

        if (byFlow)
        {
            Add(new ValueFlow("flow", VariablesOf(gcc.Counted), least, lows, highs));
        }
    }

    private void PostTable(Table table)
    {
        table.Columns.SelectMany(Divisors).ToList().ForEach(divisor => Post(divisor != 0, truth: true));
        int[] columns = VariablesOf(table.Columns), firstOf = [.. columns.Select(x => Array.IndexOf(columns, x))], kept = [.. firstOf.Distinct()];
        int[][] rows = [.. table.Rows.Sorted.Where(row => kept.Length == columns.Length || firstOf.Index().All(column => row[column.Index] == row[column.Item])).Select(row => Array.ConvertAll(kept, i => (int)row[i]))];

        // Each value has a bit for every row, so many rows of many different values would not fit.
        bool fits = (long)kept.Length * rows.Length * rows.Length < 4_000_000_000 || kept.Select((_, i) => (long)rows.DistinctBy(row => row[i]).Count()).Sum() * rows.Length < 4_000_000_000;
        Add(fits ? new CompactTable([.. kept.Select(i => columns[i])], rows) : new TupleTest(table, box));
    }

    private void PostCumulative(Cumulative resource)
    {
        foreach (Term amount in resource.Terms[resource.Tasks.Length..].Where(amount => amount.Low < 0))
        {
            Post(amount >= 0, truth: true);
        }

        var tasks = resource.Tasks.Where(task => task.Duration.High > 0 && task.Need.High > 0)
            .Select(task => (Start: VariableOf(task.Start), task.Duration, task.Need)).ToArray();
        model.Times.UnionWith(tasks.Select(task => task.Start));
        bool paired = settings.Precedences && tasks.Length <= MostPairedTasks, allPaired = paired && tasks.All(task => task.Need.High <= resource.Limit.Low);
        foreach (var (a, b) in tasks.SelectMany((a, i) => tasks.Skip(i + 1).Select(b => (a, b))).TakeWhile(_ => paired))
        {
            bool exclusive = a.Need.Low + b.Need.Low > resource.Limit.High && a.Duration is Constant && b.Duration is Constant && a.Start != b.Start;
            allPaired &= exclusive;
            if (exclusive)
            {
                PostPrecedence(a.Start, a.Duration.Low, b.Start, b.Duration.Low);
            }
        }

        if (!allPaired)
        {
            int[] starts = [.. tasks.Select(task => task.Start)], durations = VariablesOf(tasks.Select(task => task.Duration)), needs = VariablesOf(tasks.Select(task => task.Need));
            Add(new CompulsoryParts(starts, durations, needs, VariableOf(resource.Limit)));
            if (settings.Planned)
            {
                Add(new Occasional(new Overload(starts, durations, needs, VariableOf(resource.Limit))));
            }
        }

        // No two tasks that each need more than half the limit can overlap.
        if (settings.EdgeFinding && tasks.Where(task => 2 * task.Need.Low > resource.Limit.High).ToArray() is { Length: > 2 } large)
        {
            Add(new EdgeFinding([.. large.Select(task => task.Start)], VariablesOf(large.Select(task => task.Duration)), withSetRules: settings.Planned));
        }
    }

    private void PostPrecedence(int first, long firstGap, int second, long secondGap)
    {
        if (ordered.Add((first, firstGap, second, secondGap)))
        {
            model.Times.UnionWith([first, second]);
            Add(new TaskOrder(NewVariable(0, 1), first, firstGap, second, secondGap));
        }
    }

    private static Term Times(Term value, Term[] terms) => Term.Sum(terms.Select(term => new Relational(Comparator.Equal, [term, value])));

    private static (int Least, long Values) Span(Term[] terms) => terms is [] ? (0, 0) : ((int)terms.Min(Low), terms.Max(High) - terms.Min(Low) + 1);

    private void Add(Propagator propagator)
    {
        propagator.Constraint = current;
        model.Propagators.Add(propagator);
    }

    private void Add(Literal[] clause) => model.Clauses.Add(new Clause([.. clause.Distinct()]) { Constraint = current });
}
