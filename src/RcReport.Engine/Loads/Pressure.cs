namespace RcReport.Engine.Loads;

/// <summary>A load per unit of floor area.</summary>
internal abstract record Pressure;

/// <summary>A pressure that the user typed, N/mm².</summary>
internal sealed record GivenPressure(Measure Value) : Pressure;

/// <summary>The live load of SNI 1727 for a use, by the project file's word for it.</summary>
internal sealed record OccupancyPressure(string Use) : Pressure;

/// <summary>The weight of a floor's layers, such as slab, screed and tiles.</summary>
internal sealed record BuildUp(IReadOnlyList<FloorLayer> Layers) : Pressure;

/// <summary>A layer of a floor. With a thickness its weight is per volume; without, per area.</summary>
internal sealed record FloorLayer(string? Name, Measure? Thickness, Measure Weight);
