using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>The design strength at a point of a span, with each bar counted by the share of it that is developed there.</summary>
/// <param name="X">From the span's left support, mm.</param>
/// <param name="Mu">The factored moment there, N·mm; negative where none pulls this face.</param>
/// <param name="PhiMn">The design strength, N·mm.</param>
/// <param name="Area">The area of the tension bars, each times its share, mm².</param>
internal readonly record struct PointStrength(double X, double Mu, double PhiMn, double Area)
{
    public double Ratio => Mu <= Negligible.Moment ? 0 : Mu / Math.Max(PhiMn, Negligible.Moment);
}

/// <summary>Follows the strength of one face along a span, from the bars themselves.</summary>
internal sealed class StrengthAlong(SpanView span, IReadOnlyList<LongBar> anchored, Face tension)
{
    /// <summary>Where a bar's force is building up, strength is found at this many points.</summary>
    private const int PointsOnRamp = 6;

    /// <summary>A point this far beside a step in strength is on one side of it, mm.</summary>
    private const double Beside = 0.1;

    private readonly SpanOutline outline = span.Outline;

    private readonly Dictionary<Place, double> minimumSteel = [];

    /// <summary>Bars that lie at one depth and end alike act as one.</summary>
    private readonly List<(LongBar Bar, int Count)> rows =
    [
        .. anchored
            .Where(bar => bar.Role != BarRole.Side)
            .GroupBy(bar => (bar.Role, bar.Size, bar.Centre.Y, bar.Left, bar.Right))
            .Select(alike => (alike.First(), alike.Count())),
    ];

    /// <summary>The strength from face to face, at every point where it steps, turns or is hardest pressed.</summary>
    public List<PointStrength> Points()
    {
        List<PointStrength> points = [];
        var corners = Corners();
        foreach (var (from, to) in corners.Zip(corners.Skip(1)))
        {
            AddPoints(points, from + Beside, to - Beside);
        }

        return points;
    }

    /// <summary>Every place where a bar's share starts or stops changing, or the concrete changes.</summary>
    private List<double> Corners()
    {
        List<double> corners = [.. span.Sites.Select(site => site.To)];
        foreach (var (bar, _) in rows)
        {
            var isPulled = bar.Role == tension.Role();
            corners.AddRange(bar.Left.Turns(isPulled).Select(distance => bar.Left.X + distance));
            corners.AddRange(bar.Right.Turns(isPulled).Select(distance => bar.Right.X - distance));
        }

        // No bar reaches into the cover of a free end, and no moment is left there.
        var deepestHook = outline.IsCantilever ? rows.Select(row => TipDistance(row.Bar)).DefaultIfEmpty().Max() : 0;
        var from = outline.LeftFace + (outline.Left.IsFree ? deepestHook : 0);
        var to = outline.RightFace - (outline.Right.IsFree ? deepestHook : 0);
        var inside = corners.Where(x => x > from + 1 && x < to - 1).Select(x => Math.Round(x, 2)).Distinct().Order();
        return [from, .. inside, to];
    }

    private double TipDistance(LongBar bar)
    {
        var end = outline.Left.IsFree ? bar.Left : bar.Right;
        var tip = outline.Left.IsFree ? 0 : outline.Length;
        return end.IsHook ? Math.Abs(tip - end.X) : 0;
    }

    private void AddPoints(List<PointStrength> points, double from, double to)
    {
        if (to <= from)
        {
            return;
        }

        var moments = outline.Moments(tension);
        var start = At(from);
        points.Add(start);
        if (rows.TrueForAll(row => ShareOf(row.Bar, from) == ShareOf(row.Bar, to)))
        {
            var peak = moments.Greatest(from, to);
            points.Add(start with { X = peak.X, Mu = peak.Value });
            points.Add(start with { X = to, Mu = outline.MomentAt(tension, to) });
            return;
        }

        var part = (to - from) / PointsOnRamp;
        for (var i = 1; i <= PointsOnRamp; i++)
        {
            var x = from + (i * part);
            var peak = moments.Greatest(x - part, x);
            if (peak.X > x - part + Beside && peak.X < x - Beside)
            {
                points.Add(At(peak.X));
            }

            points.Add(At(x));
        }
    }

    private double ShareOf(LongBar bar, double x) => bar.ShareAt(x, isInTension: bar.Role == tension.Role());

    /// <summary>A bar that is partly developed yields at that share of its strength.</summary>
    private PointStrength At(double x)
    {
        var beam = span.Beam;
        var h = beam.Section.Height.Value;
        List<SteelLayer> pulled = [];
        List<SteelLayer> others = [];
        var area = 0.0;
        foreach (var (bar, count) in rows)
        {
            var share = ShareOf(bar, x);
            var depth = tension == Face.Bottom ? bar.Centre.Y : h - bar.Centre.Y;
            var layer = new SteelLayer(depth, count * bar.Size.Area, share * beam.Materials.YieldOf(bar.Size).Value);
            if (share > 0 && bar.Role == tension.Role())
            {
                pulled.Add(layer);
                area += share * layer.Area;
            }
            else if (share > 0)
            {
                others.Add(layer);
            }
        }

        var phiMn = pulled.Count == 0 ? 0 : Strength(span.SiteAt(x).Zone, pulled, others);
        return new PointStrength(x, outline.MomentAt(tension, x), phiMn, area);
    }

    private double Strength(Place zone, List<SteelLayer> pulled, List<SteelLayer> others)
    {
        var beam = span.Beam;
        var area = pulled.Sum(layer => layer.Area);
        var d = pulled.Sum(layer => layer.Area * layer.Depth) / area;
        var fy = rows.Where(row => row.Bar.Role == tension.Role())
            .Select(row => beam.Materials.YieldOf(row.Bar.Size))
            .MaxBy(one => one.Value)!;
        if (area < MinimumSteelPerDepth(zone, fy) * d * (1 - 1e-9))
        {
            var counted = beam.Code.Flexure.ShareCountedBelowMinimum;
            pulled = pulled.ConvertAll(layer => layer with { Area = counted * layer.Area });
        }

        SteelLayer[] layers = [.. pulled, .. others];
        var axial = Math.Max(0, -beam.Demand.Axial(zone).Least) / beam.Code.Flexure.DuctilePhi;
        if (axial >= layers.Sum(layer => layer.Area * layer.Yield) * (1 - 1e-6))
        {
            return 0;
        }

        var profile = span.Zones.StepsOf(zone).Layout.Concrete.From(tension.Opposite());
        var section = new TrialSection(beam, profile, d, pulled.Max(layer => layer.Depth), fy.Value);
        var nominal = section.Solve(layers, axial);
        return Math.Max(0, section.PhiAt(nominal.C) * nominal.Mn * InclinedShare(zone));
    }

    /// <summary>Where the axis turns, the least share of its level strength that this zone or the span's middle keeps.</summary>
    private double InclinedShare(Place zone)
    {
        var own = span.Zones.Strength(zone, tension)?.InclinedShare ?? 1;
        var neighbours = zone == span.Middle.Zone && tension == Face.Top ? span.Bay.Ends : [span.Middle.Zone];
        return neighbours.Min(other => Math.Min(own, span.Zones.Strength(other, tension)?.InclinedShare ?? 1));
    }

    private double MinimumSteelPerDepth(Place zone, Expr fy)
    {
        if (!minimumSteel.TryGetValue(zone, out var perDepth))
        {
            perDepth = ContinuingBars.MinimumSteelPerDepth(span, zone, tension, fy);
            minimumSteel[zone] = perDepth;
        }

        return perDepth;
    }
}
