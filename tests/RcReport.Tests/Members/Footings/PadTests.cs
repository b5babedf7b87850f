using RcReport.Engine.Codes;
using RcReport.Engine.Members.Columns.Model;
using RcReport.Engine.Members.Footings.Checks;
using RcReport.Engine.Members.Footings.Pads;
using RcReport.Engine.Numerics;
using static RcReport.Tests.Members.Footings.SamplePads;

namespace RcReport.Tests.Members.Footings;

/// <summary>Pads against published examples, closed forms and statics.</summary>
public class PadTests
{
    private const double Inch = 25.4;
    private const double Kip = 4.448222;
    private const double KipFoot = 1.355818;
    private const double Psi = 0.006894757;

    /// <summary>Wight and MacGregor, Example 15-2. Its steel is for the mean depth, and ours for the upper layer's, 1.8% less.</summary>
    [Fact]
    public void The_square_footing_of_Wight_is_reproduced()
    {
        var pad = Pad(
            $$"""
            column: 457.2x457.2, size: 3403.6 mm, thickness: 812.8, cover: 76.2, depth: 1.2 m, {{Firm}}, bars: D25.4-250,
            concrete: {{3000 * Psi:F2}}, steel: {{60_000 * Psi:F1}}, forces: { D: { P: {{400
                * Kip:F1}} kN }, L: { P: {{270 * Kip:F1}} kN } }
            """
        );

        Near(156 * Psi, pad.Value("punching.vu"), 0.004);
        Near(164 * Psi * 0.994, pad.Value("punching.phivc"), 0.004);
        Near(204 * Kip, pad.Value("x.shear.Vu"), 0.003);
        Near(308 * Kip * 1.024, pad.Value("x.shear.phiVc"), 0.003);
        Near(954 * KipFoot, pad.Value("x.flexure.Mu"), 0.002);
        Near(7.76 * Inch * Inch * 28 / 27.5, pad.Value("x.flexure.As_req"), 0.003);
    }

    /// <summary>
    /// StructurePoint's flat plate, and ACI 421.1R D.1 with the code's Jc. The column's force is the published Vu
    /// and the uniform pressure within the perimeter.
    /// </summary>
    [Theory]
    [InlineData(16, 16, 5.75, 50.08, 7.70, 110.12)]
    [InlineData(12, 20, 5.62, 110, 50, 293.6)]
    public void Punching_with_a_moment_is_as_published(
        double c1,
        double c2,
        double d,
        double vu,
        double moment,
        double psi
    )
    {
        var p = vu * Kip / (1 - ((c1 + d) * (c2 + d) * Inch * Inch / 9e6));
        var pad = Pad(
            $$"""
            column: {{c1 * Inch:F1}}x{{c2 * Inch:F1}}, size: 3 m, thickness: {{(d * Inch)
                + 88:F2}}, depth: 1 m, {{Firm}}, bars: D13-150,
            combinations: [1.0D], forces: { D: { P: {{p:F2}} kN, My: {{moment * KipFoot:F2}} kNm } }
            """
        );

        Near(psi * Psi, pad.Value("punching.vu"));
    }

    /// <summary>StructurePoint's edge column, in inches.</summary>
    [Fact]
    public void An_edge_perimeter_is_as_published()
    {
        var edge = Assert.Single(
            Perimeter.Round(new Box(new(0, 16), new(-8, 8)), 5.75, new Box(new(0, 200), new(-100, 100)))
        );
        var share = Editions.Find(Sni2019)!.Footings!.ShareByShear(edge.Box.X.Width, edge.Box.Y.Width).Value;
        var c = edge.Box.X.To - edge.Centroid(Axis.X);
        var jc = edge.PolarInertia(Axis.X, 5.75);

        Near(59.5, edge.Length);
        Near(5.99, c);
        Near(14_109, jc);
        Near(137.20, (21_700 / (edge.Length * 5.75)) + (share * 37_810 * 12 * c / jc));
    }

    /// <summary>
    /// d = 412, and the moments centre the resultant, so q = 500/2.25 and 606² of the base lies within a corner's perimeter.
    /// Its centroid is 454.5 from each edge: Msc = 275 − 500·0.2545 + 81.61·0.1515 = 160.11 kNm each way.
    /// Jc = 412·606³/12 + 606·412³/12 + 2·606·412·151.5² = 2.2634e10, and the inner corner has 0.8379 + 2·0.4287 MPa.
    /// </summary>
    [Fact]
    public void A_corner_column_punches_on_two_sides()
    {
        var pad = Pad(
            $$"""
            column: 400x400, boundary: [-x, -y], size: 1.5 m, thickness: 500, depth: 1 m, {{Firm}}, bars: D13-100,
            combinations: [1.0D], forces: { D: { P: 500 kN, Mx: 275 kNm, My: 275 kNm } }
            """
        );

        Near(1212, pad.Value("punching.bo"));
        Near(20, pad.Value("punching.alpha_s"));
        Near(160.11, pad.Value("punching.Msc_y"));
        Near(1.6953, pad.Value("punching.vu"));
        Assert.Contains("punching.strength", pad.Failures());
    }

    /// <summary>With 100 mm to the edge beyond the closed perimeter of 3248, the open one is 2·912 + 812.</summary>
    [Fact]
    public void A_column_near_an_edge_punches_on_the_shorter_perimeter()
    {
        var pad = Pad(
            $$"""{{Oblong}}, {{Firm}}, offset: [-994, 0], bars: D13-100, forces: { D: { P: 500 kN, My: 497 kNm } }"""
        );

        Near(2636, pad.Value("punching.bo"));
    }

    /// <summary>
    /// N = 480 kN and e = 0.75 m, so 2.25 m bears, at 2·480/(2·2.25). Factored by 1.4, the overhang of 1.3 m has 298.67
    /// falling to 126.10, less 42 of weight; on the other side 0.55 m bears at up to 73.01, under 42 all along.
    /// </summary>
    [Fact]
    public void One_moment_lifts_the_base_as_the_closed_form_says()
    {
        var pad = Pad($$"""{{Oblong}}, {{Firm}}, forces: { D: { P: 300 kN, My: 300 kNm, Vx: 120 kN } }""");

        Near(213.33, pad.Value("bearing.q_max"));
        Near((2 * 1.69 * ((2 * 298.67) + 126.10) / 6) - (42 * 1.69), pad.Value("x.flexure.Mu"));
        Near((42 * 1.69) - (73.01 * 0.55 * 0.55 / 3), pad.Value("x.top.Mu"));
        Assert.NotNull(pad.Built().Top);
        Assert.Contains("warnings.footing_lifts", pad.Warned());
    }

    /// <summary>A corner alone bears as a pyramid whose sides are four times the resultant's distances from the edges.</summary>
    [Theory]
    [InlineData(0.6, 0.7)]
    [InlineData(0.99, 0.999)]
    public void A_resultant_near_a_corner_stands_on_a_pyramid(double x, double y)
    {
        var plan = new Box(new(-1500, 1500), new(-1000, 1000));

        var pressure = SoilPressure.Under(plan, new(1e5, new(1e5 * 1500 * x, -1e5 * 1000 * y)))!;

        Near(6e5 / (16 * 1500 * (1 - x) * 1000 * (1 - y)), pressure.Maximum, 1e-6);
    }

    [Fact]
    public void Any_two_moments_are_balanced_by_the_part_that_bears()
    {
        const int Cells = 200;
        var random = new Random(1);
        var plan = new Box(new(-1500, 1500), new(-1000, 1000));
        var middles = Enumerable.Range(0, Cells).Select(i => ((2 * i) + 1.0 - Cells) / Cells).ToList();
        for (var trial = 0; trial < 20; trial++)
        {
            var at = new Point(2400 * (random.NextDouble() - 0.5), 1600 * (random.NextDouble() - 0.5));
            var pressure = SoilPressure.Under(plan, new(1e5, new(1e5 * at.X, 1e5 * at.Y)))!;
            var cells = middles.SelectMany(x => middles.Select(y => new Point(1500 * x, 1000 * y))).ToList();
            double Force(Point cell) => Math.Max(pressure.At(cell), 0) * plan.Area / (Cells * Cells);

            Near(1e5, cells.Sum(Force));
            Assert.Equal(at.X, cells.Sum(cell => Force(cell) * cell.X) / 1e5, tolerance: 1.0);
            Assert.Equal(at.Y, cells.Sum(cell => Force(cell) * cell.Y) / 1e5, tolerance: 1.0);
        }
    }

    [Theory]
    [InlineData(200, 150)]
    [InlineData(900, 500)]
    public void Mirroring_and_turning_change_no_ratio(double offsetX, double offsetY)
    {
        Member Placed(int x, int y, bool isTurned)
        {
            string Pair(double first, double second, string unit) =>
                FormattableString.Invariant(
                    $"[{(isTurned ? second : first)}{unit}, {(isTurned ? first : second)}{unit}]"
                );

            var (along, across) = isTurned ? ("y", "x") : ("x", "y");
            return Pad(
                $$"""
                column: {{(isTurned ? "400x500" : "500x400")}}, size: {{Pair(3, 2, " m")}}, offset: {{Pair(
                    x * offsetX,
                    y * offsetY,
                    ""
                )}},
                thickness: 600, depth: 1.5 m, soil: { allowable: 400 kPa, friction: 0.4 },
                forces: { D: { P: 300 kN, M{{across}}: {{x * -100}} kNm, M{{along}}: {{y * 20}} kNm, V{{along}}: {{x
                    * 10}} kN },
                  W: { P: 40 kN, M{{across}}: {{x * 120}} kNm, M{{along}}: {{y * 70}} kNm, V{{across}}: {{y
                    * 30}} kN } }
                """
            );
        }

        static double[] Ratios(Member pad) => [.. pad.Checks.Select(check => Math.Round(check.Ratio, 3)).Order()];

        var expected = Ratios(Placed(1, 1, isTurned: false));
        Assert.Equal(expected, Ratios(Placed(-1, 1, isTurned: false)));
        Assert.Equal(expected, Ratios(Placed(1, -1, isTurned: false)));
        Assert.Equal(expected, Ratios(Placed(-1, -1, isTurned: true)));
    }

    /// <summary>
    /// With SDS = 1 and ρ = 1.3, 1.14D − 0.91E gives 1.14·780/6 + 91/6 + 182/3 kN/m², against 1.3 times the allowable.
    /// 0.46D + 0.91E overturns with 182 kNm, which the net force of 276 − 91 kN and the weight resist.
    /// </summary>
    [Fact]
    public void The_earthquake_acts_both_ways_at_service_level()
    {
        var pad = Pad(
            $$"""
            {{Oblong}}, soil: { allowable: 200 kPa, increase: 1.3 }, seismic: { system: SRPMK, SDS: 1.0 },
            forces: { D: { P: 600 kN }, E: { P: -100 kN, My: 200 kNm } }
            """
        );

        Near(224.03, pad.Value("bearing.q_max"));
        Near(224.03 / 260, pad.Check("bearing.pressure").Ratio);
        Near(182 / ((276 - 91 + (0.46 * 180)) * 1.5), pad.Check("overturning.overturning").Ratio);
    }

    /// <summary>For a column of 300 by 900, β = 3 governs: 0.17·(5/3) in 2019, and (5/3)/6 in 2002.</summary>
    [Theory]
    [InlineData(Sni2019, 1.0625)]
    [InlineData(Sni2013, 1.0625)]
    [InlineData(Sni2002, 1.0417)]
    [InlineData(Aci19, 1.0625)]
    public void Each_edition_has_its_punching_strength(string code, double expected)
    {
        var pad = Pad($$"""column: 900x300, depth: 1.5 m, {{Firm}}, forces: { D: { P: 1500 kN } }""", code);

        Near(expected, pad.Value("punching.phivc"));
        Assert.Equal(Status.Pass, pad.Status);
        Assert.NotEmpty(pad.Result.Clauses());
    }

    [Fact]
    public void An_edition_without_rules_leaves_a_footing_incomplete() =>
        Assert.Equal(
            Status.Incomplete,
            Pad($$"""{{Oblong}}, {{Firm}}, forces: { D: { P: 300 kN } }""", Sni1991).Status
        );
}
