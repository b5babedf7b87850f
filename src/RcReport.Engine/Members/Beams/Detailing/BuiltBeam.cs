using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Flexure;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>
/// A beam as it will be built: its zones checked, their bars cut into one list, and that list checked along the beam.
/// Given bars and designed ones both come through here, and nothing is detailed afterwards.
/// </summary>
internal sealed class BuiltBeam
{
    /// <summary>The family of the groups that check strength along a span.</summary>
    public const string AlongFamily = "along";

    /// <summary>Each round only adds bars to a zone, so far fewer are ever needed.</summary>
    private const int MaximumRounds = 200;

    private readonly List<BuiltSpan> spans = [];
    private readonly Dictionary<(int Span, Face Tension), List<PointStrength>> strengths = [];

    /// <summary>The groups of bars that cannot stop where their zone ends.</summary>
    private readonly List<ExtraBars> runningOn = [];

    private StepTable? cutTable;

    private BuiltBeam(BeamChecks checks) => Checks = checks;

    /// <summary>The checks of its zones.</summary>
    public BeamChecks Checks { get; }

    public CheckedZones Zones => Checks.Zones;

    /// <summary>Holds every check: those of the zones, and those along the beam.</summary>
    public Worksheet Book => Zones.Book;

    /// <summary>What crosses each support and each midspan.</summary>
    public IReadOnlyDictionary<Place, Cage> Cages => Zones.Cages;

    /// <summary>The bars of each span; empty where the forces along it or the sizes of its bars are not known.</summary>
    public IReadOnlyList<BuiltSpan> Spans => spans;

    /// <summary>The list of bars; null where there are no <see cref="Spans"/>, and for one type of a frame's beams.</summary>
    public Schedule? Schedule { get; private set; }

    /// <summary>
    /// Checks the cages on a draft. Where bars cannot stop before the next support or midspan, they run on through it,
    /// and the beam is checked again with them.
    /// </summary>
    public static BuiltBeam Settle(PreparedBeam beam, IReadOnlyDictionary<Place, Cage> cages)
    {
        var built = Record(new Worksheet(isDraft: true), beam, WithSideBarsThroughout(beam, cages));
        for (var round = 0; built.runningOn.Count > 0; round++)
        {
            if (round == MaximumRounds)
            {
                throw new InvalidOperationException("The bars of the beam do not settle.");
            }

            built = Record(new Worksheet(isDraft: true), beam, built.WithBarsRunOn());
        }

        return built;
    }

    /// <summary>Records every check of a beam whose cages have been settled.</summary>
    public static BuiltBeam Record(Worksheet book, PreparedBeam beam, IReadOnlyDictionary<Place, Cage> cages)
    {
        var built = new BuiltBeam(new BeamChecks(book, beam, cages));
        if (HasList(beam, cages))
        {
            built.CutBars(beam.Demand.Outlines!);
        }

        return built;
    }

    /// <summary>The design strength along a span, from face to face.</summary>
    public IReadOnlyList<PointStrength> StrengthOf(int span, Face tension) =>
        strengths.GetValueOrDefault((span, tension)) ?? [];

    /// <summary>Bars can be cut only where their sizes, and the forces along the beam, are known.</summary>
    public static bool HasList(PreparedBeam beam, IReadOnlyDictionary<Place, Cage> cages) =>
        beam.Demand.Outlines is not null && cages.Values.All(cage => cage.HasSizes);

    /// <summary>Side bars are not cut off: the most and the largest that any zone has run the whole length.</summary>
    private static IReadOnlyDictionary<Place, Cage> WithSideBarsThroughout(
        PreparedBeam beam,
        IReadOnlyDictionary<Place, Cage> cages
    )
    {
        var sides = cages.Values.Select(cage => cage.Side).OfType<BarSet>().ToList();
        if (sides.Count == 0 || !HasList(beam, cages))
        {
            return cages;
        }

        var side = new BarSet(sides.Max(set => set.Count), sides.MaxBy(set => set.Size.Diameter)!.Size);
        return cages.ToDictionary(zone => zone.Key, zone => zone.Value with { Side = side });
    }

    private void CutBars(IReadOnlyList<SpanOutline> outlines)
    {
        var views = Zones.Beam.Demand.Bays.Zip(outlines, (bay, outline) => new SpanView(Checks, bay, outline)).ToList();
        var cuts = views.ConvertAll(FindCuts);
        if (runningOn.Count > 0)
        {
            return;
        }

        spans.AddRange(views.Zip(cuts, (view, own) => new SpanBuilder(view, own).Build()));
        runningOn.AddRange(Book.IsDraft ? spans.SelectMany(Clashes.In) : []);
        spans.ForEach(CheckStrengthAlong);
        if (runningOn.Count == 0 && Zones.Beam.Beam.Forces?.Joints is null)
        {
            var line = spans.ConvertAll(span => new LaidSpan(span, span.View.Outline.Start));
            Schedule = BarList.Of(line);
            Splices.Check(Book, [(line, Schedule)]);
            runningOn.AddRange(Book.IsDraft ? line.SelectMany(span => Clashes.AtCrowdedLaps(span, Schedule)) : []);
        }
    }

    private List<Cut> FindCuts(SpanView span)
    {
        List<Cut> cuts = [];
        foreach (var extra in ExtraBars.In(span))
        {
            var lengths = Checks.Anchorage.Of(extra.Face, extra.Largest);
            var cut =
                lengths is null || !MayBeCut(span, extra)
                    ? null
                    : new CutOff(AddRow(extra), span, extra, lengths).Record();
            if (cut is null)
            {
                runningOn.Add(extra);
            }
            else
            {
                cuts.Add(cut);
            }
        }

        return cuts;
    }

    /// <summary>
    /// A cantilever's bars run its whole length. So do plain bars, whose bond no edition gives; and bars that would have
    /// to lap where no lap may be: integrity bars away from midspan and the supports, or bars too large to lap.
    /// </summary>
    private static bool MayBeCut(SpanView span, ExtraBars extra)
    {
        var hasPlainBars = extra.Bars.Concat(extra.Lapped.Select(pair => pair.Smaller)).Any(bar => bar.Size.IsPlain);
        var mayLap = !span.Beam.Beam.IsPerimeter && span.Code.Anchorage.MayBeLapped(extra.Largest.Diameter);
        return !span.Outline.IsCantilever && !hasPlainBars && (mayLap || !extra.Lapped.Any());
    }

    private Sheet AddRow(ExtraBars extra)
    {
        if (cutTable is null)
        {
            var sheet = Book.Open("cutoff");
            sheet.Remark("remarks.cut_off", Zones.Beam.Code.Cite(AnchorageRules.CutInTensionClause));
            cutTable = sheet.Table("tables.bar");
        }

        var sets = extra.Bars.GroupBy(bar => bar.Size).Select(alike => new BarSet(alike.Count(), alike.Key)).ToList();
        var bars = new Message($"captions.{extra.Face.Key()}_layer", sets);
        var caption = new Message(extra.IsRightward ? "captions.cut_right" : "captions.cut_left", bars, extra.Own.Span);
        return cutTable.Row(FormattableString.Invariant($"{cutTable.Rows.Count + 1}"), caption);
    }

    private void CheckStrengthAlong(BuiltSpan span)
    {
        var bars = span.AnchoredBars();
        foreach (var face in Faces.Both)
        {
            var outline = span.View.Outline;
            var isPulled =
                outline.Moments(face).Greatest(outline.LeftFace, outline.RightFace).Value > Negligible.Moment;
            if (!isPulled && Book.IsDraft)
            {
                continue;
            }

            var points = new StrengthAlong(span.View, bars, face).Points();
            strengths[(span.View.Bay.Span.Index, face)] = points;
            if (isPulled && points.Count > 0)
            {
                var worst = points.MaxBy(point => Math.Round(point.Ratio, 9));
                if (!RecordStrengthAt(span.View, face, worst).Holds)
                {
                    RunOnBarsCutNear(span, face, points);
                }
            }
        }
    }

    private Check RecordStrengthAt(SpanView span, Face face, PointStrength point)
    {
        var zone = span.SiteAt(point.X).Zone;
        var sheet = Book.Open(span.Bay.Span, $"along_{face.Key()}", AlongFamily);
        sheet.Group.Zone = zone;
        sheet.Group.Tension = face;
        sheet.Group.Caption = face.Bending(span.Bay.Span);

        var source = span.Code.Cite(AnchorageRules.DevelopedStrengthClause);
        var x = sheet.Solved("x", Math.Round(point.X), Unit.M, Source.Statics, [span.Bay.ClearSpan!]);
        var mu = sheet.Analysis("Mu", Math.Max(0, point.Mu), Unit.KNm);
        var area = sheet.Solved("As_dev", point.Area, Unit.Mm2, source, [x]);
        var phiMn = sheet.Solved(
            "phiMn",
            point.PhiMn,
            Unit.KNm,
            span.Code.Cite(FlexureRules.DesignStrengthClause),
            [area]
        );
        return sheet.RequireAtMost("strength", mu, phiMn, source, Remedy.MoreBars(zone, face));
    }

    /// <summary>Where the span is too weak only because bars have stopped, they run on instead.</summary>
    private void RunOnBarsCutNear(BuiltSpan span, Face tension, List<PointStrength> points)
    {
        var weak = points.FindAll(point => point.Ratio > 1);
        foreach (var face in new[] { tension, tension.Opposite() })
        {
            var blamed = span
                .Cuts.Where(cut => cut.Bars.Face == face && weak.Exists(point => WouldHelp(cut, tension, point)))
                .ToList();
            if (blamed.Count > 0 && Book.IsDraft)
            {
                runningOn.AddRange(blamed.Select(cut => cut.Bars));
                return;
            }
        }
    }

    /// <summary>The cut bars do not count in full at a point, and the zone that has them all is strong enough for it.</summary>
    private bool WouldHelp(Cut cut, Face tension, PointStrength point)
    {
        var extra = cut.Bars;
        var ld = Checks.Anchorage.BondOf(extra.Face, extra.Largest).Straight;
        var isOnThisSide =
            point.X >= Math.Min(extra.Own.From, extra.Next.From) && point.X <= Math.Max(extra.Own.To, extra.Next.To);
        var lacksBars = extra.Direction * (cut.X - point.X) < cut.Extension + ld;
        var whole = Zones.StrengthWhateverTheMoment(extra.Own.Zone, tension)?.PhiMn.Value ?? 0;
        return isOnThisSide && lacksBars && whole >= point.Mu;
    }

    private Dictionary<Place, Cage> WithBarsRunOn()
    {
        // A zone takes bars from one neighbour at a time, since their places change with each.
        var cages = Cages.ToDictionary();
        foreach (var extra in runningOn.DistinctBy(one => (one.Next.Zone, one.Face)))
        {
            cages[extra.Next.Zone] = extra.RunOnThrough(cages[extra.Next.Zone], Cages[extra.Own.Zone]);
        }

        return cages;
    }
}
