using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Members.Beams.Checks;

namespace RcReport.Engine.Members.Beams.Detailing;

/// <summary>Checks the laps of finished lists of bars: their length, their room, their place and the hoops over them.</summary>
internal static class Splices
{
    public const string Family = "laps";

    /// <summary>Of each size at each face, the lap that lies nearest a hinge is recorded. The others are alike or better.</summary>
    public static void Check(Worksheet book, IReadOnlyList<(IReadOnlyList<LaidSpan> Line, Schedule Schedule)> lists)
    {
        var laps = lists
            .SelectMany(list => list.Schedule.Laps.Select(lap => Locate(lap, list.Line, list.Schedule)))
            .ToList();
        var hasCouplers = lists.Any(list => list.Schedule.Bars.Any(bar => bar.RightEnd == EndShape.Coupler));
        if (hasCouplers)
        {
            book.Warn("warnings.couplers", lists[0].Line[0].View.Code.Cite(AnchorageRules.CouplerClause));
        }

        StepTable? table = null;
        foreach (
            var alike in laps.Where(one => one.Lap.Required is not null)
                .GroupBy(one => (one.Lap.Role, one.Lap.Size, one.Span.View.RestrictsLaps))
        )
        {
            table ??= book.Open(Family).Table("tables.bar");
            var caption = new Message($"captions.{alike.Key.Role.ToString().ToLowerInvariant()}_layer", alike.Key.Size);
            var row = table.Row(FormattableString.Invariant($"{table.Rows.Count + 1}"), caption);
            CheckLength(row, alike.MaxBy(one => one.Lap.Required!.Value / (one.Lap.To - one.Lap.From))!);
            CheckRoom(row, [.. alike]);
            if (alike.Key.Role != BarRole.Side && alike.Key.RestrictsLaps)
            {
                CheckPlace(row, alike.MinBy(one => one.FromFace)!);
                CheckHoops(row, alike.MaxBy(one => one.HoopSpacing)!);
            }
        }
    }

    private static PlacedLap Locate(Lap lap, IReadOnlyList<LaidSpan> line, Schedule schedule)
    {
        var span = line.LastOrDefault(one => one.Start <= (lap.From + lap.To) / 2) ?? line[0];
        var outline = span.Outline;
        var fromLeft = outline.Left.IsFree ? outline.Length : lap.From - span.Start - outline.LeftFace;
        var fromRight = outline.Right.IsFree ? outline.Length : span.Start + outline.RightFace - lap.To;
        var over = schedule.StirrupSets.Where(set =>
            set.From < lap.To - Negligible.Length && set.To > lap.From + Negligible.Length
        );
        var spacing = over.Select(set => set.Stirrups.Spacing).DefaultIfEmpty(lap.To - lap.From).Max();
        return new PlacedLap(lap, span, Math.Min(fromLeft, fromRight), spacing, new LapFit(lap, line, schedule.Bars));
    }

    private static void CheckLength(Sheet row, PlacedLap placed)
    {
        var from = row.Chosen("x_from", placed.Lap.From, Unit.M);
        var to = row.Chosen("x_to", placed.Lap.To, Unit.M);
        var length = row.Step("l_lap", to - from, Source.Geometry, Unit.Mm);
        var source = placed.Lap.Required is Step step
            ? step.Source
            : placed.Span.View.Code.Cite(AnchorageRules.UnequalLapClause);
        row.RequireAtLeast("length", length, placed.Lap.Required!, source);
    }

    /// <summary>25.5.1.2: lapped pairs keep the clear spacing of single bars. A draft leaves it out.</summary>
    private static void CheckRoom(Sheet row, List<PlacedLap> laps)
    {
        if (row.Book.IsDraft)
        {
            return;
        }

        var source = laps[0].Span.View.Code.Cite(AnchorageRules.LapSpacingClause);
        var level = laps.Where(placed => placed.Lap.Lie != LapLie.Inward).Select(placed => placed.Fit);
        if (level.MinBy(fit => fit.Room.Clear - fit.LeastClear) is { } tightest)
        {
            var clear = row.Solved("s_lap", tightest.Room.Clear, Unit.Mm, Source.Geometry, [], "s_clear");
            row.RequireAtLeast("lap_spacing", clear, Mm(tightest.LeastClear), source);
        }

        var inward = laps.Where(placed => placed.Lap.Lie == LapLie.Inward).Select(placed => placed.Fit);
        if (inward.MaxBy(fit => fit.ShareUsed(fit.Weakest())) is { } hardest)
        {
            CheckCranked(row, hardest, source);
        }
    }

    /// <summary>A bar that is cranked inward has a smaller d.</summary>
    private static void CheckCranked(Sheet row, LapFit fit, Source source)
    {
        if (fit.Weakest() is { } strength)
        {
            var mu = row.Analysis("Mu", strength.Mu, Unit.KNm);
            var phiMn = row.Solved("phiMn", strength.PhiMn, Unit.KNm, Source.Statics, []);
            var left = LapFit.Reduced(phiMn, Mm(fit.Room.Diameter), Mm(strength.Depth));
            row.RequireAtMost("cranked", mu, left, source);
        }
    }

    private static void CheckPlace(Sheet row, PlacedLap placed)
    {
        var view = placed.Span.View;
        var fromFace = row.Solved("l_face", placed.FromFace, Unit.Mm, Source.Geometry, []);
        var hinge = view.Code.Seismic.HingeLength(view.Beam.Section.Height);
        row.RequireAtLeast("clear_of_hinge", fromFace, hinge, view.Code.Cite(SeismicRules.SpecialFrameLapsClause));
    }

    private static void CheckHoops(Sheet row, PlacedLap placed)
    {
        var view = placed.Span.View;
        var spacing = row.Chosen("s", placed.HoopSpacing, Unit.Mm);
        var maximum = Mm(StirrupRuns.SpacingOverLaps(view));
        row.RequireAtMost("hoops", spacing, maximum, view.Code.Cite(SeismicRules.SpecialFrameLapsClause));
    }

    /// <summary>A lap in its span, with its distance from the nearer support and the widest stirrups over it, mm.</summary>
    private sealed record PlacedLap(Lap Lap, LaidSpan Span, double FromFace, double HoopSpacing, LapFit Fit);
}
