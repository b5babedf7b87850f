using System.Text.Json.Nodes;
using RcReport.Documents.Members.Structures;
using RcReport.Engine.Members.Floors;

namespace RcReport.Documents.Members.Floors;

/// <summary>A floor's bars in the JSON results: those of one rib of each type, with the number of such ribs.</summary>
internal static class FloorJson
{
    public static JsonObject Of(FloorResult floor)
    {
        var lists = new BarListsJson();
        foreach (var type in floor.Types)
        {
            if (type.Design.Schedule is { } schedule)
            {
                lists.Add(schedule, row => AddPlace(row, type.Design.Book.Part!, floor.CountOf(type)));
            }
        }

        return lists.Fields();
    }

    private static void AddPlace(JsonObject row, string part, int ribs)
    {
        row["part"] = part;
        row["ribs"] = ribs;
    }
}
