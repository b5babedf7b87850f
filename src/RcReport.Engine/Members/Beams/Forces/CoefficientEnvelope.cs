using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The code's approximate moments and shears, joined by the parabolas of the factored load.</summary>
/// <param name="code">The edition, for its clause numbers.</param>
/// <param name="line">The beam.</param>
/// <param name="forces">The tabulated forces of each span.</param>
/// <param name="elastic">Gives the torques and the line loads, which the tables do not.</param>
internal sealed class CoefficientEnvelope(Edition code, BeamLine line, CoefficientForces[] forces, Envelope elastic)
    : Envelope
{
    /// <summary>A design force within this share of a tabulated one is that force.</summary>
    private const double Tolerance = 1e-9;

    public override Step Record(Sheet sheet, string name, DesignPoint point) =>
        point.Effect switch
        {
            Effect.Moment => RecordMoment(sheet, name, point),
            Effect.Shear => RecordShear(sheet, name, point),
            _ => elastic.Record(sheet, name, point),
        };

    protected override Diagram Bound(Effect effect, int span, int sign)
    {
        var length = line.Spans[span].Value;
        return effect switch
        {
            Effect.Moment => Diagram.Of(length, sign > 0 ? Sagging(span) : Hogging(span)),
            Effect.Shear => Diagram.Of(length, Shear(span, sign)),
            _ => elastic.Of(effect, span, sign),
        };
    }

    /// <summary>The tabulated force that a design point is at; null where it lies between them.</summary>
    private static Step? TabulatedAt(DesignPoint point, params Step?[] tabulated) =>
        Array.Find(tabulated, step =>
            step is not null && Math.Abs(step.Value - point.Peak.Value) < Tolerance * step.Value
        );

    private Step RecordMoment(Sheet sheet, string name, DesignPoint point)
    {
        var span = forces[point.Span];
        if (TabulatedAt(point, span.Sagging, span.LeftMoment, span.RightMoment) is { } tabulated)
        {
            return sheet.Step(name, tabulated, code.Cite(LoadRules.CoefficientMomentsClause));
        }

        var x = point.RecordDistance();
        return sheet.Solved(name, point.Peak.Value, Unit.KNm, Source.Statics, [x, span.Load]);
    }

    private Step RecordShear(Sheet sheet, string name, DesignPoint point)
    {
        var span = forces[point.Span];
        var source = code.Cite(LoadRules.CoefficientShearsClause);
        if (TabulatedAt(point, span.LeftShear, span.RightShear) is { } tabulated)
        {
            return sheet.Step(name, tabulated, source);
        }

        var isLeft = point.Sign > 0;
        var atFace = isLeft ? span.LeftShear : span.RightShear;
        var fromFace = isLeft ? point.Peak.X - line.LeftFace(point.Span) : line.RightFace(point.Span) - point.Peak.X;
        var x = sheet.Solved("x_face", fromFace, Unit.M, Source.Geometry, [], "x");
        return sheet.Step(name, atFace - (span.Load * x), source);
    }

    /// <summary>The distance from a span's left face, as a function of x.</summary>
    private Polynomial FromLeftFace(int span) => new(-line.LeftFace(span), 1);

    /// <summary>The distance to a span's right face, as a function of x.</summary>
    private Polynomial ToRightFace(int span) => new(line.RightFace(span), -1);

    /// <summary>The parabola of wu whose peak is the tabulated sagging moment.</summary>
    private Polynomial Sagging(int span)
    {
        var fromPeak = new Polynomial(-PositionOfSagging(span), 1);
        var wu = forces[span].Load.Value;
        return new Polynomial(forces[span].Sagging.Value) + (-wu / 2 * fromPeak * fromPeak);
    }

    /// <summary>
    /// The peak is in the middle, unless an end is unrestrained: having no moment, it starts the parabola.
    /// </summary>
    private double PositionOfSagging(int span)
    {
        var own = forces[span];
        var fromZeroToPeak = Math.Sqrt(2 * own.Sagging.Value / own.Load.Value);
        if (own.LeftMoment is null)
        {
            return line.LeftFace(span) + fromZeroToPeak;
        }

        if (own.RightMoment is null)
        {
            return line.RightFace(span) - fromZeroToPeak;
        }

        return (line.LeftFace(span) + line.RightFace(span)) / 2;
    }

    /// <summary>The parabola of wu, hung from the chord between the tabulated moments at the faces.</summary>
    private Polynomial Hogging(int span)
    {
        var wu = forces[span].Load.Value;
        var atLeft = forces[span].LeftMoment?.Value ?? 0;
        var atRight = forces[span].RightMoment?.Value ?? 0;
        var ln = line.RightFace(span) - line.LeftFace(span);
        var chord = 1 / ln * ((atLeft * ToRightFace(span)) + (atRight * FromLeftFace(span)));
        return chord + (-wu / 2 * FromLeftFace(span) * ToRightFace(span));
    }

    /// <summary>The tabulated shear at the left face, or for a negative sign the right, falling away by wu.</summary>
    private Polynomial Shear(int span, int sign)
    {
        var atFace = sign > 0 ? forces[span].LeftShear : forces[span].RightShear;
        var fromFace = sign > 0 ? FromLeftFace(span) : ToRightFace(span);
        return new Polynomial(atFace.Value) + (-forces[span].Load.Value * fromFace);
    }
}
