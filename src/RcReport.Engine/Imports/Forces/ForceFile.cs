using RcReport.Engine.Imports.Model.Tables;
using RcReport.Engine.Input;
using RcReport.Engine.Input.Tables;

namespace RcReport.Engine.Imports.Forces;

/// <summary>What a project says of its table of forces.</summary>
/// <param name="Path">Where it names the file.</param>
/// <param name="Sheet">The sheet with the beams' forces; null for the first that has their headings.</param>
/// <param name="Units">The units that it says the forces are in.</param>
/// <param name="Absent">The forces that it says the table lacks.</param>
internal sealed record ForceRequest(
    Node Path,
    string? Sheet,
    (string Force, string Length)? Units,
    IReadOnlySet<ForceColumn> Absent
)
{
    /// <summary>The masses and the displacements are wanted too.</summary>
    public bool HasEarthquake { get; init; }

    /// <summary>The beams' forces may be on this sheet, which is null in a text file.</summary>
    public bool Allows(string? sheet) =>
        Sheet is null || sheet is null || Sheet.Equals(sheet, StringComparison.OrdinalIgnoreCase);
}

/// <summary>
/// Goes once through a file, and hands each row to its table. A table starts with a sheet or with a title. Tables of
/// forces are told by their headings, and those of the model by their titles.
/// </summary>
internal sealed class ForceFile(Reading reading, ForceRequest request)
{
    private static readonly string[] ForceTitles =
    [
        "elementforcesbeams",
        "elementforcesframes",
        "elementforcescolumns",
        "beamforces",
        "columnforces",
    ];

    /// <summary>The sheets that need no second look, if the workbook has to be opened again after a broken one.</summary>
    private readonly HashSet<string> passed = [];

    private string? sheet;

    /// <summary>Null for a table with no title.</summary>
    private string? title;

    /// <summary>The table that is taking rows: a <see cref="ForceBody"/> or a <see cref="ModelTable"/>; null between tables.</summary>
    private object? current;

    /// <summary>The sheet holds a table that is read, and so is read to its end.</summary>
    private bool isSheetInUse;

    public bool HasEarthquake => request.HasEarthquake;

    public ForceBody? Beams { get; private set; }

    public ForceBody? Columns { get; private set; }

    public StaadTables Staad { get; } = new();

    public ModelTables Tables { get; } = new();

    /// <summary>Why a table that looked like the beams' forces was passed over. It is the error where no other is found.</summary>
    public InputException? NearMiss { get; private set; }

    /// <summary>The same, for the columns' forces.</summary>
    public InputException? NearMissOfColumns { get; private set; }

    /// <summary>The file is text, and has titled tables.</summary>
    public bool IsTitledText => sheet is null && title is not null;

    /// <summary>Reads the file. The headings that <paramref name="isKnown"/> tells show how text is delimited.</summary>
    public void Read(Func<string, bool> isKnown)
    {
        var hasMore = true;
        while (hasMore)
        {
            using var rows = TableFile
                .Rows(reading.Source, request.Path, isKnown, IsWanted, request.Sheet)
                .GetEnumerator();
            bool? hasRow;
            while ((hasRow = TryNext(rows)) == true && Beams is not { HasStopped: true })
            {
                Take(rows.Current);
            }

            hasMore = hasRow is null;
        }
    }

    /// <summary>Null where a sheet beside the forces is broken, and the rest of the workbook is still to be read.</summary>
    private bool? TryNext(IEnumerator<FileRow> rows)
    {
        try
        {
            return rows.MoveNext();
        }
        catch (InputException error) when (sheet is not null && !MayLoseForces())
        {
            if (current is ModelTable table)
            {
                table.Fault ??= error;
            }
            else if (current is ForceBody columns)
            {
                columns.Errors.Add(error);
            }
            else
            {
                Tables.Problems.Add(error);
            }

            current = null;
            var isNew = passed.Add(sheet);
            return isNew ? null : false;
        }
    }

    /// <summary>What cannot be read here is, or may be, the beams' forces.</summary>
    private bool MayLoseForces()
    {
        if (Beams is not null)
        {
            return current == Beams;
        }

        return current is null ? request.Allows(sheet) && !Staad.HasForces : Staad.Holds(current);
    }

    private bool IsWanted(string name, int line)
    {
        if (name != sheet)
        {
            StartSheet(name);
        }

        // Once the beams are found, a title is enough to show that a sheet is of no use.
        var isOfNoUse = Beams is not null && HasOtherTitle() && KindOf(title!) is null;
        var mayStartTable = line <= TableFile.HeadingRows && !isOfNoUse;
        return !passed.Contains(name) && (isSheetInUse || mayStartTable);
    }

    /// <summary>Null for a table that this import has no use for.</summary>
    private TableKind? KindOf(string name) =>
        TableTitles.KindOf(name) is { } kind && (HasEarthquake || !TableTitles.IsForEarthquake(kind)) ? kind : null;

    private void StartSheet(string name)
    {
        if (sheet is not null)
        {
            passed.Add(sheet);
        }

        sheet = name;
        title = null;
        current = null;
        isSheetInUse = false;
    }

    private void Take(FileRow row)
    {
        if (TableTitles.In(row) is { } next)
        {
            title = next;
            current = null;
        }
        else if (current is ForceBody forces)
        {
            var rowsBefore = forces.RowCount;
            forces.Add(row);
            if (forces.RowCount > rowsBefore)
            {
                SheetsRead.Add(reading, request.Path.Text, row);
            }
        }
        else if (current is ModelTable table && !(Staad.Holds(table) && StaadTables.IsHeading(row)))
        {
            table.Add(row);
            SheetsRead.Add(reading, request.Path.Text, row);
        }
        else
        {
            current = TableUnder(row);
            isSheetInUse |= current is not null;
        }
    }

    /// <summary>The table that a row of headings starts; null for any other row.</summary>
    private object? TableUnder(FileRow row)
    {
        var kind = KindOf(title ?? sheet ?? "");
        if (kind is not null && title is not null)
        {
            return Tables.Start(kind.Value, title, row);
        }

        if (ForceHeading.IsHeading(row))
        {
            return StartBeams(row);
        }

        if (ForceHeading.IsHeadingOfColumns(row))
        {
            return StartColumns(row);
        }

        if (StaadTables.IsHeading(row))
        {
            return Staad.Start(row, mayHoldForces: request.Allows(sheet));
        }

        return kind is null ? null : Tables.Start(kind.Value, sheet!, row);
    }

    private ForceBody? StartBeams(FileRow row)
    {
        if (!request.Allows(sheet) || ReadHeading(row) is not { } heading)
        {
            return null;
        }

        if (Beams is null)
        {
            Beams = new ForceBody(heading, new ForceUnits(heading, request.Units), request.Path);
            return Beams;
        }

        // On the same sheet, its forces would be lost without a sign.
        return Beams.Heading.Row.At.Sheet == sheet ? throw row.Error(0, "errors.second_table") : null;
    }

    /// <summary>Other tables, such as that of design forces, have some of the headings. They give way to the true one.</summary>
    private ForceHeading? ReadHeading(FileRow row)
    {
        try
        {
            return ForceHeading.Read(row, request.Absent);
        }
        catch (InputException error)
            when (IsAfterBeamsSheet() || (HasOtherTitle() && error.Message == "errors.missing_column"))
        {
            NearMiss ??= error;
            return null;
        }
    }

    private bool IsAfterBeamsSheet() => Beams is not null && Beams.Heading.Row.At.Sheet != sheet;

    private bool HasOtherTitle() => title is not null && !ForceTitles.Contains(TableTitles.Plain(title));

    private ForceBody? StartColumns(FileRow row)
    {
        try
        {
            var heading = ForceHeading.ReadOfColumns(row);
            if (Columns is not null)
            {
                Columns.Errors.Add(row.Error(0, "errors.second_table"));
                return null;
            }

            Columns = new ForceBody(
                heading,
                new ForceUnits(heading, request.Units) { MustAgree = false },
                request.Path
            );
            return Columns;
        }
        catch (InputException error)
        {
            NearMissOfColumns ??= error;
            if (!HasOtherTitle())
            {
                Tables.ResultProblems.Add(error);
            }

            return null;
        }
    }
}
