namespace CspNotebooks.Exercises;

/// <summary>Domains that end a check once they are read too often, to name the input of an endless loop.</summary>
internal sealed class MeteredDomains(IDomains domains, string complaint) : IDomains
{
    /// <summary>Hundreds of times what a trial needs.</summary>
    private const int MostReads = 200_000;

    private int reads;

    public int Size(Variable x) => Read().Size(x);

    public bool Contains(Variable x, int value) => Read().Contains(x, value);

    public int[] Values(Variable x) => Read().Values(x);

    public void Remove(Variable x, int value) => domains.Remove(x, value);

    public int Mark() => domains.Mark();

    public void Undo(int mark) => domains.Undo(mark);

    private IDomains Read()
    {
        reads++;
        WrongAnswerException.Unless(reads <= MostReads, complaint);
        return domains;
    }
}
