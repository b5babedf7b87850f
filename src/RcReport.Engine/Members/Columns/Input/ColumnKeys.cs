using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Columns.Input;

/// <summary>The keys of a column.</summary>
internal static class ColumnKeys
{
    private static readonly Form<Measure?> Moment = Form.Quantity(NumberRange.Moment with { Minimum = 0 });

    public static readonly Key<Measure?> Height = new(
        "height",
        Form.Quantity(new NumberRange(Unit.M, 0.3, 50)),
        "The clear height, between the floor and the beams above.",
        "Tinggi bersih, dari lantai sampai sisi bawah balok di atasnya."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> BeamsAboutX = new("Mx", Moment, "About x.", "Terhadap sumbu x.");

    public static readonly Key<Measure?> BeamsAboutY = new("My", Moment, "About y.", "Terhadap sumbu y.");

    private static readonly Form<ByAxis<Measure?>> BeamsAtEnd = Form.Mapping(
            new KeySet("column_beam_end", [BeamsAboutX, BeamsAboutY])
        )
        .ReadFields(fields => new ByAxis<Measure?>(fields.Read(BeamsAboutX), fields.Read(BeamsAboutY)));

    public static readonly Key<ByAxis<Measure?>> BeamsAtTop = new("top", BeamsAtEnd, "At its head.", "Di ujung atas.");

    public static readonly Key<ByAxis<Measure?>> BeamsAtBottom = new(
        "bottom",
        BeamsAtEnd,
        "At its foot. Leave it out on a footing.",
        "Di ujung bawah. Kosongkan jika kolom berdiri di atas fondasi."
    );

    public static readonly Key<ByAxis<BeamMoments>> Beams = new(
        "beam_moments",
        Form.Mapping(new KeySet("column_beam_moments", [BeamsAtTop, BeamsAtBottom]))
            .ReadFields(ColumnReader.ReadBeamMoments),
        "In SRPMK, this column's share of the beams' probable moments, which limits Ve.",
        "Pada SRPMK, bagian momen Mpr balok yang diterima kolom ini, yang membatasi Ve."
    );

    public static readonly Key<SpliceKind?> Splice = new(
        "splice",
        Form.Word<SpliceKind?>(("lap", SpliceKind.Lap), ("coupler", SpliceKind.Coupler)),
        "How the bars join those from below.",
        "Cara penyambungan dengan tulangan dari bawah."
    )
    {
        Assumed = new("a lap where one fits", "sambungan lewatan jika muat"),
    };

    public static readonly Key<Measure?> JointDepth = new(
        "joint_depth",
        Form.Quantity(NumberRange.Size),
        "The depth of the beams or the slab above, for the bar list.",
        "Tinggi balok atau tebal pelat di atasnya, untuk daftar tulangan."
    );

    public static readonly Key<bool> Topmost = new(
        "topmost",
        Form.Flag,
        "No column stands on it, so its bars end with a hook in the joint.",
        "Tidak ada kolom di atasnya, sehingga tulangannya berakhir dengan kait di dalam joint."
    );

    public static readonly Key<Measure?> FootingThickness = new(
        "thickness",
        Form.Quantity(NumberRange.Size),
        "Of the footing or the cap.",
        "Tebal fondasi telapak atau pile cap."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> FootingStrength = new(
        "fc",
        Form.Quantity(NumberRange.ConcreteStrength),
        "Its concrete's strength.",
        "Kekuatan tekan betonnya."
    )
    {
        Assumed = new("the column's", "sama dengan kolom"),
    };

    public static readonly Key<FootingBelow> Footing = new(
        "footing",
        Form.Mapping(new KeySet("column_footing", [FootingThickness, FootingStrength]))
            .ReadFields(fields => new FootingBelow(fields.Required(FootingThickness), fields.Read(FootingStrength))),
        "The footing that it stands on, which takes its dowels.",
        "Fondasi di bawah kolom, tempat steknya ditanam."
    );

    public static readonly Key<Stock> Design = new(
        "design",
        Form.Mapping(new KeySet("column_design", [BasisKeys.StockBars, BasisKeys.StockStirrups]))
            .ReadFields(BasisReader.ReadStock),
        "The sizes that design may choose from.",
        "Diameter tulangan yang boleh dipilih dalam desain."
    );

    /// <summary>What a column takes from `defaults`.</summary>
    public static readonly IReadOnlyList<Key> FromDefaults =
    [
        IdentityKeys.Code,
        .. BasisKeys.Materials,
        SeismicKeys.Seismic,
        BasisKeys.Exposed,
        BasisKeys.Combinations,
    ];

    public static readonly KeySet All = new(
        "column",
        [
            IdentityKeys.Id,
            ColumnSectionKeys.Section,
            Height,
            .. BasisKeys.Materials,
            BasisKeys.Exposed,
            ColumnBarKeys.Bars,
            TieKeys.TiesKey,
            TieKeys.Spiral,
            BracingKeys.Slenderness,
            ColumnForceKeys.Forces,
            BasisKeys.Combinations,
            SeismicKeys.Seismic,
            Beams,
            Splice,
            JointDepth,
            Topmost,
            Footing,
            Design,
            .. IdentityKeys.Optional,
        ]
    );
}
