using RcReport.Engine.Members.Footings;
using RcReport.Engine.Members.Footings.Model;
using static RcReport.Tests.Members.Footings.PileCapTests;

namespace RcReport.Tests.Members.Footings;

/// <summary>The design of pile caps, the caps that must not pass, and bad input.</summary>
public class PileCapDesignTests
{
    private const string Pile = "diameter: 400, allowable: 600 kN";

    [Theory]
    [InlineData("P: 400 kN", 1)]
    [InlineData("P: 400 kN, My: 30 kNm", 2)]
    [InlineData("P: 400 kN, Mx: 30 kNm", 2)]
    [InlineData("P: 400 kN, Mx: 30 kNm, Vx: 10 kN", 3)]
    [InlineData("P: 2000 kN", 4)]
    [InlineData("P: 4700 kN", 9)]
    public void The_fewest_piles_are_found_and_pasted_back_give_the_same(string forces, int count)
    {
        var common = $"column: 600x600, forces: {{ D: {{ {forces} }} }}";
        var designed = Cap($"{common}, piles: {{ {Pile} }}");
        var built = ((FootingResult)designed.Result).Built;
        var pasted = Cap(
            FormattableString.Invariant(
                $$"""
                {{common}}, piles: { {{Pile}}, count: {{count}} }, thickness: {{built.Thickness!.Value.Value}},
                size: [{{built.Plan.X.Width}} mm, {{built.Plan.Y.Width}} mm], bars: { x: {{built.Bottom.X}}, y: {{built.Bottom.Y}} }
                """
            )
        );

        Assert.Equal(Status.Pass, designed.Status);
        Assert.Equal(count, ((Piles)built.Ground).Count);
        Assert.Equal(
            designed.Checks.Select(check => (check.Id, check.Ratio)),
            pasted.Checks.Select(check => (check.Id, check.Ratio))
        );
        Assert.NotEmpty(designed.Result.Clauses());
    }

    [Theory]
    [InlineData("count: 4", "", "D: { P: 2400 kN }", "piles.compression")]
    [InlineData("count: 1", "", "D: { P: 300 kN, My: 5 kNm }", "x.piles.moment")]
    [InlineData("count: 1", "", "D: { P: 300 kN, Vy: 5 kN }", "y.piles.moment")]
    [InlineData("count: 1", "offset: [100, 0]", "D: { P: 300 kN }", "x.piles.moment")]
    [InlineData("count: 2, along: x", "", "D: { P: 300 kN, Mx: 5 kNm }", "y.piles.moment")]
    [InlineData("count: 3, rows: 1", "", "D: { P: 300 kN }, E: { Mx: 5 kNm, My: 5 kNm }", "y.piles.moment")]
    [InlineData("at: [[-600, 50], [600, 50]]", "", "D: { P: 300 kN }", "y.piles.moment")]
    [InlineData("at: [[-900, 0], [0, 40], [900, 0]]", "", "D: { P: 600 kN, Mx: 16 kNm }", "y.piles.moment")]
    [InlineData("at: [[-600, -100], [600, 100]]", "", "D: { P: 600 kN, My: 60 kNm }", "y.piles.moment")]
    [InlineData("count: 4", "", "D: { P: 300 kN }, E: { My: 400 kNm }", "uplift.tension")]
    [InlineData("count: 4, uplift: 20 kN", "", "D: { P: 300 kN }, W: { P: -700 kN }", "uplift.tension")]
    [InlineData("count: 4, lateral: 10 kN", "", "D: { P: 900 kN, Vx: 30 kN, Vy: 30 kN }", "lateral.lateral")]
    [InlineData("count: 4", "size: 1.5 m", "D: { P: 900 kN }", "rim.rim")]
    [InlineData("count: 4", "size: 0.9 m", "D: { P: 900 kN }", "rim.rim")]
    [InlineData("count: 4", "thickness: 350", "D: { P: 300 kN }", "depth.least_depth")]
    [InlineData("count: 4", "thickness: 450", "D: { P: 2000 kN }", "pile_punching.strength")]
    [InlineData("count: 4, spacing: 2400", "bars: D13-200", "D: { P: 2000 kN }, L: { P: 0 kN }", "x.flexure.minimum")]
    [InlineData("count: 4, edge: 300", "bars: D32-200", "D: { P: 1500 kN }", "x.anchorage.hooked")]
    [InlineData("count: 4, uplift: 400 kN, bars: 4D10", "", "D: { P: 100 kN }, E: { P: 1200 kN }", "heads.tension")]
    public void An_unsafe_cap_fails(string piles, string keys, string forces, string check)
    {
        var cap = Cap($"column: 500x500, piles: {{ {Pile}, {piles} }}, forces: {{ {forces} }}, {keys}");

        Assert.Contains(check, cap.Failures());
    }

    // The piles lie inside both of the code's sections, which see nothing of them.
    [Fact]
    public void A_deep_cap_fails_at_the_face_of_its_column()
    {
        var cap = Cap(
            """
            column: 500x500, thickness: 1100, bars: D25-100, forces: { D: { P: 9000 kN } },
            piles: { count: 4, diameter: 400, allowable: 3000 kN }
            """
        );

        Assert.Equal(Status.Pass, cap.Check("punching.strength").Status);
        Assert.Contains("face.two_way", cap.Failures());
        Assert.Contains("x.face.one_way", cap.Failures());
    }

    [Fact]
    public void A_lateral_load_with_no_capacity_is_listed()
    {
        var cap = Cap($"column: 500x500, piles: {{ {Pile}, count: 4 }}, forces: {{ D: {{ P: 900 kN, Vx: 30 kN }} }}");

        Assert.Contains("skip.piles_lateral", cap.Skipped());
        Assert.Equal(Status.Pass, cap.Status);
    }

    [Fact]
    public void More_than_a_token_lateral_load_needs_its_capacity()
    {
        var cap = Cap(
            $"column: 500x500, piles: {{ {Pile}, count: 4 }}, forces: {{ D: {{ P: 900 kN }}, E: {{ Vx: 200 kN }} }}"
        );

        Assert.Equal(Status.Incomplete, cap.Status);
    }

    // The couple of 60 kNm is 50 kN on each pile, and they stand 200 mm apart across the row.
    [Fact]
    public void A_row_that_is_askew_leaves_a_moment_across_itself()
    {
        var cap = Cap(
            $"column: 500x500, piles: {{ {Pile}, at: [[-600, -100], [600, 100]] }}, combinations: [1.4D], forces: {{ D: {{ P: 600 kN, My: 60 kNm }} }}"
        );

        Near(1.4 * 50 * 0.2, cap.Value("y.piles.M_left"));
    }

    [Theory]
    [InlineData(600, 300, "warnings.piles_overstressed", false)]
    [InlineData(3000, 300, "warnings.piles_overstressed", true)]
    [InlineData(600, 300, "warnings.footing_dead_pull", false)]
    [InlineData(600, -10, "warnings.footing_dead_pull", true)]
    public void A_likely_slip_is_warned_of(int allowable, int dead, string key, bool isWarned)
    {
        var cap = Cap(
            FormattableString.Invariant(
                $"column: 400x400, piles: {{ count: 4, diameter: 250, allowable: {allowable} kN }}, forces: {{ D: {{ P: {dead} kN }} }}"
            )
        );

        Assert.Equal(isWarned, cap.Result.Warnings.Any(warning => warning.Key == key));
    }

    [Theory]
    [InlineData("diameter: 400", "'allowable'")]
    [InlineData("allowable: 600 kN", "diameter, side")]
    [InlineData($"{Pile}, spacing: 400", "would overlap")]
    [InlineData("side: 300, allowable: 600 kN, spacing: 350", "would overlap")]
    [InlineData($"{Pile}, at: [[-0.6, 0], [0.6, 0]]", "Pile 2 overlaps pile 1")]
    [InlineData($"{Pile}, at: [[-600, -600], [600, 600]]", "along x or along y")]
    [InlineData($"{Pile}, at: [[-600, -600], [0, 40], [600, 600]]", "along x or along y")]
    [InlineData($"{Pile}, at: [[-600, 0], [600, 0]], count: 3", "lists 2")]
    [InlineData($"{Pile}, at: [[-600, 0], [600, 0]], spacing: 1200", "'spacing'")]
    [InlineData($"{Pile}, count: 2.5", "whole number")]
    [InlineData($"{Pile}, count: 7, rows: 2", "equal rows")]
    [InlineData($"{Pile}, count: 30", "no usual layout")]
    public void Bad_piles_are_refused_with_their_place(string piles, string words)
    {
        var errors = Errors(
            Yaml($"column: 500x500, piles: {{ {piles} }}, forces: {{ D: {{ P: 900 kN }} }}", list: "footings")
        );

        Assert.Contains(words, Assert.Single(errors), StringComparison.Ordinal);
    }
}
