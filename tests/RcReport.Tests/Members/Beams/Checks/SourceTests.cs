namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>Where a rule has several clauses, or a value several origins, the sheet names the one that applies.</summary>
public class SourceTests
{
    private const string Bars = "section: 400x600, bars: { top: 5D20, bottom: 3D20 }, stirrups: 3D10-100";

    [Theory]
    [InlineData("", "", "2019 22.5.5.1")]
    [InlineData("shear: detailed,", "", "Table 22.5.5.1")]
    [InlineData("", "Nu: -50 kN", "22.5.7.1")]
    public void Concrete_shear(string keys, string axial, string clause) =>
        Assert.EndsWith(
            clause,
            Beam($"{Bars}, {keys} forces: {{ Mu: 50 kNm, Vu: 50 kN, {axial} }}").Step("shear.Vc").Source,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("SRPMK", "18.6.3.2", "18.6.5.1", "18.6.4.4", "18.6.4.6")]
    [InlineData("SRPMM", "18.4.2.2", "18.4.2.3", "18.4.2.4", "18.4.2.5")]
    public void Moment_frames(string system, string strength, string shear, string hoops, string stirrups)
    {
        var beam = Beam(
            $"{Bars}, seismic: {system}, forces: {{ clear_span: 6 m, wg: 10 kN/m, left: {{ Mu: -1 kNm }}, span: {{ Mu: 1 kNm }}, right: {{ Mu: -1 kNm }} }}"
        );
        string[] sources =
        [
            beam.Check("span1.frame.face_ratio").Source,
            beam.Step("span1.seismic.Ve").Source,
            beam.Check("support1.hoops.spacing").Source,
            beam.Check("span1.hoops.spacing").Source,
        ];
        Assert.Equal([strength, shear, hoops, stirrups], sources.Select(source => source.Split(' ')[^1]));
    }

    [Theory]
    [InlineData("bars: { bottom: 3D20 }, stirrups: 2D10-200", true, true, true)]
    [InlineData("bars: { bottom: D20 }, stirrups: D10", false, true, false)]
    [InlineData("bars: { bottom: 3D20 }, design: { stirrups: [D10] }", true, true, false)]
    public void What_the_program_chose_is_not_called_an_input(string keys, bool count, bool size, bool spacing)
    {
        var beam = Beam($"section: 300x600, {keys}, forces: {{ Mu: 100 kNm, Vu: 150 kN }}");
        bool IsInput(string id) => beam.Step(id).Source == "input";
        Assert.Equal(
            (count, size, spacing, spacing),
            (IsInput("bars.n"), IsInput("bars.db"), IsInput("shear.s"), IsInput("shear.legs"))
        );
    }
}
