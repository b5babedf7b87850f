using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Foundations;
using RcReport.Engine.Members.Skeletons;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The concrete to order for a frame, and the steel for its beams, and for its columns where they are designed.</summary>
internal sealed class FrameQuantities(Frame frame, FrameModel model, IReadOnlyList<FrameLine> lines)
{
    private double SlabThickness => frame.Slab?.Thickness.Value ?? 0;

    private double SlabConcrete => frame.Floors.Sum(floor => floor.Area) * SlabThickness;

    public void Record(Worksheet book, Step? columnSteel, double? slabSteel, IReadOnlyList<TypeQuantity> foundations)
    {
        var sheet = book.Open(Quantities.Family);
        RecordConcrete(sheet, foundations);

        var steel = lines.Sum(line => line.Places.Count * SteelOf(line));
        if (columnSteel is null && slabSteel is null && foundations.Count == 0)
        {
            sheet.Solved("steel_estimate", steel, Unit.Kg, Source.Geometry, [], "m_s");
            return;
        }

        Expr total = sheet.Solved("steel_beams", steel, Unit.Kg, Source.Geometry, [], "m_b");
        if (columnSteel is not null)
        {
            total += sheet.Solved("steel_columns", columnSteel.Value, Unit.Kg, Source.Geometry, [columnSteel], "m_k");
        }

        if (slabSteel is not null)
        {
            total += sheet.Solved("steel_slabs", slabSteel.Value, Unit.Kg, Source.Geometry, [], "m_p");
        }

        if (foundations.Count > 0)
        {
            var inFoundations = foundations.SelectMany(sort => sort.Steel).Sum(bars => bars.Mass);
            total += sheet.Solved("steel_foundations", inFoundations, Unit.Kg, Source.Geometry, [], "m_f");
        }

        sheet.Step("steel", total, Source.Geometry, Unit.Kg, "m_s");
    }

    /// <summary>The slabs, the beams and the columns, each with its concrete, its formwork and the steel of its bar lists.</summary>
    public List<TypeQuantity> BySort(FrameSlabs? slabs, SkeletonResult? skeleton)
    {
        var spans = model.Beams.Select(beam => beam.Span).ToList();
        var ofBeams = lines.SelectMany(line =>
            (line.Schedule?.Bars ?? []).Select(bar => (bar.Size, line.Places.Count * bar.Mass))
        );
        var ofColumns = (skeleton?.ColumnTypes ?? []).SelectMany(SteelOf);
        List<TypeQuantity> sorts =
        [
            new("beams", new("building.beams"), spans.Sum(ConcreteOf), spans.Sum(FormworkOf), [.. ofBeams]),
            new(
                "columns",
                new("building.columns"),
                model.Columns.Sum(ConcreteOf),
                model.Columns.Sum(FormworkOf),
                [.. ofColumns]
            ),
        ];
        if (frame.Slab is not null)
        {
            var ofSlabs = (slabs?.Bars ?? []).Select(bar => (bar.Run.Bars.Size, bar.Run.Mass));
            var soffit = frame.Floors.Sum(floor => floor.Panels.Sum(panel => SoffitOf(floor, panel)));
            sorts.Insert(0, new("slabs", new("building.slabs"), SlabConcrete, soffit, [.. ofSlabs]));
        }

        return sorts;
    }

    private static IEnumerable<(BarSize Size, double Mass)> SteelOf(ColumnType type) =>
        (type.Result.Checked?.Schedule.Pieces ?? []).Select(piece => (piece.Size, type.Columns.Count * piece.Mass));

    /// <summary>Between the faces of its beams, mm².</summary>
    private static double SoffitOf(FloorPlan floor, SlabPanel panel)
    {
        double HalfWidth(PanelSide side) =>
            side.Beams.Select(span => span.Assignment.Section.Width.Value / 2).DefaultIfEmpty().Max();

        var sides = floor.SidesOf(panel);
        var clear = ByAxis.Of(axis => panel.SizeAlong(axis) - sides.Where(side => side.Along != axis).Sum(HalfWidth));
        return clear.X * clear.Y;
    }

    /// <summary>The mass of one line's bars, kg. Where an area stands for bars, it follows from the zones alone.</summary>
    private static double SteelOf(FrameLine line) =>
        line.Schedule?.Mass
        ?? line.Types.Zip(line.Designs, (type, design) => design.SteelPerLength * type.ClearSpan).Sum();

    /// <summary>The slab runs over the beams and through the columns, and the beams stop at the columns' faces.</summary>
    private void RecordConcrete(Sheet sheet, IReadOnlyList<TypeQuantity> foundations)
    {
        var inBeams = model.Beams.Sum(beam => ConcreteOf(beam.Span));
        var beams = sheet.Solved("in_beams", inBeams, Unit.M3, Source.Geometry, [], "Vb");

        var inColumns = model.Columns.Sum(ConcreteOf);
        var columns = sheet.Solved("in_columns", inColumns, Unit.M3, Source.Geometry, [], "Vk");

        var total = beams + columns;
        if (frame.Slab is not null)
        {
            total += sheet.Solved("in_slabs", SlabConcrete, Unit.M3, Source.Geometry, [], "Vp");
        }

        if (foundations.Count > 0)
        {
            var inFoundations = foundations.Sum(sort => sort.Concrete);
            total += sheet.Solved("in_foundations", inFoundations, Unit.M3, Source.Geometry, [], "Vf");
        }

        sheet.Step(Quantities.ConcreteStep, total, Source.Geometry, Unit.M3, "V");
    }

    private double ConcreteOf(BeamSpan span)
    {
        var section = span.Assignment.Section;
        var slab = span.SlabsBeside.Count > 0 ? SlabThickness : 0;
        return span.ClearSpan * section.Width.Value * (section.Height.Value - slab);
    }

    /// <summary>The soffit and the two sides, less the slab that meets them.</summary>
    private double FormworkOf(BeamSpan span)
    {
        var section = span.Assignment.Section;
        var sides = (2 * section.Height.Value) - (span.SlabsBeside.Count * SlabThickness);
        return span.ClearSpan * (section.Width.Value + sides);
    }

    private double ConcreteOf(FrameColumn column) => column.Size.X * column.Size.Y * HeightOf(column);

    private double FormworkOf(FrameColumn column) => 2 * (column.Size.X + column.Size.Y) * HeightOf(column);

    /// <summary>Up to the slab, where it meets one.</summary>
    private double HeightOf(FrameColumn column) =>
        frame.Storeys[column.Storey].Value - (model.IsInSlab(column) ? SlabThickness : 0);
}
