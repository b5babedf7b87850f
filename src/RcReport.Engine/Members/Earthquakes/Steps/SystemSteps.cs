using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Earthquakes.Model;

namespace RcReport.Engine.Members.Earthquakes.Steps;

/// <summary>A building's recorded site and system, which every later stage uses.</summary>
internal sealed record SeismicDesign(
    EarthquakeBasis Basis,
    Hazard Hazard,
    Step R,
    Step Omega0,
    Step Cd,
    Step Rho,
    Step Hn
);

/// <summary>Records a system's factors, and checks that it is allowed in the category and at the height.</summary>
internal static class SystemSteps
{
    public static SeismicDesign Record(Worksheet book, EarthquakeBasis basis, Hazard hazard, Supplied height)
    {
        var system = basis.System;
        var sheet = book.Open("system", EarthquakeFamilies.System);
        var hn = height.Record(sheet, "hn", Unit.M, Source.Geometry);
        var r = sheet.Step("R", system.R, StructuralSystems.Table);
        var omega0 = sheet.Step("Omega0", system.Omega0, StructuralSystems.Table);
        var cd = sheet.Step("Cd", system.Cd, StructuralSystems.Table);
        var rho = basis.Redundancy is { } given
            ? sheet.Given("rho", given, Unit.None)
            : sheet.Step("rho", ForceRules.RedundancyIn(hazard.Category), ForceRules.Redundancy);

        CheckAllowed(sheet, basis, hazard, hn);
        if (system.IsDual)
        {
            book.Skip("skip.dual_frames", new Amount(StructuralSystems.DualFrameShare, Unit.Percent));
        }

        return new SeismicDesign(basis, hazard, r, omega0, cd, rho, hn);
    }

    private static void CheckAllowed(Sheet sheet, EarthquakeBasis basis, Hazard hazard, Step hn)
    {
        var system = basis.System;
        var category = hazard.Category.ToString();
        if (system.AllowedUpTo < DesignCategory.F)
        {
            CheckCategory(sheet, basis, hazard);
        }
        else if (system.Heights.TryGetValue(hazard.Category, out var metres))
        {
            sheet
                .For("", new Message("captions.category", category))
                .RequireAtMost("height", hn, new Constant(metres, Unit.M), StructuralSystems.Table);
        }
        else
        {
            sheet.Remark("remarks.system_unlimited", category, StructuralSystems.Table);
        }
    }

    /// <summary>A category is a letter, so the check is on the accelerations at which the next one begins.</summary>
    private static void CheckCategory(Sheet sheet, EarthquakeBasis basis, Hazard hazard)
    {
        var worst = basis.System.AllowedUpTo;
        var key = hazard.Category <= worst ? "remarks.system_allowed" : "remarks.system_barred";
        sheet.Remark(key, worst.ToString(), hazard.Category.ToString());

        var sdsLimit = SiteRules.EndOf(worst, SiteRules.SdsRows, basis.Risk);
        var sd1Limit = SiteRules.EndOf(worst, SiteRules.Sd1Rows, basis.Risk);
        sheet.RequireBelow("category", hazard.Sds, sdsLimit, StructuralSystems.Table);
        sheet.RequireBelow("category_SD1", hazard.Sd1, sd1Limit, StructuralSystems.Table);
        if (hazard.Category >= DesignCategory.E)
        {
            sheet.RequireBelow("category_S1", hazard.S1, SiteRules.NearFaultS1, StructuralSystems.Table);
        }
    }
}
