using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Checks;

/// <summary>Adds creep and shrinkage to a span's immediate deflections, and checks them against the code's limits.</summary>
internal sealed class DeflectionLimits
{
    private const double UsualMonths = 60;

    private readonly PreparedBeam beam;
    private readonly Step timeFactor;
    private readonly bool isRoof;
    private readonly bool isFragile;

    public DeflectionLimits(Worksheet book, PreparedBeam beam, DeflectionOptions options, IReadOnlyList<LoadCase> cases)
    {
        this.beam = beam;
        var sheet = book.Open("service");
        Sustained = sheet.GivenOr(
            "sustained",
            options.SustainedLive,
            ServiceState.UsualSustainedShare,
            Unit.None,
            "psi"
        );
        var months = sheet.GivenOr("months", options.Months, UsualMonths, Unit.None, "t").Value;
        timeFactor = sheet.Step(
            "xi",
            months switch
            {
                <= 3 => 1.0,
                <= 6 => 1.2,
                <= 12 => 1.4,
                _ => 2.0,
            },
            beam.Code.Cite(ServiceRules.LongTermClause)
        );
        isRoof = options.IsRoof
            ?? (!cases.Contains(LoadCase.L) && (cases.Contains(LoadCase.Lr) || cases.Contains(LoadCase.R)));
        isFragile = options.IsFragile ?? true;
        Message Stated(string key, bool isGiven) => isGiven ? new(key) : new("remarks.assumed", new Message(key));
        sheet.Remark(
            "remarks.limits",
            Stated(isRoof ? "remarks.roof" : "remarks.floor", options.IsRoof is not null),
            Stated(isFragile ? "remarks.fragile" : "remarks.not_fragile", options.IsFragile is not null)
        );
    }

    /// <summary>The share of the live load that stays.</summary>
    public Step Sustained { get; }

    /// <param name="sheet">Takes the steps.</param>
    /// <param name="l">The length that the limits are shares of.</param>
    /// <param name="main">The section whose compression bars restrain creep.</param>
    /// <param name="deflections">Under dead load, dead and live load, and sustained load.</param>
    /// <param name="stiffer">What mends a failure.</param>
    public void Check(Sheet sheet, Step l, CrackedSection main, List<Step> deflections, Remedy stiffer)
    {
        var (dead, total, lasting, limits) = (
            deflections[0],
            deflections[1],
            deflections[2],
            beam.Code.Cite(ServiceRules.DeflectionLimitsClause)
        );
        var live = sheet.Step("L", total - dead, Source.Elasticity, symbol: "Delta_L");
        sheet.Check(
            "live",
            live,
            sheet.Step("L_max", l / (isRoof ? 180 : 360), limits, symbol: "Delta_L_max"),
            limits,
            stiffer
        );

        var source = beam.Code.Cite(ServiceRules.LongTermClause);
        Expr ratio = 0;
        if (
            main.Steel is { } steel
            && Sum(steel.OppositeRows.Where(row => row.Depth.Value < main.X!.Value).Select(row => row.Area))
                is { IsZero: false } compression
        )
        {
            var b = beam.Section.WidthAt(steel.Tension.Opposite())
                ?? (Expr)Mm(Math.Round(beam.Section.Solid.Outline.Across.Width));
            ratio = sheet.Step("rho_prime", compression / (b * steel.D), source);
        }

        var multiplier = sheet.Step(
            "lambda_Delta",
            ratio.IsZero ? timeFactor : timeFactor / (1 + (50 * ratio)),
            source
        );
        var creep = sheet.Step("long_term", multiplier * Floored(lasting, 0), source, symbol: "Delta_lt");
        var after = sheet.Step("total", creep + total - lasting, limits, symbol: "Delta_a");
        sheet.Check(
            "long_term",
            after,
            sheet.Step("total_max", l / (isFragile ? 480 : 240), limits, symbol: "Delta_a_max"),
            limits,
            stiffer
        );
    }
}
