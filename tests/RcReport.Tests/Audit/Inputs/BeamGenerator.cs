using RcReport.Tests.Release;

namespace RcReport.Tests.Audit;

/// <summary>A beam in the proportions of practice, with loads to suit its size.</summary>
internal sealed class BeamGenerator(Dice dice, Basis basis)
{
    private readonly List<double> spans = [];
    private readonly List<Support> supports = [];
    private readonly List<BeamLoad> loads = [];

    private bool IsSeismic => basis.System != FrameSystem.None;

    public BeamInput Beam()
    {
        var longest = 100.0 * dice.Between(35, 90);
        var shape = AnyShape(longest);
        if (!IsSeismic && dice.Chance(6))
        {
            LayCantilever(shape);
        }
        else
        {
            LaySpans(longest, shape);
        }

        AddLoads(shape, longest);
        var canSway = IsSeismic && !shape.HasFlange && supports[0].Restraint == Restraint.Fixed;
        var beam = new BeamInput(basis, shape, spans, supports, loads)
        {
            IsPerimeter = dice.Chance(15),
            Sway = canSway && dice.Chance(60) ? dice.Between(1, 8) : 0,
        };
        return dice.Chance(45) ? beam with { Steel = new GivenSteel(dice, beam).Keys() } : beam;
    }

    private Shape AnyShape(double longest)
    {
        var h = Math.Max(300, Generator.Rounded(longest / dice.Between(10, 14), 50));
        var bw = Math.Max(IsSeismic ? 250 : 200, Generator.Rounded(h * dice.Between(45, 70) / 100, 50));
        return dice.Chance(30) ? new(bw, h, bw + (100 * dice.Between(3, 9)), dice.Pick(100, 120, 150)) : new(bw, h);
    }

    private void LayCantilever(Shape shape)
    {
        spans.Add(Overhang(shape));
        supports.Add(AnySupport(Restraint.Fixed, hasWidth: dice.Chance(70)));
        supports.Insert(dice.Between(0, 1), new(Restraint.Free));
    }

    private void LaySpans(double longest, Shape shape)
    {
        var hasWidths = dice.Chance(IsSeismic ? 90 : 65);
        var count = dice.Pick(1, 1, 2, 2, 3, 4);
        supports.Add(AnySupport(EndRestraint(), hasWidths));
        for (var i = 1; i <= count; i++)
        {
            spans.Add(Generator.Rounded(longest * dice.Between(60, 100) / 100, 100));
            supports.Add(AnySupport(i == count ? EndRestraint() : Restraint.Pin, hasWidths));
        }

        if (count < 4 && dice.Chance(18))
        {
            supports[^1] = supports[^1] with { Restraint = Restraint.Pin };
            supports.Add(new(Restraint.Free));
            spans.Add(Overhang(shape));
        }

        if (spans.Count < 4 && dice.Chance(10))
        {
            supports[0] = supports[0] with { Restraint = Restraint.Pin };
            supports.Insert(0, new(Restraint.Free));
            spans.Insert(0, Overhang(shape));
        }
    }

    /// <summary>Over 2h clear, since a stub is a strut and a tie, which the auditor does not know.</summary>
    private double Overhang(Shape shape) => (2 * shape.H) + (100 * dice.Between(4, 10));

    private Restraint EndRestraint() => IsSeismic || dice.Chance(45) ? Restraint.Fixed : Restraint.Pin;

    private Support AnySupport(Restraint restraint, bool hasWidth)
    {
        var isColumn = IsSeismic || restraint == Restraint.Fixed;
        var width = 50 * (isColumn ? dice.Between(8, 14) : dice.Between(5, 10));
        return new(restraint, hasWidth ? width : 0);
    }

    private void AddLoads(Shape shape, double longest)
    {
        // The line load whose wL²/10 is a moment of 1 to 3 MPa on b·h².
        var stress = dice.Between(10, 30) / 10.0;
        var whole = 10 * stress * shape.Bw * shape.H * shape.H / (longest * longest) / 1.4;
        var liveShare = dice.Between(20, 60) / 100.0;
        var lateral = dice.Chance(12) ? whole * dice.Between(30, 110) / 100 : 0;
        var lateralCase = dice.Pick(LoadCase.W, LoadCase.E);
        var isTwisted = dice.Chance(15);
        for (var span = 0; span < spans.Count; span++)
        {
            Add(LoadCase.D, LoadForm.Uniform, span, whole * (1 - liveShare));
            Add(LoadCase.L, LoadForm.Uniform, span, whole * liveShare);
            Add(lateralCase, LoadForm.Uniform, span, lateral);
            for (var count = dice.Pick(0, 0, 0, 1, 1, 2); count > 0; count--)
            {
                var force = whole * spans[span] / 1000 * dice.Between(10, 40) / 100;
                Add(dice.Pick(LoadCase.D, LoadCase.L), LoadForm.Point, span, force);
            }

            if (isTwisted && dice.Chance(75))
            {
                AddTorque(shape, span);
            }
        }
    }

    private void AddTorque(Shape shape, int span)
    {
        var torque = shape.Bw * shape.Bw * shape.H * dice.Between(10, 60) / 100 / 1e6;
        var loadCase = dice.Pick(LoadCase.D, LoadCase.L);
        if (dice.Chance(60))
        {
            Add(loadCase, LoadForm.SpreadTorque, span, torque * 1000 / spans[span]);
        }
        else
        {
            Add(loadCase, LoadForm.PointTorque, span, torque);
        }
    }

    private void Add(LoadCase loadCase, LoadForm form, int span, double size)
    {
        var leftFace = supports[span].Width / 2;
        var clear = spans[span] - leftFace - (supports[span + 1].Width / 2);
        var at = Generator.Rounded(leftFace + (clear * dice.Between(8, 92) / 100), 50);
        if (size >= 0.1)
        {
            loads.Add(new(loadCase, form, span, Math.Round(size, 1), at));
        }
    }
}
