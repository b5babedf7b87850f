using RcReport.Documents.Cad;
using RcReport.Documents.Layout;
using RcReport.Documents.Members.Columns;
using RcReport.Documents.Members.Common;
using RcReport.Documents.Members.Joints;
using RcReport.Engine.Members.Columns.Design;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Joints;
using RcReport.Engine.Members.Skeletons;

namespace RcReport.Documents.Members.Skeletons;

/// <summary>Tells which columns and joints of a building each type stands for.</summary>
internal sealed class SkeletonTables(Typesetter typesetter, SkeletonResult skeleton)
{
    private readonly Phrasebook words = typesetter.Words;

    public Table ColumnTypes() =>
        Types(skeleton.NamedColumns.Select(type => RowOf(type, words.Of(ColumnChoice.NameOf(type.Columns[0].Shape)))));

    /// <summary>Null where no joint is checked.</summary>
    public Table? JointTypes() =>
        skeleton.JointTypes.Count == 0
            ? null
            : Types(
                skeleton.NamedJoints.Select(type =>
                    RowOf(type, JointWords.Sort(((JointResult)type.Result).Joint, words))
                )
            );

    /// <summary>The column schedule. Storeys that follow one another with the same types share a band.</summary>
    public StoreySchedule Schedule()
    {
        var storeys = skeleton
            .ColumnTypes.SelectMany(type => type.Columns.Select(column => (Column: column, Type: type)))
            .GroupBy(one => (one.Column.Storey, one.Column.StoreyName), one => one.Type)
            .OrderBy(storey => storey.Key.Storey);
        List<(List<string> Storeys, List<ColumnType> Types)> bands = [];
        foreach (var storey in storeys)
        {
            var types = storey.Distinct().ToList();
            if (bands.Count == 0 || !bands[^1].Types.SequenceEqual(types))
            {
                bands.Add(([], types));
            }

            bands[^1].Storeys.Add(storey.Key.StoreyName);
        }

        static string NameOf(List<string> names) => names.Count == 1 ? names[0] : $"{names[0]}–{names[^1]}";

        var columns = bands.SelectMany(band =>
            band.Types.Select(type => new ScheduledColumn(type.Name, NameOf(band.Storeys), type.Result))
        );
        return new StoreySchedule(typesetter, [.. columns]);
    }

    /// <summary>For CAD, the columns by storey, and where each type stands; none where no column was designed.</summary>
    public IEnumerable<CadDetail> Details()
    {
        if (Schedule().Detail() is { } schedule)
        {
            yield return new(words["drawing.column_schedule"], schedule);
            yield return new(words["joints.column_types"], TableDetail.Draw(typesetter, ColumnTypes()));
        }
    }

    /// <summary>
    /// The column and the joint that work hardest are printed in full, and so is the worst of those that fail each check.
    /// Null for a part that is neither a column nor a joint.
    /// </summary>
    public PartRole? RoleOf(MemberResult part, bool isNarrowed)
    {
        bool IsBrief(IEnumerable<MemberResult> kin)
        {
            static string? FailureOf(MemberResult one) =>
                one.Governing is { Fails: true } check ? $"{check.Group.Family}.{check.Name}" : null;

            var alike = kin.Where(one =>
                one.Governing is not null && (FailureOf(part) is null || FailureOf(one) == FailureOf(part))
            );
            return !isNarrowed
                && part.Governing is not null
                && part != alike.MaxBy(one => Worksheet.Severity(one.Governing!));
        }

        if (skeleton.ColumnTypes.FirstOrDefault(type => type.Result == part) is { } column)
        {
            var storeys = string.Join(", ", column.Columns.Select(one => one.StoreyName).Distinct());
            var subtitle = words[
                SkeletonColumn.IsNumbered(storeys) ? "joints.columns_of_storeys" : "joints.columns_of",
                storeys
            ];
            return new PartRole(subtitle, IsBrief(skeleton.NamedColumns.Select(type => type.Result)));
        }

        if (skeleton.JointTypes.FirstOrDefault(type => type.Result == part) is { } joint)
        {
            var subtitle = JointWords.Sort(joint.Result.Joint, words).Capitalised();
            return new PartRole(subtitle, IsBrief(skeleton.NamedJoints.Select(type => type.Result)));
        }

        return null;
    }

    private Cell[] RowOf(NamedType type, Text description)
    {
        var places = SkeletonColumn.PlacesOf(type.Columns);
        return [type.Name, description, Text.Join("; ", places.Select(words.Of)), words.Of(type.Columns.Count)];
    }

    private Table Types(IEnumerable<Cell[]> rows) =>
        new(
            [words.Column("type"), words.Column("section"), words.Column("where"), words.Column("count", Align.Right)],
            [.. rows]
        );
}
