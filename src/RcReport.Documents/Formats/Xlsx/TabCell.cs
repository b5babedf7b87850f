namespace RcReport.Documents.Formats.Xlsx;

/// <summary>The font, fill and border of a cell, by what the cell is for.</summary>
internal enum Look
{
    Plain,
    Bold,
    Quiet,
    Title,

    /// <summary>The heading of a column.</summary>
    Header,

    /// <summary>A heading across the rows that follow.</summary>
    Band,

    /// <summary>A value that the reader may change.</summary>
    Input,

    /// <summary>A value that the workbook cannot calculate again.</summary>
    Fixed,
    Alarm,
}

/// <summary>How a cell is shown. Text that does not wrap runs on over the empty cells beside it.</summary>
internal readonly record struct CellStyle(Look Look, Align Align, string Format = CellStyle.General, bool Wraps = true)
{
    /// <summary>The format that shows a number as it was typed.</summary>
    public const string General = "General";

    /// <summary>The cell is text, and stays text when someone edits it.</summary>
    public bool IsQuoted { get; init; }
}

/// <summary>A cell of a workbook: words or a number. With a formula, they are what it gives for the original inputs.</summary>
internal sealed record TabCell(string Words, double? Number, CellStyle Style, string? Formula = null)
{
    /// <summary>The most that its formula may come to say, which its row leaves room for.</summary>
    public string? Longest { get; init; }

    public static TabCell Of(Text text, Look look = Look.Plain, Align align = Align.Left) =>
        new(text.ToString(), null, new(look, align));

    public static TabCell Of(double number, string format = CellStyle.General, Look look = Look.Plain) =>
        new("", number, new(look, Align.Right, format));

    /// <summary>The same cell, calculated by a formula; by none where that is null.</summary>
    public TabCell By(string? formula) => this with { Formula = formula };
}
