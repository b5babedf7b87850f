using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>The stirrups of one zone as steps. <paramref name="AvS"/> is the area of all legs per unit length.</summary>
internal sealed record StirrupSteps(Step Legs, Step Spacing, Step AvS);

/// <summary>What torsion and detailing need to know of a site's shear.</summary>
internal sealed record ShearResult(
    SteelSteps Steel,
    Step Vu,
    Step Vc,
    Expr Bw,
    Step Phi,
    Step PhiVn,
    StirrupSteps? Stirrups,
    Expr Fyt,
    Expr Hanger,
    bool HasMinimum
);

/// <summary>Checks the shear of one stretch of a span.</summary>
internal sealed class Shear(Sheet sheet, CheckedZones zones, ShearSite site, SteelSteps steel)
{
    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;
    private readonly MaterialSteps materials = zones.Beam.Materials;
    private readonly Stirrups? provided = zones.Cages[site.Zone].Stirrups;
    private readonly Remedy moreStirrups = Remedy.MoreStirrups(site.Zone);

    /// <param name="earthquake">The capacity-design shear, in a seismic frame.</param>
    public ShearResult Check(CapacityShear? earthquake)
    {
        var (fc, d) = (materials.Fc, steel.D);
        var vu = RecordDemand(earthquake);
        var bw =
            beam.Beam.EndWidth is { } widened && site.Stretch != Stretch.Middle
                ? sheet.Chosen("end_width", widened, Unit.Mm, "bw_end")
                : WebWidths.Record(sheet, beam, steel, lessVoids: true);
        var phi = sheet.Step("phi", code.Shear.PhiShear, code.Cite(ShearRules.PhiShearClause));
        var fyt = provided is null ? materials.AnyStirrupYield : materials.StirrupYieldOf(provided.Size);
        var stirrups = provided is null ? null : RecordStirrups(provided);
        var least = code.Shear.MinimumStirrups(fc, bw, fyt);
        var hasMinimum = stirrups is not null && stirrups.AvS.Value >= least.Value * (1 - 1e-9);
        var web = WebOf(vu, bw, hasMinimum);
        var vc =
            earthquake is { IgnoresConcrete: true }
                ? sheet.Step("Vc", 0, code.Cite(SeismicRules.SpecialFrameConcreteShearClause), Unit.KN)
            : beam.Beam.IsJoist
                ? sheet.Step("Vc", 1.1 * code.Shear.ConcreteShear(web), code.Cite(SlabRules.JoistShearClause), Unit.KN)
            : sheet.Step(
                "Vc",
                code.Shear.ConcreteShear(web),
                code.Cite(
                    web.Tension is not null ? ShearRules.AxialShearClause
                    : web.ShearToMoment is null ? ShearRules.ConcreteShearClause
                    : ShearRules.DetailedShearClause
                ),
                Unit.KN
            );
        var isNeeded = !sheet.IsAtMost(
            "no_stirrups",
            vu,
            sheet.Step("V_free", Threshold(phi, vc, web), code.Cite(ShearRules.StirrupsNeededClause), Unit.KN),
            code.Cite(ShearRules.StirrupsNeededClause)
        );

        var source = code.Cite(ShearRules.StirrupShearClause);
        var required = sheet.Step(
            "Vs_req",
            Floored((vu / phi) - vc, 0),
            code.Cite(ShearRules.ShearStrengthClause),
            Unit.KN
        );
        var most = sheet.Step(
            "Vs_max",
            code.Shear.StirrupShearLimit * Root(fc) * bw * d,
            code.Cite(ShearRules.ShearLimitClause)
        );
        var fits = sheet
            .RequireAtMost("section", required, most, code.Cite(ShearRules.ShearLimitClause), Remedy.LargerSection)
            .Holds;
        var needed = sheet.Step("Av_s_req", required / (fyt * d), source, Unit.Mm2PerMm);
        if (
            stirrups is not null
            && needed.Value > 0
            && !sheet.Book.IsDraft
            && beam.Beam.Zones[site.Zone].Stirrups.Spacing is null
        )
        {
            sheet.Step("s_req", stirrups.Legs * Pi * Sq(steel.Cage.Ds) / (4 * needed), source, Unit.Mm);
        }

        var hanger = RecordHanger(phi, fyt, stirrups);
        var counts = CheckSpacing(stirrups, required, bw, isNeeded);
        if (isNeeded)
        {
            var minimum = sheet.Step("Av_s_min", least, code.Cite(ShearRules.MinimumStirrupsClause), Unit.Mm2PerMm);
            sheet.RequireAtLeast(
                "minimum",
                stirrups?.AvS ?? (Expr)0,
                minimum,
                code.Cite(ShearRules.MinimumStirrupsClause),
                moreStirrups
            );
        }

        var vs = sheet.Step(
            "Vs",
            stirrups is null || !counts ? 0 : Floored(stirrups.AvS - hanger, 0) * fyt * d,
            source,
            Unit.KN
        );
        var phiVn = sheet.Step("phiVn", phi * (vc + Capped(vs, most)), code.Cite(ShearRules.ShearStrengthClause));
        sheet.Check(
            "strength",
            vu,
            phiVn,
            code.Cite(FlexureRules.DesignStrengthClause),
            fits ? moreStirrups : Remedy.LargerSection
        );
        return new(steel, vu, vc, bw, phi, phiVn, stirrups, fyt, hanger, hasMinimum);
    }

    private Step RecordDemand(CapacityShear? earthquake)
    {
        if (beam.Demand.Shear(site) is null)
        {
            sheet.Book.Skip("skip.no_shear");
            return earthquake is null
                ? sheet.Assumed("Vu", 0, Unit.KN)
                : sheet.Step("Vu", earthquake.Ve, earthquake.Ve.Source);
        }

        return earthquake is null
            ? beam.Demand.RecordShear(sheet, site, steel.D)
            : sheet.Step(
                "Vu",
                Max(
                    beam.Demand.RecordShear(sheet.For("a", new("captions.from_analysis")), site, steel.D),
                    earthquake.Ve
                ),
                earthquake.Ve.Source
            );
    }

    private StirrupSteps RecordStirrups(Stirrups given)
    {
        var request = beam.Beam.Zones[site.Zone].Stirrups;
        var legs = sheet.Provided("legs", given.Legs, Unit.None, request.Legs is not null, "n_legs");
        var s = sheet.Provided("s", given.Spacing, Unit.Mm, request.Spacing is not null);
        var counted = legs;
        if (steel.Cage.Layout.InnerLegs(given.Legs) is null)
        {
            counted = sheet.Solved(
                "legs_fit",
                Enumerable
                    .Range(0, given.Legs)
                    .Last(fewer => fewer == 0 || steel.Cage.Layout.InnerLegs(fewer) is not null),
                Unit.None,
                Source.Geometry,
                [legs],
                "n_fit"
            );
            sheet.RequireAtMost("legs_fit", legs, counted, Source.Geometry);
        }

        return new(
            counted,
            s,
            sheet.Step("Av_s", counted * Pi * Sq(steel.Cage.Ds) / (4 * s), Source.Geometry, Unit.Mm2PerMm)
        );
    }

    private Web WebOf(Step vu, Expr bw, bool hasMinimum)
    {
        var nu = beam.Demand.RecordAxial(sheet, site.Zone, isTension: true);
        var mu =
            beam.Beam.UsesDetailedShear && nu is null
                ? beam.Demand.RecordMomentWithShear(sheet.For("v"), site, steel.D)
                : null;
        Step? ratio = null;

        // Of two faces that may be in tension, the lighter steel gives the smaller Vc.
        var lightest = Faces
            .Both.Where(face => beam.Demand.Moment(site.Zone, face) > 0)
            .Select(face => zones.Strength(site.Zone, face)?.Steel.As)
            .MinBy(area => area?.Value)
            ?? steel.As;
        return new(
            materials.Fc,
            materials.Lambda,
            bw,
            steel.D,
            hasMinimum,
            () => ratio ??= sheet.Step("rho_w", lightest / (bw * steel.D), Source.Geometry),
            sheet
        )
        {
            Tension = nu is null ? null : (nu, beam.Section.Main.Area),
            ShearToMoment = mu is null ? null : Min(vu * steel.D / mu, 1),
        };
    }

    private Expr Threshold(Step phi, Step vc, Web web)
    {
        var slab =
            beam.Section.Shape is WebShape { IsIsolated: false } shape && (shape.Top is null) != (shape.Bottom is null)
                ? (shape.Top ?? shape.Bottom)!.Thickness.Value
                : 0;
        if (beam.Beam.IsJoist || code.Shear.IsShallow(beam.Section.Height.Value, web.Bw.Value, slab))
        {
            sheet.Remark(beam.Beam.IsJoist ? "remarks.joist_shear" : "remarks.shallow_beam");
            return phi * vc;
        }

        return Capped(code.Shear.ShearNeedingStirrups(phi, vc, web), phi * vc);
    }

    private Expr RecordHanger(Step phi, Expr fyt, StirrupSteps? stirrups)
    {
        if (!beam.Section.IsInverted)
        {
            return 0;
        }

        if (beam.Demand.RecordHungLoad(sheet, site) is not { } wu)
        {
            sheet.Book.Skip("skip.hung_load");
            return 0;
        }

        var hanger = sheet.Step("Av_s_hang", wu / (phi * fyt), Source.Statics, Unit.Mm2PerMm);
        sheet.RequireAtLeast("hanger", stirrups?.AvS ?? (Expr)0, hanger, Source.Statics, moreStirrups);
        return hanger;
    }

    /// <summary>Returns whether the stirrups are close enough to count.</summary>
    private bool CheckSpacing(StirrupSteps? stirrups, Step required, Expr bw, bool isNeeded)
    {
        var (source, d) = (code.Cite(ShearRules.StirrupSpacingClause), steel.D);
        var limit = code.Shear.CloseSpacingShear * Root(materials.Fc) * bw * d;
        var isHeavy =
            required.Value > 0
            && !sheet.IsAtMost("light_shear", required, sheet.Step("Vs_close", limit, source), source);
        var largest = sheet.Step("s_max", isHeavy ? Min(d / 4, Mm(300)) : Min(d / 2, Mm(600)), source);
        if (stirrups is null)
        {
            return false;
        }

        if (!isNeeded)
        {
            return sheet.IsAtMost("stirrups_count", stirrups.Spacing, largest, source);
        }

        sheet.RequireAtMost("spacing", stirrups.Spacing, largest, source, Remedy.CloserStirrups(site.Zone));
        if (code.Shear.LegSpacing(d, isHeavy) is { } across)
        {
            var apart = sheet.Step(
                "s_legs",
                (steel.Cage.Layout.Concrete.Voids.Count > 0 ? bw : steel.Cage.StirrupWidth(sheet))
                    / Floored(stirrups.Legs - 1, 1),
                Source.Geometry
            );
            sheet.RequireAtMost(
                "leg_spacing",
                apart,
                sheet.Step("s_legs_max", across, source),
                source,
                new Remedy(RemedyKind.MoreLegs, site.Zone)
            );
        }

        return true;
    }
}
