using CspNotebooks.Exercises;
using static CspNotebooks.Tests.Samples;

namespace CspNotebooks.Tests;

/// <summary>Answers to the exercises of notebooks 00 to 04.</summary>
internal static class SearchSamples
{
    private const string InPlace = "in place of a rule";

    private static readonly int[][] Lines =
    [
        [0, 1, 2],
        [3, 4, 5],
        [6, 7, 8],
        [0, 3, 6],
        [1, 4, 7],
        [2, 5, 8],
        [0, 4, 8],
        [2, 4, 6],
    ];

    public static IEnumerable<Samples> All() => [Ages(), .. Modelling(), .. Trees(), .. Propagation(), .. Smarter()];

    /// <summary>An honest Revise, for the cascades to call.</summary>
    private static bool Revise(SearchState state, Arc arc)
    {
        int[] unsupported =
        [
            .. state.Values(arc.From).Where(a => !state.Values(arc.To).Any(b => state.Allows(arc, a, b))),
        ];
        Array.ForEach(unsupported, a => state.Remove(arc, a));
        return unsupported is not [];
    }

    private static Samples<Problem> Ages()
    {
        const string sisters = "Ada, Bea, Cleo :: 1..12";
        const string twoRules = $"{sisters}, Ada = 2 * Bea, Cleo = Ada - 3";
        static Problem InCode(Action<Problem, Variable<int>, Variable<int>, Variable<int>> require)
        {
            var model = new Problem();
            require(model, model.Variable("Ada", 1, 12), model.Variable("Bea", 1, 12), model.Variable("Cleo", 1, 12));
            return model;
        }

        static void ByLambdas(Problem model, Variable<int> ada, Variable<int> bea, Variable<int> cleo)
        {
            int[] twice = [.. Enumerable.Range(0, 13).Select(age => 2 * age)];
            model.Require(ada, bea, (a, b) => a == twice[b]);
            model.Require(ada - 3 == cleo);
            model.Require([ada, bea, cleo], ages => ages.Sum(age => age) == 22);
        }

        return For(StartExercises.Ages)
            .RightText($"Two :: 1..30, {twoRules}, Two = Ada + Bea, Two + Cleo = 22")
            .RightText($"{twoRules}, 2 * Bea + Bea + (2 * Bea - 3) = 22")
            .RightText($"{twoRules}, Ada + Bea + Cleo = 22, Bea = 5")
            .RightText($"Unused :: 1..1000000, {twoRules}, Ada + Bea + Cleo = 22")
            .RightText("ADA, BEA, CLEO :: 1..12, ADA = BEA + BEA, ADA - CLEO = 3, ADA + BEA + CLEO = 22")
            .Right(InCode((p, x, y, z) => p.Require(x, y, z, (a, b, c) => a == 2 * b && c == a - 3 && a + b + c == 22)))
            .Right(InCode(ByLambdas))
            .WrongText(twoRules, "breaks this rule: the ages add up to 22")
            .WrongText(
                $"{twoRules}, Ada + Bea + Cleo = 23",
                "One choice of values keeps every rule, but your model rejects it, because of Ada + Bea + Cleo = 23"
            )
            .Wrong(InCode((p, ada, bea, cleo) => p.Require(ada == 10 & bea == 5 & cleo == 7)), InPlace)
            .Wrong(InCode((p, x, y, z) => p.Require(x, y, z, (a, b, c) => a == 10 && b == 5 && c == 7)), InPlace)
            .Wrong(InCode((p, x, y, z) => p.Require([x, y, z], v => v is [10, 5, 7])), InPlace)
            .WrongText($"{twoRules}, Bea = 5", InPlace)
            .WrongText($"{sisters}, Ada > 9, Ada < 11, Bea - 5 = 0, 2 * Cleo = 14", InPlace)
            .WrongText($"{sisters}, table([Ada, Bea, Cleo], [[10, 5, 7]])", InPlace)
            .WrongText("Ada :: [10], Bea :: [5], Cleo :: [7], Ada > Bea", "The domain of Ada states the solution")
            .Unreadable(Problems.Abc(), "needs variables named Ada")
            .UnreadableText("Ada is twice Bea", "");
    }

    private static Problem Magic(Action<Problem, Variable<int>[]> require)
    {
        var magic = new Problem();
        require(magic, [.. "ABCDEFGHI".Select(name => magic.Variable($"{name}", 1, 9))]);
        return magic;
    }

    private static Problem MagicByLambda(int[][] lines) =>
        Magic((p, cell) => p.Require(cell, v => v.Distinct().Count() == 9 && lines.All(l => l.Sum(i => v[i]) == 15)));

    private static IEnumerable<Samples> Modelling()
    {
        yield return For(ModellingExercises.Worlds)
            .Right(120)
            .RightText("120 worlds")
            .Wrong(14, "You added the sizes")
            .Wrong(114, "number of models")
            .UnreadableText("many", "'many' is not a number");

        yield return For(ModellingExercises.Extension)
            .RightText("(2, 3, 5), (1, 4, 5), (1, 3, 4) and (1, 2, 3)")
            .RightText($"{Show.Of(Problem.Parse("A, B, C :: 1..5\nA + B = C and A < B").Constraints[0].ToRelation())}")
            .WrongText("[[2, 2, 4]]", "(2, 2, 4) does not satisfy")
            .WrongText("[[1, 5, 6]]", "outside 1..5")
            .WrongText("1 2 3; 1 3 4; 1 4 5", "Look again at A = 2")
            .Unreadable(
                [
                    [1, 2],
                ],
                "Each row has 3 values"
            );

        yield return For(ModellingExercises.Attacks)
            .Right((c, r, d, s) => c == d || r == s || c + r == d + s || c - r == d - s, "92 solutions")
            .Wrong(
                (c, r, d, s) => c == d || r == s || c - d == r - s,
                "Attacks(1, 2, 2, 1) gave false, but those squares share a diagonal"
            )
            .Wrong((c, r, d, s) => r == s || Math.Abs(c - d) == Math.Abs(r - s), "share a column")
            .UnreadableText("same row", "takes code, not text");

        const string cells = "A, B, C, D, E, F, G, H, I :: 1..9";
        string[] squares =
        [
            "276951438",
            "294753618",
            "438951276",
            "492357816",
            "618753294",
            "672159834",
            "816357492",
            "834159672",
        ];
        var rows = squares.Select(square => $"[{string.Join(", ", square.ToCharArray())}]");
        yield return For(ModellingExercises.MagicSquare)
            .Right(MagicByLambda(Lines), "too slow to search in full")
            .RightText(
                $"{cells}, alldifferent([A, B, C, D, E, F, G, H, I]), E = 5, A + I = 10, B + H = 10, "
                    + "C + G = 10, D + F = 10, A + B + C = 15, A + D + G = 15"
            )
            .Wrong(Magic((p, cell) => p.Require(cell, v => squares.Contains(string.Concat(v)))), InPlace)
            .Wrong(MagicByLambda(Lines[..6]), "breaks this rule")
            .Wrong(MagicByLambda(Lines[..7]), "C + E + G is 15")
            .Wrong(MagicByLambda([.. Lines[..3], .. Lines[6..]]), "breaks this rule")
            .Wrong(
                Magic((p, cell) => p.Require(cell, v => Lines.All(l => l.Sum(i => v[i]) == 15))),
                "each number is used once"
            )
            .WrongText($"{cells}, E = 5", "each number is used once")
            .WrongText($"{cells}, table([A, B, C, D, E, F, G, H, I], [{string.Join(", ", rows)}])", InPlace);

        const string talks = "Logic, Games, Robots, Vision, Ethics :: 1..5, Logic < Games";
        const string oneRoom = $"{talks}, alldifferent([Logic, Games, Robots, Vision, Ethics])";
        const string ethics = "Ethics = 5 or (Ethics = 1 and Games = 5)";
        yield return For(ModellingExercises.Talks)
            .RightText($"{oneRoom}, Robots = Vision + 1 or Vision = Robots + 1, {ethics}")
            .WrongText(talks, "no two talks share a slot")
            .WrongText($"{oneRoom}, Robots + 1 = Vision, {ethics}", "rejects it, because of Robots + 1 = Vision");

        yield return For(ModellingExercises.Diagnosis)
            .Right("lit1 = True; position1 = DOWN; Lit2 = 0")
            .Wrong("Position1 = up, Lit1 = false", "with a switch that is ok")
            .Wrong("Switch1 = broken", "You cannot see Switch1")
            .Wrong("Lit1 = true, Lit1 = false", "No model has those observations")
            .Unreadable("Position1 = dwon", "Did you mean 'down'?");
    }

    private static IEnumerable<Samples> Trees()
    {
        yield return For(DecisionTreeExercises.Nodes)
            .Right(32)
            .Wrong(24, "number of leaves")
            .Wrong(33, "You counted the root");

        Problem walked = Problem.Parse("A, B, C :: 1..3, A > B, B != C, A + C = 4");
        yield return For(DecisionTreeExercises.Walk)
            .Right("a = 1; b = 1; b = 2; b = 3; a = 2; b = 1; c = 1; c = 2")
            .Right("A1 → B1 → B2 → B3 → A2 → B1 → C1 → C2")
            .Right($"{Show.Of(new Backtracking().Trace(walked))}")
            .Wrong("A=1, B=1, A=2", "right up to node 2, B = 1. That one breaks A > B, and B has more values")
            .Wrong("A=1, B=1, 2, 3, A=2, B=1, C=1, 2, 3", "the search stops there")
            .Wrong("A=0", "A must take a value from its domain")
            .Unreadable("A=1, B=1, B=2, …", "Dots stand between");

        const string five = "A, B, C, D, E :: 1..6";
        yield return For(DecisionTreeExercises.SmallConstraints)
            .RightText($"{five}, A - B < 0, B - C < 0, C - D < 0, D - E < 0, A <= 2")
            .WrongText(
                $"{five}, max(A - B, B - C) < 0, max(C - D, D - E) < 0",
                "takes 1,098 nodes to count them. The target is 342"
            )
            .WrongText($"{five}, A <= B, B <= C, C <= D, D <= E", "breaks this rule");

        yield return For(DecisionTreeExercises.BestOrder)
            .Right("cdeba")
            .Right($"{VariableOrder.Fixed("C", "D", "E", "B", "A")}")
            .Wrong("A B C D E", "of the 120 orders take fewer")
            .Wrong("E < D < C < B < A", "of the 120 orders take fewer")
            .Unreadable("C D E B", "leaves out A")
            .Unreadable("C D E B B", "names B twice");

        static IEnumerable<Constraint> On(SearchState state, Variable x) =>
            state.Problem.Constraints.Where(c => c.Scope.Contains(x));
        static IEnumerable<Variable> AssignedWith(SearchState state, Variable x) =>
            On(state, x).SelectMany(c => c.Scope).Where(state.IsAssigned);

        const string links = "with assigned variables; but";
        yield return For(DecisionTreeExercises.MostConnected)
            .Right(s => s.Unassigned.OrderBy(x => On(s, x).Count(c => !c.Scope.All(y => !s.IsAssigned(y)))).Last())
            .Wrong(s => s.Unassigned.First(), links)
            .Wrong(s => s.Unassigned.MaxBy(x => On(s, x).Count()), links)
            .Wrong(s => s.Unassigned.MaxBy(x => AssignedWith(s, x).Distinct().Count()), links)
            .Wrong(s => s.Unassigned.MaxBy(x => AssignedWith(s, x).Count()), links)
            .Wrong(s => s.Problem.Variables[0], "not one of state.Unassigned");

        static IEnumerable<int> Around(SearchState state, Variable x, double middle) =>
            state.Values(x).OrderBy(value => Math.Abs(value - middle));

        const string midpoint = "from the midpoint";
        yield return For(DecisionTreeExercises.MiddleFirst)
            .Right(
                (s, x) => s.Values(x).Reverse().OrderBy(v => Math.Abs((2 * v) - s.Values(x).Min() - s.Values(x).Max()))
            )
            .Wrong((s, x) => s.Values(x), midpoint)
            .Wrong((s, x) => Around(s, x, s.Values(x).Average()), midpoint)
            .Wrong((s, x) => Around(s, x, (s.Values(x).Min() + s.Values(x).Max()) / 2), midpoint)
            .Wrong((s, x) => Around(s, x, ((int)x.Domain.First() + (int)x.Domain.Last()) / 2.0), midpoint);
    }

    private static IEnumerable<Samples> Propagation()
    {
        yield return For(PropagationExercises.ForwardCheck)
            .Right("X3 ∈ {green, blue}, X4 ∈ {green}, X5 ∈ {green, blue}")
            .Right("X3, X5 :: [blue, green], X4 :: green")
            .Right("X1 = red, X2 = yellow, X3 :: [green, blue], X4 = green, X5 :: [green, blue]")
            .Wrong("X3, X4, X5 :: [green, blue]", "You kept blue for X4, but X4 ≠ blue rules it out")
            .Wrong("X3, X5 :: [blue], X4 :: [green]", "You removed green from X3, but this level keeps it")
            .Unreadable("X3, X5 :: [green, blue], X4 ≠ blue", "'≠' has no meaning here")
            .Unreadable("X3, X5 :: [green, blue]", "says nothing of X4");

        static bool RemoveUnless(SearchState state, Arc arc, Func<int, bool> keeps)
        {
            int[] gone = [.. state.Values(arc.From).Where(a => !keeps(a))];
            Array.ForEach(gone, a => state.Remove(arc, a));
            return gone is not [];
        }

        static bool FirstAllows(Arc arc, int a, int b) =>
            arc.Constraints[0].Scope[0].Equals(arc.From)
                ? arc.Constraints[0].Allows(a, b)
                : arc.Constraints[0].Allows(b, a);

        yield return For(PropagationExercises.Revise)
            .Right((s, arc) => Revise(s, arc), "They are equal")
            .Right((s, arc) => Revise(s, arc) & s.Values(arc.From).All(a => s.HasSupport(arc, a)))
            .Wrong((_, _) => false, "but no value of")
            .Wrong((s, arc) => Revise(s, arc) || true, "pruned rightly but returned true")
            .Wrong(
                (s, arc) => RemoveUnless(s, arc, a => s.Values(arc.To).Any(b => FirstAllows(arc, a, b))),
                "but no value of"
            )
            .Wrong((_, _) => Array.Empty<bool>()[0], "your code threw IndexOutOfRangeException")
            .Wrong(
                (s, arc) => RemoveUnless(s, arc, a => s.HasSupport(arc, a)),
                $"{LeftToLibrary} SearchState.HasSupport"
            );

        Problem chain = Problem.Parse("A, B, C, D :: 1..5, A < B, B < C, C < D, B + D = 8");
        yield return For(PropagationExercises.PartialLookAhead)
            .Right($"{Show.Of(Inference.PartialLookAhead.Propagate(chain, ("A", 1)))}")
            .Wrong("B :: 2..4, C :: 1..4, D :: 1..5", "You kept 2 for B, but no value that D has")
            .Wrong("B = 3, C = 4, D = 5", "You removed 4 from B, but this level keeps it: it is in no solution");

        yield return For(PropagationExercises.WeakestLevel)
            .RightText($"{Inference.PartialLookAhead}")
            .Wrong(Inference.ArcConsistency, "a weaker one fails too")
            .Wrong(Inference.ForwardChecking, "leaves every region a colour")
            .Unreadable(Inference.PathConsistency, "Choose among");

        static bool Cascade(SearchState state, Variable x, Func<Arc, bool, bool> goesOn)
        {
            foreach (Arc arc in state.ArcsInto(x))
            {
                bool shrunk = ForwardChecking.Revise(state, arc);
                bool follows = state.Size(arc.From) == 1 && goesOn(arc, shrunk);
                if (state.Size(arc.From) == 0 || (follows && !Cascade(state, arc.From, goesOn)))
                {
                    return false;
                }
            }

            return true;
        }

        static bool FromEverySingleton(SearchState state, Variable x)
        {
            HashSet<Variable> seen = [];
            return Cascade(state, x, (arc, _) => seen.Add(arc.From));
        }

        const string stronger = "That loses no solution, but it is more than this level does";
        yield return For(PropagationExercises.Cascade)
            .Right((s, x) => Cascade(s, x, (_, shrunk) => shrunk))
            .Wrong(Inference.ForwardChecking.Infer, "you returned true, but a domain becomes empty")
            .Wrong(Inference.ArcConsistency.Infer, stronger)
            .Wrong(FromEverySingleton, stronger)
            .Wrong((_, _) => false, "you returned false; the rule leaves");

        yield return For(PropagationExercises.MacWins)
            .RightText("A, B, C, D, E, F, G, H, I, Y, Z :: 1..9, Y < Z, Z < Y", "makes at least")
            .Wrong(Problems.Queens(6), "at least ten times")
            .WrongText("A, B :: 1..3, minimize A", "no check at all");
    }

    private static IEnumerable<Samples> Smarter()
    {
        yield return For(SmarterSearchExercises.VariablePicks)
            .Right("NSW, SA, Q, NT, V, WA and T")
            .Right("sa = green, q = blue, nt = red, wa = blue, v = blue, t = red")
            .Wrong("Q SA", "but another has 2 values and degree 4")
            .Wrong("SA Q", "Right so far")
            .Unreadable("SA Queensland", "'Queensland' is not a variable");

        static int Left(SearchState state, Variable x, int a) =>
            state.ArcsFrom(x).Sum(arc => state.Values(arc.To).Count(b => state.Allows(arc, a, b)));
        static int Broken(SearchState state, Arc arc, int a, int b) =>
            arc.Constraints.Count(c => !(c.Scope[0].Equals(arc.From) ? c.Allows(a, b) : c.Allows(b, a)));
        static IEnumerable<int> MostLeft(SearchState state, Variable x) =>
            state.Values(x).OrderByDescending(a => Left(state, x, a));

        ValueOrder library = ValueOrder.LeastConstraining;
        yield return For(SmarterSearchExercises.LeastConstraining)
            .Right(MostLeft, "on a single board it can lose")
            .Right(ValueOrder.From(MostLeft).Order)
            .Wrong((s, x) => s.Values(x), "rules out")
            .Wrong((s, x) => s.Values(x).OrderBy(a => Left(s, x, a)), "rules out")
            .Wrong(
                (s, x) =>
                    s.Values(x).OrderBy(a => s.ArcsFrom(x).Sum(arc => s.Values(arc.To).Sum(b => Broken(s, arc, a, b)))),
                "rules out"
            )
            .Wrong((state, x) => ValueOrder.LeastConstraining.Order(state, x), LeftToLibrary)
            .Wrong(library.Order, LeftToLibrary);

        yield return For(SmarterSearchExercises.ConflictSet)
            .Right("{c, b, a}")
            .Right("Z: A = 1, B = 3 e C = 2")
            .Wrong("A B C D", "D is not in the set")
            .Wrong("A B", "Which is the oldest assignment that Z = 2 clashes with?");

        yield return For(SmarterSearchExercises.CbjWins)
            .RightText("A, B, C, D, E, F, G, H, I :: 1..9, Y, Z :: 1..2, alldifferent([A, Y, Z])", "takes at least")
            .Wrong(Problems.Australia(), "Backjumping must take")
            .Wrong(Problems.Abc(), "Use != constraints only, and A < B is not one");

        yield return For(SmarterSearchExercises.NoGood)
            .Right("nt = Blue and nsw = red")
            .Wrong("WA = red, Q = red", "this solution has both")
            .Wrong("WA = red, NT = red", "Those regions touch")
            .Unreadable("WA = red", "each of two regions");

        yield return For(SmarterSearchExercises.DiscrepancyRank)
            .Right(9)
            .Wrong(6, "Leaf number 6 is 1100, from round 2")
            .Wrong(11, "fits Harvey and Ginsberg's rounds")
            .Wrong(0, "counted from 1");
    }
}
