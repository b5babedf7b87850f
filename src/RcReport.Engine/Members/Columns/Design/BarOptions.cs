using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Checks;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Columns.Design;

/// <summary>Bars that design may try, with their area in mm² and what they cost as mm² of steel.</summary>
internal sealed record BarOption(BarRequest Bars, int Count, double Area, double Cost)
{
    public BarSize Size => Bars.Size!.Value;
}

/// <summary>Lists the symmetric sets of bars that suit a column and what is given of them, from the cheapest up.</summary>
internal sealed class BarOptions(PreparedColumn prepared, double tieDiameter)
{
    /// <summary>The labour of fixing one bar, as mm² of steel.</summary>
    private const double Labour = 45;

    /// <summary>A lap's length in diameters, for pricing alone.</summary>
    private const double UsualLap = 40;

    /// <summary>Bars that need couplers cost this many times as much.</summary>
    private const double CouplerPrice = 2;

    /// <summary>The centres of bars are no further apart than this, mm.</summary>
    private const double WidestSpacing = 200;

    /// <summary>Bars whose centres are closer than this, mm, are hard to tie and to cast round, and cost more.</summary>
    private const double EasySpacing = 90;
    private const double CrowdingPrice = 1.2;

    /// <summary>The spacing on one face of a rectangle is at most this many times that on the other, unless it has corner bars only.</summary>
    private const double Unevenness = 2;

    /// <summary>A bar is at most this share of the section's thickness, but D13 is always allowed.</summary>
    private const double ThickestShare = 0.1;
    private const double AlwaysAllowed = 13;
    private const int MostBars = 120;

    /// <summary>Where few bars are preferred, more than this many cost more.</summary>
    private const int FewBars = 8;
    private const double ManyBarsPrice = 1.25;

    private readonly Column column = prepared.Column;

    private double Ag => prepared.Section.Area.Value;

    private double MaximumArea => MainBars.MaximumRatio(prepared).Ratio.Value * Ag;

    /// <summary>Where nothing suits, what comes nearest, so that there is always something to check.</summary>
    public List<BarOption> All()
    {
        var all = Sizes().SelectMany(OptionsOf).ToList();
        var least = prepared.Rules.MinimumSteelRatio.Value * Ag;
        var fitting = all.FindAll(Fits);
        var suitable = fitting.FindAll(option => option.Area >= least && option.Area <= MaximumArea);
        if (suitable.Count > 0)
        {
            return [.. suitable.OrderBy(option => option.Cost)];
        }

        return [(fitting.Count > 0 ? fitting : all).MinBy(option => Math.Abs(option.Area - least))!];
    }

    /// <summary>Lapped together, they would break the limit on steel.</summary>
    public bool NeedsCouplers(double area) => 2 * area > MaximumArea && column.Splice != SpliceKind.Coupler;

    /// <summary>The thinnest bar that design may choose, mm. The user's own stock has no size that is too thin.</summary>
    public static double Thinnest(Column column) =>
        ReferenceEquals(column.Basis.Stock.Bars, Stock.Usual.Bars) ? UsualThinnest(column.Shape.Thickness) : 0;

    private List<BarSize> Sizes()
    {
        if (column.Bars.Size is { } given)
        {
            return [given];
        }

        // With the count given, only the size can find the area.
        var stock = column.Basis.Stock.Bars;
        var thickness = column.Shape.Thickness;
        var thickest = column.Bars.HasNumber
            ? double.MaxValue
            : Math.Max(Math.Max(ThickestShare * thickness, AlwaysAllowed), stock[0].Diameter);
        var thinnest = Thinnest(column);
        return [.. stock.Where(size => size.Diameter >= thinnest && size.Diameter <= thickest)];
    }

    /// <summary>Thinner bars than these would not stand up in the cage.</summary>
    private static double UsualThinnest(double thickness) =>
        thickness switch
        {
            < 200 => 10,
            < 400 => 13,
            _ => 16,
        };

    private double InsetOf(BarSize size) => prepared.Materials.Cover.Value + tieDiameter + (size.Diameter / 2);

    private IEnumerable<BarOption> OptionsOf(BarSize size)
    {
        var request = column.Bars with { Size = size };
        var placer = new BarPlacer(column, InsetOf(size));
        if (request.HasNumber)
        {
            return [OptionOf(request, request.Count ?? CountOf(request.PerFace!.Value), EasySpacing)];
        }

        var closest = LeastGap(size) + size.Diameter;
        if (column.Shape.Kind == ShapeKind.Rectangle && !column.IsRound)
        {
            return Faces(size, closest)
                .Select(perFace =>
                    OptionOf(request with { PerFace = perFace }, CountOf(perFace), ClosestOn(perFace, size))
                );
        }

        var counts = column.IsRound ? OnRing(size) : placer.EvenCounts();
        var possible = counts
            .TakeWhile((one, i) => i == 0 || (one.Spacing >= closest && one.Count <= MostBars))
            .ToList();
        var close = possible.FindAll(one => one.Spacing <= WidestSpacing);
        return (close.Count > 0 ? close : possible).Select(one =>
            OptionOf(request with { Count = one.Count }, one.Count, one.Spacing)
        );
    }

    private static int CountOf(ByAxis<int> perFace) => 2 * (perFace.X + perFace.Y - 2);

    private IEnumerable<(int Count, double Spacing)> OnRing(BarSize size)
    {
        var diameter = column.Shape.InnerDiameter - (2 * InsetOf(size));
        for (var count = prepared.Rules.Seismic.MinimumBarsInRing; count <= MostBars; count += 2)
        {
            yield return (count, diameter * Math.Sin(Math.PI / count));
        }
    }

    /// <summary>A square has the same bars on every face. A face has a bar for each leg that is given.</summary>
    private List<ByAxis<int>> Faces(BarSize size, double closest)
    {
        var box = column.Shape.Limbs[0].Inset(InsetOf(size));
        double SpacingOf(Axis axis, int bars) => box[axis].Width / (bars - 1);
        IEnumerable<int> Counts(Axis axis)
        {
            var legs = Math.Max(
                column.EndTies.Legs[axis.Crossing()] ?? 0,
                column.MiddleTies?.Legs[axis.Crossing()] ?? 0
            );
            var fewest = Math.Max(Math.Max(2, legs), (int)Math.Ceiling(box[axis].Width / WidestSpacing) + 1);
            var most = Math.Min((int)(box[axis].Width / closest) + 1, MostBars / 2);
            return Enumerable.Range(fewest, Math.Max(1, most - fewest + 1));
        }

        bool IsEven(ByAxis<int> perFace)
        {
            var alongX = SpacingOf(Axis.X, perFace.X);
            var alongY = SpacingOf(Axis.Y, perFace.Y);
            if (Math.Abs(box.X.Width - box.Y.Width) < 1)
            {
                return perFace.X == perFace.Y;
            }

            var closer = alongX < alongY ? perFace.X : perFace.Y;
            return closer == 2 || Math.Max(alongX, alongY) <= Unevenness * Math.Min(alongX, alongY);
        }

        var all = Counts(Axis.X).SelectMany(x => Counts(Axis.Y).Select(y => new ByAxis<int>(x, y))).ToList();
        return all.Exists(IsEven) ? all.FindAll(IsEven) : all;
    }

    /// <summary>The lesser of the spacings on a rectangle's faces, between centres.</summary>
    private double ClosestOn(ByAxis<int> perFace, BarSize size)
    {
        var box = column.Shape.Limbs[0].Inset(InsetOf(size));
        return Math.Min(box.X.Width / (perFace.X - 1), box.Y.Width / (perFace.Y - 1));
    }

    private double LeastGap(BarSize size) =>
        prepared.Rules.MinimumClearSpacing(Mm(size.Diameter), prepared.Materials.Aggregate).Value;

    private bool Fits(BarOption option)
    {
        if (option.Bars.PerFace is { } perFace)
        {
            return ClosestOn(perFace, option.Size) - option.Size.Diameter >= LeastGap(option.Size);
        }

        var bars = BarPlacer.Place(column, option.Bars, prepared.Materials.Cover.Value + tieDiameter);
        return ColumnCage.ClearSpacingOf(bars) >= LeastGap(option.Size);
    }

    private BarOption OptionOf(BarRequest bars, int count, double spacing)
    {
        var size = bars.Size!.Value;
        var area = count * size.Area;
        var cost = (area * (1 + (UsualLap * size.Diameter / column.Heights.To))) + (count * Labour);
        cost *= spacing < EasySpacing ? CrowdingPrice : 1;
        cost *= column.PrefersFewBars && count > FewBars ? ManyBarsPrice : 1;
        return new BarOption(bars, count, area, NeedsCouplers(area) ? CouplerPrice * cost : cost);
    }
}
