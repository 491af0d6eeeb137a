namespace CspNotebooks;

/// <summary>
/// Parts for <see cref="Backtracking"/> that make use of what a crossword is. They work on
/// <see cref="Problems.CrosswordByWords"/>.
/// </summary>
public static class Crossword
{
    /// <summary>
    /// MAC, with each crossing revised through a <see cref="WordIndex"/>. A check is then the test of one letter.
    /// </summary>
    public static Inference IndexedArcConsistency { get; } = new Indexed();

    /// <summary>
    /// A heuristic of the problem's own: first the words made of letters that are common in the list.
    /// </summary>
    public static ValueOrder CommonLetters { get; } = ValueOrder.BuiltIn("common letters", ByRarity);

    /// <summary>
    /// Ginsberg's LCV (1990): of the first few words, first the one that leaves the greatest product of the crossing
    /// slots' choices.
    /// </summary>
    /// <param name="look">How many words to score. The others follow as listed.</param>
    public static ValueOrder LeastConstraining(int look = 10)
    {
        if (look < 1)
        {
            throw new ModelException("look must be at least 1.");
        }

        string name = look == int.MaxValue ? "product LCV" : $"product LCV of {look}";
        return ValueOrder.BuiltIn(name, (state, slot) => ByProduct(state, slot, look));
    }

    private static IEnumerable<int> ByProduct(SearchState state, Variable slot, int look)
    {
        List<(int, Dictionary<char, int>)> choices = [];
        foreach (var arc in state.ArcsFrom(slot))
        {
            if (arc.Members is [Crossing crossing, ..])
            {
                choices.Add((crossing.PositionIn(slot), Slots.In(state).WordsByLetter(arc.To, crossing)));
            }
        }

        var words = ValueHeuristics.AsWritten(state, slot);
        return words.Take(look).OrderByDescending(Product).Concat(words.Skip(look));

        double Product(int code)
        {
            double product = 1;
            foreach (var (position, wordsByLetter) in choices)
            {
                product *= wordsByLetter.GetValueOrDefault(slot.Domain.Symbols.Names[code][position]);
            }

            return product;
        }
    }

    private static IEnumerable<int> ByRarity(SearchState state, Variable slot)
    {
        var times = state.Shared(CountLetters);
        double Rarity(int code) => slot.ValueOf(code).Symbol?.Sum(letter => 1.0 / times[letter]) ?? 0;
        return ValueHeuristics.AsWritten(state, slot).OrderBy(Rarity);
    }

    private static Dictionary<char, int> CountLetters(SearchState state) =>
        new(string.Concat(state.Problem.Symbols.Names).CountBy(letter => letter));

    private sealed class Indexed : ArcConsistency
    {
        public override string Name => "MAC by letter index";

        protected override bool RemoveInconsistentValues(SearchState state, Arc arc)
        {
            long before = state.Size(arc.From);
            if (arc.Members is [Crossing crossing, ..])
            {
                Slots.In(state).Revise(arc, crossing);
            }

            if (arc.Members is not [Crossing] && state.Size(arc.From) > 0)
            {
                // "No word twice" can remove a word only once the other slot is down to that word.
                if (arc.Members is not ([_] or [Crossing, _]) || !IsNoWordTwice(arc.Members[^1]))
                {
                    Revise(state, arc);
                }
                else if (state.Size(arc.To) == 1)
                {
                    state.Remove(arc, state.Domains.Min(arc.To.Index));
                }
            }

            return state.Size(arc.From) < before;
        }

        private static bool IsNoWordTwice(Constraint rule) =>
            rule
                is Formula
                {
                    Condition: Relational { Comparator: Comparator.Different, Operands: [Variable, Variable] }
                };
    }
}
