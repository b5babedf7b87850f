using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Reads a frame, once its grid and storeys are known.</summary>
internal sealed class FrameReader(Reading reading, IReadOnlyList<Measure> x, IReadOnlyList<Measure> y, int storeys)
{
    /// <summary>Lines along X are lettered A to Z.</summary>
    public const int MostBays = 25;
    public const int MostStoreys = 60;
    public const int MostJoints = 4000;

    public static readonly string[] Keys =
    [
        .. StructureReader.Keys,
        "grid",
        "storeys",
        "base",
        "columns",
        "beams",
        "slab",
        "seismic",
    ];

    private static readonly string[] ChoiceKeys = ["line", "along", "storey"];

    public static Frame? Read(Reading reading, Node node, Edition? code)
    {
        reading.MemberWarnings.Clear();
        var fields = new Fields(reading, node, ["id", .. Keys]);
        Array.ForEach(["grid", "storeys", "base", "columns", "beams"], fields.Require);
        List<Measure> Lengths(Fields own, string key, int most) =>
            own.Optional(key, list =>
                (list is Scalar ? [list] : list.Items) is var items && items.Count <= most
                    ? reading.Each(items, item => QuantityReader.Read(reading, item, NumberRange.Span))
                    : throw list.Error("errors.frame_size", MostBays, MostStoreys, MostJoints)
            ) ?? [];
        var grid = fields.Optional("grid", value => new Fields(reading, value, "x", "y"));
        var (x, y, heights) = (
            grid is null ? [] : Lengths(grid, "x", MostBays),
            grid is null ? [] : Lengths(grid, "y", MostBays),
            Lengths(fields, "storeys", MostStoreys)
        );
        if (fields.IsSound && (x.Count + y.Count == 0 || heights.Count == 0))
        {
            fields.Refuse(fields.At(heights.Count == 0 ? "storeys" : "grid"), "errors.empty_list");
        }
        else if ((x.Count + 1) * (y.Count + 1) * heights.Count > MostJoints)
        {
            fields.Refuse(fields.At("grid"), "errors.frame_size", MostBays, MostStoreys, MostJoints);
        }

        var (basis, zones, types) = StructureReader.Basis(fields, code);
        if (x.Count + y.Count == 0 || heights.Count == 0)
        {
            return null;
        }

        var reader = new FrameReader(reading, x, y, heights.Count);
        var frame = new Frame(
            basis with
            {
                Seismic = fields.Optional("seismic", value => BasisReader.Seismic(reading, value)),
            },
            x,
            y,
            heights,
            fields.Optional("columns", reader.Columns)!
        )
        {
            Zones = zones,
            Types = types,
            Base = fields.Value("base", word =>
                Keywords.Choose(word, ("fixed", SupportKind.Fixed), ("pin", SupportKind.Pin))
            ) ?? default,
            Beams = fields.Optional("beams", list => reader.Beams(list, zones)) ?? [],
            Slab = fields.Optional("slab", reader.Slab),
            Stiffness = fields.Value("stiffness", Keywords.Choose<StiffnessModel>) ?? StiffnessModel.Cracked,
            HasSelfWeight = fields.Flag("self_weight") ?? true,
            Deflection = StructureReader.Deflection(fields),
            Loads = fields.Optional("loads", list => reading.Each(list.Items, reader.Load)) ?? [],
        };
        if (fields.IsSound && Fault(frame) is var (key, message))
        {
            fields.Refuse(fields.At(key), message);
        }

        return StructureReader.Close(fields, frame);
    }

    private static (string Key, string Message)? Fault(Frame frame)
    {
        var (slab, column) = (frame.Slab, frame.Columns.Section);
        return slab is null && (frame.Loads.Any(load => load is AreaLoad) || frame.Beams.Any(kind => kind.IsInverted))
                ? ("beams", "errors.needs_slab")
            : slab is not null && (frame.BaysX.Count == 0 || frame.BaysY.Count == 0)
                ? ("slab", "errors.slab_without_bays")
            : slab is { IsTwoWay: false, Direction: null }
            && frame.BaysX.Any(a => frame.BaysY.Any(b => a.Value == b.Value))
                ? ("slab", "errors.square_direction")
            : frame.Beams.Any(kind => kind.Section.Height.Value <= slab?.Thickness.Value)
                ? ("slab", "errors.flange_thick")
            : frame.BaysX.Any(bay => bay.Value < column.Width.Value + 100)
            || frame.BaysY.Any(bay => bay.Value < column.Height.Value + 100)
            || frame.Beams.Any(kind =>
                frame.BaysX.Concat(frame.BaysY).Any(bay => slab is not null && bay.Value <= kind.Section.Width.Value)
            )
                ? ("grid", "errors.bay_short")
            : frame.Loads.OfType<StoreyForce>().Any(force => frame.Bays(force.Direction).Count == 0)
                ? ("loads", "errors.out_of_plane")
            : null;
    }

    private FrameColumns? Columns(Node node)
    {
        var fields = new Fields(reading, MaterialReader.Expand(node, "section"), "section", "bending", "axial");
        fields.Require("section");
        var columns = new FrameColumns(
            fields.Optional("section", size => SectionReader.Rectangle(reading, size))!,
            fields.Measure("bending", NumberRange.Number(0, 1e6)),
            fields.Measure("axial", NumberRange.Number(0.01, 1e6))
        );
        return fields.Close() ? columns : null;
    }

    private Slab? Slab(Node node)
    {
        var fields = new Fields(
            reading,
            MaterialReader.Expand(node, "thickness"),
            "thickness",
            "transfer",
            "direction"
        );
        var isTwoWay = fields.Value("transfer", word => Keywords.Choose(word, ("two-way", true), ("one-way", false)))
            ?? true;
        var slab = new Slab(
            fields.Required("thickness", NumberRange.Size),
            isTwoWay,
            isTwoWay ? null : StructureReader.Direction(fields)
        );
        return fields.Close() ? slab : null;
    }

    /// <summary>The first kind is for every beam. Each later one takes from it whatever it does not say.</summary>
    private List<BeamAssignment> Beams(Node list, IReadOnlyDictionary<Place, ZoneRequest> steel)
    {
        BeamAssignment? first = null;
        return reading.Each(list.OneOrMore, node =>
        {
            var isFirst = ReferenceEquals(node, list.OneOrMore[0]);
            var fields = new Fields(
                reading,
                MaterialReader.Expand(node, "section"),
                ["section", "position", "bars", "stirrups", .. ChoiceKeys]
            );
            if (isFirst)
            {
                fields.Require("section");
            }

            var kind = new BeamAssignment(
                isFirst ? new(null, null, null) : Choice(fields),
                fields.Optional("section", size => SectionReader.Rectangle(reading, size)) ?? first?.Section!,
                fields.Value("position", word => Keywords.Choose(word, ("normal", false), ("inverted", true)))
                    ?? first?.IsInverted
                    ?? false,
                StructureReader.Steel(fields).Over(first?.Zones ?? steel)
            );
            first ??= kind;
            return fields.Close() ? kind : null;
        });
    }

    private BeamChoice Choice(Fields fields)
    {
        IEnumerable<GridLine> Lines(Axis along, int count) =>
            Enumerable.Range(0, count).Select(i => new GridLine(along, i));
        (string, GridLine)[] lines =
        [
            .. Lines(Axis.X, x.Count > 0 ? y.Count + 1 : 0)
                .Concat(Lines(Axis.Y, y.Count > 0 ? x.Count + 1 : 0))
                .Select(line => (line.ToString(), line)),
        ];
        return new(
            fields.Optional("line", list => list.OneOrMore.Select(word => Keywords.Choose(word, lines)).ToList()),
            fields.Has("line")
                ? null
                : fields.Value("along", word =>
                    Keywords.Choose(
                        word,
                        [
                            .. lines
                                .Select(line => (line.Item2.Along.ToString().ToLowerInvariant(), line.Item2.Along))
                                .Distinct(),
                        ]
                    )
                ),
            Storeys(fields)
        );
    }

    private List<int>? Storeys(Fields fields) =>
        fields.Optional("storey", list =>
            list.OneOrMore.Select(item => Keywords.Index(item, storeys)).Distinct().Order().ToList()
        );

    private Load? Load(Node node)
    {
        var fields = new Fields(
            reading,
            node,
            ["case", "name", .. LoadReader.PressureKeys, "uniform", "force", "direction", .. ChoiceKeys]
        );
        var kind = fields.OneOf([.. LoadReader.PressureKeys, "uniform", "force"]);
        if (kind == "force")
        {
            fields.Require("direction");
        }

        List<int> all = [.. Enumerable.Range(0, storeys)];
        var load = LoadReader.Finish(
            fields,
            kind,
            kind switch
            {
                null => null,
                "uniform" => new BeamLoad(fields.Required(kind, NumberRange.LineLoad), Choice(fields)),
                "force" => new StoreyForce(
                    fields.Required(kind, NumberRange.Force),
                    StructureReader.Direction(fields) ?? default,
                    Storeys(fields) ?? all
                ),
                _ => new AreaLoad(LoadReader.Pressure(fields, kind), Storeys(fields) ?? []),
            }
        );

        // A roof load stands on the roof unless storeys are named.
        return load is StoreyForce && !Combination.IsReversible(load.Case)
                ? throw fields.At("case").Error("errors.force_case")
            : load is AreaLoad { Storeys: [] } area
                ? area with
                {
                    Storeys = load.Case is LoadCase.Lr or LoadCase.R ? [storeys - 1] : all,
                }
            : load;
    }
}
