namespace RcReport.Tests.Members.Beams.Detailing;

/// <summary>Where bars and legs lie across a section.</summary>
public class LaneTests
{
    private const string FixedSpan =
        "section: 400x700, spans: [8 m], supports: [{ type: fixed, width: 700 }, { type: fixed, width: 700 }], deflection: false, loads: [{ case: D, uniform: 20 kN/m }]";

    private const string Hinge =
        "seismic: SRPMK, forces: { Mu: [-200 kNm, 100 kNm], Vu: 100 kN, Vg: 50 kN, clear_span: 7 m, column: 700x700 }";

    public static TheoryData<int, int, int> Counts
    {
        get
        {
            TheoryData<int, int, int> counts = [];
            for (var top = 3; top <= 7; top++)
            {
                for (var bottom = 3; bottom <= 7; bottom++)
                {
                    counts.Add(top, bottom, Math.Min(Math.Min(top, bottom), (Math.Max(top, bottom) / 2) + 1));
                }
            }

            return counts;
        }
    }

    // The centres of the corner D20 are 140 from the centre line, and six bars are 56 apart.
    [Fact]
    public void Bars_that_run_on_keep_their_places()
    {
        var built = BuiltBars.Of(
            $"{FixedSpan}, bars: {{ bottom: 4D20, span: {{ top: 4D20 }}, support: {{ top: 6D20 }} }}"
        );

        Assert.Equal([-140, -28, 28, 140], Assert.Single(built.Crossing("top", 4000)).Across);
        Assert.Equal([-140, -84, -28, 28, 84, 140], built.Crossing("top", 400).SelectMany(row => row.Across).Order());
    }

    [Fact]
    public void An_inner_layer_lies_over_bars_of_the_outer()
    {
        var layers = BuiltBars.Of($"{FixedSpan}, bars: {{ top: 4D20, bottom: [5D20, 4D20] }}").At("bottom");
        Assert.Equal([-140, -70, 70, 140], layers[1].Across);
        Assert.Equal([640, 595], layers.Select(row => row.Depth));
    }

    [Fact]
    public void Crack_control_takes_the_widest_gap_of_bars_that_are_not_even() =>
        Near(
            140,
            Beam(
                    $"{FixedSpan}, bars: {{ bottom: 4D20, top: 2D20, support1: {{ top: 4D20 }}, span: {{ top: 4D20 }}, support2: {{ top: 5D20 }} }}"
                )
                .Value("support1.cracking_top.s")
        );

    [Theory]
    [MemberData(nameof(Counts))]
    public void Each_leg_stands_against_a_bar_at_the_top_and_one_at_the_bottom(int top, int bottom, int legs)
    {
        var built = BuiltBars.Of(
            $"{FixedSpan}, bars: {{ top: {top}D16, bottom: {bottom}D19 }}, stirrups: {legs}D10-150"
        );

        var stirrup = built.At("stirrup")[0];
        Assert.Equal(legs, stirrup.Across.Length);
        Assert.Equal((-155, 155), (stirrup.Across[0], stirrup.Across[^1]));
        foreach (var leg in stirrup.Across)
        {
            Assert.InRange(built.At("top")[0].Across.Min(x => Math.Abs(x - leg)), 13 - 1e-3, 17);
            Assert.InRange(built.At("bottom")[0].Across.Min(x => Math.Abs(x - leg)), 14.5 - 1e-3, 17);
        }
    }

    [Fact]
    public void A_leg_with_no_bar_to_hook_round_fails()
    {
        var beam = Beam(
            "section: 400x700, forces: { Mu: 100 kNm, Vu: 300 kN }, bars: { top: 2D16, bottom: 4D20 }, stirrups: 4D10-150"
        );
        Assert.Equal(["shear.leg_bars_top"], beam.Failures());
        Assert.Equal(2, beam.Check("shear.leg_bars_top").Ratio);
    }

    // In a web of 500, three D20 are 190 apart, and 170 clear.
    [Theory]
    [InlineData("500x700", "3D20", 2, "hoops.held_distance_top", 170 / 150.0)]
    [InlineData("400x700", "3D20", 2, "hoops.held_distance_top", 120 / 150.0)]
    [InlineData("400x700", "4D20", 2, "hoops.held_bars_top", 2)]
    [InlineData("400x700", "5D20", 3, "hoops.held_bars_top", 1)]
    [InlineData("500x700", "2D20", 2, "hoops.leg_spacing", 380 / 350.0)]
    public void Hoops_hold_every_other_bar_and_none_lies_far_from_a_held_one(
        string section,
        string bars,
        int legs,
        string check,
        double ratio
    ) =>
        Near(
            ratio,
            Beam($"section: {section}, {Hinge}, bars: {{ top: {bars}, bottom: {bars} }}, stirrups: {legs}D10-100")
                .Check(check)
                .Ratio
        );

    [Theory]
    [InlineData("6D25", "2P8-150", "flexure.tie_size flexure.held_bars_top")]
    [InlineData("6D25", "2D10-150", "flexure.held_bars_top")]
    [InlineData("6D25", "4D10-150", "")]
    [InlineData("3D36", "3D10-150", "flexure.tie_size")]
    [InlineData("6D25", "1D13-150", "flexure.closed_ties")]
    public void Bars_that_are_counted_in_compression_are_tied(string top, string stirrups, string failures)
    {
        var beam = Beam(
            $"section: 500x500, concrete: 30, steel: 420, forces: {{ Mu: 620 kNm }}, bars: {{ top: {top}, bottom: [7D25, 3D25] }}, stirrups: {stirrups}"
        );
        Assert.Equal(failures, string.Join(' ', beam.Failures()));
    }
}
