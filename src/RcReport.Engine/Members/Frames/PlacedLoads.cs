using RcReport.Engine.Analysis;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Loads;
using RcReport.Engine.Members.Structures;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Frames;

/// <summary>What a load's place names.</summary>
internal enum LoadReach
{
    /// <summary>The whole floor, or whole grid lines.</summary>
    Everything,

    /// <summary>Pieces of grid lines.</summary>
    Beams,

    /// <summary>The panels of some bays, or their secondary beams.</summary>
    Bays,

    /// <summary>The cantilevers from some lines, or their tips.</summary>
    Cantilevers,
}

/// <summary>Where the file puts a gravity load. Among its storeys, the tie beams are <see cref="Ground"/>.</summary>
internal sealed record LoadPlace(LoadReach Reach, PlanPlace Place)
{
    public const int Ground = -1;
}

/// <summary>A load on the slab of a frame. Its storeys are those of its panels.</summary>
internal sealed record PanelLoad(Pressure Pressure, LoadPlace Given) : AreaLoad(Pressure, [])
{
    /// <summary>An opening is among them only where the load names its bay.</summary>
    public IReadOnlyList<SlabPanel> Panels { get; init; } = [];
}

/// <summary>A part of a span, in mm along its line in plan.</summary>
internal readonly record struct LoadedStretch(BeamSpan Span, Interval Extent);

/// <summary>A uniform load (N/mm) along some of a frame's beams, such as a wall.</summary>
internal sealed record BeamLoad(Measure Intensity, BeamChoice Choice, LoadPlace Given) : Load
{
    /// <summary>The wall whose weight it is; null where it is given as a line load.</summary>
    public Wall? Wall { get; init; }

    public IReadOnlyList<LoadedStretch> Stretches { get; init; } = [];

    /// <summary>The cantilever slabs along whose free edge it stands.</summary>
    public IReadOnlyList<SlabPanel> Tips { get; init; } = [];

    /// <summary>Where it stands on the tie beams.</summary>
    public IReadOnlyList<GridSegment> Ties { get; init; } = [];

    /// <summary>The storeys that it stands on, in rising order.</summary>
    public List<int> Storeys
    {
        get
        {
            var above = Stretches.Select(one => one.Span.Storey).Concat(Tips.Select(panel => panel.Storey));
            return [.. above.Concat(Ties.Select(_ => LoadPlace.Ground)).Distinct().Order()];
        }
    }
}

/// <summary>A gravity load on a beam, and the bays of each direction whose loading brings it.</summary>
internal readonly record struct PlacedLoad(LoadCase Case, int Storey, ByAxis<Strip> Strips, StrutLoad Load);

/// <summary>A uniform load (N/mm) on the tie beam of one piece of a grid line.</summary>
internal readonly record struct TieLoad(LoadCase Case, GridSegment Segment, double Intensity);
