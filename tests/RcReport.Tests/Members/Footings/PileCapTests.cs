using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings;
using RcReport.Engine.Members.Footings.Caps;
using RcReport.Engine.Members.Footings.Model;
using RcReport.Engine.Numerics;

namespace RcReport.Tests.Members.Footings;

/// <summary>Pile caps against publications and hand calculations.</summary>
public class PileCapTests
{
    private const double Inch = 25.4;
    private const double Kip = 4.448222;
    private const double KipFoot = 1.355818;

    internal static Member Cap(string keys) => MemberIn("footings", keys);

    internal static PileDemand DemandOf(Member cap) =>
        ((CapSupport)((FootingResult)cap.Result).Checked!.Support).Demand;

    /// <summary>CRSI factors everything by 1.6, and loads the column so that each pile has its whole allowable load.</summary>
    private static Member Crsi(IEnumerable<Point> piles, double dp, double load, double side, double h, double column)
    {
        var count = piles.Count();
        var weight = 0.150 * side * side * h / 1728;
        var places = string.Join(
            ", ",
            piles.Select(pile => FormattableString.Invariant($"[{pile.X * Inch}, {pile.Y * Inch}]"))
        );
        return Cap(
            FormattableString.Invariant(
                $$"""
                concrete: { fc: 20.68, unit_weight: 23.563 kN/m3 }, steel: 414, combinations: [1.6D], bars: D25-150,
                column: {{column * Inch:0.#}}x{{column * Inch:0.#}}, size: {{side * Inch:0.#}} mm, thickness: {{h
                    * Inch:0.#}},
                piles: { diameter: {{dp * Inch:0.#}}, embedment: 229, allowable: 1000 kN, at: [{{places}}] },
                forces: { D: { P: {{((count * load) - weight) * Kip:0.###}} kN } }
                """
            )
        );
    }

    private static List<Point> Grid(params double[] lines) =>
        [.. from y in lines from x in lines select new Point(x, y)];

    private static double CornerPerimeter(List<Point> piles, double side, double width)
    {
        var plan = new Box(Interval.Around(0, side), Interval.Around(0, side));
        var perimeters = new PilePerimeters(piles, plan, plan.Inset(0.45 * side), width, Math.PI * width);
        return perimeters.All().First().Length(Math.PI * width);
    }

    // The guide moves each pile 3 in outward. It takes the moment at a quarter of the column, which is the face of one half as wide.
    [Fact]
    public void The_sixteen_pile_cap_of_CRSI()
    {
        var moved = Grid(-57, -21, 21, 57);
        var cap = Crsi(moved, dp: 8, load: 80, side: 138, h: 48, column: 22);

        Near(80 * Kip, cap.Value("piles.P_max"));
        Near(1433 * Kip, cap.Value("punching.Vu"));
        Near(1924.3 * Kip, cap.Value("face.Vu"));
        Near(970.6 * Kip, cap.Value("x.face.Vu"));
        Near(2704 * KipFoot, Crsi(moved, 8, 80, 138, 48, column: 11).Value("x.flexure.Mu"));
        Near(66.1, CornerPerimeter(Grid(-54, -18, 18, 54), side: 138, width: 8 + 38));
    }

    [Fact]
    public void The_five_pile_cap_of_CRSI()
    {
        List<Point> moved = [.. Grid(-28.456, 28.456), default];

        Near(620 * Kip, Crsi(moved, dp: 10, load: 200, side: 93, h: 43, column: 20).Value("x.face.Vu"));
        Near(1211 * KipFoot, Crsi(moved, 10, 200, 93, 43, column: 10).Value("x.flexure.Mu"));
        Near(75.8, CornerPerimeter([.. Grid(-25.456, 25.456), default], side: 93, width: 10 + 33));
    }

    // W = 24 × 0.8 × 6.4 = 122.88 kN and Σx² = 5.76 m². Under 1.2D + 1.6L, N = 2907.46 and My = 240 + 48 × 0.8 = 278.4,
    // so the piles have 426.58, 484.58 and 542.58 kN, against a weight of 23.04 kN/m². d = 800 − 75 − 19 = 706.
    [Theory]
    [InlineData("piles.P_max", (2222.88 / 6) + (212 * 1.2 / 5.76))]
    [InlineData("lateral.H", 40.0 / 6)]
    [InlineData("x.flexure.Mu", (2 * 542.576 * 0.9) - (23.04 * 2 * 1.3 * 1.3 / 2))]
    [InlineData("y.flexure.Mu", (3 * 484.576 * 0.3) - (23.04 * 3.2 * 0.7 * 0.7 / 2))]
    [InlineData("x.shear.Vu", (2 * 542.576 * (0.5 + (194.0 / 400))) - (23.04 * 2 * 0.594))]
    [InlineData("x.shear.phiVc", 0.75 * 0.17 * 5.9161 * 2 * 706)]
    [InlineData("punching.bo", 4 * 1306)]
    [InlineData("punching.Vu", ((4 + (2 * (0.5 - (53.0 / 400)))) * 484.576) - (23.04 * (6.4 - (1.306 * 1.306))))]
    [InlineData("y.face.Vu", (3 * 484.576) - (23.04 * 3.2 * 0.7))]
    [InlineData("y.face.phiVc", 0.75 * 0.83 * 5.9161 * 3.2 * 706)]
    [InlineData("face.Vu", 2907.456 - (23.04 * 6.04))]
    [InlineData("face.vc", 0.166 * 706 / 300 * (1 + (706.0 / 600)) * 5.9161)]
    [InlineData("pile_punching.bo", (Math.PI * 1106 / 4) + 800)]
    [InlineData("pile_punching.vu", 542_576 / (1668.65 * 706))]
    [InlineData("x.anchorage.l_past_pile", 400 + 200 - 75)]
    [InlineData("heads.phiBn", 0.65 * 0.85 * 2 * 35 * 125.664)]
    public void A_cap_on_six_piles_by_hand(string step, double expected)
    {
        Assert.Equal(Status.Pass, SixPiles.Value.Status);
        Near(expected, SixPiles.Value.Value(step), 2e-4);
    }

    private static Lazy<Member> SixPiles { get; } =
        new(() =>
            Cap(
                """
                concrete: 35, steel: 420, column: 600x600, size: [3.2 m, 2 m], thickness: 800, bars: D19-125,
                piles: { count: 6, diameter: 400, spacing: 1200, allowable: 450 kN, lateral: 20 kN },
                forces: { D: { P: 1500 kN, My: 120 kNm, Vx: 40 kN }, L: { P: 600 kN, My: 60 kNm } }
                """
            )
        );

    [Fact]
    public void Every_layout_keeps_its_spacing_and_balances_its_load()
    {
        for (var count = 1; count <= PileLayouts.LargestUsual; count++)
        {
            var group = new PileGroup(PileLayouts.Of(new Piles(400, 1) { Count = count, Spacing = 1000 }), 400);
            Assert.Equal(count, group.Count);
            Assert.InRange(group.LeastSpacing ?? 1000, 1000, 1010);
            if (count > 2)
            {
                AssertBalanced(group);
            }
        }

        AssertBalanced(
            new PileGroup([new(-700, -500), new(650, -600), new(500, 800), new(-400, 450), new(90, 1700)], 400)
        );
    }

    // The triangle is 1040 high, so Σy² = 2 × 346.67² + 693.33² and the cap's centre lies 173.33 from the column.
    [Fact]
    public void Three_piles_share_about_their_centroid_with_the_weight_off_it()
    {
        var cap = Cap(
            """
            column: 400x400, size: [2 m, 1.9 m], thickness: 700, forces: { D: { P: 900 kN, Mx: 52 kNm } },
            piles: { count: 3, along: x, diameter: 400, allowable: 500 kN }
            """
        );

        Near((963.84 / 3) + ((52 + (63.84 * 0.17333)) / 1.04), cap.Value("piles.P_max"));
    }

    [Fact]
    public void Piles_out_of_place_take_the_moment_of_that()
    {
        var cap = Cap(
            """
            column: 400x400, size: [2 m, 0.8 m], thickness: 800, forces: { D: { P: 600 kN } },
            piles: { side: 300, allowable: 500 kN, at: [[-400, 0], [800, 0]] }
            """
        );

        Near((600 * 800.0 / 1200) + (30.72 / 2), cap.Value("piles.P_max"));
    }

    // Piles at 750 with d = 809: the two at an edge share a perimeter, and that across the cap is shorter still.
    [Fact]
    public void Perimeters_that_overlap_are_punched_together()
    {
        var cap = Cap(
            """
            column: 400x400, size: 1.35 m, thickness: 900, bars: D16-100, forces: { D: { P: 1000 kN } },
            piles: { count: 4, diameter: 300, spacing: 750, allowable: 400 kN }
            """
        );

        Near(1350, cap.Value("pile_punching.bo"));
        Near(1.4 * 1039.37e3 / 2 / (1350 * 809), cap.Value("pile_punching.vu"));
    }

    // Under 0.9D − E the column pulls with 230 kN, and each pile with (230 − 0.9 × 76.8) / 4.
    [Fact]
    public void A_column_that_pulls_needs_top_bars_and_bars_in_the_piles()
    {
        var cap = Cap(
            """
            column: 500x500, size: 2 m, thickness: 800, combinations: [0.9D + E], forces: { D: { P: 300 kN }, E: { P: 500 kN } },
            piles: { count: 4, diameter: 400, allowable: 600 kN, uplift: 50 kN }
            """
        );

        Assert.Equal(Status.Pass, cap.Status);
        Near(((0.6 * 376.8) - 350) / 4, cap.Value("uplift.P_min"));
        Near(-40.22, cap.Value("heads.Ru_min"));
        Near((2 * 40.22 * 0.35) + (0.9 * 19.2 * 2 * 0.75 * 0.75 / 2), cap.Value("x.top.Mu"));
        Assert.NotNull(((FootingResult)cap.Result).Built.Top);
    }

    private static void AssertBalanced(PileGroup group)
    {
        var loads = group.Share(1e6, new(2e8, -3e8));
        Near(1e6, loads.Sum(), 1e-9);
        Near(2e8, loads.Zip(group.Centres).Sum(pile => pile.First * pile.Second.X), 1e-9);
        Near(-3e8, loads.Zip(group.Centres).Sum(pile => pile.First * pile.Second.Y), 1e-9);
    }
}
