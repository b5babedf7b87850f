namespace RcReport.Tests.Audit;

/// <summary>What the concrete and the stirrups give in shear at a station. Vc is the simple expression.</summary>
internal sealed class Web(Basis basis, Station station, double d)
{
    public double D => d;

    /// <summary>√f'c·bw·d, of which every limit is a multiple.</summary>
    public double Unit => basis.RootFc * station.Shape.Bw * d;

    public double Fyt => station.Stirrups is { IsPlain: true } ? Math.Min(basis.Fyt, 280) : basis.Fyt;

    public double AreaPerLength => station.Stirrups?.AreaPerLength ?? 0;

    public double MostVs => (basis.IsBefore2013 ? 2.0 / 3 : 0.66) * Unit;

    public double Vs => Math.Min(AreaPerLength * Fyt * d, MostVs);

    /// <summary>9.6.3.3, as Av/s.</summary>
    public double LeastStirrups
    {
        get
        {
            var stress = basis.Edition switch
            {
                Edition.Sk1991 => 1.0 / 3,
                Edition.Sni2002 => Math.Max(basis.RootFc / 16, 1.0 / 3),
                _ => Math.Max(0.062 * basis.RootFc, 0.35),
            };
            return stress * station.Shape.Bw / Fyt;
        }
    }

    public double Vc
    {
        get
        {
            if (basis.Edition != Edition.Aci2019 || AreaPerLength >= LeastStirrups * Findings.Leeway)
            {
                return (basis.IsBefore2013 ? 1.0 / 6 : 0.17) * Unit;
            }

            var sizeEffect = Math.Min(1, Math.Sqrt(2 / (1 + (0.004 * d))));
            var ratio = Math.Max(station.Area(Face.Top), station.Area(Face.Bottom)) / (station.Shape.Bw * d);
            return 0.66 * sizeEffect * Math.Cbrt(ratio) * Unit;
        }
    }

    public double PhiVn => basis.ShearPhi * (Vc + Vs);

    /// <summary>9.6.3.1.</summary>
    public bool NeedsStirrups(double shear)
    {
        var shape = station.Shape;
        var isShallow = shape.H <= Math.Max(250, Math.Max(2.5 * shape.Hf, 0.5 * shape.Bw));
        var threshold = basis.Edition == Edition.Aci2019 ? 0.083 * Unit : Vc / 2;
        return shear * Findings.Leeway > basis.ShearPhi * (isShallow ? Vc : threshold);
    }
}
