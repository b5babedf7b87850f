using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Detailing;

/// <summary>Places dowels as the bars of a column are placed.</summary>
internal static class DowelLayout
{
    /// <summary>A column's usual cover and its ties, mm.</summary>
    public const double InsideOfTies = 50;

    /// <summary>In mm from the column's centre.</summary>
    public static List<ColumnBar> Of(Footing footing, BarSet dowels)
    {
        var column = new Column(footing.Basis, footing.Column.Shape, Height: 0);
        var inside = Math.Min(InsideOfTies, footing.Column.Shape.Thickness / 4);
        return BarPlacer.Place(column, new BarRequest { Size = dowels.Size, Count = dowels.Count }, inside);
    }
}
