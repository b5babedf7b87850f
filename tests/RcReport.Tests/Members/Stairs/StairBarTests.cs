using RcReport.Engine.Members.Stairs;
using RcReport.Engine.Members.Stairs.Detailing;
using RcReport.Engine.Numerics;
using static RcReport.Tests.Members.Stairs.SampleStairs;

namespace RcReport.Tests.Members.Stairs;

/// <summary>A stair's bars as they are built.</summary>
public class StairBarTests
{
    private const string BothLandings = $"{Flight}, thickness: 200, landings: {{ bottom: 1 m, top: 1.3 m }}";

    [Theory]
    [InlineData(BothLandings, 1000, 200, 4)]
    [InlineData(BothLandings + ", supports: fixed, bars: D16", 1000, 200, 4)]
    [InlineData(Flight + ", thickness: 350, landings: { bottom: 1 m, top: 1.3 m }, bars: D10", 1000, 350, 4)]
    [InlineData(Flight + ", thickness: 180, landings: { top: 1.3 m }", 0, 180, 3)]
    [InlineData(Flight + ", thickness: 180, landings: { bottom: 1 m }, support_width: 500", 1000, 180, 3)]
    [InlineData(Flight + ", thickness: 120", 0, 120, 2)]
    public void Every_bend_presses_on_concrete_and_every_bar_has_its_cover(
        string keys,
        double firstRiser,
        double h,
        int pieces
    )
    {
        var result = (StairResult)StairWith(keys).Result;
        var main = result.Cage!.Bars.Where(bar => bar.Role != StairRole.Distribution).ToList();

        // Square to the top faces. At the lower kink the soffit is the farther of its two lines, and at the upper the nearer.
        double DepthOf(Point point)
        {
            var underFlight = (((point.X - firstRiser) * 175 / 280) - point.Y) * 0.847998;
            var aboveFloor = firstRiser > 0 ? Math.Max(underFlight, -point.Y) : underFlight;
            return result.Stair.Head.Landing is null ? aboveFloor : Math.Min(aboveFloor, 1750 - point.Y);
        }

        Assert.Equal(pieces, main.Count);
        foreach (var bar in main)
        {
            var inSlab = bar
                .Path.Skip(bar.Start == Engine.Members.Beams.Detailing.EndShape.Hook90 ? 1 : 0)
                .SkipLast(bar.End == Engine.Members.Beams.Detailing.EndShape.Hook90 ? 1 : 0)
                .ToList();
            var least = 20 + (bar.Bars.Size.Diameter / 2) - 0.01;
            Assert.All(inSlab, point => Assert.InRange(DepthOf(point), least, h - least));
            Assert.All(bar.Path, point => Assert.True(point.Y <= 1750 - least));
            foreach (var (before, bend, after) in inSlab.Zip(inSlab.Skip(1), inSlab.Skip(2)))
            {
                var turnsUp = (after.Y - bend.Y) / (after.X - bend.X) > (bend.Y - before.Y) / (bend.X - before.X);
                Assert.Equal(DepthOf(bend) > h / 2, turnsUp);
            }
        }
    }

    /// <summary>
    /// D13 needs 520 mm. The bottom bars cross 173.5·tan(α/2) = 49.8 mm past the kink at 3800, and rise 147 mm to the top face in 277.4.
    /// The lower bar is 75 + 1049.8 along the landing, 3301.9 up the flight and 520 beyond; the upper is 1045.2 and 520.
    /// </summary>
    [Fact]
    public void The_bottom_bars_cross_at_the_upper_kink_by_hand()
    {
        var cage = (
            (StairResult)
                StairWith($"{BothLandings}, bars: {{ bottom: D13-150, top: D10-200, distribution: D10-200 }}").Result
        ).Cage!;
        var crossing = cage.Crossings.Single(one => one.Role == StairRole.Bottom);

        Near(3849.8, crossing.At.X);
        Near(1750 - 173.5, crossing.At.Y);
        Near(277.4, BarPaths.LegsOf(crossing.Upward)[0]);
        Assert.Equal([4950, 1570], cage.Bars.Take(2).Select(bar => bar.Length));

        // Across 1160 mm, eight gaps of at most 150.
        Assert.Equal(9, cage.Bars[0].Count);
        Near(9 * 4.95 * 1.042, cage.Bars[0].Mass);
    }

    [Fact]
    public void A_landing_too_short_to_anchor_the_crossing_bars_fails() =>
        Assert.Contains(
            "upper_kink.crossing",
            StairWith($"{Flight}, thickness: 160, landings: {{ top: 0.6 m }}, bars: {{ bottom: D16-200 }}").Failures()
        );

    [Fact]
    public void Plain_bars_are_hooked_and_run_twice_as_far()
    {
        var stair = StairWith($"{BothLandings}, steel: {{ fy: 420, fy_plain: 280 }}, bars: P12-100");

        Near(2 * 280 / (2.1 * 5) * 12, stair.Value("development.ld_bottom"));
        Assert.All(((StairResult)stair.Result).Cage!.Bars, bar => Assert.NotEqual("Straight", bar.Start.ToString()));
    }
}
