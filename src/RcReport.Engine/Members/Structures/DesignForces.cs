using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Structures;

/// <summary>One member of a rib or a beam, and how far (mm) its start lies from the face of the left support.</summary>
internal readonly record struct Piece(StrutEnvelope Envelope, double Offset);

/// <summary>Turns the envelopes of alike beams or ribs into the forces of one design.</summary>
internal static class DesignForces
{
    /// <summary>A force (N) no larger than this is floating-point dust.</summary>
    private const double NegligibleForce = 1;

    /// <summary>A moment (N·mm) no larger than this is floating-point dust.</summary>
    public const double NegligibleMoment = 1000;

    /// <summary>The forces at the left support, in the span and at the right support.</summary>
    /// <param name="pieces">Every member of every beam of the type.</param>
    /// <param name="clearSpan">Between the faces.</param>
    /// <param name="zone">The length of each support zone.</param>
    /// <param name="axialLimit">The compression from which the member is a column; smaller compression is ignored.</param>
    public static List<StationForces> Of(IReadOnlyList<Piece> pieces, double clearSpan, double zone, double axialLimit)
    {
        var axial = Axial(pieces, axialLimit);
        var left = new Stretch(0, zone);
        var middle = new Stretch(zone, clearSpan - zone);
        var right = new Stretch(clearSpan - zone, clearSpan);

        // The span's bottom bars take the greatest sagging, wherever it is.
        var whole = new Stretch(0, clearSpan);
        return
        [
            Within(pieces, left, saggingWithin: left, axial),
            Within(pieces, middle, saggingWithin: whole, axial),
            Within(pieces, right, saggingWithin: right, axial),
        ];
    }

    /// <summary>The same for a cantilever, whose root is at the left: the forces at its root, and in its outer part.</summary>
    public static List<StationForces> OfCantilever(
        IReadOnlyList<Piece> pieces,
        double clearSpan,
        double zone,
        double axialLimit
    )
    {
        var axial = Axial(pieces, axialLimit);
        var root = new Stretch(0, zone);
        var outer = new Stretch(zone, clearSpan);
        return [Within(pieces, root, saggingWithin: root, axial), Within(pieces, outer, saggingWithin: outer, axial)];
    }

    /// <summary>Compression is positive. Null where there is no axial force to design for.</summary>
    private static Measure? Axial(IReadOnlyList<Piece> pieces, double axialLimit)
    {
        var compression = pieces.Max(piece => piece.Envelope.Compression);
        if (compression >= axialLimit)
        {
            return compression;
        }

        var tension = pieces.Max(piece => piece.Envelope.Tension);
        return tension > NegligibleForce ? -tension : null;
    }

    private static StationForces Within(
        IReadOnlyList<Piece> pieces,
        Stretch zone,
        Stretch saggingWithin,
        Measure? axial
    )
    {
        List<Measure> moments = [];
        var sagging = Greatest(pieces, envelope => envelope.Sagging, saggingWithin);
        if (sagging > NegligibleMoment)
        {
            moments.Add(sagging);
        }

        var hogging = Greatest(pieces, envelope => envelope.Hogging, zone);
        if (hogging > NegligibleMoment)
        {
            moments.Add(-hogging);
        }

        var shear = Greatest(pieces, envelope => envelope.Shear, zone);
        var torque = pieces.Where(zone.Overlaps).Max(piece => piece.Envelope.Torque);
        var factored = new SectionForces(moments, shear, torque > NegligibleMoment ? torque : null, axial);
        return new StationForces(factored, new Dictionary<LoadCase, SectionForces>());
    }

    private static double Greatest(IReadOnlyList<Piece> pieces, Func<StrutEnvelope, double[]> force, Stretch stretch) =>
        pieces.Max(piece =>
            piece.Envelope.Greatest(force(piece.Envelope), stretch.From - piece.Offset, stretch.To - piece.Offset)
        );

    /// <summary>A part of the clear span, in mm from the face of the left support.</summary>
    private sealed record Stretch(double From, double To)
    {
        public bool Overlaps(Piece piece) => piece.Offset < To && piece.Offset + piece.Envelope.X[^1] > From;
    }
}
