namespace RcReport.Engine.Concrete;

/// <summary>What the user asked for as stirrups. Whatever is null is designed.</summary>
internal sealed record StirrupRequest(
    BarSize? Size = null,
    int? Legs = null,
    double? Spacing = null,
    bool IsNone = false
);
