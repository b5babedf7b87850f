using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Forces;

namespace RcReport.Engine.Members.Beams.Design;

/// <summary>Which bars of the stock are in proportion to a beam's section. Its numbers are practice, in mm.</summary>
internal static class MainBarSizes
{
    /// <summary>A bar is at most this share of the section's lesser side.</summary>
    private const double ShareOfSide = 0.1;

    /// <summary>The smallest main bar in everyday use, which is in proportion to any section.</summary>
    private const double UsualSmallestBar = 13;

    /// <summary>Thinner bars than that are kept for beams no deeper than this.</summary>
    private const double SmallBeamHeight = 300;

    /// <summary>The sizes that design may take, from the thinnest up. The thinnest in stock is always one.</summary>
    public static List<BarSize> Of(PreparedBeam beam)
    {
        var lesserSide = Math.Min(WebWidth(beam), beam.Section.Height.Value);
        var maximumDiameter = Math.Max(UsualSmallestBar, ShareOfSide * lesserSide);
        var stock = beam.Beam.Stock.Bars;
        var suitable = stock.Skip(1).Where(size => size.Diameter <= maximumDiameter && HookFits(beam, size));
        return [stock[0], .. suitable];
    }

    /// <summary>Whether a size is too thin for this beam to be taken while any other will do.</summary>
    public static bool IsLastResort(PreparedBeam beam, BarSize size) =>
        beam.Beam.Stock.Bars == Stock.Usual.Bars
        && size.Diameter < UsualSmallestBar
        && beam.Section.Height.Value > SmallBeamHeight;

    /// <summary>The web's width; for a taper or a polygon, its mean.</summary>
    public static double WebWidth(PreparedBeam beam)
    {
        if (beam.Section.WebWidth is { } bw)
        {
            return bw.Value;
        }

        var solid = beam.Section.Solid;
        var web = solid.Web ?? solid.Outline;
        return Math.Abs(web.Area) / (web.Bottom - web.Top);
    }

    /// <summary>A hook of 180°, which is the lowest, stays within the cover.</summary>
    private static bool HookFits(PreparedBeam beam, BarSize size)
    {
        var room = beam.Section.Height.Value - (2 * beam.Materials.Cover.Value);
        return 2 * beam.Code.Anchorage.OutsideBendRadius(size.Diameter) <= room;
    }
}
