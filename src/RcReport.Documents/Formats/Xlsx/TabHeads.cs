namespace RcReport.Documents.Formats.Xlsx;

/// <summary>Starts tabs: each with a name that a spreadsheet accepts and no other has, and with the title block.</summary>
internal sealed class TabHeads(Phrasebook words, TitleBlock title)
{
    private const int MaximumNameLength = 31;

    // Excel keeps this name for itself.
    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase) { "History" };

    /// <summary>A new tab, with columns of these widths in characters.</summary>
    public Tab Start(string name, Text heading, params double[] widths)
    {
        var number = Field("number", title.Number);
        var revision = Field("revision", title.Revision);
        var titleBlock = Text.Join("   |   ", [title.Project, title.Firm ?? "", number, revision, title.Date]);

        var tab = new Tab(TakeName(name), widths);
        tab.AddAcross(TabCell.Of(heading, Look.Title));
        tab.AddAcross(TabCell.Of(titleBlock, Look.Quiet));
        if (title.Watermark is { } watermark)
        {
            tab.AddAcross(TabCell.Of(watermark, Look.Alarm));
        }

        return tab;
    }

    private static bool IsForbidden(char letter) =>
        char.IsControl(letter)
        || char.IsSurrogate(letter)
        || letter >= '\uFFFE'
        || @"[]:*?/\".Contains(letter, StringComparison.Ordinal);

    /// <summary>A name with an ending, cut short to leave room for it.</summary>
    private static string Fitted(string name, string ending)
    {
        var start = name[..Math.Min(name.Length, MaximumNameLength - ending.Length)].Trim('\'', ' ');
        return (start.Length > 0 ? start : "-") + ending;
    }

    private Text Field(string key, string? value) => value is null ? Text.Empty : $"{words[$"frame.{key}"]}: {value}";

    private string TakeName(string wanted)
    {
        // A spreadsheet reads _x0041_ as the letter A.
        var allowed = string.Concat(wanted.Select(letter => IsForbidden(letter) ? '-' : letter));
        var safe = allowed.Replace("_x", "-x", StringComparison.Ordinal);

        var name = Fitted(safe, ending: "");
        for (var count = 2; taken.Contains(name); count++)
        {
            name = Fitted(safe, FormattableString.Invariant($" ({count})"));
        }

        taken.Add(name);
        return name;
    }
}
