using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams.Checks;
using RcReport.Engine.Members.Beams.Forces;
using RcReport.Engine.Members.Beams.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>Sets out the stirrups of one span: those of its zones, and closer ones where a lap, a hinge, a hook or a carried beam needs them.</summary>
internal sealed class StirrupRuns(LaidSpan laid, IReadOnlyList<Lap> laps, IReadOnlyList<ScheduledBar> bars)
{
    /// <summary>A closer spacing is a multiple of this, mm.</summary>
    private const double SpacingModule = 5;

    private readonly SpanView span = laid.View;

    /// <summary>The spacing of the hoops over a lap in a special frame, mm.</summary>
    public static double SpacingOverLaps(SpanView span)
    {
        var d = span.Sites.Min(site => span.Zones.ShallowestSteel(site)?.D.Value) ?? span.Beam.Section.Height.Value;
        return Rounded(span.Code.Seismic.HoopSpacingOverLaps(d));
    }

    /// <summary>The runs from left to right, with positions along the line.</summary>
    public List<StirrupSet> Sets()
    {
        var runs = WithoutStubAtTip(WithinCornerBars(WithoutSlivers(Runs())));
        List<StirrupSet> sets = [];
        for (var i = 0; i < runs.Count; i++)
        {
            var run = runs[i];
            var positions = Positions(run, runs.ElementAtOrDefault(i - 1), runs.ElementAtOrDefault(i + 1));
            var layout = span.Zones.StepsOf(run.Zone).Layout;
            var extent = laid.InLine(new Interval(run.From, run.To));
            sets.Add(
                new StirrupSet(
                    run.Zone,
                    run.Stirrups,
                    extent.From,
                    extent.To,
                    [.. positions.Select(laid.InLine).Order()]
                )
                {
                    Across = LegsOf(run, layout),
                    Pieces = [.. PiecesOf(run.Stirrups, layout.Concrete)],
                }
            );
        }

        return [.. sets.OrderBy(set => set.From)];
    }

    /// <summary>From the web's centre line. An inner leg also keeps clear of the bars that reach in from the next zone.</summary>
    private List<double> LegsOf(Run run, BarLayout layout)
    {
        var planned = LegLayout.Of(layout, run.Stirrups.Legs);
        var legs = planned.All(run.Stirrups.Legs).ToList();
        var extent = laid.InLine(new Interval(run.From, run.To));
        var passing = bars.Where(bar => bar.From < extent.To && bar.To > extent.From);
        var extents = passing
            .SelectMany(bar => bar.Across.Select(x => Interval.Around(layout.CentreLine + x, bar.Size.Diameter)))
            .ToList();
        for (var i = 1; i < legs.Count - 1; i++)
        {
            legs[i] = planned.ClearOf(legs[i], extents);
        }

        return legs.ConvertAll(x => x - layout.CentreLine);
    }

    private static double Rounded(double spacing) => Math.Max(1, Math.Floor(spacing / SpacingModule)) * SpacingModule;

    /// <summary>Each zone's stirrups, split wherever something asks for a closer spacing.</summary>
    private List<Run> Runs()
    {
        List<Run> runs = [];
        foreach (var site in RunsOfZones())
        {
            var stirrups = site.Stirrups;
            var closer = CloserStretches(stirrups);

            // A remainder shorter than one spacing is not worth a run of its own.
            var edges = closer.SelectMany(one => new[] { one.Extent.From, one.Extent.To });
            var inside = edges.Where(x => x > site.From + stirrups.Spacing / 2 && x < site.To - stirrups.Spacing / 2);
            List<double> cuts = [site.From, .. inside.Distinct().Order(), site.To];
            foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
            {
                var limits = closer.Where(one =>
                    one.Extent.From < to - Negligible.Length && one.Extent.To > from + Negligible.Length
                );
                var spacing = limits.Select(one => one.Spacing).Append(stirrups.Spacing).Min();
                Add(runs, new Run(site.Zone, stirrups with { Spacing = spacing }, from, to));
            }
        }

        return runs;
    }

    /// <summary>A run no longer than its own spacing is taken over by a neighbour whose stirrups are at least as good.</summary>
    private static List<Run> WithoutSlivers(List<Run> runs)
    {
        List<Run> kept = [];
        for (var i = 0; i < runs.Count; i++)
        {
            var run = runs[i];
            var isSliver = run.To - run.From <= run.Stirrups.Spacing;
            if (isSliver && kept is [.., var before] && before.MayReplace(run))
            {
                kept[^1] = before with { To = run.To };
            }
            else if (isSliver && i + 1 < runs.Count && runs[i + 1].MayReplace(run))
            {
                runs[i + 1] = runs[i + 1] with { From = run.From };
            }
            else
            {
                Add(kept, run);
            }
        }

        return kept;
    }

    /// <summary>Where hooks that are set back keep the corner bars from a free end, the stirrups stop with those bars.</summary>
    private List<Run> WithinCornerBars(List<Run> runs)
    {
        if (SetBackAtTip() == 0)
        {
            return runs;
        }

        var fromTip = span.Beam.Materials.Cover.Value + SetBackAtTip();
        var first = span.Outline.Left.IsFree ? fromTip : 0;
        var last = span.Outline.Length - (span.Outline.Right.IsFree ? fromTip : 0);
        var within = runs.ConvertAll(run => run with { From = Math.Max(run.From, first), To = Math.Min(run.To, last) });
        return within.Exists(run => run.To > run.From) ? within.FindAll(run => run.To > run.From) : runs;
    }

    /// <summary>How far the outer layers stop inside a tip's cover, mm. Ties that enclose the hooks there go on regardless.</summary>
    private double SetBackAtTip()
    {
        if (!span.Outline.IsCantilever || span.Checks.TipTies.ContainsKey(span.Bay.Span))
        {
            return 0;
        }

        return Faces.Both.Max(face => span.Zones.SetBack(span.Middle.Zone, face, layer: 0));
    }

    /// <summary>A run at a free end that is too short to hold a stirrup clear of the cover goes to its neighbour.</summary>
    private List<Run> WithoutStubAtTip(List<Run> runs)
    {
        bool IsStub(Run run) => run.To - run.From < 2 * Margin(run, isAtTip: true);

        if (span.Outline.Left.IsFree && runs is [var first, var second, ..] && first.To == second.From && IsStub(first))
        {
            return [second with { From = first.From }, .. runs[2..]];
        }

        if (span.Outline.Right.IsFree && runs is [.., var before, var last] && before.To == last.From && IsStub(last))
        {
            return [.. runs[..^2], before with { To = last.To }];
        }

        return runs;
    }

    /// <summary>In any beam, the first stirrup stands where a frame's first hoop must. At a free end it keeps its cover too.</summary>
    private double Margin(Run run, bool isAtTip)
    {
        if (isAtTip && SetBackAtTip() > 0)
        {
            return run.Stirrups.Size.Diameter / 2;
        }

        var covered = span.Beam.Materials.Cover.Value + (run.Stirrups.Size.Diameter / 2);
        return Math.Max(span.Code.Seismic.FirstHoopDistance, isAtTip ? covered : 0);
    }

    /// <summary>A support's hoops run on into the middle of the span where its hinge reaches there.</summary>
    private IEnumerable<Run> RunsOfZones()
    {
        var inMiddle = span.Zones.Cages[span.Middle.Zone].Stirrups;
        var middle = span.Middle;
        var from = middle.From;
        var to = middle.To;
        if (span.RestrictsLaps && !span.Outline.IsCantilever)
        {
            from = Math.Clamp(span.ClearOfHinges.From, middle.From, span.Outline.Middle);
            to = Math.Clamp(span.ClearOfHinges.To, span.Outline.Middle, middle.To);
        }

        foreach (var site in span.Sites)
        {
            if (span.Zones.Cages[site.Zone].Stirrups is not { } own)
            {
                continue;
            }

            var runOn = own with { Spacing = Math.Min(own.Spacing, SpacingAsStrongAs(own, inMiddle)) };
            Run[] runs = site.Stretch switch
            {
                Stretch.Left => [new(site.Zone, own, site.From, site.To), new(site.Zone, runOn, site.To, from)],
                Stretch.Middle => [new(site.Zone, own, from, to)],
                _ => [new(site.Zone, runOn, to, site.From), new(site.Zone, own, site.From, site.To)],
            };
            foreach (var run in runs.Where(run => run.To > run.From))
            {
                yield return run;
            }
        }
    }

    /// <summary>The spacing at which hoops give at least the area of other stirrups, and are no further apart.</summary>
    private static double SpacingAsStrongAs(Stirrups hoops, Stirrups? other)
    {
        if (other is null)
        {
            return hoops.Spacing;
        }

        var share = hoops.Legs * hoops.Size.Area / (other.Legs * other.Size.Area);
        return share >= 1 ? other.Spacing : Rounded(share * other.Spacing);
    }

    private static void Add(List<Run> runs, Run run)
    {
        if (runs is [.., var last] && last.Zone == run.Zone && last.Stirrups == run.Stirrups && last.To == run.From)
        {
            runs[^1] = last with { To = run.To };
        }
        else
        {
            runs.Add(run);
        }
    }

    private List<(Interval Extent, double Spacing)> CloserStretches(Stirrups stirrups)
    {
        List<(Interval, double)> closer =
        [
            .. span.Checks.Hangers.Select(one => (one.Extent, SpacingAsStrongAs(stirrups, one.Stirrups))),
        ];
        var outline = span.Outline;
        if (span.RestrictsLaps)
        {
            var spacing = SpacingOverLaps(span);
            var ofMainBars = laps.Where(lap => lap.Role != BarRole.Side);
            closer.AddRange(ofMainBars.Select(lap => (laid.InSpan(new Interval(lap.From, lap.To)), spacing)));
        }

        foreach (var site in span.Sites.Where(site => site.Stretch != Stretch.Middle))
        {
            var isLeft = site.Stretch == Stretch.Left;
            if (span.Checks.TipTies.TryGetValue(site.Span, out var ties))
            {
                var tip = isLeft
                    ? new Interval(outline.Length - ties.Length, outline.Length)
                    : new Interval(0, ties.Length);
                closer.Add((tip, ties.Spacing));
            }
        }

        return closer;
    }

    /// <summary>Spreads a run's stirrups evenly. Where two runs meet, the stirrup there belongs to the closer.</summary>
    private List<double> Positions(Run run, Run? before, Run? after)
    {
        var half = (run.To - run.From) / 2;
        var first = run.From + (before is null ? Math.Min(Margin(run, span.Outline.Left.IsFree), half) : 0);
        var last = run.To - (after is null ? Math.Min(Margin(run, span.Outline.Right.IsFree), half) : 0);
        var spaces = Math.Max(1, (int)Math.Ceiling(((last - first) / run.Stirrups.Spacing) - CutLengths.Rounding));
        var positions = Enumerable.Range(0, spaces + 1).Select(i => first + ((last - first) * i / spaces)).ToList();
        if (after is not null && OwnsBoundary(after, run))
        {
            positions.RemoveAt(positions.Count - 1);
        }

        if (before is not null && !OwnsBoundary(run, before))
        {
            positions.RemoveAt(0);
        }

        return positions.Count > 0 ? positions : [(run.From + run.To) / 2];
    }

    private static bool OwnsBoundary(Run right, Run left) =>
        right.Stirrups.Spacing < left.Stirrups.Spacing
        || (right.Stirrups.Spacing == left.Stirrups.Spacing && right.Zone.Kind == PlaceKind.Support);

    /// <summary>A closed stirrup with two 135° hooks, and a crosstie for each further leg. Sizes are outside ones.</summary>
    private IEnumerable<ScheduledBar> PiecesOf(Stirrups stirrups, CrossSection concrete)
    {
        var rules = span.Code.Anchorage;
        var size = stirrups.Size;
        var outline = concrete.WebWithin(span.Beam.Materials.Cover.Value) ?? concrete.Outline;
        var hook = rules.TailOfStirrupHook(size.Diameter) + rules.OutsideStirrupBendRadius(size.Diameter);
        var height = outline.Bottom - outline.Top;
        if (stirrups.Legs >= ClosedStirrup.Legs)
        {
            yield return new ScheduledBar(BarRole.Stirrup, size, 1, CutLengths.RoundUp(outline.Perimeter + (2 * hook)))
            {
                Legs = [Math.Round(outline.Across.Width), Math.Round(height), hook],
                Outline = outline,
            };
        }

        if (stirrups.Legs != ClosedStirrup.Legs)
        {
            // A single leg is a crosstie alone.
            var crossties = Math.Max(1, stirrups.Legs - ClosedStirrup.Legs);
            yield return new ScheduledBar(BarRole.Crosstie, size, crossties, CutLengths.RoundUp(height + (2 * hook)))
            {
                Legs = [hook, Math.Round(height), hook],
            };
        }
    }

    /// <summary>Equal stirrups between two positions in the span.</summary>
    private sealed record Run(Place Zone, Stirrups Stirrups, double From, double To)
    {
        /// <summary>Inner legs are placed for their own zone's bars, so they cannot stand in another.</summary>
        public bool MayReplace(Run other) =>
            (Zone == other.Zone || Stirrups.Legs <= ClosedStirrup.Legs)
            && Stirrups.Size == other.Stirrups.Size
            && Stirrups.Legs == other.Stirrups.Legs
            && Stirrups.Spacing <= other.Stirrups.Spacing;
    }
}
