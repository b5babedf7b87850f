using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Structures;

/// <summary>A member of a line of them, and where its start lies from the face of the line's left support.</summary>
internal readonly record struct Piece(StrutEnvelope Envelope, double Offset);

/// <summary>Turns the envelopes of alike beams or ribs into the forces of one design.</summary>
internal static class DesignForces
{
    /// <summary>A force (N) or a moment (kNmm) below this is floating-point dust.</summary>
    private const double Negligible = 1;

    /// <param name="pieces">Every member of every beam of the type.</param>
    /// <param name="clearSpan">Between the faces.</param>
    /// <param name="zone">The length of each support zone.</param>
    /// <param name="axialLimit">The compression from which the member is a column; smaller compression is ignored.</param>
    public static List<StationForces> Of(IReadOnlyList<Piece> pieces, double clearSpan, double zone, double axialLimit)
    {
        double Greatest(Func<StrutEnvelope, double[]> values, double from, double to) =>
            pieces.Max(piece =>
                piece.Envelope.Greatest(values(piece.Envelope), from - piece.Offset, to - piece.Offset)
            );
        var (tension, compression) = (
            pieces.Max(piece => piece.Envelope.Tension),
            pieces.Max(piece => piece.Envelope.Compression)
        );
        Measure? axial =
            compression >= axialLimit ? compression
            : tension > Negligible ? -tension
            : null;
        (double From, double To)[] stretches = [(0, zone), (zone, clearSpan - zone), (clearSpan - zone, clearSpan)];
        return
        [
            .. stretches.Select(
                (stretch, i) =>
                {
                    var (from, to) = stretch;
                    double[] moments =
                    [
                        i == 1 ? Greatest(one => one.Sagging, 0, clearSpan) : Greatest(one => one.Sagging, from, to),
                        -Greatest(one => one.Hogging, from, to),
                    ];
                    var torque = pieces
                        .Where(piece => piece.Offset < to && piece.Offset + piece.Envelope.X[^1] > from)
                        .Max(piece => piece.Envelope.Torque);
                    var acting = moments
                        .Where(moment => Math.Abs(moment) > 1000 * Negligible)
                        .Select(moment => new Measure(moment))
                        .ToList();
                    return new StationForces(
                        new(
                            acting,
                            Greatest(one => one.Shear, from, to),
                            torque > 1000 * Negligible ? torque : null,
                            axial
                        ),
                        new Dictionary<LoadCase, SectionForces>()
                    );
                }
            ),
        ];
    }
}
