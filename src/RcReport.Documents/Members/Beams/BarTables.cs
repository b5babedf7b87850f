using RcReport.Documents.Layout;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>The beam schedule (tabel penulangan) and the bar-bending schedule.</summary>
internal sealed class BarTables(Typesetter type, BeamResult result)
{
    private readonly Phrasebook words = type.Words;

    /// <summary>Layers from the face inward, as a drawing writes them.</summary>
    public static Text Layers(Phrasebook words, IReadOnlyList<Layer> layers) =>
        layers.Count == 0 ? "–" : Text.Join(" + ", layers.Select(words.Of));

    /// <summary>Each different section, with the zones that have it.</summary>
    public List<IGrouping<(PlaceKind Kind, string, CrossSection, string), KeyValuePair<Place, BarLayout>>> Sections() =>
        [
            .. result.Layouts.GroupBy(zone =>
                (
                    zone.Key.Kind,
                    $"{Layers(words, zone.Value.Cage.Top)}|{Layers(words, zone.Value.Cage.Bottom)}|{zone.Value.Cage.Side} {zone.Value.Cage.Stirrups}",
                    zone.Value.Concrete,
                    string.Join(' ', zone.Value.Layers.Select(layer => layer.Depth))
                )
            ),
        ];

    /// <summary>A column for each of <see cref="Sections"/>.</summary>
    public Table Schedule()
    {
        var kinds = Sections();
        var layouts = kinds.ConvertAll(kind => kind.First().Value);
        IReadOnlyList<Cell> Row(string key, Func<BarLayout, Cell> cell) =>
            [words[$"schedule.{key}"], .. layouts.Select(cell)];
        Text BarsAt(BarLayout layout, Face face) =>
            Layers(words, layout.Cage[face])
            + (
                layout.Cage[face].Count > 1
                    ? words["schedule.layers", layout.Cage[face].Count].With(Emphasis.Quiet)
                    : Text.Empty
            );
        Text Heading(IEnumerable<Place> zones) =>
            zones.First().Kind == PlaceKind.Member
                ? words["schedule.section"]
                : words[$"schedule.{zones.First().Kind}", Text.Join(", ", zones.Select(zone => words.Of(zone.Number)))];
        return new(
            [
                new(result.Title + "\n" + words.Of(result.Prepared.Section.Shape)),
                .. kinds.Select(kind => new Column(Heading(kind.Select(zone => zone.Key)), Align.Centre)),
            ],
            [
                Row("section", layout => new(Text.Empty) { Drawing = new SectionFigures(type).Cage(layout) }),
                Row("Top", layout => BarsAt(layout, Face.Top)),
                Row("Side", layout => layout.Cage.Side is { } side ? words.Of(side) : "–"),
                Row("Bottom", layout => BarsAt(layout, Face.Bottom)),
                Row("Stirrup", layout => layout.Cage.Stirrups is { } stirrups ? words.Of(stirrups)
                    : layout.Cage.StirrupDiameter == 0 ? "–"
                    : words["schedule.not_designed"]),
                .. result.Beam.EndWidth is not { } width
                    ? Array.Empty<IReadOnlyList<Cell>>()
                    :
                    [
                        [
                            words["schedule.end_width"],
                            .. kinds.Select(kind =>
                                (Cell)(
                                    kind.Key.Kind == PlaceKind.Support
                                        ? words[
                                            "schedule.widened",
                                            new Amount(width, Unit.Mm),
                                            new Amount(result.Beam.Forces!.ClearSpan!.Value.Value / 4, Unit.M)
                                        ]
                                        : "–"
                                )
                            ),
                        ],
                    ],
                Row("cover", layout => words.Of(new Amount(layout.Cover, Unit.Mm))),
            ]
        )
        {
            IsBoxed = true,
        };
    }

    public Table? Bending()
    {
        if (result.Schedule is not { Bars.Count: > 0 } schedule)
        {
            return null;
        }

        Cell Start(ScheduledBar bar) =>
            bar.Role is BarRole.Stirrup or BarRole.Crosstie ? "–" : words.Numbers.Fixed(Math.Round(bar.From) + 0.0, 0);
        var rows = schedule.Bars.Select(bar =>
            (IReadOnlyList<Cell>)
                [
                    words.Of(bar.Mark),
                    words[$"schedule.{bar.Role}"],
                    words.Of(bar.Size),
                    new(Text.Empty) { Drawing = BarFigures.Shape(type, bar) },
                    Start(bar),
                    words.Of(bar.Count),
                    words.Numbers.Fixed(bar.Length, 0),
                    words.Numbers.Fixed(bar.Mass, 1),
                ]
        );
        return new(
            [
                words.Column("mark", Align.Centre),
                words.Column("bar"),
                words.Column("size", Align.Centre),
                words.Column("shape", Align.Centre),
                words.Column("start", Align.Right),
                words.Column("count", Align.Right),
                words.Column("length", Align.Right),
                words.Column("mass", Align.Right),
            ],
            [
                .. rows,
                [
                    "",
                    words["schedule.total"].With(Emphasis.Bold),
                    "",
                    "",
                    "",
                    "",
                    "",
                    ((Text)words.Numbers.Fixed(schedule.Mass, 1)).With(Emphasis.Bold),
                ],
            ]
        );
    }
}
