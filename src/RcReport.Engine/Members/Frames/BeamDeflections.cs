using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>The service moments of a frame's beams, and their elastic deflections (mm) from their chords.</summary>
internal sealed class BeamDeflections(Frame frame, FrameModel model, FrameAnalysis analysis)
{
    /// <summary>What the design of a type needs to know of those of its beams that may deflect worst.</summary>
    public SpanService Service(BeamType type, IReadOnlyList<FrameBeam> beams)
    {
        var worstBeams = SpanService.LiveWeights.Select(weight => Lowest(beams, weight)).Distinct();
        return new SpanService(
            type.Length,
            type.Inertia,
            [.. worstBeams.Select(Served)],
            frame.Deflection,
            CasesBeside(beams)
        );
    }

    /// <summary>The cases that load any storey that the beams are on.</summary>
    private List<LoadCase> CasesBeside(IReadOnlyList<FrameBeam> beams)
    {
        var storeys = beams.Select(beam => beam.Storey).ToHashSet();
        var neighbours = model.Beams.Where(beam => storeys.Contains(beam.Storey)).ToList();
        return [.. frame.Cases.Where(loadCase => neighbours.Exists(beam => analysis.LoadsOn(beam, loadCase).Any()))];
    }

    /// <summary>The beam whose midspan sinks furthest, under the dead load and a multiple of the live.</summary>
    private FrameBeam Lowest(IReadOnlyList<FrameBeam> beams, double liveWeight)
    {
        double Deflection(FrameBeam beam)
        {
            var dead = MidspanSag(beam, LoadCase.D);
            var live = MidspanSag(beam, LoadCase.L) + MidspanSag(beam, RoofCase(beam));
            return (dead + (liveWeight * live)) / beam.Type.Rigidity.EIy;
        }

        // Rounded, so that the first of several equal beams is named.
        return beams.MaxBy(beam => Math.Round(Deflection(beam), 7))!;
    }

    /// <summary>Roof live load and rain do not act together. This is the one that sags the beam more.</summary>
    private LoadCase RoofCase(FrameBeam beam) =>
        MidspanSag(beam, LoadCase.R) > MidspanSag(beam, LoadCase.Lr) ? LoadCase.R : LoadCase.Lr;

    /// <summary>EI times the deflection at midspan.</summary>
    private double MidspanSag(FrameBeam beam, LoadCase loadCase)
    {
        if (analysis.ServiceEnds(beam, loadCase) is not { } ends)
        {
            return 0;
        }

        var fromLoads = analysis.LoadsOn(beam, loadCase).Sum(load => load.Factor * load.Shape.MidspanSag);
        var fromEndMoments = (ends.Start + ends.End) * beam.Type.Length * beam.Type.Length / 16;
        return fromLoads + fromEndMoments;
    }

    private Diagram Moment(FrameBeam beam, LoadCase loadCase)
    {
        if (analysis.ServiceEnds(beam, loadCase) is not { } ends)
        {
            return Diagram.Of(beam.Type.Length, Polynomial.Zero);
        }

        return SpaceEnvelope.MomentAlong(beam.Type.Length, analysis.LoadsOn(beam, loadCase), ends.Start, ends.End);
    }

    private ServedMember Served(FrameBeam beam)
    {
        var type = beam.Type;
        var dead = Moment(beam, LoadCase.D);
        var live = Moment(beam, LoadCase.L).Plus(Moment(beam, RoofCase(beam)));

        List<ServiceState> states = [];
        foreach (var level in ServiceState.Levels(frame.Deflection))
        {
            var moment = dead.Plus(live, level.LiveShare);
            var sagging = moment.Greatest(type.LeftFace, type.RightFace).Value;
            double?[] hoggingAtFaces = [-moment.At(type.LeftFace), -moment.At(type.RightFace)];
            var deflection = LoadShape.Sag(moment).Greatest(0, type.Length).Value / type.Rigidity.EIy;
            states.Add(new ServiceState(level.Name, sagging, hoggingAtFaces, deflection));
        }

        return new ServedMember(beam.Name, states);
    }
}
