using RcReport.Engine.Codes.Materials;
using RcReport.Engine.Codes.Placing;

namespace RcReport.Engine.Members.Common;

/// <summary>What a member's surroundings and its size ask of its concrete, whatever its kind.</summary>
internal static class ConcreteLimits
{
    /// <summary>Checks f'c against the class that asks for most, where any is given.</summary>
    public static void CheckExposure(Sheet sheet, MemberBasis basis, MaterialSteps materials)
    {
        var code = basis.Code;
        var classes = basis.Concrete.ExposureClasses;
        if (classes.Count == 0 || !code.Applies(MaterialRules.ExposureStrengthClause, sheet.Book))
        {
            return;
        }

        var severest = classes.MaxBy(one => code.Materials.MinimumConcreteFor(one).Value);
        var minimum = code.Materials.MinimumConcreteFor(severest);
        var ofClass = sheet.For("", new Message("captions.exposure_class", severest.ToString()));
        ofClass.RequireAtLeast("exposure", materials.Fc, minimum, code.Cite(MaterialRules.ExposureStrengthClause));
    }

    /// <summary>
    /// Checks the size of the aggregate. A size that was only assumed fails nothing: where it is too coarse, the sheet
    /// says which size the member takes.
    /// </summary>
    public static void CheckAggregate(Sheet sheet, MemberBasis basis, MaterialSteps materials, Expr maximum)
    {
        if (!basis.Code.Has(PlacingRules.AggregateSizeClause))
        {
            return;
        }

        var source = basis.Code.Cite(PlacingRules.AggregateSizeClause);
        if (basis.Concrete.Aggregate is null && materials.Aggregate.Value > maximum.Value)
        {
            sheet.Book.Skip("skip.aggregate", new Amount(Math.Floor(maximum.Value), Unit.Mm), source);
            return;
        }

        sheet.RequireAtMost("aggregate", materials.Aggregate, maximum, source);
    }
}
