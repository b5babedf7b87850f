using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>Turns the bars of each zone into the bars that are cut and bent.</summary>
internal sealed class BarSchedule(
    CheckedZones zones,
    LineDemand demand,
    Anchorage anchorage,
    IReadOnlyDictionary<ShearSite, ShearResult> shears
)
{
    /// <summary>Rounding may leave a piece this much longer than a stock bar without a note, mm.</summary>
    private const double StockTolerance = 20;

    /// <summary>A spacing of hoops is given as a multiple of this, mm.</summary>
    private const double SpacingModule = 5;

    private readonly CutOffs cutOffs = new(zones, demand, anchorage, shears);
    private readonly BarRuns runs = new(zones.Beam, demand);

    private BarCutter Cutter => field ??= new BarCutter(zones.Beam, demand, runs);

    /// <summary>Lists the top, bottom and side bars and then the stirrups, and records where the main bars stop.</summary>
    public Schedule Build()
    {
        List<ScheduledBar> bars = [];
        bars.AddRange(MainBars(Face.Top, BarRole.Top));
        bars.AddRange(MainBars(Face.Bottom, BarRole.Bottom));
        bars.AddRange(SideBars());

        var stirrups = new StirrupSchedule(zones, demand);
        var sets = stirrups.Sets();
        bars.AddRange(stirrups.Bars(sets));

        if (bars.Exists(bar => bar.Length > CutLengths.Stock + StockTolerance))
        {
            zones.Book.Skip("skip.long_bars");
        }

        WarnOfHoopsOverLaps(bars);
        var marked = bars.Select((bar, i) => bar with { Mark = i + 1 }).ToList();
        return new Schedule(marked, sets);
    }

    private List<ScheduledBar> MainBars(Face face, BarRole role)
    {
        List<ScheduledBar> bars = [];
        var sizes = demand.Zones.SelectMany(zone => zones.Cages[zone].Bars(face)).Select(set => set.Size).Distinct();
        foreach (var size in sizes)
        {
            int CountIn(Place zone) =>
                zones.Cages[zone].Bars(face).Where(set => set.Size == size).Sum(set => set.Count);
            double EndTowards(Place zone, Place next) => cutOffs.End(zone, next, face, size);

            var lap = anchorage.Of(face, size)?.Lap?.Value;
            foreach (var run in runs.Find(CountIn, EndTowards))
            {
                bars.AddRange(Cutter.Cut(role, size, run, lap));
            }
        }

        return bars;
    }

    private List<ScheduledBar> SideBars()
    {
        List<ScheduledBar> bars = [];
        var sizes = demand.Zones.Select(zone => zones.Cages[zone].Side?.Size).OfType<BarSize>().Distinct();
        foreach (var size in sizes)
        {
            // Side bars are smaller than the main ones, so a main bar's lap is enough for them.
            var lap = demand.Zones.Max(zone => anchorage.Largest(zone, Face.Bottom)?.Lap?.Value);
            int CountIn(Place zone) => zones.Cages[zone].Side is { } side && side.Size == size ? side.Count : 0;
            double EndTowards(Place zone, Place next) => PastZone(zone, next, lap ?? 0);

            foreach (var run in runs.Find(CountIn, EndTowards))
            {
                bars.AddRange(Cutter.Cut(BarRole.Side, size, run, lap));
            }
        }

        return bars;
    }

    /// <summary>The point that lies a distance beyond a zone, towards its neighbour.</summary>
    private double PastZone(Place zone, Place next, double distance)
    {
        var extent = demand.ExtentOf(zone);
        var isRightward = demand.ExtentOf(next).From > extent.From;
        return isRightward ? extent.To + distance : extent.From - distance;
    }

    /// <summary>A lap of main bars in a special frame needs close hoops, which the schedule does not list.</summary>
    private void WarnOfHoopsOverLaps(List<ScheduledBar> bars)
    {
        var code = zones.Beam.Code;
        var isSpecialFrame = zones.Beam.Beam.Seismic is { System: SeismicSystem.SRPMK };
        var hasLaps = cutOffs.HasLaps || bars.Exists(bar => bar.IsLapped && bar.Role != BarRole.Side);
        if (!isSpecialFrame || !code.Has(SeismicRules.SpecialFrameLapsClause) || !hasLaps)
        {
            return;
        }

        var d = demand.Zones.Min(zone => zones.ShallowestSteel(zone)?.D.Value) ?? zones.Beam.Section.Height.Value;
        var spacing = Math.Floor(code.Seismic.HoopSpacingOverLaps(d) / SpacingModule) * SpacingModule;
        var source = code.Cite(SeismicRules.SpecialFrameLapsClause);
        zones.Book.Warn("warnings.hoops_over_laps", new Amount(spacing, Unit.Mm), source);
    }
}
