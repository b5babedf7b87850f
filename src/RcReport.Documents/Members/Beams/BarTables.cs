using RcReport.Documents.Layout;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;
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
            Row("section", section =>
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
        BendingWithShapes() is { } drawn ? BarFigures.InWords(words, drawn, result.Schedule!) : null;

    /// <summary>The bar-bending schedule with each shape drawn; null where the bars have no lengths.</summary>
    public Table? BendingWithShapes()
    {
        if (result.Schedule is not { Bars.Count: > 0 } schedule)
        {
            return null;
        }

        Column[] columns =
        [
            words.Column("mark", Align.Centre),
            words.Column("bar"),
            words.Column("size", Align.Centre),
            words.Column("shape", Align.Centre),
            words.Column("start", Align.Right),
            words.Column("count", Align.Right),
            words.Column("length", Align.Right),
            words.Column("mass", Align.Right),
        ];
        var totalMass = ((Text)words.Numbers.Fixed(schedule.Mass, 1)).With(Emphasis.Bold);
        Cell[] total = ["", words["schedule.total"].With(Emphasis.Bold), "", "", "", "", "", totalMass];
        return new(columns, [.. schedule.Bars.Select(RowOf), total]);
    }

    private List<ScheduledSection> FindSections()
    {
        var alikeZones = result.Layouts.GroupBy(zone =>
            (zone.Key.Kind, zone.Value.Concrete, Steel: SteelOf(zone.Value))
        );
        return
        [
            .. alikeZones.Select(alike => new ScheduledSection(
                alike.First().Value,
                [.. alike.Select(zone => zone.Key)]
            )),
        ];
    }

    /// <summary>The same for two layouts that have the same bars at the same depths.</summary>
    private string SteelOf(BarLayout layout)
    {
        var cage = layout.Cage;
        var depths = string.Join(' ', layout.Layers.Select(layer => layer.Depth));
        return $"{Layers(words, cage.Top)}|{Layers(words, cage.Bottom)}|{cage.Side} {cage.Stirrups}|{depths}";
    }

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
        return layers.Count > 1 ? bars + words["schedule.layers", layers.Count].With(Emphasis.Quiet) : bars;
    }

    private Cell StirrupsOf(ScheduledSection section)
    {
        var cage = section.Layout.Cage;
        if (cage.Stirrups is { } stirrups)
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

    private Cell[] RowOf(ScheduledBar bar)
    {
        // Adding zero turns a negative zero into a plain one.
        var isTransverse = bar.Role is BarRole.Stirrup or BarRole.Crosstie;
        var start = isTransverse ? "–" : words.Numbers.Fixed(Math.Round(bar.From) + 0.0, 0);
        return
        [
            words.Of(bar.Mark),
            words[$"schedule.{bar.Role}"],
            words.Of(bar.Size),
            new(Text.Empty) { Drawing = BarFigures.Shape(typesetter, bar) },
            start,
            words.Of(bar.Count),
            words.Numbers.Fixed(bar.Length, 0),
            words.Numbers.Fixed(bar.Mass, 1),
        ];
    }
}
