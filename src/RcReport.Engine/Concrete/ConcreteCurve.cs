using RcReport.Engine.Numerics;

namespace RcReport.Engine.Concrete;

/// <summary>Concrete in compression, with the steps that fix its curve.</summary>
internal sealed class ConcreteCurve
{
    public static readonly Source Hognestad = new(SourceKind.Method, "Hognestad 1951");
    public static readonly Source CollinsMitchell = new(SourceKind.Method, "Collins & Mitchell 1991");

    private const double HighStrength = 40;

    private readonly double fc;
    private readonly (double N, double K)? fit;

    public ConcreteCurve(
        Sheet sheet,
        Step strength,
        Step modulus,
        ConcreteModel? model = null,
        Measure? peakStrain = null
    )
    {
        (fc, Model) = (
            strength.Value,
            model ?? (strength.Value <= HighStrength ? ConcreteModel.Hognestad : ConcreteModel.CollinsMitchell)
        );
        sheet.Remark(Model == ConcreteModel.Hognestad ? "remarks.hognestad" : "remarks.collins_mitchell");
        Expr peak = 2 * strength / modulus;
        if (Model == ConcreteModel.CollinsMitchell)
        {
            var n = sheet.Step("n_fit", 0.8 + (strength / MPa(17)), CollinsMitchell, symbol: "n");
            fit = (
                n.Value,
                sheet.Step("k_fit", Floored(0.67 + (strength / MPa(62)), 1), CollinsMitchell, symbol: "k").Value
            );
            peak = strength / modulus * n / (n - 1);
        }

        PeakStrain = (
            peakStrain is { } given
                ? sheet.Given("eps0", given, Unit.None)
                : sheet.Step("eps0", peak, fit is null ? Hognestad : CollinsMitchell)
        ).Value;
    }

    public ConcreteModel Model { get; }

    public double PeakStrain { get; }

    public double Stress(double strain) =>
        strain / PeakStrain is var r && fit is var (n, k)
            ? fc * n * r / (n - 1 + Math.Pow(r, r <= 1 ? n : n * k))
            : fc * Math.Max(0, (2 * r) - (r * r));

    public Series Series(double lastStrain) =>
        new(
            new($"series.{Model}"),
            [
                .. Enumerable
                    .Range(0, 61)
                    .Select(i => lastStrain * i / 60)
                    .Select(strain => new Point(strain, Stress(strain))),
            ],
            Stroke.Solid
        );
}

internal enum ConcreteModel
{
    Hognestad,
    CollinsMitchell,
}
