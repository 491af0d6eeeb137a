namespace CspNotebooks;

/// <summary>In which order to try a variable's values. Pick a ready order, or write your own with <see cref="From"/>.</summary>
public abstract class ValueOrder
{
    /// <summary>The order in which the domain was written.</summary>
    public static ValueOrder Input { get; } = new InputOrder();

    /// <summary>LCV: first the value that takes the fewest values from the unassigned neighbours.</summary>
    public static ValueOrder LeastConstraining { get; } = new LeastConstrainingValue();

    /// <summary>Shuffled by the solver's seed.</summary>
    public static ValueOrder Random { get; } = new RandomOrder();

    /// <summary>When optimizing with soft consistency, first the value that adds least to the bound. Otherwise, as written.</summary>
    public static ValueOrder CheapestFirst { get; } = new CheapestOrder();

    /// <summary>What views and charts call it.</summary>
    public virtual string Name => GetType().Name;

    internal bool IsBuiltIn => this is BuiltIn;

    /// <summary>Your own order: a function that returns <c>state.Values(variable)</c> rearranged.</summary>
    public static ValueOrder From(Func<SearchState, Variable, IEnumerable<int>> order, string name = "your value order") => new Lambda(name, order);

    /// <summary>Each of <c>state.Values(variable)</c> exactly once.</summary>
    public abstract IEnumerable<int> Order(SearchState state, Variable variable);

    public override string ToString() => Name;

    internal int First(SearchState state, Variable variable)
    {
        List<Interval> candidates = state.Shared(static _ => new List<Interval>());
        candidates.Clear();
        AddCandidates(state, variable, candidates);
        int i = 0;
        while (state.Domains.AtLeast(variable.Index, candidates[i].Low) > candidates[i].High)
        {
            i++;
        }

        return state.Domains.AtLeast(variable.Index, candidates[i].Low);
    }

    /// <summary>Appends the values to try. Values that are not in the current domain may be among them; search skips those.</summary>
    internal virtual void AddCandidates(SearchState state, Variable variable, List<Interval> candidates)
    {
        // An order that drops or repeats a value would make the search miscount without a word.
        var seen = new HashSet<int>();
        foreach (int value in Order(state, variable) ?? throw new ModelException("The value order returned null."))
        {
            state.Run.Spend(1);
            if (!state.Domains.Contains(variable.Index, value) || !seen.Add(value))
            {
                throw new ModelException($"The value order gave {value} for {variable}{(seen.Contains(value) ? " twice" : ", which is not among its remaining values")}.");
            }

            candidates.Add(new Interval(value, value));
        }

        if (seen.Count < state.Size(variable))
        {
            Value missing = variable.ValueOf(state.Values(variable).First(value => !seen.Contains(value)));
            throw new ModelException($"The value order left out {missing} for {variable}. It must return every remaining value.");
        }
    }

    internal abstract class BuiltIn : ValueOrder
    {
        public override IEnumerable<int> Order(SearchState state, Variable variable)
        {
            var candidates = new List<Interval>();
            AddCandidates(state, variable, candidates);
            return candidates.SelectMany(interval => state.Values(variable).SkipWhile(value => value < interval.Low).TakeWhile(value => value <= interval.High)).Distinct();
        }

        /// <summary>Adds the first so many values by rising score, equals as written, and then the others as written.</summary>
        protected static void AddByScore(SearchState state, Variable variable, List<Interval> candidates, Func<SearchState, Variable, int, double> score, int most = int.MaxValue)
        {
            List<(double Score, int Position, int Value)> scored = state.Shared(static _ => new List<(double, int, int)>());
            scored.Clear();
            foreach (Interval interval in variable.Domain.Written)
            {
                for (int value = state.Domains.AtLeast(variable.Index, interval.Low); value <= interval.High; value = state.Domains.AtLeast(variable.Index, value + 1))
                {
                    state.Run.Spend(1);
                    scored.Add((scored.Count < most ? score(state, variable, value) : double.PositiveInfinity, scored.Count, value));
                }
            }

            scored.Sort();
            foreach (var (_, _, value) in scored)
            {
                candidates.Add(new Interval(value, value));
            }
        }
    }

    private sealed class InputOrder : BuiltIn
    {
        public override string Name => "input order";

        internal override void AddCandidates(SearchState state, Variable variable, List<Interval> candidates) =>
            candidates.AddRange(variable.Domain.Written.AsSpan());
    }

    private sealed class CheapestOrder : BuiltIn
    {
        public override string Name => "cheapest first";

        internal override void AddCandidates(SearchState state, Variable variable, List<Interval> candidates)
        {
            if (state.Prices?.Invoke(variable) is { } price)
            {
                AddByScore(state, variable, candidates, (_, _, value) => price(value));
                return;
            }

            Input.AddCandidates(state, variable, candidates);
        }
    }

    private sealed class RandomOrder : BuiltIn
    {
        public override string Name => "random values";

        internal override void AddCandidates(SearchState state, Variable variable, List<Interval> candidates)
        {
            Domain domain = variable.Domain;
            if (state.Size(variable) > 65_536)
            {
                // Too many to shuffle: start at a random value and wrap around.
                int start = (int)(domain.Min + state.Run.Random.Next((long)domain.Max - domain.Min + 1));
                candidates.Add(new Interval(start, domain.Max));
                candidates.Add(new Interval(domain.Min, start - 1));
                return;
            }

            int first = candidates.Count;
            foreach (int value in state.Values(variable))
            {
                candidates.Add(new Interval(value, value));
            }

            state.Run.Random.Shuffle(CollectionsMarshal.AsSpan(candidates)[first..]);
        }
    }

    private sealed class Lambda(string name, Func<SearchState, Variable, IEnumerable<int>> order) : ValueOrder
    {
        public override string Name => name;

        public override IEnumerable<int> Order(SearchState state, Variable variable) => order(state, variable);
    }
}
