namespace CspNotebooks;

public static partial class Problems
{
    /// <summary>A &lt; B and B &lt; C, over 1..4.</summary>
    public static Problem Abc()
    {
        var problem = new Problem("A < B < C");
        var (a, b, c) = (problem.Variable("A", 1, 4), problem.Variable("B", 1, 4), problem.Variable("C", 1, 4));
        problem.Require(a < b);
        problem.Require(b < c);
        return problem;
    }

    /// <summary>X0 &lt; X1 &lt; X2 &lt; X3, with X0 = 0 and the others in 1..3. Each level of propagation leaves something different.</summary>
    public static Problem Chain()
    {
        var problem = new Problem("Chain");
        Variable last = problem.Variable("X0", [0]);
        for (int i = 1; i <= 3; i++)
        {
            Variable next = problem.Variable($"X{i}", 1, 3);
            problem.Require(last < next);
            last = next;
        }

        return problem;
    }

    /// <summary>At which of four times a robot does each of five activities.</summary>
    public static Problem DeliveryRobot()
    {
        var problem = new Problem("Delivery robot");
        var (a, b, c, d, e) = (Activity("A"), Activity("B"), Activity("C"), Activity("D"), Activity("E"));
        Array.ForEach([b != 3, c != 2, a != b, b != c, c < d, a == d, e < a, e < b, e < c, e < d, b != d], condition => problem.Require(condition));
        return problem;

        Variable Activity(string name) => problem.Variable(name, 1, 4);
    }

    /// <summary>Two lights behind one breaker, each with its switch. Require what you observe; each solution is then a diagnosis.</summary>
    public static Problem Circuit()
    {
        var problem = new Problem("Circuit");
        var (power, breaker, main) = (problem.Boolean("Power"), problem.Variable("Breaker", ["ok", "tripped"]), problem.Boolean("Main"));
        problem.Require(main.Iff(power & breaker == "ok"));
        for (int i = 1; i <= 2; i++)
        {
            var position = problem.Variable($"Position{i}", ["up", "down"]);
            var status = problem.Variable($"Switch{i}", ["ok", "upside_down", "short", "intermittent", "broken"]);
            var (wire, bulb, lit) = (problem.Boolean($"Wire{i}"), problem.Variable($"Bulb{i}", ["ok", "broken"]), problem.Boolean($"Lit{i}"));

            // An intermittent switch that is up may or may not conduct.
            Term closed = (status == "ok" & position == "up") | (status == "upside_down" & position == "down") | status == "short";
            Term unsure = status == "intermittent" & position == "up";
            problem.Require(new Formula(
                (main & closed).Implies(wire) & wire.Implies(main & (closed | unsure)), $"{wire} is live when {main} is and {status} conducts in {position}"));
            problem.Require(lit.Iff(wire & bulb == "ok"));
        }

        return problem;
    }
}
