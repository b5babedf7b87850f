using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The spacing of bars at a tension face, and skin bars on the sides of a deep web.</summary>
internal static class CrackControl
{
    private const double DeepWeb = 900;

    public static void CheckFace(Worksheet book, PreparedBeam beam, Place zone, SteelSteps steel)
    {
        var (cage, face) = (steel.Cage, steel.Tension);
        var outer = steel.TensionRows.MaxBy(row => row.Depth.Value)!;
        if (beam.Section.FlangeAt(face) is not null)
        {
            book.Skip("skip.flange_bars", beam.Code.Cite(ServiceRules.FlangeBarsClause));
        }

        if (
            !steel.TensionRows.All(row => row.Layer.HasSizes)
            || !beam.Code.Applies(ServiceRules.CrackControlClause, book)
        )
        {
            return;
        }

        var sheet = book.Open(zone, $"cracking_{face.Key()}", "cracking");
        (sheet.Group.Tension, sheet.Group.Caption) = (face, new("captions.bars_at", zone, outer.Layer.Caption));
        var (h, layer) = (beam.Section.Height, outer.Layer);
        Expr Width() =>
            beam.Section.WebWidth is { } bw && !layer.Placed.IsInFlange
                ? bw
                : cage.WidthFor(sheet, layer) + (2 * cage.Inside);

        // Bars of mixed sizes count as so many of the largest.
        Expr Count() =>
            steel.TensionRows.SelectMany(row => row.Layer.Diameters).DistinctBy(db => db.Value).Count() == 1
                ? Sum(steel.TensionRows.Select(row => row.Layer.Count))
                : steel.As / (Pi * Sq(steel.TensionRows.Select(row => row.Layer.Db).MaxBy(db => db.Value)!) / 4);

        // A bar in a taper is nearer to the sloping sides than to the face.
        var isBesideFace = !cage.Layout.Concrete.IsTapered || layer.Placed.Layer.Depth is not null;
        Expr InTension() =>
            beam.Section.WebWidth is not null
                ? 2 * (h - steel.D) * Width()
                : sheet.Solved(
                    "A_tension",
                    cage.Layout.Concrete.From(face).Above(2 * (h.Value - steel.D.Value)).Area,
                    Unit.Mm2,
                    Source.Geometry,
                    [steel.D],
                    "Ae"
                );
        var tension = new TensionFace(
            outer.Yield,
            () =>
                sheet.Step(
                    "s",
                    layer.Placed.Layer.Count == 1
                        ? Width()
                        : (cage.WidthFor(sheet, layer) - layer.Db) / (layer.Count - 1),
                    Source.Geometry
                ),
            () => sheet.Step("cc", isBesideFace ? h - outer.Depth - layer.Radius : cage.Inside, Source.Geometry),
            isBesideFace ? h - outer.Depth : cage.Inside + layer.Radius,
            () => sheet.Step("A_bar", InTension() / Count(), Source.Geometry, symbol: "A")
        );
        beam.Code.Service.CheckCracking(
            sheet,
            tension,
            beam.Beam.Exposure ?? Exposure.Interior,
            Remedy.MoreBars(zone, face)
        );
    }

    public static void CheckSkin(Worksheet book, PreparedBeam beam, Place zone, SteelSteps steel, BarSet? side)
    {
        var (code, h) = (beam.Code, beam.Section.Height);
        if (h.Value <= DeepWeb || !code.Applies(ServiceRules.SkinBarsClause, book))
        {
            return;
        }

        if (!steel.Cage.Layout.Cage.HasSizes && side is null)
        {
            book.Skip("skip.skin_bars");
            return;
        }

        var (sheet, source) = (book.Open(zone, "skin"), code.Cite(ServiceRules.SkinBarsClause));
        sheet.Group.Caption = new("captions.at", zone);
        var bars = new SideBarSteps(sheet, beam, zone, steel.Cage, side);
        var remedy = new Remedy(RemedyKind.MoreSideBars, zone);
        var fy = side is { } set ? beam.Materials.YieldOf(set.Size) : steel.Fy;
        sheet.RequireAtMost(
            "spacing",
            bars.Spacing,
            code.Service.SkinSpacing(sheet, fy, steel.Cage.Inside, steel.D),
            source,
            remedy
        );
        if (code.Service.SkinSteel(steel.D, steel.As) is { } needed)
        {
            var provided = sheet.Step(
                "Ask",
                bars.Diameter is { } db ? Pi * Sq(db) / 4 / bars.Spacing : 0,
                Source.Geometry,
                Unit.Mm2PerMm
            );
            sheet.RequireAtLeast(
                "amount",
                provided,
                sheet.Step("Ask_min", needed, source, Unit.Mm2PerMm),
                source,
                remedy
            );
        }
    }
}

/// <summary>The bars on the sides of a web, spread evenly between the innermost layers.</summary>
internal sealed class SideBarSteps
{
    public SideBarSteps(Sheet sheet, PreparedBeam beam, Place zone, CageSteps cage, BarSet? side)
    {
        var isGiven = beam.Beam.Zones[zone].Side.Layers is not null;
        Count = sheet.Provided("n_side", side?.Count ?? 0, Unit.None, isGiven);
        Diameter = side is { } set ? sheet.Provided("db_side", set.Size.Diameter, Unit.Mm, isGiven) : null;
        var (from, to) = cage.Layout.SideRange;
        var height = sheet.Solved(
            "h_side",
            Math.Max(0, to - from),
            Unit.Mm,
            Source.Geometry,
            [beam.Section.Height, cage.Inside]
        );
        Spacing = sheet.Step("s_side", height / ((Count / 2) + 1), Source.Geometry);
    }

    /// <summary>On both sides together.</summary>
    public Step Count { get; }

    public Step? Diameter { get; }

    public Step Spacing { get; }
}
