namespace CspNotebooks;

/// <summary>A mistake in a model, or in how an algorithm was asked to run. The message names the cause.</summary>
public class ModelException(string message) : Exception(message)
{
    /// <summary>
    /// A notebook prints a failed cell's whole exception, where a stack trace would bury the message.
    /// </summary>
    internal static bool HideStackTrace { get; set; }

    public override string ToString() => HideStackTrace ? Message : base.ToString();
}
