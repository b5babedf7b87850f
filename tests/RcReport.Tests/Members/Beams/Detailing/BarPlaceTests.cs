using RcReport.Engine.Concrete;
using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;
using RcReport.Engine.Members.Beams.Model;
using static RcReport.Tests.Members.Beams.SheetReading;

namespace RcReport.Tests.Members.Beams.Detailing;

/// <summary>Where hooks, laps and stirrups find room among the other bars.</summary>
public class BarPlaceTests
{
    private const string Light = "self_weight: false, deflection: false, loads: [{ case: D, uniform: 5 kN/m }]";
    private const string Columns = "supports: [{ type: fixed, width: 600 }, { type: fixed, width: 600 }]";

    // Hooks start 50 mm inside each face. One of a D20 is 320 mm high, and one of a P12, which turns back, 96 mm.
    [Theory]
    [InlineData(730, "2D20", "fixed", 0, 20)]
    [InlineData(740, "2D20", "fixed", 0, 0)]
    [InlineData(730, "2D20", "pin", 20, 0)]
    [InlineData(290, "2P12", "fixed", 0, 12)]
    [InlineData(295, "2P12", "fixed", 0, 0)]
    public void Where_tails_would_meet_the_less_needed_hooks_give_way(
        int h,
        string bars,
        string type,
        int top,
        int bottom
    )
    {
        var built = BuiltBars.Of(
            $"section: 300x{h}, spans: [6 m], supports: [{{ type: {type}, width: 600 }}, {{ type: {type}, width: 600 }}], {Light}, "
                + $"bars: {{ top: {bars}, bottom: {bars} }}, stirrups: 2D10-100"
        );
        Assert.Equal((top - 250, bottom - 250), (built.At("top")[0].From, built.At("bottom")[0].From));
    }

    // Three D19 leave 71.5 mm clear, and one gap takes two partners. A side bar has 224.5 mm to the main bars.
    [Fact]
    public void Lapped_pairs_lean_towards_one_gap()
    {
        var beam = Beam(
            $"section: 300x600, spans: [7 m, 7 m], {Light}, bars: {{ top: 2D19, bottom: 3D19, side: 2D13 }}, stirrups: 2D10-150"
        );

        beam.Compares("laps.lap_spacing1", 162 - 38, 76 / 3.0);
        beam.Compares("laps.lap_spacing2", 71.5 - 38, 76 / 3.0);
        beam.Compares("laps.lap_spacing3", 224.5 - 13, 76 / 3.0);
        Assert.DoesNotContain("warnings.couplers", beam.Warned());
    }

    // Four D19 leave 41.3 mm clear, too little for a partner, and the outer layer cannot be cranked into the inner.
    [Fact]
    public void Bars_with_no_room_to_lap_either_way_are_coupled()
    {
        var beam = Beam(
            $"section: 300x600, spans: [7 m, 7 m], {Light}, bars: {{ top: 2D19, bottom: [4D19, 4D19] }}, stirrups: 2D10-150"
        );

        Assert.Contains("warnings.couplers", beam.Warned());
        Assert.Empty(beam.Failures());
    }

    // The D25 keep their place, 175 mm apart, and each has a D16 beside it.
    [Fact]
    public void Of_two_sizes_the_smaller_bar_lies_beside_the_larger() =>
        Beam(
                $"section: 300x600, spans: [9 m], {Columns}, {Light}, stirrups: 2D10-150, bars: {{ bottom: 3D19, span: {{ top: 2D16 }}, support: {{ top: 2D25 }} }}"
            )
            .Compares("laps.lap_spacing1", 150 - 32, 76 / 3.0);

    [Fact]
    public void Bars_that_run_through_a_thicker_stirrup_have_that_depth_in_every_zone()
    {
        var beam = Beam(
            $"section: 300x600, spans: [8 m], {Light}, stirrups: {{ support1: 2D13-150, support2: 2D10-150, span: 2D10-150 }}, bars: {{ top: 2D20, bottom: [2D20, 2D20] }}"
        );

        beam.Shows("span1.flexure", ("d", 537 - 22.5));
        var bottom = beam.Result.Designs[0].Schedule!.Bars.Where(bar => bar.Role == BarRole.Bottom);
        Assert.Equal([537, 492], bottom.Select(bar => bar.Depth));
        Assert.All(bottom, bar => Assert.Equal([-87, 87], bar.Across));
    }

    // At the face the hooks have 250 mm, of an ldh of 384 mm that a column shortens to 0.7 of it.
    [Theory]
    [InlineData("fixed", 250 / (0.7 * 384))]
    [InlineData("pin", 250 / 384.0)]
    public void Only_a_hook_in_a_column_develops_over_the_shorter_length(string type, double share)
    {
        var beam = Beam(
            $"section: 300x800, spans: [8 m], supports: [{{ type: {type}, width: 300 }}, {{ type: fixed, width: 600 }}], {Light}, "
                + "bars: { top: 3D20, bottom: 3D20 }, stirrups: 2D10-150"
        );
        var points = beam.Result.Designs[0].Built.StrengthOf(0, Face.Top);
        Near(Area(3, 20) * share, points[0].Area);
    }

    // The hook's ties reach 40 + 480 mm from the tip.
    [Fact]
    public void The_ties_at_a_left_tip_start_from_that_end()
    {
        var built = BuiltBars.Of(
            $"section: 300x400, seismic: SRPMB, spans: [1.2 m], supports: [free, {{ type: fixed, width: 600 }}], {Light}, bars: {{ top: 2D25, bottom: 2D16 }}, stirrups: 2D10-100"
        );
        var ties = built.At("stirrup").Where(run => run.Spacing == 75).ToList();
        Assert.Equal((0, 520), (ties[0].From, ties[^1].To));
    }

    // The second span yields under its point load, so the bottom bars lap in the first, 2h from its face.
    [Fact]
    public void Bottom_bars_do_not_lap_in_a_span_that_yields()
    {
        var built = BuiltBars.Of(
            """
            section: 400x600, seismic: SRPMK, spans: [8.6 m, 8.6 m], self_weight: false, deflection: false,
            supports: [{ type: fixed, width: 600 }, { width: 600 }, { type: fixed, width: 600 }],
            loads: [{ case: D, point: 200 kN, span: 2, at: 4.3 m }], bars: { top: 4D19, bottom: 3D19 }, stirrups: 3D10-100
            """
        );
        Assert.Equal(new LapRow("bottom", 7100 - 950, 7100), Assert.Single(built.Laps, lap => lap.Face == "bottom"));
    }

    [Theory]
    [InlineData("SRPMM", "[3D19, 2D13]", false)]
    [InlineData("SRPMM", "[3D19, 2D19]", true)]
    [InlineData("SRPMK", "[3D19, 2D19]", false)]
    public void No_bar_stops_among_hoops_that_it_would_change(string system, string inSpan, bool stops)
    {
        var beam = Beam(
            $"section: 300x600, seismic: {system}, spans: [3.9 m], {Columns}, {Light}, stirrups: 2D10-100, bars: {{ top: 3D19, bottom: 3D19, span: {{ bottom: {inSpan} }} }}"
        );
        Assert.Equal(stops, beam.Has("cutoff.x_cut1"));
    }

    [Fact]
    public void Bars_that_run_on_among_others_are_listed_largest_first()
    {
        var cages = Beam(
            $"section: 350x600, perimeter: true, spans: [8 m], {Columns}, {Light}, stirrups: 2D10-100, bars: {{ bottom: 3D19, span: {{ top: 3D16 }}, support: {{ top: 2D22 }} }}"
        )
            .Result.Designs[0]
            .Cages;
        Assert.Equal("2D22+1D16", cages[Place.Span(0)].Top[0].ToString());
    }

    [Fact]
    public void Side_bars_are_counted_in_pairs_from_the_top()
    {
        var bars = Beam($"section: 300x900, spans: [8 m], {Light}, bars: {{ top: 2D20, bottom: 3D20, side: 6D13 }}")
            .Result.Designs[0]
            .Schedule!.Bars;
        Assert.Equal([0, 1, 2], bars.Where(bar => bar.Role == BarRole.Side).Select(bar => bar.Layer));
    }

    // The fixed end hogs most, where the support's own zone is the one to get more bars.
    [Theory]
    [InlineData("fixed, pin", "support1")]
    [InlineData("pin, fixed", "support2")]
    public void A_weak_point_along_the_span_names_its_own_zone(string supports, string zone)
    {
        var beam = Beam(
            $"section: 300x600, spans: [8 m], supports: [{supports}], {Light}, bars: {{ top: 3D20, bottom: 3D20 }}"
        );
        Assert.Equal(zone, beam.RemedyOf("span1.along_top.strength").Zone.ToString());
        Assert.Equal("span1", beam.RemedyOf("span1.along_bottom.strength").Zone.ToString());
    }
}
