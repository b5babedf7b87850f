using RcReport.Engine.Concrete;
using RcReport.Engine.Numerics;

namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>Sections that are not symmetric, and that no slab holds.</summary>
public class InclinedAxisTests
{
    private const string Ell = "{ type: ell, bw: 250, h: 600, bf: 700, hf: 150, isolated: true }";
    private const string Steel = "steel: 420, stirrups: 2D10-200";
    private const string Sagging = "forces: { Mu: 280 kNm }, bars: { top: 2D13, bottom: 3D25 }";

    private static readonly SectionMaterials Materials = new(0.003, 0.85, Beta1: 0.85, Fc: 25, Es: 200_000);

    private static Member Bent(string section, string keys = Sagging, string code = Sni2019) =>
        Beam($"section: {section}, {Steel}, {keys}", code);

    private static bool IsTurned(Member beam) => beam.Steps.Any(step => step.Id == "flexure.theta");

    // By a separate calculation on fibres: the axis turns by 20°, and 0.9·Mn falls from 287.9 to 273.0 kNm.
    [Theory]
    [InlineData(Ell)]
    [InlineData("{ type: polygon, points: [[0, 0], [250, 0], [250, 450], [700, 450], [700, 600], [0, 600]] }")]
    [InlineData("{ type: polygon, points: [[450, 0], [700, 0], [700, 600], [0, 600], [0, 450], [450, 450]] }")]
    public void An_L_that_no_slab_holds_bends_about_an_inclined_axis(string section)
    {
        var beam = Bent(section);
        Near(20, beam.Value("flexure.theta"), 0.03);
        Near(273.0, beam.Value("flexure.phiMn"));
        Near(273.0 / 287.9, beam.Value("flexure.k_i"));
        Assert.Contains("flexure.strength", beam.Failures());
        Assert.True(beam.Value("flexure.As_req") > beam.Value("flexure.As"));
    }

    [Theory]
    [InlineData(Sni2013)]
    [InlineData(Sni2002)]
    [InlineData(Sni1991)]
    [InlineData(Aci19)]
    public void Every_edition_turns_the_axis(string code) =>
        Near(273.0 / 0.9, Bent(Ell, code: code).Value("flexure.Mn_i"));

    [Fact]
    public void The_same_L_upside_down_is_as_strong_in_hogging()
    {
        var inverted = Ell.Replace("ell", "inverted-ell", StringComparison.Ordinal);
        Near(
            273.0,
            Bent(inverted, "forces: { Mu: -280 kNm }, bars: { top: 3D25, bottom: 2D13 }").Value("flexure.phiMn")
        );
    }

    [Theory]
    [InlineData("")]
    [InlineData(", Nu: -150 kN")]
    public void The_printed_forces_balance_along_the_beam_and_across_it(string axial)
    {
        var beam = Bent(Ell, $"forces: {{ Mu: 200 kNm{axial} }}, bars: {{ top: 2D13, bottom: 3D25 }}");
        Near(beam.Value("flexure.Cc_i"), beam.Value("flexure.SigmaF_i"));
        Near(beam.Value("flexure.xc_i"), beam.Value("flexure.xs_i"));
    }

    [Theory]
    [InlineData("{ type: ell, bw: 250, h: 600, bf: 700, hf: 150 }", false)]
    [InlineData("{ type: tee, bw: 250, h: 600, bf: 700, hf: 150, isolated: true }", false)]
    [InlineData("{ type: polygon, points: [[0, 0], [100, 0], [400, 0], [350, 600], [50, 600]] }", false)]
    [InlineData("{ b: 400, h: 600, voids: [{ diameter: 100, top: 70 }] }", false)]
    [InlineData("{ b: 400, h: 600, voids: [{ diameter: 100, top: 70, left: 70 }] }", true)]
    public void Only_a_free_section_that_is_not_symmetric_turns(string section, bool turns) =>
        Assert.Equal(turns, IsTurned(Bent(section)));

    [Fact]
    public void Design_gives_a_free_L_the_bars_that_it_needs()
    {
        var beam = Bent(Ell, "forces: { Mu: 280 kNm }");
        Assert.True(IsTurned(beam));
        Assert.Empty(beam.Failures());
    }

    // At 45° the block of a square is a triangle of height a and area a², with its centroid a·√2/3 from each face.
    [Fact]
    public void A_square_turned_to_its_corner_has_a_triangular_block()
    {
        var square = CrossSection.Of(new WebShape(400, 400));
        var turned = new TurnedSection(square, [new SectionBar(new Point(50, 350), 500, 400)], Materials, Math.PI / 4);
        var a = Math.Sqrt(500 * 400 / (0.85 * 25));
        var resistance = turned.ResistanceAt(turned.NeutralAxis(axialForce: 0));
        Near(a / 0.85, turned.NeutralAxis(axialForce: 0));
        Near(500 * 400 * (350 - (a * Math.Sqrt(2) / 3)), resistance.MomentX);
        Near(resistance.MomentX, resistance.MomentY);
        Assert.InRange(resistance.Axial, -1e-3, 1e-3);
    }
}
