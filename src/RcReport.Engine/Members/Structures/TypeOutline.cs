using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Structures;

/// <summary>
/// The envelope along a span over all the beams or ribs of a type, from which their bars are cut. Positions are in mm
/// from the centre line of the left support.
/// </summary>
internal sealed class TypeOutline
{
    /// <summary>Stations closer than this stand either side of a point load, and count as one, mm.</summary>
    private const double SameStation = 0.01;

    private readonly IReadOnlyList<Piece> pieces;
    private readonly double leftFace;

    /// <summary>The stations of all the members together. A part lies between each and the next.</summary>
    private readonly double[] breaks;

    private TypeOutline(IReadOnlyList<Piece> pieces, double leftFace, double[] breaks)
    {
        this.pieces = pieces;
        this.leftFace = leftFace;
        this.breaks = breaks;
    }

    private int PartCount => breaks.Length - 1;

    /// <param name="pieces">Every member of every beam of the type.</param>
    /// <param name="forces">The forces of its zones, with its spans and the length of its support zones.</param>
    /// <param name="left">What its bars meet on the left.</param>
    /// <param name="right">What they meet on the right.</param>
    public static SpanOutline Of(IReadOnlyList<Piece> pieces, GivenForces forces, SpanEnd left, SpanEnd right)
    {
        var length = forces.Span ?? forces.ClearSpan!.Value.Value;
        var leftFace = left.Width / 2;
        var rightFace = length - (right.Width / 2);
        var type = new TypeOutline(pieces, leftFace, BreaksOf(pieces, leftFace, length));

        var leftZoneEnd = leftFace + forces.SupportZone;
        double[] zones = forces.IsCantilever
            ? [0, leftZoneEnd, length]
            : [0, leftZoneEnd, rightFace - forces.SupportZone, length];
        Diagram Moments(Face tension)
        {
            var ceiling = new Diagram(zones, [.. forces.Stations.Select(station => MomentOf(station, tension))]);
            return NoHigherThan(type.Moments(tension), ceiling);
        }

        return new SpanOutline(0, length, left, right, Moments(Face.Bottom), Moments(Face.Top), type.Shears());
    }

    private static double[] BreaksOf(IReadOnlyList<Piece> pieces, double leftFace, double length)
    {
        var stations = pieces
            .DistinctBy(piece => (piece.Envelope.X, piece.Offset))
            .SelectMany(piece => piece.Envelope.X.Select(x => leftFace + piece.Offset + x));
        List<double> breaks = [0];
        foreach (var x in stations.Order())
        {
            if (x > breaks[^1] + SameStation && x < length - SameStation)
            {
                breaks.Add(x);
            }
        }

        return [.. breaks, length];
    }

    /// <summary>The greatest moment of a zone that puts a face in tension.</summary>
    private static Polynomial MomentOf(StationForces station, Face tension) =>
        new(station.Factored!.Moments.Select(moment => tension.Sign() * moment.Value).Append(0).Max());

    /// <summary>A zone's own moment is the top of the true curve, so the allowance between stations stops there.</summary>
    private static Diagram NoHigherThan(Diagram moments, Diagram ceiling) =>
        moments.Plus(moments.Plus(ceiling, -1).PositivePart(), -1);

    /// <summary>Half the load per unit length that would arch a member's moments as they arch most, N/mm.</summary>
    private static double ArchOf(double[] x, double[] moments)
    {
        var arch = 0.0;
        for (var i = 1; i < x.Length - 1; i++)
        {
            var before = x[i] - x[i - 1];
            var after = x[i + 1] - x[i];
            if (Math.Min(before, after) > SameStation)
            {
                var lossOfSlope = ((moments[i] - moments[i - 1]) / before) - ((moments[i + 1] - moments[i]) / after);
                arch = Math.Max(arch, lossOfSlope / (before + after));
            }
        }

        return arch;
    }

    /// <summary>Over each part: the line between the greatest moments at its ends, arched as much as any member's are.</summary>
    private Diagram Moments(Face tension)
    {
        var atStart = Filled(double.NegativeInfinity);
        var atEnd = Filled(double.NegativeInfinity);
        var arches = Filled(0);
        foreach (var piece in pieces)
        {
            var x = piece.Envelope.X;
            var moments = piece.Envelope.MomentsTensioning(tension);
            var arch = ArchOf(x, moments);
            foreach (var (part, station) in PartsOf(piece))
            {
                double At(double position)
                {
                    var gap = x[station + 1] - x[station];
                    var past = position - leftFace - piece.Offset - x[station];
                    var onLine = moments[station] + ((moments[station + 1] - moments[station]) * past / gap);
                    return onLine + (arch * past * (gap - past));
                }

                atStart[part] = Math.Max(atStart[part], At(breaks[part]));
                atEnd[part] = Math.Max(atEnd[part], At(breaks[part + 1]));
                arches[part] = Math.Max(arches[part], arch);
            }
        }

        var parts = Enumerable.Range(0, PartCount);
        return new Diagram(breaks, [.. parts.Select(part => Arched(part, atStart[part], atEnd[part], arches[part]))]);
    }

    /// <summary>The line through the moments at a part's ends a and b, plus arch·(x − a)·(b − x).</summary>
    private Polynomial Arched(int part, double atStart, double atEnd, double arch)
    {
        var a = breaks[part];
        var b = breaks[part + 1];
        var slope = (atEnd - atStart) / (b - a);
        return new Polynomial(atStart - (slope * a) - (arch * a * b), slope + (arch * (a + b)), -arch);
    }

    /// <summary>The shear at a position is the greater of those at the stations on either side of it.</summary>
    private Func<double, double> Shears()
    {
        var greatest = Filled(0);
        foreach (var piece in pieces)
        {
            var shears = piece.Envelope.Shear;
            foreach (var (part, station) in PartsOf(piece))
            {
                greatest[part] = Math.Max(greatest[part], Math.Max(shears[station], shears[station + 1]));
            }
        }

        var diagram = new Diagram(breaks, Array.ConvertAll(greatest, shear => new Polynomial(shear)));
        return x => Math.Max(diagram.At(x), diagram.At(x, fromLeft: true));
    }

    /// <summary>The parts that a member covers, each with the member's own station before it.</summary>
    private IEnumerable<(int Part, int Station)> PartsOf(Piece piece)
    {
        var x = piece.Envelope.X;
        var station = 0;
        for (var part = 0; part < PartCount; part++)
        {
            var middle = ((breaks[part] + breaks[part + 1]) / 2) - leftFace - piece.Offset;
            if (middle < x[0] || middle > x[^1])
            {
                continue;
            }

            while (x[station + 1] < middle)
            {
                station++;
            }

            yield return (part, station);
        }
    }

    private double[] Filled(double value) => [.. Enumerable.Repeat(value, PartCount)];
}
