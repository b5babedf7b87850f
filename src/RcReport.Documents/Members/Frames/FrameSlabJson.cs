using System.Text.Json.Nodes;
using RcReport.Documents.Members.Slabs;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Frames;

namespace RcReport.Documents.Members.Frames;

/// <summary>A frame's slabs in the JSON results. Each type's bars are written under its name as a part.</summary>
internal static class FrameSlabJson
{
    /// <summary>Adds `slabs`, each type with its panels, and `slab_schedule`, the bars of every storey in plan.</summary>
    public static void AddTo(JsonObject fields, FrameSlabs slabs)
    {
        fields["slabs"] = new JsonArray([.. slabs.Types.Select(TypeOf)]);
        fields["slab_schedule"] = new JsonArray([.. slabs.Bars.Select(RowOf)]);
    }

    private static JsonObject TypeOf(SlabType type) =>
        new() { ["type"] = type.Name, ["places"] = new JsonArray([.. type.Panels.Select(PlaceOf)]) };

    private static JsonObject PlaceOf(PlacedPanel panel) =>
        new()
        {
            ["panel"] = panel.Place.Name,
            ["storey"] = panel.Place.Storey + 1,
            ["x"] = new JsonArray(panel.Place.X.From, panel.Place.X.To),
            ["y"] = new JsonArray(panel.Place.Y.From, panel.Place.Y.To),
            ["main"] = AxisPlace.NameOf(panel.Result.Checked!.Prepared.MainAxis),
            ["ratio"] = Math.Round(panel.Result.Ratio, 6),
        };

    private static JsonObject RowOf(FloorRun bar)
    {
        var row = SlabJson.RowOf(bar.Run);
        row["storey"] = bar.Storey + 1;
        return row;
    }
}
