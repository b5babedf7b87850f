using RcReport.Engine.Analysis;
using RcReport.Engine.Input;
using RcReport.Engine.Members.Frames.Seismic;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Describes a frame's floors for its earthquake: which joints a slab holds together, and what each floor weighs.</summary>
internal static class FrameFloors
{
    /// <summary>Panels that share a side make one rigid floor. A joint at which two such floors only touch goes with the first.</summary>
    public static IEnumerable<RigidFloor> RigidOn(
        FloorPlan floor,
        IEnumerable<int> onFloor,
        IReadOnlyList<Joint> joints
    )
    {
        var free = onFloor.ToList();
        foreach (
            var panels in Connected(floor.Panels, panel => floor.SidesOf(panel).SelectMany(side => side.Neighbours))
        )
        {
            var areas = panels.ConvertAll(FrameWeights.AreaOf);
            var held = free.FindAll(joint =>
                areas.Exists(area => area.Contains(new Point(joints[joint].X, joints[joint].Y)))
            );
            free = [.. free.Except(held)];
            if (held.Count > 1)
            {
                yield return new RigidFloor(held);
            }
        }
    }

    /// <param name="frame">It must have an earthquake.</param>
    /// <param name="cracked">Its model with cracked sections.</param>
    /// <param name="loads">Its loads.</param>
    /// <exception cref="InputException">A floor weighs nothing.</exception>
    public static ShakenBuilding Describe(Frame frame, FrameModel cracked, FrameLoads loads)
    {
        var weights = FrameWeights.Of(frame, cracked, loads);
        var weightless = Array.FindIndex(weights.Shaken, floor => floor.Sum(one => one.Weight) <= 0);
        if (weightless >= 0)
        {
            throw new InputException(frame.Earthquake!.Location, new("errors.weightless_floor", weightless + 1));
        }

        var storeys = frame.Floors.Select(floor => StoreyOf(floor, frame.Storeys[floor.Storey], cracked, weights));
        return new ShakenBuilding(cracked.Space, [.. storeys], [.. cracked.Axes]);
    }

    private static ShakenStorey StoreyOf(FloorPlan floor, Measure height, FrameModel model, FrameWeights weights)
    {
        StoreyColumn ColumnOf(FrameColumn column) =>
            new(
                model.Grid.PointOf(column.Crossing),
                column.Size,
                model.Space.Struts[column.Strut].Start,
                model.TopOf(column)
            );

        var joints = model.JointsOn(floor.Storey).ToList();
        return new ShakenStorey
        {
            Height = height,
            Columns = model.ColumnsOf(floor.Storey).ConvertAll(ColumnOf),
            Joints = joints,
            Pieces = [.. model.Space.RigidFloors.Where(piece => joints.Contains(piece.Joints[0]))],
            Slabs = [.. floor.Panels.Select(FrameWeights.AreaOf)],
            Openings = [.. floor.Openings.Select(FrameWeights.AreaOf)],
            Weights = weights.Shaken[floor.Storey],
            Gravity = weights.Gravity[floor.Storey],
            IsSplit = IsSplit(floor, model),
        };
    }

    private static bool IsSplit(FloorPlan floor, FrameModel model)
    {
        var pieces = floor.Spans.SelectMany(span => model.BeamOf(span).Pieces);
        var struts = pieces.Select(piece => model.Space.Struts[piece.Strut]).ToList();
        var ahead = struts.ToLookup(strut => strut.Start, strut => strut.End);
        var behind = struts.ToLookup(strut => strut.End, strut => strut.Start);
        return Connected(struts.Select(strut => strut.Start), joint => ahead[joint].Concat(behind[joint])).Count > 1;
    }

    /// <summary>Sorts things into the groups within which each can be reached from any other.</summary>
    private static List<List<T>> Connected<T>(IEnumerable<T> all, Func<T, IEnumerable<T>> neighboursOf)
    {
        HashSet<T> reached = [];
        List<List<T>> groups = [];
        foreach (var first in all.Where(one => !reached.Contains(one)))
        {
            List<T> group = [first];
            reached.Add(first);
            for (var i = 0; i < group.Count; i++)
            {
                var met = neighboursOf(group[i]).Distinct().Where(one => !reached.Contains(one)).ToList();
                reached.UnionWith(met);
                group.AddRange(met);
            }

            groups.Add(group);
        }

        return groups;
    }
}
