using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>One end of the bars of one size on one face, which run out of their own stretch of a span into the next.</summary>
internal sealed record BarEnd(ShearSite Own, ShearSite Next, Face Face, BarSize Size)
{
    public bool IsRightward => Next.From > Own.From;
}

/// <summary>
/// Works out where one end of some bars may stop: past every point that a rule asks them to reach.
/// Positions are in mm from the left end of the span, and a moment is positive where it pulls these bars.
/// </summary>
internal sealed class CutOff(
    Sheet row,
    CheckedZones zones,
    LineDemand demand,
    IReadOnlyDictionary<ShearSite, ShearResult> shears,
    BarEnd end,
    BarLengths lengths
)
{
    /// <summary>Bars stop at a multiple of this from the end of the span, mm.</summary>
    private const double Module = 50;

    private readonly Edition code = zones.Beam.Code;
    private readonly int span = end.Own.Span.Index;
    private readonly Diagram moment = demand.Envelope.Of(Effect.Moment, end.Own.Span.Index, end.Face.Sign());

    /// <summary>The effective depth of these bars; null where no moment pulls them in their own zone.</summary>
    private readonly Step? d = zones.Strength(end.Own.Zone, end.Face)?.Steel.D;

    /// <summary>Whether these bars run on to lap those of the next zone, which has none of their zone's sizes.</summary>
    public bool MakesLap
    {
        get
        {
            // The lighter bars run on; in a moment frame the support's do, to keep the lap out of the hinge.
            var areToRunOn = zones.Beam.Beam.Seismic is null ? AreaIn(end.Own) <= AreaIn(end.Next) : IsFromSupport;
            return AreaIn(end.Next) > 0 && areToRunOn && !SizesIn(end.Next).Intersect(SizesIn(end.Own)).Any();
        }
    }

    private bool IsFromSupport => end.Own.Stretch != Stretch.Middle;

    /// <summary>+1 where the bars run to the right, −1 to the left.</summary>
    private int Direction => end.IsRightward ? 1 : -1;

    /// <summary>Where the bars leave their own stretch.</summary>
    private double Boundary => end.IsRightward ? end.Own.To : end.Own.From;

    /// <summary>For bars that run from a support, its face.</summary>
    private double SupportFace => end.IsRightward ? end.Own.From : end.Own.To;

    /// <summary>Records each point that the bars must reach, and returns where they stop.</summary>
    public double Record()
    {
        var boundary = RecordPosition("x_zone", Boundary);
        var continuingStrength = ContinuingStrength();
        var pastNeed = RecordReachPastNeed(continuingStrength);
        var developed = RecordReachToDevelop();
        var pastInflection = RecordReachPastInflection();
        var lapped = RecordReachToLap();

        Step?[] reaches = [boundary, pastNeed, developed, pastInflection, lapped];
        var furthest = reaches.OfType<Step>().Max(reach => Direction * reach.Value);
        var x = Direction * Math.Ceiling((furthest / Module) - CutLengths.Rounding) * Module;
        while (x > 0 && x < demand.Line.Spans[span].Value && !MayStopAt(x, continuingStrength))
        {
            x += Direction * Module;
        }

        return row.Chosen("x_cut", x, Unit.M).Value;
    }

    /// <summary>Past the last point at which the continuing bars alone are too weak; null where they never are.</summary>
    private Step? RecordReachPastNeed(double continuingStrength)
    {
        var from = Math.Min(end.Own.From, end.Next.From);
        var to = Math.Max(end.Own.To, end.Next.To);
        var level = Math.Max(Negligible.Moment, continuingStrength);
        if (d is null || moment.RangeAbove(level, from, to) is not { } needed)
        {
            return null;
        }

        var lastNeeded = RecordPosition("x_need", end.IsRightward ? needed.Last : needed.First);
        var extension = code.Anchorage.ExtensionPastNeed(d, lengths.Db);
        return RecordBeyond("x_past", lastNeeded, extension, code.Cite(AnchorageRules.CutOffClause));
    }

    /// <summary>ld past the face of the support, or past the peak in the span; null where nothing pulls the span's bars.</summary>
    private Step? RecordReachToDevelop()
    {
        var peak = moment.Greatest(end.Own.From, end.Own.To);
        if (!IsFromSupport && peak.Value <= Negligible.Moment)
        {
            return null;
        }

        var critical = RecordPosition("x_peak", IsFromSupport ? SupportFace : peak.X);
        return RecordBeyond("x_ld", critical, lengths.Ld, code.Cite(AnchorageRules.DevelopmentClause));
    }

    /// <summary>A support's top bars pass the point of inflection, unless enough of them continue anyway.</summary>
    private Step? RecordReachPastInflection()
    {
        var enoughContinue = AreaIn(end.Next) >= code.Anchorage.TopSteelPastInflection(AreaIn(end.Own));
        if (end.Face != Face.Top || !IsFromSupport || d is null || enoughContinue)
        {
            return null;
        }

        var inflection = RecordPosition("x_zero", Inflection());
        var extension = code.Anchorage.ExtensionPastInflection(d, lengths.Db, demand.Bays[span].ClearSpan!);
        return RecordBeyond("x_third", inflection, extension, code.Cite(AnchorageRules.NegativeBarExtensionClause));
    }

    private Step? RecordReachToLap()
    {
        if (!MakesLap)
        {
            return null;
        }

        var lap = lengths.Lap ?? lengths.Ld;
        var joint = RecordPosition("x_joint", Boundary);
        return RecordBeyond("x_lap", joint, lap, lap.Source);
    }

    private Step RecordPosition(string name, double x) =>
        row.Solved(name, x, Unit.M, Source.Statics, [demand.Analysis.Spans.Lengths[span]]);

    private Step RecordBeyond(string name, Step position, Expr distance, Source source) =>
        row.Step(name, end.IsRightward ? position + distance : position - distance, source, Unit.M);

    /// <summary>The first point from the support at which the moment stops pulling the bars; else the far end of the span.</summary>
    private double Inflection()
    {
        var reversed = moment.Times(-1);
        if (end.IsRightward)
        {
            return reversed.RangeAbove(-Negligible.Moment, SupportFace, moment.Length)?.First ?? moment.Length;
        }

        return reversed.RangeAbove(-Negligible.Moment, 0, SupportFace)?.Last ?? 0;
    }

    /// <summary>φMn of the bars that go on through the next zone, N·mm.</summary>
    private double ContinuingStrength()
    {
        var zone = end.Next.Zone;
        var strength = zones.Strength(zone, end.Face);
        if (strength is null)
        {
            // No moment of this sign acts in that zone, so its sheet has no such strength.
            var scratch = Worksheet.Scratch();
            strength = new Flexure(scratch, zones.Beam, zone, end.Face, zones.StepsOf(zone), zones.Cages[zone]).Check();
        }

        return strength?.PhiMn.Value ?? 0;
    }

    /// <summary>A bar may stop in tension only where the rest carry the moment, and shear strength is to spare.</summary>
    private bool MayStopAt(double x, double continuingStrength)
    {
        var mu = Math.Max(moment.At(x), moment.At(x, fromLeft: true));
        var sites = demand.Sites.Where(site => site.Span.Index == span && x >= site.From && x <= site.To).ToList();
        if (mu <= Negligible.Moment || sites.Count == 0)
        {
            return true;
        }

        return mu <= continuingStrength
            && code.Anchorage.MayStopInTension(ShearRatioAt(x, sites), mu, continuingStrength);
    }

    /// <summary>Vu over φVn, with the weaker stirrups where two stretches meet.</summary>
    private double ShearRatioAt(double x, List<ShearSite> sites)
    {
        // Stirrups that torsion needs are not to spare.
        if (demand.Envelope.MagnitudeAt(Effect.Torque, span, x) > Negligible.Moment)
        {
            return 1;
        }

        var phiVn = sites.Min(site => shears.GetValueOrDefault(site)?.PhiVn.Value ?? 0);
        return demand.Envelope.MagnitudeAt(Effect.Shear, span, x) / phiVn;
    }

    private double AreaIn(ShearSite site) => zones.StepsOf(site.Zone).AreaOn(end.Face);

    private IEnumerable<BarSize> SizesIn(ShearSite site) =>
        zones.Cages[site.Zone].Bars(end.Face).Select(set => set.Size);
}
