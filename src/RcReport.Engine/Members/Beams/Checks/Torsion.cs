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
    private const double WidestBarSpacing = 300;

    private readonly PreparedBeam beam = zones.Beam;
    private readonly Edition code = zones.Beam.Code;
    private readonly CageSteps cage = shear.Steel.Cage;
    private readonly BarSet? side = zones.Cages[site.Zone].Side;
    private readonly Remedy moreStirrups = Remedy.MoreStirrups(site.Zone);

    public void Check(Step tu)
    {
        var section = new TorsionSection(sheet, beam, cage, beam.Demand.RecordAxial(sheet, site.Zone, isTension: true));
        if (code.Torsion.Method.Limits(sheet, code.Torsion, section, shear.Phi) is not var (threshold, cracking))
        {
            sheet.Book.LeaveIncomplete("skip.torsion_shape");
            return;
        }

        if (sheet.IsAtMost("negligible", tu, threshold, code.Cite(TorsionRules.TorsionThresholdClause)))
        {
            return;
        }

        if (section.CentreLine is null)
        {
            sheet.Book.LeaveIncomplete("skip.torsion_shape");
            return;
        }

        sheet.Remark(
            beam.Beam.HasCompatibilityTorsion ? "remarks.compatibility_torsion" : "remarks.equilibrium_torsion"
        );
        var design = beam.Beam.HasCompatibilityTorsion
            ? sheet.Step("Tu_design", Min(tu, cracking()), code.Cite(TorsionRules.CompatibilityTorsionClause))
            : tu;
        var yields = cage
            .Layers.Select(layer => beam.Materials.YieldOf(layer.Placed.Layer))
            .Concat(side is { } set ? [beam.Materials.YieldOf(set.Size)] : []);
        var fy = Capped(yields.MinBy(yield => yield.Value)!, code.Materials.MaximumStirrupYield);
        var steel = code.Torsion.Method.Design(
            sheet,
            code.Torsion,
            section,
            design,
            new(shear.Vu, shear.Vc, shear.Bw, shear.Steel.D, fy, shear.Fyt, shear.Phi, Remedy.LargerSection)
        );
        CheckStirrups(steel, section);
        CheckBars(steel, section.Tension is { } nu ? nu / (2 * code.Flexure.DuctilePhi * fy) : 0);
    }

    private void CheckStirrups(TorsionSteel steel, TorsionSection section)
    {
        var source = code.Cite(TorsionRules.TorsionSteelClause);
        var forShear = sheet.Step(
            "Av_s_req",
            (Floored((shear.Vu / shear.Phi) - steel.Vc, 0) / (shear.Fyt * shear.Steel.D)) + shear.Hanger,
            code.Cite(ShearRules.StirrupShearClause),
            Unit.Mm2PerMm
        );
        var needed = sheet.Step("Avt_s_req", forShear + (2 * steel.Stirrups), source, Unit.Mm2PerMm);
        var provided = shear.Stirrups?.AvS ?? (Expr)0;
        sheet.Check("stirrups", needed, provided, source, moreStirrups);
        var least = code.Cite(TorsionRules.MinimumTorsionStirrupsClause);
        sheet.RequireAtLeast(
            "minimum",
            provided,
            sheet.Step(
                "Avt_s_min",
                code.Shear.MinimumStirrups(beam.Materials.Fc, shear.Bw, shear.Fyt),
                least,
                Unit.Mm2PerMm
            ),
            least,
            moreStirrups
        );
        if (shear.Stirrups is not { } stirrups)
        {
            return;
        }

        if (stirrups.Legs.Value > 2)
        {
            sheet.Check(
                "outer_leg",
                steel.Stirrups,
                sheet.Step("At_s_prov", provided / stirrups.Legs, Source.Geometry, Unit.Mm2PerMm),
                source,
                moreStirrups
            );
        }
        else if (stirrups.Legs.Value < 2)
        {
            sheet.RequireAtLeast("closed", stirrups.Legs, 2, source, new Remedy(RemedyKind.MoreLegs, site.Zone));
        }

        var detailing = code.Cite(TorsionRules.TorsionStirrupSpacingClause);
        sheet.RequireAtMost(
            "spacing",
            stirrups.Spacing,
            steel.LargestSpacing,
            detailing,
            Remedy.CloserStirrups(site.Zone)
        );
        if (section.IsHollow && code.Has(TorsionRules.HollowStirrupsClause))
        {
            var (aoh, ph, _, _) = section.Stirrup();
            var inner = sheet.Step("t_inner", section.Wall() - beam.Materials.Cover - (cage.Ds / 2), Source.Geometry);
            var rule = code.Cite(TorsionRules.HollowStirrupsClause);
            sheet.RequireAtLeast(
                "inner_wall",
                inner,
                sheet.Step("t_inner_min", 0.5 * aoh / ph, rule),
                rule,
                Remedy.LargerSection
            );
        }
    }

    /// <summary>Side bars take the share of Al that belongs to their part of the perimeter; the top and bottom bars halve the rest, and any axial tension.</summary>
    private void CheckBars(TorsionSteel steel, Expr forTension)
    {
        var (source, detailing) = (
            code.Cite(TorsionRules.TorsionSteelClause),
            code.Cite(TorsionRules.TorsionBarsClause)
        );
        var sides = new SideBarSteps(sheet, beam, site.Zone, cage, side);
        sheet.RequireAtMost(
            "side_spacing",
            sides.Spacing,
            Mm(WidestBarSpacing),
            detailing,
            new Remedy(RemedyKind.MoreSideBars, site.Zone)
        );
        var onSides = sides.Diameter is { } db
            ? sheet.Step(
                "Al_side",
                Min(sides.Count * Pi * Sq(db) / 4, steel.Bars * sides.Count * sides.Spacing / steel.Perimeter),
                source
            )
            : (Expr)0;
        var onFace = sheet.Step("Al_face", (steel.Bars - onSides) / 2, source);
        var least = shear.Stirrups is null
            ? null
            : sheet.Step("db_min", code.Torsion.Method.LeastBar(shear.Stirrups.Spacing), detailing);
        foreach (var face in Faces.Both)
        {
            var (own, remedy) = (
                sheet.For($"_{face.Key()}", new($"captions.{face.Key()}")),
                Remedy.MoreBars(site.Zone, face)
            );
            var forFlexure = zones.Strength(site.Zone, face)?.AsReq ?? 0;
            var needed = own.Step(
                "As_total",
                (forTension.Value > forFlexure.Value ? forTension : forFlexure) + onFace,
                source
            );
            own.Check("bars", needed, own.Step("As_prov", cage.Area(face), Source.Geometry, Unit.Mm2), source, remedy);
            if (cage.Outer(face) is not { HasSizes: true } outer)
            {
                continue;
            }

            if (outer.Placed.Layer.Count < 2 && outer.Placed.Room.Width > outer.Db.Value + 25)
            {
                own.RequireAtLeast("corners", outer.Count, 2, detailing, remedy);
            }
            else if (outer.Placed.Room.Width > WidestBarSpacing)
            {
                var spacing = own.Step(
                    "s_bars",
                    (cage.WidthFor(own, outer) - outer.Db) / (outer.Count - 1),
                    Source.Geometry
                );
                own.RequireAtMost("bar_spacing", spacing, Mm(WidestBarSpacing), detailing, remedy);
            }
        }

        var smallest = cage
            .Layers.SelectMany(layer => layer.Diameters)
            .Append(sides.Diameter)
            .OfType<Step>()
            .MinBy(diameter => diameter.Value);
        if (least is not null && smallest is not null)
        {
            // The least bar shrinks with the stirrups' spacing, down to a floor.
            var remedy =
                least.Value > 10 && smallest.Value >= 10 ? Remedy.CloserStirrups(site.Zone)
                : smallest == sides.Diameter ? new Remedy(RemedyKind.LargerSideBars, site.Zone)
                : Remedy.OtherBarSize(site.Zone, cage.Layers.First(layer => layer.Diameters.Contains(smallest)).Face);
            sheet.RequireAtLeast("bar_size", smallest, least, detailing, remedy);
        }
    }
}
