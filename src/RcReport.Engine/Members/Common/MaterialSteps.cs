using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Concrete;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>A beam's concrete and steel, recorded once and used by every later step.</summary>
internal sealed class MaterialSteps
{
    public const double UsualSteelModulus = 200_000;

    private const double UsualUnitWeight = 24e-6;
    private const double UsualAggregate = 19;
    private const double UsualCover = 40;
    private const double JoistCover = 20;
    private const double PlainYieldCap = 280;

    private readonly Edition code;
    private readonly Step? plainYield;
    private readonly Step? deformedStirrupYield;
    private readonly Step? plainStirrupYield;

    /// <param name="book">Takes the steps.</param>
    /// <param name="beam">Gives the materials.</param>
    /// <param name="use">Says which values are needed.</param>
    public MaterialSteps(Worksheet book, MemberBasis beam, MaterialUse use)
    {
        code = beam.Code;
        var (given, concrete) = (beam.Concrete, book.Open("concrete"));
        Fc =
            given.Test is { } test ? FromTest(concrete, test, given.TakesMean)
            : given.IsKGrade
                ? concrete.Step(
                    "fc",
                    Empirical(0.083 * concrete.Given("K", given.Strength, Unit.None), Unit.MPa),
                    Source.Practice
                )
            : concrete.Given("fc", given.Strength, Unit.MPa);
        Density = given.Density is { } density ? concrete.Given("wc", density, Unit.KgPerM3) : null;
        UnitWeight = use.IsWeighed
            ? concrete.GivenOr("gamma_c", given.UnitWeight, UsualUnitWeight, Unit.KNPerM3)
            : null;
        Aggregate = concrete.GivenOr("d_agg", given.Aggregate, UsualAggregate, Unit.Mm);
        Cover = concrete.GivenOr("cover", beam.Cover, use.IsJoist ? JoistCover : UsualCover, Unit.Mm, "c_s");
        Crossing = use.Crossing > 0 ? concrete.Chosen("crossing", use.Crossing, Unit.Mm, "dx") : 0;
        Lambda = LightweightFactor(concrete, given);
        Ec = given.Modulus is { } modulus ? concrete.Given("Ec", modulus, Unit.MPa) : Modulus(concrete);
        Fr = given.RuptureModulus is { } rupture
            ? concrete.Given("fr", rupture, Unit.MPa)
            : concrete.Step(
                "fr",
                code.Materials.RuptureModulus(Fc, Lambda),
                code.Cite(MaterialRules.RuptureModulusClause)
            );
        Beta1 = concrete.Step("beta1", code.Materials.Beta1(Fc), code.Cite(MaterialRules.Beta1Clause));

        var steel = book.Open("steel");
        Fy = steel.Given("fy", beam.Steel.Yield, Unit.MPa);
        Es = beam.Steel.Modulus is { } es
            ? steel.Given("Es", es, Unit.MPa)
            : steel.Step("Es", MPa(UsualSteelModulus), code.Cite(MaterialRules.SteelModulusClause));
        var stirrups = use.StirrupSizes.ToList();
        var hasPlainBars = use.HasPlainBars;
        if (hasPlainBars || (beam.Steel.StirrupYield is null && stirrups.Exists(size => size.IsPlain)))
        {
            plainYield = steel.GivenOr("fy_plain", beam.Steel.PlainYield, Math.Min(Fy.Value, PlainYieldCap), Unit.MPa);
        }

        if (beam.Steel.StirrupYield is { } fyt)
        {
            deformedStirrupYield = plainStirrupYield =
                fyt.Value <= code.Materials.MaximumStirrupYield.Value
                    ? steel.Given("fyt", fyt, Unit.MPa)
                    : CappedForStirrups(steel, "fyt", steel.Given("fyt_given", fyt, Unit.MPa));
        }
        else
        {
            deformedStirrupYield = stirrups.Exists(size => !size.IsPlain) ? CappedForStirrups(steel, "fyt", Fy) : null;
            plainStirrupYield = stirrups.Exists(size => size.IsPlain)
                ? CappedForStirrups(steel, deformedStirrupYield is null ? "fyt" : "fyt_plain", plainYield!)
                : null;
        }

        ModularRatio =
            !use.NeedsModularRatio ? null
            : given.ModularRatio is { } n ? steel.Given("n", n, Unit.None)
            : steel.Step("n", Es / Ec, Source.Elasticity);
    }

    public Step Fc { get; }

    public Step? Density { get; }

    /// <summary>Null where no self-weight is counted.</summary>
    public Step? UnitWeight { get; }

    public Step Aggregate { get; }

    /// <summary>Clear, to the stirrup.</summary>
    public Step Cover { get; }

    /// <summary>The diameter of crossing bars outside the main ones; a bare zero where there are none.</summary>
    public Expr Crossing { get; }

    /// <summary>A bare 1 for normal-weight concrete, so that it drops out of formulas.</summary>
    public Expr Lambda { get; }

    public Step Ec { get; }

    public Step Fr { get; }

    public Step Beta1 { get; }

    public Step Fy { get; }

    public Step Es { get; }

    /// <summary>Null where no deflection is calculated.</summary>
    public Step? ModularRatio { get; }

    /// <summary>The strength of stirrups whose kind is not settled, for saying how many a beam without any would need.</summary>
    public Expr AnyStirrupYield =>
        deformedStirrupYield ?? plainStirrupYield ?? Min(Fy, code.Materials.MaximumStirrupYield);

    public Step YieldOf(BarSize size) => size.IsPlain ? plainYield! : Fy;

    public Step YieldOf(Layer layer) => layer.Bars is [var first, ..] ? YieldOf(first.Size) : Fy;

    public Step StrongestYield(IEnumerable<Cage> cages) =>
        cages.SelectMany(cage => cage.MainBars).Select(set => YieldOf(set.Size)).Prepend(Fy).MaxBy(fy => fy.Value)!;

    public Step StirrupYieldOf(BarSize size) => (size.IsPlain ? plainStirrupYield : deformedStirrupYield)!;

    /// <summary>The test is assessed under the member's own edition.</summary>
    private Step FromTest(Sheet sheet, CompressionTest test, bool takesMean)
    {
        var assessed = new CompressionSheet(new(), test with { Identity = test.Identity with { Code = code } });
        var strength = takesMean ? assessed.Mean : assessed.Fc;
        if (assessed.Book.Checks.Exists(check => !check.Holds))
        {
            sheet.Book.Warn("warnings.rejected_concrete", test.Identity.Id);
        }

        assessed.Book.Warnings.ForEach(warning => sheet.Book.Warn("captions.in_part", test.Identity.Id, warning));
        if (test.Age > CompressionTest.UsualAge)
        {
            sheet.Book.Warn("warnings.late_test", test.Identity.Id, test.Age);
        }

        return strength.Value is >= 5 and <= 120
            ? sheet
                .For("", new(takesMean ? "captions.mean_of_test" : "captions.from_test", test.Identity.Id))
                .Solved("fc", strength.Value, Unit.MPa, Source.Statistics, [])
            : throw new InputException(
                test.Identity.Location,
                new("errors.test_strength", new Amount(strength.Value, Unit.MPa))
            );
    }

    private Step CappedForStirrups(Sheet sheet, string name, Step yield) =>
        sheet.Step(name, Min(yield, code.Materials.MaximumStirrupYield), code.Cite(MaterialRules.StirrupYieldClause));

    private Expr LightweightFactor(Sheet sheet, ConcreteMaterial given)
    {
        if (given.Lambda is { } lambda)
        {
            if (lambda.Value < 1 && Density is null && given.Modulus is null)
            {
                sheet.Book.Warn("warnings.lightweight_modulus");
            }

            return sheet.Given("lambda", lambda, Unit.None);
        }

        return Density is not null && code.Materials.LightweightFactor(Density) is { Value: < 1 } factor
            ? sheet.Step("lambda", factor, code.Cite(MaterialRules.LightweightClause))
            : 1;
    }

    private Step Modulus(Sheet sheet)
    {
        var (least, most) = code.Materials.DensityRange;
        var density = Density?.Value / Unit.KgPerM3.Scale;
        if (density < least - 1e-6 || density > most + 1e-6)
        {
            sheet.Book.Warn("warnings.density_range", least, most);
        }

        // Past its range the density formula would overstate the stiffness.
        return sheet.Step(
            "Ec",
            code.Materials.ConcreteModulus(Fc, density > most + 1e-6 ? null : Density),
            code.Cite(MaterialRules.ConcreteModulusClause)
        );
    }
}
