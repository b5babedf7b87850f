using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Members.Slabs.Checks;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Detailing;

/// <summary>Lays out the bars of a checked panel, from its bottom left corner.</summary>
internal sealed class PanelBars(CheckedSlab panel)
{
    /// <summary>By practice, the spacing of the bars that hold top bars, and how far they pass under the crossing ones, mm.</summary>
    private const double DistributionSpacing = 250;
    private const double DistributionOverlap = 150;

    private readonly SolidSlab slab = panel.Prepared.Slab;
    private readonly AnchorageRules rules = panel.Prepared.Code.Anchorage;
    private readonly double cover = panel.Prepared.Materials.Cover.Value;

    /// <summary>Not yet measured or marked, since a frame first joins them to those of the next panels.</summary>
    public List<BarRun> Runs()
    {
        List<BarRun> runs = [];
        foreach (var (layer, section) in panel.Sections)
        {
            runs.AddRange(layer.IsSupport ? TopRuns(layer.Along, section) : [SpanRun(layer.Along, section)]);
        }

        if (slab.Action != SlabAction.Cantilever)
        {
            runs.AddRange(panel.Reaches.Keys.SelectMany(DistributionUnder));
        }

        return runs;
    }

    /// <summary>From face to face, or to the cover at a free edge.</summary>
    private Interval Clear(Axis axis)
    {
        double Inset(SlabEdge edge) => edge.IsFree ? cover : edge.Inset;
        return new(Inset(slab.Edges[axis].Near), slab.Size[axis].Value - Inset(slab.Edges[axis].Far));
    }

    /// <summary>A run whose ends are given by how far each lies outside the face of its edge.</summary>
    private BarRun Run(RunRole role, Axis axis, StripSection section, RunEnd near, RunEnd far, bool isTop)
    {
        var clear = Clear(axis);
        var fromFace = cover + OutsideOf(role, axis, section, isTop) + (section.Db.Value / 2);
        var start = near with { At = clear.From - near.At };
        var end = far with { At = clear.To + far.At };
        var depth = isTop ? fromFace : slab.Thickness.Value - fromFace;
        var development = panel.Prepared.Strip.Development(section, isTop);
        var lap = Math.Ceiling(rules.LapLength(development).Value / 50) * 50;
        return new BarRun(role, axis, section.Bars, start, end, Clear(axis.Crossing()), depth)
        {
            IsTop = isTop,
            Lap = lap,
            Development = development.Value,
        };
    }

    /// <summary>The thickness of the bars that lie between a run and its cover.</summary>
    private double OutsideOf(RunRole role, Axis axis, StripSection section, bool isTop)
    {
        if (role == RunRole.Support)
        {
            return section.Layer.Outer?.Value ?? 0;
        }

        if (axis == panel.Prepared.MainAxis)
        {
            return 0;
        }

        var main = panel.Sections[new(panel.Prepared.MainAxis, isTop)];
        return (main.Layer.Outer?.Value ?? 0) + main.Db.Value;
    }

    /// <summary>A plain bar has a hook at every end.</summary>
    private static RunEnd End(StripSection section, double beyondFace, bool isHooked = false)
    {
        var ofDeformed = isHooked ? 90 : 0;
        return new(beyondFace, section.Bars.Size.IsPlain ? 180 : ofDeformed);
    }

    /// <summary>Every bar runs into both supports, with a hook where a beam is too narrow for that.</summary>
    private BarRun SpanRun(Axis axis, StripSection section)
    {
        RunEnd Into(SlabEdge edge)
        {
            var room = edge.Beam is { } beam && edge.IsOuter ? beam.Width.Value - rules.HookTailCover : double.MaxValue;
            var embedment = edge.IsFree ? 0 : Math.Min(rules.MinimumEmbedment, room);
            return End(section, embedment, isHooked: room < rules.MinimumEmbedment);
        }

        var role = section.Mu is null ? RunRole.Shrinkage : RunRole.Span;
        return Run(
            role,
            axis,
            section,
            Into(slab.Edges[axis].Near),
            Into(slab.Edges[axis].Far),
            isTop: slab.Action == SlabAction.Cantilever
        );
    }

    private List<BarRun> TopRuns(Axis axis, StripSection section)
    {
        var reach = panel.Reaches[axis];
        var edges = slab.Edges[axis];
        var near = TopEnd(section, edges.Near, reach);
        var far = TopEnd(section, edges.Far, reach);
        if (reach.RunsThrough)
        {
            return [Run(RunRole.Support, axis, section, near, far, isTop: true)];
        }

        RunEnd Inside(SlabEdge edge) => End(section, reach.From(edge) - Clear(axis).Width);
        return
        [
            Run(RunRole.Support, axis, section, near, Inside(edges.Near), isTop: true),
            Run(RunRole.Support, axis, section, Inside(edges.Far), far, isTop: true),
        ];
    }

    /// <summary>A lone panel's bars run as far into the next one as into itself.</summary>
    private RunEnd TopEnd(StripSection section, SlabEdge edge, TopReach reach)
    {
        if (edge.IsFree)
        {
            return End(section, 0, reach.IsHookedAtTip);
        }

        if (!edge.IsOuter && !slab.IsInFrame)
        {
            return End(section, (2 * edge.Inset) + Math.Max(reach.From(edge), reach.Development));
        }

        var embedment = edge.Beam is { } beam ? beam.Width.Value - rules.HookTailCover : reach.Hook;
        return End(section, Math.Max(embedment, edge.Inset), isHooked: true) with { MayJoin = slab.IsInFrame };
    }

    /// <summary>The bars under the top bars along an axis, where the crossing top bars do not hold them.</summary>
    private IEnumerable<BarRun> DistributionUnder(Axis axis)
    {
        var across = axis.Crossing();
        var crossing = panel.Reaches.GetValueOrDefault(across);
        if (crossing is { RunsThrough: true })
        {
            return [];
        }

        var top = panel.Sections[new(axis, IsSupport: true)];
        var like = top.Bars.IsMesh ? top : panel.Sections[new(across, IsSupport: false)];
        RunEnd Short(SlabEdge edge) => End(like, crossing is null ? 0 : DistributionOverlap - crossing.From(edge));
        var run = Run(
            RunRole.Distribution,
            across,
            like,
            Short(slab.Edges[across].Near),
            Short(slab.Edges[across].Far),
            isTop: true
        ) with
        {
            Bars = like.Bars.IsMesh ? like.Bars : like.Bars with { Spacing = DistributionSpacing },
            Depth = slab.Thickness.Value - top.D!.Value + ((top.Db.Value + like.Db.Value) / 2),
        };
        var clear = Clear(axis);
        var held = TopRuns(axis, top)
            .Select(one => new Interval(Math.Max(one.Start.At, clear.From), Math.Min(one.End.At, clear.To)));
        return held.Select(spread => run with { Spread = spread });
    }
}
