using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>Reads values from elsewhere. Their dimension is known only once the step that they name has been calculated.</summary>
internal static class ReferenceValues
{
    /// <summary>Every value of `reference` that can be read.</summary>
    public static List<ReferenceValue> ReadAll(Reading reading, Node node)
    {
        var map = node as Mapping ?? throw node.Error("errors.expected_keys", "flexure.phiMn, shear.Vc, …");
        List<ReferenceValue> references = [];
        foreach (var entry in map.Entries)
        {
            if (reading.Try(() => Read(entry)) is { } reference)
            {
                references.Add(reference);
            }
        }

        return references;
    }

    /// <summary>The value in N, mm and kg. A bare number is in the unit of the exported results.</summary>
    public static double In(ReferenceValue reference, Unit unit)
    {
        var place = new Scalar(reference.Location, reference.Unit);
        var writtenUnit = QuantityReader.UnitOf(place, reference.Unit, unit.Exported, mayBeBare: true);
        return reference.Number * writtenUnit.Scale;
    }

    private static ReferenceValue Read(Entry entry)
    {
        var (digits, number, unit) = QuantityReader.Split(entry.Value);
        if (unit.Length > 0 && WrittenUnits.Find(unit, Dimension.None) is null)
        {
            throw entry.Value.Error("errors.unknown_unit", unit);
        }

        return new ReferenceValue(entry.Key.Value, number, WorthOfLastDigit(digits, number), unit, entry.Key.Location);
    }

    /// <summary>0.1 for 436.2, and 1 for 4.36e2.</summary>
    private static double WorthOfLastDigit(string digits, double number)
    {
        if (number == 0)
        {
            return 0;
        }

        var mantissa = digits.Split('e', 'E')[0];
        var significantFigures = mantissa.Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count();
        return Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(number))) + 1 - significantFigures);
    }
}
