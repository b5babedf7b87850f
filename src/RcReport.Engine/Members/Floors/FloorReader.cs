using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

internal static class FloorReader
{
    public const int MostCells = 100;

    public static readonly string[] Keys =
    [
        .. StructureReader.Keys,
        "type",
        "direction",
        "size",
        "edges",
        "rib",
        "topping",
        "fillers",
        "load_transfer",
    ];

    private static readonly string[] EdgeNames = ["left", "right", "bottom", "top"];

    public static Floor? Read(Reading reading, Node node, Edition? code)
    {
        reading.MemberWarnings.Clear();
        var fields = new Fields(reading, node, ["id", .. Keys]);
        Array.ForEach(["type", "size", "edges", "rib"], fields.Require);
        var (basis, zones, types) = StructureReader.Basis(fields, code);
        var isWaffle = fields.Value("type", word => Keywords.Choose(word, ("waffle", true), ("one-way", false)))
            ?? true;
        var size = fields.Value("size", pair => Pair(reading, pair, NumberRange.Span)) ?? new(1e9, 1e9);
        var direction = isWaffle
            ? null
            : StructureReader.Direction(fields) ?? (Axis?)(size.X < size.Y ? Axis.X : Axis.Y);
        var floor = new Floor(
            basis,
            size.X,
            size.Y,
            fields.Optional("rib", value => Rib(reading, value))!,
            fields.Required("topping", NumberRange.Detail)
        )
        {
            Zones = zones,
            Types = types,
            Direction = direction,
            Edges = fields.Optional("edges", value => Edges(reading, value)) ?? [],
            Stiffness = fields.Value("stiffness", word =>
                Keywords.Choose(word, ("tee", StiffnessModel.Tee), ("rectangle", StiffnessModel.Rectangle))
            ) ?? StiffnessModel.Tee,
            IsEquivalent = fields.Value("load_transfer", word =>
                Keywords.Choose(word, ("tributary", false), ("equivalent", true))
            ) ?? false,
            Fillers = fields.Optional("fillers", value => Fillers(reading, value)),
            HasSelfWeight = fields.Flag("self_weight") ?? true,
            Deflection = StructureReader.Deflection(fields),
            Loads = fields.Optional("loads", list => reading.Each(list.Items, item => Load(reading, item, size))) ?? [],
        };
        if (fields.IsSound && Fault(floor, fields) is var (key, message))
        {
            reading.Refuse(fields.At(key).Location, message);
        }

        return StructureReader.Close(fields, floor);
    }

    private static (string Key, Message Message)? Fault(Floor floor, Fields fields)
    {
        var (rib, crossed) = (
            floor.Rib,
            new[] { Axis.X, Axis.Y }.Where(axis => axis != floor.Direction).Select(floor.SizeAlong).ToList()
        );
        return floor.Direction is not null && !fields.Has("direction") && floor.SizeX.Value == floor.SizeY.Value
                ? ("type", new("errors.square_direction"))
            : floor.Topping.Value >= rib.Depth.Value ? ("topping", new("errors.topping_thick"))
            : rib.TopWidth?.Value < rib.Width.Value || (rib.TopWidth ?? rib.Width).Value >= rib.Spacing.Value
                ? ("rib", new("errors.rib_width"))
            : crossed.Min() <= rib.Spacing.Value + 1e-3 ? ("rib", new("errors.no_ribs"))
            : crossed.Max() / rib.Spacing.Value > MostCells + 1e-6 ? ("rib", new("errors.too_many_cells", MostCells))
            : null;
    }

    private static Point Pair(Reading reading, Node node, NumberRange kind) =>
        node is Sequence { Nodes: [var x, var y] }
            ? new(QuantityReader.Read(reading, x, kind).Value, QuantityReader.Read(reading, y, kind).Value)
            : throw node.Error("errors.point");

    private static Rib? Rib(Reading reading, Node node)
    {
        var fields = new Fields(reading, node, "width", "width_top", "depth", "spacing");
        var rib = new Rib(
            fields.Required("width", NumberRange.Size),
            fields.Measure("width_top", NumberRange.Size),
            fields.Required("depth", NumberRange.Size),
            fields.Required("spacing", NumberRange.Size)
        );
        return fields.Close()
            ? rib with
            {
                TopWidth = rib.TopWidth?.Value == rib.Width.Value ? null : rib.TopWidth,
            }
            : null;
    }

    private static List<SupportKind> Edges(Reading reading, Node node)
    {
        static SupportKind Edge(Node word) =>
            Keywords.Choose(word, ("fixed", SupportKind.Fixed), ("pin", SupportKind.Pin));
        if (node is not Mapping)
        {
            return node is Scalar ? [.. EdgeNames.Select(_ => Edge(node))]
                : node.Items.Count == EdgeNames.Length ? [.. node.Items.Select(Edge)]
                : throw node.Error("errors.edges");
        }

        var fields = new Fields(reading, node, EdgeNames);
        Array.ForEach(EdgeNames, fields.Require);
        return [.. EdgeNames.Select(name => fields.Value(name, Edge) ?? default)];
    }

    private static Fillers? Fillers(Reading reading, Node node)
    {
        var fields = new Fields(reading, MaterialReader.Expand(node, "weight"), "weight", "structural");
        var fillers = new Fillers(
            fields.Required("weight", NumberRange.Pressure with { Least = 0 }),
            fields.Flag("structural") ?? false
        );
        return fields.Close() ? fillers : null;
    }

    private static Load? Load(Reading reading, Node node, Point size)
    {
        var fields = new Fields(
            reading,
            node,
            ["case", "name", .. LoadReader.PressureKeys, "point", "uniform", "at", "from", "to"]
        );
        Point Position(string key)
        {
            fields.Require(key);
            return fields.Value(key, pair =>
                Pair(reading, pair, NumberRange.Position) is var point
                && point.X <= size.X + 1e-6
                && point.Y <= size.Y + 1e-6
                    ? point
                    : throw pair.Error("errors.off_floor")
            ) ?? default;
        }

        var kind = fields.OneOf([.. LoadReader.PressureKeys, "point", "uniform"]);
        return LoadReader.Finish(
            fields,
            kind,
            kind switch
            {
                null => null,
                "point" => new PlanLoad(fields.Required(kind, NumberRange.Force), Position("at"), null),
                "uniform" => new PlanLoad(
                    fields.Required(kind, NumberRange.LineLoad),
                    Position("from"),
                    Position("to")
                ),
                _ => new AreaLoad(LoadReader.Pressure(fields, kind), []),
            }
        );
    }
}
