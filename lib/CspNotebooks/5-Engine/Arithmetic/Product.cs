namespace CspNotebooks;

/// <summary>
/// z = x * y, x div y or x mod y, where dividing by 0 gives 0. z keeps to the range that interval arithmetic gives, and
/// an end of x or y stays only if interval arithmetic, with that value alone, meets the range of z.
/// </summary>
internal sealed class Product(Operation operation, int x, int y, int z)
    : Propagator(operation == Operation.Times ? "product" : "division", [x, y, z])
{
    internal override void Propagate()
    {
        if (operation == Operation.Times && x != y && Min(x) >= 0 && Min(y) >= 0)
        {
            Narrow(z, (long)Min(x) * Min(y), (long)Max(x) * Max(y));
            Divide(x, y);
            Divide(y, x);
            return;
        }

        // While z has all the range that is possible, no end of x or y can miss it.
        var (low, high) = Result(Range(x), Range(y));
        bool missesNone = Min(z) <= low && Max(z) >= high;
        bool decided = IsFixed(x) && IsFixed(y);
        Narrow(z, low, high);
        Retire(when: decided);
        if (!decided && !missesNone)
        {
            Shave(x, +1);
            Shave(x, -1);
            Shave(y, +1);
            Shave(y, -1);
        }
    }

    /// <summary>With no negative value, a factor's ends follow from two divisions.</summary>
    private void Divide(int factor, int other)
    {
        var (least, most) = Range(other);
        var (low, high) = Range(z);
        if (Min(factor) * most < low && most > 0)
        {
            SetMin(factor, (low + most - 1) / most);
        }

        if (Max(factor) * least > high && least > 0)
        {
            SetMax(factor, high / least);
        }
    }

    private (long Low, long High) Result((long Low, long High) left, (long Low, long High) right)
    {
        if (operation == Operation.Times)
        {
            long a = left.Low * right.Low;
            long b = left.Low * right.High;
            long c = left.High * right.Low;
            long d = left.High * right.High;
            long least = Math.Min(Math.Min(a, b), Math.Min(c, d));
            return (x == y ? Math.Max(0, least) : least, Math.Max(Math.Max(a, b), Math.Max(c, d)));
        }

        var (low, high) = ((long, long))Arithmetic.Range(operation, left, right);
        return right switch
        {
            (0, 0) => (0, 0),
            (<= 0, >= 0) => (Math.Min(0, low), Math.Max(0, high)),
            _ => (low, high),
        };
    }

    /// <summary>
    /// Cuts slices off one end while they are hopeless. Slices double after a success, so a wide domain takes few.
    /// </summary>
    private void Shave(int variable, int direction)
    {
        long width = 1;
        while (width > 0 && !HasFailed)
        {
            var (min, max) = Range(variable);
            long reach = Math.Min(width - 1, max - min);
            var (from, to) = direction > 0 ? (min, min + reach) : (max - reach, max);
            var (low, high) = Result(variable == x ? (from, to) : Range(x), variable == y ? (from, to) : Range(y));
            Spend(4);
            if (high < Min(z) || low > Max(z))
            {
                RemoveRange(variable, from, to);
                width *= 2;
            }
            else
            {
                width /= 2;
            }
        }
    }
}
