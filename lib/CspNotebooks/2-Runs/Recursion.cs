namespace CspNotebooks;

/// <summary>What a recursive search yields: a solution, a call of itself, or how many calls outlast a jump.</summary>
internal readonly record struct Step(int[]? Solution, IEnumerable<Step>? Call, int CallsKept);

/// <summary>
/// Runs every tree search. A search is written as recursion, but it yields its recursive calls instead of making them.
/// They wait on a stack in the heap, so no depth can overflow, and the search can pause at each solution.
/// </summary>
internal static class Recursion
{
    public static Step Found(int[] world) => new(world, null, 0);

    /// <summary>The search that yields this goes on once the call has ended.</summary>
    public static Step Recurse(IEnumerable<Step> call) => new(null, call, 0);

    /// <summary>Returns from all but the outermost calls at once. With none kept, the search ends.</summary>
    public static Step Unwind(int callsKept) => new(null, null, callsKept);

    public static IEnumerable<int[]> SolutionsOf(IEnumerable<Step> search)
    {
        Stack<Frame> calls = new([new Frame(search.GetEnumerator())]);
        while (calls.TryPeek(out var call))
        {
            var step = call.Steps.MoveNext() ? call.Steps.Current : Unwind(calls.Count - 1);
            if (step.Call is not null)
            {
                calls.Push(new Frame(step.Call.GetEnumerator()));
            }
            else if (step.Solution is not null)
            {
                yield return step.Solution;
            }
            else
            {
                while (calls.Count > step.CallsKept)
                {
                    calls.Pop();
                }
            }
        }
    }

    /// <summary>A call under way. A stack of bare interfaces would check the type of each one pushed.</summary>
    private readonly record struct Frame(IEnumerator<Step> Steps);
}
