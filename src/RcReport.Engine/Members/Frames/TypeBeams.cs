using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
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

    /// <summary>Cd of a special frame; null for any other, whose secondary beams need not follow its design displacement.</summary>
    private double? DriftFactor =>
        frame.Basis.Seismic?.System == SeismicSystem.SRPMK && frame.Cases.Contains(LoadCase.E)
            ? StructuralSystems.Of(SeismicSystem.SRPMK).Cd
            : null;

    /// <summary>By member, the envelope with the earthquake at the design displacement.</summary>
    private IReadOnlyList<StrutEnvelope> AtDesignDisplacement =>
        field ??= analysis.Under([.. combinations.All.Select(WithDrift)]);

    /// <summary>One type, to be designed. What concerns the frame as a whole is a warning in <paramref name="frameBook"/>.</summary>
    public Beam Of(BeamType type, Worksheet frameBook)
    {
        var beams = model.BeamsOf(type).Select(beam => new TypedBeam(beam, analysis)).ToList();
        var isInFrame = type.Likeness.IsInFrame;
        var driftFactor = isInFrame ? null : DriftFactor;
        var envelopes = driftFactor is null ? analysis.Envelopes : AtDesignDisplacement;
        List<Piece> pieces = [.. beams.SelectMany(beam => beam.Pieces(envelopes)), .. PastTip(type)];
        var forces = new TypeEnds(type, beams, envelopes).AddTo(ForcesOf(type, beams, pieces));
        WarnOfWeakBending(frameBook, type, pieces, forces);

        var joints = forces.Joints!;
        var left = new SpanEnd(type.Left.Size, IsFree: false, BarsStop: joints[0].IsOuter);
        var right = new SpanEnd(type.Right.Size, type.IsCantilever, BarsStop: type.IsCantilever || joints[1].IsOuter);
        var asked = frame.ZonesOf(type.Name, type.Assignment.Zones);
        return frame.CommonBeam with
        {
            Section = type.Shape,
            Seismic = isInFrame ? frame.Basis.Seismic : null,
            DriftFactor = driftFactor,
            Forces = forces with { Outline = TypeOutline.Of(pieces, forces, left, right) },
            Zones = forces.Zones.ToDictionary(zone => zone, zone => asked[zone]),
            IsDeterminate = false,
            HasCompatibilityTorsion = MayShedTorque(type),
        };
    }

    /// <summary>
    /// Columns take the torque that a beam between them sheds. Any other beam keeps all of its own, so that no beam that it
    /// carries, or rests on, has to make up for it.
    /// </summary>
    private static bool MayShedTorque(BeamType type) =>
        type is { Left.Kind: EndKind.Column, Right.Kind: EndKind.Column, Likeness.Meetings.All.Count: 0 };

    /// <summary>The part of a cantilever beyond the centre line of the beam at its tip, where no force is left.</summary>
    private static List<Piece> PastTip(BeamType type)
    {
        var length = type.Likeness.PastTip;
        return length > 0 ? [new Piece(new StrutEnvelope([0, length], [0, 0], [0, 0], [0, 0]), type.ClearSpan)] : [];
    }

    private Combination WithDrift(Combination combination)
    {
        var factor = combination[LoadCase.E];
        return factor > 0 ? combination.Amplified(LoadCase.E, Math.Max(1, DriftFactor!.Value / factor)) : combination;
    }

    private GivenForces ForcesOf(BeamType type, List<TypedBeam> beams, List<Piece> pieces)
    {
        var zone = BeamStations.ZoneOf(type, frame.Basis);
        var forces = new GivenForces(StationsOf(type, pieces, zone))
        {
            IsCantilever = type.IsCantilever,
            ClearSpan = type.BuiltClearSpan,
            Span = type.BuiltLength,
            SupportZone = zone,
            IsPerimeter = beams.Exists(beam => beam.Beam.Span.IsPerimeter),
            HungLoad = type.Shape.IsInverted ? beams.Max(HungLoad) : null,
            Carried = new CarriedLoads(frame, model, analysis).Of(type, beams),
            WidestSection = type.Widest,
            IsOfBuilding = frame.HasFewTypes,
            ResistsLateralLoad = type.Likeness.IsInFrame && frame.Cases.Any(Combination.IsReversible),
            Service = new BeamDeflections(frame, model, analysis).Service(type, beams),
        };
        if (!frame.Basis.HasHinges || !type.Likeness.IsInFrame || type.IsCantilever)
        {
            return forces;
        }

        var gravity = new TypeGravity(type, beams, combinations);
        return forces with
        {
            Stations = gravity.AddTo([.. forces.Stations], zone),
            GravityMoments = frame.HasFewTypes ? gravity.Moments() : [],
        };
    }

    /// <summary>The forces in each zone, from left to right.</summary>
    private List<StationForces> StationsOf(BeamType type, List<Piece> pieces, double zone)
    {
        var webArea = Mm(type.Shape.Width.Value) * Mm(type.Shape.Height.Value);
        var axialLimit = frame.Basis.Code.Flexure.MaximumAxialCompression(fc, webArea).Value;
        return type.IsCantilever
            ? DesignForces.OfCantilever(pieces, type.BuiltClearSpan, zone, axialLimit)
            : DesignForces.Of(pieces, type.ClearSpan, zone, axialLimit);
    }

    /// <summary>The greatest factored load per unit length on a beam, which the stirrups of an inverted one must hang.</summary>
    private double HungLoad(TypedBeam beam) => combinations.All.Max(combination => GreatestLineLoad(beam, combination));

    private static double GreatestLineLoad(TypedBeam beam, Combination combination)
    {
        // The load is the second derivative of the moment, with its sign reversed.
        var length = beam.Beam.Type.Length;
        var reversedMoment = Diagram.Of(length, Polynomial.Zero);
        foreach (var (loadCase, factor) in combination.Terms)
        {
            reversedMoment = reversedMoment.Plus(beam.SimpleMoment(loadCase), -factor);
        }

        return reversedMoment.Derivative().Derivative().Greatest(0, length).Value;
    }

    /// <summary>Beams are not designed for bending sideways. A slab would take it from them.</summary>
    private void WarnOfWeakBending(Worksheet book, BeamType type, List<Piece> pieces, GivenForces forces)
    {
        // A rigid floor leaves no such bending in the beams that it holds, so what is left is real.
        if (frame.Slab is not null && frame.Earthquake is null)
        {
            return;
        }

        var weak = pieces.Max(piece => piece.Envelope.WeakMoment);
        var moments = forces.Stations.SelectMany(station => station.Factored!.Moments);
        var main = moments.Select(moment => Math.Abs(moment.Value)).DefaultIfEmpty().Max();
        if (weak > (NotableWeakBending * main) + DesignForces.NegligibleMoment)
        {
            book.Warn("warnings.weak_bending", type.Name, new Amount(weak, Unit.KNm));
        }
    }
}
