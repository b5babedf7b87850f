using RcReport.Engine.Imports;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>Where imported forces come from, and which frames no group designs.</summary>
internal static class ImportTables
{
    public static Text Describe(Phrasebook words, ImportedForces import)
    {
        var group = import.Group;
        var frames = group
            .Frames.GroupBy(frame => frame.Storey)
            .GroupBy(storey => string.Join(", ", storey.Select(frame => frame.Label)), storey => storey.Key)
            .Select(alike => Text.Join(": ", [string.Join(", ", alike), alike.Key]));
        var cases =
            group.ByCase.Count == 0
                ? words["imports.as_they_are", string.Join(", ", group.Factored.Select(one => one.Name))]
                : words[
                    "imports.combined",
                    string.Join(
                        "; ",
                        group.ByCase.Select(kind =>
                            $"{kind.Key} = {string.Join(", ", kind.Value.Select(one => one.Name))}"
                        )
                    )
                ];
        return Text.Join(
            " ",
            [
                words["imports.frames", group.Table.File, group.Frames.Count, Text.Join("; ", frames)],
                cases,
                group.Gravity is { } gravity ? words["imports.gravity", gravity.Name] : Text.Empty,
                words["imports.zones"],
            ]
        );
    }

    public static Table Origins(Phrasebook words, ImportedForces import)
    {
        var found = new[] { PlaceKind.Support, PlaceKind.Span }.SelectMany(zone =>
            Enum.GetValues<Extreme>()
                .Where(force => force <= Extreme.Compression)
                .Select(force => (Zone: zone, Force: force, Origin: import.Envelope[zone, force]))
        );
        return new(
            [
                words.Column("where"),
                words.Column("force"),
                words.Column("value", Align.Right),
                words.Column("storey", Align.Centre),
                words.Column("frame", Align.Centre),
                words.Column("output_case"),
                words.Column("station", Align.Right),
                words.Column("row", Align.Right),
            ],
            [
                .. found
                    .Where(one => one.Origin is not null)
                    .Select(one =>
                        (IReadOnlyList<Cell>)
                            [
                                words[$"imports.{one.Zone}"],
                                words[$"imports.{one.Force}"],
                                words.Of(
                                    new Amount(
                                        one.Origin!.Value,
                                        one.Force is Extreme.Hogging or Extreme.Sagging or Extreme.Torque
                                            ? Unit.KNm
                                            : Unit.KN
                                    )
                                ),
                                one.Origin.Frame.Storey,
                                one.Origin.Frame.Label,
                                words.Of(one.Origin.Case),
                                words.Numbers.In(one.Origin.Station, Unit.M),
                                one.Origin.Line == 0 ? "–" : words.Of(one.Origin.Line),
                            ]
                    ),
            ]
        );
    }

    public static IEnumerable<Block> Coverage(Phrasebook words, ForceTable table)
    {
        const int LabelsPerRow = 60;
        var uncovered = table.Frames.Count(frame => !frame.IsCovered);
        var facts = words["imports.read", table.File, table.RowCount, table.Frames.Count, table.Cases.Count];
        return uncovered == 0
            ? [new Paragraph(facts + " " + words["imports.all_covered"])]
            :
            [
                new Paragraph(facts + " " + words["imports.uncovered_count", uncovered].With(Emphasis.Bold)),
                new Table(
                    [words.Column("storey"), words.Column("uncovered")],
                    [
                        .. table.Uncovered.SelectMany(storey =>
                            storey
                                .Chunk(LabelsPerRow)
                                .Select(labels => (IReadOnlyList<Cell>)[storey.Key, string.Join(", ", labels)])
                        ),
                    ]
                ),
            ];
    }
}
