using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>
/// Bending under an upright load, of a section that nothing holds sideways. Unless the section is symmetric, its
/// neutral axis turns until the block and the bars have no moment about the upright axis.
/// </summary>
internal static class FreeBending
{
    /// <summary>The axis is turned in so many steps, up to a right angle, until it has passed the balance.</summary>
    private const int SearchSteps = 9;

    /// <summary>A point within this distance, mm, of an outline lies on it.</summary>
    private const double Tolerance = 0.01;

    /// <summary>Whether the outline and its voids are their own mirror image about an upright line.</summary>
    public static bool IsSymmetric(CrossSection concrete)
    {
        var middle = concrete.Outline.Across.Middle;
        List<Polygon> outlines = [concrete.Outline, .. concrete.Voids];
        bool HasMirrorImage(Point corner)
        {
            var image = new Point((2 * middle) - corner.X, corner.Y);
            return outlines.Exists(outline => outline.DistanceTo(image) < Tolerance);
        }

        return outlines.SelectMany(outline => outline.Points).All(HasMirrorImage);
    }

    /// <summary>The section at the angle of balance; null where it has none under this axial force.</summary>
    /// <param name="concrete">The outline and its voids.</param>
    /// <param name="bars">The steel.</param>
    /// <param name="materials">The stress block and Es.</param>
    /// <param name="compressed">The face that the moment compresses.</param>
    /// <param name="axialForce">At the gross centroid, N, compression positive.</param>
    public static TurnedSection? Solve(
        CrossSection concrete,
        IReadOnlyList<SectionBar> bars,
        SectionMaterials materials,
        Face compressed,
        double axialForce
    )
    {
        // A positive tilt moves the compression to the right, whichever face it is at.
        TurnedSection TiltedBy(double tilt) =>
            new(concrete, bars, materials, compressed == Face.Top ? tilt : Math.PI - tilt);

        double SidewaysMoment(double tilt)
        {
            var section = TiltedBy(tilt);
            return section.ResistanceAt(section.NeutralAxis(axialForce)).MomentY;
        }

        var whenLevel = SidewaysMoment(0);
        var step = -Math.Sign(whenLevel) * Math.PI / 2 / SearchSteps;
        for (var i = 1; i <= SearchSteps; i++)
        {
            if (SidewaysMoment(i * step) * whenLevel <= 0)
            {
                return TiltedBy(Roots.Between(SidewaysMoment, (i - 1) * step, i * step));
            }
        }

        return null;
    }
}
