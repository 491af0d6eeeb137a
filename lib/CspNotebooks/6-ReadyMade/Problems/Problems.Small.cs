namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>A &lt; B and B &lt; C, over 1..4.</summary>
    public static Problem Abc()
    {
        var problem = new Problem("A < B < C");
        Variable Letter(string name) => problem.Variable(name, 1, 4);
        var a = Letter("A");
        var b = Letter("B");
        var c = Letter("C");
        return problem.SubjectTo(a < b, b < c);
    }

    /// <summary>
    /// X0 &lt; X1 &lt; X2 &lt; X3, with X0 = 0 and the others in 1..3. Each level of propagation leaves something
    /// different.
    /// </summary>
    public static Problem Chain()
    {
        var problem = new Problem("Chain");
        Variable[] x = [problem.Variable("X0", [0]), .. problem.Numbered("X", 3, 1, 3)];
        return problem.SubjectTo(x[0] < x[1], x[1] < x[2], x[2] < x[3]);
    }

    /// <summary>At which of four times a robot does each of five activities.</summary>
    public static Problem DeliveryRobot()
    {
        var problem = new Problem("Delivery robot");
        Variable Activity(string name) => problem.Variable(name, 1, 4);
        var a = Activity("A");
        var b = Activity("B");
        var c = Activity("C");
        var d = Activity("D");
        var e = Activity("E");
        return problem.SubjectTo(b != 3, c != 2, a != b, b != c, c < d, a == d, e < a, e < b, e < c, e < d, b != d);
    }

    /// <summary>
    /// Two lights behind one breaker, each with its switch. Require what you observe; each solution is then a
    /// diagnosis.
    /// </summary>
    public static Problem Circuit()
    {
        var problem = new Problem("Circuit");
        var power = problem.Boolean("Power");
        var breaker = problem.Variable("Breaker", ["ok", "tripped"]);
        var main = problem.Boolean("Main");
        problem.Require(main.Iff(power & breaker == "ok"));
        for (int i = 1; i <= 2; i++)
        {
            var position = problem.Variable($"Position{i}", ["up", "down"]);
            var status = problem.Variable($"Switch{i}", ["ok", "upside_down", "short", "intermittent", "broken"]);
            var wire = problem.Boolean($"Wire{i}");
            var bulb = problem.Variable($"Bulb{i}", ["ok", "broken"]);
            var lit = problem.Boolean($"Lit{i}");

            // An intermittent switch that is up may or may not conduct.
            var closed =
                (status == "ok" & position == "up")
                | (status == "upside_down" & position == "down")
                | status == "short";
            var unsure = status == "intermittent" & position == "up";
            var conducts = (main & closed).Implies(wire) & wire.Implies(main & (closed | unsure));
            problem.Require(
                new Formula(conducts, $"{wire} is live when {main} is and {status} conducts in {position}")
            );
            problem.Require(lit.Iff(wire & bulb == "ok"));
        }

        return problem;
    }
}
