using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Lays out the cantilevers of one storey. Each stands out from a beam to the side that has no bay.</summary>
internal sealed class CantileverLayout(Frame frame, PlanGrid grid, StoreyGrid storey)
{
    private readonly List<BeamStretch> beams = [];

    /// <summary>Each panel, with the entry that asks for it. There is one between each column and the next.</summary>
    public List<(SlabPanel Panel, Cantilever Entry)> Panels { get; } = [];

    /// <summary>The cantilever beams and the edge beams. Where two panels share a beam, it has the greater length.</summary>
    public IEnumerable<BeamStretch> Beams =>
        beams.Where(beam => !beams.Exists(other => other != beam && Holds(other, beam))).Distinct();

    /// <exception cref="InputException">It does not fit, or has no column to stand out from.</exception>
    public void Add(Cantilever entry)
    {
        var roots = grid
            .Segments.Where(segment => entry.Place.Has(segment) && storey.Beams.Contains(segment))
            .Where(segment => storey.BaysBeside(segment) == 1);
        List<GridSegment> run = [];
        foreach (var segment in roots)
        {
            if (run.Count > 0 && !Continues(run[^1], segment))
            {
                AddPanel(entry, run);
                run = [];
            }

            run.Add(segment);
        }

        if (run.Count > 0)
        {
            AddPanel(entry, run);
        }
    }

    /// <summary>Of two that are the same stretch, one is kept.</summary>
    private bool Holds(BeamStretch longer, BeamStretch shorter) =>
        longer.Line == shorter.Line
        && longer.Extent.Contains(shorter.Extent)
        && (longer.Extent != shorter.Extent || beams.IndexOf(longer) < beams.IndexOf(shorter));

    private bool PointsBeyond(GridSegment root) => !storey.Bays.Contains(root.BayBeside(isBeyond: true));

    private bool Continues(GridSegment before, GridSegment after) =>
        before.Line == after.Line
        && before.To == after.From
        && PointsBeyond(before) == PointsBeyond(after)
        && !storey.Columns.Contains(after.From);

    private void AddPanel(Cantilever entry, List<GridSegment> roots)
    {
        var root = grid.LineOf(roots[0].Line);
        var isBeyond = PointsBeyond(roots[0]);
        var tip = grid.LineAt(root.Along, root.At + (isBeyond ? entry.Length : -entry.Length));
        var along = new Interval(grid.ExtentOf(roots[0]).From, grid.ExtentOf(roots[^1]).To);
        var across = isBeyond ? new Interval(root.At, tip.At) : new Interval(tip.At, root.At);
        var x = root.Along == Axis.X ? along : across;
        var y = root.Along == Axis.X ? across : along;
        var panel = new SlabPanel
        {
            Storey = storey.Storey,
            X = x,
            Y = y,
            Bays = new GridRange(roots[0].From, roots[^1].To),
            Root = root,
            IsCantilever = entry.Edge is null,
            Spans = SpanOf(entry, root, x, y),
        };
        CheckRoom(entry, panel, tip);
        Panels.Add((panel, entry));

        if (entry.HasBeams)
        {
            AddCantileverBeam(entry, panel.Bays.From, root.Along.Crossing(), across, isBeyond);
            AddCantileverBeam(entry, panel.Bays.To, root.Along.Crossing(), across, isBeyond);
        }

        if (entry.Edge is { } edge)
        {
            beams.Add(new BeamStretch(tip, along, BeamRole.Edge, edge, entry.Place.Location) { IsPerimeter = true });
        }
    }

    private Axis? SpanOf(Cantilever entry, PlanLine root, Interval x, Interval y)
    {
        if (entry.Edge is not null)
        {
            return frame.Slab!.SpanOf(PlanGrid.LengthOf(x), PlanGrid.LengthOf(y));
        }

        return entry.HasBeams ? null : root.Along.Crossing();
    }

    /// <summary>It must clear its own beam, and stop short of the next grid line and of every other cantilever.</summary>
    private void CheckRoom(Cantilever entry, SlabPanel panel, PlanLine tip)
    {
        var across = tip.Along.Crossing();
        var reach = new Interval(tip.At - BeamStretches.MinimumGap, tip.At + BeamStretches.MinimumGap);
        var extent = panel.ExtentAlong(across);
        extent = new Interval(Math.Min(extent.From, reach.From), Math.Max(extent.To, reach.To));
        bool Meets(SlabPanel other) =>
            PlanGrid.Overlap(other.ExtentAlong(across), extent)
            && PlanGrid.Overlap(other.ExtentAlong(tip.Along), panel.ExtentAlong(tip.Along));

        var rootWidth = frame.AssignmentOf(panel.Root!.Value.Grid!.Value, storey.Storey).Section.Width.Value;
        var clear = entry.Length - ((rootWidth + (entry.Edge?.Section.Width.Value ?? 0)) / 2);
        if (clear < BeamStretches.MinimumGap)
        {
            throw entry.Place.Error("errors.cantilever_short");
        }

        if (grid.Positions[across].Count(extent.Contains) > 1 || Panels.Exists(other => Meets(other.Panel)))
        {
            throw entry.Place.Error("errors.cantilever_room", panel.Name, storey.Storey + 1);
        }
    }

    /// <summary>In an inner corner of the plan, the grid's own beam is there already.</summary>
    private void AddCantileverBeam(Cantilever entry, Crossing root, Axis along, Interval extent, bool isBeyond)
    {
        var line = root.LineAlong(along);
        if (storey.Beams.Contains(new GridSegment(line, root.IndexAlong(along) - (isBeyond ? 0 : 1))))
        {
            return;
        }

        if (!storey.Columns.Contains(root))
        {
            throw entry.Place.Error("errors.cantilever_column", root.ToString(), storey.Storey + 1);
        }

        var assignment = frame.AssignmentOf(line, storey.Storey);
        beams.Add(new BeamStretch(grid.LineOf(line), extent, BeamRole.Cantilever, assignment, entry.Place.Location));
    }
}
