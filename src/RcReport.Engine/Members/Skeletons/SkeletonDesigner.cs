using RcReport.Engine.Input;
using RcReport.Engine.Members.Columns;
using RcReport.Engine.Members.Columns.Input;
using RcReport.Engine.Members.Joints;

namespace RcReport.Engine.Members.Skeletons;

/// <summary>Sorts a building's columns and joints into groups, designs the columns from the top down, and joins the groups that come out alike.</summary>
internal sealed class SkeletonDesigner(Skeleton skeleton)
{
    private readonly ILookup<(string Stack, int Storey), SkeletonColumn> byPlace = skeleton.Columns.ToLookup(column =>
        (column.Stack, column.Storey)
    );

    private bool HasRules => skeleton.Basis.Code is { Columns: not null, Joints: not null };

    /// <summary>K1, K2 and so on, or within a family its name and a number.</summary>
    public static string NameOf(ColumnGroup type, List<ColumnGroup> types)
    {
        if (type.TypeName is { } shared)
        {
            return shared;
        }

        var family = type.Sort.Family;
        var number = types.FindAll(other => other.Sort.Family == family).IndexOf(type) + 1;
        return FormattableString.Invariant($"{(family is null ? "K" : family + "-")}{number}");
    }

    /// <summary>Each group is a type, or in a building has the name of one. Both lists run from the lowest storey up.</summary>
    /// <exception cref="InputException">Steel is given for a type that there is not, or that has no room for it.</exception>
    public (List<ColumnGroup> Columns, List<JointGroup> Joints) Design()
    {
        var types = SortColumns();
        if (HasRules)
        {
            DesignFromTheTop(types, isOpen: _ => true);
        }

        var byStorey = SortJoints(GroupsByColumn(types));
        var sharesSteel = HasRules && skeleton.IsOfBuilding;
        if (sharesSteel)
        {
            new SharedSteel(byStorey).ShareTies(types);
        }

        types = JoinStoreys(types);
        if (sharesSteel)
        {
            NameBySteel(types);
        }

        if (HasRules && skeleton.SteelOfTypes.Count > 0)
        {
            types = WithGivenSteel(types);
            DesignFromTheTop(types, isOpen: type => type.Given is not null);
            KeepTypesTogether(types);
        }

        return (types, JoinJoints(byStorey, GroupsByColumn(types)));
    }

    private static Dictionary<SkeletonColumn, ColumnGroup> GroupsByColumn(List<ColumnGroup> groups) =>
        groups.SelectMany(group => group.Columns.Select(column => (column, group))).ToDictionary();

    /// <summary>Groups with the same section and steel are one type, though their bars are cut to different lengths.</summary>
    private static void NameBySteel(List<ColumnGroup> groups)
    {
        foreach (var (i, alike) in groups.GroupBy(group => (group.Sort.OfSection(), group.Choice!.Steel)).Index())
        {
            foreach (var group in alike)
            {
                group.TypeName = FormattableString.Invariant($"K{i + 1}");
            }
        }
    }

    private void KeepTypesTogether(List<ColumnGroup> groups)
    {
        if (!skeleton.IsOfBuilding)
        {
            return;
        }

        var shared = new SharedSteel(SortJoints(GroupsByColumn(groups)));
        foreach (var type in groups.Where(group => group.Given is not null).GroupBy(group => group.TypeName))
        {
            shared.KeepTogether([.. type]);
        }

        DesignFromTheTop(groups, isOpen: _ => false);
    }

    private List<ColumnGroup> SortColumns()
    {
        var heads = skeleton.Joints.ToLookup(joint => joint.Below);
        var upper = skeleton.Joints.Select(joint => joint.Above).OfType<SkeletonColumn>().ToHashSet();
        ColumnSort SortOf(SkeletonColumn column) =>
            ColumnSort.Of(
                column,
                column.Basis ?? skeleton.Basis,
                heads[column].FirstOrDefault(),
                upper.Contains(column)
            );

        return
        [
            .. skeleton
                .Columns.GroupBy(column => (column.Storey, Sort: SortOf(column)))
                .OrderBy(alike => (alike.Key.Storey, alike.Key.Sort.OuterSides))
                .Select(alike => new ColumnGroup(skeleton, alike.Key.Sort, [.. alike])),
        ];
    }

    private List<JointGroup> SortJoints(Dictionary<SkeletonColumn, ColumnGroup> groupOf)
    {
        (ColumnGroup, ColumnGroup?, string) KeyOf(SkeletonJoint joint) =>
            (groupOf[joint.Below], joint.Above is null ? null : groupOf[joint.Above], BeamsOf(joint));

        return [.. skeleton.Joints.GroupBy(KeyOf).Select(alike => JointsOf(alike, groupOf))];
    }

    private string BeamsOf(SkeletonJoint joint) =>
        JointGroup.BeamsOf(joint, withSpans: skeleton.Basis.Code.Joints?.ComparesAtCentre == true);

    private JointGroup JointsOf(IEnumerable<SkeletonJoint> alike, Dictionary<SkeletonColumn, ColumnGroup> groupOf)
    {
        var joints = alike.ToList();
        var above = joints[0].Above is { } upper ? groupOf[upper] : null;
        return new JointGroup(skeleton, joints, groupOf[joints[0].Below], above);
    }

    /// <summary>A group that is not open keeps its steel, and only hears whether it still carries the bars above.</summary>
    private void DesignFromTheTop(List<ColumnGroup> groups, Func<ColumnGroup, bool> isOpen)
    {
        var groupOf = GroupsByColumn(groups);
        var joints = SortJoints(groupOf);
        var heads = joints.ToLookup(joint => joint.Below);
        var feet = joints.ToLookup(joint => joint.Above);

        // A column may stand on another where no beam makes a joint.
        GroupDesigner DesignerOf(ColumnGroup group)
        {
            var inStacks = group.Columns.SelectMany(column => byPlace[(column.Stack, column.Storey + 1)]);
            var above = inStacks.Select(column => groupOf[column]).Concat(heads[group].Select(joint => joint.Above));
            var designed = above.Distinct().Where(upper => upper != group && upper?.Choice is not null);
            return new(
                group,
                [.. heads[group]],
                [.. feet[group]],
                [.. designed.Select(upper => upper!.Choice!.Steel.Bars)]
            );
        }

        var storeys = groups.GroupBy(group => group.Columns.Max(column => column.Storey));
        foreach (var storey in storeys.OrderByDescending(alike => alike.Key).Select(alike => alike.ToList()))
        {
            var choices = InParallel.Map(storey, group =>
                isOpen(group) ? DesignerOf(group).Design() : DesignerOf(group).WithStackWarning(group.Choice!)
            );
            foreach (var (group, choice) in storey.Zip(choices))
            {
                group.Choice = choice;
            }

            if (skeleton.IsOfBuilding)
            {
                new SharedSteel(joints).ShareBars(storey.Where(group => group.TypeName is null), DesignerOf);
            }
        }
    }

    /// <summary>
    /// Groups with the same steel are one type if it still passes, with the widest range of forces among them. Failing
    /// that, the storeys of each position may be.
    /// </summary>
    private List<ColumnGroup> JoinStoreys(List<ColumnGroup> groups)
    {
        List<ColumnGroup> Join(List<ColumnGroup> alike)
        {
            if (alike.Count == 1)
            {
                return alike;
            }

            var joined = ColumnGroup.Joined(skeleton, alike);
            if (ColumnResult.Of(joined.Trial, choice: joined.Choice).Status != Status.Fail)
            {
                return [joined];
            }

            var positions = alike.GroupBy(group => group.Sort.OuterSides).ToList();
            return positions.Count == 1 ? alike : [.. positions.SelectMany(position => Join([.. position]))];
        }

        var sets = groups
            .GroupBy(group => (group.Sort with { OuterSides = 0 }, group.Choice))
            .Select(alike => alike.ToList())
            .ToList();
        var types = InParallel.Map(sets, Join).SelectMany(some => some);
        return [.. types.OrderBy(type => (type.First.Storey, type.Sort.OuterSides))];
    }

    private List<ColumnGroup> WithGivenSteel(List<ColumnGroup> types)
    {
        var names = types.ConvertAll(type => NameOf(type, types));
        if (skeleton.SteelOfTypes.Keys.FirstOrDefault(name => !names.Contains(name)) is { } unknown)
        {
            var error = new Message("errors.unknown_type", unknown, string.Join(", ", names.Distinct()));
            throw new InputException(skeleton.SteelOfTypes[unknown].Location, error);
        }

        return
        [
            .. types.Zip(names, (type, name) =>
                skeleton.SteelOfTypes.TryGetValue(name, out var given) ? WithGivenSteel(type, given) : type
            ),
        ];
    }

    private ColumnGroup WithGivenSteel(ColumnGroup type, TypeSteel given)
    {
        var withSteel = new ColumnGroup(skeleton, type.Sort, type.Columns)
        {
            Given = given,
            Choice = type.Choice,
            TypeName = type.TypeName,
        };
        var column = withSteel.Column;
        var cover = column.Basis.Cover?.Value ?? column.Code.Placing.AssumedCover(isJoist: false);
        var tie = column.EndTies.Size?.Diameter ?? type.Choice!.Steel.TieDiameter;
        return ColumnBarsReader.MisfitOf(column, cover + tie) is { } misfit
            ? throw new InputException(given.Location, misfit)
            : withSteel;
    }

    /// <summary>Joints of any storey whose members are built alike are one type if it still passes.</summary>
    private List<JointGroup> JoinJoints(List<JointGroup> groups, Dictionary<SkeletonColumn, ColumnGroup> typeOf)
    {
        object? BuildOf(SkeletonColumn? column) =>
            column is null
                ? null
                : (typeOf[column].Sort with { OuterSides = 0, Ends = default }, typeOf[column].Choice?.Steel);
        object KeyOf(SkeletonJoint joint) =>
            (BuildOf(joint.Below), BuildOf(joint.Above), BeamsOf(joint), typeOf[joint.Below].TypeName);

        List<JointGroup> Join(List<JointGroup> alike)
        {
            var joined = JointsOf(alike.SelectMany(group => group.Joints), typeOf);
            var staysApart =
                alike.Count > 1 && JointResult.Of(joined.With(joined.Below.Choice?.Steel)).Status == Status.Fail;
            return staysApart ? alike.ConvertAll(group => JointsOf(group.Joints, typeOf)) : [joined];
        }

        var sets = groups.GroupBy(group => KeyOf(group.Joints[0])).Select(alike => alike.ToList()).ToList();
        var types = InParallel.Map(sets, Join).SelectMany(some => some);
        return [.. types.OrderBy(type => (type.Joints.Min(joint => joint.Below.Storey), type.Below.Sort.OuterSides))];
    }
}
