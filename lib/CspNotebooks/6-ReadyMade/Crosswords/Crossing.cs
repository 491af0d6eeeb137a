namespace CspNotebooks;

/// <summary>Two slots share a square, so their words must have the same letter there.</summary>
internal sealed class Crossing(Variable<string> across, int inAcross, Variable<string> down, int inDown)
    : Constraint([across, down])
{
    /// <summary>Which letter of a slot's word lies in the shared square, from 0.</summary>
    public int PositionIn(Variable slot) => slot.Equals(across) ? inAcross : inDown;

    public override string ToString() => $"letter {inAcross + 1} of {across} = letter {inDown + 1} of {down}";

    internal override bool Holds(int[] world) => across.Read(world)[inAcross] == down.Read(world)[inDown];
}
