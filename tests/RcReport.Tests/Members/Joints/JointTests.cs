using RcReport.Engine.Members.Joints;
using static RcReport.Tests.Members.Joints.SampleJoints;

namespace RcReport.Tests.Members.Joints;

/// <summary>Joints against hand calculations. Unless a test says otherwise, f'c is 30 MPa, fy is 420 MPa and the cover is 40 mm.</summary>
public class JointTests
{
    private const string Wide = "{ section: 450x700, top: 6D22, bottom: 3D22 }";
    private const string Roof = "seismic: SRPMK, below: { section: 600x600, bars: 16D25, Pu: [300 kN, 600 kN] }";

    private static readonly double D22 = Math.PI * 22 * 22 / 4;

    [Fact]
    public void An_interior_joint_by_hand()
    {
        var joint = JointWith($"{Special}, x: [{Beam400}, {Beam400}]");

        // The hand values leave out the bars in compression, which add about 1% to each moment.
        var pull = 1.25 * 420 * 6 * D22;
        var push = pull / 2;
        var ofColumn = (Moment(pull) + Moment(push)) / 4000;
        Near(pull / 1e3, joint.Value("x.joint.T"));
        Near(push / 1e3, joint.Value("x.joint.C"));
        Near((pull + push - ofColumn) / 1e3, joint.Value("x.joint.Vu"), 0.005);
        Near(600 * 600, joint.Value("x.joint.Aj"));
        Near(0.85 * Math.Sqrt(30) * 360, joint.Value("x.joint.phiVn"));
        Near((Moment(pull / 1.25) + Moment(push / 1.25)) / 1e6, joint.Value("x.strong.sum_Mnb"), 0.025);
        Assert.Equal(Status.Pass, joint.Status);
    }

    [Theory]
    [InlineData(1500, 2600, 1500)]
    [InlineData(3000, 9000, 9000)]
    [InlineData(-500, 1000, -500)]
    public void A_column_counts_its_lowest_strength(double least, double most, double governing)
    {
        var column = $"{{ section: 600x600, bars: 16D25, Pu: [{least} kN, {most} kN] }}";
        var joint = JointWith($"seismic: SRPMK, column: {column}, storey: 4 m, ties: D13, x: {Beam400}");

        Near(2 * ColumnMoment(governing * 1e3) / 1e6, joint.Value("x.strong.sum_Mnc"));
    }

    [Fact]
    public void Beams_along_x_meet_the_column_s_size_along_x()
    {
        var column = "{ section: 800x500, bars: { x: 5, y: 3, size: D25 }, Pu: 1500 kN }";
        var joint = JointWith($"seismic: SRPMK, column: {column}, storey: 4 m, x: {Beam400}, y: {Beam400}");

        Assert.True(joint.Value("x.strong.sum_Mnc") > 1.5 * joint.Value("y.strong.sum_Mnc"));
        Near(500, joint.Value("x.joint.bj"));
        Near(800, joint.Value("y.joint.bj"));
    }

    [Fact]
    public void A_beam_is_as_strong_at_a_joint_as_on_its_own_sheet()
    {
        var bars = "top: [4D22, 2D22], bottom: 3D22";
        var alone = Beam($"section: 400x700, concrete: 30, steel: 420, bars: {{ {bars} }}, forces: {{ Mu: -300 kNm }}");
        var joint = JointWith($"{Special}, x: {{ section: 400x700, {bars} }}");

        Near(alone.Value("flexure.Mn"), joint.Value("x.strong.sum_Mnb"), 1e-6);
    }

    [Theory]
    [InlineData(Sni2019, 2, 2, 1.7, 0.85)]
    [InlineData(Sni2019, 2, 1, 1.2, 0.85)]
    [InlineData(Sni2019, 1, 2, 1.2, 0.85)]
    [InlineData(Sni2019, 2, 0, 1.2, 0.85)]
    [InlineData(Sni2019, 1, 1, 1.0, 0.85)]
    [InlineData(Sni2013, 2, 2, 1.7, 0.85)]
    [InlineData(Sni2002, 2, 1, 1.25, 0.8)]
    [InlineData(Aci19, 2, 2, 1.7, 0.85)]
    [InlineData(Aci19, 2, 1, 1.2, 0.85)]
    [InlineData(Aci19, 1, 2, 1.2, 0.85)]
    [InlineData(Aci19, 1, 1, 1.0, 0.85)]
    public void Strength_follows_the_confined_faces(string code, int alongX, int alongY, double gamma, double phi)
    {
        var joint = JointWith($"{Special}{Beams("x", alongX)}{Beams("y", alongY)}", code);

        Near(phi * gamma * Math.Sqrt(30) * 360, joint.Value("x.joint.phiVn"));
    }

    [Theory]
    [InlineData("SRPMK", 0.85 * 0.7, 1.25)]
    [InlineData("SRPMM", 0.75 * 0.7, 1)]
    [InlineData("SRPMB", 0.75 * 1.0, 1)]
    public void ACI_checks_a_knee_in_every_frame(string system, double factor, double hardening)
    {
        var joint = JointWith($"{Roof.Replace("SRPMK", system, StringComparison.Ordinal)}, x: {Beam400}", Aci19);

        Near(factor * Math.Sqrt(30) * 360, joint.Value("x.joint.phiVn"));
        Near(hardening * 420 * 6 * D22 / 1e3, joint.Value("x.joint.Vu"));
    }

    [Theory]
    [InlineData("section: 600x600", ", offset: 100", 400 * 600)]
    [InlineData("section: 500x1200", "", 900 * 500)]
    [InlineData("section: { diameter: 700 }", "", Math.PI * 350 * 350)]
    public void The_effective_area(string section, string offset, double area)
    {
        var beam = $"{{ section: 400x700, top: 3D19, bottom: 3D19{offset} }}";
        var joint = JointWith($"seismic: SRPMK, below: {{ {section}, bars: 16D25, Pu: 900 kN }}, x: {beam}");

        Near(area, joint.Value("x.joint.Aj"));
    }

    [Fact]
    public void Lightweight_and_weaker_floor_concrete_lower_the_strength()
    {
        var light = JointWith($"{Special}, x: {Beam400}, concrete: {{ fc: 30, lambda: 0.85 }}");
        var weak = JointWith($"{Special}, x: {Beam400}, concrete: 40, floor_concrete: 25");

        Near(0.85 * 0.75 * Math.Sqrt(30) * 360, light.Value("x.joint.phiVn"));
        Near(0.85 * 5 * 360, weak.Value("x.joint.phiVn"));
        Assert.Equal(["materials.floor_concrete"], weak.Failures());
    }

    [Fact]
    public void The_slab_s_bars_pull_on_the_joint_and_strengthen_the_beam()
    {
        string WithSlab(string slab) => $"{Special}, x: {{ section: 400x700, top: 6D22, bottom: 3D22, slab: {slab} }}";
        var bare = JointWith(WithSlab("none"));
        var joint = JointWith(WithSlab("{ thickness: 120, width: 1600, bars: D10-150 }"));

        var ofSlab = 1200 / 150.0 * Math.PI * 25;
        Near(1.25 * 420 * ((6 * D22) + ofSlab) / 1e3, joint.Value("x.joint.T"));
        Near(420 * ofSlab * 0.6 / 1e3, joint.Value("x.strong.sum_Mnb") - bare.Value("x.strong.sum_Mnb"), 0.05);
        Assert.DoesNotContain("skip.joint_slab", bare.Skipped());
        Assert.Contains("skip.joint_slab", JointWith($"{Special}, x: {Beam400}").Skipped());
    }

    [Fact]
    public void Either_sense_of_sway_may_govern()
    {
        var light = "{ section: 400x700, top: 3D22, bottom: 3D22 }";
        var one = JointWith($"{Special}, x: [{Beam400}, {light}]");
        var other = JointWith($"{Special}, x: [{light}, {Beam400}]");

        Near(1.25 * 420 * 6 * D22 / 1e3, other.Value("x.joint.T"));
        Near(one.Value("x.joint.Vu"), other.Value("x.joint.Vu"), 1e-9);
        Near(one.Value("x.strong.sum_Mnb"), other.Value("x.strong.sum_Mnb"), 1e-9);
    }

    [Theory]
    [InlineData(Sni2019, true)]
    [InlineData(Sni2013, false)]
    [InlineData(Aci19, false)]
    public void Only_2019_holds_a_light_top_column_to_the_beams(string code, bool fails)
    {
        var column = "seismic: SRPMK, below: { section: 600x600, bars: 12D19, Pu: [100 kN, 1000 kN] }";
        var light = JointWith($"{column}, x: [{Beam400}, {Beam400}]", code);
        var heavy = JointWith(
            $"{column.Replace("1000", "1100", StringComparison.Ordinal)}, x: [{Beam400}, {Beam400}]",
            code
        );

        Assert.Equal(fails, light.Failures().Contains("x.strong.column"));
        Assert.Contains("x.strong.column", heavy.Failures());
    }

    [Fact]
    public void SNI_2002_compares_the_moments_at_the_centre()
    {
        var atFaces = JointWith($"{Special}, x: {Beam400}", Sni2002);
        var atCentre = JointWith(
            $"{Special}, x: {{ section: 400x700, top: 6D22, bottom: 3D22, clear_span: 3 m }}",
            Sni2002
        );

        Near(3600 / 3000.0, atCentre.Value("x.strong.sum_Mnb") / atFaces.Value("x.strong.sum_Mnb"));
        Near(4000 / 3300.0, atCentre.Value("x.strong.sum_Mnc") / atFaces.Value("x.strong.sum_Mnc"));
        Assert.Contains("skip.joint_centre", atFaces.Skipped());
    }

    [Theory]
    [InlineData("0.6 m", 1.2)]
    [InlineData("0.7 m", 1.7)]
    public void A_cantilever_confines_a_joint_only_if_it_is_as_long_as_it_is_deep(string length, double gamma)
    {
        var cantilever = Wide.Replace(" }", $", clear_span: {length} }}", StringComparison.Ordinal);
        var joint = JointWith($"{Special}{Beams("x", 2)}, y: [{Wide}, {cantilever}]");

        Near(0.85 * gamma * Math.Sqrt(30) * 360, joint.Value("x.joint.phiVn"));
    }

    [Fact]
    public void Four_beams_of_one_depth_halve_the_hoops()
    {
        var confined = JointWith($"{Special}, ties: 3D13-150{Beams("x", 2)}{Beams("y", 2)}");
        var open = JointWith($"{Special}, ties: 3D13-150{Beams("x", 2)}{Beams("y", 1)}");
        var stepped = JointWith(
            $"{Special}, ties: 3D13-150{Beams("x", 2)}{Beams("y", 2).Replace("700", "500", StringComparison.Ordinal)}"
        );

        var full = 0.3 * ((600.0 * 600 / 520 / 520) - 1) * 30 / 420 * 150 * 520;
        Near(full / 2, confined.Value("confinement.Ash_req_x"));
        Near(full, open.Value("confinement.Ash_req_x"));
        Near(full, stepped.Value("confinement.Ash_req_x"));
        Assert.Equal(Status.Pass, confined.Status);
        Assert.Contains("confinement.area_x", open.Failures());
    }

    [Fact]
    public void An_ordinary_joint_has_the_least_ties_of_a_beam()
    {
        var keys =
            "column: { section: 400x900, bars: 12D22 }, ties: 3D10-250, x: { section: 300x450, top: 3D16, bottom: 2D16 }";
        var joint = JointWith($"seismic: SRPMM, {keys}");

        Near(0.35 * 900 / 420, joint.Value("joint_ties.Av_s_min_x"));
        Assert.Contains("joint_ties.spacing", joint.Failures());
        Assert.DoesNotContain("joint_ties.spacing", JointWith($"seismic: SRPMM, {keys}", Sni2013).Failures());
        Assert.DoesNotContain(joint.Steps, step => step.Id == "x.joint.Vu");
    }

    [Fact]
    public void Bars_need_room_to_pass_through_or_to_hook()
    {
        var column = "seismic: SRPMK, storey: 4 m, column: { section: 450x700, bars: 16D25, Pu: 1500 kN }";
        var beam = "{ section: 400x600, top: [2D25, 2D25], bottom: 2D25 }";
        var through = JointWith($"{column}, x: [{beam}, {beam}]");
        var ending = JointWith($"{column}, ties: D13, x: {beam}");

        Assert.Equal(["x.joint_bars.joint_depth"], through.Failures());
        Near(420 * 25 / (5.4 * Math.Sqrt(30)), ending.Value("x.joint_bars.ldh_top"));

        // 355 mm fits in the 397 mm inside the hoops, but not behind the outer layer's hooks.
        Assert.Equal(["x.joint_bars.hook_top"], ending.Failures());
        Assert.Equal(Status.Pass, JointWith($"{column}, x: {beam}, accept: {{ hook: Headed bars }}").Status);
    }

    [Fact]
    public void A_top_column_s_bars_hook_within_the_beams()
    {
        var joint = JointWith($"{Roof}, x: {{ section: 300x350, top: 2D16, bottom: 2D16 }}");

        Assert.Equal(["joint_bars.hook"], joint.Failures());
    }

    [Theory]
    [InlineData(Sni2019)]
    [InlineData(Sni2013)]
    [InlineData(Sni2002)]
    [InlineData(Aci19)]
    public void An_unsafe_joint_does_not_pass(string code)
    {
        var beam = "{ section: 350x700, top: [5D22, 3D22], bottom: 5D22 }";
        var column = "{ section: 450x450, bars: 8D19, Pu: [600 kN, 1500 kN] }";
        var joint = JointWith($"seismic: SRPMK, column: {column}, storey: 3.5 m, x: [{beam}, {beam}]", code);

        Assert.Equal(Status.Fail, joint.Status);
        Assert.Contains("x.joint.strength", joint.Failures());
        Assert.Contains("x.strong.column", joint.Failures());
    }

    [Fact]
    public void What_cannot_be_checked_is_incomplete()
    {
        var triangle = "{ section: { points: [[0, 0], [900, 0], [450, 800]] }, bars: 9D22 }";

        Assert.Equal(Status.Incomplete, JointWith($"{Special}, x: {Beam400}", Sni1991).Status);
        Assert.NotEqual(Status.Pass, JointWith($"column: {triangle}, x: {Beam400}").Status);
    }

    [Theory]
    [InlineData(Sni2019, "seismic: SRPMK, ", "600x600")]
    [InlineData(Sni2013, "seismic: SRPMK, ", "600x800")]
    [InlineData(Sni2002, "seismic: SRPMK, ", "{ diameter: 750 }")]
    [InlineData(Aci19, "seismic: SRPMM, ", "600x800")]
    [InlineData(Sni2019, "seismic: SRPMB, ", "600x600")]
    [InlineData(Sni2019, "", "{ diameter: 750 }")]
    public void Designed_ties_pass_and_are_the_same_when_pasted_back(string code, string system, string section)
    {
        var keys =
            $"{system}column: {{ section: {section}, bars: 16D25, Pu: [1500 kN, 4000 kN] }}, storey: 4 m, x: {Beam400}";
        var calculation = Project.Parse(JointYaml(keys, code)).Calculate();
        var ties = JsonOf(calculation)
            .GetProperty("members")[0]
            .GetProperty("ties")
            .GetRawText()
            .ReplaceLineEndings(" ");
        var designed = calculation.Members[0];
        var pasted = JointWith($"{keys}, ties: {ties}", code);

        Assert.Equal(Status.Pass, designed.Status);
        Assert.False(((JointResult)pasted.Result).IsDesigned);
        Assert.Equal(
            designed.Checks.Select(check => (check.Id, check.Ratio)),
            pasted.Checks.Select(check => (check.Id, check.Ratio))
        );
    }

    [Fact]
    public void The_published_joint_is_reproduced() =>
        Assert.All(PublishedJoints.All(), one => Near(one.Printed, one.Ours, one.Tolerance, one.Name));

    [Theory]
    [InlineData(Special, "needs beams")]
    [InlineData(Special + ", x: [" + Beam400 + ", " + Beam400 + ", " + Beam400 + "]", "one beam, or the two")]
    [InlineData(Special + ", x: []", "")]
    [InlineData(Special + ", x: { section: 400x700, top: D22, bottom: 3D22 }", "number and size")]
    [InlineData(Special + ", x: { section: 400x700, top: 3D22 }", "bottom")]
    [InlineData(Special + ", x: { section: 200x700, top: 9D22, bottom: 3D22 }", "do not fit")]
    [InlineData(Special + ", x: { section: 400x700, top: 6D22, bottom: 3D22, offset: 300 }", "outside the column")]
    [InlineData(Special + ", x: { section: 400x700, top: 6D22, bottom: 3D22, slab: yes }", "not a slab")]
    [InlineData(Special + ", above: { section: 500x500, bars: 8D22, Pu: 1 kN }, x: " + Beam400, "above")]
    [InlineData("above: { section: 500x500, bars: 8D22 }, x: " + Beam400, "below")]
    [InlineData("column: { section: 500x500, bars: D22 }, x: " + Beam400, "number and size")]
    [InlineData("column: { section: 500x500, bars: 7D22 }, x: " + Beam400, "7")]
    [InlineData("seismic: SRPMK, below: { section: 500x500, bars: 8D22 }, x: " + Beam400, "needs 'Pu'")]
    [InlineData("seismic: SRPMK, column: { section: 500x500, bars: 8D22, Pu: 9 kN }, x: " + Beam400, "needs 'storey'")]
    [InlineData("column: { section: 500x500, bars: 8D22 }, storey: 1.2 m, x: " + Beam400, "twice as high")]
    [InlineData(Special + ", accept: { strength: Enough }, x: " + Beam400, "strength")]
    public void Bad_input_is_an_error_with_its_place(string keys, string words)
    {
        var errors = Errors(JointYaml(keys));

        Assert.Contains(errors, error => error.Contains(words, StringComparison.Ordinal));
        Assert.All(errors, error => Assert.Contains("6", error, StringComparison.Ordinal));
    }

    private static string Beams(string direction, int count) =>
        count == 0 ? "" : $", {direction}: [{string.Join(", ", Enumerable.Repeat(Wide, count))}]";

    /// <summary>Of a force in one layer of D22 bars, in the 400×700 beam.</summary>
    private static double Moment(double force) => force * (639 - (force / (0.85 * 30 * 400) / 2));

    /// <summary>Of 16D25 in 600×600 within D13 ties, by halving the depth of the neutral axis.</summary>
    private static double ColumnMoment(double axial)
    {
        const double Beta1 = 0.85 - (0.05 * 2 / 7);
        int[] bars = [5, 2, 2, 2, 5];
        (double Force, double Moment) At(double c)
        {
            var a = Math.Min(Beta1 * c, 600);
            var force = 25.5 * 600 * a;
            var moment = force * (300 - (a / 2));
            foreach (var (i, count) in bars.Index())
            {
                var depth = 65.5 + (i * 469 / 4.0);
                var stress = Math.Clamp(600 * (c - depth) / c, -420, 420) - (depth < a ? 25.5 : 0);
                force += count * Math.PI * 156.25 * stress;
                moment += count * Math.PI * 156.25 * stress * (300 - depth);
            }

            return (force, moment);
        }

        var low = 1.0;
        var high = 3000.0;
        while (high - low > 1e-6)
        {
            var middle = (low + high) / 2;
            var isTooShallow = At(middle).Force < axial;
            low = isTooShallow ? middle : low;
            high = isTooShallow ? high : middle;
        }

        return At(low).Moment;
    }
}
