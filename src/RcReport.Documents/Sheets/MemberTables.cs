using RcReport.Engine.Analysis;

namespace RcReport.Documents.Sheets;

/// <summary>The tables of one member, apart from those of its reinforcement.</summary>
internal sealed class MemberTables(Wording words, BeamResult result, StepBlocks steps)
{
    private readonly Labels labels = words.Labels;

    private string Edition => result.Beam.Code.Name;

    public Banner Banner() => new(
        labels.Of(result.Status),
        [words[result.IsDesigned ? "sheet.designed" : "sheet.checked", Edition], words[result.Governing.Holds ? "sheet.governs" : "sheet.worst", result.Governing, words.Numbers.Ratio(result.Governing)]]);

    /// <summary>Every check that fails, and of each other kind the one that comes closest. Strength and deflection lead.</summary>
    public Table Checks()
    {
        var shown = result.Book.Checks.GroupBy(check => (check.Group.Family, check.Name, check.IsUtilisation ? check.Group.Tension : null))
            .SelectMany(kind => kind.Where(check => !check.Holds).DefaultIfEmpty(Worksheet.Governing(kind)!)).OrderBy(check => (check.Holds, !check.IsUtilisation));
        return new(
            [Column("check"), Column("where"), Column("value", Align.Right), new(Text.Empty, Align.Centre), Column("limit"), Column("ratio", Align.Right), Column("verdict", Align.Centre), Column("source", Align.Right)],
            [.. shown.Select(check =>
            {
                var (left, relation, right) = StepBlocks.Sides(check);
                var ratio = (Text)words.Numbers.Ratio(check);
                return (IReadOnlyList<Cell>)
                [
                    labels.Of(check), labels.Where(check.Group),
                    (left is { Symbol: { } symbol } && left.Unit == Unit.None ? Text.Symbol(symbol) + "\u00A0=\u00A0" : Text.Empty) + words.Numbers.WithUnit(left.Number, left.Unit), relation.ToString(), words.Numbers.WithUnit(right.Number, right.Unit),
                    check == result.Governing ? ratio.With(Emphasis.Bold) : ratio, new(Text.Empty) { Verdict = labels.VerdictOf(check) }, labels.Of(check.Source, Edition).With(Emphasis.Quiet),
                ];
            })]);
    }

    public Table? Loads() => result.Line?.Analysis.Loads.Rows is not { } rows ? null : new(
        [Column("load"), Column("case", Align.Centre), Column("where"), Column("value")],
        [.. rows.Select(row => (IReadOnlyList<Cell>)
        [
            words.Of(row.Name).Capitalised(), row.Case.ToString(), Places(row), Text.Join(";\u00A0 ", row.Values.Select(Named).Concat(row.Positions.Select(Position))),
        ])]);

    /// <summary>The layers of floor build-ups. Every other given value of a load stands in the table of loads.</summary>
    public IEnumerable<Block> LoadData()
    {
        var tabled = result.Line!.Analysis.Loads.Rows.SelectMany(row => row.Values.Concat(row.Positions)).Select(step => step.Symbol).ToHashSet();
        return steps.Data(Groups("loads")).OfType<DataGrid>().Select(grid => new DataGrid([.. grid.Items.Where(item => !tabled.Contains(item.Value.Symbol!))])).Where(grid => grid.Items.Count > 0);
    }

    public Text Supports() => words["sheet.supports", Text.Join("; ", result.Beam.Line?.Supports.Select((support, i) =>
        words.Of(i + 1) + "\u00A0" + words[$"supports.{support.Kind}"] + (support.OnGirder ? words["supports.on_girder"] : Text.Empty)) ?? [])];

    public Text Combinations() => result.Prepared.Demand.Combinations is not { } combinations ? Text.Empty
        : words["sheet.combinations", Text.Join(";\u00A0 ", combinations.All.Select(one => words.Of(one).ToString().Replace(' ', '\u00A0')).Select(text => (Text)text)), labels.Of(combinations.Source, Edition)];

    /// <summary>The reactions that statics gives; those of a second support only where they differ.</summary>
    public IEnumerable<Block> ReactionWorking() => steps.Working(Groups("reaction")).OfType<StepLine>().Where(line => line.Result.Formula is not null)
        .DistinctBy(line => PlainFormula.Write(line.Result.Formula!));

    /// <summary>By support and load case, with their sums beside the sums of the loads.</summary>
    public Table Reactions()
    {
        var groups = Groups("reaction").Where(group => !result.Beam.Line!.Supports[group.Place.Index].IsFree).ToList();
        var table = steps.Compare(groups, groups.SelectMany(group => group.Steps.Select(step => step.Id[group.IdOf("").Length..])).Distinct().OrderBy(name => name.StartsWith('M')));
        IReadOnlyList<Cell> Sum(string name) => Groups("equilibrium").Single().Steps.Where(step => step.Name == name).ToList() is var sums
            ? [labels.Of(sums[0], withRow: false) + " " + Text.Symbol(name), .. sums.Select(steps.Number), .. Enumerable.Repeat((Cell)"", table.Columns.Count - sums.Count - 1)]
            : [];
        return table with { Rows = [.. table.Rows, Sum("SigmaR"), Sum("SigmaW")] };
    }

    /// <summary>The forces as typed, one row for each section and load case.</summary>
    public Table Forces()
    {
        string[] names = ["M", "V", "T", "N", "Vg"];
        var all = Groups("forces").SelectMany(group => group.Steps).ToList();
        var columns = names.Select(name => all.Find(step => step.Name == name)).OfType<Step>().ToList();
        return new(
            [Column("where"), Column("case"), .. columns.Select(step => new Column(StepBlocks.Heading(step), Align.Right))],
            [.. all.GroupBy(step => (step.Group.Place, step.Row)).Select(row => (IReadOnlyList<Cell>)
            [
                words.Of(row.Key.Place).Capitalised(), words.Of(row.Key.Row ?? new("sheet.factored")),
                .. columns.Select(column => (Cell)(Text.Join("; ", row.Where(step => step.Name == column.Name).Select(Typed)) is { IsEmpty: false } text ? text : "–")),
            ])]);
    }

    public Table? References() => result.References.Count == 0 ? null : new(
        [Column("step"), Column("step_id"), Column("ours", Align.Right), Column("theirs", Align.Right), Column("difference", Align.Right)],
        [.. result.References.Select(reference => (IReadOnlyList<Cell>)
        [
            labels.Of(reference.Step), reference.Step.Id, words.Numbers.WithUnit(reference.Step.Print(5), reference.Step.Unit),
            words.Numbers.WithUnit(PrintedNumber.Of(reference.Value / reference.Step.Unit.Scale, 6), reference.Step.Unit),
            reference.Difference is { } share ? words.Numbers.Fixed(Math.Round(100 * share, 2) + 0.0, 2) + "\u00A0%" : "–",
        ])]);

    private IEnumerable<Group> Groups(string family) => result.Book.Groups.Where(group => group.Family == family);

    private Column Column(string key, Align align = Align.Left) => new(words[$"columns.{key}"], align);

    private Text Typed(Step step) => words.Numbers.Of(step.Printed) + (step.Typed is { } typed ? ((Text)$" ({typed})").With(Emphasis.Quiet) : Text.Empty);

    private Text Named(Step step) =>
        Text.Symbol(step.Symbol) + "\u00A0=\u00A0" + words.Numbers.WithUnit(step.Printed, step.Unit) + (step.Typed is { } typed ? ((Text)$" ({typed})").With(Emphasis.Quiet) : Text.Empty);

    private Text Position(Step step) => words[$"sheet.position_{step.Name}", Named(step)];

    private Text Places(LoadRow row) => row.Places.Count == result.Beam.Line!.Spans.Count && row.Places.Count > 1 && row.Places[0].Kind == PlaceKind.Span
        ? words["sheet.all_spans"]
        : words.Of(row.Places);
}
