namespace CspNotebooks;

/// <summary>What a recursive search yields: a solution, or a call of itself.</summary>
internal readonly record struct Step(int[]? Solution, IEnumerable<Step>? Call);

/// <summary>
/// Runs every tree search. A search is written as recursion, but it yields its recursive calls instead of making them.
/// They wait on a stack in the heap, so no depth can overflow, and the search can pause at each solution.
/// </summary>
internal static class Recursion
{
    public static Step Found(int[] world) => new(world, null);

    /// <summary>The search that yields this goes on once the call has ended.</summary>
    public static Step Recurse(IEnumerable<Step> call) => new(null, call);

    public static IEnumerable<int[]> SolutionsOf(IEnumerable<Step> search)
    {
        Stack<IEnumerator<Step>> calls = new([search.GetEnumerator()]);
        while (calls.TryPeek(out var call))
        {
            if (!call.MoveNext())
            {
                calls.Pop();
                continue;
            }

            var (solution, deeper) = call.Current;
            if (deeper is null)
            {
                yield return solution!;
            }
            else
            {
                calls.Push(deeper.GetEnumerator());
            }
        }
    }
}
