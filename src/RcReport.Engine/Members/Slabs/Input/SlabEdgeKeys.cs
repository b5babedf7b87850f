using RcReport.Engine.Analysis;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Floors;
using RcReport.Engine.Members.Slabs.Model;

namespace RcReport.Engine.Members.Slabs.Input;

/// <summary>A slab's keys `edges` and `beams`. Each is one value for all four edges, a list of four, or four by name.</summary>
internal static class SlabEdgeKeys
{
    private static readonly Form<PlateEdge> Restraint = Form.Word(
        ("fixed", PlateEdge.Fixed),
        ("pin", PlateEdge.Pinned),
        ("free", PlateEdge.Free)
    );

    private static readonly Form<EdgeBeam> Section = Form.Value.ReadBy(ReadBeam);

    public static readonly Key<List<PlateEdge>> Edges = new(
        "edges",
        OfEachEdge("slab_edges", Restraint, isRequired: true),
        "One word for all, or four: left, right, bottom, top. At a fixed edge the slab runs on.",
        "Tumpuan tepi: satu kata untuk semuanya, atau empat: left, right, bottom, top. Pada tepi terjepit, pelatnya menerus."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<List<EdgeBeam?>> Beams = new(
        "beams",
        OfEachEdge<EdgeBeam?>("slab_beams", Section!, isRequired: false),
        "The beams under the edges that are held, such as 250x400: one for all, or by edge.",
        "Balok di bawah tepi yang ditumpu, misalnya 250x400: satu untuk semuanya, atau menurut tepi."
    )
    {
        Assumed = new("stiff supports of no width", "tumpuan kaku tanpa lebar"),
    };

    private static EdgeBeam ReadBeam(Reading reading, Node node)
    {
        var section = RectangleNotation.Read(reading, node);
        return new EdgeBeam(section.Width, section.Height);
    }

    private static Form<List<T>> OfEachEdge<T>(string name, Form<T> one, bool isRequired)
    {
        List<Key<T>> keys =
        [
            .. FloorPartKeys.EachEdge.Select(edge => new Key<T>(edge.Name, one, edge.Help.English, edge.Help.Indonesian)
            {
                IsRequired = isRequired,
            }),
        ];
        var byName = new KeySet(name, keys);
        List<T> Read(Reading reading, Node node)
        {
            if (node is Mapping)
            {
                var fields = Fields.Open(reading, node, byName);
                return keys.ConvertAll(key => fields.Read(key)!);
            }

            var items = node is Sequence list ? list.Nodes : Enumerable.Repeat(node, keys.Count).ToList();
            return items.Count == keys.Count
                ? [.. items.Select(item => one.Read(reading, item)!)]
                : throw node.Error("errors.edges");
        }

        return (Form.Mapping(byName).Or(one) with { Item = one }).ReadBy(Read);
    }
}
