using RcReport.Engine.Members.Frames;

namespace RcReport.Tests.Members.Foundations;

/// <summary>A frame's foundations, against hand calculations. Concrete weighs 24 kN/m³, and soil 18.</summary>
public class FrameFoundationTests
{
    private const string Hut =
        "grid: { x: [4 m], y: [5 m] }, storeys: [3 m], base: fixed, columns: 300x300, beams: 250x400, slab: 120";

    private const string Floor = "{ case: D, area: 1 kN/m2 }, { case: L, area: 2 kN/m2 }";
    private const string Loads = $"loads: [{Floor}, {{ case: D, uniform: 5 kN/m, storey: 0 }}]";
    private const string Soil = "depth: 1.2 m, soil: { allowable: 200 kPa }";
    private const string Below = "members: [columns, foundations]";

    /// <summary>One frame in its own plane, whose light beam leaves little but the load that is given.</summary>
    private const string Portal = "grid: { x: [5 m] }, storeys: [3 m], base: fixed, columns: 400x400, beams: 300x500";

    private static readonly Lazy<Member> Small = new(() =>
        Frame(
            $"{Hut}, {Below}, {Loads}, foundation: {{ {Soil}, tie_beams: 200x400, types: {{ F1: {{ size: 1.2 m, thickness: 500 }} }} }}"
        )
    );

    /// <summary>
    /// Slab 57.6, beams 30.24, columns 25.92, finishes 20, walls 90, tie beams 34.56, stubs 4 × 0.09 × 0.7 × 24 = 6.048,
    /// footings 69.12 and soil 72.576 kN.
    /// </summary>
    [Fact]
    public void The_weight_of_a_hut_by_hand()
    {
        var hut = Small.Value;
        double[] weights = [57.6, 30.24, 25.92, 20, 90, 34.56, 6.048, 69.12, 72.576, 40];

        Assert.Equal(weights, ResultOf(hut).Weights!.Rows.Select(row => Math.Round(row.Weight.Value / 1e3, 3)));
        Near(406.064, hut.Value("weight_balance.SigmaW_D"), 1e-6);
        Near(406.064, hut.Value("weight_balance.SigmaR_D"), 1e-5);
        Near(40, hut.Value("weight_balance.SigmaR_L"), 1e-4);
        Near((406.064 + 40) / 4, hut.Value("F1.bearing.N"), 1e-4);
        Assert.Equal(Status.Pass, hut.Status);
        Assert.DoesNotContain("skip.frame_foundations", hut.Skipped());
        Assert.DoesNotContain("skip.column_below", hut.Skipped());
    }

    /// <summary>A D22 needs 0.24 × 400 × 22 / 5 = 422 mm above its bend, which 500 mm of cap cannot give.</summary>
    [Fact]
    public void A_cap_on_one_pile_is_as_thick_as_its_dowels_need()
    {
        var frame = Frame(
            $$"""
            grid: { x: [4 m], y: [5 m] }, storeys: [3 m], base: fixed, columns: { section: 400x400, bars: 8D22 },
            beams: 250x400, slab: 120, {{Below}}, loads: [{{Floor}}],
            foundation: { depth: 1.2 m, moments: tie_beams, piles: { count: 1, diameter: 400, allowable: 900 kN, lateral: 50 kN } }
            """
        );
        var cap = Assert.Single(ResultOf(frame).Foundation!.Types).Result;

        Assert.Equal(Status.Pass, cap.Status);
        Assert.Equal(650, cap.Built.Thickness!.Value.Value);
        Assert.InRange(cap.Checked!.SpareDowelDepth, 0, 50);
    }

    /// <summary>A simple span of 5 m under 5 kN/m and its own 1.92 kN/m.</summary>
    [Fact]
    public void A_tie_beam_carries_its_wall_and_itself() =>
        Near(1.4 * 6.92 * 25 / 8, Small.Value.Value("SL1-1.span1.flexure.Mu"), 1e-6);

    [Fact]
    public void The_shear_acts_over_the_whole_depth_and_the_columns_bars_are_the_dowels()
    {
        var frame = ResultOf(Small.Value);
        var atGround = frame.Reactions[0].Vertical[Engine.Codes.Loads.LoadCase.D];
        var footing = frame.Foundation!.Footings[0];
        var onTop = footing.Cases[0].Forces[0].Forces;

        Assert.True(Math.Abs(atGround.Vx) > 1000);
        Near(atGround.My + (700 * atGround.Vx), onTop.My, 1e-9);
        Near(atGround.Mx + (700 * atGround.Vy), onTop.Mx, 1e-9);
        Assert.Equal(frame.Skeleton!.ColumnTypes[0].Result.Checked!.Cage.Sets[0], footing.Type.Built.Column.Dowels);
    }

    /// <summary>Each column has 50 + 9 + 11.52 = 70.52 kN dead and 25 kN live, so Pu = 124.62 kN.</summary>
    [Fact]
    public void The_tie_force_is_a_tenth_of_SDS_times_the_heavier_column_and_acts_with_the_bending()
    {
        var frame = Tied("tie_beams: 250x400");

        Near(0.1 * 0.8 * 124.624, frame.Value("SL1.tie.Nu"), 1e-4);
        Near(0.1 * 0.8 * 124.624, frame.Value("SL1-A.span1.flexure.Nu"), 1e-4);
        Near(4600 / 20.0, frame.Value("SL1.tie.b_min"));
        Assert.InRange(frame.Value("SL1.tie.s"), 50, 125);
        Assert.DoesNotContain(frame.Failures(), id => id.StartsWith("SL1", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("tie_beams: 200x400", "SL1.tie.side")]
    [InlineData("tie_beams: { section: 250x400, stirrups: D10-150 }", "SL1.tie.spacing")]
    [InlineData("tie_beams: { section: 250x400, bars: 2D10 }", "SL1-A.span1.flexure.strength")]
    [InlineData("types: { F1: { size: 0.7 m } }", "F1.bearing.pressure")]
    [InlineData("types: { F1: { size: 5.2 m } }", "foundation_plan.overlap")]
    [InlineData("types: { F1: { size: 2 m, thickness: 200 } }", "F1.dowels.dowel_depth")]
    public void An_unsafe_foundation_fails(string keys, string check) => Assert.Contains(check, Tied(keys).Failures());

    [Fact]
    public void Tied_footings_slide_together()
    {
        Member With(string friction) =>
            Frame(
                $"{Portal}, {Below}, loads: [{{ case: W, force: 100 kN, direction: x }}], foundation: {{ depth: 1 m, soil: {{ allowable: 200 kPa{friction} }} }}"
            );

        var slippery = With(", friction: 0.1");

        Near(60, slippery.Value("building_sliding.V"), 0.05);
        Near(0.6 * slippery.Value("weight_balance.SigmaW_D"), slippery.Value("building_sliding.N"), 1e-4);
        Assert.Contains("building_sliding.sliding", slippery.Failures());
        Assert.NotEqual(Status.Pass, With("").Status);
    }

    [Fact]
    public void The_footing_of_an_inner_column_may_not_cross_the_boundary_either()
    {
        var frame = Frame(
            "grid: { x: [1.5 m, 8 m] }, storeys: [3 m], base: fixed, columns: 400x400, beams: 300x600, members: [foundations], "
                + "loads: [{ case: D, uniform: 150 kN/m }], foundation: { depth: 1 m, soil: { allowable: 70 kPa }, boundary: 1, tie_beams: none }"
        );

        Assert.Contains("foundation_plan.boundary_1", frame.Failures());
    }

    [Theory]
    [InlineData($"{Hut}, {Loads}, foundation: {{ {Soil}, tie_beams: none }}", "skip.no_tie_beams")]
    [InlineData($"{Hut}, omit: {{ column: A1 }}, {Loads}, foundation: {{ {Soil} }}", "skip.ground_load")]
    [InlineData(
        $"{Portal}, seismic: SRPMM, foundation: {{ piles: {{ diameter: 300, allowable: 300 kN }}, tie_beams: none }}",
        "skip.ties_required"
    )]
    public void What_nothing_carries_or_ties_cannot_pass(string keys, string omission)
    {
        var frame = Frame($"members: [foundations], {keys}");

        Assert.Contains(omission, frame.Skipped());
        Assert.NotEqual(Status.Pass, frame.Status);
    }

    [Fact]
    public void A_foundation_that_members_leaves_out_is_not_checked()
    {
        var frame = Frame($"{Portal}, members: [columns], foundation: {{ {Soil} }}");

        Assert.Contains("skip.frame_foundations", frame.Skipped());
        Assert.Contains("warnings.no_effect", frame.Warned());
    }

    [Fact]
    public void An_edition_without_footings_is_incomplete()
    {
        var frame = Project
            .Parse(Yaml($"{Portal}, members: [foundations], foundation: {{ {Soil} }}", Sni1991, "frames"))
            .Calculate()
            .Members[0];

        Assert.Equal(Status.Incomplete, frame.Status);
    }

    [Fact]
    public void A_design_that_is_pasted_back_gives_the_same_result()
    {
        const string Building = $"{Hut}, {Below}, {Loads}";
        var designed = Frame($"{Building}, foundation: {{ {Soil} }}");
        var foundation = ResultOf(designed).Foundation!;
        var (built, ties) = (foundation.Types.Single().Built, foundation.TieBeams.Single());
        var given = FormattableString.Invariant(
            $"types: {{ F1: {{ size: [{built.Plan.X.Width} mm, {built.Plan.Y.Width} mm], thickness: {built.Thickness!.Value.Value}, bars: {{ x: {built.Bottom.X}, y: {built.Bottom.Y} }} }} }}, tie_beams: {{ section: {ties.Section.Width.Value}x{ties.Section.Height.Value}, bars: {ties.Cage.Top.Single()}, stirrups: {ties.Cage.Stirrups} }}"
        );

        var pasted = Frame($"{Building}, foundation: {{ {Soil}, {given} }}");

        Assert.Equal(Status.Pass, designed.Status);
        Assert.Equal(
            designed.Checks.Select(check => (check.Id, check.Ratio)),
            pasted.Checks.Select(check => (check.Id, check.Ratio))
        );
    }

    [Theory]
    [InlineData("depth: 1 m", "soil")]
    [InlineData($"{Soil}, boundary: A", "cannot be a boundary")]
    [InlineData($"{Soil}, types: {{ F7: {{ size: 2 m }} }}", "The types are: F1")]
    [InlineData($"{Soil}, types: {{ F1: {{ size: 0.3 m }} }}", "400 mm")]
    [InlineData($"{Soil}, types: {{ F1: {{ thickness: 1500 }} }}", "depth")]
    [InlineData($"{Soil}, types: [F1]", "by its name")]
    [InlineData($"{Soil}, tie_beams: {{ stirrups: none }}", "closed stirrups")]
    [InlineData($"{Soil}, tie_beams: {{ bars: [{{ area: 300 mm2, depth: 50 }}] }}", "bars of one face")]
    [InlineData($"{Soil}, tie_beams: none, moments: tie_beams", "moments")]
    [InlineData($"{Soil}, strap_beams: 300x600", "strap_beams")]
    public void Bad_input_is_an_error(string keys, string words) =>
        Assert.Contains(
            Errors(Yaml($"{Portal}, members: [foundations], foundation: {{ {keys} }}", Sni2019, "frames")),
            error => error.Replace('\u00A0', ' ').Contains(words, StringComparison.Ordinal)
        );

    private static Member Tied(string keys) =>
        Frame(
            $"{Portal}, {Below}, seismic: {{ system: SRPMK, SDS: 0.8 }}, foundation: {{ {Soil}, {keys} }}, "
                + "loads: [{ case: D, uniform: 20 kN/m, storey: 1 }, { case: L, uniform: 10 kN/m, storey: 1 }, { case: D, uniform: 8 kN/m, storey: 0 }]"
        );

    private static Member Frame(string keys) => MemberIn("frames", keys);

    private static FrameResult ResultOf(Member frame) => (FrameResult)frame.Result;
}
