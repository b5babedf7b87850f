using System.Text.RegularExpressions;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Laboratory;

/// <summary>Turns a CSV file of readings into the rows that the project file would have had.</summary>
internal static partial class ReadingsFile
{
    private const int MaximumBytes = 5_000_000;

    /// <summary>A mapping for each row of the file that <paramref name="path"/> names.</summary>
    public static List<Node> Read(Reading reading, Node path, KeySet keys)
    {
        var file = reading.Source.PathOf(path);
        var text = TextFile.Decode(reading.Source.Bytes(path, MaximumBytes));
        var rows = Csv.Table(text, heading => KeyOf(heading, keys) is not null).ConvertAll(row => row.Whole(file));
        if (rows.Count == 0)
        {
            throw new InputException(new(1, 1, file), new("errors.no_heading", KeySet.Listed(keys.Keys)));
        }

        var headingStart = new Location(rows[0].Line, 1, file);
        var hasUnitRow = rows.Count > 1 && Csv.AreUnits(rows[1].Cells);
        var headings = hasUnitRow ? Csv.WithUnits(rows[0].Cells, rows[1].Cells) : rows[0].Cells;
        var data = rows[(hasUnitRow ? 2 : 1)..];
        if (data.Count == 0)
        {
            throw new InputException(headingStart, new("errors.no_rows"));
        }

        var columns = ReadColumns(reading, headings, headingStart, keys);
        return data.ConvertAll<Node>(row => AsMapping(row.Cells, columns, new Location(row.Line, 1, file)));
    }

    private static List<Column> ReadColumns(Reading reading, string[] headings, Location start, KeySet keys)
    {
        List<Column> columns = [];
        foreach (var heading in headings)
        {
            var at = start with { Column = columns.Count + 1 };
            var key = KeyOf(heading, keys);
            if (key is null && !Csv.IsNumbering(heading))
            {
                reading.Warn(at, new("warnings.unused_column", heading));
            }
            else if (key is not null && !MayRepeat(key) && columns.Exists(column => column.Key == key))
            {
                throw new InputException(at, new("errors.repeated_column", key.Name));
            }

            columns.Add(new Column(key, Csv.Heading(heading).Unit));
        }

        return columns;
    }

    private static Mapping AsMapping(string[] cells, List<Column> columns, Location start)
    {
        if (cells.Skip(columns.Count).Any(cell => cell.Length > 0))
        {
            throw new InputException(start with { Column = columns.Count + 1 }, new("errors.extra_cells"));
        }

        if (Array.Find(cells, Csv.IsTotal) is { } total)
        {
            throw new InputException(start, new("errors.total_row", total));
        }

        List<(Key Key, Node Value)> values = [];
        for (var i = 0; i < Math.Min(cells.Length, columns.Count); i++)
        {
            if (columns[i].Key is { } key && cells[i].Length > 0)
            {
                var takesUnit = key.Form != Form.Text && QuantityReader.IsBareNumber(cells[i]);
                var text = takesUnit ? $"{cells[i]} {columns[i].Unit}".Trim() : cells[i];
                values.Add((key, new Scalar(start with { Column = i + 1 }, text)));
            }
        }

        List<Entry> entries = [];
        foreach (var alike in values.GroupBy(value => value.Key, value => value.Value))
        {
            var first = alike.First();
            entries.Add(
                Entry.Of(alike.Key.Name, MayRepeat(alike.Key) ? new Sequence(first.Location, [.. alike]) : first)
            );
        }

        return new Mapping(start, entries);
    }

    /// <summary>A key that takes a list may have several columns, as `deflection` has one for each gauge.</summary>
    private static bool MayRepeat(Key key) => key.Form.Item is not null;

    /// <summary>The key whose name, in either language, is the longest start of the heading.</summary>
    private static Key? KeyOf(string heading, KeySet keys)
    {
        var words = Gaps().Replace(Csv.Heading(heading).Name.ToLowerInvariant(), " ").Trim() + " ";
        Key? best = null;
        var bestLength = 0;
        foreach (var key in keys.Keys)
        {
            foreach (var name in key.Headings.Append(key.Name.Replace('_', ' ')))
            {
                if (name.Length > bestLength && words.StartsWith(name + " ", StringComparison.Ordinal))
                {
                    best = key;
                    bestLength = name.Length;
                }
            }
        }

        return best;
    }

    [GeneratedRegex(@"[\s_+.]+")]
    private static partial Regex Gaps();

    /// <summary>A column's key, null if it is passed over, and the unit in its heading.</summary>
    private sealed record Column(Key? Key, string Unit);
}
