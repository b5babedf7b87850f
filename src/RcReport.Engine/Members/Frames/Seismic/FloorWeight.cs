using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Members.Earthquakes.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames.Seismic;

/// <summary>The recorded seismic weight of one floor.</summary>
/// <param name="Parts">Of each kind that it has.</param>
/// <param name="Total">Their sum.</param>
/// <param name="Centre">Its centre of mass, from the first grid lines.</param>
/// <param name="Mass">The same for the analysis.</param>
internal sealed record FloorWeight(
    IReadOnlyDictionary<WeightKind, Step> Parts,
    Step Total,
    ByAxis<Step> Centre,
    FloorMass Mass
)
{
    public const string Family = "seismic_weight";

    /// <summary>Its weights must add up to more than nothing.</summary>
    public static FloorWeight Record(
        Worksheet book,
        StoreyPlace place,
        ShakenStorey storey,
        IReadOnlyList<Joint> joints
    )
    {
        var sheet = book.Open(place, "weight", Family);
        Dictionary<WeightKind, Step> parts = [];
        foreach (var alike in storey.Weights.GroupBy(one => one.Kind).OrderBy(alike => alike.Key))
        {
            var name = $"w_{alike.Key.ToString().ToLowerInvariant()}";
            parts[alike.Key] = sheet.Solved(name, alike.Sum(one => one.Weight), Unit.KN, Source.Statics, []);
        }

        var total = sheet.Step("w", Sum(parts.Values), ForceRules.Weight, symbol: place.Symbol("w"));
        var mass = MassOf(storey, joints);
        var x = sheet.Solved("xm", mass.Centre.X, Unit.M, Source.Statics, [total]);
        var y = sheet.Solved("ym", mass.Centre.Y, Unit.M, Source.Statics, [total]);
        return new FloorWeight(parts, total, new(x, y), mass);
    }

    private static FloorMass MassOf(ShakenStorey storey, IReadOnlyList<Joint> joints)
    {
        var weights = storey.Weights;
        var total = weights.Sum(one => one.Weight);
        double CentreOn(Axis axis) => Math.Round(weights.Sum(one => one.Weight * one.Area.Centre.On(axis)) / total, 8);

        var centre = new Point(CentreOn(Axis.X), CentreOn(Axis.Y));
        double InertiaOf(SpreadWeight one)
        {
            var ownRadiusSquared = (Math.Pow(one.Area.X.Width, 2) + Math.Pow(one.Area.Y.Width, 2)) / 12;
            return one.Weight * (ownRadiusSquared + Math.Pow(one.Area.Centre.DistanceTo(centre), 2));
        }

        // A radius of a millimetre stands in where all the weight is at one point.
        return new FloorMass(AtJoints(storey, joints), centre, Math.Max(weights.Sum(InertiaOf), total));
    }

    /// <summary>A quarter of each weight goes to the joint that is nearest to each of its corners.</summary>
    private static List<JointWeight> AtJoints(ShakenStorey storey, IReadOnlyList<Joint> joints)
    {
        Point PointOf(int joint) => new(joints[joint].X, joints[joint].Y);

        Dictionary<Point, double> atCorners = [];
        foreach (var one in storey.Weights)
        {
            foreach (var corner in one.Area.Corners)
            {
                atCorners[corner] = atCorners.GetValueOrDefault(corner) + (one.Weight / 4);
            }
        }

        var byJoint = atCorners.GroupBy(corner => storey.Joints.MinBy(joint => PointOf(joint).DistanceTo(corner.Key)));
        return
        [
            .. byJoint.Select(near => new JointWeight(near.Key, PointOf(near.Key), near.Sum(corner => corner.Value))),
        ];
    }
}
