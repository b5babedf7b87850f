using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The largest sideways motion (mm) of the roof under one horizontal load, unfactored.</summary>
internal readonly record struct RoofSway(LoadCase Case, Axis Direction, double Sway);

/// <summary>
/// A frame under its loads. Live load is patterned by strips: each bay of each storey is loaded or not, over the whole
/// width of the frame, for the bays along X and again for those along Y. The envelope is the worst over every subset
/// of either set.
/// </summary>
internal sealed class FrameAnalysis
{
    private readonly Frame frame;
    private readonly FrameModel model;
    private readonly FrameLoads loads;
    private readonly StoreySway? stability;
    private readonly SpaceEnvelope envelope;

    /// <summary>The bounds of every force under each case, unfactored.</summary>
    private readonly Dictionary<LoadCase, Bounds> cases = [];

    private FrameAnalysis(Frame frame, FrameModel model, FrameLoads loads, StoreySway? stability)
    {
        this.frame = frame;
        this.model = model;
        this.loads = loads;
        this.stability = stability;
        Moments = new BeamMoments(model, loads);
        envelope = new SpaceEnvelope(model.Space, PlaceStations());
    }

    /// <summary>The load of each case along each axis, and the reactions against it.</summary>
    public List<Balance> Balances { get; } = [];

    /// <summary>The factored forces, by member.</summary>
    public IReadOnlyList<StrutEnvelope> Envelopes { get; private set; } = [];

    /// <summary>The unfactored moments along the spans.</summary>
    public BeamMoments Moments { get; }

    public List<RoofSway> Sways { get; } = [];

    /// <summary>Where the storeys' <paramref name="stability"/> is known, the forces of wind and earthquake are magnified for sway.</summary>
    public static FrameAnalysis Run(
        Frame frame,
        FrameModel model,
        FrameLoads loads,
        IReadOnlyList<Combination> combinations,
        StoreySway? stability = null
    )
    {
        var analysis = new FrameAnalysis(frame, model, loads, stability);
        foreach (var loadCase in frame.Cases)
        {
            analysis.cases[loadCase] = analysis.Analyse(loadCase);
        }

        analysis.Envelopes = analysis.Under(combinations);
        return analysis;
    }

    /// <summary>The factored forces under some combinations, by member.</summary>
    public IReadOnlyList<StrutEnvelope> Under(IEnumerable<Combination> combinations) =>
        envelope.Combine(cases, combinations);

    /// <summary>The factored forces along the whole of a span.</summary>
    public StrutEnvelope EnvelopeOf(FrameBeam beam) =>
        StrutEnvelope.Joined([.. beam.Pieces.Select(piece => Envelopes[piece.Strut])]);

    /// <summary>The loads of each bay along an axis at each storey, over the whole width of the frame.</summary>
    public static IEnumerable<LoadSet> StripsOf(IEnumerable<PlacedLoad> placed, Axis axis) =>
        placed.GroupBy(load => (load.Storey, load.Strips[axis])).Select(SetOf);

    public static LoadSet SetOf(IEnumerable<PlacedLoad> placed)
    {
        var set = new LoadSet();
        set.OnStruts.AddRange(placed.Select(one => one.Load));
        return set;
    }

    /// <summary>The bounds of every force under one case, unfactored.</summary>
    private Bounds Analyse(LoadCase loadCase)
    {
        var placed = loads.Gravity.FindAll(load => load.Case == loadCase);
        var whole = loads.Whole(loadCase);
        var solution = model.Space.Solve([whole]).Single();
        Moments.AddWhole(loadCase, solution);
        if (!whole.IsEmpty)
        {
            Balances.Add(
                new Balance(loadCase, Motions.Z, loads.TotalOf(loadCase), model.Space.Reaction(solution, Motions.Z))
            );
        }

        return loadCase switch
        {
            LoadCase.D => Bounds.Exactly(envelope.Values(solution)),
            LoadCase.W or LoadCase.E => Bounds.EitherSign(envelope.Values(solution)).Plus(Sideways(loadCase), 1),
            LoadCase.R => WholeOrAbsent(solution),
            _ => Patterned(loadCase, placed),
        };
    }

    /// <summary>Rain falls on the whole roof, or not at all.</summary>
    private Bounds WholeOrAbsent(SpaceSolution solution)
    {
        var bounds = Bounds.Nothing(envelope.Size);
        bounds.AddWhereWorse(envelope.Values(solution));
        return bounds;
    }

    private Bounds Patterned(LoadCase loadCase, List<PlacedLoad> placed)
    {
        List<Bounds> byAxis = [];
        foreach (var axis in model.Axes)
        {
            byAxis.Add(OverStrips(Moments.WhileAdding(loadCase, axis, model.Space.Solve(StripsOf(placed, axis)))));
        }

        return Bounds.Worst(byAxis);
    }

    /// <summary>The bounds over every subset of the strips.</summary>
    private Bounds OverStrips(IEnumerable<SpaceSolution> strips)
    {
        var bounds = Bounds.Nothing(envelope.Size);
        var reused = new double[envelope.Size];
        foreach (var solution in strips)
        {
            bounds.AddWhereWorse(envelope.Values(solution, reused));
        }

        return bounds;
    }

    /// <summary>Wind acts along one axis at a time. An earthquake along one goes with a share of that along the other.</summary>
    private Bounds Sideways(LoadCase loadCase)
    {
        var directions = loads.Lateral.Values.Where(load => load.Case == loadCase).Select(Push).ToList();
        var share = loadCase == LoadCase.E ? frame.Basis.Code.Loads.OrthogonalEarthquakeShare : 0;
        return directions switch
        {
            [var one, var other] => Bounds.Worst([one.Plus(other, share), other.Plus(one, share)]),
            [var only] => only,
            _ => Bounds.Nothing(envelope.Size),
        };
    }

    /// <summary>Solves the horizontal forces of one direction, and notes their balance and the roof's sway.</summary>
    private Bounds Push(LateralLoad lateral)
    {
        var (loadCase, direction, forces) = lateral;
        var motion = direction.Motion();
        var solution = model.Space.Solve([forces]).Single();
        var total = forces.OnJoints.Where(load => load.Motion == motion).Sum(load => load.Value);
        Balances.Add(new Balance(loadCase, motion, total, -model.Space.Reaction(solution, motion)));

        var roof = model.Space.Joints.Index().Where(joint => joint.Item.Z == model.Z[^1]);
        var sway = roof.Max(joint => Math.Abs(solution.Of(joint.Index, motion)));
        Sways.Add(new RoofSway(loadCase, direction, sway));

        var magnified = lateral.Magnified(stability);
        var solutions = model.Space.Solve(lateral.Eccentricities.Select(magnified.With));
        return Bounds.Worst(solutions.Select(one => Bounds.EitherSign(envelope.Values(one))));
    }

    /// <summary>By member. A column has only its ends, and the beams of one type share their stations.</summary>
    private Stations[] PlaceStations()
    {
        var byStrut = new Stations[model.Space.Struts.Count];
        foreach (var column in model.Columns)
        {
            byStrut[column.Strut] = Stations.At([0, model.Space.Lengths[column.Strut]], pointLoads: []);
        }

        var alongBeams = new BeamStations(frame.Basis);
        foreach (var beam in model.Beams)
        {
            foreach (var piece in beam.Pieces)
            {
                byStrut[piece.Strut] = alongBeams.Of(beam, piece);
            }
        }

        return byStrut;
    }
}
