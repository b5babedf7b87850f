using System.Globalization;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Slabs.Strips;

/// <summary>Bars at a spacing in mm, such as D10-150; or the wires of a welded mesh, such as M8-150.</summary>
internal sealed record SpacedBars(BarSize Size, double Spacing, bool IsMesh = false)
{
    /// <summary>mm² for each mm of width.</summary>
    public double AreaPerWidth => Size.Area / Spacing;

    /// <summary>D10, Ø8 or M8.</summary>
    public string SizeName =>
        IsMesh ? string.Create(CultureInfo.InvariantCulture, $"M{Size.Diameter}") : Size.ToString();

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{SizeName}-{Spacing}");
}

/// <summary>What is given of a layer of bars. What is null is designed.</summary>
internal sealed record SpacedRequest(BarSize? Size = null, double? Spacing = null, bool IsMesh = false)
{
    public static SpacedRequest Open { get; } = new();

    public bool IsComplete => Size is not null && Spacing is not null;
}

/// <summary>What is given of the bars along one axis.</summary>
internal sealed record DirectionRequest(SpacedRequest Span, SpacedRequest Support)
{
    public static DirectionRequest Open { get; } = new(SpacedRequest.Open, SpacedRequest.Open);
}

/// <summary>Reads a layer of bars: D10, D10-150, P8-200, or a mesh, M8-150. A mesh has the usual 150 mm unless it says otherwise.</summary>
internal static class SpacedNotation
{
    private const double UsualMeshSpacing = 150;

    public static SpacedRequest Read(Node node)
    {
        var text = node.Text.Trim();
        var isMesh = text.StartsWith('M') || text.StartsWith('m');
        if (text.Length == 0 || char.IsDigit(text[0]))
        {
            throw node.Error("errors.slab_bars", node.Text);
        }

        var read = AsStirrups(node, isMesh ? "D" + text[1..] : text);
        if (read is not [{ IsNone: false } bars])
        {
            throw node.Error("errors.slab_bars", node.Text);
        }

        return new SpacedRequest(bars.Size, isMesh ? bars.Spacing ?? UsualMeshSpacing : bars.Spacing, isMesh);
    }

    /// <summary>Stirrups are written in the same way, but their errors speak of stirrups.</summary>
    private static List<StirrupRequest> AsStirrups(Node node, string text)
    {
        try
        {
            return BarNotation.StirrupsAlong(new Scalar(node.Location, text));
        }
        catch (InputException)
        {
            throw node.Error("errors.slab_bars", node.Text);
        }
    }
}
