using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The design forces of an analysed beam, zone by zone, from the faces of its supports.</summary>
internal sealed class LineDemand : Demand
{
    // Below these, a moment (Nmm), a force of any sort (N or Nmm) and a line load (N/mm) are floating-point error.
    private const double NegligibleMoment = 1;
    private const double NegligibleAtKnifeEdge = 100;
    private const double NegligibleForce = 1e-6;
    private const double NegligibleLoad = 1e-9;

    /// <summary>
    /// A peak within this distance (mm) of a support, its face or its critical section is said to be there.
    /// </summary>
    private const double PositionTolerance = 1e-3;

    /// <summary>
    /// Forces of opposite sign that agree to this many decimals are a tie, which the positive one wins.
    /// </summary>
    private const int TieDecimals = 3;

    private readonly Edition code;
    private readonly SectionSteps section;
    private readonly EarthquakeShears earthquake;

    /// <summary>The forces of each zone, by its <see cref="Place.Rank"/>.</summary>
    private readonly ZoneForces[] zoneForces;

    public LineDemand(Beam beam, SectionSteps section, LineAnalysis analysis)
    {
        code = beam.Code;
        this.section = section;
        Line = beam.Line!;
        Analysis = analysis;
        earthquake = new EarthquakeShears(code, Line, analysis);
        Zones = Line.Zones;
        Bays = [.. Enumerable.Range(0, Line.Spans.Count).Select(BayOf)];
        Sites = [.. Bays.SelectMany(bay => SpanZones.Divide(Line, bay, HingeLength(beam)))];
        HasHungLoads = analysis.Loads.Loads.Exists(load => load is ConcentratedLoad { IsHung: true });
        HasTorque = analysis.Loads.Loads.Exists(load => load.IsTorque);

        // Torsion adds its steel to that for the whole zone's moment, and an area of steel cannot be cut off.
        zoneForces = FindZoneForces(isCutByList: !HasTorque && !beam.Zones.Values.Any(zone => zone.UsesAreas));
    }

    public BeamLine Line { get; }

    public LineAnalysis Analysis { get; }

    /// <summary>The factored forces along the beam.</summary>
    public Envelope Envelope => Analysis.Envelope;

    public override IReadOnlyList<Place> Zones { get; }

    public override IReadOnlyList<Bay> Bays { get; }

    public override IReadOnlyList<ShearSite> Sites { get; }

    public override LoadCombinations Combinations => Analysis.Combinations;

    public override bool HasTorque { get; }

    private bool HasHungLoads { get; }

    private HungPointLoads HungPoints => new(Analysis, section.Height);

    public override (double From, double To) ExtentOf(Place zone) =>
        (zoneForces[zone.Rank].From, zoneForces[zone.Rank].To);

    public override bool? IsDeterminate(Place zone) => zoneForces[zone.Rank].IsDeterminate;

    public override IReadOnlyList<SpanOutline> Outlines =>
        field ??= [.. Enumerable.Range(0, Line.Spans.Count).Select(OutlineOf)];

    public override bool IsPulled(Place zone, Face face) =>
        zoneForces[zone.Rank].LargestAnywhere(face) > NegligibleMoment;

    public override double Moment(Place zone, Face tension)
    {
        var moment = zoneForces[zone.Rank][tension].Peak.Value;
        var negligible =
            zone.Kind == PlaceKind.Support && tension == Face.Bottom ? NegligibleAtKnifeEdge : NegligibleMoment;
        return moment > negligible ? moment : 0;
    }

    public override Step RecordMoment(Sheet sheet, Place zone, Face tension)
    {
        var (site, peak) = zoneForces[zone.Rank][tension];
        var measuredAs = zone.Kind == PlaceKind.Span ? site with { Stretch = Stretch.Middle } : site;
        return Record(sheet, "Mu", Effect.Moment, measuredAs, tension.Sign(), peak);
    }

    public override double? Shear(ShearSite site) => Worst(Effect.Shear, site, site.From, site.To).Peak.Value;

    public override Step RecordShear(Sheet sheet, ShearSite site, Step d, double reach)
    {
        var (sign, peak) = DesignShear(site, d.Value, reach);
        if (site.Stretch != Stretch.Middle && !sheet.Book.IsDraft)
        {
            var where = ReasonForShearAtFace(site, d.Value, reach) ?? "remarks.shear_at_d";
            sheet.Remark(where, code.Cite(ShearRules.CriticalSectionClause));
        }

        return Record(sheet, "Vu", Effect.Shear, site, sign, peak, d);
    }

    public override Step? RecordMomentWithShear(Sheet sheet, ShearSite site, Step d)
    {
        // Anywhere in the zone may govern once Vc varies along it, so the largest moment there is taken.
        var moment = Worst(Effect.Moment, site, site.From, site.To).Peak.Value;
        return moment > NegligibleMoment ? sheet.Analysis("Mu", moment, Unit.KNm) : null;
    }

    public override Step? RecordTorque(Sheet sheet, ShearSite site, double reach)
    {
        var beyond = site.Stretch == Stretch.Middle ? reach : 0;
        var from = Math.Max(Line.LeftFace(site.Span.Index), site.From - beyond);
        var to = Math.Min(Line.RightFace(site.Span.Index), site.To + beyond);
        var (sign, peak) = Worst(Effect.Torque, site, from, to);
        return peak.Value > NegligibleMoment ? Record(sheet, "Tu", Effect.Torque, site, sign, peak) : null;
    }

    public override bool HangsPointLoads(ShearSite site) => HasHungLoads && HungPoints.At(site).Count > 0;

    public override Step? RecordHungLoad(Sheet sheet, ShearSite site)
    {
        var alongSpan = section.IsInverted ? RecordHungLineLoad(sheet, site) : null;
        if (HungPoints.Record(sheet, site) is not { } fromPoints)
        {
            return alongSpan;
        }

        var total = alongSpan is null ? fromPoints : alongSpan + fromPoints;
        return sheet.Step("w_hang_all", total, Source.Practice, Unit.KNPerM, "w_h");
    }

    public override Step RecordGravityShear(Sheet sheet, ShearSite site) => earthquake.RecordGravityShear(sheet, site);

    public override Step? RecordShearWithDoubledEarthquake(Sheet sheet, ShearSite site) =>
        earthquake.RecordShearWithDoubledEarthquake(sheet, site);

    public override (double Least, double Most) Axial(Place zone) =>
        Line.TieForce is { } force ? (-force.Value, force.Value) : (0, 0);

    public override bool MayLoseTension(Place zone) => Line.TieForce is not null;

    public override Step? RecordAxial(Sheet sheet, Place zone, bool isTension) =>
        Line.TieForce is { } force
            ? sheet.Solved(isTension ? "Nu" : "Pu", force.Value, Unit.KN, force.Source, [])
            : null;

    private Step RecordHungLineLoad(Sheet sheet, ShearSite site)
    {
        if (Analysis.Loads.On(site.Span.Index).Any(load => load is ConcentratedLoad { IsHung: null, IsTorque: false }))
        {
            sheet.Book.Skip("skip.hung_point_load");
        }

        var peak = Envelope.Of(Effect.Load, site.Span.Index, 1).Greatest(site.From, site.To);
        return peak.Value > NegligibleLoad
            ? Record(sheet, "w_hang", Effect.Load, site, 1, peak)
            : sheet.Analysis("w_hang", 0, Unit.KNPerM);
    }

    private SpanOutline OutlineOf(int span)
    {
        SpanEnd EndAt(int support) =>
            new(
                Line.Supports[support].Width.Value,
                Line.Supports[support].IsFree,
                BarsStop: support == 0 || support == Line.Spans.Count
            );

        return new SpanOutline(
            Line.Start(span),
            Line.Spans[span].Value,
            EndAt(span),
            EndAt(span + 1),
            Envelope.Of(Effect.Moment, span, Face.Bottom.Sign()),
            Envelope.Of(Effect.Moment, span, Face.Top.Sign()),
            x => Envelope.MagnitudeAt(Effect.Shear, span, x)
        );
    }

    private Bay BayOf(int span)
    {
        Place? left = Line.Supports[span].IsFree ? null : Place.Support(span);
        Place? right = Line.Supports[span + 1].IsFree ? null : Place.Support(span + 1);
        return new Bay(Place.Span(span), left, right, Analysis.Spans.ClearLengths[span]);
    }

    /// <summary>The length of a hinge zone, mm. Only intermediate and special frames have one.</summary>
    private double HingeLength(Beam beam) => beam.HasHinges ? code.Seismic.HingeLength(section.Height.Value) : 0;

    private ZoneForces[] FindZoneForces(bool isCutByList)
    {
        var forces = new ZoneForces[Line.Supports.Count + Line.Spans.Count];
        foreach (var zone in Zones)
        {
            forces[zone.Rank] = ZoneForces.Find(zone, Line, Analysis, Bays, Sites, isCutByList);
        }

        return forces;
    }

    /// <summary>The force of greatest magnitude between two positions in a site's span, and its sign.</summary>
    private (int Sign, Peak Peak) Worst(Effect effect, ShearSite site, double from, double to)
    {
        var positive = Envelope.Of(effect, site.Span.Index, 1).Greatest(from, to);
        var negative = Envelope.Of(effect, site.Span.Index, -1).Greatest(from, to);
        var negativeGoverns = Math.Round(negative.Value, TieDecimals) > Math.Round(positive.Value, TieDecimals);
        return negativeGoverns ? (-1, negative) : (1, positive);
    }

    /// <summary>
    /// The shear that a stretch is designed for. Only shear that pushes the beam onto its support is taken at d.
    /// </summary>
    private (int Sign, Peak Peak) DesignShear(ShearSite site, double d, double reach)
    {
        if (site.Stretch == Stretch.Middle || ReasonForShearAtFace(site, d, reach) is not null)
        {
            return Worst(Effect.Shear, site, site.From, site.To);
        }

        var isLeft = site.Stretch == Stretch.Left;
        var ontoSupport = isLeft ? 1 : -1;
        var criticalSection = isLeft ? site.From + d : site.To - d;
        var from = isLeft ? criticalSection : Math.Min(site.From, criticalSection);
        var to = isLeft ? Math.Max(site.To, criticalSection) : criticalSection;
        var relieved = Envelope.Of(Effect.Shear, site.Span.Index, ontoSupport).Greatest(from, to);
        var reversed = Envelope.Of(Effect.Shear, site.Span.Index, -ontoSupport).Greatest(site.From, site.To);
        return reversed.Value > relieved.Value ? (-ontoSupport, reversed) : (ontoSupport, relieved);
    }

    /// <summary>
    /// The remark that says why shear must be taken at the face of a support; null where it may be taken at d.
    /// </summary>
    private string? ReasonForShearAtFace(ShearSite site, double d, double reach)
    {
        if (section.IsInverted)
        {
            return "remarks.shear_inverted";
        }

        if (Line.Supports[site.Zone.Index].OnGirder)
        {
            return "remarks.shear_girder";
        }

        if (zoneForces[site.Zone.Rank].MayLift)
        {
            return "remarks.shear_uplift";
        }

        if (HasPointLoadNearFace(site, reach))
        {
            return "remarks.shear_point_load";
        }

        var criticalSectionsMeet = 2 * d >= Bays[site.Span.Index].ClearSpan!.Value;
        return criticalSectionsMeet ? "remarks.shear_short" : null;
    }

    /// <summary>A point load stands between the face of the support and the critical section.</summary>
    private bool HasPointLoadNearFace(ShearSite site, double d)
    {
        foreach (var load in Analysis.Loads.On(site.Span.Index))
        {
            if (load is not ConcentratedLoad point)
            {
                continue;
            }

            var fromFace = site.Stretch == Stretch.Left ? point.At.Value - site.From : site.To - point.At.Value;
            if (fromFace > Diagram.Coincident && fromFace <= d + Diagram.Coincident)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Records a design force, with its working unless the sheet is a draft or the force is nothing.</summary>
    private Step Record(Sheet sheet, string name, Effect effect, ShearSite site, int sign, Peak peak, Step? d = null)
    {
        if (sheet.Book.IsDraft || peak.Value <= NegligibleForce)
        {
            return sheet.Analysis(name, Math.Max(0, peak.Value), Envelope.UnitOf(effect));
        }

        var fromRight = IsMeasuredFromRight(effect, site, peak.X);
        Expr RecordPosition() => RecordDistance(sheet, site.Span, peak.X, fromRight, d);

        var point = new DesignPoint(effect, site.Span.Index, sign, peak, fromRight, RecordPosition);
        return Envelope.Record(sheet, name, point);
    }

    /// <summary>
    /// A position is measured from a cantilever's root, or from the support that the force belongs to.
    /// </summary>
    private bool IsMeasuredFromRight(Effect effect, ShearSite site, double x)
    {
        var span = site.Span.Index;
        if (Line.IsCantilever(span))
        {
            return Line.Supports[span].IsFree;
        }

        if (site.Stretch == Stretch.Middle)
        {
            return effect == Effect.Shear && x > Line.Spans[span].Value / 2;
        }

        return site.Stretch == Stretch.Right;
    }

    /// <summary>Records how far a position is from a support's centre line, by a formula where it has one.</summary>
    private Expr RecordDistance(Sheet sheet, Place span, double x, bool fromRight, Step? d)
    {
        var support = fromRight ? span.Index + 1 : span.Index;
        var distance = fromRight ? Line.Spans[span.Index].Value - x : x;
        if (distance < PositionTolerance)
        {
            return 0;
        }

        var caption =
            Line.Spans.Count == 1
                ? new Message("captions.from_support", Place.Support(support))
                : new Message("captions.from", Place.Support(support), span);
        var own = sheet.For("", caption);
        var face = Analysis.Spans.HalfWidth(support);
        if (Math.Abs(distance - face.Value) < PositionTolerance)
        {
            return own.Step("x", face, Source.Geometry, Unit.M);
        }

        if (d is not null && Math.Abs(distance - face.Value - d.Value) < PositionTolerance)
        {
            return own.Step("x", face + d, code.Cite(ShearRules.CriticalSectionClause), Unit.M);
        }

        return own.Solved("x", distance, Unit.M, Source.Statics, [Analysis.Spans.Lengths[span.Index]]);
    }
}
