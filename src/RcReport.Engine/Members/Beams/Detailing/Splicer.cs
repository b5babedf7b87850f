using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>
/// Cuts a row of bars that is longer than a stock bar into pieces. They lap where the rules allow it, and are coupled
/// where no lap fits. Positions are in mm along the line.
/// </summary>
/// <param name="line">The spans.</param>
/// <param name="crowded">Laps that had no room. Bars of their face are not lapped in those places again.</param>
internal sealed class Splicer(IReadOnlyList<LaidSpan> line, IReadOnlyList<Lap> crowded)
{
    /// <summary>A lap this long would leave too little of a stock bar between two of them.</summary>
    private const double LongestLap = CutLengths.Stock / 3;

    /// <summary>No piece reaches less than this beyond a splice.</summary>
    private const double ShortestRest = 600;

    private readonly PreparedBeam beam = line[0].View.Beam;

    /// <summary>The pieces from left to right. Their laps are added to <paramref name="laps"/>.</summary>
    public List<ScheduledBar> Pieces(List<LongBar> row, List<Lap> laps)
    {
        var bar = row[0];
        var hook = Hook.For(beam, bar.Size).Length;
        double Added(BarEnd end) => end.IsHook ? hook : 0;

        List<ScheduledBar> pieces = [];
        var left = bar.Left;
        var previous = Math.Max(
            bar.Left.X + bar.Left.Idle,
            LapAt(bar.Left.X, bar.Role)?.To - ShortestRest ?? bar.Left.X
        );
        var last = Math.Min(
            bar.Right.X - bar.Right.Idle - ShortestRest,
            LapAt(bar.Right.X, bar.Role)?.From ?? bar.Right.X
        );
        while (CutLengths.RoundUp(bar.Right.X - left.X) + Added(left) + Added(bar.Right) > CutLengths.Stock)
        {
            var furthest = Math.Min(left.X + CutLengths.Stock - Added(left), last);
            var reach = new Interval(previous + ShortestRest, CutLengths.RoundDown(furthest));
            if (FindLap(bar, reach) is { } lap)
            {
                pieces.Add(Piece(row, left, new BarEnd(EndShape.Straight, lap.To), hook) with { IsLapped = true });
                laps.Add(new Lap(bar.Role, lap.From, lap.To, bar.Size, bar.Bond.LapStep));
                left = new BarEnd(EndShape.Straight, lap.From);
                previous = lap.To;
            }
            else
            {
                var coupler = new BarEnd(EndShape.Coupler, FindCoupler(bar.Role, reach));
                pieces.Add(Piece(row, left, coupler, hook));
                left = coupler;
                previous = coupler.X;
            }
        }

        pieces.Add(Piece(row, left, bar.Right, hook));
        return pieces;
    }

    /// <summary>The lap with a bar of another size that starts or stops at a place, which no splice may reach into.</summary>
    private Interval? LapAt(double x, BarRole role)
    {
        foreach (var span in line)
        {
            foreach (var lap in span.Built.Laps.Where(lap => lap.Role == role))
            {
                var extent = span.InLine(new Interval(lap.From, lap.To));
                if (Math.Min(Math.Abs(extent.From - x), Math.Abs(extent.To - x)) < Negligible.Length)
                {
                    return extent;
                }
            }
        }

        return null;
    }

    private static ScheduledBar Piece(List<LongBar> row, BarEnd left, BarEnd right, double hook)
    {
        double[] legs = [left.IsHook ? hook : 0, CutLengths.RoundUp(right.X - left.X), right.IsHook ? hook : 0];
        return new ScheduledBar(row[0].Role, row[0].Size, row.Count, legs.Sum())
        {
            From = left.X,
            To = right.X,
            Layer = row[0].Layer,
            Depth = row[0].Centre.Y,
            Across = row.ConvertAll(bar => bar.Centre.X),
            LeftEnd = left.Shape,
            RightEnd = right.Shape,
            Legs = legs,
        };
    }

    /// <summary>The furthest lap within reach at the best kind of place that has one; null where the bars cannot lap.</summary>
    private Interval? FindLap(LongBar bar, Interval reach)
    {
        var length = CutLengths.RoundUp(bar.Bond.Lap);
        if (length >= LongestLap || !beam.Code.Anchorage.MayBeLapped(bar.Size.Diameter))
        {
            return null;
        }

        var isRestricted = line[0].View.RestrictsLaps && bar.Role != BarRole.Side;
        bool IsAllowed(Interval lap) =>
            reach.Contains(lap)
            && !crowded.Any(other => other.Role == bar.Role && other.From < lap.To && other.To > lap.From)
            && (KeepsIntegrity(bar.Role, lap.Middle) || IsAsNearAsHingeAllows(bar.Role, lap))
            && (!isRestricted || line.Any(span => span.View.MayLapIn(bar.Role) && span.ClearOfHinges.Contains(lap)));

        foreach (var starts in StartsByPreference(bar.Role, length, reach))
        {
            var allowed = starts.Select(from => new Interval(from, from + length)).Where(IsAllowed).ToList();
            if (allowed.Count > 0)
            {
                return allowed.MaxBy(lap => lap.From);
            }
        }

        return null;
    }

    /// <summary>
    /// Where laps may start, best first. Top bars lap at midspan. Bottom bars lap over a support, or in a moment frame
    /// just clear of its hinge. Failing that, a lap lies as far on as the bar reaches.
    /// </summary>
    private IEnumerable<IEnumerable<double>> StartsByPreference(BarRole role, double length, Interval reach)
    {
        double CentredOn(double x) => CutLengths.RoundDown(x - (length / 2));
        var besideHinges = line.Where(span => span.ClearOfHinges.Width >= length)
            .SelectMany(span =>
                new[]
                {
                    CutLengths.RoundUp(span.ClearOfHinges.From),
                    CutLengths.RoundDown(span.ClearOfHinges.To - length),
                }
            );
        if (role != BarRole.Bottom)
        {
            yield return Midspans().Select(CentredOn);
        }
        else if (
            beam.Beam.Seismic is not null
            && (line[0].View.RestrictsLaps || !line.Any(span => span.View.Beam.Beam.IsPerimeter))
        )
        {
            yield return besideHinges;
        }
        else
        {
            yield return line.Skip(1).Select(span => CentredOn(span.Start));
        }

        yield return besideHinges;
        yield return [CutLengths.RoundDown(reach.To - length)];
    }

    /// <summary>A coupler of the type that develops the bar's full strength may stand anywhere, but is best between hinges.</summary>
    private double FindCoupler(BarRole role, Interval reach)
    {
        var besideHinges = line.Where(span => span.ClearOfHinges.Width > 0).Select(span => span.ClearOfHinges.From);
        var places = role == BarRole.Bottom ? besideHinges.Concat(Midspans()) : Midspans();
        var within = places.Select(CutLengths.RoundUp).Where(x => reach.Contains(x));
        return within.DefaultIfEmpty(reach.To).MaxBy(x => (KeepsIntegrity(role, x), x));
    }

    /// <summary>A perimeter beam's top bars are spliced in the middle half of a span, and its bottom bars in an outer third.</summary>
    private bool KeepsIntegrity(BarRole role, double x)
    {
        var span = line.LastOrDefault(one => one.Start <= x) ?? line[0];
        var outline = span.Outline;
        if (!span.View.Beam.Beam.IsPerimeter || role == BarRole.Side || outline.IsCantilever)
        {
            return true;
        }

        var fromFace = Math.Min(x - span.Start - outline.LeftFace, span.Start + outline.RightFace - x);
        var share = fromFace / (outline.RightFace - outline.LeftFace);
        return role == BarRole.Top ? share >= 1.0 / 4 : share <= 1.0 / 3;
    }

    /// <summary>In a building's special frame, a lap of bottom bars that starts where the hinge ends is near its support.</summary>
    private bool IsAsNearAsHingeAllows(BarRole role, Interval lap)
    {
        bool Adjoins(Interval clear) =>
            lap.From == CutLengths.RoundUp(clear.From) || lap.From == CutLengths.RoundDown(clear.To - lap.Width);

        var isOfBuilding = beam.Beam.Forces is { IsOfBuilding: true };
        return role == BarRole.Bottom
            && isOfBuilding
            && line.Any(span => span.View.RestrictsLaps && Adjoins(span.ClearOfHinges));
    }

    private IEnumerable<double> Midspans() =>
        line.Where(span => !span.View.Outline.IsCantilever).Select(span => span.InLine(span.View.Outline.Middle));
}
