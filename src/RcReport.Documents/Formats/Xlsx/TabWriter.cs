using System.Globalization;
using X = DocumentFormat.OpenXml.Spreadsheet;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Writes one tab in Office Open XML: its cells, its colours, and how it prints.</summary>
internal sealed class TabWriter(Phrasebook words, TitleBlock title, StyleTable styles, SharedStrings strings)
{
    private const uint A4 = 9;
    private const uint LastColumnIndex = 16_383;
    private const int MaximumHeaderLength = 100;

    /// <summary>The width of a hidden column once the reader shows it, in characters.</summary>
    private const double HiddenWidth = 30;

    /// <summary>In characters: a wider tab is printed sideways.</summary>
    private const double MaximumUprightWidth = 135;

    /// <summary>What an upright page holds at full size, in characters across and in points down. A wider tab is shrunk to fit.</summary>
    private const double UprightWidth = 100;
    private const double UprightHeight = 730;

    /// <summary>The format fixes the order of the elements.</summary>
    public X.Worksheet Write(Tab tab)
    {
        var written = new X.Worksheet(
            new X.SheetProperties(new X.PageSetupProperties { FitToPage = true }),
            ViewOf(tab),
            new X.Columns(tab.Widths.Select(ColumnOf)),
            RowsOf(tab),
            MergedCellsOf(tab)
        );
        if (tab.Signalled.Count > 0)
        {
            written.AppendChild(ColouringOf(tab));
        }

        written.Append(MarginsInInches(), PageSetupOf(tab), HeaderAndFooter());

        var pageEnds = tab.PageEnds(UprightHeight * Math.Max(1, tab.Widths.Sum() / UprightWidth));
        if (pageEnds.Count > 0)
        {
            written.AppendChild(BreaksAfter(pageEnds));
        }

        return written;
    }

    private static X.SheetViews ViewOf(Tab tab)
    {
        var frozen = new X.Pane
        {
            VerticalSplit = tab.FrozenRows,
            TopLeftCell = Tab.At('A', tab.FrozenRows + 1),
            ActivePane = X.PaneValues.BottomLeft,
            State = X.PaneStateValues.Frozen,
        };
        return new(new X.SheetView(frozen) { WorkbookViewId = 0 });
    }

    private static X.Column ColumnOf(double width, int index) =>
        new()
        {
            Min = (uint)index + 1,
            Max = (uint)index + 1,
            Width = width > 0 ? width : HiddenWidth,
            Hidden = width == 0,
            CustomWidth = true,
        };

    private static X.MergeCells MergedCellsOf(Tab tab)
    {
        var merged = new X.MergeCells();
        foreach (var (first, lastColumn) in tab.Merged)
        {
            var range = $"{Tab.At(first.Column, first.Row)}:{Tab.At(lastColumn, first.Row)}";
            merged.AppendChild(new X.MergeCell { Reference = range });
        }

        return merged;
    }

    private static X.ConditionalFormattingRule RuleOf(TonedWords signal, int index) =>
        new(new X.Formula(CellFormulas.Quoted(signal.Words)))
        {
            Type = X.ConditionalFormatValues.CellIs,
            Operator = X.ConditionalFormattingOperatorValues.Equal,
            FormatId = (uint)signal.Tone,
            Priority = index + 1,
        };

    private static X.PageMargins MarginsInInches() =>
        new()
        {
            Left = 0.5,
            Right = 0.5,
            Top = 0.7,
            Bottom = 0.7,
            Header = 0.3,
            Footer = 0.3,
        };

    /// <summary>One page across, and as many down as it takes.</summary>
    private static X.PageSetup PageSetupOf(Tab tab)
    {
        var isWide = tab.Widths.Sum() > MaximumUprightWidth;
        return new()
        {
            PaperSize = A4,
            Orientation = isWide ? X.OrientationValues.Landscape : X.OrientationValues.Portrait,
            FitToWidth = 1,
            FitToHeight = 0,
        };
    }

    private static X.RowBreaks BreaksAfter(List<int> rows)
    {
        var breaks = rows.Select(row => new X.Break
        {
            Id = (uint)row,
            Max = LastColumnIndex,
            ManualPageBreak = true,
        });
        return new(breaks) { Count = (uint)rows.Count, ManualBreakCount = (uint)rows.Count };
    }

    private X.ConditionalFormatting ColouringOf(Tab tab) =>
        new(new Signals(words).Tones.Select(RuleOf))
        {
            SequenceOfReferences = new() { InnerText = string.Join(' ', tab.Signalled) },
        };

    /// <summary>The watermark above; the tab's name and the page's number below. An ampersand starts a code there.</summary>
    private X.HeaderFooter HeaderAndFooter()
    {
        var letters = (title.Watermark?.ToString() ?? "").Where(letter => !char.IsControl(letter));
        var watermark = string.Concat(letters.Take(MaximumHeaderLength)).Replace("&", "&&", StringComparison.Ordinal);
        var pageOf = words["frame.page_of", "&P", "&N"].First;
        return new(new X.OddHeader(SharedStrings.Escaped($"&C{watermark}")), new X.OddFooter($"&L&A&R{pageOf}"));
    }

    private X.SheetData RowsOf(Tab tab)
    {
        var rows = new X.SheetData();
        foreach (var cells in tab.Cells.GroupBy(cell => cell.Key.Row))
        {
            var row = new X.Row
            {
                RowIndex = (uint)cells.Key,
                Height = tab.HeightOf(cells.Key),
                CustomHeight = true,
            };
            foreach (var (place, cell) in cells)
            {
                row.AppendChild(CellOf(Tab.At(place.Column, place.Row), cell));
            }

            rows.AppendChild(row);
        }

        return rows;
    }

    private X.Cell CellOf(string name, TabCell cell)
    {
        var isText = cell is { Formula: null, Number: null, Words.Length: > 0 };
        var written = new X.Cell
        {
            CellReference = name,
            StyleIndex = styles.IndexOf(cell.Style with { IsQuoted = isText }),
            CellFormula = cell.Formula is null ? null : new(cell.Formula),
        };
        if (cell.Number is { } number)
        {
            written.CellValue = new(CellFormulas.Number(number));
        }
        else if (isText)
        {
            written.DataType = X.CellValues.SharedString;
            written.CellValue = new(strings.IndexOf(cell.Words).ToString(CultureInfo.InvariantCulture));
        }
        else if (cell.Formula is not null)
        {
            written.DataType = X.CellValues.String;
            written.CellValue = new(SharedStrings.Escaped(cell.Words));
        }

        return written;
    }
}
