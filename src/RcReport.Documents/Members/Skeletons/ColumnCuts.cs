using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Columns;
using RcReport.Documents.Members.Columns.Cad;
using RcReport.Documents.Members.Common;
using RcReport.Engine.Members.Skeletons;

namespace RcReport.Documents.Members.Skeletons;

/// <summary>A building's columns as they are cut: a type has a list of bars for each storey whose lengths differ.</summary>
internal sealed class ColumnCuts(Typesetter typesetter, SkeletonResult skeleton)
{
    private readonly Phrasebook words = typesetter.Words;

    private IEnumerable<ColumnType> All =>
        skeleton
            .NamedColumns.SelectMany(type => type.Cases)
            .Cast<ColumnType>()
            .Where(cut => cut.Result.Checked is not null);

    /// <summary>Those that are not parts of the building, and so have no lists of their own.</summary>
    private IEnumerable<ColumnType> Others => All.Where(cut => !skeleton.Parts.Contains(cut.Result));

    /// <summary>The column schedule, with the types side by side.</summary>
    public List<Block> Schedule() =>
        new StoreySchedule(
            typesetter,
            [.. All.Select(cut => new ScheduledColumn(cut.Name, StoreysOf(cut), cut.Result))]
        ).SideBySide();

    /// <summary>Every list under its heading.</summary>
    public List<Block> Lists() =>
        [
            .. All.SelectMany(cut =>
                new Block[] { new Heading(3, TitleOf(cut)), new ColumnBarList(typesetter, cut.Result).WithShapes() }
            ),
        ];

    /// <summary>For a workbook.</summary>
    public IEnumerable<BendingList> OtherLists() =>
        Others.Select(cut => new BendingList(TitleOf(cut), new ColumnBarList(typesetter, cut.Result).InWords()));

    /// <summary>For CAD: each elevation, and then its list.</summary>
    public IEnumerable<CadDetail> OtherDetails()
    {
        foreach (var cut in Others)
        {
            var list = new ColumnBarList(typesetter, cut.Result).InWords();
            var elevation = new ColumnDetails(typesetter, cut.Result).Elevation();
            yield return new(TitleOf(cut), elevation) { Note = words["drawing.column_note"] };
            yield return new(words["sheet.bending"], TableDetail.Draw(typesetter, list));
        }
    }

    private static Text StoreysOf(ColumnType cut) => Numbers.Ranges(cut.Columns.Select(column => column.Storey + 1));

    private Text TitleOf(ColumnType cut) =>
        words["joints.cut", cut.Name, Text.Join("; ", cut.Places.Select(words.Of)), cut.Columns.Count];
}
