using RcReport.Engine.Codes.Loads;

namespace RcReport.Engine.Members.Beams.Model;

/// <summary>Forces at one section: sagging and compression positive. Null where not given.</summary>
internal sealed record SectionForces(IReadOnlyList<Measure> Moments, Measure? Shear, Measure? Torsion, Measure? Axial)
{
    /// <summary>The other end of an envelope of axial forces.</summary>
    public Measure? OtherAxial { get; init; }
}

/// <summary>What the user copied from an analysis for one section: factored forces, or forces by load case.</summary>
internal sealed record StationForces(SectionForces? Factored, IReadOnlyDictionary<LoadCase, SectionForces> ByCase)
{
    /// <summary>The factored gravity shear that goes with the earthquake, where forces are factored.</summary>
    public Measure? GravityShear { get; init; }

    /// <summary>Where several beams share the design and their gravity shears differ, the least of them.</summary>
    public double? LeastGravityShear { get; init; }
}

/// <summary>A span at one level of service load: its largest sagging moment, the hogging at each continuous end, and its deflection in the analysis.</summary>
internal sealed record ServiceState(string Name, double Sagging, IReadOnlyList<double?> Ends, double Deflection)
{
    public const double UsualSustainedShare = 0.25;

    /// <summary>Dead; dead and live; dead and sustained live.</summary>
    public static (string Name, double LiveShare)[] Levels(DeflectionOptions options) =>
        [("D", 0), ("DL", 1), ("sus", options.SustainedLive?.Value ?? UsualSustainedShare)];
}

/// <summary>One rib or beam of a type, at each level of service load.</summary>
internal sealed record ServedMember(Message Name, IReadOnlyList<ServiceState> Levels);

/// <summary>What the analysis of a floor or a frame says of a type in service: the inertia that it took, and the members that may deflect worst.</summary>
internal sealed record SpanService(
    double Length,
    double Inertia,
    IReadOnlyList<ServedMember> Members,
    DeflectionOptions Options,
    IReadOnlyList<LoadCase> Cases
)
{
    /// <summary>Weights of live load against dead, from dead alone to live alone. The member that sinks furthest under any of them may govern.</summary>
    public static IReadOnlyList<double> LiveWeights { get; } = [0, 0.3, 0.625, 1, 3, 1000];
}

/// <summary>Whether some beam of a type stops in its column at one end, whether some runs through, and whether the bottom bars are pulled there.</summary>
internal readonly record struct ColumnJoints(bool IsOuter, bool IsInner, bool Sags);

/// <summary>Forces at one section, or at the left support, the span and the right support.</summary>
internal sealed record GivenForces(IReadOnlyList<StationForces> Stations)
{
    public Measure? ClearSpan { get; init; }

    /// <summary>Where beams of different lengths share the design, the one that <see cref="GravityLoad"/> gives most shear.</summary>
    public double? LongestClearSpan { get; init; }

    /// <summary>Between centre lines, where it is known to differ from the clear span.</summary>
    public double? Span { get; init; }

    /// <summary>Set where the forces come from the program's own analysis of a floor or a frame.</summary>
    public SpanService? Service { get; init; }

    /// <summary>The factored line load that the stirrups of an inverted beam must hang.</summary>
    public Measure? HungLoad { get; init; }

    /// <summary>The factored uniform gravity load that goes with the earthquake.</summary>
    public Measure? GravityLoad { get; init; }

    /// <summary>The column's width across the beam.</summary>
    public Measure? ColumnWidth { get; init; }

    /// <summary>The column's size along the beam.</summary>
    public Measure? ColumnDepth { get; init; }

    /// <summary>For a type of beam in a frame, the columns that its left and right ends meet.</summary>
    public IReadOnlyList<ColumnJoints>? Joints { get; init; }

    /// <summary>The forces are an envelope from a table of results.</summary>
    public bool IsImported { get; init; }

    public bool IsOneSection => Stations.Count == 1;

    /// <summary>One for each station, in the same order.</summary>
    public IReadOnlyList<Place> Zones =>
        IsOneSection ? [Place.Member] : [Place.Support(0), Place.Span(0), Place.Support(1)];
}
