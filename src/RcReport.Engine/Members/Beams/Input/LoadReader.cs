using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Input;

/// <summary>Reads the loads on a line of spans.</summary>
internal sealed class LoadReader(Reading reading, IReadOnlyList<Measure> spans, IReadOnlyList<Support> supports)
{
    public static readonly string[] PressureKeys = ["area", "layers", "occupancy"];

    private static readonly string[] Kinds =
    [
        "uniform",
        "trapezoid",
        "point",
        "moment",
        "torque",
        .. PressureKeys,
        "settlement",
    ];

    public Load? Read(Node node)
    {
        var fields = new Fields(
            reading,
            node,
            ["case", "name", "span", .. Kinds, "at", "from", "to", "width", "panels", "transfer", "support"]
        );
        var kind = fields.OneOf(Kinds);
        IReadOnlyList<int> on =
            kind == "settlement" ? [] : fields.Optional("span", Spans) ?? [.. Enumerable.Range(0, spans.Count)];
        var shortest = on.Select(span => spans[span].Value).DefaultIfEmpty().Min();
        Load? load = kind switch
        {
            null => null,
            "uniform" => new LineLoad(fields.Required(kind, NumberRange.LineLoad), null, Extent(fields, shortest)),
            "trapezoid" => Trapezoid(fields, shortest),
            "point" => new PointLoad(fields.Required(kind, NumberRange.Force), Position(fields, shortest)),
            "moment" => new MomentLoad(fields.Required(kind, NumberRange.Moment), Position(fields, shortest)),
            "torque" => Torque(fields, shortest),
            "settlement" => Settlement(fields),
            _ => Floor(fields, kind, shortest),
        };
        return Finish(fields, kind, load is null ? null : load with { Spans = on });
    }

    /// <summary>Gives a load its case and its name; null if anything in it was refused.</summary>
    public static Load? Finish(Fields fields, string? kind, Load? load)
    {
        fields.Require("case");
        var (loadCase, name) = (fields.Value("case", Keywords.Abbreviation<LoadCase>), fields.Text("name"));
        if (fields.IsSound && kind == "occupancy" && loadCase is not (LoadCase.L or LoadCase.Lr))
        {
            fields.Refuse(fields.At("case"), "errors.occupancy_case");
        }

        return fields.Close() ? load! with { Case = loadCase!.Value, Name = name } : null;
    }

    public static Pressure Pressure(Fields fields, string kind) =>
        kind switch
        {
            "area" => new GivenPressure(fields.Required(kind, NumberRange.Pressure)),
            "layers" => new BuildUp(
                fields.Optional(kind, list =>
                    fields.Reading.Each(list.OneOrMore, layer => FloorLayer(fields.Reading, layer), Limits.Items)
                ) ?? []
            ),
            _ => new OccupancyPressure(
                fields.Optional(kind, use =>
                    Keywords.Choose(use, [.. LoadStandards.LiveLoads.Keys.Select(word => (word, word))])
                ) ?? ""
            ),
        };

    private static Measure Position(Fields fields, double length)
    {
        var at = fields.Required("at", NumberRange.Position);
        if (at.Value > length + 1e-6)
        {
            fields.Refuse(fields.At("at"), "errors.beyond_span", fields.At("at").Text, new Amount(length, Unit.M));
        }

        return at;
    }

    private static Extent Extent(Fields fields, double length)
    {
        var extent = new Extent(
            fields.Measure("from", NumberRange.Position),
            fields.Measure("to", NumberRange.Position)
        );
        var (from, to) = (extent.From?.Value ?? 0, extent.To?.Value ?? length);
        if (fields.IsSound && (to - from < 1 || to > length + 1e-6))
        {
            fields.Refuse(fields.At(fields.Has("to") ? "to" : "from"), "errors.extent", new Amount(length, Unit.M));
        }

        return extent;
    }

    // A torque at a point and one along the span differ only in their units.
    private static TorqueLoad Torque(Fields fields, double length) =>
        fields.Has("at")
            ? new(fields.Required("torque", NumberRange.Moment), Position(fields, length))
            : new(
                fields.Value("torque", node =>
                    QuantityReader.Split(node).Unit.Contains('/', StringComparison.Ordinal)
                        ? QuantityReader.Read(fields.Reading, node, NumberRange.MomentPerLength)
                        : throw node.Error("errors.torque")
                ) ?? default,
                null
            );

    private List<int> Spans(Node node)
    {
        var indices = node.OneOrMore.Select(item => Keywords.Index(item, spans.Count)).Order().ToList();
        return indices.Distinct().Count() == indices.Count ? indices : throw node.Error("errors.repeated_span");
    }

    private LineLoad Trapezoid(Fields fields, double length)
    {
        var ends = fields.Value("trapezoid", node =>
            node is Sequence { Nodes: [var start, var end] }
                ? (
                    Start: QuantityReader.Read(reading, start, NumberRange.LineLoad),
                    End: QuantityReader.Read(reading, end, NumberRange.LineLoad)
                )
                : throw node.Error("errors.trapezoid")
        ) ?? default;
        return new(ends.Start, ends.End, Extent(fields, length));
    }

    private Settlement Settlement(Fields fields)
    {
        fields.Require("support");
        var support = fields.Value("support", node =>
            Keywords.Index(node, supports.Count) is var index && supports[index].IsFree
                ? throw node.Error("errors.free_settles")
                : index
        );
        return new(fields.Required("settlement", NumberRange.Settlement), support ?? 0);
    }

    private Load Floor(Fields fields, string kind, double length)
    {
        var pressure = Pressure(fields, kind);
        if (fields.OneOf("width", "panels") != "panels")
        {
            return new StripLoad(
                pressure,
                fields.Measure("width", NumberRange.StripWidth) ?? default,
                Extent(fields, length)
            );
        }

        var panels = fields.Optional("panels", list =>
            list.OneOrMore.Count <= 2
                ? reading.Each(list.OneOrMore, panel => QuantityReader.Read(reading, panel, NumberRange.Span))
                : throw list.Error("errors.panels")
        );
        return new PanelLoad(
            pressure,
            panels ?? [],
            fields.Value("transfer", word => Keywords.Choose(word, ("tributary", false), ("equivalent", true))) ?? false
        );
    }

    private static FloorLayer? FloorLayer(Reading reading, Node node)
    {
        var fields = new Fields(reading, node, "name", "thickness", "unit_weight", "area");
        var layer =
            fields.OneOf("thickness", "area") == "thickness"
                ? new FloorLayer(
                    fields.Text("name"),
                    fields.Measure("thickness", NumberRange.Thickness),
                    fields.Required("unit_weight", NumberRange.UnitWeight)
                )
                : new FloorLayer(fields.Text("name"), null, fields.Measure("area", NumberRange.Pressure) ?? default);
        return fields.Close() ? layer : null;
    }
}
