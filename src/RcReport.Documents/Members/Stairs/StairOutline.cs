using RcReport.Engine.Members.Stairs.Detailing;
using RcReport.Engine.Members.Stairs.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Stairs;

/// <summary>The concrete of a stair's long section, in mm with y upward, as the figures and the CAD drawing share it.</summary>
internal static class StairOutline
{
    /// <summary>A support's depth is not known, so it is drawn this far below the soffit and the hooks.</summary>
    private const double SupportDrop = 120;

    /// <summary>The closed outline of the steps, the soffit and both supports. Without a cage, no hook deepens them.</summary>
    public static List<Point> Of(StairProfile profile, double thickness, StairCage? cage)
    {
        var half = profile.SupportWidth / 2;
        var soffit = profile.Along(thickness, half, profile.Span - half);
        var corners = cage?.Bars.Where(bar => bar.Role != StairRole.Distribution).SelectMany(bar => bar.Path).ToList()
            ?? [];
        double BottomAt(double centre, Point atFace) =>
            corners.Where(point => Math.Abs(point.X - centre) <= half).Append(atFace).Min(point => point.Y)
            - SupportDrop;

        var foot = BottomAt(0, soffit[0]);
        var head = BottomAt(profile.Span, soffit[^1]);
        var surface = profile.Surface();
        soffit.Reverse();
        return
        [
            .. surface,
            new(profile.Span + half, head),
            new(profile.Span - half, head),
            .. soffit,
            new(half, foot),
            new(-half, foot),
            surface[0],
        ];
    }

    /// <summary>The places on plan between which the landings and the flight are dimensioned.</summary>
    public static List<double> Stations(StairProfile profile) =>
        [.. new[] { 0, profile.FirstRiser, profile.LastRiser, profile.Span }.Distinct()];

    /// <summary>A point on a main bar's longest leg, some share along it, for its label to point at.</summary>
    public static Point PointOn(StairBar bar, double share)
    {
        var legs = BarPaths.LegsOf(bar.Path);
        var longest = legs.IndexOf(legs.Max());
        return BarPaths.Cut([bar.Path[longest], bar.Path[longest + 1]], share * legs[longest])[^1];
    }
}
