using System.Text.Json.Nodes;
using RcReport.Documents.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;

namespace RcReport.Documents.Members.Structures;

/// <summary>Gathers the lists of bars of a floor or a frame into its one `schedule` and `laps`.</summary>
internal sealed class BarListsJson
{
    private readonly JsonArray rows = [];
    private readonly JsonArray laps = [];

    /// <summary>Empty where there is no list.</summary>
    public JsonObject Fields() => rows.Count == 0 ? [] : new JsonObject { ["schedule"] = rows, ["laps"] = laps };

    /// <param name="schedule">A list.</param>
    /// <param name="addPlace">Writes, on each of its rows and laps, where the list belongs.</param>
    public void Add(Schedule schedule, Action<JsonObject> addPlace)
    {
        foreach (var row in BarListJson.Rows(schedule))
        {
            addPlace(row);
            rows.Add(row);
        }

        foreach (var lap in BarListJson.Laps(schedule))
        {
            addPlace(lap);
            laps.Add(lap);
        }
    }
}
