using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Anchorage;
using RcReport.Engine.Codes.Materials;
using static RcReport.Engine.Working.Functions;

namespace RcReport.Tests.Codes;

/// <summary>The rules for slabs, tests of materials and anchorage, on each side of each bound.</summary>
public class EditionRuleTests
{
    private static Edition Of(string code) => Editions.Find(code)!;

    [Theory]
    [InlineData(Sni2019, 280, 0.002)]
    [InlineData(Sni2019, 420, 0.0018)]
    [InlineData(Sni2019, 504, 0.0015)]
    [InlineData(Sni2019, 550, 0.0014)]
    [InlineData(Sni2002, 400, 0.0018)]
    [InlineData(Sni2002, 480, 0.0015)]
    [InlineData(Aci19, 280, 0.0018)]
    public void Shrinkage_steel(string code, double fy, double ratio) =>
        Near(ratio, Of(code).Slabs.ShrinkageRatio(MPa(fy)).Value);

    [Theory]
    [InlineData(Sni2019, 60, 300)]
    [InlineData(Sni2019, 120, 450)]
    [InlineData(Sni1991, 60, 300)]
    [InlineData(Sni1991, 120, 500)]
    public void Shrinkage_spacing(string code, double h, double most) =>
        Near(most, Of(code).Slabs.ShrinkageSpacing(Mm(h)).Value);

    [Theory]
    [InlineData(36, 20)]
    [InlineData(40, 40)]
    public void Cover_of_a_joist(double db, double cover) => Near(cover, Of(Sni2019).Slabs.JoistCover(db).Value);

    [Theory]
    [InlineData(16, 40)]
    [InlineData(19, 50)]
    public void Cover_in_the_weather(double db, double cover) =>
        Near(cover, Of(Sni2019).Placing.MinimumCover(Exposure.Weather, db).Value);

    [Theory]
    [InlineData(Sni2019, 30, 30 - 9.32 + 3.5, 30 - 8.3)]
    [InlineData(Sni2019, 25, 25 - 9.32 + 3.5, 25 - 7)]
    [InlineData(Sni2019, 60, (60 - 9.32) / 0.9, 50)]
    [InlineData(Sni2002, 25, 25 - 9.32 + 3.5, 25 - 7)]
    [InlineData(Sni2002, 30, 30 - 9.32 + 3.5, 30 - 8.5)]
    [InlineData(Sni2002, 60, 60 - 9.32 + 3.5, 50)]
    public void The_strength_that_a_mean_supports(
        string code,
        double mean,
        double withDeviationOfFour,
        double withoutRecords
    )
    {
        Near(withDeviationOfFour, Of(code).Quality.SecondCriterion(MPa(mean), MPa(4)).Value);
        Near(withoutRecords, Of(code).Quality.StrengthWithoutRecords(MPa(mean)).Value);
    }

    [Theory]
    [InlineData(Sni2019, 30, 26.5)]
    [InlineData(Sni2019, 50, 45)]
    [InlineData(Sni2002, 50, 46.5)]
    public void The_lowest_test(string code, double fc, double lowest) =>
        Near(lowest, Of(code).Quality.LowestTest(MPa(fc)).Value);

    [Theory]
    [InlineData(Sni2019, 250, 300, 0, true)]
    [InlineData(Sni2019, 600, 1200, 100, true)]
    [InlineData(Sni2019, 610, 1400, 100, false)]
    [InlineData(Sni2019, 375, 300, 150, true)]
    [InlineData(Sni2019, 380, 300, 150, false)]
    [InlineData(Sni2002, 250, 300, 0, true)]
    [InlineData(Sni2002, 375, 300, 150, true)]
    [InlineData(Sni2002, 380, 300, 150, false)]
    public void Shallow_beams(string code, double h, double bw, double slab, bool isShallow) =>
        Assert.Equal(isShallow, Of(code).Shear.IsShallow(h, bw, slab));

    private static AnchoredBar Bar(double db, double fy, double fc, double lambda = 1) =>
        new(Mm(db), MPa(fy), MPa(fc), lambda, IsTopCast: false, IsWellSpaced: true);

    [Theory]
    [InlineData(Sni2019, 36, 400, 25, 1, 0.7 * 0.24 * 80 * 36)]
    [InlineData(Sni2019, 40, 400, 25, 1, 0.24 * 80 * 40)]
    [InlineData(Sni2019, 25, 400, 25, 0.75, 0.7 * 0.24 * 80 * 25 / 0.75)]
    [InlineData(Sni2019, 25, 240, 64, 1, 8 * 25)]
    [InlineData(Sni2002, 25, 500, 25, 0.75, 0.7 * 1.3 * 1.25 * 100 * 25 / 5)]
    [InlineData(Sni2002, 25, 240, 64, 1, 8 * 25)]
    [InlineData(Aci19, 36, 420, 49, 0.75, 60 * 1.6 * 216 / 23 / 0.75)]
    [InlineData(Aci19, 25, 240, 64, 1, 30 * 1.6 * 125 / 23)]
    [InlineData(Aci19, 49, 420, 49, 1, 60 * 1.6 * 1.25 * 343 / 23)]
    public void A_hook_inside_a_column(string code, double db, double fy, double fc, double lambda, double length) =>
        Near(length, Of(code).Anchorage.HookLength(Bar(db, fy, fc, lambda) with { IsConfined = true }).Value);

    [Theory]
    [InlineData(25, 400, 25, 0.75, 80 * 25 / 5.4 / 0.75)]
    [InlineData(25, 240, 64, 0.75, 250)]
    [InlineData(13, 240, 64, 0.75, 190)]
    [InlineData(25, 240, 64, 1, 200)]
    [InlineData(13, 240, 64, 1, 150)]
    public void A_hook_in_a_special_frame_s_joint(double db, double fy, double fc, double lambda, double length) =>
        Near(length, Of(Sni2019).Anchorage.JointHookLength(Bar(db, fy, fc, lambda)).Value);

    [Theory]
    [InlineData(Sni2019, 25, 25, 0.75, 0.24 * 80 * 25 / 0.75)]
    [InlineData(Sni2019, 25, 49, 1, 0.043 * 400 * 25)]
    [InlineData(Sni2019, 10, 49, 1, 200)]
    [InlineData(Sni2002, 25, 49, 1, 0.04 * 400 * 25)]
    [InlineData(Sni2002, 10, 49, 1, 200)]
    public void Development_in_compression(string code, double db, double fc, double lambda, double length) =>
        Near(length, Of(code).Anchorage.CompressionLength(Bar(db, 400, fc, lambda)).Value);
}
