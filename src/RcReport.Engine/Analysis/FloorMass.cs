using RcReport.Engine.Numerics;

namespace RcReport.Engine.Analysis;

/// <summary>The weight (N) that shakes with one joint, and where that stands in plan (mm).</summary>
internal readonly record struct JointWeight(int Joint, Point At, double Weight);

/// <summary>How a floor moves as a whole: its centre of mass in mm, and its turn in radians, anticlockwise from above.</summary>
internal readonly record struct FloorMotion(Point Centre, double X, double Y, double Turn)
{
    /// <summary>How far a point of the floor moves along an axis, were the floor rigid.</summary>
    public double At(Point point, Axis axis) =>
        axis == Axis.X ? X - (Turn * (point.Y - Centre.Y)) : Y + (Turn * (point.X - Centre.X));
}

/// <summary>
/// The weight that shakes with one level. A force on the level is shared between its joints as their inertia would share it,
/// which holds for a rigid floor and for a level of bare beams alike.
/// </summary>
internal sealed class FloorMass
{
    private readonly IReadOnlyList<JointWeight> joints;

    /// <summary>The centre of the joints' weights, and their second moment about it (N·mm²).</summary>
    private readonly Point jointsCentre;
    private readonly double jointsInertia;

    /// <param name="joints">Their weights must not all be zero.</param>
    /// <param name="centre">The true centre of mass, which an overhanging slab sets off from that of the joints.</param>
    /// <param name="inertia">The second moment of the weight about the vertical through that centre, N·mm².</param>
    public FloorMass(IReadOnlyList<JointWeight> joints, Point centre, double inertia)
    {
        this.joints = joints;
        Centre = centre;
        Inertia = inertia;
        Weight = joints.Sum(one => one.Weight);
        jointsCentre = new(
            joints.Sum(one => one.Weight * one.At.X) / Weight,
            joints.Sum(one => one.Weight * one.At.Y) / Weight
        );
        jointsInertia = joints.Sum(one => one.Weight * Math.Pow(one.At.DistanceTo(jointsCentre), 2));
    }

    /// <summary>In N.</summary>
    public double Weight { get; }

    public Point Centre { get; }

    /// <summary>In N·mm².</summary>
    public double Inertia { get; }

    /// <summary>The loads of a force (N) along X or Y through the centre of mass, or of a moment (N·mm) about Z.</summary>
    public IEnumerable<JointLoad> Loads(Motions motion, double value)
    {
        if (motion == Motions.AboutZ)
        {
            return Twist(value);
        }

        var arm = motion == Motions.X ? jointsCentre.Y - Centre.Y : Centre.X - jointsCentre.X;
        var shares = joints.Select(one => new JointLoad(one.Joint, motion, value * one.Weight / Weight));
        return shares.Concat(Twist(value * arm));
    }

    /// <summary>The motion on which a unit of <see cref="Loads"/> works: that of the centre of mass, where the floor is rigid.</summary>
    public double MotionIn(SpaceSolution solution, Motions motion) =>
        Loads(motion, 1).Sum(load => load.Value * solution.Of(load.Joint, load.Motion));

    public FloorMotion MotionIn(SpaceSolution solution) =>
        new(Centre, MotionIn(solution, Motions.X), MotionIn(solution, Motions.Y), MotionIn(solution, Motions.AboutZ));

    private IEnumerable<JointLoad> Twist(double moment)
    {
        // All the weight is within a millimetre of one point, so no pair of forces can make the moment.
        if (jointsInertia < Weight)
        {
            yield return new JointLoad(joints.MaxBy(one => one.Weight).Joint, Motions.AboutZ, moment);
            yield break;
        }

        foreach (var (joint, at, weight) in joints)
        {
            var perArm = moment * weight / jointsInertia;
            yield return new JointLoad(joint, Motions.X, -perArm * (at.Y - jointsCentre.Y));
            yield return new JointLoad(joint, Motions.Y, perArm * (at.X - jointsCentre.X));
        }
    }
}
