using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Concrete;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Model;

/// <summary>Where the moments of a panel come from.</summary>
internal enum SlabMethod
{
    Plate,
    Pbi,
    PbiElastic,
}

/// <summary>How a panel carries its load, which decides the clauses that it follows.</summary>
internal enum SlabAction
{
    TwoWay,
    OneWay,
    Cantilever,
}

/// <summary>A load along the tip of a cantilever, N/mm, such as a parapet.</summary>
internal sealed record TipLoad(Measure Intensity, Wall? Wall) : Load;

/// <summary>A rectangular panel of solid slab, between centre lines. x runs to the right and y upward from its bottom left corner.</summary>
internal sealed record SolidSlab(MemberBasis Basis, ByAxis<Measure> Size, Measure Thickness, ByAxis<EdgePair> Edges)
    : IMember
{
    Identity IMember.Identity => Basis;

    public Edition Code => Basis.Code;

    public SlabMethod Method { get; init; }

    public IReadOnlyList<Load> Loads { get; init; } = [];

    public bool HasSelfWeight { get; init; } = true;

    public DeflectionOptions Deflection { get; init; } = DeflectionOptions.Usual;

    public ByAxis<DirectionRequest> Bars { get; init; } = ByAxis.Both(DirectionRequest.Open);

    public IReadOnlyList<BarSize> Stock { get; init; } = StripDesigner.UsualSizes;

    /// <summary>It is a panel of a frame, which has the beams, the neighbours and the list of bars.</summary>
    public bool IsInFrame { get; init; }

    /// <summary>The one way that its frame takes it to span, whatever holds its sides; null to follow from its edges.</summary>
    public Axis? Spans { get; init; }

    /// <summary>The least share of its own support moment that a neighbour's load balances at a fixed edge, from 0 to 1.</summary>
    public double Balance { get; init; } = 1;

    /// <summary>What holds the root of a frame's cantilever; null for any other panel, or where that is not known.</summary>
    public BackPanel? Behind { get; init; }

    /// <summary>How its frame lays the top bars; null where those of its main direction lie outermost.</summary>
    public TopLayers? Top { get; init; }

    public IReadOnlyList<SlabEdge> AllEdges => [.. Edges.X.Both, .. Edges.Y.Both];

    public bool IsHeldAllRound => AllEdges.All(edge => !edge.IsFree);

    /// <summary>The direction of the shorter side; x in a square.</summary>
    public Axis ShortAxis => Size.X.Value <= Size.Y.Value ? Axis.X : Axis.Y;

    /// <summary>The way that it spans where it bends as a strip; null where it bends as a plate.</summary>
    public Axis? StripAxis =>
        Spans ?? ByAxis.Axes.Cast<Axis?>().FirstOrDefault(axis => Edges[axis!.Value.Crossing()].HeldCount == 0);

    public SlabAction Action
    {
        get
        {
            if (StripAxis is { } axis)
            {
                return Edges[axis].HeldCount == 1 ? SlabAction.Cantilever : SlabAction.OneWay;
            }

            var isLong = Code.Slabs.SpansOneWay(Size[ShortAxis.Crossing()].Value, Size[ShortAxis].Value);
            return IsHeldAllRound && isLong ? SlabAction.OneWay : SlabAction.TwoWay;
        }
    }

    /// <summary>It is a plate with a free edge, which carries much of its load by twisting.</summary>
    public bool Twists => StripAxis is null && !IsHeldAllRound;

    /// <summary>It spans two ways, and has a corner where both edges end without being fixed.</summary>
    public bool HasOuterCorner =>
        Action == SlabAction.TwoWay
        && IsHeldAllRound
        && ByAxis.Axes.All(axis => Edges[axis].Both.Any(edge => edge.IsOuter && !edge.IsFixed));

    /// <summary>The cases that have a load, in their usual order. Self-weight is a dead load.</summary>
    public IReadOnlyList<LoadCase> Cases =>
        [.. Loads.Select(load => load.Case).Concat(HasSelfWeight ? [LoadCase.D] : []).Distinct().Order()];

    /// <summary>Its only live load is that of a roof.</summary>
    public bool IsRoof => !Cases.Contains(LoadCase.L) && (Cases.Contains(LoadCase.Lr) || Cases.Contains(LoadCase.R));

    /// <summary>From face to face, mm.</summary>
    public double ClearSpan(Axis axis) => Size[axis].Value - Edges[axis].Near.Inset - Edges[axis].Far.Inset;

    public SpacedRequest RequestFor(SlabLayer layer) =>
        layer.IsSupport ? Bars[layer.Along].Support : Bars[layer.Along].Span;

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code } };
}
