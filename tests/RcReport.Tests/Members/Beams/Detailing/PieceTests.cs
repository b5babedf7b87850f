using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;

namespace RcReport.Tests.Members.Beams.Detailing;

/// <summary>The pieces that are cut and bent, and the quantities to order.</summary>
public class PieceTests
{
    private const string Pins = "supports: [{ width: 300 }, { width: 300 }]";

    // A 90° hook adds 4db + 12db. One of 180° adds half a circle of 3.5db, less the 4db that the bar has, and its tail.
    [Theory]
    [InlineData(600, "2D20", "Hook90", 320)]
    [InlineData(400, "2D20", "Hook90", 320)]
    [InlineData(390, "2D20", "Hook180", 220)] // 219.9 − 80 + 80
    [InlineData(600, "2P12", "Hook180", 150)] // 131.9 − 48 + 65
    public void A_hook_turns_back_where_its_tail_has_no_room_or_the_bar_is_plain(
        int h,
        string bars,
        string shape,
        int added
    )
    {
        var bar = ScheduleOf($"section: 300x{h}, spans: [5 m], {Pins}, bars: {{ bottom: {bars} }}").Bars[0];
        Assert.Equal((shape, shape), (bar.LeftEnd.ToString(), bar.RightEnd.ToString()));
        Assert.Equal([added, 5200, added], bar.Legs);
        Assert.Equal(shape == "Hook180", bar.TurnsBack);
    }

    // Outside the stirrup are 320 by 520 mm, and each hook adds 75 + 3·10.
    [Theory]
    [InlineData(1, 0, 1)]
    [InlineData(2, 1, 0)]
    [InlineData(4, 1, 2)]
    public void Each_position_has_a_closed_stirrup_and_a_crosstie_for_every_further_leg(
        int legs,
        int closed,
        int crossties
    )
    {
        var schedule = ScheduleOf(
            $"section: 400x600, spans: [5 m], {Pins}, bars: {{ top: 4D20, bottom: 4D20 }}, stirrups: {legs}D10-200"
        );

        var positions = schedule.StirrupSets.Sum(set => set.Count);
        int CountOf(BarRole role) => schedule.Bars.Where(bar => bar.Role == role).Sum(bar => bar.Count);
        Assert.Equal(
            (closed * positions, crossties * positions),
            (CountOf(BarRole.Stirrup), CountOf(BarRole.Crosstie))
        );
        Assert.All(schedule.StirrupSets, set => Assert.Equal((closed * 1890) + (crossties * 730), set.Length));
        Assert.All(schedule.StirrupSets[0].Pieces, piece =>
            Assert.Equal(piece.Role == BarRole.Stirrup ? [320, 520, 105] : [105, 520, 105], piece.Legs)
        );
        Assert.Equal(Enumerable.Range(1, schedule.Bars.Count), schedule.Bars.Select(bar => bar.Mark));
    }

    [Fact]
    public void A_run_of_stirrups_has_the_mark_of_its_own_size()
    {
        var schedule = ScheduleOf(
            $"section: 400x600, spans: [5 m], {Pins}, bars: {{ top: 2D20, bottom: 2D20 }}, stirrups: {{ support: 2D13-200, span: 2D10-200 }}"
        );
        Assert.Equal([3, 4, 3], schedule.StirrupSets.Select(set => set.Mark));
    }

    // The faces are at 200 and 8200, and the zones meet at 2200 and 6200. The first stirrup is 50 mm from a face.
    [Theory]
    [InlineData(150, 200, 14, 19)]
    [InlineData(200, 200, 11, 19)]
    [InlineData(250, 200, 8, 21)]
    public void Where_two_runs_meet_the_stirrup_belongs_to_the_closer_or_else_to_the_support(
        int atSupports,
        int inSpan,
        int countAtSupport,
        int countInSpan
    )
    {
        var sets = ScheduleOf(
            $"section: 300x600, spans: [8.4 m], supports: [{{ width: 400 }}, {{ width: 400 }}], bars: {{ top: 2D20, bottom: 3D20 }}, "
                + $"stirrups: {{ support: 2D10-{atSupports}, span: 2D10-{inSpan} }}"
        ).StirrupSets;

        Assert.Equal([countAtSupport, countInSpan, countAtSupport], sets.Select(set => set.Count));
        var positions = sets.SelectMany(set => set.Positions).ToList();
        Assert.Equal((250, 8150), (positions[0], positions[^1]));
        Assert.Single(positions, x => Math.Abs(x - 2200) < 1);
        Assert.Single(positions, x => Math.Abs(x - 6200) < 1);
    }

    [Theory]
    [MemberData(nameof(MirrorTests.Seeds), MemberType = typeof(MirrorTests))]
    public void Stirrups_fill_each_span_and_no_crosstie_meets_a_bar(int seed)
    {
        var lopsided = new LopsidedBeam(seed);
        var keys = lopsided.Keys().Replace("2D10-", "3D10-", StringComparison.Ordinal);
        var built = Beam(keys, lopsided.Code).Result.Designs[0].Built;
        var schedule = built.Schedule!;

        // At a tip, the stirrups may stop with the corner bars.
        var corners = schedule
            .Bars.Where(bar => bar.Role is BarRole.Top or BarRole.Bottom && bar.Layer == 0)
            .GroupBy(bar => bar.Role);
        var length = built.Spans.Sum(span => span.View.Outline.Length);
        var atLeft = built.Spans[0].View.Outline.Left.IsFree ? corners.Max(face => face.Min(bar => bar.From)) : 0;
        var atRight = built.Spans[^1].View.Outline.Right.IsFree
            ? length - corners.Min(face => face.Max(bar => bar.To))
            : 0;
        var bare =
            built.Spans.Sum(span => span.View.Bay.ClearSpan!.Value)
            - schedule.StirrupSets.Sum(set => set.To - set.From);
        Assert.InRange(bare, -1e-6, atLeft + atRight + 1e-6);
        foreach (var set in schedule.StirrupSets)
        {
            Assert.InRange(set.Stirrups.Spacing, 5, built.Cages[set.Zone].Stirrups!.Spacing);
            Assert.All(set.Positions, x => Assert.InRange(x, set.From - 1e-6, set.To + 1e-6));
            var passing = schedule.Bars.Where(bar => bar.From < set.To && bar.To > set.From);
            var gaps = passing.SelectMany(bar =>
                bar.Across.Select(x => Math.Abs(x - set.Across[1]) - (bar.Size.Diameter / 2))
            );
            Assert.InRange(gaps.Min(), 5 - 1e-6, 200);
        }
    }

    [Theory]
    [InlineData("section: 300x600", 0.18 * 11, 1.5)]
    [InlineData("section: { type: tee, bw: 300, h: 600, bf: 900, hf: 100 }", 0.24 * 11, 2.1)]
    [InlineData("section: { type: tee, bw: 300, h: 600, bf: 900, hf: 100 }, self_weight: web", 0.15 * 11, 1.3)]
    [InlineData("section: 300x600, self_weight: web", 0.18 * 11, 1.5)]
    [InlineData("section: { type: trapezoid, b_top: 750, b_bottom: 250, h: 600 }", 0.3 * 11, 1.55)]
    [InlineData(
        "section: { b: 300, h: 600, voids: [{ b: 100, h: 200, top: 200, left: 100, from: 1 m, to: 3 m }] }",
        (0.18 * 11) - 0.04,
        1.5
    )]
    public void Concrete_and_formwork_by_hand(string keys, double volume, double girth)
    {
        var beam = Beam($"{keys}, spans: [6 m, 5 m], bars: {{ top: 2D20, bottom: 2D20 }}, stirrups: 2D10-200");

        beam.Shows("quantities", ("length", 11_000), ("concrete", volume * 1e9), ("formwork", girth * 11e6));
        Near(beam.Value("quantities.steel") / volume, beam.Value("quantities.steel_ratio"));
    }

    // The hinge takes all but the last 8.5 mm of the overhang, which has no room for a run of its own.
    // The bottom hooks lie 19 mm inside the top ones, and the last stirrup stands just within them.
    [Theory]
    [InlineData(40, false, 40 + 19 + 5)]
    [InlineData(40, true, 40 + 19 + 5)]
    [InlineData(75, false, 75 + 19 + 5)]
    [InlineData(75, true, 75 + 19 + 5)]
    public void No_stirrup_stands_in_the_cover_of_a_tip(int cover, bool isAtLeft, double fromTip)
    {
        var line = isAtLeft
            ? "spans: [1.1 m, 7 m], supports: [free, { width: 500 }, { width: 500 }]"
            : "spans: [7 m, 1.1 m], supports: [{ width: 500 }, { width: 500 }, free]";
        var sets = ScheduleOf(
            $"section: 400x500, seismic: SRPMK, cover: {cover}, {line}, bars: {{ top: 3D19, bottom: 3D19 }}, "
                + "stirrups: { support: 3D10-100, span: 3D10-150 }"
        ).StirrupSets;

        var positions = sets.SelectMany(set => set.Positions).ToList();
        Near(isAtLeft ? fromTip : 300, positions[0]);
        Near(isAtLeft ? 7800 : 8100 - fromTip, positions[^1]);
        Near(850 + 6500 - (cover + 19), sets.Sum(set => set.To - set.From));
    }

    private static Schedule ScheduleOf(string keys) => Beam(keys).Result.Designs[0].Schedule!;
}
