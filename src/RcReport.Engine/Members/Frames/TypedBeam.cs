using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>One beam of a frame as its type sees it: positions run from the type's left end, in mm.</summary>
internal sealed class TypedBeam(FrameBeam beam, FrameAnalysis analysis)
{
    public FrameBeam Beam => beam;

    public BeamEnd Left => IsMirrored ? beam.Span.Right : beam.Span.Left;

    public BeamEnd Right => IsMirrored ? beam.Span.Left : beam.Span.Right;

    private bool IsMirrored => beam.Fit.IsMirrored;

    /// <summary>Its members, with their forces taken from a list by member.</summary>
    public IEnumerable<Piece> Pieces(IReadOnlyList<StrutEnvelope> envelopes)
    {
        var type = beam.Type;
        foreach (var piece in beam.Pieces)
        {
            var envelope = envelopes[piece.Strut];
            yield return IsMirrored
                ? new Piece(envelope.Mirrored(), type.Length - piece.Offset - piece.Length - type.LeftFace)
                : new Piece(envelope, piece.Offset - type.LeftFace);
        }
    }

    /// <summary>A case's moment were it simply supported, with the loads of the beams that it carries.</summary>
    public Diagram SimpleMoment(LoadCase loadCase) => Turned(analysis.Moments.SimpleMoment(beam, loadCase));

    /// <summary>A case's moment under the pattern that deflects it most.</summary>
    public Diagram ServiceMoment(LoadCase loadCase) => Turned(analysis.Moments.ServiceMoment(beam, loadCase));

    /// <summary>The beams that meet it, in the order of its type's.</summary>
    public List<BeamMeeting> Meetings(FloorPlan floor)
    {
        var meetings = BeamMeeting.Along(beam.Span, floor);
        return IsMirrored ? [.. Enumerable.Reverse(meetings)] : meetings;
    }

    private Diagram Turned(Diagram diagram) => IsMirrored ? diagram.Mirrored() : diagram;
}
