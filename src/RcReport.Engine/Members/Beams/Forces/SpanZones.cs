using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>Divides a clear span into its support zones (tumpuan) and its middle (lapangan).</summary>
internal static class SpanZones
{
    // A hinge may lengthen a support zone up to these shares of the clear span, which leave the middle some length.
    private const double MaximumShareOfSpan = 0.499;
    private const double MaximumShareOfCantilever = 0.99;

    /// <summary>The stretches of one span, from left to right. A free end has no support zone.</summary>
    /// <param name="line">The beam.</param>
    /// <param name="bay">The span.</param>
    /// <param name="hingeLength">The length of a seismic frame's hinge zone, mm; 0 where there is none.</param>
    public static List<ShearSite> Divide(BeamLine line, Bay bay, double hingeLength)
    {
        var leftFace = line.LeftFace(bay.Span.Index);
        var rightFace = line.RightFace(bay.Span.Index);
        var zoneLength = SupportZoneLength(rightFace - leftFace, bay.IsCantilever, hingeLength);
        var middleFrom = bay.Left is null ? leftFace : leftFace + zoneLength;
        var middleTo = bay.Right is null ? rightFace : rightFace - zoneLength;

        List<ShearSite> sites = [];
        if (bay.Left is { } left)
        {
            sites.Add(new ShearSite(bay.Span, left, Stretch.Left, leftFace, middleFrom));
        }

        sites.Add(new ShearSite(bay.Span, bay.Span, Stretch.Middle, middleFrom, middleTo));
        if (bay.Right is { } right)
        {
            sites.Add(new ShearSite(bay.Span, right, Stretch.Right, middleTo, rightFace));
        }

        return sites;
    }

    /// <summary>
    /// By habit a quarter of the clear span, or half of a cantilever; and long enough to cover a hinge.
    /// </summary>
    private static double SupportZoneLength(double ln, bool isCantilever, double hingeLength) =>
        isCantilever
            ? Math.Clamp(hingeLength, ln / 2, MaximumShareOfCantilever * ln)
            : Math.Clamp(hingeLength, ln / 4, MaximumShareOfSpan * ln);
}
