using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>A zone's strength under one sign of moment.</summary>
/// <param name="Steel">The bars under that sign.</param>
/// <param name="Nominal">The section at its nominal strength.</param>
/// <param name="PhiMn">The design strength.</param>
/// <param name="Moment">The size of the factored moment, N·mm; zero where none acts.</param>
/// <param name="AsReq">The tension steel that the moment requires; zero where none acts.</param>
/// <param name="NeedsCompressionBars">
/// Without the bars in compression, the section would be too weak or too brittle.
/// </param>
internal sealed record FlexureResult(
    SteelSteps Steel,
    NominalState Nominal,
    Step PhiMn,
    double Moment,
    Expr AsReq,
    bool NeedsCompressionBars
)
{
    /// <summary>About a level axis, which gives the most: for rules in which a strength makes a demand.</summary>
    public Step Mn => Nominal.Mn;

    /// <summary>φMn about the inclined axis of a section that no slab holds, over that about a level one.</summary>
    public double InclinedShare { get; init; } = 1;
}

/// <summary>
/// Checks one zone for one sign of moment. This file has its strength; the others have the axis that it bends
/// about, the limits on its steel, and what axial tension adds.
/// Moments are sizes, in N·mm, and <paramref name="tension"/> gives their sign.
/// </summary>
internal sealed partial class Flexure(
    Sheet sheet,
    PreparedBeam beam,
    Place zone,
    Face tension,
    CageSteps cage,
    Cage provided
)
{
    /// <summary>The family of the groups that hold these checks.</summary>
    public const string Family = "flexure";

    /// <summary>The name of the step for As,req.</summary>
    public const string RequiredSteelStep = "As_req";

    private readonly Edition code = beam.Code;
    private readonly FlexureRules rules = beam.Code.Flexure;
    private readonly Remedy moreBars = Remedy.MoreBars(zone, tension);
    private readonly Remedy moreCompressionBars = new(RemedyKind.MoreCompressionBars, zone, tension);

    private Step Fc => beam.Materials.Fc;

    /// <summary>Records the checks. Returns null where the section has no strength of this sign.</summary>
    /// <param name="withAxial">False to leave out any axial tension.</param>
    public FlexureResult? Check(bool withAxial = true)
    {
        var isSaggingAtSupport = zone.Kind == PlaceKind.Support && tension == Face.Bottom;
        sheet.Group.Tension = tension;
        sheet.Group.Caption = isSaggingAtSupport ? new Message("captions.sagging_near", zone) : tension.Bending(zone);

        var mu = RecordMoment();
        if (cage.On(tension).Count == 0)
        {
            CheckWithoutBars(mu);
            return null;
        }

        var steel = SteelSteps.Record(sheet, beam, cage, tension);
        var trial = new TrialSection(beam, steel.Profile, steel.D.Value, steel.Outermost.Depth.Value, steel.Fy.Value);
        var nu = RecordFactoredTension(withAxial);
        if (nu is null)
        {
            return CheckSection(steel, trial, mu, nn: null);
        }

        var carriesTension = CheckTension(steel, nu).Holds;
        if (!carriesTension)
        {
            return null;
        }

        var nn = RecordNominalTension(steel, trial, nu);
        return CheckSection(steel, trial, mu, nn);
    }

    /// <summary>Mu; null where no moment of this sign acts.</summary>
    private Step? RecordMoment()
    {
        if (beam.Demand.Moment(zone, tension) > 0)
        {
            return beam.Demand.RecordMoment(sheet, zone, tension);
        }

        return null;
    }

    private void CheckWithoutBars(Step? mu)
    {
        sheet.Remark("remarks.no_bars", new Message($"captions.{tension.Key()}"));
        if (mu is not null)
        {
            var phiMn = sheet.Step("phiMn", 0, Source.Statics, Unit.KNm);
            sheet.Check("strength", mu, phiMn, code.Cite(FlexureRules.DesignStrengthClause), moreBars);
        }
    }

    /// <summary>
    /// The checks in the order in which they are printed. <paramref name="nn"/> is the axial tension at nominal
    /// strength.
    /// </summary>
    private FlexureResult CheckSection(SteelSteps steel, TrialSection trial, Step? mu, Step? nn)
    {
        var isFree = InclinedStrength.AppliesTo(beam.Section.Shape, cage.Layout.Concrete);
        var bending = isFree ? BendFreely(steel, trial, mu, nn) : BendLevel(steel, trial, mu, nn);
        if (nn is not null)
        {
            CheckMinimumMoment(steel, nn);
        }

        CheckSteelLimits(steel, bending.Actual, bending.Required, hasMoment: mu is not null);
        var result = new FlexureResult(
            steel,
            bending.Level,
            bending.PhiMn,
            Moment: 0,
            AsReq: 0,
            NeedsCompressionBars: false
        )
        {
            InclinedShare = bending.InclinedShare,
        };
        if (mu is null)
        {
            return result;
        }

        var needsCompressionBars = NeedsCompressionBars(
            steel,
            trial,
            bending.Level,
            bending.LevelMoment!,
            nn?.Value ?? 0
        );
        if (needsCompressionBars)
        {
            CheckTies(steel);
        }

        return result with
        {
            Moment = mu.Value,
            AsReq = bending.Required ?? steel.As,
            NeedsCompressionBars = needsCompressionBars,
        };
    }

    /// <summary>
    /// As,req, with the help of the other face's bars where it needs them; null where no area would do.
    /// </summary>
    private Step? RecordRequiredSteel(SteelSteps steel, TrialSection trial, Step mu, Step? nn)
    {
        var source = code.Cite(FlexureRules.DesignStrengthClause);
        var axialTension = nn?.Value ?? 0;
        var found = trial.SteelFor(mu.Value, axialTension, otherBars: []);
        if (found is null)
        {
            found = trial.SteelFor(mu.Value, axialTension, [.. steel.OppositeRows.Select(row => row.Values)]);
            sheet.Remark(found is null ? "remarks.no_steel_suffices" : "remarks.needs_compression_steel");
        }
        else if (nn is null && IsDuctileRectangle(steel, trial, found.Value.C))
        {
            return RecordRequiredSteelOfRectangle(steel, mu);
        }

        if (found is null)
        {
            return null;
        }

        return sheet.Solved(RequiredSteelStep, found.Value.Area, Unit.Mm2, source, [mu, steel.D, steel.Fy, Fc]);
    }

    private bool IsDuctileRectangle(SteelSteps steel, TrialSection trial, double c)
    {
        var hasWidth = beam.Section.WidthAt(tension.Opposite()) is not null;
        var a = beam.Materials.Beta1.Value * c;
        return hasWidth && a <= steel.Profile.UniformDepth && trial.IsDuctileAt(c);
    }

    /// <summary>The textbook's formula, for a rectangular block and steel that yields.</summary>
    private Step RecordRequiredSteelOfRectangle(SteelSteps steel, Step mu)
    {
        var source = code.Cite(FlexureRules.DesignStrengthClause);
        var b = beam.Section.WidthAt(tension.Opposite())!;
        var d = steel.D;
        var blockStress = rules.BlockStress * Fc;
        var rn = sheet.Step("Rn", mu / (rules.DuctilePhi * b * Sq(d)), source);
        return sheet.Step(
            RequiredSteelStep,
            blockStress * b * d / steel.Fy * (1 - Sqrt(1 - (2 * rn / blockStress))),
            source
        );
    }

    /// <summary>Records φ and φMn, and checks them against any moment. Returns φMn.</summary>
    private Step CheckStrength(NominalState nominal, Step? mu)
    {
        var phiClause = code.Cite(FlexureRules.PhiFlexureClause);
        var strengthClause = code.Cite(FlexureRules.DesignStrengthClause);
        if (rules.TensionControlledStrain(nominal.EpsTy) is { } controlledStrain)
        {
            sheet.IsAtLeast("tension_controlled", nominal.EpsT, controlledStrain, phiClause);
        }

        var phi = sheet.Step("phi", rules.PhiFlexure(nominal.EpsT, nominal.EpsTy), phiClause);
        var phiMn = sheet.Step("phiMn", phi * nominal.Mn, strengthClause);
        if (mu is not null)
        {
            var remedy = phi.Value < rules.DuctilePhi ? moreCompressionBars : moreBars;
            sheet.Check("strength", mu, phiMn, strengthClause, remedy);
        }

        return phiMn;
    }
}
