using System.Text.Json.Nodes;
using RcReport.Documents.Members.Foundations;
using RcReport.Documents.Members.Skeletons;
using RcReport.Documents.Members.Structures;
using RcReport.Engine.Members.Frames;

namespace RcReport.Documents.Members.Frames;

/// <summary>A frame's bars in the JSON results: those of every line at every storey. Lines that are alike share their marks.</summary>
internal static class FrameJson
{
    public static JsonObject Of(FrameResult frame)
    {
        var lists = new BarListsJson();
        foreach (var line in frame.Lines.Where(line => line.Schedule is not null))
        {
            foreach (var place in line.Places)
            {
                lists.Add(line.Schedule!, row => AddPlace(row, place, line.Origin));
            }
        }

        var fields = lists.Fields();
        if (frame.Skeleton is { } skeleton)
        {
            SkeletonJson.AddTo(fields, skeleton, column => column.Storey + 1);
        }

        if (frame.Slabs is { } slabs)
        {
            FrameSlabJson.AddTo(fields, slabs);
        }

        if (frame.Foundation is { } foundation)
        {
            FoundationJson.AddTo(fields, foundation);
        }

        return fields;
    }

    /// <summary>Positions become those of the plan, so that the pieces of a broken line keep their places.</summary>
    private static void AddPlace(JsonObject row, LineAtStorey place, double origin)
    {
        const int Decimals = 3;
        foreach (var key in (string[])["from", "to"])
        {
            row[key] = Math.Round(row[key]!.GetValue<double>() + origin, Decimals) + 0.0;
        }
        row["line"] = place.Line.ToString();
        row["storey"] = place.Storey + 1;
    }
}
