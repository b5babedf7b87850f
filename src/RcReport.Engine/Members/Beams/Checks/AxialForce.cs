namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>An axial force at a section's gross centroid. The sheet shows its size, so formulas carry its sign.</summary>
internal sealed record AxialForce(Step Size, bool IsTension)
{
    /// <summary>+1 for tension, and −1 for compression.</summary>
    public int Sign => IsTension ? 1 : -1;

    /// <summary>The force, N, tension positive.</summary>
    public double Tension => Sign * Size.Value;

    /// <summary>What is left of the bars' pull for the concrete to balance.</summary>
    public Expr TakeFrom(Expr pull) => IsTension ? pull - Size : pull + Size;

    /// <summary>What is left of the bars' moment about a point that is <paramref name="arm"/> from the centroid.</summary>
    public Expr TakeMomentFrom(Expr moment, Expr arm) => IsTension ? moment - (Size * arm) : moment + (Size * arm);
}
