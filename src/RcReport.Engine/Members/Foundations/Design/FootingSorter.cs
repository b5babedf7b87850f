using RcReport.Engine.Members.Foundations.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Foundations.Design;

/// <summary>Sorts column bases into a few types of footing: by column, size of dowel and boundary, and then by the area that each needs.</summary>
internal static class FootingSorter
{
    /// <summary>One more type is worth having where it saves this share of the area of all the footings.</summary>
    private const double WorthwhileSaving = 0.05;

    /// <summary>Types are not split beyond this many.</summary>
    private const int EnoughTypes = 4;

    /// <summary>The groups, the largest footing first, and those at a boundary last.</summary>
    /// <param name="foundation">Has the boundaries.</param>
    /// <param name="bases">The building's.</param>
    /// <param name="areas">Of the footing that each would need alone, in their order.</param>
    public static List<FootingGroup> Sort(
        Foundation foundation,
        IReadOnlyList<ColumnBase> bases,
        IReadOnlyList<double> areas
    )
    {
        ByAxis<bool> FlushOf(ColumnBase column) => ByAxis.Of(axis => foundation.SideOf(column, axis) != 0);

        var needs = bases.Zip(areas, (column, area) => new Need(column, area));
        var sorts = needs.GroupBy(need =>
            (
                need.Column.Shape.Kind,
                need.Column.Shape.Size.X.Value,
                need.Column.Shape.Size.Y.Value,
                need.Column.Dowels?.Size,
                FlushOf(need.Column)
            )
        );
        List<List<Need>> groups = [.. sorts.Select(sort => sort.OrderBy(need => need.Area).ToList())];

        var maximum = Math.Max(EnoughTypes, groups.Count + 1);
        while (
            groups.Count < maximum && BestSplit(groups) is { } split && split.Saving >= WorthwhileSaving * areas.Sum()
        )
        {
            groups.Remove(split.Group);
            groups.AddRange([split.Group[..split.Lighter], split.Group[split.Lighter..]]);
        }

        return
        [
            .. groups
                .OrderByDescending(group => group[^1].Area)
                .Select(group => new FootingGroup(
                    group.Select(need => need.Column.Name).ToHashSet(),
                    FlushOf(group[0].Column)
                ))
                .OrderBy(group => group.IsAtBoundary),
        ];
    }

    /// <summary>Null where every group's footings need the same area.</summary>
    private static Split? BestSplit(List<List<Need>> groups) =>
        groups
            .SelectMany(group => Enumerable.Range(1, group.Count - 1).Select(lighter => new Split(group, lighter)))
            .Where(split => split.Group[split.Lighter - 1].Area < split.Group[split.Lighter].Area)
            .MaxBy(split => split.Saving);

    /// <summary>A base, and the area of the footing that it would need alone.</summary>
    private sealed record Need(ColumnBase Column, double Area);

    /// <summary>A group in order of area, whose first so many might have a footing of their own.</summary>
    private sealed record Split(List<Need> Group, int Lighter)
    {
        public double Saving => Lighter * (Group[^1].Area - Group[Lighter - 1].Area);
    }
}
