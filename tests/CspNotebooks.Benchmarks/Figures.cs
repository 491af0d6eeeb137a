namespace CspNotebooks.Benchmarks;

internal static class Figures
{
    public static T MedianBy<T>(this IReadOnlyCollection<T> runs, Func<T, double> figure) =>
        runs.OrderBy(figure).ElementAt(runs.Count / 2);

    public static double GeometricMean(this IEnumerable<double> ratios) => Math.Exp(ratios.Average(Math.Log));
}
