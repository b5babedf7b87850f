using System.Globalization;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Beams;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Reports;
using RcReport.Engine.Members.Beams;
using static RcReport.Documents.Formats.Xlsx.Grid;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>The sheets about the whole project. They are started before the members' sheets, so that they keep their names.</summary>
internal sealed class ProjectSheets
{
    /// <summary>The summary's hidden columns: 1 where a member has been changed, and where it fails.</summary>
    private const char Changed = 'J';
    private const char Failed = 'K';

    /// <summary>A longer schedule is continued beneath.</summary>
    private const int SectionsAcross = 5;

    private static readonly string[] Measured = ["concrete", "formwork", "steel"];

    private readonly Typesetter type;
    private readonly Phrasebook words;
    private readonly Signals signals;
    private readonly ProjectTables tables;
    private readonly Grid summary;
    private readonly Grid schedules;
    private readonly Grid bending;
    private readonly Grid quantities;
    private readonly int lastMemberRow;

    public ProjectSheets(Typesetter type, SheetHeads heads, Calculation calculation, string date)
    {
        (this.type, words, signals, tables) = (type, type.Words, new(type.Words), new(type.Words, calculation, date));
        Grid Start(string key, params double[] widths) => heads.Start(words[key].First.ToString(), words[key], widths);
        var mostZones = calculation
            .Members.SelectMany(member => member.Result.Designs)
            .Select(design => design.Layouts.Count)
            .DefaultIfEmpty()
            .Max();
        summary = Start("workbook.summary", 16, 22, 15, 15, 13, 44, 9, 26, 9, 0, 0);
        schedules = Start(
            "workbook.schedules",
            [26, .. Enumerable.Repeat(21.0, Math.Clamp(mostZones, 3, SectionsAcross))]
        );
        bending = Start("workbook.bending", 9, 20, 9, 42, 16, 10, 13, 13);
        quantities = Start("workbook.quantities", 26, 20, 20, 20);

        // The line of warning and the headings come first.
        lastMemberRow = summary.LastRow + 2 + calculation.Members.Sum(member => 1 + member.Result.Parts.Count);
    }

    private string IsAnyChanged => $"SUM({summary.Outside(Range(Changed, 1, lastMemberRow))})>0";

    /// <summary>Those that have something to say.</summary>
    public IEnumerable<Grid> Fill(IReadOnlyList<MemberSheet> members)
    {
        foreach (var grid in new[] { summary, schedules, bending, quantities })
        {
            signals.AddWarning(grid, IsAnyChanged);
            grid.FrozenRows = grid.LastRow;
        }

        FillSummary(members);
        FillQuantities(members);
        foreach (
            var (sheet, design) in members.SelectMany(sheet => sheet.Member.Designs.Select(design => (sheet, design)))
        )
        {
            FillSchedules(sheet, design);
        }

        return new[] { schedules, bending, quantities }.Where(grid => grid.LastRow > grid.FrozenRows).Prepend(summary);
    }

    private static int AddHeadings(Grid grid, IEnumerable<Column> columns) =>
        grid.Add(columns.Select(column => GridCell.Of(column.Heading, Look.Header, column.Align)));

    private void FillSummary(IReadOnlyList<MemberSheet> members)
    {
        const char Ratio = 'G';
        const char Verdict = 'H';
        var table = ProjectTables.Summary(
            words,
            members.SelectMany(sheet => MemberDigest.SummaryRows(words, sheet.Member))
        );
        summary.FrozenRows = AddHeadings(summary, table.Columns);
        foreach (
            var ((sheet, result), cells) in members
                .SelectMany(sheet => MemberDigest.WithParts(sheet.Member).Select(result => (sheet, result)))
                .Zip(table.Rows)
        )
        {
            var row = AddRow(summary, table.Columns, cells);
            summary[Verdict, row] = sheet.VerdictOf(result);
            summary[Changed, row] = GridCell.Of(0) with { Formula = $"IF({sheet.IsChanged},1,0)" };
            summary[Failed, row] = GridCell.Of(result.Status == Status.Fail ? 1 : 0) with
            {
                Formula = $"IF({sheet.FailsIn(result)},1,0)",
            };
            if (result.Governing is { } check)
            {
                // After a change another check may govern, so no ratio is claimed.
                summary[Ratio, row] = GridCell.Of(check.Ratio, MemberSheet.RatioFormat(check)) with
                {
                    Formula = $"IF({sheet.IsChanged},\"–\",{CellFormulas.Number(check.Ratio)})",
                };
            }
        }

        var whole = summary.AddAcross(GridCell.Of(words["workbook.whole"], Look.Bold, Align.Right), last: Ratio);
        summary[Verdict, whole] = signals.Verdict(
            tables.Banner().Verdict?.Status,
            IsAnyChanged,
            $"SUM({Range(Failed, 1, lastMemberRow)})>0"
        );
        summary.Signalled.Add(Range(Verdict, summary.FrozenRows + 1, whole));
        summary.Add();
        Text[] notes =
        [
            members.Any(sheet => sheet.Member.Warnings.Concat(sheet.Member.NotChecked).Any())
                ? words["project.reservations"]
                : "",
            words["workbook.how"],
            words["frame.foot", Report.Version],
        ];
        foreach (var note in notes.Where(note => !note.IsEmpty))
        {
            summary.AddAcross(GridCell.Of(note, Look.Quiet));
        }
    }

    private void FillSchedules(MemberSheet sheet, BeamResult design)
    {
        var bars = new BarTables(type, design);
        var schedule = bars.Schedule();
        AddName(schedules, sheet, design);
        foreach (
            var part in Enumerable
                .Range(1, schedule.Columns.Count - 1)
                .Chunk(SectionsAcross)
                .Select(part => part.Prepend(0).ToList())
        )
        {
            AddTable(
                schedules,
                part.ConvertAll(i => schedule.Columns[i]),
                schedule
                    .Rows.Where(row => row.All(cell => cell.Drawing is null))
                    .Select(row => part.ConvertAll(i => row[i]))
            );
        }

        if (bars.Bending() is { } drawn)
        {
            var table = BarFigures.InWords(words, drawn, design.Schedule!);
            AddName(bending, sheet, design);
            AddTable(bending, table.Columns, table.Rows);
        }
    }

    // Bars are ordered from these tables, so each carries the verdict of the whole member.
    private static void AddName(Grid grid, MemberSheet sheet, BeamResult design)
    {
        var row = grid.AddAcross(
            GridCell.Of(Text.Join(" – ", [design.Title, sheet.Member.Identity.Name ?? ""]), Look.Band),
            last: (char)(grid.LastShown - 2)
        );
        var first = (char)(grid.LastShown - 1);
        grid[first, row] = sheet.VerdictOf(sheet.Member);
        grid.Merged[(row, first)] = grid.LastShown;
        grid.TableStarts.Add(row);
        grid.Signalled.Add(At(first, row));
    }

    private void FillQuantities(IReadOnlyList<MemberSheet> members)
    {
        var measured = members.Where(sheet => sheet.Member.Book.Family("quantities").Any()).ToList();
        if (measured.Count == 0)
        {
            return;
        }

        static string FormatOf(string name) => name == "steel" ? "0.0" : "0.00";
        static GridCell Quantity(MemberSheet sheet, string name) =>
            sheet
                .Member.Book.Family("quantities")
                .First()
                .Steps.FirstOrDefault(step => step.Name == name || step.Name == $"{name}_estimate")
                is { } step
                ? GridCell.Of(step.Value / step.Unit.Scale, FormatOf(name)) with
                {
                    Formula = sheet.Grid.Outside(sheet.CellOf(step)!),
                }
                : GridCell.Of("–", align: Align.Right);
        quantities.FrozenRows = AddHeadings(
            quantities,
            [words.Column("member"), .. Measured.Select(name => words.Column(name, Align.Right))]
        );
        var rows = measured.ConvertAll(sheet =>
            quantities.Add([GridCell.Of(sheet.Member.Title), .. Measured.Select(name => Quantity(sheet, name))])
        );
        GridCell Total(string name, char column) =>
            GridCell.Of(rows.Sum(row => quantities[column, row].Number ?? 0), FormatOf(name), Look.Bold) with
            {
                Formula = $"SUM({Range(column, rows[0], rows[^1])})",
            };
        quantities.Add([
            GridCell.Of(words["schedule.total"], Look.Bold),
            .. Measured.Select((name, i) => Total(name, (char)('B' + i))),
        ]);
    }

    private void AddTable(Grid grid, IReadOnlyList<Column> columns, IEnumerable<IReadOnlyList<Cell>> rows)
    {
        AddHeadings(grid, columns);
        foreach (var row in rows)
        {
            AddRow(grid, columns, row);
        }

        grid.Add();
    }

    private int AddRow(Grid grid, IReadOnlyList<Column> columns, IReadOnlyList<Cell> cells) =>
        grid.Add(cells.Zip(columns, (cell, column) => CellOf(cell.Text, column.Align)));

    // Users' names stand in columns aligned to the left, where even "007" stays text.
    private GridCell CellOf(Text text, Align align)
    {
        var look = text.Runs is [Letters { Emphasis: Emphasis.Bold }, ..] ? Look.Bold : Look.Plain;
        var digits = text.ToString()
            .Replace(words.Numbers.DecimalSign, ".", StringComparison.Ordinal)
            .Replace('−', '-');
        return
            align != Align.Left
            && double.TryParse(
                digits,
                NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
                CultureInfo.InvariantCulture,
                out var number
            )
            ? new(
                "",
                number,
                new(look, align, digits.Split('.') is [_, var decimals] ? "0." + new string('0', decimals.Length) : "0")
            )
            : GridCell.Of(text, look, align);
    }
}
