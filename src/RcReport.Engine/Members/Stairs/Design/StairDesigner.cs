using RcReport.Engine.Members.Slabs.Strips;
using RcReport.Engine.Members.Stairs.Checks;
using RcReport.Engine.Members.Stairs.Model;

namespace RcReport.Engine.Members.Stairs.Design;

/// <summary>Finds a stair's thickness, and its bars at a thickness.</summary>
internal static class StairDesigner
{
    /// <summary>Thicknesses that are tried, mm.</summary>
    private const double Thinnest = 120;
    private const double Thickest = 400;
    private const double Increment = 10;

    /// <summary>The thinnest slab whose section passes with the bars that it then gets; null where none does.</summary>
    public static double? LeastThickness(Stair stair)
    {
        for (var h = Thinnest; h <= Thickest; h += Increment)
        {
            if (Trial(stair, h) is { IsIncomplete: false } book && !book.Checks.Exists(check => check.Fails))
            {
                return h;
            }
        }

        return null;
    }

    /// <summary>As <see cref="LeastThickness"/>, but failing that, the one whose worst check is the least bad.</summary>
    public static double Thickness(Stair stair)
    {
        var count = (int)((Thickest - Thinnest) / Increment) + 1;
        var all = Enumerable.Range(0, count).Select(i => Thinnest + (i * Increment));
        return LeastThickness(stair) ?? all.MinBy(h => Trial(stair, h).Checks.Max(check => check.Ratio));
    }

    public static StairLayers<SpacedBars> Bars(PreparedStair prepared)
    {
        var stair = prepared.Stair;
        SpacedBars Main(SpacedRequest request, Func<Sheet, SpacedBars, StripSection> check) =>
            StripDesigner.Choose(request, stair.Stock, (sheet, bars) =>
            {
                if (check(sheet, bars) is { D: not null } bent)
                {
                    prepared.Strip.Cracking(sheet, bent);
                }
            });

        return new(
            Main(stair.Bars.Bottom, prepared.CheckBottom),
            Main(stair.Bars.Top, prepared.CheckTop),
            Main(stair.Bars.Distribution, prepared.CheckDistribution)
        );
    }

    private static Worksheet Trial(Stair stair, double thickness)
    {
        var book = new Worksheet(isDraft: true) { Accepted = stair.Basis.Accepted };
        var prepared = PreparedStair.Record(book, stair with { Thickness = null }, thickness);
        CheckedStair.Record(book, prepared, Bars(prepared));
        return book;
    }
}
