using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Clauses;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks the hoops in one zone of a special or an intermediate moment frame.</summary>
/// <param name="zones">The checked bars.</param>
/// <param name="zone">The zone to check.</param>
/// <param name="isSpecial">The frame is special.</param>
/// <param name="shears">The capacity shears of the zone's stretches, which say where the beam yields.</param>
internal sealed class SeismicHoops(CheckedZones zones, Place zone, bool isSpecial, List<CapacityShear> shears)
{
    private readonly Worksheet book = zones.Book;
    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;
    private readonly Remedy moreLegs = new(RemedyKind.MoreLegs, zone);

    /// <summary>Every support may yield, and so may the middle of a span under heavy gravity load.</summary>
    private bool IsHinge => zone.Kind != PlaceKind.Span || shears.Exists(shear => shear.YieldsInSpan);

    private Provision Provision =>
        (isSpecial, IsHinge) switch
        {
            (true, true) => SeismicRules.SpecialFrameHoopsClause,
            (true, false) => SeismicRules.SpecialFrameStirrupsClause,
            (false, true) => SeismicRules.IntermediateFrameHoopsClause,
            (false, false) => SeismicRules.IntermediateFrameStirrupsClause,
        };

    public void Check()
    {
        if (!code.Applies(Provision, book) || zones.ShallowestSteel(zone) is not { } steel)
        {
            return;
        }

        var sheet = book.Open(zone, "hoops");
        sheet.Group.Caption = new("captions.at", zone);
        var request = beam.Beam.Zones[zone].Stirrups;
        var hoops = zones.Cages[zone].Stirrups;
        var areLegsGiven = request.Legs is not null || hoops is null;
        var legs = sheet.Provided("legs", hoops?.Legs ?? 0, Unit.None, areLegsGiven, "n_legs");
        if (hoops is null || hoops.Legs < ClosedStirrup.Legs)
        {
            sheet.RequireAtLeast("closed", legs, ClosedStirrup.Legs, code.Cite(Provision), moreLegs);
            return;
        }

        var smallestBar = steel.Cage.Layers.SelectMany(layer => layer.Diameters).MinBy(diameter => diameter.Value);
        if (IsHinge && (smallestBar is null || !steel.Cage.Layout.Cage.HasSizes))
        {
            book.LeaveIncomplete("skip.hoops_without_sizes");
            return;
        }

        var spacing = sheet.Provided("s", hoops.Spacing, Unit.Mm, request.Spacing is not null);
        CheckSpacing(sheet, spacing, steel, smallestBar);
        if (IsHinge && isSpecial && code.Has(SeismicRules.SpecialFrameLegsClause))
        {
            CheckLegs(sheet, legs, steel);
        }
    }

    private void CheckSpacing(Sheet sheet, Step spacing, SteelSteps steel, Step? smallestBar)
    {
        var source = code.Cite(Provision);
        if (IsHinge)
        {
            RecordLength(sheet);
            sheet.Remark("remarks.hoops");
        }

        var maximum = sheet.Step("s_max", MaximumSpacing(steel, smallestBar), source);
        sheet.RequireAtMost("spacing", spacing, maximum, source, Remedy.CloserStirrups(zone));
    }

    /// <summary>Says how far the hoops run.</summary>
    private void RecordLength(Sheet sheet)
    {
        if (zone.Kind == PlaceKind.Span)
        {
            sheet.Remark("remarks.hoops_throughout");
            return;
        }

        sheet.Step("l_hinge", code.Seismic.HingeLength(beam.Section.Height), code.Cite(Provision));
        var reach = shears.Select(shear => shear.HoopReach).DefaultIfEmpty().Max();
        if (reach > 0)
        {
            var source = code.Cite(SeismicRules.SpecialFrameHingesClause);
            sheet.Step("l_hoops", Mm(reach), source);
        }
    }

    private Expr MaximumSpacing(SteelSteps steel, Step? smallestBar)
    {
        if (!IsHinge)
        {
            return code.Seismic.SpacingOutsideHinges(steel.D);
        }

        if (isSpecial)
        {
            // A stronger bar may need closer hoops than a smaller one.
            var bars = BarSteps.In(steel.Cage, beam).OrderBy(bar => bar.Db.Value);
            var limits = bars.Select(bar => code.Seismic.SpecialHoopSpacing(steel.D, bar.Db, steel.Cage.Ds, bar.Fy));
            return limits.MinBy(limit => limit.Value)!;
        }

        return code.Seismic.IntermediateHoopSpacing(steel.D, smallestBar!, steel.Cage.Ds);
    }

    /// <summary>The legs are close enough across the web, and enough to hold the bars.</summary>
    private void CheckLegs(Sheet sheet, Step legs, SteelSteps steel)
    {
        var source = code.Cite(SeismicRules.SpecialFrameLegsClause);
        var widest = 0.0;
        foreach (var face in Faces.Both)
        {
            var holding = HeldBars.Check(sheet, beam, steel.Cage, zone, (int)legs.Value, face, source);
            widest = Math.Max(widest, holding.WidestHeldPitch);
        }

        if (code.Seismic.MaximumHeldBarSpacing is { } maximum)
        {
            var spacing = sheet.Solved("s_legs", widest, Unit.Mm, Source.Geometry, [legs], "hx");
            sheet.RequireAtMost("leg_spacing", spacing, maximum, source, moreLegs);
        }
    }
}
