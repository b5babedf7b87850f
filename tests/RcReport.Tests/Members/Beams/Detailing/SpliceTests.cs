using RcReport.Engine.Members.Beams;
using RcReport.Engine.Members.Beams.Detailing;

namespace RcReport.Tests.Members.Beams.Detailing;

/// <summary>Laps and couplers. With f'c = 25 and fy = 400, a bottom D19 laps by 1.3 · 80/2.1 · 19 = 941 mm.</summary>
public class SpliceTests
{
    private const string Load = "deflection: false, loads: [{ case: D, uniform: 10 kN/m }]";
    private const string Columns =
        "[{ type: fixed, width: 600 }, { width: 600 }, { width: 600 }, { type: fixed, width: 600 }]";

    private static BuiltBars Special(string spans, string code = Sni2019) =>
        BuiltBars.Of(
            $"section: 350x700, seismic: SRPMK, spans: {spans}, supports: {Columns}, {Load}, bars: {{ top: 4D19, bottom: 3D19 }}",
            code
        );

    [Fact]
    public void Top_bars_lap_at_midspan_and_bottom_bars_over_a_support()
    {
        var built = BuiltBars.Of(
            $"section: 300x600, spans: [7 m, 7 m, 7 m], {Load}, bars: {{ top: 3D19, bottom: 3D19 }}"
        );

        Assert.Equal(new LapRow("top", 9880, 11110), Assert.Single(built.Laps, lap => lap.Face == "top"));
        Assert.Equal(
            [new("bottom", 6520, 7470), new("bottom", 13520, 14470)],
            built.Laps.Where(lap => lap.Face == "bottom")
        );
        Assert.Equal([-150, 6520, 13520], built.At("bottom").Select(row => row.From));
        Assert.Equal([7470, 14470, 21150], built.At("bottom").Select(row => row.To));
        Assert.Equal(["hook90", "straight", "straight", "hook90"], built.At("top").SelectMany(row => row.Ends));
        Near(1.3 * 1.3 * 80 / 2.1 * 19 / 1230, built.Member.Check("laps.length1").Ratio);
        Assert.Empty(built.Member.Failures());
    }

    /// <summary>The corner bars are 181 mm apart. Some gap takes two lapped bars, and needs 25.3 mm clear.</summary>
    [Theory]
    [InlineData(2, 181.0 - (3 * 19))]
    [InlineData(3, 90.5 - (3 * 19))]
    [InlineData(4, null)]
    public void Lapped_pairs_keep_the_clear_spacing_or_are_cranked_inward(int count, double? clear)
    {
        var keys = $"section: 300x600, spans: [7 m, 7 m], {Load}, stirrups: 2D10-200";
        var beam = Beam($"{keys}, bars: {{ top: {count}D19, bottom: {count}D19 }}");

        Assert.Equal(clear is null, beam.Result.Designs[0].Schedule!.Laps.Any(lap => lap.Lie == LapLie.Inward));
        Assert.Equal(clear is not null, beam.Checks.Any(check => check.Id == "laps.lap_spacing1"));
        if (clear is not null)
        {
            Near(clear.Value, beam.Value("laps.s_lap1"));
        }
    }

    [Fact]
    public void A_special_frame_laps_between_its_hinges_and_has_hoops_over_each_lap()
    {
        var built = Special("[7 m, 7 m, 7 m]");

        Assert.NotEmpty(built.Laps);
        Assert.All(built.Laps, lap =>
        {
            var start = 7000 * Math.Floor(lap.From / 7000);
            Assert.InRange(lap.From - start, 300 + 1400, 7000);
            Assert.InRange(lap.To - start, 0, 7000 - 300 - 1400);
            var over = built.At("stirrup").Where(run => run.From < lap.To && run.To > lap.From);
            Assert.All(over, run => Assert.InRange(run.Spacing, 50, 100));
        });
        Assert.Contains(built.At("stirrup"), run => run.Spacing > 150);
        Assert.DoesNotContain("warnings.couplers", built.Member.Warned());
        Assert.Empty(built.Member.Failures());
    }

    // Between its hinges the longest span has 4800 − 600 − 2800 = 1400 mm, and the top D22 would need 1750.
    [Fact]
    public void Where_no_lap_fits_the_bars_are_coupled()
    {
        var built = BuiltBars.Of(
            $"section: 350x700, seismic: SRPMK, spans: [4.2 m, 4.8 m, 4.2 m], supports: {Columns}, {Load}, bars: {{ top: 4D22, bottom: 3D19 }}"
        );

        Assert.DoesNotContain(built.Laps, lap => lap.Face == "top");
        Assert.Equal(["hook90", "coupler", "coupler", "hook90"], built.At("top").SelectMany(row => row.Ends));
        Assert.Equal(built.At("top")[0].To, built.At("top")[1].From);
        Assert.Contains("warnings.couplers", built.Member.Warned());
    }

    [Fact]
    public void Bars_above_D36_are_never_lapped()
    {
        var built = BuiltBars.Of($"section: 500x900, spans: [9 m, 9 m], {Load}, bars: {{ top: 3D40, bottom: 3D40 }}");
        Assert.Empty(built.Laps);
        Assert.All(built.Rows, row => Assert.InRange(row.Length, 1, 12_000));
    }

    // The top D25's ld is 1.3 · 80/1.7 · 25 = 1529, more than the 1030 that the D16 would lap by.
    [Theory]
    [InlineData("D25", 1530)]
    [InlineData("D19", 1040)]
    public void Bars_of_two_sizes_lap_by_the_longer_of_ld_and_the_smaller_lap(string size, double length)
    {
        var built = BuiltBars.Of(
            $"section: 300x600, spans: [9 m], supports: [{{ type: fixed, width: 600 }}, {{ type: fixed, width: 600 }}], {Load}, "
                + $"bars: {{ bottom: 3D19, span: {{ top: 2D16 }}, support: {{ top: 2{size} }} }}"
        );
        Assert.Equal([length, length], built.Laps.Select(lap => lap.To - lap.From));
        Assert.Equal(built.Laps[0].From, Assert.Single(built.At("top"), row => row.Size == "D16").From);
    }

    [Fact]
    public void A_perimeter_beam_s_bars_run_through_where_they_would_lap_off_midspan()
    {
        var built = BuiltBars.Of(
            $"section: 300x600, perimeter: true, spans: [9 m], supports: [{{ type: fixed, width: 600 }}, {{ type: fixed, width: 600 }}], {Load}, "
                + "bars: { bottom: 3D19, span: { top: 2D16 }, support: { top: 2D22 } }"
        );
        Assert.Equal("D22", Assert.Single(built.At("top")).Size);
    }

    [Theory]
    [InlineData(Sni1991, "2D19", 1.7 * 0.06 * 19 * 400)]
    [InlineData(Sni2019, "2P12", 2 * 1.3 * 1.3 * 56 / 2.1 * 12)]
    public void Where_the_edition_gives_no_lap_the_list_takes_a_long_one(string code, string bars, double length)
    {
        var built = BuiltBars.Of($"section: 300x600, spans: [7 m, 7 m], bars: {{ top: 2D19, bottom: {bars} }}", code);
        var lap = Assert.Single(built.Laps, one => one.Face == "bottom");
        Assert.InRange(lap.To - lap.From, length, length + 10);
    }

    [Fact]
    public void Runs_of_stirrups_meet_end_to_end_and_their_masses_add_up()
    {
        var built = Special("[7 m, 7 m, 7 m]");
        var runs = built.At("stirrup");

        Near(3 * 6400, runs.Sum(run => run.To - run.From));
        Near(built.Member.Value("quantities.steel"), built.Rows.Sum(row => row.Mass), 1e-4);
        foreach (
            var span in built.Member.Result.Designs[0].Schedule!.StirrupSets.GroupBy(set => Math.Floor(set.From / 7000))
        )
        {
            var positions = span.SelectMany(set => set.Positions).ToList();
            Assert.Equal((7000 * span.Key) + 350, positions[0], 6);
            Assert.Equal((7000 * span.Key) + 6650, positions[^1], 6);
            Assert.All(positions.Zip(positions.Skip(1)), pair =>
            {
                var set = span.First(one => one.To >= (pair.First + pair.Second) / 2);
                Assert.InRange(pair.Second - pair.First, 20, set.Stirrups.Spacing + 1e-6);
            });
        }
    }
}
