using RcReport.Documents.Layout;
using RcReport.Documents.Members.Foundations;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Frames;

/// <summary>Sets a frame's foundations on its grid.</summary>
internal static class FrameFoundationSheet
{
    /// <summary>Null where the frame's foundations are not designed.</summary>
    public static FoundationSheet? Of(Typesetter typesetter, FrameResult frame)
    {
        IEnumerable<PlanAxisLine> LinesAcross(Axis axis) =>
            frame
                .Frame.Grid.Positions[axis]
                .Select((at, i) => new PlanAxisLine(new GridLine(axis.Crossing(), i).ToString(), axis, at));

        return frame.Foundation is { } foundation
            ? new FoundationSheet(typesetter, foundation)
            {
                Grid = [.. ByAxis.Axes.SelectMany(LinesAcross)],
                Weights = frame.Weights,
            }
            : null;
    }
}
