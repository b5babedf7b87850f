using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Footings.Caps;

/// <summary>Where piles usually stand, in mm with y upward. No two are nearer than their spacing.</summary>
internal static class PileLayouts
{
    /// <summary>In practice, piles stand this many of their sizes apart.</summary>
    public const double UsualSpacing = 3;

    /// <summary>Staggered rows are set out in steps of this, mm.</summary>
    private const double SettingOut = 5;

    /// <summary>Four at the corners of a square, and one in its middle.</summary>
    private const int Quincunx = 5;

    /// <summary>The piles in each row, from the lowest, for one pile and upward.</summary>
    private static readonly int[][] Usual =
    [
        [1],
        [2],
        [2, 1],
        [2, 2],
        [2, 1, 2],
        [3, 3],
        [2, 3, 2],
        [3, 2, 3],
        [3, 3, 3],
        [3, 4, 3],
        [4, 3, 4],
        [4, 4, 4],
        [4, 5, 4],
        [5, 4, 5],
        [5, 5, 5],
        [4, 4, 4, 4],
        [3, 4, 3, 4, 3],
        [4, 3, 4, 3, 4],
        [3, 4, 5, 4, 3],
        [5, 5, 5, 5],
        [3, 5, 5, 5, 3],
        [4, 5, 4, 5, 4],
        [5, 4, 5, 4, 5],
        [6, 6, 6, 6],
        [5, 5, 5, 5, 5],
    ];

    /// <summary>More piles than this need their rows or their positions given.</summary>
    public static int LargestUsual => Usual.Length;

    public static double SpacingOf(Piles piles) => piles.Spacing?.Value ?? UsualSpacing * piles.Size.Value;

    /// <summary>The centres, from the middle of the rectangle round them. The count and the direction must be known.</summary>
    public static List<Point> Of(Piles piles)
    {
        var count = piles.Count!.Value;
        int[] rows = piles.Rows is { } equal ? [.. Enumerable.Repeat(count / equal, equal)] : Usual[count - 1];
        var spacing = SpacingOf(piles);
        var isQuincunx = piles.Rows is null && count == Quincunx;
        var inRow = isQuincunx ? 2 * SetOut(spacing / Math.Sqrt(2)) : spacing;
        var isStaggered = rows.Length > 1 && (rows[0] - rows[1]) % 2 != 0;
        var betweenRows = isStaggered ? SetOut(Math.Sqrt((spacing * spacing) - (inRow * inRow / 4))) : spacing;
        if (isQuincunx)
        {
            betweenRows = inRow / 2;
        }

        List<Point> centres = [];
        for (var row = 0; row < rows.Length; row++)
        {
            var across = (row - ((rows.Length - 1) / 2.0)) * betweenRows;
            for (var pile = 0; pile < rows[row]; pile++)
            {
                var along = (pile - ((rows[row] - 1) / 2.0)) * inRow;
                centres.Add(piles.Along == Axis.Y ? new Point(across, along) : new Point(along, across));
            }
        }

        return centres;
    }

    /// <summary>The centres under a cap whose plan is settled, from the cap's centre.</summary>
    public static List<Point> Under(Footing cap)
    {
        var piles = (Piles)cap.Ground;
        var column = cap.ColumnCentre;
        return piles.Positions is { } given
            ? [.. given.Select(pile => new Point(pile.X + column.X, pile.Y + column.Y))]
            : Of(piles);
    }

    /// <summary>Where the column stands unless that is said: over a layout's centroid, or as the given positions put it.</summary>
    public static double UsualOffset(Piles piles, Axis axis) =>
        piles.Positions is { } given ? -Box.Round(given)[axis].Middle : Of(piles).Average(pile => pile.On(axis));

    private static double SetOut(double length) => SettingOut * Math.Ceiling(length / SettingOut);
}
