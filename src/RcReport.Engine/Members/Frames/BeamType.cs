using RcReport.Engine.Analysis;
using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Frames;

/// <summary>A column's size (mm) along a beam that frames into it, and across that beam.</summary>
internal readonly record struct ColumnSize(double Along, double Across);

/// <summary>Beams of a frame that are alike, and so share one design. Lengths are in mm.</summary>
/// <param name="Name">Such as X1.</param>
/// <param name="Assignment">What the user asked for.</param>
/// <param name="Shape">With its flange: an L on an outer line, and a T on an inner one.</param>
/// <param name="Length">Between the columns' centres.</param>
/// <param name="Column">The size of the columns at its ends.</param>
/// <param name="Inertia">The inertia in the analysis.</param>
/// <param name="Rigidity">Its stiffnesses in the analysis.</param>
internal sealed record BeamType(
    string Name,
    BeamAssignment Assignment,
    WebShape Shape,
    double Length,
    ColumnSize Column,
    double Inertia,
    Rigidity Rigidity
)
{
    /// <summary>From the centre of the left column to its face.</summary>
    public double LeftFace => Column.Along / 2;

    /// <summary>From the centre of the left column to the face of the right one.</summary>
    public double RightFace => Length - LeftFace;

    public double ClearSpan => Length - Column.Along;
}
