using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Columns.Detailing;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Detailing;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Footings.Design;

/// <summary>Finds dowels for a column whose bars are not known.</summary>
internal static class DowelDesigner
{
    /// <summary>The clear gaps between dowels, mm: one that is easy to build, and the least that a column's bars may have.</summary>
    private const double UsualGap = 75;
    private const double LeastGap = 40;

    private const double UsualThinnest = 13;
    private const int MostDowels = 60;

    /// <summary>
    /// For each size, the fewest that carry the column's forces: first the thinnest usual size that is easy to build,
    /// then thinner ones, which need less depth. Where none do, the most that fit.
    /// </summary>
    /// <param name="footing">Its size and thickness are settled.</param>
    /// <param name="loads">Its loads.</param>
    public static List<BarSet> Options(Footing footing, FootingLoads loads)
    {
        List<BarSet> options = [];
        var strongest = new BarSet(footing.Column.IsRound ? 6 : 4, footing.Basis.Stock.Bars[0]);
        foreach (var size in footing.Basis.Stock.Bars)
        {
            var fitting = Counts(footing)
                .Select(count => new BarSet(count, size))
                .TakeWhile(set => Gap(footing, set) >= Math.Max(LeastGap, 1.5 * size.Diameter))
                .ToList();
            strongest = fitting.Append(strongest).MaxBy(set => set.Area)!;
            if (fitting.Count == 0 || !Holds(footing, fitting[^1], loads))
            {
                continue;
            }

            var fewest = fitting.First(set => Holds(footing, set, loads));
            options.Insert(0, fewest);
            if (size.Diameter >= UsualThinnest && Gap(footing, fewest) >= UsualGap)
            {
                break;
            }
        }

        // Where no size is easy to build, a thicker one is worth its depth only if it leaves wider gaps.
        var first = options.MaxBy(set => (set.Size.Diameter >= UsualThinnest, Gap(footing, set)));
        return first is null ? [strongest] : options[options.IndexOf(first)..];
    }

    /// <summary>Even numbers on a circle, and fours in a rectangle.</summary>
    private static IEnumerable<int> Counts(Footing footing) =>
        Enumerable
            .Range(4, MostDowels)
            .Where(count => footing.Column.IsRound ? count >= 6 && count % 2 == 0 : count % 4 == 0);

    private static double Gap(Footing footing, BarSet set) => ColumnCage.ClearSpacingOf(DowelLayout.Of(footing, set));

    private static bool Holds(Footing footing, BarSet set, FootingLoads loads)
    {
        var book = new Worksheet(isDraft: true);
        var trial = footing with { Column = footing.Column with { Dowels = set } };
        new ColumnJoint(new PreparedFooting(book, trial, footing, loads)).Check();
        return book.Checks.TrueForAll(check => check.Holds);
    }
}
