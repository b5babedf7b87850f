using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Codes.Torsion;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Checks torsion together with the shear and the flexure of the same stretch.</summary>
internal sealed class Torsion(Sheet sheet, CheckedZones zones, ShearSite site, ShearResult shear)
{
    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;
    private readonly CageSteps cage = shear.Steel.Cage;
    private readonly BarSet? sideBars = zones.Cages[site.Zone].Side;
    private readonly Remedy moreStirrups = Remedy.MoreStirrups(site.Zone);

    /// <summary>Decides whether the torque <paramref name="tu"/> matters, and if so checks the section, its stirrups and its bars.</summary>
    public void Check(Step tu)
    {
        var tension = beam.Demand.RecordAxial(sheet, site.Zone, isTension: true);
        var section = new TorsionSection(sheet, beam, cage, tension);
        var recorded = code.Torsion.Method.Limits(sheet, code.Torsion, section, shear.Phi);
        if (recorded is not { } limits)
        {
            sheet.Book.LeaveIncomplete("skip.torsion_shape");
            return;
        }

        var isNegligible = sheet.IsAtMost(
            "negligible",
            tu,
            limits.Threshold,
            code.Cite(TorsionRules.TorsionThresholdClause)
        );
        if (isNegligible)
        {
            return;
        }

        if (section.CentreLine is null)
        {
            sheet.Book.LeaveIncomplete("skip.torsion_shape");
            return;
        }

        var designTorque = RecordDesignTorque(tu, limits);
        var fy = YieldOfWeakestBar();
        var web = new TorsionWeb(
            shear.Vu,
            shear.Vc,
            shear.Bw,
            shear.Steel.D,
            fy,
            shear.Fyt,
            shear.Phi,
            Remedy.LargerSection
        );
        var required = code.Torsion.Method.Design(sheet, code.Torsion, section, designTorque, web);
        CheckStirrupArea(required);
        if (shear.Stirrups is { } stirrups)
        {
            CheckStirrupDetails(stirrups, required);
            CheckDistanceToVoid(section);
        }

        // The top and the bottom bars each take half of any axial tension.
        var areaForTension = tension is null ? 0 : tension / (2 * code.Flexure.DuctilePhi * fy);
        CheckBars(required, areaForTension);
    }

    /// <summary>Compatibility torsion may drop to the cracking torque. Equilibrium torsion is carried in full.</summary>
    private Step RecordDesignTorque(Step tu, TorsionLimits limits)
    {
        if (!beam.Beam.HasCompatibilityTorsion)
        {
            var isInFrame = beam.Beam.Forces is { Joints: not null, Outline: not null };
            sheet.Remark(isInFrame ? "remarks.whole_torsion" : "remarks.equilibrium_torsion");
            return tu;
        }

        var source = code.Cite(TorsionRules.CompatibilityTorsionClause);
        if (ReasonToCarryInFull() is { } reason)
        {
            sheet.Remark(reason, source);
            sheet.Book.Warn("warnings.torsion_not_shed", source);
            return tu;
        }

        sheet.Remark("remarks.compatibility_torsion");
        var cracking = limits.RecordCracking();
        return sheet.Step("Tu_design", Min(tu, cracking), source);
    }

    /// <summary>The remark that says why the torque has no other path; null where the member may shed it.</summary>
    private string? ReasonToCarryInFull()
    {
        if (beam.Demand.Bays.Any(bay => bay.Span == site.Span && bay.IsCantilever))
        {
            return "remarks.cantilever_torsion";
        }

        var isDeterminate = beam.Demand.IsDeterminate(site.Span) == true;
        return isDeterminate ? "remarks.determinate_torsion" : null;
    }

    /// <summary>fy for Al, which has the same cap as that of stirrups.</summary>
    private Expr YieldOfWeakestBar()
    {
        var yields = cage.Layers.Select(layer => beam.Materials.YieldOf(layer.Placed.Layer));
        if (sideBars is not null)
        {
            yields = yields.Append(beam.Materials.YieldOf(sideBars.Size));
        }

        return Capped(yields.MinBy(fy => fy.Value)!, code.Materials.MaximumStirrupYield);
    }

    private void CheckStirrupArea(TorsionSteel required)
    {
        var vs = code.Shear.RequiredStirrupShear(shear.Vu, shear.Phi, required.Vc);
        var forShear = code.Shear.RequiredStirrups(vs, shear.Fyt, shear.Steel.D) + shear.Hanger;
        var avS = sheet.Step("Av_s_req", forShear, code.Cite(ShearRules.StirrupShearClause), Unit.Mm2PerMm);

        var source = code.Cite(TorsionRules.TorsionSteelClause);
        var combined = sheet.Step(
            "Avt_s_req",
            code.Torsion.CombinedStirrups(avS, required.Stirrups),
            source,
            Unit.Mm2PerMm
        );
        var provided = shear.Stirrups?.AvS ?? (Expr)0;
        sheet.Check("stirrups", combined, provided, source, moreStirrups);

        var minimumSource = code.Cite(TorsionRules.MinimumTorsionStirrupsClause);
        var minimumArea = code.Shear.MinimumStirrups(beam.Materials.Fc, shear.Bw, shear.Fyt);
        var minimum = sheet.Step("Avt_s_min", minimumArea, minimumSource, Unit.Mm2PerMm);
        sheet.RequireAtLeast("minimum", provided, minimum, minimumSource, moreStirrups);
    }

    private void CheckStirrupDetails(StirrupSteps stirrups, TorsionSteel required)
    {
        var source = code.Cite(TorsionRules.TorsionSteelClause);
        if (stirrups.Legs.Value > ClosedStirrup.Legs)
        {
            // Only the outer legs resist torsion.
            var oneLeg = sheet.Step("At_s_prov", stirrups.AvS / stirrups.Legs, Source.Geometry, Unit.Mm2PerMm);
            sheet.Check("outer_leg", required.Stirrups, oneLeg, source, moreStirrups);
        }
        else if (stirrups.Legs.Value < ClosedStirrup.Legs)
        {
            var moreLegs = new Remedy(RemedyKind.MoreLegs, site.Zone);
            sheet.RequireAtLeast("closed", stirrups.Legs, ClosedStirrup.Legs, source, moreLegs);
        }

        var spacingSource = code.Cite(TorsionRules.TorsionStirrupSpacingClause);
        var closer = Remedy.CloserStirrups(site.Zone);
        sheet.RequireAtMost("spacing", stirrups.Spacing, required.MaximumSpacing, spacingSource, closer);
    }

    /// <summary>The wall of a hollow section needs enough concrete inside its stirrup.</summary>
    private void CheckDistanceToVoid(TorsionSection section)
    {
        if (!section.IsHollow || !code.Has(TorsionRules.HollowStirrupsClause))
        {
            return;
        }

        var source = code.Cite(TorsionRules.HollowStirrupsClause);
        var stirrup = section.Stirrup();
        var distance = sheet.Step("t_inner", section.Wall() - beam.Materials.Cover - (cage.Ds / 2), Source.Geometry);
        var minimum = sheet.Step("t_inner_min", code.Torsion.MinimumDistanceToVoid(stirrup.Aoh, stirrup.Ph), source);
        sheet.RequireAtLeast("inner_wall", distance, minimum, source, Remedy.LargerSection);
    }

    /// <summary>Side bars take the share of Al that belongs to their part of the perimeter; the top and bottom bars halve the rest.</summary>
    private void CheckBars(TorsionSteel required, Expr areaForTension)
    {
        var source = code.Cite(TorsionRules.TorsionSteelClause);
        var detailing = code.Cite(TorsionRules.TorsionBarsClause);
        var sides = new SideBarSteps(sheet, beam, site.Zone, cage, sideBars);
        var moreSideBars = new Remedy(RemedyKind.MoreSideBars, site.Zone);
        sheet.RequireAtMost("side_spacing", sides.Spacing, Mm(code.Torsion.MaximumBarSpacing), detailing, moreSideBars);

        Expr onSides = 0;
        if (sides.Diameter is { } db)
        {
            var provided = sides.Count * Pi * Sq(db) / 4;
            var share = required.Bars * sides.Count * sides.Spacing / required.Perimeter;
            onSides = sheet.Step("Al_side", Min(provided, share), source);
        }

        var onFace = sheet.Step("Al_face", (required.Bars - onSides) / 2, source);
        Step? minimumDiameter = null;
        if (shear.Stirrups is { } stirrups)
        {
            var diameter = code.Torsion.Method.MinimumBarDiameter(code.Torsion, stirrups.Spacing);
            minimumDiameter = sheet.Step("db_min", diameter, detailing);
        }

        foreach (var face in Faces.Both)
        {
            var faceSheet = sheet.For($"_{face.Key()}", new($"captions.{face.Key()}"));
            CheckFaceArea(faceSheet, face, onFace, areaForTension);
            CheckFaceSpacing(faceSheet, face);
        }

        if (minimumDiameter is not null)
        {
            CheckBarSize(sides, minimumDiameter);
        }
    }

    /// <summary>A face's share of Al adds to what flexure or axial tension needs there.</summary>
    private void CheckFaceArea(Sheet faceSheet, Face face, Step areaForTorsion, Expr areaForTension)
    {
        var source = code.Cite(TorsionRules.TorsionSteelClause);
        var areaForFlexure = zones.Strength(site.Zone, face)?.AsReq ?? 0;
        var larger = areaForTension.Value > areaForFlexure.Value ? areaForTension : areaForFlexure;
        var required = faceSheet.Step("As_total", larger + areaForTorsion, source);
        var provided = faceSheet.Step("As_prov", cage.Area(face), Source.Geometry, Unit.Mm2);
        faceSheet.Check("bars", required, provided, source, Remedy.MoreBars(site.Zone, face));
    }

    /// <summary>A face has a bar in each corner, where it has room for two, and no wide gap between them.</summary>
    private void CheckFaceSpacing(Sheet faceSheet, Face face)
    {
        if (cage.Outer(face) is not { HasSizes: true } outer)
        {
            return;
        }

        var source = code.Cite(TorsionRules.TorsionBarsClause);
        var moreBars = Remedy.MoreBars(site.Zone, face);
        var room = outer.Placed.Room.Width;
        var hasRoomForTwo = room > outer.Db.Value + code.Placing.BasicClearSpacing;
        if (outer.Placed.Layer.Count < code.Torsion.CornerBarsOnFace && hasRoomForTwo)
        {
            faceSheet.RequireAtLeast("corners", outer.Count, code.Torsion.CornerBarsOnFace, source, moreBars);
        }
        else if (room > code.Torsion.MaximumBarSpacing)
        {
            var spacing = cage.RecordWidestPitch(faceSheet, "s_bars", outer);
            faceSheet.RequireAtMost("bar_spacing", spacing, Mm(code.Torsion.MaximumBarSpacing), source, moreBars);
        }
    }

    private void CheckBarSize(SideBarSteps sides, Step minimum)
    {
        var diameters = cage.Layers.SelectMany(layer => layer.Diameters).Append(sides.Diameter);
        var smallest = diameters.OfType<Step>().MinBy(diameter => diameter.Value);
        if (smallest is not null)
        {
            var remedy = RemedyForSmallBar(smallest, minimum, isSideBar: smallest == sides.Diameter);
            sheet.RequireAtLeast("bar_size", smallest, minimum, code.Cite(TorsionRules.TorsionBarsClause), remedy);
        }
    }

    private Remedy RemedyForSmallBar(Step diameter, Step minimum, bool isSideBar)
    {
        // The minimum shrinks with the stirrups' spacing, down to a floor.
        var floor = code.Torsion.SmallestBarDiameter;
        if (minimum.Value > floor && diameter.Value >= floor)
        {
            return Remedy.CloserStirrups(site.Zone);
        }

        if (isSideBar)
        {
            return new Remedy(RemedyKind.LargerSideBars, site.Zone);
        }

        var face = cage.Layers.First(layer => layer.Diameters.Contains(diameter)).Face;
        return Remedy.OtherBarSize(site.Zone, face);
    }
}
