using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Codes.Placing;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// The minimum and maximum steel, the ductility that redistribution needs, and the ties round compression bars.
/// </summary>
internal sealed partial class Flexure
{
    /// <summary>The name of the step for As,min.</summary>
    public const string MinimumSteelStep = "As_min";

    /// <summary>The name of the step for As,min where the waiver lowers it.</summary>
    public const string WaivedMinimumStep = "As_waived";

    /// <summary>The name of the check on ties round compression bars.</summary>
    public const string TiesCheck = "ties";

    /// <summary>Steel that is short of As,min by less than this share meets it.</summary>
    private const double AreaTolerance = 1e-9;

    /// <summary>A tie goes round the bars, so it has a leg on each side.</summary>
    private const int LegsOfTie = 2;

    /// <summary>A beam that only sways with a special frame has the same least steel as one of the frame.</summary>
    private bool IsSpecialFrame =>
        (beam.Beam.Seismic is { System: SeismicSystem.SRPMK } || beam.Beam.DriftFactor is not null)
        && code.Has(SeismicRules.SpecialFrameBarsClause);

    /// <summary>Sway does not bend it. It keeps a special frame's least steel for its web, and may waive what its flange adds.</summary>
    private bool IsCantileverOfBuilding => beam.Beam.Forces is { IsOfBuilding: true, IsCantilever: true };

    private void CheckSteelLimits(SteelSteps steel, NominalState nominal, Step? required, bool hasMoment)
    {
        // A face that only the other sign of moment reaches has no limits, except in a seismic frame.
        // One that is pulled only away from this section is held to the minimum there, by the check along the beam.
        var isUnloaded = !beam.Demand.IsPulled(zone, tension) && !beam.Demand.IsPulled(zone, tension.Opposite());

        // Where only the capacity is asked for, the lighter face may be there just to hang the stirrups.
        var isLighterFace = beam.Beam.GivesCapacity && cage.AreaOn(tension) < cage.AreaOn(tension.Opposite());
        var mayBeInTension = hasMoment || (isUnloaded && !isLighterFace);
        if (isLighterFace && !IsSpecialFrame)
        {
            sheet.Remark("remarks.lighter_face");
        }

        if (mayBeInTension || IsSpecialFrame)
        {
            CheckMinimumSteel(steel, required);
        }

        Step? balanced = null;
        if (mayBeInTension || beam.Beam.Seismic is not null)
        {
            balanced = CheckMaximumSteel(steel, nominal);
        }

        CheckRedistribution(steel, nominal, balanced);
    }

    /// <summary>The flange at the face in tension; of beams that share the design, the widest.</summary>
    private Expr? WidestFlange() =>
        beam.Beam.Forces?.WidestSection?[tension]?.Width is { } widest
            ? Mm(Math.Round(widest.Value))
            : beam.Section.FlangeAt(tension)?.Width;

    private void CheckMinimumSteel(SteelSteps steel, Step? required)
    {
        var source = code.Cite(FlexureRules.MinimumSteelClause);
        var bw = WebWidths.Record(sheet, beam, steel, lessVoids: false);
        var flangeWidth = WidestFlange();
        var isDeterminate = beam.Demand.IsDeterminate(zone);
        var bf = isDeterminate == true ? flangeWidth : null;
        var minimum = sheet.Step(MinimumSteelStep, rules.MinimumSteel(Fc, steel.Fy, bw, steel.D, bf), source);

        // Given forces do not say whether the beam is determinate, in which case its flange would ask for more.
        if (flangeWidth is not null && isDeterminate is null)
        {
            var ifDeterminate = rules.MinimumSteel(Fc, steel.Fy, bw, steel.D, flangeWidth).Value;
            if (ifDeterminate > Math.Max(minimum.Value, steel.As.Value))
            {
                sheet.Book.Warn("warnings.determinate_flange", new Amount(ifDeterminate, Unit.Mm2));
            }
        }

        var fallsShort = steel.As.Value < minimum.Value * (1 - AreaTolerance);
        var mayWaive = !IsSpecialFrame || (bf is not null && IsCantileverOfBuilding);
        if (fallsShort && required is not null && mayWaive && rules.WaiverLowersMinimum(minimum, required))
        {
            source = code.Cite(FlexureRules.MinimumSteelWaiverClause);
            var waived = rules.WaivedMinimumSteel(minimum, required);
            if (IsSpecialFrame)
            {
                waived = Max(waived, rules.MinimumSteel(Fc, steel.Fy, bw, steel.D, null));
            }

            minimum = sheet.Step(WaivedMinimumStep, waived, source);
        }

        sheet.RequireAtLeast("minimum", steel.As, minimum, source, moreBars);
    }

    /// <summary>
    /// Checks ductility. Returns the balanced steel where the edition limits by it, and null where it limits the
    /// strain.
    /// </summary>
    private Step? CheckMaximumSteel(SteelSteps steel, NominalState nominal)
    {
        var minimumStrain = rules.MinimumTensileStrain(nominal.EpsTy);
        if (minimumStrain is null)
        {
            return CheckAgainstBalancedSteel(steel, nominal);
        }

        // A bare number needs no line of its own.
        var source = code.Cite(FlexureRules.MaximumSteelClause);
        if (minimumStrain is not Constant)
        {
            minimumStrain = sheet.Step("eps_min", minimumStrain, source);
        }

        sheet.RequireAtLeast("ductility", nominal.EpsT, minimumStrain, source, moreCompressionBars);
        return null;
    }

    /// <summary>Returns Asb, the steel that yields just as the concrete crushes.</summary>
    private Step CheckAgainstBalancedSteel(SteelSteps steel, NominalState nominal)
    {
        var source = code.Cite(FlexureRules.MaximumSteelClause);
        var epsCu = rules.CrushingStrain;
        var cb = sheet.Step("cb", epsCu / (epsCu + nominal.EpsTy) * steel.D, source);
        var ab = sheet.Step("ab", beam.Materials.Beta1 * cb, code.Cite(FlexureRules.StressBlockClause));
        var block = new CompressionBlock(beam.Section, steel).Record(sheet.For("b"), ab);
        var balanced = sheet.Step("Asb", rules.BlockStress * Fc * block.Area / steel.Fy, source);

        // The steel that compression bars balance is added in full.
        Expr balancedByBars = 0;
        foreach (var row in steel.OppositeRows.Where(row => row.Depth.Value < cb.Value))
        {
            var layerSheet = sheet.For(row.Layer.Suffix, row.Layer.Caption);
            var stress = layerSheet.Step(
                "fsb",
                Min(beam.Materials.Es * epsCu * (cb - row.Depth) / cb, row.Yield),
                source
            );
            balancedByBars += row.Area * stress / steel.Fy;
        }

        var maximum = sheet.Step("As_max", (rules.BalancedShare * balanced) + balancedByBars, source);
        sheet.RequireAtMost("ductility", steel.As, maximum, source, moreCompressionBars);
        return balanced;
    }

    private void CheckRedistribution(SteelSteps steel, NominalState nominal, Step? balanced)
    {
        if (beam.Beam.Line is not { Redistribution: > 0 } line || !IsRedistributed(line))
        {
            return;
        }

        if (!code.Has(FlexureRules.RedistributionClause))
        {
            sheet.Book.LeaveIncomplete("skip.doubtful", FlexureRules.RedistributionClause.Title, code.Name);
            return;
        }

        Expr NetRatioOverBalanced() => (steel.As - Sum(steel.OppositeRows.Select(row => row.Area))) / balanced!;

        var source = code.Cite(FlexureRules.RedistributionClause);
        var share = sheet.Given("r", line.Redistribution, Unit.None);
        var maximumShare = sheet.Step("r_max", rules.RedistributionLimit(nominal.EpsT, NetRatioOverBalanced), source);
        sheet.RequireAtMost("redistribution", share, maximumShare, source, moreCompressionBars);
    }

    /// <summary>Only hogging at a continuous support is redistributed, and not where statics alone fix it.</summary>
    private bool IsRedistributed(BeamLine line)
    {
        var hogsAtSupport =
            zone.Kind == PlaceKind.Support && tension == Face.Top && beam.Demand.Moment(zone, tension) != 0;
        if (!hogsAtSupport || !line.IsContinuousAt(zone.Index))
        {
            return false;
        }

        var isFixedByStatics =
            line.Supports[zone.Index].Kind == SupportKind.Pin && beam.Demand.IsDeterminate(zone) == true;
        return !isFixedByStatics;
    }

    /// <summary>
    /// Whether the section, without the bars that are in compression, would be too brittle or too weak.
    /// </summary>
    private static bool NeedsCompressionBars(
        SteelSteps steel,
        TrialSection trial,
        NominalState nominal,
        Step mu,
        double axialTension
    )
    {
        bool IsInTension(SteelRow row) => row.Layer.Face == steel.Tension || row.Depth.Value >= nominal.C.Value;

        var tensionBars = steel.Rows.Where(IsInTension).Select(row => row.Values).ToArray();
        var hasCompressionBars = tensionBars.Length < steel.Rows.Count;
        if (!hasCompressionBars || tensionBars.Sum(layer => layer.Area * layer.Yield) <= axialTension)
        {
            return false;
        }

        var alone = trial.Solve(tensionBars, axialTension);
        return alone.C > trial.DeepestAxis || trial.PhiAt(alone.C) * alone.Mn < mu.Value;
    }

    private void CheckTies(SteelSteps steel)
    {
        var source = code.Cite(PlacingRules.CompressionTiesClause);
        var smallestBar = steel.OppositeRows.SelectMany(row => row.Layer.Diameters).MinBy(db => db.Value);
        var areStirrupsUnknown = provided.Stirrups is null && !cage.Ds.IsZero;
        if (smallestBar is null || areStirrupsUnknown)
        {
            sheet.Book.Skip("skip.compression_ties");
            return;
        }

        sheet.Remark("remarks.compression_ties");
        if (provided.Stirrups is not { } ties)
        {
            var legs = sheet.Given("legs", 0, Unit.None, "n_legs");
            sheet.RequireAtLeast(TiesCheck, legs, LegsOfTie, source);
            return;
        }

        var b = beam.Section.WebWidth ?? Mm(Math.Round(cage.Layout.Concrete.Outline.Across.Width));
        var limit = code.Placing.MaximumTieSpacing(smallestBar, cage.Ds, b, beam.Section.Height);
        var maximumSpacing = sheet.Step("s_ties", limit, source, symbol: "s_max");
        var isGiven = beam.Beam.Zones[zone].Stirrups.Spacing is not null;
        var spacing = sheet.Provided("s", ties.Spacing, Unit.Mm, isGiven);
        sheet.RequireAtMost(TiesCheck, spacing, maximumSpacing, source, Remedy.CloserStirrups(zone));
        CheckTiesHold(steel, ties);
    }

    /// <summary>The ties are closed, thick enough, and hold the bars in compression.</summary>
    private void CheckTiesHold(SteelSteps steel, Stirrups ties)
    {
        var source = code.Cite(PlacingRules.HeldBarsClause);
        if (ties.Legs < LegsOfTie)
        {
            sheet.RequireAtLeast("closed_ties", sheet.Given("legs", ties.Legs, Unit.None, "n_legs"), LegsOfTie, source);
            return;
        }

        var minimum = code.Placing.MinimumTieDiameter(steel.OppositeRows.Max(row => row.Layer.Db.Value));
        var larger = new Remedy(RemedyKind.LargerStirrups, zone);
        sheet.RequireAtLeast("tie_size", cage.Ds, minimum, code.Cite(PlacingRules.TieSizeClause), larger);
        HeldBars.Check(sheet, beam, cage, zone, ties.Legs, tension.Opposite(), source);
    }
}
