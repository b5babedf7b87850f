using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Slabs.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The designed slab beside one end of a beam, at the face of its column. Sizes are in mm.</summary>
/// <param name="frame">It has a slab.</param>
/// <param name="slabs">The slab's physical bars.</param>
/// <param name="beam">The beam.</param>
/// <param name="end">0 for its end nearer the origin, and 1 for the other.</param>
internal sealed class JointFlange(Frame frame, FrameSlabs slabs, FrameBeam beam, int end)
{
    private readonly Axis along = beam.Line.Along;
    private readonly double web = beam.Fit.Section.Width.Value;

    /// <summary>The span's own flange, or a wider one where there is more slab at this end than all along the span.</summary>
    public WebShape Section
    {
        get
        {
            var own = beam.Fit.Section;
            if (Width <= WidthOfSpan)
            {
                return own;
            }

            var flange = new Flange(frame.Slab!.Thickness, Width);
            var isInverted = beam.Span.Assignment.IsInverted;
            return own with
            {
                Top = isInverted ? null : flange,
                Bottom = isInverted ? flange : null,
                IsOneSided = Beside.Count == 1,
            };
        }
    }

    /// <summary>The area of the slab's bars that run along the beam within that flange and are developed at the face, mm².</summary>
    public double Bars
    {
        get
        {
            var runs = slabs.Bars.Where(bar => bar.Storey == beam.Storey).Select(bar => bar.Run);
            var overhangs = Beside.ConvertAll(OverhangInto);
            double WidthWithin(BarRun run) =>
                overhangs.Sum(overhang => Math.Max(0, PlanGrid.Common(run.Spread, overhang).Width));

            var pulling = runs.Where(run => run.Along == along && IsDeveloped(run));
            return Math.Round(pulling.Sum(run => run.Bars.AreaPerWidth * WidthWithin(run)));
        }
    }

    /// <summary>Where the column's face lies along the beam's line.</summary>
    private double Face =>
        end == 0
            ? beam.Span.Extent.From + (beam.Span.Left.Size.Along / 2)
            : beam.Span.Extent.To - (beam.Span.Right.Size.Along / 2);

    /// <summary>The panel on each side that has one there.</summary>
    private List<SlabPanel> Beside =>
        field ??= [.. frame.Floors[beam.Storey].Panels.Where(IsBeside).DistinctBy(IsBeyond)];

    private double WidthOfSpan => (beam.Fit.Section.Top ?? beam.Fit.Section.Bottom)?.Width?.Value ?? web;

    /// <summary>The effective width with the panels that lie at the face, and no less than that of the span.</summary>
    private double Width
    {
        get
        {
            if (Beside.Count == 0)
            {
                return WidthOfSpan;
            }

            var clearSlab = Beside.Min(SpacingAcross) - web;
            var atFace = frame.Basis.Code.Flexure.FlangeWidth(
                isOneSided: Beside.Count == 1,
                Mm(web),
                Mm(frame.Slab!.Thickness.Value),
                Mm(clearSlab),
                Mm(beam.Type.BuiltLength),
                Mm(beam.Type.BuiltClearSpan)
            );
            return Math.Max(atFace.Value, WidthOfSpan);
        }
    }

    private bool IsBeside(SlabPanel panel)
    {
        var across = panel.ExtentAlong(along.Crossing());
        return panel.ExtentAlong(along).Contains(Face) && (across.From == beam.Line.At || across.To == beam.Line.At);
    }

    private bool IsBeyond(SlabPanel panel) => panel.ExtentAlong(along.Crossing()).Middle > beam.Line.At;

    /// <summary>A slab that ends in a free edge counts as half the way to a next beam.</summary>
    private double SpacingAcross(SlabPanel panel)
    {
        var endsFree = panel.IsCantilever && panel.Root == beam.Line;
        return (endsFree ? 2 : 1) * panel.SizeAlong(along.Crossing());
    }

    private Interval OverhangInto(SlabPanel panel)
    {
        var overhang = (Width - web) / Beside.Count;
        var start = IsBeyond(panel) ? beam.Line.At + (web / 2) : beam.Line.At - (web / 2) - overhang;
        return new(start, start + overhang);
    }

    /// <summary>Top bars over the support count in full. Any other must end in a hook or run its development length, on both sides of the face.</summary>
    private bool IsDeveloped(BarRun run)
    {
        bool IsAnchored(RunEnd tip) => tip.Hook != 0 || Math.Abs(tip.At - Face) >= run.Development;

        return run.Extent.Contains(Face)
            && (run.Role == RunRole.Support || (IsAnchored(run.Start) && IsAnchored(run.End)));
    }
}
