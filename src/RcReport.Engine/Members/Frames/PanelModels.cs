using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Checks;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>
/// Describes each panel of a frame as a slab of its own: its loads, its beams, and what its neighbours do to its edges.
/// Panels that are alike get equal descriptions, and so are calculated once.
/// </summary>
/// <param name="frame">The frame, which has a slab.</param>
/// <param name="loads">Its loads.</param>
/// <param name="unitWeight">Of its concrete, N/mm³; null where self-weight is left out.</param>
internal sealed class PanelModels(Frame frame, FrameLoads loads, double? unitWeight)
{
    /// <summary>Less slab than this between the faces of two beams spans nothing, mm.</summary>
    private const double Sliver = 50;

    /// <summary>Loads are rounded to this many decimals of N and mm, which takes off the noise of their sums.</summary>
    private const int LoadDecimals = 7;

    private readonly Measure thickness = frame.Slab!.Thickness;
    private readonly Dictionary<string, List<Load>> loadLists = [];
    private readonly Dictionary<SolidSlab, PreparedSlab> prepared = [];
    private readonly Dictionary<SlabPanel, ByAxis<double>> supportMoments = [];

    private readonly MemberBasis basis = frame.Basis with
    {
        Cover = frame.Slab!.Cover,
        Name = null,
        Question = null,
        Expected = null,
        Asked = [],
        References = [],
        Warnings = [],
    };

    /// <summary>The panels that have slab to span.</summary>
    public IEnumerable<SlabPanel> Panels => frame.Floors.SelectMany(floor => floor.Panels).Where(Spans);

    /// <summary>A panel with the moments and the restraint of its neighbours.</summary>
    public SolidSlab Of(SlabPanel panel)
    {
        var alone = Alone(panel, isFixed: HoldsFast);
        var own = SupportMomentsOf(panel);
        var balance = 1.0;
        SlabEdge WithNeighbours(PanelSide side)
        {
            var axis = side.Along.Crossing();
            var edge = side.IsFar ? alone.Edges[axis].Far : alone.Edges[axis].Near;
            var beyond = NeighboursAt(panel, side).ConvertAll(other => SupportMomentsOf(other)[axis]);
            if (
                edge.IsFree
                || beyond.Count == 0
                || (panel.IsCantilever && (panel.Spans is not null || IsRootOf(panel, side)))
            )
            {
                return edge;
            }

            if (edge.IsFixed && own[axis] > 0)
            {
                balance = Math.Clamp(beyond.Min() / own[axis], 0, balance);
            }

            var ownShare = MayHog(panel, side) ? own[axis] : 0;
            return edge with { Moment = Math.Round(Math.Max(beyond.Max(), edge.IsFixed ? 0 : ownShare), 3) };
        }

        var edges = EdgesOf(panel, WithNeighbours);
        return alone with { Edges = edges, Balance = Math.Floor(Math.Round(100 * balance, 6)) / 100 };
    }

    /// <summary>The moments of a description, on a draft.</summary>
    public PreparedSlab Prepared(SolidSlab slab)
    {
        if (!prepared.TryGetValue(slab, out var known))
        {
            known = new PreparedSlab(new Worksheet(isDraft: true), slab);
            prepared[slab] = known;
        }

        return known;
    }

    /// <summary>The axis along which the floors hog more, whose top bars deserve the greater depth; x where they are equal.</summary>
    public Axis MostHoggingAxis() =>
        ByAxis.Axes.MaxBy(axis =>
            Math.Round(Panels.Sum(panel => panel.Area / Unit.M2.Scale * SupportMomentsOf(panel)[axis]))
        );

    /// <summary>Unfactored, with its own weight, N/mm².</summary>
    public double DeadLoadOf(SlabPanel panel) => Prepared(Alone(panel, HoldsFast)).Loads.Dead.Value;

    /// <summary>A panel's own support moment, in proportion to its loads. One along a tip counts as twice that load spread out.</summary>
    public ServiceHogging ServiceMomentOf(SlabPanel panel, Axis axis)
    {
        var alone = Prepared(Alone(panel, HoldsFast));
        double Spread(Expr pressure, Expr atTip) =>
            Math.Max(0, pressure.Value + (2 * atTip.Value / alone.Length.Value));
        var factored = Spread(alone.Load.Pressure, alone.Load.Tip);
        var perLoad = factored > 0 ? SupportMomentsOf(panel)[axis] / factored : 0;
        return new(
            perLoad * Spread(alone.Loads.Dead, alone.Loads.DeadAtTip),
            perLoad * Spread(alone.Loads.Live, alone.Loads.LiveAtTip)
        );
    }

    /// <summary>The side that a panel stands out from, where it does.</summary>
    private static bool IsRootOf(SlabPanel panel, PanelSide side) =>
        panel.Root is { } root && root.Along == side.Along && root.At == side.At;

    /// <summary>The narrowest and the shallowest of the beams along a side.</summary>
    private static EdgeBeam? BeamOf(PanelSide side)
    {
        var sections = side.Beams.Select(beam => beam.Assignment.Section).ToList();
        return side.IsFree
            ? null
            : new(sections.Min(section => section.Width.Value), sections.Min(section => section.Height.Value));
    }

    private bool Spans(SlabPanel panel)
    {
        var edges = EdgesOf(panel, side => new SlabEdge(PlateEdge.Pinned) { Beam = BeamOf(side) });
        return ByAxis.Axes.All(axis => panel.SizeAlong(axis) - edges[axis].Both.Sum(edge => edge.Inset) >= Sliver);
    }

    private ByAxis<EdgePair> EdgesOf(SlabPanel panel, Func<PanelSide, SlabEdge> edgeOf)
    {
        var floor = frame.Floors[panel.Storey];
        return ByAxis.Of(axis => new EdgePair(
            edgeOf(floor.SideOf(panel, axis.Crossing(), isFar: false)),
            edgeOf(floor.SideOf(panel, axis.Crossing(), isFar: true))
        ));
    }

    /// <summary>The panels whose top bars cross a side. A slab that cantilevers alone has them at its root only.</summary>
    public List<SlabPanel> NeighboursAt(SlabPanel panel, PanelSide side)
    {
        bool HasTopBars(SlabPanel one) => one is not { IsCantilever: true, Spans: not null } || IsRootOf(one, side);
        return HasTopBars(panel) ? [.. side.Neighbours.Where(other => Spans(other) && HasTopBars(other))] : [];
    }

    private bool IsContinuous(SlabPanel panel, PanelSide side) =>
        side.IsContinuous && NeighboursAt(panel, side).Count == side.Neighbours.Count;

    /// <summary>Some slab beyond it resists its turning, which a cantilever does not.</summary>
    public bool MayHog(SlabPanel panel, PanelSide side) =>
        (panel.Spans ?? side.Along.Crossing()) != side.Along
        && NeighboursAt(panel, side).Exists(other => !(other.IsCantilever && IsRootOf(other, side)));

    /// <summary>All of the slab beyond it spans towards it, between supports of its own. Only then does it relieve the span.</summary>
    public bool HoldsFast(SlabPanel panel, PanelSide side) =>
        MayHog(panel, side)
        && IsContinuous(panel, side)
        && side.Neighbours.All(other => !IsRootOf(other, side) && other.Spans != side.Along);

    /// <summary>At the fixed edges along each axis, N·mm for each mm: the larger of the cases with its doubtful edges fixed and pinned.</summary>
    private ByAxis<double> SupportMomentsOf(SlabPanel panel)
    {
        if (!supportMoments.TryGetValue(panel, out var moments))
        {
            PreparedSlab[] cases = [Prepared(Alone(panel, HoldsFast)), Prepared(Alone(panel, MayHog))];
            moments = ByAxis.Of(axis => cases.Max(one => one.Moments[axis].Support?.Value ?? 0));
            supportMoments[panel] = moments;
        }

        return moments;
    }

    private SolidSlab Alone(SlabPanel panel, Func<SlabPanel, PanelSide, bool> isFixed)
    {
        SlabEdge EdgeOf(PanelSide side)
        {
            if (side.IsFree)
            {
                return new(PlateEdge.Free);
            }

            var axis = side.Along.Crossing();
            var cantilevers = side.Neighbours.Where(other => other.IsCantilever && IsRootOf(other, side));
            var isHeldUp = panel.IsCantilever && IsRootOf(panel, side);
            return new(isHeldUp || isFixed(panel, side) ? PlateEdge.Fixed : PlateEdge.Pinned)
            {
                Beam = BeamOf(side),
                Beyond = IsContinuous(panel, side) ? side.Neighbours.Max(other => other.SizeAlong(axis)) : 0,
                Overhang = cantilevers.Select(other => other.SizeAlong(axis)).DefaultIfEmpty().Max(),
            };
        }

        var given = LoadsOf(panel);
        return new SolidSlab(basis, new(panel.SizeX, panel.SizeY), thickness, EdgesOf(panel, EdgeOf))
        {
            IsInFrame = true,
            Spans = panel.Spans,
            Loads = given,
            HasSelfWeight = unitWeight is not null || given.Count == 0,
            Deflection = frame.Deflection,
        };
    }

    /// <summary>The sum of each case, less the slab's own weight. Panels with the same loads share one list.</summary>
    private List<Load> LoadsOf(SlabPanel panel)
    {
        List<Load> list = [];
        var signature = "";
        foreach (var loadCase in frame.Cases)
        {
            var ownWeight = loadCase == LoadCase.D ? thickness.Value * (unitWeight ?? 0) : 0;
            var pressure = Math.Round(loads.Pressure(loadCase, panel) - ownWeight, LoadDecimals);
            var atTip = Math.Round(loads.TipLoad(loadCase, panel), LoadDecimals - 3);
            signature += FormattableString.Invariant($"{pressure} {atTip} ");
            if (pressure != 0)
            {
                list.Add(new AreaLoad(new GivenPressure(pressure), []) { Case = loadCase });
            }

            if (atTip != 0)
            {
                list.Add(new TipLoad(atTip, Wall: null) { Case = loadCase });
            }
        }

        loadLists.TryAdd(signature, list);
        return loadLists[signature];
    }
}
