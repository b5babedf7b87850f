using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>The key `seismic`, and the keys inside it.</summary>
internal static class SeismicKeys
{
    public static readonly Key<SeismicSystem> FrameSystem = new(
        "system",
        Form.Word(("SRPMB", SeismicSystem.SRPMB), ("SRPMM", SeismicSystem.SRPMM), ("SRPMK", SeismicSystem.SRPMK)),
        "The class of moment frame.",
        "Jenis sistem rangka pemikul momen."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<Measure?> Sds = new(
        "SDS",
        Form.Number(0, 2.5),
        "The design spectral acceleration, for the combinations of SNI 1726.",
        "Percepatan spektral desain, untuk kombinasi beban SNI 1726."
    );

    public static readonly Key<Measure?> Redundancy = new(
        "rho",
        Form.Number(1, 1.3),
        "The redundancy factor.",
        "Faktor redundansi."
    )
    {
        Assumed = new("1.3"),
    };

    public static readonly KeySet All = new("seismic", [FrameSystem, Sds, Redundancy]) { ShortForm = FrameSystem };

    public static readonly Key<SeismicSetting> Seismic = new(
        "seismic",
        Form.Mapping(All).ReadFields(SeismicReader.Read),
        "The rules for a beam of a moment frame.",
        "Ketentuan untuk balok pada rangka pemikul momen."
    );
}

/// <summary>Reads the moment frame that a member belongs to.</summary>
internal static class SeismicReader
{
    public static SeismicSetting? Read(Fields fields)
    {
        if (fields.Has(SeismicKeys.Redundancy))
        {
            fields.Require(SeismicKeys.Sds);
        }

        return ReadBesideSite(fields);
    }

    /// <summary>Where a site gives SDS, ρ may stand alone.</summary>
    public static SeismicSetting? ReadBesideSite(Fields fields)
    {
        var seismic = new SeismicSetting(
            fields.Read(SeismicKeys.FrameSystem),
            fields.Read(SeismicKeys.Sds),
            fields.Read(SeismicKeys.Redundancy)
        );
        return fields.Close() ? seismic : null;
    }
}
