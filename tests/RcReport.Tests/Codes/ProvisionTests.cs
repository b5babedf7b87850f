namespace RcReport.Tests.Codes;

/// <summary>Each branch of each rule in each edition, against the arithmetic of the clause. Strengths are squares, so roots are whole.</summary>
public class ProvisionTests
{
    /// <summary>b = 300, d = 500.</summary>
    private const string Section = "section: 300x560, bars: { bottom: { area: 1500 mm2, depth: 500 } }";

    private const double WebKn = 300 * 500 / 1000.0;

    [Theory]
    [InlineData(Sni2019, 28, 0.85)]
    [InlineData(Sni2019, 40, 0.7643)]
    [InlineData(Sni2019, 55, 0.65)]
    [InlineData(Aci19, 40, 0.7643)]
    [InlineData(Aci19, 55, 0.65)]
    [InlineData(Sni2013, 28, 0.85)]
    [InlineData(Sni2013, 40, 0.7643)]
    [InlineData(Sni2013, 55, 0.6571)]
    [InlineData(Sni2013, 60, 0.65)]
    [InlineData(Sni2002, 30, 0.85)]
    [InlineData(Sni2002, 40, 0.7786)]
    [InlineData(Sni2002, 60, 0.65)]
    [InlineData(Sni1991, 30, 0.85)]
    [InlineData(Sni1991, 40, 0.770)]
    [InlineData(Sni1991, 60, 0.65)]
    public void Beta1(string code, double fc, double expected) =>
        Near(
            expected,
            Beam($"{Section}, concrete: {fc}, forces: {{ Mu: 50 kNm }}", code).Value("concrete.beta1"),
            1e-4
        );

    [Theory]
    [InlineData(Sni2019, "", 4700 * 5, 0.62 * 5)]
    [InlineData(Sni2013, "", 4700 * 5, 0.62 * 5)]
    [InlineData(Aci19, "", 4700 * 5, 0.62 * 5)]
    [InlineData(Sni2002, "", 4700 * 5, 0.7 * 5)]
    [InlineData(Sni1991, "", 4700 * 5, 0.7 * 5)]
    [InlineData(Sni2019, "density: 1600 kg/m3", 0.043 * 64000 * 5, 0.62 * 0.75 * 5)]
    [InlineData(Sni2002, "density: 1600 kg/m3, lambda: 0.85", 0.043 * 64000 * 5, 0.7 * 0.85 * 5)]
    [InlineData(Aci19, "density: 1600 kg/m3", 0.043 * 64000 * 5, 0.62 * 0.75 * 5)]
    [InlineData(Aci19, "density: 1936 kg/m3", 0.043 * 85184 * 5, 0.62 * 0.00047 * 1936 * 5)]
    [InlineData(Sni2019, "density: 2500 kg/m3", 0.043 * 125000 * 5, 0.62 * 5)]
    [InlineData(Sni2019, "density: 3000 kg/m3", 4700 * 5, 0.62 * 5)]
    public void Moduli_of_normal_and_lightweight_concrete(string code, string concrete, double ec, double fr)
    {
        var beam = Beam($"{Section}, concrete: {{ {concrete} }}, forces: {{ Mu: 50 kNm }}", code);
        Near(ec, beam.Value("concrete.Ec"));
        Near(fr, beam.Value("concrete.fr"));
    }

    // c = As·fy / (0.85·25·300·0.85), and εt = 0.003·(500 − c)/c: 0.004 at As·fy = 1161.2 kN.
    [Theory]
    [InlineData(Sni2019, 400, 1000, 0.9)]
    [InlineData(Sni2019, 400, 2902.9, 0.65 + (0.25 * 0.002 / 0.003))]
    [InlineData(Sni2013, 400, 2902.9, 0.65 + (0.25 * 0.002 / 0.003))]
    [InlineData(Sni2019, 550, 2111.2, 0.65 + (0.25 * 0.00125 / 0.00225))]
    [InlineData(Sni2019, 280, 4147, 0.65 + (0.25 * 0.0026 / 0.0036))]
    [InlineData(Aci19, 550, 2111.2, 0.65 + (0.25 * 0.00125 / 0.003))]
    [InlineData(Aci19, 400, 1000, 0.9)]
    [InlineData(Sni2019, 400, 6000, 0.65)]
    [InlineData(Aci19, 400, 6000, 0.65)]
    [InlineData(Sni2002, 400, 2902.9, 0.8)]
    [InlineData(Sni1991, 400, 6000, 0.8)]
    public void Phi_follows_the_strain_and_fy(string code, double fy, double area, double expected) =>
        Near(
            expected,
            Beam(
                    $"section: 300x560, steel: {fy}, bars: {{ bottom: {{ area: {area} mm2, depth: 500 }} }}, forces: {{ Mu: 50 kNm }}",
                    code
                )
                .Value("flexure.phi")
        );

    // εt = 0.004 at 2902.9 mm² and 0.005 at 2540.0; the balanced steel is 0.85·0.85·(25/400)·0.6·150000 = 4064.1 mm².
    [Theory]
    [InlineData(Sni2019, 2902.9)]
    [InlineData(Sni2013, 2902.9)]
    [InlineData(Aci19, 2540.0)]
    [InlineData(Sni2002, 0.75 * 4064.1)]
    [InlineData(Sni1991, 0.75 * 4064.1)]
    public void Maximum_steel(string code, double most)
    {
        Status With(double area) =>
            Beam(
                    $"section: 300x560, bars: {{ bottom: {{ area: {area:F1} mm2, depth: 500 }} }}, forces: {{ Mu: 50 kNm }}",
                    code
                )
                .Check("flexure.ductility")
                .Status;
        Assert.Equal((Status.Pass, Status.Fail), (With(most - 2), With(most + 2)));
    }

    [Fact]
    public void Compression_steel_adds_in_full_to_three_quarters_of_the_balanced_steel() =>
        Near(
            (0.75 * 4064.1) + 800,
            Beam(
                    "section: 300x560, bars: { top: { area: 800 mm2, depth: 60 }, bottom: { area: 3500 mm2, depth: 500 } }, forces: { Mu: 50 kNm }",
                    Sni2002
                )
                .Value("flexure.As_max")
        );

    [Theory]
    [InlineData(Sni2019, 25, 400, 1.4 / 400)]
    [InlineData(Sni2019, 49, 400, 0.25 * 7 / 400)]
    [InlineData(Sni2013, 49, 400, 0.25 * 7 / 400)]
    [InlineData(Sni2002, 25, 400, 1.4 / 400)]
    [InlineData(Sni2002, 49, 400, 7.0 / 4 / 400)]
    [InlineData(Sni1991, 49, 400, 1.4 / 400)]
    [InlineData(Aci19, 49, 690, 0.25 * 7 / 550)]
    public void Minimum_steel(string code, double fc, double fy, double ratio) =>
        Near(
            ratio * 150000,
            Beam($"{Section}, concrete: {fc}, steel: {fy}, forces: {{ Mu: 50 kNm }}", code).Value("flexure.As_min")
        );

    [Theory]
    [InlineData(Sni2019, 900, true, 1.4 / 400 * 600)]
    [InlineData(Sni2019, 450, true, 1.4 / 400 * 450)]
    [InlineData(Sni2019, 900, false, 1.4 / 400 * 300)]
    [InlineData(Sni2002, 900, true, 5.0 * 300 / 2 / 400)]
    [InlineData(Sni2002, 450, true, 5.0 * 450 / 4 / 400)]
    [InlineData(Sni1991, 900, true, 1.4 / 400 * 300)]
    public void Minimum_steel_with_the_flange_in_tension(string code, double bf, bool isDeterminate, double perDepth) =>
        Near(
            perDepth * 500,
            Beam(
                    $"section: {{ type: tee, bw: 300, h: 560, bf: {bf}, hf: 120 }}, determinate: {isDeterminate}, bars: {{ top: {{ area: 1500 mm2, depth: 60 }} }}, forces: {{ Mu: -50 kNm }}",
                    code
                )
                .Value("flexure.As_min")
        );

    // 40 kNm needs 226 mm², and the minimum is 525 mm².
    [Theory]
    [InlineData(305, Status.Pass)]
    [InlineData(295, Status.Fail)]
    public void A_third_more_than_the_need_waives_the_minimum(double area, Status expected) =>
        Assert.Equal(
            expected,
            Beam($"section: 300x560, bars: {{ bottom: {{ area: {area} mm2, depth: 500 }} }}, forces: {{ Mu: 40 kNm }}")
                .Check("flexure.minimum")
                .Status
        );

    [Theory]
    [InlineData(Sni2019, "tee", 100, 4000, 12, 300 + (2 * 800))]
    [InlineData(Sni2019, "tee", 100, 1500, 12, 1500)]
    [InlineData(Sni2019, "tee", 100, 4000, 4, 300 + (2 * 500))]
    [InlineData(Aci19, "tee", 100, 4000, 4, 300 + (2 * 500))]
    [InlineData(Sni2019, "ell", 100, 4000, 12, 300 + 600)]
    [InlineData(Sni2019, "ell", 100, 1100, 12, 300 + 400)]
    [InlineData(Sni2019, "ell", 100, 4000, 6, 300 + 500)]
    [InlineData(Sni2013, "tee", 100, 4000, 4, 1000)]
    [InlineData(Sni2002, "tee", 100, 4000, 12, 1900)]
    [InlineData(Sni1991, "tee", 100, 1500, 12, 1500)]
    [InlineData(Sni2002, "ell", 100, 4000, 6, 800)]
    public void Effective_flange_width(
        string code,
        string type,
        double hf,
        double spacing,
        double span,
        double expected
    ) =>
        Near(
            expected,
            Beam(
                    $"section: {{ type: {type}, bw: 300, h: 700, hf: {hf}, spacing: {spacing} }}, spans: [{span} m], bars: {{ bottom: 3D22 }}",
                    code
                )
                .Value("section.bf")
        );

    [Theory]
    [InlineData("bf: 1500, hf: 150, isolated: true", 1200)]
    [InlineData("bf: 900, hf: 100, isolated: true", 300)]
    [InlineData("bf: 2500, hf: 100", 1900)]
    public void A_given_flange_is_held_to_the_code_s_width(string flange, double expected) =>
        Near(
            expected,
            Beam($"section: {{ type: tee, bw: 300, h: 700, {flange} }}, forces: {{ Mu: 100 kNm }}").Value("section.bf")
        );

    [Theory]
    [InlineData(Sni2019, "stirrups: none", 0.17 * 5)]
    [InlineData(Sni2013, "stirrups: none", 0.17 * 5)]
    [InlineData(Sni2002, "stirrups: none", 5.0 / 6)]
    [InlineData(Sni1991, "stirrups: none", 5.0 / 6)]
    [InlineData(Sni2019, "stirrups: none, concrete: 100", 0.17 * 8.3)]
    [InlineData(Sni2019, "stirrups: 2D10-100, concrete: 100", 0.17 * 10)]
    [InlineData(Sni2002, "stirrups: 2D10-100, concrete: 100", 25.0 / 3 / 6)]
    [InlineData(Sni2019, "stirrups: none, concrete: { lambda: 0.75 }", 0.17 * 0.75 * 5)]
    [InlineData(Sni2019, "stirrups: none, shear: detailed", (0.16 * 5) + (17 * 0.01 * 0.5))]
    [InlineData(Sni2002, "stirrups: none, shear: detailed", (5 + (120 * 0.01 * 0.5)) / 7)]
    [InlineData(Aci19, "stirrups: 2D10-200", 0.17 * 5)]
    [InlineData(Aci19, "stirrups: 2D10-200, shear: detailed", 0.66 * 0.215443 * 5)]
    [InlineData(Aci19, "stirrups: none", 0.66 * 0.816497 * 0.215443 * 5)]
    public void Concrete_shear(string code, string keys, double stress) =>
        Near(stress * WebKn, Beam($"{Section}, {keys}, forces: {{ Mu: 100 kNm, Vu: 100 kN }}", code).Value("shear.Vc"));

    // 168 kN on 168000 mm² is 1 MPa.
    [Theory]
    [InlineData(Sni2019, -168, 0.85 * (1 - (1 / 3.5)))]
    [InlineData(Sni2002, -168, 5.0 / 6 * 0.7)]
    [InlineData(Aci19, -168, 0.85 - (1.0 / 6))]
    [InlineData(Sni2019, -700, 0)]
    [InlineData(Sni1991, -700, 0)]
    [InlineData(Aci19, -1000, 0)]
    [InlineData(Sni2019, 168, 0.85)]
    public void Tension_lowers_concrete_shear_but_never_below_zero(string code, double nu, double stress) =>
        Near(
            stress * WebKn,
            Beam(
                    $"section: 300x560, bars: {{ top: {{ area: 1800 mm2, depth: 60 }}, bottom: {{ area: 1800 mm2, depth: 500 }} }}, stirrups: 2D10-200, forces: {{ Mu: 10 kNm, Vu: 50 kN, Nu: {nu} kN }}",
                    code
                )
                .Value("shear.Vc")
        );

    // Two 10 mm legs at 200 give Av/s = 0.7854.
    [Theory]
    [InlineData(Sni2019, 25, 0.75, 420, 0.66 * 5, 0.35)]
    [InlineData(Sni2019, 49, 0.75, 420, 0.66 * 7, 0.062 * 7)]
    [InlineData(Sni2013, 49, 0.75, 420, 0.66 * 7, 0.062 * 7)]
    [InlineData(Aci19, 49, 0.75, 420, 0.66 * 7, 0.062 * 7)]
    [InlineData(Sni2002, 25, 0.75, 400, 10.0 / 3, 1.0 / 3)]
    [InlineData(Sni2002, 49, 0.75, 400, 14.0 / 3, 75.0 * 7 / 1200)]
    [InlineData(Sni1991, 49, 0.60, 400, 14.0 / 3, 1.0 / 3)]
    public void Stirrups_their_cap_and_their_limits(
        string code,
        double fc,
        double phi,
        double fyt,
        double mostStress,
        double leastStress
    )
    {
        var beam = Beam($"{Section}, concrete: {fc}, steel: 520, stirrups: 2D10-200, forces: {{ Vu: 150 kN }}", code);
        Near(0.7854 * fyt * 0.5, beam.Value("shear.Vs"));
        Near(phi * (beam.Value("shear.Vc") + (0.7854 * fyt * 0.5)), beam.Value("shear.phiVn"));
        Near(mostStress * WebKn, beam.Value("shear.Vs_max"));
        Near(leastStress * 300 / fyt, beam.Value("shear.Av_s_min"));
    }

    [Theory]
    [InlineData(Sni2019, "300x560", 500, 0.5 * 0.75 * 0.85 * WebKn)]
    [InlineData(Sni1991, "300x560", 500, 0.5 * 0.6 * 5 / 6 * WebKn)]
    [InlineData(Aci19, "300x560", 500, 0.083 * 0.75 * 5 * WebKn)]
    [InlineData(Sni2019, "300x250", 200, 0.75 * 0.85 * 60)]
    [InlineData(Sni2019, "{ type: tee, bw: 300, h: 350, bf: 900, hf: 150 }", 300, 0.75 * 0.85 * 90)]
    [InlineData(Sni2019, "700x350", 300, 0.5 * 0.75 * 0.85 * 210)]
    [InlineData(Sni2002, "700x350", 300, 0.75 * 5 / 6 * 210)]
    public void The_shear_above_which_stirrups_are_needed(string code, string section, double d, double limit)
    {
        Status Under(double vu) =>
            Beam(
                $"section: {section}, bars: {{ bottom: {{ area: {3 * d} mm2, depth: {d} }} }}, stirrups: none, forces: {{ Vu: {vu:F2} kN }}",
                code
            ).Status;
        Assert.Equal((Status.Pass, Status.Fail), (Under(limit - 0.1), Under(limit + 0.1)));
    }

    [Theory]
    [InlineData(Sni2019, 0.75 * (0.85 + 1.65) * WebKn)]
    [InlineData(Sni2002, 0.75 * 2.5 * WebKn)]
    [InlineData(Sni1991, 0.6 * 2.5 * WebKn)]
    public void Heavy_shear_halves_the_spacing(string code, double limit)
    {
        double Spacing(double vu) =>
            Beam($"{Section}, stirrups: 2D10-100, forces: {{ Vu: {vu:F2} kN }}", code).Value("shear.s_max");
        Assert.Equal((250, 125), (Spacing(limit - 1), Spacing(limit + 1)));
    }

    [Theory]
    [InlineData(Aci19, 2, Status.Fail)]
    [InlineData(Aci19, 3, Status.Pass)]
    [InlineData(Sni2019, 2, Status.Pass)]
    public void Only_ACI_spaces_legs_across_a_wide_beam(string code, int legs, Status expected) =>
        Assert.Equal(
            expected,
            Beam(
                $"section: 900x560, bars: {{ bottom: 8D19 }}, stirrups: {legs}D13-200, forces: {{ Vu: 300 kN }}",
                code
            ).Status
        );

    [Theory]
    [InlineData(Sni2019, "steel: 420", "[pin, pin]", 6000 / 16.0)]
    [InlineData(Sni2019, "steel: 420", "[fixed, pin]", 6000 / 18.5)]
    [InlineData(Sni2013, "steel: 420", "[fixed, fixed]", 6000 / 21.0)]
    [InlineData(Aci19, "steel: 420", "[fixed, free]", 6000 / 8.0)]
    [InlineData(Sni2019, "steel: 280", "[pin, pin]", 375 * 0.8)]
    [InlineData(Sni2002, "steel: 400", "[pin, pin]", 375)]
    [InlineData(Sni1991, "steel: 280", "[pin, pin]", 375 * 0.8)]
    [InlineData(Sni2019, "steel: 420, concrete: { density: 1600 kg/m3 }", "[pin, pin]", 375 * 1.17)]
    [InlineData(Sni2019, "steel: 420, concrete: { density: 1950 kg/m3 }", "[pin, pin]", 375)]
    [InlineData(Sni2002, "steel: 400, concrete: { density: 1950 kg/m3 }", "[pin, pin]", 375 * 1.09)]
    public void Minimum_depth(string code, string keys, string supports, double expected) =>
        Near(
            expected,
            Beam($"section: 300x700, {keys}, spans: [6 m], supports: {supports}", code).Value("span1.deflection.h_min")
        );

    [Theory]
    [InlineData(Sni2019, "interior", 40)]
    [InlineData(Sni2019, "weather", 40)]
    [InlineData(Sni2002, "soil", 75)]
    [InlineData(Sni1991, "soil", 70)]
    public void Cover(string code, string exposure, double least)
    {
        Status With(double cover) =>
            Beam(
                    $"section: 400x600, exposure: {exposure}, cover: {cover}, bars: {{ bottom: 4D19 }}, forces: {{ Mu: 90 kNm }}",
                    code
                )
                .Check("bars.cover")
                .Status;
        Assert.Equal((Status.Pass, Status.Fail), (With(least), With(least - 1)));
    }

    [Fact]
    public void Large_bars_in_the_weather_need_fifty_millimetres() =>
        Assert.Contains(
            "bars.bar_cover",
            Beam(
                    "section: 400x600, exposure: weather, bars: { bottom: 4D19 }, stirrups: 2D8-200, forces: { Mu: 90 kNm }"
                )
                .Failures()
        );

    [Theory]
    [InlineData(Sni2019, 420, 40, "s_max", 380 - (2.5 * 50))]
    [InlineData(Sni2013, 420, 20, "s_max", 300)]
    [InlineData(Aci19, 280, 40, "s_max", (380 * 1.5) - (2.5 * 50))]
    [InlineData(Sni2002, 400, 40, "z", 240 * 89.628)]
    [InlineData(Sni1991, 400, 40, "z", 240 * 89.628)]
    public void Crack_control(string code, double fy, double cover, string step, double expected) =>
        Near(
            expected,
            Beam(
                    $"section: 300x600, steel: {fy}, cover: {cover}, bars: {{ bottom: 3D20 }}, forces: {{ Mu: 90 kNm }}",
                    code
                )
                .Value($"cracking_bottom.{step}")
        );

    [Theory]
    [InlineData(Sni2019, "", Status.Fail)]
    [InlineData(Sni2019, ", side: 6D10", Status.Pass)]
    [InlineData(Sni2002, ", side: 6D10", Status.Fail)]
    [InlineData(Sni2002, ", side: 10D10", Status.Pass)]
    [InlineData(Sni1991, "", Status.Pass)]
    public void Skin_bars_in_a_deep_web(string code, string side, Status expected) =>
        Assert.Equal(
            expected,
            Beam(
                $"section: 400x1000, bars: {{ top: 2D20, bottom: 5D20{side} }}, forces: {{ Mu: 300 kNm }}",
                code
            ).Status
        );

    [Theory]
    [InlineData(Sni2019, "concrete: 16", "materials.concrete")]
    [InlineData(Sni2013, "concrete: K-200", "materials.concrete")]
    [InlineData(Sni2002, "steel: 560", "materials.steel")]
    [InlineData(Aci19, "steel: 700", "materials.steel")]
    public void Materials_outside_the_edition_fail(string code, string keys, string check) =>
        Assert.Contains(check, Beam($"{Section}, {keys}, forces: {{ Mu: 50 kNm }}", code).Failures());

    [Fact]
    public void A_doubtful_rule_is_listed_and_not_applied()
    {
        var beam = Beam($"{Section}, concrete: 15, forces: {{ Mu: 50 kNm }}", Sni1991);
        Assert.Equal(Status.Pass, beam.Status);
        Assert.Contains("skip.doubtful", beam.Skipped());
    }

    [Theory]
    [InlineData(Sni2019, "D: { M: 100 kNm }, L: { M: 5 kNm }", 140)]
    [InlineData(Sni1991, "D: { M: 100 kNm }, L: { M: 5 kNm }", 128)]
    [InlineData(Sni2019, "D: { M: 50 kNm }, L: { M: 40 kNm }, Lr: { M: 10 kNm }", 60 + 64 + 5)]
    [InlineData(Sni2013, "D: { M: 50 kNm }, L: { M: 10 kNm }, R: { M: 40 kNm }", 60 + 64 + 10)]
    [InlineData(Aci19, "D: { M: 50 kNm }, L: { M: 10 kNm }, W: { M: -60 kNm }", 60 + 10 + 60)]
    [InlineData(Sni2002, "D: { M: 50 kNm }, L: { M: 10 kNm }, W: { M: 60 kNm }", 60 + 10 + 96)]
    [InlineData(Sni1991, "D: { M: 50 kNm }, L: { M: 10 kNm }, W: { M: 60 kNm }", 0.75 * (60 + 16 + 96))]
    [InlineData(Sni2002, "D: { M: 50 kNm }, L: { M: 10 kNm }, E: { M: 60 kNm }", 130)]
    [InlineData(Sni1991, "D: { M: 50 kNm }, L: { M: 10 kNm }, E: { M: 60 kNm }", 1.05 * 120)]
    public void Load_combinations(string code, string forces, double mu) =>
        Near(mu, Beam($"section: 300x600, forces: {{ {forces} }}", code).Value("flexure.Mu"));

    [Theory]
    [InlineData(Sni2019, "W", 100 - 45)]
    [InlineData(Sni2002, "W", 160 - 45)]
    [InlineData(Sni1991, "W", 130 - 45)]
    [InlineData(Sni1991, "E", 105 - 52.5)]
    public void Wind_and_earthquake_reverse_the_moment_with_no_help_from_live_load(
        string code,
        string lateral,
        double mu
    ) =>
        Near(
            mu,
            Beam(
                    $"section: 300x600, forces: {{ D: {{ M: 50 kNm }}, L: {{ M: 30 kNm }}, {lateral}: {{ M: 100 kNm }} }}",
                    code
                )
                .Value("reverse.Mu")
        );
}
