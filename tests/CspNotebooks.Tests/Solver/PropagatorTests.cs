using System.Globalization;
using System.Text.RegularExpressions;

namespace CspNotebooks.Tests;

/// <summary>
/// Each propagator against enumeration, on domains with holes and negative values, and again after each of some random
/// removals. Half the trials put a variable into the scope twice; those are held to soundness alone.
/// </summary>
public class PropagatorTests
{
    private static readonly PropagationEngine Bare = new() { Tabulates = false };

    /// <summary>
    /// In a statement, each @ is a variable, each # a small number, and each XS a list of variables of one length,
    /// which may be 0.
    /// </summary>
    public static TheoryData<string, string, string> Claims =>
        new()
        {
            { "# * @ + # * @ - @ <= #", "", "gac" },
            { "# * @ + @ + # * @ != #", "", "gac" },
            { "@ = @ + #", "", "gac" },
            { "@ + @ = #", "", "gac" },
            { "@ + @ - @ = #", "", "bounds" },
            { "2 * @ + 3 * @ = 2 * @ + #", "", "sound" },
            { "@ - @ = @ + #", "", "bounds" },
            { "# * (@ > 0) + 2 * (@ = 1) - 3 * (@ < 2) + (@ != #) + (@ > #) <= @", "", "gac" },
            { "(@ > 0) + (@ = 1) - (@ < 2) + (@ != #) + (@ > #) = @", "", "sound" },
            { "3 * (@ > 0) + 2 * (@ = 1) - 3 * (@ < 2) + (@ != #) + 2 * (@ > #) = #", "", "sound" },
            { "(V0 = 0) + 2 * (V0 = 1) + 3 * (V0 = 2) + (V0 = 3) + 4 * (V0 = -1) + (V1 = #) = V2", "", "sound" },
            { "@ != @ + #", "", "gac" },
            { "@ * @ = @", "", "sound" },
            { "@ div @ = @", "", "sound" },
            { "@ mod @ = @", "", "sound" },
            { "not (@ div (@ mod @) + 1 < @)", "", "sound" },
            { "abs(@) = @", "", "at least bounds" },
            { "max(@, @ + #) = @", "", "at least bounds" },
            { "minlist([@, @, @], @)", "", "at least bounds" },
            { "sumlist(XS, @)", "", "at least bounds" },
            { "(@ + # <= @) <-> (@ = 1)", "", "gac" },
            { "(@ = @) <-> (@ > 0)", "", "sound" },
            { "@ = # or @ > # or not (@ <= #)", "", "gac" },
            { "(@ < # and @ != #) -> @ >= #", "", "gac" },
            { "cardinality(1, [@ < @, @ = #, @ > #], 2)", "", "gac" },
            { "V0 = V1 or V0 = V2 + #", "", "gac" },
            { "V0 + 2 <= V1 or V1 + 3 <= V0", "", "gac" },
            { "alldifferent(XS)", "pairs", "ac3" },
            { "alldifferent([@ + 1, @, @ - #])", "pairs", "ac3" },
            { "alldifferent(XS)", "bounds", "at least bounds" },
            { "alldifferent(XS)", "matching", "gac" },
            { "alldifferent(XS, 2)", "", "gac" },
            { "alldifferent(XS, @)", "", "sound" },
            { "gcc(XS, [0, 1, #], [#, 0, 1], [2, #, 3])", "", "gac" },
            { "gcc(XS, [0, @], [@, 1], [2, @])", "", "sound" },
            { "element(@, [#, #, #, #], @)", "", "gac" },
            { "element(@, XS, @)", "", "gac" },
            { "table([@, @, @], ROWS)", "", "gac" },
            { "atmost(#, XS, #)", "", "gac" },
            { "occurrences(#, XS, #)", "", "gac" },
            { "lexico_le([@, @, @], [@, @])", "", "gac" },
            { "lexico_le([@, @], [@, @, @])", "", "gac" },
            { "lexico_le(XS, XS)", "", "sound" },
            { "sorted([@, @, @], [@, @, @])", "", "sound" },
            { "cumulative([@, @], [@, @], [@, 1], @)", "", "sound" },
            { "disjunctive([@, @, @], [@, 2, @])", "", "sound" },
            { "cumulative([@, @, @, @], [2, 1, 3, 2], [1, 2, 1, 2], 3)", "alone", "compulsory parts" },
            { "disjunctive([@, @, @, @], [2, 1, 3, 2])", "", "edge finding" },
            { "disjunctive([@, @, @, @], [2, @, 3, 1])", "planned", "sound" },
            { "cumulative([@, @, @, @], [2, 3, @, 2], [1, 2, 1, @], 3)", "planned", "sound" },
        };

    [Theory]
    [MemberData(nameof(Claims))]
    public void A_propagator_reaches_what_it_claims(string statement, string setting, string claim)
    {
        int pruned = 0;
        for (int seed = 0; seed < 160; seed++)
        {
            var random = new Random(seed);
            bool twice = seed % 2 == 1;
            string text = Instance(statement, random, twice);
            Problem problem = Problem.Parse(text);
            foreach (Pruning pruning in PruneAtRandom(problem, Settings(setting), random))
            {
                pruning.Check(twice ? "sound" : claim, text);
                pruned += pruning.RemovedSomething ? 1 : 0;
            }

            var auto = new AutoSolver { Engine = Settings(setting) };
            Assert.True(new Backtracking().Count(problem).Count == auto.Count(problem).Count, text);
        }

        Assert.InRange(pruned, 10, int.MaxValue);
    }

    [Fact]
    public void Without_tables_the_engine_still_gives_the_solutions_of_random_models()
    {
        var solver = new AutoSolver { Engine = Bare };
        foreach (RandomModel model in RandomModel.Many(2500))
        {
            model.AssertSame(model.Listed.Order(), solver.Listed(model.Problem).Order(), "engine");
        }
    }

    [Fact]
    public void A_circuit_is_one_round_trip()
    {
        Assert.All(Enumerable.Range(0, 200), Check);

        static void Check(int seed)
        {
            var random = new Random(seed);
            int n = 2 + (seed % 5);
            int[] SomePlaces() => [.. Enumerable.Range(0, n + 2).Where(_ => random.Next(5) > 0)];
            var problem = new Problem();
            Variable[] next = [.. Enumerable.Range(0, n).Select(i => problem.Variable($"N{i}", SomePlaces()))];
            problem.Require(new Circuit(next, first: 1));

            int trips = RandomModel.Product(next.Select(x => x.Domain.Codes)).Count(IsRoundTrip);
            Assert.Equal(trips, new AutoSolver().Count(problem).Count);
            Assert.Equal(trips, new Backtracking().Count(problem).Count);
        }

        static bool IsRoundTrip(int[] next)
        {
            HashSet<int> visited = [];
            int place = 1;
            while (place >= 1 && place <= next.Length && visited.Add(place))
            {
                place = next[place - 1];
            }

            return place == 1 && visited.Count == next.Length;
        }
    }

    private static PropagationEngine Settings(string setting) =>
        setting switch
        {
            "" => Bare,
            "planned" => PropagationEngine.ForPlannedSearch,
            "alone" => new() { EdgeFinding = false, Precedences = false },
            _ => new() { AllDifferent = Enum.Parse<AllDifferentStrength>(setting, ignoreCase: true) },
        };

    /// <summary>Propagates, removes a random value, and so on until a failure or until all is fixed.</summary>
    private static IEnumerable<Pruning> PruneAtRandom(Problem problem, PropagationEngine settings, Random random)
    {
        var run = new Run(problem, Budget.Unlimited, null, 0, default);
        var engine = new Engine(run, new DomainStore(problem.Variables), settings);
        int[][] given = Domains();
        bool viable = engine.Start();
        while (viable)
        {
            int[][] left = Domains();
            yield return new Pruning(problem, given, left);

            int[] open = random.Shuffled(Enumerable.Range(0, left.Length).Where(x => left[x].Length > 1));
            if (open is [])
            {
                yield break;
            }

            engine.Store.Remove(open[0], random.Pick(left[open[0]]));
            given = Domains();
            viable = engine.Fixpoint();
        }

        yield return new Pruning(problem, given, left: null);

        int[][] Domains() => [.. problem.Variables.Select(x => engine.Store.Values(x.Index).ToArray())];
    }

    /// <summary>A model of one statement, with its holes filled and its variables declared.</summary>
    private static string Instance(string statement, Random random, bool twice)
    {
        int used = 0;
        int length = random.Next(Regex.Count(statement, "XS") > 1 ? 4 : 6);
        string filled = Regex.Replace(statement, "@|#|XS|ROWS", Fill);

        int count = Math.Max(used, statement.Contains("V0") ? 3 : 1);
        int span = statement.StartsWith("disj", StringComparison.Ordinal) ? 10 : 7;
        return string.Concat(Enumerable.Range(0, count).Select(Declaration)) + filled;

        string Fill(Match hole) =>
            hole.Value switch
            {
                "@" => Variable(),
                "#" => $"({Number()})",
                "XS" => RandomModel.List(Draw.Many(length, Variable)),
                _ => RandomModel.List(Draw.Many(random.Next(100), () => RandomModel.List(Draw.Many(3, Number)))),
            };

        string Number() => random.Next(-1, 4).ToString(CultureInfo.InvariantCulture);

        string Variable()
        {
            if (twice && used > 0 && random.Next(3) == 0)
            {
                return $"V{random.Next(used)}";
            }

            used++;
            return $"V{used - 1}";
        }

        string Declaration(int i)
        {
            int size = random.Next(1, count > 5 ? 4 : 6);
            var values = random.Shuffled(Enumerable.Range(-2, span)).Take(size);
            return $"V{i} :: {RandomModel.List(values.Order())}\n";
        }
    }
}
