using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Torsion;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>Where a group of extra bars stops.</summary>
/// <param name="Bars">The bars.</param>
/// <param name="X">Their end, in mm from the span's left support.</param>
/// <param name="Extension">The length next to that end that strength does not count.</param>
internal sealed record Cut(ExtraBars Bars, double X, double Extension);

/// <summary>
/// Works out where a group of extra bars may stop: past every point that a rule asks them to reach.
/// Positions are in mm from the span's left support, and a moment is positive where it pulls these bars.
/// </summary>
internal sealed class CutOff(Sheet row, SpanView span, ExtraBars extra, BarLengths lengths)
{
    /// <summary>Bars stop at a multiple of this from the span's left support, mm.</summary>
    private const double Module = 50;

    /// <summary>Bars that would stop nearer than this to a support's face, or to midspan, run on instead, mm.</summary>
    private const double TooNear = 150;

    /// <summary>The stretch in which the bars are needed is searched in this many parts.</summary>
    private const int Parts = 24;

    private readonly Edition code = span.Code;
    private readonly SpanOutline outline = span.Outline;
    private readonly Diagram moment = span.Outline.Moments(extra.Face);
    private readonly FlexureResult? whole = span.Zones.StrengthWhateverTheMoment(extra.Own.Zone, extra.Face);
    private readonly double continuing = ContinuingBars.Strength(span, extra.Next.Zone, extra.Face);

    /// <summary>Where the bars leave their own stretch.</summary>
    private double Boundary => extra.IsRightward ? extra.Own.To : extra.Own.From;

    /// <summary>The face of the support that the bars run from, or towards.</summary>
    private double SupportFace => extra.IsRightward == extra.IsFromSupport ? outline.LeftFace : outline.RightFace;

    /// <summary>The face of the support that the bars point away from.</summary>
    private double FaceBehind => extra.IsRightward ? outline.LeftFace : outline.RightFace;

    /// <summary>The section that the bars may not cross unless it counts them: midspan, or the support's face.</summary>
    private double NextSection => extra.IsFromSupport ? outline.Middle : SupportFace;

    /// <summary>Records each point that the bars must reach. Returns null where they cannot stop, and must run on.</summary>
    public Cut? Record()
    {
        if (whole is null)
        {
            return null;
        }

        var d = span.Zones.Strength(extra.Own.Zone, extra.Face)?.Steel.D ?? Mm(Math.Round(whole.Steel.D.Value, 1));
        var extension = code.Anchorage.ExtensionPastNeed(d, lengths.Db);
        List<Step> reaches = [RecordPosition("x_zone", Boundary)];
        var lastNeeded = RecordReachPastNeed(reaches, extension);
        RecordReachToDevelop(reaches);
        RecordReachPastInflection(reaches, d);
        RecordReachForTorsion(reaches);
        RecordReachToLap(reaches);

        var furthest = reaches.Max(reach => extra.Direction * reach.Value);
        var x = extra.Direction * Math.Ceiling((furthest / Module) - CutLengths.Rounding) * Module;
        while (HasRoomToStop(x) && !MayStopAt(x))
        {
            x += extra.Direction * Module;
        }

        if (!HasRoomToStop(x))
        {
            return null;
        }

        Check(row.Chosen("x_cut", x, Unit.M), lastNeeded, extension);
        return new Cut(extra, x, extension.Value);
    }

    private bool HasRoomToStop(double x) => extra.Direction * (NextSection - x) >= TooNear;

    /// <summary>
    /// Past the last point at which the continuing bars alone are too weak, and far enough to develop the force that
    /// each point before it asks of them. Returns that last point; null where the continuing bars always suffice.
    /// </summary>
    private Step? RecordReachPastNeed(List<Step> reaches, Expr extension)
    {
        var from = extra.IsFromSupport ? Math.Min(SupportFace, outline.Middle) : outline.LeftFace;
        var to = extra.IsFromSupport ? Math.Max(SupportFace, outline.Middle) : outline.RightFace;
        if (moment.RangeAbove(Math.Max(Negligible.Moment, continuing), from, to) is not { } needed)
        {
            return null;
        }

        var lastNeeded = RecordPosition("x_need", extra.IsRightward ? needed.Last : needed.First);
        var developed = row.Solved(
            "x_share",
            DevelopedBy(needed.First, needed.Last),
            Unit.M,
            Source.Statics,
            [lastNeeded, lengths.Ld]
        );
        reaches.Add(RecordBeyond("x_past", developed, extension, code.Cite(AnchorageRules.CutOffClause)));
        return lastNeeded;
    }

    /// <summary>A point that needs a share of these bars' force needs that share of ld beyond it.</summary>
    private double DevelopedBy(double first, double last)
    {
        var added = Math.Max(Negligible.Moment, whole!.PhiMn.Value - continuing);
        double Reach(double x)
        {
            var share = Math.Clamp((outline.MomentAt(extra.Face, x) - continuing) / added, 0, 1);
            return (extra.Direction * x) + (share * lengths.Ld.Value);
        }

        var furthest = Reach(first);
        var part = (last - first) / Parts;
        for (var i = 1; i <= Parts; i++)
        {
            var to = first + (i * part);
            var peak = moment.Greatest(to - part, to);
            furthest = Math.Max(furthest, Math.Max(Reach(to), Reach(peak.X)));
        }

        return extra.Direction * furthest;
    }

    /// <summary>ld past the face of the support, or past the peak in the span if anything pulls the bars there.</summary>
    private void RecordReachToDevelop(List<Step> reaches)
    {
        var peak = moment.Greatest(outline.LeftFace, outline.RightFace);
        var peakInOwn = extra.Face == Face.Bottom ? peak : moment.Greatest(extra.Own.From, extra.Own.To);
        if (extra.IsFromSupport || peakInOwn.Value > Negligible.Moment)
        {
            var critical = RecordPosition("x_peak", extra.IsFromSupport ? SupportFace : peakInOwn.X);
            reaches.Add(RecordBeyond("x_ld", critical, lengths.Ld, code.Cite(AnchorageRules.DevelopmentClause)));
        }
    }

    /// <summary>Top bars that run away from a support pass its point of inflection, unless enough others continue.</summary>
    private void RecordReachPastInflection(List<Step> reaches, Expr d)
    {
        var support = span.End(extra.IsRightward ? Stretch.Left : Stretch.Right);
        if (extra.Face != Face.Top || support is null || outline.MomentAt(Face.Top, FaceBehind) <= Negligible.Moment)
        {
            return;
        }

        double AreaIn(ShearSite site) => span.Zones.StepsOf(site.Zone).AreaOn(Face.Top);
        if (AreaIn(extra.Next) < code.Anchorage.TopSteelPastInflection(AreaIn(support)))
        {
            var inflection = RecordPosition("x_zero", Inflection());
            var extension = code.Anchorage.ExtensionPastInflection(d, lengths.Db, span.Bay.ClearSpan!);
            reaches.Add(
                RecordBeyond("x_third", inflection, extension, code.Cite(AnchorageRules.NegativeBarExtensionClause))
            );
        }
    }

    /// <summary>Torsion counts on the bars throughout their own stretch, so they are developed beyond it.</summary>
    private void RecordReachForTorsion(List<Step> reaches)
    {
        if (span.Checks.IsTwisted(extra.Own))
        {
            reaches.Add(RecordBeyond("x_twist", reaches[0], lengths.Ld, code.Cite(TorsionRules.TorsionBarsClause)));
        }
    }

    /// <summary>A lap with smaller bars starts no sooner than a support's face, or in a moment frame its hinge's end.</summary>
    private void RecordReachToLap(List<Step> reaches)
    {
        if (!extra.IsFromSupport || !extra.Lapped.Any())
        {
            return;
        }

        var hinge = span.HasHinges ? span.HingeReach(extra.Own.Stretch) : 0;
        var start = RecordPosition("x_joint", SupportFace + (extra.Direction * hinge));
        var lap = extra.Lapped.Max(pair =>
            span.Checks.Anchorage.LapBetween(extra.Face, pair.Larger.Size, pair.Smaller.Size).Value
        );
        reaches.Add(
            RecordBeyond("x_lap", start, Mm(CutLengths.RoundUp(lap)), code.Cite(AnchorageRules.UnequalLapClause))
        );
    }

    private void Check(Step cut, Step? lastNeeded, Expr extension)
    {
        var moreBars = Remedy.MoreBars(extra.Next.Zone, extra.Face);
        if (lastNeeded is not null)
        {
            var beyond = extra.IsRightward ? cut - lastNeeded : lastNeeded - cut;
            row.RequireAtLeast("extension", beyond, extension, code.Cite(AnchorageRules.CutOffClause), moreBars);
        }

        var mu = outline.MomentAt(extra.Face, cut.Value);
        if (mu > Negligible.Moment)
        {
            var ratio = row.Solved("shear_ratio", ShearRatioAt(cut.Value), Unit.None, Source.Statics, [cut], "r_V");
            var limit = code.Anchorage.MaximumShearRatioAtCut(mu, StrengthOfBarsThrough());
            row.RequireAtMost("shear_to_spare", ratio, limit, code.Cite(AnchorageRules.CutInTensionClause), moreBars);
        }
    }

    private Step RecordPosition(string name, double x) =>
        row.Solved(name, x, Unit.M, Source.Statics, [span.Bay.ClearSpan!]);

    private Step RecordBeyond(string name, Step position, Expr distance, Source source) =>
        row.Step(name, extra.IsRightward ? position + distance : position - distance, source, Unit.M);

    /// <summary>The first point from the support at which the moment stops pulling the bars; else the far end of the span.</summary>
    private double Inflection()
    {
        var reversed = moment.Times(-1);
        if (extra.IsRightward)
        {
            return reversed.RangeAbove(-Negligible.Moment, FaceBehind, outline.RightFace)?.First ?? outline.Length;
        }

        return reversed.RangeAbove(-Negligible.Moment, outline.LeftFace, FaceBehind)?.Last ?? 0;
    }

    /// <summary>A bar may stop in tension only where the rest carry the moment, and shear strength is to spare.</summary>
    private bool MayStopAt(double x)
    {
        // The hoops of a hinge are laid out for the bars at the support's face, so no bar starts or stops among them.
        // In an intermediate frame, only a smaller bar would change them.
        var keepsOutOfHinges = span.RestrictsLaps || (span.HasHinges && !extra.IsFromSupport && HasSmallerBars());
        if (keepsOutOfHinges && !span.ClearOfHinges.Contains(x))
        {
            return false;
        }

        var mu = outline.MomentAt(extra.Face, x);
        if (mu <= Negligible.Moment)
        {
            return true;
        }

        return mu <= continuing
            && ShearRatioAt(x) <= code.Anchorage.MaximumShearRatioAtCut(mu, StrengthOfBarsThrough()).Value;
    }

    /// <summary>The next zone's own larger or further bars only start near the cut, so they are not to spare there.</summary>
    private double StrengthOfBarsThrough()
    {
        var own = span.BarsIn(extra.Own.Zone, extra.Face);
        var through = extra.Beyond.Sum(bar => Math.Min(bar.Size.Area, bar.Among(own)?.Size.Area ?? 0));
        return through == 0 ? 0 : continuing * through / extra.Beyond.Sum(bar => bar.Size.Area);
    }

    private bool HasSmallerBars() =>
        span
            .Zones.Cages[extra.Next.Zone]
            .MainBars.All(set => extra.Bars.Exists(bar => bar.Size.Diameter < set.Size.Diameter));

    /// <summary>Vu over φVn, with the weaker stirrups where two stretches meet.</summary>
    private double ShearRatioAt(double x)
    {
        var worst = 0.0;
        foreach (var site in span.Sites.Where(site => x >= site.From && x <= site.To))
        {
            // Stirrups that torsion needs are not to spare.
            if (!span.Checks.Shears.TryGetValue(site, out var shear) || span.Checks.IsTwisted(site))
            {
                return 1;
            }

            // In a frame with hinges, the shear that goes with them acts throughout the stretch.
            var vu = span.HasHinges ? shear.Vu.Value : outline.ShearAt(x);
            worst = Math.Max(worst, vu / shear.PhiVn.Value);
        }

        return worst;
    }
}
