using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>A section with its bars, and the zones that have it: all spans, or all supports.</summary>
internal sealed record ScheduledSection(BarLayout Layout, IReadOnlyList<Place> Zones)
{
    public PlaceKind PlaceKind => Zones[0].Kind;
}

/// <summary>The beam schedule (tabel penulangan) and the bar-bending schedule.</summary>
internal sealed class BarTables(Typesetter typesetter, BeamResult result) : ISchedules
{
    private readonly Phrasebook words = typesetter.Words;

    public int ZoneCount => result.Layouts.Count;

    /// <summary>In the order of the schedule's columns.</summary>
    public IReadOnlyList<ScheduledSection> DifferentSections => field ??= FindSections();

    /// <summary>Layers from the face inward, as a drawing writes them.</summary>
    public static Text Layers(Phrasebook words, IReadOnlyList<Layer> layers) =>
        layers.Count == 0 ? "–" : Text.Join(" + ", layers.Select(words.Of));

    public Table Sections()
    {
        List<Column> columns = [new(result.Title + "\n" + words.Of(result.Prepared.Section.Shape))];
        columns.AddRange(DifferentSections.Select(section => new Column(HeadingOf(section), Align.Centre)));

        List<Cell[]> rows =
        [
            Row(result.Prepared.Demand.Outlines is null ? "section" : "crossing", section =>
                new(Text.Empty) { Drawing = new SectionFigures(typesetter).Cage(section.Layout) }
            ),
            Row("Top", section => BarsAt(section, Face.Top)),
            Row("Side", section => section.Layout.Cage.Side is { } side ? words.Of(side) : "–"),
            Row("Bottom", section => BarsAt(section, Face.Bottom)),
            Row("Stirrup", StirrupsOf),
        ];
        if (result.Beam.EndWidth is { } width)
        {
            rows.Add(Row("end_width", section => section.PlaceKind == PlaceKind.Support ? Widening(width) : "–"));
        }

        rows.Add(Row("cover", section => words.Of(new Amount(section.Layout.Cover, Unit.Mm))));
        return new(columns, rows) { IsBoxed = true };
    }

    public Table? Bending() =>
        result.Schedule is { } schedule ? new BarListTable(typesetter, schedule).InWords() : null;

    public IReadOnlyList<BendingList> BendingLists() => Bending() is { } table ? [new(Text.Empty, table)] : [];

    private List<ScheduledSection> FindSections()
    {
        var alikeZones = result.Layouts.GroupBy(zone =>
            (zone.Key.Kind, zone.Value.Concrete, Steel: SteelOf(zone.Value), Runs: string.Join(' ', RunsIn(zone.Key)))
        );
        return
        [
            .. alikeZones.Select(alike => new ScheduledSection(
                alike.First().Value,
                [.. alike.Select(zone => zone.Key)]
            )),
        ];
    }

    /// <summary>The same for two layouts that have the same bars in the same places.</summary>
    private string SteelOf(BarLayout layout)
    {
        var places = Text.Join("/", Faces.Both.Select(face => PlacesOf(layout, face)));
        var depths = string.Join(' ', layout.Layers.Select(layer => layer.Depth));
        return $"{BarsOf(layout.Cage)}|{depths}|{places}";
    }

    /// <summary>From the web's centre line to each bar of a face, layer by layer, mm.</summary>
    private Text PlacesOf(BarLayout layout, Face face)
    {
        // Adding zero turns a negative zero into a plain one.
        Text Across(double x) => words.Numbers.Fixed(Math.Round(x - layout.CentreLine) + 0.0, 0);
        Text InLayer(PlacedLayer layer) => Text.Join("; ", layer.Bars.Select(bar => Across(bar.Centre.X)));
        return Text.Join(" | ", layout.On(face).Select(InLayer));
    }

    /// <summary>Whether another section has the same bars and stirrups, but lays this face's bars in other places.</summary>
    private bool DiffersOnlyInPlaces(ScheduledSection section, Face face)
    {
        var own = section.Layout;
        var alike = DifferentSections.Where(other =>
            other.PlaceKind == section.PlaceKind && BarsOf(other.Layout.Cage) == BarsOf(own.Cage)
        );
        return alike.Any(other => PlacesOf(other.Layout, face).ToString() != PlacesOf(own, face).ToString());
    }

    private string BarsOf(Cage cage) =>
        $"{Layers(words, cage.Top)}|{Layers(words, cage.Bottom)}|{cage.Side} {cage.Stirrups}";

    private Text HeadingOf(ScheduledSection section)
    {
        if (section.PlaceKind == PlaceKind.Member)
        {
            return words["schedule.section"];
        }

        var numbers = Text.Join(", ", section.Zones.Select(zone => words.Of(zone.Number)));
        return words[$"schedule.{section.PlaceKind}", numbers];
    }

    private Cell[] Row(string key, Func<ScheduledSection, Cell> cellOf) =>
        [words[$"schedule.{key}"], .. DifferentSections.Select(cellOf)];

    private Text BarsAt(ScheduledSection section, Face face)
    {
        var layers = section.Layout.Cage[face];
        var bars = Layers(words, layers);
        if (layers.Count > 1)
        {
            bars += words["schedule.layers", layers.Count].With(Emphasis.Quiet);
        }

        if (DiffersOnlyInPlaces(section, face))
        {
            bars += "\n" + words["schedule.places", PlacesOf(section.Layout, face)].With(Emphasis.Quiet);
        }

        return bars;
    }

    /// <summary>The stirrups that the list has in a zone, the widest spacing first. Laps and hooks need closer ones.</summary>
    private List<Stirrups> RunsIn(Place zone)
    {
        var sets = result.Schedule?.StirrupSets.Where(set => set.Zone == zone) ?? [];
        return [.. sets.Select(set => set.Stirrups).Distinct().OrderByDescending(stirrups => stirrups.Spacing)];
    }

    private Cell StirrupsOf(ScheduledSection section)
    {
        var runs = RunsIn(section.Zones[0]);
        if (runs.Count > 1)
        {
            return words.Of(runs[0]) + "\n" + words["schedule.in_places", runs[1..]].With(Emphasis.Quiet);
        }

        var cage = section.Layout.Cage;
        if ((runs.FirstOrDefault() ?? cage.Stirrups) is { } stirrups)
        {
            return words.Of(stirrups);
        }

        return cage.StirrupDiameter == 0 ? "–" : words["schedule.not_designed"];
    }

    /// <summary>A rib is widened over a quarter of its clear span.</summary>
    private Text Widening(double width)
    {
        var length = result.Beam.Forces!.ClearSpan!.Value.Value / 4;
        return words["schedule.widened", new Amount(width, Unit.Mm), new Amount(length, Unit.M)];
    }
}
