using static CspNotebooks.Dual;

namespace CspNotebooks.Tests;

public class GradientTests
{
    private static readonly SmoothFunction Square = SmoothFunction.Of(x => x * x);

    private static readonly SmoothFunction Rosenbrock = SmoothFunction.Of(
        (x, y) => Pow(1 - x, 2) + (100 * Pow(y - (x * x), 2))
    );

    [Fact]
    public void The_three_kinds_of_derivative_agree_on_random_points()
    {
        var automatic = SmoothFunction.Of(3, v => Function(v[0], v[1], v[2]));
        SmoothFunction byHand = automatic.WithGradient(v => Gradient(v[0], v[1], v[2]));
        var random = new Random(1);
        for (int i = 0; i < 200; i++)
        {
            double[] point = Draw.Many(3, () => 0.2 + (3 * random.NextDouble()));
            var expected = byHand.Gradient(point);
            Expect.Close(expected, automatic.Gradient(point), 1e-10);
            Expect.Close(expected, automatic.ByDifferences().Gradient(point), 1e-6);
            Expect.Close(expected, automatic.ByDifferences(oneSided: true).Gradient(point), 1e-3);
        }

        static Dual Function(Dual x, Dual y, Dual z) =>
            (Sin(x) * Exp(y)) + (Log(z) / x) - (Sqrt(y) * Cos(z)) + Tanh(-x) + Abs(y - 1) + Pow(z, 3);

        static double[] Gradient(double x, double y, double z) =>
            [
                (Math.Cos(x) * Math.Exp(y)) - (Math.Log(z) / x / x) - Math.Pow(Math.Cosh(x), -2),
                (Math.Sin(x) * Math.Exp(y)) - (Math.Cos(z) / 2 / Math.Sqrt(y)) + Math.Sign(y - 1),
                (1 / z / x) + (Math.Sqrt(y) * Math.Sin(z)) + (3 * z * z),
            ];
    }

    [Theory]
    [InlineData(0.01, DescentOutcome.Converged)]
    [InlineData(0.5, DescentOutcome.Converged)]
    [InlineData(0.999, DescentOutcome.Converged)]
    [InlineData(1, DescentOutcome.OutOfSteps)]
    [InlineData(1.0001, DescentOutcome.Diverged)]
    [InlineData(3, DescentOutcome.Diverged)]
    [InlineData(1e200, DescentOutcome.Diverged)]
    public void On_a_parabola_the_step_decides(double step, DescentOutcome outcome)
    {
        Descent descent = new GradientDescent { Step = step }.Run(Square, 3);
        Descent ascent = new GradientDescent { Step = step, Ascent = true }.Run(SmoothFunction.Of(x => -x * x), 3);

        Assert.Equal(outcome, descent.Outcome);
        Assert.Equal(step == 1, descent.Oscillates);
        Assert.Equal(outcome, ascent.Outcome);
    }

    [Fact]
    public void The_minimum_of_Rosenbrocks_valley_is_reached()
    {
        GradientDescent[] algorithms = [new() { Step = 0.001, Momentum = 0.9 }, new() { Step = StepRule.Search }];
        Assert.All(algorithms, algorithm => Expect.Close([1, 1], algorithm.Run(Rosenbrock, -1.2, 1).Point, 1e-4));
    }

    [Fact]
    public void A_fitted_line_is_the_least_squares_line()
    {
        Assert.All(Enumerable.Range(0, 10), Check);

        static void Check(int seed)
        {
            var random = new Random(seed);
            (double X, double Y)[] points = Draw.Many(12, () => (4 * random.NextDouble(), 9 * random.NextDouble()));
            double meanX = points.Average(point => point.X);
            double meanY = points.Average(point => point.Y);
            double covariance = points.Average(point => (point.X - meanX) * (point.Y - meanY));
            double variance = points.Average(point => (point.X - meanX) * (point.X - meanX));
            double slope = covariance / variance;

            var error = SmoothFunction.ErrorOfFit(points, 2, (w, x) => (w[0] * x) + w[1]);
            Descent fit = new GradientDescent { Step = StepRule.Search }.Run(error, 0, 0);

            Expect.Close([slope, meanY - (slope * meanX)], fit.Point, 1e-4);
        }
    }

    [Fact]
    public void Restarts_find_the_deeper_valley_and_a_token_stops_a_run()
    {
        var wavy = SmoothFunction.Of(x => (0.1 * x * x) - Cos(2 * x));
        var plain = new GradientDescent();
        var restarting = new GradientDescent { Restarts = 30 };
        Assert.InRange(plain.Run(wavy, 6).Point[0], 5, 7);
        Assert.Equal(0, restarting.Run(wavy, 6).Point[0], 1e-5);
        Assert.Equal(DescentOutcome.Stopped, plain.Run(wavy, [6], new CancellationToken(canceled: true)).Outcome);
        Expect.Refusal("2 numbers", () => plain.Run(wavy, 1, 2));
    }

    [Fact]
    public void NaN_and_infinity_are_reported_and_reach_no_chart()
    {
        Descent lost = new GradientDescent { Step = 5 }.Run(SmoothFunction.Of(x => x - Log(x)), 4);
        Descent away = new GradientDescent { Step = 1 }.Run(Rosenbrock, 2, 2);
        Descent overshot = new GradientDescent { Step = 9 }.Run(lost.Function, 4);
        Assert.Equal(DescentOutcome.NotANumber, overshot.Outcome);
        Assert.Equal(DescentOutcome.Diverged, away.Outcome);

        View[] views =
        [
            Show.Of(lost),
            Show.Of(away),
            Show.Surface(away),
            Show.Slider(away, away),
            Show.Losses(lost, away),
            Show.Of(new GradientDescent().Run(Square, double.NaN)),
        ];
        Assert.All(views, view => Assert.DoesNotMatch("data-figure=\"[^\"]*(NaN|Infinity)", view.ToHtml()));
    }
}
