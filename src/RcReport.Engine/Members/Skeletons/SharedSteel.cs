using RcReport.Engine.Members.Columns;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Joints;

namespace RcReport.Engine.Members.Skeletons;

/// <summary>Gives a building's designed columns the same steel where that fails nothing more, in them or in their joints.</summary>
/// <param name="joints">All the joints, between the very groups that are given their steel here.</param>
internal sealed class SharedSteel(IReadOnlyList<JointGroup> joints)
{
    /// <summary>Columns take the bars of heavier ones if their own have at least this share of that area.</summary>
    private const double NearShare = 0.7;

    /// <summary>Within a storey, from the heaviest down, each group takes the heaviest bars that are near its own.</summary>
    public void ShareBars(IEnumerable<ColumnGroup> storey, Func<ColumnGroup, GroupDesigner> designerOf)
    {
        var sound = storey.Where(group => group.Choice!.Warning is null);
        foreach (var alike in sound.GroupBy(group => group.Sort.OfSection()))
        {
            List<BarRequest> kept = [];
            foreach (var group in alike.OrderByDescending(AreaOf).ToList())
            {
                var near = kept.Find(bars => AreaOf(group) >= NearShare * GroupDesigner.AreaOf(bars));
                if (near is not null && near != BarsOf(group) && designerOf(group).WithBars(near) is { } steel)
                {
                    GiveBest([group], [steel], isForced: false);
                }

                kept.Add(BarsOf(group));
            }
        }
    }

    /// <summary>Groups of any storey with the same section and bars take the same ties.</summary>
    public void ShareTies(IEnumerable<ColumnGroup> groups)
    {
        foreach (var alike in groups.GroupBy(group => (group.Sort.OfSection(), BarsOf(group))).ToList())
        {
            Share([.. alike], isForced: false);
        }
    }

    /// <summary>The groups of a type whose steel is partly given stay one type, with the heaviest of their bars.</summary>
    public void KeepTogether(List<ColumnGroup> type) => Share(type, isForced: true);

    private static BarRequest BarsOf(ColumnGroup group) => group.Choice!.Steel.Bars;

    private static double AreaOf(ColumnGroup group) => GroupDesigner.AreaOf(BarsOf(group));

    /// <summary>As mm² of legs for each mm of height.</summary>
    private static double WeightOf(Ties ties) => (ties.Legs.X + ties.Legs.Y) * ties.Size.Area / ties.Spacing;

    private static void Give(List<ColumnGroup> groups, Reinforcement steel) =>
        groups.ForEach(group => group.Choice = group.Choice! with { Steel = steel });

    /// <summary>Each group's own ties are tried, as they are and at the closest spacing of them all, from the lightest up.</summary>
    private void Share(List<ColumnGroup> groups, bool isForced)
    {
        var steels = groups.Select(group => group.Choice!.Steel).Distinct().ToList();
        if (steels.Count == 1)
        {
            return;
        }

        Reinforcement Closest(Reinforcement steel) =>
            steel with
            {
                End = steel.End with { Spacing = steels.Min(one => one.End.Spacing) },
                Middle = steel.Middle with { Spacing = steels.Min(one => one.Middle.Spacing) },
            };

        var heaviest = BarsOf(groups.MaxBy(AreaOf)!);
        var own = steels.FindAll(steel => steel.Bars == heaviest);
        var candidates = own.Concat(own.Select(Closest)).Distinct();
        GiveBest(groups, candidates.OrderBy(steel => WeightOf(steel.End) + WeightOf(steel.Middle)), isForced);
    }

    /// <summary>Gives the first steel that fails nothing new. If there is none, each keeps its own, or if forced all take the least bad.</summary>
    private void GiveBest(List<ColumnGroup> groups, IEnumerable<Reinforcement> candidates, bool isForced)
    {
        var own = groups.ConvertAll(group => group.Choice);
        List<(Reinforcement Steel, int Faults)> tried = [];
        HashSet<(object, string)>? before = null;
        foreach (var steel in candidates)
        {
            Give(groups, steel);
            var faults = FaultsOf(groups);
            if (faults.Count == 0)
            {
                return;
            }

            foreach (var (group, choice) in groups.Zip(own))
            {
                group.Choice = choice;
            }

            before ??= FaultsOf(groups);
            if (faults.IsSubsetOf(before))
            {
                Give(groups, steel);
                return;
            }

            tried.Add((steel, faults.Count));
        }

        if (isForced)
        {
            Give(groups, tried.MinBy(one => one.Faults).Steel);
        }
    }

    /// <summary>The checks that do not hold and the warnings, in some columns and in their joints whose columns are designed.</summary>
    private HashSet<(object Where, string What)> FaultsOf(List<ColumnGroup> groups)
    {
        static IEnumerable<(object, string)> Faults(object where, Worksheet book) =>
            book
                .Checks.Where(check => !check.Holds)
                .Select(check => $"{check.Group.Family}.{check.Name}")
                .Concat(book.Warnings.Select(warning => warning.Key))
                .Select(what => (where, what));

        var touched = joints.Where(joint =>
            joint.Below.Choice is not null && groups.Exists(group => group == joint.Below || group == joint.Above)
        );
        return
        [
            .. groups.SelectMany(group => Faults(group, ColumnResult.Of(group.Trial, choice: group.Choice).Book)),
            .. touched.SelectMany(joint => Faults(joint, JointResult.Of(joint.With(joint.Below.Choice!.Steel)).Book)),
        ];
    }
}
