using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Earthquakes.Model;

namespace RcReport.Engine.Members.Earthquakes.Steps;

/// <summary>The recorded spectrum of a site, with the importance and the design category of the building on it.</summary>
internal sealed record Hazard(Step Sds, Step Sd1, Step S1, Step T0, Step Ts, Step? TL, Step Ie, DesignCategory Category)
{
    /// <summary>Sa in g, at a period in seconds.</summary>
    public double AccelerationAt(double period) => SiteRules.Acceleration(period, Sds.Value, Sd1.Value, TL?.Value);
}

/// <summary>Records a site's coefficients, its design spectrum and the design category.</summary>
internal static class SiteSteps
{
    /// <summary>The share by which a rounded SDS may fall short of the site's.</summary>
    private const double Rounding = 0.01;

    /// <summary>Null where the site needs a study, which leaves the book incomplete.</summary>
    public static Hazard? Record(Worksheet book, Site site, RiskCategory risk)
    {
        if (site.NeedsStudy)
        {
            book.LeaveIncomplete("skip.site_study", SiteRules.SiteStudy);
            return null;
        }

        var sheet = book.Open(EarthquakeFamilies.Site);
        var (sds, sd1, s1) = site.Ss is { } ss ? FromMap(sheet, site, ss) : AsGiven(sheet, site);
        var tl = site.TL is { } given ? sheet.Given("TL", given, Unit.Second) : null;
        var ts = sheet.Step("Ts", SiteRules.PlateauEnd(sds, sd1), SiteRules.Spectrum);
        var t0 = sheet.Step("T0", SiteRules.PlateauStart(ts), SiteRules.Spectrum);
        var ie = sheet
            .For("", new Message("captions.risk", risk.ToString()))
            .Step("Ie", SiteRules.ImportanceFactor(risk), SiteRules.Importance);
        return new Hazard(sds, sd1, s1, t0, ts, tl, ie, RecordCategory(sheet, sds, sd1, s1, risk));
    }

    /// <summary>Warns where the SDS that the members take for their combinations is below the site's.</summary>
    public static void WarnOfOtherSds(Worksheet book, Hazard hazard, Measure? ofMembers)
    {
        if (ofMembers is { } typed && typed.Value < hazard.Sds.Value * (1 - Rounding))
        {
            book.Warn("warnings.other_SDS", typed.Value, new Amount(hazard.Sds.Value, Unit.None));
        }
    }

    private static (Step Sds, Step Sd1, Step S1) FromMap(Sheet sheet, Site site, Measure mapped)
    {
        var soil = site.Class!.Value;
        var ss = sheet.Given("Ss", mapped, Unit.None);
        var s1 = sheet.Given("S1", site.S1, Unit.None);
        sheet.Remark($"remarks.site_{soil}");

        var isTabled = soil is not (SiteClass.EstimatedRock or SiteClass.Unknown);
        var fa = sheet.Step("Fa", SiteRules.Fa(soil, ss), isTabled ? SiteRules.ShortCoefficient : SiteRules.SiteValues);
        var fv = sheet.Step("Fv", SiteRules.Fv(soil, s1), isTabled ? SiteRules.LongCoefficient : SiteRules.SiteValues);
        var sds = sheet.Step("SDS", SiteRules.DesignValue(fa, ss), SiteRules.DesignValues);
        var sd1 = sheet.Step("SD1", SiteRules.DesignValue(fv, s1), SiteRules.DesignValues);
        return (sds, sd1, s1);
    }

    private static (Step Sds, Step Sd1, Step S1) AsGiven(Sheet sheet, Site site)
    {
        var sds = sheet.Given("SDS", site.Sds!.Value, Unit.None);
        var sd1 = sheet.Given("SD1", site.Sd1!.Value, Unit.None);
        var s1 = sheet.Given("S1", site.S1, Unit.None);
        if (site.Class is { } soil)
        {
            sheet.Remark($"remarks.site_{soil}");
        }

        return (sds, sd1, s1);
    }

    private static DesignCategory RecordCategory(Sheet sheet, Step sds, Step sd1, Step s1, RiskCategory risk)
    {
        if (SiteRules.CategoryNearFault(s1.Value, risk) is { } nearFault)
        {
            sheet.Remark(
                "remarks.category_near_fault",
                nearFault.ToString(),
                SiteRules.NearFaultS1,
                SiteRules.Category
            );
            return nearFault;
        }

        var bySds = SiteRules.CategoryOf(sds.Value, SiteRules.SdsRows, risk);
        var bySd1 = SiteRules.CategoryOf(sd1.Value, SiteRules.Sd1Rows, risk);
        var worse = bySds > bySd1 ? bySds : bySd1;
        sheet.Remark("remarks.category", worse.ToString(), bySds.ToString(), bySd1.ToString());
        return worse;
    }
}
