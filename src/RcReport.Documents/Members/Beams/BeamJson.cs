using System.Text.Json.Nodes;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>A beam's section, bars and stirrups in the JSON results, written as a project file would give them.</summary>
internal static class BeamJson
{
    public static JsonObject Of(BeamResult beam)
    {
        JsonObject fields = [];
        if (beam is { Beam.Section: null, Prepared.Section.Shape: WebShape sized })
        {
            fields["section"] = FormattableString.Invariant($"{sized.Width.Value}x{sized.Height.Value}");
        }

        // A single section has no zones.
        if (beam.Cages.TryGetValue(Place.Member, out var only))
        {
            fields["bars"] = BarsOf(only);
            fields["stirrups"] = StirrupsOf(only);
            return fields;
        }

        JsonObject bars = [];
        JsonObject stirrups = [];
        foreach (var (zone, cage) in beam.Cages)
        {
            bars[zone.ToString()] = BarsOf(cage);
            stirrups[zone.ToString()] = StirrupsOf(cage);
        }

        if (beam.Beam.EndWidth is { } width)
        {
            stirrups["end_width"] = QuantityReader.Write(width, "mm");
        }

        fields["bars"] = bars;
        fields["stirrups"] = stirrups;
        if (beam is { Schedule: { } schedule, Book.Part: null })
        {
            fields["schedule"] = new JsonArray([.. BarListJson.Rows(schedule)]);
            fields["laps"] = new JsonArray([.. BarListJson.Laps(schedule)]);
        }

        return fields;
    }

    /// <summary>Stirrups that were not designed have a size alone.</summary>
    private static string StirrupsOf(Cage cage)
    {
        if (cage.Stirrups is { } stirrups)
        {
            return stirrups.ToString();
        }

        return cage.StirrupDiameter == 0 ? "none" : new BarSize(cage.StirrupDiameter).ToString();
    }

    private static JsonObject BarsOf(Cage cage)
    {
        JsonObject bars = [];
        foreach (var face in Faces.Both)
        {
            bars[face.Key()] = new JsonArray([.. cage[face].Select(LayerOf)]);
        }

        if (cage.Side is { } side)
        {
            bars["side"] = side.ToString();
        }

        return bars;
    }

    /// <summary>The usual layer is one word, such as 3D19.</summary>
    private static JsonNode LayerOf(Layer layer)
    {
        if (layer is { Bars: [var only], Depth: null })
        {
            return only.ToString();
        }

        JsonObject fields = [];
        if (layer.GivenArea is { } area)
        {
            fields["area"] = QuantityReader.Write(area.Value, "mm2");
        }
        else
        {
            fields["bars"] = new JsonArray([.. layer.Bars.Select(set => set.ToString())]);
        }

        if (layer.Depth is { } depth)
        {
            fields["depth"] = QuantityReader.Write(depth.Value, "mm");
        }

        return fields;
    }
}
