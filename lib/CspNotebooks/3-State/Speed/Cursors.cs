using System.Collections;

namespace CspNotebooks;

// Each is a struct with its own MoveNext, so `foreach` allocates nothing; each is also an IEnumerable, so LINQ works.
#pragma warning disable CA1710 // They are views of a search's state, not collections.

/// <summary>The values left in a domain, ascending.</summary>
public struct RemainingValues : IEnumerable<int>
{
    private readonly DomainStore domains;
    private readonly int variable;

    internal RemainingValues(DomainStore domains, int variable)
    {
        this.domains = domains;
        this.variable = variable;
        Current = int.MinValue;
    }

    /// <summary>The value that the loop has reached.</summary>
    public int Current { get; private set; }

    public bool MoveNext()
    {
        if (Current != DomainStore.None)
        {
            Current = domains.AtLeast(variable, Current + 1);
        }

        return Current != DomainStore.None;
    }

    public readonly RemainingValues GetEnumerator() => this;

    readonly IEnumerator<int> IEnumerable<int>.GetEnumerator()
    {
        foreach (int value in this)
        {
            yield return value;
        }
    }

    readonly IEnumerator IEnumerable.GetEnumerator() => this.AsEnumerable().GetEnumerator();
}

/// <summary>The unassigned variables, in the order of their declaration.</summary>
public struct UnassignedVariables : IEnumerable<Variable>
{
    private readonly Variable[] variables;
    private readonly int[] next;
    private int at;

    internal UnassignedVariables(Variable[] variables, int[] next)
    {
        this.variables = variables;
        this.next = next;
        at = variables.Length;
    }

    /// <summary>The variable that the loop has reached.</summary>
    public readonly Variable Current => variables[at];

    public bool MoveNext()
    {
        at = next[at];
        return at != variables.Length;
    }

    public readonly UnassignedVariables GetEnumerator() => this;

    readonly IEnumerator<Variable> IEnumerable<Variable>.GetEnumerator()
    {
        foreach (var variable in this)
        {
            yield return variable;
        }
    }

    readonly IEnumerator IEnumerable.GetEnumerator() => this.AsEnumerable().GetEnumerator();
}

/// <summary>The arcs between one variable and its unassigned neighbours.</summary>
public struct LiveArcs : IEnumerable<Arc>
{
    private readonly List<Arc> arcs;
    private readonly int[] depthOf;
    private readonly bool reversed;
    private int at;

    internal LiveArcs(List<Arc> arcs, int[] depthOf, bool reversed)
    {
        this.arcs = arcs;
        this.depthOf = depthOf;
        this.reversed = reversed;
        at = -1;
    }

    /// <summary>The arc that the loop has reached.</summary>
    public readonly Arc Current => reversed ? arcs[at].Reverse : arcs[at];

    public bool MoveNext()
    {
        do
        {
            at++;
        } while (at < arcs.Count && depthOf[arcs[at].To.Index] >= 0);
        return at < arcs.Count;
    }

    public readonly LiveArcs GetEnumerator() => this;

    readonly IEnumerator<Arc> IEnumerable<Arc>.GetEnumerator()
    {
        foreach (Arc arc in this)
        {
            yield return arc;
        }
    }

    readonly IEnumerator IEnumerable.GetEnumerator() => this.AsEnumerable().GetEnumerator();
}
