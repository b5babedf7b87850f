using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks the bars that run into supports and through them.</summary>
internal sealed class SupportBars(CheckedZones zones, Anchorage anchorage)
{
    public const double LeastEmbedment = 150;

    /// <summary>From the far face of a support to the back of a hook.</summary>
    public const double TailCover = 50;

    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;

    private bool IsSpecialFrame =>
        beam.Beam.Seismic is { System: SeismicSystem.SRPMK } && code.Has(SeismicRules.SpecialFrameJointClause);

    public void Check()
    {
        foreach (
            var site in beam.Demand.Sites.Where(site => site.Stretch != Stretch.Middle && site.Span != Place.Member)
        )
        {
            var sheet = zones.Book.Open(site.Span, site.Stretch == Stretch.Left ? "left_end" : "right_end", "ends");
            (sheet.Group.Zone, sheet.Group.Caption) = (site.Zone, new($"captions.stretch_{site.Stretch}", site.Span));
            var bay = beam.Demand.Bays[site.Span.Index];
            if (bay.IsCantilever)
            {
                CheckCantilever(sheet, site, bay);
            }
            else
            {
                CheckBottomBars(sheet, site, bay);
            }

            CheckAnchorage(sheet, site);
        }
    }

    private void CheckCantilever(Sheet sheet, ShearSite site, Bay bay)
    {
        if (anchorage.Largest(site.Zone, Face.Top) is { } bar)
        {
            var room = sheet.Step("l_tip", bay.ClearSpan! - beam.Materials.Cover, Source.Geometry, Unit.Mm);
            var hook = sheet.Step(
                "ldh_tip",
                code.Anchorage.HookLength(bar.Bar with { IsConfined = false }),
                code.Cite(AnchorageRules.HookClause),
                symbol: "ldh"
            );
            sheet.RequireAtMost("tip", hook, room, hook.Source, Remedy.OtherBarSize(site.Zone, Face.Top));
        }
    }

    private void CheckBottomBars(Sheet sheet, ShearSite site, Bay bay)
    {
        var (cage, line) = (zones.StepsOf(site.Zone), beam.Beam.Line);
        if (zones.Strength(bay.Span, Face.Bottom)?.Steel.As is not { } inSpan)
        {
            return;
        }

        var isSimple = line is null
            ? beam.Demand.Moment(site.Zone, Face.Top) == 0
            : !line.IsContinuousAt(site.Zone.Index);
        var (source, more) = (code.Cite(AnchorageRules.BarsIntoSupportClause), Remedy.MoreBars(site.Zone, Face.Bottom));
        var through = sheet.Step("As_end", cage.Area(Face.Bottom), Source.Geometry, Unit.Mm2);
        sheet.RequireAtLeast(
            "into_support",
            through,
            sheet.Step("As_end_min", inSpan / (isSimple ? 3 : 4), source),
            source,
            more
        );
        if (line is not null)
        {
            CheckBarSize(sheet, site, (LineDemand)beam.Demand, isSimple);
            CheckIntegrity(sheet, site, bay, line);
        }
    }

    /// <summary>Bottom bars must be small enough to develop their force as fast as the moment grows.</summary>
    private void CheckBarSize(Sheet sheet, ShearSite site, LineDemand demand, bool isSimple)
    {
        var (span, source) = (site.Span.Index, code.Cite(AnchorageRules.PositiveBarSizeClause));
        var sagging = demand
            .Envelope.Of(Effect.Moment, span, 1)
            .RangeAbove(1, demand.Line.LeftFace(span), demand.Line.RightFace(span));
        if (sagging is not var (first, last))
        {
            return;
        }

        var x = site.Stretch == Stretch.Left ? first : last;
        var zone = x >= site.From - 1e-3 && x <= site.To + 1e-3 ? site.Zone : site.Span;
        var isAtFace = Math.Abs(x - (site.Stretch == Stretch.Left ? site.From : site.To)) < 1;
        var shear = demand
            .Envelope.Of(Effect.Shear, span, site.Stretch == Stretch.Left ? 1 : -1)
            .At(x, fromLeft: site.Stretch == Stretch.Right);
        if (
            zones.Strength(zone, Face.Bottom) is not { } strength
            || anchorage.Largest(zone, Face.Bottom) is not { } bar
            || shear < 1
            || (!isSimple && isAtFace)
        )
        {
            return;
        }

        var vu = sheet.Analysis("Vu", shear, Unit.KN);
        if (isSimple)
        {
            // A hook past the centre line meets the rule, and the schedule hooks every bar at an end support.
            var reach = (demand.Line.Supports[site.Zone.Index].OnGirder ? 1 : 1.3) * strength.Mn / vu;
            sheet.IsAtMost("straight_end", bar.Ld, sheet.Step("ld_max", reach, source), source);
            return;
        }

        var beyond = Max(strength.Steel.D, 12 * bar.Db);
        sheet.RequireAtMost(
            "inflection",
            bar.Ld,
            sheet.Step("ld_max", (strength.Mn / vu) + beyond, source),
            source,
            Remedy.MoreBars(zone, Face.Bottom)
        );
    }

    // The rule for bars into supports already keeps a quarter of the bottom steel continuous, which is all that an inner beam needs.
    private void CheckIntegrity(Sheet sheet, ShearSite site, Bay bay, BeamLine line)
    {
        if (!code.Has(AnchorageRules.IntegrityClause))
        {
            return;
        }

        var (source, hasStirrups) = (
            code.Cite(AnchorageRules.IntegrityClause),
            bay.Zones.All(zone => zones.Cages[zone].Stirrups is { Legs: >= 2 })
        );
        if (!line.IsPerimeter && hasStirrups)
        {
            sheet.Remark("remarks.integrity", source);
            return;
        }

        foreach (var face in line.IsPerimeter ? Faces.Both : [Face.Bottom])
        {
            var zone = new[] { site.Zone, bay.Span }.MinBy(one =>
                zones.StepsOf(one).On(face).Sum(layer => layer.Placed.Layer.Count)
            );
            if (zones.Cages[zone].HasSizes)
            {
                var count = Sum(zones.StepsOf(zone).On(face).Select(layer => layer.Count));
                sheet
                    .For($"_{face.Key()}", new($"captions.{face.Key()}"))
                    .RequireAtLeast("two_bars", count, 2, source, Remedy.MoreBars(zone, face));
            }
        }

        if (line.IsPerimeter)
        {
            var through = sheet.Step("As_top", zones.StepsOf(bay.Span).Area(Face.Top), Source.Geometry, Unit.Mm2);
            var least = sheet.Step(
                "As_top_min",
                zones.StepsOf(site.Zone).Area(Face.Top) is { IsZero: false } atSupport ? atSupport / 6 : 0,
                source,
                Unit.Mm2
            );
            sheet.RequireAtLeast("top_through", through, least, source, Remedy.MoreBars(bay.Span, Face.Top));
            var legs = sheet.Provided(
                "legs",
                bay.Zones.Min(zone => zones.Cages[zone].Stirrups?.Legs ?? 0),
                Unit.None,
                isGiven: !hasStirrups,
                "n_legs"
            );
            sheet.RequireAtLeast("closed", legs, 2, source);
        }
    }

    private void CheckAnchorage(Sheet sheet, ShearSite site)
    {
        var (line, support) = (beam.Beam.Line, site.Zone.Index);
        var width = beam.Demand is LineDemand analysed
            ? analysed.Analysis.Spans.Widths[support] as Step
            : ((GivenDemand)beam.Demand).ColumnDepth;
        var joints = beam.Beam.Forces?.Joints?[support];
        var isEnd = joints?.IsOuter ?? (line is not null && (support == 0 || support == line.Spans.Count));
        if (width is null)
        {
            if (isEnd || line is null || IsSpecialFrame)
            {
                zones.Book.Skip("skip.support_anchorage");
            }

            return;
        }

        var largest = Faces
            .Both.Select(face => (Face: face, Bar: anchorage.Largest(site.Zone, face)))
            .Where(one => one.Bar is not null)
            .ToList();
        if (joints?.IsInner ?? !isEnd)
        {
            if (line is null && joints is null)
            {
                zones.Book.Skip("skip.outer_column");
            }

            if (IsSpecialFrame && largest.Count > 0 && largest.MaxBy(one => one.Bar!.Db.Value) is var (side, thickest))
            {
                var source = code.Cite(SeismicRules.SpecialFrameJointClause);
                var least = sheet.Step("hc_min", (beam.Materials.Lambda.Value < 1 ? 26 : 20) * thickest!.Db, source);
                sheet.RequireAtLeast("joint_depth", width, least, source, Remedy.OtherBarSize(site.Zone, side));
            }
        }

        if (!isEnd)
        {
            return;
        }

        var room = sheet.Step("l_support", width - Mm(TailCover), Source.Geometry);
        sheet.RequireAtLeast("embedment", room, Mm(LeastEmbedment), code.Cite(AnchorageRules.BarsIntoSupportClause));
        bool IsPulled(Face face) =>
            joints is { } joint
                ? face == Face.Top || joint.Sags
                : ((LineDemand)beam.Demand)
                    .Envelope.Of(Effect.Moment, site.Span.Index, face.Sign())
                    .At(support == 0 ? 0 : line!.Spans[site.Span.Index].Value, fromLeft: support > 0) > 1;
        var isHinge =
            beam.Beam.Seismic is not null && (line?.IsContinuousAt(support) == true || Faces.Both.Any(IsPulled));
        foreach (var (face, bar) in largest.Where(one => isHinge || IsPulled(one.Face)))
        {
            sheet
                .For($"_{face.Key()}", new($"captions.{face.Key()}"))
                .RequireAtMost("hook", bar!.Ldh, room, bar.Ldh.Source, Remedy.OtherBarSize(site.Zone, face));
        }
    }
}
