using RcReport.Engine.Loads;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Laboratory;

namespace RcReport.Documents.Members.Common;

/// <summary>The tables that every kind of member has.</summary>
internal sealed class MemberTables(Phrasebook words, MemberResult result, StepBlocks steps)
{
    private readonly Labels labels = words.Labels;

    private string Edition => result.Identity.Code.Name;

    public Banner Banner() =>
        new(
            labels.VerdictOf(result),
            [
                result is TestResult or SpecimenResult
                    ? words[result is TestResult test ? $"tests.{test.Kind}" : "sheet.specimen", Edition]
                    : words[
                        result.Designs.Any(design => design.Beam.LeavesBarsOpen) ? "sheet.designed" : "sheet.checked",
                        Edition
                    ],
                result.Governing is not { } governing || (result is TestResult && governing.Holds)
                    ? Text.Empty
                    : words[
                        governing.Holds ? "sheet.governs" : "sheet.worst",
                        governing,
                        words.Numbers.Ratio(governing)
                    ],
            ]
        );

    /// <summary>Every check that fails, and of each other kind the one that comes closest. Strength and deflection lead.</summary>
    public Table? Checks(Func<Check, bool>? isShown = null)
    {
        var shown = result
            .Checks.Where(check => !check.Holds || isShown?.Invoke(check) != false)
            .GroupBy(check => (check.Group.Family, check.Name, check.IsUtilisation ? check.Group.Tension : null))
            .SelectMany(kind => kind.Where(check => !check.Holds).DefaultIfEmpty(Worksheet.Governing(kind)!))
            .OrderBy(check => (check.Holds, !check.IsUtilisation))
            .ToList();
        return shown.Count == 0
            ? null
            : new(
                [
                    words.Column("check"),
                    words.Column("where"),
                    words.Column("value", Align.Right),
                    new(Text.Empty, Align.Centre),
                    words.Column("limit"),
                    words.Column("ratio", Align.Right),
                    words.Column("verdict", Align.Centre),
                    words.Column("source", Align.Right),
                ],
                [
                    .. shown.Select(check =>
                    {
                        var (left, relation, right) = StepBlocks.Sides(check, words.Numbers.Shown(check.Unit));
                        var ratio = (Text)words.Numbers.Ratio(check);
                        Cell[] cells =
                        [
                            labels.Of(check),
                            labels.Where(check.Group, withPart: result.Parts.Count > 1),
                            (
                                left is { Symbol: { } symbol } && left.Unit == Unit.None
                                    ? Text.Symbol(symbol) + "\u00A0=\u00A0"
                                    : Text.Empty
                            ) + words.Numbers.WithUnit(left.Number, left.Unit),
                            relation.ToString(),
                            words.Numbers.WithUnit(right.Number, right.Unit),
                            check == result.Governing ? ratio.With(Emphasis.Bold) : ratio,
                            new(Text.Empty) { Verdict = labels.VerdictOf(check) },
                            labels.Of(check.Source, Edition).With(Emphasis.Quiet),
                        ];
                        return Array.ConvertAll(cells, cell => cell with { Origin = check.Id });
                    }),
                ]
            );
    }

    /// <summary>With <paramref name="asGiven"/>, only what was given: nothing that a student has to work out.</summary>
    public Table? Loads(bool asGiven = false) =>
        result.LoadRows.Count == 0
            ? null
            : new(
                [
                    words.Column("load"),
                    words.Column("case", Align.Centre),
                    words.Column("where"),
                    words.Column("value"),
                ],
                [
                    .. result.LoadRows.Select(row =>
                        (IReadOnlyList<Cell>)
                            [
                                words.Of(row.Name).Capitalised(),
                                row.Case.ToString(),
                                Places(row),
                                Text.Join(
                                    ";\u00A0 ",
                                    (
                                        asGiven
                                            ? row.Values.SelectMany(Givens).Distinct().Select(Described)
                                            : row.Values.Select(Named)
                                    ).Concat(row.Positions.Select(Position))
                                )
                                    is { IsEmpty: false } values
                                    ? values
                                    : words["sheet.to_be_found"],
                            ]
                    ),
                ]
            );

    /// <summary>The layers of floor build-ups. Every other given value of a load stands in the table of loads.</summary>
    public IEnumerable<Block> LoadData()
    {
        var tabled = result
            .LoadRows.SelectMany(row => row.Values.Concat(row.Positions))
            .Select(step => step.Symbol)
            .ToHashSet();
        return steps
            .Data(result.Book.Family("loads"))
            .OfType<DataGrid>()
            .Select(grid => new DataGrid([.. grid.Items.Where(item => !tabled.Contains(item.Value.Symbol!))]))
            .Where(grid => grid.Items.Count > 0);
    }

    public Text Combinations() =>
        result.Combinations is not { } combinations
            ? Text.Empty
            : words[
                "sheet.combinations",
                Text.Join(
                    ";\u00A0 ",
                    combinations
                        .All.Select(one => words.Of(one).ToString().Replace(' ', '\u00A0'))
                        .Select(text => (Text)text)
                ),
                labels.Of(combinations.Source, Edition)
            ];

    private static IEnumerable<Step> Givens(Step step) =>
        step.Group.Family != "loads" ? []
        : step.Kind == StepKind.Formula ? step.Uses.SelectMany(Givens)
        : [step];

    private Text Described(Step step) =>
        (
            step.Name is "thickness" or "gamma" or "q"
            && step.Symbol.Contains('_', StringComparison.Ordinal)
            && step.Row is { } layer
                ? words.Of(layer) + " "
            : step.Name is "width" or "panel" ? labels.Of(step, withRow: false) + " "
            : Text.Empty
        ) + Named(step);

    private Text Named(Step step) =>
        Text.Symbol(step.Symbol)
        + "\u00A0=\u00A0"
        + words.Numbers.WithUnit(step.Printed, step.Unit)
        + (
            step.Typed is { } typed ? ((Text)$" ({typed})").With(Emphasis.Quiet)
            : steps.Converted(step) is { } other
                ? (" (" + words.Numbers.WithUnit(other.Number, other.Unit) + ")").With(Emphasis.Quiet)
            : Text.Empty
        );

    private Text Position(Step step) => words[$"sheet.position_{step.Name}", Named(step)];

    private Text Places(LoadRow row) =>
        row.Where is IReadOnlyList<Place> { Count: > 1 } places
        && places[0].Kind == PlaceKind.Span
        && places.Count == ((Beam)result.Identity).Line!.Spans.Count
            ? words["sheet.all_spans"]
            : words.Of(row.Where);
}
