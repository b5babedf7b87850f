using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Strips;

/// <summary>A slab's key `bars`, and the keys inside it. At each level, one value stands for all that are beneath it.</summary>
internal static class SlabBarKeys
{
    private static readonly Form<SpacedRequest> Layer = Form.Like("D10-150", "D10", "P8-150", "M8-150")
        .ReadBy(SpacedNotation.Read);

    public static readonly Key<SpacedRequest> Span = new(
        "span",
        Layer,
        "The bottom bars; across a one-way slab or a cantilever, those for shrinkage.",
        "Tulangan lapangan (bawah); melintang pelat satu arah atau kantilever, tulangan susut."
    );

    public static readonly Key<SpacedRequest> Support = new(
        "support",
        Layer,
        "The top bars at the edges.",
        "Tulangan tumpuan (atas) di tepi."
    );

    private static readonly KeySet Layers = new("slab_layers", [Span, Support]);

    private static readonly Form<DirectionRequest> Direction = Form.Mapping(Layers).Or(Layer).ReadBy(ReadDirection);

    public static readonly Key<ByAxis<DirectionRequest>?> Bars = new(
        "bars",
        BothWays(
            "slab_bars",
            new("x", Direction, "The bars along x.", "Tulangan arah x."),
            new("y", Direction, "The bars along y.", "Tulangan arah y.")
        ),
        "Such as D10-150, a size alone, or a mesh, M8-150: for all, or by direction.",
        "Misalnya D10-150, diameternya saja, atau jaring kawat las, M8-150: untuk semuanya, atau menurut arah."
    )
    {
        Assumed = new("designed", "didesain"),
    };

    /// <summary>The bars of panels that lie either way round. The main ones are read as X, and the cross ones as Y.</summary>
    public static readonly Form<ByAxis<DirectionRequest>?> MainAndCross = BothWays(
        "slab_type_bars",
        new(
            "main",
            Direction,
            "The outer bars: along the short side, or the span.",
            "Tulangan terluar: searah sisi pendek, atau searah bentang."
        ),
        new("cross", Direction, "The bars that cross them.", "Tulangan yang melintanginya.")
    );

    private static Form<ByAxis<DirectionRequest>?> BothWays(
        string name,
        Key<DirectionRequest> first,
        Key<DirectionRequest> second
    )
    {
        var keys = new KeySet(name, [first, second]);
        ByAxis<DirectionRequest>? Read(Reading reading, Node node)
        {
            if (node is Scalar)
            {
                return ByAxis.Both(ReadDirection(reading, node));
            }

            var fields = Fields.Open(reading, node, keys);
            return new(fields.Read(first) ?? DirectionRequest.Open, fields.Read(second) ?? DirectionRequest.Open);
        }

        return Form.Mapping(keys).Or(Layer).ReadBy(Read);
    }

    private static DirectionRequest ReadDirection(Reading reading, Node node)
    {
        if (node is Scalar)
        {
            var both = SpacedNotation.Read(node);
            return new(both, both);
        }

        var fields = Fields.Open(reading, node, Layers);
        return new(fields.Read(Span) ?? SpacedRequest.Open, fields.Read(Support) ?? SpacedRequest.Open);
    }
}
