using RcReport.Engine.Imports;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Documents.Members.Beams;

/// <summary>Where a beam's imported forces come from.</summary>
internal static class ImportTables
{
    /// <summary>A paragraph that names the file, the frames and the output cases.</summary>
    public static Text Describe(Phrasebook words, ImportedForces import)
    {
        var group = import.Group;
        var frames = words["imports.frames", group.Table.File, group.Frames.Count, FramesOf(group)];
        var gravity = group.Gravity is { } gravityCase ? words["imports.gravity", gravityCase.Name] : Text.Empty;
        return Text.Join(" ", [frames, CasesOf(words, group), gravity, words["imports.zones"]]);
    }

    /// <summary>Each governing force, with the frame, the case and the row of the table that it was read from.</summary>
    public static Table Origins(Phrasebook words, ImportedForces import)
    {
        PlaceKind[] zones = [PlaceKind.Support, PlaceKind.Span];
        var forces = Enum.GetValues<Extreme>().Where(force => force <= Extreme.Compression).ToList();
        List<Cell[]> rows = [];
        foreach (var zone in zones)
        {
            foreach (var force in forces)
            {
                if (import.Envelope[zone, force] is not { } origin)
                {
                    continue;
                }

                var unit = force is Extreme.Hogging or Extreme.Sagging or Extreme.Torque ? Unit.KNm : Unit.KN;
                rows.Add([
                    words[$"imports.{zone}"],
                    words[$"imports.{force}"],
                    words.Of(new Amount(origin.Value, unit)),
                    origin.Frame.Storey,
                    origin.Frame.Label,
                    words.Of(origin.Case),
                    words.Numbers.In(origin.Station, Unit.M),
                    origin.Line == 0 ? "–" : words.Of(origin.Line),
                ]);
            }
        }

        return new(OriginColumns(words), rows);
    }

    private static Column[] OriginColumns(Phrasebook words) =>
        [
            words.Column("where"),
            words.Column("force"),
            words.Column("value", Align.Right),
            words.Column("storey", Align.Centre),
            words.Column("frame", Align.Centre),
            words.Column("output_case"),
            words.Column("station", Align.Right),
            words.Column("row", Align.Right),
        ];

    /// <summary>Storeys that have the same labels are listed together: "L1, L2: B1, B2; L3: B1".</summary>
    private static Text FramesOf(ImportGroup group)
    {
        var storeys = group.Frames.GroupBy(frame => frame.Storey, frame => frame.Label);
        var storeysByLabels = storeys.GroupBy(labels => string.Join(", ", labels), storey => storey.Key);
        return Text.Join("; ", storeysByLabels.Select(alike => Text.Join(": ", [string.Join(", ", alike), alike.Key])));
    }

    private static Text CasesOf(Phrasebook words, ImportGroup group)
    {
        if (group.ByCase.Count == 0)
        {
            return words["imports.as_they_are", string.Join(", ", group.Factored.Select(one => one.Name))];
        }

        var meanings = group.ByCase.Select(load =>
            $"{load.Key} = {string.Join(", ", load.Value.Select(one => one.Name))}"
        );
        return words["imports.combined", string.Join("; ", meanings)];
    }
}
