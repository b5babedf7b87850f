using static RcReport.Documents.Formats.Xlsx.CellFormulas;

namespace RcReport.Documents.Formats.Xlsx;

/// <summary>The colour of a verdict or a warning.</summary>
internal enum Tone
{
    Good,
    Doubtful,
    Bad,
}

/// <summary>Words that give a cell a colour while it says them.</summary>
internal sealed record TonedWords(string Words, Tone Tone);

/// <summary>
/// The cells that give verdicts and warnings. Formulas hold silent branches, so no verdict reads as a pass once
/// anything has changed. A condition is the text of a formula that is true or false.
/// </summary>
internal sealed class Signals(Phrasebook words)
{
    private const string Blank = "\"\"";

    private readonly string indicative = words["workbook.indicative"].ToString();
    private readonly string indicativeFailure = words["workbook.indicative_failure"].ToString();
    private readonly string stale = words["workbook.stale"].ToString();
    private readonly string doubtful = words["workbook.doubtful"].ToString();
    private readonly string edited = words["workbook.edited"].ToString();

    public IEnumerable<TonedWords> Tones =>
        [
            new(WordFor(Status.Pass), Tone.Good),
            new(WordFor(Status.Incomplete), Tone.Doubtful),
            new(WordFor(Status.Accepted), Tone.Doubtful),
            new(WordFor(Status.Fail), Tone.Bad),
            new(indicative, Tone.Doubtful),
            new(indicativeFailure, Tone.Bad),
            new(doubtful, Tone.Doubtful),
            new(edited, Tone.Doubtful),
            new(stale, Tone.Bad),
        ];

    /// <summary>A verdict, which is only indicative after a change. The original is null where nothing is checked.</summary>
    public TabCell Verdict(Status? original, string isChanged, string fails)
    {
        var word = original is { } status ? WordFor(status) : "–";
        var unchanged = original == Status.Fail ? Quoted(word) : If(fails, Quoted(WordFor(Status.Fail)), Quoted(word));
        var changed = If(fails, Quoted(indicativeFailure), Quoted(indicative));
        return Signal(word, If(isChanged, changed, unchanged)) with { Longest = indicativeFailure };
    }

    /// <summary>The mark of an input that the reader has changed.</summary>
    public TabCell Edited(string isEdited) => Signal("", If(isEdited, Quoted(edited), Blank));

    /// <summary>The mark of a fixed value. It may rest on more than it is known to, so any other change leaves it in doubt.</summary>
    public TabCell Staleness(string isChanged, string? isStale = null)
    {
        var doubt = If(isChanged, Quoted(doubtful), Blank);
        return Signal("", isStale is null ? doubt : If(isStale, Quoted(stale), doubt));
    }

    /// <summary>What follows from a branch, until something changes: "none needed" reads as a pass too.</summary>
    public TabCell Branch(Text outcome, string isChanged, string goesOtherWay)
    {
        var sameWay = If(isChanged, Quoted(doubtful), Quoted(outcome.ToString()));
        return TabCell.Of(outcome, Look.Fixed, Align.Centre).By(If(goesOtherWay, Quoted(stale), sameWay));
    }

    /// <summary>Adds a line that is blank until something changes.</summary>
    public void AddWarning(Tab tab, string isChanged)
    {
        var warning = words["workbook.changed"].ToString();
        var cell = TabCell.Of("", Look.Alarm).By(If(isChanged, Quoted(warning), Blank));
        tab.AddAcross(cell with { Longest = warning });
    }

    private static string If(string condition, string then, string otherwise) => $"IF({condition},{then},{otherwise})";

    private static TabCell Signal(string original, string formula) =>
        TabCell.Of(original, Look.Bold, Align.Centre).By(formula);

    private string WordFor(Status status) => words.Labels.Of(status).Word.ToString();
}
