namespace CspNotebooks;

/// <summary>
/// A problem's constraints as arcs. A constraint on three or more variables sleeps until all but two are
/// assigned, then joins the arc of those two. So every algorithm on arcs works for any arity.
/// </summary>
internal sealed class Network
{
    private readonly IReadOnlyList<Variable> variables;
    private readonly List<Constraint>?[] unary;
    private readonly List<Arc>[] arcsFrom;
    private readonly Sleeper[][] sleepers;
    private readonly Stack<Arc> spareArcs = new();

    public Network(Run run)
    {
        variables = run.Problem.Variables;
        unary = new List<Constraint>?[variables.Count];
        arcsFrom = [.. variables.Select(_ => new List<Arc>())];
        List<Sleeper>[] sleeping = [.. variables.Select(_ => new List<Sleeper>())];
        var arcs = new Dictionary<(int, int), Arc>();
        foreach (Constraint constraint in run.Problem.Requirements.SelectMany(constraint => constraint.Parts))
        {
            run.Spend(16);
            switch (constraint.Variables)
            {
                case []:
                    Constant.Add(constraint);
                    break;
                case [var x]:
                    (unary[x.Index] ??= []).Add(constraint);
                    break;
                case [var x, var y]:
                    var pair = (Math.Min(x.Index, y.Index), Math.Max(x.Index, y.Index));
                    (arcs.GetValueOrDefault(pair) ?? (arcs[pair] = Link(new Arc(x, y)))).Members.Add(constraint);
                    break;
                default:
                    var sleeper = new Sleeper(constraint);
                    Array.ForEach(constraint.Variables, x => sleeping[x.Index].Add(sleeper));
                    break;
            }
        }

        sleepers = [.. sleeping.Select(list => list.ToArray())];
        Array.ForEach(arcsFrom, list => list.Sort((a, b) => a.To.Index - b.To.Index));
        foreach (Arc arc in arcs.Values)
        {
            arc.BinaryMembers = arc.Reverse.BinaryMembers = arc.Members.Count;
        }
    }

    /// <summary>Constraints on no variable, such as <c>1 &gt; 2</c>.</summary>
    public List<Constraint> Constant { get; } = [];

    /// <summary>The arcs that gained a constraint through the latest assignment.</summary>
    public List<Arc> Tightened { get; } = [];

    public List<Constraint>? Unary(Variable variable) => unary[variable.Index];

    public List<Arc> ArcsFrom(Variable variable) => arcsFrom[variable.Index];

    /// <summary>How many constraints on three or more variables an unassigned variable shares with another, or their weights.</summary>
    public long LargeDegree(Variable variable, bool weighted)
    {
        long degree = 0;
        foreach (Sleeper sleeper in sleepers[variable.Index])
        {
            degree += sleeper.Unassigned < 2 ? 0 : 1 + (weighted ? sleeper.Failures : 0);
        }

        return degree;
    }

    /// <summary>Notes a failure against each constraint of an arc.</summary>
    public void Penalize(Arc arc)
    {
        arc.Failures += arc.BinaryMembers;
        foreach (Sleeper sleeper in sleepers[arc.From.Index])
        {
            sleeper.Failures += sleeper.Unassigned <= 2 && (sleeper.Arc == arc || sleeper.Arc == arc.Reverse) ? 1 : 0;
        }
    }

    public void Assign(Variable variable)
    {
        Tightened.Clear();
        foreach (Sleeper sleeper in sleepers[variable.Index])
        {
            sleeper.Leave(variable.Index);
            if (sleeper.Unassigned == 2)
            {
                var (first, second) = sleeper.LastTwo();
                sleeper.Arc = Between(variables[first], variables[second]);
                sleeper.Arc.Members.Add(sleeper.Constraint);
                Tightened.Add(sleeper.Arc);
            }
        }
    }

    /// <summary>Undoes <see cref="Assign"/> in reverse order, so what is taken from a list is always its last item.</summary>
    public void Unassign(Variable variable)
    {
        Sleeper[] mine = sleepers[variable.Index];
        for (int i = mine.Length - 1; i >= 0; i--)
        {
            if (mine[i] is { Unassigned: 2, Arc: { } arc })
            {
                arc.Members.RemoveAt(arc.Members.Count - 1);
                if (arc.Members.Count == 0)
                {
                    ArcsFrom(arc.From).RemoveAt(ArcsFrom(arc.From).Count - 1);
                    ArcsFrom(arc.To).RemoveAt(ArcsFrom(arc.To).Count - 1);
                    spareArcs.Push(arc);
                }
            }

            mine[i].Return(variable.Index);
        }
    }

    private Arc Between(Variable x, Variable y)
    {
        foreach (Arc existing in ArcsFrom(x))
        {
            if (ReferenceEquals(existing.To, y))
            {
                return existing;
            }
        }

        Arc arc = spareArcs.Count > 0 ? spareArcs.Pop() : new Arc(x, y);
        (arc.From, arc.To, arc.Reverse.From, arc.Reverse.To) = (x, y, y, x);
        return Link(arc);
    }

    private Arc Link(Arc arc)
    {
        ArcsFrom(arc.From).Add(arc);
        ArcsFrom(arc.To).Add(arc.Reverse);
        return arc;
    }

    /// <summary>Keeps the sum of the unassigned variables' indices and of their squares: those name the last two without a scan.</summary>
    private sealed class Sleeper(Constraint constraint)
    {
        private long sum = constraint.Variables.Sum(x => (long)x.Index);
        private long squares = constraint.Variables.Aggregate(0L, (total, x) => total + ((long)x.Index * x.Index));

        public Constraint Constraint => constraint;

        public int Unassigned { get; private set; } = constraint.Variables.Length;

        public Arc? Arc { get; set; }

        public long Failures { get; set; }

        public void Leave(long index) => (Unassigned, sum, squares) = (Unassigned - 1, sum - index, squares - (index * index));

        public void Return(long index) => (Unassigned, sum, squares) = (Unassigned + 1, sum + index, squares + (index * index));

        public (int First, int Second) LastTwo()
        {
            long gap = (long)Math.Round(Math.Sqrt((2 * squares) - (sum * sum)));
            return ((int)((sum - gap) / 2), (int)((sum + gap) / 2));
        }
    }
}
