using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames.Seismic;

/// <summary>A motion along the force at the two ends of a floor, mm.</summary>
internal readonly record struct EdgeMotions(double Near, double Far)
{
    /// <summary>Stands in for the mean of a floor that only turns, mm.</summary>
    private const double LeastMean = 1e-6;

    public double Largest => Math.Max(Math.Abs(Near), Math.Abs(Far));

    public double Mean => Math.Max(Math.Abs(Near + Far) / 2, LeastMean);

    public double Ratio => Largest / Mean;
}

/// <summary>How a building moves along one axis, under its storey forces and one sign of their accidental torsion. Motions are in mm.</summary>
/// <param name="axis">That of the forces.</param>
/// <param name="push">Under the forces through the centres of mass.</param>
/// <param name="twist">Under the accidental torsion.</param>
/// <param name="sign">+1 or −1, on that torsion.</param>
internal sealed class TwistedSway(Axis axis, SpaceSolution push, SpaceSolution twist, int sign)
{
    private readonly Motions motion = axis.Motion();

    /// <summary>The motion of a floor's centre of mass.</summary>
    public double AtCentreOf(FloorMass floor) => floor.MotionIn(push, motion) + (sign * floor.MotionIn(twist, motion));

    public double DriftOf(StoreyColumn column) => At(column.Head) - At(column.Foot);

    /// <summary>At the outermost of some columns, on either side of the force.</summary>
    public EdgeMotions EdgeDrifts(IReadOnlyList<StoreyColumn> columns) => AtEdges(columns, DriftOf);

    /// <summary>As <see cref="EdgeDrifts"/>, but measured from the base.</summary>
    public EdgeMotions EdgeDisplacements(IReadOnlyList<StoreyColumn> columns) =>
        AtEdges(columns, column => At(column.Head));

    private double At(int joint) => push.Of(joint, motion) + (sign * twist.Of(joint, motion));

    private EdgeMotions AtEdges(IReadOnlyList<StoreyColumn> columns, Func<StoreyColumn, double> motionOf)
    {
        var lines = columns.GroupBy(column => column.At.On(axis.Crossing())).OrderBy(line => line.Key).ToList();
        return new EdgeMotions(lines[0].Average(motionOf), lines[^1].Average(motionOf));
    }
}
