using RcReport.Engine.Codes.Footings;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>Finds the fewest piles that carry a column, and the cap that covers them. In N and mm.</summary>
internal sealed class CapSort : IFootingSort
{
    /// <summary>A cap's sides are multiples of this.</summary>
    private const double Module = 50;

    /// <summary>The concrete that design leaves beside an outer pile.</summary>
    private const double UsualRim = 150;

    /// <summary>And beside the column, for its formwork to stand on.</summary>
    private const double ColumnLedge = 50;

    public double LeastThickness(Footing footing) =>
        RoundUp(FootingRules.MinimumCapDepth.Value + CapSupport.EmbedmentOf((Piles)footing.Ground) + 1);

    public Footing WithPlan(Footing footing, FootingLoads loads, int growth)
    {
        var piles = (Piles)footing.Ground;
        List<PileDemand> tried = [];
        foreach (var count in CountsOf(piles))
        {
            var turns = DirectionsOf(piles).Select(along => piles with { Count = count, Along = along });
            var demands = turns.Select(layout => PileDemand.Of(Covering(footing, layout, growth), loads));
            var best = demands.MinBy(demand => (!demand.Fits, Math.Round(demand.Ratio, 6)))!;
            if (best.Holds)
            {
                return best.Cap;
            }

            // Piles that are added only for their cap's weight are a poor answer to a tension that nothing is known of.
            tried.Add(best);
            if (
                piles.Uplift is null
                && tried.Find(one => one.HoldsButForUplift) is { } bearing
                && count >= 2 * bearing.Count
            )
            {
                return bearing.Cap;
            }
        }

        return (tried.Find(one => one.HoldsButForUplift && piles.Uplift is null) ?? NearestMiss(tried)).Cap;
    }

    public ISupport SupportOf(PreparedFooting footing)
    {
        var demand = PileDemand.Of(footing.Footing, footing.Loads);
        return new CapSupport(
            footing,
            demand,
            GroupSteps.Record(footing.Book, demand.Group, (Piles)footing.Asked.Ground)
        );
    }

    private static PileDemand NearestMiss(List<PileDemand> tried) =>
        tried.MinBy(demand => (!demand.Fits, demand.Fits ? demand.Ratio : demand.Count))!;

    private static IEnumerable<int> CountsOf(Piles piles)
    {
        if (piles.Count is { } given)
        {
            return [given];
        }

        var rows = piles.Rows ?? 1;
        return Enumerable.Range(1, Math.Max(1, PileLayouts.LargestUsual / rows)).Select(inRow => inRow * rows);
    }

    private static Axis?[] DirectionsOf(Piles piles) =>
        piles.Along is null && piles.Positions is null ? [Axis.X, Axis.Y] : [piles.Along];

    private static double RoundUp(double length) => Module * Math.Ceiling((length / Module) - 1e-9);

    /// <summary>The cap is centred on the rectangle round its piles, unless the column's place on it is given.</summary>
    private static Footing Covering(Footing footing, Piles piles, int growth)
    {
        var given = footing.Column.Seat;
        var seat = ByAxis.Of(axis =>
            given[axis] == default ? new ColumnSeat(PileLayouts.UsualOffset(piles, axis)) : given[axis]
        );
        var cap = footing with { Ground = piles, Column = footing.Column with { Seat = seat } };
        return cap with { Size = footing.Size ?? ByAxis.Of<Measure>(axis => SideOf(cap, axis, growth)) };
    }

    private static double SideOf(Footing cap, Axis axis, int growth)
    {
        var piles = (Piles)cap.Ground;
        var size = piles.Size.Value;
        var edge = piles.Edge?.Value ?? (Math.Max(size, (size / 2) + UsualRim) + (growth * Module));
        var seat = cap.Column.Seat[axis];
        var column = cap.Column.Shape.Size[axis].Value;
        var span = Box.Round(piles.Positions ?? PileLayouts.Of(piles))[axis];
        if (piles.Positions is not null && seat.Boundary != 0)
        {
            var furthest = seat.Boundary > 0 ? -span.From : span.To;
            return RoundUp(Math.Max(column, (column / 2) + furthest + edge));
        }

        var shift = piles.Positions is null ? 0 : seat.Offset;
        var overPiles = Math.Max(span.To + shift, -span.From - shift) + edge;
        return RoundUp(2 * Math.Max(overPiles, Math.Abs(seat.Offset) + (column / 2) + ColumnLedge));
    }
}
