using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The slab between four columns of a frame.</summary>
/// <param name="BayX">Its bay along X, counted from 0.</param>
/// <param name="BayY">Its bay along Y.</param>
/// <param name="SizeX">Its side along X, in mm.</param>
/// <param name="SizeY">Its side along Y.</param>
/// <param name="Spans">The way that it spans; null for both.</param>
internal sealed record SlabPanel(int BayX, int BayY, double SizeX, double SizeY, Axis? Spans)
{
    /// <summary>The axes of the beams that carry it. A slab that spans one way rests on those that run the other.</summary>
    public IEnumerable<Axis> CarryingAxes => PlanAxes.Both.Where(axis => axis != Spans);

    /// <summary>Its span in mm, which for a two-way panel is its shorter side.</summary>
    public double Span => Spans is { } axis ? SizeAlong(axis) : Math.Min(SizeX, SizeY);

    /// <summary>The panels of one storey of a frame that has a slab.</summary>
    public static IEnumerable<SlabPanel> AllOf(Frame frame)
    {
        foreach (var (i, x) in frame.BaysX.Index())
        {
            foreach (var (j, y) in frame.BaysY.Index())
            {
                yield return new SlabPanel(i, j, x.Value, y.Value, FrameLoads.SpanOf(frame.Slab!, x.Value, y.Value));
            }
        }
    }

    public double SizeAlong(Axis axis) => axis == Axis.X ? SizeX : SizeY;

    /// <summary>The beams on its two sides that run along an axis.</summary>
    public FrameBeam[] BeamsAlong(Axis axis, int storey, FrameModel model)
    {
        var bay = axis == Axis.X ? BayX : BayY;
        var line = axis == Axis.X ? BayY : BayX;
        return
        [
            model.BeamAt(new GridLine(axis, line), bay, storey),
            model.BeamAt(new GridLine(axis, line + 1), bay, storey),
        ];
    }
}
