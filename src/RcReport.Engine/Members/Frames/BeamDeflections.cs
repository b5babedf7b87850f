using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>
/// The service moments of a frame's beams, and their elastic deflections (mm) with their type's inertia: a span's from its
/// chord, and a cantilever's from its root.
/// </summary>
internal sealed class BeamDeflections(Frame frame, FrameModel model, FrameAnalysis analysis)
{
    /// <summary>What the design of a type needs to know of those of its beams that may deflect worst.</summary>
    public SpanService Service(BeamType type, IReadOnlyList<TypedBeam> beams)
    {
        var worstBeams = SpanService.LiveWeights.Select(weight => Lowest(beams, weight)).Distinct();

        // Cracking scales a cantilever's bending and not the turn of its root, so any of them may come out worst.
        var served = type.IsCantilever
            ? beams.Select(ServedCantilever).DistinctBy(Signature)
            : worstBeams.Select(ServedSpan);
        return new SpanService(type.Length, type.Inertia, [.. served], frame.Deflection, CasesBeside(beams));
    }

    /// <summary>Tells apart the cantilevers that move differently.</summary>
    private static string Signature(ServedMember member) =>
        string.Join(
            ' ',
            member.Levels.Select(level => (Math.Round(level.Deflection, 3), Math.Round(level.Turn ?? 0, 3)))
        );

    /// <summary>The hogging at a face; null where the beam only rests on another and stops.</summary>
    private static double? HoggingAt(BeamEnd end, Diagram moment, double face) =>
        end is { Kind: EndKind.Beam, Continues: false } ? null : -moment.At(face);

    /// <summary>The cases that load any storey that the beams are on.</summary>
    private List<LoadCase> CasesBeside(IReadOnlyList<TypedBeam> beams)
    {
        var storeys = beams.Select(beam => beam.Beam.Storey).ToHashSet();
        var neighbours = model.Beams.Where(beam => storeys.Contains(beam.Storey)).ToList();
        return [.. frame.Cases.Where(loadCase => neighbours.Exists(beam => analysis.Moments.IsLoaded(beam, loadCase)))];
    }

    /// <summary>The beam whose midspan sinks furthest, under the dead load and a multiple of the live.</summary>
    private TypedBeam Lowest(IReadOnlyList<TypedBeam> beams, double liveWeight)
    {
        double Deflection(TypedBeam beam)
        {
            var dead = Sag(beam, LoadCase.D);
            var live = Sag(beam, LoadCase.L) + Sag(beam, RoofCase(beam));
            return (dead + (liveWeight * live)) / beam.Beam.Type.Rigidity.EIy;
        }

        // Rounded, so that the first of several equal beams is named.
        return beams.MaxBy(beam => Math.Round(Deflection(beam), 7))!;
    }

    /// <summary>Roof live load and rain do not act together. This is the one that sags the beam more.</summary>
    private LoadCase RoofCase(TypedBeam beam) =>
        Sag(beam, LoadCase.R) > Sag(beam, LoadCase.Lr) ? LoadCase.R : LoadCase.Lr;

    /// <summary>EI times the deflection at midspan, or at the tip.</summary>
    private double Sag(TypedBeam beam, LoadCase loadCase) => analysis.Moments.ServiceSag(beam.Beam, loadCase);

    private IEnumerable<(string Name, double LiveShare, Diagram Moment)> Levels(TypedBeam beam)
    {
        var dead = beam.ServiceMoment(LoadCase.D);
        var live = beam.ServiceMoment(LoadCase.L).Plus(beam.ServiceMoment(RoofCase(beam)));
        return ServiceState
            .Levels(frame.Deflection)
            .Select(level => (level.Name, level.LiveShare, dead.Plus(live, level.LiveShare)));
    }

    private ServedMember ServedSpan(TypedBeam beam)
    {
        var type = beam.Beam.Type;
        List<ServiceState> states = [];
        foreach (var (name, _, moment) in Levels(beam))
        {
            var sagging = moment.Greatest(type.LeftFace, type.RightFace).Value;
            double?[] atFaces =
            [
                HoggingAt(beam.Left, moment, type.LeftFace),
                HoggingAt(beam.Right, moment, type.RightFace),
            ];
            var deflection = LoadShape.Sag(moment).Greatest(0, type.Length).Value / type.Rigidity.EIy;
            states.Add(new ServiceState(name, sagging, atFaces, deflection));
        }

        return new ServedMember(beam.Beam.Name, states);
    }

    private ServedMember ServedCantilever(TypedBeam beam)
    {
        var type = beam.Beam.Type;
        double Turn(LoadCase loadCase) => analysis.Moments.ServiceTurn(beam.Beam, loadCase);

        // The frame behind the root cracks, even where the analysis takes it as whole. A root that lifts the tip is not counted on.
        var cracking = frame.Stiffness == StiffnessModel.Cracked ? 1 : 1 / frame.Basis.Code.Loads.ServiceInertiaOfBeam;
        List<ServiceState> states = [];
        foreach (var (name, liveShare, moment) in Levels(beam))
        {
            var turn = Turn(LoadCase.D) + (liveShare * (Turn(LoadCase.L) + Turn(RoofCase(beam))));
            var hogging = moment.Times(-1).Greatest(type.LeftFace, type.Length).Value;
            var bending = SpanPattern.TipSag(moment) / type.Rigidity.EIy;
            states.Add(new ServiceState(name, hogging, [null, null], bending) { Turn = Math.Max(0, cracking * turn) });
        }

        return new ServedMember(beam.Beam.Name, states);
    }
}
