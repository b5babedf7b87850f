using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>Cuts a run into pieces: hooked at the ends of the beam, and lapped where it is longer than a stock bar.</summary>
/// <param name="beam">The beam.</param>
/// <param name="demand">Its spans and supports.</param>
/// <param name="runs">Where its bars end.</param>
internal sealed class BarCutter(PreparedBeam beam, LineDemand demand, BarRuns runs)
{
    /// <summary>A lap this long would leave too little of a stock bar between two of them, mm.</summary>
    private const double LongestLap = CutLengths.Stock / 3;

    /// <summary>How far rounding may move the start of a lap to the left, mm.</summary>
    private const double LapRounding = 2 * CutLengths.Module;

    private readonly BeamLine line = demand.Line;
    private readonly double height = beam.Section.Height.Value;

    /// <summary>The pieces of a run, from left to right. <paramref name="lap"/> is null where the bar's lap is not known.</summary>
    public List<ScheduledBar> Cut(BarRole role, BarSize size, BarRun run, double? lap)
    {
        var hook = HookFor(size.Diameter);
        var leftHook = run.From == runs.LeftEnd ? hook.Length : 0;
        var rightHook = run.To == runs.RightEnd ? hook.Length : 0;
        var blank = new ScheduledBar(role, size, run.Count, Length: 0) { TurnsBack = hook.TurnsBack };

        List<ScheduledBar> pieces = [];
        var from = run.From;
        if (lap is { } overlap && overlap < LongestLap && beam.Code.Anchorage.MayBeLapped(size.Diameter))
        {
            while (run.To - from + leftHook + rightHook > CutLengths.Stock)
            {
                var furthestEnd = Math.Min(
                    from + CutLengths.Stock - leftHook - CutLengths.Module,
                    run.To - Negligible.Length
                );
                var centre = CentreOfLap(role, overlap, from + (2 * overlap), furthestEnd - (overlap / 2));
                var to = CutLengths.RoundDown(centre + (overlap / 2));
                pieces.Add(Piece(blank, from, to, leftHook, rightHook: 0) with { IsLapped = true });

                // One module more keeps the whole lap, however the two ends were rounded.
                from = CutLengths.RoundDown(centre - (overlap / 2)) - CutLengths.Module;
                leftHook = 0;
            }
        }

        pieces.Add(Piece(blank, from, run.To, leftHook, rightHook));
        return pieces;
    }

    private static ScheduledBar Piece(ScheduledBar blank, double from, double to, double leftHook, double rightHook)
    {
        var straight = CutLengths.RoundUp(to - from);
        return blank with
        {
            Length = straight + leftHook + rightHook,
            From = from,
            To = to,
            Legs = [leftHook, straight, rightHook],
        };
    }

    private static double? FurthestBetween(IEnumerable<double> centres, double nearest, double furthest) =>
        centres.Where(x => x > nearest && x <= furthest).Max(x => (double?)x);

    /// <summary>A 90° hook or, where the beam is too shallow for its tail, one of 180°.</summary>
    private Hook HookFor(double db)
    {
        var rules = beam.Code.Anchorage;
        var radius = rules.OutsideBendRadius(db);
        var rightAngle = radius + rules.TailOf90DegreeHook(db);
        var room = height - (2 * beam.Materials.Cover.Value);
        if (rightAngle <= room)
        {
            return new Hook(CutLengths.RoundUp(rightAngle), TurnsBack: false);
        }

        // The straight length runs to the outside of the bend, so it already has one radius.
        var halfCircle = Math.PI * (radius - (db / 2));
        return new Hook(CutLengths.RoundUp(halfCircle - radius + rules.TailOf180DegreeHook(db)), TurnsBack: true);
    }

    /// <summary>The furthest good place within reach; failing that, the furthest clear of a hinge; failing that, the furthest.</summary>
    private double CentreOfLap(BarRole role, double lap, double nearest, double furthest) =>
        FurthestBetween(PreferredCentres(role, lap), nearest, furthest)
        ?? FurthestBetween(CentresClearOfHinges(lap), nearest, furthest)
        ?? furthest;

    /// <summary>Top bars lap at midspan and bottom bars at supports; in a moment frame, clear of the hinges.</summary>
    private IEnumerable<double> PreferredCentres(BarRole role, double lap)
    {
        if (role == BarRole.Top)
        {
            var spans = demand.Bays.Where(bay => !bay.IsCantilever).Select(bay => bay.Span.Index);
            return spans.Select(span => (line.Start(span) + line.Start(span + 1)) / 2);
        }

        if (beam.Beam.Seismic is null)
        {
            return Enumerable.Range(1, line.Spans.Count - 1).Select(line.Start);
        }

        return CentresClearOfHinges(lap);
    }

    /// <summary>The centres of laps that lie just past each hinge zone.</summary>
    private IEnumerable<double> CentresClearOfHinges(double lap)
    {
        var hinge = beam.Code.Seismic.HingeLength(height);
        for (var span = 0; span < line.Spans.Count; span++)
        {
            var pastLeftHinge = line.LeftFace(span) + hinge + (lap / 2) + LapRounding;
            var beforeRightHinge = line.RightFace(span) - hinge - (lap / 2);
            yield return line.Start(span) + pastLeftHinge;
            yield return line.Start(span) + beforeRightHinge;
        }
    }

    /// <summary>The length that a hook adds to a bar, mm, and whether it is of 180°.</summary>
    private readonly record struct Hook(double Length, bool TurnsBack);
}
