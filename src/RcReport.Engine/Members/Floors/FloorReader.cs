using RcReport.Engine.Codes;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Floors;

/// <summary>The keys of a ribbed or waffle floor.</summary>
internal static class FloorKeys
{
    /// <summary>Each way.</summary>
    public const int MaximumCells = 100;

    public static readonly Key<bool> OneWay = new(
        "type",
        Form.Word(("waffle", false), ("one-way", true)),
        "Ribs both ways, or one way.",
        "Rusuk dua arah (wafel), atau satu arah."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Axis?> Direction = new(
        "direction",
        StructureKeys.Direction,
        "Of one-way ribs.",
        "Arah rusuk satu arah."
    )
    {
        Assumed = StructureKeys.ShorterWay,
    };

    public static readonly Key<Point?> Size = new(
        "size",
        Form.ListOf(Form.Quantity(NumberRange.Span))
            .ReadBy<Point?>((reading, pair) => FloorLoadReader.ReadPair(reading, pair, NumberRange.Span)),
        $"Along x and y, between the supporting edges, such as [6 m, 6 m]. At most {MaximumCells} cells each way.",
        $"Ukuran arah x dan y di antara tepi penumpu, misalnya [6 m, 6 m]. Paling banyak {MaximumCells} sel tiap arah."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> Topping = new(
        "topping",
        Form.Quantity(NumberRange.Detail),
        "Its thickness.",
        "Tebal pelat di atas rusuk."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<StiffnessModel> Stiffness = new(
        "stiffness",
        Form.Word(("tee", StiffnessModel.Tee), ("rectangle", StiffnessModel.Rectangle)),
        "The section that the analysis takes.",
        "Penampang yang dipakai dalam analisis."
    )
    {
        Default = "tee",
    };

    public static readonly Key<bool> EquivalentTransfer = new(
        "load_transfer",
        Form.Word(("tributary", false), ("equivalent", true)),
        "How cells load the ribs.",
        "Cara sel membebani rusuk: luas tributari atau beban merata ekuivalen."
    )
    {
        Default = "tributary",
    };

    public static readonly Key Loads = new(
        "loads",
        Form.ListOf(Form.Mapping(FloorLoadKeys.All)),
        "The loads on the floor. A load per area covers all of it.",
        "Beban pada pelat. Beban per luas bekerja di seluruh pelat."
    );

    public static readonly KeySet All = new(
        "floor",
        [
            .. StructureKeys.With(Stiffness, Loads),
            OneWay,
            Direction,
            Size,
            FloorPartKeys.Edges,
            FloorPartKeys.Rib,
            Topping,
            FloorPartKeys.Fillers,
            EquivalentTransfer,
        ]
    );
}

/// <summary>Reads a ribbed or waffle floor.</summary>
internal static class FloorReader
{
    /// <summary>A floor that is wider than its ribs' spacing by no more than this has no rib, mm.</summary>
    private const double SpacingTolerance = 1e-3;

    /// <summary>What rounding may add to a count of cells.</summary>
    private const double CountTolerance = 1e-6;

    /// <param name="fields">The floor, with its defaults merged in.</param>
    /// <param name="code">The project's edition; null if it names none.</param>
    public static Floor? Read(Fields fields, Edition? code)
    {
        fields.Require(FloorKeys.OneWay, FloorKeys.Size, FloorPartKeys.Edges, FloorPartKeys.Rib);
        var shared = StructureReader.ReadBasis(fields, code, hasRibs: fields.Has(FloorPartKeys.Rib));
        var isOneWay = fields.Read(FloorKeys.OneWay);
        var size = fields.Read(FloorKeys.Size) ?? new Point(NumberRange.UnknownLength, NumberRange.UnknownLength);
        var shorterWay = size.X < size.Y ? Axis.X : Axis.Y;
        Axis? direction = isOneWay ? fields.Read(FloorKeys.Direction) ?? shorterWay : null;
        var rib = fields.Read(FloorPartKeys.Rib);
        var topping = fields.Required(FloorKeys.Topping);
        var floor = new Floor(shared.Basis, size.X, size.Y, rib!, topping)
        {
            Zones = shared.Zones,
            Types = shared.Types,
            Direction = direction,
            Edges = fields.Read(FloorPartKeys.Edges) ?? [],
            Stiffness = fields.Read(FloorKeys.Stiffness),
            IsEquivalent = fields.Read(FloorKeys.EquivalentTransfer),
            Fillers = fields.Read(FloorPartKeys.Fillers),
            HasSelfWeight = fields.Read(BasisKeys.SelfWeight),
            Deflection = StructureReader.ReadDeflection(fields),
            Loads = fields.Read(FloorKeys.Loads, list => FloorLoadReader.ReadAll(fields.Reading, list, size)) ?? [],
        };
        if (fields.IsSound)
        {
            CheckTogether(fields, floor);
            new IdleKeys(fields).WarnIf(isOneWay, FloorKeys.EquivalentTransfer);
        }

        return StructureReader.Close(fields, floor);
    }

    /// <summary>Refuses the first way in which the floor's sizes contradict one another.</summary>
    private static void CheckTogether(Fields fields, Floor floor)
    {
        var rib = floor.Rib;
        var topWidth = (rib.TopWidth ?? rib.Width).Value;
        var isSquare = floor.SizeX.Value == floor.SizeY.Value;
        Axis[] axes = [Axis.X, Axis.Y];
        var sizesAcrossRibs = axes.Where(axis => axis != floor.Direction).Select(floor.SizeAlong).ToList();
        if (floor.Direction is not null && !fields.Has(FloorKeys.Direction) && isSquare)
        {
            fields.Refuse(FloorKeys.OneWay, "errors.square_direction");
        }
        else if (floor.Topping.Value >= rib.Depth.Value)
        {
            fields.Refuse(FloorKeys.Topping, "errors.topping_thick");
        }
        else if (topWidth < rib.Width.Value || topWidth >= rib.Spacing.Value)
        {
            fields.Refuse(FloorPartKeys.Rib, "errors.rib_width");
        }
        else if (sizesAcrossRibs.Min() <= rib.Spacing.Value + SpacingTolerance)
        {
            fields.Refuse(FloorPartKeys.Rib, "errors.no_ribs");
        }
        else if (sizesAcrossRibs.Max() / rib.Spacing.Value > FloorKeys.MaximumCells + CountTolerance)
        {
            fields.Refuse(FloorPartKeys.Rib, "errors.too_many_cells", FloorKeys.MaximumCells);
        }
    }
}
