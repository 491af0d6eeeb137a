namespace CspNotebooks;

/// <summary>Tests values against constraints, and counts each test as a check. It changes no domain.</summary>
internal sealed class Checks(Run run, DomainStore domains, Network network, Assignment assignment)
{
    private readonly SupportCache supports = new(run.Problem.Variables, network, domains);
    private readonly int[] world = assignment.World;
    private readonly List<Arc> arcsToThePast = [];

    public bool Allows(Arc arc, int value, int other)
    {
        run.CountChecks(1);
        return Violated(arc, value, other) is null;
    }

    public bool HasSupport(Arc arc, int value)
    {
        if (SupportCache.Covers(arc))
        {
            ulong candidates = domains.Word(arc.To.Index);
            ulong found = supports.Row(arc, value) & candidates;
            run.CountChecks(SupportCache.ChecksToFind(found, candidates));
            return found != 0;
        }

        foreach (int other in domains.Values(arc.To.Index))
        {
            if (Allows(arc, value, other))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>How many values of <c>arc.To</c> do not go with <c>arc.From = value</c>.</summary>
    public long CountClashes(Arc arc, int value)
    {
        long clashes = 0;
        foreach (int other in domains.Values(arc.To.Index))
        {
            clashes += Allows(arc, value, other) ? 0 : 1;
        }

        return clashes;
    }

    /// <summary>The arc to the oldest assignment that a value clashes with, or null.</summary>
    public Arc? FirstClash(Variable variable, int value)
    {
        // An insertion sort: under a static order the arcs are already oldest first.
        arcsToThePast.Clear();
        foreach (var arc in network.ArcsFrom(variable))
        {
            int depth = assignment.DepthOf(arc.To);
            if (depth < 0)
            {
                continue;
            }

            int position = arcsToThePast.Count;
            while (position > 0 && assignment.DepthOf(arcsToThePast[position - 1].To) > depth)
            {
                position--;
            }

            arcsToThePast.Insert(position, arc);
        }

        foreach (var arc in arcsToThePast)
        {
            if (!HasSupport(arc, value))
            {
                return arc;
            }
        }

        return null;
    }

    /// <summary>The first unary constraint that a value breaks, or null.</summary>
    public Constraint? ViolatedAlone(Variable variable, int value)
    {
        world[variable.Index] = value;
        return FirstViolated(network.Unary(variable));
    }

    /// <summary>Checks constraints whose variables all have a value, and gives the first that is broken.</summary>
    public Constraint? FirstViolated(List<Constraint> constraints)
    {
        foreach (var constraint in constraints)
        {
            run.CountChecks(1);
            if (!constraint.Holds(world))
            {
                return constraint;
            }
        }

        return null;
    }

    /// <summary>The constraints that leave a value no support. For the trace only, so no check is counted.</summary>
    public Constraint[] Causes(Arc arc, int value)
    {
        if (arc.Members is [var only])
        {
            return [only];
        }

        var others = domains.Values(arc.To.Index).Take(1000);
        return [.. others.Select(other => Violated(arc, value, other)).OfType<Constraint>().Distinct()];
    }

    private Constraint? Violated(Arc arc, int value, int other)
    {
        // Either variable may be assigned, so its value is put back.
        ref int from = ref world[arc.From.Index];
        ref int to = ref world[arc.To.Index];
        var before = (from, to);
        (from, to) = (value, other);
        var violated = arc.Violated(world);
        (from, to) = before;
        return violated;
    }
}
