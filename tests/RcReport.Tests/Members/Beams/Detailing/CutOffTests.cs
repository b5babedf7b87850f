using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Model;

namespace RcReport.Tests.Members.Beams.Detailing;

/// <summary>
/// Where bars stop. With f'c = 25 and fy = 400, ld is 80/1.7 diameters above D19 and 80/2.1 up to it, times 1.3 on top.
/// </summary>
public class CutOffTests
{
    private const string Simple =
        "section: 300x600, self_weight: false, deflection: false, spans: [8 m], supports: [{ width: 300 }, { width: 300 }]";
    private const string FixedEnds =
        "section: 300x600, self_weight: false, deflection: false, supports: [{ type: fixed, width: 600 }, { type: fixed, width: 600 }]";
    private const string FourAndTwo = "bars: { span: { bottom: 4D20 }, support: { bottom: 2D20 } }";
    private const string Light = "loads: [{ case: D, uniform: 5 kN/m }]";
    private const double LdOf20 = 80 / 1.7 * 20;

    /// <summary>φMn, kNm, of D20 in one layer of the 300x600 section, with no bars in compression.</summary>
    private static double Strength(double bars)
    {
        var force = bars * 314.16 * 400;
        return 0.9 * force * (540 - (force / (0.85 * 25 * 300) / 2)) / 1e6;
    }

    // The moment at the quarter points, 168 kNm, is more than the 120 that the support's two bars carry.
    [Fact]
    public void A_span_s_bars_run_into_the_support_zone_as_far_as_they_are_needed()
    {
        var built = BuiltBars.Of(
            $"{Simple}, {FourAndTwo}, stirrups: 2D10-150, loads: [{{ case: D, uniform: 20 kN/m }}]"
        );

        var needed = 1000 * (4 - Math.Sqrt(16 - (Strength(2) / 14)));
        var cut = Assert.Single(built.At("bottom"), row => row.Ends[0] == "straight");
        Assert.Empty(built.Member.Failures());
        Assert.Equal(2, cut.Count);
        Assert.InRange(cut.From, needed - 540 - 50, needed - 540);
        Assert.Equal(8000 - cut.From, cut.To);
        Near(needed, built.Member.Value("cutoff.x_need1"));
        Near(540 / (needed - cut.From), built.Member.Check("cutoff.extension1").Ratio);
    }

    // Between two point loads the moment is level, so the cut bars need most of their force right at the load.
    [Fact]
    public void A_bar_develops_the_share_that_a_point_asks_of_it_before_its_extension()
    {
        var loads = "loads: [{ case: D, point: 75 kN, at: 2 m }, { case: D, point: 75 kN, at: 6 m }]";
        var built = BuiltBars.Of($"{Simple}, {FourAndTwo}, stirrups: 2D10-150, {loads}");

        var share = (210 - Strength(2)) / (Strength(4) - Strength(2));
        var fromNeed = 1000 * Strength(2) / 105;
        Near(Math.Min(fromNeed, 2000 - (share * LdOf20)), built.Member.Value("cutoff.x_share1"));
        Assert.Empty(built.Member.Failures());
    }

    [Fact]
    public void Strength_along_the_beam_counts_each_bar_by_its_developed_share()
    {
        var beam = Beam($"{Simple}, {FourAndTwo}, stirrups: 2D10-150, loads: [{{ case: D, uniform: 20 kN/m }}]");
        var built = beam.Result.Designs[0].Built;
        var end = built.Schedule!.Bars.Single(bar => bar is { Role: BarRole.Bottom, From: > 0 }).From;

        var onRamp = built.StrengthOf(0, Face.Bottom).Where(point => point.X > end && point.X < 4000).ToList();
        Assert.Contains(onRamp, point => point.X > end + 540 + 300 && point.X < end + 540 + 600);
        Assert.All(onRamp, point =>
        {
            var bars = 2 + (2 * Math.Clamp((point.X - end - 540) / LdOf20, 0, 1));
            Near(bars * 314.16, point.Area);
            Near(Strength(bars), point.PhiMn / 1e6);
        });
        Assert.InRange(beam.Check("span1.along_bottom.strength").Ratio, 224 / Strength(4), 1);
    }

    // 22 kN/m gives 246 kNm at midspan, and four bars carry 227.
    [Fact]
    public void A_span_too_weak_fails_along_the_beam_too()
    {
        var beam = Beam($"{Simple}, bars: {{ bottom: 4D20 }}, loads: [{{ case: D, uniform: 22 kN/m }}]");
        Near(246.4 / Strength(4), beam.Check("span1.along_bottom.strength").Ratio);
        Near(4000, beam.Value("span1.along_bottom.x"));
    }

    // The stirrups give φVn = 189 kN and the shear is 140, over two thirds of it, right up to the load.
    [Fact]
    public void Bars_that_cannot_stop_in_a_tension_zone_run_into_the_support()
    {
        var loads = "loads: [{ case: D, point: 100 kN, at: 1.5 m }, { case: D, point: 100 kN, at: 6.5 m }]";
        var built = BuiltBars.Of($"{Simple}, {FourAndTwo}, stirrups: 2D10-270, {loads}");

        var bars = Assert.Single(built.At("bottom"));
        Assert.Equal(4, bars.Count);
        Assert.Contains("warnings.bars_run_on", built.Member.Warned());
        Near(4 * 314.16, built.Member.Value("span1.left_end.As_end"));
    }

    [Fact]
    public void The_section_of_a_short_span_has_the_bars_that_cross_it()
    {
        var built = BuiltBars.Of(
            """
            section: 300x600, spans: [8 m, 2.6 m, 8 m], deflection: false, loads: [{ case: D, uniform: 15 kN/m }],
            bars: { bottom: 4D20, top: 2D20, support2: { top: 5D20 }, support3: { top: 5D20 } }
            """
        );

        Assert.Equal(5, built.Crossing("top", 9300).SelectMany(row => row.Across).Distinct().Count());
        Assert.Equal(5, built.Member.Result.Designs[0].Cages[Place.Span(1)].Top[0].Count);
        Assert.Equal(2, built.Crossing("top", 4000).Sum(row => row.Count));
    }

    [Fact]
    public void Top_bars_pass_the_inflection_point_where_under_a_third_continue()
    {
        var built = BuiltBars.Of(
            $"{FixedEnds}, spans: [8 m], loads: [{{ case: D, uniform: 40 kN/m }}], stirrups: 2D10-100, "
                + "bars: { bottom: 3D20, span: { top: 2D16 }, support: { top: [5D16, 4D16] } }"
        );

        // A fixed span's moment is zero at 0.2113 of its length, and d is 542 − 4·41/9.
        Near(0.21132 * 8000, built.Member.Value("cutoff.x_zero1"));
        Near((0.21132 * 8000) + 542 - (4 * 41 / 9.0), built.Member.Value("cutoff.x_third1"));
        Near(300 + (1.3 * 80 / 2.1 * 16), built.Member.Value("cutoff.x_ld1"));
    }

    [Fact]
    public void Bars_for_torsion_are_developed_beyond_their_zone()
    {
        var beam = Beam(
            $"{FixedEnds}, spans: [12 m], loads: [{{ case: D, uniform: 10 kN/m }}, {{ case: D, torque: 2 kNm/m }}], "
                + "bars: { bottom: 3D20, side: 2D13, span: { top: 3D20 }, support: { top: 5D20 } }, stirrups: 2D10-100"
        );
        Near(300 + (11400 / 4.0) + (1.3 * LdOf20), beam.Value("cutoff.x_twist1"));
    }

    [Fact]
    public void A_cantilever_s_bars_and_plain_bars_are_not_cut()
    {
        var cantilever = BuiltBars.Of(
            "section: 300x600, spans: [3 m], supports: [{ type: fixed, width: 600 }, free], bars: { support: { top: 4D20 }, span: { top: 2D20 } }"
        );
        var plain = BuiltBars.Of(
            $"{Simple}, {Light}, bars: {{ span: {{ bottom: 4P16 }}, support: {{ bottom: 2P16 }} }}"
        );

        var top = Assert.Single(cantilever.At("top"));
        Assert.Equal((4, -250, 2960), (top.Count, top.From, top.To));
        Assert.Equal(["hook180", "hook180"], Assert.Single(plain.At("bottom")).Ends);
    }

    [Fact]
    public void Side_bars_of_any_zone_run_the_whole_length()
    {
        var built = BuiltBars.Of($"{Simple}, {Light}, bars: {{ bottom: 3D20, top: 2D20, support: {{ side: 4D13 }} }}");

        Assert.Equal([220, 380], built.At("side").Select(row => row.Depth));
        Assert.All(built.At("side"), row => Assert.Equal((-100, 8100, 2), (row.From, row.To, row.Count)));
        Assert.All(built.At("side"), row => Assert.Equal([-93.5, 93.5], row.Across));
        Assert.Contains("warnings.bars_run_on", built.Member.Warned());
    }

    // Two D20 in a 450 web are 330 apart, and 255 is allowed.
    [Fact]
    public void Bars_too_far_apart_to_control_cracks_are_not_counted_on()
    {
        var beam = Beam(
            "section: 450x600, self_weight: false, spans: [8 m], loads: [{ case: D, uniform: 20 kN/m }], "
                + "bars: { span: { bottom: 5D20 }, support: { bottom: 2D20 } }"
        );
        Assert.Equal(5, beam.Result.Designs[0].Cages[Place.Support(0)].Bottom[0].Count);
    }
}
