using CspNotebooks.Views;

namespace CspNotebooks.Exercises;

/// <summary>The "why?" questions of notebook 12.</summary>
internal static class GradientQuestions
{
    public static Question[] All =>
        [
            new(
                "shorter-steps",
                "On x², the steps get shorter as the descent nears the minimum. Why?",
                Answer: "A step is η times the slope, and the slope gets gentler there.",
                Reason: "The slope where it stands is all that descent knows, and η stays the same.",
                [
                    new("The algorithm lowers η as it goes, so as not to overshoot.", EtaStays),
                    new("A step is a fixed share of the distance left, on any function.", StepsGrow),
                ]
            ),
            new(
                "zigzag",
                "Why does descent zigzag in a narrow valley?",
                Answer: "The gradient points mostly across the valley, and the step overshoots that way.",
                Reason: "The steepest way down is at right angles to the contour, and need not aim at the minimum.",
                [
                    new(
                        "It changes one variable at a time, as local search does, and so must keep turning.",
                        RoundBowl
                    ),
                    new("The gradient aims at the minimum, and only a badly chosen η spoils the path.", BestSteps),
                ]
            ),
            new(
                "converged",
                "A descent with a small step has converged. What do you know about the point?",
                Answer: "The ground is level there. If the function is convex, it is a global minimum.",
                Reason: "Descent tests only the gradient, which is also zero at a saddle or a level inflection.",
                [
                    new("It is at least a local minimum, since every step went down and now none does.", Saddle),
                    new("It is the global minimum, if the function has one and no other local minimum.", Ledge),
                ]
            ),
        ];

    private static Counterexample EtaStays()
    {
        var vee = SmoothFunction.Of(x => Dual.Abs(x), "|x|");
        Descent descent = new GradientDescent
        {
            Step = 0.4,
            Budget = new() { Steps = 12 },
        }.Run(vee, 1.8);
        const string reply =
            "The slope of |x| never gets gentler. Every step is as long as the first, "
            + "and the descent jumps across the minimum for ever.";
        bool allAlike = Lengths(descent).All(length => Math.Abs(length - 0.4) < 1e-9);
        return new(reply, descent, Refutes: allAlike && descent.Oscillates);
    }

    private static Counterexample StepsGrow()
    {
        var dip = SmoothFunction.Of(x => 1 - Dual.Exp(-x * x), "1 − exp(−x²)");
        Descent descent = new GradientDescent { Step = 0.3 }.Run(dip, 2);
        double[] lengths = Lengths(descent);
        string reply =
            "Descent does not know where the minimum is. Far from this one the ground is nearly level, so the first "
            + $"step is {Prose.Rounded(lengths[0])} long. Closer in, a step is {Prose.Rounded(lengths.Max())} long.";
        return new(reply, descent, Refutes: lengths.Max() > 10 * lengths[0]);
    }

    private static Counterexample RoundBowl()
    {
        var bowl = SmoothFunction.Of((x, y) => x * x + y * y, "x² + y²");
        Descent descent = new GradientDescent { Step = 0.15 }.Run(bowl, -4, 2);
        const string reply =
            "Every step changes all the variables at once. In a round bowl the path is a straight line.";
        bool isStraight = descent.Path.All(at => Math.Abs(at.Point[0] + 2 * at.Point[1]) < 1e-9);
        return new(reply, descent, Refutes: isStraight);
    }

    private static Counterexample BestSteps()
    {
        var trough = SmoothFunction.Of((x, y) => x * x + 6 * y * y, "x² + 6y²");
        Descent descent = new GradientDescent { Step = StepRule.Search }.Run(trough, -4, 1);
        string reply =
            "Here every step goes to the lowest point in its direction. If the gradient aimed at the minimum, "
            + $"one step would do. It takes {descent.Steps}, and still zigzags.";
        bool zigzags = descent.Path[1].Point[1] < 0 && descent.Path[2].Point[1] > 0;
        return new(reply, descent, Refutes: zigzags);
    }

    private static Counterexample Saddle()
    {
        var saddle = SmoothFunction.Of((x, y) => x * x - y * y, "x² − y²");
        Descent descent = new GradientDescent { Step = 0.1 }.Run(saddle, 2, 0);
        const string reply =
            "From (2, 0) the slope in y is always zero, so the descent ends at the saddle (0, 0). "
            + "Any change of y would go lower.";
        bool lowerNearby = saddle.Value(descent.Point[0], 0.01) < descent.Value;
        return new(reply, descent, Refutes: descent.Outcome == DescentOutcome.Converged && lowerNearby);
    }

    private static Counterexample Ledge()
    {
        var ledge = SmoothFunction.Of(x => 3 * Dual.Pow(x, 4) - 4 * Dual.Pow(x, 3), "3x⁴ − 4x³");
        var careful = new GradientDescent { Step = 0.05 };
        Descent stuck = careful.Run(ledge, -0.5);
        Descent lucky = careful.Run(ledge, 1.2);
        const string reply =
            "The only local minimum of 3x⁴ − 4x³ is the global one, at 1. From the left, the descent comes to rest on "
            + "the ledge at 0. Move the slider for a start on the right.";
        bool stopsShort = stuck.Outcome == DescentOutcome.Converged && stuck.Value > lucky.Value + 0.5;
        return new(reply, Show.Slider(stuck, lucky), Refutes: stopsShort);
    }

    /// <summary>How long each step of a descent in one variable is.</summary>
    private static double[] Lengths(Descent descent)
    {
        double[] places = [.. descent.Path.Select(at => at.Point[0])];
        return [.. places.Zip(places.Skip(1), (from, to) => Math.Abs(to - from))];
    }
}
