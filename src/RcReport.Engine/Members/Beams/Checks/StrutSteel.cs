using RcReport.Engine.Codes.StrutAndTie;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// Checks the steel that crosses a short overhang's strut: stirrups where it is flat, and side bars where it is steep.
/// </summary>
internal sealed class StrutSteel(CheckedZones zones, OverhangTruss truss)
{
    private readonly StrutAndTieRules rules = zones.Beam.Code.StrutAndTie;
    private readonly Sheet sheet = truss.Sheet;

    private Source Clause => rules.Cite(StrutAndTieRules.StrutSteelClause);

    /// <summary>The strut passes through both of the overhang's zones.</summary>
    private Place[] Zones => [truss.Support, truss.Span];

    public void Check()
    {
        var sineToStirrups = truss.Run / truss.Length;
        if (rules.CrossesSteeplyEnough(sineToStirrups.Value))
        {
            CheckStirrups(MinimumRatio(sineToStirrups));
        }
        else
        {
            CheckSideBars(MinimumRatio(truss.Z / truss.Length));
        }
    }

    private Expr MinimumRatio(Expr sine) =>
        Zones.All(HasGrid) ? rules.MinimumGridRatio : rules.MinimumCrossingRatio(sine);

    private bool HasGrid(Place zone)
    {
        var widestSpacing = Math.Max(zones.Cages[zone].Stirrups?.Spacing ?? 0, SideSpacing(zone));
        var lesserRatio = Math.Min(StirrupRatio(zone), SideRatio(zone));
        return lesserRatio >= rules.MinimumGridRatio && widestSpacing <= rules.MaximumCrossingSpacing.Value;
    }

    private void CheckStirrups(Expr minimum)
    {
        var zone = Zones.MinBy(StirrupRatio);
        Expr ratio = 0;
        if (zones.Cages[zone].Stirrups is { } stirrups)
        {
            var isGiven = zones.Beam.Beam.Zones[zone].Stirrups.Spacing is not null;
            var legs = sheet.Provided("legs", stirrups.Legs, Unit.None, isGiven, "n_legs");
            var s = sheet.Provided("s", stirrups.Spacing, Unit.Mm, isGiven);
            ratio = legs * Pi * Sq(zones.StepsOf(zone).Ds) / (4 * truss.Bw * s);
            sheet.RequireAtMost(
                "crossing_spacing",
                s,
                rules.MaximumCrossingSpacing,
                Clause,
                Remedy.CloserStirrups(zone)
            );
        }

        CheckRatio(ratio, minimum, Remedy.MoreStirrups(zone));
    }

    private void CheckSideBars(Expr minimum)
    {
        var zone = Zones.MinBy(SideRatio);
        var remedy = new Remedy(RemedyKind.MoreSideBars, zone);
        var bars = new SideBarSteps(sheet, zones.Beam, zone, zones.StepsOf(zone), zones.Cages[zone].Side);
        sheet.RequireAtMost("crossing_spacing", bars.Spacing, rules.MaximumCrossingSpacing, Clause, remedy);

        var ratio = bars.Diameter is { } db ? 2 * Pi * Sq(db) / (4 * truss.Bw * bars.Spacing) : 0;
        CheckRatio(ratio, minimum, remedy);
    }

    private void CheckRatio(Expr ratio, Expr minimum, Remedy remedy)
    {
        var provided = sheet.Step("rho", ratio, Source.Geometry);
        var required = sheet.Step("rho_min", minimum, Clause);
        sheet.RequireAtLeast("crossing", provided, required, Clause, remedy);
    }

    private double StirrupRatio(Place zone) =>
        zones.Cages[zone].Stirrups is { } stirrups
            ? stirrups.Legs * stirrups.Size.Area / (truss.Bw.Value * stirrups.Spacing)
            : 0;

    private double SideRatio(Place zone) =>
        zones.Cages[zone].Side is { } side ? 2 * side.Size.Area / (truss.Bw.Value * SideSpacing(zone)) : 0;

    private double SideSpacing(Place zone)
    {
        var cage = zones.StepsOf(zone);
        return new SideBarSteps(Worksheet.Scratch(), zones.Beam, zone, cage, zones.Cages[zone].Side).Spacing.Value;
    }
}
