using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>
/// Forces copied from another analysis. Nothing says which values act together, so the worst of each is taken with
/// the worst of the others, and shears and torques of different load cases add by magnitude.
/// </summary>
internal sealed class GivenDemand : Demand
{
    /// <summary>The family of the groups that list the given forces, one for each zone.</summary>
    public const string Family = "forces";

    private readonly Beam beam;
    private readonly GivenForces given;
    private readonly Dictionary<Place, StationSteps> stations = [];

    /// <summary>The forces at a cantilever's free end; null where there are none.</summary>
    private readonly StationSteps? tip;

    private readonly Step? hungLoad;
    private readonly Step? gravityLoad;
    private readonly Step? longestClearSpan;

    public GivenDemand(Worksheet book, Beam beam)
    {
        this.beam = beam;
        given = beam.Forces!;

        var geometry = book.Open(SpanSteps.Family);
        var clearSpan = RecordIfKnown(geometry, "ln", given.ClearSpan, Unit.M);
        longestClearSpan = RecordIfKnown(geometry, "ln_max", given.LongestClearSpan, Unit.M);
        Span = RecordIfKnown(geometry, "L", given.Span, Unit.M);
        ColumnDepth = RecordIfKnown(geometry, "c1", given.ColumnDepth, Unit.Mm);
        ColumnWidth = RecordIfKnown(geometry, "c2", given.ColumnWidth, Unit.Mm);
        hungLoad = RecordIfKnown(geometry, "wu", given.HungLoad, Unit.KNPerM);
        gravityLoad = RecordIfKnown(geometry, "wg", given.GravityLoad, Unit.KNPerM);

        Zones = given.Zones;
        RecordStations(book);
        tip = RecordTip(book);
        Combinations = given.Stations[0].Factored is null ? new LoadCombinations(book, beam, beam.Cases) : null;

        var span = Zones[Zones.Count / 2];
        Bays = [new Bay(span, Zones[0], given.IsCantilever ? null : Zones[^1], clearSpan)];
        Sites = [.. Zones.Select((zone, i) => SiteOf(span, zone, (Stretch)i))];
    }

    public override IReadOnlyList<Place> Zones { get; }

    public override IReadOnlyList<SpanOutline>? Outlines => given.Outline is { } outline ? [outline] : null;

    public override IReadOnlyList<Bay> Bays { get; }

    public override IReadOnlyList<ShearSite> Sites { get; }

    public override LoadCombinations? Combinations { get; }

    public override bool HasTorque => Zones.Any(zone => Worst(zone, GivenForce.Torque, 1) is { Value: > 0 });

    /// <summary>The span between centre lines, where that is known.</summary>
    public Step? Span { get; }

    /// <summary>The column's size along the beam.</summary>
    public Step? ColumnDepth { get; }

    /// <summary>The column's width across the beam.</summary>
    public Step? ColumnWidth { get; }

    public override (double From, double To) ExtentOf(Place zone) => (0, double.PositiveInfinity);

    public override double Moment(Place zone, Face tension) =>
        Math.Max(0, Worst(zone, GivenForce.Moment, tension.Sign())?.Value ?? 0);

    public override double MinimumMoment(Place zone, Face tension) =>
        Math.Max(0, -Worst(zone, GivenForce.Moment, -tension.Sign())?.Value ?? 0);

    public override Step RecordMoment(Sheet sheet, Place zone, Face tension) =>
        Record(sheet, "Mu", zone, Worst(zone, GivenForce.Moment, tension.Sign())!, Unit.KNm);

    public override double? Shear(ShearSite site) => Worst(site.Zone, GivenForce.Shear, 1)?.Value;

    public override Step RecordShear(Sheet sheet, ShearSite site, Step d, double reach) =>
        Record(sheet, "Vu", site.Zone, Worst(site.Zone, GivenForce.Shear, 1)!, Unit.KN);

    public override Step? RecordMomentWithShear(Sheet sheet, ShearSite site, Step d)
    {
        var tension = Faces.Both.MaxBy(face => Moment(site.Zone, face));
        return Moment(site.Zone, tension) > 0 ? RecordMoment(sheet, site.Zone, tension) : null;
    }

    public override Step? RecordTorque(Sheet sheet, ShearSite site, double reach)
    {
        var torque = Worst(site.Zone, GivenForce.Torque, 1);
        return torque is { Value: > 0 } ? Record(sheet, "Tu", site.Zone, torque, Unit.KNm) : null;
    }

    public override Step? RecordHungLoad(Sheet sheet, ShearSite site) => hungLoad;

    public override Step? RecordGravityShear(Sheet sheet, ShearSite site)
    {
        var isMiddle = site.Stretch == Stretch.Middle;
        var ln = longestClearSpan ?? Bays[0].ClearSpan;
        if (gravityLoad is not null && ln is not null)
        {
            // The support zones are at least a quarter of the span long.
            return sheet.Step("Vg", gravityLoad * ln / (isMiddle ? 4 : 2), Source.Statics);
        }

        if (isMiddle)
        {
            return RecordMiddleGravityShear(sheet, site.Zone);
        }

        var shear = GravityShear(site.Zone);
        return shear is null ? null : sheet.Step("Vg", shear, Source.Statics, Unit.KN);
    }

    public override Step? RecordShearWithDoubledEarthquake(Sheet sheet, ShearSite site)
    {
        var station = stations[site.Zone];
        if (station.Of(LoadCase.E, GivenForce.Shear) is null || station.Of(LoadCase.D, GivenForce.Shear) is null)
        {
            return null;
        }

        var doubled = beam.Code.Seismic.WithDoubledEarthquake(Combinations!.All);
        var shears = doubled.Select(combination => station.Combine(combination, GivenForce.Shear, 1));
        var greatest = shears.MaxBy(shear => shear.Value);
        return greatest is null ? null : sheet.Step("V2E", greatest, Combinations.Source);
    }

    public override bool? IsDeterminate(Place zone) => given.IsCantilever ? true : beam.IsDeterminate;

    public override (double Least, double Most) Axial(Place zone)
    {
        var tension = Worst(zone, GivenForce.Axial, -1);
        var compression = Worst(zone, GivenForce.Axial, 1);
        return (-tension?.Value ?? 0, compression?.Value ?? 0);
    }

    public override bool MayLoseTension(Place zone)
    {
        var hasTension = Axial(zone).Least < 0;
        return hasTension && IsEnvelope(zone);
    }

    public override Step? RecordAxial(Sheet sheet, Place zone, bool isTension)
    {
        var axial = Worst(zone, GivenForce.Axial, isTension ? -1 : 1);
        if (axial is not { Value: > 0 })
        {
            return null;
        }

        return Record(sheet, isTension ? "Nu" : "Pu", zone, axial, Unit.KN);
    }

    /// <summary>A factored force times a sign. Shears and torques count by magnitude.</summary>
    private static Expr Signed(Step value, GivenForce force, int sign)
    {
        if (force is GivenForce.Shear or GivenForce.Torque)
        {
            return Abs(value);
        }

        return sign > 0 ? value : -value;
    }

    /// <summary>A stretch has a place along the span only where the forces along it are known.</summary>
    private ShearSite SiteOf(Place span, Place zone, Stretch stretch)
    {
        if (given.Outline is not { } outline)
        {
            return new ShearSite(span, zone, stretch);
        }

        double[] edges =
        [
            outline.LeftFace,
            outline.LeftFace + given.SupportZone,
            outline.RightFace - (given.IsCantilever ? 0 : given.SupportZone),
            outline.RightFace,
        ];
        return new ShearSite(span, zone, stretch, edges[(int)stretch], edges[(int)stretch + 1]);
    }

    /// <summary>Records a length or a load, as the user's or as one that a floor or a frame worked out.</summary>
    private Step? RecordIfKnown(Sheet sheet, string name, Measure? value, Unit unit)
    {
        if (value is not { } known)
        {
            return null;
        }

        if (given.Service is null || known.Typed is not null)
        {
            return sheet.Given(name, known, unit);
        }

        var source = unit == Unit.KNPerM ? Source.Statics : Source.Geometry;
        return sheet.Solved(name, known.Value, unit, source, []);
    }

    private void RecordStations(Worksheet book)
    {
        foreach (var (zone, forces) in Zones.Zip(given.Stations))
        {
            stations[zone] = StationSteps.Record(book.Open(zone, Family), given, forces);
        }
    }

    private StationSteps? RecordTip(Worksheet book)
    {
        if (given.Stations.Count == Zones.Count)
        {
            return null;
        }

        var sheet = book.Open(Place.Support(1), Family);
        sheet.Group.Caption = new Message("captions.tip");
        return StationSteps.Record(sheet, given, given.Stations[^1]);
    }

    /// <summary>The zone's forces stand for several states of load, and so need not act together.</summary>
    private bool IsEnvelope(Place zone) =>
        Combinations is not null
        || given.IsImported
        || StationsIn(zone).Sum(station => station.All(GivenForce.Moment).Count()) > 1;

    private List<StationSteps> StationsIn(Place zone) =>
        tip is not null && zone.Kind == PlaceKind.Span ? [stations[zone], tip] : [stations[zone]];

    /// <summary>
    /// The middle takes its own shear, but no less than a uniform load would leave there, which is half that of the
    /// ends. With none of its own it takes that of the ends.
    /// </summary>
    private Step? RecordMiddleGravityShear(Sheet sheet, Place zone)
    {
        var atEnds = Bays[0].Ends.Select(GravityShear).ToList();
        if (atEnds.Contains(null))
        {
            return null;
        }

        var atEnd = atEnds.MaxBy(shear => shear!.Value)!;
        var own = GravityShear(zone);
        if (own is null)
        {
            sheet.Remark("remarks.end_gravity_shear");
            return sheet.Step("Vg", atEnd, Source.Statics, Unit.KN);
        }

        sheet.Remark("remarks.middle_gravity_shear");
        return sheet.Step("Vg", own.Value > atEnd.Value / 2 ? own : atEnd / 2, Source.Statics, Unit.KN);
    }

    /// <summary>
    /// The gravity shear that goes with the earthquake, as given or from the load cases; null if neither.
    /// </summary>
    private Expr? GravityShear(Place zone)
    {
        var station = stations[zone];
        if (station.GravityShear is { } factored)
        {
            return StationSteps.Magnitude(factored);
        }

        var dead = station.Of(LoadCase.D, GivenForce.Shear);
        var live = station.Of(LoadCase.L, GivenForce.Shear);
        if (dead is null)
        {
            return null;
        }

        var liveMagnitude = live is null ? 0 : StationSteps.Magnitude(live);
        return Combinations!.WithEarthquake(StationSteps.Magnitude(dead), liveMagnitude);
    }

    /// <summary>The greatest value of a force times a sign; null where the force is not given.</summary>
    private Extreme? Worst(Place zone, GivenForce force, int sign) =>
        StationsIn(zone)
            .Select(station => WorstAt(station, force, sign))
            .OfType<Extreme>()
            .MaxBy(extreme => extreme.Value);

    private Extreme? WorstAt(StationSteps station, GivenForce force, int sign)
    {
        var values = station.All(force).ToList();
        if (values.Count == 0)
        {
            return null;
        }

        var candidates = Combinations is null
            ? values.Select(value => new Extreme(Signed(value, force, sign), Combination: null))
            : Combinations.All.Select(one => new Extreme(station.Combine(one, force, sign), one));
        return candidates.MaxBy(extreme => extreme.Value);
    }

    /// <summary>Records a design force: by its combination, or else as the one factored value that it is.</summary>
    private Step Record(Sheet sheet, string name, Place zone, Extreme extreme, Unit unit)
    {
        if (extreme.Combination is { } combination)
        {
            return sheet.Step(name, extreme.Formula, Combinations!.SourceOf(combination), unit);
        }

        var typed = extreme.Formula.Nodes().OfType<Step>().First().Typed;
        return stations[zone].RecordValue(sheet, name, new Measure(extreme.Value, typed), unit);
    }

    /// <summary>A factored force, and the combination that gives it; null where it was given factored.</summary>
    private sealed record Extreme(Expr Formula, Combination? Combination)
    {
        public double Value => Formula.Value;
    }
}
