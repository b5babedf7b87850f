using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Service;
using RcReport.Engine.Codes.Shear;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>A gauge's deflection at the load of comparison: predicted, and measured where there are readings.</summary>
internal sealed record GaugeResult(double X, double Predicted, double? Measured);

/// <summary>What is predicted for a test beam, beside what was measured. No strength is reduced and no load is factored.</summary>
internal sealed class SpecimenResult : MemberResult
{
    private const double KilonewtonsPerKilogram = Unit.Gravity / 1000;

    private readonly PreparedBeam beam;
    private readonly CrackedSection section;
    private readonly Step l;
    private readonly Expr a;
    private readonly Expr ownMoment;

    public SpecimenResult(Specimen specimen)
        : base(specimen.Basis)
    {
        Specimen = specimen;
        var line = new BeamLine([specimen.Length], [new(SupportKind.Pin), new(SupportKind.Pin)], [])
        {
            SelfWeight = specimen is { HasSelfWeight: true, Mass: null } ? SelfWeight.Whole : SelfWeight.None,
        };
        var basis = specimen.Basis with
        {
            Line = line,
            Forces = new([new(new([], null, null, null), new Dictionary<LoadCase, SectionForces>())]),
        };
        var (materials, geometry) = (new MaterialSteps(Book, basis, basis.MaterialUse), Book.Open("geometry"));
        (l, var length) = (
            geometry.Given("span", specimen.Span, Unit.M, "L"),
            geometry.Given("length", specimen.Length, Unit.M, "Lt")
        );
        a = specimen.ShearSpan is { } shearSpan ? geometry.Given("shear_span", shearSpan, Unit.M, "av") : l / 2;
        beam = new(
            basis,
            materials,
            new(Book, basis, basis.Section!, (l, l)),
            new GivenDemand(new(isDraft: true), basis)
        );
        var request = basis.Zones[Place.Member];
        var ties = request.Stirrups is { Size: { } size, Spacing: { } spacing }
            ? new Stirrups(request.Stirrups.Legs ?? 2, size, spacing)
            : null;
        var cage = new CageSteps(
            Book,
            beam,
            Place.Member,
            new(request.Top.Layers!, request.Bottom.Layers!)
            {
                Stirrups = ties,
                StirrupDiameter = request.Stirrups.IsNone ? 0 : ties?.Size.Diameter ?? Cage.UsualStirrup,
            }
        );
        new BarFit(beam, cage).RefuseBarsOutside();
        Layout = cage.Layout;

        ownMoment = RecordWeight(Book.Open("specimen", "weight"), length);
        var flexure = Book.Open("flexure");
        var steel = SteelSteps.Record(flexure, beam, cage, Face.Bottom);
        var nominal = new NominalStrength(flexure, beam, steel).Record();
        var cracked = Book.Open("deflection", "cracked");
        section = CrackedSection.Record(cracked, beam, beam.Section.Softest(0, length.Value), Face.Bottom, steel, "");
        var my =
            nominal.EpsT.Value >= nominal.EpsTy.Value ? MomentCurvature.YieldMoment(cracked, materials, section) : null;
        var (elastic, ultimate) = RecordLoads(Book.Open("specimen"), my, nominal.Mn, steel, ties);
        Gauges = RecordDeflections(elastic, ultimate);
    }

    public Specimen Specimen { get; }

    public BarLayout Layout { get; }

    /// <summary>Mass over outer volume; null where the mass is not given.</summary>
    public double? Density { get; private set; }

    /// <summary>The load that deflections are compared at.</summary>
    public double Load { get; private set; }

    public IReadOnlyList<GaugeResult> Gauges { get; }

    /// <summary>Returns the moment at midspan from the specimen's own weight.</summary>
    private Expr RecordWeight(Sheet sheet, Step length)
    {
        var voids = Sum(
            beam.Section.Shape.Voids.Select(hollow =>
                beam.Section.AreaOf(hollow)
                * (
                    beam.Section.IsFullLength(hollow)
                        ? length
                        : beam.Section.EndOf(hollow, hollow.To) - beam.Section.EndOf(hollow, hollow.From)
                )
            )
        );
        var solid = beam
            .Section.Shape.Voids.Where(beam.Section.IsFullLength)
            .Aggregate(beam.Section.CastArea(), (area, hollow) => area + beam.Section.AreaOf(hollow));
        var volume = sheet.Step("volume", solid * length, Source.Geometry, Unit.M3, "V");
        var hollowed = voids.IsZero ? (Expr)0 : sheet.Step("void_volume", voids, Source.Geometry, Unit.M3, "Vv");
        _ = voids.IsZero ? null : sheet.Step("saved", hollowed / volume, Source.Geometry, Unit.Percent, "r");
        var mass = Specimen.Mass is { } given ? sheet.Given("mass", given, Unit.Kg, "m") : null;
        Density = mass is null
            ? null
            : PieceSteps
                .Plausible(
                    sheet.Step("density", mass / volume, Source.Definition, symbol: "rho"),
                    400,
                    5000,
                    Identity.Location
                )
                .Value;
        if (!Specimen.HasSelfWeight)
        {
            sheet.Remark("remarks.no_self_weight");
            return 0;
        }

        var weight = mass is null
            ? beam.Materials.UnitWeight! * (volume - hollowed)
            : Empirical(KilonewtonsPerKilogram * NumberOf(mass, Unit.Kg), Unit.KN);
        var w = sheet.Step("w", weight / length, Source.Statics);
        return sheet.Step(
            "Mg",
            length.Value == l.Value ? w * Sq(l) / 8 : w * length * ((2 * l) - length) / 8,
            Source.Statics
        );
    }

    /// <summary>Returns the load at which the elastic range ends, and the ultimate load.</summary>
    private (double Elastic, double Ultimate) RecordLoads(
        Sheet sheet,
        Step? my,
        Step mn,
        SteelSteps steel,
        Stirrups? ties
    )
    {
        Step Predict(string name, Step moment)
        {
            var load = sheet.Step(
                name,
                Floored(Specimen.ShearSpan is null ? 4 * (moment - ownMoment) / l : 2 * (moment - ownMoment) / a, 0),
                Source.Statics,
                Unit.KN
            );
            if (Specimen.Measured.TryGetValue(name, out var measured) && load.Value > 0)
            {
                var own = sheet.For($"_{name}", new($"captions.{name}"), name[1..]);
                own.Step(
                    "ratio",
                    own.Given("measured", measured, Unit.KN, "P_test_") / load,
                    Source.Definition,
                    symbol: "r"
                );
            }

            return load;
        }

        Predict("Pcr", section.Mcr);
        var (yield, ultimate) = (my is null ? null : Predict("Py", my), Predict("Pn", mn));
        if (yield is null)
        {
            sheet.Remark("remarks.no_ductility");
        }

        if (section.Mcr.Value > mn.Value)
        {
            sheet.Remark("remarks.fails_at_cracking");
        }

        if (ties is null && !beam.Beam.Zones[Place.Member].Stirrups.IsNone)
        {
            Book.Skip("skip.specimen_shear");
        }
        else
        {
            var (code, materials, bw) = (
                beam.Code,
                beam.Materials,
                WebWidths.Record(sheet, beam, steel, lessVoids: true)
            );
            var vs = ties is null
                ? (Expr)0
                : sheet.Step(
                    "Vs",
                    sheet.Step(
                        "Av",
                        sheet.Given("legs", ties.Legs, Unit.None, "n_legs") * Pi * Sq(steel.Cage.Ds) / 4,
                        Source.Geometry
                    )
                        * materials.StirrupYieldOf(ties.Size)
                        * steel.D
                        / sheet.Given("s", ties.Spacing, Unit.Mm),
                    code.Cite(ShearRules.StirrupShearClause)
                );
            var vc = sheet.Step(
                "Vc",
                code.Shear.ConcreteShear(
                    new(
                        materials.Fc,
                        materials.Lambda,
                        bw,
                        steel.D,
                        ties is not null,
                        () => steel.As / (bw * steel.D),
                        sheet
                    )
                ),
                code.Cite(ShearRules.ConcreteShearClause),
                Unit.KN
            );
            sheet.IsAtLeast("flexure_first", sheet.Step("Pv", 2 * (vc + vs), Source.Statics), ultimate, Source.Statics);
        }

        return (Math.Min(yield?.Value ?? double.PositiveInfinity, ultimate.Value), ultimate.Value);
    }

    private Expr MomentOf(Expr load) => Specimen.ShearSpan is null ? load * l / 4 : load * a / 2;

    /// <summary>The deflection at a distance from the nearer support.</summary>
    private Expr Sag(Expr p, Expr x, Expr ie)
    {
        var (top, divisor) =
            Math.Abs(x.Value - (l.Value / 2)) < 1e-6
                ? (Specimen.ShearSpan is null ? p * Pow(l, 3) : p * a * ((3 * Sq(l)) - (4 * Sq(a))), 48)
            : Math.Abs(x.Value - a.Value) < 1e-6 ? (p * Sq(a) * ((3 * l) - (4 * a)), 12)
            : (
                x.Value < a.Value
                    ? p * x * ((3 * l * a) - (3 * Sq(a)) - Sq(x))
                    : p * a * ((3 * l * x) - (3 * Sq(x)) - Sq(a)),
                12
            );
        return top / (divisor * beam.Materials.Ec * ie);
    }

    private List<GaugeResult> RecordDeflections(double elastic, double ultimate)
    {
        var (sheet, code, ec) = (Book.Open("gauges"), beam.Code, beam.Materials.Ec);
        var reading = Specimen
            .Readings.TakeWhile(one => one != Specimen.Readings.MaxBy(other => other.Load.Value))
            .Concat(Specimen.Readings.OrderByDescending(one => one.Load.Value).Take(1))
            .Where(one => one.Load.Value > 0)
            .OrderBy(one => one.Load.Value)
            .ToList()
            is [var least, ..]
                and var all
            ? all.LastOrDefault(one => one.Load.Value <= elastic, least)
            : null;
        sheet.Remark(
            reading is null ? "remarks.at_elastic_limit"
            : reading.Load.Value <= elastic ? "remarks.at_reading"
            : "remarks.beyond_elastic"
        );
        var p = reading is null
            ? sheet.Solved("P", elastic, Unit.KN, Source.Statics, [])
            : sheet.Given("P", reading.Load, Unit.KN);
        var ma = sheet.Step("Ma", MomentOf(p) + ownMoment, Source.Statics);
        var ie = sheet.Step("Ie", section.Inertia(code, ma)!, code.Cite(ServiceRules.EffectiveInertiaClause));
        Load = p.Value;
        RecordConjugateBeam(MomentOf(p) / (ec * ie));

        var table = sheet.Table("tables.gauge");
        List<GaugeResult> gauges =
        [
            .. Specimen.Gauges.Select(
                (position, i) =>
                {
                    var row = table.Row(FormattableString.Invariant($"_{i + 1}"), new("captions.gauge", i + 1));
                    var x = row.Solved("x", position, Unit.M, Source.Geometry, []);
                    var predicted = row.Step(
                        "predicted",
                        Sag(p, position > l.Value / 2 ? l - x : x, ie),
                        Source.ConjugateBeam,
                        Unit.Mm,
                        "Delta"
                    );
                    var measured = reading is null
                        ? null
                        : row.Given("measured", reading.Deflections[i], Unit.Mm, "Delta_test");
                    _ = measured is null
                        ? null
                        : row.Step("ratio", measured / predicted, Source.Definition, symbol: "r");
                    table.Worked = Math.Abs(position - (l.Value / 2)) < 1 ? row : table.Worked;
                    return new GaugeResult(position, predicted.Value, measured?.Value);
                }
            ),
        ];

        Point Predicted(double x, double load) =>
            new Constant(load / Unit.KN.Scale, Unit.KN) is var force
                ? new(Sag(force, Mm(x), section.Inertia(code, MomentOf(force) + ownMoment)!).Value, load)
                : default;
        var distances = Specimen.Gauges.Select(x => Math.Round(Math.Min(x, l.Value - x), 3)).ToList();
        var families = distances.Distinct().ToList();
        List<Series> series =
        [
            .. families.Select(
                (x, k) =>
                    new Series(
                        new(
                            "series.predicted_at",
                            distances.Index().Where(one => one.Item == x).Select(one => one.Index + 1).ToList()
                        ),
                        [.. Enumerable.Range(0, 61).Select(i => Predicted(x, elastic * i / 60))],
                        Stroke.Solid,
                        k
                    )
            ),
            .. distances
                .Select(
                    (x, i) =>
                        new Series(
                            new("series.measured_at", i + 1),
                            [.. Specimen.Readings.Select(one => new Point(one.Deflections[i].Value, one.Load.Value))],
                            Stroke.Dots,
                            families.IndexOf(x)
                        )
                )
                .Where(one => one.Points.Count > 0),
        ];
        series.Add(
            new(
                new("series.ultimate"),
                [new(0, ultimate), new(series.SelectMany(one => one.Points).Max(point => point.X), ultimate)],
                Stroke.Dashed,
                3
            )
        );
        sheet.Group.Charts.Add(new("load_deflection", new("deflection", Unit.Mm), new("load", Unit.KN), series));
        return gauges;
    }

    /// <summary>The curvature rises to its peak under the loads, and stays there between them.</summary>
    private void RecordConjugateBeam(Expr curvature)
    {
        var sheet = Book.Open("conjugate");
        var kappa = sheet.Step("kappa", curvature, Source.Elasticity);
        var (theta, wedge) = (
            sheet.Step("theta", kappa * (l - a) / 2, Source.ConjugateBeam),
            sheet.Step("wedge", kappa * a / 2, Source.ConjugateBeam, symbol: "A1")
        );
        if (Specimen.ShearSpan is null)
        {
            sheet.Step("Delta", (theta * l / 2) - (wedge * l / 6), Source.ConjugateBeam);
        }
        else
        {
            sheet.Step("under_load", (theta * a) - (wedge * a / 3), Source.ConjugateBeam, symbol: "Delta_P");
            sheet.Step(
                "Delta",
                (theta * l / 2) - (wedge * ((l / 2) - (2 * a / 3))) - (kappa * Sq((l / 2) - a) / 2),
                Source.ConjugateBeam
            );
        }

        sheet.Group.Conjugate = new(
            [new(0, 0), new(a.Value, kappa.Value), new(l.Value - a.Value, kappa.Value), new(l.Value, 0)],
            l.Value / 2,
            null
        );
    }
}
