using RcReport.Engine.Members.Joints;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Skeletons;

/// <summary>Names the groups of joints, and checks each of them.</summary>
internal sealed class JointNames(Skeleton skeleton, List<JointGroup> groups)
{
    /// <summary>
    /// In a building, joints share a name by the type of the column below, their position, and whether they are at a roof.
    /// Those that do not simply pass are named apart, by what is wrong with them.
    /// </summary>
    public IReadOnlyList<JointType> Check()
    {
        if (!skeleton.IsOfBuilding)
        {
            return Named(groups);
        }

        var byPlace = Named(groups.Select(PlaceOf));
        var outcomes = byPlace.Select(type => (type.Name, Faults: FaultsOf(type.Result))).ToList();
        var areAlike = outcomes.Distinct().Count() == outcomes.DistinctBy(outcome => outcome.Name).Count();
        return areAlike ? byPlace : Named(outcomes);
    }

    private static (string? Column, int OuterSides, bool IsAtRoof) PlaceOf(JointGroup group)
    {
        var beams = group.Joints[0].Beams;
        var outerSides = ByAxis.Axes.Count(direction => beams[direction].All.Count == 1);
        return (group.Below.TypeName, outerSides, group.Above is null);
    }

    private static string FaultsOf(JointResult result)
    {
        var faults = result.Checks.Where(check => !check.Holds).Select(check => $"{check.Group.Family}.{check.Name}");
        return $"{result.Status} {string.Join(' ', faults.Distinct().Order(StringComparer.Ordinal))}";
    }

    /// <summary>There is a key for each group, and groups with equal keys get one name.</summary>
    private IReadOnlyList<JointType> Named<TKey>(IEnumerable<TKey> keys)
    {
        var all = keys.ToList();
        var distinct = all.Distinct().ToList();
        JointType TypeOf(JointGroup group)
        {
            var name = FormattableString.Invariant($"J{distinct.IndexOf(all[groups.IndexOf(group)]) + 1}");
            var joint = group.With(group.Below.Choice?.Steel) with
            {
                Places = SkeletonColumn.PlacesOf(group.Joints.Select(one => one.Below)),
                IsOfBuilding = skeleton.IsOfBuilding,
            };
            return new JointType(name, group.Joints, JointResult.Of(joint, name));
        }

        return InParallel.Map(groups, TypeOf);
    }
}
