using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>
/// Finds the panels within the bays of one storey. Secondary beams cut a bay into cells, and the cells on the two sides of a
/// beam that is left out become one panel.
/// </summary>
/// <param name="slab">The frame's slab.</param>
/// <param name="grid">Its grid.</param>
/// <param name="request">How it differs from a full box.</param>
/// <param name="storey">What is left of the grid.</param>
/// <param name="beams">The storey's main and secondary beams.</param>
internal sealed class PanelLayout(
    Slab slab,
    PlanGrid grid,
    PlanRequest request,
    StoreyGrid storey,
    IReadOnlyList<BeamStretch> beams
)
{
    /// <summary>The cells of each panel.</summary>
    private readonly List<List<ByAxis<Interval>>> groups = [];

    /// <summary>Cuts a bay, which is named by its first corner, along its secondary beams.</summary>
    public void AddBay(Crossing bay, List<BeamStretch> secondary)
    {
        List<Interval> PiecesAlong(Axis axis)
        {
            var whole = grid.ExtentOf(axis, bay.IndexAlong(axis));
            var cuts = secondary.Where(beam => beam.Line.Along != axis).Select(beam => beam.Line.At).Order();
            List<double> ends = [whole.From, .. cuts, whole.To];
            return [.. ends.Zip(ends.Skip(1), (from, to) => new Interval(from, to))];
        }

        foreach (var x in PiecesAlong(Axis.X))
        {
            groups.AddRange(PiecesAlong(Axis.Y).Select(y => new List<ByAxis<Interval>> { new(x, y) }));
        }
    }

    /// <summary>The panels of all the bays that were added, by x and then by y.</summary>
    /// <exception cref="InputException">A panel is no rectangle, or lacks a beam on one side.</exception>
    public List<SlabPanel> Finish()
    {
        var gaps = grid.Segments.Where(segment => !storey.Beams.Contains(segment) && storey.BaysBeside(segment) > 0);
        foreach (var gap in gaps)
        {
            MergeAcross(gap);
        }

        foreach (var gap in gaps)
        {
            if (groups.Exists(cells => cells.Exists(cell => Touches(cell, gap)) && !IsClearRectangle(cells)))
            {
                throw OmissionOf(gap).Error("errors.panel_shape", gap.ToString(), storey.Storey + 1);
            }
        }

        var rectangles = groups.Select(BoundsOf).OrderBy(one => (one.X.From, one.Y.From));
        return [.. rectangles.GroupBy(BaysOf).SelectMany(PanelsOf)];
    }

    private static ByAxis<Interval> BoundsOf(List<ByAxis<Interval>> cells) =>
        ByAxis.Of(axis => new Interval(cells.Min(cell => cell[axis].From), cells.Max(cell => cell[axis].To)));

    private static double AreaOf(ByAxis<Interval> cell) => cell.X.Width * cell.Y.Width;

    private PlanPlace OmissionOf(GridSegment gap) =>
        request.OmittedBeams.First(place => place.IsAt(storey.Storey) && place.Has(gap));

    private bool Touches(ByAxis<Interval> cell, GridSegment gap) =>
        cell[gap.Line.Along.Crossing()].Contains(grid.LineOf(gap.Line).At)
        && PlanGrid.Overlap(cell[gap.Line.Along], grid.ExtentOf(gap));

    private void MergeAcross(GridSegment gap)
    {
        if (storey.BaysBeside(gap) == 1)
        {
            throw OmissionOf(gap).Error("errors.free_edge", gap.ToString(), storey.Storey + 1);
        }

        var along = gap.Line.Along;
        var touching = groups.SelectMany(cells => cells).Where(cell => Touches(cell, gap)).ToList();
        foreach (var cell in touching)
        {
            var facing = touching.FindAll(other => PlanGrid.Overlap(other[along], cell[along]));
            var joined = groups.FindAll(cells => cells.Exists(facing.Contains));
            groups.RemoveAll(joined.Contains);
            groups.Add([.. joined.SelectMany(cells => cells)]);
        }
    }

    /// <summary>The cells fill a rectangle, and no beam reaches into it.</summary>
    private bool IsClearRectangle(List<ByAxis<Interval>> cells)
    {
        var bounds = BoundsOf(cells);
        bool IsInside(BeamStretch beam)
        {
            var across = bounds[beam.Line.Along.Crossing()];
            var isBetweenSides = beam.Line.At > across.From && beam.Line.At < across.To;
            return isBetweenSides && PlanGrid.Overlap(beam.Extent, bounds[beam.Line.Along]);
        }

        return AreaOf(bounds) - cells.Sum(AreaOf) < 1 && !beams.Any(IsInside);
    }

    private GridRange BaysOf(ByAxis<Interval> rectangle)
    {
        var x = grid.StripOf(Axis.X, rectangle.X);
        var y = grid.StripOf(Axis.Y, rectangle.Y);
        return new GridRange(new(x.From, y.From), new(x.To, y.To));
    }

    private IEnumerable<SlabPanel> PanelsOf(IGrouping<GridRange, ByAxis<Interval>> inBays)
    {
        foreach (var (index, rectangle) in inBays.Index())
        {
            SlabPanel PanelOf(Axis? spans, bool isOpening) =>
                new()
                {
                    Storey = storey.Storey,
                    X = rectangle.X,
                    Y = rectangle.Y,
                    Bays = inBays.Key,
                    Part = inBays.Count() > 1 ? index + 1 : null,
                    Spans = spans,
                    IsOpening = isOpening,
                };

            var spans = slab.SpanOf(PlanGrid.LengthOf(rectangle.X), PlanGrid.LengthOf(rectangle.Y));
            var panel = PanelOf(spans, isOpening: false);
            var opening = request.Openings.FindLast(one => one.Place.Has(panel));
            yield return opening is null ? panel : PanelOf(opening.Direction, isOpening: true);
        }
    }
}
