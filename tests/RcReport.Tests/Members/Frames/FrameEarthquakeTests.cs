using RcReport.Documents;
using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Earthquake;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Members.Frames;
using RcReport.Engine.Numerics;

namespace RcReport.Tests.Members.Frames;

/// <summary>A frame's own earthquake, against hand calculations and statics. f'c is 25 MPa, and concrete weighs 24 kN/m³.</summary>
public class FrameEarthquakeTests
{
    private const string Strong = "seismic: SRPMK, earthquake: { site: { SDS: 0.8, SD1: 0.6, S1: 0.5 }, risk: II }";

    /// <summary>
    /// Its beams are so deep that each column has k = 12·0.7·E·I/h³ = 2082 N/mm, to about 1 %. In twisting each adds GJ/h = 1.341 m²·k,
    /// so Kθ/K = 4² + 3² + 1.341 = 26.34 m². It weighs 138.24 (slab) + 370.94 (beams) + 17.28 (half its columns) = 526.46 kN.
    /// </summary>
    private const string Table =
        "grid: { x: [8 m], y: [6 m] }, storeys: [4 m], base: fixed, columns: 300x300, beams: 400x1500, slab: { thickness: 120 }";

    private const string Box =
        "grid: { x: [5 m, 5 m], y: [5 m, 5 m] }, base: fixed, columns: 500x500, beams: 300x550, slab: { thickness: 120 }";

    private const string Portal = "grid: { x: [6 m] }, storeys: [4 m], base: fixed, columns: 400x400, beams: 300x500";

    private const string ThreeStoreys = $"{Box}, storeys: [3.5 m, 3.5 m, 3.5 m]";

    private static readonly Lazy<Member> Lopsided = new(() =>
        Frame(
            $"{Strong}, members: [columns], grid: {{ x: [6 m, 4 m], y: [5 m] }}, storeys: [4 m, 3.5 m], base: fixed, columns: 500x450, "
                + "beams: 300x550, slab: { thickness: 120 }, loads: [{ case: L, area: 3 kN/m2 }, { case: D, uniform: 12 kN/m, line: 1 }]"
        )
    );

    [Fact]
    public void One_storey_by_hand()
    {
        var frame = Frame($"{Strong}, {Table}");

        Near(526.46, frame.Value("EX.base.W"), 1e-4);
        Near(0.5045, frame.Value("EX.period.Tc"), 0.015);
        Near(1.4 * 0.0466 * Math.Pow(4, 0.9), frame.Value("EY.period.T"), 1e-9);
        Near(52.646, frame.Value("EY.storey1.force.F"), 1e-4);
        Near(52.646 * 0.4, frame.Value("EY.storey1.torsion.Mta"), 1e-4);
        Near(0.3 * 3 / 26.34, frame.Value("EX.storey1.torsion.r_t") - 1, 0.02);
        Near(0.4 * 4 / 26.34, frame.Value("EY.storey1.torsion.r_t") - 1, 0.02);
        Near(5.5 * 52646 / (4 * 2082), frame.Value("EY.storey1.drift.Delta"), 0.025);
        Assert.Empty(ResultOf(frame).Earthquake!.Irregularities);
    }

    /// <summary>360 kN on line 2 moves the mass by 1.624 m. With 0.4 m more, the edge drifts 1 + 2.024 × 4/26.34 = 1.307 times the mean.</summary>
    [Fact]
    public void An_eccentric_storey_has_its_torsion_amplified_and_its_edge_checked()
    {
        var frame = Frame($"{Strong}, {Table}, loads: [{{ case: D, uniform: 60 kN/m, line: 2 }}]");
        var ax = Math.Pow(1.307 / 1.2, 2);

        Near(5624, frame.Value("storey1.weight.xm"), 1e-4);
        Near(1.307, frame.Value("EY.storey1.torsion.r_t"), 0.005);
        Near(ax * 88.646 * 0.4, frame.Value("EY.storey1.torsion.Mta"), 0.01);
        var atEdge = 88646.0 / (4 * 2082) * (1 + ((1.624 + (0.4 * ax)) * 4 / 26.34));
        Near(5.5 * atEdge / (0.020 * 4000 / 1.3), frame.Check("EY.storey1.drift.limit").Ratio, 0.025);
        Assert.Equal([Irregularity.Plan1a], ResultOf(frame).Earthquake!.Irregularities);
    }

    /// <summary>A wall of 2 × 3 kN/m on the 10 m of line A weighs 60 kN, of which 1.25/3 stands above the middle of a 3.5 m storey.</summary>
    [Fact]
    public void A_floor_takes_half_its_columns_and_walls_and_the_live_load_that_counts()
    {
        var frame = Frame(
            $"{Strong}, {Box}, storeys: [3.5 m, 3.5 m], loads: [{{ case: D, wall: 2 kN/m2, height: 3 m, line: A, storey: [0, 1, 2] }}, "
                + "{ case: L, occupancy: office }, { case: L, occupancy: partitions, storey: 1 }, { case: L, occupancy: storage-light, bay: A1-B2, storey: 1 }]"
        );

        Near(9 * 6 * 3.5, frame.Value("storey1.weight.w_columns"), 1e-9);
        Near(9 * 6 * 1.75, frame.Value("storey2.weight.w_columns"), 1e-9);
        Near(25 + 35, frame.Value("storey1.weight.w_walls"), 1e-9);
        Near(25 + 60, frame.Value("storey2.weight.w_walls"), 1e-9);
        Near((0.72 * 100) + (0.25 * 6 * 25), frame.Value("storey1.weight.w_live"), 1e-9);
        var carried = frame.Value("reaction.D") + frame.Value("reaction.L");
        Near(carried, frame.Value("EX.storey1.drift.P"), 1e-9);
    }

    [Fact]
    public void A_real_plan_weighs_what_its_model_carries()
    {
        var frame = Frame(
            $"{Strong}, {Box}, storeys: [3.5 m], omit: [{{ bay: B2-C3 }}], openings: [{{ bay: A1-B2 }}], cantilevers: [{{ beam: A2-A3, length: 1.5 m }}], "
                + "secondary: [{ bay: B1-C2, along: x, section: 200x350 }], loads: [{ case: D, area: 2 kN/m2, bay: A1-B2 }, { case: D, uniform: 3 kN/m, cantilever: A }]"
        );
        var result = ResultOf(frame);
        var feet = result
            .Reactions.Select(one =>
                (At: result.Model.Grid.PointOf(one.Column.Crossing), Forces: one.Vertical[LoadCase.D])
            )
            .ToList();
        const double LowerHalf = 6 * 1750;
        var weight = feet.Sum(foot => foot.Forces.P - LowerHalf);

        Near(weight / 1e3, frame.Value("storey1.weight.w"), 1e-5);
        Near(
            feet.Sum(foot => ((foot.Forces.P - LowerHalf) * foot.At.X) + foot.Forces.My) / weight,
            frame.Value("storey1.weight.xm"),
            1e-4
        );
        Near(
            feet.Sum(foot => ((foot.Forces.P - LowerHalf) * foot.At.Y) + foot.Forces.Mx) / weight,
            frame.Value("storey1.weight.ym"),
            1e-4
        );
        Near(5 / 11.5, frame.Value("storey1.shape.r_corner"), 1e-9);
        Near(25 / 82.5, frame.Value("storey1.shape.r_open"), 1e-8);
        Assert.Contains(Irregularity.Plan2, result.Earthquake!.Irregularities);
    }

    [Fact]
    public void The_feet_balance_the_forces_and_both_their_moments()
    {
        var frame = Lopsided.Value;
        var result = ResultOf(frame);
        var forces = result.Earthquake!.Directions[1].Part.Forces;
        foreach (var sign in new[] { 1, -1 })
        {
            var feet = result
                .Reactions.Select(one =>
                    (
                        At: result.Model.Grid.PointOf(one.Column.Crossing),
                        one.Lateral.Single(push => push.Direction == Axis.Y && push.Eccentricity == sign).Forces
                    )
                )
                .ToList();
            Near(forces[0].V.Value, feet.Sum(foot => foot.Forces.Vy), 1e-4);
            Near(forces[0].M.Value, feet.Sum(foot => foot.Forces.Mx + (foot.Forces.P * foot.At.Y)), 1e-4);

            var lateral = result.Loads.Lateral[(LoadCase.E, Axis.Y)];
            var solution = result.Model.Space.Solve([lateral.With(sign)]).Single();
            var ofColumns = result.Model.ColumnsOf(0).Sum(column => solution.Forces[column.Strut].Torque);
            var turning = feet.Sum(foot => (foot.Forces.Vy * foot.At.X) - (foot.Forces.Vx * foot.At.Y)) + ofColumns;
            double AboutA1(string storey) =>
                (frame.Value($"EY.{storey}.force.F") * frame.Value($"{storey}.weight.xm"))
                + (sign * 1e3 * frame.Value($"EY.{storey}.torsion.Mta"));
            Near(AboutA1("storey1") + AboutA1("storey2"), turning / 1e3, 1e-4);
        }
    }

    [Fact]
    public void Columns_and_beams_take_the_same_earthquake_with_SDS_and_rho()
    {
        var result = ResultOf(Lopsided.Value);
        var columns = result.Skeleton!.ColumnTypes.SelectMany(type => type.Columns).ToList();

        Assert.Contains(result.Combinations.All, one =>
            Math.Abs(one[LoadCase.D] - 1.36) < 1e-9 && one[LoadCase.E] == 1.3
        );
        foreach (var modelled in result.Model.Columns)
        {
            var envelope = result.Analysis.Envelopes[modelled.Strut];
            var loads = columns.Single(one => one.Stack == modelled.GridName && one.Storey == modelled.Storey).Loads;
            var moments = loads.SelectMany(load => new[] { load.Forces.Mx.Bottom.Value, load.Forces.Mx.Top.Value });
            Near(envelope.Compression, loads.Max(load => load.Forces.P.Value));
            Near(envelope.WeakMoment, moments.Max(Math.Abs), 0.01);
        }

        Assert.All(result.Model.Beams, beam => Assert.True(result.Analysis.EnvelopeOf(beam).Tension < 1e-3));
    }

    [Fact]
    public void Turning_the_plan_swaps_the_directions()
    {
        var turned = Frame(
            $"{Strong}, grid: {{ x: [5 m], y: [6 m, 4 m] }}, storeys: [4 m, 3.5 m], base: fixed, columns: 450x500, "
                + "beams: 300x550, slab: { thickness: 120 }, loads: [{ case: L, area: 3 kN/m2 }, { case: D, uniform: 12 kN/m, line: A }]"
        );

        foreach (
            var id in new[]
            {
                "period.Tc",
                "base.V",
                "storey1.torsion.r_t",
                "storey2.torsion.Mta",
                "storey2.drift.Delta",
                "storey1.drift.theta",
            }
        )
        {
            Near(Lopsided.Value.Value($"EX.{id}"), turned.Value($"EY.{id}"), 1e-6);
            Near(Lopsided.Value.Value($"EY.{id}"), turned.Value($"EX.{id}"), 1e-6);
        }
    }

    [Fact]
    public void Periods_and_drifts_are_those_of_the_cracked_frame_whatever_the_forces_take()
    {
        var cracked = Frame($"{Strong}, {Box}, storeys: [3.5 m]");
        var gross = Frame($"{Strong}, {Box}, storeys: [3.5 m], stiffness: tee");

        Assert.Equal(cracked.Value("EX.storey1.drift.Delta"), gross.Value("EX.storey1.drift.Delta"));
    }

    [Fact]
    public void A_regular_building_passes_and_its_register_is_whole()
    {
        var frame = Frame($"{Strong}, {ThreeStoreys}");
        var clauses = frame.Result.Clauses().ToDictionary(ruling => ruling.Clause, ruling => ruling.State.ToString());

        Assert.Equal(Status.Pass, frame.Status);
        string StateOf(string number) =>
            clauses.Single(one => one.Key.EndsWith($"2019 {number}", StringComparison.Ordinal)).Value;
        Assert.All(["4.2.2.3", "7.7.2", "7.8.4.2", "7.12.1", "7.2.2"], number =>
            Assert.Equal("Checked", StateOf(number))
        );
        Assert.All(["7.3.2.2", "7.3.3.1", "7.10"], number => Assert.Equal("Engineer", StateOf(number)));
    }

    [Theory]
    [InlineData($"{Box}, storeys: [5.5 m, 3 m, 3 m]", "Vertical1b")]
    [InlineData($"{ThreeStoreys}, loads: [{{ case: D, area: 5 kN/m2, storey: 2 }}]", "Vertical2")]
    [InlineData($"{ThreeStoreys}, omit: [{{ bay: A2-C3, storey: 3 }}]", "Vertical3")]
    [InlineData($"{ThreeStoreys}, loads: [{{ case: D, uniform: 40 kN/m, line: 1 }}]", "Plan1a")]
    public void An_irregular_building_of_three_storeys_needs_more_than_static_forces(string keys, string type)
    {
        var frame = Frame($"{Strong}, {keys}");

        Assert.Contains(Enum.Parse<Irregularity>(type), ResultOf(frame).Earthquake!.Irregularities);
        Assert.Contains(frame.Result.NotChecked, omission => omission.Key == "skip.static_method");
        Assert.NotEqual(Status.Pass, frame.Status);
    }

    [Theory]
    [InlineData("seismic: SRPMM", "{ SDS: 0.45, SD1: 0.3, S1: 0.2 }", "", "EX.system.category_SD1")]
    [InlineData("seismic: SRPMK", "{ SDS: 1.5, SD1: 0.9, S1: 0.7 }", "", "EX.storey1.drift.limit")]
    [InlineData(
        "seismic: SRPMK",
        "{ SDS: 0.2, SD1: 0.1, S1: 0.1 }",
        "{ case: L, uniform: 100 kN/m }",
        "EX.storey1.drift.stability"
    )]
    [InlineData(
        "seismic: { system: SRPMK, rho: 1 }",
        "{ SDS: 0.6, SD1: 0.3, S1: 0.2 }",
        "{ case: D, uniform: 200 kN/m, line: 2 }",
        "EY.method.redundancy"
    )]
    public void An_unsafe_building_fails(string system, string site, string load, string check)
    {
        var frame = Frame($"{system}, earthquake: {{ site: {site}, risk: II }}, {Table}, loads: [{load}]");

        Assert.Contains(check, frame.Failures());
        Assert.Equal(Status.Fail, frame.Status);
    }

    [Theory]
    [InlineData("1.2D + 1.0E, 0.9D + 1.0E", true)]
    [InlineData("1.36D + 1.3E", true)]
    [InlineData("1.36D + 1.3E, 0.74D + 1.3E", false)]
    public void Own_combinations_that_lack_rho_or_the_vertical_effect_get_a_warning(string combinations, bool isShort)
    {
        var frame = Frame($"{Strong}, {Portal}, combinations: [{combinations}]");

        Assert.Equal(isShort, frame.Warned().Contains("warnings.own_earthquake_combinations"));
    }

    /// <summary>A heavy line of a frame with no slab sways on its own, far more than the mean.</summary>
    [Fact]
    public void Without_a_slab_the_column_that_drifts_most_is_checked()
    {
        var frame = Frame(
            $"{Strong}, grid: {{ x: [5 m], y: [7 m, 7 m] }}, storeys: [4 m], base: fixed, columns: 400x400, beams: 250x500, loads: [{{ case: D, uniform: 60 kN/m, line: B }}]"
        );

        Assert.Empty(ResultOf(frame).Model.Space.RigidFloors);
        Assert.True(frame.Value("EX.storey1.drift.Delta_edge") > 1.1 * frame.Value("EX.storey1.drift.Delta"));
    }

    [Theory]
    [InlineData("openings: [{ bay: A2-B3 }]", false)]
    [InlineData("omit: [{ bay: A2-B3 }]", true)]
    public void A_slab_that_is_cut_through_is_two_floors_and_two_towers_are_incomplete(string gap, bool isSplit)
    {
        var frame = Frame(
            $"{Strong}, grid: {{ x: [5 m, 4 m, 5 m], y: [5 m] }}, storeys: [3.5 m], base: fixed, columns: 450x450, beams: 300x500, slab: {{ thickness: 120 }}, {gap}"
        );

        Assert.Equal(2, ResultOf(frame).Model.Space.RigidFloors.Count);
        Assert.Contains(Irregularity.Plan3, ResultOf(frame).Earthquake!.Irregularities);
        Assert.Equal(isSplit, frame.Result.Book.IsIncomplete);
    }

    [Fact]
    public void A_plane_frame_takes_one_direction_and_class_SF_none()
    {
        var plane = ResultOf(Frame($"{Strong}, {Portal}"));
        var unknown = Frame(
            $"seismic: SRPMK, earthquake: {{ site: {{ Ss: 1, S1: 0.4, class: SF }}, risk: II }}, members: all, {Portal}"
        );

        Near(0.1 * (21.6e3 + 15.36e3), plane.Analysis.Balances.Single(one => one.Axis == Motions.X).Reaction, 1e-6);
        Assert.Equal("EX", plane.Earthquake!.Parts.Single().Book.Part);
        Assert.NotEqual(Status.Pass, unknown.Status);
    }

    [Theory]
    [InlineData("", "", "Give 'seismic'")]
    [InlineData("seismic: { system: SRPMK, SDS: 0.6 },", "", "Leave SDS out")]
    [InlineData("seismic: SRPMK,", ", loads: [{ case: E, force: 10 kN, direction: x }]", "count twice")]
    [InlineData("seismic: SRPMK,", ", self_weight: false, loads: [{ case: L, area: 2 kN/m2 }]", "weighs nothing")]
    [InlineData("seismic: SRPMK,", ", combinations: [1.4D]", "E")]
    public void Bad_input_is_an_error(string system, string more, string words)
    {
        var keys = $"{system} earthquake: {{ site: {{ SDS: 0.8, SD1: 0.6, S1: 0.5 }}, risk: II }}, {Table}{more}";

        Assert.Contains(Errors(Yaml(keys, Sni2019, "frames")), error =>
            error.Contains(words, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("beams", "en", "Site coefficient, short periods", "Accidental torsion", "Drifts along Y")]
    [InlineData("all", "id", "Koefisien situs, periode pendek", "Torsi tak terduga", "Simpangan arah Y")]
    public void The_report_gives_the_site_once_and_both_directions(
        string members,
        string language,
        string site,
        string torsion,
        string drifts
    )
    {
        var yaml = Yaml(
            $"{Strong.Replace("SDS: 0.8, SD1: 0.6", "Ss: 1.1, class: SD", StringComparison.Ordinal)}, members: {members}, grid: {{ x: [5 m], y: [4 m] }}, "
                + "storeys: [3.5 m], base: fixed, columns: 450x450, beams: 300x450, slab: 120",
            Sni2019,
            "frames"
        );
        using var folder = new TemporaryFolder();
        Report.Write(Project.Parse(yaml).Calculate(), folder["report.html"], new() { Language = language });
        var html = File.ReadAllText(folder["report.html"]);

        Assert.Equal(2, html.Split(site).Length);
        Assert.Contains(torsion, html, StringComparison.Ordinal);
        Assert.Contains(drifts, html, StringComparison.Ordinal);
        Assert.DoesNotContain("[[", html, StringComparison.Ordinal);
    }

    private static Member Frame(string keys) => MemberIn("frames", keys);

    private static FrameResult ResultOf(Member frame) => (FrameResult)frame.Result;
}
