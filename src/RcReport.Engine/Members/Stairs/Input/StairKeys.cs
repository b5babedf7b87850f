using RcReport.Engine.Input;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Input;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Stairs.Model;

namespace RcReport.Engine.Members.Stairs.Input;

/// <summary>The keys inside a stair's `landings`, `supports` and `bars`.</summary>
internal static class StairPartKeys
{
    private static readonly Form<Measure?> Landing = Form.Quantity(
        new NumberRange(Unit.M, 0.2, 6) { MayBeZero = true }
    );

    public static readonly Form<bool> Support = Form.Word(("pinned", false), ("fixed", true));

    public static readonly Form<SpacedRequest> Layer = Form.Like("D13-150", "D10", "P10-150")
        .ReadBy(StairReader.ReadLayer);

    public static readonly Key<Measure?> LowerLanding = new(
        "bottom",
        Landing,
        "From the lower support's centre line to the first riser.",
        "Dari as tumpuan bawah sampai tanjakan pertama."
    );

    public static readonly Key<Measure?> UpperLanding = new(
        "top",
        Landing,
        "From the last riser to the upper support's centre line.",
        "Dari tanjakan terakhir sampai as tumpuan atas."
    );

    public static readonly KeySet Landings = new("stair_landings", [LowerLanding, UpperLanding]);

    public static readonly Key<bool> LowerSupport = new("bottom", Support, "At the foot.", "Tumpuan bawah.")
    {
        Default = "pinned",
    };

    public static readonly Key<bool> UpperSupport = new("top", Support, "At the head.", "Tumpuan atas.")
    {
        Default = "pinned",
    };

    public static readonly KeySet Supports = new("stair_supports", [LowerSupport, UpperSupport]);

    public static readonly Key<SpacedRequest> BottomBars = new(
        "bottom",
        Layer,
        "The main bars at the soffit.",
        "Tulangan pokok bawah."
    );

    public static readonly Key<SpacedRequest> TopBars = new(
        "top",
        Layer,
        "The main bars at the top.",
        "Tulangan pokok atas."
    );

    public static readonly Key<SpacedRequest> DistributionBars = new(
        "distribution",
        Layer,
        "The bars across the stair, in each of the two mats.",
        "Tulangan bagi, melintang tangga, pada lapis atas dan bawah."
    );

    public static readonly KeySet Bars = new("stair_bars", [BottomBars, TopBars, DistributionBars]);

    public static readonly KeySet Load = new(
        "stair_load",
        [AnyLoadKeys.Case, AnyLoadKeys.Name, .. AnyLoadKeys.Pressures]
    );
}

/// <summary>The keys of a stair.</summary>
internal static class StairKeys
{
    private const int MostRisers = 30;

    public static readonly Key<Measure?> Width = new(
        "width",
        Form.Quantity(new NumberRange(Unit.M, 0.5, 10)),
        "Of the flight, such as 1.2 m.",
        "Lebar tangga, misalnya 1.2 m."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> Riser = new(
        "riser",
        Size(100, 250),
        "The height of a step, such as 175.",
        "Tinggi tanjakan (optrede), misalnya 175."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> Going = new(
        "going",
        Size(200, 500),
        "The depth of a step on plan, such as 280.",
        "Lebar injakan (antrede), misalnya 280."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<int> Risers = new(
        "risers",
        Form.Number(2, MostRisers).ReadBy(node => Keywords.Index(node, MostRisers) + 1),
        "How many risers the flight has.",
        "Jumlah tanjakan pada lengan tangga ini."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> Thickness = new(
        "thickness",
        Size(80, 500),
        "Of the waist, square to its soffit, and of the landings.",
        "Tebal pelat tangga, tegak lurus sisi bawahnya, dan tebal bordes."
    )
    {
        Assumed = new("designed", "didesain"),
    };

    public static readonly Key<Measure?[]> Landings = new(
        "landings",
        Form.Mapping(StairPartKeys.Landings).ReadFields(StairReader.ReadLandings),
        "The landings that span with the flight. At an end with none, the flight rests on its support.",
        "Bordes yang membentang bersama lengan tangga. Pada ujung tanpa bordes, lengan tangga langsung menumpu."
    );

    public static readonly Key<bool[]> Supports = new(
        "supports",
        Form.Mapping(StairPartKeys.Supports).Or(StairPartKeys.Support).ReadBy(StairReader.ReadSupports),
        "Both ends, or each. An end is fixed only where its support can take the moment.",
        "Untuk kedua ujung, atau masing-masing. Ujung hanya terjepit (fixed) bila tumpuannya mampu memikul momennya."
    )
    {
        Default = "pinned",
    };

    public static readonly Key<Measure?> SupportWidth = new(
        "support_width",
        Size(100, 1000),
        "Of the narrower of the two beams or walls, in which the bars end.",
        "Lebar tumpuan tersempit (balok atau dinding), tempat tulangan diangkur."
    )
    {
        Assumed = new("250 mm"),
    };

    public static readonly Key<List<Load>> Loads = new(
        "loads",
        Form.Each(Form.Mapping(StairPartKeys.Load).ReadFields(StairReader.ReadLoad), Limits.Loads),
        "Finishes, railings and live load, for each m2 on plan. The waist and the steps are weighed for you.",
        "Penutup lantai, sandaran, dan beban hidup, per m2 denah. Berat pelat dan anak tangga dihitung otomatis."
    )
    {
        Assumed = new(
            "a live load of 4.79 kN/m2, where none is listed",
            "beban hidup 4,79 kN/m2, bila tidak dicantumkan"
        ),
    };

    public static readonly Key<StairLayers<SpacedRequest>> Bars = new(
        "bars",
        Form.Mapping(StairPartKeys.Bars).Or(StairPartKeys.Layer).ReadBy(StairReader.ReadBars),
        "Such as D13-150, or a size alone: for all, or by layer.",
        "Misalnya D13-150, atau diameternya saja: untuk semuanya, atau per lapis."
    )
    {
        Assumed = new("designed", "didesain"),
    };

    public static readonly Key Deflection = DeflectionKeys.Deflection with
    {
        Help = new(
            "How deflection is found and limited. A stair carries nothing fragile unless it says so.",
            "Cara menghitung dan membatasi lendutan. Tangga dianggap tidak memikul elemen yang mudah rusak, kecuali dinyatakan."
        ),
    };

    public static readonly KeySet All = new(
        "stair",
        [
            IdentityKeys.Id,
            Width,
            Riser,
            Going,
            Risers,
            Thickness,
            Landings,
            Supports,
            SupportWidth,
            ConcreteKeys.Concrete,
            SteelKeys.Steel,
            SlabKeys.Cover,
            BasisKeys.Exposed,
            Loads,
            BasisKeys.Combinations,
            Bars,
            Deflection,
            SeismicKeys.Seismic,
            SlabKeys.Design,
            .. IdentityKeys.Optional,
        ]
    );

    private static Form<Measure?> Size(double minimum, double maximum) =>
        Form.Quantity(NumberRange.Size with { Minimum = minimum, Maximum = maximum });
}
