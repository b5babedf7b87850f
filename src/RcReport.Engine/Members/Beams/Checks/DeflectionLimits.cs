using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>
/// Adds creep and shrinkage to a span's immediate deflections, and checks them against the code's limits.
/// </summary>
/// <param name="code">The edition.</param>
/// <param name="sustained">The share of the live load that stays.</param>
/// <param name="timeFactor">ξ, for how long it stays.</param>
/// <param name="isRoof">The beam carries a flat roof, not a floor.</param>
/// <param name="isFragile">It carries something that a large deflection is likely to damage.</param>
internal sealed class DeflectionLimits(Edition code, Step sustained, Step timeFactor, bool isRoof, bool isFragile)
{
    /// <summary>The load is taken to stay five years, by when creep has run its course.</summary>
    private const double UsualMonths = 60;

    /// <summary>The share of the live load that stays.</summary>
    public Step Sustained => sustained;

    /// <summary>ξ at the age when finishes are attached; null where they suffer all the creep.</summary>
    private Step? EarlyTimeFactor { get; init; }

    /// <summary>
    /// Records what holds for every span: how much load stays and for how long, and which limits apply.
    /// </summary>
    public static DeflectionLimits Record(
        Worksheet book,
        Edition code,
        DeflectionOptions options,
        IReadOnlyList<LoadCase> cases
    )
    {
        var sheet = book.Open("service");
        var source = code.Cite(ServiceRules.LongTermClause);
        var sustained = sheet.GivenOr(
            "sustained",
            options.SustainedLive,
            ServiceState.UsualSustainedShare,
            Unit.None,
            "psi"
        );
        var months = sheet.GivenOr("months", options.Months, UsualMonths, Unit.None, "t");
        var timeFactor = sheet.Step("xi", code.Service.TimeFactor(months.Value), source);
        var earlyTimeFactor = RecordEarlyTimeFactor(sheet, code, options.AttachedAfter, timeFactor);

        var hasRoofLoad = cases.Contains(LoadCase.Lr) || cases.Contains(LoadCase.R);
        var isRoof = options.IsRoof ?? (hasRoofLoad && !cases.Contains(LoadCase.L));
        var isFragile = options.IsFragile ?? options.IsUsuallyFragile;
        var use = Stated(isRoof ? "remarks.roof" : "remarks.floor", isGiven: options.IsRoof is not null);
        var finishes = Stated(
            isFragile ? "remarks.fragile" : "remarks.not_fragile",
            isGiven: options.IsFragile is not null
        );
        sheet.Remark("remarks.limits", use, finishes);
        return new DeflectionLimits(code, sustained, timeFactor, isRoof, isFragile)
        {
            EarlyTimeFactor = earlyTimeFactor,
        };
    }

    /// <summary>
    /// Checks a span's deflection from live load, and its deflection after finishes are attached.
    /// Returns the larger of the two ratios.
    /// </summary>
    /// <param name="sheet">Takes the steps.</param>
    /// <param name="l">The length that the limits are shares of.</param>
    /// <param name="compressionRatio">Records ρ' of the bars that restrain creep; null where there are none.</param>
    /// <param name="immediate">The immediate deflections.</param>
    /// <param name="stiffer">What mends a failure; null for a tip that rises, which is compared and fails nothing.</param>
    public double Check(Sheet sheet, Step l, Func<Step?> compressionRatio, ByLoadLevel<Step> immediate, Remedy? stiffer)
    {
        var rules = code.Service;
        var source = code.Cite(ServiceRules.DeflectionLimitsClause);

        var live = sheet.Step("L", immediate.Total - immediate.Dead, Source.Elasticity, symbol: "Delta_L");
        var maximumLive = sheet.Step("L_max", rules.MaximumLiveDeflection(l, isRoof), source, symbol: "Delta_L_max");
        if (stiffer is null)
        {
            sheet.IsAtMost("rise_live", live, maximumLive, source);
        }
        else
        {
            sheet.Check("live", live, maximumLive, source, stiffer);
        }

        // Finishes suffer the creep that comes after them, and the whole of the live load.
        var creep = RecordCreepAfterAttachment(sheet, compressionRatio, immediate);
        var total = sheet.Step("total", creep + live, source, symbol: "Delta_a");
        var limit = rules.MaximumDeflectionAfterAttachment(l, isFragile);
        var maximumTotal = sheet.Step("total_max", limit, source, symbol: "Delta_a_max");
        if (stiffer is null)
        {
            sheet.IsAtMost("rise_long_term", total, maximumTotal, source);
        }
        else
        {
            sheet.Check("long_term", total, maximumTotal, source, stiffer);
        }

        return Math.Max(live.Value / maximumLive.Value, total.Value / maximumTotal.Value);
    }

    /// <summary>
    /// The length that a cantilever's limits are shares of. A stub hardly bends, and only turns with its support, so
    /// it may move as far as the shortest cantilever that is a beam.
    /// </summary>
    public Step RecordCantileverLength(Sheet sheet, Step own, Expr h, DeflectionOptions options)
    {
        var isDoubled = options.DoublesCantilever;
        var choice = isDoubled == true ? "remarks.twice_length" : "remarks.own_length";
        sheet.Remark("remarks.cantilever_limits", Stated(choice, isGiven: isDoubled is not null));

        var length = Floored(own, code.Flexure.ShortOverhangLength(h));
        if (isDoubled == true)
        {
            length = 2 * length;
        }

        return length == own ? own : sheet.Step("l_limit", length, Source.Practice, Unit.M, "L_close");
    }

    /// <summary>ξ at the age when finishes are attached; null where no creep is known to come before them.</summary>
    private static Step? RecordEarlyTimeFactor(Sheet sheet, Edition code, Measure? attachedAfter, Step timeFactor)
    {
        var months = sheet.GivenOr("attached_after", attachedAfter, 0, Unit.None, "t_a");
        if (months.Value == 0)
        {
            return null;
        }

        var reached = Math.Min(code.Service.TimeFactorReached(months.Value), timeFactor.Value);
        var earlyTimeFactor = sheet.Step("xi_a", reached, code.Cite(ServiceRules.LongTermClause));
        return reached > 0 ? earlyTimeFactor : null;
    }

    /// <summary>The creep and shrinkage under sustained load, less that of the dead load before finishes are attached.</summary>
    private Expr RecordCreepAfterAttachment(Sheet sheet, Func<Step?> compressionRatio, ByLoadLevel<Step> immediate)
    {
        var rules = code.Service;
        var source = code.Cite(ServiceRules.LongTermClause);
        var rhoPrime = compressionRatio();
        var multiplier = sheet.Step("lambda_Delta", rules.LongTermMultiplier(timeFactor, rhoPrime), source);
        var creep = sheet.Step("long_term", multiplier * Floored(immediate.Sustained, 0), source, symbol: "Delta_lt");
        if (EarlyTimeFactor is null)
        {
            return creep;
        }

        var early = rules.LongTermMultiplier(EarlyTimeFactor, rhoPrime) * Floored(immediate.Dead, 0);
        var limitsClause = code.Cite(ServiceRules.DeflectionLimitsClause);
        var before = sheet.Step("before", Capped(early, creep), limitsClause, symbol: "Delta_lt_a");
        return creep - before;
    }

    /// <summary>A choice in words, marked as assumed unless the user made it.</summary>
    public static Message Stated(string key, bool isGiven) =>
        isGiven ? new Message(key) : new Message("remarks.assumed", new Message(key));

    /// <summary>ρ', of the bars above the cracked section's neutral axis; null where there are none.</summary>
    public static Step? RecordCompressionRatio(Sheet sheet, PreparedBeam beam, CrackedSection main)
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
        return sheet.Step("rho_prime", area / (b * steel.D), beam.Code.Cite(ServiceRules.LongTermClause));
    }
}
