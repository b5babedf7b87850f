using RcReport.Engine.Codes;

namespace RcReport.Engine.Model;

internal enum SupportKind
{
    Pin,
    Fixed,
    Free,
}

/// <param name="Kind">What the support restrains.</param>
/// <param name="Width">Along the beam, mm; 0 for a knife edge.</param>
/// <param name="OnGirder">The beam frames into another beam, so the reaction does not compress its end.</param>
internal sealed record Support(SupportKind Kind, Measure Width = default, bool OnGirder = false)
{
    public bool IsFree => Kind == SupportKind.Free;
}

internal enum DeflectionMethod
{
    Code,
    Duan,
    Both,
}

/// <summary>What is null is assumed, and printed as an assumption.</summary>
internal sealed record DeflectionOptions(DeflectionMethod Method, Measure? SustainedLive, Measure? Months, bool? IsFragile, bool? IsRoof)
{
    public static DeflectionOptions Usual { get; } = new(DeflectionMethod.Code, null, null, null, null);
}

internal enum SelfWeight
{
    None,
    Whole,

    /// <summary>The web clear of the slab, where the slab's weight is among the loads.</summary>
    Web,
}

internal enum SeismicSystem
{
    SRPMB,
    SRPMM,
    SRPMK,
}

/// <summary>The frame system, and the SNI 1726 values that change the earthquake combinations.</summary>
internal sealed record Seismic(SeismicSystem System, Measure? Sds, Measure? Redundancy);

/// <summary>A line of spans on supports, with its loads.</summary>
internal sealed record BeamLine(IReadOnlyList<Measure> Spans, IReadOnlyList<Support> Supports, IReadOnlyList<Load> Loads)
{
    public SelfWeight SelfWeight { get; init; } = SelfWeight.Whole;

    public DeflectionOptions Deflection { get; init; } = DeflectionOptions.Usual;

    /// <summary>Use the code's approximate moment coefficients.</summary>
    public bool UsesCoefficients { get; init; }

    /// <summary>The share, 0 to 1, by which support moments are reduced.</summary>
    public double Redistribution { get; init; }

    /// <summary>The distance between lateral supports of the compression face.</summary>
    public Measure? BracedAt { get; init; }

    public bool IsPerimeter { get; init; }

    /// <summary>Where the kind of analysis was asked for.</summary>
    public Location AnalysisLocation { get; init; }

    /// <summary>The supports that hold the beam and the spans between them, from left to right.</summary>
    public IReadOnlyList<Place> Zones =>
    [
        .. Enumerable.Range(0, Supports.Count + Spans.Count)
            .Select(i => i % 2 == 0 ? Place.Support(i / 2) : Place.Span(i / 2))
            .Where(zone => zone.Kind == PlaceKind.Span || !Supports[zone.Index].IsFree),
    ];

    public double Length => Start(Spans.Count);

    /// <summary>Reactions follow from statics alone.</summary>
    public bool IsDeterminate => Supports.Sum(support => support.Kind switch { SupportKind.Fixed => 2, SupportKind.Pin => 1, _ => 0 }) == 2;

    public bool IsCantilever(int span) => Supports[span].IsFree || Supports[span + 1].IsFree;

    /// <summary>The position of a support from the left end of the beam.</summary>
    public double Start(int support)
    {
        var start = 0.0;
        for (var span = 0; span < Math.Min(support, Spans.Count); span++)
        {
            start += Spans[span].Value;
        }

        return start;
    }

    public double LeftFace(int span) => Supports[span].Width.Value / 2;

    public double RightFace(int span) => Spans[span].Value - (Supports[span + 1].Width.Value / 2);

    /// <summary>The support can take a moment: it is fixed, or the beam goes on beyond it.</summary>
    public bool IsContinuousAt(int support) =>
        Supports[support].Kind == SupportKind.Fixed || (support > 0 && support < Spans.Count);

    /// <summary>The ratio of span to depth in the code's table of minimum depths.</summary>
    public double DepthDivisor(int span) => IsCantilever(span) ? 8 : IsContinuousAt(span) && IsContinuousAt(span + 1) ? 21 : IsContinuousAt(span) || IsContinuousAt(span + 1) ? 18.5 : 16;
}

/// <summary>A beam as read from the project file. It has a <see cref="Line"/> to analyse or <see cref="Forces"/> to check, never both.</summary>
internal sealed record Beam(string Id, Edition Code, Concrete Concrete, Steel Steel) : Identity(Id, Code), IMember
{
    Identity IMember.Identity => this;

    /// <summary>Null where the section is to be found by <see cref="Sizing"/>.</summary>
    public Shape? Section { get; init; }

    public SizingRequest? Sizing { get; init; }

    public Measure? Cover { get; init; }

    public Exposure? Exposure { get; init; }

    public BeamLine? Line { get; init; }

    public GivenForces? Forces { get; init; }

    /// <summary>The user's own combinations; null for the edition's.</summary>
    public IReadOnlyList<Combination>? Combinations { get; init; }

    public IReadOnlyDictionary<Place, ZoneRequest> Zones { get; init; } = new Dictionary<Place, ZoneRequest>();

    public Stock Stock { get; init; } = Stock.Usual;

    public Seismic? Seismic { get; init; }

    public bool UsesDetailedShear { get; init; }

    public bool HasCompatibilityTorsion { get; init; }

    /// <summary>For given forces: whether the beam is statically determinate; null if not said.</summary>
    public bool? IsDeterminate { get; init; }

    /// <summary>A rib within the code's limits for joists.</summary>
    public bool IsJoist { get; init; }

    /// <summary>The width of a rib in its support zones, where it is widened for shear.</summary>
    public double? EndWidth { get; init; }

    /// <summary>The diameter of crossing bars that lie between the main bars and each face.</summary>
    public double Crossing { get; init; }

    /// <summary>The number of fibres for a moment-curvature analysis; null for none.</summary>
    public int? Fibres { get; init; }

    /// <summary>Some of the main bars are for design to choose.</summary>
    public bool LeavesBarsOpen => Zones.Values.Any(zone => zone.Top.Layers is null || zone.Bottom.Layers is null || zone.Side.Layers is null);

    /// <summary>The load cases that act on the beam.</summary>
    public IReadOnlyList<LoadCase> Cases =>
    [
        .. Enum.GetValues<LoadCase>().Where(loadCase => Line is { } line
            ? line.Loads.Any(load => load.Case == loadCase) || (loadCase == LoadCase.D && line.SelfWeight != SelfWeight.None)
            : Forces!.Stations.Any(station => station.ByCase.ContainsKey(loadCase))),
    ];

    public IMember With(Edition code) => this with { Code = code };
}
