using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Design;

/// <summary>Chooses what is open of a footing's mats: one size of bar to a mat, at round spacings in mm.</summary>
internal sealed class MatDesigner(Footing asked, FootingLoads loads)
{
    /// <summary>Thinner bars bend underfoot, and are used only where these cannot be anchored.</summary>
    private const double UsualThinnest = 13;

    /// <summary>A thicker bar is preferred to a spacing closer than this.</summary>
    private const double UsualClosest = 125;

    private static readonly double[] Spacings = [200, 175, 150, 125, 100, 75];

    private readonly IReadOnlyList<BarSize> stock = asked.Basis.Stock.Bars;

    /// <summary>The footing's size, thickness and dowels are settled.</summary>
    public FootingTrial Design(Footing footing)
    {
        var usual = stock.FirstOrDefault(size => size.Diameter >= UsualThinnest, stock[^1]);
        var probe = Try(
            footing with
            {
                Bottom = Fill(asked.Bottom, usual),
                Top = asked.Top is { } top ? Fill(top, usual) : null,
            }
        );
        if (probe.Footing.Top is null && ByAxis.Axes.Any(axis => probe.Checked.NeededAreas[new(true, axis)] > 0))
        {
            probe = Try(probe.Footing with { Top = Fill(default, usual) });
        }

        if (MatPlace.All.All(place => place.On(probe.Footing) == place.On(asked)))
        {
            return probe;
        }

        var best = Settle(probe, thinnerBy: 0);
        for (var steps = 1; steps < stock.Count && FailsInAnchorage(best); steps++)
        {
            var thinner = Settle(probe, steps);
            best = thinner.Shortfall < best.Shortfall ? thinner : best;
        }

        return best;
    }

    private static bool FailsInAnchorage(FootingTrial trial) =>
        trial.Failures.Exists(check => check.Group.Family == FootingFamilies.Anchorage);

    private static ByAxis<MatBars> Fill(ByAxis<MatBars> mat, BarSize size) =>
        ByAxis.Of(axis => new MatBars(mat[axis].Size ?? size, mat[axis].Spacing ?? Spacings[0]));

    private FootingTrial Try(Footing footing) => FootingTrial.Of(footing, asked, loads);

    /// <summary>The bars change the depth, and so what is needed. A second round takes that in.</summary>
    private FootingTrial Settle(FootingTrial probe, int thinnerBy)
    {
        var first = Choose(probe, thinnerBy);
        return first.Needs(FootingRemedy.OtherBars) ? Choose(first, thinnerBy) : first;
    }

    private FootingTrial Choose(FootingTrial before, int thinnerBy)
    {
        var footing = before.Footing;
        var bottom = MatFor(before, isTop: false, thinnerBy);
        ByAxis<MatBars>? top = footing.Top is null ? null : MatFor(before, isTop: true, thinnerBy);
        return bottom == footing.Bottom && top == footing.Top
            ? before
            : Try(footing with { Bottom = bottom, Top = top });
    }

    private ByAxis<MatBars> MatFor(FootingTrial trial, bool isTop, int thinnerBy)
    {
        ByAxis<MatBars> With(BarSize size) => ByAxis.Of(axis => LayerOf(trial, new(isTop, axis), size));

        bool Suits(BarSize size)
        {
            var mat = With(size);
            return size.Diameter >= UsualThinnest
                && ByAxis.Axes.All(axis => IsUsual(trial, new(isTop, axis), mat[axis]));
        }

        var index = stock.TakeWhile(size => !Suits(size)).Count();
        var chosen = With(stock[Math.Max(Math.Min(index, stock.Count - 1) - thinnerBy, 0)]);

        // A square mat has one spacing both ways, so that it cannot be laid the wrong way round.
        var isFree = ByAxis.Axes.All(axis => new MatPlace(isTop, axis).On(asked)?.Spacing is null);
        var plan = trial.Footing.Plan;
        var isAlike = isFree && plan.X == plan.Y && chosen.X.Size == chosen.Y.Size;
        var closer = chosen.X.Spacing < chosen.Y.Spacing ? chosen.X : chosen.Y;
        return isAlike ? ByAxis.Both(closer) : chosen;
    }

    private bool IsUsual(FootingTrial trial, MatPlace place, MatBars bars)
    {
        var wanted = place.On(asked) ?? default;
        var isRoomy = wanted.Spacing is not null || bars.Spacing >= UsualClosest;
        return wanted.Size is not null || (isRoomy && IsEnough(trial, place, bars));
    }

    private MatBars LayerOf(FootingTrial trial, MatPlace place, BarSize size)
    {
        var wanted = place.On(asked) ?? default;
        var bars = new MatBars(wanted.Size ?? size, wanted.Spacing);
        var spacing = Spacings.FirstOrDefault(one => IsEnough(trial, place, bars with { Spacing = one }), Spacings[^1]);
        return bars with { Spacing = bars.Spacing ?? spacing };
    }

    private static bool IsEnough(FootingTrial trial, MatPlace place, MatBars bars)
    {
        var width = trial.Footing.Plan[place.Axis.Crossing()].Width;
        var count = MatLayout.CountIn(width, trial.Checked.Prepared.Materials.Cover.Value, bars);
        return count * bars.Size!.Value.Area >= trial.Checked.NeededAreas[place];
    }
}
