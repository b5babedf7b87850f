namespace RcReport.Engine.Model;

internal enum LoadCase
{
    D,
    L,
    Lr,
    R,
    W,
    E,
}

/// <summary>Factors on load cases. Wind and earthquake always act with both signs.</summary>
internal sealed record Combination(params (LoadCase Case, double Factor)[] Terms)
{
    public double this[LoadCase loadCase]
    {
        get
        {
            var factor = 0.0;
            foreach (var term in Terms)
            {
                factor += term.Case == loadCase ? term.Factor : 0;
            }

            return factor;
        }
    }

    public static bool IsReversible(LoadCase loadCase) => loadCase is LoadCase.W or LoadCase.E;
}

/// <summary>A load, downward positive, on the listed spans (indices from 0). Positions run from each span's left end.</summary>
internal abstract record Load
{
    public LoadCase Case { get; init; }

    public string? Name { get; init; }

    public IReadOnlyList<int> Spans { get; init; } = [];
}

/// <summary>The part of a span that a load covers; null for the span's own end.</summary>
internal readonly record struct Extent(Measure? From, Measure? To);

/// <summary>A line load that is uniform, or runs straight to <paramref name="End"/>.</summary>
internal sealed record LineLoad(Measure Start, Measure? End, Extent Extent) : Load;

/// <summary>A load on a strip of floor of the given width.</summary>
internal sealed record StripLoad(Pressure Pressure, Measure Width, Extent Extent) : Load;

/// <summary>Slab panels beside the beam, each as long as the span and as wide as listed, spanning two ways.</summary>
internal sealed record PanelLoad(Pressure Pressure, IReadOnlyList<Measure> Panels, bool IsEquivalent) : Load;

internal sealed record PointLoad(Measure Force, Measure At) : Load;

/// <summary>An applied moment, anticlockwise positive.</summary>
internal sealed record MomentLoad(Measure Moment, Measure At) : Load;

/// <summary>A twisting moment at a point, or per unit length over the whole span where <paramref name="At"/> is null.</summary>
internal sealed record TorqueLoad(Measure Torque, Measure? At) : Load;

/// <summary>A support (index from 0) that sinks.</summary>
internal sealed record Settlement(Measure Drop, int Support) : Load;

/// <summary>A load per unit of floor area.</summary>
internal abstract record Pressure;

internal sealed record GivenPressure(Measure Value) : Pressure;

internal sealed record OccupancyPressure(string Use) : Pressure;

internal sealed record BuildUp(IReadOnlyList<FloorLayer> Layers) : Pressure;

/// <summary>A layer of a floor. With a thickness its weight is per volume; without, per area.</summary>
internal sealed record FloorLayer(string? Name, Measure? Thickness, Measure Weight);
