namespace RcReport.Engine.Input;

/// <summary>Sizes well above real use, past which input is refused before it costs time or memory. docs/limits.md lists them.</summary>
internal static class Limits
{
    public const int ProjectBytes = 5_000_000;
    public const int Nesting = 40;

    /// <summary>With every alias written out.</summary>
    public const int Values = 1_000_000;

    public const int Characters = 20_000;
    public const int Errors = 1000;
    public const int Members = 20_000;
    public const int Loads = 200;

    /// <summary>Of combinations, layers of a floor, signers, revisions and notes.</summary>
    public const int Items = 100;

    /// <summary>Of layers of bars, sizes in a layer or in stock, voids and gauges.</summary>
    public const int Parts = 20;

    public const int Readings = 20_000;
}
