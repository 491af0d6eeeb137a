namespace CspNotebooks.Exercises;

/// <summary>The least induced width of a small problem. A set of variables is a number, with a bit for each.</summary>
internal static class Treewidth
{
    /// <summary>
    /// Exact, over all subsets: a variable's neighbours at its turn depend on which variables went before it, and not
    /// on their order.
    /// </summary>
    public static int Of(Problem problem)
    {
        var graph = new ConstraintGraph(problem);
        int[] neighbours = [.. problem.Variables.Select(x => graph.Neighbours(x).Sum(y => 1 << y.Index))];

        // For each set, the least width with which its variables can be the first to go.
        int[] width = new int[1 << neighbours.Length];
        for (int gone = 1; gone < width.Length; gone++)
        {
            width[gone] = Members(gone).Min(last => WidthEndingWith(last, gone));
        }

        return width[^1];

        IEnumerable<int> Members(int set) => Enumerable.Range(0, neighbours.Length).Where(x => (set & (1 << x)) != 0);

        int WidthEndingWith(int last, int gone)
        {
            int earlier = gone & ~(1 << last);
            return Math.Max(width[earlier], int.PopCount(Border(1 << last, gone)));
        }

        // The variables that are left, and that these reach directly or by way of variables that are gone.
        int Border(int reached, int gone)
        {
            int touched = Members(reached).Aggregate(reached, (all, x) => all | neighbours[x]);
            int reachedNext = touched & gone;
            return reachedNext == reached ? touched & ~gone : Border(reachedNext, gone);
        }
    }
}
