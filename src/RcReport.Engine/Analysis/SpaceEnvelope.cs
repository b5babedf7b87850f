using System.Runtime.CompilerServices;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Analysis;

/// <summary>
/// Combines the load cases of a model in space into each member's factored envelope. All the forces of a model stand
/// in one list, member by member: its moment at each station, its shear at each station, and four forces more.
/// </summary>
internal sealed class SpaceEnvelope(SpaceFrame frame, IReadOnlyList<Stations> stations)
{
    // The places of those four forces, after a member's shears.
    private const int Axial = 0;
    private const int Torque = 1;
    private const int WeakStart = 2;
    private const int WeakEnd = 3;
    private const int OtherForces = 4;

    /// <summary>Where each member's forces start in the list, and then where the list ends.</summary>
    private readonly int[] offsets = OffsetsOf(stations);

    /// <summary>The length of the list of forces.</summary>
    public int Size => offsets[^1];

    /// <summary>The exact moment along a member, from its loads and its end moments.</summary>
    public static Diagram MomentAlong(double length, IEnumerable<StrutLoad> loads, double start, double end)
    {
        var moment = Diagram.Of(length, new(start, (end - start) / length));
        foreach (var load in loads)
        {
            moment = moment.Plus(load.Shape.Moment, load.Factor);
        }

        return moment;
    }

    /// <summary>The list of all the forces under one set of loads.</summary>
    /// <param name="solution">A solved set of loads.</param>
    /// <param name="reused">An array to fill, in place of a new one.</param>
    public double[] Values(SpaceSolution solution, double[]? reused = null)
    {
        var values = reused ?? new double[Size];
        WriteEndForces(solution.Forces, values);
        AddSimpleSpanForces(solution.Loads.OnStruts, values);
        return values;
    }

    /// <summary>Each member's envelope over the combinations. A case that is not given has no load.</summary>
    public StrutEnvelope[] Combine(IReadOnlyDictionary<LoadCase, Bounds> cases, IEnumerable<Combination> combinations)
    {
        var worst = Bounds.Worst(combinations.Select(combination => Factored(cases, combination)));
        return [.. Enumerable.Range(0, stations.Count).Select(strut => EnvelopeOf(strut, worst))];
    }

    private static int[] OffsetsOf(IReadOnlyList<Stations> stations)
    {
        var offsets = new int[stations.Count + 1];
        for (var i = 0; i < stations.Count; i++)
        {
            offsets[i + 1] = offsets[i] + (2 * stations[i].X.Length) + OtherForces;
        }

        return offsets;
    }

    /// <summary>The end moments alone give a straight line of moment, and a constant shear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteEndForces(EndForces[] byStrut, double[] values)
    {
        for (var strut = 0; strut < stations.Count; strut++)
        {
            var x = stations[strut].X;
            var momentsAt = offsets[strut];
            var shearsAt = momentsAt + x.Length;
            var othersAt = shearsAt + x.Length;

            var forces = byStrut[strut];
            var shear = (forces.End - forces.Start) / frame.Lengths[strut];
            for (var i = 0; i < x.Length; i++)
            {
                values[momentsAt + i] = forces.Start + (shear * x[i]);
                values[shearsAt + i] = shear;
            }

            values[othersAt + Axial] = forces.Axial;
            values[othersAt + Torque] = forces.Torque;
            values[othersAt + WeakStart] = forces.WeakStart;
            values[othersAt + WeakEnd] = forces.WeakEnd;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSimpleSpanForces(List<StrutLoad> loads, double[] values)
    {
        foreach (var (strut, shape, factor) in loads)
        {
            var (moments, shears) = stations[strut].Sample(shape);
            var momentsAt = offsets[strut];
            var shearsAt = momentsAt + moments.Length;
            for (var i = 0; i < moments.Length; i++)
            {
                values[momentsAt + i] += factor * moments[i];
                values[shearsAt + i] += factor * shears[i];
            }
        }
    }

    private Bounds Factored(IReadOnlyDictionary<LoadCase, Bounds> cases, Combination combination)
    {
        var sum = Bounds.Nothing(Size);
        foreach (var (loadCase, factor) in combination.Terms)
        {
            if (cases.TryGetValue(loadCase, out var bounds))
            {
                sum = sum.Plus(bounds, factor);
            }
        }

        return sum;
    }

    private StrutEnvelope EnvelopeOf(int strut, Bounds factored)
    {
        var x = stations[strut].X;
        var momentsAt = offsets[strut];
        var shearsAt = momentsAt + x.Length;
        var othersAt = shearsAt + x.Length;
        double Magnitude(int i) => Math.Max(factored.Upper[i], -factored.Lower[i]);

        var sagging = factored.Upper[momentsAt..shearsAt];
        var hogging = Array.ConvertAll(factored.Lower[momentsAt..shearsAt], moment => -moment);
        var shear = Enumerable.Range(shearsAt, x.Length).Select(Magnitude).ToArray();
        return new StrutEnvelope(x, sagging, hogging, shear)
        {
            Tension = factored.Upper[othersAt + Axial],
            Compression = -factored.Lower[othersAt + Axial],
            Torque = Magnitude(othersAt + Torque),
            WeakMoment = Math.Max(Magnitude(othersAt + WeakStart), Magnitude(othersAt + WeakEnd)),
        };
    }
}
