using System.Globalization;
using System.Text.RegularExpressions;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Common;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>Reads a laboratory's readings, inline or from CSV. A row of a file becomes a mapping, so both get the same checks.</summary>
internal static partial class Readings
{
    private const int LargestFile = 5_000_000;

    /// <summary>A row may have several of these, one for each gauge.</summary>
    private const string Repeated = "deflection";

    private static readonly Dictionary<string, string[]> Indonesian = new()
    {
        ["name"] = ["nama", "kode", "benda uji", "sampel"],
        ["test"] = ["uji", "adukan"],
        ["load"] = ["beban", "gaya", "p"],
        ["strength"] = ["kuat tekan", "kekuatan"],
        ["age"] = ["umur"],
        ["strain"] = ["regangan"],
        ["stress"] = ["tegangan"],
        ["sieve"] = ["saringan", "ayakan"],
        ["retained"] = ["tertahan", "berat tertahan", "massa tertahan"],
        ["dry"] = ["kering", "berat kering"],
        ["ssd"] = ["jenuh", "berat ssd"],
        ["submerged"] = ["dalam air", "berat dalam air"],
        ["flask"] = ["piknometer"],
        ["flask_sample"] = ["piknometer sampel"],
        ["yield"] = ["leleh", "beban leleh"],
        ["max"] = ["maks", "maksimum", "beban maks", "beban maksimum"],
        ["gauge"] = ["l0", "panjang awal"],
        ["final"] = ["lu", "panjang akhir"],
        ["neck"] = ["du", "diameter putus"],
        [Repeated] = ["lendutan"],
    };

    /// <param name="owner">The test or the specimen.</param>
    /// <param name="keys">The columns. A bare value in a list is the first of them.</param>
    /// <param name="read">Reads a row, given its name: its own, or else its number.</param>
    public static List<T> Of<T>(Fields owner, string[] keys, Func<Fields, string, T> read) =>
        Rows(owner, [.. keys, "name"], read);

    /// <summary>Points of a curve, which have no names.</summary>
    public static List<T> Of<T>(Fields owner, string[] keys, Func<Fields, T> read) =>
        Rows(owner, keys, (row, _) => read(row));

    private static List<T> Rows<T>(Fields owner, string[] keys, Func<Fields, string, T> read) =>
        owner.Optional("readings", node =>
        {
            var (reading, count) = (owner.Reading, 0);
            var rows = node is Scalar ? FromFile(reading, node, keys) : node.Items;
            return reading
                .Each(
                    rows.Count > 0 ? rows : throw node.Error("errors.empty_list"),
                    row =>
                    {
                        var fields = new Fields(reading, MaterialReader.Expand(row, keys[0]), keys);
                        var number = (++count).ToString(CultureInfo.InvariantCulture);
                        var value = read(fields, fields.Text("name") ?? number);
                        return fields.Close() ? (object?)value : null;
                    },
                    Limits.Readings
                )
                .Cast<T>()
                .ToList();
        }) ?? [];

    private static List<Node> FromFile(Reading reading, Node path, string[] keys)
    {
        var file = reading.Source.PathOf(path);
        var rows = Csv.Table(TextFile.Decode(reading.Source.Bytes(path, LargestFile)), heading =>
                KeyOf(heading, keys) is not null
            )
            .ConvertAll(row => row.Whole(file));
        var (line, headings) =
            rows.Count > 0
                ? rows[0]
                : throw new InputException(new(1, 1, file), new("errors.no_heading", string.Join(", ", keys)));
        var units = Csv.AreUnits(rows.ElementAtOrDefault(1).Cells ?? []);
        headings = units ? Csv.WithUnits(headings, rows[1].Cells) : headings;
        rows = rows[(units ? 2 : 1)..] is [_, ..] data
            ? data
            : throw new InputException(new(line, 1, file), new("errors.no_rows"));
        var columns = Array.ConvertAll(headings, heading =>
            (Key: KeyOf(heading, keys), Unit: Csv.Heading(heading).Unit)
        );
        foreach (var (i, column) in columns.Index())
        {
            if (column.Key is null && !Csv.IsNumbering(headings[i]))
            {
                reading.Warn(new(line, i + 1, file), new("warnings.unused_column", headings[i]));
            }
            else if (
                column.Key is not (null or Repeated)
                && Array.FindIndex(columns, other => other.Key == column.Key) < i
            )
            {
                throw new InputException(new(line, i + 1, file), new("errors.repeated_column", column.Key));
            }
        }

        return
        [
            .. rows.Select(row =>
            {
                var at = new Location(row.Line, 1, file);
                if (row.Cells.Skip(columns.Length).Any(cell => cell.Length > 0))
                {
                    throw new InputException(at with { Column = columns.Length + 1 }, new("errors.extra_cells"));
                }

                if (Array.Find(row.Cells, Csv.IsTotal) is { } total)
                {
                    throw new InputException(at, new("errors.total_row", total));
                }

                var cells = row
                    .Cells.Zip(columns)
                    .Select(
                        (cell, i) =>
                            (
                                cell.Second.Key,
                                Value: new Scalar(
                                    at with
                                    {
                                        Column = i + 1,
                                    },
                                    cell.Second.Key is not ("name" or "test") && QuantityReader.IsBareNumber(cell.First)
                                        ? $"{cell.First} {cell.Second.Unit}".Trim()
                                        : cell.First
                                )
                            )
                    );
                return new Mapping(
                    at,
                    [
                        .. cells
                            .Where(cell => cell is { Key: not null, Value.Value: not "" })
                            .GroupBy(cell => cell.Key!, cell => cell.Value)
                            .Select(column => new Entry(
                                new(column.First().Location, column.Key),
                                column.Key == Repeated
                                    ? new Sequence(column.First().Location, [.. column])
                                    : column.First()
                            )),
                    ]
                );
            }),
        ];
    }

    /// <summary>The key whose name, in either language, is the longest start of the heading.</summary>
    private static string? KeyOf(string heading, string[] keys)
    {
        var words = Gaps().Replace(Csv.Heading(heading).Name.ToLowerInvariant(), " ").Trim() + " ";
        return keys.SelectMany(key =>
                Indonesian[key].Append(key.Replace('_', ' ')).Select(name => (Key: key, Name: name))
            )
            .Where(one => words.StartsWith(one.Name + " ", StringComparison.Ordinal))
            .OrderByDescending(one => one.Name.Length)
            .FirstOrDefault()
            .Key;
    }

    [GeneratedRegex(@"[\s_+.]+")]
    private static partial Regex Gaps();
}
