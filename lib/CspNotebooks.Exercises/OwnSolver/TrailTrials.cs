using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>Checks a student's domains: all short series of calls, some long ones, and that none copies.</summary>
internal static class TrailTrials
{
    private const int MostCalls = 5;

    /// <summary>The variables and the values of the problem that is too large to copy.</summary>
    private const int Large = 100;

    /// <summary>A copy takes at least a bit for each value, and an entry of a trail a few dozen bytes.</summary>
    private const int MostBytes = Large * Large / 8;

    public static string Check(Func<SearchRun, IDomains> create)
    {
        Problem small = Square(2);
        List<Call[]> series =
        [
            [],
        ];
        for (int length = 0; length <= MostCalls; length++)
        {
            series.ForEach(calls => Try(create, small, calls));
            series = [.. series.SelectMany(calls => Next(small, calls).Select(Call[] (next) => [.. calls, next]))];
        }

        Problem larger = Square(3);
        var random = new SeededRandom(1);
        for (int trial = 0; trial < 100; trial++)
        {
            List<Call> calls = [];
            while (calls.Count < 6 + (trial / 4))
            {
                Call[][] kinds = [.. Next(larger, calls).GroupBy(call => call.GetType(), (_, same) => same.ToArray())];
                Call[] kind = kinds[random.Next(kinds.Length)];
                calls.Add(kind[random.Next(kind.Length)]);
            }

            Try(create, larger, calls);
        }

        CheckApart(create, small);
        CheckNoCopy(create);
        return "Every undo brought back just the domains of its mark, and nothing was copied.";
    }

    private static Problem Square(int size)
    {
        var problem = new Problem();
        for (int i = 0; i < size; i++)
        {
            problem.Variable(i < 26 ? $"{(char)('A' + i)}" : $"X{i}", 1, size);
        }

        return problem;
    }

    /// <summary>The calls that may follow some. An undo spoils the marks that were taken after its own.</summary>
    private static IEnumerable<Call> Next(Problem problem, IReadOnlyList<Call> calls)
    {
        List<int> marks = [];
        foreach (Call call in calls)
        {
            if (call is Mark(int taken))
            {
                marks.Add(taken);
            }
            else if (call is Undo(int used))
            {
                marks.RemoveAll(mark => mark > used);
            }
        }

        var removals = problem.Variables.SelectMany(x => x.Domain.Codes.Select(value => new Remove(x, value)));

        // The last value of the last variable would show nothing that the others do not.
        return [.. removals.SkipLast(1), new Mark(calls.OfType<Mark>().Count() + 1), .. marks.Select(m => new Undo(m))];
    }

    private static void Try(Func<SearchRun, IDomains> create, Problem problem, IReadOnlyList<Call> calls)
    {
        int told = 0;
        int due = 0;
        var yours = new Bench(problem, _ => told++);
        var right = new Bench(problem, _ => due++);
        string input = calls is [] ? $"{right}" : $"{right} and the calls {string.Join("; ", calls)}";
        IDomains domains = Trials.Call(input, () => Play(create(yours.Run), calls));
        Play(right.Domains, calls);

        string left = Trials.Call(input, () => Bench.Describe(domains, yours.Variables));
        Unless(left == $"{right}", $"With {input}, you have {left}. It should be {right}.");
        Unless(
            Trials.Call(input, () => yours.Variables.All(x => ReadsRight(domains, x))),
            $"With {input}, your Size or Contains disagrees with your Values, or Values is not a copy."
        );
        Unless(
            told == due,
            $"With {input}, you called run.Pruned {Prose.Count(told, "time")}, but {Prose.Count(due, "value")} went. "
                + "Call it once for each value that really goes."
        );
    }

    private static bool ReadsRight(IDomains domains, Variable x)
    {
        int[] values = domains.Values(x);
        bool isCopy = values is [] || !ReferenceEquals(values, domains.Values(x));
        bool knowsEach = x.Domain.Codes.All(value => domains.Contains(x, value) == values.Contains(value));
        return isCopy && knowsEach && domains.Size(x) == values.Length;
    }

    private static IDomains Play(IDomains domains, IEnumerable<Call> calls)
    {
        Dictionary<int, int> marks = [];
        foreach (Call call in calls)
        {
            switch (call)
            {
                case Remove(var x, int value):
                    domains.Remove(x, value);
                    break;
                case Mark(int number):
                    marks[number] = domains.Mark();
                    break;
                case Undo(int number):
                    domains.Undo(marks[number]);
                    break;
            }
        }

        return domains;
    }

    /// <summary>An experiment makes several runs at once.</summary>
    private static void CheckApart(Func<SearchRun, IDomains> create, Problem problem)
    {
        IDomains first = create(new Bench(problem).Run);
        IDomains second = create(new Bench(problem).Run);
        Variable x = problem.Variables[0];
        int firstMark = first.Mark();
        int secondMark = second.Mark();
        second.Remove(x, 1);
        first.Undo(firstMark);
        bool areApart = first.Size(x) == 2 && second.Size(x) == 1;
        second.Undo(secondMark);
        Unless(
            areApart && second.Size(x) == 2,
            "The domains of two runs disturb each other. Keep the sets and the trail in fields that are not static."
        );
    }

    private static void CheckNoCopy(Func<SearchRun, IDomains> create)
    {
        Problem problem = Square(Large);
        IDomains domains = create(new Bench(problem).Run);

        // The least of many rounds leaves out a list that happens to grow, and the compiling of a first call.
        long bytes = problem.Variables.Min(BytesOfARound);
        Unless(
            bytes <= MostBytes,
            $"With {Large} variables of {Large} values, one Mark, Remove and Undo take {Prose.Number(bytes)} bytes of "
                + "new memory. So you copy domains. Record only the value that goes."
        );

        long BytesOfARound(Variable x)
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            int mark = domains.Mark();
            domains.Remove(x, 1);
            domains.Undo(mark);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    private abstract record Call;

    private sealed record Remove(Variable Variable, int Value) : Call
    {
        public override string ToString() => $"Remove({Variable}, {Value})";
    }

    private sealed record Mark(int Number) : Call
    {
        public override string ToString() => $"m{Number} = Mark()";
    }

    private sealed record Undo(int Number) : Call
    {
        public override string ToString() => $"Undo(m{Number})";
    }
}
