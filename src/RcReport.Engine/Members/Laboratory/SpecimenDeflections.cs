using RcReport.Engine.Codes.Service;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>A gauge's position and deflection (mm) at the load of comparison: predicted, and measured if it was read.</summary>
internal sealed record GaugeResult(double X, double Predicted, double? Measured);

/// <summary>Predicts a specimen's deflections with the code's effective inertia, and compares them with its readings.</summary>
internal sealed class SpecimenDeflections(
    Specimen specimen,
    PreparedBeam beam,
    TestRig rig,
    CrackedSection section,
    Expr ownMoment
)
{
    /// <summary>A gauge within this (mm) of midspan has its row worked in full.</summary>
    private const double MidspanTolerance = 1;

    /// <summary>A predicted curve is drawn in this many steps of load.</summary>
    private const int CurveSteps = 60;

    private Step Ec => beam.Materials.Ec;

    /// <summary>Returns the load (N) that deflections are compared at, and each gauge's deflection under it.</summary>
    public (double Load, List<GaugeResult> Gauges) Record(Worksheet book, PredictedLoads loads)
    {
        var sheet = book.Open("gauges");
        var reading = ReadingToCompare(loads.Elastic);
        var p = RecordLoad(sheet, reading, loads.Elastic);
        var ma = sheet.Step("Ma", rig.MomentOf(p) + ownMoment, Source.Statics);
        var ie = sheet.Step("Ie", section.Inertia(beam.Code, ma)!, beam.Code.Cite(ServiceRules.EffectiveInertiaClause));

        RecordConjugateBeam(book.Open("conjugate"), p, ie);
        var gauges = RecordGauges(sheet.Table("tables.gauge"), p, ie, reading);
        sheet.Group.Charts.Add(ChartOf(loads));
        return (p.Value, gauges);
    }

    private static Step RecordLoad(Sheet sheet, BeamReading? reading, double elasticLimit)
    {
        if (reading is null)
        {
            sheet.Remark("remarks.at_elastic_limit");
            return sheet.Solved("P", elasticLimit, Unit.KN, Source.Statics, []);
        }

        sheet.Remark(reading.Load.Value <= elasticLimit ? "remarks.at_reading" : "remarks.beyond_elastic");
        return sheet.Given("P", reading.Load, Unit.KN);
    }

    /// <summary>The heaviest reading in the elastic range, or else the lightest. Those after the peak do not count.</summary>
    private BeamReading? ReadingToCompare(double elasticLimit)
    {
        var peak = specimen.Readings.MaxBy(reading => reading.Load.Value);
        if (peak is null)
        {
            return null;
        }

        var upToPeak = specimen.Readings.TakeWhile(reading => reading != peak).Append(peak);
        var loaded = upToPeak.Where(reading => reading.Load.Value > 0).OrderBy(reading => reading.Load.Value).ToList();
        return loaded.FindLast(reading => reading.Load.Value <= elasticLimit) ?? loaded.FirstOrDefault();
    }

    /// <summary>The curvature rises to its peak under the loads, and stays there between them.</summary>
    private void RecordConjugateBeam(Sheet sheet, Step p, Step ie)
    {
        var l = rig.L;
        var a = rig.A;
        var kappa = sheet.Step("kappa", rig.MomentOf(p) / (Ec * ie), Source.Elasticity);
        var theta = sheet.Step("theta", kappa * (l - a) / 2, Source.ConjugateBeam);
        var wedge = sheet.Step("wedge", kappa * a / 2, Source.ConjugateBeam, symbol: "A1");
        if (rig.HasOneLoad)
        {
            sheet.Step("Delta", (theta * l / 2) - (wedge * l / 6), Source.ConjugateBeam);
        }
        else
        {
            sheet.Step("under_load", (theta * a) - (wedge * a / 3), Source.ConjugateBeam, symbol: "Delta_P");
            var ofWedge = wedge * ((l / 2) - (2 * a / 3));
            var ofMiddle = kappa * Sq((l / 2) - a) / 2;
            sheet.Step("Delta", (theta * l / 2) - ofWedge - ofMiddle, Source.ConjugateBeam);
        }

        Point[] curvature =
        [
            new(0, 0),
            new(a.Value, kappa.Value),
            new(l.Value - a.Value, kappa.Value),
            new(l.Value, 0),
        ];
        sheet.Group.Conjugate = new(curvature, l.Value / 2, null);
    }

    private List<GaugeResult> RecordGauges(StepTable table, Step p, Step ie, BeamReading? reading)
    {
        var midspan = rig.L.Value / 2;
        List<GaugeResult> gauges = [];
        foreach (var (i, position) in specimen.Gauges.Index())
        {
            var row = table.Row(FormattableString.Invariant($"_{i + 1}"), new("captions.gauge", i + 1));
            var x = row.Solved("x", position, Unit.M, Source.Geometry, []);
            var fromSupport = position > midspan ? rig.L - x : x;
            var predicted = row.Step(
                "predicted",
                rig.Deflection(p, fromSupport, Ec, ie),
                Source.ConjugateBeam,
                Unit.Mm,
                "Delta"
            );

            Step? measured = null;
            if (reading is not null)
            {
                measured = row.Given("measured", reading.Deflections[i], Unit.Mm, "Delta_test");
                row.Step("ratio", measured / predicted, Source.Definition, symbol: "r");
            }

            if (Math.Abs(position - midspan) < MidspanTolerance)
            {
                table.Worked = row;
            }

            gauges.Add(new GaugeResult(position, predicted.Value, measured?.Value));
        }

        return gauges;
    }

    /// <summary>Load against deflection. Gauges that are equally far from a support share a predicted curve and a colour.</summary>
    private Chart ChartOf(PredictedLoads loads)
    {
        var distances = specimen.Gauges.Select(x => Math.Round(Math.Min(x, rig.L.Value - x), 3)).ToList();
        var families = distances.Distinct().ToList();
        List<Series> series = [];
        foreach (var (family, distance) in families.Index())
        {
            var numbers = distances
                .Index()
                .Where(gauge => gauge.Item == distance)
                .Select(gauge => gauge.Index + 1)
                .ToList();
            series.Add(
                new Series(
                    new("series.predicted_at", numbers),
                    PredictedCurve(distance, loads.Elastic),
                    Stroke.Solid,
                    family
                )
            );
        }

        if (specimen.Readings.Count > 0)
        {
            foreach (var (i, distance) in distances.Index())
            {
                Point[] read =
                [
                    .. specimen.Readings.Select(one => new Point(one.Deflections[i].Value, one.Load.Value)),
                ];
                series.Add(new Series(new("series.measured_at", i + 1), read, Stroke.Dots, families.IndexOf(distance)));
            }
        }

        var furthest = series.SelectMany(one => one.Points).Max(point => point.X);
        Point[] ultimate = [new(0, loads.Ultimate), new(furthest, loads.Ultimate)];
        series.Add(new Series(new("series.ultimate"), ultimate, Stroke.Dashed, Family: 3));
        return new Chart(
            "load_deflection",
            new ChartAxis("deflection", Unit.Mm),
            new ChartAxis("load", Unit.KN),
            series
        );
    }

    /// <summary>Deflection (X) and load (Y) over the elastic range, at a distance from the nearer support.</summary>
    private List<Point> PredictedCurve(double distance, double elasticLimit)
    {
        List<Point> curve = [];
        for (var i = 0; i <= CurveSteps; i++)
        {
            var load = elasticLimit * i / CurveSteps;
            var p = new Constant(load / Unit.KN.Scale, Unit.KN);
            var ie = section.Inertia(beam.Code, rig.MomentOf(p) + ownMoment)!;
            curve.Add(new Point(rig.Deflection(p, Mm(distance), Ec, ie).Value, load));
        }

        return curve;
    }
}
