using RcReport.Documents.Drawing;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Studies;

namespace RcReport.Documents.Reports;

/// <summary>A study as a table, with what each of its numbered results is.</summary>
internal sealed class StudyTables(Phrasebook words, StudyResult result)
{
    /// <summary>With more values than this, the last key gets no shades of its own in a chart.</summary>
    private const int MaximumSeries = 4;

    /// <summary>A key of the project file, in words where the language has them.</summary>
    public Text Key(string path)
    {
        var withoutPositions = path.Split('.').Where(part => !part.All(char.IsDigit));
        return words.Optional($"keys.{string.Join('_', withoutPositions)}") ?? path;
    }

    /// <summary>A value of the project file, in words where the language has them.</summary>
    public Text Value(string written)
    {
        var keyword = written == "[]" ? "none" : written;
        return words.Optional($"keywords.{keyword}") ?? written;
    }

    /// <summary>What each numbered result is.</summary>
    public Table Legend()
    {
        List<Cell[]> rows = [];
        foreach (var (i, column) in result.Columns.Index())
        {
            rows.Add([Number(i), Label(column), column.Id]);
        }

        return new([words.Column("result", Align.Centre), words.Column("step"), words.Column("step_id")], rows);
    }

    /// <summary>The title of one result's chart.</summary>
    public Text Title(int index)
    {
        var column = result.Columns[index];
        var title = Number(index) + " " + Label(column);
        return column.Unit == Unit.None ? title : title + ", " + Numbers.Of(column.Unit);
    }

    /// <summary>A row for each variant. A terminal heads the results by id, and a report by number and symbol.</summary>
    public Table Results(bool byId)
    {
        var columns = result.Study.Keys.Select(key => new Column(Key(key).Capitalised())).ToList();
        foreach (var (i, column) in result.Columns.Index())
        {
            var heading = byId ? $"{column.Id} {column.Unit.Symbol}" : Number(i) + "\n" + SymbolOf(column);
            columns.Add(new(heading, Align.Right));
        }

        columns.Add(words.Column("verdict", Align.Centre));

        List<Cell[]> rows = [];
        foreach (var variant in result.Rows)
        {
            var verdict = new Cell(Text.Empty) { Verdict = words.Labels.Of(variant.Status) };
            rows.Add([.. variant.Values.Select(Value), .. result.Columns.Zip(variant.Results, ResultOf), verdict]);
        }

        return new(columns, rows) { KeyColumns = result.Study.Keys.Count };
    }

    /// <summary>One result of every variant. Where the last key has few values, each has a shade of its own.</summary>
    public List<Bar> Bars(int index)
    {
        var isShaded = result.Study is { Keys.Count: > 1, ValuesOfLastKey: <= MaximumSeries };
        List<Bar> bars = [];
        foreach (var (i, variant) in result.Rows.Index())
        {
            var height = variant.Results[index].Value / result.Columns[index].Unit.Scale;
            var values = variant.Values.Select(Value).ToList();
            bars.Add(
                isShaded
                    ? new(Text.Join(", ", values[..^1]), height, i % result.Study.ValuesOfLastKey, values[^1])
                    : new(Text.Join(", ", values), height, 0, Text.Empty)
            );
        }

        return bars;
    }

    private Text Number(int index) => "(" + words.Of(index + 1) + ")";

    private Text SymbolOf(StudyColumn column) =>
        column.Step is { } step ? StepBlocks.Heading(step, step.Symbol) : words["columns.ratio"];

    /// <summary>A value, and beneath it how far it is from its baseline.</summary>
    private Text ResultOf(StudyColumn column, StudyValue value)
    {
        if (value.Value is not { } known)
        {
            return "–";
        }

        var number = words.Numbers.In(known, column.Unit);
        if (value.Difference is not { } share)
        {
            return number;
        }

        return number + ((Text)$"\n{words.Numbers.Change(share, 1)}").With(Emphasis.Quiet);
    }

    private Text Label(StudyColumn column)
    {
        if (column.Step is { } step)
        {
            return words.Labels.Of(step, column.HasOneRow) + words.Labels.Where(step.Group, " (", ")", withPart: true);
        }

        return column.Check is { } check ? words["sheet.ratio_of", check] : words["sheet.member_ratio"];
    }
}
