using RcReport.Engine.Codes.Seismic;

namespace RcReport.Engine.Codes.Earthquake;

/// <summary>A row of Table 12: a system of reinforced concrete that resists the earthquake.</summary>
/// <param name="Name">Its word in the project file, and its key under `systems` in the language files.</param>
/// <param name="R">The response modification coefficient.</param>
/// <param name="Omega0">The overstrength factor.</param>
/// <param name="Cd">The deflection amplification factor.</param>
internal sealed record StructuralSystem(string Name, double R, double Omega0, double Cd)
{
    /// <summary>The worst category that it is allowed in.</summary>
    public DesignCategory AllowedUpTo { get; init; } = DesignCategory.F;

    /// <summary>The greatest height in each category that limits it, m.</summary>
    public IReadOnlyDictionary<DesignCategory, double> Heights { get; init; } =
        new Dictionary<DesignCategory, double>();

    /// <summary>Moment frames alone take the force.</summary>
    public bool IsMomentFrame { get; init; }

    /// <summary>Frames and walls share the force.</summary>
    public bool IsDual { get; init; }

    public bool IsCantilevered { get; init; }
}

/// <summary>SNI 1726 Table 12, for reinforced concrete.</summary>
internal static class StructuralSystems
{
    /// <summary>7.2.5.1: the share of the force that the frames of a dual system must resist alone.</summary>
    public const double DualFrameShare = 0.25;

    public static Source Table => DesignCategories.AllowedSystems;

    public static IReadOnlyList<StructuralSystem> All { get; } =
    [
        new("SRPMK", R: 8, Omega0: 3, Cd: 5.5) { IsMomentFrame = true },
        new("SRPMM", R: 5, Omega0: 3, Cd: 4.5) { IsMomentFrame = true, AllowedUpTo = DesignCategory.C },
        new("SRPMB", R: 3, Omega0: 3, Cd: 2.5) { IsMomentFrame = true, AllowedUpTo = DesignCategory.B },
        new("bearing-walls-special", R: 5, Omega0: 2.5, Cd: 5) { Heights = InDEF(48, 48, 30) },
        new("bearing-walls-ordinary", R: 4, Omega0: 2.5, Cd: 4) { AllowedUpTo = DesignCategory.C },
        new("frame-walls-special", R: 6, Omega0: 2.5, Cd: 5) { Heights = InDEF(48, 48, 30) },
        new("frame-walls-ordinary", R: 5, Omega0: 2.5, Cd: 4.5) { AllowedUpTo = DesignCategory.C },
        new("dual-SRPMK-special", R: 7, Omega0: 2.5, Cd: 5.5) { IsDual = true },
        new("dual-SRPMK-ordinary", R: 6, Omega0: 2.5, Cd: 5) { IsDual = true, AllowedUpTo = DesignCategory.C },
        new("dual-SRPMM-special", R: 6.5, Omega0: 2.5, Cd: 5) { IsDual = true, Heights = InDEF(48, 30, 30) },
        new("cantilever-columns", R: 2.5, Omega0: 1.25, Cd: 2.5)
        {
            IsCantilevered = true,
            Heights = Enum.GetValues<DesignCategory>().ToDictionary(category => category, _ => 10.0),
        },
    ];

    /// <summary>The row of a moment frame that stands alone.</summary>
    public static StructuralSystem Of(SeismicSystem frame) => All.First(system => system.Name == frame.ToString());

    private static Dictionary<DesignCategory, double> InDEF(double d, double e, double f) =>
        new()
        {
            [DesignCategory.D] = d,
            [DesignCategory.E] = e,
            [DesignCategory.F] = f,
        };
}
