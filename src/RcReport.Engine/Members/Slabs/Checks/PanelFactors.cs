using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Slabs;
using RcReport.Engine.Members.Slabs.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Slabs.Checks;

/// <summary>A coefficient of a moment, a shear or a deflection. That of a strip is a fraction, and prints as one.</summary>
internal readonly record struct PanelFactor(double Value, Expr? Exact = null)
{
    public static PanelFactor Of(int numerator, int denominator) =>
        new((double)numerator / denominator, Fraction(numerator, denominator));
}

/// <summary>The coefficients for the bars along one axis, as in <see cref="AxisExtremes"/>.</summary>
internal sealed record DirectionFactors(PanelFactor Span, PanelFactor Support, PanelFactor Shear, double Inflection)
{
    /// <summary>For the direction across a strip.</summary>
    public static DirectionFactors None { get; } = new(default, default, default, 0);

    public double SpanWithTwist { get; init; }

    public double HoggingWithTwist { get; init; }
}

/// <summary>
/// What a uniform load q does to a panel, in powers of a strip's span or of a plate's shorter side, l. Moments are
/// over q·l², shears over q·l, and the sag over q·l⁴/EI for a unit of width.
/// </summary>
internal sealed record PanelFactors(ByAxis<DirectionFactors> Along, PanelFactor Sag)
{
    /// <summary>A plate that stands across its short way changes no more once it is this many times as long.</summary>
    public const double Endless = 10;

    /// <summary>The load within 45° lines goes to each edge, which is the least shear that a support is given.</summary>
    private const double TributaryShear = 0.5;

    public static PanelFactors Of(SolidSlab slab) =>
        slab.StripAxis is { } axis ? OfStrip(axis, slab.Edges[axis]) : OfPlate(slab);

    /// <summary>
    /// The same panel with its fixed edges pinned, as they are under a load that is upward on its neighbours. Null where
    /// none may turn. An edge opposite a free one stays fixed, since it holds the panel up.
    /// </summary>
    public static PanelFactors? OfReleased(SolidSlab slab)
    {
        bool MayTurn(Axis axis) =>
            (slab.StripAxis ?? axis) == axis && slab.Edges[axis] is { HeldCount: 2, FixedCount: > 0 };
        static SlabEdge Pinned(SlabEdge edge) => edge with { Kind = PlateEdge.Pinned };
        EdgePair Released(Axis axis) =>
            MayTurn(axis) ? new(Pinned(slab.Edges[axis].Near), Pinned(slab.Edges[axis].Far)) : slab.Edges[axis];

        return ByAxis.Axes.Any(MayTurn) ? Of(slab with { Edges = ByAxis.Of(Released) }) : null;
    }

    private static PanelFactors OfStrip(Axis axis, EdgePair ends)
    {
        PanelFactors Strip(
            PanelFactor span,
            PanelFactor support,
            PanelFactor shear,
            double inflection,
            PanelFactor sag
        ) => new(ByAxis.Both(DirectionFactors.None).With(axis, new(span, support, shear, inflection)), sag);

        if (ends.HeldCount == 1)
        {
            return Strip(default, PanelFactor.Of(1, 2), new(1, 1), 1, PanelFactor.Of(1, 8));
        }

        return ends.FixedCount switch
        {
            0 => Strip(PanelFactor.Of(1, 8), default, PanelFactor.Of(1, 2), 0, PanelFactor.Of(5, 384)),
            1 => Strip(
                PanelFactor.Of(9, 128),
                PanelFactor.Of(1, 8),
                PanelFactor.Of(5, 8),
                0.25,
                PanelFactor.Of(1, 185)
            ),
            _ => Strip(
                PanelFactor.Of(1, 24),
                PanelFactor.Of(1, 12),
                PanelFactor.Of(1, 2),
                0.2113,
                PanelFactor.Of(1, 384)
            ),
        };
    }

    private static PanelFactors OfPlate(SolidSlab slab)
    {
        var extremes = PlateExtremes.Of(CaseOf(slab));
        DirectionFactors FactorsAlong(Axis axis)
        {
            var found = extremes.Along[axis];
            return new(
                new(found.Span),
                new(found.Support),
                new(Math.Max(found.Shear, TributaryShear)),
                found.Inflection
            )
            {
                SpanWithTwist = found.SpanWithTwist,
                HoggingWithTwist = found.HoggingWithTwist,
            };
        }

        var ofPlate = new PanelFactors(
            ByAxis.Of(FactorsAlong),
            new(extremes.Sag * (1 - (Rigidity.Poisson * Rigidity.Poisson)))
        );
        return slab.Method == SlabMethod.Plate ? ofPlate : ofPlate.WithPbiMoments(slab);
    }

    private static PlateCase CaseOf(SolidSlab slab)
    {
        var longEdges = slab.Edges[slab.ShortAxis];
        var standsAcross = longEdges.HeldCount == 2 || longEdges.FixedCount > 0;
        double Side(Axis axis)
        {
            var ratio = slab.Size[axis].Value / slab.Size[slab.ShortAxis].Value;
            return standsAcross ? Math.Min(ratio, Endless) : ratio;
        }

        var edges = slab.Edges;
        return new PlateCase(
            Side(Axis.X),
            Side(Axis.Y),
            edges.X.Near.Kind,
            edges.X.Far.Kind,
            edges.Y.Near.Kind,
            edges.Y.Far.Kind
        );
    }

    /// <summary>The tables have moments alone, so the rest stays the plate's.</summary>
    private PanelFactors WithPbiMoments(SolidSlab slab)
    {
        var shortWay = slab.ShortAxis;
        var longWay = shortWay.Crossing();
        var table = PbiTables.For(
            slab.Size[longWay].Value / slab.Size[shortWay].Value,
            longEdges: slab.Edges[shortWay].FixedCount,
            shortEdges: slab.Edges[longWay].FixedCount,
            isElastic: slab.Method == SlabMethod.PbiElastic
        );
        DirectionFactors Tabulated(Axis axis, double span, double support) =>
            Along[axis] with
            {
                Span = new(span / 1000),
                Support = new(support / 1000),
            };
        var along = Along
            .With(shortWay, Tabulated(shortWay, table.Mlx, table.Mtx))
            .With(longWay, Tabulated(longWay, table.Mly, table.Mty));
        return this with { Along = along };
    }
}
