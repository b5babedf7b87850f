using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Forces;

/// <summary>The forces that have an envelope along a beam.</summary>
internal enum Effect
{
    Moment,
    Shear,
    Torque,

    /// <summary>The intensity of the line loads.</summary>
    Load,
}

/// <summary>The point of an envelope that design uses.</summary>
/// <param name="Effect">Which force.</param>
/// <param name="Span">The span's index.</param>
/// <param name="Sign">+1 or −1: the force times this is the peak's value.</param>
/// <param name="Peak">Where it is, from the span's left end, and its size.</param>
/// <param name="FromRight">The sheet measures its position from the right-hand support.</param>
/// <param name="RecordDistance">Records and returns that position.</param>
internal sealed record DesignPoint(
    Effect Effect,
    int Span,
    int Sign,
    Peak Peak,
    bool FromRight,
    Func<Expr> RecordDistance
);

/// <summary>The factored forces along a beam, at their worst over every combination and pattern of load.</summary>
internal abstract class Envelope
{
    private readonly Dictionary<int, Diagram> known = [];

    /// <summary>The upper bound of a force times <paramref name="sign"/>.</summary>
    public Diagram Of(Effect effect, int span, int sign)
    {
        var key = KeyOf(effect, span, sign);
        if (!known.TryGetValue(key, out var bound))
        {
            bound = Bound(effect, span, sign);
            known[key] = bound;
        }

        return bound;
    }

    /// <summary>The larger magnitude of either sign at one position, on either side of a jump.</summary>
    public double MagnitudeAt(Effect effect, int span, double x)
    {
        double EitherSide(Diagram bound) => Math.Max(bound.At(x), bound.At(x, fromLeft: true));

        return Math.Max(EitherSide(Of(effect, span, 1)), EitherSide(Of(effect, span, -1)));
    }

    /// <summary>Records a design force with the working that leads to it.</summary>
    public abstract Step Record(Sheet sheet, string name, DesignPoint point);

    public static Unit UnitOf(Effect effect) =>
        effect switch
        {
            Effect.Shear => Unit.KN,
            Effect.Load => Unit.KNPerM,
            _ => Unit.KNm,
        };

    /// <summary>One number for each diagram. A span has eight: four effects, each with two signs.</summary>
    protected static int KeyOf(Effect effect, int span, int sign) =>
        (8 * span) + (2 * (int)effect) + (sign > 0 ? 1 : 0);

    protected static string SymbolOf(Effect effect) =>
        effect switch
        {
            Effect.Moment => "M",
            Effect.Shear => "V",
            Effect.Torque => "T",
            _ => "w",
        };

    /// <summary>Works out what <see cref="Of"/> returns. It is asked once for each diagram.</summary>
    protected abstract Diagram Bound(Effect effect, int span, int sign);
}
