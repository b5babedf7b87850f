namespace RcReport.Engine.Model;

/// <summary>What the user asked for on one face: given layers, or (with null layers) a design, perhaps in one size.</summary>
internal sealed record FaceRequest(IReadOnlyList<Layer>? Layers, BarSize? Size = null)
{
    public static FaceRequest Designed { get; } = new(Layers: null);

    public static FaceRequest Bare { get; } = new([]);
}

/// <summary>What the user asked for as stirrups. Whatever is null is designed.</summary>
internal sealed record StirrupRequest(BarSize? Size = null, int? Legs = null, double? Spacing = null, bool IsNone = false);

/// <summary>What the user asked for in one zone: a support (tumpuan), the middle of a span (lapangan), or the only section.</summary>
internal sealed record ZoneRequest(FaceRequest Top, FaceRequest Bottom, FaceRequest Side, StirrupRequest Stirrups)
{
    public FaceRequest this[Face face] => face == Face.Top ? Top : Bottom;

    public bool UsesPlainBars =>
        new[] { Top, Bottom, Side }.Any(face =>
            face.Size is { IsPlain: true } || (face.Layers ?? []).Any(layer => layer.Bars.Any(set => set.Size.IsPlain)));
}

/// <summary>The sizes that design may choose from, smallest first.</summary>
internal sealed record Stock(IReadOnlyList<BarSize> Bars, IReadOnlyList<BarSize> Stirrups)
{
    public static Stock Usual { get; } = new([new(10), new(13), new(16), new(19), new(22), new(25), new(29), new(32)], [new(10), new(13), new(16)]);
}
