using System.Numerics;
using RcReport.Engine.Input;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Analysis;

/// <summary>
/// The direct stiffness method for members in space, with no shear deformation. Floors and frames both stand on it.
/// </summary>
internal sealed class SpaceFrame
{
    /// <summary>About 240 MB of stiffness matrix.</summary>
    private const long MaximumEntries = 30_000_000;

    private const int PerJoint = StrutElement.PerJoint;

    /// <summary>How many sets of loads are solved in one pass over the matrix.</summary>
    private const int SetsPerPass = 16;

    private readonly StrutElement[] elements;
    private readonly Equations equations;
    private readonly SkylineMatrix matrix;

    /// <param name="joints">In any order.</param>
    /// <param name="struts">The members.</param>
    /// <param name="location">Where to report a mechanism, or a model that is too large.</param>
    /// <param name="rigidFloors">No joint is in two of them, and none of their joints is held in plan.</param>
    public SpaceFrame(
        IReadOnlyList<Joint> joints,
        IReadOnlyList<Strut> struts,
        Location location,
        IReadOnlyList<RigidFloor>? rigidFloors = null
    )
    {
        Joints = joints;
        Struts = struts;
        elements = [.. struts.Select(ElementOf)];
        Lengths = Array.ConvertAll(elements, element => element.Length);
        RigidFloors = rigidFloors ?? [];
        equations = Equations.Number(joints, RigidFloors);
        matrix = EmptyMatrix(location);
        Assemble();
        Factor(location);
    }

    public IReadOnlyList<Joint> Joints { get; }

    public IReadOnlyList<Strut> Struts { get; }

    public IReadOnlyList<RigidFloor> RigidFloors { get; }

    /// <summary>By member, in mm.</summary>
    public double[] Lengths { get; }

    /// <summary>Where one motion of one joint stands, in a list of all the motions of all the joints.</summary>
    public static int Index(int joint, Motions motion) => (PerJoint * joint) + BitOperations.Log2((uint)motion);

    /// <summary>The solution of each set of loads in turn. Only a few are in memory at once.</summary>
    public IEnumerable<SpaceSolution> Solve(IEnumerable<LoadSet> sets)
    {
        foreach (var batch in sets.Chunk(SetsPerPass))
        {
            // Solving turns the load on each equation into its motion, in place.
            var byEquation = Array.ConvertAll(batch, set => equations.LoadsFrom(JointLoads(set)));
            matrix.Solve(byEquation);
            foreach (var (set, solved) in batch.Zip(byEquation))
            {
                var motions = equations.MotionsFrom(solved);
                yield return new SpaceSolution(set, motions, StrutForces(set, motions));
            }
        }
    }

    /// <summary>The sum of the reactions along an axis, from the forces in the members that meet the supports.</summary>
    public double Reaction(SpaceSolution solution, Motions axis)
    {
        bool IsHeld(int joint) => Joints[joint].Held.HasFlag(axis);
        var loads = JointLoads(solution.Loads);
        var supports = Enumerable.Range(0, Joints.Count).Where(IsHeld);
        var total = -supports.Sum(joint => loads[Index(joint, axis)]);

        foreach (var (i, strut) in Struts.Index())
        {
            if (!IsHeld(strut.Start) && !IsHeld(strut.End))
            {
                continue;
            }

            var start = MotionsOf(strut.Start, solution.Motions);
            var end = MotionsOf(strut.End, solution.Motions);
            var forces = elements[i].ForcesToMove(start, end);
            var atStart = IsHeld(strut.Start) ? forces[Index(0, axis)] : 0;
            var atEnd = IsHeld(strut.End) ? forces[Index(1, axis)] : 0;
            total += atStart + atEnd;
        }

        return total;
    }

    private static ReadOnlySpan<double> MotionsOf(int joint, double[] motions) =>
        motions.AsSpan(PerJoint * joint, PerJoint);

    private StrutElement ElementOf(Strut strut) =>
        StrutElement.Between(Joints[strut.Start], Joints[strut.End], strut.Rigidity);

    private int[] EquationsOf(Strut strut) => [.. equations.Of(strut.Start), .. equations.Of(strut.End)];

    /// <summary>Each row has room back to the first equation that some member ties it to.</summary>
    private SkylineMatrix EmptyMatrix(Location location)
    {
        var firstInRow = Enumerable.Range(0, equations.Count).ToArray();
        foreach (var strut in Struts)
        {
            var free = Array.FindAll(EquationsOf(strut), equation => equation != Equations.Held);
            var first = free.DefaultIfEmpty().Min();
            foreach (var equation in free)
            {
                firstInRow[equation] = Math.Min(firstInRow[equation], first);
            }
        }

        if (SkylineMatrix.Entries(firstInRow) > MaximumEntries)
        {
            throw new InputException(location, new("errors.model_size"));
        }

        return new SkylineMatrix(firstInRow);
    }

    /// <summary>Each column of a member's stiffness is what it resists a unit motion with.</summary>
    private void Assemble()
    {
        foreach (var (i, strut) in Struts.Index())
        {
            var numbers = EquationsOf(strut);
            for (var column = 0; column < numbers.Length; column++)
            {
                if (numbers[column] == Equations.Held)
                {
                    continue;
                }

                var forces = ResistanceTo(i, column);
                for (var row = 0; row < numbers.Length; row++)
                {
                    if (numbers[row] != Equations.Held)
                    {
                        matrix.Add(numbers[row], numbers[column], forces[row]);
                    }
                }
            }
        }
    }

    /// <summary>What a member puts on the twelve equations of its ends, when one of them moves by a unit.</summary>
    private double[] ResistanceTo(int strut, int moved)
    {
        var (start, end, _) = Struts[strut];
        var unitMotion = new double[2 * PerJoint];
        unitMotion[moved] = 1;
        equations.Follow(start, unitMotion);
        equations.Follow(end, unitMotion.AsSpan(PerJoint));

        var forces = elements[strut].ForcesToMove(MotionsOf(0, unitMotion), MotionsOf(1, unitMotion));
        equations.Gather(start, forces);
        equations.Gather(end, forces.AsSpan(PerJoint));
        return forces;
    }

    /// <summary>An equation with no stiffness left shows a mechanism, which is reported at its joint.</summary>
    private void Factor(Location location)
    {
        var looseEquation = matrix.Factor();
        if (looseEquation is null)
        {
            return;
        }

        var joint = Joints[equations.JointOf(looseEquation.Value)];
        var x = new Amount(joint.X, Unit.M);
        var y = new Amount(joint.Y, Unit.M);
        var z = new Amount(joint.Z, Unit.M);
        throw new InputException(location, new("errors.mechanism", x, y, z));
    }

    /// <summary>The loads on the joints, with the reverse of the forces that would hold each loaded member's ends.</summary>
    private double[] JointLoads(LoadSet set)
    {
        var loads = new double[PerJoint * Joints.Count];
        foreach (var load in set.OnJoints)
        {
            loads[Index(load.Joint, load.Motion)] += load.Value;
        }

        foreach (var (strut, shape, factor) in set.OnStruts)
        {
            var holding = elements[strut].ForcesToHold(shape);
            for (var i = 0; i < PerJoint; i++)
            {
                loads[(PerJoint * Struts[strut].Start) + i] -= factor * holding[i];
                loads[(PerJoint * Struts[strut].End) + i] -= factor * holding[PerJoint + i];
            }
        }

        return loads;
    }

    /// <summary>Each member's forces from the motions of its ends, plus the fixed-end moments of its loads.</summary>
    private EndForces[] StrutForces(LoadSet set, double[] motions)
    {
        var forces = new EndForces[Struts.Count];
        for (var i = 0; i < forces.Length; i++)
        {
            forces[i] = elements[i].ForcesFrom(MotionsOf(Struts[i].Start, motions), MotionsOf(Struts[i].End, motions));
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
