using RcReport.Engine.Concrete;

namespace RcReport.Engine.Members.Beams.Model;

/// <summary>What the user asked for on one face: given layers, or (with null layers) a design, perhaps in one size.</summary>
internal sealed record FaceRequest(IReadOnlyList<Layer>? Layers, BarSize? Size = null)
{
    public static FaceRequest Designed { get; } = new(Layers: null);

    public static FaceRequest Bare { get; } = new([]);
}

/// <summary>What the user asked for in one zone: a support (tumpuan), the middle of a span (lapangan), or the only section.</summary>
internal sealed record ZoneRequest(FaceRequest Top, FaceRequest Bottom, FaceRequest Side, StirrupRequest Stirrups)
{
    public FaceRequest this[Face face] => face == Face.Top ? Top : Bottom;

    public bool UsesPlainBars =>
        new[] { Top, Bottom, Side }.Any(face =>
            face.Size is { IsPlain: true } || (face.Layers ?? []).Any(layer => layer.Bars.Any(set => set.Size.IsPlain))
        );
}
