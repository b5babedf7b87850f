using RcReport.Documents.Cad;
using RcReport.Engine.Numerics;
using static RcReport.Documents.Formats.Dxf.DxfSettings;

namespace RcReport.Documents.Formats.Dxf;

/// <summary>Spells the entities of one sketch in DXF.</summary>
/// <param name="words">Writes the numbers of dimensions.</param>
/// <param name="blocks">The file's section of blocks, which gains one for each dimension.</param>
internal sealed class DxfEntities(Phrasebook words, DxfGroups blocks)
{
    private static readonly Point Origin = new(0, 0);

    private int blockCount;

    /// <summary>Writes entities, each moved by an offset.</summary>
    public void Write(DxfGroups output, IEnumerable<Entity> entities, Point offset)
    {
        foreach (var entity in entities)
        {
            switch (entity)
            {
                case Inset inset:
                    Write(output, inset.Entities, Moved(inset.Offset, offset));
                    break;
                case Chain { Points: [var start, var end], Width: 0, IsHidden: false }:
                    Start(output, "LINE", entity).Put(10, Moved(start, offset)).Put(11, Moved(end, offset));
                    break;
                case Chain chain:
                    WritePolyline(output, chain, offset);
                    break;
                case Circle circle:
                    Start(output, "CIRCLE", circle).Put(10, Moved(circle.Centre, offset)).Put(40, circle.Diameter / 2);
                    break;
                case Caption caption:
                    WriteText(output, caption, Moved(caption.At, offset));
                    break;
                case Dimensioning dimension:
                    WriteDimension(output, Moved(dimension, offset));
                    break;
            }
        }
    }

    private static DxfGroups Start(DxfGroups output, string what, Entity entity) =>
        output.Start(what).OnLayer(NameOf(entity.Layer));

    private static Point Moved(Point point, Point offset) => new(point.X + offset.X, point.Y + offset.Y);

    private static Dimensioning Moved(Dimensioning dimension, Point offset) =>
        dimension with
        {
            From = Moved(dimension.From, offset),
            To = Moved(dimension.To, offset),
            Level = dimension.Level + (dimension.IsVertical ? offset.X : offset.Y),
        };

    private static void WritePolyline(DxfGroups output, Chain chain, Point offset)
    {
        var isClosed = chain.Points[0] == chain.Points[^1];
        Start(output, "POLYLINE", chain);
        if (chain.IsHidden)
        {
            output.Put(6, "HIDDEN");
        }

        output.Put(66, 1); // Vertices follow.
        output.Put(10, Origin).Put(70, isClosed ? 1 : 0);
        output.Put(40, chain.Width).Put(41, chain.Width);
        foreach (var point in chain.Points.SkipLast(isClosed ? 1 : 0))
        {
            Start(output, "VERTEX", chain).Put(10, Moved(point, offset));
        }

        Start(output, "SEQEND", chain);
    }

    private static void WriteText(DxfGroups output, Caption caption, Point at)
    {
        var degrees = caption.IsTurned ? 90 : 0;
        Start(output, "TEXT", caption).Put(10, at).Put(40, caption.Height);
        output.Put(1, CadText.Encoded(caption.Words)).Put(50, degrees).Put(7, StyleName);
        output.Put(72, (int)caption.Align).Put(11, at);
    }

    /// <summary>The point of a dimension's line that is abreast of a point, or some way beyond the line.</summary>
    private static Point OnLine(Dimensioning dimension, Point point, double beyond = 0) =>
        dimension.IsVertical ? new(dimension.Level + beyond, point.Y) : new(point.X, dimension.Level + beyond);

    /// <summary>A dimension that a CAD program can edit, with the block that shows it until then.</summary>
    private void WriteDimension(DxfGroups output, Dimensioning dimension)
    {
        const int Anonymous = 1;
        var start = OnLine(dimension, dimension.From);
        var end = OnLine(dimension, dimension.To);
        var middle = new Point((start.X + end.X) / 2, (start.Y + end.Y) / 2);

        blockCount++;
        var block = FormattableString.Invariant($"*D{blockCount}");
        blocks.Start("BLOCK").OnLayer("0").Name(block).Put(70, Anonymous).Put(10, Origin).Put(3, block);
        Write(blocks, Appearance(dimension, start, middle, end), Origin);
        blocks.Start("ENDBLK").OnLayer("0");

        var centreOfNumber = OnLine(dimension, middle, -Gap - (Sketch.Letter / 2));
        var degrees = dimension.IsVertical ? 90 : 0;
        Start(output, "DIMENSION", dimension).Name(block).Put(3, StyleName);
        output.Put(10, end).Put(11, centreOfNumber).Put(70, 0);
        output.Put(13, dimension.From).Put(14, dimension.To).Put(50, degrees);
    }

    /// <summary>A dimension's line and number, and at each end an extension line and a tick.</summary>
    private List<Entity> Appearance(Dimensioning dimension, Point start, Point middle, Point end)
    {
        var layer = dimension.Layer;
        var length = double.Hypot(end.X - start.X, end.Y - start.Y);
        var number = words.Numbers.In(length, Unit.Mm).ToString();
        var baseline = OnLine(dimension, middle, -Gap);
        List<Entity> entities =
        [
            new Chain(layer, [start, end]),
            new Caption(layer, baseline, number, Sketch.Letter, Align.Centre, dimension.IsVertical),
        ];

        // An extension line starts a gap away from what is measured, and ends a gap past the dimension's line.
        var reach = dimension.Level - (dimension.IsVertical ? dimension.From.X : dimension.From.Y);
        var gap = Math.Sign(reach) * Gap;
        foreach (var point in new[] { start, end })
        {
            entities.Add(new Chain(layer, [OnLine(dimension, point, gap - reach), OnLine(dimension, point, gap)]));
            entities.Add(new Chain(layer, [new(point.X - Tick, point.Y + Tick), new(point.X + Tick, point.Y - Tick)]));
        }

        return entities;
    }
}
