using RcReport.Engine.Numerics;

namespace RcReport.Engine.Analysis;

/// <summary>A natural mode: its period in seconds, and the share of the whole mass that it moves in each motion of the floors.</summary>
internal sealed record Mode(double Period, IReadOnlyDictionary<Motions, double> Participation);

/// <summary>
/// The free vibration of a building whose mass lies at its floors. A unit load on each motion of each floor gives the flexibility F,
/// and the eigenvalues of √M·F·√M are (T/2π)². That is exact for rigid floors. For others it gives periods that are a little short.
/// </summary>
internal static class Vibration
{
    /// <summary>In mm/s².</summary>
    private const double Gravity = 1000 * Unit.Gravity;

    /// <summary>Every mode, from the longest period down.</summary>
    /// <param name="frame">The members.</param>
    /// <param name="floors">The masses.</param>
    /// <param name="motions">Those of X, Y and AboutZ that the floors are free to make.</param>
    public static List<Mode> Modes(SpaceFrame frame, IReadOnlyList<FloorMass> floors, IReadOnlyList<Motions> motions)
    {
        var unknowns = motions.SelectMany(motion => floors.Select(floor => new Unknown(floor, motion))).ToArray();
        var matrix = WeightedFlexibility(frame, unknowns);

        Mode ModeOf(Eigenpair pair) =>
            new(
                2 * Math.PI * Math.Sqrt(Math.Max(pair.Value, 0)),
                motions.ToDictionary(motion => motion, motion => ShareOfMass(unknowns, pair.Vector, motion))
            );

        return Eigenvalues.Of(matrix).ConvertAll(ModeOf);
    }

    private static double[][] WeightedFlexibility(SpaceFrame frame, Unknown[] unknowns)
    {
        var sets = Array.ConvertAll(unknowns, one => LoadSet.Of(one.Floor.Loads(one.Motion, Math.Sqrt(one.Mass))));
        double[] RowOf(SpaceSolution solution) =>
            Array.ConvertAll(sets, set => set.OnJoints.Sum(load => load.Value * solution.Of(load.Joint, load.Motion)));

        var matrix = frame.Solve(sets).Select(RowOf).ToArray();

        // The two halves differ by rounding alone.
        for (var row = 0; row < matrix.Length; row++)
        {
            for (var column = 0; column < row; column++)
            {
                matrix[row][column] = matrix[column][row];
            }
        }

        return matrix;
    }

    /// <summary>(Σ m·φ)² over Σ m, for a shape φ whose Σ m·φ² is one. The vector holds √m·φ.</summary>
    private static double ShareOfMass(Unknown[] unknowns, double[] vector, Motions motion)
    {
        var moved = unknowns.Index().Where(one => one.Item.Motion == motion).ToList();
        var excitation = moved.Sum(one => Math.Sqrt(one.Item.Mass) * vector[one.Index]);
        return excitation * excitation / moved.Sum(one => one.Item.Mass);
    }

    /// <summary>One motion of one floor.</summary>
    private sealed record Unknown(FloorMass Floor, Motions Motion)
    {
        public double Mass => (Motion == Motions.AboutZ ? Floor.Inertia : Floor.Weight) / Gravity;
    }
}
