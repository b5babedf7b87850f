using RcReport.Engine.Concrete;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Beams.Input;

/// <summary>The key `sizing`, and the keys inside it.</summary>
internal static class SizingKeys
{
    public static readonly Key<Measure?> SteelRatio = new(
        "rho",
        Form.Number(0.002, 0.04),
        "The ratio of steel.",
        "Rasio tulangan."
    )
    {
        Assumed = new("0.01"),
    };

    public static readonly Key<Measure?> ShareOfBalanced = new(
        "rho_balanced",
        Form.Number(0.1, 0.75),
        "In place of rho, a share of the balanced ratio.",
        "Sebagai ganti rho, bagian dari rasio tulangan seimbang."
    );

    public static readonly Key<Measure?> WidthToDepth = new(
        "b_over_d",
        Form.Number(0.2, 3),
        "The width over the effective depth.",
        "Perbandingan lebar terhadap tinggi efektif."
    )
    {
        Assumed = new("0.5"),
    };

    public static readonly KeySet All = new("sizing", [SteelRatio, ShareOfBalanced, WidthToDepth]);

    public static readonly Key Sizing = new(
        "sizing",
        Form.Mapping(All),
        "With no section, how its size is found.",
        "Cara mencari ukuran penampang, bila section tidak diisi."
    );
}

/// <summary>Reads how a beam's size is to be found.</summary>
internal static class SizingReader
{
    /// <param name="beam">A beam with no section.</param>
    /// <param name="width">Its width, mm, where only the height is to be found.</param>
    public static SizingRequest Read(Fields beam, Measure? width)
    {
        var request = beam.Read(SizingKeys.Sizing, node =>
            ReadRequest(Fields.Open(beam.Reading, node, SizingKeys.All), width)
        );
        return request ?? new SizingRequest(width, null, null, null);
    }

    private static SizingRequest? ReadRequest(Fields fields, Measure? width)
    {
        var widthToDepth = width is null ? fields.Read(SizingKeys.WidthToDepth) : null;
        var steelRatio = fields.Read(SizingKeys.SteelRatio);
        var shareOfBalanced = fields.Has(SizingKeys.SteelRatio) ? null : fields.Read(SizingKeys.ShareOfBalanced);
        return fields.Close() ? new SizingRequest(width, widthToDepth, steelRatio, shareOfBalanced) : null;
    }
}
