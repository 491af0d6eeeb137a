using System.Diagnostics.CodeAnalysis;

namespace CspNotebooks.Exercises;

/// <summary>Ends a check with the reason why the answer is wrong, and perhaps something to look at.</summary>
internal sealed class WrongAnswerException(string reason, object? evidence = null) : Exception(reason)
{
    public object? Evidence => evidence;

    /// <summary>Unless the condition holds, the answer is wrong for this reason, and the check ends.</summary>
    public static void Unless([DoesNotReturnIf(false)] bool condition, string reason, object? evidence = null)
    {
        if (!condition)
        {
            throw new WrongAnswerException(reason, evidence);
        }
    }
}
