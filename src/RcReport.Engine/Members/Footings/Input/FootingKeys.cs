using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Columns.Input;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Input;

/// <summary>The keys of a footing.</summary>
internal static class FootingKeys
{
    public static readonly NumberRange Side = new(Unit.M, 0.3, 10);

    private static readonly Form<ByAxis<MatBars>> Mat = AxisKeys.EachOrBoth(
        "footing_mat",
        Form.Like("D13-150", "D16-150", "D16").ReadBy(FootingReader.ReadBars)
    );

    public static readonly Key<ColumnShape> Column = new(
        "column",
        Form.Mapping(new KeySet("footing_column", [ColumnSectionKeys.Diameter]))
            .Or(Form.Like("400x400", "40/60"))
            .ReadBy(FootingReader.ReadColumn),
        "The column's section: 500x400 (along x, then along y), or { diameter: 500 }.",
        "Penampang kolom: 500x400 (searah x, lalu searah y), atau { diameter: 500 }."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> ColumnStrength = new(
        "column_fc",
        Form.Quantity(NumberRange.ConcreteStrength),
        "The strength of the column's concrete.",
        "Kekuatan tekan beton kolom."
    )
    {
        Assumed = new("the footing's", "sama dengan fondasi"),
    };

    public static readonly Key<ByAxis<Measure>?> Offset = new(
        "offset",
        Form.Quantities(NumberRange.Coordinate)
            .ReadBy((reading, node) => FootingReader.ReadPair(reading, node, NumberRange.Coordinate)),
        "Of the column's centre from the footing's, as [x, y].",
        "Letak pusat kolom dari pusat fondasi, sebagai [x, y]."
    );

    public static readonly Key<List<(Axis Axis, int Side)>> Boundary = new(
        "boundary",
        Form.OneOrMore(
            Form.Word(("-x", (Axis.X, -1)), ("+x", (Axis.X, 1)), ("-y", (Axis.Y, -1)), ("+y", (Axis.Y, 1))),
            Limits.Parts
        ),
        "The edge, or two edges, with which the column's face is flush, as at a property line.",
        "Satu atau dua tepi fondasi yang rata dengan muka kolom, seperti di batas lahan."
    );

    public static readonly Key<ByAxis<Measure>?> Size = new(
        "size",
        Form.Quantities(Side).ReadBy(FootingReader.ReadSize),
        "Its plan, along x and y, such as [2.6 m, 2.2 m]. One length is a square.",
        "Ukuran denah searah x dan y, misalnya [2.6 m, 2.2 m]. Satu ukuran berarti bujur sangkar."
    )
    {
        Assumed = new("designed", "didesain"),
    };

    public static readonly Key<Measure?> Thickness = new(
        "thickness",
        Form.Quantity(NumberRange.Size with { Minimum = 150, Maximum = 5000 }),
        "Of the whole footing.",
        "Tebal fondasi."
    )
    {
        Assumed = new("designed", "didesain"),
    };

    public static readonly Key<Measure?> Depth = new(
        "depth",
        Form.Quantity(new NumberRange(Unit.M, 0.15, 10)),
        "From the ground to the underside. A pad needs it.",
        "Kedalaman dasar fondasi dari muka tanah. Wajib untuk fondasi telapak."
    );

    public static readonly Key<Measure?> Cover = new(
        BasisKeys.Cover.Name,
        Form.Quantity(NumberRange.Cover),
        "Clear cover to the bars, on every face.",
        "Tebal selimut bersih sampai tulangan, pada semua sisi."
    )
    {
        Assumed = new("75 mm"),
    };

    public static readonly Key<ByAxis<MatBars>> Bars = new(
        "bars",
        Mat,
        "The bottom bars: D16-150 both ways, or { x, y } by the way they run. A size alone has its spacing designed.",
        "Tulangan bawah: D16-150 untuk kedua arah, atau { x, y } menurut arah batangnya. Jika hanya diameter, spasinya didesain."
    )
    {
        Assumed = new("designed", "didesain"),
    };

    public static readonly Key<ByAxis<MatBars>> TopBars = new(
        "top_bars",
        Mat,
        "The top bars, likewise.",
        "Tulangan atas, dengan cara yang sama."
    )
    {
        Assumed = new("designed where the top is in tension", "didesain jika sisi atas tertarik"),
    };

    public static readonly Key<BarSet> Dowels = new(
        "dowels",
        Form.Like("8D16").ReadBy(BarNotation.Set),
        "The bars that cross from the column, such as 8D19. As a rule they match the column's.",
        "Stek kolom, misalnya 8D19. Umumnya sama dengan tulangan kolom."
    )
    {
        Assumed = new("the least that the joint needs", "sebanyak yang diperlukan sambungan"),
    };

    public static readonly Key<bool> Tied = new(
        "tied",
        Form.Flag,
        "Tie beams join it to the other footings, so that it cannot slide alone.",
        "Fondasi diikat sloof ke fondasi lain, sehingga tidak dapat tergelincir sendiri."
    );

    public static readonly Key<Stock> Design = new(
        "design",
        Form.Mapping(new KeySet("footing_design", [BasisKeys.StockBars])).ReadFields(BasisReader.ReadStock),
        "The sizes that design may choose from.",
        "Diameter tulangan yang boleh dipilih dalam desain."
    );

    /// <summary>What a footing takes from `defaults`. A cover there is meant for members above the ground.</summary>
    public static readonly IReadOnlyList<Key> FromDefaults =
    [
        .. ColumnKeys.FromDefaults.Where(key => key != BasisKeys.Cover),
    ];

    public static readonly KeySet All = new(
        "footing",
        [
            IdentityKeys.Id,
            Column,
            Offset,
            Boundary,
            Size,
            Thickness,
            Depth,
            SoilKeys.Soil,
            PileKeys.Piles,
            FootingForceKeys.Forces,
            ConcreteKeys.Concrete,
            SteelKeys.Steel,
            Cover,
            BasisKeys.Exposed,
            Bars,
            TopBars,
            Dowels,
            ColumnStrength,
            Tied,
            BasisKeys.Combinations,
            SeismicKeys.Seismic,
            Design,
            .. IdentityKeys.Optional,
        ]
    );
}
