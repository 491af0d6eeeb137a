namespace CspNotebooks;

/// <summary>Arithmetic on points and directions, coordinate by coordinate.</summary>
internal static class Vectors
{
    extension(double[] a)
    {
        public double Norm => Math.Sqrt(a.Dot(a));

        public static double[] operator +(double[] u, double[] v) => Combine(u, v, (x, y) => x + y);

        public static double[] operator -(double[] u, double[] v) => Combine(u, v, (x, y) => x - y);

        public static double[] operator *(double factor, double[] v) => Array.ConvertAll(v, x => factor * x);

        public double Dot(double[] b)
        {
            double sum = 0;
            for (int i = 0; i < a.Length; i++)
            {
                sum += a[i] * b[i];
            }

            return sum;
        }
    }

    private static double[] Combine(double[] u, double[] v, Func<double, double, double> operation)
    {
        var result = new double[u.Length];
        for (int i = 0; i < result.Length; i++)
        {
            result[i] = operation(u[i], v[i]);
        }

        return result;
    }
}
