using RcReport.Tests.Release;

namespace RcReport.Tests.Audit;

/// <summary>The member that a seed stands for. Every twentieth is a frame.</summary>
internal static class Generator
{
    public static IMemberInput Member(int seed)
    {
        var dice = new Dice(seed);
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

    private static Shape FrameBeam(Dice dice, double longestBay)
    {
        var h = Rounded(longestBay / dice.Between(10, 13), 50);
        return new(Math.Max(250, Rounded(h * dice.Between(50, 65) / 100, 50)), h);
    }

    private static double[] Lengths(Dice dice, int count, int leastDecimetres, int mostDecimetres) =>
        [.. Enumerable.Range(0, count).Select(_ => 100.0 * dice.Between(leastDecimetres, mostDecimetres))];
}
