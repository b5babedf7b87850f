using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A zone's strength under one sign of moment. <paramref name="AsReq"/> is zero where no moment acts.</summary>
internal sealed record FlexureResult(
    SteelSteps Steel,
    Step Mn,
    Step PhiMn,
    double Moment,
    Expr AsReq,
    bool NeedsCompressionBars
);

/// <summary>Checks one zone for one sign of moment: strength, and the least and most steel.</summary>
internal sealed class Flexure(Sheet sheet, PreparedBeam beam, Place zone, Face tension, CageSteps cage, Cage provided)
{
    private const double Crushing = SectionSolver.CrushingStrain;

    private readonly Edition code = beam.Code;
    private readonly MaterialSteps materials = beam.Materials;
    private readonly Remedy moreBars = Remedy.MoreBars(zone, tension);
    private readonly Remedy moreCompressionBars = new Remedy(RemedyKind.MoreCompressionBars, zone, tension);

    private bool IsSpecialFrame =>
        beam.Beam.Seismic is { System: SeismicSystem.SRPMK } && code.Has(SeismicRules.SpecialFrameBarsClause);

    /// <summary>Null where the section has no strength of this sign.</summary>
    public FlexureResult? Check(bool withAxial = true)
    {
        (sheet.Group.Tension, sheet.Group.Caption) = (
            tension,
            zone.Kind == PlaceKind.Support && tension == Face.Bottom
                ? new("captions.sagging_near", zone)
                : tension.Bending(zone)
        );
        var mu = beam.Demand.Moment(zone, tension) > 0 ? beam.Demand.RecordMoment(sheet, zone, tension) : null;
        if (cage.On(tension).Count == 0)
        {
            sheet.Remark("remarks.no_bars", new Message($"captions.{tension.Key()}"));
            if (mu is not null)
            {
                sheet.Check(
                    "strength",
                    mu,
                    sheet.Step("phiMn", 0, Source.Statics, Unit.KNm),
                    code.Cite(FlexureRules.DesignStrengthClause),
                    moreBars
                );
            }

            return null;
        }

        var steel = SteelSteps.Record(sheet, beam, cage, tension);
        var trial = new TrialSection(beam, steel.Profile, steel.D.Value, steel.Outermost.Depth.Value, steel.Fy.Value);
        var nu = withAxial ? beam.Demand.RecordAxial(sheet, zone, isTension: true) : null;
        var axial = nu is null ? null : RecordAxial(nu, steel, trial);
        if (nu is not null && axial is null)
        {
            return null;
        }

        var required = mu is null ? null : RecordRequired(mu, steel, trial, axial);
        var strength = new NominalStrength(sheet, beam, steel);
        var nominal = strength.Record(axial);
        if (code.Flexure.TensionControlledStrain(nominal.EpsTy) is { } controlled)
        {
            sheet.IsAtLeast("tension_controlled", nominal.EpsT, controlled, code.Cite(FlexureRules.PhiFlexureClause));
        }

        var phi = sheet.Step(
            "phi",
            code.Flexure.PhiFlexure(nominal.EpsT, nominal.EpsTy),
            code.Cite(FlexureRules.PhiFlexureClause)
        );
        var phiMn = sheet.Step("phiMn", phi * nominal.Mn, code.Cite(FlexureRules.DesignStrengthClause));
        if (mu is not null)
        {
            sheet.Check(
                "strength",
                mu,
                phiMn,
                code.Cite(FlexureRules.DesignStrengthClause),
                phi.Value < code.Flexure.DuctilePhi ? moreCompressionBars : moreBars
            );
        }

        if (axial is not null)
        {
            CheckLeastMoment(steel, axial);
        }

        // A face that no moment reaches needs no least steel, except in a special frame.
        if (mu is not null || IsSpecialFrame || beam.Demand.Moment(zone, tension.Opposite()) == 0)
        {
            CheckMinimum(steel, required);
        }

        var balanced = CheckMaximum(
            steel,
            strength,
            nominal,
            mu is not null || beam.Demand.Moment(zone, tension.Opposite()) == 0
        );
        CheckRedistribution(steel, nominal, balanced);
        var needsCompressionBars = mu is not null && NeedsCompressionSteel(steel, trial, nominal, mu, axial);
        if (needsCompressionBars)
        {
            CheckTies(steel);
        }

        return new(
            steel,
            nominal.Mn,
            phiMn,
            mu?.Value ?? 0,
            mu is null ? 0 : required ?? steel.As,
            needsCompressionBars
        );
    }

    /// <summary>Returns the tension at nominal strength, or null where the bars cannot carry it at all.</summary>
    private Step? RecordAxial(Step nu, SteelSteps steel, TrialSection trial)
    {
        var source = code.Cite(FlexureRules.PhiFlexureClause);
        var pull = Sum(steel.Rows.Select(row => row.Area * row.Yield));
        var capacity = sheet.Step("phiNt", code.Flexure.DuctilePhi * pull, source);
        if (!sheet.RequireBelow("axial", nu, capacity, code.Cite(FlexureRules.DesignStrengthClause), moreBars).Holds)
        {
            return null;
        }

        // φ depends on the strain, which depends on Nu/φ: outside the ductile range the lowest φ is the safe one.
        SteelLayer[] layers = [.. steel.Rows.Select(row => row.Values)];
        var isDuctile =
            trial.PhiAt(trial.Solve(layers, nu.Value / code.Flexure.DuctilePhi).C) >= code.Flexure.DuctilePhi;
        var lowest = code.Flexure.PhiFlexure(0, 1).Value;
        return sheet.Step(
            "Nn",
            nu / (isDuctile || nu.Value / lowest >= pull.Value ? code.Flexure.DuctilePhi : lowest),
            source
        );
    }

    // Under tension, steel that lies mostly at one face needs a moment to be in equilibrium at all.
    private void CheckLeastMoment(SteelSteps steel, Step axial)
    {
        var h = beam.Section.Height.Value;
        SteelLayer[] flipped = [.. steel.Rows.Select(row => row.Values with { Depth = h - row.Depth.Value })];
        var deepest = flipped.Max(layer => layer.Depth);
        var opposite = new TrialSection(beam, cage.Layout.Concrete.From(tension), deepest, deepest, steel.Fy.Value)
            .Solve(flipped, axial.Value)
            .Mn;
        if (opposite < 0)
        {
            var least = sheet.Solved(
                "M_least",
                -opposite * code.Flexure.DuctilePhi,
                Unit.KNm,
                code.Cite(FlexureRules.StrainCompatibilityClause),
                [axial, steel.As]
            );
            var acting = sheet.Solved("Mu_min", beam.Demand.LeastMoment(zone, tension), Unit.KNm, Source.Statics, []);
            sheet.RequireAtLeast(
                "least_moment",
                acting,
                least,
                code.Cite(FlexureRules.DesignStrengthClause),
                Remedy.MoreBars(zone, tension.Opposite())
            );
        }
    }

    private Step? RecordRequired(Step mu, SteelSteps steel, TrialSection trial, Step? axial)
    {
        var source = code.Cite(FlexureRules.DesignStrengthClause);
        var alone = trial.SteelFor(mu.Value, axial?.Value ?? 0, []);
        if (
            alone is var (_, c)
            && axial is null
            && beam.Section.WidthAt(tension.Opposite()) is { } b
            && materials.Beta1.Value * c <= steel.Profile.UniformDepth
            && trial.PhiAt(c) >= code.Flexure.DuctilePhi
            && materials.Es.Value * Crushing * (steel.D.Value - c) / c >= steel.Fy.Value
        )
        {
            var rn = sheet.Step("Rn", mu / (code.Flexure.DuctilePhi * b * Sq(steel.D)), source);
            return sheet.Step(
                "As_req",
                0.85 * materials.Fc * b * steel.D / steel.Fy * (1 - Sqrt(1 - (2 * rn / (0.85 * materials.Fc)))),
                source
            );
        }

        var found = alone
            ?? trial.SteelFor(mu.Value, axial?.Value ?? 0, [.. steel.OppositeRows.Select(row => row.Values)]);
        if (alone is null)
        {
            sheet.Remark(found is null ? "remarks.no_steel_suffices" : "remarks.needs_compression_steel");
        }

        return found is var (area, _)
            ? sheet.Solved("As_req", area, Unit.Mm2, source, [mu, steel.D, steel.Fy, materials.Fc])
            : null;
    }

    private void CheckMinimum(SteelSteps steel, Step? required)
    {
        var source = code.Cite(FlexureRules.MinimumSteelClause);
        var bw = WebWidths.Record(sheet, beam, steel, lessVoids: false);
        var (flange, isDeterminate) = (beam.Section.FlangeAt(tension)?.Width, beam.Demand.IsDeterminate(zone));
        var least = sheet.Step(
            "As_min",
            code.Flexure.MinimumSteel(materials.Fc, steel.Fy, bw, steel.D, isDeterminate == true ? flange : null),
            source
        );
        if (
            flange is not null
            && isDeterminate is null
            && code.Flexure.MinimumSteel(materials.Fc, steel.Fy, bw, steel.D, flange).Value is var more
            && more > Math.Max(least.Value, steel.As.Value)
        )
        {
            sheet.Book.Warn("warnings.determinate_flange", new Amount(more, Unit.Mm2));
        }

        if (
            steel.As.Value < least.Value * (1 - 1e-9)
            && required is not null
            && !IsSpecialFrame
            && 4 * required.Value / 3 < least.Value
        )
        {
            source = code.Cite(FlexureRules.MinimumSteelWaiverClause);
            least = sheet.Step("As_waived", Min(least, Fraction(4, 3) * required), source);
        }

        sheet.RequireAtLeast("minimum", steel.As, least, source, moreBars);
    }

    /// <summary>Returns the balanced steel, where the edition limits by it.</summary>
    private Step? CheckMaximum(SteelSteps steel, NominalStrength strength, Nominal nominal, bool applies)
    {
        var source = code.Cite(FlexureRules.MaximumSteelClause);
        if (!applies && beam.Beam.Seismic is null)
        {
            return null;
        }

        if (code.Flexure.LeastTensileStrain(nominal.EpsTy) is { } least)
        {
            sheet.RequireAtLeast(
                "ductility",
                nominal.EpsT,
                least is Constant ? least : sheet.Step("eps_min", least, source),
                source,
                moreCompressionBars
            );
            return null;
        }

        var cb = sheet.Step("cb", Crushing / (Crushing + nominal.EpsTy) * steel.D, source);
        var ab = sheet.Step("ab", materials.Beta1 * cb, code.Cite(FlexureRules.StressBlockClause));
        var balanced = sheet.Step("Asb", 0.85 * materials.Fc * strength.BlockOf(ab, "b").Area / steel.Fy, source);
        var relief = steel
            .OppositeRows.Where(row => row.Depth.Value < cb.Value)
            .Select(row =>
                row.Area
                * sheet
                    .For(row.Layer.Suffix, row.Layer.Caption)
                    .Step("fsb", Min(materials.Es * Crushing * (cb - row.Depth) / cb, row.Yield), source)
                / steel.Fy
            );
        sheet.RequireAtMost(
            "ductility",
            steel.As,
            sheet.Step("As_max", (code.Flexure.BalancedShare * balanced) + Sum(relief), source),
            source,
            moreCompressionBars
        );
        return balanced;
    }

    private void CheckRedistribution(SteelSteps steel, Nominal nominal, Step? balanced)
    {
        if (
            beam.Beam.Line is not { Redistribution: > 0 } line
            || zone.Kind != PlaceKind.Support
            || beam.Demand.Moment(zone, tension) == 0
            || !line.IsContinuousAt(zone.Index)
            || (line.Supports[zone.Index].Kind == SupportKind.Pin && beam.Demand.IsDeterminate(zone) == true)
            || tension != Face.Top
        )
        {
            return;
        }

        if (!code.Has(FlexureRules.RedistributionClause))
        {
            sheet.Book.LeaveIncomplete("skip.doubtful", FlexureRules.RedistributionClause.Title, code.Name);
            return;
        }

        var source = code.Cite(FlexureRules.RedistributionClause);
        var limit = code.Flexure.RedistributionLimit(nominal.EpsT, () =>
            (steel.As - Sum(steel.OppositeRows.Select(row => row.Area))) / balanced!
        );
        sheet.RequireAtMost(
            "redistribution",
            sheet.Given("r", line.Redistribution, Unit.None),
            sheet.Step("r_max", limit, source),
            source,
            moreCompressionBars
        );
    }

    private static bool NeedsCompressionSteel(
        SteelSteps steel,
        TrialSection trial,
        Nominal nominal,
        Step mu,
        Step? axial
    )
    {
        SteelLayer[] alone =
        [
            .. steel
                .Rows.Where(row => row.Layer.Face == steel.Tension || row.Depth.Value >= nominal.C.Value)
                .Select(row => row.Values),
        ];
        if (alone.Length == steel.Rows.Count || alone.Sum(layer => layer.Area * layer.Yield) <= (axial?.Value ?? 0))
        {
            return false;
        }

        var (c, mn) = trial.Solve(alone, axial?.Value ?? 0);
        return c > trial.DeepestAxis || trial.PhiAt(c) * mn < mu.Value;
    }

    private void CheckTies(SteelSteps steel)
    {
        var source = code.Cite(PlacingRules.CompressionTiesClause);
        var smallest = steel.OppositeRows.SelectMany(row => row.Layer.Diameters).MinBy(db => db.Value);
        if (smallest is null || (provided.Stirrups is null && !cage.Ds.IsZero))
        {
            sheet.Book.Skip("skip.compression_ties");
            return;
        }

        sheet.Remark("remarks.compression_ties");
        if (provided.Stirrups is not { } ties)
        {
            sheet.RequireAtLeast("ties", sheet.Given("legs", 0, Unit.None, "n_legs"), 2, source);
            return;
        }

        var least = beam.Section.WebWidth ?? (Expr)Mm(Math.Round(cage.Layout.Concrete.Outline.Across.Width));
        var largest = sheet.Step(
            "s_ties",
            Min(16 * smallest, 48 * cage.Ds, least, beam.Section.Height),
            source,
            symbol: "s_max"
        );
        sheet.RequireAtMost(
            "ties",
            sheet.Provided("s", ties.Spacing, Unit.Mm, beam.Beam.Zones[zone].Stirrups.Spacing is not null),
            largest,
            source,
            Remedy.CloserStirrups(zone)
        );
    }
}
