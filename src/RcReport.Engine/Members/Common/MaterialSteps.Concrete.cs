using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>How each value of the concrete is recorded: as given, or by the edition's rule.</summary>
internal sealed partial class MaterialSteps
{
    /// <summary>24 kN/m³, for reinforced concrete.</summary>
    private const double UsualUnitWeight = 24e-6;

    // A test that gives a strength outside these (MPa) has a mistake in it.
    private const double MinimumTestedStrength = 5;
    private const double MaximumTestedStrength = 120;

    /// <summary>A density within this (kg/m³) of the end of a range is inside it.</summary>
    private const double DensityTolerance = 1e-6;

    /// <summary>Repeats on the member's sheet whatever is doubtful about the test that its concrete rests on.</summary>
    private static void WarnAboutTest(Worksheet book, CompressionTest test, Worksheet assessment)
    {
        var id = test.Identity.Id;
        if (assessment.Checks.Exists(check => !check.Holds))
        {
            book.Warn("warnings.rejected_concrete", id);
        }

        foreach (var warning in assessment.Warnings)
        {
            book.Warn("captions.in_part", id, warning);
        }

        if (test.Age > CompressionTest.UsualAge)
        {
            book.Warn("warnings.late_test", id, test.Age);
        }
    }

    private static Step RecordUnitWeight(Sheet sheet, ConcreteMaterial given) =>
        sheet.GivenOr("gamma_c", given.UnitWeight, UsualUnitWeight, Unit.KNPerM3);

    private Step RecordStrength(Sheet sheet, ConcreteMaterial given)
    {
        if (given.Test is { } test)
        {
            return RecordTestedStrength(sheet, test, given.TakesMean);
        }

        if (given.IsKGrade)
        {
            var grade = sheet.Given("K", given.Strength, Unit.None);
            return sheet.Step("fc", code.Materials.StrengthOfCubeGrade(grade), Source.Practice);
        }

        return sheet.Given("fc", given.Strength, Unit.MPa);
    }

    /// <summary>The test is assessed under the member's own edition.</summary>
    private Step RecordTestedStrength(Sheet sheet, CompressionTest test, bool takesMean)
    {
        var assessed = new CompressionSheet(new(), test with { Identity = test.Identity with { Code = code } });
        var strength = (takesMean ? assessed.Mean : assessed.Fc).Value;
        WarnAboutTest(sheet.Book, test, assessed.Book);
        if (strength is < MinimumTestedStrength or > MaximumTestedStrength)
        {
            var error = new Message("errors.test_strength", new Amount(strength, Unit.MPa));
            throw new InputException(test.Identity.Location, error);
        }

        var caption = new Message(takesMean ? "captions.mean_of_test" : "captions.from_test", test.Identity.Id);
        return sheet.For("", caption).Solved("fc", strength, Unit.MPa, Source.Statistics, []);
    }

    private Expr RecordLightweightFactor(Sheet sheet, ConcreteMaterial given)
    {
        if (given.Lambda is { } lambda)
        {
            if (lambda.Value < 1 && Density is null && given.Modulus is null)
            {
                sheet.Book.Warn("warnings.lightweight_modulus");
            }

            return sheet.Given("lambda", lambda, Unit.None);
        }

        if (Density is null)
        {
            return 1;
        }

        var factor = code.Materials.LightweightFactor(Density);
        return factor.Value < 1 ? sheet.Step("lambda", factor, code.Cite(MaterialRules.LightweightClause)) : 1;
    }

    private Step RecordConcreteModulus(Sheet sheet, ConcreteMaterial given)
    {
        if (given.Modulus is { } modulus)
        {
            return sheet.Given("Ec", modulus, Unit.MPa);
        }

        var (minimum, maximum) = code.Materials.DensityRange;
        var density = Density?.Value / Unit.KgPerM3.Scale;
        var isTooLight = density < minimum - DensityTolerance;
        var isTooHeavy = density > maximum + DensityTolerance;
        if (isTooLight || isTooHeavy)
        {
            sheet.Book.Warn("warnings.density_range", minimum, maximum);
        }

        // Past its range the density formula would overstate the stiffness.
        var formula = code.Materials.ConcreteModulus(Fc, isTooHeavy ? null : Density);
        return sheet.Step("Ec", formula, code.Cite(MaterialRules.ConcreteModulusClause));
    }

    private Step RecordRuptureModulus(Sheet sheet, ConcreteMaterial given)
    {
        if (given.RuptureModulus is { } modulus)
        {
            return sheet.Given("fr", modulus, Unit.MPa);
        }

        var formula = code.Materials.RuptureModulus(Fc, Lambda);
        return sheet.Step("fr", formula, code.Cite(MaterialRules.RuptureModulusClause));
    }
}
