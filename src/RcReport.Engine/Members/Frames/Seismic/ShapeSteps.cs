using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames.Seismic;

/// <summary>Looks for the irregularities that a building's shape shows: re-entrant corners, openings and setbacks.</summary>
internal sealed class ShapeSteps(Worksheet book, ShakenBuilding building)
{
    public const string Family = "building_shape";
    public const string CornerRatio = "r_corner";
    public const string OpeningRatio = "r_open";
    public const string WidthRatio = "r_width";

    private readonly List<Irregularity> found = [];

    public List<Irregularity> Record()
    {
        foreach (var (i, storey) in building.Storeys.Index())
        {
            var sheet = book.Open(new StoreyPlace(i + 1), "shape", Family);
            if (storey.Slabs.Count > 0)
            {
                RecordFloor(sheet, storey);
            }

            if (i > 0)
            {
                CompareWidths(sheet, storey, building.Storeys[i - 1]);
            }
        }

        return found;
    }

    /// <summary>Over the outer faces of a storey's columns, mm.</summary>
    private static double WidthOf(ShakenStorey storey, Axis axis) =>
        storey.Columns.Max(column => column.At.On(axis) + (column.Size[axis] / 2))
        - storey.Columns.Min(column => column.At.On(axis) - (column.Size[axis] / 2));

    private void RecordFloor(Sheet sheet, ShakenStorey storey)
    {
        var outline = FloorOutline.Of(storey);
        var corner = sheet.Solved(CornerRatio, outline.ReentrantShare, Unit.None, Source.Geometry, []);
        var holes = sheet.Solved(OpeningRatio, outline.ShareOfHoles, Unit.None, Source.Geometry, []);
        NoteIfAbove(corner, IrregularityRules.ReentrantFrom, Irregularity.Plan2);
        NoteIfAbove(holes, IrregularityRules.OpeningsFrom, Irregularity.Plan3);

        // An opening right across a floor is as abrupt a break as there can be.
        if (storey.Pieces.Count > 1)
        {
            found.Add(Irregularity.Plan3);
        }
    }

    private void CompareWidths(Sheet sheet, ShakenStorey storey, ShakenStorey below)
    {
        double RatioAlong(Axis axis)
        {
            var ratio = WidthOf(below, axis) / WidthOf(storey, axis);
            return Math.Max(ratio, 1 / ratio);
        }

        var greatest = sheet.Solved(WidthRatio, building.Axes.Max(RatioAlong), Unit.None, Source.Geometry, []);
        NoteIfAbove(greatest, IrregularityRules.SetbackFrom, Irregularity.Vertical3);
    }

    private void NoteIfAbove(Step ratio, double limit, Irregularity type)
    {
        if (ratio.Value > limit * (1 + Comparison.Margin))
        {
            found.Add(type);
        }
    }
}
