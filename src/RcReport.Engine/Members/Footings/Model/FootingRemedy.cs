namespace RcReport.Engine.Members.Footings.Model;

/// <summary>The part of a footing that design may change.</summary>
internal enum FootingChange
{
    Plan,
    Thickness,
    Bars,
    Dowels,
}

/// <summary>What would mend a failed check of a footing.</summary>
internal sealed record FootingRemedy(FootingChange Change) : IRemedy
{
    public static FootingRemedy LargerPlan { get; } = new(FootingChange.Plan);

    public static FootingRemedy Thicker { get; } = new(FootingChange.Thickness);

    public static FootingRemedy OtherBars { get; } = new(FootingChange.Bars);

    public static FootingRemedy OtherDowels { get; } = new(FootingChange.Dowels);
}
