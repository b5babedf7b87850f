using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Frames;

/// <summary>Says what the bars of a type meet at its ends, over all of its beams. In N and mm.</summary>
internal sealed class TypeEnds(BeamType type, IReadOnlyList<TypedBeam> beams, IReadOnlyList<StrutEnvelope> envelopes)
{
    /// <summary>A moment no larger than this pulls no bar.</summary>
    private const double Tolerance = 1;

    /// <summary>
    /// A beam holds the end of another only by twisting. Under this share of the span's moment, that end is a simple support:
    /// its hooks need not yield, and count in the strength by the part of their length that is there.
    /// </summary>
    private const double SlightMoment = 0.5;

    private IEnumerable<ColumnSize> Columns =>
        beams
            .SelectMany(beam => new[] { beam.Left, beam.Right })
            .Where(end => end.Kind == EndKind.Column)
            .Select(end => end.Size);

    /// <summary>The given forces with their supports. Where the columns differ, the least counts.</summary>
    public GivenForces AddTo(GivenForces forces)
    {
        var left = At(type.Left, beam => beam.Left, face: 0);
        return forces with
        {
            Joints = type.IsCantilever ? [left] : [left, At(type.Right, beam => beam.Right, type.ClearSpan)],
            ColumnDepth = Columns.Min(size => (double?)size.Along),
            ColumnWidth = Columns.Min(size => (double?)size.Across),
        };
    }

    /// <summary>At one end, a beam that is the last of its line stops in its support, and any other runs through.</summary>
    private ColumnJoints At(TypeEnd end, Func<TypedBeam, BeamEnd> endOf, double face)
    {
        var stopping = beams.Where(beam => !endOf(beam).Continues).ToList();
        bool Bends(Func<StrutEnvelope, double[]> moments) =>
            stopping.Exists(beam => Greatest(beam, moments, face, face) > LeastThatBends(beam, end));

        var isOnBeam = end.Kind == EndKind.Beam;
        var hasOneSize = !isOnBeam && (type.IsCantilever || type.Left == type.Right);
        return new ColumnJoints(
            IsOuter: stopping.Count > 0,
            IsInner: stopping.Count < beams.Count,
            Sags: Bends(one => one.Sagging)
        )
        {
            Hogs = !isOnBeam || Bends(one => one.Hogging),
            IsBuiltIn = !isOnBeam,
            IsOnBeam = isOnBeam,
            Size = hasOneSize ? null : end.Size,
        };
    }

    private double LeastThatBends(TypedBeam beam, TypeEnd end) =>
        end.Kind == EndKind.Beam ? SlightMoment * Greatest(beam, one => one.Sagging, 0, type.ClearSpan) : Tolerance;

    /// <summary>Positions run from the face of the left support.</summary>
    private double Greatest(TypedBeam beam, Func<StrutEnvelope, double[]> moments, double from, double to) =>
        beam.Pieces(envelopes)
            .Max(piece => piece.Envelope.Greatest(moments(piece.Envelope), from - piece.Offset, to - piece.Offset));
}
