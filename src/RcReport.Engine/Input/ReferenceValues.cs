namespace RcReport.Engine.Input;

/// <summary>Reads values from elsewhere. Their dimension is known only once the step that they name has been calculated.</summary>
internal static class ReferenceValues
{
    public static ReferenceValue Read(Entry entry)
    {
        var (_, number, unit) = Quantities.Split(entry.Value);
        return unit.Length == 0 || WrittenUnits.Find(unit, Dimension.None) is not null
            ? new(entry.Key.Value, number, unit, entry.Key.Location)
            : throw entry.Value.Error("errors.unknown_unit", unit);
    }

    /// <summary>The value in N, mm and kg. A bare number is in the unit of the exported results.</summary>
    public static double In(ReferenceValue reference, Unit unit) =>
        reference.Number * Quantities.UnitOf(new Scalar(reference.Location, reference.Unit), reference.Unit, unit.Exported, mayBeBare: true).Scale;
}
