using RcReport.Engine.Concrete;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>The keys of a void in a section.</summary>
internal static class VoidKeys
{
    private static readonly Form<Measure?> Size = Form.Quantity(NumberRange.Detail);
    private static readonly Form<Measure?> Offset = Form.Quantity(NumberRange.Offset);
    private static readonly Form<Measure?> Position = Form.Quantity(NumberRange.Position);
    private static readonly Help Centred = new("it is centred", "di tengah");

    public static readonly Key<Measure?> Width = new("b", Size, "Its width.", "Lebar rongga.");

    public static readonly Key<Measure?> Height = new("h", Size, "Its height.", "Tinggi rongga.");

    public static readonly Key<Measure?> Diameter = new(
        "diameter",
        Size,
        "For a round void, in place of b and h.",
        "Untuk rongga bulat, sebagai ganti b dan h."
    );

    public static readonly Key<Measure?> Top = new(
        "top",
        Offset,
        "From the top face to the void.",
        "Jarak dari sisi atas ke rongga."
    )
    {
        Assumed = Centred,
    };

    public static readonly Key<Measure?> Left = new(
        "left",
        Offset,
        "From the section's leftmost point to the void.",
        "Jarak dari titik paling kiri penampang ke rongga."
    )
    {
        Assumed = Centred,
    };

    public static readonly Key<Measure?> From = new(
        "from",
        Position,
        "Where it starts, from the beam's left end.",
        "Awal rongga, dari ujung kiri balok."
    );

    public static readonly Key<Measure?> To = new("to", Position, "Where it stops.", "Akhir rongga.");

    public static readonly KeySet All = new("void", [Width, Height, Diameter, Top, Left, From, To]);
}

/// <summary>Reads the voids of a section.</summary>
internal static class VoidReader
{
    /// <param name="reading">Takes the problems.</param>
    /// <param name="node">One void, or a list of them.</param>
    /// <param name="length">The beam's length, mm; null for given forces, where a void cannot start or stop.</param>
    public static List<Hollow> ReadAll(Reading reading, Node node, double? length)
    {
        var items = node is Sequence ? node.Items : [node];
        return reading.Each(items, item => Read(Fields.Open(reading, item, VoidKeys.All), length), Limits.Parts);
    }

    private static Hollow? Read(Fields fields, double? length)
    {
        var isRound = fields.OneOf(VoidKeys.Width, VoidKeys.Diameter) == VoidKeys.Diameter;
        var width = fields.Read(isRound ? VoidKeys.Diameter : VoidKeys.Width) ?? default;
        var height = isRound ? width : fields.Required(VoidKeys.Height);
        var hollow = new Hollow(width, height, isRound, fields.Node.Location)
        {
            Top = fields.Read(VoidKeys.Top),
            Left = fields.Read(VoidKeys.Left),
        };
        if (length is { } end)
        {
            var from = fields.Read(VoidKeys.From)?.Value ?? 0;
            var to = fields.Read(VoidKeys.To)?.Value ?? end;
            if (fields.IsSound && (from >= to || to > end + NumberRange.LengthTolerance))
            {
                var wrongKey = fields.Has(VoidKeys.To) ? VoidKeys.To : VoidKeys.From;
                fields.Refuse(wrongKey, "errors.extent", new Amount(end, Unit.M));
            }

            hollow = hollow with { From = from, To = to };
        }

        return fields.Close() ? hollow : null;
    }
}
