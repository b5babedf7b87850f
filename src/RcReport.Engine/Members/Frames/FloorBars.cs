using RcReport.Engine.Codes;
using RcReport.Engine.Members.Slabs.Detailing;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>A run of bars in the slab of a storey, which is counted from 0.</summary>
internal sealed record FloorRun(int Storey, BarRun Run);

/// <summary>Lists the bars of a frame's slabs. Top bars that meet in a beam are one bar, as heavy as the heavier of them.</summary>
internal static class FloorBars
{
    private const double Tolerance = 1e-3;

    public static List<FloorRun> Of(IEnumerable<PlacedPanel> panels, Edition code)
    {
        List<FloorRun> all = [];
        foreach (var floor in panels.GroupBy(panel => panel.Place.Storey).OrderBy(floor => floor.Key))
        {
            var pieces = floor.SelectMany(PiecesOf).ToList();
            var top = pieces
                .Where(piece => piece.Run.Role == RunRole.Support)
                .GroupBy(piece => piece.Run.Along)
                .SelectMany(along => Joined([.. along]));
            var others = pieces.Where(piece => piece.Run.Role != RunRole.Support).Select(piece => piece.Run);
            all.AddRange(
                others.Concat(top).OrderBy(run => (run.Role, run.Along)).Select(run => new FloorRun(floor.Key, run))
            );
        }

        return
        [
            .. all.Zip(BarRun.Listed(all.Select(one => one.Run), code.Anchorage), (one, listed) =>
                one with
                {
                    Run = listed,
                }
            ),
        ];
    }

    private static IEnumerable<Piece> PiecesOf(PlacedPanel panel)
    {
        var slab = panel.Result.Checked!;
        foreach (var run in panel.Result.Runs)
        {
            var along = panel.Place.ExtentAlong(run.Along).From;
            var across = panel.Place.ExtentAlong(run.Along.Crossing());
            var placed = run with
            {
                Start = run.Start with { At = along + run.Start.At },
                End = run.End with { At = along + run.End.At },
                Spread = new(across.From + run.Spread.From, across.From + run.Spread.To),
            };
            var strip = slab.Prepared.Strip;
            var strength = run.Bars.AreaPerWidth * strip.Materials.YieldOf(run.Bars.Size).Value;
            yield return new(
                placed,
                across,
                strength,
                slab.Prepared.Code.Slabs.MaximumSpacing(strip.Thickness, strip.IsTwoWay).Value
            );
        }
    }

    /// <summary>The floor is cut into bands at every side of a panel, and the bars in each band are joined end to end.</summary>
    private static List<BarRun> Joined(List<Piece> pieces)
    {
        var cuts = pieces.SelectMany(piece => new[] { piece.Band.From, piece.Band.To }).Distinct().Order().ToList();
        List<BarRun> runs = [];
        foreach (var band in cuts.Zip(cuts.Skip(1), (from, to) => new Interval(from, to)))
        {
            var inBand = pieces
                .Where(piece => PlanGrid.Overlap(piece.Run.Spread, band))
                .OrderBy(piece => piece.Run.Start.At);
            foreach (var run in Chains(inBand).Select(chain => AsOneBar(chain, band)))
            {
                var beside = runs.FindLastIndex(other =>
                    other.Spread.To == run.Spread.From && other with { Spread = run.Spread } == run
                );
                if (beside < 0)
                {
                    runs.Add(run);
                }
                else
                {
                    runs[beside] = run with { Spread = new(runs[beside].Spread.From, run.Spread.To) };
                }
            }
        }

        return runs;
    }

    private static List<List<Piece>> Chains(IEnumerable<Piece> inOrder)
    {
        List<List<Piece>> chains = [];
        foreach (var piece in inOrder)
        {
            var start = piece.Run.Start;
            var meets =
                chains.Count > 0
                && start.MayJoin
                && chains[^1][^1].Run.End is { MayJoin: true } end
                && start.At <= end.At + Tolerance;
            if (!meets)
            {
                chains.Add([]);
            }

            chains[^1].Add(piece);
        }

        return chains;
    }

    private static BarRun AsOneBar(List<Piece> chain, Interval band)
    {
        var strongest = chain.MaxBy(piece => piece.Strength)!.Run;
        var isTooWide = chain.Exists(piece => strongest.Bars.Spacing > piece.MaximumSpacing);
        var spread = new Interval(chain.Min(piece => piece.Run.Spread.From), chain.Max(piece => piece.Run.Spread.To));
        return strongest with
        {
            Bars = isTooWide
                ? strongest.Bars with
                {
                    Spacing = chain.Min(piece => piece.Run.Bars.Spacing),
                }
                : strongest.Bars,
            Start = chain[0].Run.Start,
            End = chain[^1].Run.End,
            Spread = PlanGrid.Common(spread, band),
        };
    }

    /// <summary>A panel's run in the frame's coordinates, with the panel's extent across it, its force per width, and the panel's limit on spacing.</summary>
    private sealed record Piece(BarRun Run, Interval Band, double Strength, double MaximumSpacing);
}
