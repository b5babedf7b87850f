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

/// <summary>A point where members meet, in mm, and the motions that a support holds there.</summary>
internal readonly record struct Joint(double X, double Y, double Z, Motions Held = Motions.None);

/// <summary>A member's stiffnesses, in N and mm.</summary>
/// <param name="EA">Along it.</param>
/// <param name="EIy">For bending in its main plane: the vertical one, or for a column that of X.</param>
/// <param name="EIz">For bending across its main plane.</param>
/// <param name="GJ">For twisting.</param>
internal sealed record Rigidity(double EA, double EIy, double EIz, double GJ)
{
    /// <summary>Poisson's ratio of concrete.</summary>
    public const double Poisson = 0.2;

    /// <summary>G, from the modulus of elasticity.</summary>
    public static Expr ShearModulus(Expr e) => e / (2 * ((Expr)1 + Poisson));

    /// <summary>J, the torsion constant of a rectangle, whose sides may be given in either order.</summary>
    public static Expr TorsionConstant(Expr b, Expr h)
    {
        if (b.Value > h.Value)
        {
            return TorsionConstant(h, b);
        }

        var shapeFactor = Fraction(1, 3) - (0.21 * (b / h) * (1 - (Pow(b, 4) / (12 * Pow(h, 4)))));
        return shapeFactor * h * Pow(b, 3);
    }
}

/// <summary>A straight prismatic member between two joints, which are named by their places in the list of joints.</summary>
internal readonly record struct Strut(int Start, int End, Rigidity Rigidity);

/// <summary>Joints at one level that a slab holds together in plan, so that they slide and turn as one body.</summary>
internal sealed record RigidFloor(IReadOnlyList<int> Joints);

/// <summary>A load of some shape on a member, times a factor. It acts in the member's main plane, downward positive.</summary>
internal readonly record struct StrutLoad(int Strut, LoadShape Shape, double Factor);

/// <summary>A force (N) or a moment (N·mm) on a joint, along or about a global axis.</summary>
internal readonly record struct JointLoad(int Joint, Motions Motion, double Value);

/// <summary>Loads that act together.</summary>
internal sealed class LoadSet
{
    public List<StrutLoad> OnStruts { get; } = [];

    public List<JointLoad> OnJoints { get; } = [];

    public bool IsEmpty => OnStruts.Count == 0 && OnJoints.Count == 0;

    /// <summary>The sum of the vertical loads, in N.</summary>
    public double Downward
    {
        get
        {
            var downOnStruts = OnStruts.Sum(load => load.Factor * load.Shape.Total);
            var upOnJoints = OnJoints.Where(load => load.Motion == Motions.Z).Sum(load => load.Value);
            return downOnStruts - upOnJoints;
        }
    }

    public static LoadSet Of(IEnumerable<JointLoad> onJoints)
    {
        var set = new LoadSet();
        set.OnJoints.AddRange(onJoints);
        return set;
    }
}

/// <summary>A member's forces in N and N·mm, tension and sagging positive.</summary>
/// <param name="Axial">The axial force.</param>
/// <param name="Torque">The twisting moment.</param>
/// <param name="Start">The main moment at its start. Between the ends, the main moment also follows the loads.</param>
/// <param name="End">The main moment at its end.</param>
/// <param name="WeakStart">The moment across its main plane, at its start.</param>
/// <param name="WeakEnd">The moment across its main plane, at its end.</param>
internal readonly record struct EndForces(
    double Axial,
    double Torque,
    double Start,
    double End,
    double WeakStart,
    double WeakEnd
);

/// <summary>What a set of loads does: six motions a joint, in mm and radians, and each member's forces.</summary>
internal sealed record SpaceSolution(LoadSet Loads, double[] Motions, EndForces[] Forces)
{
    /// <summary>One motion of one joint.</summary>
    public double Of(int joint, Motions motion) => Motions[SpaceFrame.Index(joint, motion)];
}
