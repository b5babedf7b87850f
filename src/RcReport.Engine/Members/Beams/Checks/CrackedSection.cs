using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A section in service under one sign of moment. Where the face has no bars, it has no cracked properties.</summary>
internal sealed record CrackedSection(GrossSection Gross, Step Mcr, SteelSteps? Steel, Step? X, Step? Icr)
{
    /// <param name="sheet">Takes the steps.</param>
    /// <param name="beam">The beam.</param>
    /// <param name="gross">The concrete.</param>
    /// <param name="tension">The face in tension.</param>
    /// <param name="steel">The bars under that sign of moment.</param>
    /// <param name="mark">Tells its symbols from those of another section in the same formula.</param>
    public static CrackedSection Record(
        Sheet sheet,
        PreparedBeam beam,
        GrossSection gross,
        Face tension,
        SteelSteps? steel,
        string mark
    )
    {
        var yt = tension == Face.Top ? gross.Centroid : beam.Section.Height - gross.Centroid;
        var mcr = sheet.Step(
            "Mcr",
            beam.Materials.Fr * gross.Inertia / yt,
            beam.Code.Cite(ServiceRules.EffectiveInertiaClause),
            symbol: "Mcr" + mark
        );
        if (steel is null)
        {
            return new(gross, mcr, null, null, null);
        }

        var (n, compressed) = (beam.Materials.ModularRatio!, tension.Opposite());
        var profile = gross.Concrete.From(compressed);
        var solved = SectionSolver.CrackedAxis(profile, [.. steel.Rows.Select(row => row.Values)], n.Value);
        Expr Transformed(SteelRow row) => (row.Depth.Value < solved ? n - 1 : n) * row.Area;
        var (face, flange, bw) = (
            beam.Section.WidthAt(compressed),
            beam.Section.FlangeAt(compressed),
            beam.Section.WebWidth
        );
        var isRectangle = face is not null && solved <= profile.UniformDepth;
        var isTee =
            !isRectangle
            && flange is { Thickness.Value: var thickness }
            && Math.Abs(profile.UniformDepth - thickness) < 1e-6
            && solved <= profile.UniformFrom(thickness)
            && Math.Abs(profile.NarrowestBetween(thickness, solved) - bw!.Value) < 1e-6;
        Step x;
        Expr concrete;
        if (isRectangle || isTee)
        {
            // The first moments of the transformed section about the neutral axis balance: b·x²/2 + At·x − St = 0.
            var (b, hf) = (isTee ? bw! : face!, flange?.Thickness);
            var overhang = isTee ? (face! - b) * hf! : 0;
            var area = sheet.Step("A_tr", Sum(steel.Rows.Select(Transformed)) + overhang, Source.Elasticity);
            var first = sheet.Step(
                "S_tr",
                Sum(steel.Rows.Select(row => Transformed(row) * row.Depth)) + (isTee ? overhang * hf! / 2 : 0),
                Source.Elasticity
            );
            x = sheet.Step("x", (Sqrt(Sq(area) + (2 * b * first)) - area) / b, Source.Elasticity);
            concrete = isTee ? ((face! * Pow(x, 3)) - ((face! - b) * Pow(x - hf!, 3))) / 3 : b * Pow(x, 3) / 3;
        }
        else
        {
            x = sheet.Solved("x", solved, Unit.Mm, Source.Elasticity, [n, steel.As, steel.D]);
            concrete = sheet.Solved("Ic", profile.Above(solved).InertiaAbout(solved), Unit.Mm4, Source.Geometry, [x]);
        }

        var inertia = steel.Rows.Aggregate(concrete, (sum, row) => sum + (Transformed(row) * Sq(row.Depth - x)));
        return new(gross, mcr, steel, x, sheet.Step("Icr", inertia, Source.Elasticity, symbol: "Icr" + mark));
    }

    /// <summary>Ie under a moment; null where the section cracks and has no bars.</summary>
    public Expr? Inertia(Edition code, Expr ma) =>
        Icr is not null ? code.Service.EffectiveInertia(ma, Mcr, Gross.Inertia, Icr)
        : ma.Value <= Mcr.Value * 2 / 3 ? Gross.Inertia
        : null;
}
