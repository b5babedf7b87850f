using RcReport.Engine.Analysis;
using RcReport.Engine.Numerics;

namespace RcReport.Tests.Analysis;

/// <summary>Shear buildings: four columns whose ends cannot turn about a horizontal axis, so each has the stiffness 12EI/h³.</summary>
public class RigidFloorTests
{
    private const double Height = 3000;
    private const double EI = 2.25e13;
    private const double ColumnStiffness = 12 * EI / (Height * Height * Height);
    private const double Weight = 400e3;
    private const double Mass = Weight / 9806.65;

    private static readonly Point[] Oblong = [new(0, 0), new(8000, 0), new(0, 6000), new(8000, 6000)];

    /// <summary>With n equal storeys, ω = 2·√(k/m)·sin((2j − 1)π/(4n + 2)), and the shape is sin((2j − 1)π·i/(2n + 1)).</summary>
    [Theory]
    [InlineData(1, true)]
    [InlineData(5, true)]
    [InlineData(3, false)]
    public void Periods_and_participation_of_a_shear_building(int storeys, bool isRigid)
    {
        var frame = Building(storeys, isRigid);
        var floors = Enumerable.Range(1, storeys).Select(level => FloorAt(level, new(4000, 3000))).ToList();
        var modes = Vibration.Modes(frame, floors, [Motions.X, Motions.Y, Motions.AboutZ]);

        // The two directions have the same periods, and still no mode mixes them.
        var alongX = modes.FindAll(mode => mode.Participation[Motions.X] > 1e-9);
        Assert.Equal(storeys, alongX.Count);
        foreach (var (j, mode) in alongX.Index())
        {
            var angle = ((2 * j) + 1) * Math.PI / ((2 * storeys) + 1);
            var frequency = 2 * Math.Sqrt(4 * ColumnStiffness / Mass) * Math.Sin(angle / 2);
            var shape = Enumerable.Range(1, storeys).Select(i => Math.Sin(angle * i)).ToList();
            Assert.Equal(2 * Math.PI / frequency, mode.Period, 1e-7);
            Assert.Equal(
                Math.Pow(shape.Sum(), 2) / shape.Sum(x => x * x) / storeys,
                mode.Participation[Motions.X],
                1e-7
            );
        }
    }

    /// <summary>Chopra's one-way eccentric storey: λ = (ω/ωy)² solves λ² − (1 + (e/r)² + Ω²)λ + Ω² = 0, with Ω² = Kθ/(K·r²) about the centre of stiffness.</summary>
    [Fact]
    public void An_eccentric_mass_couples_sway_and_turn()
    {
        const double Eccentricity = 1200;
        var floor = FloorAt(1, new(4000 + Eccentricity, 3000));
        var modes = Vibration.Modes(Building(1, isRigid: true), [floor], [Motions.X, Motions.Y, Motions.AboutZ]);

        var radiusSquared = floor.Inertia / Weight;
        var omegaSquared = 5000.0 * 5000 / radiusSquared;
        var half = (1 + (Eccentricity * Eccentricity / radiusSquared) + omegaSquared) / 2;
        var root = Math.Sqrt((half * half) - omegaSquared);
        var uncoupled = 2 * Math.PI * Math.Sqrt(Mass / (4 * ColumnStiffness));
        Assert.Equal(uncoupled / Math.Sqrt(half - root), modes[0].Period, 1e-7);
        Assert.Equal(uncoupled, modes[1].Period, 1e-7);
        Assert.Equal(uncoupled / Math.Sqrt(half + root), modes[2].Period, 1e-7);
        Assert.Equal(1, modes.Sum(mode => mode.Participation[Motions.Y]), 1e-9);
    }

    /// <summary>100 kN along Y on the line x = 8 m twists by 400 kNm. Each column takes V/4 ± T·x/Σr², with Σr² = 100 m²: 25 ± 16 kN, and 12 kN across.</summary>
    [Fact]
    public void A_rigid_floor_shares_a_twist_by_distance()
    {
        var frame = Building(1, isRigid: true);
        var solution = frame.Solve([LoadSet.Of([new(7, Motions.Y, 100e3)])]).Single();
        double Shear(int joint, Motions motion) => ColumnStiffness * solution.Of(joint, motion);

        Assert.Equal(9e3, Shear(4, Motions.Y), 1e-3);
        Assert.Equal(41e3, Shear(5, Motions.Y), 1e-3);
        Assert.Equal(12e3, Shear(5, Motions.X), 1e-3);
        Assert.Equal(-12e3, Shear(6, Motions.X), 1e-3);
        Assert.Equal(-100e3, frame.Reaction(solution, Motions.Y), 1e-3);
    }

    private static FloorMass FloorAt(int level, Point centre)
    {
        var joints = Oblong.Select((at, i) => new JointWeight((4 * level) + i, at, Weight / 4)).ToList();
        return new FloorMass(joints, centre, Weight * ((8000.0 * 8000) + (6000.0 * 6000)) / 12);
    }

    private static SpaceFrame Building(int storeys, bool isRigid)
    {
        const Motions Level = Motions.Z | Motions.AboutX | Motions.AboutY;
        var levels = Enumerable.Range(0, storeys + 1);
        var joints = levels.SelectMany(k =>
            Oblong.Select(at => new Joint(at.X, at.Y, k * Height, k == 0 ? Motions.All : Level))
        );

        // Without rigid floors, each column needs some stiffness of its own against twisting.
        var column = new Rigidity(1e10, EI, EI, GJ: isRigid ? 0 : 1e9);
        var struts = Enumerable.Range(0, 4 * storeys).Select(foot => new Strut(foot, foot + 4, column));
        var floors = levels.Skip(1).Select(k => new RigidFloor([.. Enumerable.Range(4 * k, 4)]));
        return new SpaceFrame([.. joints], [.. struts], default, isRigid ? [.. floors] : null);
    }
}
