using RcReport.Engine.Analysis;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Members.Structures;

namespace RcReport.Engine.Members.Frames;

/// <summary>Says where along a frame's beams their forces are kept: at the faces, at the ends of the zones, and between. In mm.</summary>
internal sealed class BeamStations(MemberBasis basis)
{
    /// <summary>The stations divide each support zone into this many parts, and the middle into twice as many.</summary>
    private const int PartsPerZone = 6;

    /// <summary>A station nearer than this to a member's end is that end.</summary>
    private const double SameStation = 1e-3;

    private readonly Dictionary<(string Type, bool IsMirrored, double Offset, double Length), Stations> known = [];

    /// <summary>The length of each support zone of a type of beam.</summary>
    public static double ZoneOf(BeamType type, MemberBasis basis)
    {
        var hinge = SupportZone.HingeLength(basis, type.Shape.Height.Value);
        return type.IsCantilever
            ? SupportZone.RootLength(type.BuiltClearSpan, hinge)
            : SupportZone.Length(type.ClearSpan, hinge);
    }

    /// <summary>Those of one member of a beam. The beams of a type share them.</summary>
    public Stations Of(FrameBeam beam, BeamPiece piece)
    {
        var key = (beam.Type.Name, beam.Fit.IsMirrored, piece.Offset, piece.Length);
        if (!known.TryGetValue(key, out var stations))
        {
            var positions = AlongType(beam.Type)
                .Select(x => (key.IsMirrored ? beam.Type.Length - x : x) - piece.Offset);
            List<double> inside = [.. positions.Where(x => x > SameStation && x < piece.Length - SameStation)];

            // The arch of a member's moments shows only where it has three stations.
            stations = Stations.At([0, .. inside.DefaultIfEmpty(piece.Length / 2), piece.Length], pointLoads: []);
            known[key] = stations;
        }

        return stations;
    }

    private IEnumerable<double> AlongType(BeamType type)
    {
        var zone = ZoneOf(type, basis);
        var middleStart = type.LeftFace + zone;
        var left = Stations.Divide(type.LeftFace, middleStart, PartsPerZone);
        if (type.IsCantilever)
        {
            return [.. left, .. Stations.Divide(middleStart, type.BuiltLength, PartsPerZone)];
        }

        var middleEnd = type.Length - ((type.Right.Size / 2) + zone);
        var middle = Stations.Divide(middleStart, middleEnd, 2 * PartsPerZone);
        return [.. left, .. middle, .. Stations.Divide(middleEnd, type.RightFace, PartsPerZone)];
    }
}
