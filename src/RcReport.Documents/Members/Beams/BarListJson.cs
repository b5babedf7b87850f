using System.Text.Json.Nodes;
using RcReport.Engine.Members.Beams.Detailing;

namespace RcReport.Documents.Members.Beams;

/// <summary>Writes a list of bars as the `schedule` and `laps` of the JSON, in mm and kg.</summary>
internal static class BarListJson
{
    /// <summary>A row for each layer of one size, and then for each run of stirrups.</summary>
    public static IEnumerable<JsonObject> Rows(Schedule schedule) =>
        BarGeometry.Longitudinal(schedule).Select(RowOf).Concat(schedule.StirrupSets.Select(RowOf));

    public static IEnumerable<JsonObject> Laps(Schedule schedule) =>
        schedule.Laps.Select(lap => new JsonObject
        {
            ["face"] = Word(lap.Role),
            ["from"] = Rounded(lap.From),
            ["to"] = Rounded(lap.To),
            ["cranked"] = lap.Lie == LapLie.Inward,
        });

    private static JsonObject RowOf(ScheduledBar bar) =>
        new()
        {
            ["mark"] = bar.Mark,
            ["face"] = Word(bar.Role),
            ["size"] = bar.Size.ToString(),
            ["count"] = bar.Count,
            ["from"] = Rounded(bar.From),
            ["to"] = Rounded(bar.To),
            ["depth"] = Rounded(bar.Depth),
            ["across"] = Numbers(bar.Across),
            ["ends"] = new JsonArray(Word(bar.LeftEnd), Word(bar.RightEnd)),
            ["length"] = bar.Length,
            ["mass"] = Rounded(bar.Mass),
        };

    private static JsonObject RowOf(StirrupSet set) =>
        new()
        {
            ["mark"] = set.Mark,
            ["face"] = Word(BarRole.Stirrup),
            ["size"] = set.Stirrups.Size.ToString(),
            ["count"] = set.Count,
            ["from"] = Rounded(set.From),
            ["to"] = Rounded(set.To),
            ["legs"] = set.Stirrups.Legs,
            ["spacing"] = set.Stirrups.Spacing,
            ["across"] = Numbers(set.Across),
            ["length"] = set.Length,
            ["mass"] = Rounded(set.Mass),
        };

    private static string Word(Enum value) => value.ToString().ToLowerInvariant();

    private static JsonArray Numbers(IEnumerable<double> values) =>
        [.. values.Select(value => (JsonNode)Rounded(value))];

    /// <summary>Adding zero turns a negative zero into a plain one.</summary>
    private static double Rounded(double value) => Math.Round(value, 3) + 0.0;
}
