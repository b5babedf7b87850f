using RcReport.Engine.Input;

namespace RcReport.Engine.Members.Common;

/// <summary>Reads values from elsewhere. Their dimension is known only once the step that they name has been calculated.</summary>
internal static class ReferenceValues
{
    public static ReferenceValue Read(Entry entry)
    {
        var (digits, number, unit) = QuantityReader.Split(entry.Value);
        var figures = digits.Split('e', 'E')[0].Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count();
        var lastDigit = number == 0 ? 0 : Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(number))) + 1 - figures);
        return unit.Length == 0 || WrittenUnits.Find(unit, Dimension.None) is not null
            ? new(entry.Key.Value, number, lastDigit, unit, entry.Key.Location)
            : throw entry.Value.Error("errors.unknown_unit", unit);
    }

    /// <summary>The value in N, mm and kg. A bare number is in the unit of the exported results.</summary>
    public static double In(ReferenceValue reference, Unit unit) =>
        reference.Number
        * QuantityReader
            .UnitOf(new Scalar(reference.Location, reference.Unit), reference.Unit, unit.Exported, mayBeBare: true)
            .Scale;
}
