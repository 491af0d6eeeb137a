namespace CspNotebooks;

public sealed partial class SearchState
{
    private const int MostValuesToTest = 20_000;

    private readonly SupportCache supports;
    private readonly List<Arc> past = [];

    /// <summary>One check: do <c>arc.From = value</c> and <c>arc.To = other</c> satisfy all constraints of the arc?</summary>
    public bool Allows(Arc arc, int value, int other)
    {
        CheckDeclared(arc.From, value);
        CheckDeclared(arc.To, other);
        Run.CountChecks(1);
        return Violated(arc, value, other) is null;
    }

    /// <summary>Whether some value left for <c>arc.To</c> goes with <c>arc.From = value</c>.</summary>
    public bool HasSupport(Arc arc, int value)
    {
        if (value < arc.From.Low || value > arc.From.High)
        {
            CheckDeclared(arc.From, value);
        }

        if (SupportCache.Covers(arc))
        {
            ulong candidates = Domains.Word(arc.To.Index), found = supports.Row(arc, value) & candidates;
            Run.CountChecks(SupportCache.ChecksToFind(found, candidates));
            return found != 0;
        }

        foreach (int other in Values(arc.To))
        {
            Run.CountChecks(1);
            if (Violated(arc, value, other) is null)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>How many of an unassigned variable's values agree with the assignments. Where inference prunes, that is all that are left.</summary>
    public long LegalValues(Variable variable)
    {
        long legal = Size(variable);
        if (Filtered || legal > MostValuesToTest || IsAssigned(variable))
        {
            return legal;
        }

        var blame = Blame;
        bool learns = LearnsWeights;
        LearnsWeights = false;
        foreach (int value in Values(variable))
        {
            World[variable.Index] = value;
            legal -= IsConsistent(variable) ? 0 : 1;
        }

        (Blame, LearnsWeights) = (blame, learns);
        return legal;
    }

    /// <summary>How many values of <c>arc.To</c> do not go with <c>arc.From = value</c>.</summary>
    internal long CountClashes(Arc arc, int value)
    {
        long clashes = 0;
        foreach (int other in Values(arc.To))
        {
            Run.CountChecks(1);
            clashes += Violated(arc, value, other) is null ? 0 : 1;
        }

        return clashes;
    }

    /// <summary>Whether a variable's new value agrees with the earlier assignments, which are checked oldest first.</summary>
    internal bool IsConsistent(Variable variable)
    {
        int value = World[variable.Index];
        if (ViolatedAlone(variable, value) is { } unary)
        {
            Blame = (unary, null);
            return false;
        }

        foreach (Arc arc in ArcsToThePast(variable))
        {
            if (!HasSupport(arc, value))
            {
                // Without an observer only the scope matters, and binary members all have the same.
                Blame = (Run.Observer is null && arc.Members.Count == arc.BinaryMembers ? arc.Members[0] : arc.Violated(World), null);
                Penalize(arc);
                return false;
            }
        }

        return true;
    }

    /// <summary>The first unary constraint that a value breaks, or null.</summary>
    internal Constraint? ViolatedAlone(Variable variable, int value)
    {
        World[variable.Index] = value;
        return Network.Unary(variable) is { } unary ? FirstViolated(unary) : null;
    }

    /// <summary>Checks constraints whose variables all have a value, and gives the first that is broken.</summary>
    internal Constraint? FirstViolated(List<Constraint> constraints)
    {
        foreach (Constraint constraint in constraints)
        {
            Run.CountChecks(1);
            if (!constraint.Holds(World))
            {
                return constraint;
            }
        }

        return null;
    }

    /// <summary>False if search need not start: a domain is empty, or a constraint on no variable is false.</summary>
    internal bool IsViable()
    {
        Blame = (FirstViolated(Network.Constant), Array.Find(variables, variable => variable.Domain.Size == 0));
        return Blame is (null, null);
    }

    private static void CheckDeclared(Variable variable, int value)
    {
        if (!variable.Domain.Has(value))
        {
            throw new ModelException($"{value} is not a value of {variable}. An arc takes a value of From first, then one of To.");
        }
    }

    private List<Arc> ArcsToThePast(Variable variable)
    {
        // An insertion sort: under a static order the arcs are already oldest first.
        past.Clear();
        foreach (Arc arc in Network.ArcsFrom(variable))
        {
            if (depthOf[arc.To.Index] is >= 0 and var depth)
            {
                int at = past.Count;
                while (at > 0 && depthOf[past[at - 1].To.Index] > depth)
                {
                    at--;
                }

                past.Insert(at, arc);
            }
        }

        return past;
    }

    private Constraint? Violated(Arc arc, int value, int other)
    {
        int from = arc.From.Index, to = arc.To.Index;
        var before = (World[from], World[to]);
        (World[from], World[to]) = (value, other);
        Constraint? violated = arc.Violated(World);
        (World[from], World[to]) = before;
        return violated;
    }

    /// <summary>For the trace only, so these tests are not counted.</summary>
    private Constraint[] Causes(Arc arc, int value) => arc.Members is [var only]
        ? [only]
        : [.. Values(arc.To).Take(1000).Select(other => Violated(arc, value, other)).OfType<Constraint>().Distinct()];
}
