using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks, at each end of each span, the bars that run into the support and through it.</summary>
internal sealed class SupportBars(CheckedZones zones, Anchorage anchorage)
{
    /// <summary>A point this close to a stretch lies within it, mm.</summary>
    private const double PositionTolerance = 1e-3;

    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;

    private readonly Dictionary<Place, EndAnchor> anchors = [];
    private readonly Dictionary<Place, TipTies> tipTies = [];

    /// <summary>How far the bars reach into each support that the beam stops in.</summary>
    public IReadOnlyDictionary<Place, EndAnchor> Anchors => anchors;

    /// <summary>The close ties that hooks need at the tip of a cantilever, by span.</summary>
    public IReadOnlyDictionary<Place, TipTies> TipTies => tipTies;

    public void Check()
    {
        foreach (var site in beam.Demand.Sites)
        {
            // One section of a span may lie anywhere in it, but that of a cantilever is at its root.
            var isPlaced = site.Span != Place.Member || beam.Demand.BayOf(site).IsCantilever;
            if (site.Stretch != Stretch.Middle && isPlaced)
            {
                CheckEnd(site);
            }
        }

        if (anchors.Values.Max(anchor => anchor.WidthNeeded) is { } width)
        {
            zones.Book.Skip("skip.support_width", new Amount(width, Unit.Mm));
        }
    }

    private void CheckEnd(ShearSite site)
    {
        var sheet = zones.Book.Open(site.Span, site.Stretch == Stretch.Left ? "left_end" : "right_end", "ends");
        sheet.Group.Zone = site.Zone;
        sheet.Group.Caption = new(
            site.Span == Place.Member ? "captions.at" : $"captions.stretch_{site.Stretch}",
            site.Span
        );
        var bay = beam.Demand.BayOf(site);
        if (bay.IsCantilever)
        {
            // A short overhang's bars are anchored as its tie.
            if (
                !ShortOverhang.IsShort(beam, bay)
                && new CantileverTip(sheet, zones, anchorage, site).Check() is { } ties
            )
            {
                tipTies[site.Span] = ties;
            }
        }
        else
        {
            CheckBottomBars(sheet, site, bay);
        }

        if (new SupportAnchorage(sheet, zones, anchorage, site).Check() is { } anchor)
        {
            anchors[site.Zone] = anchor;
        }
    }

    /// <summary>A share of the span's bottom steel runs into the support.</summary>
    private void CheckBottomBars(Sheet sheet, ShearSite site, Bay bay)
    {
        if (zones.Strength(bay.Span, Face.Bottom)?.Steel.As is not { } inSpan)
        {
            return;
        }

        var source = code.Cite(AnchorageRules.BarsIntoSupportClause);
        var isSimple = IsSimpleSupport(site.Zone);
        var atEnd = sheet.Step("As_end", zones.StepsOf(site.Zone).Area(Face.Bottom), Source.Geometry, Unit.Mm2);
        var minimum = sheet.Step("As_end_min", code.Anchorage.MinimumSteelIntoSupport(inSpan, isSimple), source);
        sheet.RequireAtLeast("into_support", atEnd, minimum, source, Remedy.MoreBars(site.Zone, Face.Bottom));
        if (beam.Demand.Outlines is { } outlines)
        {
            CheckBarSize(sheet, site, outlines[site.Span.Index], isSimple);
        }

        if (beam.Demand.Outlines is not null && !beam.Beam.IsJoist)
        {
            CheckIntegrity(sheet, site, bay);
        }
    }

    /// <summary>With given forces, a support is simple if it has no hogging moment, or is a beam that hardly holds the end.</summary>
    private bool IsSimpleSupport(Place support)
    {
        if (beam.Beam.Line is { } line)
        {
            return !line.IsContinuousAt(support.Index);
        }

        var restsFreely = beam.Beam.Forces!.Joints?[support.Index] is { IsOnBeam: true, IsOuter: true, Hogs: false };
        return restsFreely || beam.Demand.Moment(support, Face.Top) == 0;
    }

    /// <summary>Bottom bars must be small enough to develop their force as fast as the moment grows.</summary>
    private void CheckBarSize(Sheet sheet, ShearSite site, SpanOutline outline, bool isSimple)
    {
        if (StartOfSagging(site, outline) is not { } start)
        {
            return;
        }

        var hasNoInflection = !isSimple && start.IsAtFace;
        var strength = zones.Strength(start.Zone, Face.Bottom);
        var bar = anchorage.Largest(start.Zone, Face.Bottom);
        if (strength is null || bar is null || start.Shear < Negligible.Force || hasNoInflection)
        {
            return;
        }

        var source = code.Cite(AnchorageRules.PositiveBarSizeClause);
        var vu = sheet.Analysis("Vu", start.Shear, Unit.KN);
        if (isSimple)
        {
            // A hook past the centre line meets the rule, and the schedule hooks every bar at an end support.
            var isConfined = beam.Beam.Line?.Supports[site.Zone.Index].OnGirder == false;
            var limit = code.Anchorage.MaximumLengthAtSimpleSupport(strength.Mn, vu, isConfined);
            var maximum = sheet.Step("ld_max", limit, source);
            sheet.IsAtMost("straight_end", bar.Ld, maximum, source);
        }
        else
        {
            var limit = code.Anchorage.MaximumLengthAtInflection(strength.Mn, vu, strength.Steel.D, bar.Db);
            var maximum = sheet.Step("ld_max", limit, source);
            sheet.RequireAtMost("inflection", bar.Ld, maximum, source, Remedy.MoreBars(start.Zone, Face.Bottom));
        }
    }

    /// <summary>Where the span starts to sag, seen from one end; null where it never sags.</summary>
    private static SaggingStart? StartOfSagging(ShearSite site, SpanOutline outline)
    {
        var range = outline.Sagging.RangeAbove(Negligible.Moment, outline.LeftFace, outline.RightFace);
        if (range is not { } sagging)
        {
            return null;
        }

        var isLeft = site.Stretch == Stretch.Left;
        var x = isLeft ? sagging.First : sagging.Last;
        var face = isLeft ? site.From : site.To;
        var isInSupportZone = x >= site.From - PositionTolerance && x <= site.To + PositionTolerance;
        var isAtFace = Math.Abs(x - face) < Negligible.Length;
        return new SaggingStart(isInSupportZone ? site.Zone : site.Span, outline.ShearAt(x), isAtFace);
    }

    /// <summary>Bars and stirrups that hold the beam together if it loses a support.</summary>
    private void CheckIntegrity(Sheet sheet, ShearSite site, Bay bay)
    {
        if (!code.Has(AnchorageRules.IntegrityClause))
        {
            return;
        }

        var source = code.Cite(AnchorageRules.IntegrityClause);
        var fewestLegs = bay.Zones.Min(zone => zones.Cages[zone].Stirrups?.Legs ?? 0);
        var hasClosedStirrups = fewestLegs >= ClosedStirrup.Legs;
        if (beam.Beam.IsPerimeter)
        {
            CheckContinuousBars(sheet, site, Face.Top, source);
            CheckContinuousBars(sheet, site, Face.Bottom, source);
            CheckContinuousTopSteel(sheet, site, bay, source);
            CheckContinuousBottomSteel(sheet, bay, source);
            var legs = sheet.Provided("legs", fewestLegs, Unit.None, isGiven: !hasClosedStirrups, "n_legs");
            sheet.RequireAtLeast("closed", legs, ClosedStirrup.Legs, source);
        }
        else if (hasClosedStirrups)
        {
            sheet.Remark("remarks.integrity", source);
        }
        else
        {
            CheckContinuousBars(sheet, site, Face.Bottom, source);
            CheckContinuousBottomSteel(sheet, bay, source);
        }
    }

    /// <summary>Of the support and the span, the zone with fewer bars has only those that run through.</summary>
    private void CheckContinuousBars(Sheet sheet, ShearSite site, Face face, Source source)
    {
        var zone = BarCount(site.Span, face) < BarCount(site.Zone, face) ? site.Span : site.Zone;
        if (!zones.Cages[zone].HasSizes)
        {
            return;
        }

        var faceSheet = sheet.For($"_{face.Key()}", new($"captions.{face.Key()}"));
        var count = Sum(zones.StepsOf(zone).On(face).Select(layer => layer.Count));
        faceSheet.RequireAtLeast(
            "two_bars",
            count,
            code.Anchorage.MinimumIntegrityBars,
            source,
            Remedy.MoreBars(zone, face)
        );
    }

    private void CheckContinuousTopSteel(Sheet sheet, ShearSite site, Bay bay, Source source)
    {
        var leanest = bay.Zones.OrderBy(zone => zone != site.Span).MinBy(zone => zones.StepsOf(zone).AreaOn(Face.Top));
        var through = new ThroughSteel(zones, bay, Face.Top).Record(sheet, "As_top", leanest);
        var atSupport = zones.StepsOf(site.Zone).Area(Face.Top);
        var minimum = sheet.Step("As_top_min", code.Anchorage.MinimumIntegrityTopSteel(atSupport), source, Unit.Mm2);
        sheet.RequireAtLeast("top_through", through, minimum, source, Remedy.MoreBars(leanest, Face.Top));
    }

    /// <summary>The rule for bars into supports keeps a quarter continuous, unless the two ends keep different bars.</summary>
    private void CheckContinuousBottomSteel(Sheet sheet, Bay bay, Source source)
    {
        var steel = new ThroughSteel(zones, bay, Face.Bottom);
        var leanest = bay.Zones.MinBy(zone => zones.StepsOf(zone).AreaOn(Face.Bottom));
        if (!steel.IsLessThanIn(leanest))
        {
            return;
        }

        var through = steel.Record(sheet, "As_through", leanest);
        var inSpan = zones.StepsOf(bay.Span).Area(Face.Bottom);
        var minimum = sheet.Step(
            "As_through_min",
            code.Anchorage.MinimumIntegrityBottomSteel(inSpan),
            source,
            Unit.Mm2
        );
        sheet.RequireAtLeast("bottom_through", through, minimum, source, Remedy.MoreBars(leanest, Face.Bottom));
    }

    private int BarCount(Place zone, Face face) => zones.StepsOf(zone).On(face).Sum(layer => layer.Placed.Layer.Count);

    /// <summary>The point at which a span starts to sag.</summary>
    /// <param name="Zone">The zone that it lies in.</param>
    /// <param name="Shear">Vu there, N.</param>
    /// <param name="IsAtFace">It is the face of the support itself.</param>
    private readonly record struct SaggingStart(Place Zone, double Shear, bool IsAtFace);
}
