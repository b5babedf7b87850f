using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The rules on materials, proportions, bars and hoops for a beam of a moment frame.</summary>
internal sealed class SeismicFrame(CheckedZones zones, SeismicSystem system)
{
    private const double WidestLegSpacing = 350;
    private const double StrongestLightweight = 35;

    private readonly Worksheet book = zones.Book;
    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;
    private readonly bool isSpecial = system == SeismicSystem.SRPMK;

    /// <summary>In the hinge of a special frame, hoops hold each corner bar and every other bar between.</summary>
    public static int LegsToHoldBars(PreparedBeam beam, Place zone, Cage cage) =>
        beam.Beam.Seismic is { System: SeismicSystem.SRPMK }
        && zone.Kind != PlaceKind.Span
        && beam.Code.Has(SeismicRules.SpecialFrameLegsClause)
            ? (Faces.Both.Max(face => cage[face] is [var outer, ..] ? outer.Count : 0) / 2) + 1
            : 0;

    public void Check()
    {
        book.Skip("skip.frame");
        if (beam.Demand.Combinations is not null && !beam.Beam.Cases.Contains(LoadCase.E))
        {
            book.Warn("warnings.no_earthquake");
        }

        if (beam.Demand.Combinations is { Sds: null } && system != SeismicSystem.SRPMB)
        {
            book.Skip("skip.vertical_earthquake");
        }

        if (isSpecial)
        {
            CheckMaterials();
        }

        foreach (var bay in beam.Demand.Bays)
        {
            var sheet = book.Open(bay.Span, "frame");
            sheet.Group.Caption = new("captions.at", bay.Span);
            if (isSpecial && code.Applies(SeismicRules.SpecialFrameGeometryClause, book))
            {
                CheckProportions(sheet, bay);
            }

            CheckBars(sheet, bay);
            if (system != SeismicSystem.SRPMB && !bay.IsCantilever)
            {
                CheckStrengthRatios(sheet, bay);
            }
        }

        foreach (var zone in system == SeismicSystem.SRPMB ? [] : beam.Demand.Zones)
        {
            CheckHoops(zone);
        }
    }

    private static Sheet At(Sheet sheet, Place zone, Face face) =>
        sheet.For("", new("captions.bars_at", zone, new Message($"captions.{face.Key()}")));

    private void CheckMaterials()
    {
        var (sheet, materials) = (book.Open("frame_materials"), beam.Materials);
        if (code.Applies(SeismicRules.SpecialFrameConcreteClause, book))
        {
            sheet.RequireAtLeast(
                "concrete",
                materials.Fc,
                code.Seismic.SpecialFrameConcrete,
                code.Cite(SeismicRules.SpecialFrameConcreteClause)
            );
            if (materials.Lambda.Value < 1)
            {
                sheet.RequireAtMost(
                    "lightweight",
                    materials.Fc,
                    MPa(StrongestLightweight),
                    code.Cite(SeismicRules.SpecialFrameConcreteClause)
                );
            }
        }

        if (code.Applies(SeismicRules.SpecialFrameYieldClause, book))
        {
            sheet.RequireAtMost(
                "steel",
                materials.StrongestYield(zones.Cages.Values),
                code.Seismic.SpecialFrameYield,
                code.Cite(SeismicRules.SpecialFrameYieldClause)
            );
        }
    }

    private void CheckProportions(Sheet sheet, Bay bay)
    {
        var (source, h) = (code.Cite(SeismicRules.SpecialFrameGeometryClause), beam.Section.Height);
        var depths = bay
            .Zones.SelectMany(zone => Faces.Both.Select(face => zones.Strength(zone, face)?.Steel))
            .OfType<SteelSteps>()
            .ToList();
        if (depths.MaxBy(steel => steel.D.Value) is not { } deepest)
        {
            return;
        }

        if (bay is { IsCantilever: false, ClearSpan: { } ln })
        {
            sheet.RequireAtLeast("span", ln, 4 * deepest.D, source);
        }

        var bw = WebWidths.Record(sheet, beam, deepest, lessVoids: false);
        sheet.RequireAtLeast(
            "width",
            bw,
            sheet.Step("b_min", code.Seismic.SpecialFrameWidth(h), source),
            source,
            Remedy.LargerSection
        );
        if (beam.Demand is GivenDemand { ColumnDepth: { } c1, ColumnWidth: { } c2 })
        {
            sheet.RequireAtMost(
                "projection",
                bw,
                sheet.Step("b_max", code.Seismic.SpecialFrameWidest(c1, c2, h), source),
                source
            );
        }
        else
        {
            book.Skip("skip.column_size");
        }
    }

    private void CheckBars(Sheet sheet, Bay bay)
    {
        var topic = system switch
        {
            SeismicSystem.SRPMK => SeismicRules.SpecialFrameBarsClause,
            SeismicSystem.SRPMM => SeismicRules.IntermediateFrameBarsClause,
            _ => SeismicRules.OrdinaryFrameBarsClause,
        };
        if (!code.Applies(topic, book))
        {
            return;
        }

        var source = code.Cite(topic);
        var faces = bay
            .Zones.SelectMany(zone => Faces.Both.Select(face => (Zone: zone, Face: face, Cage: zones.StepsOf(zone))))
            .ToList();
        var counted = faces
            .Where(one => one.Cage.On(one.Face).All(layer => layer.HasSizes))
            .Select(one => (one.Zone, one.Face, Count: Sum(one.Cage.On(one.Face).Select(layer => layer.Count))))
            .ToList();
        if (counted.Count > 0 && counted.MinBy(one => one.Count.Value) is var (zone, face, count))
        {
            At(sheet, zone, face).RequireAtLeast("two_bars", count, 2, source, Remedy.MoreBars(zone, face));
        }

        if (isSpecial)
        {
            CheckSteelRatio(
                sheet,
                [.. faces.Select(one => (one.Zone, zones.Strength(one.Zone, one.Face)?.Steel))],
                source
            );
        }
        else if (bay.Ends.Any(end => end != bay.Span))
        {
            var ordered = bay.Zones.OrderBy(one => zones.StepsOf(one).AreaOn(Face.Bottom)).ToList();
            var through = At(sheet, ordered[0], Face.Bottom)
                .Step("As_through", zones.StepsOf(ordered[0]).Area(Face.Bottom), Source.Geometry, Unit.Mm2);
            var most = At(sheet, ordered[^1], Face.Bottom)
                .Step("As_most", zones.StepsOf(ordered[^1]).Area(Face.Bottom), Source.Geometry, Unit.Mm2);
            sheet.RequireAtLeast("bottom_through", through, most / 4, source, Remedy.MoreBars(ordered[0], Face.Bottom));
        }
    }

    private void CheckSteelRatio(Sheet sheet, List<(Place Zone, SteelSteps? Steel)> faces, Source source)
    {
        if (
            faces
                .Where(one => one.Steel is not null)
                .OrderByDescending(one => one.Steel!.As.Value / one.Steel.D.Value)
                .FirstOrDefault() is
            (var zone, { } steel)
        )
        {
            var own = At(sheet, zone, steel.Tension);
            var ratio = own.Step(
                "rho",
                steel.As / (WebWidths.Record(sheet.For("r"), beam, steel, lessVoids: false) * steel.D),
                Source.Geometry
            );
            own.RequireAtMost(
                "steel_ratio",
                ratio,
                code.Seismic.SpecialFrameSteelRatio(steel.Fy),
                source,
                Remedy.OtherBarSize(zone, steel.Tension)
            );
        }
    }

    private void CheckStrengthRatios(Sheet sheet, Bay bay)
    {
        var topic = isSpecial ? SeismicRules.SpecialFrameStrengthClause : SeismicRules.IntermediateFrameStrengthClause;
        if (!code.Applies(topic, book))
        {
            return;
        }

        var source = code.Cite(topic);
        Step Strength(string name, string suffix, Place zone, Face face) =>
            sheet
                .For(suffix, new("captions.at", zone))
                .Step(
                    name,
                    zones.Strength(zone, face)?.Mn ?? (Expr)0,
                    code.Cite(FlexureRules.FlexuralStrengthClause),
                    Unit.KNm
                );
        List<Step> atFaces = [];
        foreach (var (i, end) in bay.Ends.Index())
        {
            var suffix = i == 0 ? "" : "_2";
            var (hogging, sagging) = (
                Strength("Mn_neg", suffix, end, Face.Top),
                Strength("Mn_pos", suffix, end, Face.Bottom)
            );
            sheet
                .For(suffix, new("captions.at", end))
                .RequireAtLeast(
                    "face_ratio",
                    sagging,
                    hogging / (isSpecial ? 2 : 3),
                    source,
                    Remedy.MoreBars(end, Face.Bottom)
                );
            atFaces.AddRange([hogging, sagging]);
        }

        var (zone, face) = bay
            .Zones.SelectMany(one => Faces.Both.Select(side => (one, side)))
            .MinBy(one => zones.Strength(one.one, one.side)?.Mn.Value ?? 0);
        sheet.RequireAtLeast(
            "span_ratio",
            Strength("Mn_min", "", zone, face),
            atFaces.MaxBy(moment => moment.Value)! / (isSpecial ? 4 : 5),
            source,
            Remedy.MoreBars(zone, face)
        );
    }

    private void CheckHoops(Place zone)
    {
        var isHinge = zone.Kind != PlaceKind.Span;
        var topic = (isSpecial, isHinge) switch
        {
            (true, true) => SeismicRules.SpecialFrameHoopsClause,
            (true, false) => SeismicRules.SpecialFrameStirrupsClause,
            (false, true) => SeismicRules.IntermediateFrameHoopsClause,
            _ => SeismicRules.IntermediateFrameStirrupsClause,
        };
        if (!code.Applies(topic, book) || zones.Shallowest(zone) is not { } steel)
        {
            return;
        }

        var (sheet, source, request) = (book.Open(zone, "hoops"), code.Cite(topic), beam.Beam.Zones[zone].Stirrups);
        sheet.Group.Caption = new("captions.at", zone);
        var hoops = zones.Cages[zone].Stirrups;
        var legs = sheet.Provided(
            "legs",
            hoops?.Legs ?? 0,
            Unit.None,
            request.Legs is not null || hoops is null,
            "n_legs"
        );
        if (hoops is null || hoops.Legs < 2)
        {
            sheet.RequireAtLeast("closed", legs, 2, source, new Remedy(RemedyKind.MoreLegs, zone));
            return;
        }

        var db = steel.Cage.Layers.SelectMany(layer => layer.Diameters).MinBy(diameter => diameter.Value);
        if (isHinge && (db is null || !steel.Cage.Layout.Cage.HasSizes))
        {
            book.LeaveIncomplete("skip.hoops_without_sizes");
            return;
        }

        var s = sheet.Provided("s", hoops.Spacing, Unit.Mm, request.Spacing is not null);
        if (isHinge)
        {
            sheet.Step("l_hinge", 2 * beam.Section.Height, source);
            sheet.Remark("remarks.hoops");
        }

        var largest =
            !isHinge ? steel.D / 2
            : isSpecial ? code.Seismic.SpecialHoopSpacing(steel.D, db!, steel.Cage.Ds, beam.Materials.Fy)
            : SeismicRules.IntermediateHoopSpacing(steel.D, db!, steel.Cage.Ds);
        sheet.RequireAtMost("spacing", s, sheet.Step("s_max", largest, source), source, Remedy.CloserStirrups(zone));
        if (isHinge && isSpecial && code.Has(SeismicRules.SpecialFrameLegsClause))
        {
            var apart = sheet.Step("s_legs", steel.Cage.StirrupWidth(sheet) / (legs - 1), Source.Geometry);
            sheet.RequireAtMost(
                "leg_spacing",
                apart,
                Mm(WidestLegSpacing),
                code.Cite(SeismicRules.SpecialFrameLegsClause),
                new Remedy(RemedyKind.MoreLegs, zone)
            );
            if (LegsToHoldBars(beam, zone, zones.Cages[zone]) is var needed && needed > hoops.Legs)
            {
                book.Warn("warnings.unheld_bars", zone, needed, code.Cite(SeismicRules.SpecialFrameLegsClause));
            }
        }
    }
}
