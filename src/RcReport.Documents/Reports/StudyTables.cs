using RcReport.Documents.Drawing;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Studies;

namespace RcReport.Documents.Reports;

/// <summary>A study as a table, with what each of its numbered results is.</summary>
internal sealed class StudyTables(Phrasebook words, StudyResult result)
{
    /// <summary>With more values than this, the last key gets no shades of its own in a chart.</summary>
    private const int MostSeries = 4;

    /// <summary>A key of the project file, in words where the language has them.</summary>
    public Text Key(string path) =>
        words.Optional($"keys.{string.Join('_', path.Split('.').Where(part => !part.All(char.IsDigit)))}") ?? path;

    public Text Value(string written) => words.Optional($"keywords.{(written == "[]" ? "none" : written)}") ?? written;

    public Table Legend() =>
        new(
            [words.Column("result", Align.Centre), words.Column("step"), words.Column("step_id")],
            [.. result.Columns.Select((column, i) => (IReadOnlyList<Cell>)[Number(i), Label(column), column.Id])]
        );

    public Text Title(int index) =>
        Number(index)
        + " "
        + Label(result.Columns[index])
        + (result.Columns[index].Unit == Unit.None ? Text.Empty : ", " + Numbers.Of(result.Columns[index].Unit));

    public Table Results(bool byId)
    {
        Text Heading(StudyColumn column, int i) =>
            byId
                ? $"{column.Id} {column.Unit.Symbol}"
                : Number(i)
                    + "\n"
                    + (column.Step is { } step ? StepBlocks.Heading(step, step.Symbol) : words["columns.ratio"]);
        Cell Of(StudyColumn column, StudyValue value) =>
            value.Value is not { } known
                ? "–"
                : words.Numbers.In(known, column.Unit)
                    + (
                        value.Difference is { } share
                            ? ((Text)$"\n{words.Numbers.Change(share, 1)}").With(Emphasis.Quiet)
                            : Text.Empty
                    );
        return new(
            [
                .. result.Study.Keys.Select(key => new Column(Key(key).Capitalised())),
                .. result.Columns.Select((column, i) => new Column(Heading(column, i), Align.Right)),
                words.Column("verdict", Align.Centre),
            ],
            [
                .. result.Rows.Select(row =>
                    (IReadOnlyList<Cell>)
                        [
                            .. row.Values.Select(value => (Cell)Value(value)),
                            .. result.Columns.Zip(row.Results, Of),
                            new(Text.Empty) { Verdict = words.Labels.Of(row.Status) },
                        ]
                ),
            ]
        )
        {
            KeyColumns = result.Study.Keys.Count,
        };
    }

    public List<Bar> Bars(int index)
    {
        var isGrouped = result.Study is { Keys.Count: > 1, LastCount: <= MostSeries };
        return
        [
            .. result.Rows.Select(
                (row, i) =>
                    new Bar(
                        Text.Join(", ", row.Values.SkipLast(isGrouped ? 1 : 0).Select(Value)),
                        row.Results[index].Value / result.Columns[index].Unit.Scale,
                        isGrouped ? i % result.Study.LastCount : 0,
                        isGrouped ? Value(row.Values[^1]) : Text.Empty
                    )
            ),
        ];
    }

    private Text Number(int index) => "(" + words.Of(index + 1) + ")";

    private Text Label(StudyColumn column) =>
        column.Step is { } step
            ? words.Labels.Of(step, column.HasOneRow) + words.Labels.Where(step.Group, " (", ")", withPart: true)
        : column.Check is { } check ? words["sheet.ratio_of", check]
        : words["sheet.member_ratio"];
}
