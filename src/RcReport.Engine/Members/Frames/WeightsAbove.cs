using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Foundations;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Members.Frames;

/// <summary>Weighs a frame and its gravity loads from its plans alone, as a check on the path that the analysis gives them.</summary>
internal static class WeightsAbove
{
    /// <param name="frame">With its floors laid out.</param>
    /// <param name="unitWeight">Of its concrete, N/mm³; null where its own weight is left out.</param>
    public static List<WeightItem> Of(Frame frame, double? unitWeight)
    {
        var given = frame.Loads.Where(load => !Combination.IsReversible(load.Case)).Select(load => ItemOf(frame, load));
        return [.. unitWeight is { } concrete ? OwnWeights(frame, concrete) : [], .. given.OfType<WeightItem>()];
    }

    /// <summary>A beam beside a slab weighs what stands clear of it.</summary>
    private static IEnumerable<WeightItem> OwnWeights(Frame frame, double unitWeight)
    {
        var slab = frame.Slab?.Thickness.Value ?? 0;
        double OfBeam(BeamSpan span)
        {
            var section = span.Assignment.Section;
            return span.Length * section.Width.Value * (section.Height.Value - (span.SlabsBeside.Count > 0 ? slab : 0));
        }

        double OfColumns(FloorPlan floor) =>
            frame.Storeys[floor.Storey].Value
            * floor.Columns.Sum(crossing => frame.ColumnAt(crossing, floor.Storey).Shape.Outline.Area);

        yield return WeightItem.OfVolume("weights.slabs", slab * frame.Floors.Sum(floor => floor.Area), unitWeight);
        yield return WeightItem.OfVolume(
            "weights.beams",
            frame.Floors.SelectMany(floor => floor.Spans).Sum(OfBeam),
            unitWeight
        );
        yield return WeightItem.OfVolume("weights.columns", frame.Floors.Sum(OfColumns), unitWeight);
    }

    private static WeightItem? ItemOf(Frame frame, Load load) =>
        load switch
        {
            PanelLoad area => new(
                load.NameOr("loads.StripLoad"),
                load.Case,
                new(area.Panels.Sum(panel => panel.Area), Unit.M2),
                new(AreaLoads.Record(Worksheet.Scratch(), area.Pressure).Value, Unit.KNPerM2)
            ),
            BeamLoad line => new(
                load.NameOr(line.Wall is null ? "loads.LineLoad" : "loads.WallLoad"),
                load.Case,
                new(LengthOf(frame, line), Unit.M),
                new(line.Intensity.Value, Unit.KNPerM)
            ),
            _ => null,
        };

    private static double LengthOf(Frame frame, BeamLoad load) =>
        load.Stretches.Sum(stretch => stretch.Extent.Width)
        + load.Tips.Sum(panel => panel.SizeAlong(panel.Root!.Value.Along))
        + load.Ties.Sum(segment => frame.Grid.ExtentOf(segment).Width);
}
