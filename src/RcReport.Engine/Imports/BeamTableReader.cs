using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Input;

namespace RcReport.Engine.Imports;

/// <summary>Reads a plain table of beams, one a row, into what the project file would have said.</summary>
internal static class BeamTableReader
{
    /// <summary>Columns for the reader. Any other unknown heading is an error, since it may be a misspelt load.</summary>
    private static readonly string[] Asides =
    [
        "remark",
        "remarks",
        "note",
        "notes",
        "comment",
        "comments",
        "keterangan",
        "ket",
        "ket.",
        "catatan",
    ];

    /// <summary>Short headings, and the keys that they stand for. Any other is a beam's key, with dots to go inside it.</summary>
    private static readonly Dictionary<string, string> Paths = new(StringComparer.OrdinalIgnoreCase)
    {
        ["fc"] = "concrete.fc",
        ["fy"] = "steel.fy",
        ["fyt"] = "steel.fyt",
        ["b"] = "section.b",
        ["h"] = "section.h",
        ["top"] = "bars.top",
        ["bottom"] = "bars.bottom",
        ["side"] = "bars.side",
        ["span"] = "spans",
        ["Mu"] = "forces.Mu",
        ["Vu"] = "forces.Vu",
        ["Tu"] = "forces.Tu",
        ["Nu"] = "forces.Nu",
        ["clear_span"] = "forces.clear_span",
    };

    /// <summary>Their cells may list several values, between slashes.</summary>
    private static readonly string[] Lists = ["spans", "supports", "top", "bottom", "Mu"];

    public static List<Node> Read(Reading reading, Node path, string? sheet)
    {
        static bool IsId(string cell) => cell.Equals("id", StringComparison.OrdinalIgnoreCase);
        SheetRow? heading = null;
        List<Node> beams = [];
        bool IsWanted(string name, int line) =>
            heading is { } found
                ? name == found.At.Sheet
                : line <= TableFile.HeadingRows && sheet?.Equals(name, StringComparison.OrdinalIgnoreCase) != false;
        foreach (var row in TableFile.Rows(reading.Source, path, IsId, IsWanted))
        {
            if (heading is not { } names)
            {
                heading = row.Cells.OfType<string>().Any(IsId) ? row : null;
            }
            else if (beams.Count == 0 && Texts(row) is var units && Csv.AreUnits(units))
            {
                heading = names with { Cells = Csv.WithUnits(Texts(names), units) };
            }
            else
            {
                beams.AddRange(
                    beams.Count >= Limits.Members ? throw path.Error("errors.too_many_rows", Limits.Members)
                    : reading.Try(() => Beam(names, row)) is { } beam ? [beam]
                    : []
                );
            }
        }

        return heading is null ? throw path.Error("errors.no_beam_table", path.Text)
            : beams.Count == 0 ? throw heading.Value.Error(0, "errors.no_rows")
            : beams;
    }

    private static string[] Texts(SheetRow row) => [.. row.Cells.Select((_, column) => row.Text(column))];

    private static bool IsAside(string heading) =>
        heading.Length > 0 && (Csv.IsNumbering(heading) || Asides.Contains(heading, StringComparer.OrdinalIgnoreCase));

    private static bool IsLoad(string heading) =>
        Enum.GetNames<LoadCase>().Contains(heading, StringComparer.OrdinalIgnoreCase);

    private static Mapping Beam(SheetRow heading, SheetRow row)
    {
        List<(string[] Path, Location Key, Node Value)> values = [];
        List<Node> loads = [];
        foreach (
            var column in Enumerable
                .Range(0, row.Cells.Length)
                .Where(column => row.Text(column).Length > 0 && !IsAside(heading.Text(column)))
        )
        {
            var ((name, unit), at) = (Csv.Heading(heading.Text(column)), row.At with { Column = column + 1 });
            Scalar Value(string text) =>
                new(
                    at,
                    QuantityReader.IsBareNumber(text)
                        ? $"{(row.Cells[column] is double stored ? QuantityReader.Write(stored, "") : text)} {unit}".Trim()
                        : text
                );
            var path = (
                name.Length > 0 ? Paths.GetValueOrDefault(name, name) : throw row.Error(column, "errors.extra_cells")
            ).Split('.');
            if (name.Equals("id", StringComparison.OrdinalIgnoreCase) && Csv.IsTotal(row.Text(column)))
            {
                throw row.Error(column, "errors.total_row", row.Text(column));
            }

            if (IsLoad(name))
            {
                loads.Add(
                    new Mapping(
                        at,
                        [new(new(at, "case"), new Scalar(at, name)), new(new(at, "uniform"), Value(row.Text(column)))]
                    )
                );
            }
            else
            {
                values.Add(
                    (
                        path,
                        heading.At with
                        {
                            Column = column + 1,
                        },
                        Lists.Contains(path[^1], StringComparer.OrdinalIgnoreCase)
                            ? new Sequence(
                                at,
                                [.. row.Text(column).Split('/', StringSplitOptions.TrimEntries).Select(Value)]
                            )
                        : name.ToUpperInvariant() is "ID" or "NAME" ? new Scalar(at, row.Text(column))
                        : Value(row.Text(column))
                    )
                );
            }
        }

        // A row's loads replace all the default ones, so an empty cell beside them could mean either.
        foreach (
            var column in Enumerable
                .Range(0, loads.Count > 0 ? heading.Cells.Length : 0)
                .Where(column => row.Text(column).Length == 0 && IsLoad(Csv.Heading(heading.Text(column)).Name))
        )
        {
            throw row.Error(column, "errors.empty_load", heading.Text(column));
        }

        values.AddRange(loads.Count > 0 ? [(["loads"], heading.At, new Sequence(row.At, loads))] : []);
        Mapping Nest(List<(string[] Path, Location Key, Node Value)> inside) =>
            new(
                row.At,
                [
                    .. inside
                        .GroupBy(value => value.Path[0], StringComparer.OrdinalIgnoreCase)
                        .Select(key => new Entry(
                            new(key.First().Key, key.Key),
                            key.All(value => value.Path.Length > 1)
                                    ? Nest([.. key.Select(value => value with { Path = value.Path[1..] })])
                                : key.Count() == 1 ? key.First().Value
                                : throw new InputException(key.Last().Key, new("errors.repeated_column", key.Key))
                        )),
                ]
            );
        return Nest(values);
    }
}
