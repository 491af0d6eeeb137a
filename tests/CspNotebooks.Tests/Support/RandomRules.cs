using System.Globalization;
using static CspNotebooks.Tests.RandomModel;

namespace CspNotebooks.Tests;

/// <summary>Draws the rules of a <see cref="RandomModel"/>: each as text, and as a test of a world w.</summary>
internal sealed class RandomRules(Random random, int[][] domains)
{
    private static readonly (string Sign, Func<long, long, bool> Test)[] Comparisons =
    [
        ("=", (x, y) => x == y),
        ("!=", (x, y) => x != y),
        ("#\\=", (x, y) => x != y),
        ("<", (x, y) => x < y),
        ("<=", (x, y) => x <= y),
        (">", (x, y) => x > y),
        ("≥", (x, y) => x >= y),
    ];

    public Rule Any() =>
        random.Next(10) switch
        {
            < 4 => Condition(depth: random.Next(3)),
            < 6 => Table(arity: random.Next(1, 5)),
            _ => Global(),
        };

    public Rule Table(int arity)
    {
        int[] scope = [.. random.Shuffled(Enumerable.Range(0, domains.Length)).Take(arity)];
        int[][] rows = [.. Product(scope.Select(x => domains[x])).Where(_ => random.Next(100) < 65)];
        string text = $"table({List(scope.Select(x => $"V{x}"))}, {List(rows.Select(List))})";
        return new Rule(text, w => rows.Any(row => row.SequenceEqual(scope.Select(x => w[x]))));
    }

    private static long[] Values(Number[] numbers, int[] w) => [.. numbers.Select(number => number.Of(w).Value)];

    private static Number Abs(Number a) => new($"abs({a})", w => a.Of(w) is long x ? Math.Abs(x) : null);

    /// <summary>A variable, or now and then a constant.</summary>
    private Number Atom()
    {
        int x = random.Next(domains.Length);
        int constant = random.Next(-1, 4);
        return random.Next(4) == 0
            ? new Number($"({constant.ToString(CultureInfo.InvariantCulture)})", _ => constant)
            : new Number($"V{x}", w => w[x]);
    }

    private Number Expression(int depth)
    {
        if (depth == 0 || random.Next(3) == 0)
        {
            return Atom();
        }

        Number a = Expression(depth - 1);
        Number b = Expression(depth - 1);
        Rule condition = Condition(depth - 1);
        return random.Pick(
            new($"({a} + {b})", w => a.Of(w) + b.Of(w)),
            new($"({a} - {b})", w => a.Of(w) - b.Of(w)),
            new($"({a} * {b})", w => a.Of(w) * b.Of(w)),
            new($"({a} div {b})", w => b.Of(w) == 0 ? null : a.Of(w) / b.Of(w)),
            new($"({a} mod {b})", w => b.Of(w) == 0 ? null : a.Of(w) % b.Of(w)),
            Abs(a),
            new($"(-{a})", w => -a.Of(w)),
            new($"min({a}, {b})", w => (a.Of(w), b.Of(w)) is (long x, long y) ? Math.Min(x, y) : null),
            new($"max({a}, {b})", w => (a.Of(w), b.Of(w)) is (long x, long y) ? Math.Max(x, y) : null),
            new($"({condition})", w => condition.Holds(w) ? 1 : 0)
        );
    }

    private Rule Condition(int depth)
    {
        if (depth == 0 || random.Next(3) > 0)
        {
            Number a = Expression(depth);
            Number b = Expression(depth);
            var (sign, test) = random.Pick(Comparisons);
            return new Rule($"{a} {sign} {b}", w => (a.Of(w), b.Of(w)) is (long x, long y) && test(x, y));
        }

        Rule p = Condition(depth - 1);
        Rule q = Condition(depth - 1);
        return random.Pick<Rule>(
            new($"not ({p})", w => !p.Holds(w)),
            new($"({p}) and ({q})", w => p.Holds(w) && q.Holds(w)),
            new($"({p}) or ({q})", w => p.Holds(w) || q.Holds(w)),
            new($"({p}) -> ({q})", w => !p.Holds(w) || q.Holds(w)),
            new($"({p}) <-> ({q})", w => p.Holds(w) == q.Holds(w))
        );
    }

    private Rule Global()
    {
        int n = random.Next(5);
        int cap = random.Next(3);
        Number[] xs = Draw.Many(n, Atom);
        Number[] ys = Draw.Many(n, Atom);
        Number[] some = Draw.Many(n + 1, Atom);
        Number[] lengths = Draw.Many(n, () => Abs(Atom()));
        Number[] needs = Draw.Many(n, () => Abs(Atom()));
        Number a = Atom();
        Number b = Atom();
        int[] values = [.. random.Shuffled(Enumerable.Range(-1, 5)).Take(random.Next(3))];
        int[] lows = Draw.Many(values.Length, () => random.Next(2));
        int[] highs = Draw.Many(values.Length, () => random.Next(1, 3));
        Rule[] conditions = Draw.Many(n, () => Condition(depth: 0));

        return random.Pick<Rule>(
            new($"alldifferent({List(xs)})", w => Values(xs, w).Distinct().Count() == n),
            new($"alldifferent({List(xs)}, {cap})", w => Values(xs, w).CountBy(x => x).All(x => x.Value <= cap)),
            new($"gcc({List(xs)}, {List(values)}, {List(lows)}, {List(highs)})", Gcc),
            new($"element({a}, {List(xs)}, {b})", Element),
            new($"cumulative({List(xs)}, {List(lengths)}, {List(needs)}, abs({a}))", Cumulative),
            new($"disjunctive({List(xs)}, {List(lengths)})", w => Fits(w, need: _ => 1, limit: 1)),
            new($"cardinality({a}, {List(conditions)}, {cap + 1})", Cardinality),
            new($"atmost({a}, {List(xs)}, {b})", w => Occurrences(b.Of(w), w) <= a.Of(w)),
            new($"occurrences({b}, {List(xs)}, {a})", w => Occurrences(b.Of(w), w) == a.Of(w)),
            new($"lexico_le({List(xs)}, {List(ys)})", w => Values(xs, w).SequenceCompareTo(Values(ys, w)) <= 0),
            new($"maxlist({List(some)}, {a})", w => Values(some, w).Max() == a.Of(w)),
            new($"minlist({List(some)}, {a})", w => Values(some, w).Min() == a.Of(w)),
            new($"sumlist({List(xs)}, {a})", w => Values(xs, w).Sum() == a.Of(w)),
            new($"sorted({List(xs)}, {List(ys)})", w => Values(xs, w).Order().SequenceEqual(Values(ys, w)))
        );

        int Occurrences(long? value, int[] w) => xs.Count(x => x.Of(w) == value);

        bool Gcc(int[] w)
        {
            var counts = values.Select(value => Occurrences(value, w));
            return counts.Select((count, i) => count >= lows[i] && count <= highs[i]).All(isWithin => isWithin);
        }

        bool Element(int[] w) => a.Of(w) is long i && i >= 1 && i <= n && xs[i - 1].Of(w) == b.Of(w);

        bool Cumulative(int[] w) => Fits(w, need: i => needs[i].Of(w).Value, limit: Math.Abs(a.Of(w).Value));

        bool Cardinality(int[] w)
        {
            int count = conditions.Count(condition => condition.Holds(w));
            return count >= a.Of(w) && count <= cap + 1;
        }

        bool Fits(int[] w, Func<int, long> need, long limit)
        {
            bool Runs(int task, int time) => xs[task].Of(w) <= time && time < xs[task].Of(w) + lengths[task].Of(w);
            long Load(int time) => Enumerable.Range(0, n).Where(task => Runs(task, time)).Sum(need);
            return Enumerable.Range(-3, 14).All(time => Load(time) <= limit);
        }
    }

    internal sealed record Rule(string Text, Func<int[], bool> Holds)
    {
        public override string ToString() => Text;
    }

    /// <summary>Null stands for a division by zero.</summary>
    private sealed record Number(string Text, Func<int[], long?> Of)
    {
        public override string ToString() => Text;
    }
}
