using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Checks;

/// <summary>The factored moments on the bars along one axis, per unit of width and all positive. What is null does not arise.</summary>
internal sealed record DirectionMoments(Sheet Sheet, Step? Span, Step? Support)
{
    /// <summary>Every moment that the bottom bars must carry.</summary>
    public List<Expr> OnBottom { get; } = [];

    /// <summary>Every moment that the top bars must carry.</summary>
    public List<Expr> OnTop { get; } = [];
}

/// <summary>Records the moments of a panel, from its coefficients and from its neighbours.</summary>
internal sealed class SlabMoments(Worksheet book, SolidSlab slab, Step length, FactoredSlabLoad load)
{
    /// <summary>The name of the step that holds a neighbour's larger moment.</summary>
    public const string FromNeighbour = "M_next";

    /// <summary>By the practice of PBI 1971, an edge that is taken as pinned gets top bars for the span moment over this.</summary>
    private const int EdgeDivisor = 2;

    public static Source PlateTheory { get; } = new(SourceKind.Principle, "plate theory");

    private Source Method => slab.Method == SlabMethod.Plate ? PlateTheory : PbiTables.Method;

    /// <param name="factors">The coefficients of the panel.</param>
    /// <param name="released">Those with its fixed edges pinned; null where that cannot be.</param>
    public ByAxis<DirectionMoments> Record(PanelFactors factors, PanelFactors? released)
    {
        var moments = ByAxis.Of(axis => RecordOwn(axis, factors.Along[axis], released?.Along[axis]));
        var largestSpan = ByAxis.Axes.Select(axis => moments[axis].Span).MaxBy(moment => moment?.Value);
        foreach (var axis in ByAxis.Axes)
        {
            RecordAtEdges(moments[axis], slab.Edges[axis], largestSpan);
        }

        return moments;
    }

    private DirectionMoments RecordOwn(Axis axis, DirectionFactors factors, DirectionFactors? released)
    {
        var sheet = book.Open(new AxisPlace(axis), "moment", SlabFamilies.Moment);
        var letter = AxisPlace.NameOf(axis);
        sheet.Group.Caption = new Message("slabs.along", letter);
        var named = sheet.For("", sheet.Group.Caption);
        Step? span = null;
        if (factors.Span.Value > 0)
        {
            var moment = Sagging(named, "X_pos", factors.Span, released?.Span, "X_l");
            span = named.Step("M_pos", moment, Source.Statics, Unit.KNmPerM, $"Ml{letter}");
        }

        Step? support = null;
        if (factors.Support.Value > 0)
        {
            var moment = Factor(named, "X_neg", factors.Support, "X_t") * load.Pressure * Sq(length);
            var ofTip = load.Tip.IsZero ? 0 : load.Tip * length;
            support = named.Step("M_neg", moment + ofTip, Source.Statics, Unit.KNmPerM, $"Mt{letter}");
        }

        var moments = new DirectionMoments(named, span, support);
        if (slab.Twists)
        {
            RecordWithTwist(moments, letter, factors, released);
            return moments;
        }

        moments.OnBottom.AddRange(span is null ? [] : [span]);
        moments.OnTop.AddRange(support is null ? [] : [support]);
        return moments;
    }

    /// <summary>Bars along x and y carry a twisting moment as well, at both faces.</summary>
    private void RecordWithTwist(
        DirectionMoments moments,
        string letter,
        DirectionFactors factors,
        DirectionFactors? released
    )
    {
        var sheet = moments.Sheet;
        var source = new Source(SourceKind.Method, "Wood & Armer 1968");
        PanelFactor? turning = released is null ? null : new PanelFactor(released.SpanWithTwist);
        var sagging = Sagging(sheet, "X_pos_w", new(factors.SpanWithTwist), turning, "X_lw");
        moments.OnBottom.Add(sheet.Step("M_pos_w", sagging, source, Unit.KNmPerM, $"Ml{letter}_w"));

        var largest = Math.Max(factors.HoggingWithTwist, load.Unbalanced is null ? 0 : released!.HoggingWithTwist);
        var hogging = Factor(sheet, "X_neg_w", new(largest), "X_tw") * load.Pressure * Sq(length);
        moments.OnTop.Add(sheet.Step("M_neg_w", hogging, source, Unit.KNmPerM, $"Mt{letter}_w"));
    }

    /// <summary>The unbalanced part of the load acts on the released panel, unless that would lower the moment.</summary>
    private Expr Sagging(Sheet sheet, string name, PanelFactor factor, PanelFactor? released, string symbol)
    {
        var held = Factor(sheet, name, factor, symbol);
        if (load.Unbalanced is not { } qa || released!.Value.Value <= factor.Value)
        {
            return held * load.Pressure * Sq(length);
        }

        var turning = Factor(sheet, $"{name}_a", released.Value, $"{symbol}_a");
        return ((held * (load.Pressure - qa)) + (turning * qa)) * Sq(length);
    }

    private Expr Factor(Sheet sheet, string name, PanelFactor factor, string symbol) =>
        factor.Exact ?? 0.001 * sheet.Solved(name, 1000 * factor.Value, Unit.None, Method, [length], symbol);

    private void RecordAtEdges(DirectionMoments moments, EdgePair edges, Step? largestSpan)
    {
        var sheet = moments.Sheet;
        var letter = sheet.Group.At!.Id;
        var brought = edges.Both.Max(edge => edge.Moment);
        if (brought > (moments.Support?.Value ?? 0) * (1 + Comparison.Margin))
        {
            moments.OnTop.Add(
                sheet.Solved(FromNeighbour, brought, Unit.KNmPerM, Source.Statics, [load.Pressure], $"Mt{letter}_next")
            );
        }

        if (largestSpan is null || slab.Twists)
        {
            return;
        }

        if (slab.HasOuterCorner)
        {
            var corner = sheet.Step(
                "M_corner",
                largestSpan,
                slab.Code.Cite(SlabRules.CornerClause),
                Unit.KNmPerM,
                $"Mc{letter}"
            );
            moments.OnTop.Add(corner);
            moments.OnBottom.AddRange(moments.Span == largestSpan ? [] : [corner]);
        }
        else if (edges.Both.Any(edge => edge.Kind == PlateEdge.Pinned))
        {
            moments.OnTop.Add(
                sheet.Step("M_edge", largestSpan / EdgeDivisor, Source.Practice, Unit.KNmPerM, $"Mti{letter}")
            );
        }
    }
}
