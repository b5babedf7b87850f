namespace RcReport.Tests.Members.Beams.Detailing;

/// <summary>Bars of neighbouring zones keep clear of each other, and of the legs of the stirrups.</summary>
public class ClashTests
{
    private const string SimpleSpan =
        "section: 300x650, deflection: false, spans: [5.6 m], loads: [{ case: D, uniform: 30 kN/m }]";

    private static double Diameter(Row row) =>
        double.Parse(row.Size[1..], System.Globalization.CultureInfo.InvariantCulture);

    [Fact]
    public void An_inner_layer_keeps_clear_of_larger_bars_that_run_in_under_it()
    {
        var built = BuiltBars.Of(
            $"{SimpleSpan}, bars: {{ top: 4D19, support: {{ bottom: 3D19 }}, span: {{ bottom: [4D16, 2D13] }} }}"
        );

        // 25.2.2: 25 mm clear of the D19, which lie 40 + 10 + 19 from the soffit.
        var inner = Assert.Single(built.At("bottom"), row => row.Size == "D13");
        var under = built.At("bottom").Where(row => row.Size == "D19" && row.From < inner.To && row.To > inner.From);
        Assert.NotEmpty(under);
        Near(650 - 40 - 10 - 19 - 25 - 6.5, inner.Depth);
    }

    [Fact]
    public void Two_laps_do_not_cross_in_a_short_span()
    {
        var built = BuiltBars.Of(
            """
            section: 250x400, deflection: false, spans: [2.6 m], loads: [{ case: D, uniform: 20 kN/m }],
            supports: [{ type: fixed, width: 550 }, { type: fixed, width: 700 }],
            bars: { bottom: 2D16, support: { top: 2D13 }, span: { top: 2D16 } }
            """
        );

        Assert.InRange(built.Crossing("top", 1250).Sum(row => row.Count), 2, 4);
    }

    [Theory]
    [InlineData("[3D16, 4D16]", true)]
    [InlineData("[4D16, 3D16]", false)]
    [InlineData("[4D16, 4D16]", false)]
    public void An_inner_bar_with_no_outer_bar_under_it_fails(string layers, bool fails)
    {
        var beam = Beam($"section: 300x600, forces: {{ Mu: 100 kNm }}, bars: {{ top: 2D13, bottom: {layers} }}");

        Assert.Equal(fails, beam.Failures().Any(id => id.Contains("stacked", StringComparison.Ordinal)));
    }

    [Fact]
    public void No_leg_passes_through_a_bar()
    {
        var built = BuiltBars.Of(
            "section: 600x900, deflection: false, spans: [7.7 m], loads: [{ case: D, uniform: 90 kN/m }], stirrups: 7D10-200, "
                + "bars: { top: 12D13, support: { bottom: 7D22 }, span: { bottom: [9D22, 4D22] } }"
        );

        foreach (var run in built.At("stirrup"))
        {
            var passing = built.Rows.Where(row => row.Face != "stirrup" && row.From < run.To && row.To > run.From);
            var gaps = passing.SelectMany(row =>
                row.Across.SelectMany(x => run.Across.Select(leg => Math.Abs(leg - x) - ((Diameter(row) + 10) / 2)))
            );
            Assert.InRange(gaps.Min(), -0.11, 1);
        }
    }

    [Fact]
    public void A_perimeter_beam_counts_only_the_top_bars_that_run_its_whole_span()
    {
        var beam = Beam(
            """
            section: 500x800, deflection: false, perimeter: true, spans: [8 m, 8 m], loads: [{ case: D, uniform: 30 kN/m }],
            bars: { bottom: 6D19, top: 4D16, support1: { top: 2D16 }, support2: { top: [7D16, 7D16] } }
            """
        );

        // 9.7.7.1(b): a sixth of 14 bars is more than the two that reach the outer support.
        Assert.Contains("span1.right_end.top_through", beam.Failures());
        Assert.DoesNotContain("span2.left_end.top_through", beam.Failures());
    }

    [Fact]
    public void A_perimeter_beam_laps_its_bottom_bars_near_a_support()
    {
        var built = BuiltBars.Of(
            """
            section: 300x450, deflection: false, perimeter: true, seismic: SRPMB, spans: [3.5 m, 3.5 m, 3.5 m, 3.5 m],
            loads: [{ case: D, uniform: 10 kN/m }], bars: { top: 2D16, bottom: 2D16 }
            """
        );

        var lap = Assert.Single(built.Laps, lap => lap.Face == "bottom");
        Assert.InRange(3 * 3500, lap.From, lap.To);
    }
}
