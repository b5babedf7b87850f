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

/// <summary>Checks the shear of one stretch of a span. Shears are magnitudes, in N.</summary>
internal sealed partial class Shear(Sheet sheet, CheckedZones zones, ShearSite site, SteelSteps steel)
{
    /// <summary>Stirrups this little short of the minimum, as a share of it, still meet it.</summary>
    private const double Rounding = 1e-9;

    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;
    private readonly MaterialSteps materials = zones.Beam.Materials;
    private readonly Stirrups? provided = zones.Cages[site.Zone].Stirrups;
    private readonly Remedy moreStirrups = Remedy.MoreStirrups(site.Zone);

    /// <summary>Records the demand, the concrete's share, the stirrups that the rest needs, and the strength.</summary>
    /// <param name="earthquake">The capacity-design shear, in a seismic frame.</param>
    public ShearResult Check(CapacityShear? earthquake)
    {
        var vu = RecordDemand(earthquake);
        var bw = RecordWidth();
        var phi = sheet.Step("phi", code.Shear.PhiShear, code.Cite(ShearRules.PhiShearClause));
        var fyt = provided is null ? materials.AnyStirrupYield : materials.StirrupYieldOf(provided.Size);
        var stirrups = RecordStirrups();
        var minimum = code.Shear.MinimumStirrups(materials.Fc, bw, fyt);
        var hasMinimum = stirrups is not null && stirrups.AvS.Value >= minimum.Value * (1 - Rounding);

        var web = RecordWeb(vu, bw, hasMinimum);
        var vc = RecordConcreteShear(web, earthquake);
        var needsStirrups = DecideWhetherStirrupsAreNeeded(vu, phi, vc, web);

        var strengthSource = code.Cite(ShearRules.ShearStrengthClause);
        var limitSource = code.Cite(ShearRules.ShearLimitClause);
        var vsRequired = sheet.Step("Vs_req", code.Shear.RequiredStirrupShear(vu, phi, vc), strengthSource, Unit.KN);
        var vsMax = sheet.Step("Vs_max", code.Shear.MaximumStirrupShear(materials.Fc, bw, steel.D), limitSource);
        var sectionSize = sheet.RequireAtMost("section", vsRequired, vsMax, limitSource, Remedy.LargerSection);

        RecordRequiredStirrups(vsRequired, fyt, stirrups);
        var hanger = RecordHanger(phi, fyt, stirrups);
        var stirrupsCount = CheckSpacing(stirrups, vsRequired, bw, needsStirrups);
        if (needsStirrups)
        {
            CheckMinimum(stirrups, minimum);
        }

        var vs = RecordStirrupShear(stirrupsCount ? stirrups : null, hanger, fyt);
        var phiVn = sheet.Step("phiVn", phi * (vc + Capped(vs, vsMax)), strengthSource);
        var remedy = sectionSize.Holds ? moreStirrups : Remedy.LargerSection;
        sheet.Check("strength", vu, phiVn, code.Cite(FlexureRules.DesignStrengthClause), remedy);
        return new ShearResult(steel, vu, vc, bw, phi, phiVn, stirrups, fyt, hanger, hasMinimum);
    }

    /// <summary>Vu: that of the analysis or that of the hinges, whichever is known and larger.</summary>
    private Step RecordDemand(CapacityShear? earthquake)
    {
        if (beam.Demand.Shear(site) is null)
        {
            sheet.Book.Skip("skip.no_shear");
            if (earthquake is null)
            {
                return sheet.Assumed("Vu", 0, Unit.KN);
            }

            return sheet.Step("Vu", earthquake.Ve, earthquake.Ve.Source);
        }

        var reach = Math.Max(steel.D.Value, zones.ShallowestSteel(site.Zone)?.D.Value ?? 0);
        if (earthquake is null)
        {
            return beam.Demand.RecordShear(sheet, site, steel.D, reach);
        }

        var analysed = beam.Demand.RecordShear(sheet.For("a", new("captions.from_analysis")), site, steel.D, reach);
        return sheet.Step("Vu", Max(analysed, earthquake.Ve), earthquake.Ve.Source);
    }

    /// <summary>bw. A rib may be widened near its supports.</summary>
    private Expr RecordWidth()
    {
        if (beam.Beam.EndWidth is { } widened && site.Stretch != Stretch.Middle)
        {
            return sheet.Chosen("end_width", widened, Unit.Mm, "bw_end");
        }

        return WebWidths.Record(sheet, beam, steel, lessVoids: true);
    }

    /// <summary>The legs, the spacing and Av/s; null where the zone has no stirrups.</summary>
    private StirrupSteps? RecordStirrups()
    {
        if (provided is null)
        {
            return null;
        }

        var request = beam.Beam.Zones[site.Zone].Stirrups;
        var legs = sheet.Provided("legs", provided.Legs, Unit.None, request.Legs is not null, "n_legs");
        var s = sheet.Provided("s", provided.Spacing, Unit.Mm, request.Spacing is not null);
        var countedLegs = CheckLegsFit(legs, provided.Legs);
        HeldBars.CheckLegsHaveBars(sheet, beam, steel.Cage, site.Zone, provided.Legs);
        var avS = sheet.Step("Av_s", countedLegs * Pi * Sq(steel.Cage.Ds) / (4 * s), Source.Geometry, Unit.Mm2PerMm);
        return new StirrupSteps(countedLegs, s, avS);
    }

    /// <summary>Returns the legs that count: only those for which the section has room.</summary>
    private Step CheckLegsFit(Step legs, int count)
    {
        var layout = steel.Cage.Layout;
        if (layout.InnerLegs(count) is not null)
        {
            return legs;
        }

        var fewer = count - 1;
        while (fewer > 0 && layout.InnerLegs(fewer) is null)
        {
            fewer--;
        }

        var fitting = sheet.Solved("legs_fit", fewer, Unit.None, Source.Geometry, [legs], "n_fit");
        sheet.RequireAtMost("legs_fit", legs, fitting, Source.Geometry);
        return fitting;
    }

    /// <summary>Gathers what Vc depends on, and records the axial force or the moment that acts with the shear.</summary>
    private Web RecordWeb(Step? vu, Expr bw, bool hasMinimum)
    {
        var nu = beam.Demand.RecordAxial(sheet, site.Zone, isTension: true);
        Step? mu = null;
        if (beam.Beam.UsesDetailedShear && nu is null)
        {
            mu = beam.Demand.RecordMomentWithShear(sheet.For("v"), site, steel.D);
        }

        var tensionSteel = LighterTensionSteel();
        Step? ratio = null;
        Expr RecordSteelRatio() => ratio ??= sheet.Step("rho_w", tensionSteel / (bw * steel.D), Source.Geometry);

        return new Web(materials.Fc, materials.Lambda, bw, steel.D, hasMinimum, RecordSteelRatio, sheet)
        {
            Tension = nu is null ? null : (nu, beam.Section.Main.Area),
            ShearToMoment = mu is null ? null : code.Shear.ShearToMoment(vu!, steel.D, mu),
        };
    }

    /// <summary>Of two faces that may be in tension, the lighter steel gives the smaller Vc.</summary>
    private Expr LighterTensionSteel()
    {
        var stressed = Faces.Both.Where(face => beam.Demand.IsPulled(site.Zone, face));
        var areas = stressed.Select(face => zones.Strength(site.Zone, face)?.Steel.As);
        return areas.MinBy(area => area?.Value) ?? steel.As;
    }

    private Step RecordConcreteShear(Web web, CapacityShear? earthquake)
    {
        if (earthquake is { IgnoresConcrete: true })
        {
            return sheet.Step("Vc", 0, code.Cite(SeismicRules.SpecialFrameConcreteShearClause), Unit.KN);
        }

        var vc = code.Shear.ConcreteShear(web);
        if (beam.Beam.IsJoist)
        {
            return sheet.Step(
                "Vc",
                code.Slabs.ConcreteShearOfJoist(vc),
                code.Cite(SlabRules.JoistShearClauseFor(beam.Beam.IsInWaffle)),
                Unit.KN
            );
        }

        return sheet.Step("Vc", vc, code.Cite(code.Shear.ConcreteShearClauseFor(web)), Unit.KN);
    }

    /// <summary>Joists and shallow beams need no stirrups up to φVc. Other beams need them sooner.</summary>
    private bool DecideWhetherStirrupsAreNeeded(Step vu, Step phi, Step vc, Web web)
    {
        var withoutStirrups = RecordShearWithoutStirrups(phi, vc, web);
        return !sheet.IsAtMost("no_stirrups", vu, withoutStirrups, withoutStirrups.Source);
    }

    private Step RecordShearWithoutStirrups(Step phi, Step vc, Web web)
    {
        var limit = phi * vc;
        if (beam.Beam.IsJoist)
        {
            sheet.Remark("remarks.joist_shear");
        }
        else if (code.Shear.IsShallow(beam.Section.Height.Value, web.Bw.Value, SlabThickness()))
        {
            sheet.Remark("remarks.shallow_beam");
        }
        else
        {
            limit = Capped(code.Shear.ShearNeedingStirrups(phi, vc, web), limit);
        }

        return sheet.Step("V_free", limit, code.Cite(ShearRules.StirrupsNeededClause), Unit.KN);
    }

    /// <summary>The slab that the beam is cast with, which is its only flange, mm; 0 where there is none.</summary>
    private double SlabThickness() =>
        beam.Section.Shape switch
        {
            WebShape { IsIsolated: false, Top: { } slab, Bottom: null } => slab.Thickness.Value,
            WebShape { IsIsolated: false, Top: null, Bottom: { } slab } => slab.Thickness.Value,
            _ => 0,
        };

    /// <summary>The Av/s that strength needs and, where design chose the spacing, the spacing that gives it.</summary>
    private void RecordRequiredStirrups(Step vsRequired, Expr fyt, StirrupSteps? stirrups)
    {
        var source = code.Cite(ShearRules.StirrupShearClause);
        var required = sheet.Step(
            "Av_s_req",
            code.Shear.RequiredStirrups(vsRequired, fyt, steel.D),
            source,
            Unit.Mm2PerMm
        );
        var isSpacingDesigned = beam.Beam.Zones[site.Zone].Stirrups.Spacing is null;
        if (stirrups is not null && required.Value > 0 && isSpacingDesigned && !sheet.Book.IsDraft)
        {
            sheet.Step("s_req", stirrups.Legs * Pi * Sq(steel.Cage.Ds) / (4 * required), source, Unit.Mm);
        }
    }

    /// <summary>Stirrups also hang the load that enters low on the web. Returns the Av/s that this takes.</summary>
    private Expr RecordHanger(Step phi, Expr fyt, StirrupSteps? stirrups)
    {
        if (!beam.Section.IsInverted && !beam.Demand.HangsPointLoads(site))
        {
            return 0;
        }

        var wu = beam.Demand.RecordHungLoad(sheet, site);
        if (wu is null)
        {
            sheet.Book.Skip("skip.hung_load");
            return 0;
        }

        var hanger = sheet.Step("Av_s_hang", wu / (phi * fyt), Source.Statics, Unit.Mm2PerMm);
        sheet.RequireAtLeast("hanger", stirrups?.AvS ?? (Expr)0, hanger, Source.Statics, moreStirrups);
        return hanger;
    }

    /// <summary>Returns whether the stirrups count. Those that are not needed may be too far apart, and then do not.</summary>
    private bool CheckSpacing(StirrupSteps? stirrups, Step vsRequired, Expr bw, bool needsStirrups)
    {
        var source = code.Cite(ShearRules.StirrupSpacingClause);
        var isHeavilySheared = false;
        if (vsRequired.Value > 0)
        {
            var heavyShear = sheet.Step("Vs_close", code.Shear.HeavyStirrupShear(materials.Fc, bw, steel.D), source);
            isHeavilySheared = !sheet.IsAtMost("light_shear", vsRequired, heavyShear, source);
        }

        var maximumSpacing = sheet.Step("s_max", code.Shear.MaximumStirrupSpacing(steel.D, isHeavilySheared), source);
        if (stirrups is null)
        {
            return false;
        }

        if (!needsStirrups)
        {
            return sheet.IsAtMost("stirrups_count", stirrups.Spacing, maximumSpacing, source);
        }

        sheet.RequireAtMost("spacing", stirrups.Spacing, maximumSpacing, source, Remedy.CloserStirrups(site.Zone));
        CheckLegSpacing(stirrups, bw, isHeavilySheared);
        return true;
    }

    private void CheckLegSpacing(StirrupSteps stirrups, Expr bw, bool isHeavilySheared)
    {
        if (code.Shear.MaximumLegSpacing(steel.D, isHeavilySheared) is not { } limit)
        {
            return;
        }

        var source = code.Cite(ShearRules.StirrupSpacingClause);
        var spacing = RecordLegSpacing(stirrups, bw);
        var maximum = sheet.Step("s_legs_max", limit, source);
        sheet.RequireAtMost("leg_spacing", spacing, maximum, source, new Remedy(RemedyKind.MoreLegs, site.Zone));
    }

    /// <summary>The widest distance between legs. Inner legs stand where their bars are, which need not be evenly.</summary>
    private Step RecordLegSpacing(StirrupSteps stirrups, Expr bw)
    {
        var layout = steel.Cage.Layout;
        var isHollow = layout.Concrete.Voids.Count > 0;
        var legs = (int)stirrups.Legs.Value;
        if (legs > ClosedStirrup.Legs && !isHollow)
        {
            var places = LegLayout.Of(layout, legs).All(legs);
            var widest = places.Zip(places.Skip(1), (left, right) => right - left).Max();
            return sheet.Solved("s_legs", widest, Unit.Mm, Source.Geometry, [stirrups.Legs]);
        }

        var width = isHollow ? bw : steel.Cage.StirrupWidth(sheet);
        return sheet.Step("s_legs", width / Floored(stirrups.Legs - 1, 1), Source.Geometry);
    }

    private void CheckMinimum(StirrupSteps? stirrups, Expr minimum)
    {
        var source = code.Cite(ShearRules.MinimumStirrupsClause);
        var avSMin = sheet.Step("Av_s_min", minimum, source, Unit.Mm2PerMm);
        sheet.RequireAtLeast("minimum", stirrups?.AvS ?? (Expr)0, avSMin, source, moreStirrups);
    }

    /// <summary>Vs of the stirrups that count, less the part of them that hangs the load.</summary>
    private Step RecordStirrupShear(StirrupSteps? counted, Expr hanger, Expr fyt)
    {
        var vs = counted is null ? 0 : code.Shear.StirrupShear(Floored(counted.AvS - hanger, 0), fyt, steel.D);
        return sheet.Step("Vs", vs, code.Cite(ShearRules.StirrupShearClause), Unit.KN);
    }
}
