namespace RcReport.Engine.Analysis;

/// <summary>
/// One member as the stiffness method sees it: the forces that the motions of its ends cause, and what those forces
/// ask of its joints. An end has six motions and six forces: along X, Y and Z, and then about them.
/// </summary>
internal sealed class StrutElement
{
    /// <summary>How many motions a joint has.</summary>
    public const int PerJoint = 6;

    /// <summary>Where the rotations start, among a joint's motions.</summary>
    private const int Rotations = 3;

    /// <summary>A member whose unit direction has less than this in plan is a column.</summary>
    private const double PlumbTolerance = 1e-9;

    private readonly Rigidity rigidity;

    // The member's own axes: x runs along it, and z points up from a beam and along X from a column.
    private readonly Direction x;
    private readonly Direction y;
    private readonly Direction z;

    private StrutElement(Rigidity rigidity, double length, Direction x, Direction y, Direction z)
    {
        this.rigidity = rigidity;
        Length = length;
        this.x = x;
        this.y = y;
        this.z = z;
    }

    /// <summary>From joint to joint, in mm.</summary>
    public double Length { get; }

    public static StrutElement Between(Joint start, Joint end, Rigidity rigidity)
    {
        var dx = end.X - start.X;
        var dy = end.Y - start.Y;
        var dz = end.Z - start.Z;
        var length = Math.Sqrt((dx * dx) + (dy * dy) + (dz * dz));

        var x = new Direction(dx / length, dy / length, dz / length);
        var inPlan = double.Hypot(x.X, x.Y);
        var z =
            inPlan < PlumbTolerance
                ? new Direction(1, 0, 0)
                : new Direction(-x.X * x.Z / inPlan, -x.Y * x.Z / inPlan, inPlan);
        return new StrutElement(rigidity, length, x, z.Cross(x), z);
    }

    /// <summary>The member's forces from the motions of its two ends, which are in global axes.</summary>
    public EndForces ForcesFrom(ReadOnlySpan<double> start, ReadOnlySpan<double> end)
    {
        var startRotation = start[Rotations..];
        var endRotation = end[Rotations..];
        var stretch = x.PartOf(end) - x.PartOf(start);
        var twist = x.PartOf(endRotation) - x.PartOf(startRotation);

        // The slope of each end from the chord. A rotation about y lowers the member; one about z moves it along y.
        var mainChord = (z.PartOf(end) - z.PartOf(start)) / Length;
        var mainStart = -y.PartOf(startRotation) - mainChord;
        var mainEnd = -y.PartOf(endRotation) - mainChord;
        var weakChord = (y.PartOf(end) - y.PartOf(start)) / Length;
        var weakStart = z.PartOf(startRotation) - weakChord;
        var weakEnd = z.PartOf(endRotation) - weakChord;

        // The moments are those of the slope-deflection equations.
        return new EndForces(
            Axial: rigidity.EA * stretch / Length,
            Torque: rigidity.GJ * twist / Length,
            Start: -rigidity.EIy * ((4 * mainStart) + (2 * mainEnd)) / Length,
            End: rigidity.EIy * ((2 * mainStart) + (4 * mainEnd)) / Length,
            WeakStart: -rigidity.EIz * ((4 * weakStart) + (2 * weakEnd)) / Length,
            WeakEnd: rigidity.EIz * ((2 * weakStart) + (4 * weakEnd)) / Length
        );
    }

    /// <summary>The twelve forces, in global axes, that the joints apply to give the ends these motions.</summary>
    public double[] ForcesToMove(ReadOnlySpan<double> start, ReadOnlySpan<double> end) =>
        FromJoints(ForcesFrom(start, end), leftReaction: 0, rightReaction: 0);

    /// <summary>The twelve forces, in global axes, that the joints apply to hold the ends still under a unit load.</summary>
    public double[] ForcesToHold(LoadShape shape)
    {
        var fixedEnds = new EndForces(0, 0, shape.FixedLeft, shape.FixedRight, 0, 0);
        return FromJoints(fixedEnds, shape.LeftReaction, shape.Total - shape.LeftReaction);
    }

    /// <summary>What the joints apply to the ends, given the member's forces and its simple-span reactions.</summary>
    private double[] FromJoints(EndForces forces, double leftReaction, double rightReaction)
    {
        var shear = (forces.End - forces.Start) / Length;
        var weakShear = (forces.WeakEnd - forces.WeakStart) / Length;

        var global = new double[2 * PerJoint];
        ToGlobal(-forces.Axial, weakShear, shear + leftReaction, global);
        ToGlobal(-forces.Torque, forces.Start, -forces.WeakStart, global.AsSpan(Rotations));
        ToGlobal(forces.Axial, -weakShear, rightReaction - shear, global.AsSpan(PerJoint));
        ToGlobal(forces.Torque, -forces.End, forces.WeakEnd, global.AsSpan(PerJoint + Rotations));
        return global;
    }

    /// <summary>Writes a vector's three global parts, from its parts on the member's own axes.</summary>
    private void ToGlobal(double onX, double onY, double onZ, Span<double> global)
    {
        global[0] = (x.X * onX) + (y.X * onY) + (z.X * onZ);
        global[1] = (x.Y * onX) + (y.Y * onY) + (z.Y * onZ);
        global[2] = (x.Z * onX) + (y.Z * onY) + (z.Z * onZ);
    }

    /// <summary>A unit vector in global axes.</summary>
    private readonly record struct Direction(double X, double Y, double Z)
    {
        /// <summary>How much of a vector lies in this direction.</summary>
        public double PartOf(ReadOnlySpan<double> vector) => (X * vector[0]) + (Y * vector[1]) + (Z * vector[2]);

        public Direction Cross(Direction other) =>
            new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
    }
}
