using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// Checks a beam that sways with a special frame but is no part of it. Its forces hold those of the design
/// displacement, so it stays elastic and needs no capacity design. Each zone's flexure checks its least steel.
/// </summary>
internal sealed class GravityBeam(CheckedZones zones)
{
    public const string Family = "gravity_beam";

    private readonly PreparedBeam beam = zones.Beam;

    public void Check()
    {
        if (beam.Beam.DriftFactor is not { } factor || !beam.Code.Applies(SeismicRules.GravityBeamClause, zones.Book))
        {
            return;
        }

        var bay = beam.Demand.Bays[0];
        var source = beam.Code.Cite(SeismicRules.GravityBeamClause);
        var sheet = zones.Book.Open(bay.Span, Family);
        sheet.Group.Caption = new("captions.at", bay.Span);
        sheet.Remark("remarks.gravity_beam", new Amount(factor, Unit.None), source);
        new SeismicBars(sheet, zones, bay, SeismicSystem.SRPMK).CheckAmounts(source);
        foreach (var (i, zone) in beam.Demand.Zones.Index())
        {
            CheckStirrups(sheet.For(i + 1, new("captions.at", zone)), zone, source);
        }
    }

    private void CheckStirrups(Sheet sheet, Place zone, Source source)
    {
        if (zones.Cages[zone].Stirrups is not { } stirrups)
        {
            var legs = sheet.Given("legs", 0, Unit.None, "n_legs");
            sheet.RequireAtLeast("closed", legs, ClosedStirrup.Legs, source, Remedy.MoreStirrups(zone));
        }
        else if (zones.ShallowestSteel(zone) is { } steel)
        {
            var isGiven = beam.Beam.Zones[zone].Stirrups.Spacing is not null;
            var spacing = sheet.Provided("s", stirrups.Spacing, Unit.Mm, isGiven);
            var maximum = sheet.Step("s_max", beam.Code.Seismic.GravityBeamStirrupSpacing(steel.D), source);
            sheet.RequireAtMost("spacing", spacing, maximum, source, Remedy.CloserStirrups(zone));
        }
    }
}
