using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Members.Floors;

/// <summary>A floor's keys `rib`, `edges` and `fillers`, and the keys inside them.</summary>
internal static class FloorPartKeys
{
    private static readonly Form<Measure?> Size = Form.Quantity(NumberRange.Size);

    public static readonly Key<Measure?> RibWidth = new("width", Size, "At the soffit.", "Lebar di sisi bawah.")
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> RibTopWidth = new(
        "width_top",
        Size,
        "Under the topping, for a taper.",
        "Lebar tepat di bawah pelat, untuk rusuk yang menirus."
    );

    public static readonly Key<Measure?> RibDepth = new(
        "depth",
        Size,
        "With the topping.",
        "Tinggi, termasuk tebal pelat."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> RibSpacing = new("spacing", Size, "Centre to centre.", "Jarak dari as ke as.")
    {
        IsRequired = true,
    };

    public static readonly Key<Rib> Rib = new(
        "rib",
        Form.Mapping(new KeySet("rib", [RibWidth, RibTopWidth, RibDepth, RibSpacing]))
            .ReadFields(FloorPartReader.ReadRib),
        "The ribs' sizes.",
        "Ukuran rusuk."
    )
    {
        IsRequired = true,
    };

    /// <summary>In the order of a list of four.</summary>
    public static readonly IReadOnlyList<Key<SupportKind>> EachEdge =
    [
        Edge("left", "At x = 0.", "Tepi di x = 0."),
        Edge("right", "Opposite the left.", "Tepi di seberang left."),
        Edge("bottom", "At y = 0.", "Tepi di y = 0."),
        Edge("top", "Opposite the bottom.", "Tepi di seberang bottom."),
    ];

    public static readonly KeySet EdgesByName = new("edges", EachEdge);

    private static readonly Form EdgesForm = Form.Mapping(EdgesByName).Or(StructureKeys.Restraint) with
    {
        Item = StructureKeys.Restraint,
    };

    public static readonly Key<List<SupportKind>> Edges = new(
        "edges",
        EdgesForm.ReadBy(FloorPartReader.ReadEdges),
        "One word for all, or four: left, right, bottom, top.",
        "Tumpuan tepi: satu kata untuk semuanya, atau empat: left, right, bottom, top."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> FillerWeight = new(
        "weight",
        Form.Quantity(NumberRange.Pressure with { Minimum = 0 }),
        "Per area of floor.",
        "Berat per luas lantai."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<bool> FillersAreStructural = new(
        "structural",
        Form.Flag,
        "They are as strong as the ribs.",
        "Blok pengisi sekuat beton rusuk."
    );

    private static readonly KeySet FillerKeys = new("fillers", [FillerWeight, FillersAreStructural])
    {
        ShortForm = FillerWeight,
    };

    public static readonly Key<Fillers> Fillers = new(
        "fillers",
        Form.Mapping(FillerKeys).ReadFields(FloorPartReader.ReadFillers),
        "The weight of permanent blocks.",
        "Berat blok pengisi permanen."
    )
    {
        ExpandsInPaths = false,
    };

    private static Key<SupportKind> Edge(string name, string english, string indonesian) =>
        new(name, StructureKeys.Restraint, english, indonesian) { IsRequired = true };
}

/// <summary>Reads a floor's ribs, edges and fillers.</summary>
internal static class FloorPartReader
{
    public static Rib? ReadRib(Fields fields)
    {
        var width = fields.Required(FloorPartKeys.RibWidth);
        var topWidth = fields.Read(FloorPartKeys.RibTopWidth);
        var depth = fields.Required(FloorPartKeys.RibDepth);
        var spacing = fields.Required(FloorPartKeys.RibSpacing);
        var taperedWidth = topWidth?.Value == width.Value ? null : topWidth;
        return fields.Close() ? new Rib(width, taperedWidth, depth, spacing) : null;
    }

    /// <summary>The left, right, bottom and top edges: from one word, from a list of four, or by name.</summary>
    public static List<SupportKind> ReadEdges(Reading reading, Node node)
    {
        var edgeCount = FloorPartKeys.EachEdge.Count;
        if (node is Scalar)
        {
            return [.. Enumerable.Repeat(StructureKeys.Restraint.Read(reading, node), edgeCount)];
        }

        if (node is Sequence list)
        {
            return list.Nodes.Count == edgeCount
                ? [.. list.Nodes.Select(word => StructureKeys.Restraint.Read(reading, word))]
                : throw node.Error("errors.edges");
        }

        var fields = Fields.Open(reading, node, FloorPartKeys.EdgesByName);
        fields.Require([.. FloorPartKeys.EachEdge]);
        List<SupportKind> edges = [];
        foreach (var key in FloorPartKeys.EachEdge)
        {
            edges.Add(fields.Read(key));
        }

        return edges;
    }

    public static Fillers? ReadFillers(Fields fields)
    {
        var weight = fields.Required(FloorPartKeys.FillerWeight);
        var areStructural = fields.Read(FloorPartKeys.FillersAreStructural);
        return fields.Close() ? new Fillers(weight, areStructural) : null;
    }
}
