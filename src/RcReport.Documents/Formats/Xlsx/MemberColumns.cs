namespace RcReport.Documents.Formats.Xlsx;

/// <summary>The columns of a member's tab. The hidden ones follow what the reader has changed.</summary>
internal static class MemberColumns
{
    public const char Label = 'A';
    public const char Symbol = 'B';
    public const char Expression = 'C';
    public const char Value = 'D';
    public const char Relation = 'E';
    public const char Limit = 'F';
    public const char UnitName = 'G';
    public const char Ratio = 'H';
    public const char Outcome = 'I';
    public const char Citation = 'J';

    /// <summary>Whether the row is given, calculated, solved, a check, and so on.</summary>
    public const char Nature = 'K';

    /// <summary>The value as the program calculated it.</summary>
    public const char Original = 'L';
    public const char Id = 'M';

    /// <summary>Hidden: 1 where the row's own number is not the original.</summary>
    public const char Differs = 'N';

    /// <summary>Hidden: 1 where the row differs, or anything does that it is known to rest on.</summary>
    public const char Affected = 'O';

    /// <summary>Hidden: 1 where a check does not hold.</summary>
    public const char Fails = 'P';

    /// <summary>Hidden: 1 where a decision does not hold.</summary>
    public const char Denied = 'Q';

    /// <summary>The cell that holds the number of rows that differ.</summary>
    public const string ChangeCount = "$N$1";

    /// <summary>The condition, on the member's own tab, that a value is not the original.</summary>
    public const string IsChangedHere = $"{ChangeCount}>0";

    /// <summary>From A to Q, in characters.</summary>
    public static double[] Widths => [40, 14, 32, 11, 3, 11, 9, 7, 26, 17, 20, 12, 0, 0, 0, 0, 0];

    /// <summary>From A to M.</summary>
    public static Column[] Headings(Phrasebook words) =>
        [
            words.Column("step"),
            words.Column("symbol"),
            new(words["workbook.expression"]),
            words.Column("value", Align.Right),
            new(""),
            words.Column("limit", Align.Right),
            new(words["workbook.unit"], Align.Centre),
            words.Column("ratio", Align.Right),
            words.Column("verdict", Align.Centre),
            words.Column("source"),
            new(words["workbook.kind"]),
            new(words["workbook.original"], Align.Right),
            words.Column("step_id"),
        ];
}
