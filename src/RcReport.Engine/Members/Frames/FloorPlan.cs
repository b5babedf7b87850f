using RcReport.Engine.Analysis;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The piece of a panel that one side carries: its outline along that side, and its greatest width, mm.</summary>
internal readonly record struct SideShare(PanelSide Side, LineProfile Profile, double Reach);

/// <summary>What one storey of a frame has: its columns, and the beams and the slab on their heads.</summary>
/// <param name="storey">Counted from 0.</param>
/// <param name="columns">Along A, then along B, and so on.</param>
/// <param name="spans">Line by line: those along X, and then those along Y.</param>
/// <param name="panels">Its slabs and its openings.</param>
internal sealed class FloorPlan(
    int storey,
    IReadOnlyList<Crossing> columns,
    IReadOnlyList<BeamSpan> spans,
    FloorPanels panels
)
{
    private readonly ILookup<(Axis Along, double At), BeamSpan> byLine = spans.ToLookup(span =>
        (span.Line.Along, span.Line.At)
    );

    public int Storey => storey;

    public IReadOnlyList<Crossing> Columns => columns;

    public IReadOnlyList<BeamSpan> Spans => spans;

    /// <summary>The panels that have a slab; none in a frame without one.</summary>
    public IReadOnlyList<SlabPanel> Panels => panels.Slabs;

    public IReadOnlyList<SlabPanel> Openings => panels.Openings;

    /// <summary>Of its slab, mm².</summary>
    public double Area => Panels.Sum(panel => panel.Area);

    /// <summary>The near and the far side along X, and then those along Y.</summary>
    public PanelSide[] SidesOf(SlabPanel panel) =>
        [.. ByAxis.Axes.SelectMany(along => new[] { SideOf(panel, along, false), SideOf(panel, along, true) })];

    /// <summary>A side that beams hold for only some of its length counts as free.</summary>
    public PanelSide SideOf(SlabPanel panel, Axis along, bool isFar)
    {
        var at = panel.SideAt(along, isFar);
        var extent = panel.ExtentAlong(along);
        var beams = byLine[(along, at)].Where(span => PlanGrid.Overlap(span.Extent, extent)).ToList();
        var isHeld = FloorPanels.Cover(beams.Select(span => span.Extent), extent);
        var beyond = panels.Beside(along, at, extent, isBeyond: isFar);
        return new PanelSide(along, isFar, at, isHeld ? beams : [], beyond)
        {
            IsContinuous = FloorPanels.Cover(beyond.Select(other => other.ExtentAlong(along)), extent),
        };
    }

    /// <summary>The side that a cantilever's panel stands out from.</summary>
    public PanelSide RootOf(SlabPanel panel)
    {
        var root = panel.Root!.Value;
        return SideOf(panel, root.Along, isFar: panel.SideAt(root.Along, isFar: true) == root.At);
    }

    /// <summary>Each point of a panel loads the nearest side that carries it.</summary>
    public SideShare[] SharesOf(SlabPanel panel)
    {
        var carriers = Array.FindAll(SidesOf(panel), side => !side.IsFree && side.Along != panel.Spans);
        return Array.ConvertAll(carriers, side => ShareOf(panel, side, carriers));
    }

    /// <summary>A share widens at 45° from each corner that has another carrying side.</summary>
    private static SideShare ShareOf(SlabPanel panel, PanelSide side, PanelSide[] carriers)
    {
        var corners = Array.FindAll(carriers, other => other.Along != side.Along);
        var facingSides = carriers.Length - corners.Length;
        var reach = panel.SizeAlong(side.Along.Crossing()) / facingSides;
        if (corners.Length > 0)
        {
            reach = Math.Min(reach, panel.SizeAlong(side.Along) / corners.Length);
        }

        var rise = Array.Exists(corners, corner => !corner.IsFar) ? reach : 0;
        var fall = Array.Exists(corners, corner => corner.IsFar) ? reach : 0;
        return new SideShare(side, new LineProfile(panel.ExtentAlong(side.Along), rise, fall), reach);
    }
}

/// <summary>The panels of one storey, which can be found by the lines that they lie against.</summary>
internal sealed class FloorPanels(IReadOnlyList<SlabPanel> all)
{
    private readonly ILookup<(Axis Along, double At, bool IsFar), SlabPanel> bySide = all.Where(one => !one.IsOpening)
        .SelectMany(SidesOf)
        .ToLookup(side => (side.Along, side.Panel.SideAt(side.Along, side.IsFar), side.IsFar), side => side.Panel);

    public IReadOnlyList<SlabPanel> Slabs { get; } = [.. all.Where(panel => !panel.IsOpening)];

    public IReadOnlyList<SlabPanel> Openings { get; } = [.. all.Where(panel => panel.IsOpening)];

    /// <summary>Whether some stretches, which do not overlap each other, hold all of another.</summary>
    public static bool Cover(IEnumerable<Interval> stretches, Interval extent) =>
        stretches.Sum(one => Math.Max(0, PlanGrid.Common(one, extent).Width)) >= extent.Width - PlanGrid.Tolerance;

    /// <summary>The slabs against a stretch of a line: beyond it, or on the side nearer the origin.</summary>
    public List<SlabPanel> Beside(Axis along, double at, Interval extent, bool isBeyond) =>
        [.. bySide[(along, at, !isBeyond)].Where(panel => PlanGrid.Overlap(panel.ExtentAlong(along), extent))];

    private static IEnumerable<(SlabPanel Panel, Axis Along, bool IsFar)> SidesOf(SlabPanel panel) =>
        ByAxis.Axes.SelectMany(along => new[] { (panel, along, false), (panel, along, true) });
}
