namespace RcReport.Engine.Model;

/// <summary>Forces at one section: sagging and compression positive. Null where not given.</summary>
internal sealed record SectionForces(IReadOnlyList<Measure> Moments, Measure? Shear, Measure? Torsion, Measure? Axial);

/// <summary>What the user copied from an analysis for one section: factored forces, or forces by load case.</summary>
internal sealed record StationForces(SectionForces? Factored, IReadOnlyDictionary<LoadCase, SectionForces> ByCase)
{
    /// <summary>The factored gravity shear that goes with the earthquake, where forces are factored.</summary>
    public Measure? GravityShear { get; init; }
}

/// <summary>Forces at one section, or at the left support, the span and the right support.</summary>
internal sealed record GivenForces(IReadOnlyList<StationForces> Stations)
{
    public Measure? ClearSpan { get; init; }

    /// <summary>The factored line load that the stirrups of an inverted beam must hang.</summary>
    public Measure? HungLoad { get; init; }

    /// <summary>The factored uniform gravity load that goes with the earthquake.</summary>
    public Measure? GravityLoad { get; init; }

    /// <summary>The column's width across the beam.</summary>
    public Measure? ColumnWidth { get; init; }

    /// <summary>The column's size along the beam.</summary>
    public Measure? ColumnDepth { get; init; }

    public bool IsOneSection => Stations.Count == 1;

    /// <summary>One for each station, in the same order.</summary>
    public IReadOnlyList<Place> Zones => IsOneSection ? [Place.Member] : [Place.Support(0), Place.Span(0), Place.Support(1)];
}
