namespace RcReport.Engine.Concrete;

/// <summary>
/// Finds the named shape that an outline draws, so that a T typed as points gets the rules and formulas of a T.
/// </summary>
internal static class NamedShapes
{
    /// <summary>
    /// How far two outlines may differ and be the same: in mm at a corner, and as a share of the area.
    /// </summary>
    private const double Tolerance = 1e-6;

    /// <summary>Widths are rounded to this many decimals of a mm, so that they print as they were typed.</summary>
    private const int Decimals = 6;

    /// <summary>A web with or without flanges, an L or a taper; null where the outline is none of them.</summary>
    public static Shape? Recognise(Polygon outline)
    {
        var fromTop = Profile.Of(outline, []);
        var fromBottom = fromTop.Flipped();
        var h = fromTop.Height;
        var bw = Math.Round(fromTop.NarrowestBetween(0, h), Decimals);
        var topWidth = Math.Round(fromTop.FaceWidth, Decimals);
        var bottomWidth = Math.Round(fromBottom.FaceWidth, Decimals);

        List<Shape> candidates = [];
        if (bw > 0)
        {
            var web = new WebShape(bw, h, FlangeOf(fromTop, topWidth, bw), FlangeOf(fromBottom, bottomWidth, bw));
            candidates.Add(web);
            candidates.Add(web with { IsOneSided = true });
        }

        candidates.Add(new TaperedShape(topWidth, bottomWidth, h));

        var hasFlatFace = topWidth + bottomWidth > 0;
        return hasFlatFace ? candidates.Find(shape => Coincide(outline, CrossSection.Of(shape).Outline)) : null;
    }

    private static Flange? FlangeOf(Profile fromFace, double faceWidth, double bw) =>
        faceWidth > bw && fromFace.UniformDepth > 0 ? new Flange(fromFace.UniformDepth, faceWidth) : null;

    private static bool Coincide(Polygon a, Polygon b) =>
        Math.Abs(a.Area - b.Area) < Tolerance * a.Area
        && a.Points.All(point => b.DistanceTo(point) < Tolerance)
        && b.Points.All(point => a.DistanceTo(point) < Tolerance);
}
