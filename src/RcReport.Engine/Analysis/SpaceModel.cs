namespace RcReport.Engine.Analysis;

/// <summary>A joint's six motions, in the order of their equations. Z is up.</summary>
[Flags]
internal enum Motions
{
    None = 0,
    X = 1,
    Y = 2,
    Z = 4,
    AboutX = 8,
    AboutY = 16,
    AboutZ = 32,
    All = 63,
}

internal readonly record struct Joint(double X, double Y, double Z, Motions Held = Motions.None);

/// <summary>Stiffnesses in N and mm. <paramref name="EIy"/> is for bending in the member's main plane: vertical, or for a column that of X.</summary>
internal sealed record Rigidity(double EA, double EIy, double EIz, double GJ)
{
    /// <summary>Poisson's ratio of concrete.</summary>
    public const double Poisson = 0.2;

    public static Expr ShearModulus(Expr e) => e / (2 * ((Expr)1 + Poisson));

    /// <summary>The torsion constant of a rectangle.</summary>
    public static Expr TorsionConstant(Expr b, Expr h) =>
        b.Value > h.Value
            ? TorsionConstant(h, b)
            : (Fraction(1, 3) - (0.21 * (b / h) * (1 - (Pow(b, 4) / (12 * Pow(h, 4)))))) * h * Pow(b, 3);
}

/// <summary>A straight prismatic member between two joints.</summary>
internal readonly record struct Strut(int Start, int End, Rigidity Rigidity);

/// <summary>A load of some shape on a member, times a factor. It acts in the member's main plane, downward positive.</summary>
internal readonly record struct StrutLoad(int Strut, LoadShape Shape, double Factor);

/// <summary>A force or a moment on a joint, along or about a global axis.</summary>
internal readonly record struct JointLoad(int Joint, Motions Motion, double Value);

/// <summary>Loads that act together.</summary>
internal sealed class LoadSet
{
    public List<StrutLoad> OnStruts { get; } = [];

    public List<JointLoad> OnJoints { get; } = [];

    public double Downward =>
        OnStruts.Sum(load => load.Factor * load.Shape.Total)
        - OnJoints.Where(load => load.Motion == Motions.Z).Sum(load => load.Value);
}
