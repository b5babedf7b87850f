using System.Globalization;
using System.Text.RegularExpressions;
using RcReport.Engine.Input;

namespace RcReport.Engine.Imports;

/// <summary>Reads the frame forces of ETABS or SAP2000, finding columns by name.</summary>
internal sealed partial class ForceTableReader(Reading reading, (string Force, string Length)? givenUnits)
{
    private const int MostRows = 2_000_000;
    private const int MostErrors = 20;

    private static readonly (Column Column, string[] Names)[] Headings =
    [
        (Column.Frame, ["beam", "frame", "label"]),
        (Column.Case, ["outputcase", "loadcase/combo", "load", "loadcase"]),
        (Column.Station, ["station", "loc"]),
        (Column.V2, ["v2"]),
        (Column.M3, ["m3"]),
        (Column.P, ["p"]),
        (Column.T, ["t"]),
        (Column.V3, ["v3"]),
        (Column.M2, ["m2"]),
        (Column.Storey, ["story", "storey"]),
        (Column.Unique, ["uniquename"]),
        (Column.CaseType, ["casetype"]),
        (Column.StepType, ["steptype"]),
        (Column.StepNumber, ["stepnumber", "stepnum"]),
    ];

    private static readonly (Column Column, Unit Unit)[] Measured =
    [
        (Column.Station, Unit.M),
        (Column.V2, Unit.KN),
        (Column.M3, Unit.KNm),
        (Column.P, Unit.KN),
        (Column.T, Unit.KNm),
        (Column.V3, Unit.KN),
        (Column.M2, Unit.KNm),
    ];

    private readonly Dictionary<(string, string), FrameForces> frames = [];
    private readonly Dictionary<string, OutputCase> cases = [];
    private readonly Dictionary<string, string> steps = [];
    private readonly double[] scales = new double[Headings.Length];
    private int[] at = [];
    private SheetRow heading;
    private char decimalSign;
    private bool isInSmallUnits;

    /// <summary>A number such as 12,500, while no other has shown that its separator is a decimal sign.</summary>
    private Scalar? doubtful;
    private bool isSignProven;

    private enum Column
    {
        Frame,
        Case,
        Station,
        V2,
        M3,
        P,
        T,
        V3,
        M2,
        Storey,
        Unique,
        CaseType,
        StepType,
        StepNumber,
    }

    public ForceTable? Read(Node path, string? sheet)
    {
        var (before, count, isFirst, isOver) = (reading.Refusals, 0, true, false);
        bool IsWanted(string name, int line) =>
            at.Length > 0
                ? name == heading.At.Sheet
                : line <= TableFile.HeadingRows && sheet?.Equals(name, StringComparison.OrdinalIgnoreCase) != false;
        foreach (var row in TableFile.Rows(reading.Source, path, cell => ColumnOf(cell) is not null, IsWanted))
        {
            if (at.Length == 0)
            {
                FindHeading(row);
            }
            else if (row.Text(0).StartsWith("TABLE:", StringComparison.OrdinalIgnoreCase))
            {
                isOver = true;
            }
            else if (isOver)
            {
                // Other tables may follow in a text file, but a second one of beams would be lost.
                _ = IsHeading(row) ? throw row.Error(0, "errors.second_table") : 0;
            }
            else if (!(isFirst && ReadUnits(row)))
            {
                reading.Try(() => Add(row));
                (isFirst, count) = (false, count + 1);
            }
            else
            {
                isFirst = false;
            }

            if (count > MostRows || reading.Refusals - before >= MostErrors)
            {
                return count > MostRows ? throw path.Error("errors.too_many_rows", MostRows) : null;
            }
        }

        if (doubtful is not null && isInSmallUnits && !isSignProven)
        {
            throw doubtful.Error("errors.table_thousands", doubtful.Value);
        }

        return count == 0
                ? throw path.Error(
                    sheet is null ? "errors.no_force_table" : "errors.no_force_sheet",
                    path.Text,
                    sheet ?? ""
                )
            : reading.Refusals > before ? null
            : new(path.Text, [.. cases.Values], [.. frames.Values]);
    }

    private static Column? ColumnOf(string cell) =>
        string.Concat(Csv.Heading(cell).Name.Where(letter => letter is not (' ' or '_'))).ToLowerInvariant() is var name
        && Array.Find(Headings, known => known.Names.Contains(name)) is { Names: not null } found
            ? found.Column
            : null;

    /// <summary>The tables of columns, braces and piers have the same forces, but no column that names a beam or a frame.</summary>
    private static bool IsHeading(SheetRow row) =>
        row.Cells.OfType<string>().Select(ColumnOf).ToList() is var known
        && known.Contains(Column.Frame)
        && known.Count(column => column is >= Column.Station and <= Column.M2) >= 3;

    private void FindHeading(SheetRow row)
    {
        if (!IsHeading(row))
        {
            return;
        }

        var known = row.Cells.Select((_, i) => ColumnOf(row.Text(i))).ToList();
        (heading, at) = (row, [.. Headings.Select(one => known.IndexOf(one.Column))]);
        if (
            Array.Find(Headings, one =>
                known.LastIndexOf(one.Column) != known.IndexOf(one.Column) && one.Column != Column.Frame
            ) is
            { Names: not null } twice
        )
        {
            throw row.Error(
                known.LastIndexOf(twice.Column),
                "errors.repeated_column",
                row.Text(known.LastIndexOf(twice.Column))
            );
        }

        // Torsion and axial force left out would be silently taken as zero.
        if (
            Headings
                .Where(one => one.Column <= Column.T && at[(int)one.Column] < 0)
                .Select(one => one.Column == Column.Case ? "Output Case" : one.Column.ToString())
                .ToList()
            is [_, ..] missing
        )
        {
            throw row.Error(0, "errors.missing_column", missing);
        }
    }

    /// <summary>Takes the units from the row beneath the headings, from the headings, or from the project. Returns whether this row was theirs.</summary>
    private bool ReadUnits(SheetRow row)
    {
        var isUnits = Measured
            .Where(one => at[(int)one.Column] >= 0)
            .All(one => row.Text(at[(int)one.Column]) is not [(>= '0' and <= '9') or '-' or '+' or '.' or ',', ..]);
        foreach (var (column, wanted) in Measured.Where(one => at[(int)one.Column] >= 0))
        {
            var (index, place) = (at[(int)column], isUnits ? row : heading);
            var own = isUnits && row.Text(index).Length > 0 ? row.Text(index) : Csv.Heading(heading.Text(index)).Unit;
            var given = givenUnits is var (force, length)
                ? wanted == Unit.M
                    ? length
                    : wanted == Unit.KN
                        ? force
                        : force + length
                : null;
            double Scale(string unit) =>
                QuantityReader
                    .UnitOf(new Scalar(place.At with { Column = index + 1 }, unit), unit, wanted, mayBeBare: false)
                    .Scale;
            scales[(int)column] = Scale(
                own.Length > 0 ? own : given ?? throw place.Error(index, "errors.no_table_unit", heading.Text(index))
            );
            isInSmallUnits |= wanted == Unit.KN && scales[(int)column] < 1000;
            if (given is not null && Math.Abs((Scale(given) / scales[(int)column]) - 1) > 1e-9)
            {
                throw place.Error(index, "errors.table_unit_differs", own, given);
            }
        }

        return isUnits;
    }

    private bool Add(SheetRow row)
    {
        string Text(Column column) => row.Text(at[(int)column]);
        string Needed(Column column) =>
            Text(column) is { Length: > 0 } text
                ? text
                : throw row.Error(at[(int)column], "errors.empty_cell", heading.Text(at[(int)column]));
        double Value(Column column) => at[(int)column] < 0 ? 0 : scales[(int)column] * Number(row, at[(int)column]);
        if (
            row.Cells.Length > heading.Cells.Length
            && row.Cells.Skip(heading.Cells.Length).Any(cell => cell is not (null or ""))
        )
        {
            throw row.Error(heading.Cells.Length, "errors.extra_cells");
        }

        var (name, step) = (Needed(Column.Case), $"{Text(Column.StepType)} {Text(Column.StepNumber)}".Trim());
        if (at[(int)Column.StepType] < 0 && name.Length > 4 && name[^4..].ToUpperInvariant() is " MAX" or " MIN")
        {
            (name, step) = (name[..^4], name[^3..]);
        }

        var type = Text(Column.CaseType);
        var output = cases.GetValueOrDefault(name)
            ?? (
                cases[name] = new(
                    cases.Count,
                    name,
                    type.Length > 0 ? type.StartsWith("Comb", StringComparison.OrdinalIgnoreCase)
                        : LoadCaseName().IsMatch(name) ? false
                        : null
                )
            );
        var forces = new ForceRow(
            output.Index,
            steps.GetValueOrDefault(step) ?? (steps[step] = step),
            row.At.Line,
            Value(Column.Station),
            -Value(Column.P),
            Value(Column.V2),
            Value(Column.T),
            Value(Column.M3),
            (float)Value(Column.V3),
            (float)Value(Column.M2)
        );
        var key = (at[(int)Column.Storey] < 0 ? "" : Needed(Column.Storey), Needed(Column.Frame));
        (
            frames.GetValueOrDefault(key) ?? (frames[key] = new(key.Item1, key.Item2, Text(Column.Unique), row.At))
        ).Rows.Add(forces);
        return true;
    }

    /// <summary>One table has one decimal sign, so the other alone in a number could only group thousands.</summary>
    private double Number(SheetRow row, int column)
    {
        const double Absurd = 1e13;
        if (column < row.Cells.Length && row.Cells[column] is double stored and > -Absurd and < Absurd)
        {
            return stored;
        }

        var text = row.Text(column).Replace('−', '-');
        var last = text.AsSpan().LastIndexOfAny('.', ',');
        var isPlain = last == text.AsSpan().IndexOfAny('.', ',');
        var value = isPlain
            ? double.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var plain)
                ? plain
                : null
            : QuantityReader.Number(text);
        if (value is not (> -Absurd and < Absurd))
        {
            throw text.Length == 0
                ? row.Error(column, "errors.empty_cell", heading.Text(column))
                : row.Error(column, "errors.number", text);
        }

        if (last >= 0 && !isSignProven)
        {
            isSignProven = !isPlain || !QuantityReader.MayBeThousands().IsMatch(text);
            doubtful ??= new(row.At with { Column = column + 1 }, text);
        }

        var sign =
            last < 0 ? decimalSign
            : isPlain || text.IndexOf(text[last], StringComparison.Ordinal) == last ? text[last]
            : text[last] == '.' ? ','
            : '.';
        return (decimalSign = decimalSign == default ? sign : decimalSign) == sign
            ? value.Value
            : throw row.Error(column, "errors.two_decimal_signs", text);
    }

    /// <summary>What engineers call load cases, for a table that has no column of case types.</summary>
    [GeneratedRegex(
        "^(dead|live|modal|mati|hidup|angin|wind|gempa|s?i?dl|ll|sw|[dlwe]|lr|(eq?|rsp?|spec|w) ?[xy])$",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex LoadCaseName();
}
