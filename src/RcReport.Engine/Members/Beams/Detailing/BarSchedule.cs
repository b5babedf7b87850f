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
    private const double StockLength = 12_000;
    private const double FirstStirrup = 50;

    /// <summary>Two bars whose ends are closer than this are made as one.</summary>
    private const double ShortGap = 300;

    private readonly BeamLine line = demand.Line;
    private readonly CutOffs cutOffs = new(zones, demand, anchorage, shears);
    private readonly double cover = zones.Beam.Materials.Cover.Value;
    private readonly double height = zones.Beam.Section.Height.Value;

    private double LeftEnd => -Overrun(line.Supports[0]);

    private double RightEnd => line.Length + Overrun(line.Supports[^1]);

    public Schedule Build()
    {
        List<ScheduledBar> bars = [];
        foreach (var face in Faces.Both)
        {
            var role = face == Face.Top ? BarRole.Top : BarRole.Bottom;
            foreach (
                var size in demand
                    .Zones.SelectMany(zone => zones.Cages[zone].Bars(face))
                    .Select(set => set.Size)
                    .Distinct()
            )
            {
                var runs = Runs(
                    zone => zones.Cages[zone].Bars(face).Where(set => set.Size == size).Sum(set => set.Count),
                    (zone, next) => cutOffs.End(zone, next, face, size)
                );
                bars.AddRange(runs.SelectMany(run => Pieces(role, size, run, anchorage.Of(face, size)?.Lap?.Value)));
            }
        }

        foreach (var size in demand.Zones.Select(zone => zones.Cages[zone].Side?.Size).OfType<BarSize>().Distinct())
        {
            // Side bars are smaller than the main ones, so a main bar's lap is enough for them.
            var lap = demand.Zones.Select(zone => anchorage.Largest(zone, Face.Bottom)?.Lap?.Value).Max();
            double End(Place zone, Place next) =>
                demand.ExtentOf(next).From > demand.ExtentOf(zone).From
                    ? demand.ExtentOf(zone).To + (lap ?? 0)
                    : demand.ExtentOf(zone).From - (lap ?? 0);
            bars.AddRange(
                Runs(zone => zones.Cages[zone].Side is { } side && side.Size == size ? side.Count : 0, End)
                    .SelectMany(run => Pieces(BarRole.Side, size, run, lap))
            );
        }

        var sets = demand.Sites.Where(site => zones.Cages[site.Zone].Stirrups is not null).Select(StirrupsOf).ToList();
        bars.AddRange(
            sets.SelectMany(Ties)
                .GroupBy(tie => (tie.Role, tie.Size, tie.Length))
                .Select(alike => alike.First() with { Count = alike.Sum(tie => tie.Count) })
        );
        NoteLaps(bars);
        return new([.. bars.Select((bar, i) => bar with { Mark = i + 1 })], sets);
    }

    private double Overrun(Support support) =>
        support.IsFree ? -cover
        : support.Width.Value > 0 ? (support.Width.Value / 2) - SupportBars.TailCover
        : SupportBars.LeastEmbedment;

    /// <summary>The k-th bar runs through every stretch of zones that has at least k.</summary>
    private IEnumerable<(double From, double To, int Count)> Runs(
        Func<Place, int> count,
        Func<Place, Place, double> end
    )
    {
        var all = demand.Zones;
        List<(double From, double To)> lengths = [];
        for (var k = 1; k <= all.Max(count); k++)
        {
            var level = lengths.Count;
            for (var first = 0; first < all.Count; first++)
            {
                if (count(all[first]) < k)
                {
                    continue;
                }

                var last = first;
                while (last + 1 < all.Count && count(all[last + 1]) >= k)
                {
                    last++;
                }

                var from = first == 0 ? LeftEnd : end(all[first], all[first - 1]);
                var to = last == all.Count - 1 ? RightEnd : end(all[last], all[last + 1]);
                (from, to) = (
                    from < Math.Max(LeftEnd, line.LeftFace(0)) + 1 ? LeftEnd : from,
                    to > Math.Min(RightEnd, line.Length - (line.Supports[^1].Width.Value / 2)) - 1 ? RightEnd : to
                );
                if (lengths.Count > level && from < lengths[^1].To + ShortGap)
                {
                    lengths[^1] = (Math.Min(lengths[^1].From, from), Math.Max(lengths[^1].To, to));
                }
                else
                {
                    lengths.Add((from, to));
                }

                first = last;
            }
        }

        return lengths.GroupBy(length => length).Select(alike => (alike.Key.From, alike.Key.To, alike.Count()));
    }

    /// <summary>Hooks a run at the ends of the beam, and laps it where it is longer than a stock bar.</summary>
    private IEnumerable<ScheduledBar> Pieces(
        BarRole role,
        BarSize size,
        (double From, double To, int Count) run,
        double? lap
    )
    {
        // A 90° hook's tail is 12 diameters beyond the bend. Where the beam is too shallow for it, the bar turns through 180°.
        var db = size.Diameter;
        var bend =
            (
                db <= 25 ? 4
                : db <= 36 ? 5
                : 6
            ) * db;
        var turnsBack = bend + (12 * db) > height - (2 * cover);
        var hook = RoundUp(turnsBack ? (Math.PI * (bend - (db / 2))) - bend + Math.Max(4 * db, 65) : bend + (12 * db));
        var (from, leftHook, rightHook) = (run.From, run.From == LeftEnd ? hook : 0, run.To == RightEnd ? hook : 0);
        ScheduledBar Piece(double to, double endHook) =>
            new(role, size, run.Count, RoundUp(to - from) + leftHook + endHook)
            {
                From = from,
                To = to,
                Legs = [leftHook, RoundUp(to - from), endHook],
                TurnsBack = turnsBack,
            };
        while (
            lap is { } overlap
            && overlap < StockLength / 3
            && db <= 36
            && run.To - from + leftHook + rightHook > StockLength
        )
        {
            var furthest = Math.Min(from + StockLength - leftHook - 10, run.To - 1) - (overlap / 2);
            IEnumerable<double> Reachable(IEnumerable<double> centres) =>
                centres.Where(x => x <= furthest && x > from + (2 * overlap)).OrderDescending().Take(1);
            var centre = Reachable(LapCentres(role, overlap))
                .Concat(Reachable(ClearOfHinges(overlap)))
                .Append(furthest)
                .First();
            yield return Piece(Math.Floor((centre + (overlap / 2)) / 10) * 10, 0) with
            {
                IsLapped = true,
            };
            (from, leftHook) = (Math.Floor((centre - (overlap / 2)) / 10) * 10 - 10, 0);
        }

        yield return Piece(run.To, rightHook);
    }

    /// <summary>Top bars lap at midspan and bottom bars at supports; in a moment frame, clear of the hinges.</summary>
    private IEnumerable<double> LapCentres(BarRole role, double lap) =>
        role == BarRole.Top
            ? demand
                .Bays.Where(bay => !bay.IsCantilever)
                .Select(bay => (line.Start(bay.Span.Index) + line.Start(bay.Span.Index + 1)) / 2)
        : zones.Beam.Beam.Seismic is null ? Enumerable.Range(1, line.Spans.Count - 1).Select(line.Start)
        : ClearOfHinges(lap);

    private IEnumerable<double> ClearOfHinges(double lap) =>
        Enumerable
            .Range(0, line.Spans.Count)
            .SelectMany(span =>
                new[]
                {
                    line.LeftFace(span) + (2 * height) + (lap / 2) + 20,
                    line.RightFace(span) - (2 * height) - (lap / 2),
                }.Select(x => line.Start(span) + x)
            );

    private void NoteLaps(List<ScheduledBar> bars)
    {
        var (book, code) = (zones.Book, zones.Beam.Code);
        if (bars.Exists(bar => bar.Length > StockLength + 20))
        {
            book.Skip("skip.long_bars");
        }

        if (
            zones.Beam.Beam.Seismic is { System: SeismicSystem.SRPMK }
            && code.Has(SeismicRules.SpecialFrameLapsClause)
            && (cutOffs.HasLaps || bars.Exists(bar => bar.IsLapped && bar.Role != BarRole.Side))
        )
        {
            var d = demand.Zones.Min(zone => zones.Shallowest(zone)?.D.Value) ?? height;
            book.Warn(
                "warnings.hoops_over_laps",
                new Amount(Math.Floor(Math.Min(d / 4, 100) / 5) * 5, Unit.Mm),
                code.Cite(SeismicRules.SpecialFrameLapsClause)
            );
        }
    }

    private StirrupSet StirrupsOf(ShearSite site)
    {
        var (stirrups, start) = (zones.Cages[site.Zone].Stirrups!, line.Start(site.Span.Index));
        var spaces = (int)
            Math.Ceiling(
                ((site.To - site.From - (site.Stretch == Stretch.Middle ? 0 : FirstStirrup)) / stirrups.Spacing) - 1e-9
            );

        // The support zones hold the stirrups on their inner boundaries.
        var count =
            site.Stretch != Stretch.Middle ? spaces + 1
            : demand.Bays[site.Span.Index].IsCantilever ? spaces
            : spaces - 1;
        return new(site.Zone, stirrups, start + site.From, start + site.To, Math.Max(0, count));
    }

    /// <summary>A closed stirrup with two 135° hooks, and a crosstie for each further leg. Sizes are outside ones.</summary>
    private IEnumerable<ScheduledBar> Ties(StirrupSet set)
    {
        var (size, concrete) = (set.Stirrups.Size, zones.StepsOf(set.Zone).Layout.Concrete);
        var outline = concrete.WebWithin(cover) ?? concrete.Outline;
        var (hook, tall) = (Math.Max(6 * size.Diameter, 75) + (3 * size.Diameter), outline.Bottom - outline.Top);
        if (set.Stirrups.Legs >= 2)
        {
            yield return new(BarRole.Stirrup, size, set.Count, RoundUp(outline.Perimeter + (2 * hook)))
            {
                Legs = [Math.Round(outline.Across.Width), Math.Round(tall), hook],
                Outline = outline,
            };
        }

        if (set.Stirrups.Legs != 2)
        {
            yield return new(
                BarRole.Crosstie,
                size,
                set.Count * Math.Max(1, set.Stirrups.Legs - 2),
                RoundUp(tall + (2 * hook))
            )
            {
                Legs = [hook, Math.Round(tall), hook],
            };
        }
    }

    private static double RoundUp(double length) => Math.Ceiling((length / 10) - 1e-9) * 10;
}
