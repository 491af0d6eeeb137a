namespace CspNotebooks;

/// <summary>The variables that are in some conflict.</summary>
internal sealed class Culprits(int variables, SeededRandom random)
    : IndexedSet<Variable>(variables, x => x.Index, random)
{
    /// <summary>How many conflicts each variable is in.</summary>
    public int[] Conflicts { get; } = new int[variables];

    /// <summary>The variables whose number of conflicts the latest move changed.</summary>
    public List<Variable> Touched { get; } = [];

    /// <summary>A variable is in one conflict more, or in one less.</summary>
    public void Blame(Variable variable, int change)
    {
        Touched.Add(variable);
        int before = Conflicts[variable.Index];
        Conflicts[variable.Index] += change;
        if (before == 0 || before + change == 0)
        {
            Set(variable, isMember: before == 0);
        }
    }
}
