namespace RcReport.Documents.Members.Common;

/// <summary>The two sides of a check or a decision as they are printed, and the relation that is true of them.</summary>
internal sealed record ComparisonSides(Quantity Left, char Relation, Quantity Right)
{
    /// <summary>Sides whose ratio is this close to 1 are equal.</summary>
    private const double EqualRatio = 1e-9;

    /// <summary>How many more digits than usual may be printed to tell two sides apart.</summary>
    private const int MaximumExtraDigits = 7;

    public static ComparisonSides Of(Comparison comparison, Unit unit)
    {
        var digits = DigitsToTellApart(comparison, unit);
        return new(Side(comparison.Value, unit, digits), RelationOf(comparison), Side(comparison.Limit, unit, digits));
    }

    private static char RelationOf(Comparison comparison)
    {
        var isAbove = comparison.IsMinimum == comparison.Holds;
        var mayBeEqual = comparison.Holds != comparison.IsStrict;
        if (mayBeEqual)
        {
            return isAbove ? '≥' : '≤';
        }

        return isAbove ? '>' : '<';
    }

    /// <summary>The fewest digits at which the printed sides compare as the exact ones do.</summary>
    private static int DigitsToTellApart(Comparison comparison, Unit unit)
    {
        if (Math.Abs(comparison.Ratio - 1) <= EqualRatio)
        {
            return PrintedNumber.UsualDigits;
        }

        for (var digits = PrintedNumber.UsualDigits; digits <= PrintedNumber.UsualDigits + MaximumExtraDigits; digits++)
        {
            var value = Side(comparison.Value, unit, digits).Number.Value;
            var limit = Side(comparison.Limit, unit, digits).Number.Value;
            if (Math.Sign(value - limit) == Math.Sign(comparison.Value.Value - comparison.Limit.Value))
            {
                return digits;
            }
        }

        return PrintedNumber.UsualDigits;
    }

    private static Quantity Side(Expr side, Unit unit, int digits)
    {
        var step = side as Step;
        if (step is not null && step.Unit == unit)
        {
            return new(step.Print(digits), step.Unit, step.Symbol) { Step = step };
        }

        var formula = side is Constant || side.IsZero ? null : side;
        return new(PrintedNumber.Of(side.Value / unit.Scale, digits), unit, step?.Symbol, formula);
    }
}
