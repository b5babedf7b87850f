using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// A cracked, elastic section whose bars count as n times their area of concrete.
/// Depths run from the <paramref name="compressed"/> face.
/// </summary>
internal readonly struct TransformedSection(
    Sheet sheet,
    PreparedBeam beam,
    CrossSection concrete,
    Face compressed,
    SteelSteps steel
)
{
    private Step N => beam.Materials.ModularRatio!;

    /// <summary>
    /// Records the neutral axis x, and returns it with the formula for the moment of inertia about it.
    /// </summary>
    public (Step X, Expr Inertia) Record()
    {
        var solvedX = SectionSolver.CrackedAxis(concrete.From(compressed), steel.Layers(), N.Value);
        var (x, inertia) = RecordConcrete(solvedX);
        foreach (var row in steel.Rows)
        {
            inertia += AreaOf(row, solvedX) * Sq(row.Depth - x);
        }

        return (x, inertia);
    }

    /// <summary>The neutral axis and the compressed concrete's inertia, by formula for a rectangle or a T.</summary>
    private (Step X, Expr Inertia) RecordConcrete(double solvedX)
    {
        var profile = concrete.From(compressed);
        var faceWidth = beam.Section.WidthAt(compressed);
        if (faceWidth is not null && solvedX <= profile.UniformDepth)
        {
            return RecordRectangle(faceWidth, solvedX);
        }

        var bw = beam.Section.WebWidth;
        if (
            beam.Section.FlangeAt(compressed) is { } flange
            && profile.IsTeeTo(solvedX, flange.Thickness.Value, bw!.Value)
        )
        {
            return RecordTee(faceWidth!, bw, flange.Thickness, solvedX);
        }

        var x = sheet.Solved("x", solvedX, Unit.Mm, Source.Elasticity, [N, steel.As, steel.D]);
        var inertia = sheet.Solved("Ic", profile.Above(solvedX).InertiaAbout(solvedX), Unit.Mm4, Source.Geometry, [x]);
        return (x, inertia);
    }

    private (Step X, Expr Inertia) RecordRectangle(Step b, double solvedX)
    {
        var x = RecordAxis(b, overhangArea: 0, overhangMoment: 0, solvedX);
        return (x, b * Pow(x, 3) / 3);
    }

    private (Step X, Expr Inertia) RecordTee(Step bf, Step bw, Step hf, double solvedX)
    {
        var overhangArea = (bf - bw) * hf;
        var x = RecordAxis(bw, overhangArea, overhangArea * hf / 2, solvedX);
        return (x, ((bf * Pow(x, 3)) - ((bf - bw) * Pow(x - hf, 3))) / 3);
    }

    /// <summary>
    /// The first moments about the neutral axis balance: b·x²/2 + At·x − St = 0. At is the area of the bars and of any
    /// flange's overhangs, and St is their first moment about the compression face.
    /// </summary>
    private Step RecordAxis(Step b, Expr overhangArea, Expr overhangMoment, double solvedX)
    {
        Expr barArea = 0;
        Expr barMoment = 0;
        foreach (var row in steel.Rows)
        {
            var area = AreaOf(row, solvedX);
            barArea += area;
            barMoment += area * row.Depth;
        }

        var at = sheet.Step("A_tr", barArea + overhangArea, Source.Elasticity);
        var st = sheet.Step("S_tr", barMoment + overhangMoment, Source.Elasticity);
        return sheet.Step("x", (Sqrt(Sq(at) + (2 * b * st)) - at) / b, Source.Elasticity);
    }

    /// <summary>
    /// A layer's area as concrete. One in compression takes the place of concrete that is already counted.
    /// </summary>
    private Expr AreaOf(SteelRow row, double x) => (row.Depth.Value < x ? N - 1 : N) * row.Area;
}
