using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Frames;

/// <summary>Says where a type takes steel that was given for its neighbour, or more than was given for itself.</summary>
/// <param name="book">The frame's.</param>
/// <param name="line">The line.</param>
/// <param name="requests">What the user asked for, through the columns.</param>
internal sealed class ThroughBarWarnings(
    Worksheet book,
    TypeLine line,
    IReadOnlyDictionary<TypeZone, ZoneRequest> requests
)
{
    public void Record(IReadOnlyDictionary<TypeZone, Cage> cages)
    {
        foreach (var zone in line.Zones)
        {
            var own = line.Asked(zone);
            var cage = cages[zone];
            foreach (var face in Faces.Both.Where(face => IsOverruled(own[face], requests[zone][face])))
            {
                var layers = cage[face].Cast<object>().ToList();
                Warn(zone, new Message($"captions.{face.Key()}_layer", layers));
            }

            if (cage.Side is { } side && !IsAsAsked(own.Side, side))
            {
                book.Warn("warnings.side_bars_through", zone.Type, side);
            }

            if (cage.Stirrups is { } stirrups && !IsAsAsked(own.Stirrups, stirrups))
            {
                book.Warn("warnings.stirrups_at_column", zone.Type, zone.Zone, stirrups);
            }
        }
    }

    private static bool IsOverruled(FaceRequest own, FaceRequest shared)
    {
        if (shared.Layers is { } layers)
        {
            return own.Layers is null || !Cage.AreSame(own.Layers, layers);
        }

        return own.Size is not null && own.Size != shared.Size;
    }

    private static bool IsAsAsked(FaceRequest asked, BarSet side) =>
        asked.Layers is { } given
            ? given.SelectMany(layer => layer.Bars).Contains(side)
            : (asked.Size ?? side.Size) == side.Size;

    private static bool IsAsAsked(StirrupRequest asked, Stirrups stirrups) =>
        !asked.IsNone && (asked.Size ?? stirrups.Size) == stirrups.Size;

    private void Warn(TypeZone zone, Message bars) => book.Warn("warnings.bars_through", zone.Type, zone.Zone, bars);
}
