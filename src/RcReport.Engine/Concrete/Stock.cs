namespace RcReport.Engine.Concrete;

/// <summary>The sizes that design may choose from, smallest first.</summary>
internal sealed record Stock(IReadOnlyList<BarSize> Bars, IReadOnlyList<BarSize> Stirrups)
{
    /// <summary>No face is designed with more layers than this.</summary>
    public const int MaximumLayers = 6;

    /// <summary>The most layers at a face; null where the user sets no limit.</summary>
    public int? Layers { get; init; }

    /// <summary>The sizes that a project has unless it lists its own.</summary>
    public static Stock Usual { get; } =
        new(Bars: Deformed(10, 13, 16, 19, 22, 25, 29, 32), Stirrups: Deformed(10, 13, 16));

    private static BarSize[] Deformed(params double[] diameters) => Array.ConvertAll(diameters, db => new BarSize(db));
}
