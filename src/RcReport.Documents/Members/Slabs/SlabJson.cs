using System.Text.Json.Nodes;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Slabs;
using RcReport.Engine.Members.Slabs.Checks;
using RcReport.Engine.Members.Slabs.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Documents.Members.Slabs;

/// <summary>A slab's steel in the JSON results: as a project file would give it, and as a list in mm and kg.</summary>
internal static class SlabJson
{
    public static JsonObject Of(SlabResult result)
    {
        if (result.Checked is not { } panel)
        {
            return [];
        }

        if (result.Slab.IsInFrame)
        {
            var main = panel.Prepared.MainAxis;
            return new()
            {
                ["bars"] = new JsonObject { ["main"] = Along(panel, main), ["cross"] = Along(panel, main.Crossing()) },
            };
        }

        return new()
        {
            ["bars"] = new JsonObject { ["x"] = Along(panel, Axis.X), ["y"] = Along(panel, Axis.Y) },
            ["schedule"] = new JsonArray([.. result.Runs.Select(RowOf)]),
        };
    }

    /// <summary>The bars lie from `from` to `to` along their axis, side by side within `spread`.</summary>
    public static JsonObject RowOf(BarRun run) =>
        new()
        {
            ["mark"] = run.Mark,
            ["face"] = run.IsTop ? "top" : "bottom",
            ["role"] = run.Role.ToString().ToLowerInvariant(),
            ["along"] = AxisPlace.NameOf(run.Along),
            ["size"] = run.Bars.SizeName,
            ["spacing"] = run.Bars.Spacing,
            ["count"] = run.Count,
            ["from"] = Rounded(run.Start.At),
            ["to"] = Rounded(run.End.At),
            ["spread"] = new JsonArray(Rounded(run.Spread.From), Rounded(run.Spread.To)),
            ["depth"] = Rounded(run.Depth),
            ["ends"] = new JsonArray(Word(run.Start), Word(run.End)),
            ["laps"] = run.Laps,
            ["length"] = run.Length,
            ["mass"] = Rounded(run.Mass),
        };

    private static JsonObject Along(CheckedSlab panel, Axis axis) =>
        new(
            panel
                .Steel.Where(layer => layer.Key.Along == axis)
                .Select(layer => KeyValuePair.Create(layer.Key.Name, (JsonNode?)layer.Value.ToString()))
        );

    private static string Word(RunEnd end) =>
        end.Hook == 0 ? "straight" : FormattableString.Invariant($"hook{end.Hook}");

    /// <summary>Adding zero turns a negative zero into a plain one.</summary>
    private static double Rounded(double value) => Math.Round(value, 2) + 0.0;
}
