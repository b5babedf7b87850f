using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The moment-curvature of a section: the three lines of the hand method, and a fibre model.</summary>
internal static class MomentCurvature
{
    private const double Crushing = SectionSolver.CrushingStrain;

    /// <summary>Each different section, for the sign of moment that its zone is about.</summary>
    public static void Record(CheckedZones zones, int fibres)
    {
        var beam = zones.Beam;
        var sections = beam
            .Demand.Zones.Select(zone => (Zone: zone, Strength: zones.Strength(zone, beam.Demand.MainFace(zone))))
            .Where(one => one.Strength is not null)
            .DistinctBy(one => (one.Strength!.Steel.Cage, one.Strength.Steel.Tension))
            .ToList();
        if (sections.Count == 0 || beam.Demand.Zones.Any(zone => beam.Demand.Axial(zone).Least < 0))
        {
            zones.Book.Skip("skip.curvature");
            return;
        }

        foreach (var (zone, strength) in sections)
        {
            var (steel, (from, to)) = (strength!.Steel, beam.Demand.ExtentOf(zone));
            var sheet = zones.Book.Open(zone, "curvature");
            (sheet.Group.Tension, sheet.Group.Caption) = (steel.Tension, steel.Tension.Bending(zone));
            var hand = ByHand(sheet, beam, steel, beam.Section.Softest(from, to), strength.Mn);
            var own = zones.Book.Open(zone, "fibres");
            (own.Group.Tension, own.Group.Caption) = (sheet.Group.Tension, sheet.Group.Caption);
            own.Group.Charts.Add(
                new(
                    "curvature",
                    new("curvature", Unit.PerMm),
                    new("moment", Unit.KNm),
                    [
                        new(new("series.fibres"), ByFibres(own, beam.Materials, steel, fibres), Stroke.Solid),
                        new(new("series.by_hand"), hand, Stroke.JoinedDots, 1),
                    ]
                )
            );
        }
    }

    /// <summary>The moment at which the outermost bars of the cracked, elastic section yield.</summary>
    public static Step YieldMoment(Sheet sheet, MaterialSteps materials, CrackedSection section) =>
        sheet.Step(
            "My",
            section.Steel!.Outermost.Yield
                * section.Icr!
                / (materials.ModularRatio! * (section.Steel.Outermost.Depth - section.X!)),
            Source.Elasticity
        );

    private static List<Point> ByHand(
        Sheet sheet,
        PreparedBeam beam,
        SteelSteps steel,
        GrossSection gross,
        Step nominal
    )
    {
        Step Of(string name) => nominal.Group.Steps.First(step => step.Name == name);
        var section = CrackedSection.Record(sheet, beam, gross, steel.Tension, steel, "");
        List<Point> points =
        [
            new(0, 0),
            new(
                sheet.Step("phi_cr", section.Mcr / (beam.Materials.Ec * gross.Inertia), Source.Elasticity).Value,
                section.Mcr.Value
            ),
        ];
        Step? yield = null;
        if (
            sheet.IsAtLeast("yields", Of("eps_t"), Of("eps_ty"), beam.Code.Cite(FlexureRules.StrainCompatibilityClause))
        )
        {
            var my = YieldMoment(sheet, beam.Materials, section);
            yield = sheet.Step("phi_y", Of("eps_ty") / (steel.Outermost.Depth - section.X!), Source.Elasticity);
            points.Add(new(yield.Value, Math.Min(my.Value, nominal.Value)));
            if (my.Value > nominal.Value)
            {
                sheet.Remark("remarks.yield_above_nominal");
            }
        }

        var (mn, ultimate) = (
            sheet.Step("Mn", nominal, nominal.Source),
            sheet.Step("phi_u", Crushing / Of("c"), beam.Code.Cite(FlexureRules.StrainCompatibilityClause))
        );
        Ductility(sheet, ultimate, yield);
        if (section.Mcr.Value > mn.Value)
        {
            sheet.Remark("remarks.fails_at_cracking");
        }

        return [.. points, new(ultimate.Value, mn.Value)];
    }

    private static List<Point> ByFibres(Sheet sheet, MaterialSteps materials, SteelSteps steel, int count)
    {
        const int Samples = 80;
        Expr[] basis = [sheet.Assumed("count", count, Unit.None, symbol: "nf"), materials.Fc, steel.As, steel.D];
        var section = new FibreSection(
            steel.Profile,
            [.. steel.Rows.Select(row => row.Values)],
            new(sheet, materials.Fc, materials.Ec),
            materials,
            count
        );
        var yield = section.AtYield(steel.Outermost.Depth.Value, steel.Outermost.Yield.Value / materials.Es.Value);
        List<Bending> states =
        [
            .. Enumerable
                .Range(1, Samples)
                .Select(i => section.With(0, Crushing * Math.Pow((double)i / Samples, 2)))
                .Concat(yield is { } first ? [first] : [])
                .Append(section.With(steel.Profile.Height, -materials.Fr.Value / materials.Ec.Value))
                .OrderBy(state => state.Curvature),
        ];
        Step Solved(string name, double value, Unit unit) => sheet.Solved(name, value, unit, Source.Fibres, basis);
        _ = yield is null ? null : Solved("My", yield.Value.Moment, Unit.KNm);
        var atYield = yield is null ? null : Solved("phi_y", yield.Value.Curvature, Unit.PerMm);
        Solved("M_max", states.Max(state => state.Moment), Unit.KNm);
        Ductility(sheet, Solved("phi_u", states[^1].Curvature, Unit.PerMm), atYield);
        return [new(0, 0), .. states.Select(state => new Point(state.Curvature, state.Moment))];
    }

    private static void Ductility(Sheet sheet, Step ultimate, Step? yield)
    {
        if (yield is null)
        {
            sheet.Remark("remarks.no_ductility");
        }
        else
        {
            sheet.Step("ductility", ultimate / yield, Source.Definition, symbol: "mu");
        }
    }
}
