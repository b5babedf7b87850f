using RcReport.Engine.Input;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>The keys of a load on a floor.</summary>
internal static class FloorLoadKeys
{
    private static readonly Form Position = Form.ListOf(Form.Quantity(NumberRange.Position));

    public static readonly Key At = new(
        "at",
        Position,
        "[x, y], from the bottom left.",
        "Letak beban: [x, y], dari sudut kiri bawah."
    );

    public static readonly Key From = new(
        "from",
        Position,
        "Where a line load starts: [x, y].",
        "Awal beban garis: [x, y]."
    );

    public static readonly Key To = new("to", Position, "Where it stops.", "Akhir beban garis.");

    /// <summary>A load has one of these.</summary>
    public static readonly Key[] Amounts = [.. AnyLoadKeys.Pressures, AnyLoadKeys.Point, AnyLoadKeys.Uniform];

    public static readonly KeySet All = new(
        "floor_load",
        [AnyLoadKeys.Case, AnyLoadKeys.Name, .. Amounts, At, From, To]
    );
}

/// <summary>Reads the loads on a floor. Positions are in mm from its bottom left.</summary>
internal static class FloorLoadReader
{
    /// <summary>Every load that can be read, on a floor of this size.</summary>
    public static List<Load> ReadAll(Reading reading, Node list, Point size) => reading.Each(list.Items, node =>
        {
            var fields = Fields.Open(reading, node, FloorLoadKeys.All);
            return AnyLoadReader.Finish(fields, ReadAmount(fields, size));
        });

    /// <summary>`[x, y]`, in mm.</summary>
    public static Point ReadPair(Reading reading, Node node, NumberRange range)
    {
        if (node is not Sequence { Nodes: [var x, var y] })
        {
            throw node.Error("errors.point");
        }

        return new Point(QuantityReader.Read(reading, x, range).Value, QuantityReader.Read(reading, y, range).Value);
    }

    private static Load? ReadAmount(Fields fields, Point size)
    {
        var amount = fields.OneOf(FloorLoadKeys.Amounts);
        if (amount == AnyLoadKeys.Point)
        {
            return new PlanLoad(fields.Required(AnyLoadKeys.Point), ReadPosition(fields, FloorLoadKeys.At, size), null);
        }

        if (amount == AnyLoadKeys.Uniform)
        {
            var intensity = fields.Required(AnyLoadKeys.Uniform);
            var from = ReadPosition(fields, FloorLoadKeys.From, size);
            var to = ReadPosition(fields, FloorLoadKeys.To, size);
            return new PlanLoad(intensity, from, to);
        }

        return amount is null ? null : new AreaLoad(AnyLoadReader.ReadPressure(fields), []);
    }

    private static Point ReadPosition(Fields fields, Key key, Point size)
    {
        fields.Require(key);
        return fields.Read(key, pair =>
        {
            var point = ReadPair(fields.Reading, pair, NumberRange.Position);
            var isOnFloor =
                point.X <= size.X + NumberRange.LengthTolerance && point.Y <= size.Y + NumberRange.LengthTolerance;
            return isOnFloor ? point : throw pair.Error("errors.off_floor");
        });
    }
}
