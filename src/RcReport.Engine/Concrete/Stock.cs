namespace RcReport.Engine.Concrete;

/// <summary>The sizes that design may choose from, smallest first.</summary>
internal sealed record Stock(IReadOnlyList<BarSize> Bars, IReadOnlyList<BarSize> Stirrups)
{
    public static Stock Usual { get; } =
        new([new(10), new(13), new(16), new(19), new(22), new(25), new(29), new(32)], [new(10), new(13), new(16)]);
}
