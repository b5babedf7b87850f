using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>
/// The gravity load that goes with the earthquake, on the beams of a type. Their ends are at their hinges' moments, so it
/// acts on the clear span as on a simple one. In N and mm.
/// </summary>
internal sealed class TypeGravity(BeamType type, IReadOnlyList<TypedBeam> beams, LoadCombinations combinations)
{
    /// <summary>Shears that differ by no more than this are the same.</summary>
    private const double Tolerance = 1;

    private readonly List<(Diagram Dead, Diagram Live)> simpleMoments =
    [
        .. beams.Select(beam => (beam.SimpleMoment(LoadCase.D), beam.SimpleMoment(LoadCase.L))),
    ];

    /// <summary>Each beam's moment.</summary>
    public List<Diagram> Moments()
    {
        var onDead = combinations.WithEarthquake(1, 0).Value;
        var onLive = combinations.WithEarthquake(0, 1).Value;
        return simpleMoments.ConvertAll(moments => moments.Dead.Times(onDead).Plus(moments.Live, onLive));
    }

    /// <summary>The three stations, each with the greatest shear of its zone.</summary>
    public List<StationForces> AddTo(List<StationForces> stations, double zone)
    {
        double[] edges = [type.LeftFace, type.LeftFace + zone, type.RightFace - zone, type.RightFace];
        var shears = simpleMoments.ConvertAll(moments => (Dead: ShearOf(moments.Dead), Live: ShearOf(moments.Live)));

        List<StationForces> withGravity = [];
        foreach (var (i, station) in stations.Index())
        {
            double Within(Diagram shear) =>
                Math.Max(
                    shear.Greatest(edges[i], edges[i + 1]).Value,
                    shear.Times(-1).Greatest(edges[i], edges[i + 1]).Value
                );

            var factored = shears.ConvertAll(shear =>
                combinations.WithEarthquake(Within(shear.Dead), Within(shear.Live)).Value
            );
            var greatest = factored.Max();
            var least = factored.Min();
            withGravity.Add(
                station with
                {
                    GravityShear = greatest,
                    MinimumGravityShear = least < greatest - Tolerance ? least : null,
                }
            );
        }

        return withGravity;
    }

    /// <summary>The shear that is left once the moments at the two faces are taken off.</summary>
    private Diagram ShearOf(Diagram moment)
    {
        var rise = moment.At(type.RightFace, fromLeft: true) - moment.At(type.LeftFace);
        return moment.Derivative().Plus(new Polynomial(-rise / type.ClearSpan));
    }
}
