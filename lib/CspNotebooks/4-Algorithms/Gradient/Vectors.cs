namespace CspNotebooks;

/// <summary>Arithmetic on points and directions, coordinate by coordinate.</summary>
internal static class Vectors
{
    extension(double[] a)
    {
        public double Norm => Math.Sqrt(a.Dot(a));

        public static double[] operator +(double[] u, double[] v) => [.. u.Zip(v, (x, y) => x + y)];

        public static double[] operator -(double[] u, double[] v) => u + -1 * v;

        public static double[] operator *(double factor, double[] v) => [.. v.Select(x => factor * x)];

        public double Dot(double[] b) => a.Zip(b, (x, y) => x * y).Sum();
    }
}
