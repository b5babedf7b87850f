using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Stairs.Detailing;

/// <summary>Which layer a bar belongs to.</summary>
internal enum StairRole
{
    Bottom,
    Top,
    Distribution,
}

/// <summary>Equal bars, in mm and kg.</summary>
/// <param name="Role">Their layer.</param>
/// <param name="Bars">Their size and spacing.</param>
/// <param name="Path">A main bar's centre line in the long section, with its 90° hooks; or a distribution bar's across the width.</param>
/// <param name="Count">How many there are.</param>
internal sealed record StairBar(StairRole Role, SpacedBars Bars, IReadOnlyList<Point> Path, int Count)
{
    public int Mark { get; init; }

    public EndShape Start { get; init; }

    public EndShape End { get; init; }

    /// <summary>What the 180° hooks of a plain bar add to its path.</summary>
    public double Added { get; init; }

    /// <summary>Where distribution bars cross the long section.</summary>
    public IReadOnlyList<Point> Places { get; init; } = [];

    public double Length => CutLengths.RoundUp(BarPaths.LengthOf(Path) + Added);

    public double Mass => Count * Length * Bars.Size.Area * ColumnPiece.Density;
}

/// <summary>A kink at which the bars of one face cross, since in tension a bent bar would pull out of the concrete there.</summary>
/// <param name="Role">The layer that crosses.</param>
/// <param name="At">Where its bars cross.</param>
/// <param name="Upward">The part of the lower bar beyond that point.</param>
/// <param name="Downward">The part of the upper bar beyond it.</param>
internal sealed record Crossing(StairRole Role, Point At, IReadOnlyList<Point> Upward, IReadOnlyList<Point> Downward)
{
    /// <summary>The shorter of the two anchorages.</summary>
    public double Length => Math.Min(BarPaths.LengthOf(Upward), BarPaths.LengthOf(Downward));
}
