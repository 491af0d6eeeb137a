namespace CspNotebooks;

/// <summary>Parts for <see cref="Backtracking"/> that make use of what a crossword is. They work on <see cref="Problems.CrosswordByWords"/>.</summary>
public static class Crossword
{
    /// <summary>MAC, with each crossing revised through a <see cref="WordIndex"/>. A check is then the test of one letter.</summary>
    public static Inference IndexedArcConsistency { get; } = new Indexed();

    /// <summary>A heuristic of the problem's own: first the words made of letters that are common in the list.</summary>
    public static ValueOrder CommonLetters { get; } = new CommonLettersOrder();

    /// <summary>Ginsberg's LCV (1990): of the first few words, first the one that leaves the greatest product of the crossing slots' choices.</summary>
    /// <param name="look">How many words to score. The others follow as listed.</param>
    public static ValueOrder LeastConstraining(int look = 10) => look > 0 ? new ProductOrder(look) : throw new ModelException("look must be at least 1.");

    private sealed class Indexed : ArcConsistency
    {
        public override string Name => "MAC by letter index";

        protected override bool ReviseArc(SearchState state, Arc arc)
        {
            bool revised = Slots.CrossingOf(arc) is { } crossing && state.Shared(static state => new Slots(state)).Revise(arc, crossing);
            if (state.Size(arc.From) == 0 || arc.Members is [Crossing])
            {
                return revised;
            }

            // "No word twice" can remove a word only once the other slot is down to that word.
            if (arc.Members is [_, ..] && arc.Members[^1] is Formula { Condition: Relational { Comparator: Comparator.Different, Operands: [Variable, Variable] } }
                && (arc.Members.Count == 1 || arc.Members is [Crossing, _]))
            {
                long before = state.Size(arc.From);
                if (state.Size(arc.To) == 1)
                {
                    state.Remove(arc, state.Domains.Min(arc.To.Index));
                }

                return revised || state.Size(arc.From) < before;
            }

            return Revise(state, arc) || revised;
        }
    }

    private sealed class ProductOrder(int look) : ValueOrder.BuiltIn
    {
        public override string Name => look == int.MaxValue ? "product LCV" : $"product LCV of {look}";

        internal override void AddCandidates(SearchState state, Variable variable, List<Interval> candidates)
        {
            Slots slots = state.Shared(static state => new Slots(state));
            var crossings = state.ArcsFrom(variable).Where(arc => Slots.CrossingOf(arc) is not null)
                .Select(arc => (Position: Slots.CrossingOf(arc)!.PositionIn(variable), Words: slots.WordsByLetter(arc, Slots.CrossingOf(arc)!))).ToArray();
            AddByScore(state, variable, candidates, (_, _, code) => -Product(code), most: look);

            double Product(int code)
            {
                double product = 1;
                foreach (var (position, words) in crossings)
                {
                    product *= words.GetValueOrDefault(variable.Domain.Symbols.Names[code][position]);
                }

                return product;
            }
        }
    }

    private sealed class CommonLettersOrder : ValueOrder.BuiltIn
    {
        public override string Name => "common letters";

        internal override void AddCandidates(SearchState state, Variable variable, List<Interval> candidates)
        {
            Dictionary<char, double> rarity = state.Shared(static state =>
                state.Problem.Symbols.Names.SelectMany(word => word).CountBy(letter => letter).ToDictionary(letter => letter.Key, letter => 1.0 / letter.Value));
            AddByScore(state, variable, candidates, (_, _, code) => variable.ValueOf(code).Symbol?.Sum(letter => rarity[letter]) ?? 0);
        }
    }
}
