using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Earthquakes.Model;

namespace RcReport.Engine.Members.Earthquakes.Input;

/// <summary>The key `site`, and the keys inside it.</summary>
internal static class SiteKeys
{
    public static readonly Key<Measure?> Ss = new(
        "Ss",
        Acceleration(4),
        "The mapped acceleration at short periods, in g.",
        "Percepatan spektral terpetakan pada periode pendek, dalam g."
    );

    public static readonly Key<Measure?> S1 = new(
        "S1",
        Acceleration(2),
        "The mapped acceleration at 1 s, in g.",
        "Percepatan spektral terpetakan pada periode 1 detik, dalam g."
    )
    {
        IsRequired = true,
    };

    public static readonly Key<SiteClass?> Class = new(
        "class",
        Form.Word<SiteClass?>(
            ("SA", SiteClass.SA),
            ("SB", SiteClass.SB),
            ("SC", SiteClass.SC),
            ("SD", SiteClass.SD),
            ("SE", SiteClass.SE),
            ("SF", SiteClass.SF),
            ("SB-estimated", SiteClass.EstimatedRock),
            ("unknown", SiteClass.Unknown)
        ),
        "The site class, which Ss needs. SB-estimated is rock whose shear wave velocity was not measured.",
        "Kelas situs, wajib bersama Ss. SB-estimated adalah batuan yang kecepatan gelombang gesernya tidak diukur."
    );

    public static readonly Key<Measure?> Sds = new(
        "SDS",
        Acceleration(2.5),
        "In place of Ss: the design acceleration at short periods, in g.",
        "Sebagai ganti Ss: percepatan spektral desain pada periode pendek, dalam g."
    );

    public static readonly Key<Measure?> Sd1 = new(
        "SD1",
        Acceleration(2.5),
        "With SDS: the design acceleration at 1 s, in g.",
        "Bersama SDS: percepatan spektral desain pada periode 1 detik, dalam g."
    );

    public static readonly Key<Measure?> LongPeriod = new(
        "TL",
        Form.Quantity(new NumberRange(Unit.Second, 4, 20, MayBeBare: true)),
        "The mapped long-period transition.",
        "Periode transisi periode panjang dari peta."
    )
    {
        Assumed = new("longer than the building's period", "lebih panjang daripada periode gedung"),
    };

    public static readonly Key<Site> Site = new(
        "site",
        Form.Mapping(new KeySet("site", [Ss, S1, Class, Sds, Sd1, LongPeriod])).ReadFields(SiteReader.Read),
        "Ss, S1 and the class, from the national map and the soil report; or SDS, SD1 and S1.",
        "Ss, S1, dan kelas situs, dari peta gempa dan laporan penyelidikan tanah; atau SDS, SD1, dan S1."
    )
    {
        IsRequired = true,
    };

    /// <summary>A number that may be followed by g, which elsewhere is a gram.</summary>
    private static Form<Measure?> Acceleration(double maximum)
    {
        var number = Form.Number(0.001, maximum);
        return number.ReadBy<Measure?>((reading, node) => number.Read(reading, WithoutGravity(node)));
    }

    private static Node WithoutGravity(Node node) =>
        node.Text.EndsWith('g') && QuantityReader.IsBareNumber(node.Text[..^1])
            ? new Scalar(node.Location, node.Text[..^1].TrimEnd())
            : node;
}

/// <summary>Reads a site.</summary>
internal static class SiteReader
{
    /// <summary>Where shaking is weaker than this, in g, the map does have S1 above Ss.</summary>
    private const double WeakShaking = 0.2;

    /// <summary>The share by which a rounded SD1 may fall short.</summary>
    private const double Rounding = 0.02;

    public static Site? Read(Fields fields)
    {
        var given = fields.OneOf(SiteKeys.Ss, SiteKeys.Sds);
        var site = new Site(fields.Required(SiteKeys.S1))
        {
            Ss = fields.Read(SiteKeys.Ss),
            Class = fields.Read(SiteKeys.Class),
            Sds = fields.Read(SiteKeys.Sds),
            Sd1 = fields.Has(SiteKeys.Sds) ? fields.Read(SiteKeys.Sd1) : null,
            TL = fields.Read(SiteKeys.LongPeriod),
        };
        if (given is not null)
        {
            fields.Require(given == SiteKeys.Ss ? SiteKeys.Class : SiteKeys.Sd1);
        }

        if (!fields.Close())
        {
            return null;
        }

        WarnOfSlips(fields, site);
        return site;
    }

    private static void WarnOfSlips(Fields fields, Site site)
    {
        var s1 = site.S1.Value;
        if (s1 > site.Ss?.Value && s1 > WeakShaking)
        {
            fields.Reading.Warn(fields.At(SiteKeys.S1).Location, new("warnings.S1_above_Ss"));
        }

        var onHardRock = SiteRules.DesignValue(SiteRules.Fv(SiteClass.SA, s1), s1).Value;
        if (site.Sd1?.Value < onHardRock * (1 - Rounding))
        {
            fields.Reading.Warn(
                fields.At(SiteKeys.Sd1).Location,
                new("warnings.SD1_low", new Amount(onHardRock, Unit.None))
            );
        }
    }
}
