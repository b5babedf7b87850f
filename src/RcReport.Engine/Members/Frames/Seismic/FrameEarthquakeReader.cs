using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Earthquakes.Input;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Members.Earthquakes.Steps;

namespace RcReport.Engine.Members.Frames.Seismic;

/// <summary>What the project file says of a frame's earthquake.</summary>
/// <param name="Basis">The site and the system.</param>
/// <param name="LiveShare">The least share of every floor's live load that counts in the weight.</param>
/// <param name="Location">Where it stands in the file.</param>
internal sealed record EarthquakeRequest(EarthquakeBasis Basis, double LiveShare, Location Location);

/// <summary>The key `earthquake` of a frame, and the keys inside it.</summary>
internal static class FrameEarthquakeKeys
{
    public static readonly Key<Measure?> LiveShare = new(
        "live_share",
        Form.Number(0, 1),
        "The share of every load of case L that counts in the seismic weight. Give 0.25 where stored goods are typed as a number.",
        "Bagian tiap beban L yang masuk berat seismik. Isi 0,25 bila beban gudang diketik sebagai angka."
    )
    {
        Assumed = new(
            "partitions, and a quarter of the occupancies of storage",
            "partisi, dan seperempat beban hunian gudang"
        ),
    };

    public static readonly KeySet All = new("frame_earthquake", [.. EarthquakeKeys.OfBasis, LiveShare]);

    public static readonly Key Earthquake = new(
        "earthquake",
        Form.Mapping(All),
        "The site. The frame weighs itself and takes the forces of SNI 1726:2019, with the system and rho of 'seismic'.",
        "Situs bangunan. Portal menghitung beratnya sendiri dan memikul gaya gempa SNI 1726:2019, dengan sistem dan rho dari 'seismic'."
    );
}

/// <summary>Reads a frame's `seismic` and its `earthquake`, which each need the other.</summary>
internal static class FrameEarthquakeReader
{
    /// <summary>An SDS that is typed to two decimals may differ from the site's by this much.</summary>
    private const double Rounding = 0.005 + Comparison.Margin;

    /// <summary>Under an earthquake, the setting has the site's SDS and category, and the ρ that goes with them.</summary>
    public static (SeismicSetting? Seismic, EarthquakeRequest? Earthquake) Read(Fields frame)
    {
        if (!frame.Has(FrameEarthquakeKeys.Earthquake))
        {
            return (frame.Read(SeismicKeys.Seismic), null);
        }

        if (!frame.Has(SeismicKeys.Seismic))
        {
            frame.Refuse(FrameEarthquakeKeys.Earthquake, "errors.earthquake_needs_system");
        }

        var seismic = frame.Read(SeismicKeys.Seismic, node =>
            SeismicReader.ReadBesideSite(Fields.Open(frame.Reading, node, SeismicKeys.All))
        );
        var request = frame.Read(FrameEarthquakeKeys.Earthquake, node => ReadRequest(frame.Reading, node, seismic));
        return seismic is null || request is null ? (seismic, null) : (OnSite(frame, seismic, request.Basis), request);
    }

    private static EarthquakeRequest? ReadRequest(Reading reading, Node node, SeismicSetting? seismic)
    {
        var fields = Fields.Open(reading, node, FrameEarthquakeKeys.All);
        var basis = EarthquakeReader.ReadBasis(
            fields,
            StructuralSystems.Of(seismic?.System ?? default),
            seismic?.Redundancy
        );
        var liveShare = fields.Read(FrameEarthquakeKeys.LiveShare)?.Value ?? 0;
        return fields.Close() ? new EarthquakeRequest(basis, liveShare, node.Location) : null;
    }

    private static SeismicSetting OnSite(Fields frame, SeismicSetting seismic, EarthquakeBasis basis)
    {
        if (SiteSteps.Record(new Worksheet(isDraft: true), basis.Site, basis.Risk) is not { } hazard)
        {
            return seismic;
        }

        // As it is printed, so that the factors of the combinations stay short.
        var sds = Math.Round(hazard.Sds.Value, 4);
        if (seismic.Sds is { } typed && Math.Abs(typed.Value - sds) > Rounding)
        {
            frame.Refuse(SeismicKeys.Seismic, "errors.another_SDS", typed.Value, new Amount(sds, Unit.None));
        }

        return seismic with
        {
            Sds = sds,
            Redundancy = seismic.Redundancy ?? ForceRules.RedundancyIn(hazard.Category),
            Category = hazard.Category,
        };
    }
}
