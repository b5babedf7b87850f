using static RcReport.Documents.Formats.Xlsx.CellFormulas;

namespace RcReport.Documents.Formats.Xlsx;

internal enum Tone
{
    Good,
    Doubtful,
    Bad,
}

/// <summary>
/// The cells that give verdicts and warnings. Formulas hold silent branches, so no verdict reads as a pass once anything has changed.
/// A condition is the text of a formula that is true or false.
/// </summary>
internal sealed class Signals(Phrasebook words)
{
    private readonly string indicative = words["workbook.indicative"].ToString();
    private readonly string failure = words["workbook.indicative_failure"].ToString();
    private readonly string stale = words["workbook.stale"].ToString();
    private readonly string doubtful = words["workbook.doubtful"].ToString();
    private readonly string edited = words["workbook.edited"].ToString();

    public IEnumerable<(string Words, Tone Tone)> Tones =>
        [
            (Word(Status.Pass), Tone.Good),
            (Word(Status.Incomplete), Tone.Doubtful),
            (Word(Status.Fail), Tone.Bad),
            (indicative, Tone.Doubtful),
            (failure, Tone.Bad),
            (doubtful, Tone.Doubtful),
            (edited, Tone.Doubtful),
            (stale, Tone.Bad),
        ];

    /// <summary><paramref name="original"/> is null where nothing is checked.</summary>
    public GridCell Verdict(Status? original, string isChanged, string fails)
    {
        var word = original is { } status ? Word(status) : "–";
        var unchanged =
            original == Status.Fail ? Quoted(word) : $"IF({fails},{Quoted(Word(Status.Fail))},{Quoted(word)})";
        return Signal(word, $"IF({isChanged},IF({fails},{Quoted(failure)},{Quoted(indicative)}),{unchanged})") with
        {
            Longest = failure,
        };
    }

    public GridCell Edited(string isEdited) => Signal("", $"IF({isEdited},{Quoted(edited)},\"\")");

    /// <summary>A fixed value may rest on more than it is known to, so any other change leaves it in doubt.</summary>
    public GridCell Staleness(string isChanged, string? isStale = null)
    {
        var doubt = $"IF({isChanged},{Quoted(doubtful)},\"\")";
        return Signal("", isStale is null ? doubt : $"IF({isStale},{Quoted(stale)},{doubt})");
    }

    /// <summary>What follows from a branch, until something changes: "none needed" reads as a pass too.</summary>
    public GridCell Branch(Text outcome, string isChanged, string isOther) =>
        GridCell.Of(outcome, Look.Fixed, Align.Centre) with
        {
            Formula = $"IF({isOther},{Quoted(stale)},IF({isChanged},{Quoted(doubtful)},{Quoted(outcome.ToString())}))",
        };

    /// <summary>Adds a line that is blank until something changes.</summary>
    public void AddWarning(Grid grid, string isChanged)
    {
        var warning = words["workbook.changed"].ToString();
        grid.AddAcross(
            GridCell.Of("", Look.Alarm) with
            {
                Formula = $"IF({isChanged},{Quoted(warning)},\"\")",
                Longest = warning,
            }
        );
    }

    private static GridCell Signal(string original, string formula) =>
        GridCell.Of(original, Look.Bold, Align.Centre) with
        {
            Formula = formula,
        };

    private string Word(Status status) => words.Labels.Of(status).Word.ToString();
}
