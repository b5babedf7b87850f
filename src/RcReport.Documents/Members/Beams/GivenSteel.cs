using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>Puts into words the bars and stirrups that a problem gives.</summary>
internal sealed class GivenSteel(Phrasebook words)
{
    private const int UsualLegs = 2;

    /// <summary>Each different statement once, after the zones that have it unless all do.</summary>
    public List<Text> Of(IReadOnlyDictionary<Place, ZoneRequest> requested)
    {
        List<Text> statements = [];
        foreach (var alike in requested.GroupBy(zone => Of(zone.Value).ToString()))
        {
            var steel = Of(alike.First().Value);
            if (steel.IsEmpty)
            {
                continue;
            }

            var zones = alike.Select(zone => zone.Key).ToList();
            statements.Add(zones.Count == requested.Count ? steel : words.Of(zones).Capitalised() + ": " + steel);
        }

        return statements;
    }

    private Text Of(ZoneRequest zone)
    {
        var needsLayerGap = Faces.Both.Any(face => zone[face].Layers is [_, { Depth: null }, ..]);
        return Text.Join(
            ". ",
            [
                BarsOf("Top", zone.Top),
                BarsOf("Bottom", zone.Bottom),
                BarsOf("Side", zone.Side),
                needsLayerGap ? words["lesson.layer_gap"] : Text.Empty,
                StirrupsOf(zone),
            ]
        );
    }

    private Text BarsOf(string faceKey, FaceRequest face)
    {
        var name = words[$"schedule.{faceKey}"] + " ";
        if (face.Layers is { Count: > 0 } layers)
        {
            return name + Text.Join(" + ", layers.Select(WithDepth));
        }

        return face.Size is { } size ? name + words.Of(size) : Text.Empty;
    }

    private Text WithDepth(Layer layer)
    {
        var bars = words.Of(layer);
        return layer.Depth is { } depth ? bars + words["lesson.at_depth", new Amount(depth.Value, Unit.Mm)] : bars;
    }

    private Text StirrupsOf(ZoneRequest zone)
    {
        var request = zone.Stirrups;
        if (request.IsNone)
        {
            return words["lesson.no_stirrups"];
        }

        if (request.Size is { } size)
        {
            var name = words["schedule.Stirrup"] + " ";
            return request.Spacing is { } spacing
                ? name + words.Of(new Stirrups(request.Legs ?? UsualLegs, size, spacing))
                : name + words.Of(size);
        }

        // The stirrup's size matters only for finding the depth of the bars.
        var areDepthsGiven = zone.Bottom.Layers?.All(layer => layer.Depth is not null) == true;
        return areDepthsGiven ? Text.Empty : words["lesson.usual_stirrup", new Amount(Cage.UsualStirrup, Unit.Mm)];
    }
}
