using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The keys by which a frame differs from a full box, and the keys inside them.</summary>
internal static class PlanKeys
{
    private const int MostInBay = 10;

    public static readonly Key[] Omitted = [PlaceKeys.Bay, PlaceKeys.Beam, PlaceKeys.Column];

    public static readonly KeySet OmitEntry = new("omit", [.. Omitted, FrameGridKeys.Storey]);

    public static readonly Key Omit = new(
        "omit",
        Form.Mapping(OmitEntry).OrList(),
        "Bays, beams and columns that are left out. A bay takes with it the beams and columns that nothing else needs.",
        "Petak, balok, dan kolom yang ditiadakan. Bersama sebuah petak, hilang pula balok dan kolom yang tidak diperlukan lagi."
    );

    public static readonly Key<Axis?> StairDirection = new(
        "direction",
        StructureKeys.Direction,
        "The way that a stair in it spans. Left out, its load goes to all four sides.",
        "Arah bentang tangga di dalamnya. Bila tidak diisi, bebannya dibagi ke keempat sisi."
    );

    public static readonly KeySet OpeningEntry = new(
        "opening",
        [PlaceKeys.Bay, PlaceKeys.Part, StairDirection, FrameGridKeys.Storey]
    );

    public static readonly Key Openings = new(
        "openings",
        Form.Mapping(OpeningEntry).OrList(),
        "Panels with beams round them and no slab. They carry only the area loads that name their bay, such as a stair's.",
        "Panel yang dikelilingi balok tetapi tanpa pelat. Bebannya hanya beban area yang menyebut petaknya, misalnya tangga."
    );

    public static readonly Key<Axis?> Along = new(
        "along",
        StructureKeys.Direction,
        "The way that they run.",
        "Arah balok anak."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<WebShape> Section = new(
        "section",
        RectangleNotation.Size,
        "Such as 200x350.",
        "Misalnya 200x350."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<int> Count = new(
        "count",
        Form.Value.ReadBy(node => Keywords.Index(node, MostInBay) + 1),
        "How many divide each bay equally.",
        "Jumlah balok anak yang membagi tiap petak sama lebar."
    )
    {
        Default = "1",
    };

    public static readonly Key<List<Measure>> At = new(
        "at",
        Form.Quantities(NumberRange.Span, MostInBay),
        "In place of count, their distances from the first line of each bay.",
        "Sebagai ganti count, jaraknya dari garis as pertama tiap petak."
    );

    public static readonly KeySet SecondaryEntry = new(
        "secondary",
        [PlaceKeys.Bay, Along, Section, Count, At, FrameGridKeys.Storey]
    );

    public static readonly Key Secondary = new(
        "secondary",
        Form.Mapping(SecondaryEntry).OrList(),
        "Beams across bays, which rest on the beams round them.",
        "Balok anak di dalam petak, yang bertumpu pada balok di sekelilingnya."
    );

    public static readonly Key<Measure?> Length = new(
        "length",
        Form.Quantity(NumberRange.Span),
        "From the grid line to the tip, or to the edge beam's centre line.",
        "Dari garis as sampai ujung, atau sampai sumbu balok tepi."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<bool> HasBeams = new(
        "beams",
        Form.Flag,
        "The beams of the crossing lines run on from each column to the tip.",
        "Balok pada as yang melintang diteruskan dari tiap kolom sampai ujung."
    );

    public static readonly Key<WebShape> Edge = new(
        "edge",
        RectangleNotation.Size,
        "In place of beams: those, and a beam of this section along the tip.",
        "Sebagai ganti beams: balok kantilever itu, ditambah balok tepi berpenampang ini di sepanjang ujungnya."
    );

    public static readonly KeySet CantileverEntry = new(
        "cantilever",
        [FrameGridKeys.Line, PlaceKeys.Beam, Length, HasBeams, Edge, FrameGridKeys.Storey]
    );

    public static readonly Key Cantilevers = new(
        "cantilevers",
        Form.Mapping(CantileverEntry).OrList(),
        "Slabs that stand out from the beams at a floor's edge, such as balconies.",
        "Pelat yang menjorok dari balok di tepi lantai, misalnya balkon."
    );

    public static readonly Key[] All = [Omit, Openings, Secondary, Cantilevers];
}

/// <summary>Reads how a frame differs from a full box.</summary>
/// <param name="frame">The frame's keys.</param>
/// <param name="grid">Its grid.</param>
/// <param name="steel">The steel that it asks for in all its beams.</param>
internal sealed class PlanReader(Fields frame, GivenGrid grid, IReadOnlyDictionary<Place, ZoneRequest> steel)
{
    private readonly PlaceReader places = new(grid);

    /// <summary>Beams of one section share their assignment, so that their bars can run through.</summary>
    private readonly Dictionary<(double Width, double Height), BeamAssignment> assignments = [];

    public PlanRequest Read()
    {
        var omitted = Each(PlanKeys.Omit, PlanKeys.OmitEntry, ReadOmission);
        List<PlanPlace> OmittedBy(Key key) => [.. omitted.Where(one => one.Key == key).Select(one => one.Place)];
        return new PlanRequest
        {
            OmittedBays = OmittedBy(PlaceKeys.Bay),
            OmittedBeams = OmittedBy(PlaceKeys.Beam),
            OmittedColumns = OmittedBy(PlaceKeys.Column),
            OmissionsAt = frame.At(frame.Has(PlanKeys.Omit) ? PlanKeys.Omit : FrameGridKeys.Grid).Location,
            Openings = Each(PlanKeys.Openings, PlanKeys.OpeningEntry, ReadOpening),
            Secondary = Each(PlanKeys.Secondary, PlanKeys.SecondaryEntry, ReadSecondary),
            Cantilevers = Each(PlanKeys.Cantilevers, PlanKeys.CantileverEntry, ReadCantilever),
        };
    }

    private List<T> Each<T>(Key key, KeySet keys, Func<Fields, T?> read)
        where T : class
    {
        T? ReadEntry(Node node)
        {
            var fields = Fields.Open(frame.Reading, node, keys);
            var entry = read(fields);
            return fields.Close() ? entry : null;
        }

        return frame.Read(key, list => frame.Reading.Each(list is Sequence ? list.Items : [list], ReadEntry)) ?? [];
    }

    private Omission? ReadOmission(Fields fields) =>
        fields.OneOf(PlanKeys.Omitted) is { } key ? new Omission(key, places.Read(fields, key)) : null;

    private Opening ReadOpening(Fields fields)
    {
        fields.Require(PlaceKeys.Bay);
        var place = places.Read(fields, PlaceKeys.Bay) with { Part = fields.Read(PlaceKeys.Part) };
        return new Opening(place, fields.Read(PlanKeys.StairDirection));
    }

    private SecondaryBeams? ReadSecondary(Fields fields)
    {
        fields.Require(PlaceKeys.Bay);
        var place = places.Read(fields, PlaceKeys.Bay);
        var along = fields.Read(PlanKeys.Along) ?? default;
        var offsets = fields.Read(PlanKeys.At)?.ConvertAll(offset => offset.Value);
        var count = offsets?.Count ?? fields.Read(PlanKeys.Count);
        return AssignmentOf(fields.Read(PlanKeys.Section)) is { } assignment
            ? new SecondaryBeams(place, along, assignment) { Count = count, Offsets = offsets }
            : null;
    }

    private Cantilever? ReadCantilever(Fields fields)
    {
        if (fields.OneOf(FrameGridKeys.Line, PlaceKeys.Beam) is not { } key)
        {
            return null;
        }

        var edge = AssignmentOf(fields.Read(PlanKeys.Edge));
        var hasBeams = fields.Read(PlanKeys.HasBeams);
        if (edge is not null && fields.Has(PlanKeys.HasBeams) && !hasBeams)
        {
            fields.Refuse(PlanKeys.HasBeams, "errors.edge_needs_beams");
        }

        var length = fields.Required(PlanKeys.Length).Value;
        return new Cantilever(places.Read(fields, key), length, hasBeams || edge is not null, edge);
    }

    private BeamAssignment? AssignmentOf(WebShape? section)
    {
        if (section is null)
        {
            return null;
        }

        var size = (section.Width.Value, section.Height.Value);
        var onNoGridLine = new BeamChoice([], null, null);
        assignments.TryAdd(size, new BeamAssignment(onNoGridLine, section, IsInverted: false, steel));
        return assignments[size];
    }

    /// <summary>An entry of `omit`, and the key that names what it leaves out.</summary>
    private sealed record Omission(Key Key, PlanPlace Place);
}
