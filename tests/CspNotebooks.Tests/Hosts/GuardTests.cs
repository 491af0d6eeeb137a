using CspNotebooks.Exercises;
using CspNotebooks.Interactive;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace CspNotebooks.Tests;

/// <summary>The guards on Roslyn's scripts alone. KernelTests has them in the real kernel.</summary>
public class GuardTests
{
    private static readonly ScriptOptions Options = ScriptOptions
        .Default.AddImports(
            "System",
            "System.Collections.Generic",
            "System.Linq",
            "System.Threading",
            "System.Threading.Tasks"
        )
        .AddImports("CspNotebooks", "CspNotebooks.Exercises")
        .AddReferences(typeof(Enumerable).Assembly, typeof(Queryable).Assembly, typeof(Parallel).Assembly)
        .AddReferences(typeof(Problem).Assembly, typeof(Verdict).Assembly, typeof(View).Assembly)
        .AddReferences(typeof(Microsoft.CSharp.RuntimeBinder.Binder).Assembly);

    private static readonly Task<ScriptState<object>> Empty = CSharpScript.RunAsync("", Options);

    /// <summary>One cell for each construct that a guard goes into or around.</summary>
    public static TheoryData<string> Constructs =>
        [
            "int s = 0; for (int i = 0; i < 4; i++) if (i == 1) continue; else s += i; s",
            "int s = 0; do s++; while (s < 3); while (s < 9) s += 2; foreach (var (a, b) in new[] { (1, 2) }) s += a * b; s",
            "int s = 0; for (int i = 0; i < 3; i++) for (int j = 0; j < i; j++) while (s < i * j) s++; s",
            "int F(int n) { again: if (n < 5) { n++; goto again; } switch (n) { case 5: goto case 6; case 6: return 7; } return 0; } F(0)",
            "int F(int n) { while (true) { if (++n > 3) return n; } } F(0)",
            "Func<int, Func<int, int>> add = x => y => x + y; add(1)(2)",
            "var seen = new List<int>(); new List<int> { 1, 2 }.ForEach(x => seen.Add(x)); seen.Sum(x => x * 0.5)",
            "int n = 0; Action count = () => n++; count(); Func<int> fail = () => throw new Exception(); n",
            "var square = (int x) => x * x; Func<int> old = delegate { return 2; }; square(old())",
            "var xs = new[] { 1 }; ref int First(int[] all) => ref all[0]; First(xs) = 5; xs[0]",
            "void Nothing() => Math.Abs(1); int Fail() => throw new Exception(); Nothing(); 1",
            "int F()\n  // why\n  =>\n  3 // three\n  ;\nF()",
            "int Outer(int n) { return Inner(n); static int Inner(int m) => m + 1; } Outer(1)",
            "async Task<int> F() => await Task.FromResult(2); async Task G() => await Task.Yield(); await G(); await F()",
            "Func<Task> f = async () => await Task.Delay(1); await f(); await Task.Run(() => 3)",
            "IEnumerable<int> Up() { for (int i = 0; ; i++) yield return i; } Up().Take(3).Sum()",
            "System.Linq.Expressions.Expression<Func<int[], int>> e = xs => xs.Sum(x => x + 1); e.ToString()",
            "(from x in new[] { 1, 2 }.AsQueryable() where x > 1 select x).Where(x => x < 5).Expression.ToString()",
            "(from x in new[] { 1, 2 } from y in new[] { 1, 2 } where x < y select x + y).Single()",
            "(from x in new object[] { 1, \"a\" } where x is int n && n > 0 select x).Count()",
            "class C { int x; public C() => x = 1; public int X { get => x; set => x = value; } public int this[int i] => i + x; "
                + "public static C operator +(C a, C b) => a; public static implicit operator int(C c) => c.X; ~C() => x = 0; } "
                + "(int)(new C { X = 4 } + null) + new C()[1]",
            "record Leaf(int V); record Tree(Leaf L) { public Leaf Other { get; } = new(2); public Tree() : this(new Leaf(1)) { } } "
                + "new Tree().ToString()",
            "interface I { int F() => 1; int G(); } struct S : I { public readonly int G() => 2; } ((I)new S()).F()",
            "int F() { try { throw new Exception(); } catch (ArgumentException) { return 1; } catch { return 2; } } F()",
            "int F() { try { throw new Exception(\"a\"); } catch (Exception e) when (e.Message == \"b\" || e.Message is string) { return 1; } } F()",
            "int F() { try { throw new Exception(); } catch (Exception) when (false) { return 1; } catch when (true) { return 2; } } F()",
            "$\"{new[] { 1, 2 }.Sum(x => x * 2),5:0.0} {{ {string.Concat(new[] { 1 }.Select(x => $\"{x}\"))}\"",
            "$$\"\"\"{ {{new[] { 1, 2 }.Sum(x => x * 2)}} }\"\"\"",
            "var p = new Problem(); var a = p.Variable(\"A\", 1, 3); p.Require(a, x => x > \"1\".Length).ToString()",
            "var p = new Problem(); var a = p.Variable(\"A\", 1, 3); p.Require(a, x => x > 1, \"mine\").ToString()",
            "SmoothFunction.Of((x, y) =>\n x * y).Name",
            "dynamic d = 2; Func<dynamic, dynamic> twice = x => x * 2; (int)twice(d)",
            "int Line([System.Runtime.CompilerServices.CallerLineNumber] int n = 0) => n;\nThread\n.Sleep(0);\nLine()",
            "#define ON\nusing System.Text;\n#if ON\nint F() => 1;\n#else\nint F() => 2;\n#endif\nF()",
        ];

    [Theory]
    [MemberData(nameof(Constructs))]
    public async Task A_guarded_cell_means_what_it_meant(string code)
    {
        object plain = (await (await Empty).ContinueWithAsync(code, Options)).ReturnValue;
        Assert.NotNull(plain);
        Assert.Equal(plain, await Run(code));
    }

    [Theory]
    [InlineData("while (true) { }")]
    [InlineData("for (;;);")]
    [InlineData("do { continue; } while (true);")]
    [InlineData("foreach (long i in Enumerable.InfiniteSequence(0L, 1)) { }")]
    [InlineData("again: goto again;")]
    [InlineData("Enumerable.InfiniteSequence(0L, 1).First(n => n < 0)")]
    [InlineData("(from n in Enumerable.InfiniteSequence(0L, 1) where n < 0 select n).First()")]
    [InlineData("long Fib(int n) => n < 2 ? n : Fib(n - 1) + Fib(n - 2); Fib(90)")]
    [InlineData("while (true) { try { while (true) { } } catch { } }")]
    [InlineData("while (true) Thread.Sleep(1_000_000);")]
    [InlineData("while (true) { try { await Task.Delay(-1); } catch (Exception) { } }")]
    [InlineData("await Task.Run(() => { while (true) { } });")]
    [InlineData("Parallel.For(0, 3, _ => { while (true) { } });")]
    public async Task Stop_ends_a_loop(string code)
    {
        Exception error = await Record.ExceptionAsync(() => Run(code, stopAfter: 300));
        Assert.True(
            (error?.InnerException ?? error) is SearchStoppedException or OperationCanceledException,
            $"{error}"
        );
    }

    [Theory]
    [InlineData("int Deep(int n) => 1 + Deep(n + 1); Deep(0)", "Deep calls itself")]
    [InlineData("void Outer() { void Inner() { Inner(); } Inner(); } Outer();", "Inner calls itself")]
    [InlineData("string Help() => $\"{1}\"; void Walk() { Help(); Walk(); } Walk();", "Walk calls itself")]
    [InlineData(
        "bool Odd(int n) => Even(n); bool Even(int n) => new[] { n }.Any(m => Odd(m)); Odd(1)",
        "Even and Odd call each"
    )]
    [InlineData("int A(int n) => B(n) + 1; int B(int n) => C(n); int C(int n) => A(n); A(1)", "A, B and C call each")]
    [InlineData("int Wrap<T>(int n) => Wrap<int>(n) + 1; Wrap<string>(1)", "Wrap calls itself")]
    [InlineData(
        "class Top { public virtual int F() => 0; } class Low : Top { public override int F() => ((Top)this).F(); } new Low().F()",
        "F calls itself"
    )]
    [InlineData("Func<int, int> again = null; again = n => again(n) + 1; again(0)", "again calls itself")]
    [InlineData("class Box { public int Size => Size + 1; } new Box().Size", "Size calls itself")]
    [InlineData("class Box { public int Size { set { Size = value; } } } new Box().Size = 1;", "Size calls itself")]
    [InlineData(
        "class Box { public override string ToString() => \"a\" + this; } $\"{new Box()}\"",
        "ToString calls itself"
    )]
    [InlineData(
        "class Box { public static bool operator ==(Box a, Box b) => a == null; public static bool operator !=(Box a, Box b) => false; } new Box() == null",
        "The operator calls"
    )]
    [InlineData("class Node { Node next = new(); } new Node()", "The constructor of Node calls")]
    [InlineData(
        "IEnumerable<int> All() { foreach (int x in All()) yield return x; } All().Count()",
        "All calls itself"
    )]
    [InlineData("async Task Wait() { await Wait(); } await Wait();", "Wait calls itself")]
    [InlineData(
        "int Retry() { try { return Retry(); } catch { throw; } finally { Math.Abs(1); } } Retry()",
        "Retry calls itself"
    )]
    [InlineData("int Hide() { try { return Hide(); } catch (Exception) { return 0; } } Hide()", "Hide calls itself")]
    public async Task Endless_recursion_is_an_error_that_names_the_function(string code, string start) =>
        Assert.StartsWith(start, (await Assert.ThrowsAnyAsync<ModelException>(() => Run(code))).Message);

    [Fact]
    public async Task A_deep_recursion_that_ends_is_left_alone() =>
        Assert.Equal(3000, await Run("int Depth(int n) => n == 0 ? 0 : 1 + Depth(n - 1); Depth(3000)"));

    [Fact]
    public async Task A_loaded_file_is_guarded_too()
    {
        using var scratch = new Scratch();
        string file = scratch.Write("mine.csx", "int Deep(int n) => 1 + Deep(n + 1);");
        Assert.StartsWith(
            "Deep calls",
            (await Assert.ThrowsAnyAsync<ModelException>(() => Run($"#load \"{file}\"\nDeep(0)"))).Message
        );
    }

    [Fact]
    public async Task A_checker_ends_a_loop_and_a_search_through_the_guards()
    {
        var exercise = new Exercise<Func<object>>("loop", answer => $"{Trials.Call("nothing", answer)}")
        {
            TimeLimit = TimeSpan.FromMilliseconds(200),
        };
        bool unwound = false;
        var spin = (Func<object>)await Run("(Func<object>)(() => { while (true) { } })");
        using var stopButton = new CancellationTokenSource();
        using (CellGuard.Watch(stopButton.Token))
        {
            Assert.Contains("loop that never ends", exercise.Check(spin).Message);
            Assert.Contains("loop that never ends", exercise.Check(Search).Message);
            Assert.Equal(Outcome.Passed, exercise.Check(() => 1).Outcome);
        }

        // An aborted thread would not have come back from its search.
        Assert.True(unwound);

        object Search() => unwound = new GenerateAndTest().Count(Problems.Queens(30)).StoppedBy == StopReason.Cancelled;
    }

    private static async Task<object> Run(string code, int stopAfter = Timeout.Infinite)
    {
        ScriptState earlier = await Empty;
        var cell = GuardedCell.Of(code, earlier.Script, Options);
        Assert.True(cell is not null, "It was left unguarded.");
        Script<object> script = earlier.Script.ContinueWith(cell.Code, Options.WithSourceResolver(cell.Files));
        Assert.Empty(script.Compile());
        using var stop = new CancellationTokenSource(stopAfter);
        using (CellGuard.Watch(stop.Token))
        {
            return (await Task.Run(() => script.RunFromAsync(earlier)).WaitAsync(TimeSpan.FromMinutes(1))).ReturnValue;
        }
    }
}
