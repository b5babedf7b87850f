namespace RcReport.Engine.Concrete;

/// <summary>Finds the named shape that an outline draws, so that a T typed as points gets the rules and formulas of a T.</summary>
internal static class NamedShapes
{
    private const double Tolerance = 1e-6;

    public static Shape? Recognise(Polygon outline)
    {
        var fromTop = Profile.Of(outline, []);
        var fromBottom = fromTop.Flipped();
        var (h, bw) = (fromTop.Height, Math.Round(fromTop.NarrowestBetween(0, fromTop.Height), 6));
        var (top, bottom) = (Math.Round(fromTop.FaceWidth, 6), Math.Round(fromBottom.FaceWidth, 6));
        Flange? FlangeOf(Profile profile, double width) =>
            width > bw && profile.UniformDepth > 0 ? new(profile.UniformDepth, width) : null;
        var web = new WebShape(bw, h, FlangeOf(fromTop, top), FlangeOf(fromBottom, bottom));
        Shape[] candidates = [web, web with { IsOneSided = true }, new TaperedShape(top, bottom, h)];
        return candidates.FirstOrDefault(shape =>
            (shape is not WebShape || bw > 0) && top + bottom > 0 && Coincide(outline, CrossSection.Of(shape).Outline)
        );
    }

    private static bool Coincide(Polygon a, Polygon b) =>
        Math.Abs(a.Area - b.Area) < Tolerance * a.Area
        && a.Points.All(point => b.DistanceTo(point) < Tolerance)
        && b.Points.All(point => a.DistanceTo(point) < Tolerance);
}
