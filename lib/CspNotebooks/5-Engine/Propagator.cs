namespace CspNotebooks;

/// <summary>A cheap propagator always runs before a dearer one, so the dear ones see all that the cheap ones can deduce.</summary>
internal enum Effort
{
    Constant,
    Linear,
    Quadratic,
}

/// <summary>An agent that prunes for one constraint. It sleeps until a domain that it watches changes.</summary>
public abstract class Propagator
{
    private protected Propagator(string name, int[] variables, Wake wake, Effort effort) => (Name, Variables, Wake, Effort) = (name, variables, wake, effort);

    /// <summary>The kind of reasoning that it does.</summary>
    public string Name { get; }

    /// <summary>The statement that it works for. Null for a no-good, and for the bound on an objective.</summary>
    public Constraint? Constraint { get; internal set; }

    internal int[] Variables { get; }

    /// <summary>The variables to blame for its latest failure.</summary>
    internal virtual int[] Suspects => Variables;

    internal Effort Effort { get; }

    /// <summary>Its position in the engine.</summary>
    internal int Id { get; set; }

    /// <summary>How many constraints it works for.</summary>
    internal virtual int Statements => 1;

    /// <summary>Whether one run leaves nothing for a second, so that its own changes need not wake it.</summary>
    internal bool Idempotent { get; set; }

    private Wake Wake { get; }

    public override string ToString() => Constraint is null ? Name : $"{Prose.Shorten($"{Constraint}", 60)} ({Name})";

    /// <summary>What wakes it, for the variable at a position of <see cref="Variables"/>.</summary>
    internal virtual Wake WakesOn(int position) => Wake;

    /// <summary>Takes the reversible cells that it needs.</summary>
    internal virtual void Attach(Store store)
    {
    }

    /// <summary>Prunes. False means failure, which it must report at the latest when all its variables have one value.</summary>
    internal abstract bool Propagate(Store store);
}
