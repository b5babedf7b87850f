using RcReport.Engine.Analysis;

namespace RcReport.Tests.Analysis;

public class SpaceFrameTests
{
    private static readonly Rigidity Slender = new(1e15, 2e13, 2e13, 5e12);

    /// <summary>Logan, A First Course in the Finite Element Method, example 5.8, in kip and inch.</summary>
    internal static (string Name, string Unit, double Printed, double Ours)[] Logan()
    {
        var rigidity = new Rigidity(30000 * 10, 30000 * 100, 30000 * 100, 10000 * 50);
        Joint[] joints =
        [
            new(0, 0, 0),
            new(-100, 0, 0, Motions.All),
            new(0, -100, 0, Motions.All),
            new(0, 0, -100, Motions.All),
        ];
        var solution = Solve(
            new(joints, [new(1, 0, rigidity), new(2, 0, rigidity), new(3, 0, rigidity)], default),
            new JointLoad(0, Motions.Y, -50),
            new JointLoad(0, Motions.AboutX, -1000)
        );
        return
        [
            ("d_y", "in", -0.013995, solution.Of(0, Motions.Y)),
            ("d_z", "in", -0.0023519, solution.Of(0, Motions.Z)),
            ("phi_x", "rad", -0.0039961, solution.Of(0, Motions.AboutX)),
        ];
    }

    [Fact]
    public void Logan_space_frame() => Assert.All(Logan(), value => Assert.Equal(1, value.Ours / value.Printed, 4e-5));

    /// <summary>With k = (Ib/L)/(Ic/h) = 2/3: wL²/(6(k + 2)) at the knees, half that at the feet; a sway load H puts Hh/2 × 3k/(6k + 1) at the knees.</summary>
    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    [InlineData(0.6, 0.8)]
    public void Portal_by_slope_deflection_in_any_direction(double cos, double sin)
    {
        Joint[] joints =
        [
            new(0, 0, 0, Motions.All),
            new(0, 0, 4000),
            new(6000 * cos, 6000 * sin, 4000),
            new(6000 * cos, 6000 * sin, 0, Motions.All),
        ];
        var frame = new SpaceFrame(joints, [new(0, 1, Slender), new(1, 2, Slender), new(3, 2, Slender)], default);
        var gravity = new LoadSet { OnStruts = { new(1, LoadShape.Line(6000, 0), 20) } };
        var solution = frame.Solve([gravity]).Single();
        Near(-45e6, solution.Forces[1].Start, 1e-5);
        Near(22.5e6, double.Hypot(solution.Forces[0].Start, solution.Forces[0].WeakStart), 1e-5);
        Near(120e3, frame.Reaction(solution, Motions.Z), 1e-9);
        Near(
            8e6,
            Solve(frame, new JointLoad(1, Motions.X, 10e3 * cos), new JointLoad(1, Motions.Y, 10e3 * sin))
                .Forces[1]
                .Start,
            1e-5
        );
    }

    /// <summary>Equal deflections share P as the inverse cubes of the spans: the 4 m beam takes 27/35 against a 6 m one.</summary>
    [Fact]
    public void Crossed_beams()
    {
        const Motions Pin = Motions.X | Motions.Y | Motions.Z;
        Joint[] joints =
        [
            new(0, 0, 0),
            new(-2000, 0, 0, Pin),
            new(2000, 0, 0, Pin),
            new(0, -3000, 0, Pin),
            new(0, 3000, 0, Pin),
        ];
        var solution = Solve(
            new(joints, [.. Enumerable.Range(1, 4).Select(end => new Strut(end, 0, Slender))], default),
            new JointLoad(0, Motions.Z, -35e3)
        );
        Near(27e3 * 4000 / 4, solution.Forces[0].End, 1e-9);
        Near(8e3 * 6000 / 4, solution.Forces[2].End, 1e-9);
        Near(-27e3 * Math.Pow(4000, 3) / (48 * Slender.EIy), solution.Of(0, Motions.Z), 1e-9);
    }

    /// <summary>Δ = P(a³ + b³)/(3EI) + P·b²·a/(GJ).</summary>
    [Fact]
    public void Bent_cantilever_in_torsion()
    {
        var solution = Solve(
            new(
                [new(0, 0, 0, Motions.All), new(3000, 0, 0), new(3000, 2000, 0)],
                [new(0, 1, Slender), new(1, 2, Slender)],
                default
            ),
            new JointLoad(2, Motions.Z, -10e3)
        );
        Near(-((10e3 * 35e9 / (3 * Slender.EIy)) + (10e3 * 4e6 * 3000 / Slender.GJ)), solution.Of(2, Motions.Z), 1e-7);
        Near(20e6, Math.Abs(solution.Forces[0].Torque), 1e-7);
    }

    /// <summary>Fixed-end moments from the tables: 5wL²/96 for a triangle, and Pab²/L² for a point load.</summary>
    [Fact]
    public void Fixed_end_moments()
    {
        Near(-5 * 36e6 / 96, LoadShape.Line(6000, 3000).FixedLeft, 1e-9);
        Near(-2000 * 16e6 / 36e6, LoadShape.Point(6000, 2000).FixedLeft, 1e-9);
    }

    private static SpaceSolution Solve(SpaceFrame frame, params JointLoad[] loads)
    {
        var set = new LoadSet();
        set.OnJoints.AddRange(loads);
        return frame.Solve([set]).Single();
    }
}
