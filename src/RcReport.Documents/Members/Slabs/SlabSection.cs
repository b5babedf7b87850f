using RcReport.Engine.Members.Slabs;
using RcReport.Engine.Members.Slabs.Detailing;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Slabs;

/// <summary>A panel cut through its middle along an axis, in mm: positions along the axis, and depths from the top face.</summary>
internal sealed class SlabSection(SlabResult result, Axis axis)
{
    /// <summary>A support whose size is not known is drawn this wide, and every support this far beneath the slab.</summary>
    private const double TokenWidth = 100;
    private const double Stub = 110;

    private const double RunOn = 350;

    private readonly SolidSlab slab = result.Slab;
    private readonly EdgePair edges = result.Slab.Edges[axis];

    public double Span => slab.Size[axis].Value;

    public double Thickness => slab.Thickness.Value;

    /// <summary>The runs that lie in the cut.</summary>
    public List<BarRun> Along =>
        [.. AsDrawn(result).Where(run => run.Along == axis && run.Role != RunRole.Distribution)];

    /// <summary>The concrete runs as far as any bar does.</summary>
    public Interval Extent
    {
        get
        {
            var cover = result.Checked!.Prepared.Materials.Cover.Value;
            var from = Math.Min(-HalfWidth(edges.Near), Along.Min(run => run.Start.At) - cover);
            var to = Math.Max(Span + HalfWidth(edges.Far), Along.Max(run => run.End.At) + cover);
            return new(from, to);
        }
    }

    /// <summary>A panel's bars. In a frame, top bars that are one with the next panel's are shown running a little way into it.</summary>
    public static List<BarRun> AsDrawn(SlabResult result)
    {
        static RunEnd RunningOn(RunEnd end, SlabEdge edge, int outward) =>
            end.MayJoin && !edge.IsOuter ? new(end.At + (outward * RunOn)) : end;
        var edges = result.Slab.Edges;
        return
        [
            .. result.Runs.Select(run =>
                run with
                {
                    Start = RunningOn(run.Start, edges[run.Along].Near, -1),
                    End = RunningOn(run.End, edges[run.Along].Far, 1),
                }
            ),
        ];
    }

    /// <summary>The outline of the slab with the heads of its supports.</summary>
    public List<Point> Outline()
    {
        var extent = Extent;
        return
        [
            new(extent.From, 0),
            new(extent.To, 0),
            new(extent.To, Thickness),
            .. Head(edges.Far, Span),
            .. Head(edges.Near, 0),
            new(extent.From, Thickness),
            new(extent.From, 0),
        ];
    }

    /// <summary>A bar with its hooks, which turn into the concrete and are drawn short.</summary>
    public List<Point> PathOf(BarRun run)
    {
        var leg = (run.IsTop ? 1 : -1) * 0.4 * Thickness;
        List<Point> Hook(RunEnd end, int inward) =>
            end.Hook switch
            {
                0 => [],
                90 => [new(end.At, run.Depth + leg)],
                _ => [new(end.At, run.Depth + leg), new(end.At + (inward * Math.Abs(leg)), run.Depth + leg)],
            };

        return
        [
            .. Enumerable.Reverse(Hook(run.Start, 1)),
            new(run.Start.At, run.Depth),
            new(run.End.At, run.Depth),
            .. Hook(run.End, -1),
        ];
    }

    /// <summary>The bars that the cut passes through, each with its diameter.</summary>
    public IEnumerable<(Point Centre, double Diameter)> Crossing()
    {
        var middle = slab.Size[axis.Crossing()].Value / 2;
        foreach (var run in result.Runs.Where(run => run.Along != axis && run.Extent.Contains(middle)))
        {
            var first = run.Spread.Middle - ((run.Count - 1) * run.Bars.Spacing / 2);
            for (var bar = 0; bar < run.Count; bar++)
            {
                yield return (new(first + (bar * run.Bars.Spacing), run.Depth), run.Bars.Size.Diameter);
            }
        }
    }

    private static double HalfWidth(SlabEdge edge) => edge.IsFree ? 0 : (edge.Beam?.Width.Value ?? TokenWidth) / 2;

    private List<Point> Head(SlabEdge edge, double centre)
    {
        var half = HalfWidth(edge);
        var foot = Thickness + Stub;
        return edge.IsFree
            ? []
            :
            [
                new(centre + half, Thickness),
                new(centre + half, foot),
                new(centre - half, foot),
                new(centre - half, Thickness),
            ];
    }
}
