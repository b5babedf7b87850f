using RcReport.Engine.Imports.Model.Tables;
using RcReport.Engine.Input;
using RcReport.Engine.Input.Tables;

namespace RcReport.Engine.Imports.Forces;

/// <summary>
/// Reads the frame forces of ETABS, SAP2000 or STAAD from a workbook or from text, finding columns by name, and the
/// model that the same file describes.
/// </summary>
/// <param name="reading">Collects the errors.</param>
/// <param name="givenUnits">The units that the project says the table is in.</param>
/// <param name="absent">The forces, of P and T, that the project says the table lacks.</param>
internal sealed class ForceTableReader(
    Reading reading,
    (string Force, string Length)? givenUnits,
    IReadOnlySet<ForceColumn>? absent = null
)
{
    /// <summary>The masses and the displacements are wanted too.</summary>
    public bool HasEarthquake { get; init; }

    /// <summary>Footings are wanted, so a model with its reactions is of use without any frame's forces.</summary>
    public bool TakesReactionsAlone { get; init; }

    /// <summary>
    /// Whether a file is an analysis program's export, by the tops of its sheets. A sheet with a column `id` makes it
    /// a table of beams, whatever its other sheets hold.
    /// </summary>
    public static bool HoldsForces(ProjectSource source, Node path, string? sheet)
    {
        static bool IsId(string cell) => Csv.Heading(cell).Name.Equals("id", StringComparison.OrdinalIgnoreCase);
        bool IsWanted(string name, int line) =>
            line <= TableFile.HeadingRows && (sheet is null || sheet.Equals(name, StringComparison.OrdinalIgnoreCase));
        var rows = TableFile.Rows(source, path, cell => IsKnown(cell) || IsId(cell), IsWanted, sheet);
        var tops = rows.TakeWhile((row, i) => row.At.Sheet is not null || i < TableFile.HeadingRows);
        var isExport = false;
        foreach (var top in tops.GroupBy(row => row.At.Sheet))
        {
            if (top.Any(StartsExport))
            {
                isExport = true;
            }
            else if (top.Any(row => row.Cells.OfType<string>().Any(IsId)))
            {
                return false;
            }
        }

        return isExport;
    }

    /// <summary>Returns null where some row of forces was refused.</summary>
    /// <param name="path">Where the project names the file.</param>
    /// <param name="sheet">The sheet of the beams' forces; null for the first that has the headings.</param>
    public ForceTable? Read(Node path, string? sheet)
    {
        var request = new ForceRequest(path, sheet, givenUnits, absent ?? new HashSet<ForceColumn>())
        {
            HasEarthquake = HasEarthquake,
        };
        var file = Open(request);
        if (file.Beams is { } beams && (beams.RowCount > 0 || beams.Errors.Count > 0))
        {
            return Finish(beams) is { } table
                ? new ForceModel(file).AddTo(table with { Absent = request.Absent })
                : null;
        }

        if (file.Staad.HasForces)
        {
            foreach (var row in file.Staad.RowsOfForces)
            {
                SheetsRead.Add(reading, path.Text, row);
            }

            return new StaadReader(file.Staad, request).Read();
        }

        if (file.NearMiss is { } nearMiss)
        {
            throw nearMiss;
        }

        var columns = file.Columns;
        var hasReactions = file.Tables.Has(TableKind.Reactions) || file.Tables.Has(TableKind.DesignReactions);
        if (TakesReactionsAlone && hasReactions && columns is null && file.NearMissOfColumns is null && sheet is null)
        {
            return new ForceModel(file).AddTo(new ForceTable(path.Text, [], []));
        }

        if (
            columns is null
            || !request.Allows(columns.Heading.Row.At.Sheet)
            || columns.RowCount + columns.Errors.Count == 0
        )
        {
            var key = sheet is null ? "errors.no_force_table" : "errors.no_force_sheet";
            throw file.NearMissOfColumns ?? path.Error(key, path.Text, sheet ?? "");
        }

        return Finish(columns) is null ? null : new ForceModel(file).AddTo(new ForceTable(path.Text, [], []));
    }

    private static bool IsKnown(string cell) => ForceHeading.ColumnOf(cell) is not null || StaadTables.IsKnown(cell);

    private static bool StartsExport(FileRow row) =>
        TableTitles.In(row) is not null
        || ForceHeading.IsHeading(row)
        || ForceHeading.IsHeadingOfColumns(row)
        || StaadTables.IsHeading(row);

    private ForceFile Open(ForceRequest request)
    {
        var file = new ForceFile(reading, request);
        file.Read(IsKnown);
        if (file is { IsTitledText: true, Beams: null, Columns: null, NearMiss: null, NearMissOfColumns: null })
        {
            // The text may start with tables whose headings are not known. Any word then shows how it is delimited.
            file = new ForceFile(reading, request);
            file.Read(cell => cell.Length > 0 && char.IsLetter(cell[0]));
        }

        return file;
    }

    private ForceTable? Finish(ForceBody body)
    {
        var table = body.Finish();
        body.Errors.ForEach(error => reading.Refuse(error.Problem.Location, error.Problem.Message));
        return table;
    }
}
