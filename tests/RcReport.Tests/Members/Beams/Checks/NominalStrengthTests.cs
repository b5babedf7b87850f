namespace RcReport.Tests.Members.Beams.Checks;

/// <summary>Each way of working out Mn, against a sum over thin strips. Sections are 600 deep, with f'c = 25 and fy = 400.</summary>
public class NominalStrengthTests
{
    private const string Tee = "{ type: tee, bw: 300, h: 600, bf: 600, hf: 80 }";
    private const string Taper = "{ type: trapezoid, b_top: 450, b_bottom: 300, h: 600 }";
    private const string Rectangle = "300x600";

    [Theory]
    [InlineData(Rectangle, 0, 7000, 1, 0)]
    [InlineData(Rectangle, 1500, 2000, 1, 0)]
    [InlineData(Rectangle, 1500, 5000, 1, 0)]
    [InlineData(Rectangle, 800, 8000, 1, 0)]
    [InlineData(Tee, 0, 2000, 1, 0)]
    [InlineData(Tee, 0, 4000, 1, 0)]
    [InlineData(Tee, 0, 9000, 1, 0)]
    [InlineData(Tee, 800, 5000, 1, 0)]
    [InlineData(Tee, 800, 5000, 1, 180)]
    [InlineData(Tee, 2000, 800, -1, 180)]
    [InlineData(Taper, 0, 3000, 1, 0)]
    [InlineData(Taper, 3000, 800, -1, 90)]
    public void The_sheet_agrees_with_the_strips(string section, int top, int bottom, int sign, int tension)
    {
        var upper = top > 0 ? $"top: {{ area: {top} mm2, depth: 60 }}," : "";
        var axial = tension > 0 ? $", Nu: -{tension} kN" : "";
        var beam = Beam(
            $"section: {section}, bars: {{ {upper} bottom: {{ area: {bottom} mm2, depth: 540 }} }}, forces: {{ Mu: {sign * 200} kNm{axial} }}"
        );
        double Width(double y) =>
            (section, sign > 0 ? y : 600 - y) switch
            {
                (Tee, < 80) => 600,
                (Taper, var fromTop) => 450 - (fromTop / 4),
                _ => 300,
            };
        var (c, concrete, mn) = Strips(
            Width,
            sign > 0 ? [(60, top), (540, bottom)] : [(60, bottom), (540, top)],
            tension * 1000 / 0.9
        );

        Near(c, beam.Value("flexure.c"), what: "c");
        Near(mn / 1e6, beam.Value("flexure.Mn"), what: "Mn");
        if (top > 0 || section == Taper)
        {
            Near(concrete / 1000, beam.Value("flexure.Cc"), what: "Cc");
            Near(concrete / 1000, beam.Value("flexure.SigmaF"), what: "ΣF");
        }
    }

    // Yielding bars would need c = (3600 − 510)/5.41875 = 570.2 mm, which is below them.
    [Fact]
    public void An_over_reinforced_tee_shows_the_trial_that_failed()
    {
        var beam = Beam(
            $"section: {Tee}, bars: {{ bottom: {{ area: 9000 mm2, depth: 540 }} }}, forces: {{ Mu: 200 kNm }}"
        );
        Near(3600 / 12.75, beam.Value("flexure.a_flange"));
        Near(570.24, beam.Value("flexure.c_trial"));
        Near(0.003 * (540 - 570.24) / 570.24, beam.Value("flexure.eps_trial"));
    }

    [Fact]
    public void Compression_layers_are_stacked_inward() =>
        Near(
            40 + 10 + 20 + 25 + 8,
            Beam(
                "section: 300x600, bars: { top: [3D20, 2D16], bottom: 4D25 }, stirrups: 2D10-200, forces: { Mu: 200 kNm }"
            )
                .Steps.Where(step => step.Id.StartsWith("flexure.d", StringComparison.Ordinal))
                .Select(step => step.Value)
                .Order()
                .ElementAt(1)
        );

    /// <summary>Depths run from the compressed face. Returns c, the block's force in N, and Mn in Nmm about the gross centroid.</summary>
    private static (double C, double Concrete, double Mn) Strips(
        Func<double, double> width,
        (double Depth, double Area)[] bars,
        double tension
    )
    {
        const double Thickness = 0.25,
            Stress = 0.85 * 25;
        var strips = Enumerable
            .Range(0, 2400)
            .Select(i => (i + 0.5) * Thickness)
            .Select(y => (Depth: y, Area: width(y) * Thickness))
            .ToList();
        IEnumerable<(double Depth, double Push)> Block(double c) =>
            strips.Select(strip =>
                (strip.Depth, Stress * strip.Area * Math.Clamp(0.5 + (((0.85 * c) - strip.Depth) / Thickness), 0, 1))
            );
        IEnumerable<(double Depth, double Push)> Forces(double c) =>
            Block(c)
                .Concat(
                    bars.Select(bar =>
                        (
                            bar.Depth,
                            bar.Area
                                * (
                                    Math.Clamp(600 * (c - bar.Depth) / c, -400, 400)
                                    - (bar.Depth < 0.85 * c ? Stress : 0)
                                )
                        )
                    )
                );

        var (low, high) = (1.0, 600.0);
        while (high - low > 1e-4)
        {
            var middle = (low + high) / 2;
            (low, high) = Forces(middle).Sum(force => force.Push) + tension > 0 ? (low, middle) : (middle, high);
        }

        var centroid = strips.Sum(strip => strip.Area * strip.Depth) / strips.Sum(strip => strip.Area);
        return (
            low,
            Block(low).Sum(force => force.Push),
            Forces(low).Sum(force => force.Push * (centroid - force.Depth))
        );
    }
}
