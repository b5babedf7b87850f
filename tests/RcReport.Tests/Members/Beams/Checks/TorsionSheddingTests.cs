namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>Which members may drop their torque to the cracking torque.</summary>
public class TorsionSheddingTests
{
    private const string Twisted = "section: 350x600, concrete: 30, torsion: compatibility";

    [Theory]
    [InlineData(Sni2019)]
    [InlineData(Sni2013)]
    [InlineData(Sni2002)]
    [InlineData(Sni1991)]
    [InlineData(Aci19)]
    public void A_cantilever_carries_its_whole_torque(string code)
    {
        var keys =
            "spans: [2.5 m], supports: [{ type: fixed, width: 600 }, free], stirrups: 2D13-100, bars: { top: 5D22, bottom: 3D22, side: 4D16 }, loads: [{ case: D, torque: 50 kNm, at: 2.4 m }]";
        var beam = Beam($"{Twisted}, {keys}", code);
        var inEquilibrium = Beam($"section: 350x600, concrete: 30, {keys}", code);
        Near(inEquilibrium.Value("span1.torsion.At_s"), beam.Value("span1.torsion.At_s"));
        Assert.Contains("warnings.torsion_not_shed", beam.Warned());
    }

    [Theory]
    [InlineData("spans: [6 m]", "span1.", false)]
    [InlineData("spans: [6 m], supports: [fixed, fixed]", "span1.", true)]
    [InlineData("spans: [6 m, 3 m], supports: [pin, pin, free]", "span1.", false)]
    [InlineData("spans: [6 m, 6 m, 3 m], supports: [pin, pin, pin, free]", "span2.", true)]
    [InlineData("spans: [6 m, 6 m, 3 m], supports: [pin, pin, pin, free]", "span3.", false)]
    public void Only_an_indeterminate_span_sheds_torsion(string line, string span, bool sheds)
    {
        var beam = Beam($"{Twisted}, {line}, loads: [{{ case: D, torque: 12 kNm/m }}]");
        Near(1.4 * 12 * 3, beam.Value($"{span}torsion.Tu"));
        Assert.Equal(sheds, beam.Steps.Any(step => step.Id == $"{span}torsion.Tu_design"));
    }

    [Theory]
    [InlineData("determinate: true, ", false)]
    [InlineData("determinate: false, ", true)]
    [InlineData("", true)]
    public void Given_forces_shed_torsion_unless_they_are_determinate(string determinate, bool sheds)
    {
        var beam = Beam($"{Twisted}, {determinate}forces: {{ Mu: 100 kNm, Vu: 50 kN, Tu: 70 kNm }}");
        Assert.Equal(sheds, beam.Steps.Any(step => step.Id == "torsion.Tu_design"));
    }
}
