using CspNotebooks.Views;
using static CspNotebooks.Exercises.WrongAnswerException;

namespace CspNotebooks.Exercises;

/// <summary>The exercises of notebook 12.</summary>
public static class GradientExercises
{
    private static readonly Budget Brief = new() { Steps = 300 };

    /// <summary>How far you have come in this notebook.</summary>
    public static View Progress => Scoreboard.Of(TwoSteps.Id, CriticalStep.Id, Descend.Id, ByHand.Id, Valley.Id, Model.Id);

    /// <summary>Exercise 1 of notebook 12. Pass your answer to its Check.</summary>
    public static Exercise<double[]> TwoSteps { get; } = new(
        "two-steps",
        answer =>
        {
            var h = SmoothFunction.Of(x => (x * x) - (4 * x));
            Descent right = new GradientDescent { Step = 0.25, Budget = Brief }.Run(h, 6);
            Unless(answer.Length == 2, "Give two numbers: x after the first step, and after the second.");
            foreach (int step in new[] { 1, 2 })
            {
                double from = right.Path[step - 1].Point[0], slope = h.Gradient(from)[0];
                Unless(Math.Abs(answer[step - 1] - right.Path[step].Point[0]) < 1e-6, Math.Abs(answer[step - 1] - (from + (0.25 * slope))) < 1e-6
                    ? $"Step {step} goes uphill. Subtract η times the slope."
                    : $"Step {step} starts at {Prose.Real(from)}, where the slope is {Prose.Real(slope)}.");
            }

            return $"Each step halves the distance to the minimum, at {Prose.Rounded(right.Point[0])}.";
        },
        "The derivative is 2x − 4.");

    /// <summary>Exercise 2 of notebook 12. Pass your answer to its Check.</summary>
    public static Exercise<double?> CriticalStep { get; } = new(
        "critical-step",
        answer =>
        {
            var h = SmoothFunction.Of(x => 5 * x * x);
            Descent yours = new GradientDescent { Step = answer ?? 0, Budget = Brief }.Run(h, 1);
            Unless(yours.Oscillates, $"With that step: {yours}.", yours);
            return "Each step multiplies x by 1 − 10η, which is −1 there.";
        },
        "The slope is 10x. Which η takes x to −x?");

    /// <summary>Exercise 4 of notebook 12. Pass your answer to its Check.</summary>
    public static Exercise<Func<double[], double[]>> ByHand { get; } = new(
        "gradient-by-hand",
        answer =>
        {
            var h = SmoothFunction.Of((x, y) => Dual.Pow(x - (2 * y), 2) + (x * Dual.Sin(y)));
            foreach (double[] point in Enumerable.Range(0, 25).Select(i => new double[] { ((i % 5) + 3) % 5 - 2, ((i / 5) + 2) % 5 - 2 }))
            {
                string input = $"(x, y) = ({string.Join(", ", point.Select(Prose.Real))})";
                double[] yours = Trials.Call(input, () => h.WithGradient(answer).Gradient(point)), right = h.Gradient(point);
                for (int i = 0; i < 2; i++)
                {
                    Unless(Math.Abs(yours[i] - right[i]) < 1e-6, $"At {input}, your derivative by {"xy"[i]} is {Prose.Rounded(yours[i])}, but the slope there is {Prose.Rounded(right[i])}.");
                }
            }

            return "It agrees with automatic differentiation at every trial.";
        },
        "For ∂h/∂x, treat y as a constant. The square gives 2(x − 2y) times the derivative of what is inside.");

    /// <summary>Exercise 3 of notebook 12. Pass your answer to its Check.</summary>
    public static Exercise<Func<SmoothFunction, double[], double, int, double[]>> Descend { get; } = new(
        "descend",
        answer =>
        {
            SmoothFunction[] functions = [SmoothFunction.Of(x => x * x, "x²"), SmoothFunction.Of((x, y) => (x * x) + (x * y) + (y * y), "x² + xy + y²")];
            foreach (var (h, steps) in functions.SelectMany(h => Enumerable.Range(1, 4).Select(steps => (h, steps))))
            {
                double[] start = [.. Enumerable.Range(1, h.Dimensions).Select(i => 4.0 / i)];
                string input = $"h = {h}, from {Text(start)}, η = 0.25 and {Prose.Count(steps, "step")}";
                double[] yours = Trials.Call(input, () => answer(h, [.. start], 0.25, steps)) ?? [];
                IReadOnlyList<double> right = new GradientDescent { Step = 0.25, Budget = new Budget { Steps = steps } }.Run(h, start).Point;
                Unless(yours.Length == right.Count && yours.Zip(right).All(pair => Math.Abs(pair.First - pair.Second) < 1e-9), $"With {input}, you reach {Text(yours)}, and not {Text(right)}.");
            }

            return "It takes the same steps as the library's.";

            static string Text(IEnumerable<double> point) => $"({string.Join(", ", point.Select(Prose.Rounded))})";
        },
        "Take the gradient once for each step, before you change any coordinate.");

    /// <summary>Exercise 5 of notebook 12. Pass your answer to its Check.</summary>
    public static Exercise<GradientDescent> Valley { get; } = new(
        "valley-race",
        answer =>
        {
            Unless(answer.Restarts == 0, "Do it with no restarts.");
            Descent yours = (answer with { Budget = new Budget { Steps = 1000 } }).Run(SmoothFunction.Of((x, y) => Dual.Pow(1 - x, 2) + (100 * Dual.Pow(y - (x * x), 2)), "Rosenbrock"), -1.2, 1);
            Unless(yours.Value < 1e-6, $"{yours}. The value must fall below a millionth.", yours);
            return $"{yours}.";
        },
        "The walls of the valley limit η to about 0.002. Only momentum can make up the speed along the floor.");

    /// <summary>Exercise 6 of notebook 12. Pass your answer to its Check.</summary>
    public static Exercise<Func<Dual[], double, Dual>> Model { get; } = new(
        "fit-decay",
        answer =>
        {
            // Two sets of points, so that only a model with parameters can pass.
            foreach (var (height, rate) in new[] { (3.0, 0.7), (2.0, 0.3) })
            {
                var error = SmoothFunction.ErrorOfFit(Enumerable.Range(0, 8).Select(x => ((double)x, height * Math.Exp(-rate * x))), 2, (w, x) => Trials.Call($"x = {Prose.Real(x)}", () => answer(w, x)));
                Descent fit = new[] { 0.5, -0.5 }.Select(start => new GradientDescent { Step = StepRule.Search, Budget = Brief }.Run(error, 1, start)).MinBy(one => double.IsNaN(one.Value) ? double.MaxValue : one.Value)!;
                Unless(fit.Value < 1e-4, $"The best that your model does on such points is an error of {Prose.Rounded(fit.Value)}.", fit);
            }

            return "It fits such points exactly.";
        },
        "Losing the same share every hour is an exponential: a height times Dual.Exp(−rate × x).");
}
