using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// Adds creep and shrinkage to a span's immediate deflections, and checks them against the code's limits.
/// </summary>
/// <param name="beam">The beam.</param>
/// <param name="sustained">The share of the live load that stays.</param>
/// <param name="timeFactor">ξ, for how long it stays.</param>
/// <param name="isRoof">The beam carries a flat roof, not a floor.</param>
/// <param name="isFragile">It carries something that a large deflection is likely to damage.</param>
internal sealed class DeflectionLimits(PreparedBeam beam, Step sustained, Step timeFactor, bool isRoof, bool isFragile)
{
    /// <summary>The load is taken to stay five years, by when creep has run its course.</summary>
    private const double UsualMonths = 60;

    /// <summary>The share of the live load that stays.</summary>
    public Step Sustained => sustained;

    /// <summary>
    /// Records what holds for every span: how much load stays and for how long, and which limits apply.
    /// </summary>
    public static DeflectionLimits Record(
        Worksheet book,
        PreparedBeam beam,
        DeflectionOptions options,
        IReadOnlyList<LoadCase> cases
    )
    {
        var sheet = book.Open("service");
        var source = beam.Code.Cite(ServiceRules.LongTermClause);
        var sustained = sheet.GivenOr(
            "sustained",
            options.SustainedLive,
            ServiceState.UsualSustainedShare,
            Unit.None,
            "psi"
        );
        var months = sheet.GivenOr("months", options.Months, UsualMonths, Unit.None, "t");
        var timeFactor = sheet.Step("xi", beam.Code.Service.TimeFactor(months.Value), source);

        var hasRoofLoad = cases.Contains(LoadCase.Lr) || cases.Contains(LoadCase.R);
        var isRoof = options.IsRoof ?? (hasRoofLoad && !cases.Contains(LoadCase.L));
        var isFragile = options.IsFragile ?? true;
        var use = Stated(isRoof ? "remarks.roof" : "remarks.floor", isGiven: options.IsRoof is not null);
        var finishes = Stated(
            isFragile ? "remarks.fragile" : "remarks.not_fragile",
            isGiven: options.IsFragile is not null
        );
        sheet.Remark("remarks.limits", use, finishes);
        return new DeflectionLimits(beam, sustained, timeFactor, isRoof, isFragile);
    }

    /// <summary>Checks a span's deflection from live load, and its deflection after finishes are attached.</summary>
    /// <param name="sheet">Takes the steps.</param>
    /// <param name="l">The length that the limits are shares of.</param>
    /// <param name="main">The section whose compression bars restrain creep.</param>
    /// <param name="immediate">The immediate deflections.</param>
    /// <param name="stiffer">What mends a failure.</param>
    public void Check(Sheet sheet, Step l, CrackedSection main, ByLoadLevel<Step> immediate, Remedy stiffer)
    {
        var rules = beam.Code.Service;
        var limitsClause = beam.Code.Cite(ServiceRules.DeflectionLimitsClause);
        var longTermClause = beam.Code.Cite(ServiceRules.LongTermClause);

        var live = sheet.Step("L", immediate.Total - immediate.Dead, Source.Elasticity, symbol: "Delta_L");
        var maximumLive = sheet.Step(
            "L_max",
            rules.MaximumLiveDeflection(l, isRoof),
            limitsClause,
            symbol: "Delta_L_max"
        );
        sheet.Check("live", live, maximumLive, limitsClause, stiffer);

        var rhoPrime = RecordCompressionRatio(sheet, main, longTermClause);
        var multiplier = sheet.Step("lambda_Delta", rules.LongTermMultiplier(timeFactor, rhoPrime), longTermClause);
        var creep = sheet.Step(
            "long_term",
            multiplier * Floored(immediate.Sustained, 0),
            longTermClause,
            symbol: "Delta_lt"
        );

        // Finishes suffer the creep, and the part of the live load that comes and goes.
        var afterAttachment = sheet.Step(
            "total",
            creep + immediate.Total - immediate.Sustained,
            limitsClause,
            symbol: "Delta_a"
        );
        var maximumAfter = sheet.Step(
            "total_max",
            rules.MaximumDeflectionAfterAttachment(l, isFragile),
            limitsClause,
            symbol: "Delta_a_max"
        );
        sheet.Check("long_term", afterAttachment, maximumAfter, limitsClause, stiffer);
    }

    private static Message Stated(string key, bool isGiven) =>
        isGiven ? new Message(key) : new Message("remarks.assumed", new Message(key));

    /// <summary>ρ', of the bars above the cracked section's neutral axis; null where there are none.</summary>
    private Step? RecordCompressionRatio(Sheet sheet, CrackedSection main, Source source)
    {
        if (main.Steel is not { } steel)
        {
            return null;
        }

        var inCompression = steel.OppositeRows.Where(row => row.Depth.Value < main.X!.Value);
        var area = Sum(inCompression.Select(row => row.Area));
        if (area.IsZero)
        {
            return null;
        }

        var b = beam.Section.WidthAt(steel.Tension.Opposite())
            ?? Mm(Math.Round(beam.Section.Solid.Outline.Across.Width));
        return sheet.Step("rho_prime", area / (b * steel.D), source);
    }
}
