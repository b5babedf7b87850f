using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>How the two bars of each pair lie in a lap.</summary>
internal enum LapLie
{
    /// <summary>Side by side in their layer, so that d is kept.</summary>
    Level,

    /// <summary>One is cranked towards the middle of the section, so that the gaps in the layer are kept.</summary>
    Inward,

    /// <summary>Neither way has room and strength enough.</summary>
    Crowded,
}

/// <summary>The moment in a lap, and the design strength that is left with one bar of each pair cranked inward, N·mm.</summary>
internal readonly record struct CrankedStrength(double Mu, double PhiMn, double Depth);

/// <summary>Finds how a lap can lie, so that its pairs keep the clear spacing of single bars (25.5.1.2).</summary>
/// <param name="lap">The lap.</param>
/// <param name="line">The spans that it is in.</param>
/// <param name="bars">All their top, bottom and side bars.</param>
internal sealed class LapFit(Lap lap, IReadOnlyList<LaidSpan> line, IReadOnlyList<ScheduledBar> bars)
{
    /// <summary>Within the limits of ductility, the lever arm is never less than this share of d.</summary>
    private const double LeastLeverArm = 0.75;

    public LapRoom Room => field ??= LapRoom.At(lap, bars);

    /// <summary>The least clear spacing, mm.</summary>
    public double LeastClear
    {
        get
        {
            var beam = line[0].View.Beam;
            return beam.Code.Placing.MinimumClearSpacing(Mm(Room.Diameter), beam.Materials.Aggregate).Value;
        }
    }

    /// <summary>φMn with the tension bars one diameter further in.</summary>
    public static Expr Reduced(Expr phiMn, Expr db, Expr d) => phiMn * (1 - (db / (LeastLeverArm * d)));

    public LapLie Lie()
    {
        if (Room.Clear >= LeastClear)
        {
            return LapLie.Level;
        }

        if (lap.Role == BarRole.Side)
        {
            return LapLie.Inward;
        }

        return Room.IsInInnermostLayer && ShareUsed(Weakest()) <= 1 ? LapLie.Inward : LapLie.Crowded;
    }

    /// <summary>Where the lap's own face works hardest; null where no moment pulls it.</summary>
    public CrankedStrength? Weakest() =>
        lap.Role == BarRole.Side ? null : line.Select(StrengthIn).Where(one => one is not null).MaxBy(ShareUsed);

    /// <summary>Mu over the strength that is left.</summary>
    public double ShareUsed(CrankedStrength? strength)
    {
        if (strength is not { } known)
        {
            return 0;
        }

        var left = Reduced(known.PhiMn, Mm(Room.Diameter), Mm(known.Depth)).Value;
        return known.Mu / Math.Max(left, Negligible.Moment);
    }

    /// <summary>The greatest moment in the part of the lap that a span has, with the least strength there.</summary>
    private CrankedStrength? StrengthIn(LaidSpan span)
    {
        var face = lap.Role.Face();
        var outline = span.View.Outline;
        var inSpan = span.InSpan(new Interval(lap.From, lap.To));
        var from = Math.Max(inSpan.From, outline.LeftFace);
        var to = Math.Min(inSpan.To, outline.RightFace);
        var mu = to > from ? outline.Moments(face).Greatest(from, to).Value : 0;
        if (mu <= Negligible.Moment)
        {
            return null;
        }

        var points = new StrengthAlong(span.View, span.Built.AnchoredBars(), face)
            .Points()
            .OrderBy(point => point.X)
            .ToList();
        var first = Math.Max(0, points.FindLastIndex(point => point.X <= from));
        var past = points.FindIndex(point => point.X >= to);
        var around = past < 0 ? points[first..] : points[first..(past + 1)];
        return new CrankedStrength(mu, around.Min(point => point.PhiMn), DepthOf(face));
    }

    /// <summary>From the compressed face to the innermost bars that the lap's face has there, mm.</summary>
    private double DepthOf(Face face)
    {
        var rows = bars.Where(bar => bar.Role == lap.Role && bar.From < lap.To && bar.To > lap.From);
        var height = line[0].View.Beam.Section.Height.Value;
        return rows.Min(bar => face == Face.Top ? height - bar.Depth : bar.Depth);
    }
}
