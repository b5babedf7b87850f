using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// Checks that stirrups confine bars of high strength. Bars are developed or lapped in every zone, so each is checked.
/// </summary>
internal sealed class HighStrengthBars(CheckedZones zones)
{
    public const string Family = "confinement";

    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;

    public void Check()
    {
        var strongest = beam.Materials.StrongestYield(zones.Cages.Values);
        if (!code.Has(MaterialRules.HighStrengthBarsClause) || !code.Materials.IsHighStrength(strongest.Value))
        {
            return;
        }

        foreach (var zone in beam.Demand.Zones)
        {
            CheckZone(zone);
        }
    }

    private void CheckZone(Place zone)
    {
        var cage = zones.Cages[zone];
        var isSectionWithoutShear = beam.Demand.Sites.All(site => beam.Demand.Shear(site) is null);
        var areStirrupsUnknown = cage.Stirrups is null && cage.StirrupDiameter > 0 && isSectionWithoutShear;
        if (!cage.HasSizes || areStirrupsUnknown)
        {
            zones.Book.Skip("skip.high_strength_bars", code.Cite(MaterialRules.HighStrengthBarsClause));
            return;
        }

        // The layer with the most bars for their size splits the concrete first.
        var strong = BarSteps.In(zones.StepsOf(zone), beam).Where(bar => code.Materials.IsHighStrength(bar.Fy.Value));
        if (strong.MaxBy(bar => bar.Layer.Count.Value * bar.Db.Value) is { } worst)
        {
            CheckLayer(zone, worst);
        }
    }

    private void CheckLayer(Place zone, BarSteps bar)
    {
        var source = code.Cite(MaterialRules.HighStrengthBarsClause);
        var sheet = zones.Book.Open(zone, Family);
        sheet.Group.Caption = new("captions.at", zone);

        Expr index = 0;
        if (zones.Cages[zone].Stirrups is { } stirrups)
        {
            var request = beam.Beam.Zones[zone].Stirrups;
            var legs = sheet.Provided("legs", stirrups.Legs, Unit.None, request.Legs is not null, "n_legs");
            var s = sheet.Provided("s", stirrups.Spacing, Unit.Mm, request.Spacing is not null);
            var atr = sheet.Step("Atr", legs * Pi * Sq(zones.StepsOf(zone).Ds) / 4, Source.Geometry);
            index = code.Materials.TransverseIndex(atr, s, bar.Layer.Count);
        }

        var layerSheet = sheet.For("", bar.Layer.Caption);
        var ktr = layerSheet.Step("Ktr", index, source, Unit.Mm);
        var minimum = code.Materials.MinimumTransverseIndex(bar.Db);
        layerSheet.RequireAtLeast("stirrups", ktr, minimum, source, Remedy.MoreStirrups(zone));
    }
}
