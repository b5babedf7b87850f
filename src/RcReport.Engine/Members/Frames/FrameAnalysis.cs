using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The largest sideways motion (mm) of the roof under one horizontal load, unfactored.</summary>
internal readonly record struct RoofSway(LoadCase Case, Axis Direction, double Sway);

/// <summary>The moments (N·mm) at a member's two ends, sagging positive.</summary>
internal readonly record struct EndMoments(double Start, double End);

/// <summary>
/// A frame under its loads. Live load is patterned by strips: each bay of each storey is loaded or not, over the whole
/// width of the frame, for the bays along X and again for those along Y. The envelope is the worst over every subset
/// of either set.
/// </summary>
internal sealed class FrameAnalysis
{
    /// <summary>A beam's stations divide each support zone into this many parts, and its middle into twice as many.</summary>
    private const int PartsPerZone = 6;

    private readonly Frame frame;
    private readonly FrameModel model;
    private readonly FrameLoads loads;
    private readonly StoreySway? stability;
    private readonly SpaceEnvelope envelope;
    private readonly ILookup<(LoadCase Case, int Strut), StrutLoad> loadsOnBeams;

    /// <summary>By case and member, the end moments under the pattern that sags the member most.</summary>
    private readonly Dictionary<LoadCase, EndMoments[]> serviceEnds = [];

    private FrameAnalysis(Frame frame, FrameModel model, FrameLoads loads, StoreySway? stability)
    {
        this.frame = frame;
        this.model = model;
        this.loads = loads;
        this.stability = stability;
        loadsOnBeams = loads.Gravity.ToLookup(placed => (placed.Case, placed.Load.Strut), placed => placed.Load);
        envelope = new SpaceEnvelope(model.Space, PlaceStations());
    }

    /// <summary>The load of each case along each axis, and the reactions against it.</summary>
    public List<Balance> Balances { get; } = [];

    /// <summary>The factored forces, by member.</summary>
    public IReadOnlyList<StrutEnvelope> Envelopes { get; private set; } = [];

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
        Dictionary<LoadCase, Bounds> cases = [];
        foreach (var loadCase in frame.Cases)
        {
            cases[loadCase] = analysis.Analyse(loadCase);
        }

        analysis.Envelopes = analysis.envelope.Combine(cases, combinations);
        return analysis;
    }

    /// <summary>The length (mm) of each support zone of a type of beam.</summary>
    public double ZoneOf(BeamType type) =>
        SupportZone.Length(type.ClearSpan, SupportZone.HingeLength(frame.Basis, type.Shape.Height.Value));

    /// <summary>The factored forces along the whole of a span.</summary>
    public StrutEnvelope EnvelopeOf(FrameBeam beam) =>
        StrutEnvelope.Joined([.. beam.Pieces.Select(piece => Envelopes[piece.Strut])]);

    /// <summary>The loads of one case that stand on a beam.</summary>
    public IEnumerable<StrutLoad> LoadsOn(FrameBeam beam, LoadCase loadCase) =>
        loadsOnBeams[(loadCase, beam.Pieces[0].Strut)];

    /// <summary>A case's moment in a beam were it simply supported between the columns' centres.</summary>
    public Diagram SimpleMoment(FrameBeam beam, LoadCase loadCase) =>
        SpaceEnvelope.MomentAlong(beam.Type.Length, LoadsOn(beam, loadCase), 0, 0);

    /// <summary>A beam's end moments under the pattern of a case that sags it most; null where the frame lacks the case.</summary>
    public EndMoments? ServiceEnds(FrameBeam beam, LoadCase loadCase) =>
        serviceEnds.TryGetValue(loadCase, out var ends) ? ends[beam.Pieces[0].Strut] : null;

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
        var whole = SetOf(placed);
        if (loadCase == LoadCase.D)
        {
            whole.OnJoints.AddRange(loads.ColumnWeights);
        }

        var solution = model.Space.Solve([whole]).Single();
        serviceEnds[loadCase] = Array.ConvertAll(solution.Forces, forces => new EndMoments(forces.Start, forces.End));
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
            byAxis.Add(OverStrips(StripsOf(placed, axis), axis, serviceEnds[loadCase]));
        }

        return Bounds.Worst(byAxis);
    }

    /// <summary>
    /// The bounds over every subset of the strips. It also leaves in <paramref name="ends"/>, for the beams along the
    /// axis, the end moments of the subset that sags each most.
    /// </summary>
    private Bounds OverStrips(IEnumerable<LoadSet> strips, Axis axis, EndMoments[] ends)
    {
        var beams = model
            .Beams.Where(beam => beam.Line.Along == axis)
            .SelectMany(beam => beam.Pieces)
            .Select(piece => piece.Strut)
            .ToList();
        foreach (var strut in beams)
        {
            ends[strut] = new EndMoments(0, 0);
        }

        var bounds = Bounds.Nothing(envelope.Size);
        var reused = new double[envelope.Size];
        foreach (var solution in model.Space.Solve(strips))
        {
            bounds.AddWhereWorse(envelope.Values(solution, reused));

            // A beam's own load is always in its subset. Another strip is in it if its end moments sag the beam.
            var loaded = solution.Loads.OnStruts.Select(load => load.Strut).ToHashSet();
            foreach (var strut in beams)
            {
                var forces = solution.Forces[strut];
                if (loaded.Contains(strut) || forces.Start + forces.End > 0)
                {
                    ends[strut] = new EndMoments(ends[strut].Start + forces.Start, ends[strut].End + forces.End);
                }
            }
        }

        return bounds;
    }

    /// <summary>Wind acts along one axis at a time. An earthquake along one goes with a share of that along the other.</summary>
    private Bounds Sideways(LoadCase loadCase)
    {
        List<Bounds> directions = [];
        foreach (var (key, forces) in loads.Lateral)
        {
            if (key.Case == loadCase)
            {
                directions.Add(Push(loadCase, key.Direction, forces));
            }
        }

        var share = loadCase == LoadCase.E ? frame.Basis.Code.Loads.OrthogonalEarthquakeShare : 0;
        return directions switch
        {
            [var one, var other] => Bounds.Worst([one.Plus(other, share), other.Plus(one, share)]),
            [var only] => only,
            _ => Bounds.Nothing(envelope.Size),
        };
    }

    /// <summary>Solves the horizontal forces of one direction, and notes their balance and the roof's sway.</summary>
    private Bounds Push(LoadCase loadCase, Axis direction, LoadSet forces)
    {
        var motion = direction.Motion();
        var solution = model.Space.Solve([forces]).Single();
        var total = forces.OnJoints.Sum(load => load.Value);
        Balances.Add(new Balance(loadCase, motion, total, -model.Space.Reaction(solution, motion)));

        var roof = model.Space.Joints.Index().Where(joint => joint.Item.Z == model.Z[^1]);
        var sway = roof.Max(joint => Math.Abs(solution.Of(joint.Index, motion)));
        Sways.Add(new RoofSway(loadCase, direction, sway));

        var magnified = stability is null
            ? solution
            : model.Space.Solve([stability.Magnified(forces, direction)]).Single();
        return Bounds.EitherSign(envelope.Values(magnified));
    }

    /// <summary>By member. A column has only its ends, and the beams of one type share their stations.</summary>
    private Stations[] PlaceStations()
    {
        var byStrut = new Stations[model.Space.Struts.Count];
        foreach (var column in model.Columns)
        {
            byStrut[column.Strut] = Stations.At([0, model.Space.Lengths[column.Strut]], pointLoads: []);
        }

        foreach (var alike in model.Beams.GroupBy(beam => beam.Type.Name))
        {
            var stations = StationsOf(alike.First().Type);
            foreach (var beam in alike)
            {
                foreach (var piece in beam.Pieces)
                {
                    byStrut[piece.Strut] =
                        beam.Pieces.Count == 1 ? stations : stations.Within(piece.Offset, piece.Length);
                }
            }
        }

        return byStrut;
    }

    private Stations StationsOf(BeamType type)
    {
        var middleStart = type.LeftFace + ZoneOf(type);
        var middleEnd = type.Length - middleStart;
        var left = Stations.Divide(type.LeftFace, middleStart, PartsPerZone);
        var middle = Stations.Divide(middleStart, middleEnd, 2 * PartsPerZone);
        var right = Stations.Divide(middleEnd, type.RightFace, PartsPerZone);
        return Stations.At([0, .. left, .. middle, .. right, type.Length], pointLoads: []);
    }
}
