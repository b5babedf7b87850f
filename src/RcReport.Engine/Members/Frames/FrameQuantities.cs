using RcReport.Engine.Members.Beams.Detailing;

namespace RcReport.Engine.Members.Frames;

/// <summary>The concrete to order for a frame, and the steel for its beams, and for its columns where they are designed.</summary>
internal sealed class FrameQuantities(Frame frame, FrameModel model, IReadOnlyList<FrameLine> lines)
{
    public void Record(Worksheet book, Step? columnSteel, double? slabSteel)
    {
        var sheet = book.Open(Quantities.Family);
        RecordConcrete(sheet);

        var steel = lines.Sum(line => line.Places.Count * SteelOf(line));
        if (columnSteel is null && slabSteel is null)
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

        sheet.Step("steel", total, Source.Geometry, Unit.Kg, "m_s");
    }

    /// <summary>The mass of one line's bars, kg. Where an area stands for bars, it follows from the zones alone.</summary>
    private static double SteelOf(FrameLine line) =>
        line.Schedule?.Mass
        ?? line.Types.Zip(line.Designs, (type, design) => design.SteelPerLength * type.ClearSpan).Sum();

    /// <summary>The slab runs over the beams and through the columns, and the beams stop at the columns' faces.</summary>
    private void RecordConcrete(Sheet sheet)
    {
        var inBeams = model.Beams.Sum(beam => ConcreteOf(beam.Span));
        var beams = sheet.Solved("in_beams", inBeams, Unit.M3, Source.Geometry, [], "Vb");

        var inColumns = model.Columns.Sum(ConcreteOf);
        var columns = sheet.Solved("in_columns", inColumns, Unit.M3, Source.Geometry, [], "Vk");

        var total = beams + columns;
        if (frame.Slab is not null)
        {
            var inSlabs = frame.Floors.Sum(floor => floor.Area) * frame.Slab.Thickness.Value;
            total += sheet.Solved("in_slabs", inSlabs, Unit.M3, Source.Geometry, [], "Vp");
        }

        sheet.Step(Quantities.ConcreteStep, total, Source.Geometry, Unit.M3, "V");
    }

    private double ConcreteOf(BeamSpan span)
    {
        var section = span.Assignment.Section;
        var slab = span.SlabsBeside.Count > 0 ? frame.Slab!.Thickness.Value : 0;
        return span.ClearSpan * section.Width.Value * (section.Height.Value - slab);
    }

    private double ConcreteOf(FrameColumn column)
    {
        var slab = model.IsInSlab(column) ? frame.Slab!.Thickness.Value : 0;
        return column.Size.X * column.Size.Y * (frame.Storeys[column.Storey].Value - slab);
    }
}
