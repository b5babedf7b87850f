using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>
/// A frame under its loads. Live load is patterned by strips: each bay of each storey is loaded or not, over the whole width of the
/// frame, for the bays along X and again for those along Y. The envelope is the worst over every subset of either set.
/// </summary>
internal sealed class FrameAnalysis
{
    /// <summary>The share of the earthquake in one direction that goes with the whole of the other.</summary>
    private const double Orthogonal = 0.3;
    private const int PartsPerZone = 6;

    private readonly Frame frame;
    private readonly FrameModel model;
    private readonly SpaceEnvelope envelope;
    private readonly ILookup<(LoadCase, int), StrutLoad> onBeams;

    /// <summary>By case and member, the end moments under the pattern that sags the member most.</summary>
    private readonly Dictionary<LoadCase, (double Start, double End)[]> serviceEnds = [];

    public FrameAnalysis(Frame frame, FrameModel model, FrameLoads loads, IReadOnlyList<Combination> combinations)
    {
        (this.frame, this.model) = (frame, model);
        onBeams = loads.Gravity.ToLookup(one => (one.Case, one.Load.Strut), one => one.Load);
        envelope = new(model.Space, StationsOf());
        foreach (var loadCase in frame.Cases)
        {
            var placed = loads.Gravity.FindAll(one => one.Case == loadCase);
            var whole = SetOf(placed);
            whole.OnJoints.AddRange(loadCase == LoadCase.D ? loads.ColumnWeights : []);
            var solution = model.Space.Solve([whole]).Single();
            Balances.AddRange(
                whole.OnStruts.Count + whole.OnJoints.Count == 0
                    ? []
                    : [new(loadCase, Motions.Z, whole.Downward, model.Space.Reaction(solution, Motions.Z))]
            );
            serviceEnds[loadCase] = Array.ConvertAll(solution.Forces, forces => (forces.Start, forces.End));
            envelope.Cases[loadCase] = loadCase switch
            {
                LoadCase.D => Bounds.Exactly(envelope.Values(solution)),
                LoadCase.W or LoadCase.E => Bounds
                    .EitherSign(envelope.Values(solution))
                    .Plus(Sideways(loadCase, loads), 1),
                LoadCase.R => Patterned(loadCase, [whole], null),
                _ => Bounds.Worst(
                    model
                        .Lines.Select(line => line.Along)
                        .Distinct()
                        .Select(axis =>
                            Patterned(
                                loadCase,
                                placed.GroupBy(one => (one.Storey, axis == Axis.X ? one.BayX : one.BayY)).Select(SetOf),
                                axis
                            )
                        )
                        .ToList()
                ),
            };
        }

        envelope.Combine(combinations);
        Envelopes = [.. Enumerable.Range(0, model.Space.Struts.Count).Select(envelope.Of)];
    }

    public List<Balance> Balances { get; } = [];

    /// <summary>By member.</summary>
    public IReadOnlyList<StrutEnvelope> Envelopes { get; }

    /// <summary>The largest sideways motion of the roof under each horizontal load, unfactored.</summary>
    public List<(LoadCase Case, Axis Direction, double Sway)> Sways { get; } = [];

    /// <summary>The length of a support zone: a quarter of the clear span, and the hinge of a moment frame.</summary>
    public double ZoneOf(BeamType type) =>
        Math.Clamp(
            frame.Basis.Seismic is { System: not SeismicSystem.SRPMB } ? 2 * type.Shape.Height.Value : 0,
            type.ClearSpan / 4,
            0.499 * type.ClearSpan
        );

    /// <summary>A case's moment in a beam were it simply supported between the columns' centres.</summary>
    public Diagram Simple(FrameBeam beam, LoadCase loadCase) =>
        SpaceEnvelope.MomentAlong(beam.Type.Length, onBeams[(loadCase, beam.Strut)], 0, 0);

    /// <summary>The service moments and deflections, from their chords, of the beams of one type that may deflect worst.</summary>
    public SpanService Service(IReadOnlyList<FrameBeam> beams)
    {
        var type = beams[0].Type;
        double Sag(FrameBeam one, LoadCase loadCase) =>
            !serviceEnds.TryGetValue(loadCase, out var ends)
                ? 0
                : MidspanSag(one, onBeams[(loadCase, one.Strut)], ends[one.Strut].Start, ends[one.Strut].End);
        LoadCase Roof(FrameBeam one) => Sag(one, LoadCase.R) > Sag(one, LoadCase.Lr) ? LoadCase.R : LoadCase.Lr;
        Diagram Of(FrameBeam beam, LoadCase loadCase) =>
            serviceEnds.TryGetValue(loadCase, out var ends)
                ? SpaceEnvelope.MomentAlong(
                    type.Length,
                    onBeams[(loadCase, beam.Strut)],
                    ends[beam.Strut].Start,
                    ends[beam.Strut].End
                )
                : Diagram.Of(type.Length, Polynomial.Zero);
        ServedMember Served(FrameBeam beam) =>
            new(
                beam.Name,
                [
                    .. ServiceState
                        .Levels(frame.Deflection)
                        .Select(level =>
                        {
                            var moment = Of(beam, LoadCase.D)
                                .Plus(Of(beam, LoadCase.L).Plus(Of(beam, Roof(beam))), level.LiveShare);
                            var deflection = LoadShape.Sag(moment).Greatest(0, type.Length).Value / type.Rigidity.EIy;
                            return new ServiceState(
                                level.Name,
                                moment.Greatest(type.Face, type.Length - type.Face).Value,
                                [-moment.At(type.Face), -moment.At(type.Length - type.Face)],
                                deflection
                            );
                        }),
                ]
            );

        var worst = SpanService.LiveWeights.Select(weight =>
            beams.MaxBy(one =>
                Math.Round(
                    (Sag(one, LoadCase.D) + (weight * (Sag(one, LoadCase.L) + Sag(one, Roof(one)))))
                        / type.Rigidity.EIy,
                    7
                )
            )!
        );
        var storeys = beams.Select(beam => beam.Storey).ToHashSet();
        var cases = frame.Cases.Where(loadCase =>
            model.Beams.Any(one => storeys.Contains(one.Storey) && onBeams[(loadCase, one.Strut)].Any())
        );
        return new(type.Length, type.Inertia, [.. worst.Distinct().Select(Served)], frame.Deflection, [.. cases]);
    }

    private static LoadSet SetOf(IEnumerable<PlacedLoad> placed)
    {
        var set = new LoadSet();
        set.OnStruts.AddRange(placed.Select(one => one.Load));
        return set;
    }

    private static double MidspanSag(FrameBeam beam, IEnumerable<StrutLoad> loads, double start, double end) =>
        loads.Sum(load => load.Factor * load.Shape.MidspanSag)
        + ((start + end) * beam.Type.Length * beam.Type.Length / 16);

    /// <summary>Also finds, for the beams along <paramref name="axis"/>, the pattern that sags each most. A beam's own load is always in it.</summary>
    private Bounds Patterned(LoadCase loadCase, IEnumerable<LoadSet> parts, Axis? axis)
    {
        var (bounds, values, ends) = (Bounds.Nothing(envelope.Size), new double[envelope.Size], serviceEnds[loadCase]);
        var beams = model.Beams.Where(beam => beam.Line.Along == axis).Select(beam => beam.Strut).ToList();
        beams.ForEach(strut => ends[strut] = default);
        foreach (var solution in model.Space.Solve(parts))
        {
            bounds.Allow(envelope.Values(solution, values));
            var loaded = solution.Loads.OnStruts.Select(load => load.Strut).ToHashSet();
            foreach (var strut in beams)
            {
                var forces = solution.Forces[strut];
                ends[strut] =
                    loaded.Contains(strut) || forces.Start + forces.End > 0
                        ? (ends[strut].Start + forces.Start, ends[strut].End + forces.End)
                        : ends[strut];
            }
        }

        return bounds;
    }

    /// <summary>Wind acts along one axis at a time. An earthquake along one goes with 30% of that along the other.</summary>
    private Bounds Sideways(LoadCase loadCase, FrameLoads loads)
    {
        var directions = loads
            .Lateral.Where(one => one.Key.Case == loadCase)
            .Select(one =>
            {
                var (solution, axis) = (
                    model.Space.Solve([one.Value]).Single(),
                    one.Key.Direction == Axis.X ? Motions.X : Motions.Y
                );
                Balances.Add(
                    new(
                        loadCase,
                        axis,
                        one.Value.OnJoints.Sum(load => load.Value),
                        -model.Space.Reaction(solution, axis)
                    )
                );
                Sways.Add(
                    (
                        loadCase,
                        one.Key.Direction,
                        model
                            .Space.Joints.Index()
                            .Where(joint => joint.Item.Z == model.Z[^1])
                            .Max(joint => Math.Abs(solution.Of(joint.Index, axis)))
                    )
                );
                return Bounds.EitherSign(envelope.Values(solution));
            })
            .ToList();
        var share = loadCase == LoadCase.E ? Orthogonal : 0;
        return directions is [var x, var y]
            ? Bounds.Worst([x.Plus(y, share), y.Plus(x, share)])
            : directions.FirstOrDefault() ?? Bounds.Nothing(envelope.Size);
    }

    private Stations[] StationsOf()
    {
        var all = new Stations[model.Space.Struts.Count];
        model.Columns.ForEach(column => all[column.Strut] = new([0, model.Space.Lengths[column.Strut]], []));
        foreach (var alike in model.Beams.GroupBy(beam => beam.Type.Name))
        {
            var type = alike.First().Type;
            var (face, inner, length) = (type.Face, type.Face + ZoneOf(type), type.Length);
            var shared = new Stations(
                [
                    0,
                    .. Stations.Divide(face, inner, PartsPerZone),
                    .. Stations.Divide(inner, length - inner, 2 * PartsPerZone),
                    .. Stations.Divide(length - inner, length - face, PartsPerZone),
                    length,
                ],
                []
            );
            foreach (var beam in alike)
            {
                all[beam.Strut] = shared;
            }
        }

        return all;
    }
}
