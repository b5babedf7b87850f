using RcReport.Documents.Layout;
using RcReport.Documents.Members.Columns.Facts;
using RcReport.Documents.Members.Columns.Figures;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Columns;

namespace RcReport.Documents.Members.Columns;

/// <summary>The tables that one checked column is built from.</summary>
internal sealed class ColumnSchedules(Typesetter typesetter, ColumnResult result) : ISchedules
{
    private readonly Phrasebook words = typesetter.Words;

    public int ZoneCount => 1;

    /// <summary>The column schedule of this column alone.</summary>
    public StoreySchedule Alone => new(typesetter, [new(result.Title, Text.Empty, result)]);

    /// <summary>Which columns of its type the lengths are for; empty where they are for all.</summary>
    public Text Places => Text.Join("; ", result.Column.Places.Select(words.Of));

    public Table? Sections() => Alone.InWords();

    public IReadOnlyList<BendingList> BendingLists() => [new(Places, new ColumnBarList(typesetter, result).InWords())];

    /// <summary>What heads its sheet: the section, the elevation, and the steel and the quantities in words.</summary>
    public Table Drawing()
    {
        const double SmallSection = 84;
        var ties = BuiltTies.Of(result);
        var hasTwoSections = ties.HaveTwoSections;
        var sections = ColumnSections.Fitted(
            typesetter,
            result.Column,
            hasTwoSections ? SmallSection : ColumnSections.UsualSize
        );
        var section = sections.Cage(ties.End);
        if (hasTwoSections)
        {
            section = Stacked(section, sections.Cage(ties.Middle, hasAxes: false));
        }

        Column[] columns =
        [
            new(words[hasTwoSections ? "schedule.two_sections" : "schedule.section"], Align.Centre),
            new(words["drawing.column_elevation"], Align.Centre),
            new(result.Title + ", " + new SteelNames(words, result).Section),
        ];
        var elevation = new ColumnElevation(typesetter, result).Draw();
        Cell[] cells = [new(Text.Empty) { Drawing = section }, new(Text.Empty) { Drawing = elevation }, InWords()];
        return new(columns, [cells]) { IsBoxed = true };
    }

    private static Illustration Stacked(Illustration upper, Illustration lower)
    {
        const double Gap = 3;
        var height = upper.Height + Gap + lower.Height;
        return new(Math.Max(upper.Width, lower.Width), height, [upper.At(0, 0), lower.At(0, upper.Height + Gap)]);
    }

    private Text Quantities()
    {
        Text Of(OrderedMaterial material) =>
            material.StepIn(result) is { } step
                ? words[
                    $"schedule.{material.Name}",
                    words.Numbers.Fixed(step.Value / step.Unit.Scale, material.Decimals)
                ]
                : Text.Empty;

        return Text.Join("\n", OrderedMaterial.All.Select(Of));
    }

    private Text InWords()
    {
        var names = new SteelNames(words, result);
        var built = BuiltTies.Of(result);
        Text Item(string key, Text value) =>
            words[$"schedule.{key}"].With(Emphasis.Quiet) + "\n" + value.With(Emphasis.Bold);

        Text[] ties = built.AreUniform
            ? [Item("all_ties", names.Of(built.End.Ties))]
            : [Item("end_ties", names.Of(built.End.Ties)), Item("middle_ties", names.Of(built.Middle.Ties))];
        var bars = Item("Main", names.Bars + " (" + names.SteelRatio + ")");
        Text[] items =
        [
            bars,
            .. ties,
            Item("splice", names.Splice),
            Item("cover", names.Cover),
            Item("one_column", Quantities()),
        ];
        return Text.Join("\n\u00A0\n", items).First;
    }
}
