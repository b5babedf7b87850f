using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A section's moment against its curvature: the three lines of the hand method, and a fibre model.</summary>
internal static class MomentCurvature
{
    /// <summary>How many strains of the compression face the fibre model is solved for.</summary>
    private const int Samples = 80;

    /// <summary>Records each different section, for the sign of moment that its zone is about.</summary>
    public static void Record(CheckedZones zones, int fibres)
    {
        var demand = zones.Beam.Demand;
        var sections = DifferentSections(zones);
        if (sections.Count == 0 || demand.Zones.Any(zone => demand.Axial(zone).Least < 0))
        {
            zones.Book.Skip("skip.curvature");
            return;
        }

        foreach (var (zone, strength) in sections)
        {
            RecordSection(zones, zone, strength, fibres);
        }
    }

    /// <summary>Records the moment at which the outermost bars of the cracked, elastic section yield.</summary>
    public static Step YieldMoment(Sheet sheet, MaterialSteps materials, CrackedSection section)
    {
        var bars = section.Steel!.Outermost;
        var n = materials.ModularRatio!;
        return sheet.Step("My", bars.Yield * section.Icr! / (n * (bars.Depth - section.X!)), Source.Elasticity);
    }

    private static List<(Place Zone, FlexureResult Strength)> DifferentSections(CheckedZones zones)
    {
        List<(Place Zone, FlexureResult Strength)> sections = [];
        foreach (var zone in zones.Beam.Demand.Zones)
        {
            if (zones.Strength(zone, zones.Beam.Demand.MainFace(zone)) is { } strength)
            {
                sections.Add((zone, strength));
            }
        }

        return [.. sections.DistinctBy(section => (section.Strength.Steel.Cage, section.Strength.Steel.Tension))];
    }

    private static void RecordSection(CheckedZones zones, Place zone, FlexureResult strength, int fibres)
    {
        var beam = zones.Beam;
        var steel = strength.Steel;
        var caption = steel.Tension.Bending(zone);
        var (from, to) = beam.Demand.ExtentOf(zone);

        var handSheet = zones.Book.Open(zone, "curvature");
        handSheet.Group.Tension = steel.Tension;
        handSheet.Group.Caption = caption;
        var byHand = RecordByHand(handSheet, beam, steel, beam.Section.Softest(from, to), strength.Nominal);

        var fibreSheet = zones.Book.Open(zone, "fibres");
        fibreSheet.Group.Tension = steel.Tension;
        fibreSheet.Group.Caption = caption;
        var byFibres = RecordByFibres(fibreSheet, beam, steel, fibres);

        Series[] curves =
        [
            new(new Message("series.fibres"), byFibres, Stroke.Solid),
            new(new Message("series.by_hand"), byHand, Stroke.JoinedDots, 1),
        ];
        var curvatureAxis = new ChartAxis("curvature", Unit.PerMm);
        var momentAxis = new ChartAxis("moment", Unit.KNm);
        fibreSheet.Group.Charts.Add(new Chart("curvature", curvatureAxis, momentAxis, curves));
    }

    /// <summary>
    /// Returns the corners of the curve: no load, cracking, first yield if the bars reach it, and crushing.
    /// </summary>
    private static List<Point> RecordByHand(
        Sheet sheet,
        PreparedBeam beam,
        SteelSteps steel,
        GrossSection gross,
        NominalState nominal
    )
    {
        var strainClause = beam.Code.Cite(FlexureRules.StrainCompatibilityClause);
        var section = CrackedSection.Record(sheet, beam, gross, steel.Tension, steel, "");
        var atCracking = sheet.Step("phi_cr", section.Mcr / (beam.Materials.Ec * gross.Inertia), Source.Elasticity);
        List<Point> corners = [new(0, 0), new(atCracking.Value, section.Mcr.Value)];

        Step? atYield = null;
        var yields = sheet.IsAtLeast("yields", nominal.EpsT, nominal.EpsTy, strainClause);
        if (yields)
        {
            var my = YieldMoment(sheet, beam.Materials, section);
            atYield = sheet.Step("phi_y", nominal.EpsTy / (steel.Outermost.Depth - section.X!), Source.Elasticity);
            corners.Add(new Point(atYield.Value, Math.Min(my.Value, nominal.Mn.Value)));
            if (my.Value > nominal.Mn.Value)
            {
                sheet.Remark("remarks.yield_above_nominal");
            }
        }

        var mn = sheet.Step("Mn", nominal.Mn, nominal.Mn.Source);
        var atCrushing = sheet.Step("phi_u", beam.Code.Flexure.CrushingStrain / nominal.C, strainClause);
        corners.Add(new Point(atCrushing.Value, mn.Value));
        RecordDuctility(sheet, atCrushing, atYield);
        if (section.Mcr.Value > mn.Value)
        {
            sheet.Remark("remarks.fails_at_cracking");
        }

        return corners;
    }

    /// <summary>Returns the whole curve, from no load to crushing.</summary>
    private static List<Point> RecordByFibres(Sheet sheet, PreparedBeam beam, SteelSteps steel, int count)
    {
        var materials = beam.Materials;
        var crushingStrain = beam.Code.Flexure.CrushingStrain;
        var fibreCount = sheet.Assumed("count", count, Unit.None, symbol: "nf");
        var curve = new ConcreteCurve(sheet, materials.Fc, materials.Ec);
        var section = new FibreSection(steel.Profile, steel.Layers(), curve, materials, count);

        var yieldStrain = steel.Outermost.Yield.Value / materials.Es.Value;
        var firstYield = section.AtYield(steel.Outermost.Depth.Value, yieldStrain, crushingStrain);
        var cracking = section.With(steel.Profile.Height, -materials.Fr.Value / materials.Ec.Value);
        var states = StatesUpToCrushing(section, crushingStrain, firstYield, cracking);

        Expr[] basis = [fibreCount, materials.Fc, steel.As, steel.D];
        Step? atYield = null;
        if (firstYield is { } yielded)
        {
            sheet.Solved("My", yielded.Moment, Unit.KNm, Source.Fibres, basis);
            atYield = sheet.Solved("phi_y", yielded.Curvature, Unit.PerMm, Source.Fibres, basis);
        }

        sheet.Solved("M_max", states.Max(state => state.Moment), Unit.KNm, Source.Fibres, basis);
        var atCrushing = sheet.Solved("phi_u", states[^1].Curvature, Unit.PerMm, Source.Fibres, basis);
        RecordDuctility(sheet, atCrushing, atYield);
        return [new Point(0, 0), .. states.Select(state => new Point(state.Curvature, state.Moment))];
    }

    /// <summary>
    /// States in order of curvature. They lie closest at small strains, and include the curve's two corners.
    /// </summary>
    private static List<Bending> StatesUpToCrushing(
        FibreSection section,
        double crushingStrain,
        Bending? firstYield,
        Bending cracking
    )
    {
        List<Bending> states = [];
        for (var i = 1; i <= Samples; i++)
        {
            var faceStrain = crushingStrain * Math.Pow((double)i / Samples, 2);
            states.Add(section.With(0, faceStrain));
        }

        if (firstYield is { } yielded)
        {
            states.Add(yielded);
        }

        states.Add(cracking);
        return [.. states.OrderBy(state => state.Curvature)];
    }

    /// <summary>The curvature at crushing over that at first yield.</summary>
    private static void RecordDuctility(Sheet sheet, Step atCrushing, Step? atYield)
    {
        if (atYield is null)
        {
            sheet.Remark("remarks.no_ductility");
            return;
        }

        sheet.Step("ductility", atCrushing / atYield, Source.Definition, symbol: "mu");
    }
}
