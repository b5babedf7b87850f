namespace RcReport.Tests.Audit;

/// <summary>Lengths of chapter 25 and its forerunners, for uncoated deformed bars in concrete of normal weight.</summary>
internal sealed class Development(Basis basis, Shape shape)
{
    private double RootFc => Math.Min(basis.RootFc, 8.3);

    /// <summary>The lesser of the simplified and the general length, with the best of these stirrups. Not yet 300 at least.</summary>
    public double Straight(Row row, IEnumerable<Row> stirrups)
    {
        var isTopBar = shape.H - row.Depth - (row.Db / 2) > 300;
        if (basis.Edition == Edition.Sk1991)
        {
            var basic = Math.Max(0.02 * row.BarArea * basis.Fy / basis.RootFc, 0.06 * row.Db * basis.Fy);
            return basic * (isTopBar ? 1.4 : 1) * Math.Max(1, 2 - (400 / basis.Fy));
        }

        var grade = basis.Edition == Edition.Aci2019 && basis.Fy > 420 ? 1.15 : 1;
        var plain = basis.Fy * row.Db / RootFc * (isTopBar ? 1.3 : 1) * grade;
        return plain * Math.Min(SimplifiedFactor(row), GeneralFactor(row, stirrups));
    }

    /// <summary>A standard hook. In a support it has the credit for side cover; the bar list shows no ties there.</summary>
    public double Hooked(Row row, bool isInSupport)
    {
        var coverFactor = isInSupport ? 0.7 : 1;
        var length = basis.Edition switch
        {
            _ when basis.IsSpecial && isInSupport => basis.Fy * row.Db / (5.4 * basis.RootFc),
            Edition.Aci2019 => HookedByAci2019(row, isInSupport),
            Edition.Sni2013 or Edition.Sni2019 => 0.24 * basis.Fy * row.Db / RootFc * coverFactor,
            _ => 0.25 * basis.Fy * row.Db / RootFc * coverFactor,
        };
        return Math.Max(length, Math.Max(8 * row.Db, 150));
    }

    public double CompressionLap(double db) => Math.Max(300, db * Math.Max(0.07 * basis.Fy, (0.13 * basis.Fy) - 24));

    private double HookedByAci2019(Row row, bool isInSupport)
    {
        var confinement = Pitch(row) >= 6 * row.Db ? 1 : 1.6;
        var location = isInSupport ? 1 : 1.25;
        var strength = Math.Min(1, (basis.Fc / 105) + 0.6);
        return basis.Fy * confinement * location * strength * Math.Pow(row.Db, 1.5) / (23 * RootFc);
    }

    private double SimplifiedFactor(Row row)
    {
        var isRoomy = Pitch(row) >= 2 * row.Db && CoverToCentre(row) >= 1.5 * row.Db;
        var isSmall = row.Db <= 19;
        if (isRoomy)
        {
            return isSmall ? 1 / 2.1 : 1 / 1.7;
        }

        return isSmall ? 1 / 1.4 : 0.9;
    }

    private double GeneralFactor(Row row, IEnumerable<Row> stirrups)
    {
        var perLength = stirrups.Select(run => run.AreaPerLength).DefaultIfEmpty(0).Max();
        var ktr = (basis.IsBefore2013 ? basis.Fyt / 10 : 40) * perLength / row.Count;
        var cb = Math.Min(CoverToCentre(row), Pitch(row) / 2);
        return (row.Db <= 19 ? 0.8 : 1) * 0.9 / Math.Min(2.5, (cb + ktr) / row.Db);
    }

    private double CoverToCentre(Row row)
    {
        var width = row.Depth + (row.Db / 2) <= shape.Hf ? Math.Max(shape.Bf, shape.Bw) : shape.Bw;
        var toSide = (width / 2) - row.Across.Max(Math.Abs);
        var toFace = Math.Min(row.Depth, shape.H - row.Depth);
        return toSide > 0 ? Math.Min(toSide, toFace) : toFace;
    }

    /// <summary>Between the centres of the bars that are developed together.</summary>
    private static double Pitch(Row row) =>
        row.Across.Zip(row.Across.Skip(1), (left, right) => right - left).DefaultIfEmpty(double.MaxValue).Min();
}
