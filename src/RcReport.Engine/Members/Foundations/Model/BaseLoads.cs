using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Footings.Model;

namespace RcReport.Engine.Members.Foundations.Model;

/// <summary>Finds which of the loads at a column's foot act together.</summary>
internal static class BaseLoads
{
    private static readonly int[] Signs = [1, -1];

    /// <summary>One set for each earthquake and each wind, with the vertical loads in them all.</summary>
    public static List<CaseSet> SetsOf(ColumnBase column, Edition code)
    {
        var gravity = column
            .Cases.Select(one => one.Case)
            .Where(loadCase => !Combination.IsReversible(loadCase))
            .Distinct()
            .Order()
            .Select(loadCase => (loadCase, column.Vertical(loadCase)))
            .ToList();

        List<CaseSet> sets = [];
        foreach (var wind in WaysOf(column, LoadCase.W, code).DefaultIfEmpty())
        {
            foreach (var earthquake in WaysOf(column, LoadCase.E, code).DefaultIfEmpty())
            {
                var lateral = new[] { wind, earthquake }.OfType<BaseCase>().ToList();
                var places = lateral.ToDictionary(one => one.Case, Message? (one) => PlaceOf(column, [one]));
                places[LoadCase.D] = PlaceOf(column, []);
                sets.Add(
                    new CaseSet(
                        [.. gravity, .. lateral.Select(one => (one.Case, one.Forces))],
                        PlaceOf(column, lateral)
                    )
                    {
                        Places = places,
                    }
                );
            }
        }

        return sets;
    }

    /// <summary>Each way in which the wind or the earthquake can act, but for its sign.</summary>
    public static List<BaseCase> WaysOf(ColumnBase column, LoadCase loadCase, Edition code)
    {
        var lateral = column.Cases.Where(one => one.Case == loadCase && one.IsLateral).ToList();
        var share = loadCase == LoadCase.E ? code.Loads.OrthogonalEarthquakeShare : 0;
        List<BaseCase> ways = [.. lateral.SelectMany(main => WithCrossing(main, lateral, share))];

        var onFloors = BaseCase.Vertical(loadCase, column.Vertical(loadCase));
        if (ways.Count == 0)
        {
            return column.Cases.Any(one => one.Case == loadCase) ? [onFloors] : [];
        }

        return onFloors.Forces == default
            ? ways
            : [.. ways.SelectMany(way => Signs.Select(sign => Sum(way, sign, onFloors)))];
    }

    private static Message PlaceOf(ColumnBase column, List<BaseCase> lateral) =>
        new("captions.text", string.Join(", ", lateral.Select(one => one.Name).Prepend(column.Name)));

    /// <summary>A load with a share of each that crosses it, of either sign. Accidental torsions add, and never cancel.</summary>
    private static List<BaseCase> WithCrossing(BaseCase main, List<BaseCase> lateral, double share)
    {
        var crossing = lateral.FindAll(other =>
            main.Direction is not null && other.Direction is not null && other.Direction != main.Direction
        );
        if (share == 0 || crossing.Count == 0)
        {
            return [main];
        }

        List<BaseCase> ways = [];
        foreach (var sign in Signs)
        {
            var alike = crossing.Where(other => sign * other.Twist * main.Twist >= 0);
            ways.AddRange(alike.Select(other => Sum(main, sign * share, other)));
        }

        return ways.Count > 0 ? ways : [main];
    }

    /// <summary>The share is named as a percentage, which reads alike in both languages.</summary>
    private static BaseCase Sum(BaseCase main, double factor, BaseCase other)
    {
        var sign = factor > 0 ? '+' : '−';
        var share = Math.Abs(factor) == 1 ? "" : FormattableString.Invariant($"{100 * Math.Abs(factor):0}% ");
        return main with
        {
            Name = $"{main.Name} {sign} {share}{other.Name}",
            Forces = main.Forces + (factor * other.Forces),
        };
    }
}
