using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// Checks the spread of bars that keeps cracks narrow: at a tension face, and on the sides of a deep web.
/// </summary>
internal static class CrackControl
{
    /// <summary>Checks the outer layer at a tension face, by whichever rule the edition has.</summary>
    public static void CheckFace(Worksheet book, PreparedBeam beam, Place zone, SteelSteps steel)
    {
        var face = steel.Tension;
        if (beam.Section.FlangeAt(face) is not null)
        {
            book.Skip("skip.flange_bars", beam.Code.Cite(ServiceRules.FlangeBarsClause));
        }

        if (!steel.TensionRows.All(row => row.Layer.HasSizes))
        {
            return;
        }

        var applies = beam.Code.Applies(ServiceRules.CrackControlClause, book);
        if (!applies)
        {
            return;
        }

        var outer = steel.TensionRows.MaxBy(row => row.Depth.Value)!;
        var sheet = book.Open(zone, $"cracking_{face.Key()}", "cracking");
        sheet.Group.Tension = face;
        sheet.Group.Caption = new Message("captions.bars_at", zone, outer.Layer.Caption);

        var bars = new OuterLayer(sheet, beam.Section, steel, outer);
        var tensionFace = new TensionFace(
            outer.Yield,
            bars.RecordSpacing,
            bars.RecordClearCover,
            bars.CentreCover,
            bars.RecordAreaPerBar
        );
        var exposure = beam.Beam.Exposure ?? Exposure.Interior;
        beam.Code.Service.CheckCracking(sheet, tensionFace, exposure, Remedy.MoreBars(zone, face));
    }

    /// <summary>Checks the side bars of a beam that is deep enough to need them.</summary>
    public static void CheckSkin(Worksheet book, PreparedBeam beam, Place zone, SteelSteps steel, BarSet? side)
    {
        if (!beam.Code.Service.NeedsSkinBars(beam.Section.Height))
        {
            return;
        }

        var applies = beam.Code.Applies(ServiceRules.SkinBarsClause, book);
        if (!applies)
        {
            return;
        }

        if (!steel.Cage.Layout.Cage.HasSizes && side is null)
        {
            book.Skip("skip.skin_bars");
            return;
        }

        var sheet = book.Open(zone, "skin");
        sheet.Group.Caption = new Message("captions.at", zone);
        CheckSkinBars(sheet, beam, zone, steel, side);
    }

    /// <summary>Their spacing, and their amount where the edition limits it.</summary>
    private static void CheckSkinBars(Sheet sheet, PreparedBeam beam, Place zone, SteelSteps steel, BarSet? side)
    {
        var rules = beam.Code.Service;
        var source = beam.Code.Cite(ServiceRules.SkinBarsClause);
        var remedy = new Remedy(RemedyKind.MoreSideBars, zone);
        var fy = side is null ? steel.Fy : beam.Materials.YieldOf(side.Size);

        var bars = new SideBarSteps(sheet, beam, zone, steel.Cage, side);
        var maximumSpacing = rules.SkinSpacing(sheet, fy, steel.Cage.Inside, steel.D);
        sheet.RequireAtMost("spacing", bars.Spacing, maximumSpacing, source, remedy);

        if (rules.SkinSteel(steel.D, steel.As) is { } needed)
        {
            var areaPerHeight = bars.Diameter is { } db ? Pi * Sq(db) / 4 / bars.Spacing : 0;
            var provided = sheet.Step("Ask", areaPerHeight, Source.Geometry, Unit.Mm2PerMm);
            var minimum = sheet.Step("Ask_min", needed, source, Unit.Mm2PerMm);
            sheet.RequireAtLeast("amount", provided, minimum, source, remedy);
        }
    }

    /// <summary>The geometry of the layer nearest a tension face. An edition records only what its rule uses.</summary>
    private sealed class OuterLayer(Sheet sheet, SectionSteps section, SteelSteps steel, SteelRow outer)
    {
        /// <summary>dc, from the concrete's surface to the bars' centres.</summary>
        public Expr CentreCover => IsNearestFace ? section.Height - outer.Depth : Cage.Inside + Layer.Radius;

        private CageSteps Cage => steel.Cage;

        private LayerSteps Layer => outer.Layer;

        /// <summary>
        /// A bar in a taper is nearer to the sloping sides than to the face, unless the user gave its depth.
        /// </summary>
        private bool IsNearestFace => !Cage.Layout.Concrete.IsTapered || Layer.Placed.Layer.Depth is not null;

        /// <summary>s, centre to centre. A lone bar counts the whole width of the face.</summary>
        public Step RecordSpacing()
        {
            if (Layer.Placed.Layer.Count == 1)
            {
                var faceWidth = RecordFaceWidth();
                return sheet.Step("s", faceWidth, Source.Geometry);
            }

            return Cage.RecordWidestPitch(sheet, "s", Layer);
        }

        /// <summary>cc, from the concrete's surface to that of the bars.</summary>
        public Step RecordClearCover()
        {
            var cover = IsNearestFace ? section.Height - outer.Depth - Layer.Radius : Cage.Inside;
            return sheet.Step("cc", cover, Source.Geometry);
        }

        /// <summary>A, each bar's share of the concrete in tension.</summary>
        public Step RecordAreaPerBar()
        {
            var concrete = RecordConcreteInTension();
            return sheet.Step("A_bar", concrete / BarCount(), Source.Geometry, symbol: "A");
        }

        /// <summary>
        /// The concrete that reaches as far beyond the tension steel's centroid as that lies from the face.
        /// </summary>
        private Expr RecordConcreteInTension()
        {
            var h = section.Height;
            if (section.WebWidth is not null)
            {
                var faceWidth = RecordFaceWidth();
                return 2 * (h - steel.D) * faceWidth;
            }

            var area = Cage.Layout.Concrete.From(steel.Tension).Above(2 * (h.Value - steel.D.Value)).Area;
            return sheet.Solved("A_tension", area, Unit.Mm2, Source.Geometry, [steel.D], "Ae");
        }

        private Expr RecordFaceWidth()
        {
            if (section.WebWidth is { } bw && !Layer.Placed.IsInFlange)
            {
                return bw;
            }

            var insideStirrup = Cage.WidthFor(sheet, Layer);
            return insideStirrup + (2 * Cage.Inside);
        }

        /// <summary>The number of tension bars. Bars of mixed sizes count as so many of the largest.</summary>
        private Expr BarCount()
        {
            var sizes = steel.TensionRows.SelectMany(row => row.Layer.Diameters).DistinctBy(db => db.Value);
            if (sizes.Count() == 1)
            {
                return Sum(steel.TensionRows.Select(row => row.Layer.Count));
            }

            var largest = steel.TensionRows.Select(row => row.Layer.Db).MaxBy(db => db.Value)!;
            return steel.As / (Pi * Sq(largest) / 4);
        }
    }
}
