using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Floors;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Input;

/// <summary>The keys of a panel of slab.</summary>
internal static class SlabKeys
{
    private static readonly NumberRange Side = new(Unit.M, 0.3, 50);

    public static readonly Key<Point?> Size = new(
        "size",
        Form.ListOf(Form.Quantity(Side))
            .ReadBy<Point?>((reading, pair) => FloorLoadReader.ReadPair(reading, pair, Side)),
        "Along x and y, between centre lines, such as [3 m, 4.5 m].",
        "Ukuran arah x dan y, dari as ke as, misalnya [3 m, 4.5 m]."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> Thickness = new(
        "thickness",
        Form.Quantity(NumberRange.Size with { Maximum = 1000 }),
        "Such as 120.",
        "Tebal pelat, misalnya 120."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<SlabMethod> Method = new(
        "method",
        Form.Word(("plate", SlabMethod.Plate), ("pbi", SlabMethod.Pbi), ("pbi-elastic", SlabMethod.PbiElastic)),
        "Thin-plate theory, or the tables of PBI 1971 for fully or elastically fixed edges.",
        "Teori pelat tipis, atau tabel PBI 1971 untuk tepi terjepit penuh atau terjepit elastis."
    )
    {
        Default = "plate",
    };

    public static readonly Key<Measure?> Cover = new(
        "cover",
        Form.Quantity(NumberRange.Cover),
        "Clear cover to the slab's outer bars.",
        "Tebal selimut bersih sampai tulangan terluar pelat."
    )
    {
        Assumed = new("20 mm"),
    };

    /// <summary>A load has one of these. The last two lie along the tip of a cantilever.</summary>
    public static readonly Key[] LoadAmounts = [.. AnyLoadKeys.Pressures, AnyLoadKeys.Uniform, AnyLoadKeys.Wall];

    public static readonly KeySet Load = new(
        "slab_load",
        [AnyLoadKeys.Case, AnyLoadKeys.Name, .. LoadAmounts, AnyLoadKeys.Height]
    );

    public static readonly Key Loads = new(
        "loads",
        Form.ListOf(Form.Mapping(Load)),
        "Loads over the whole panel. On a cantilever, uniform and wall lie along its tip.",
        "Beban di seluruh panel. Pada kantilever, uniform dan wall bekerja di sepanjang ujungnya."
    );

    public static readonly Key<List<BarSize>> StockBars = BasisKeys.StockBars with
    {
        Assumed = new("D10 to D16", "D10 sampai D16"),
    };

    public static readonly Key<List<BarSize>> Design = new(
        "design",
        Form.Mapping(new KeySet("slab_design", [StockBars])).ReadFields(fields => fields.Read(StockBars)),
        "The sizes that design may choose from.",
        "Diameter tulangan yang boleh dipilih dalam desain."
    );

    /// <summary>What a slab takes from `defaults`. A beam's cover is not a slab's.</summary>
    public static readonly IReadOnlyList<Key> FromDefaults =
    [
        IdentityKeys.Code,
        ConcreteKeys.Concrete,
        SteelKeys.Steel,
        SeismicKeys.Seismic,
        BasisKeys.Exposed,
        BasisKeys.Combinations,
    ];

    public static readonly KeySet All = new(
        "slab_panel",
        [
            IdentityKeys.Id,
            Size,
            Thickness,
            SlabEdgeKeys.Edges,
            SlabEdgeKeys.Beams,
            Method,
            ConcreteKeys.Concrete,
            SteelKeys.Steel,
            Cover,
            BasisKeys.Exposed,
            Loads,
            BasisKeys.SelfWeight,
            BasisKeys.Combinations,
            SlabBarKeys.Bars,
            DeflectionKeys.Deflection,
            SeismicKeys.Seismic,
            Design,
            .. IdentityKeys.Optional,
        ]
    );
}
