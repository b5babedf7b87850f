using RcReport.Engine.Members.Common;

namespace RcReport.Documents.Members.Common;

/// <summary>The parts of a worked problem: what is given, what is asked, the answers, and the symbols.</summary>
internal sealed class LessonBlocks(Phrasebook words, MemberResult result, StepBlocks steps, PresenterList presenters)
{
    private readonly LessonAnswers answers = new(words, presenters);

    /// <summary>The statement of what is given.</summary>
    public List<Block> Givens(LessonGivens givens)
    {
        var all = givens.Data.SelectMany(group => group.Steps).ToList();
        var blocks = steps.Grid(all.Where(step => step.Kind is StepKind.Given or StepKind.Assumed));
        foreach (var step in all.Where(IsStatedWithTheData))
        {
            blocks.AddRange(steps.Of(step));
        }

        blocks.Add(new BulletList(givens.Notes));
        foreach (var remark in givens.Remarks.SelectMany(group => group.Entries.OfType<Remark>()))
        {
            blocks.Add(new Paragraph(words.Of(remark.Text)));
        }

        return blocks;
    }

    /// <summary>The list of what is to be found.</summary>
    public BulletList Asked()
    {
        List<Text> items = [];
        foreach (var answer in answers.AskedOf(result))
        {
            items.Add(answer.Step is { } step ? NameOf(step) : words[$"lesson.ask_{answer.Id}"]);
        }

        return new(items);
    }

    /// <summary>Each thing that was asked, beside its answer.</summary>
    public Table Answers()
    {
        List<Cell[]> rows = [];
        foreach (var answer in answers.AskedOf(result))
        {
            var step = answer.Step;
            var value = answers.ValueOf(result, answer);
            if (step is not null && step.Unit != Unit.None)
            {
                value += "\u00A0" + Numbers.Of(step.Unit);
            }

            rows.Add([step is null ? words[$"lesson.{answer.Id}"] : NameOf(step), value.With(Emphasis.Bold)]);
        }

        return new([words.Column("asked"), words.Column("answer")], rows);
    }

    /// <summary>The symbols printed so far, with their meanings, in two columns: Latin letters first, and then Greek.</summary>
    public Table Symbols()
    {
        var entries = steps
            .Printed.GroupBy(step => step.BaseSymbol)
            .OrderBy(symbol => (IsGreek(symbol.Key), symbol.Key.ToLowerInvariant()))
            .Select(symbol => new Cell[] { Text.Symbol(symbol.Key), MeaningsOf(symbol) })
            .ToList();

        var half = (entries.Count + 1) / 2;
        List<Cell[]> rows = [];
        for (var i = 0; i < half; i++)
        {
            var right = entries.ElementAtOrDefault(i + half) ?? ["", ""];
            rows.Add([.. entries[i], .. right]);
        }

        return new(
            [words.Column("symbol"), words.Column("meaning"), words.Column("symbol"), words.Column("meaning")],
            rows
        );
    }

    /// <summary>A factor from a table, and a strength that tests give, are data to a student.</summary>
    private static bool IsStatedWithTheData(Step step) =>
        step
            is { Name: "factor", Kind: StepKind.Lookup }
                or { Name: "fc", Kind: StepKind.Solved, Group.Family: "concrete" };

    private bool IsGreek(string symbol) => Mathematics.Symbols.ToTex(symbol, words).StartsWith('\\');

    private Text MeaningsOf(IEnumerable<Step> sameSymbol) =>
        Text.Join("; ", sameSymbol.Select(MeaningOf).DistinctBy(meaning => meaning.ToString()));

    private Text MeaningOf(Step step)
    {
        var label = words.Labels.Of(step, withRow: false);
        return step.Unit == Unit.None ? label : label + ", " + Numbers.Of(step.Unit);
    }

    private Text NameOf(Step step)
    {
        var name = words.Labels.Of(step) + " " + Text.Symbol(step.Symbol);
        var isOfWholeMember = string.IsNullOrEmpty(step.Group.At?.Id) && step.Group.Book.Part is null;
        if (isOfWholeMember)
        {
            return name;
        }

        return name + words.Labels.Where(step.Group, " (", ")", withPart: true).With(Emphasis.Quiet);
    }
}
