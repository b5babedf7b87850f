using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Pads;

/// <summary>Footings on soil, and the search for their plan. Sizes are in mm.</summary>
internal sealed class PadSort : IFootingSort
{
    private const double Module = 100;
    private const double SmallestSide = 800;
    private const double LargestSide = 8000;

    /// <summary>Room for the hook of a thin bar, with its cover.</summary>
    private const double LeastOverhang = 250;

    /// <summary>An oblong is drawn only where it takes less than this share of the square's area.</summary>
    private const double WorthAnOblong = 0.8;

    /// <summary>A factored resultant is kept within this share of the way to an edge, past which the pressure soars.</summary>
    private const double MostEccentric = 0.9;

    /// <summary>The long side over the short one, in the oblongs that are tried.</summary>
    private static readonly double[] Aspects = [1.25, 1.5, 2];

    public double LeastThickness(Footing footing) => 300;

    /// <summary>Whether the soil holds a pad whose size and thickness are settled.</summary>
    public static bool Holds(Footing footing, FootingLoads loads) =>
        RatioOf(footing, loads, FootingWeight.PerArea(footing), toBeat: 1) <= 1;

    public ISupport SupportOf(PreparedFooting footing) => new PadSupport(footing);

    public Footing WithPlan(Footing footing, FootingLoads loads, int growth)
    {
        if (footing.Size is not null)
        {
            return footing;
        }

        var overburden = FootingWeight.PerArea(footing);
        var square = Least(footing, loads, overburden, new(1, 1), growth);
        var oblong = Aspects
            .SelectMany(aspect => new ByAxis<double>[] { new(aspect, 1), new(1, aspect) })
            .Select(shape => Least(footing, loads, overburden, shape, growth))
            .MinBy(trial => (Math.Max(trial.Ratio, 1), trial.Footing.Plan.Area));
        var savesMuch = oblong.Ratio <= 1 && oblong.Footing.Plan.Area < WorthAnOblong * square.Footing.Plan.Area;
        var isBetter = square.Ratio <= 1 ? savesMuch : oblong.Ratio < square.Ratio;
        return isBetter ? oblong.Footing : square.Footing;
    }

    /// <summary>The least plan of one shape that holds, or else the nearest miss. A larger one is not always better, as at a boundary.</summary>
    private static (Footing Footing, double Ratio) Least(
        Footing footing,
        FootingLoads loads,
        double overburden,
        ByAxis<double> shape,
        int growth
    )
    {
        (Footing Footing, double Ratio)? best = null;
        for (var side = SmallestSide; side * Math.Max(shape.X, shape.Y) <= LargestSide; side += Module)
        {
            var size = ByAxis.Of<Measure>(axis =>
                RoundUp(Math.Max(side * shape[axis], LeastSide(footing.Column, axis)))
            );
            var trial = footing with { Size = size };
            var ratio = RatioOf(trial, loads, overburden, best?.Ratio ?? double.PositiveInfinity);
            if (ratio <= 1 && growth-- <= 0)
            {
                return (trial, ratio);
            }

            best = best is null || (ratio > 1 && ratio < best.Value.Ratio) ? (trial, ratio) : best;
        }

        return best!.Value;
    }

    private static double LeastSide(FootingColumn column, Axis axis) =>
        column.Shape.Size[axis].Value + (2 * (LeastOverhang + Math.Abs(column.Seat[axis].Offset)));

    private static double RoundUp(double size) => Math.Ceiling((size / Module) - 1e-9) * Module;

    /// <summary>The highest ratio, or one above 1 that is at least what is to be beaten. A centred pad bears wholly under lasting loads.</summary>
    private static double RatioOf(Footing trial, FootingLoads loads, double overburden, double toBeat)
    {
        var statics = new PadStatics(trial, overburden * trial.Plan.Area);
        var isCentred = trial.ColumnCentre == default;
        var worst = 0.0;
        foreach (var load in loads.Service)
        {
            worst = Math.Max(worst, statics.Worst(load));
            if (worst <= 1 && isCentred && !load.IsTransient && statics.PressureUnder(load) is { Lifts: true })
            {
                worst = 1 + Comparison.Margin;
            }

            if (worst > 1 && worst >= toBeat)
            {
                return worst;
            }
        }

        return Math.Max(worst, loads.Factored.Max(statics.Eccentricity) / MostEccentric);
    }
}
