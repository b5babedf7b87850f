namespace RcReport.Tests.Audit;

/// <summary>The auditor's own forces and strength, against hand calculations and statics.</summary>
public class SolverTests
{
    private static readonly Basis Materials = new(Edition.Sni2019, 25, 400, 400);

    /// <summary>
    /// wD = 1.2 × (10 + 3.6) = 16.32 and wL = 16 kN/m on two spans of 6 m. The support has 32.32 × 36/8 = 145.44 kNm.
    /// With live load on one span it has 109.44, which leaves 145.44 − 54.72 = 90.72 kNm at midspan.
    /// </summary>
    [Fact]
    public void Live_load_stands_where_it_is_worst()
    {
        var pin = new Support(Restraint.Pin);
        BeamLoad[] loads =
        [
            new(LoadCase.D, LoadForm.Uniform, 0, 10),
            new(LoadCase.D, LoadForm.Uniform, 1, 10),
            new(LoadCase.L, LoadForm.Uniform, 0, 10),
            new(LoadCase.L, LoadForm.Uniform, 1, 10),
        ];

        var span = new BeamInput(Materials, new(300, 500), [6000, 6000], [pin, pin, pin], loads).Analyse()[0].Spans[0];

        Near(145.44e6, span.At(6000).Hogging, 1e-9);
        Near(90.72e6, span.At(3000).Sagging, 1e-9);
        Near(0.625 * 32.32 * 6000, span.At(6000).Shear, 1e-9);
    }

    [Fact]
    public void Every_pin_and_free_end_of_a_generated_beam_is_in_equilibrium()
    {
        var beams = Enumerable.Range(1, 300).Select(Generator.Member).OfType<BeamInput>();
        foreach (var spans in beams.Select(beam => beam.Analyse()[0].Spans))
        {
            for (var i = 0; i < spans[0].Diagrams.Count; i++)
            {
                var before = default(Effect);
                foreach (var span in spans)
                {
                    AssertBalanced(span.Left, before, span.Diagrams[i].At(0));
                    before = span.Diagrams[i].At(span.End - span.Start);
                }

                AssertBalanced(spans[^1].Right, before, default);
            }
        }
    }

    /// <summary>A pinned portal has Hh/2 = 30 × 4/2 = 60 kNm at each knee.</summary>
    [Fact]
    public void A_portal_carries_its_storey_force()
    {
        var frame = Frame([6000], []) with { IsBasePinned = true, StoreyForce = 30 };

        var sway = frame.Analyse()[0].Spans[0].Diagrams.Single(diagram => diagram.Case == LoadCase.E);

        Near(60e6, sway.At(0).Moment, 1e-6);
        Near(-60e6, sway.At(6000).Moment, 1e-6);
    }

    /// <summary>Either set of strips covers the whole floor: 3 kN/m² on 10 by 5 m.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void The_beams_of_a_frame_carry_its_whole_floor(int axis)
    {
        var frame = Frame([4000, 6000], [5000]) with { Slab = 120, Live = 3 };

        var carried =
            from span in frame.Analyse().SelectMany(line => line.Spans)
            from diagram in span.Diagrams
            where diagram.Case == LoadCase.L && diagram.Group == axis
            select diagram.At(0).Shear - diagram.At(span.End - span.Start).Shear;

        Near(150e3, carried.Sum(), 1e-9);
    }

    /// <summary>a = 1500 × 400/(0.85 × 25 × 300) = 94.12 mm, so Mn = 600 kN × (540 − 47.06) = 295.76 kNm.</summary>
    [Fact]
    public void A_rectangle_has_the_strength_of_the_closed_form()
    {
        var strength = new Section(Materials, new(300, 600), Face.Bottom).Solve([new(540, 1500, 400)], 400);

        Near(0.9 * 295.76e6, strength.PhiMn, 1e-4);
    }

    private static FrameInput Frame(double[] baysX, double[] baysY) =>
        new(Materials, baysX, baysY, [4000])
        {
            ColumnX = 400,
            ColumnY = 400,
            BeamX = new(300, 500),
            BeamY = new(300, 500),
        };

    private static void AssertBalanced(Support support, Effect before, Effect after)
    {
        if (support.Restraint != Restraint.Fixed)
        {
            Assert.Equal(before.Moment, after.Moment, tolerance: 1);
        }

        if (support.Restraint == Restraint.Free)
        {
            Assert.Equal(before.Shear, after.Shear, tolerance: 1e-3);
            Assert.Equal(before.Torque, after.Torque, tolerance: 1);
        }
    }
}
