namespace CspNotebooks.Exercises;

/// <summary>The current domains of one run of the solver of notebook 14, with a way to take removals back.</summary>
public interface IDomains
{
    /// <summary>How many values a variable has left.</summary>
    int Size(Variable x);

    /// <summary>Whether a variable still has a value.</summary>
    bool Contains(Variable x, int value);

    /// <summary>A copy of the values left, ascending. So you may remove values while you loop over them.</summary>
    int[] Values(Variable x);

    /// <summary>Removes a value and tells the run. If the value has gone already, it does nothing.</summary>
    void Remove(Variable x, int value);

    /// <summary>A number that stands for the domains as they are now. It changes nothing.</summary>
    int Mark();

    /// <summary>Puts back every value that was removed since a mark was taken.</summary>
    void Undo(int mark);
}
