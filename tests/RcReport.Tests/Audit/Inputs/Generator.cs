using RcReport.Tests.Release;

namespace RcReport.Tests.Audit;

/// <summary>The member that a seed stands for. Every twentieth is a frame, and one past <see cref="FirstPlan"/> a real plan.</summary>
internal static class Generator
{
    public const int FirstPlan = 10_000_000;

    public static IMemberInput Member(int seed)
    {
        var dice = new Dice(seed);
        if (seed >= FirstPlan)
        {
            return Plan(dice);
        }
        return seed % 20 == 0 ? Frame(dice) : new BeamGenerator(dice, AnyBasis(dice, seismicPercent: 30)).Beam();
    }

    /// <summary>The nearest multiple of a step.</summary>
    public static double Rounded(double value, double step) => Math.Round(value / step) * step;

    private static Basis AnyBasis(Dice dice, int seismicPercent)
    {
        var edition = dice.Pick([.. Enum.GetValues<Edition>(), Edition.Sni2019]);
        var usualSteel = edition < Edition.Sni2013 ? 400 : 420;
        var fy = dice.Chance(85) ? usualSteel : dice.Pick(300, 520, 550);
        var basis = new Basis(edition, dice.Pick(21, 25, 25, 30, 30, 35, 45), fy, dice.Pick(280, usualSteel))
        {
            Cover = dice.Chance(85) ? 40 : dice.Pick(30, 45, 50, 50),
            OtherKeys = [.. DesignKeys(dice)],
        };
        var isSeismic = edition != Edition.Sk1991 && dice.Chance(seismicPercent);
        return isSeismic ? Seismic(dice, basis) : basis;
    }

    private static IEnumerable<string> DesignKeys(Dice dice)
    {
        if (dice.Chance(75))
        {
            yield return "deflection: { fragile: false }";
        }

        if (dice.Chance(25))
        {
            var bars = dice.Pick("D13, D16", "D16", "D16, D19", "D19, D22", "D22, D25");
            yield return $"design: {{ bars: [{bars}], stirrups: [{dice.Pick("D10", "D13", "D10, D13")}] }}";
        }
    }

    private static Basis Seismic(Dice dice, Basis basis)
    {
        var system = dice.Pick(
            FrameSystem.Ordinary,
            FrameSystem.Intermediate,
            FrameSystem.Special,
            FrameSystem.Special
        );
        if (basis.IsBefore2013 || dice.Chance(40))
        {
            return basis with { System = system };
        }

        var sds = system switch
        {
            FrameSystem.Ordinary => 0.25,
            FrameSystem.Intermediate => 0.45,
            _ => dice.Pick(0.6, 0.8, 1.0),
        };
        return basis with { System = system, Sds = sds, Rho = dice.Pick(1.0, 1.3) };
    }

    private static FrameInput Frame(Dice dice)
    {
        var basis = AnyBasis(dice, seismicPercent: 75);
        var isPlane = dice.Chance(60);
        var baysX = Lengths(dice, dice.Between(1, isPlane ? 4 : 3), 45, 80);
        var baysY = Lengths(dice, isPlane ? 0 : dice.Between(1, 2), 45, 70);
        var storeys = Lengths(dice, dice.Between(1, isPlane ? 3 : 2), 32, 42);
        var columnCount = (baysX.Length + 1) * (baysY.Length + 1);
        var isSeismic = basis.System != FrameSystem.None;
        return new(basis, baysX, baysY, storeys)
        {
            ColumnX = 50 * dice.Between(9, 14),
            ColumnY = 50 * dice.Between(9, 14),
            BeamX = FrameBeam(dice, baysX.Max()),
            BeamY = FrameBeam(dice, baysY.DefaultIfEmpty(baysX[0]).Max()),
            IsBasePinned = dice.Chance(15),
            Slab = isPlane ? 0 : dice.Pick(130, 150),
            Wall = isPlane ? dice.Between(8, 30) : dice.Between(2, 10),
            Finishes = dice.Pick(1, 1.5, 2),
            Live = isPlane ? dice.Between(4, 18) : dice.Pick(2, 2.5, 4, 5),
            LateralCase = isSeismic ? LoadCase.E : dice.Pick(LoadCase.W, LoadCase.E),
            StoreyForce = isSeismic || dice.Chance(60) ? columnCount * dice.Between(5, 35) : 0,
        };
    }

    /// <summary>A column is left out away from line A, which the cantilevers need, and away from the corners.</summary>
    private static PlanInput Plan(Dice dice)
    {
        var box = BoxOfPlan(dice);
        var lastI = box.BaysX.Count;
        var missing = new GridPoint(dice.Between(0, lastI - 1), 1);
        var lacksColumn = dice.Chance(40);
        var depth = lacksColumn ? 1.5 : 1;
        var firstBay = box.BaysY[0];
        return new(
            box with
            {
                BeamX = FrameBeam(dice, depth * box.BaysX.Max()),
                BeamY = FrameBeam(dice, depth * box.BaysY.Max()),
            }
        )
        {
            MissingColumn = lacksColumn ? missing : null,
            StepsBack = box.Storeys.Count > 1 && dice.Chance(50),
            TopReduction = dice.Pick(0, 50),
            LargerColumn = dice.Chance(40) ? new GridPoint(dice.Between(0, lastI), 0) : null,
            SecondaryBays = dice.Between(0, lastI),
            SecondaryAt = dice.Pick<double[]>([firstBay / 2], [1500], [1500, firstBay - 1500]),
            SmallBeam = new(dice.Pick(200, 250), dice.Pick(350, 400)),
            Cantilever = dice.Pick(0, 900, 1200, 1500, 2000),
        };
    }

    private static FrameInput BoxOfPlan(Dice dice)
    {
        var basis = AnyBasis(dice, seismicPercent: 75);
        var isSeismic = basis.System != FrameSystem.None;
        var baysX = Lengths(dice, dice.Between(2, 3), 45, 55);
        return new(basis, baysX, Lengths(dice, 2, 45, 55), Lengths(dice, dice.Between(1, 2), 32, 42))
        {
            ColumnX = 50 * dice.Between(10, 13),
            ColumnY = 50 * dice.Between(10, 13),
            BeamX = new(0, 0),
            BeamY = new(0, 0),
            Slab = dice.Pick(130, 150),
            Wall = dice.Between(2, 10),
            Finishes = dice.Pick(1, 1.5, 2),
            Live = dice.Pick(2, 2.5, 4, 5),
            LateralCase = isSeismic ? LoadCase.E : dice.Pick(LoadCase.W, LoadCase.E),
            StoreyForce = isSeismic || dice.Chance(60) ? 3 * (baysX.Length + 1) * dice.Between(5, 30) : 0,
        };
    }

    private static Shape FrameBeam(Dice dice, double longestBay)
    {
        var h = Rounded(longestBay / dice.Between(10, 13), 50);
        return new(Math.Max(250, Rounded(h * dice.Between(50, 65) / 100, 50)), h);
    }

    private static double[] Lengths(Dice dice, int count, int leastDecimetres, int mostDecimetres) =>
        [.. Enumerable.Range(0, count).Select(_ => 100.0 * dice.Between(leastDecimetres, mostDecimetres))];
}
