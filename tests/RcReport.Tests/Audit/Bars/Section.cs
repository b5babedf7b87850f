namespace RcReport.Tests.Audit;

/// <summary>A bar as a section sees it: from the compressed face, with the most stress that it can take in tension.</summary>
internal readonly record struct Fibre(double Depth, double Area, double TensionLimit);

/// <summary>The nominal moment, the strain in the outermost tension bar, and the φ that goes with it.</summary>
internal readonly record struct Strength(double Mn, double Strain, double Phi)
{
    public double PhiMn => Phi * Mn;
}

/// <summary>Strain compatibility with the rectangular block. The concrete that a bar displaces is not taken off.</summary>
internal sealed class Section(Basis basis, Shape shape, Face tension)
{
    private const double CrushingStress = 0.003 * 200_000;

    private readonly double beta1 = Beta1(basis);
    private readonly double overhangs = tension == Face.Bottom ? shape.Overhangs : 0;

    public Strength Solve(Fibre[] fibres, double yield)
    {
        var low = 0.0;
        var high = shape.H;
        for (var i = 0; i < 18; i++)
        {
            var trial = (low + high) / 2;
            if (Compression(trial) > Tension(fibres, trial, yield))
            {
                high = trial;
            }
            else
            {
                low = trial;
            }
        }

        var c = (low + high) / 2;
        var a = beta1 * c;
        var flange = Math.Min(a, shape.Hf);
        var moment = -0.85 * basis.Fc * ((shape.Bw * a * a) + (overhangs * flange * flange)) / 2;
        var outermost = 0.0;
        foreach (var fibre in fibres)
        {
            moment += Force(fibre, c, yield) * fibre.Depth;
            outermost = Math.Max(outermost, fibre.Depth);
        }

        var strain = 0.003 * (outermost - c) / c;
        return new(moment, strain, Phi(strain));
    }

    /// <summary>The tension that three quarters of the balanced concrete and all the compression bars can answer.</summary>
    public double BalancedLimit(Fibre[] fibres)
    {
        var c = fibres.Max(fibre => fibre.Depth) * CrushingStress / (CrushingStress + basis.Fy);
        return (0.75 * Compression(c)) - fibres.Sum(fibre => Math.Min(0, Force(fibre, c, basis.Fy)));
    }

    private double Compression(double c) =>
        0.85 * basis.Fc * ((shape.Bw * beta1 * c) + (overhangs * Math.Min(beta1 * c, shape.Hf)));

    private static double Tension(Fibre[] fibres, double c, double yield)
    {
        var tension = 0.0;
        foreach (var fibre in fibres)
        {
            tension += Force(fibre, c, yield);
        }

        return tension;
    }

    private static double Force(Fibre fibre, double c, double yield) =>
        fibre.Area * Math.Clamp(CrushingStress * (fibre.Depth - c) / c, -yield, fibre.TensionLimit);

    private double Phi(double strain)
    {
        if (basis.IsBefore2013)
        {
            return 0.8;
        }

        var yieldStrain = basis.Fy == 420 ? 0.002 : basis.Fy / 200_000;
        var controlled = basis.Edition == Edition.Aci2019 ? yieldStrain + 0.003 : 0.005;
        return Math.Clamp(0.65 + (0.25 * (strain - yieldStrain) / (controlled - yieldStrain)), 0.65, 0.9);
    }

    private static double Beta1(Basis basis)
    {
        var drop = basis.Edition switch
        {
            Edition.Sk1991 => 0.008 * (basis.Fc - 30),
            Edition.Sni2002 => 0.05 * (basis.Fc - 30) / 7,
            _ => 0.05 * (basis.Fc - 28) / 7,
        };
        return Math.Clamp(0.85 - drop, 0.65, 0.85);
    }
}
