using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Earthquakes.Model;

namespace RcReport.Engine.Members.Earthquakes.Steps;

/// <summary>The recorded base shear of one direction. Later steps about the whole height go on its sheet.</summary>
/// <param name="Sheet">Where it is recorded.</param>
/// <param name="W">The seismic weight.</param>
/// <param name="Cs">The response coefficient, within its limits.</param>
/// <param name="V">The base shear.</param>
/// <param name="IsSetByS1">The floor that S1 puts on Cs governs.</param>
internal sealed record BaseShear(Sheet Sheet, Step W, Step Cs, Step V, bool IsSetByS1);

/// <summary>Records the period and the base shear of one direction.</summary>
internal static class BaseShearSteps
{
    /// <summary>The period for the forces: the computed one up to its cap, or else the approximate one.</summary>
    public static Step RecordPeriod(Worksheet book, SeismicDesign design, Supplied? computed)
    {
        var sheet = book.Open(EarthquakeFamilies.Period);
        var isBareFrame = design.Basis is { System.IsMomentFrame: true, HasInfill: false };
        var constants = ForceRules.PeriodConstants(isBareFrame);
        if (design.Basis.System.IsMomentFrame)
        {
            sheet.Remark(isBareFrame ? "remarks.bare_frame" : "remarks.infilled_frame");
        }

        var ct = sheet.Step("Ct", constants.Ct, ForceRules.PeriodParameters);
        var x = sheet.Step("x", constants.X, ForceRules.PeriodParameters);
        var ta = sheet.Step("Ta", ForceRules.Ta(ct, design.Hn, x), ForceRules.ApproximatePeriod);
        if (computed is null)
        {
            return sheet.Step("T", ta, ForceRules.Period, symbol: "T");
        }

        var tc = computed.Record(sheet, "Tc", Unit.Second, ForceRules.Period);
        var cu = sheet.Step("Cu", ForceRules.Cu(design.Hazard.Sd1), ForceRules.PeriodCap);
        var cap = sheet.Step("T_max", cu * ta, ForceRules.Period);
        return sheet.Step("T", Min(tc, cap), ForceRules.Period);
    }

    public static BaseShear Record(Worksheet book, SeismicDesign design, Step period, Supplied weight)
    {
        var hazard = design.Hazard;
        var sheet = book.Open("base", EarthquakeFamilies.Base);
        var source = ForceRules.Coefficient;
        var plain = sheet.Step("Cs_0", ForceRules.Cs(hazard.Sds, design.R, hazard.Ie), source);
        var cap = sheet.Step(
            "Cs_max",
            ForceRules.MaximumCs(hazard.Sd1, design.R, hazard.Ie, period, hazard.TL),
            source
        );
        List<Expr> floors = [sheet.Step("Cs_min", ForceRules.MinimumCs(hazard.Sds, hazard.Ie), source)];
        if (hazard.S1.Value >= ForceRules.StrongS1)
        {
            floors.Add(sheet.Step("Cs_S1", ForceRules.MinimumCsByS1(hazard.S1, design.R, hazard.Ie), source));
        }

        var cs = sheet.Step("Cs", Max([Min(plain, cap), .. floors]), source);
        var w = weight.Record(sheet, "W", Unit.KN, ForceRules.Weight);
        var v = sheet.Step("V", cs * w, ForceRules.BaseShear);
        return new BaseShear(sheet, w, cs, v, IsSetByS1: floors.Count > 1 && cs.Value == floors[1].Value);
    }
}
