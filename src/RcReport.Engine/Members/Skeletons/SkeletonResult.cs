using RcReport.Engine.Codes.Register;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Columns;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Joints;

namespace RcReport.Engine.Members.Skeletons;

/// <summary>Columns that share one design, which is worked for the loads of them all. In a building, those of other storeys may have the same name and steel.</summary>
internal sealed record ColumnType(string Name, IReadOnlyList<SkeletonColumn> Columns, ColumnResult Result)
    : ICheckedPlaces
{
    public MemberResult Calculation => Result;

    public List<Message> Places => SkeletonColumn.PlacesOf(Columns);
}

/// <summary>Joints that share one check, which is worked for the worst of their axial forces. In a building, others may have the same name.</summary>
internal sealed record JointType(string Name, IReadOnlyList<SkeletonJoint> Joints, JointResult Result) : ICheckedPlaces
{
    public MemberResult Calculation => Result;

    public IReadOnlyList<SkeletonColumn> Columns => [.. Joints.Select(joint => joint.Below)];

    /// <summary>A joint is named after the column that it is the head of.</summary>
    public List<Message> Places => SkeletonColumn.PlacesOf(Columns);
}

/// <summary>The designed columns and the checked joints of a building. Both lists run from the lowest storey up.</summary>
internal sealed record SkeletonResult(IReadOnlyList<ColumnType> ColumnTypes, IReadOnlyList<JointType> JointTypes)
{
    public const string QuantitiesFamily = "column_quantities";

    public IReadOnlyList<NamedType> NamedColumns => field ??= NamedType.AllOf(ColumnTypes);

    public IReadOnlyList<NamedType> NamedJoints => field ??= NamedType.AllOf(JointTypes);

    /// <summary>The result that governs each name: the columns', and then the joints'.</summary>
    public IReadOnlyList<MemberResult> Parts => [.. NamedColumns.Concat(NamedJoints).Select(type => type.Result)];

    private Dictionary<SkeletonColumn, ColumnType> TypesByColumn =>
        field ??= ColumnTypes.SelectMany(type => type.Columns.Select(column => (column, type))).ToDictionary();

    public static SkeletonResult Of(Skeleton skeleton)
    {
        var (columns, joints) = new SkeletonDesigner(skeleton).Design();
        ColumnType ColumnTypeOf(ColumnGroup group)
        {
            var name = SkeletonDesigner.NameOf(group, columns);
            var isShared = group.TypeName is not null && columns.Count(other => other.TypeName == name) > 1;
            var column = isShared
                ? group.Column with
                {
                    Places = SkeletonColumn.PlacesOf(group.Columns),
                }
                : group.Column;
            return new ColumnType(name, group.Columns, ColumnResult.Of(column, name, group.Choice));
        }

        // Design tries its bars on the extreme loads. If another load turns out to govern, it starts again with them all.
        var types = InParallel.Map(columns, ColumnTypeOf);
        bool WasMisled(ColumnGroup group, ColumnType type) =>
            type.Result.Status == Status.Fail
            && group.Trial.Loads.Count < group.Column.Loads.Count
            && ColumnResult.Of(group.Trial, choice: group.Choice).Status != Status.Fail;

        if (columns.Zip(types, WasMisled).Contains(true))
        {
            return Of(skeleton with { TriesEveryLoad = true });
        }

        var result = new SkeletonResult(types, new JointNames(skeleton, joints).Check());
        foreach (var type in result.NamedColumns.Concat(result.NamedJoints))
        {
            type.GatherNotes();
        }

        return result;
    }

    public ColumnType TypeOf(SkeletonColumn column) => TypesByColumn[column];

    /// <summary>Records the steel of all the columns, with the ties through their joints, and their concrete and formwork between the floors.</summary>
    /// <returns>The mass of the steel; null where no column was designed.</returns>
    public Step? RecordQuantities(Worksheet book)
    {
        var sheet = book.Open(QuantitiesFamily);
        var table = sheet.Table("tables.type");
        List<(Step Concrete, Step Formwork, Step Steel)> rows = [];
        foreach (var type in ColumnTypes.Where(type => type.Result.Checked is not null))
        {
            var named = NamedColumns.First(one => one.Name == type.Name);
            var row = RowOf(table, type, named);
            var count = row.Solved("count", type.Columns.Count, Unit.None, Source.Geometry, [], "n");
            var ofOne = type.Result.Book.Family("quantities").SelectMany(group => group.Steps).ToList();
            Step OfAll(string name)
            {
                var one = ofOne.Find(step => step.Name == name)!;
                return row.Solved(
                    name,
                    count.Value * one.Value,
                    one.Unit,
                    Source.Geometry,
                    named.Result == type.Result ? [count, one] : [count],
                    one.BaseSymbol
                );
            }

            rows.Add((OfAll("concrete"), OfAll("formwork"), OfAll("steel")));
        }

        Step RecordTotal(string name, List<Step> parts) =>
            sheet.Solved(
                name,
                parts.Sum(part => part.Value),
                parts[0].Unit,
                Source.Geometry,
                [.. parts],
                parts[0].BaseSymbol
            );

        if (rows.Count == 0)
        {
            return null;
        }

        RecordTotal("concrete", rows.ConvertAll(row => row.Concrete));
        RecordTotal("formwork", rows.ConvertAll(row => row.Formwork));
        return RecordTotal("steel", rows.ConvertAll(row => row.Steel));
    }

    /// <summary>A beam of a moment frame lists its columns and joints as not checked. Here they are checked.</summary>
    public static void DropOmissionOfColumns(IEnumerable<BeamResult> beams)
    {
        foreach (var beam in beams)
        {
            beam.Book.NotChecked.RemoveAll(omission => omission.Key == "skip.frame");
        }
    }

    /// <summary>A beam or a column alone leaves its joints to the engineer. Here the joints' own sheets rule on them.</summary>
    public static void RuleOnJoints(ClauseRegister register) =>
        register.Withdraw(
            SeismicSubjects.SpecialColumns,
            GeneralSubjects.Joints,
            ColumnSubjects.ColumnJoints,
            ColumnSubjects.IntermediateColumnJoints,
            ColumnSubjects.SpecialColumnJoints
        );

    /// <summary>A name that stands for several lengths of column has a row for each.</summary>
    private static Sheet RowOf(StepTable table, ColumnType type, NamedType named)
    {
        if (named.Cases.Count == 1)
        {
            return table.Row($"_{type.Name}", new("captions.text", type.Name));
        }

        var number = named.Cases.TakeWhile(one => one.Calculation != type.Result).Count() + 1;
        var storeys = string.Join(", ", type.Columns.Select(column => column.StoreyName).Distinct());
        return table.Row(
            FormattableString.Invariant($"_{type.Name}_{number}"),
            new("captions.at_storey", type.Name, storeys)
        );
    }
}
