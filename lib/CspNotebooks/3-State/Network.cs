namespace CspNotebooks;

/// <summary>
/// A problem's constraints as arcs. A constraint on three or more variables sleeps until all but two are
/// assigned, then joins the arc of those two. So every algorithm on arcs works for any arity.
/// </summary>
internal sealed class Network
{
    private readonly List<Constraint>[] unary;
    private readonly List<Arc>[] arcsFrom;
    private readonly List<Sleeper>[] sleepers;
    private readonly Dictionary<(int, int), Arc> arcs = [];

    public Network(Run run)
    {
        unary = run.Problem.ListForEachVariable<Constraint>();
        arcsFrom = run.Problem.ListForEachVariable<Arc>();
        sleepers = run.Problem.ListForEachVariable<Sleeper>();
        foreach (var constraint in run.Problem.Requirements.SelectMany(constraint => constraint.Parts))
        {
            run.Spend(16);
            switch (constraint.Variables)
            {
                case []:
                    Constant.Add(constraint);
                    break;
                case [var x]:
                    Unary(x).Add(constraint);
                    break;
                case [var x, var y]:
                    var arc = Join(x, y, constraint);
                    arc.BinaryMembers++;
                    arc.Reverse.BinaryMembers++;
                    break;
                default:
                    var sleeper = new Sleeper(constraint);
                    Array.ForEach(constraint.Variables, x => sleepers[x.Index].Add(sleeper));
                    break;
            }
        }

        Array.ForEach(arcsFrom, list => list.Sort((a, b) => a.To.Index - b.To.Index));
    }

    /// <summary>Constraints on no variable, such as <c>1 &gt; 2</c>.</summary>
    public List<Constraint> Constant { get; } = [];

    /// <summary>The arcs that gained a constraint through the latest assignment.</summary>
    public List<Arc> Tightened { get; } = [];

    /// <summary>Whether failures add to the weights that dom/wdeg reads.</summary>
    public bool LearnsWeights { get; set; }

    public List<Constraint> Unary(Variable variable) => unary[variable.Index];

    public List<Arc> ArcsFrom(Variable variable) => arcsFrom[variable.Index];

    /// <summary>
    /// How many constraints a variable shares with unassigned ones; if weighted, plus their failures.
    /// </summary>
    public long Degree(Variable variable, LiveArcs liveArcs, bool weighted)
    {
        long degree = 0;
        long failures = 0;
        foreach (var arc in liveArcs)
        {
            degree += arc.BinaryMembers;
            failures += arc.Failures + arc.Reverse.Failures;
        }

        foreach (var sleeper in sleepers[variable.Index])
        {
            if (sleeper.Unassigned >= 2)
            {
                degree++;
                failures += sleeper.Failures;
            }
        }

        return weighted ? degree + failures : degree;
    }

    /// <summary>Notes a failure against each constraint of an arc.</summary>
    public void Penalize(Arc arc)
    {
        if (!LearnsWeights)
        {
            return;
        }

        arc.Failures += arc.BinaryMembers;
        foreach (var sleeper in sleepers[arc.From.Index])
        {
            if (sleeper.Arc == arc || sleeper.Arc == arc.Reverse)
            {
                sleeper.Failures++;
            }
        }
    }

    public void Assign(Variable variable, int[] depths)
    {
        Tightened.Clear();
        foreach (var sleeper in sleepers[variable.Index])
        {
            sleeper.Unassigned--;
            if (sleeper.Unassigned == 2)
            {
                Wake(sleeper, depths);
            }
        }
    }

    /// <summary>Undoes <see cref="Assign"/>. What that added is still at the end of each list.</summary>
    public void Unassign(Variable variable)
    {
        var own = sleepers[variable.Index];
        for (int i = own.Count - 1; i >= 0; i--)
        {
            var sleeper = own[i];
            if (sleeper is { Unassigned: 2, Arc: { } arc })
            {
                sleeper.Arc = null;
                arc.Members.RemoveLast();
                if (arc.Members is [])
                {
                    ArcsFrom(arc.From).RemoveLast();
                    ArcsFrom(arc.To).RemoveLast();
                }
            }

            sleeper.Unassigned++;
        }
    }

    private void Wake(Sleeper sleeper, int[] depths)
    {
        Variable? first = null;
        foreach (var variable in sleeper.Constraint.Variables)
        {
            if (depths[variable.Index] >= 0)
            {
                continue;
            }

            if (first is not null)
            {
                sleeper.Arc = Join(first, variable, sleeper.Constraint);
                Tightened.Add(sleeper.Arc);
            }

            first = variable;
        }
    }

    /// <summary>
    /// Adds a constraint to the arc of two variables, and gives that arc from the one declared first.
    /// </summary>
    private Arc Join(Variable x, Variable y, Constraint constraint)
    {
        if (x.Index > y.Index)
        {
            (x, y) = (y, x);
        }

        ref var arc = ref CollectionsMarshal.GetValueRefOrAddDefault(arcs, (x.Index, y.Index), out _);
        arc ??= new(x, y);
        if (arc.Members is [])
        {
            ArcsFrom(x).Add(arc);
            ArcsFrom(y).Add(arc.Reverse);
        }

        arc.Members.Add(constraint);
        return arc;
    }

    private sealed class Sleeper(Constraint constraint)
    {
        public Constraint Constraint => constraint;
        public int Unassigned { get; set; } = constraint.Variables.Length;

        /// <summary>The arc that it has joined, or null while it sleeps.</summary>
        public Arc? Arc { get; set; }
        public long Failures { get; set; }
    }
}
