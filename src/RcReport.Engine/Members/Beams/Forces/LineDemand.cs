using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The design forces of an analysed beam, zone by zone, from the faces of its supports.</summary>
internal sealed class LineDemand : Demand
{
    /// <summary>A moment (Nmm) below this is floating-point dust.</summary>
    private const double Negligible = 1;

    private static readonly int[] Signs = [1, -1];

    private readonly Edition code;
    private readonly SectionSteps section;
    private readonly ZoneForces[] known;

    public LineDemand(Worksheet book, Beam beam, SpanSteps spans, MaterialSteps materials, SectionSteps section)
    {
        (code, Line, this.section) = (beam.Code, beam.Line!, section);
        Analysis = new(book, beam, spans, materials, section);
        Zones = Line.Zones;
        Place? Held(int support) => Line.Supports[support].IsFree ? null : Place.Support(support);
        Bays = [.. spans.ClearLengths.Select((ln, span) => new Bay(Place.Span(span), Held(span), Held(span + 1), ln))];
        var hinge = beam.Seismic is { System: not SeismicSystem.SRPMB } ? 2 * section.Height.Value : 0;
        Sites = [.. Bays.SelectMany(bay => SitesOf(bay, hinge))];
        known = new ZoneForces[(2 * Line.Spans.Count) + 1];
        foreach (var zone in Zones)
        {
            var own = Sites.Where(site => site.Zone == zone).ToList();
            Crest Largest(IEnumerable<ShearSite> sites, Face face) =>
                sites
                    .Select(site => new Crest(
                        site,
                        Envelope.Of(Effect.Moment, site.Span.Index, face.Sign()).Greatest(site.From, site.To)
                    ))
                    .Aggregate((best, next) => Math.Round(next.Peak.Value) > Math.Round(best.Peak.Value) ? next : best);

            // A span's bottom bars are sized for the whole span, wherever its peak lies.
            known[zone.Rank] = new(
                Line.Start(own[0].Span.Index) + own[0].From,
                Line.Start(own[^1].Span.Index) + own[^1].To,
                Largest(own, Face.Top),
                Largest(zone.Kind == PlaceKind.Span ? Sites.Where(site => site.Span == zone) : own, Face.Bottom),
                Line.IsDeterminate || Bays.Any(bay => bay.IsCantilever && bay.Zones.Contains(zone)),
                zone.Kind == PlaceKind.Support && Analysis.Elastic.Reaction(zone.Index, -1) > 1e-3
            );
        }

        HasTorque = Analysis.Loads.Loads.Exists(load => load.IsTorque);
    }

    public BeamLine Line { get; }

    public LineAnalysis Analysis { get; }

    public Envelope Envelope => Analysis.Envelope;

    public override IReadOnlyList<Place> Zones { get; }

    public override IReadOnlyList<Bay> Bays { get; }

    public override IReadOnlyList<ShearSite> Sites { get; }

    public override LoadCombinations Combinations => Analysis.Combinations;

    public override bool HasTorque { get; }

    public override (double From, double To) ExtentOf(Place zone) => (known[zone.Rank].From, known[zone.Rank].To);

    public override double Moment(Place zone, Face tension) =>
        known[zone.Rank][tension].Peak.Value is > Negligible and var moment ? moment : 0;

    public override Step RecordMoment(Sheet sheet, Place zone, Face tension)
    {
        var (site, peak) = known[zone.Rank][tension];
        var measuredAs = zone.Kind == PlaceKind.Span ? site with { Stretch = Stretch.Middle } : site;
        return Record(sheet, "Mu", Effect.Moment, measuredAs, tension.Sign(), peak);
    }

    public override double? Shear(ShearSite site) => Worst(Effect.Shear, site, site.From, site.To).Peak.Value;

    public override Step RecordShear(Sheet sheet, ShearSite site, Step d)
    {
        var (sign, peak) = DesignShear(site, d.Value);
        if (site.Stretch != Stretch.Middle && !sheet.Book.IsDraft)
        {
            sheet.Remark(
                ReasonForFace(site, d.Value) ?? "remarks.shear_at_d",
                code.Cite(ShearRules.CriticalSectionClause)
            );
        }

        return Record(sheet, "Vu", Effect.Shear, site, sign, peak, d);
    }

    public override Step? RecordMomentWithShear(Sheet sheet, ShearSite site, Step d)
    {
        // Anywhere in the zone may govern once Vc varies along it, so the largest moment there is taken.
        var moment = Worst(Effect.Moment, site, site.From, site.To).Peak.Value;
        return moment > Negligible ? sheet.Analysis("Mu", moment, Unit.KNm) : null;
    }

    public override Step? RecordTorque(Sheet sheet, ShearSite site, double reach)
    {
        var (span, beyond) = (site.Span.Index, site.Stretch == Stretch.Middle ? reach : 0);
        var (sign, peak) = Worst(
            Effect.Torque,
            site,
            Math.Max(Line.LeftFace(span), site.From - beyond),
            Math.Min(Line.RightFace(span), site.To + beyond)
        );
        return peak.Value > Negligible ? Record(sheet, "Tu", Effect.Torque, site, sign, peak) : null;
    }

    public override Step? RecordHungLoad(Sheet sheet, ShearSite site)
    {
        if (Analysis.Loads.On(site.Span.Index).Any(load => load is ConcentratedLoad))
        {
            sheet.Book.Skip("skip.hung_point_load");
        }

        var peak = Envelope.Of(Effect.Load, site.Span.Index, 1).Greatest(site.From, site.To);
        return peak.Value > 1e-9
            ? Record(sheet, "w_hang", Effect.Load, site, 1, peak)
            : sheet.Analysis("w_hang", 0, Unit.KNPerM);
    }

    public override Step RecordGravityShear(Sheet sheet, ShearSite site)
    {
        var (span, ln) = (site.Span.Index, Bays[site.Span.Index].ClearSpan!);
        if (Analysis.Loads.IsUniform(span) && !sheet.Book.IsDraft && site.Stretch != Stretch.Middle)
        {
            Expr Of(LoadCase loadCase) => Analysis.Loads.UniformTotal(loadCase, span) is { Value: > 0 } w ? w : 0;
            if (
                Combinations.WithEarthquake(Of(LoadCase.D), Of(LoadCase.L)) is { IsZero: false } load
                && Analysis.Loads.On(span).All(one => one.Magnitude.Value > 0)
            )
            {
                return sheet.Step("Vg", load * ln / 2, Source.Statics);
            }
        }

        // Both ends are at their probable moments, so gravity acts on the clear span as on a simple one.
        var (left, right) = (Line.LeftFace(span), Line.RightFace(span));
        double ShearOf(LoadCase loadCase) =>
            Analysis
                .Responses.Where(response => response.Case == loadCase)
                .Sum(response =>
                {
                    var moment = response.Moments[span];
                    var shear = moment
                        .Derivative()
                        .Plus(new Polynomial((moment.At(left) - moment.At(right, fromLeft: true)) / ln.Value));
                    return Signs.Max(sign => shear.Times(sign).Greatest(site.From, site.To).Value);
                });
        return sheet.Solved(
            "Vg",
            Combinations.WithEarthquake(ShearOf(LoadCase.D), ShearOf(LoadCase.L)).Value,
            Unit.KN,
            Source.Statics,
            [ln]
        );
    }

    public override Step? RecordShearWithDoubledEarthquake(Sheet sheet, ShearSite site)
    {
        var shears = Combinations
            .All.Where(combination => combination[LoadCase.E] > 0)
            .SelectMany(combination =>
                Signs.Select(sign =>
                    combination
                        .Terms.Select(term =>
                            Analysis
                                .Elastic.OfCase(Effect.Shear, site.Span.Index, sign, term.Case)
                                .Times(term.Factor * (term.Case == LoadCase.E ? 2 : 1))
                        )
                        .Aggregate((sum, term) => sum.Plus(term))
                        .Greatest(site.From, site.To)
                        .Value
                )
            )
            .ToList();
        return shears.Count == 0 ? null : sheet.Analysis("V2E", shears.Max(), Unit.KN);
    }

    public override bool? IsDeterminate(Place zone) => known[zone.Rank].IsDeterminate;

    /// <summary>A support zone is a quarter of the clear span, by habit, and covers the hinge of a seismic frame.</summary>
    private IEnumerable<ShearSite> SitesOf(Bay bay, double hinge)
    {
        var (left, right) = (Line.LeftFace(bay.Span.Index), Line.RightFace(bay.Span.Index));
        var ln = right - left;
        var end = bay.IsCantilever ? Math.Clamp(hinge, ln / 2, 0.99 * ln) : Math.Clamp(hinge, ln / 4, 0.499 * ln);
        if (bay.Left is { } first)
        {
            yield return new(bay.Span, first, Stretch.Left, left, left + end);
        }

        yield return new(
            bay.Span,
            bay.Span,
            Stretch.Middle,
            bay.Left is null ? left : left + end,
            bay.Right is null ? right : right - end
        );
        if (bay.Right is { } last)
        {
            yield return new(bay.Span, last, Stretch.Right, right - end, right);
        }
    }

    private (int Sign, Peak Peak) Worst(Effect effect, ShearSite site, double from, double to)
    {
        var (positive, negative) = (
            Envelope.Of(effect, site.Span.Index, 1).Greatest(from, to),
            Envelope.Of(effect, site.Span.Index, -1).Greatest(from, to)
        );
        return Math.Round(negative.Value, 3) > Math.Round(positive.Value, 3) ? (-1, negative) : (1, positive);
    }

    /// <summary>Only shear that pushes the beam onto its support is relieved near it.</summary>
    private (int Sign, Peak Peak) DesignShear(ShearSite site, double d)
    {
        if (site.Stretch == Stretch.Middle || ReasonForFace(site, d) is not null)
        {
            return Worst(Effect.Shear, site, site.From, site.To);
        }

        var (span, onto) = (site.Span.Index, site.Stretch == Stretch.Left ? 1 : -1);
        var (from, to) =
            onto > 0
                ? (site.From + d, Math.Max(site.To, site.From + d))
                : (Math.Min(site.From, site.To - d), site.To - d);
        var (relieved, reversed) = (
            Envelope.Of(Effect.Shear, span, onto).Greatest(from, to),
            Envelope.Of(Effect.Shear, span, -onto).Greatest(site.From, site.To)
        );
        return reversed.Value > relieved.Value ? (-onto, reversed) : (onto, relieved);
    }

    private string? ReasonForFace(ShearSite site, double d)
    {
        var (span, face) = (site.Span.Index, site.Stretch == Stretch.Left ? site.From : site.To);
        bool IsNear(SpanLoad load) =>
            load is ConcentratedLoad point
            && (point.At.Value - face) * (site.Stretch == Stretch.Left ? 1 : -1) is > 1e-6 and var gap
            && gap <= d + 1e-6;
        return section.IsInverted ? "remarks.shear_inverted"
            : Line.Supports[site.Zone.Index].OnGirder ? "remarks.shear_girder"
            : known[site.Zone.Rank].MayLift ? "remarks.shear_uplift"
            : Analysis.Loads.On(span).Any(IsNear) ? "remarks.shear_point_load"
            : 2 * d >= Bays[span].ClearSpan!.Value ? "remarks.shear_short"
            : null;
    }

    private Step Record(Sheet sheet, string name, Effect effect, ShearSite site, int sign, Peak peak, Step? d = null)
    {
        if (sheet.Book.IsDraft || peak.Value <= 1e-6)
        {
            return sheet.Analysis(name, Math.Max(0, peak.Value), Envelope.UnitOf(effect));
        }

        var span = site.Span.Index;
        var length = Line.Spans[span].Value;
        var fromRight = Line.IsCantilever(span)
            ? Line.Supports[span].IsFree
            : site.Stretch == Stretch.Right
                || (site.Stretch == Stretch.Middle && effect == Effect.Shear && peak.X > length / 2);
        var support = fromRight ? span + 1 : span;
        Expr Distance()
        {
            var (distance, face) = (fromRight ? length - peak.X : peak.X, Analysis.Spans.HalfWidth(support));
            var own = sheet.For(
                "",
                Line.Spans.Count == 1
                    ? new("captions.from_support", Place.Support(support))
                    : new("captions.from", Place.Support(support), site.Span)
            );
            return distance < 1e-3 ? 0
                : Math.Abs(distance - face.Value) < 1e-3 ? own.Step("x", face, Source.Geometry, Unit.M)
                : d is not null && Math.Abs(distance - face.Value - d.Value) < 1e-3
                    ? own.Step("x", face + d, code.Cite(ShearRules.CriticalSectionClause), Unit.M)
                : own.Solved("x", distance, Unit.M, Source.Statics, [Analysis.Spans.Lengths[span]]);
        }

        return Envelope.Record(sheet, name, new(effect, span, sign, peak, fromRight, Distance));
    }

    private sealed record Crest(ShearSite Site, Peak Peak);

    private sealed record ZoneForces(
        double From,
        double To,
        Crest Hogging,
        Crest Sagging,
        bool IsDeterminate,
        bool MayLift
    )
    {
        public Crest this[Face tension] => tension == Face.Top ? Hogging : Sagging;
    }
}
