using System.Numerics;
using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Analysis;

/// <summary>A member's forces, tension and sagging positive. Between its ends the main moment also follows its loads.</summary>
internal readonly record struct EndForces(
    double Axial,
    double Torque,
    double Start,
    double End,
    double WeakStart,
    double WeakEnd
);

/// <summary>What a set of loads does: six motions a joint, and each member's forces.</summary>
internal sealed record SpaceSolution(LoadSet Loads, double[] Motions, EndForces[] Forces)
{
    public double Of(int joint, Motions motion) => Motions[SpaceFrame.Index(joint, motion)];
}

/// <summary>The direct stiffness method for members in space, with no shear deformation. Floors and frames both stand on it.</summary>
internal sealed class SpaceFrame
{
    /// <summary>About 240 MB of stiffness matrix.</summary>
    public const long MostEntries = 30_000_000;

    private const int Six = 6;

    private readonly int[] equations;
    private readonly int count;
    private readonly double[][] axes;
    private readonly SkylineMatrix matrix;

    /// <param name="joints">In any order.</param>
    /// <param name="struts">The members.</param>
    /// <param name="location">Where to report a mechanism, or a model that is too large.</param>
    public SpaceFrame(IReadOnlyList<Joint> joints, IReadOnlyList<Strut> struts, Location location)
    {
        (Joints, Struts) = (joints, struts);
        Lengths = [.. struts.Select(strut => Math.Sqrt(Along(strut).Sum(part => part * part)))];
        axes = [.. struts.Select((strut, i) => AxesOf([.. Along(strut).Select(part => part / Lengths[i])]))];
        equations = Number(joints);
        count = equations.Max() + 1;
        var first = Enumerable.Range(0, count).ToArray();
        foreach (var free in struts.Select(strut => EquationsOf(strut).Where(equation => equation >= 0).ToList()))
        {
            var least = free.DefaultIfEmpty().Min();
            free.ForEach(equation => first[equation] = Math.Min(first[equation], least));
        }

        matrix =
            SkylineMatrix.Entries(first) <= MostEntries
                ? new(first)
                : throw new InputException(location, new("errors.model_size"));
        Assemble();
        if (matrix.Factor() is { } row)
        {
            var joint = joints[Array.IndexOf(equations, row) / Six];
            throw new InputException(
                location,
                new(
                    "errors.mechanism",
                    new Amount(joint.X, Unit.M),
                    new Amount(joint.Y, Unit.M),
                    new Amount(joint.Z, Unit.M)
                )
            );
        }
    }

    public IReadOnlyList<Joint> Joints { get; }

    public IReadOnlyList<Strut> Struts { get; }

    public double[] Lengths { get; }

    public static int Index(int joint, Motions motion) => (Six * joint) + BitOperations.Log2((uint)motion);

    public IEnumerable<SpaceSolution> Solve(IEnumerable<LoadSet> sets)
    {
        const int Batch = 16;
        foreach (var batch in sets.Chunk(Batch))
        {
            var sides = Array.ConvertAll(batch, set =>
            {
                var (all, free) = (JointLoads(set), new double[count]);
                for (var i = 0; i < all.Length; i++)
                {
                    if (equations[i] >= 0)
                    {
                        free[equations[i]] = all[i];
                    }
                }

                return free;
            });
            matrix.Solve(sides);
            foreach (var (set, side) in batch.Zip(sides))
            {
                var motions = Array.ConvertAll(equations, equation => equation < 0 ? 0 : side[equation]);
                yield return new(set, motions, Forces(set, motions));
            }
        }
    }

    /// <summary>The sum of the reactions along an axis, from the forces in the members that meet the supports.</summary>
    public double Reaction(SpaceSolution solution, Motions axis)
    {
        var (loads, offset) = (JointLoads(solution.Loads), Index(0, axis));
        var total = -Enumerable
            .Range(0, Joints.Count)
            .Where(joint => Joints[joint].Held.HasFlag(axis))
            .Sum(joint => loads[Index(joint, axis)]);
        foreach (
            var (i, strut) in Struts
                .Index()
                .Where(one => (Joints[one.Item.Start].Held | Joints[one.Item.End].Held).HasFlag(axis))
        )
        {
            var forces = Resist(
                i,
                [.. solution.Motions.AsSpan(Six * strut.Start, Six), .. solution.Motions.AsSpan(Six * strut.End, Six)]
            );
            total +=
                (Joints[strut.Start].Held.HasFlag(axis) ? forces[offset] : 0)
                + (Joints[strut.End].Held.HasFlag(axis) ? forces[Six + offset] : 0);
        }

        return total;
    }

    /// <summary>Numbers the free motions along the axis with the most joints last, which keeps the matrix narrow.</summary>
    private static int[] Number(IReadOnlyList<Joint> joints)
    {
        Func<Joint, double>[] keys = [joint => joint.Z, joint => joint.Y, joint => joint.X];
        keys = [.. keys.OrderByDescending(key => joints.Select(key).Distinct().Count())];
        var (numbers, next) = (new int[Six * joints.Count], 0);
        foreach (
            var (i, joint) in joints.Index().OrderBy(one => (keys[0](one.Item), keys[1](one.Item), keys[2](one.Item)))
        )
        {
            for (var motion = 0; motion < Six; motion++)
            {
                numbers[(Six * i) + motion] = joint.Held.HasFlag((Motions)(1 << motion)) ? -1 : next++;
            }
        }

        return numbers;
    }

    /// <summary>Rows x (along), y and z. z points up from a beam, and along X from a column.</summary>
    private static double[] AxesOf(double[] x)
    {
        var level = double.Hypot(x[0], x[1]);
        double[] z = level < 1e-9 ? [1, 0, 0] : [-x[0] * x[2] / level, -x[1] * x[2] / level, level];
        return
        [
            .. x,
            (z[1] * x[2]) - (z[2] * x[1]),
            (z[2] * x[0]) - (z[0] * x[2]),
            (z[0] * x[1]) - (z[1] * x[0]),
            .. z,
        ];
    }

    private double[] Along(Strut strut) =>
        [
            Joints[strut.End].X - Joints[strut.Start].X,
            Joints[strut.End].Y - Joints[strut.Start].Y,
            Joints[strut.End].Z - Joints[strut.Start].Z,
        ];

    private int[] EquationsOf(Strut strut) =>
        [.. equations.AsSpan(Six * strut.Start, Six), .. equations.AsSpan(Six * strut.End, Six)];

    // Each column of a member's stiffness is what it resists a unit motion with.
    private void Assemble()
    {
        foreach (var (i, strut) in Struts.Index())
        {
            var numbers = EquationsOf(strut);
            for (var column = 0; column < numbers.Length; column++)
            {
                var unit = new double[2 * Six];
                unit[column] = 1;
                var forces = numbers[column] < 0 ? [] : Resist(i, unit);
                for (var row = 0; row < forces.Length; row++)
                {
                    if (numbers[row] >= 0)
                    {
                        matrix.Add(numbers[row], numbers[column], forces[row]);
                    }
                }
            }
        }
    }

    /// <summary>The forces from the motions of a member's two ends, in global axes.</summary>
    private EndForces Strain(int strut, ReadOnlySpan<double> start, ReadOnlySpan<double> end)
    {
        var (a, l, k) = (axes[strut], Lengths[strut], Struts[strut].Rigidity);
        double Local(int axis, ReadOnlySpan<double> vector) =>
            (a[3 * axis] * vector[0]) + (a[(3 * axis) + 1] * vector[1]) + (a[(3 * axis) + 2] * vector[2]);

        // The slope of each end from the chord. A rotation about y lowers the member; one about z moves it along y.
        var (main, weak) = ((Local(2, end) - Local(2, start)) / l, (Local(1, end) - Local(1, start)) / l);
        var (m1, m2, w1, w2) = (
            -Local(1, start[3..]) - main,
            -Local(1, end[3..]) - main,
            Local(2, start[3..]) - weak,
            Local(2, end[3..]) - weak
        );
        return new(
            k.EA * (Local(0, end) - Local(0, start)) / l,
            k.GJ * (Local(0, end[3..]) - Local(0, start[3..])) / l,
            -k.EIy * ((4 * m1) + (2 * m2)) / l,
            k.EIy * ((2 * m1) + (4 * m2)) / l,
            -k.EIz * ((4 * w1) + (2 * w2)) / l,
            k.EIz * ((2 * w1) + (4 * w2)) / l
        );
    }

    private double[] Resist(int strut, double[] motions) =>
        OnEnds(strut, Strain(strut, motions.AsSpan(0, Six), motions.AsSpan(Six)), 0, 0);

    /// <summary>What the joints apply to a member's ends, in global axes, given its forces and its simple-span reactions.</summary>
    private double[] OnEnds(int strut, EndForces f, double left, double right)
    {
        var (shear, weak) = ((f.End - f.Start) / Lengths[strut], (f.WeakEnd - f.WeakStart) / Lengths[strut]);
        ReadOnlySpan<double> local =
        [
            -f.Axial,
            weak,
            shear + left,
            -f.Torque,
            f.Start,
            -f.WeakStart,
            f.Axial,
            -weak,
            right - shear,
            f.Torque,
            -f.End,
            f.WeakEnd,
        ];
        var (global, a) = (new double[2 * Six], axes[strut]);
        for (var i = 0; i < global.Length; i++)
        {
            var (triple, axis) = (i - (i % 3), i % 3);
            global[i] =
                (a[axis] * local[triple]) + (a[3 + axis] * local[triple + 1]) + (a[6 + axis] * local[triple + 2]);
        }

        return global;
    }

    private double[] JointLoads(LoadSet set)
    {
        var loads = new double[equations.Length];
        set.OnJoints.ForEach(load => loads[Index(load.Joint, load.Motion)] += load.Value);
        foreach (var (strut, shape, factor) in set.OnStruts)
        {
            var held = OnEnds(
                strut,
                new(0, 0, shape.FixedLeft, shape.FixedRight, 0, 0),
                shape.Left,
                shape.Total - shape.Left
            );
            for (var i = 0; i < Six; i++)
            {
                loads[(Six * Struts[strut].Start) + i] -= factor * held[i];
                loads[(Six * Struts[strut].End) + i] -= factor * held[Six + i];
            }
        }

        return loads;
    }

    private EndForces[] Forces(LoadSet set, double[] motions)
    {
        var forces = new EndForces[Struts.Count];
        for (var i = 0; i < forces.Length; i++)
        {
            forces[i] = Strain(i, motions.AsSpan(Six * Struts[i].Start, Six), motions.AsSpan(Six * Struts[i].End, Six));
        }

        foreach (var (strut, shape, factor) in set.OnStruts)
        {
            forces[strut] = forces[strut] with
            {
                Start = forces[strut].Start + (factor * shape.FixedLeft),
                End = forces[strut].End + (factor * shape.FixedRight),
            };
        }

        return forces;
    }
}
