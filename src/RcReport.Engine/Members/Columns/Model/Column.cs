using RcReport.Engine.Codes;
using RcReport.Engine.Codes.Loads;
using RcReport.Engine.Codes.Seismic;
using RcReport.Engine.Members.Common;
using RcReport.Engine.Numerics;

namespace RcReport.Engine.Members.Columns.Model;

/// <summary>How the bars of one storey join those of the next.</summary>
internal enum SpliceKind
{
    Lap,
    Coupler,
}

/// <summary>A column between two floors, in N and mm. What is left out of its bars and ties is designed.</summary>
/// <param name="Basis">Its id, edition, materials and seismic system.</param>
/// <param name="Shape">Its section.</param>
/// <param name="Height">Its clear height, lu.</param>
internal sealed record Column(MemberBasis Basis, ColumnShape Shape, Measure Height) : IMember
{
    public Identity Identity => Basis;

    public Edition Code => Basis.Code;

    /// <summary>Null for a column that is no part of a moment frame.</summary>
    public SeismicSystem? System => Basis.Seismic?.System;

    public BarRequest Bars { get; init; } = new();

    /// <summary>The ties within the end zones; the spiral, where it has one.</summary>
    public TieRequest EndTies { get; init; } = new();

    /// <summary>The ties between the end zones; null where <see cref="EndTies"/> speaks for the whole height.</summary>
    public TieRequest? MiddleTies { get; init; }

    public bool HasSpiral { get; init; }

    /// <summary>By axis of bending.</summary>
    public ByAxis<Bracing> Bracing { get; init; } = ByAxis.Both(new Bracing());

    /// <summary>Factored and simultaneous. Empty where the forces are given by case.</summary>
    public IReadOnlyList<ColumnLoad> Loads { get; init; } = [];

    /// <summary>Unfactored forces, which the program combines.</summary>
    public IReadOnlyList<(LoadCase Case, ColumnForces Forces)> Cases { get; init; } = [];

    /// <summary>The forces come from the program's own analysis, and print as its results.</summary>
    public bool IsAnalysed { get; init; }

    /// <summary>By axis of bending: the most that the beams' Mpr can bring to this column, which limits Ve in a special frame.</summary>
    public ByAxis<BeamMoments> BeamMoments { get; init; }

    /// <summary>Its joints are checked elsewhere in the report, so that its sheet does not list them as not checked.</summary>
    public bool AreJointsChecked { get; init; }

    /// <summary>Strengths that designed bars should reach beyond what the loads need, as for a strong column.</summary>
    public IReadOnlyList<StrengthRequest> WantedStrengths { get; init; } = [];

    /// <summary>An area, mm², that designed bars should reach, such as that of the column above.</summary>
    public double WantedArea { get; init; }

    /// <summary>Where it stands, if its type has other columns whose bars are cut otherwise; else empty.</summary>
    public IReadOnlyList<Message> Places { get; init; } = [];

    /// <summary>Design gives it four or eight bars where they will do, at the price of some more steel.</summary>
    public bool PrefersFewBars { get; init; }

    /// <summary>Null for laps where they fit, and couplers where they do not.</summary>
    public SpliceKind? Splice { get; init; }

    /// <summary>The depth of the beams or the slab above, which the bars run through; null if not known.</summary>
    public Measure? JointDepth { get; init; }

    /// <summary>No column stands on it, so its bars end in the joint.</summary>
    public bool IsTopmost { get; init; }

    /// <summary>It stands on a column of the same report, whose bars its own lap with.</summary>
    public bool StandsOnColumn { get; init; }

    /// <summary>What it stands on; null for another column, or where that is not known.</summary>
    public FootingBelow? Footing { get; init; }

    /// <summary>Its bars stand on a circle, within a spiral or circular ties.</summary>
    public bool IsRound => HasSpiral || Shape.IsRound;

    /// <summary>The least and the greatest clear height among its loads.</summary>
    public Interval Heights
    {
        get
        {
            var heights = Loads.Select(load => (load.Height ?? Height).Value).DefaultIfEmpty(Height.Value).ToList();
            return new Interval(heights.Min(), heights.Max());
        }
    }

    public IMember With(Edition code) => this with { Basis = Basis with { Code = code } };

    /// <summary>The same column with all its bars and ties given.</summary>
    public Column With(Reinforcement steel) =>
        this with
        {
            Bars = steel.Bars,
            EndTies = TieRequest.For(steel.End),
            MiddleTies = TieRequest.For(steel.Middle),
        };
}

/// <summary>How a column is held against buckling about one axis. What is null is assumed.</summary>
internal sealed record Bracing
{
    public bool? Sways { get; init; }

    /// <summary>The effective length factor. A column that sways must have one.</summary>
    public Measure? K { get; init; }

    /// <summary>That of a swaying column with its ends held, where it runs on past a floor that leaves it free.</summary>
    public double? HeldK { get; init; }

    /// <summary>βdns: the sustained share of the factored axial force.</summary>
    public Measure? Sustained { get; init; }

    /// <summary>The storey's stability index.</summary>
    public Measure? Q { get; init; }

    /// <summary>The forces already include P-Δ.</summary>
    public bool IsSecondOrder { get; init; }
}

/// <summary>The column's share of the beams' probable moments at each end, Nmm; null at a footing, or where it is not known.</summary>
internal readonly record struct BeamMoments(Measure? Bottom, Measure? Top);

/// <summary>A nominal moment about an axis, Nmm, that a section should have in both senses at an axial force, N.</summary>
internal readonly record struct StrengthRequest(Axis Axis, double Pu, double Mn);

/// <summary>The footing or cap under a column: its thickness, mm, and its f'c, MPa, where that is not the column's.</summary>
internal sealed record FootingBelow(Measure Thickness, Measure? Strength = null);
