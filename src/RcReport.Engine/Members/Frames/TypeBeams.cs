using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>Turns each type of a frame's beams into one beam, with the worst forces of all its beams.</summary>
internal sealed class TypeBeams(
    Frame frame,
    FrameModel model,
    FrameAnalysis analysis,
    LoadCombinations combinations,
    Step fc
)
{
    /// <summary>Weak-axis bending above this share of the main moment is worth a warning.</summary>
    private const double NotableWeakBending = 0.1;

    /// <summary>Shears (N) or moments (N·mm) that differ by no more than this are the same.</summary>
    private const double Tolerance = 1;

    /// <summary>One type, to be designed. What concerns the frame as a whole is a warning in <paramref name="frameBook"/>.</summary>
    public Beam Of(BeamType type, Worksheet frameBook)
    {
        var beams = model.BeamsOf(type).ToList();
        var pieces = beams
            .SelectMany(beam => beam.Pieces)
            .Select(piece => new Piece(analysis.Envelopes[piece.Strut], piece.Offset - type.LeftFace))
            .ToList();
        var joints = JointsOf(type, beams);
        var forces = new GivenForces(StationsOf(type, beams, pieces))
        {
            ClearSpan = type.ClearSpan,
            Span = type.Length,
            ColumnDepth = type.Column.Along,
            ColumnWidth = type.Column.Across,
            Joints = joints,
            SupportZone = analysis.ZoneOf(type),
            ResistsLateralLoad = frame.Cases.Any(Combination.IsReversible),
            IsPerimeter = beams.Exists(beam => beam.Span.IsPerimeter),
            HungLoad = type.Shape.IsInverted ? beams.Max(HungLoad) : null,
            Service = new BeamDeflections(frame, model, analysis).Service(type, beams),
        };
        WarnOfWeakBending(frameBook, type, beams, forces);

        var left = new SpanEnd(type.Column.Along, IsFree: false, BarsStop: joints[0].IsOuter);
        var right = new SpanEnd(type.Column.Along, IsFree: false, BarsStop: joints[1].IsOuter);
        return frame.CommonBeam with
        {
            Section = type.Shape,
            Forces = forces with { Outline = TypeOutline.Of(pieces, forces, left, right) },
            Zones = frame.ZonesOf(type.Name, type.Assignment.Zones),
            IsDeterminate = false,
            HasCompatibilityTorsion = true,
        };
    }

    /// <summary>The forces at the left support, in the span and at the right support.</summary>
    private List<StationForces> StationsOf(BeamType type, List<FrameBeam> beams, List<Piece> pieces)
    {
        var zone = analysis.ZoneOf(type);
        var webArea = Mm(type.Shape.Width.Value) * Mm(type.Shape.Height.Value);
        var axialLimit = frame.Basis.Code.Flexure.MaximumAxialCompression(fc, webArea).Value;
        var stations = DesignForces.Of(pieces, type.ClearSpan, zone, axialLimit);
        if (!frame.Basis.HasHinges)
        {
            return stations;
        }

        return
        [
            WithGravityShear(stations[0], beams, type.LeftFace),
            WithGravityShear(stations[1], beams, type.LeftFace + zone),
            WithGravityShear(stations[2], beams, type.RightFace),
        ];
    }

    /// <summary>Adds the shear at x of the gravity load that goes with the earthquake, were the beams simply supported.</summary>
    private StationForces WithGravityShear(StationForces station, List<FrameBeam> beams, double x)
    {
        // The loads on a frame's beam are symmetric, so the shear of its simple span is the same at either face.
        double Shear(FrameBeam beam, LoadCase loadCase) =>
            Math.Abs(analysis.SimpleMoment(beam, loadCase).Derivative().At(x));

        var shears = beams.ConvertAll(beam =>
            combinations.WithEarthquake(Shear(beam, LoadCase.D), Shear(beam, LoadCase.L)).Value
        );
        var greatest = shears.Max();
        var least = shears.Min();
        return station with
        {
            GravityShear = greatest,
            MinimumGravityShear = least < greatest - Tolerance ? least : null,
        };
    }

    private ColumnJoints[] JointsOf(BeamType type, List<FrameBeam> beams)
    {
        return [JointsAt(beams, type.LeftFace, span => span.Left), JointsAt(beams, type.RightFace, span => span.Right)];
    }

    /// <summary>At one end, a beam in the outer bay stops in its column, and any other runs through.</summary>
    private ColumnJoints JointsAt(List<FrameBeam> beams, double face, Func<BeamSpan, BeamEnd> endOf)
    {
        bool SagsAtFace(FrameBeam beam)
        {
            var envelope = analysis.EnvelopeOf(beam);
            return envelope.Greatest(envelope.Sagging, face, face) > Tolerance;
        }

        var stopping = beams.FindAll(beam => !endOf(beam.Span).Continues);
        return new ColumnJoints(
            IsOuter: stopping.Count > 0,
            IsInner: stopping.Count < beams.Count,
            Sags: stopping.Exists(SagsAtFace)
        );
    }

    /// <summary>The greatest factored load per unit length on a beam, which the stirrups of an inverted one must hang.</summary>
    private double HungLoad(FrameBeam beam) => combinations.All.Max(combination => GreatestLineLoad(beam, combination));

    private double GreatestLineLoad(FrameBeam beam, Combination combination)
    {
        // The load is the second derivative of the moment, with its sign reversed.
        var reversedMoment = Diagram.Of(beam.Type.Length, Polynomial.Zero);
        foreach (var (loadCase, factor) in combination.Terms)
        {
            reversedMoment = reversedMoment.Plus(analysis.SimpleMoment(beam, loadCase), -factor);
        }

        var load = reversedMoment.Derivative().Derivative();
        return load.Greatest(0, beam.Type.Length).Value;
    }

    /// <summary>Beams are not designed for bending sideways. A slab would take it from them.</summary>
    private void WarnOfWeakBending(Worksheet book, BeamType type, List<FrameBeam> beams, GivenForces forces)
    {
        if (frame.Slab is not null)
        {
            return;
        }

        var weak = beams.Max(beam => analysis.EnvelopeOf(beam).WeakMoment);
        var moments = forces.Stations.SelectMany(station => station.Factored!.Moments);
        var main = moments.Select(moment => Math.Abs(moment.Value)).DefaultIfEmpty().Max();
        if (weak > (NotableWeakBending * main) + DesignForces.NegligibleMoment)
        {
            book.Warn("warnings.weak_bending", type.Name, new Amount(weak, Unit.KNm));
        }
    }
}
