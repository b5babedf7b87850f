using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>
/// Forces copied from another analysis. Nothing says which values act together, so the worst of each is taken with the worst
/// of the others, and shears and torques of different load cases add by magnitude.
/// </summary>
internal sealed class GivenDemand : Demand
{
    private readonly Beam beam;
    private readonly GivenForces given;
    private readonly Dictionary<Place, Station> stations = [];
    private readonly Step? hungLoad;
    private readonly Step? gravityLoad;
    private readonly Step? longest;

    public GivenDemand(Worksheet book, Beam beam)
    {
        (this.beam, given) = (beam, beam.Forces!);
        var geometry = book.Open("geometry");
        Step? Optional(string name, Measure? value, Unit unit) =>
            value is not { } known ? null
            : given.Service is null ? geometry.Given(name, known, unit)
            : geometry.Solved(name, known.Value, unit, unit == Unit.KNPerM ? Source.Statics : Source.Geometry, []);
        var clearSpan = Optional("ln", given.ClearSpan, Unit.M);
        longest = Optional("ln_max", given.LongestClearSpan, Unit.M);
        Span = Optional("L", given.Span, Unit.M);
        (ColumnDepth, ColumnWidth) = (
            Optional("c1", given.ColumnDepth, Unit.Mm),
            Optional("c2", given.ColumnWidth, Unit.Mm)
        );
        (hungLoad, gravityLoad) = (
            Optional("wu", given.HungLoad, Unit.KNPerM),
            Optional("wg", given.GravityLoad, Unit.KNPerM)
        );
        Zones = given.Zones;
        foreach (var (zone, forces) in Zones.Zip(given.Stations))
        {
            stations[zone] = new(book.Open(zone, "forces"), forces, Take);
        }

        Combinations = given.Stations[0].Factored is null ? new(book, beam, beam.Cases) : null;
        var span = Zones[Zones.Count / 2];
        Bays = [new(span, Zones[0], Zones[^1], clearSpan)];
        Sites = [.. Zones.Select((zone, i) => new ShearSite(span, zone, (Stretch)i))];
    }

    private enum Force
    {
        M,
        V,
        T,
        N,
    }

    public override IReadOnlyList<Place> Zones { get; }

    public override IReadOnlyList<Bay> Bays { get; }

    public override IReadOnlyList<ShearSite> Sites { get; }

    public override LoadCombinations? Combinations { get; }

    public override bool HasTorque => Zones.Any(zone => Worst(zone, Force.T, 1) is { Value.Value: > 0 });

    /// <summary>Between centre lines, where that is known.</summary>
    public Step? Span { get; }

    /// <summary>The column's size along the beam.</summary>
    public Step? ColumnDepth { get; }

    public Step? ColumnWidth { get; }

    public override (double From, double To) ExtentOf(Place zone) => (0, double.PositiveInfinity);

    public override double Moment(Place zone, Face tension) =>
        Math.Max(0, Worst(zone, Force.M, tension.Sign())?.Value.Value ?? 0);

    public override double LeastMoment(Place zone, Face tension) =>
        Math.Max(0, -Worst(zone, Force.M, -tension.Sign())?.Value.Value ?? 0);

    public override Step RecordMoment(Sheet sheet, Place zone, Face tension) =>
        Record(sheet, "Mu", Worst(zone, Force.M, tension.Sign())!, Unit.KNm);

    public override double? Shear(ShearSite site) => Worst(site.Zone, Force.V, 1)?.Value.Value;

    public override Step RecordShear(Sheet sheet, ShearSite site, Step d) =>
        Record(sheet, "Vu", Worst(site.Zone, Force.V, 1)!, Unit.KN);

    public override Step? RecordMomentWithShear(Sheet sheet, ShearSite site, Step d) =>
        Faces.Both.MaxBy(face => Moment(site.Zone, face)) is var face && Moment(site.Zone, face) > 0
            ? RecordMoment(sheet, site.Zone, face)
            : null;

    public override Step? RecordTorque(Sheet sheet, ShearSite site, double reach) =>
        Worst(site.Zone, Force.T, 1) is { Value.Value: > 0 } torque ? Record(sheet, "Tu", torque, Unit.KNm) : null;

    public override Step? RecordHungLoad(Sheet sheet, ShearSite site) => hungLoad;

    public override Step? RecordGravityShear(Sheet sheet, ShearSite site)
    {
        if (gravityLoad is not null && (longest ?? Bays[0].ClearSpan) is { } ln)
        {
            // The support zones are at least a quarter of the span long.
            return sheet.Step("Vg", gravityLoad * ln / (site.Stretch == Stretch.Middle ? 4 : 2), Source.Statics);
        }

        var shears = (site.Stretch == Stretch.Middle ? Bays[0].Ends : [site.Zone])
            .Select(zone => GravityShear(stations[zone]))
            .ToList();
        if (shears.Contains(null))
        {
            return null;
        }

        // The middle takes its own shear, but no less than a uniform load would leave there; with none given, that of the ends.
        var (atEnd, own) = (shears.MaxBy(shear => shear!.Value)!, GravityShear(stations[site.Zone]));
        if (site.Stretch == Stretch.Middle)
        {
            sheet.Remark(own is null ? "remarks.end_gravity_shear" : "remarks.middle_gravity_shear");
        }

        return sheet.Step(
            "Vg",
            site.Stretch != Stretch.Middle || own is null ? atEnd
                : own.Value > atEnd.Value / 2 ? own
                : atEnd / 2,
            Source.Statics,
            Unit.KN
        );
    }

    public override Step? RecordShearWithDoubledEarthquake(Sheet sheet, ShearSite site)
    {
        if (
            stations[site.Zone].Of(LoadCase.E, Force.V) is null
            || stations[site.Zone].Of(LoadCase.D, Force.V) is null
            || !Combinations!.All.Any(combination => combination[LoadCase.E] > 0)
        )
        {
            return null;
        }

        var doubled = Combinations
            .All.Where(combination => combination[LoadCase.E] > 0)
            .Select(combination => new Combination([
                .. combination.Terms.Select(term => (term.Case, term.Factor * (term.Case == LoadCase.E ? 2 : 1))),
            ]));
        return sheet.Step(
            "V2E",
            doubled
                .Select(combination => Combine(stations[site.Zone], combination, Force.V, 1))
                .MaxBy(shear => shear.Value)!,
            Combinations.Source
        );
    }

    public override bool? IsDeterminate(Place zone) => beam.IsDeterminate;

    public override (double Least, double Most) Axial(Place zone) =>
        (-Worst(zone, Force.N, -1)?.Value.Value ?? 0, Worst(zone, Force.N, 1)?.Value.Value ?? 0);

    public override bool MayLoseTension(Place zone) =>
        Axial(zone).Least < 0
        && (Combinations is not null || given.IsImported || stations[zone].All(Force.M).Count() > 1);

    public override Step? RecordAxial(Sheet sheet, Place zone, bool isTension) =>
        Worst(zone, Force.N, isTension ? -1 : 1) is { Value.Value: > 0 } axial
            ? Record(sheet, isTension ? "Nu" : "Pu", axial, Unit.KN)
            : null;

    private static Expr Magnitude(Step force) => force.Value < 0 ? Abs(force) : force;

    private static Expr Combine(Station station, Combination combination, Force force, int sign)
    {
        Expr total = 0;
        foreach (var (loadCase, factor) in combination.Terms)
        {
            if (station.Of(loadCase, force) is not { } value)
            {
                continue;
            }

            if (force is Force.V or Force.T || Combination.IsReversible(loadCase) || sign * value.Value >= 0)
            {
                total += factor * Magnitude(value);
            }
            else if (loadCase == LoadCase.D)
            {
                total -= factor * Magnitude(value);
            }
        }

        return total;
    }

    private Expr? GravityShear(Station station)
    {
        Expr Of(LoadCase loadCase) => station.Of(loadCase, Force.V) is { } shear ? Magnitude(shear) : 0;
        return station.GravityShear is { } factored ? Magnitude(factored)
            : station.Of(LoadCase.D, Force.V) is null ? null
            : Combinations!.WithEarthquake(Of(LoadCase.D), Of(LoadCase.L));
    }

    /// <summary>The greatest value of a force times a sign; null where the force is not given.</summary>
    private Extreme? Worst(Place zone, Force force, int sign)
    {
        var station = stations[zone];
        var values = station.All(force).ToList();
        return values.Count == 0 ? null
            : Combinations is null
                ? values
                    .Select(value => new Extreme(
                        force is Force.V or Force.T ? Abs(value)
                            : sign > 0 ? value
                            : -value,
                        null
                    ))
                    .MaxBy(extreme => extreme.Value.Value)
            : Combinations
                .All.Select(combination => new Extreme(Combine(station, combination, force, sign), combination))
                .MaxBy(extreme => extreme.Value.Value);
    }

    private Step Record(Sheet sheet, string name, Extreme extreme, Unit unit) =>
        extreme.Combination is { } combination
            ? sheet.Step(name, extreme.Value, Combinations!.SourceOf(combination), unit)
            : Take(sheet, name, new(extreme.Value.Value, extreme.Value.Nodes().OfType<Step>().First().Typed), unit);

    /// <summary>A value that the user typed, or that an analysis handed on.</summary>
    private Step Take(Sheet sheet, string name, Measure value, Unit unit) =>
        given is { Service: null, IsImported: false }
            ? sheet.Given(name, value, unit)
            : sheet.Analysis(name, value.Value, unit);

    private sealed record Extreme(Expr Value, Combination? Combination);

    /// <summary>The forces of one section, as typed.</summary>
    private sealed class Station
    {
        private readonly List<(LoadCase? Case, Force Force, Step Value)> values = [];
        private readonly Func<Sheet, string, Measure, Unit, Step> take;

        public Station(Sheet sheet, StationForces forces, Func<Sheet, string, Measure, Unit, Step> take)
        {
            this.take = take;
            if (forces.Factored is { } factored)
            {
                Add(sheet.For("u"), null, factored);
            }

            foreach (var (loadCase, service) in forces.ByCase)
            {
                Add(sheet.For($"_{loadCase}", new($"cases.{loadCase}")), loadCase, service);
            }

            GravityShear = forces.GravityShear is { } shear ? take(sheet, "Vg", shear, Unit.KN) : null;
        }

        public Step? GravityShear { get; }

        public IEnumerable<Step> All(Force force) =>
            values.Where(entry => entry.Force == force).Select(entry => entry.Value);

        public Step? Of(LoadCase loadCase, Force force) =>
            values.Find(entry => entry.Case == loadCase && entry.Force == force).Value;

        private void Add(Sheet sheet, LoadCase? loadCase, SectionForces forces)
        {
            values.AddRange(
                forces.Moments.Select(
                    (moment, i) => (loadCase, Force.M, take(i == 0 ? sheet : sheet.For(i + 1), "M", moment, Unit.KNm))
                )
            );
            foreach (
                var (force, value, unit) in new[]
                {
                    (Force.V, forces.Shear, Unit.KN),
                    (Force.T, forces.Torsion, Unit.KNm),
                    (Force.N, forces.Axial, Unit.KN),
                }
            )
            {
                if (value is { } known)
                {
                    values.Add((loadCase, force, take(sheet, force.ToString(), known, unit)));
                }
            }

            values.AddRange(
                forces.OtherAxial is { } other ? [(loadCase, Force.N, take(sheet.For(2), "N", other, Unit.KN))] : []
            );
        }
    }
}
