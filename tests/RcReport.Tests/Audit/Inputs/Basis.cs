namespace RcReport.Tests.Audit;

/// <summary>The editions, oldest first.</summary>
internal enum Edition
{
    Sk1991,
    Sni2002,
    Sni2013,
    Sni2019,
    Aci2019,
}

/// <summary>None, SRPMB, SRPMM and SRPMK.</summary>
internal enum FrameSystem
{
    None,
    Ordinary,
    Intermediate,
    Special,
}

/// <summary>What beams and frames share. The whole auditor works in N, mm and MPa.</summary>
internal sealed record Basis(Edition Edition, double Fc, double Fy, double Fyt)
{
    public const double UnitWeight = 24e-6;

    public double Cover { get; init; } = 40;

    public FrameSystem System { get; init; }

    /// <summary>Zero where none is given.</summary>
    public double Sds { get; init; }

    /// <summary>The redundancy factor, which goes with <see cref="Sds"/>.</summary>
    public double Rho { get; init; } = 1;

    /// <summary>Keys that steer the design and that no audited rule reads.</summary>
    public IReadOnlyList<string> OtherKeys { get; init; } = [];

    public double RootFc => Math.Sqrt(Fc);

    public double Ec => 4700 * RootFc;

    public bool IsBefore2013 => Edition < Edition.Sni2013;

    public bool IsSpecial => System == FrameSystem.Special;

    public double ShearPhi => Edition == Edition.Sk1991 ? 0.6 : 0.75;

    public IEnumerable<string> Keys()
    {
        string[] codes = ["SK SNI T-15-1991", "SNI 03-2847-2002", "SNI 2847:2013", "SNI 2847:2019", "ACI 318M-19"];
        string[] systems = ["", "SRPMB", "SRPMM", "SRPMK"];
        List<string> keys =
        [
            $"code: \"{codes[(int)Edition]}\"",
            $"concrete: {Fc}",
            $"steel: {{ fy: {Fy}, fyt: {Fyt} }}",
            $"cover: {Cover}",
            .. OtherKeys,
        ];
        if (Sds > 0)
        {
            keys.Add($"seismic: {{ system: {systems[(int)System]}, SDS: {Sds}, rho: {Rho} }}");
        }
        else if (System != FrameSystem.None)
        {
            keys.Add($"seismic: {systems[(int)System]}");
        }

        return keys;
    }
}
