using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Columns.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>A frame's keys `columns`, `beams` and `slab`, and the keys inside them.</summary>
internal static class FramePartKeys
{
    public static readonly Key<WebShape> ColumnSection = new(
        "section",
        RectangleNotation.Size,
        "Such as 400x500: along x, then y.",
        "Misalnya 400x500: arah x, lalu arah y."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> ColumnBending = new(
        "bending",
        Form.Number(0, 1e6),
        "Your own factor on inertia.",
        "Faktor pengali momen inersia dari Anda sendiri."
    );

    public static readonly Key<Measure?> ColumnAxial = new(
        "axial",
        Form.Number(0.01, 1e6),
        "Your own factor on area.",
        "Faktor pengali luas penampang dari Anda sendiri."
    );

    public static readonly KeySet ColumnEntry = new(
        "columns",
        [
            ColumnSection,
            ColumnBending,
            ColumnAxial,
            ColumnBarKeys.Bars,
            TieKeys.TiesKey,
            PlaceKeys.Column,
            FrameGridKeys.Storey,
        ]
    )
    {
        ShortForm = ColumnSection,
    };

    public static readonly Key Columns = new(
        "columns",
        Form.Mapping(ColumnEntry).OrList(),
        "Their section, and any steel that they are to have. In a list the first holds for all, and each later one for those that it chooses.",
        "Penampang kolom, dan tulangan yang dikehendaki. Dalam daftar, butir pertama berlaku untuk semua kolom, dan butir berikutnya untuk kolom yang dipilihnya."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<WebShape> BeamSection = new(
        "section",
        RectangleNotation.Size,
        "Such as 300x600.",
        "Misalnya 300x600."
    );

    public static readonly Key<bool?> BeamInverted = new(
        "position",
        Form.Word<bool?>(("normal", false), ("inverted", true)),
        "Under the slab, or inverted above it.",
        "Balok di bawah pelat, atau terbalik di atasnya."
    );

    public static readonly KeySet BeamEntry = new(
        "frame_beam",
        [BeamSection, BeamInverted, ReinforcementKeys.Bars, ReinforcementKeys.Stirrups, .. FrameGridKeys.Choice]
    )
    {
        ShortForm = BeamSection,
    };

    public static readonly Key Beams = new(
        "beams",
        Form.Mapping(BeamEntry).OrList(),
        "The first holds for all beams, and each later one for those that it chooses. The last match wins.",
        "Butir pertama berlaku untuk semua balok, dan butir berikutnya untuk balok yang dipilihnya. Yang terakhir cocok dipakai."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> SlabThickness = new(
        "thickness",
        Form.Quantity(NumberRange.Size),
        "Such as 130.",
        "Tebal pelat, misalnya 130."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<bool> SlabTwoWay = new(
        "transfer",
        Form.Word(("two-way", true), ("one-way", false)),
        "How it carries its load to the beams.",
        "Penyaluran beban pelat: dua arah atau satu arah."
    )
    {
        Default = "two-way",
    };

    public static readonly Key<Axis?> SlabDirection = new(
        "direction",
        StructureKeys.Direction,
        "Of a one-way slab.",
        "Arah bentang pelat satu arah."
    )
    {
        Assumed = StructureKeys.ShorterWay,
    };

    private static readonly KeySet SlabKeys = new(
        "slab",
        [SlabThickness, SlabTwoWay, SlabDirection, FrameSlabKeys.Cover, FrameSlabKeys.Bars]
    )
    {
        ShortForm = SlabThickness,
    };

    public static readonly Key<Slab> Slab = new(
        "slab",
        Form.Mapping(SlabKeys).ReadFields(FramePartReader.ReadSlab),
        "Its thickness, and how it loads the beams.",
        "Tebal pelat, dan caranya membebani balok."
    );
}

/// <summary>Reads a frame's columns, beams and slab.</summary>
internal static class FramePartReader
{
    /// <summary>The first entry is for every column, and alone has the factors on stiffness. A later one takes from it the steel that it does not give.</summary>
    public static List<ColumnAssignment> ReadColumns(Reading reading, Node list, GivenGrid grid)
    {
        FrameColumns? first = null;
        ColumnAssignment? ReadEntry(Node node)
        {
            var fields = Fields.Open(reading, node, FramePartKeys.ColumnEntry);
            var isFirst = ReferenceEquals(node, list.OneOrMore[0]);
            var section = fields.Read(FramePartKeys.ColumnSection)!;
            var bending = isFirst ? fields.Read(FramePartKeys.ColumnBending) : null;
            var axial = isFirst ? fields.Read(FramePartKeys.ColumnAxial) : null;
            var columns = WithSteel(fields, new FrameColumns(section, bending, axial), first);
            first ??= columns;

            var key = fields.Has(PlaceKeys.Column) ? PlaceKeys.Column : null;
            var place = isFirst ? new PlanPlace([], null, node.Location) : new PlaceReader(grid).Read(fields, key);
            return fields.Close() ? new ColumnAssignment(place, columns) : null;
        }

        return reading.Each(list.OneOrMore, ReadEntry);
    }

    public static Slab? ReadSlab(Fields fields)
    {
        var isTwoWay = fields.Read(FramePartKeys.SlabTwoWay);
        var thickness = fields.Required(FramePartKeys.SlabThickness);
        var direction = isTwoWay ? null : fields.Read(FramePartKeys.SlabDirection);
        var slab = new Slab(thickness, isTwoWay, direction)
        {
            Cover = fields.Read(FrameSlabKeys.Cover),
            Bars = fields.Read(FrameSlabKeys.Bars),
        };
        return fields.Close() ? slab : null;
    }

    /// <summary>The first entry is for every beam. Each later one takes from it whatever it does not say.</summary>
    /// <param name="reading">Takes the problems.</param>
    /// <param name="list">The value of `beams`.</param>
    /// <param name="grid">The grid on which later entries choose their beams.</param>
    /// <param name="frameSteel">The steel that the frame asks for in all its beams.</param>
    public static List<BeamAssignment> ReadBeams(
        Reading reading,
        Node list,
        GivenGrid grid,
        IReadOnlyDictionary<Place, ZoneRequest> frameSteel
    )
    {
        BeamAssignment? first = null;
        BeamAssignment? ReadEntry(Node node)
        {
            var fields = Fields.Open(reading, node, FramePartKeys.BeamEntry);
            var isFirst = ReferenceEquals(node, list.OneOrMore[0]);
            if (isFirst)
            {
                fields.Require(FramePartKeys.BeamSection);
            }

            var choice = isFirst ? new BeamChoice(null, null, null) : FrameGridReader.ReadChoice(fields, grid);
            var section = fields.Read(FramePartKeys.BeamSection) ?? first?.Section;
            var isInverted = fields.Read(FramePartKeys.BeamInverted) ?? first?.IsInverted ?? false;
            var steel = TypeSteelReader.ReadOneSpan(fields).Over(first?.Zones ?? frameSteel);
            var assignment = new BeamAssignment(choice, section!, isInverted, steel);
            first ??= assignment;
            return fields.Close() ? assignment : null;
        }

        return reading.Each(list.OneOrMore, ReadEntry);
    }

    private static FrameColumns WithSteel(Fields fields, FrameColumns columns, FrameColumns? general)
    {
        var shape = columns.Section is null ? null : columns.Shape;
        var bars = fields.Read(ColumnBarKeys.Bars, node => ColumnBarsReader.Read(fields.Reading, node, shape));
        var ties = fields.Read(TieKeys.TiesKey, node => TieReader.ReadTies(fields.Reading, node));
        return columns with
        {
            Bars = bars ?? general?.Bars ?? new(),
            EndTies = ties?.End ?? general?.EndTies ?? new(),
            MiddleTies = ties is { } own ? own.Middle : general?.MiddleTies,
        };
    }
}
