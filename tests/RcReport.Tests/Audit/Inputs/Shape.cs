namespace RcReport.Tests.Audit;

/// <summary>A rectangle, or a web under a flange whose whole width is <paramref name="Bf"/>.</summary>
internal sealed record Shape(double Bw, double H, double Bf = 0, double Hf = 0)
{
    public bool HasFlange => Hf > 0;

    public double Overhangs => Math.Max(0, Bf - Bw);

    public double Area => (Bw * H) + (Overhangs * Hf);

    public string Yaml => HasFlange ? $"{{ type: tee, bw: {Bw}, h: {H}, bf: {Bf}, hf: {Hf} }}" : $"{Bw}x{H}";

    public double Inertia
    {
        get
        {
            var centroid = ((Bw * H * H) + (Overhangs * Hf * Hf)) / 2 / Area;
            var aboutTop = ((Bw * H * H * H) + (Overhangs * Hf * Hf * Hf)) / 3;
            return aboutTop - (Area * centroid * centroid);
        }
    }

    /// <summary>Saint-Venant's constant of the web.</summary>
    public double TorsionConstant
    {
        get
        {
            var shorter = Math.Min(Bw, H);
            var ratio = shorter / Math.Max(Bw, H);
            var beta = (1.0 / 3) - (0.21 * ratio * (1 - (Math.Pow(ratio, 4) / 12)));
            return beta * Bw * H * shorter * shorter;
        }
    }

    /// <summary>Table 6.3.2.1 and its forerunners: the shape with no more flange than may be counted.</summary>
    public Shape Effective(Edition edition, double span, double clearSpan, bool isOneSided = false)
    {
        var isByClearSpan = edition >= Edition.Sni2019;
        double limit;
        if (isOneSided)
        {
            limit = Bw + Math.Min(6 * Hf, (isByClearSpan ? clearSpan : span) / 12);
        }
        else
        {
            limit = Math.Min(Bw + (16 * Hf), isByClearSpan ? Bw + (clearSpan / 4) : span / 4);
        }

        return this with
        {
            Bf = Math.Max(Bw, Math.Min(Bf, limit)),
        };
    }
}
