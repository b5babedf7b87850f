namespace RcReport.Engine.Loads;

/// <summary>A load per unit of floor area.</summary>
internal abstract record Pressure;

internal sealed record GivenPressure(Measure Value) : Pressure;

internal sealed record OccupancyPressure(string Use) : Pressure;

internal sealed record BuildUp(IReadOnlyList<FloorLayer> Layers) : Pressure;

/// <summary>A layer of a floor. With a thickness its weight is per volume; without, per area.</summary>
internal sealed record FloorLayer(string? Name, Measure? Thickness, Measure Weight);
