using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>The formula for concrete's stress against its strain.</summary>
internal enum ConcreteModel
{
    /// <summary>A parabola, for concrete of ordinary strength.</summary>
    Hognestad,

    /// <summary>A curve that rises straighter and falls faster as the concrete gets stronger.</summary>
    CollinsMitchell,
}

/// <summary>Concrete's stress, MPa, against its strain, compression positive.</summary>
internal sealed class ConcreteCurve
{
    public static readonly Source Hognestad = new(SourceKind.Method, "Hognestad 1951");
    public static readonly Source CollinsMitchell = new(SourceKind.Method, "Collins & Mitchell 1991");

    /// <summary>The f'c, MPa, above which the parabola no longer suits.</summary>
    private const double HighStrength = 40;

    private const int ChartSegments = 60;

    private readonly double fc;
    private readonly CurveFit? fit;

    /// <summary>
    /// Records the steps that fix the curve. The model and the peak strain follow from f'c and Ec unless given.
    /// </summary>
    public ConcreteCurve(
        Sheet sheet,
        Step strength,
        Step modulus,
        ConcreteModel? model = null,
        Measure? peakStrain = null
    )
    {
        fc = strength.Value;
        Model = model ?? UsualModel(fc);
        sheet.Remark(Model == ConcreteModel.Hognestad ? "remarks.hognestad" : "remarks.collins_mitchell");
        fit = Model == ConcreteModel.CollinsMitchell ? RecordFit(sheet, strength) : null;
        PeakStrain = RecordPeakStrain(sheet, strength, modulus, peakStrain).Value;
    }

    public ConcreteModel Model { get; }

    /// <summary>ε0, the strain at which the stress is f'c.</summary>
    public double PeakStrain { get; }

    /// <summary>The stress at a compressive strain.</summary>
    public double Stress(double strain)
    {
        var r = strain / PeakStrain;
        if (fit is null)
        {
            return fc * Math.Max(0, (2 * r) - (r * r));
        }

        var n = fit.N.Value;
        var exponent = r <= 1 ? n : n * fit.K.Value;
        return fc * n * r / (n - 1 + Math.Pow(r, exponent));
    }

    /// <summary>The curve for a chart, from no strain to <paramref name="lastStrain"/>.</summary>
    public Series Series(double lastStrain)
    {
        List<Point> points = [];
        for (var i = 0; i <= ChartSegments; i++)
        {
            var strain = lastStrain * i / ChartSegments;
            points.Add(new Point(strain, Stress(strain)));
        }

        return new Series(new Message($"series.{Model}"), points, Stroke.Solid);
    }

    private static ConcreteModel UsualModel(double fc) =>
        fc <= HighStrength ? ConcreteModel.Hognestad : ConcreteModel.CollinsMitchell;

    private static CurveFit RecordFit(Sheet sheet, Step fc)
    {
        var n = sheet.Step("n_fit", 0.8 + (fc / MPa(17)), CollinsMitchell, symbol: "n");
        var k = sheet.Step("k_fit", Floored(0.67 + (fc / MPa(62)), 1), CollinsMitchell, symbol: "k");
        return new CurveFit(n, k);
    }

    private Step RecordPeakStrain(Sheet sheet, Step strength, Step modulus, Measure? given)
    {
        if (given is { } strain)
        {
            return sheet.Given("eps0", strain, Unit.None);
        }

        if (fit is null)
        {
            return sheet.Step("eps0", 2 * strength / modulus, Hognestad);
        }

        return sheet.Step("eps0", strength / modulus * fit.N / (fit.N - 1), CollinsMitchell);
    }

    /// <summary>
    /// The factors of Collins and Mitchell: n shapes the whole curve, and k steepens its fall past the peak.
    /// </summary>
    private sealed record CurveFit(Step N, Step K);
}
