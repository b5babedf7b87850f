using RcReport.Engine.Numerics;

namespace RcReport.Engine.Analysis;

/// <summary>
/// The unknowns of a model in space. A free motion of a joint has its own equation. The joints of a rigid floor share three:
/// the two slides of the floor's first joint, and the floor's turn in plan.
/// </summary>
internal sealed class Equations
{
    /// <summary>Stands in place of an equation's number, for a motion that a support holds.</summary>
    public const int Held = -1;

    private const int PerJoint = StrutElement.PerJoint;

    // The places of the motions in plan, among a joint's six.
    private const int AlongX = 0;
    private const int AlongY = 1;
    private const int Turn = 5;

    /// <summary>The equation of each motion of each joint, in the order of <see cref="SpaceFrame.Index"/>.</summary>
    private readonly int[] numbers;

    /// <summary>By joint: where it stands from the first joint of its rigid floor, mm; null where it is in none.</summary>
    private readonly Point?[] arms;

    private Equations(int joints)
    {
        numbers = [.. Enumerable.Repeat(Held, PerJoint * joints)];
        arms = new Point?[joints];
    }

    public int Count { get; private set; }

    /// <summary>The floors' equations come last, since each is tied to a whole storey.</summary>
    public static Equations Number(IReadOnlyList<Joint> joints, IReadOnlyList<RigidFloor> floors)
    {
        var equations = new Equations(joints.Count);
        foreach (var floor in floors)
        {
            var first = joints[floor.Joints[0]];
            foreach (var joint in floor.Joints)
            {
                equations.arms[joint] = new Point(joints[joint].X - first.X, joints[joint].Y - first.Y);
            }
        }

        equations.NumberJoints(joints);
        foreach (var floor in floors)
        {
            equations.NumberFloor(floor);
        }

        return equations;
    }

    /// <summary>The six equations of a joint.</summary>
    public ReadOnlySpan<int> Of(int joint) => numbers.AsSpan(PerJoint * joint, PerJoint);

    /// <summary>The first joint that an equation moves.</summary>
    public int JointOf(int equation) => Array.IndexOf(numbers, equation) / PerJoint;

    /// <summary>Turns, in place, the values of a joint's six equations into its own motions.</summary>
    public void Follow(int joint, Span<double> motions)
    {
        if (arms[joint] is { } arm)
        {
            motions[AlongX] -= arm.Y * motions[Turn];
            motions[AlongY] += arm.X * motions[Turn];
        }
    }

    /// <summary>Turns, in place, the six forces on a joint into the loads on its equations.</summary>
    public void Gather(int joint, Span<double> forces)
    {
        if (arms[joint] is { } arm)
        {
            forces[Turn] += (arm.X * forces[AlongY]) - (arm.Y * forces[AlongX]);
        }
    }

    /// <summary>The load on each equation, from the forces on all the joints, which are used up.</summary>
    public double[] LoadsFrom(double[] onJoints)
    {
        for (var joint = 0; joint < arms.Length; joint++)
        {
            Gather(joint, onJoints.AsSpan(PerJoint * joint));
        }

        var loads = new double[Count];
        for (var i = 0; i < onJoints.Length; i++)
        {
            if (numbers[i] != Held)
            {
                loads[numbers[i]] += onJoints[i];
            }
        }

        return loads;
    }

    /// <summary>The motions of all the joints, from the solved equations.</summary>
    public double[] MotionsFrom(double[] solved)
    {
        var motions = Array.ConvertAll(numbers, equation => equation == Held ? 0 : solved[equation]);
        for (var joint = 0; joint < arms.Length; joint++)
        {
            Follow(joint, motions.AsSpan(PerJoint * joint));
        }

        return motions;
    }

    /// <summary>Numbers the free motions along the axis with the most joints last, which keeps the matrix narrow.</summary>
    private void NumberJoints(IReadOnlyList<Joint> joints)
    {
        Func<Joint, double>[] coordinates = [joint => joint.Z, joint => joint.Y, joint => joint.X];
        var keys = coordinates.OrderByDescending(key => joints.Select(key).Distinct().Count()).ToArray();
        var ordered = joints.Index().OrderBy(joint => (keys[0](joint.Item), keys[1](joint.Item), keys[2](joint.Item)));
        foreach (var (i, joint) in ordered)
        {
            for (var motion = 0; motion < PerJoint; motion++)
            {
                var followsFloor = arms[i] is not null && motion is AlongX or AlongY or Turn;
                if (!followsFloor && !joint.Held.HasFlag((Motions)(1 << motion)))
                {
                    numbers[(PerJoint * i) + motion] = Count;
                    Count++;
                }
            }
        }
    }

    private void NumberFloor(RigidFloor floor)
    {
        foreach (var motion in new[] { AlongX, AlongY, Turn })
        {
            foreach (var joint in floor.Joints)
            {
                numbers[(PerJoint * joint) + motion] = Count;
            }

            Count++;
        }
    }
}
